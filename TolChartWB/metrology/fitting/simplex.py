"""A dense dual simplex, for linear programs with a few unknowns and a few hundred rows.

It takes a tenth of the time that SciPy needs to set such a program up.
"""

import numpy as np
from scipy.optimize import linprog

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.vectors import Array

_FEASIBLE = 1e-12
_PIVOT = 1e-9
_STEPS_AN_UNKNOWN = 40


def solve_boxed(cost: Array, rows: Array, limits: Array, box: Array) -> Array:
    """Minimise cost·x with rows·x ≤ limits and |x| ≤ box. Rows and limits are of order one."""
    size = len(cost)
    matrix = np.concatenate([np.eye(size), -np.eye(size), rows])
    right = np.concatenate([box, box, limits])
    # The corner of the box that the cost points to is optimal until a row cuts it off.
    basis = np.arange(size) + size * (cost >= 0)
    inverse, fresh = matrix[basis].T.copy(), True
    for _ in range(_STEPS_AN_UNKNOWN * size):
        x: Array = inverse @ right[basis]
        if fresh:
            x += inverse @ (right[basis] - matrix[basis] @ x)
        excess = matrix @ x - right
        excess[basis] = 0.0
        entering = int(excess.argmax())
        if excess[entering] <= _FEASIBLE + 1e-15 * max(map(abs, x.tolist())):
            if not fresh:
                inverse, fresh = np.linalg.pinv(matrix[basis], 1e-15), True
                continue
            if (cost @ inverse).max() <= _PIVOT:
                return x
            break
        weights = matrix[entering] @ inverse
        leaving = _leaving(weights.tolist(), (-cost @ inverse).tolist())
        if leaving is None:
            break
        column = inverse[:, leaving] / weights[leaving]
        inverse -= column[:, None] * weights
        inverse[:, leaving], basis[leaving], fresh = column, entering, False
    return _by_scipy(cost, rows, limits, box)


def _leaving(weights: list[float], duals: list[float]) -> int | None:
    """Harris's ratio test: of the rows that nearly tie, take the one with the largest pivot."""
    least = _PIVOT * max(map(abs, weights))
    rows = [(w, max(duals[i], 0.0), i) for i, w in enumerate(weights) if w > least]
    if not rows:
        return None
    step = min((dual + 1e-14) / weight for weight, dual, _ in rows)
    return max(row for row in rows if row[1] <= step * row[0])[2]


def _by_scipy(cost: Array, rows: Array, limits: Array, box: Array) -> Array:
    """Take over where degenerate rows make the simplex cycle or lose its precision."""
    tight = {"primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10}
    for options in (tight, {}):
        found = linprog(cost, rows, limits, bounds=np.column_stack([-box, box]), options=options)
        if found.status == 0:
            return np.asarray(found.x, dtype=float)
    raise InputError(tr("The points do not fix a zone. Measure more of the feature."))
