"""The shapes that a lone cloud can be judged as."""

from collections.abc import Callable

from TolChartWB.metrology.fitting import zones
from TolChartWB.metrology.fitting.zones import MinimumZone
from TolChartWB.tolerancing.features.fitting.least_squares import (
    BestFit,
    fit_circle,
    fit_cylinder,
    fit_line,
    fit_plane,
)
from TolChartWB.tolerancing.features.fitting.points import Shape
from TolChartWB.tolerancing.vectors import Array

FORMS: dict[Shape, tuple[str, Callable[[Array], BestFit], Callable[[Array], MinimumZone]]] = {
    "plane": ("flatness", fit_plane, zones.flatness),
    "line": ("straightness", fit_line, zones.straightness),
    "circle": ("roundness", fit_circle, zones.roundness),
    "cylinder": ("cylindricity", fit_cylinder, zones.cylindricity),
}
"""For each shape: its characteristic, its least-squares fit and its minimum zone."""

ROUND = ("circle", "cylinder")
