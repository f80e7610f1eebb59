"""Inspections and form checks as document objects."""

import re
import zipfile
from pathlib import Path

import FreeCAD as App
import Mesh
import numpy as np
import Points
import pytest

from tests.support.part_models import V, box, solid
from TolChartWB import api
from TolChartWB.cli.pmi import list_pmi
from TolChartWB.document.examples import inspected_block as example
from TolChartWB.document.examples.modelling import flat_face
from TolChartWB.document.inspection import clouds
from TolChartWB.document.inspection import editing as inspection_editing
from TolChartWB.document.inspection.objects import clouds_of, pieces_of
from TolChartWB.document.sheets.objects import pages_of, symbol_of

Z = (0, 0, 1)
GRID = np.array([(x, y, 0.0) for x in (5, 30, 55) for y in (5, 20, 35)])


def findings(obj):
    return {(f.feature, f.characteristic): f for f in api.result_of(obj).samples[0].findings}


def test_the_example_finds_its_planted_errors(tmp_path):
    document = example.build()
    found, noise = findings(document.Inspection), 9 * example.NOISE
    planted = {
        ("Base", "flatness"): (0, "pass"),
        ("Top", "flatness"): (0, "pass"),
        ("Top", "parallelism"): (example.TOP_RISE, "fail"),
        ("Chamfer", "angularity"): (0, "pass"),
        ("Bore", "roundness"): (2 * example.LOBING, "fail"),
        ("Bore", "position"): (2 * np.hypot(*example.BORE_SHIFT), "pass"),
    }
    for key, (value, verdict) in planted.items():
        assert (found[key].value, found[key].verdict) == (pytest.approx(value, abs=noise), verdict)
    assert "simulated" in " ".join(api.result_of(document.Inspection).notes)

    api.write_study(api.study_of(document.Inspection), tmp_path / "block.json")
    exported = api.analyse(api.read_study(tmp_path / "block.json")).samples[0].findings
    assert [f.value for f in exported] == pytest.approx([f.value for f in found.values()], abs=1e-8)
    assert "FAIL" in symbol_of(pages_of(api.add_sheets(document.Inspection))[0]).Symbol


@pytest.fixture
def plate(doc):
    """One file a face: a top that rises 0.05 over the 50 that were probed."""
    body = solid(doc, box(60, 40, 20))
    base, top = flat_face(body, Z, (0, 0, 0)), flat_face(body, Z, (0, 0, 20))
    api.add_datum(base)
    api.add_geometric_tolerance(top, "parallelism", 0.06, "A")
    inspection = api.add_inspection(base)
    far = np.array([1e5, -2e5, 3e5])
    piece = api.add_points(inspection, GRID + far, face=base)
    raised = GRID + np.outer(20 + GRID[:, 0] / 1000, Z)
    api.add_points(inspection, raised + far, piece=piece, face=top)
    return inspection


def parallelism(inspection):
    return next(f for f in findings(inspection).values() if f.characteristic == "parallelism")


def test_a_piece_loaded_twice_does_not_take_the_next_serial_number(plate, tmp_path):
    np.savetxt(tmp_path / "1001.xyz", GRID)
    pieces = [api.add_points(plate, tmp_path / "1001.xyz") for _ in range(2)]
    assert [piece.Label for piece in pieces] == ["1001", "1001 (2)"]


def test_points_reopen_in_double_precision_and_survive_undo(plate, tmp_path):
    document = plate.Document
    assert parallelism(plate).value == pytest.approx(0.05, abs=1e-8)
    inspection_editing.remove_measured(pieces_of(plate)[0])
    assert api.result_of(plate).verdict == "undecided"
    document.undo()
    document.saveAs(str(tmp_path / "plate.FCStd"))
    App.closeDocument(document.Name)
    assert "/tmp" not in zipfile.ZipFile(tmp_path / "plate.FCStd").read(
        "Document.xml"
    ).decode().replace(str(tmp_path), "")
    reopened = api.open_model(tmp_path / "plate.FCStd").Inspection
    assert parallelism(reopened).value == pytest.approx(0.05, abs=1e-8)


def test_a_tolerance_is_judged_again_without_aligning_again(plate):
    before = api.result_of(plate)
    solid(plate.Document, box(1, 1, 1), "Other")
    assert api.result_of(plate) is before
    api.edit(plate.Document.GeometricTolerance, Zone="0.04")
    assert parallelism(plate).verdict == "fail"
    assert api.result_of(plate).samples[0].assignment is before.samples[0].assignment
    api.edit(plate, Uncertainty=0.02)
    assert parallelism(plate).verdict == "undecided"


def test_points_outlive_their_feature_and_their_part(plate):
    cloud = clouds_of(pieces_of(plate)[0])[1]
    api.remove(cloud.Feature)
    with pytest.raises(api.InputError, match=re.escape(cloud.Label)):
        api.result_of(plate)
    plate.Document.removeObject("Plate")
    with pytest.raises(api.InputError, match="Plate"):
        api.result_of(plate)
    assert len(clouds.points_of(cloud)) == 9


def test_damaged_points_are_not_used(doc):
    check = api.add_form_check(doc, GRID)
    path = Path(clouds_of(check)[0].Data)
    path.chmod(0o600)
    path.write_bytes((GRID + 1).tobytes())
    with pytest.raises(api.InputError, match=re.escape(clouds_of(check)[0].Label)):
        api.result_of(check)


@pytest.mark.parametrize(
    ("points", "words"),
    [(GRID[:, :2], r"x, y"), ([(0, 0, 0), (1, np.nan, 0)], r"\b2\b")],
)
def test_bad_points_change_nothing(doc, points, words):
    with pytest.raises(api.InputError, match=words):
        api.add_form_check(doc, points)
    assert doc.Objects == []


def test_points_and_mesh_objects_are_taken_where_they_stand(doc):
    container = doc.addObject("App::Part", "Container")
    container.Placement.Base = V(0, 0, 100)
    scan, mesh = doc.addObject("Points::Feature", "Scan"), doc.addObject("Mesh::Feature", "Mesh")
    scan.Points = Points.Points([tuple(p) for p in GRID])
    mesh.Mesh = Mesh.Mesh([V(1, 0, 0), V(0, 1, 0), V(-1, -1, 0)])
    for obj in (scan, mesh):
        obj.Placement.Base = V(7, 0, 0)
        container.addObject(obj)
    assert clouds.load_points(scan).points == pytest.approx(GRID + np.array([7, 0, 100]))
    assert clouds.load_points(mesh).points.mean(axis=0) == pytest.approx([7, 0, 100])
    assert clouds.point_objects(doc) == [scan, mesh]


def test_a_form_check_takes_a_unit_and_a_datum(doc, public):
    check = api.add_form_check(doc, public / "form" / "flatness_cmm_1.csv", limit="0.4")
    assert api.result_of(check).minimum_zone == pytest.approx(0.37276, abs=1e-5)
    api.edit(clouds_of(check)[0], Unit="in")
    assert api.result_of(check).minimum_zone == pytest.approx(0.37276 * 25.4, abs=3e-4)
    api.set_form_points(check, GRID + np.outer(9 + GRID[:, 0] / 100, Z))
    api.set_form_points(check, GRID, datum=True)
    assert api.result_of(check).findings[1].value == pytest.approx(0.5)
    assert api.result_of(check).verdict == "fail"


def test_a_form_check_with_no_tolerance_is_undecided(doc):
    result = api.result_of(api.add_form_check(doc, GRID, "plane"))
    assert result.verdict == "undecided"
    assert (result.findings[0].upper, result.findings[0].value) == (None, pytest.approx(0))
    assert api.result_of(api.add_form_check(doc, GRID, "plane", limit="0.1")).passed


def test_pmi_calls_evaluated_only_what_an_inspection_gives_a_value(public, tmp_path):
    def evaluated(path, kind):
        return [
            each["evaluated"] for each in list_pmi(path).data["tolerances"] if each["type"] == kind
        ]

    path = public / "pmi" / "nist_ctc_01_asme1_ap242.stp"
    assert evaluated(path, "perpendicularity") == [True]
    # The same face cannot also be parallel to that datum.
    text = path.read_text().replace("PERPENDICULARITY_TOLERANCE", "PARALLELISM_TOLERANCE")
    (tmp_path / "a.stp").write_text(text)
    assert evaluated(tmp_path / "a.stp", "parallelism") == [False]


def test_points_without_z_stay_so_in_a_document_and_its_study_file(doc, tmp_path):
    path, turns = tmp_path / "ring.csv", np.arange(0.1, 6.2, 0.5)
    np.savetxt(path, 10 * np.column_stack([np.cos(turns), np.sin(turns)]), header="x y")
    inspection = api.add_inspection((solid(doc, box(60, 40, 10)), "Face6"))
    with pytest.raises(api.InputError, match="ring"):
        api.add_points(inspection, path)
    assert pieces_of(inspection) == []
    check = api.add_form_check(doc, path, "circle", "0.005")
    assert api.result_of(check).verdict == "pass"
    api.edit(check, Form="plane")
    api.write_study(api.study_of(check), tmp_path / "form.json")
    for study in (api.study_of(check), api.read_study(tmp_path / "form.json")):
        with pytest.raises(api.InputError, match="ring"):
            api.analyse(study)


def test_a_points_object_that_may_be_in_metres_needs_its_unit(doc):
    scan, bumped = doc.addObject("Points::Feature", "Scan"), GRID.copy()
    bumped[4, 2] = 0.02
    scan.Points = Points.Points([tuple(p) for p in bumped / 1000])
    with pytest.raises(api.InputError, match="Scan"):
        api.add_form_check(doc, scan, "plane", "0.005")
    result = api.result_of(api.add_form_check(doc, scan, "plane", "0.005", unit="m"))
    assert (result.verdict, result.minimum_zone) == ("fail", pytest.approx(0.02, abs=1e-6))
