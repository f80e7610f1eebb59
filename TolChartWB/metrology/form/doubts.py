"""Where a lone cloud's points fix its shape poorly, or are of another shape."""

import math
from collections.abc import Iterator

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.metrology.fitting.round_zones import covered_arc
from TolChartWB.metrology.form.shapes import ROUND
from TolChartWB.metrology.result import Doubt
from TolChartWB.optimize.arrays import spread_sample
from TolChartWB.tolerancing.features.fitting.circles import MANY, is_ambiguous
from TolChartWB.tolerancing.features.fitting.least_squares import BestFit, heights
from TolChartWB.tolerancing.features.fitting.points import FEWEST, Shape, frame_about, spread_of
from TolChartWB.tolerancing.vectors import Array

_SHORT_ARC = math.radians(120)
_UNCURVED = 2000
"""A diameter of this many times the points' spread is an arc of a fifth of a degree."""
_MISSHAPEN = 0.1
"""A form error of this fraction of the feature's size is another shape, not an error."""


def inconclusive(shape: Shape, points: Array, fit: BestFit) -> tuple[Doubt, str] | None:
    """Return why the points could pass a bad feature, if they could."""
    if len(points) < MANY and len(np.unique(points, axis=0)) <= FEWEST[shape]:
        return "few", tr(
            "So few points always fit exactly, and say nothing of the form. Measure more."
        )
    if fit.diameter is None:
        return None
    spread = spread_of(points, shape)
    if fit.diameter > _UNCURVED * spread.sizes[0]:
        return "uncurved", tr("The points hardly curve, so they fix no diameter. Check the shape.")
    if shape == "cylinder" and is_ambiguous(spread):
        return "two_axes", tr(
            "Cylinders on different axes fit these few points about as well. Measure more."
        )
    return None


def doubts(shape: Shape, points: Array, fit: BestFit, width: float) -> Iterator[tuple[Doubt, str]]:
    """Say where the points are plainly not of the shape, or fix it poorly."""
    extents = spread_of(points, shape).sizes * math.sqrt(12)
    radius = (fit.diameter or 0.0) / 2
    size = {"plane": extents[1], "line": extents[0]}.get(shape, min(radius, extents[0]))
    if width > _MISSHAPEN * size:
        text = {
            "plane": tr("The points are far from a plane, or close to one line. Check the shape."),
            "line": tr("The points are far from a line. Check the shape."),
            "circle": tr("The points are far from a circle. Check the shape."),
            "cylinder": tr("The points are far from a cylinder. Check the shape."),
        }[shape]
        yield "misshapen", text
    if shape not in ROUND:
        return
    if shape == "circle" and extents[2] > _MISSHAPEN * size:
        yield (
            "thick",
            tr("The points are not of one section. Measure one, or treat them as a cylinder."),
        )
    if shape == "cylinder" and np.ptp(heights(points, fit.point, fit.direction)) < 0.05 * radius:
        yield (
            "short",
            tr("The cylinder is very short for its diameter, so its axis is poorly fixed."),
        )
    some = points[spread_sample(len(points), 20_000)]
    arc = covered_arc(frame_about(fit.direction)[:2] @ (some - fit.point).T)
    if arc < _SHORT_ARC:
        yield (
            "arc",
            tr(
                "The points cover an arc of only {angle}°, so the diameter and centre are poorly "
                "fixed, and the form of the whole may be worse.",
                angle=f"{math.degrees(arc):.0f}",
            ),
        )
