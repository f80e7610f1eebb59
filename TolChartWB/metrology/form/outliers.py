"""A lone cloud's points, checked and rid of their outliers."""

from collections.abc import Callable

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.metrology.form.shapes import FORMS, ROUND
from TolChartWB.metrology.outliers import inliers
from TolChartWB.metrology.study import MAX_POINTS, Cloud
from TolChartWB.optimize.arrays import spread_sample
from TolChartWB.tolerancing.features.fitting.circles import MANY
from TolChartWB.tolerancing.features.fitting.least_squares import BestFit, heights, radii
from TolChartWB.tolerancing.features.fitting.points import (
    FEWEST,
    Shape,
    as_points,
    frame_about,
    spread_of,
)
from TolChartWB.tolerancing.vectors import Array


def screened(cloud: Cloud, shape: Shape, sigma: float, notes: list[str]) -> tuple[Array, Array]:
    """Return all the cloud's points, and those that are no outliers."""
    try:
        every = as_points(cloud.points)
        if len(every) > MAX_POINTS:
            raise InputError(
                tr("There are more than {most} points. Thin the cloud.", most=f"{MAX_POINTS:,}")
            )
        spread_of(every, shape)
        kept = _without_outliers(every, shape, sigma) if sigma else every
    except InputError as error:
        raise InputError(tr("{name}: {reason}", name=cloud.name, reason=error)) from error
    if sigma:
        notes.append(
            tr(
                "{name}: {dropped} of {count} points were dropped as outliers, beyond {sigma} "
                "robust standard deviations.",
                name=cloud.name,
                dropped=len(every) - len(kept),
                count=len(every),
                sigma=f"{sigma:g}",
            )
        )
    return every, kept


def _without_outliers(points: Array, shape: Shape, sigma: float) -> Array:
    """Refit without the outliers until they stay the same, as they pull the first fit to them."""
    fitter = FORMS[shape][1]
    fit = fitter(points)
    if len(points) >= MANY:
        some = points[spread_sample(len(points), 2000)]
        for _ in range(3):
            sizes = sum(np.abs(each - np.median(each)) for each in _residuals(some, shape, fit))
            fit = _refit(fitter, some[sizes <= np.quantile(sizes, 0.8)]) or fit
    kept = np.ones(len(points), dtype=bool)
    for _ in range(6):
        found = np.logical_and.reduce([inliers(r, sigma) for r in _residuals(points, shape, fit)])
        if (found == kept).all() or found.sum() <= FEWEST[shape]:
            break
        refitted = _refit(fitter, points[found])
        if refitted is None:
            break
        kept, fit = found, refitted
    return points if kept.all() else points[kept]


def _refit(fitter: Callable[[Array], BestFit], points: Array) -> BestFit | None:
    """Return None where the points left no longer fix the shape, so the others were needed."""
    try:
        return fitter(points)
    except InputError:
        return None


def _residuals(points: Array, shape: Shape, fit: BestFit) -> list[Array]:
    if shape in ROUND:
        return [radii(points, fit.point, fit.direction)]
    normals = [fit.direction] if shape == "plane" else frame_about(fit.direction)[:2]
    return [heights(points, fit.point, normal) for normal in normals]
