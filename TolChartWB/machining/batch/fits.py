"""Linear fits of many parts at once. Each row of an array is one part."""

import numpy as np
from scipy.optimize import linprog

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.metrology.evaluation.datum_fitting import Goal
from TolChartWB.tolerancing.vectors import Array

_SLACK = 1e-12
_PIVOTS = 500


def times(rows: Array, matrix: Array) -> Array:
    """Multiply without BLAS, whose rounding may depend on its number of threads."""
    return np.asarray(np.einsum("bk,km->bm", rows, np.ascontiguousarray(matrix)))


class Fit:
    """Deviations at n points, less the motions of the columns of `slopes`, (n, k)."""

    def __init__(self, slopes: Array, free_size: bool = False) -> None:
        self._slopes = slopes
        design = np.column_stack([slopes, np.ones(len(slopes))]) if free_size else slopes
        self._inverse = np.linalg.pinv(design, 1e-9)[: slopes.shape[1]].T
        self._programmes: dict[Goal, tuple[Array, _Programme]] = {}

    def solve(self, deviations: Array, goal: Goal | None = None) -> tuple[Array, Array]:
        """Return the motions and the deviations left, by least squares if there is no goal."""
        if not self._slopes.shape[1]:
            return deviations[:, :0], deviations
        steps = times(deviations, self._inverse)
        left = deviations - times(steps, self._slopes.T)
        if goal is None or np.ptp(left, axis=1).max() <= _SLACK:
            return steps, left
        if goal not in self._programmes:
            self._programmes[goal] = self._programme(goal)
        scale, programme = self._programmes[goal]
        bounds = left if goal == "outer" else -left if goal == "inner" else np.hstack([left, -left])
        more = times(programme.solve(bounds)[:, : scale.shape[1]], scale.T)
        return steps + more, left - times(more, self._slopes.T)

    def _programme(self, goal: Goal) -> tuple[Array, "_Programme"]:
        slopes, ones = self._slopes, np.ones((len(self._slopes), 1))
        if goal == "width":
            slopes = slopes - slopes.mean(axis=0)
        _, values, vt = np.linalg.svd(slopes / np.sqrt(len(slopes)), full_matrices=False)
        felt = values > 1e-7
        scale = vt[felt].T / values[felt]
        rows = np.hstack([slopes @ scale, ones]) if goal == "width" else slopes @ scale
        rows = rows if goal == "outer" else -rows if goal == "inner" else np.vstack([rows, -rows])
        return scale, _Programme(np.column_stack([rows, np.ones(len(rows))]))


class _Programme:
    """The least last unknown with rows @ y >= bounds, by the dual simplex method.

    The parts differ only in their bounds, so one basis is a feasible start for all.
    """

    def __init__(self, rows: Array) -> None:
        count = rows.shape[1]
        # A slight, uneven cost on the other unknowns breaks ties, so that no basis comes back.
        cost = np.append(1e-8 * np.sin(np.arange(1.0, count) ** 2), 1.0)
        uneven = np.sin(np.arange(1.0, len(rows) + 1) ** 2)
        start = linprog(cost, -rows, -uneven, bounds=(None, None), method="highs-ds")
        if not start.success:
            raise _unsettled()
        self._rows, self._cost = rows, cost
        self._basis = np.argsort(start.slack)[:count]
        if np.linalg.cond(rows[self._basis]) > 1e10:
            raise _unsettled()
        self._inverse: Array = np.linalg.inv(rows[self._basis]).astype(float)

    def solve(self, bounds: Array) -> Array:
        found = np.empty((len(bounds), len(self._cost)))
        parts = np.arange(len(bounds))
        inverse = np.tile(self._inverse, (len(bounds), 1, 1))
        y = times(bounds[:, self._basis], self._inverse.T)
        slack = _SLACK + 1e-9 * np.abs(bounds).max(axis=1)
        for _ in range(_PIVOTS):
            short = bounds - times(y, self._rows.T)
            entering = short.argmax(axis=1)
            gap = short[np.arange(len(y)), entering]
            going = gap > slack
            if not going.all():
                found[parts[~going]] = y[~going]
                if not going.any():
                    return found
                parts, y, inverse, bounds = parts[going], y[going], inverse[going], bounds[going]
                entering, gap, slack = entering[going], gap[going], slack[going]
            each = np.arange(len(y))
            shares = np.einsum("bi,bij->bj", self._rows[entering], inverse)
            weights = np.maximum(np.einsum("i,bij->bj", self._cost, inverse), 0.0)
            ratios = np.where(shares > 1e-7, weights / np.maximum(shares, 1e-7), np.inf)
            leaving = ratios.argmin(axis=1)
            column = inverse[each, :, leaving] / shares[each, leaving, None]
            y = y + gap[:, None] * column
            inverse -= column[:, :, None] * shares[:, None, :]
            inverse[each, :, leaving] = column
        raise _unsettled()


class AxisFit:
    """Both ends of an axis, two offsets each, brought near a true axis by `slopes`, (4, k)."""

    def __init__(self, slopes: Array) -> None:
        u, values, _ = np.linalg.svd(np.column_stack([slopes, np.zeros(4)]), full_matrices=False)
        basis = u[:, values > 1e-7]
        # In this basis, any weighting of the two ends has diagonal normal equations.
        shares, turn = np.linalg.eigh(basis[:2].T @ basis[:2])
        self._shares, self._basis = np.clip(shares, 0.0, 1.0), basis @ turn

    def radius(self, offsets: Array, tightest: bool) -> Array:
        """Return the further end's distance, after least squares or at its least."""
        first, second = (times(offsets[:, end], self._basis[end]) for end in np.s_[:2, 2:])
        weight = np.full((len(offsets), 1), 0.5)
        for halving in range(32 if tightest and len(self._shares) else 1):
            normal = weight * self._shares + (1 - weight) * (1 - self._shares)
            steps = (weight * first + (1 - weight) * second) / normal
            left = offsets - times(steps, self._basis.T)
            a, b = np.hypot(left[:, 0], left[:, 1]), np.hypot(left[:, 2], left[:, 3])
            if np.abs(a - b).max() <= _SLACK:
                break
            weight += np.sign(a - b)[:, None] * 0.25 / 2**halving
        return np.asarray(np.maximum(a, b))


def _unsettled() -> InputError:
    return InputError(tr("A fit of the simulated parts does not settle. Judge more points a face."))
