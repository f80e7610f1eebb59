"""One dense program, with a few unknowns and a few hundred rows.

Pivoting takes a tenth of the time that SciPy needs to set such a program up.
"""

import numpy as np
from scipy.optimize import linprog

from TolChartWB.optimize.arrays import Array
from TolChartWB.optimize.errors import InfeasibleError, NoOptimumError, UnboundedError
from TolChartWB.optimize.pivoting import Basis

_FEASIBLE = 1e-12
_PIVOT = 1e-9
_STEPS_AN_UNKNOWN = 40
_TIGHT = {"primal_feasibility_tolerance": 1e-10, "dual_feasibility_tolerance": 1e-10}


def solve_boxed(costs: Array, rows: Array, limits: Array, box: Array) -> Array:
    """Minimise costs·x with rows·x ≤ limits and |x| ≤ box. Rows and limits are of order one.

    >>> solve_boxed(-np.array([2.0, 1.0]), np.ones((1, 2)), np.array([1.5]), np.ones(2)).tolist()
    [1.0, 0.5]
    """
    size = len(costs)
    matrix = np.concatenate([np.eye(size), -np.eye(size), rows])
    right = np.concatenate([box, box, limits])
    # The corner of the box that the costs point to is optimal until a row cuts it off.
    held = np.arange(size, dtype=np.int64) + size * (costs >= 0)
    basis, fresh = Basis.of(costs, matrix[held], held), True
    for _ in range(_STEPS_AN_UNKNOWN * size):
        # The box may be far, so x is worked out anew, and not carried along with its rounding.
        x: Array = right[held] @ basis.edges
        if fresh:
            x += (right[held] - matrix[held] @ x) @ basis.edges
        excess = matrix @ x - right
        excess[held] = 0.0
        entering = int(excess.argmax())
        if excess[entering] <= _FEASIBLE + 1e-15 * max(map(abs, x.tolist())):
            if not fresh:
                try:
                    basis, fresh = Basis.of(costs, matrix[held], held), True
                except np.linalg.LinAlgError:
                    break
                continue
            if basis.duals.min() >= -_PIVOT:
                return x
            break
        weights = basis.weights(matrix[entering])
        listed = weights.tolist()
        least = _PIVOT * max(map(abs, listed))
        if not max(listed) > least:
            break
        basis.exchange(entering, weights, weights > least)
        fresh = False
    return by_highs(costs, matrix, right)[0]


def by_highs(costs: Array, rows: Array, limits: Array) -> tuple[Array, Array]:
    """Take over where pivoting cycles, loses its precision or finds a row that cannot be met.

    Return x and the rows' dual values, or raise a `NoOptimumError`.
    """
    statuses = set()
    # Presolve can take an unbounded program for an infeasible one, and without it an old HiGHS
    # can fail to say which it is.
    for options in (_TIGHT, {"presolve": False}):
        found = linprog(costs, rows, limits, bounds=(None, None), options=options)
        if found.status == 0:
            return np.asarray(found.x, dtype=float), -np.asarray(found.ineqlin.marginals)
        statuses.add(found.status)
    if 3 in statuses:
        raise UnboundedError
    raise InfeasibleError if 2 in statuses else NoOptimumError(found.message)
