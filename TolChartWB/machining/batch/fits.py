"""Linear fits of many parts at once. Each row of an array is one part."""

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.metrology.evaluation.datum_fitting import Goal
from TolChartWB.optimize.arrays import times
from TolChartWB.optimize.batch import BatchProgram
from TolChartWB.optimize.errors import NoOptimumError
from TolChartWB.tolerancing.vectors import Array

_SLACK = 1e-12


class BatchFit:
    """Deviations at n points, less the motions of the columns of `slopes`, (n, k)."""

    def __init__(self, slopes: Array, free_size: bool = False) -> None:
        self._slopes = slopes
        design = np.column_stack([slopes, np.ones(len(slopes))]) if free_size else slopes
        self._inverse = np.linalg.pinv(design, 1e-9)[: slopes.shape[1]].T
        self._programs: dict[Goal, tuple[Array, BatchProgram]] = {}

    def solve(self, deviations: Array, goal: Goal | None = None) -> tuple[Array, Array]:
        """Return the motions and the deviations left, by least squares if there is no goal."""
        if not self._slopes.shape[1]:
            return deviations[:, :0], deviations
        steps = times(deviations, self._inverse)
        left = deviations - times(steps, self._slopes.T)
        if goal is None or np.ptp(left, axis=1).max() <= _SLACK:
            return steps, left
        limits = -left if goal == "outer" else left if goal == "inner" else np.hstack([-left, left])
        try:
            if goal not in self._programs:
                self._programs[goal] = self._program(goal)
            scale, program = self._programs[goal]
            more = times(program.solve(limits)[:, : scale.shape[1]], scale.T)
        except NoOptimumError:
            raise InputError(
                tr("A fit of the simulated parts does not settle. Judge more points a face.")
            ) from None
        return steps + more, left - times(more, self._slopes.T)

    def _program(self, goal: Goal) -> tuple[Array, BatchProgram]:
        slopes, ones = self._slopes, np.ones((len(self._slopes), 1))
        if goal == "width":
            slopes = slopes - slopes.mean(axis=0)
        _, values, vt = np.linalg.svd(slopes / np.sqrt(len(slopes)), full_matrices=False)
        felt = values > 1e-7
        scale = vt[felt].T / values[felt]
        rows = np.hstack([slopes @ scale, ones]) if goal == "width" else slopes @ scale
        rows = rows if goal == "outer" else -rows if goal == "inner" else np.vstack([rows, -rows])
        # A slight, uneven cost on the other unknowns breaks ties, so that no basis comes back.
        costs = np.append(1e-8 * np.sin(np.arange(1.0, rows.shape[1] + 1) ** 2), 1.0)
        return scale, BatchProgram(costs, -np.column_stack([rows, np.ones(len(rows))]))


class AxisFit:
    """Both ends of an axis, two offsets each, brought near a true axis by `slopes`, (4, k)."""

    def __init__(self, slopes: Array) -> None:
        u, values, _ = np.linalg.svd(np.column_stack([slopes, np.zeros(4)]), full_matrices=False)
        basis = u[:, values > 1e-7]
        # In this basis, any weighting of the two ends has diagonal normal equations.
        weights, turn = np.linalg.eigh(basis[:2].T @ basis[:2])
        self._weights, self._basis = np.clip(weights, 0.0, 1.0), basis @ turn

    def radius(self, offsets: Array, tightest: bool) -> Array:
        """Return the further end's distance, after least squares or at its least."""
        first, second = (times(offsets[:, end], self._basis[end]) for end in np.s_[:2, 2:])
        weight = np.full((len(offsets), 1), 0.5)
        for halving in range(32 if tightest and len(self._weights) else 1):
            normal = weight * self._weights + (1 - weight) * (1 - self._weights)
            steps = (weight * first + (1 - weight) * second) / normal
            left = offsets - times(steps, self._basis.T)
            a, b = np.hypot(left[:, 0], left[:, 1]), np.hypot(left[:, 2], left[:, 3])
            if np.abs(a - b).max() <= _SLACK:
                break
            weight += np.sign(a - b)[:, None] * 0.25 / 2**halving
        return np.asarray(np.maximum(a, b))
