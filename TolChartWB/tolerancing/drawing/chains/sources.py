"""How far a feature can move, as a linear function of the tolerances that locate it."""

from dataclasses import dataclass, field

from TolChartWB.tolerancing.drawing.entries import Dimension, Feature, GeometricTolerance
from TolChartWB.tolerancing.limits import Limits

_NEGLIGIBLE = 1e-9


@dataclass(frozen=True, eq=False)
class Source:
    """One independent tolerance. Without limits it is unknown: no general value applies.

    `origin` is the dimension, drawn or assumed, the zone, or the feature whose size it is.
    """

    limits: Limits | None
    assumed: bool = False
    origin: Dimension | GeometricTolerance | Feature | None = None


Gains = dict[Source, complex]
"""An error along one direction. The imaginary part is a round zone's second coordinate."""


@dataclass(frozen=True)
class WorstCase:
    """Worst-case deviations along one direction; `assumed` if a general tolerance is a source."""

    limits: Limits | None
    assumed: bool
    sources: tuple[Source, ...] = field(default=(), compare=False, repr=False)


def worst_case(gains: Gains) -> WorstCase:
    """Stack every source at its worst."""
    shift, half, assumed = 0.0, 0.0, False
    sources = []
    for source, gain in gains.items():
        if abs(gain) < _NEGLIGIBLE:
            continue
        sources.append(source)
        if source.limits is None:
            return WorstCase(None, True)
        shift += gain.real * source.limits.shift
        half += abs(gain) * source.limits.plus_minus
        assumed |= source.assumed
    lower, upper = (round(value, 12) + 0.0 for value in (shift - half, shift + half))
    return WorstCase(Limits(lower, upper), assumed, tuple(sources))
