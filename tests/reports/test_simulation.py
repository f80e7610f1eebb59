import json
import math
import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import pytest

from tests.support.report_cases import AWKWARD, collisions, meet, outside, texts
from TolChartWB.formats.studies.files import read_study, study_from_dict
from TolChartWB.machining.result import Contribution
from TolChartWB.machining.study import MachineErrors
from TolChartWB.reports.analyses import analyse, as_json, report
from TolChartWB.reports.graphics.bar_chart import Bar, bar_chart
from TolChartWB.reports.graphics.colour_map import deviation_span, hex_colours
from TolChartWB.reports.graphics.drawing import Circle, Drawing
from TolChartWB.reports.graphics.palette import PAPER, STOCK, TONE_COLOURS
from TolChartWB.reports.lacks import HOLDING_KINDS
from TolChartWB.reports.marks import STATE_COLOURS
from TolChartWB.reports.output.sheets import PAPERS, sheet_drawings
from TolChartWB.reports.output.text import as_text
from TolChartWB.reports.percentages import percent_text
from TolChartWB.reports.simulation.analysis import ANALYSIS
from TolChartWB.tolerancing.drawing.usage import UnusedControl
from TolChartWB.tolerancing.units import Units

ROOT = Path(__file__).parents[2]


@cache
def block():
    return analyse(replace(read_study(ROOT / "examples/milled_block.json"), parts=100))


@cache
def documented():
    page = (ROOT / "docs/reference/simulation-files.md").read_text(encoding="utf-8")
    return analyse(study_from_dict(json.loads(re.search("```json(.*?)```", page, re.DOTALL)[1])))


def awkward():
    """Names that are hard to print, and a characteristic that could not be judged."""
    result = documented()
    (setup,), (outcome,) = result.study.setups, result.outcomes
    named = zip(setup.locators, AWKWARD, strict=True)
    setup = replace(setup, name=AWKWARD[-1], locators=tuple(replace(a, name=b) for a, b in named))
    sources = tuple(Contribution(name, 1 / 12) for name in AWKWARD * 2)
    return replace(
        result,
        study=replace(result.study, setups=(setup,)),
        outcomes=(replace(outcome, contributions=sources),),
        unused=(UnusedControl("Plate", "x", AWKWARD[0], ("Top",), "Why", True),),
    )


def drawn(result, key):
    (figure,) = (each for each in report(result).blocks if each.key == key)
    (drawing,) = figure.draw(188.0, 400.0)
    return drawing


def without_circles(drawing):
    return Drawing(0, 0, [shape for shape in drawing.shapes() if not isinstance(shape, Circle)])


@pytest.mark.parametrize(
    ("fraction", "text"),
    [
        *((0, "0%"), (1, "100%"), (0.5, "50%"), (0.1234, "12.3%"), (0.0027, "0.27%")),
        *((0.0009999, "0.1%"), (0.000384, "384 ppm"), (1e-6, "1 ppm"), (1e-9, "<0.1 ppm")),
        (0.999999, "99.9999%"),
    ],
)
def test_a_percentage_is_never_rounded_to_none_or_all(fraction, text):
    assert percent_text(fraction).replace("\u00a0", " ") == text


def test_a_row_shows_its_outcome():
    (table,) = report(block(), Units("in")).tables("outcomes")
    assert [row.subject for row in table.rows] == list(range(6))
    for row, outcome in zip(table.rows, block().outcomes, strict=True):
        cells = dict(zip((column.title for column in table.columns), row.cells, strict=True))
        assert float(cells["Mean"].text) == pytest.approx(outcome.mean / 25.4, abs=5e-6)
        assert float(cells["Std. dev."].text) == pytest.approx(outcome.deviation / 25.4, abs=5e-6)
        assert float(cells["P50"].text) == pytest.approx(outcome.percentiles[50] / 25.4, abs=5e-6)
        assert (cells["Out"].value, cells["Verdict"].tone) == (outcome.out, outcome.verdict)
        assert bool(cells["Requirement"].drawing) == (outcome.finding.characteristic != "size")


def test_a_setup_lists_its_locators_and_errors():
    table = report(block()).tables("setups")[3]
    assert re.fullmatch(r"Op 40 .* Hole", table.title)
    assert [row.cells[4].text for row in table.rows] == ["+Z", "+Z", "+Z", "+X", "+X", "+Y"]
    assert "±0.02 mm" in table.note


def test_the_documented_plate_has_the_parallelism_of_its_tilts():
    # The locators tilt it by (2 e3 - e1 - e2) / 60 about X, and (e1 - e2) / 60 about Y.
    tilts = np.hypot(0.01 / 3 * np.sqrt([6, 2]) / 60, math.radians(0.002) / 3)
    (outcome,) = as_json(documented())["outcomes"]
    assert outcome["mean"] == pytest.approx(math.sqrt(2 / math.pi) * tilts @ (50, 80), rel=0.04)
    assert sum(outcome["histogram"]["counts"]) == 2000


def test_json_is_in_the_study_s_units():
    result = block()
    data = as_json(replace(result, study=replace(result.study, units="in")))
    data = json.loads(json.dumps(data, allow_nan=False))
    assert (data["kind"], data["yield"], data["parts"]) == ("simulation", result.good, 100)
    means = [outcome.mean / 25.4 for outcome in result.outcomes]
    assert [outcome["mean"] for outcome in data["outcomes"]] == pytest.approx(means)
    assert data["setups"][0]["turn_deviations"] == pytest.approx(np.degrees(result.poses[0][3:]))


def test_what_was_not_judged_is_listed_and_marked():
    result = awkward()
    assert [each["holds_up"] for each in as_json(result)["unused"]] == [True]
    assert report(result).tables("unused")[0].rows[0].subject == result.unused[0]
    marked = {mark.colour: mark.places for mark in ANALYSIS.markings(result, ())}
    assert [name for _, name in marked[STATE_COLOURS["undecided"]]] == ["Top"]


def test_a_failure_shows_its_fix_and_its_bars_beyond_the_limit():
    study = documented().study
    part = replace(study.part, tolerances=(replace(study.part.tolerances[0], zone=0.02),))
    result = analyse(replace(study, part=part))
    ((row,),) = (table.rows for table in report(result).tables("fixes"))
    assert (row.subject, row.cells[-1].text) == (0, result.outcomes[0].fix)
    assert percent_text(result.good) in as_text(report(result))
    paths = [shape for shape in drawn(result, "histograms").shapes() if hasattr(shape, "fill")]
    (limit,) = (s.points[0][0] for s in paths if s.pen and s.pen.colour == TONE_COLOURS["fail"])
    bars = {(s.fill == STOCK, s.points[0][0] + s.points[1][0] > 2 * limit) for s in paths if s.fill}
    assert bars == {(True, True), (False, False)}


def test_a_fixture_shows_its_locators_and_the_colours_of_its_face():
    drawing, (face,) = drawn(documented(), "fixtures"), documented().faces
    assert {f"L{number}" for number in range(1, 7)} <= {text.text for text in texts(drawing)}
    hidden = [shape.fill == PAPER for shape in drawing.shapes() if isinstance(shape, Circle)]
    assert hidden == [True] * 3 + [False] * 3
    facets = [s.fill for s in drawing.shapes() if getattr(s, "closed", False) and s.pen]
    spreads = np.linspace(face.spread.min(), face.spread.max(), 2000)
    shades = set(hex_colours(spreads, deviation_span([face.spread.max()])))
    assert len(shades.intersection(facets)) > 10


def test_bars_are_to_scale_on_both_sides_of_their_axis():
    chart = bar_chart([Bar("a", 3, "3"), Bar("b", -1, "-1"), Bar("c", 0, "0")], 80.0)
    spans = [sorted({x for x, _ in s.points}) for s in chart.shapes() if getattr(s, "fill", None)]
    (zero, right), (left, again), (alone,) = spans
    assert (again, alone, right - zero) == pytest.approx((zero, zero, 3 * (zero - left)))
    assert not collisions(chart) + outside(chart, 80.0, chart.height)


@pytest.mark.parametrize(("case", "paper"), [(block, "A3"), (block, "A4"), (awkward, "A4")])
def test_no_text_overlaps_or_leaves_the_sheet(case, paper):
    for sheet in sheet_drawings(report(case()), paper):
        boxes = [(text.box, text.text) for text in texts(sheet)]
        assert not [(s, t) for i, (a, s) in enumerate(boxes) for b, t in boxes[:i] if meet(a, b)]
        assert not outside(without_circles(sheet), *PAPERS[paper])


@pytest.mark.parametrize("key", ["histograms", "contributors"])
def test_plots_keep_to_their_room(key):
    for drawing in (drawn(block(), key), drawn(awkward(), key)):
        assert not collisions(drawing) + outside(drawing, drawing.width, drawing.height)


def test_a_perfect_machine_is_named_in_the_headline_and_holds_up_a_release():
    first, *others = block().study.setups
    study = replace(block().study, setups=(replace(first, machine=MachineErrors()), *others))
    for result, named in ((replace(block(), study=study), [first.name]), (block(), [])):
        headline = " ".join(report(result).facts[index][1] for index in ANALYSIS.headlines)
        assert re.findall(r"Op \d+", headline) == as_json(result)["undescribed"] == named
        assert [lack[3] for lack in ANALYSIS.lacks(result) if lack[0] in HOLDING_KINDS] == named


def test_people_see_labels_and_json_keeps_names():
    study = documented().study
    features = tuple(replace(f, description=f"Face {f.name[::-1]}") for f in study.part.features)
    zones = tuple(replace(each, zone=0.02) for each in study.part.tolerances)
    result = analyse(replace(study, part=replace(study.part, features=features, tolerances=zones)))
    text = as_text(report(result), 400)
    assert "Face poT" in text and not [f.name for f in features if f.name in text]
    assert as_json(result)["outcomes"][0]["feature"] == "Top"


def test_a_colour_bar_ends_at_a_round_figure_in_inches():
    assert deviation_span([0.00397 * 25.4], Units("in")) == pytest.approx(0.004 * 25.4)
