"""Fits of a nominal feature to its points, by only the motions that earlier datums leave open.

Where several placements fit alike, as on a face that rocks, each step is the shortest that serves.
A linear programme would pick any corner of them, and tilt the datum with it.
"""

from typing import Literal

import numpy as np
from numpy.typing import NDArray

from TolChartWB.base.translation import tr
from TolChartWB.metrology.evaluation.surfaces import (
    Gauges,
    MeasuredFeature,
    Placement,
    UndecidedError,
)
from TolChartWB.optimize.nonnegative import nonnegative
from TolChartWB.tolerancing.arrays import chunks
from TolChartWB.tolerancing.vectors import Array

Goal = Literal["width", "largest", "outer", "inner"]
"""What is made least: the deviations' range, their size, the highest, or the lowest's depth."""

Measured = MeasuredFeature | Gauges
_WORKING_SET = 200
_STEPS = 200
_RANK_SLACK = 1e-12
_LEAST_DRAG = 1e-3


def least_squares(measured: Measured, start: Placement, offset: bool = False) -> Placement:
    """Minimise the squared deviations; with an `offset`, about their mean, which frees a size."""
    if not start.twists.shape[1]:
        return start
    placement, noise = start, _noise(measured)
    for _ in range(_STEPS):
        normal, gradient, _, _ = _moments(measured, placement, offset)
        scale = _whitening(normal)
        step = -scale.T @ gradient
        placement = placement.moved(start.twists @ scale @ step)
        if np.linalg.norm(step) < 100 * noise:
            return placement
    raise _unsettled()


def is_determined(measured: Measured, placement: Placement, offset: bool) -> bool:
    """Tell whether the points feel every open twist."""
    count = placement.twists.shape[1]
    return not count or _whitening(_moments(measured, placement, offset)[0]).shape[1] == count


def minimax(measured: Measured, start: Placement, goal: Goal) -> Placement:
    """Reach a goal from a least-squares start, on a working set that gains the worst points."""
    if not start.twists.shape[1]:
        return start
    placement, rows, noise = start, _spread(len(measured)), _noise(measured)
    if len(rows) == len(measured):
        return _descend(measured, start, goal, noise)
    deviations = measured.deviations(start)
    for _ in range(_STEPS):
        rows = np.union1d(rows, _extremes(deviations))
        placement = _descend(measured.take(rows), placement, goal, noise)
        deviations = measured.deviations(placement)
        if score(deviations, goal) <= score(deviations[rows], goal) + noise:
            return placement
    raise _unsettled()


def constrained_least_squares(surface: MeasuredFeature, start: Placement) -> Placement:
    """Minimise the squared gaps to a surface of free size that no point passes through."""
    if not start.twists.shape[1]:
        return start
    placement, rows, noise = start, _spread(len(surface)), _noise(surface)
    for _ in range(_STEPS):
        rows = np.union1d(rows, _extremes(surface.deviations(placement)))
        normal, gradient, mean_slopes, mean = _moments(surface, placement, True)
        scale = _whitening(normal)
        loose = -scale.T @ gradient
        deviations, slopes = surface.take(rows).linearise(placement)
        slopes = (slopes - mean_slopes) @ scale
        # The sum of squares is that of the step from the plain fit, and of the surface's lift.
        heights = deviations - mean + slopes @ loose
        step = loose + _shortest(np.column_stack([-slopes, np.ones(len(rows))]), heights)[:-1]
        placement = placement.moved(start.twists @ scale @ step)
        if np.linalg.norm(step) < 100 * noise:
            return placement
    raise _unsettled()


def score(deviations: Array, goal: Goal) -> float:
    high, depth = float(deviations.max()), -float(deviations.min())
    scores = {"width": high + depth, "largest": max(high, depth), "outer": high, "inner": depth}
    return scores[goal]


def _descend(measured: Measured, placement: Placement, goal: Goal, noise: float) -> Placement:
    drag = _LEAST_DRAG
    deviations, slopes = measured.linearise(placement)
    for _ in range(_STEPS):
        if goal == "width":
            slopes = slopes - slopes.mean(axis=0)
        scale = _whitening(slopes.T @ slopes / len(slopes))
        step = scale @ _step(deviations, slopes @ scale, goal, drag, noise)
        now = score(deviations, goal)
        promised = now - score(deviations + slopes @ step, goal)
        if promised <= noise:
            break
        trial = placement.moved(placement.twists @ step)
        found = measured.linearise(trial)
        gained = now - score(found[0], goal)
        if gained > 0:
            placement, (deviations, slopes) = trial, found
        drag = max(drag / 2, _LEAST_DRAG) if gained > promised / 2 else drag * 4
    return placement


def _step(deviations: Array, slopes: Array, goal: Goal, drag: float, noise: float) -> Array:
    """Solve the linear goal, with a slight drag on the length of the step."""
    count = slopes.shape[1]
    reach = 10 * max(float(np.ptp(deviations)), score(deviations, "largest") / 1000, noise)
    if goal == "width":
        deviations = deviations - (deviations.max() + deviations.min()) / 2
        slopes = np.column_stack([slopes, np.ones(len(slopes))])
    if goal == "inner":
        deviations, slopes = -deviations, -slopes
    elif goal != "outer":
        deviations, slopes = np.hstack([deviations, -deviations]), np.vstack([slopes, -slopes])
    rows = np.column_stack([-slopes / drag, np.ones(len(slopes))])
    return _shortest(rows, deviations - deviations.max() + reach)[:count] / drag


def _shortest(rows: Array, bounds: Array) -> Array:
    """Return the shortest y with rows @ y >= bounds, by Lawson and Hanson's least distance."""
    if not bounds.max() > 0:
        return np.zeros(rows.shape[1])
    target = np.eye(rows.shape[1] + 1)[-1]
    try:
        weights = nonnegative(np.vstack([rows.T, bounds / bounds.max()]), target)
    except (RuntimeError, np.linalg.LinAlgError):
        raise _unsettled() from None
    touching = weights > 0
    return np.asarray(np.linalg.lstsq(rows[touching], bounds[touching], rcond=1e-13)[0])


def _moments(
    measured: Measured, placement: Placement, offset: bool
) -> tuple[Array, Array, Array, float]:
    """Return the normal equations a point, then the mean slopes and the mean deviation."""
    sums = np.zeros((placement.twists.shape[1] + 2,) * 2)
    for rows in chunks(len(measured)):
        deviations, slopes = measured.take(rows).linearise(placement)
        columns = np.column_stack([slopes, deviations, np.ones(len(slopes))])
        sums += columns.T @ columns / len(measured)
    means = sums[-1]
    if offset:
        sums = sums - np.outer(means, means)
    return sums[:-2, :-2], sums[:-2, -2], means[:-2], float(means[-2])


def _whitening(normal: Array) -> Array:
    """Return steps that each move the points by 1 mm rms. Those that move none are left out."""
    values, vectors = np.linalg.eigh(normal)
    felt = values > _RANK_SLACK * max(1.0, values.max())
    return np.asarray(vectors[:, felt] / np.sqrt(values[felt]))


def _spread(count: int) -> NDArray[np.intp]:
    return np.linspace(0, count - 1, min(count, _WORKING_SET)).round().astype(np.intp)


def _extremes(deviations: Array) -> NDArray[np.intp]:
    """Return the highest and the lowest point of each of several runs of points."""
    size = -(-len(deviations) // 32)
    starts = range(0, len(deviations), size)
    picks = (np.argmin, np.argmax)
    return np.array([s + pick(deviations[s : s + size]) for s in starts for pick in picks])


def _noise(measured: Measured) -> float:
    """Return the length that rounding hides at these coordinates."""
    return max(1e-12, 2e-15 * float(np.abs(measured.points[0]).max()))


def _unsettled() -> UndecidedError:
    return UndecidedError(tr("The fit does not settle. Check that the points lie on this feature."))
