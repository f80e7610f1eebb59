"""Controls: what each tolerance bounds, by what zone, and in which datum reference frame."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.bonus import Bonus
from TolChartWB.tolerancing.drawing.characteristics import Characteristic
from TolChartWB.tolerancing.drawing.datums import DatumReference
from TolChartWB.tolerancing.drawing.entries import (
    Dimension,
    Feature,
    GeometricTolerance,
    Modifier,
    UnreadCallout,
)
from TolChartWB.tolerancing.drawing.frames import DatumFrame, DegreesOfFreedom, datums_fixing
from TolChartWB.tolerancing.drawing.labels import pattern_label
from TolChartWB.tolerancing.drawing.words import frame_words, has_round_zone
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Vector


@dataclass(frozen=True, eq=False)
class Control(ABC):
    """One requirement on some `features`. If `assumed`, its value is the general class's."""

    id: str
    features: tuple[Feature, ...]
    assumed: bool
    process: Process

    @abstractmethod
    def bounds(self, feature: Feature) -> DegreesOfFreedom:
        """Return the degrees of freedom of one of its features that it bounds."""

    @abstractmethod
    def words(self, units: Units) -> str:
        """Write it out, with the labels of its features."""

    @property
    def feature(self) -> Feature:
        """Its one feature. Asking this of a pattern is an error, not its first member."""
        (only,) = self.features
        return only


@dataclass(frozen=True, eq=False)
class SizeControl(Control):
    limits: Limits

    @property
    def nominal(self) -> float:
        return self.feature.geometry.size

    def bounds(self, feature: Feature) -> DegreesOfFreedom:
        return DegreesOfFreedom()

    def words(self, units: Units) -> str:
        limits = units.limits(self.limits)
        return tr("Size {limits} of {feature}", limits=limits, feature=self.feature.label)


@dataclass(frozen=True, eq=False)
class DistanceControl(Control):
    """From `start`, or else the part's origin, to `end`.

    `nominal` is signed along `direction`, and `limits` are the deviations of that value.
    """

    start: Feature | None
    end: Feature
    direction: Vector
    nominal: float
    limits: Limits
    entry: Dimension

    def bounds(self, feature: Feature) -> DegreesOfFreedom:
        """A plain dimension is a zone, so it bounds the tilts that move points along it too."""
        return DegreesOfFreedom.along(feature.geometry, self.direction)

    def words(self, units: Units) -> str:
        limits = self.entry.limits or self.limits
        return tr(
            "{length} {limits} from {start} to {end}",
            length=units.nominal(abs(self.nominal)),
            limits=units.limits(limits),
            start=self.start.label if self.start else tr("the origin"),
            end=self.end.label,
        )


@dataclass(frozen=True, eq=False)
class ZoneControl(Control):
    """One segment of a feature control frame, on a feature or a pattern.

    `bonuses` has one for each feature: None where the modifier needs limits of size that the
    feature lacks. A composite frame's lower segment `refines` the upper one.
    """

    characteristic: Characteristic
    width: float
    modifier: Modifier
    bonuses: tuple[Bonus | None, ...]
    datums: tuple[DatumReference, ...]
    refines: "ZoneControl | None"
    entry: GeometricTolerance

    @property
    def is_plain(self) -> bool:
        """Tell whether it is a single segment on one feature, with plain datums."""
        plain = all(datum.is_plain for datum in self.datums)
        return plain and len(self.features) == 1 and self.refines is None

    @property
    def bonus(self) -> Bonus | None:
        """That of its one feature."""
        (only,) = self.bonuses
        return only

    @property
    def is_round(self) -> bool:
        """Tell whether `width` is a diameter, which the frame shows by Ø."""
        return has_round_zone(self.entry, self.features[0].geometry)

    @cached_property
    def frame(self) -> DatumFrame | None:
        """Its nominal datum reference frame."""
        return DatumFrame.of(self.datums) if self.datums else None

    @property
    def holds(self) -> Literal["form", "orientation", "location"]:
        """The most that it does to its features against its datums."""
        if not self.datums:
            return "form"
        if self.characteristic.family == "runout":
            return "orientation" if self.features[0].geometry.is_flat else "location"
        return "orientation" if self.characteristic.orients or self.refines else "location"

    def bounds(self, feature: Feature) -> DegreesOfFreedom:
        """These are against its datums. The members of a pattern also hold each other."""
        if self.frame is None:
            return DegreesOfFreedom()
        shifts = self.frame.holds(feature.geometry) if self.holds == "location" else ()
        return DegreesOfFreedom(shifts, self.frame.holds_tilts(feature.geometry))

    def words(self, units: Units) -> str:
        frame = frame_words(self.entry, self.is_round, units)
        return tr("{frame} on {feature}", frame=frame, feature=pattern_label(self.features, units))


@dataclass(frozen=True, eq=False)
class UnreadControl(Control):
    """A callout that was not understood. No analysis can use it."""

    entry: UnreadCallout

    def bounds(self, feature: Feature) -> DegreesOfFreedom:
        return DegreesOfFreedom()

    def words(self, units: Units) -> str:
        return self.entry.text


@dataclass(frozen=True, eq=False)
class Controls:
    """All that one part's drawing requires. Every callout is in one of the four.

    `datums` are in the order of their letters. Those in `drawing_datums` locate the part.
    """

    part: str
    zones: tuple[ZoneControl, ...]
    sizes: tuple[SizeControl, ...]
    distances: tuple[DistanceControl, ...]
    unread: tuple[UnreadControl, ...]
    datums: tuple[DatumReference, ...]
    drawing_datums: tuple[DatumReference, ...]
    inspection_frame: tuple[DatumReference, ...]

    def __iter__(self) -> Iterator[Control]:
        for group in (self.zones, self.sizes, self.distances, self.unread):
            yield from group

    def on(self, name: str) -> tuple[Control, ...]:
        """Return the controls of the feature with this name."""
        return tuple(self._by_feature.get(name, ()))

    def size_of(self, name: str) -> SizeControl | None:
        return next((each for each in self.on(name) if isinstance(each, SizeControl)), None)

    def datums_of(self, distance: DistanceControl) -> tuple[DatumReference, ...]:
        """Return the drawing's datums that fix what a distance is taken from, if any do."""
        return datums_fixing(self.drawing_datums, distance.direction, distance.start is None)

    def made_from(self, entry: Feature | Dimension | GeometricTolerance) -> Control | None:
        """Return the control that one of the part's own entries became."""
        if isinstance(entry, Feature):
            return self.size_of(entry.name)
        return self._by_entry.get(id(entry))

    @cached_property
    def _by_entry(self) -> dict[int, Control]:
        made: tuple[ZoneControl | DistanceControl, ...] = (*self.zones, *self.distances)
        return {id(each.entry): each for each in made}

    @cached_property
    def _by_feature(self) -> dict[str, list[Control]]:
        found = defaultdict(list)
        for control in self:
            for feature in control.features:
                found[feature.name].append(control)
        return dict(found)
