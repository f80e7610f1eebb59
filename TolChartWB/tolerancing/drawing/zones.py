"""The geometric tolerances that locate a feature, and not only shape or orient it."""

from collections import Counter
from dataclasses import dataclass

from TolChartWB.tolerancing.drawing.characteristics import GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Feature, Part
from TolChartWB.tolerancing.drawing.sources import Gains, Source
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import Vector, dot


@dataclass(frozen=True)
class Zone:
    """Where a feature may lie about its true position. `datums` are feature names."""

    datums: tuple[str, ...]
    source: Source
    axes: tuple[Vector, ...]

    def along(self, direction: Vector) -> Gains:
        return {self.source: complex(*(dot(axis, direction) for axis in self.axes))}


def locating_zones(part: Part) -> dict[str, Zone]:
    """Return each feature's zone. Of several, the one with most datums, then the tightest."""
    zones = {}
    for tolerance in sorted(
        part.tolerances, key=lambda t: (len(t.datums), -t.zone, t.datums, t.modifier == "")
    ):
        feature = part.feature(tolerance.feature)
        if feature.placed and _locates(tolerance, feature):
            names = dict.fromkeys(part.datum_feature(letter).name for letter in tolerance.datums)
            zones[feature.name] = Zone(
                tuple(name for name in names if name != feature.name),
                zone_source(part, feature, tolerance),
                feature.geometry.normals,
            )
    return zones


def features_with_several_zones(part: Part) -> list[str]:
    """Return the features of which `locating_zones` passes a zone over."""
    counts = Counter(t.feature for t in part.tolerances if _locates(t, part.feature(t.feature)))
    return sorted(name for name, count in counts.items() if count > 1)


def _locates(tolerance: GeometricTolerance, feature: Feature) -> bool:
    if tolerance.characteristic == "surface_profile":
        return bool(tolerance.datums) and not feature.geometry.has_size
    if tolerance.characteristic in ("circular_runout", "total_runout"):
        return feature.geometry.is_round
    return tolerance.characteristic == "position"


def zone_source(part: Part, feature: Feature, tolerance: GeometricTolerance) -> Source:
    """Return how far a zone lets a feature lie to either side, with its greatest bonus."""
    if not tolerance.modifier:
        return Source(Limits.symmetric(tolerance.zone / 2), origin=tolerance)
    # At its other limit of size, the feature gains its whole size band as a bonus.
    size = part.size_limits(feature)
    limits = Limits.symmetric((tolerance.zone + size.band) / 2) if size else None
    return Source(limits, feature.limits is None, tolerance)
