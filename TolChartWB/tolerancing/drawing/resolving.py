"""Reading a drawing, once: from its entries to its controls."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Protocol

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.bonus import Bonus
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.controls import (
    Controls,
    DistanceControl,
    SizeControl,
    UnreadControl,
    ZoneControl,
)
from TolChartWB.tolerancing.drawing.datums import DatumReference, read_reference
from TolChartWB.tolerancing.drawing.entries import (
    Datum,
    Dimension,
    Feature,
    GeometricTolerance,
    UnreadCallout,
)
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK, ORIGIN, dot, minus


class Entries(Protocol):
    """What `resolve` reads of a part."""

    @property
    def name(self) -> str: ...
    @property
    def features(self) -> Sequence[Feature]: ...
    @property
    def dimensions(self) -> Sequence[Dimension]: ...
    @property
    def datums(self) -> Sequence[Datum]: ...
    @property
    def tolerances(self) -> Sequence[GeometricTolerance]: ...
    @property
    def unread(self) -> Sequence[UnreadCallout]: ...
    @property
    def general_class(self) -> str: ...
    @property
    def inspection_frame(self) -> Sequence[str]: ...
    @property
    def process(self) -> Process: ...
    @property
    def general_distances(self) -> Sequence[Dimension]: ...
    def feature(self, name: str) -> Feature: ...
    def datum_feature(self, letter: str) -> Feature: ...


def resolve(part: Entries) -> Controls:
    """Return the controls of a part whose entries have been checked."""
    return _Reader(part).controls()


def size_limits(feature: Feature, general_class: str) -> Limits | None:
    """Return a feature's own limits, else the general class's, else None."""
    if not feature.geometry.has_size:
        return None
    return feature.limits or iso2768.linear(feature.geometry.size, general_class)


def signed_length(part: Entries, dimension: Dimension) -> tuple[float, Limits | None]:
    """Return a dimension's nominal along its direction, and the deviations of that value.

    They are its own, else the general class's. A plus deviation on a drawing lengthens the
    distance, so below zero it lowers the value.
    """
    start = ORIGIN if dimension.start is None else part.feature(dimension.start).geometry.centre
    nominal = dot(minus(part.feature(dimension.end).geometry.centre, start), dimension.direction)
    limits = dimension.limits or iso2768.linear(abs(nominal), part.general_class)
    return nominal, limits.negated() if limits and nominal < -DISTANCE_SLACK else limits


def process_of(part: Entries, entry: Feature | Dimension | GeometricTolerance) -> Process:
    """A dimension keeps the process that its distance had under the general class."""
    if entry.process is None and isinstance(entry, Dimension):
        entry = next(filter(entry.is_same_distance, part.general_distances), entry)
    return entry.process or part.process


class _Reader:
    def __init__(self, part: Entries) -> None:
        self._part = part
        self._ids = Counter[str]()
        self._references: dict[str, DatumReference] = {}
        self._unread = list(part.unread)

    def controls(self) -> Controls:
        part = self._part
        datums = sorted(part.datums, key=lambda datum: (len(datum.letter), datum.letter))
        zones, sizes, distances = self._zones(), tuple(self._sizes()), tuple(self._distances())
        return Controls(
            part.name,
            zones,
            sizes,
            distances,
            tuple(map(self._unread_control, self._unread)),
            tuple(self._reference(datum.letter) for datum in datums),
            tuple(self._reference(datum.letter) for datum in datums if not datum.for_inspection),
            tuple(map(self._reference, part.inspection_frame)),
        )

    def _id(self, own: str, kind: str, features: Sequence[Feature]) -> str:
        """An entry that has no id is known by its features' ids. A repeated one is numbered."""
        found = own or ":".join((kind, *(feature.id for feature in features)))
        self._ids[found] += 1
        return found if self._ids[found] == 1 else f"{found}#{self._ids[found]}"

    def _reference(self, text: str) -> DatumReference:
        if text not in self._references:
            self._references[text] = read_reference(text, self._part.datum_feature)
        return self._references[text]

    def _sizes(self) -> Iterator[SizeControl]:
        for feature in self._part.features:
            if limits := size_limits(feature, self._part.general_class):
                own, process = (feature,), process_of(self._part, feature)
                yield SizeControl(
                    self._id("", "size", own), own, not feature.limits, process, limits
                )

    def _distances(self) -> Iterator[DistanceControl]:
        part = self._part
        for entry in part.dimensions:
            start = None if entry.start is None else part.feature(entry.start)
            end = part.feature(entry.end)
            ends = (start, end) if start else (end,)
            nominal, limits = signed_length(part, entry)
            if limits:
                yield DistanceControl(
                    self._id(entry.id, "distance", ends),
                    ends,
                    not entry.limits,
                    process_of(part, entry),
                    start,
                    end,
                    entry.direction,
                    nominal,
                    limits,
                    entry,
                )
            elif start and abs(nominal) > DISTANCE_SLACK:
                text = tr("Dimension from {start} to {end}", start=start.label, end=end.label)
                reason = tr("It has no tolerance, and ISO 2768 gives none for its length.")
                self._unread.append(UnreadCallout(text, reason, (start.name, end.name), entry.id))

    def _zones(self) -> tuple[ZoneControl, ...]:
        zones = list(map(self._zone, self._part.tolerances))
        uppers = {zone.entry.id: zone for zone in zones if not zone.entry.refines}
        return tuple(
            _refining(zone, uppers.get(zone.entry.refines)) if zone.entry.refines else zone
            for zone in zones
        )

    def _zone(self, entry: GeometricTolerance) -> ZoneControl:
        features = tuple(map(self._part.feature, (entry.feature, *entry.others)))
        return ZoneControl(
            self._id(entry.id, entry.characteristic, features),
            features,
            False,
            process_of(self._part, entry),
            CHARACTERISTICS[entry.characteristic],
            entry.zone,
            entry.modifier,
            tuple(self._bonus(entry, feature) for feature in features),
            tuple(map(self._reference, entry.datums)),
            None,
            entry,
        )

    def _bonus(self, entry: GeometricTolerance, feature: Feature) -> Bonus | None:
        size = size_limits(feature, self._part.general_class) if entry.modifier else Limits(0, 0)
        return Bonus.of(entry.modifier, feature.geometry.is_internal, size) if size else None

    def _unread_control(self, entry: UnreadCallout) -> UnreadControl:
        features = tuple(map(self._part.feature, entry.features))
        name = self._id(entry.id, "unread", features)
        return UnreadControl(name, features, False, self._part.process, entry)


def _refining(lower: ZoneControl, upper: ZoneControl | None) -> ZoneControl:
    """Join a composite frame's segments, by the rules of ASME Y14.5."""
    if (
        upper is None
        or upper.characteristic != lower.characteristic
        or lower.characteristic.family not in ("location", "profile")
        or {each.id for each in upper.features} != {each.id for each in lower.features}
        or upper.datums[: len(lower.datums)] != lower.datums
        or lower.width >= upper.width
    ):
        raise InputError(
            tr(
                "{characteristic} of {feature}: a composite frame's lower segment needs an upper "
                "one of position or profile on the same features, with a wider zone and the same "
                "first datums. Correct it, or make it a frame of its own.",
                characteristic=lower.characteristic.title,
                feature=lower.features[0].label,
            )
        )
    return replace(lower, refines=upper)
