"""The widest tolerances that keep every stack within its limit."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from TolChartWB.base import progress
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.optimize.arrays import Array
from TolChartWB.optimize.errors import NoOptimumError
from TolChartWB.optimize.program import LinearProgram
from TolChartWB.optimize.solvers import Solver, least_excess, solve

Objective = Literal["sum", "even"]


@dataclass(frozen=True)
class ToleranceRange:
    """One whose `low` equals its `high` is locked. An even spread needs a finite `high`."""

    name: str
    low: float
    high: float = math.inf
    weight: float = 1.0


@dataclass(frozen=True)
class StackLimit:
    """The tolerances `links`, each times its factor (1 unless given), add up to at most `limit`."""

    name: str
    links: Sequence[int]
    limit: float
    factors: Sequence[float] | None = None


@dataclass(frozen=True)
class Budget:
    """The two tolerances of each pair in `equal` must come out the same."""

    name: str
    tolerances: Sequence[ToleranceRange]
    limits: Sequence[StackLimit]
    equal: Sequence[tuple[int, int]] = ()


@dataclass(frozen=True)
class BudgetAllocation:
    """Either `values`, or `conflicts`: the least excess of each limit that cannot be met.

    A conflict's key counts through the budget's limits, and then through its equal pairs.
    """

    values: tuple[float, ...] = ()
    conflicts: dict[int, float] = field(default_factory=dict)


def allocate(
    budget: Budget, aim: Objective = "sum", solver: Solver | None = None
) -> BudgetAllocation:
    """Find the greatest weighted sum, or the most even fractions of the ranges.

    An even spread makes the least fraction as great as it can be, then the next least, and so on.
    It ignores the weights, and always uses SciPy.

    >>> tolerances = [ToleranceRange("a", 0.0, 0.5), ToleranceRange("b", 0.0, 1.5)]
    >>> allocate(Budget("Gap", tolerances, [StackLimit("gap", [0, 1], 1.0)]), "even").values
    (0.25, 0.75)
    """

    def widest(program: LinearProgram) -> Array | None:
        if aim == "even":
            return _even(program)
        solution = solve(program, solver)
        return None if solution is None else solution.values

    program = allocation_program(budget)
    return within_limits(program, len(program.rows), widest)


def allocation_program(budget: Budget, aim: Objective = "sum") -> LinearProgram:
    """Variables and rows begin as the budget lists them. An even spread gives its first stage."""
    program = LinearProgram(budget.name, maximize=True)
    for tolerance in budget.tolerances:
        weight = tolerance.weight if tolerance.high > tolerance.low else 0.0
        program.add_variable(tolerance.name, tolerance.low, tolerance.high, weight)
    for limit in budget.limits:
        program.add_row(limit.name, limit.links, limit.factors, high=limit.limit)
    for first, second in budget.equal:
        name = f"{program.variables[first]} equals {program.variables[second]}"
        program.add_row(name, [first, second], [1.0, -1.0], 0.0, 0.0)
    return program if aim == "sum" else _least_fraction(program, program.lows, _open(program))


def within_limits(
    program: LinearProgram,
    count: int,
    method: Callable[[LinearProgram], Array | None],
    solver: Solver | None = None,
) -> BudgetAllocation:
    """Run a method on a program whose first `count` rows are limits, or name their conflicts."""
    values = method(program)
    if values is None:
        excess = least_excess(program, count, solver)
        if conflicts := {int(row): float(excess[row]) for row in np.flatnonzero(excess > SLACK)}:
            return BudgetAllocation(conflicts=conflicts)
        # A stack within rounding of its limit passes.
        eased = program.copy()
        for row in np.flatnonzero(excess):
            eased.row_lows[row] -= excess[row]
            eased.row_highs[row] += excess[row]
        values = method(eased)
    if values is None:
        raise NoOptimumError(tr("a limit is too close to call. Change it by a micrometre"))
    return BudgetAllocation(tuple(values.tolist()))


def round_down(budget: Budget, values: Sequence[float], step: float) -> tuple[float, ...]:
    """Round an allocation down to multiples of `step`, so that it still meets the budget.

    A tolerance stops at its `low`. One that a limit needs as wide as it is stays unrounded.
    """
    program = allocation_program(budget)
    exact, matrix = np.array(values, float), program.matrix()
    rounded = np.round(np.floor((exact + 1e-12) / step) * step, 12)
    rounded = np.clip(rounded, program.lows, program.highs)
    while True:
        stacks = matrix @ rounded
        over = stacks > np.array(program.row_highs) + SLACK
        under = stacks < np.array(program.row_lows) - SLACK
        needed = np.concatenate([(matrix[over] < 0).indices, (matrix[under] > 0).indices])
        if (rounded[needed] == exact[needed]).all():
            return tuple(rounded.tolist())
        rounded[needed] = exact[needed]


def _open(program: LinearProgram) -> list[int]:
    if not np.isfinite(program.highs).all():
        raise ValueError("an even spread needs an upper bound on every tolerance")
    return [int(index) for index in np.flatnonzero(np.greater(program.highs, program.lows))]


def _even(program: LinearProgram) -> Array | None:
    rising, matrix = _open(program), program.matrix()
    if (matrix.data < 0).any() or np.isfinite(program.row_lows).any():
        return _even_by_stages(program, rising)
    # Where widening never helps a limit, all rise together, and each limit reached stops its own.
    values = np.array(program.lows, float)
    speeds = np.array(program.highs, float) - values
    room = np.array(program.row_highs, float) - matrix @ values
    if (room < -SLACK).any():
        return None
    fraction = 0.0
    while fraction < 1 and speeds.any():
        rates = matrix @ speeds
        reach = np.divide(room.clip(0), rates, out=np.full(len(room), np.inf), where=rates > 0)
        rise = min(float(reach.min(initial=np.inf)), 1 - fraction)
        fraction = 1.0 if rise == 1 - fraction else fraction + rise
        values += rise * speeds
        room -= rise * rates
        speeds[(matrix[reach <= rise] > 0).indices] = 0.0
    return np.asarray(np.minimum(values, program.highs))


def _even_by_stages(program: LinearProgram, rising: list[int]) -> Array | None:
    """Raise the least fraction, hold the tolerances that bind it, and go again with the rest."""
    held, total, values = program.copy(), len(rising), None
    while True:
        solution = solve(_least_fraction(held, program.lows, rising))
        if solution is None:
            return values
        assert solution.duals is not None
        values, duals = solution.values[:-1], np.abs(solution.duals[len(program.rows) :])
        if not rising or solution.values[-1] >= 1 - 1e-12:
            return values
        binding = duals > 1e-7 * duals.max() if duals.any() else duals == 0
        for index in np.array(rising)[binding]:
            held.lows[index] = float(values[index])
        rising = [index for index, bound in zip(rising, binding, strict=True) if not bound]
        progress.step(tr("Spreading the tolerances"), total - len(rising), total)


def _least_fraction(
    program: LinearProgram, lows: Sequence[float], rising: list[int]
) -> LinearProgram:
    stage = program.copy()
    stage.costs = [0.0] * len(stage.costs)
    fraction = stage.add_variable("least fraction", high=1.0, cost=1.0)
    for index in rising:
        width = program.highs[index] - lows[index]
        name = f"fraction of {program.variables[index]}"
        stage.add_row(name, [index, fraction], [1.0, -width], low=lows[index])
    return stage
