"""Sequential control, against charts worked by hand and pieces made by other code."""

import itertools
import math
import random
from dataclasses import replace

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.support.chart_plans import dimension, edited, machine, random_plan, shaft
from tests.support.mentions import mentions, refused
from tests.support.planar_plans import changed, closed_form, inclined_hole, measurements
from TolChartWB.charting.chart.solving import solve_chart
from TolChartWB.charting.control.running import control, forget
from TolChartWB.charting.control.study import Measurement, RunStudy
from TolChartWB.charting.process_plan.study import ChartFace, ChartStudy, Cut

HOLE = inclined_hole()
RANGE = (0.01, 0.5)
# A-B, held to ±0.1, is row 1 less row 2.
CHAIN = shaft(Cut("A", "C", 0.06), Cut("C", "B", 0.04, plus_minus_range=RANGE))
BLANK = shaft(
    Cut("A", "C", 0.5, action="blank"),
    Cut("A", "B", 0.05),
    Cut("B", "C", 0.05, min_stock=0.3, plus_minus_range=RANGE),
)


def run(plan, *values, **options):
    """Measure a chart's rows in turn. None leaves one out, and a pair gives its ± too."""
    listed = (
        Measurement(str(row), *(value if isinstance(value, tuple) else (value,)))
        for row, value in enumerate(values, 1)
        if value is not None
    )
    return control(RunStudy("1", plan, tuple(listed), **options))


def coming(result):
    band = result.stages[-1].steps[result.next_step].aimed
    return pytest.approx((band.value, band.width), abs=1e-9)


def test_with_no_measurement_the_plan_is_the_charts():
    study = replace(CHAIN, balance="sum")
    result = run(study)
    assert [(s.aimed.value, s.aimed.width / 2) for s in result.stages[0].steps] == [
        (row.working, row.plus_minus) for row in solve_chart(study).cuts
    ]
    assert (result.verdict, result.next_step, result.gain) == ("pass", 0, 1.0)


def test_a_measurement_moves_and_widens_the_next_cut():
    result = run(CHAIN, 50.05)
    assert coming(result) == (20.05, 0.2)
    assert (result.gain, result.reasons, result.notes) == (pytest.approx(2.5), (), ())


def test_the_doubt_of_a_measurement_counts():
    assert coming(run(CHAIN, (50.05, 0.03))) == (20.05, 0.14)
    assert coming(run(CHAIN, (50.05, 0.08))) == (20.05, 0.04)
    (reason,) = run(CHAIN, (50.05, 0.095)).reasons
    assert mentions(reason, "1 A-B 0.005")


def test_the_next_cut_is_the_last_to_be_tightened():
    cuts = (
        Cut("A", "B", 0.02),
        Cut("B", "C", 0.04, plus_minus_range=RANGE),
        Cut("C", "B", 0.04, min_stock=0.1, plus_minus_range=RANGE, weight=9),
    )
    # A-B is the chain of all three rows, and the doubt takes 0.02 more than row 1's band did.
    size = run(shaft(*cuts)).stages[0].steps[0].planned.value
    steps = run(shaft(*cuts), (size, 0.04)).stages[-1].steps
    assert [step.aimed.width for step in steps[1:]] == pytest.approx([0.08, 0.04])


def test_a_locked_row_is_only_re_aimed_and_a_fixed_size_only_widened():
    assert coming(run(edited(CHAIN, 1, locked=True), 50.05)) == (20.05, 0.08)
    assert coming(run(edited(CHAIN, 1, working=20), 50.02)) == (20, 0.16)


def test_a_width_stays_in_its_machines_range():
    study = edited(CHAIN, 1, plus_minus=None, plus_minus_range=None, machine="grinding")
    grinder = next(each for each in study.machines if each.name == "grinding")
    it_at_20 = {3: 0.004, 4: 0.006, 5: 0.009, 6: 0.013, 7: 0.021, 8: 0.033, 9: 0.052}
    assert coming(run(study, 50)) == (20, it_at_20[grinder.loosest_grade])
    assert not run(study, (50, 0.1 - it_at_20[grinder.tightest_grade] / 2 + 1e-4)).passed


def test_outside_the_band_is_a_warning_until_the_blueprint_is_missed():
    result = run(CHAIN, 50.15)
    assert result.passed and result.stages[-1].steps[0].outside
    assert mentions(result.notes[0], "1 0.15 0.06")
    result = run(CHAIN, 50.454, 20.454, units="in")
    assert [stage.lost for stage in result.stages] == [(), ("A-C",), ("A-C",)]
    assert [mentions(reason, "1 A-C 0.01 in") for reason in result.reasons] == [True]


def test_a_short_blank_moves_the_cut_off_centre_to_keep_its_stock():
    # C must end between 49.8 and 50.25 - 0.3.
    assert coming(run(BLANK, 50.25, 30)) == (19.875, 0.15)
    result = run(BLANK, 50.0)
    assert result.verdict == "fail"
    assert mentions(result.reasons[0], "0.22")


def test_a_long_blank_keeps_the_cap():
    assert coming(run(edited(BLANK, 2, max_removal=2.5), 52.55, 30)) == (20.125, 0.15)


def test_a_roughing_cut_makes_way():
    study = shaft(
        Cut("A", "B", 0.05),
        Cut("A", "C", 0.5, min_stock=0.0),
        Cut("A", "C", 0.1, min_stock=0.3),
        Cut("A", "C", 0.02, min_stock=0.1),
    )
    # Planned at 51.84, 50.34 and 50. From 50.65 the second pass can leave 50.35 at most.
    steps = run(study, 30, 50.65).stages[-1].steps
    assert [step.aimed.value for step in steps[2:]] == pytest.approx([50.25, 50])


def test_a_wall_is_kept_open():
    faces = ChartFace("A", 0, -1), ChartFace("B", 10, 1), ChartFace("C", 10.5, -1)
    cuts = (
        Cut("A", "B", 0.01),
        Cut("A", "C", 0.01, plus_minus_range=(0.01, 5)),
        Cut("A", "C", 0.01, min_stock=0.1),
    )
    study = ChartStudy("Groove", faces, (dimension("A", "B", 0.1), dimension("A", "C", 0.01)), cuts)
    assert coming(run(study, 10.05)) == ((10.05 + 10.39) / 2, 0.34)


def test_plating_is_measured_and_never_re_aimed():
    plate = Cut("", "C", 0.01, action="plate", thickness=0.05)
    study = shaft(CHAIN.cuts[0], Cut(action="other"), plate, CHAIN.cuts[1])
    assert coming(run(study, 49.9)) == (0.05, 0.02)
    result = run(study, 49.9, None, 0.058)
    assert coming(result) == (19.958, 0.2)
    assert [stage.after for stage in result.stages] == [(), ("1", "3")]
    with refused("2 1 3 4"):
        run(study, None, 1.0)


def test_a_finished_cut_keeps_the_band_that_it_was_aimed_with():
    study = edited(BLANK, 1, plus_minus_range=(0.01, 0.07))
    aimed = run(study, 51.2).stages[-1].steps[1].aimed
    result = run(study, 51.2, None, 20.1)
    assert aimed.width == pytest.approx(0.14)
    assert (result.stages[-1].steps[1].state, result.stages[-1].steps[1].aimed) == ("done", aimed)
    assert (result.verdict, result.next_step) == ("pass", None)
    assert mentions(run(study, 51.2, None, 20.15).reasons[0], "A-C 0.02")


def test_a_finished_cut_short_of_stock_is_a_warning():
    result = run(BLANK, 50.3, 30, 20.1)
    assert result.passed
    assert mentions(result.notes[-1], "3 0.1")


def test_measuring_can_save_a_plan_that_fails_when_fixed():
    study = edited(CHAIN, 0, plus_minus=0.15)
    assert run(study).stages[0].lost == ("A-B",)
    assert mentions(run(study).reasons[0], "A-B 0.19")
    assert coming(run(study, 50.1)) == (20.1, 0.2)


def test_a_lost_piece_stays_lost_unless_all_that_follows_is_measured():
    study = shaft(*CHAIN.cuts, Cut("A", "C", 0.05, min_stock=0.1))
    size = run(study).stages[0].steps[0].planned.value
    assert run(study, (size, 0.099), None, 50).verdict == "fail"
    assert run(study, (size, 0.099), size - 30, 50).verdict == "pass"


def test_an_unfinished_plan_never_passes():
    assert run(replace(CHAIN, blueprint=()), 50).verdict == "undecided"
    assert run(replace(CHAIN, cuts=())).verdict == "undecided"
    study = RunStudy("1", replace(HOLE, requirements=()), measurements(x_N=-25))
    assert control(study).verdict == "undecided"


def test_the_order_of_measurements_and_earlier_runs_change_nothing():
    taken = measurements(x_N=-25.02, y_N=28.02, y_C=-25.14, L_NB=55.15)
    expected = control(RunStudy("1", HOLE, taken)).stages
    corrected = control(RunStudy("1", HOLE, (replace(taken[0], value=-25.0), *taken[1:]))).stages
    assert corrected[1].plan.values["L_NB"] == pytest.approx(55.17615883 - 0.02 * 0.75**0.5)
    forget()
    for order in itertools.permutations(taken):
        assert control(RunStudy("1", HOLE, order)).stages == expected


def test_a_step_loosened_within_a_merged_stage_counts_at_its_wider_band():
    study = changed(changed(HOLE, "T_Nx", replan_high=0.03, weight=3), "T_Ny", replan_high=0.03)
    shown = control(RunStudy("1", study, measurements(y_C=-25.08))).stages[-1].plan.widths["y_N"]
    result = control(RunStudy("1", study, measurements(y_C=-25.08, x_N=-25)))
    assert len(result.stages) == 2
    assert result.stages[-1].plan.widths["y_N"] == shown == pytest.approx(0.04)


def test_a_measured_angle_wraps_and_re_aims_the_next():
    study = changed(HOLE, "alpha2", solved=True)
    taken = measurements(alpha1=math.pi / 3 + 1e-4 - math.tau)
    result = control(RunStudy("1", study, (*taken, *measurements(L_NB=55.116))))
    assert result.passed and not any(step.outside for step in result.stages[-1].steps)
    assert result.stages[-1].plan.values["alpha2"] == pytest.approx(math.pi / 3 + 1e-4, abs=1e-10)


def cut_within_bands(plan, rng):
    """Make a piece step by step, often at a band's very edge, and measure some steps with doubt."""
    result, taken, made = control(RunStudy("1", plan)), [], []
    steps = result.stages[0].steps
    for _, group in itertools.groupby(range(len(steps)), lambda i: steps[i].operation or i):
        bands = result.stages[-1].steps
        for index in group:
            band = bands[index].aimed
            assert band.width >= steps[index].planned.width - 1e-9
            fraction = rng.choice([-0.5, 0.5, rng.uniform(-0.5, 0.5)])
            made.append(band.value + fraction * band.width)
            if rng.random() < 0.6:
                doubt = rng.choice([0, rng.random()]) * (0.5 - abs(fraction)) * band.width / 2
                reading = made[-1] + rng.choice([-1, 1]) * doubt
                taken.append(Measurement(steps[index].name, reading, doubt))
        result = control(RunStudy("1", plan, tuple(taken)))
        yield result, made


@given(st.integers(0, 10**6), st.booleans())
def test_a_chart_cut_within_every_band_meets_the_blueprint(seed, capped):
    study = random_plan(seed)
    study = replace(study, cuts=tuple(replace(c, plus_minus=c.plus_minus / 3) for c in study.cuts))
    chart = solve_chart(study)
    assume(chart.passed)
    for row in chart.cuts if capped else ():
        if row.removal:
            study = edited(study, row.row, max_removal=row.removal.greatest + 0.02)
    *_, (result, made) = cut_within_bands(study, random.Random(seed))
    assert not any(stage.lost for stage in result.stages)
    errors = [size - row.working for size, row in zip(made, chart.cuts, strict=True)]
    at, removed = machine(chart, errors)
    for each in chart.resultants:
        size = abs(at[each.dimension.end] - at[each.dimension.start])
        assert abs(size - each.mean) <= each.allowed + 1e-8
    for row, metal in removed.items():
        assert metal >= chart.cuts[row].removal.min_stock - 1e-8
        assert metal <= (study.cuts[row].max_removal or math.inf) + 1e-8


@given(st.integers(0, 10**6))
def test_a_plan_cut_within_every_band_meets_the_blueprint_to_second_order(seed):
    # The chains leave out products of two errors. The angles are within 0.00022 rad, and the
    # lengths that they turn within 0.12 mm in all, with factors below 4/3: 3.5e-5 mm. The squares
    # of the angles, on arms of less than 100 mm, add under 1.5e-5 mm.
    second_order = 5e-5
    for result, made in cut_within_bands(HOLE, random.Random(seed)):
        assert all(miss <= second_order for miss in result.stages[-1].plan.conflicts.values())
        assume(result.passed or len(made) == 7)
    for each, value in zip(HOLE.requirements, closed_form(*made), strict=True):
        allowed = each.width / 2 + (1e-9 if each.measure == "angle" else second_order)
        assert abs(value - each.target) <= allowed


@pytest.mark.parametrize(
    ("plan", "taken", "words"),
    [
        (HOLE, [("L_NB", 55.15 / 25.4)], "L_NB 2.1713 55.1163 inches mm"),
        (HOLE, [("x_N", -25.02 * 25.4)], "x_N -635.508 mm mm mm inches"),
        (HOLE, [("x_N", 25.02 / 25.4)], "x_N 0.985 inches"),
        (HOLE, [("alpha1", 60.001)], "alpha1 degrees radians"),
        (HOLE, [("alpha1", math.radians(1.0472))], "alpha1 radians degrees"),
        (HOLE, [("alpha1", 30)], "alpha1"),
        (HOLE, [("x_N", 25.02)], "x_N 25.02 -25 sign"),
        (HOLE, [("L_MB", 55)], "L_MB L_NB"),
        (HOLE, [("y_N", 28), ("y_N", 28)], "y_N"),
        (HOLE, [("y_N", math.nan)], "y_N nan"),
        (HOLE, [("y_N", 28, -0.1)], "y_N -0.1"),
        (CHAIN, [("1", 1.9685)], "1 1.9685 inches"),
        (CHAIN, [("2", -20)], "2 -20 20 sign"),
        (CHAIN, [("0", 50)], "0 1 2"),
        (replace(CHAIN, cuts=CHAIN.cuts * 501), [], "1000"),
    ],
)
def test_refusals(plan, taken, words):
    with refused(words):
        control(RunStudy("1", plan, tuple(Measurement(*each) for each in taken)))
