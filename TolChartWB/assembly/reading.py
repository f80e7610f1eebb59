"""What the analyses of an assembly read of its drawings, and what they pass over."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from TolChartWB.assembly.study import AssemblyStudy
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.chains.implied import half_sizes
from TolChartWB.tolerancing.drawing.chains.sources import Source
from TolChartWB.tolerancing.drawing.controls import Control, UnreadControl, ZoneControl
from TolChartWB.tolerancing.drawing.entries import Dimension, Feature, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.drawing.usage import UnusedControl, Usage
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK

Entry = Feature | Dimension | GeometricTolerance
"""What carries a tolerance: a feature its size, a drawn or assumed distance, or a frame."""


def is_known(feature: Feature) -> bool:
    """Tell whether chains and joints can be built on a feature of this type."""
    return feature.geometry.is_flat or feature.geometry.is_round


def why_unreadable(control: Control) -> str:
    """Say why a control that may locate or size a feature cannot be followed, or return ""."""
    if isinstance(control, UnreadControl):
        return control.entry.reason or tr("It was not understood.")
    features = list(control.features)
    if isinstance(control, ZoneControl):
        if control.characteristic.family == "form":
            return ""
        if not control.is_plain:
            return tr("Chains follow no pattern, common datum, datum modifier or composite frame.")
        if control.characteristic.family == "profile" and control.feature.geometry.has_size:
            return tr("Chains follow no profile of a feature of size. Use size and position.")
        features += (datum.feature for datum in control.datums)
    return "" if all(map(is_known, features)) else tr("Chains join flat features and axes only.")


def plain_zones(part: Part, name: str) -> list[ZoneControl]:
    """Return the frames on a feature that can be read whole."""
    zones = (each for each in part.controls.on(name) if isinstance(each, ZoneControl))
    return [zone for zone in zones if zone.is_plain and not why_unreadable(zone)]


def runs_backwards(part: Part, source: Source) -> bool:
    """An assumed error runs along its direction, but its process is that of the length."""
    drawn = source.origin
    if not source.assumed or not isinstance(drawn, Dimension):
        return False
    is_back = part.distance(drawn.start, drawn.end, drawn.direction) < -DISTANCE_SLACK
    return is_back and not any(each is drawn for each in part.dimensions)


class ControlLedger:
    """Records the controls that a result is built from, and the features that it depends on."""

    def __init__(self, assembly: AssemblyStudy) -> None:
        self._assembly = assembly
        self._usages: dict[int, Usage] = {}
        self._features: dict[int, set[str]] = defaultdict(set)

    def depend(self, instance: str, *features: str) -> None:
        part = self._assembly.instance(instance).part
        self._usage(part)
        self._features[id(part)].update(features)

    def use(self, instance: str, entries: Iterable[Entry], *, depends: bool = True) -> None:
        """A value that only informs, as a ranking does, `depends` on nothing."""
        part = self._assembly.instance(instance).part
        usage = self._usage(part)
        for entry in entries:
            usage.use(control := part.controls.made_from(entry))
            if isinstance(control, ZoneControl) and control.modifier:
                usage.use(part.controls.size_of(control.feature.name))
            if depends:
                self._features[id(part)].update(_features_of(entry, control))

    def pass_over(self, part: Part, entry: Entry, reason: str) -> None:
        if control := part.controls.made_from(entry):
            self._usage(part).pass_over(control, reason)

    def unused(self) -> tuple[UnusedControl, ...]:
        """List the other controls of the designs that were read."""
        parts = (part for part in self._assembly.parts if id(part) in self._usages)
        return tuple(each for part in parts for each in self._unused(part))

    def _usage(self, part: Part) -> Usage:
        if id(part) not in self._usages:
            self._usages[id(part)] = Usage(part.controls)
        return self._usages[id(part)]

    def _unused(self, part: Part) -> tuple[UnusedControl, ...]:
        usage, needed = self._usages[id(part)], self._features[id(part)]
        if part.controls.unread or not all(zone.is_plain for zone in part.controls.zones):
            # What is said of a slot or tab may be said of its sides, and the other way round.
            sides = [{half.start or "", half.end} for half, _ in half_sizes(part)]
            needed = needed.union(*(pair for pair in sides if pair & needed))
        # A callout on no known feature may be on any.
        bearing = [each for each in part.controls.unread if needed and not each.features]
        held: set[Control] = set()
        for control in (*bearing, *(each for name in needed for each in part.controls.on(name))):
            if reason := why_unreadable(control):
                usage.pass_over(control, reason)
                held.add(control)
        return usage.unused(Units(self._assembly.units), held.__contains__)


def _features_of(entry: Entry, control: Control | None) -> Iterator[str]:
    if isinstance(entry, Feature):
        yield entry.name
    elif isinstance(entry, Dimension):
        yield from filter(None, (entry.start, entry.end))
    elif isinstance(control, ZoneControl):
        yield entry.feature
        yield from (datum.feature.name for datum in control.datums)
