"""How the features of every instance deviate: linear in quantities that are drawn at random."""

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from TolChartWB.assembly.study import AssemblyStudy, FeatureRef
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.optimize.sparse import weighted_sum
from TolChartWB.tolerancing.drawing.chains.solving import Chains, Drawings
from TolChartWB.tolerancing.drawing.chains.sources import Source
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.statistics.sampling import draw_band, draw_zone
from TolChartWB.tolerancing.statistics.streams import Stream
from TolChartWB.tolerancing.vectors import (
    Array,
    Vector,
    cross,
    direction_name,
    dot,
    minus,
    square_pair,
)

Terms = dict[int, float]
"""A length, as a factor for each quantity. Quantity 0 is always one."""

_Key = tuple[str, str, str]
"""An instance, a feature, and what varies."""

MAX_QUANTITIES = 20_000

_CUT_OFF = 3.0
"""Standard deviations."""
_ORIENTING = ("parallelism", "perpendicularity", "angularity")


@dataclass(frozen=True)
class _Room:
    """Half a band or zone: `base`, plus `terms` of earlier quantities, less how far `used` went."""

    base: float
    terms: Terms = field(default_factory=dict)
    used: tuple[int, ...] = ()

    def of(self, values: Array) -> Array:
        room = np.full(len(values), self.base)
        for index, gain in self.terms.items():
            room += gain * values[:, index]
        if self.used:
            room -= np.linalg.norm(values[:, list(self.used)], axis=1)
        return room.clip(0.0)


@dataclass(frozen=True)
class Tolerance:
    """One independent error: one quantity in a band, or two in a round zone.

    `key` picks its random stream. `nominal` is taken off the sizes of a measured process.
    """

    name: str
    assumed: bool
    columns: tuple[int, ...]
    rooms: tuple[_Room, ...]
    middle: float
    key: _Key
    process: Process = Process()
    nominal: float = 0.0


class Deviations:
    """Collects the `tolerances` that are asked about, and draws them."""

    def __init__(self, assembly: AssemblyStudy) -> None:
        self.assembly = assembly
        self.count = 1
        self.tolerances: list[Tolerance] = []
        self._known: dict[_Key, tuple[int, ...]] = {}
        self._drawings = Drawings()
        self._owned: set[int] = set()
        self._owners: dict[Source, tuple[str, Vector | None]] = {}

    def draw(self, seed: int, start: int, samples: int) -> Array:
        """Return (samples, count) quantities, from sample number `start` on.

        Each tolerance has its own stream, so neither chunks nor other tolerances change it.
        """
        values = np.ones((samples, self.count), order="F")
        for tolerance in self.tolerances:
            stream, process = Stream(seed, *tolerance.key), tolerance.process
            room = np.minimum.reduce([room.of(values) for room in tolerance.rooms])
            first = tolerance.columns[0]
            if len(tolerance.columns) == 1:
                values[:, first] = draw_band(
                    process,
                    tolerance.middle,
                    room,
                    stream.chances(start, samples)[:, 0],
                    nominal=tolerance.nominal,
                    cut_off=_CUT_OFF,
                )
            else:
                values[:, first], values[:, first + 1] = draw_zone(
                    process, room, stream, start, samples, cut_off=_CUT_OFF
                )
        return values

    def assumed(self, felt: NDArray[np.bool_]) -> list[str]:
        """Name the assumed tolerances among the quantities that are marked as felt."""
        return [t.name for t in self.tolerances if t.assumed and felt[list(t.columns)].any()]

    def size(self, ref: FeatureRef) -> Terms:
        """Return a feature's deviation from its nominal size."""
        key = ref.part, ref.feature, "size"
        if key not in self._known:
            feature = self.assembly.feature(ref)
            limits = self.assembly.size_limits(ref) or Limits(0.0, 0.0)
            name = tr("Size of {feature}", feature=ref.name)
            rooms = (_Room(limits.plus_minus),)
            self._add(key, name, feature.limits is None, 1, rooms, limits.shift)
        return {self._known[key][0]: 1.0}

    def at(self, ref: FeatureRef, point: Vector, direction: Vector) -> Terms:
        """Return how far a feature, carried on to a point, lies off along a direction."""
        local = self.assembly.instance(ref.part).pose.inverse().turn(direction)
        terms: Terms = {}
        for source, gain in self._chains_of(ref).along(ref.feature, local).items():
            if abs(gain) > 1e-9:
                columns = self._position(ref.part, source)
                terms.update(zip(columns, (gain.real, gain.imag), strict=False))
        tilts = [(1.0, self._tilt(each, at, direction)) for each, at in self._tilting(ref, point)]
        return weighted_sum([(1.0, terms), *tilts])

    def _tilting(self, ref: FeatureRef, point: Vector) -> Iterable[tuple[FeatureRef, Vector]]:
        """Yield a feature and its line of primary datums, each with its lever to the point."""
        part, seen = self.assembly.instance(ref.part).part, set()
        pivot: Vector | None = None
        while ref.feature not in seen and self.assembly.feature(ref).placed:
            seen.add(ref.feature)
            centre = self.assembly.placed(ref).centre
            yield ref, minus(point, pivot or centre)
            zone = self._chains_of(ref).zones.get(ref.feature)
            if zone and zone.datums:
                ref = FeatureRef(ref.part, zone.datums[0])
            elif frames := self._orienting(ref):
                # An orientation zone turns with its datum, but is not carried along by it.
                pivot = pivot or centre
                ref = FeatureRef(ref.part, part.datum_feature(frames[0].datums[0]).name)

    def _tilt(self, ref: FeatureRef, lever: Vector, direction: Vector) -> Terms:
        geometry, key = self.assembly.placed(ref), (ref.part, ref.feature, "tilt")
        zone, frames = self._chains_of(ref).zones.get(ref.feature), self._orienting(ref)
        if not geometry.length or not (zone or frames):
            return {}
        if key not in self._known:
            rooms = [self._zone_room(ref, frame.zone, frame.modifier) for frame in frames]
            if zone:
                room = self._position_room(ref)
                rooms.append(_Room(room.base, room.terms, self._position(ref.part, zone.source)))
            name = tr("Tilt of {feature}", feature=ref.name)
            unsized = self.assembly.feature(ref).limits is None
            self._add(key, name, unsized and any(room.terms for room in rooms), 2, tuple(rooms))
        moment = cross(lever, direction)
        gains = (
            2 * dot(axis, moment) / geometry.length for axis in square_pair(geometry.direction)
        )
        return dict(zip(self._known[key], gains, strict=True))

    def _frames(self, ref: FeatureRef) -> list[GeometricTolerance]:
        part = self.assembly.instance(ref.part).part
        return [frame for frame in part.tolerances if frame.feature == ref.feature]

    def _orienting(self, ref: FeatureRef) -> list[GeometricTolerance]:
        flat = not self.assembly.feature(ref).geometry.is_round
        return [
            frame
            for frame in self._frames(ref)
            if frame.characteristic in _ORIENTING or (flat and "runout" in frame.characteristic)
        ]

    def _position(self, part: str, source: Source) -> tuple[int, ...]:
        feature, direction = self._owners[source]
        key = part, feature, direction_name(direction) if direction else "zone"
        if key not in self._known:
            ref, limits = FeatureRef(part, feature), source.limits or Limits(0.0, 0.0)
            label = ref.name
            if direction is None:
                zone = self._chains_of(ref).zones[feature]
                name = tr("Position of {feature}", feature=label)
                self._add(key, name, source.assumed, len(zone.axes), (self._position_room(ref),))
            else:
                along = direction_name(self.assembly.instance(part).pose.turn(direction))
                name = tr("Position of {feature} along {axis}", feature=label, axis=along)
                self._add(key, name, source.assumed, 1, (_Room(limits.plus_minus),), limits.shift)
        return self._known[key]

    def _position_room(self, ref: FeatureRef) -> _Room:
        """The zone that the chains follow, with the bonus of the size as it is drawn."""
        frames = [frame for frame in self._frames(ref) if frame.characteristic == "position"]
        widest = self._chains_of(ref).zones[ref.feature].source.limits
        size = self.assembly.size_limits(ref)
        for frame in sorted(frames, key=lambda frame: -len(frame.datums)):
            bonus = size.band if size and frame.modifier else 0.0
            if widest is None or abs(frame.zone + bonus - widest.band) < 1e-12:
                return self._zone_room(ref, frame.zone, frame.modifier)
        return _Room(widest.plus_minus if widest else 0.0)

    def _zone_room(self, ref: FeatureRef, zone: float, modifier: str) -> _Room:
        feature = self.assembly.feature(ref)
        size = self.assembly.size_limits(ref)
        if not modifier or size is None:
            return _Room(zone / 2)
        if feature.geometry.is_internal == (modifier == "MMC"):
            return _Room((zone - size.lower) / 2, weighted_sum([(0.5, self.size(ref))]))
        return _Room((zone + size.upper) / 2, weighted_sum([(-0.5, self.size(ref))]))

    def _add(
        self,
        key: _Key,
        name: str,
        assumed: bool,
        width: int,
        rooms: tuple[_Room, ...],
        middle: float = 0.0,
    ) -> None:
        if self.count - 1 + width > MAX_QUANTITIES:
            raise InputError(
                tr(
                    "Over {most:,} sizes, positions and tilts vary in this assembly. Study a "
                    "sub-assembly.",
                    most=MAX_QUANTITIES,
                )
            )
        self._known[key] = tuple(range(self.count, self.count + width))
        self.count += width
        assumed |= self.assembly.instance(key[0]).assumed
        self.tolerances.append(Tolerance(name, assumed, self._known[key], rooms, middle, key))

    def _chains_of(self, ref: FeatureRef) -> Chains:
        part = self.assembly.instance(ref.part).part
        chains = self._drawings[part]
        if id(part) not in self._owned:
            self._owned.add(id(part))
            for name, rows in chains.coordinates.items():
                for row in rows:
                    if row.gains:  # A coordinate's own tolerance comes after those it rests on.
                        self._owners.setdefault(next(reversed(row.gains)), (name, row.direction))
            for name, zone in chains.zones.items():
                self._owners[zone.source] = name, None
        return chains
