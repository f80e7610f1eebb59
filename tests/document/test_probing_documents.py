import csv

import FreeCAD
import FreeCAD as App
import numpy as np
import Part
import pytest
from scipy.spatial.transform import Rotation

from TolChartWB.base.errors import InputError
from TolChartWB.document.examples import mould_base
from TolChartWB.document.inspection_plan.probing import export_probe_points, load_probe_results
from TolChartWB.document.parts.designs import designs_of
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.formats.tables.files import write_table
from TolChartWB.metrology.alignment.assignment import coverage
from TolChartWB.metrology.inspection import inspect
from TolChartWB.metrology.inspection_plan.probing import probe_points

TURN = Rotation.from_rotvec((2.0, -0.7, 1.1))


def top_plate(document):
    return designs_of(document, document.top_plate)[0]


def exported(document, path):
    design = top_plate(document)
    export_probe_points(document, design, [design.names[s] for s in design.feature_objects], path)
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def measured(rows, path, radius=0.0, shifts=None, per_mm=1.0):
    """Fill the table as a machine would on which the plate lies anyhow."""
    filled = []
    for row in rows[1:]:
        point, normal = np.array(row[2:8], float).reshape(2, 3)
        made = point / per_mm + radius * normal + (shifts or {}).get(row[1], 0)
        filled.append([*row[:8], *((TURN.apply(made) + np.array([500, -40, 7])) * per_mm).tolist()])
    filled[3][8:] = [None] * 3
    write_table(path, rows[0], filled)
    return path


def test_the_top_plate_round_trips_and_a_moved_hole_is_found(tmp_path):
    document = mould_base.build()
    document.UndoMode = 1
    rows = exported(document, tmp_path / "points.csv")
    count, steps = len(document.Objects), document.UndoCount
    with pytest.raises(InputError, match=r"points\.csv"):
        load_probe_results(document, top_plate(document), tmp_path / "points.csv")
    path = measured(rows, tmp_path / "good.xlsx", radius=1.5)
    with pytest.raises(InputError, match=r'36.*"T1"'):
        load_probe_results(document, designs_of(document, document.lower_plate)[0], path)
    stale = [rows[0], [*rows[1][:2], 5, *rows[1][3:]], *rows[2:]]
    with pytest.raises(InputError, match=r"\b2\b.*Side"):
        load_probe_results(document, top_plate(document), measured(stale, tmp_path / "old.csv"))
    assert len(document.Objects) == count

    inspection = load_probe_results(document, top_plate(document), path, 1.5)
    assert load_probe_results(document, top_plate(document), path, 1.5) == inspection
    assert document.UndoCount == steps + 1
    result = inspect(inspection.Proxy.study(inspection))
    sample = result.samples[0]
    assert [cloud.feature for cloud in result.study.samples[0].clouds] == list(
        dict.fromkeys(row[1] for row in rows[1:])
    )
    assert any("good.xlsx" in note and ": 1." in note for note in result.notes)
    nominal = np.array([row[2:5] for row in rows[1:4] + rows[5:]], float)
    assert np.abs(sample.assignment.points - nominal).max() < 1e-4
    drawn = [finding for finding in sample.findings if not finding.assumed]
    assert len(drawn) == 28 and all(abs(f.value - f.nominal) < 1e-4 for f in drawn)
    document.undo()
    assert len(document.Objects) == count

    FreeCAD.Units.setSchema(3)
    rows = exported(document, tmp_path / "points.csv")
    assert rows[0][-1] == "Measured Z (in)"
    path = measured(rows, tmp_path / "bad.csv", shifts={"T3": (0.03, 0, 0)}, per_mm=1 / 25.4)
    inspection = load_probe_results(document, top_plate(document), path)
    findings = inspect(inspection.Proxy.study(inspection)).samples[0].findings
    # These bores' limits exclude their modelled size, so they fail on both pieces.
    known = {(f.start, f.feature) for f in sample.findings if f.verdict == "fail"}
    assert known == {("", f"T{number}") for number in range(1, 9)}
    failed = [(f.start, f.feature, f.value) for f in findings if f.verdict == "fail"]
    assert [each for each in failed if each[:2] not in known] == [
        ("Side", "T3", pytest.approx(25.03, abs=1e-4))
    ]


def test_the_points_cover_a_shaft_that_is_mostly_sunk_in_a_wall(doc):
    boss = doc.addObject("Part::Feature", "Boss")
    wall = Part.makeBox(40, 40, 32, App.Vector(-20, 0, 0))
    boss.Shape = Part.makeCylinder(10, 40).fuse(wall).removeSplitter().Solids[0]
    doc.recompute()
    nominal = nominal_of(designs_of(doc, boss)[0])
    (patch,) = (each for each in nominal.patches if each.geometry and each.geometry.is_round)
    points = np.array([probe.point for probe in probe_points(nominal, [patch.name])])
    assert coverage(patch, points) > 0.5 > coverage(patch, points[points[:, 2] > 32])
