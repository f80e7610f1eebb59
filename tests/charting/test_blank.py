"""The measured blank: the published case, its rules, and what it refuses."""

import json
from dataclasses import replace
from pathlib import Path

import pytest

from tests.support.mentions import mentions, refused
from TolChartWB.charting.blank.replanning import replan_blank
from TolChartWB.charting.blank.study import BlankCut, BlankSize, BlankStudy, GeneralAllowance
from TolChartWB.charting.process_plan.study import BlueprintDimension, ChartFace, ChartStudy, Cut
from TolChartWB.formats.fields import Field
from TolChartWB.formats.studies.blank import KEYS, blank_to_dict, read_blank
from TolChartWB.reports.blank.json import blank_json
from TolChartWB.reports.blank.report import blank_report
from TolChartWB.reports.graphics.drawing import Text
from TolChartWB.reports.output.sheets import sheets
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units

DATA = json.loads((Path(__file__).parents[2] / "examples/measured_blank.json").read_text("utf-8"))


def read(data, units="mm"):
    keys = (*KEYS, "version", "kind", "name", "units")
    return read_blank(Field(data, units=units).record(keys), "Measured blank")


EXAMPLE = read(DATA)


def measured(*sizes, **changes):
    """The example, with other values for B-C, A-C and C-E."""
    new = tuple(replace(old, size=size) for old, size in zip(EXAMPLE.sizes, sizes, strict=True))
    return replace(EXAMPLE, sizes=new, **changes)


def bar(length, *cuts, faces=(), blueprint=(), **changes):
    """A part 50 ±0.2 long. By default it is faced at A from B, and then at B from A."""
    chart = ChartStudy(
        "Bar",
        (ChartFace("A", 0, -1), ChartFace("B", 50, 1), *faces),
        (BlueprintDimension("A", "B", Limits.symmetric(0.2)), *blueprint),
        cuts or (Cut("B", "A", 0.1), Cut("A", "B", 0.1)),
    )
    return BlankStudy("Bar", chart, (BlankSize("A", "B", length, 0.05),), **changes)


def column(items, name):
    return [getattr(item, name) for item in items]


def test_the_published_allowances():
    # Masyagin et al., J. Phys.: Conf. Ser. 1050 (2018) 012052, here and in the next test.
    result = replan_blank(EXAMPLE)
    found = result.allowances
    assert (result.verdict, result.base, result.shift) == ("pass", "C", pytest.approx(0.4))
    assert column(found, "face") == ["A", "B", "C", "E"]
    assert column(found, "required") == pytest.approx([0.69, 0.74, 0.74, 0.69])
    assert column(found, "error") == pytest.approx([2.055, 2.485, 1.505, 2.455])
    assert column(found, "pass_error") == pytest.approx([2.054, 2.483, 1.505, 2.454])
    assert column(found, "mean_before_shift") == pytest.approx([6.0825, 5.4975, 1.4925, 1.5175])
    assert column(found, "mean") == pytest.approx([5.6825, 5.0975, 1.8925, 1.9175])
    assert column(found, "least") == pytest.approx([4.655, 3.855, 1.14, 0.69])
    assert found[2].variation == pytest.approx(0.917)
    places = {"A": -5.6825, "B": 7.1175, "C": 26.7175, "E": 76.7175}
    assert dict(result.positions) == pytest.approx(places)


def test_the_published_working_dimensions():
    cuts = replan_blank(EXAMPLE).cuts
    nominals = [29.05, 11.9, 27.05, 11.65, 75.85, 25.75, 75, 25.25, 51.54, 12.2, 26.55]
    widths = [-0.635, 0.149, -0.584, 0.052, -0.635, -0.21, -0.4, -0.084, -0.3, 0.027, 0.033]
    targets = [3.325, 2.409375, 1.33, 0.96375, 0.49, 0.7125, 0.2, 0.285, None, 0.481875, 0.1425]
    least = [3.25, 2.35, 1.365, 0.966, 0.516, 0.716, 0.215, 0.29, None, 0.498, 0.176]
    assert column(cuts, "nominal") == nominals
    assert column(cuts, "limits") == [Limits(min(w, 0), max(w, 0)) for w in widths]
    assert column(cuts, "target") == pytest.approx(targets)
    assert column(cuts, "least") == pytest.approx(least)


def test_the_budget_alone_does_not_condemn():
    # The passes need 0.49 + 0.15 at A and 0.49 + 0.2 at B; the budget asks 0.3 more at A.
    result = replan_blank(bar(51.33))
    assert result.passed
    assert column(result.cuts, "least") == pytest.approx([0.49, 0.49])
    first = result.allowances[0]
    assert (first.required - first.budget_least, first.worst_least) == pytest.approx((0.3, 0.49))
    assert mentions(result.notes[0], "A 0.3 0.49")


def test_a_short_blank_names_its_faces():
    result = replan_blank(bar(51.13, units="in"))
    assert (result.verdict, result.cuts, result.chart) == ("fail", (), None)
    assert column(result.allowances, "short") == pytest.approx([0.1, 0.1])
    assert mentions(result.reasons[0], "A 0.003937") and len(result.reasons) == 3


def test_adjusting_tightens_to_save_a_blank_and_widens_within_the_budget():
    free = {"plus_minus_range": (0.01, 0.5)}
    cuts = (Cut("B", "A", 0.1, **free), Cut("A", "B", 0.1, **free))
    assert replan_blank(bar(51.13, *cuts, adjust=False)).verdict == "fail"
    saved = replan_blank(bar(51.13, *cuts))
    assert saved.passed
    assert all(0.01 <= cut.limits.plus_minus < 0.1 for cut in saved.cuts)
    # At ±0.01 the two passes need 2 × 0.49 + (0.05 + 0.01) + (0.01 + 0.01), and have 1.
    assert sum(column(replan_blank(bar(51, *cuts)).allowances, "short")) == pytest.approx(0.06)
    widened = replan_blank(bar(60, cuts[0], replace(cuts[1], plus_minus=0.5)))
    assert column(widened.cuts, "plus_minus_before") == [0.1, 0.5]
    # The blueprint holds the second cut to 0.2, and the first takes what that frees of the budget.
    assert [cut.limits.plus_minus for cut in widened.cuts] == pytest.approx([0.4, 0.2])


def test_rounding_that_starves_a_pass_is_made_good():
    results = [replan_blank(measured(19.6, 28.15, 50.4 + n / 100)) for n in range(10)]
    assert any(result.redistributed for result in results)
    assert not replan_blank(bar(54, step=0)).redistributed
    for result in results:
        assert result.passed
        assert all(c.least >= c.required - 1e-9 for c in result.cuts if c.required)


def test_an_uncut_face_holds_the_part():
    result = replan_blank(bar(52, Cut("A", "B", 0.1)))
    assert (result.passed, column(result.allowances, "mean")) == (True, [pytest.approx(2)])
    assert mentions(replan_blank(bar(50.5, Cut("A", "B", 0.1))).reasons[-1], "A")


def test_plating_axes_and_rows_that_cut_nothing():
    cuts = (
        Cut("B", "A", 0.1),
        Cut("A", "H", 0.05),
        Cut(action="other"),
        Cut("A", "B", 0.1),
        Cut("B", "H", 0.01, min_stock=0.1),
        Cut("H", "H", 0.005, min_stock=0.02),
        Cut(cut_face="B", plus_minus=0.01, action="plate", thickness=0.03),
    )
    hole = BlueprintDimension("H", "B", Limits.symmetric(0.1))
    result = replan_blank(bar(54, *cuts, faces=[ChartFace("H", 20, 0)], blueprint=[hole]))
    assert result.passed
    assert sum(column(result.allowances, "mean")) == pytest.approx(4.03)
    assert column(result.cuts, "row") == [0, 1, 3, 4, 5, 6]
    assert result.cuts[1].limits == Limits.symmetric(0.05)
    assert result.cuts[-1].nominal == pytest.approx(0.03)
    assert len({round(s.position, 9) for s in result.chart.states if s.face == "H"}) == 1


def test_the_part_slides_to_keep_a_cap_and_a_failure_names_the_studys_row():
    cuts = (Cut("B", "A", 0.1, max_removal=3), Cut("A", "B", 0.1, max_removal=3))
    assert replan_blank(bar(55, *cuts)).passed
    result = replan_blank(bar(58, *cuts))
    assert result.chart.cuts[result.cuts[0].chart_row].faults == ("above_cap",)
    assert mentions(result.reasons[0], "1 3")


def test_a_rows_own_minimum_and_the_split():
    cuts = (Cut("B", "A", 0.1), Cut("B", "A", 0.1, min_stock=0.3), Cut("A", "B", 0.1))
    result = replan_blank(bar(56, *cuts, split=(3, 1), step=0))
    assert column(result.cuts, "required") == [0.49, 0.3, 0.49]
    assert result.cuts[0].target == pytest.approx(3 * result.cuts[1].target)


def test_no_sizes_yet_is_undecided():
    result = replan_blank(replace(EXAMPLE, sizes=()))
    assert result.verdict == "undecided"
    assert sheets(blank_report(result, Units()))


def with_size(*size):
    return replace(EXAMPLE, sizes=(*EXAMPLE.sizes, BlankSize(*size, 0.1)))


@pytest.mark.parametrize(
    ("study", "words"),
    [
        (replace(EXAMPLE, sizes=EXAMPLE.sizes[1:]), "B C"),
        (
            replace(bar(9, faces=[ChartFace("S", 9, -1)]), sizes=(BlankSize("S", "B", 43, 0),)),
            "A B",
        ),
        (with_size("A", "E", 82.4), "A-E A-C C-E"),
        (with_size("A", "Q", 5), "A-Q Q"),
        (with_size("A", "A", 5), "A-A"),
        (measured(19.6, 32.4, 50 / 25.4), "C-E 1.9685 50"),
        (measured(19.6 * 25.4, 32.4, 50), "B-C 497.84 13"),
        (measured(19.6, float("nan"), 50), "A-C"),
        (replace(EXAMPLE, split=(5, 0)), "split"),
        (replace(EXAMPLE, pass_minimums=()), "stock"),
        (replace(EXAMPLE, step=-1), "0.000001"),
        (bar(54, Cut("B", "A", 0.1, working=52)), "1"),
        (bar(54, Cut("B", "A", 0.1), Cut("A", "B")), "2"),
    ],
)
def test_refusals(study, words):
    with refused(words):
        replan_blank(study)


def test_the_file_round_trips_in_both_units():
    assert read(blank_to_dict(EXAMPLE)) == EXAMPLE
    inches = replan_blank(read(blank_to_dict(replace(EXAMPLE, units="in")), "in"))
    assert column(inches.allowances, "mean") == pytest.approx([5.6825, 5.0975, 1.8925, 1.9175])
    assert json.loads(json.dumps(blank_json(inches)))["shift"] == pytest.approx(0.4 / 25.4)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"split": [5, 0]}, "split[1]"),
        ({"pass_minimums": []}, "pass_minimums"),
        ({"sizes": [{"from": "A", "to": "e", "size": 80, "plus_minus": 0}]}, "sizes[0].to e E"),
        ({"sizes": [{"from": "A", "to": "E", "size": 80}]}, "sizes[0] plus_minus"),
    ],
)
def test_faults_in_the_file(change, words):
    with refused(words):
        read(DATA | change)


def test_the_report():
    report = blank_report(replan_blank(EXAMPLE), Units())
    for key, subject in (("allowances", GeneralAllowance), ("working", BlankCut)):
        assert {type(row.subject) for row in report.tables(key)[0].rows} == {subject}
    assert {"blank", "chart", "resultants"} <= {block.key for block in report.blocks}
    assert "5.6825" in sheets(report)[0]


@pytest.mark.parametrize("width", [50, 120, 240])
def test_the_figures_labels_stay_apart(width):
    figure = blank_report(replan_blank(measured(19.6, 27, 46)), Units()).blocks[0]
    texts = []
    for drawing in figure.draw(width, 150):
        shapes = [shape for shape in drawing.shapes() if isinstance(shape, Text)]
        texts += column(shapes, "text")
        boxes = column(shapes, "box")
        for index, a in enumerate(boxes):
            assert a.left >= 0 and a.right <= width and a.bottom <= drawing.height
            for b in boxes[:index]:
                assert a.left > b.right or a.right < b.left or a.top > b.bottom or a.bottom < b.top
    assert set("ABCE") <= set(texts)
    assert any(text.startswith("short") for text in texts)
