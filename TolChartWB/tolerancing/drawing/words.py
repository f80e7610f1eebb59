"""A feature control frame in words."""

from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.characteristics import GeometricTolerance
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.units import Units

_OF_AXES = ("position", "parallelism", "perpendicularity", "angularity")


def has_round_zone(tolerance: GeometricTolerance, geometry: Geometry) -> bool:
    """Tell whether the zone is a cylinder about an axis, which the frame shows by Ø."""
    if tolerance.characteristic == "straightness":
        # Without a modifier it is that of the surface's lines, not of the axis.
        return geometry.is_round and bool(tolerance.modifier)
    return geometry.is_round and tolerance.characteristic in _OF_AXES


def frame_words(tolerance: GeometricTolerance, diameter: bool, units: Units) -> str:
    """Write a frame in words.

    >>> frame_words(GeometricTolerance("H", "position", 0.05, ("A", "B"), "MMC"), True, Units())
    'Position Ø0.050 MMC to A|B'
    """
    sign = "Ø" if diameter else ""
    text = f"{tolerance.title} {sign}{units.length(tolerance.zone)} {tolerance.modifier}".strip()
    if tolerance.datums:
        return tr("{tolerance} to {datums}", tolerance=text, datums="|".join(tolerance.datums))
    return text
