"""A feature control frame in words."""

from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.units import Units


def has_round_zone(tolerance: GeometricTolerance, geometry: Geometry) -> bool:
    """Tell whether the zone is round about an axis or a point, which the frame shows by Ø."""
    rule = CHARACTERISTICS[tolerance.characteristic]
    if len(geometry.normals) < 2:
        return False
    # Without a modifier, straightness is that of the surface's lines, not of the axis.
    return bool(tolerance.modifier) if rule.family == "form" else not rule.bounds_surface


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
