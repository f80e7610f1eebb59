"""Each kind of row, impossible geometry and bad input, on charts small enough to do by hand."""

import math
from dataclasses import replace

import pytest

from tests.support.chart_plans import dimension, edited, shaft
from tests.support.mentions import mentions, refused
from TolChartWB.charting.chart.solving import solve_chart
from TolChartWB.charting.process_plan import tree
from TolChartWB.charting.process_plan.machines import Machine
from TolChartWB.charting.process_plan.study import BlueprintDimension, ChartFace, ChartStudy, Cut
from TolChartWB.tolerancing.limits import Limits

TO_B, TO_C = Cut("A", "B", 0.05, "turning"), Cut("A", "C", 0.05, "turning")


def workings(result):
    return pytest.approx([cut.working for cut in result.cuts])


def test_default_is_half_the_grade_at_the_finished_size():
    # IT6 is 13 µm up to 30 mm and IT5 is 9 µm. The rough size is over 30.
    result = solve_chart(
        shaft(Cut("A", "B", machine=" TURNING"), Cut("A", "B", machine="Grinding"))
    )
    assert [(cut.plus_minus, cut.assumed) for cut in result.cuts] == [
        (0.0065, True),
        (0.0045, True),
    ]
    tolerances, stocks = result.notes
    assert mentions(tolerances, "1-2") and mentions(stocks, "2") and not mentions(stocks, "1")


def test_unequal_limits_shift_the_faces():
    blueprint = (
        BlueprintDimension("B", "A", Limits(0, 0.2)),
        BlueprintDimension("B", "C", Limits(-0.6, 0)),
    )
    result = solve_chart(shaft(TO_B, TO_C, blueprint=blueprint))
    assert workings(result) == [30.1, 49.8]
    assert result.passed


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"blueprint": (dimension("A", "B", 0.1),)}, "C A B"),
        ({"blueprint": (*shaft().blueprint, dimension("B", "C", 1))}, "B-C A-B A-C"),
        ({"cuts": (TO_B,)}, "C"),
        ({"cuts": ()}, ""),
        ({"faces": (), "blueprint": (), "cuts": ()}, ""),
        (
            {"blueprint": tuple(replace(d, assumed=True) for d in shaft().blueprint)},
            "A-B A-C",
        ),
    ],
)
@pytest.mark.parametrize("aim", [None, "sum", "even", "cost"])
def test_undecided(changes, reason, aim):
    result = solve_chart(replace(shaft(TO_B, TO_C, balance=aim), **changes))
    assert result.verdict == "undecided"
    assert len(result.reasons) == 1 + (not result.study.faces)
    assert not reason or mentions(result.reasons[0], reason)


def test_a_redundant_dimension_is_judged_where_the_others_put_it():
    extra = BlueprintDimension("B", "C", Limits(0, 0.5))
    result = solve_chart(shaft(TO_B, TO_C, blueprint=(*shaft().blueprint, extra)))
    assert [each.passed for each in result.resultants] == [True, True, False]
    assert mentions(result.reasons[0], "B-C 20 0.1 20.25 0.25")


def test_blank_hardening_and_plating():
    result = solve_chart(
        shaft(
            Cut("A", "C", 0.5, action="blank", working=55),
            Cut("C", "A", 0.1, "turning"),
            TO_C,
            TO_B,
            Cut(action="other"),
            Cut("", "A", 0.005, action="plate", thickness=0.02),
        )
    )
    assert workings(result) == [55, 49.98 + 0.5 + 2 * 0.15, 49.98, 29.98, None, 0.02]
    assert result.cuts[1].removal.basic == pytest.approx(55 - 50.78)
    assert result.resultants[0].chain.plus_minus == pytest.approx(0.055)
    assert result.passed


@pytest.mark.parametrize(
    ("size", "cap", "faults", "figures"),
    [
        (30.6, 0.7, (), ""),
        (30.59, None, ("below_min_stock",), "0.49 0.5"),
        (30.05, None, ("no_clean_up",), "-0.05"),
        (29.5, None, ("adds_metal",), "0.5"),
        (30.6, 0.69, ("above_cap",), "0.7 0.69"),
    ],
)
def test_removal_from_a_fixed_size(size, cap, faults, figures):
    result = solve_chart(shaft(replace(TO_B, working=size), replace(TO_B, max_removal=cap), TO_C))
    assert (result.cuts[1].faults, result.passed) == (faults, not faults)
    assert result.passed or mentions(result.cuts[1].problem, figures)


@pytest.mark.parametrize(("size", "passed"), [(30.05, True), (30.06, False), (29.94, False)])
def test_a_fixed_finishing_size_shifts_the_resultant(size, passed):
    result = solve_chart(shaft(TO_B, replace(TO_B, working=size), TO_C))
    assert workings(result) == [size + 0.7, size, 50]
    assert (result.resultants[0].made, result.passed) == (pytest.approx(size), passed)


@pytest.mark.parametrize(("thickness", "notes"), [(0.41, 0), (0.39, 1)])
def test_grinding_through_plating_is_noted(thickness, notes):
    plate = Cut("", "B", 0.0, action="plate", thickness=thickness)
    result = solve_chart(shaft(TO_C, TO_B, plate, replace(TO_B, min_stock=0.1)))
    assert [mentions(note, "4") for note in result.notes] == [True] * notes


def test_a_skim_is_located_on_its_own_face():
    result = solve_chart(shaft(TO_B, TO_C, Cut("B", "B", 0.01, min_stock=0.1, working=0.2)))
    assert workings(result) == [30.2, 50, 0.2]
    assert (result.cuts[2].removal.chain.signs, result.passed) == ((1,), True)


def test_an_axis_stays_put_unless_a_fixed_size_moves_it():
    faces = ChartFace("A", 0, -1), ChartFace("B", 30, 0), ChartFace("C", 50, 1)
    study = shaft(TO_B, Cut("A", "B", 0.01, "boring"), TO_C, faces=faces)
    assert workings(solve_chart(study)) == [30, 30, 50]
    moved = solve_chart(edited(study, 0, working=30.1)).cuts[1]
    assert moved.removal.least == pytest.approx(0.2 + 0.06 - 0.1)
    assert moved.faults == ("below_min_stock",)


@pytest.mark.parametrize(
    ("outwards", "gap", "spans", "crossed"),
    [
        ((1, -1), 2.0, (None, None), False),
        ((1, -1), 1.45, (None, None), True),  # a groove, open only at mean sizes
        ((1, -1), 1.0, ((5, 8), (6, 9)), True),
        ((1, -1), 1.0, ((5, 8), (8, 9)), False),
        ((-1, 1), 1.0, (None, None), False),  # stock thickens a wall
        ((1, 1), 0.3, ((5, 8), (0, 5)), True),  # a step, whose top is finished first
        ((1, 1), 0.3, ((5, 8), (0, 2)), False),
        ((1, 1), 0.0, (None, None), False),
        ((1, -1), 0.0, (None, None), False),
        ((1, 0), 0.3, (None, None), False),
    ],
)
def test_order_of_faces(outwards, gap, spans, crossed):
    faces = (
        ChartFace("A", 0, -1),
        ChartFace("B", 30, outwards[0], spans[0]),
        ChartFace("C", 30 + gap, outwards[1], spans[1]),
    )
    result = solve_chart(shaft(TO_B, TO_C, TO_C, TO_B, faces=faces))
    assert any("out_of_order" in cut.faults for cut in result.cuts) == crossed
    assert result.passed != crossed


def test_coplanar_faces_take_the_smallest_size_range():
    faces = ChartFace("A", 0, -1), ChartFace("B", 30, 1), ChartFace("C", 30, 1)
    blueprint = dimension("A", "B", 0.1), dimension("B", "C", 0.01)
    result = solve_chart(
        shaft(TO_B, Cut("B", "C", machine="turning"), faces=faces, blueprint=blueprint)
    )
    assert (result.cuts[1].working, result.cuts[1].plus_minus, result.passed) == (0, 0.003, True)


@pytest.mark.parametrize(
    ("cut", "words"),
    [
        (Cut("A", "c", 0.1), "c C"),
        (Cut("", "C", 0.1), ""),
        (Cut("A", "", 0.1), ""),
        (Cut("C", "B", 0.1), "C"),
        (Cut("B", "B", 0.1), "B"),
        (Cut("C", "C", 0.1, working=1), "C"),
        (Cut("A", "C", machine="turnign"), "turnign turning"),
        (Cut("A", "C"), ""),
        (Cut("A", "B", 0.1, "chucker"), "chucker"),
        (Cut("A", "C", -0.1), "-0.1"),
        (Cut("A", "C", math.nan), "nan"),
        (Cut("A", "C", 0.1, working=math.inf), "inf"),
        (Cut("A", "C", plus_minus_range=(0.2, 0.1)), "0.1 0.2"),
        (Cut("A", "B", 0.1, action="blank"), "B"),
        (Cut("B", "C", 0.1, action="blank"), "B"),
        (Cut("", "B", 0.1, action="plate"), ""),
        (Cut("", "C", 0.1, action="plate", thickness=1), "C"),
        (Cut("A", "C", 0.1, action="paint"), "paint"),
    ],
)
def test_bad_row(cut, words):
    with refused(f"2 {words}"):
        solve_chart(shaft(TO_B, cut))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"faces": shaft().faces * 2}, "A"),
        ({"faces": (ChartFace("A", math.nan, 1),)}, "A"),
        ({"blueprint": (dimension("A", "Q", 0.1),)}, "A-Q Q"),
        ({"blueprint": (dimension("A", "A", 0.1),)}, "A-A"),
        ({"machines": (Machine("saw", 5, 9, 12, 1),)}, "saw"),
        ({"stack_multiplier": -1}, "-1"),
        ({"balance": "evne"}, "evne even"),
        ({"cuts": (TO_B,) * 20_001}, "20000"),
    ],
)
def test_bad_study(changes, words):
    with refused(words):
        solve_chart(replace(shaft(TO_B), **changes))


def test_sizes_beyond_the_iso_table_need_a_tolerance():
    faces = ChartFace("A", 0, -1), ChartFace("B", 4000, 1)
    study = ChartStudy(
        "Beam", faces, (dimension("A", "B", 1),), (Cut("A", "B", machine="milling"),)
    )
    with refused("1 3150"):
        solve_chart(study)
    assert solve_chart(edited(study, 0, plus_minus=0.5)).passed


def test_endless_chains_are_refused(monkeypatch):
    monkeypatch.setattr(tree, "MOST_LINKS", 10)
    with refused("10"):
        solve_chart(shaft(*[TO_B] * 8))
