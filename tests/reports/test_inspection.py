import json
import math
import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from tests.support.report_cases import AWKWARD, collisions, outside, texts
from TolChartWB.formats.studies.files import read_study, study_from_dict
from TolChartWB.metrology.alignment.sampling import sample_surface
from TolChartWB.metrology.study import Cloud, FormStudy, MeasuredPart, Settings
from TolChartWB.reports.analyses import analyse, as_json, report
from TolChartWB.reports.graphics.drawing import Circle, Drawing
from TolChartWB.reports.inspection.tables import finding_title
from TolChartWB.reports.output.sheets import PAPERS, sheet_drawings
from TolChartWB.reports.output.svg import figure_svg
from TolChartWB.reports.output.text import as_text
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Pose

ROOT = Path(__file__).parents[2]
BLOCK = read_study(ROOT / "examples/inspected_block.json")


@cache
def block():
    return analyse(BLOCK)


@cache
def batch(names=AWKWARD[::2]):
    (piece,), rng = BLOCK.samples, np.random.default_rng(1)
    (cloud,) = piece.clouds
    pieces = []
    for name in names:
        points = cloud.points + rng.normal(0, 0.001, cloud.points.shape)
        points[30, 2] += 0.2
        pieces.append(replace(piece, name=name, clouds=(replace(cloud, points=points),)))
    return analyse(replace(BLOCK, samples=tuple(pieces), settings=Settings(outlier_sigma=5)))


@cache
def documented():
    page = (ROOT / "docs/reference/inspection-files.md").read_text(encoding="utf-8")
    return analyse(study_from_dict(json.loads(re.search("```json(.*?)```", page, re.DOTALL)[1])))


@cache
def form(shape, count=360, units="mm"):
    """Each shape waves 0.005 to either side, so that its zone is 0.01."""
    turn = np.arange(count) * math.tau / count
    wave, level = 0.005 * np.cos(3 * turn), np.arange(count) % 3 * 10.0
    ring = np.c_[np.cos(turn), np.sin(turn)] * (12.7 + wave[:, None])
    points = {
        "plane": np.c_[ring, wave],
        "line": np.c_[10 * turn, wave, 0 * turn],
        "circle": np.c_[ring, 0 * turn],
        "cylinder": np.c_[ring, level],
    }[shape]
    datum = Cloud("Base", np.c_[ring, 0 * turn - 5]) if shape == "plane" else None
    return analyse(FormStudy(shape, Cloud("Scan", points), shape, datum, limit=0.008, units=units))


CASES = {"block": block, "batch": batch, "no model": documented} | {
    shape: lambda shape=shape: form(shape) for shape in ("plane", "line", "circle", "cylinder")
}


def figure(result, key):
    return next(block for block in report(result).blocks if block.key == key)


def test_the_example_gives_the_errors_planted_in_it():
    found = {(f.feature, finding_title(f)): f for f in block().samples[0].findings}
    for key, (value, verdict) in {
        ("Base", "Flatness"): (0.004, "pass"),
        ("Top", "Parallelism A"): (0.036, "fail"),
        ("Right", "Perpendicularity A"): (0.015, "pass"),
        ("Bore", "Roundness"): (0.012, "fail"),
        ("Bore", "Position A|B|C MMC"): (0.06, "pass"),
        ("Dowel hole", "Position A|B|C"): (0.1, "fail"),
        ("Right", "Distance from Left"): (80.012, "pass"),
    }.items():
        assert (found[key].value, found[key].verdict) == (pytest.approx(value, abs=0.004), verdict)
    assert "simulated" in report(block()).name


def test_a_row_shows_its_finding():
    (table,) = report(block(), Units("in")).tables("findings")
    titles = [column.title for column in table.columns]
    rows = {row.subject: dict(zip(titles, row.cells, strict=True)) for row in table.rows}
    for index, finding in enumerate(block().samples[0].findings):
        cells = rows[0, index]
        assert float(cells["Value"].text) == pytest.approx(finding.value / 25.4, abs=5e-6)
        assert cells["Verdict"].tone == finding.verdict
        assert ("bonus" in cells["Limit"].text) == bool(finding.bonus)
        assert bool(cells["Requirement"].drawing) == bool(finding.tolerance)
    text = as_text(report(block()), 200)
    for words in (
        "Position Ø0.055 MMC to A|B|C",
        "Ø20 H8 (+0.033/0)",
        "80 ±0.050 from Left",
        "ISO 5459",
        "±0.0010 mm",
    ):
        assert words in text


def test_several_pieces_are_compared_and_every_point_is_counted():
    shown, data = report(batch()), as_json(batch())
    assert [table.rows[0].subject for table in shown.tables("findings")] == [(0, 0), (1, 0), (2, 0)]
    values = [piece["findings"][0]["value"] for piece in data["pieces"]]
    assert [row.cells[1].value for row in shown.tables("pieces")[0].rows] == pytest.approx(values)
    mean, deviation = (cell.value for cell in shown.tables("capability")[0].rows[0].cells[5:7])
    assert (mean, deviation) == pytest.approx((np.mean(values), np.std(values, ddof=1)))
    counted = sum(row.cells[2].value for row in shown.tables("counts")[0].rows)
    assert counted == sum(piece["points"] for piece in data["pieces"])
    assert all(piece["left_out"]["outliers"] for piece in data["pieces"])
    flatness = shown.tables("findings")[0].rows[0].cells
    assert flatness[3].value < 0.01
    assert flatness[9].value == pytest.approx(0.2, abs=0.01)


def test_form_json_has_its_keys_in_the_study_units():
    circle, plane = as_json(form("circle", units="in")), as_json(form("plane"))
    assert (circle["points"], circle["passed"]) == (360, False)
    assert circle["minimum_zone"] == pytest.approx(0.01 / 25.4)
    assert circle["least_squares"]["diameter"] == pytest.approx(1)
    assert "orientation" not in circle
    assert plane["orientation"] == pytest.approx(0.01)
    assert set(plane["least_squares"]) == {"point", "direction", "range"}


def test_a_polar_plot_is_true_to_its_magnification():
    (plot,) = figure(form("circle", 3600), "polar").draw(180, 150)
    (scale,) = (float(text.text[1:]) for text in texts(plot) if text.text.startswith("×"))
    shapes = list(plot.shapes())
    inner, outer, *limit = (shape for shape in shapes if isinstance(shape, Circle))
    assert (outer.radius - inner.radius) / scale == pytest.approx(0.01)
    assert (limit[1].radius - limit[0].radius) / scale == pytest.approx(0.008)
    trace = max((getattr(shape, "points", ()) for shape in shapes), key=len)
    radii = np.hypot(*(np.array(trace) - inner[:2]).T)
    assert (radii.min(), radii.max()) == pytest.approx((inner.radius, outer.radius))


def test_the_map_of_a_dense_scan_stays_small():
    points = sample_surface(BLOCK.nominal, 60_000, np.random.default_rng(0))[0]
    piece = MeasuredPart("Scan", (Cloud("Scan", points),), Pose())
    study = replace(BLOCK, part=replace(BLOCK.part, tolerances=()), samples=(piece,))
    svg = figure_svg(figure(analyse(study), "deviation_map"), 280)
    assert svg.count("<circle") > 3000
    assert len(svg) < 400_000


@pytest.mark.parametrize(("paper", "units"), [("A3", "mm"), ("A4", "in")])
@pytest.mark.parametrize("name", CASES)
def test_sheets_are_legible(name, paper, units):
    result, (width, height) = CASES[name](), PAPERS[paper]
    assert json.loads(json.dumps(as_json(result), allow_nan=False))["name"] == result.study.name
    for sheet in sheet_drawings(report(result, Units(units)), paper):
        lines = Drawing(width, height, [s for s in sheet.shapes() if not isinstance(s, Circle)])
        assert collisions(lines) == outside(lines, width - 10, height - 10) == []
