"""Solving a linear program with SciPy's HiGHS, or with CBC through PuLP."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy import optimize, sparse

from TolChartWB.base.translation import tr
from TolChartWB.optimize import pulp_bridge
from TolChartWB.optimize.arrays import Array
from TolChartWB.optimize.errors import InfeasibleError, NoOptimumError, UnboundedError
from TolChartWB.optimize.program import LinearProgram

Solver = Literal["scipy", "pulp"]

MOST_SECONDS = 120
"""For the search of an integer program."""
_FEASIBLE = 1e-10
"""HiGHS's default of 1e-7 would let a stack pass its limit by more than the analyses allow."""
_MOST_MISSES = 25
"""So many choices that just miss a limit are ruled out one by one."""
_CLEAR = 1e-5
"""A step that the searches can tell from none."""


@dataclass(frozen=True)
class Solution:
    """`duals` holds how fast the objective changes with each row's bound, where that is known."""

    values: Array
    objective: float
    duals: Array | None = None


def solve(program: LinearProgram, solver: Solver | None = None) -> Solution | None:
    """Return an optimum, or None if nothing is feasible.

    Unless a solver is named, an integer program goes to PuLP where it has a CBC that runs, and all
    else to SciPy. An unbounded program raises `UnboundedError`.
    """
    if not program.variables:
        feasible = max(program.row_lows, default=0) <= _FEASIBLE
        feasible &= min(program.row_highs, default=0) >= -_FEASIBLE
        return Solution(np.zeros(0), 0.0, np.zeros(len(program.rows))) if feasible else None
    if not any(program.integers):
        return _by_pulp(program) if solver == "pulp" else _by_linprog(program)
    return _by_search(program, solver)


def least_excess(program: LinearProgram, count: int, solver: Solver | None = None) -> Array:
    """Return by how much each of the first `count` rows must give, for the least total."""
    elastic, owners = _elastic(program, count)
    solution = solve(elastic, solver)
    if solution is None:
        raise InfeasibleError
    excess = np.zeros(count)
    np.add.at(excess, np.array(owners, int), solution.values[len(program.variables) :])
    return excess


def _elastic(program: LinearProgram, count: int) -> tuple[LinearProgram, list[int]]:
    """Return the program of least excess, and the row of each variable that it adds."""
    elastic = LinearProgram(program.name)
    for name, low, high, integer in zip(
        program.variables, program.lows, program.highs, program.integers, strict=True
    ):
        elastic.add_variable(name, low, high, integer=integer)
    owners = []
    for row, name in enumerate(program.rows):
        variables, factors = program.terms(row)
        low, high = program.row_lows[row], program.row_highs[row]
        for bound, way in ((low, 1.0), (high, -1.0)):
            if row < count and math.isfinite(bound):
                variables.append(elastic.add_variable(f"excess {name}", cost=1.0))
                factors.append(way)
                owners.append(row)
        elastic.add_row(name, variables, factors, low, high)
    return elastic, owners


def _by_search(program: LinearProgram, solver: Solver | None) -> Solution | None:
    """Both searches are good to about seven digits, so only their integers are kept.

    Integers that then miss a limit are ruled out, and the search goes on among the others.
    """
    sense, best, misses = -1.0 if program.maximize else 1.0, None, 0
    waiting = [program]
    while waiting:
        branch = waiting.pop()
        rough = _search(branch, solver)
        if rough is None or (best and sense * rough.objective >= sense * best.objective):
            continue
        whole, settled = np.round(rough.values), program.copy()
        for index in np.flatnonzero(program.integers):
            settled.lows[index] = settled.highs[index] = float(whole[index])
        if found := _by_linprog(settled):
            best = min(best or found, found, key=lambda each: sense * each.objective)
            continue
        misses += 1
        if misses > 4 * _MOST_MISSES:
            raise NoOptimumError(_too_close())
        slopes = _excess_slopes(settled)
        if misses <= _MOST_MISSES:
            waiting += _better_choices(branch, whole, slopes)
        elif slopes.any():
            # Very many choices miss alike, so all that are no clear step better go at once.
            clear, moving = branch.copy(), np.flatnonzero(slopes)
            most = float(slopes @ whole - _CLEAR * abs(slopes).sum())
            clear.add_row("clear", moving.tolist(), slopes[moving], high=most)
            waiting.append(clear)
    if best is None and misses > _MOST_MISSES:
        raise NoOptimumError(_too_close())
    return best


def _excess_slopes(settled: LinearProgram) -> Array:
    """Return how fast the least excess grows with each integer, the steepest being 1."""
    least = _by_linprog(_elastic(settled, len(settled.rows))[0])
    if least is None or least.duals is None or not least.duals.any():
        raise NoOptimumError(_too_close())
    slopes = np.where(settled.integers, -(settled.matrix().T @ least.duals), 0.0)
    slopes[abs(slopes) < 1e-12] = 0.0
    return slopes / (abs(slopes).max() or 1.0)


def _better_choices(program: LinearProgram, whole: Array, slopes: Array) -> list[LinearProgram]:
    """Return programs that together hold every choice in which some integer has gone downhill.

    The least excess is convex in the integers, so no other choice can have less of it.
    """
    branches, at_bounds, ways = [], [], -np.sign(slopes)
    for index in np.flatnonzero(slopes).tolist():
        low, high, way = program.lows[index], program.highs[index], ways[index]
        if not low <= whole[index] + way <= high:
            continue
        if low <= whole[index] - way <= high:
            branches.append(branch := program.copy())
            (branch.lows if way > 0 else branch.highs)[index] = float(whole[index] + way)
        else:
            at_bounds.append(index)
    if at_bounds:  # These can move only one way, so one row does for them all.
        branches.append(branch := program.copy())
        moved = float(ways[at_bounds] @ whole[at_bounds]) + 1
        branch.add_row("another choice", at_bounds, ways[at_bounds], low=moved)
    return branches


def _search(program: LinearProgram, solver: Solver | None) -> Solution | None:
    if solver is None and pulp_bridge.has_cbc():
        try:
            return _by_pulp(program)
        except pulp_bridge.CbcError:
            return _by_milp(program)
    return _by_pulp(program) if solver == "pulp" else _by_milp(program)


def _by_linprog(program: LinearProgram) -> Solution | None:
    matrix, sense = program.matrix(), -1.0 if program.maximize else 1.0
    lows, highs = np.array(program.row_lows, float), np.array(program.row_highs, float)
    upper, lower = np.isfinite(highs), np.isfinite(lows)
    if lower.any() or not upper.all():
        matrix = sparse.vstack([matrix[upper], -matrix[lower]], format="csr")
    bounds = np.column_stack([program.lows, program.highs]).astype(float)
    found = optimize.linprog(
        sense * np.array(program.costs, float),
        A_ub=matrix,
        b_ub=np.concatenate([highs[upper], -lows[lower]]),
        bounds=bounds,
        method="highs",
        options={"primal_feasibility_tolerance": _FEASIBLE},
    )
    if not _solved(found):
        return None
    duals, split = np.zeros(len(program.rows)), int(upper.sum())
    duals[upper] += sense * found.ineqlin.marginals[:split]
    duals[lower] -= sense * found.ineqlin.marginals[split:]
    return _solution(program, np.clip(found.x, bounds[:, 0], bounds[:, 1]), duals)


def _by_milp(program: LinearProgram) -> Solution | None:
    rows = optimize.LinearConstraint(program.matrix(), program.row_lows, program.row_highs)
    found = optimize.milp(
        (-1.0 if program.maximize else 1.0) * np.array(program.costs, float),
        constraints=rows if program.rows else None,
        integrality=np.array(program.integers, int),
        bounds=optimize.Bounds(program.lows, program.highs),
        options={"time_limit": MOST_SECONDS, "mip_rel_gap": 0.0},
    )
    return _solution(program, found.x) if _solved(found) else None


def _by_pulp(program: LinearProgram) -> Solution | None:
    status, values = pulp_bridge.run_cbc(program, MOST_SECONDS)
    if status == "unknown":  # The newest CBC says so of some programs that are infeasible.
        return _by_milp(program)
    if status == "infeasible":
        return None
    if status != "optimal":
        raise UnboundedError() if status == "unbounded" else NoOptimumError(_out_of_time())
    return _solution(program, values)


def _solved(found: optimize.OptimizeResult) -> bool:
    if found.status in (0, 2):
        return bool(found.status == 0)
    if found.status == 3:
        raise UnboundedError
    raise NoOptimumError(_out_of_time() if found.status == 1 else found.message)


def _too_close() -> str:
    return tr("a limit is too close to call. Change it by a micrometre")


def _out_of_time() -> str:
    return tr("none was proved best in {seconds} s. Lock some tolerances", seconds=MOST_SECONDS)


def _solution(program: LinearProgram, values: Array, duals: Array | None = None) -> Solution:
    return Solution(values, float(np.dot(program.costs, values)), duals)
