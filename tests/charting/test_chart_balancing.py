"""Balancing, against programs built from machining the part and against brute force."""

import itertools
import random
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

from tests.support.chart_plans import dimension, edited, machine, published, random_plan, shaft
from tests.support.mentions import mentions, refused
from TolChartWB.charting.chart.balancing import balance, balancing_program
from TolChartWB.charting.chart.solving import solve_chart
from TolChartWB.charting.process_plan.machines import DEFAULT_MACHINES
from TolChartWB.charting.process_plan.study import AIMS, ChartFace, Cut
from TolChartWB.optimize.solvers import solve
from TolChartWB.tolerancing.standards.iso286 import grade_width

SEEDS = st.integers(0, 10**6)
MACHINES = {each.name: each for each in DEFAULT_MACHINES}


def capped_plan(seed, **size):
    study, rng = random_plan(seed, **size), random.Random(seed)
    for cut in solve_chart(study).cuts:
        if cut.removal and rng.random() < 0.5:
            study = edited(study, cut.row, max_removal=rng.uniform(0.45, 1.2))
        elif rng.random() < 0.2:
            study = edited(study, cut.row, locked=True)
    return study


def independent_program(study):
    """Find each limit's links by nudging one row at a time. Returns A, b and the ranges."""
    result = solve_chart(study)
    caps = [cut for cut in result.cuts if cut.cut.max_removal is not None]

    def measure(errors):
        at, removed = machine(result, errors)
        sizes = [at[d.end] - at[d.start] for d in study.blueprint]
        return np.array(sizes + [3 * removed[cut.row] for cut in caps])

    nudges = np.eye(len(study.cuts))
    matrix = np.array([abs(measure(nudge) - measure(0 * nudge)) for nudge in nudges]).T.round()
    limits = [d.limits.plus_minus for d in study.blueprint]
    limits += [cut.cut.max_removal - MACHINES[cut.cut.machine].min_stock for cut in caps]
    final, ranges = {state.face: state.position for state in result.states}, []
    for cut in study.cuts:
        if cut.locked or cut.action == "plate":
            ranges.append((cut.plus_minus, cut.plus_minus))
        else:
            size, row = abs(final[cut.cut_face] - final[cut.locating_face]), MACHINES[cut.machine]
            ranges.append(
                [grade_width(size, g) / 2 for g in (row.tightest_grade, row.loosest_grade)]
            )
    return matrix, np.array(limits), np.array(ranges)


def tolerances(found):
    return np.array([cut.plus_minus for cut in found.study.cuts])


@given(SEEDS)
def test_sum_matches_an_independent_program(seed):
    study = capped_plan(seed, faces=6, recuts=8)
    matrix, limits, ranges = independent_program(study)
    weights = [cut.weight * (b > a) for cut, (a, b) in zip(study.cuts, ranges, strict=True)]
    best, found = linprog(-np.array(weights), matrix, limits, bounds=ranges), balance(study, "sum")
    assert best.success == (not found.conflicts)
    if best.success:
        assert found.objective == pytest.approx(-best.fun, abs=1e-9)
        assert solve_chart(found.study).passed
    else:
        excess = (matrix @ ranges[:, 0] - limits) / matrix.max(axis=1)
        assert [each.excess for each in found.conflicts] == pytest.approx(list(excess[excess > 0]))


@given(SEEDS)
def test_even_widens_no_row_except_at_the_cost_of_a_poorer_one(seed):
    study = capped_plan(seed, faces=6, recuts=8)
    found = balance(study, "even")
    matrix, limits, ranges = independent_program(study)
    assert bool(found.conflicts) == (matrix @ ranges[:, 0] > limits).any()
    if found.conflicts:
        return
    values, widths = tolerances(found), ranges[:, 1] - ranges[:, 0]
    fractions = np.divide(
        values - ranges[:, 0], widths, out=-np.ones(len(widths)), where=widths > 0
    )
    full = matrix[matrix @ values > limits - 1e-9] > 0
    for row in np.flatnonzero((widths > 0) & (fractions < 1 - 1e-9)):
        assert any(links[row] and fractions[row] >= fractions[links].max() - 1e-9 for links in full)
    assert found.objective == pytest.approx(solve(balancing_program(study, "even")).objective)


@pytest.mark.parametrize("seed", range(8))
def test_cost_matches_trying_every_machine(seed):
    study = capped_plan(seed, faces=3, recuts=3)
    study = replace(
        study, blueprint=tuple(dimension(d.start, d.end, 0.03) for d in study.blueprint)
    )
    study = replace(study, cuts=tuple(replace(cut, plus_minus=0.004) for cut in study.cuts))
    free = [row for row, cut in enumerate(study.cuts) if cut.action == "cut" and not cut.locked]
    costs = []
    for names in itertools.product(["turning", "grinding"], repeat=len(free)):
        trial = study
        for row, name in zip(free, names, strict=True):
            trial = edited(trial, row, machine=name)
        matrix, limits, ranges = independent_program(trial)
        slopes, base = np.zeros(len(ranges)), 0.0
        for row, name in zip(free, names, strict=True):
            slopes[row] = (MACHINES[name].cost - MACHINES[name].tight_cost) / np.ptp(ranges[row])
            base += MACHINES[name].tight_cost - slopes[row] * ranges[row, 0]
        best = linprog(slopes, matrix, limits, bounds=ranges)
        costs += [base + best.fun] if best.success else []
    for solver in ("scipy", "pulp"):
        found = balance(study, "cost", solver)
        assert bool(found.conflicts) == (not costs)
        if costs:
            assert found.objective == pytest.approx(min(costs), abs=1e-7)
            assert solve_chart(found.study).passed


def test_cost_grinds_only_what_turning_cannot_hold():
    blueprint = dimension("A", "B", 0.005), dimension("A", "C", 0.2)
    cuts = (Cut("A", face, machine="Turning") for face in "BC")
    found = balance(shaft(*cuts, blueprint=blueprint), "cost")
    assert [(c.machine, c.plus_minus) for c in found.changes] == [
        ("grinding", 0.005),
        ("Turning", 0.08),
    ]
    # IT4 and IT8 at 30 mm are 6 and 33 µm.
    assert found.objective == pytest.approx(8 - 5 * (10 - 6) / (33 - 6) + 1)
    assert found.objective_before == pytest.approx(6)


@given(SEEDS, st.sampled_from(AIMS), st.sampled_from([0, 0.001, 0.01]), st.booleans())
def test_a_balanced_chart_passes_in_range_with_fixed_sizes_and_rounding(seed, aim, step, fix):
    study = replace(capped_plan(seed, faces=5, recuts=6), step=step)
    for cut in solve_chart(study).cuts[:3] if fix else ():
        if cut.cut.action == "cut":
            study = edited(study, cut.row, working=round(cut.working, 2))
    result = solve_chart(replace(study, balance=aim))
    assert result.study.cuts == study.cuts
    assert result.passed == (not result.balance.conflicts)
    assert solve_chart(result.balance.study).cuts == result.cuts
    for change in result.balance.changes:
        assert change.low - 1e-12 <= change.plus_minus <= change.high + 1e-12
        assert not study.cuts[change.row].locked


def test_rounding_starts_a_range_at_the_step_above():
    cuts = Cut("A", "C", machine="turning", weight=2), Cut("C", "B", machine="turning")
    found = balance(shaft(*cuts, blueprint=(dimension("A", "B", 0.05),), step=0.01), "sum")
    assert list(tolerances(found)) == [0.04, 0.01]


def test_a_fixed_blank_limits_the_tolerances():
    blank = Cut("A", "C", 0.2, action="blank", working=50.75)
    found = balance(shaft(blank, Cut("A", "C", machine="turning")), "sum")
    assert list(tolerances(found)) == pytest.approx([0.2, 0.75 - 0.5 - 0.2])


@pytest.mark.parametrize("aim", AIMS)
def test_wider_tolerances_do_not_close_a_groove(aim):
    faces = ChartFace("A", 0, -1), ChartFace("B", 30, 1), ChartFace("C", 31.5, -1)
    study = shaft(
        *(Cut("A", face, machine="turning", min_stock=0.5) for face in "BCBC"),
        faces=faces,
        balance=aim,
    )
    result = solve_chart(study)
    rough_b, rough_c, b, c = (cut.plus_minus for cut in result.cuts)
    assert result.passed
    assert 1 + 3 * (rough_b + rough_c) + 2 * (b + c) == pytest.approx(1.5)
    assert any(mentions(name, "B C") for name in balancing_program(study, aim).rows)


def test_conflict_is_named_and_fails(case):
    study = published(case("chart_1b"))
    cuts = tuple(replace(cut, plus_minus_range=(cut.plus_minus * 0.8, 0.2)) for cut in study.cuts)
    result = solve_chart(replace(study, cuts=cuts, balance="sum"))
    [conflict] = result.balance.conflicts
    assert (conflict.name, conflict.resultant, conflict.excess) == ("A-D", 2, pytest.approx(0.03))
    assert (result.verdict, result.balance.changes) == ("fail", ())
    assert mentions(result.reasons[0], "A-D 0.03")


def test_an_unknown_machine_has_no_range_and_no_cost():
    study = shaft(Cut("A", "B", 0.01, "chucker"), Cut("A", "C", 0.01, "turning"), balance="sum")
    assert [change.row for change in solve_chart(study).balance.changes] == [1]
    assert [mentions(note, "1") for note in solve_chart(study).notes] == [True]
    with refused("1 turning"):
        balance(edited(study, 0, plus_minus_range=(0.01, 0.1)), "cost")
