"""How the features of every instance deviate: linear in quantities that are drawn at random."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from TolChartWB.assembly.reading import ControlLedger, plain_zones, runs_backwards
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.optimize.sparse import weighted_sum
from TolChartWB.tolerancing.drawing.chains.implied import half_sizes
from TolChartWB.tolerancing.drawing.chains.solving import Chains, Drawings
from TolChartWB.tolerancing.drawing.chains.sources import Source
from TolChartWB.tolerancing.drawing.controls import ZoneControl
from TolChartWB.tolerancing.drawing.entries import Dimension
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
    perpendicular_pair,
)

Terms = dict[int, float]
"""A length, as a factor for each quantity. Quantity 0 is always one."""

_Key = tuple[str, str, str]
"""An instance, a feature, and what varies."""

MAX_QUANTITIES = 20_000

_CUT_OFF = 3.0
"""Standard deviations."""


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
class ErrorSource:
    """One independent error: one quantity in a band, or two in a round zone.

    `key` is of ids, and picks its random stream. `nominal` is taken off the sizes of a measured
    process. An assumed one takes the general class; if it is `guessed`, not even that gives it.
    """

    name: str
    assumed: bool
    columns: tuple[int, ...]
    rooms: tuple[_Room, ...]
    middle: float
    key: _Key
    process: Process = Process()
    nominal: float = 0.0
    guessed: bool = False
    class_chosen: bool = False


class Deviations:
    """Collects the `tolerances` that are asked about, and draws them."""

    def __init__(self, assembly: AssemblyStudy) -> None:
        self.assembly = assembly
        self.ledger = ControlLedger(assembly)
        self.count = 1
        self.tolerances: list[ErrorSource] = []
        self._known: dict[_Key, tuple[int, ...]] = {}
        self._drawings = Drawings()
        self._owned: set[int] = set()
        self._tied: dict[int, set[str]] = {}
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

    def among(self, felt: NDArray[np.bool_]) -> list[ErrorSource]:
        """Return the tolerances of the quantities that are marked as felt."""
        return [each for each in self.tolerances if felt[list(each.columns)].any()]

    def size(self, ref: FeatureRef) -> Terms:
        """Return a feature's deviation from its nominal size."""
        key = ref.part, ref.feature, "size"
        if key not in self._known:
            feature, limits = self.assembly.feature(ref), self.assembly.size_limits(ref)
            name = tr("Size of {feature}", feature=self.assembly.label(ref))
            source = Source(limits, feature.limits is None, feature)
            self._add_band(key, name, source, feature.geometry.size)
        return {self._known[key][0]: 1.0}

    def at(self, ref: FeatureRef, point: Vector, direction: Vector) -> Terms:
        """Return how far a feature, carried on to a point, lies off along a direction."""
        instance = self.assembly.instance(ref.part)
        local = instance.pose.inverse().turn(direction)
        self.ledger.depend(ref.part, ref.feature)
        terms: Terms = {}
        for source, gain in self._chains_of(ref).along(ref.feature, local).items():
            if abs(gain) > 1e-9:
                columns = self._position(ref.part, source)
                signed = -gain if runs_backwards(instance.part, source) else gain
                terms.update(zip(columns, (signed.real, signed.imag), strict=False))
        tilts = [(1.0, self._tilt(each, at, direction)) for each, at in self._tilting(ref, point)]
        return weighted_sum([(1.0, terms), *tilts])

    def _tilting(self, ref: FeatureRef, point: Vector) -> Iterable[tuple[FeatureRef, Vector]]:
        """Yield a feature and its line of primary datums, each with its lever to the point."""
        seen = set()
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
                ref = FeatureRef(ref.part, frames[0].datums[0].feature.name)

    def _tilt(self, ref: FeatureRef, lever: Vector, direction: Vector) -> Terms:
        geometry, key = self.assembly.placed(ref), (ref.part, ref.feature, "tilt")
        zone, frames = self._chains_of(ref).zones.get(ref.feature), self._orienting(ref)
        if not geometry.length or not (zone or frames):
            return {}
        if key not in self._known:
            rooms = [self._zone_room(ref, frame) for frame in frames]
            if zone:
                room = self._zone_room(ref, self._locating(ref))
                rooms.append(_Room(room.base, room.terms, self._position(ref.part, zone.source)))
            if frames:
                process = min(frames, key=lambda frame: frame.width).process
            else:  # A zone's shift and samples are of the position, which has taken them.
                own = self._locating(ref).process
                process = Process() if own.samples else replace(own, shift=0.0)
            self.ledger.use(ref.part, (frame.entry for frame in frames))
            name = tr("Tilt of {feature}", feature=self.assembly.label(ref))
            assumed = self.assembly.feature(ref).limits is None and any(r.terms for r in rooms)
            guessed = any(frame.bonus is None for frame in frames)
            self._add(
                key, 2, ErrorSource(name, assumed, (), tuple(rooms), 0.0, key, process), guessed
            )
        moment = cross(lever, direction)
        gains = (
            2 * dot(axis, moment) / geometry.length
            for axis in perpendicular_pair(geometry.direction)
        )
        return dict(zip(self._known[key], gains, strict=True))

    def _orienting(self, ref: FeatureRef) -> list[ZoneControl]:
        """The runout of a cylinder locates it, and so is its zone."""
        zones = plain_zones(self.assembly.instance(ref.part).part, ref.feature)
        return [zone for zone in zones if zone.holds == "orientation"]

    def _locating(self, ref: FeatureRef) -> ZoneControl:
        """Return the zone that the chains follow."""
        chains = self._chains_of(ref)
        entry = chains.zones[ref.feature].source.origin
        return next(z for z in plain_zones(chains.part, ref.feature) if z.entry is entry)

    def _position(self, part: str, source: Source) -> tuple[int, ...]:
        feature, direction = self._owners[source]
        key = part, feature, direction_name(direction) if direction else "zone"
        if key not in self._known:
            ref, instance = FeatureRef(part, feature), self.assembly.instance(part)
            label, drawn = self.assembly.label(ref), source.origin
            if direction is None:
                zone, name = self._locating(ref), tr("Position of {feature}", feature=label)
                self.ledger.use(part, [zone.entry])
                rooms = (self._zone_room(ref, zone),)
                tolerance = ErrorSource(name, source.assumed, (), rooms, 0.0, key, zone.process)
                self._add(key, len(zone.feature.geometry.normals), tolerance, source.limits is None)
            else:
                assert isinstance(drawn, Dimension)
                along = direction_name(instance.pose.turn(direction))
                name = tr("Position of {feature} along {axis}", feature=label, axis=along)
                length = instance.part.distance(drawn.start, drawn.end, drawn.direction)
                self._add_band(key, name, source, abs(length))
        return self._known[key]

    def _zone_room(self, ref: FeatureRef, zone: ZoneControl) -> _Room:
        """Half a zone, with the bonus of the size as it is drawn."""
        if not zone.modifier or zone.bonus is None:
            return _Room(zone.width / 2)
        terms = weighted_sum([(zone.bonus.slope / 2, self.size(ref))])
        return _Room((zone.width + zone.bonus.offset) / 2, terms)

    def _add_band(self, key: _Key, name: str, source: Source, nominal: float) -> None:
        assert source.origin is not None
        self.ledger.use(key[0], [source.origin])
        limits = source.limits or Limits(0.0, 0.0)
        process = self.assembly.instance(key[0]).part.process_of(source.origin)
        rooms = (_Room(limits.plus_minus),)
        tolerance = ErrorSource(
            name, source.assumed, (), rooms, limits.shift, key, process, nominal
        )
        self._add(key, 1, tolerance, source.limits is None or self._ignores_a_width(key, source))

    def _ignores_a_width(self, key: _Key, source: Source) -> bool:
        """Here a slot or tab and its sides vary apart, so the general class may be far out."""
        drawn, part = source.origin, self.assembly.instance(key[0]).part
        if not source.assumed or not isinstance(drawn, Dimension):
            return False
        if id(part) not in self._tied:
            pairs = [(half.start or "", half.end) for half, _ in half_sizes(part)]
            self._tied[id(part)] = {
                name
                for pair in pairs
                for name, other in (pair, pair[::-1])
                if not all(control.assumed for control in part.controls.on(other))
            }
        return not self._tied[id(part)].isdisjoint((drawn.start, drawn.end))

    def _add(self, key: _Key, width: int, tolerance: ErrorSource, guessed: bool) -> None:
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
        instance = self.assembly.instance(key[0])
        self.tolerances.append(
            replace(
                tolerance,
                assumed=tolerance.assumed or instance.assumed,
                columns=self._known[key],
                key=(*self.assembly.ids(FeatureRef(*key[:2])), key[2]),
                guessed=guessed or instance.assumed,
                class_chosen=instance.part.class_chosen,
            )
        )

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
