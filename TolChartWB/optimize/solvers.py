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
    rough = _search(program, solver)
    if rough is None:
        return None
    # Both searches are good to about seven digits, so only their integers are kept.
    settled = program.copy()
    for index in np.flatnonzero(program.integers):
        settled.lows[index] = settled.highs[index] = float(round(rough.values[index]))
    return _by_linprog(settled)


def least_excess(program: LinearProgram, count: int, solver: Solver | None = None) -> Array:
    """Return by how much each of the first `count` rows must give, for the least total."""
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
    solution = solve(elastic, solver)
    if solution is None:
        raise InfeasibleError
    excess = np.zeros(count)
    np.add.at(excess, np.array(owners, int), solution.values[len(program.variables) :])
    return excess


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


def _out_of_time() -> str:
    return tr("none was proved best in {seconds} s. Lock some tolerances", seconds=MOST_SECONDS)


def _solution(program: LinearProgram, values: Array, duals: Array | None = None) -> Solution:
    return Solution(values, float(np.dot(program.costs, values)), duals)
