"""The zones that locate a feature, and not only shape or orient it."""

from collections import Counter
from dataclasses import dataclass

from TolChartWB.tolerancing.drawing.chains.sources import Gains, Source
from TolChartWB.tolerancing.drawing.controls import ZoneControl
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import Vector, dot


@dataclass(frozen=True)
class LocatingZone:
    """Where a feature may lie about its true position. `datums` are feature names."""

    datums: tuple[str, ...]
    source: Source
    axes: tuple[Vector, ...]

    def along(self, direction: Vector) -> Gains:
        return {self.source: complex(*(dot(axis, direction) for axis in self.axes))}


def is_chained(feature: Feature) -> bool:
    """Chains know flat features and axes. The controls of any other are left unused."""
    return feature.placed and (feature.geometry.is_flat or feature.geometry.is_round)


def locating_zones(part: Part) -> dict[str, LocatingZone]:
    """Return each feature's zone. Of several, the one with most datums, then the tightest."""
    zones = {}
    for control in sorted(filter(_locates, part.controls.zones), key=_precedence):
        feature = control.feature
        if is_chained(feature):
            names = dict.fromkeys(datum.feature.name for datum in control.datums)
            zones[feature.name] = LocatingZone(
                tuple(name for name in names if name != feature.name),
                zone_source(control),
                feature.geometry.normals,
            )
    return zones


def features_with_several_zones(part: Part) -> list[str]:
    """Return the features of which `locating_zones` passes a zone over."""
    counts = Counter(each.feature.name for each in filter(_locates, part.controls.zones))
    return sorted(name for name, count in counts.items() if count > 1)


def _precedence(control: ZoneControl) -> tuple[object, ...]:
    letters = [datum.text for datum in control.datums]
    return len(letters), -control.width, letters, not control.modifier


def _locates(control: ZoneControl) -> bool:
    if not control.is_plain:
        return False
    geometry, family = control.feature.geometry, control.characteristic.family
    if not all(
        each.feature.geometry.is_flat or each.feature.geometry.is_round for each in control.datums
    ):
        return False
    if family == "profile":
        return bool(control.datums) and not geometry.has_size
    return geometry.is_round if family == "runout" else family == "location"


def zone_source(control: ZoneControl) -> Source:
    """Return how far a zone lets a feature lie to either side, with its greatest bonus."""
    bonus = control.bonus
    limits = Limits.symmetric((control.width + bonus.most) / 2) if bonus else None
    return Source(limits, bool(control.modifier) and control.feature.limits is None, control.entry)
