"""The pivoting core's front ends, against SciPy's `linprog`."""

from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import linprog

from TolChartWB.optimize import batch, dense
from TolChartWB.optimize.batch import BatchProgram, Violations, pivot_batch
from TolChartWB.optimize.dense import solve_boxed
from TolChartWB.optimize.errors import InfeasibleError, UnboundedError

SAMPLES = 4
many = settings(max_examples=150)


@st.composite
def programs(draw, feasible=False):
    """Small whole numbers give ties, repeated and empty rows, and many rows through one vertex."""
    rng = np.random.default_rng(draw(st.integers(0, 2**32)))
    size, count, whole = draw(st.integers(1, 6)), draw(st.integers(1, 30)), draw(st.booleans())

    def numbers(*shape):
        return rng.integers(-2, 3, shape).astype(float) if whole else rng.normal(size=shape)

    rows = numbers(count, size)
    room = numbers(SAMPLES, count).clip(0 if feasible else draw(st.sampled_from([0, -0.5])))
    return numbers(size), rows, numbers(SAMPLES, size) / 2 @ rows.T + room


def reference(costs, rows, limits, box=None):
    return linprog(costs, rows, limits, bounds=(box and -box, box))


def assert_optimal(x, costs, rows, limits, expected):
    assert expected.status == 0
    assert costs @ x == pytest.approx(expected.fun, abs=1e-7, rel=1e-7)
    assert (rows @ x - limits).max() <= 1e-7


def unaided(module):
    """Make the fallback fail, so that a test cannot compare SciPy with itself."""
    return patch.object(module, "by_highs", side_effect=AssertionError)


@many
@given(programs(), st.sampled_from([3.0, 1e6]))
def test_one_program(program, box):
    costs, rows, (limits, *_) = program
    expected, sides = reference(costs, rows, limits, box), np.full(len(costs), box)
    if expected.status == 2:
        with pytest.raises(InfeasibleError):
            solve_boxed(costs, rows, limits, sides)
        return
    with unaided(dense):
        x = solve_boxed(costs, rows, limits, sides)
    assert_optimal(x, costs, rows, limits, expected)
    assert np.abs(x).max() <= box * (1 + 1e-12)


@many
@given(programs())
def test_many_limits(program):
    costs, rows, limits = program
    # A program is unbounded if some direction lowers the cost and no row stops it.
    if reference(costs, rows, np.zeros(len(rows)), 1.0).fun < -1e-9:
        with pytest.raises(UnboundedError):
            BatchProgram(costs, rows)
        return
    expected = [reference(costs, rows, each) for each in limits]
    if any(each.status == 2 for each in expected):
        with pytest.raises(InfeasibleError):
            BatchProgram(costs, rows).solve(limits)
        return
    for x, *rest in zip(BatchProgram(costs, rows).solve(limits), limits, expected, strict=True):
        assert_optimal(x, costs, rows, *rest)


@many
@given(programs(feasible=True))
def test_rows_that_are_found_on_demand_give_the_optimum_and_its_dual_values(program):
    costs, rows, limits = program
    size = len(costs)
    rows = np.vstack([np.eye(size), -np.eye(size), rows])
    limits = np.hstack([np.full((SAMPLES, 2 * size), 5.0), limits])
    held = np.arange(size) + size * (costs >= 0)

    def worst(x, limits):
        over = x @ rows.T - limits
        numbers, excess = over.argmax(axis=1), over.max(axis=1)
        return Violations(numbers, rows[numbers], excess, excess <= 1e-9)

    found = pivot_batch(costs, rows[held], held, limits[:, held], worst, [limits], costs)
    assert found.solved.all() and found.rates.max() <= 1e-9
    for x, last, rates, each in zip(found.x, found.held, found.rates, limits, strict=True):
        assert_optimal(x, costs, rows, each, reference(costs, rows, each))
        assert rates @ rows[last] == pytest.approx(costs, abs=1e-8)
        assert rates @ each[last] == pytest.approx(costs @ x, abs=1e-8)


def test_beales_program_which_makes_a_plain_simplex_cycle():
    rows = np.vstack([[[0.25, -60, -0.04, 9], [0.5, -90, -0.02, 3], [0, 0, 1, 0]], -np.eye(4)])
    costs, limits = np.array([-0.75, 150, -0.02, 6]), np.eye(7)[2]
    program = BatchProgram(costs, rows)
    with unaided(dense), unaided(batch):
        found = solve_boxed(costs, rows, limits, np.full(4, 100.0)), *program.solve(limits[None])
    assert np.array(found) == pytest.approx(np.array([[0.04, 0, 1, 0]] * 2))


def test_a_sample_is_solved_alike_alone_among_others_and_by_the_fallback(monkeypatch):
    rng = np.random.default_rng(1)
    rows, limits = rng.normal(size=(40, 4)), rng.uniform(0, 1, (200, 40))
    program = BatchProgram(rng.normal(size=4), rows)
    with unaided(batch):
        together = program.solve(limits)
        assert (np.vstack([program.solve(each[None]) for each in limits]) == together).all()
    monkeypatch.setattr(batch, "_STEPS_AN_UNKNOWN", 0)
    assert program.solve(limits[:10]) == pytest.approx(together[:10], abs=1e-9)


def test_a_row_that_cannot_be_met_and_a_cost_that_nothing_stops():
    costs, rows = np.ones(1), np.array([[1.0], [-1.0]])
    assert BatchProgram(costs, rows).solve(np.array([[1.0, -1.0]])).tolist() == [[1.0]]
    with pytest.raises(InfeasibleError):
        BatchProgram(costs, rows).solve(np.array([[1.0, -1.0], [1.0, -1.001]]))
    with pytest.raises(InfeasibleError):
        solve_boxed(costs, rows, np.array([1.0, -1.001]), np.full(1, 9.0))
    with pytest.raises(UnboundedError):
        BatchProgram(costs, rows[:1])
