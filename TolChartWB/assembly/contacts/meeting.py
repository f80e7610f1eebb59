"""How two features that are taken to mate meet in the model."""

from TolChartWB.assembly.study import Contact
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import across, dot, minus, moved, norm

TILT = 2e-3
"""Features tilted by more than this many radians do not mate."""


def measure(first: Geometry, second: Geometry) -> Contact:
    """Return the gap and meeting point of two placed features that are taken to mate."""
    a, b = sorted((first, second), key=lambda geometry: not geometry.is_internal)
    between = minus(b.centre, a.centre)
    along = dot(between, a.direction)
    if not a.has_size:
        smaller = min(a, b, key=lambda geometry: geometry.area)
        return Contact(smaller.centre, tidy(along))
    gap = tidy((a.size - b.size) / 2)
    if not a.is_round:
        return Contact(min(a, b, key=lambda geometry: geometry.area).centre, gap, tidy(abs(along)))
    low = max(-a.length / 2, along - b.length / 2)
    high = min(a.length / 2, along + b.length / 2)
    point = moved(a.centre, a.direction, (low + high) / 2)
    offset = norm(across(minus(point, b.centre), b.direction))
    return Contact(point, gap, tidy(offset), tidy(max(0.0, high - low)))


def tidy(length: float) -> float:
    return round(length, 6) + 0.0
