"""Non-negative least squares that is checked: SciPy 1.15 can stop short of the optimum."""

import contextlib

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import nnls

from TolChartWB.optimize.arrays import Array

_SLACK = 1e-13
_STEPS = 500


def nonnegative(matrix: Array, target: Array) -> Array:
    """Return the x >= 0 that brings matrix @ x nearest to a target of unit length."""
    lengths = np.maximum(np.linalg.norm(matrix, axis=0), 1e-300)
    with contextlib.suppress(RuntimeError, np.linalg.LinAlgError):
        found: Array = nnls(matrix, target, maxiter=10_000)[0]
        pull = (target - matrix @ found) @ matrix / lengths
        if np.where(found > 0, np.abs(pull), pull).max() <= _SLACK * (1 + found @ lengths):
            return found
    return np.asarray(lawson_hanson(matrix / lengths, target) / lengths)


def lawson_hanson(matrix: Array, target: Array) -> Array:
    """Solve it by active sets, for columns of unit length."""
    found, barred = np.zeros(matrix.shape[1]), np.zeros(matrix.shape[1], bool)
    for _ in range(_STEPS):
        used = found > 0
        pull = np.where(used | barred, 0.0, (target - matrix @ found) @ matrix)
        entering = int(pull.argmax())
        if pull[entering] <= 1e-15 * (1 + found.sum()):
            return found
        used[entering] = True
        trial = _free(matrix, target, used)
        if trial[entering] <= 0:  # Only rounding pulled on it.
            barred[entering] = True
            continue
        barred[:] = False
        while (blocked := np.flatnonzero(used & (trial <= 0))).size:
            fractions = found[blocked] / (found[blocked] - trial[blocked])
            found = found + fractions.min() * (trial - found)
            found[blocked[fractions.argmin()]] = 0.0
            used = found > 0
            trial = _free(matrix, target, used)
        found = trial
    raise RuntimeError("non-negative least squares does not settle")


def _free(matrix: Array, target: Array, used: NDArray[np.bool_]) -> Array:
    found = np.zeros(matrix.shape[1])
    found[used] = np.linalg.lstsq(matrix[:, used], target, rcond=None)[0]
    return found
