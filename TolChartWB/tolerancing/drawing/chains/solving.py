"""Solving a drawing: each feature's error as a sum of the tolerances that locate it.

A flat feature has one unknown coordinate and an axis has two. Starting from the datums, each is
settled once: by a position zone, else by the tightest chain of dimensions that reaches it, else
by the general class. Every coordinate rests only on earlier ones, so nothing is circular.
"""

import heapq
import itertools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import natural_key
from TolChartWB.base.translation import tr
from TolChartWB.optimize.sparse import DeferredSum
from TolChartWB.tolerancing.drawing.chains.bearings import Bearings, direction_order
from TolChartWB.tolerancing.drawing.chains.implied import general, general_at, half_sizes
from TolChartWB.tolerancing.drawing.chains.sources import Gains, Source
from TolChartWB.tolerancing.drawing.chains.zones import is_chained, locating_zones
from TolChartWB.tolerancing.drawing.entries import Dimension
from TolChartWB.tolerancing.drawing.frames import DatumFrame
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import (
    ANGLE_SLACK,
    DISTANCE_SLACK,
    ORIGIN,
    Vector,
    across,
    cross,
    dot,
    minus,
    moved,
    norm,
    unit,
    vector,
)

MOST_TERMS = 20_000_000
"""Each coordinate has a term for every tolerance that it rests on. A term takes 40 bytes."""

_UNTOLERANCED = 1e3
"""The band by which an assumed link is ranked, so that any drawn chain beats it."""

_Step = tuple[float, int, str | None, str, Dimension]


@dataclass(frozen=True)
class Coordinate:
    """A feature's error along one direction. `band` adds up the chain that led to it."""

    direction: Vector
    error: DeferredSum[Source]
    band: float = 0.0
    dimension: Dimension | None = None

    @property
    def gains(self) -> Gains:
        return self.error.form()


@dataclass
class _Pattern:
    """Features in zones to the same datums. Where those leave it free, `anchors` hold it."""

    members: list[str] = field(default_factory=list)
    anchors: tuple[str, ...] = ()
    ready: bool = False
    waiting: list[_Step] = field(default_factory=list)


class Chains:
    """The settled `coordinates` of every placed feature of a part.

    With `sides`, a plane that is the side of a slot or tab lies half its size from the middle.
    `terms` counts on from those of the parts solved before.
    """

    def __init__(self, part: Part, sides: bool = False, terms: int = 0) -> None:
        self.part, self.terms = part, terms
        self.zones = locating_zones(part)
        order = _best_first(part)
        drawn = (d for d in part.dimensions if _joins_chained(part, d))
        dimensions = sorted(drawn, key=lambda each: _dimension_order(part, each))
        self.bearings = Bearings(
            [self._geometry(name) for name in order], [d.direction for d in dimensions]
        )
        self.coordinates: dict[str, list[Coordinate]] = {name: [] for name in order}
        self._counts = {name: 2 if self._geometry(name).is_round else 1 for name in order}
        self._frames: dict[tuple[str, ...], DatumFrame] = {}
        self._references: dict[Vector, str | None] = {}
        self._first_axes: dict[Vector, str] = {}
        self._spanned: list[Vector] = []
        self._corner = ORIGIN
        self._queue: list[_Step] = []
        self._count = itertools.count()
        self._completed: list[str] = []
        self._sums: list[DeferredSum[Source]] = []
        self._unused: dict[str | None, list[Dimension]] = defaultdict(list)
        halves = list(half_sizes(part)) if sides else []
        self._sizes = {id(half): size for half, size in halves}
        for dimension in (*dimensions, *(half for half, _ in halves)):
            self._unused[dimension.start].append(dimension)
            self._unused[dimension.end].append(dimension)
        self._patterns: dict[tuple[str, ...], _Pattern] = defaultdict(_Pattern)
        self._users: dict[str, list[tuple[str, ...]]] = defaultdict(list)
        for name in filter(self.zones.__contains__, order):
            self._patterns[self.zones[name].datums].members.append(name)
        for datums, pattern in self._patterns.items():
            pattern.ready = not datums
            for datum in datums:
                part.check_placed(datum)
                self._users[datum].append(datums)
        self._solve(order, dimensions)  # This counts the terms from below, and stores none.
        for error in self._sums:
            self._count_terms(len(error.keep()) - error.least)

    def along(self, name: str | None, direction: Vector) -> Gains:
        """Return a feature's error along any vector. The origin, None, has none."""
        return self._along(name, direction).form()

    def _along(self, name: str | None, direction: Vector) -> DeferredSum[Source]:
        if name is None:
            return DeferredSum()
        rows = self.coordinates[name]
        weights = [dot(row.direction, direction) for row in rows]
        if len(rows) == 2:  # The two directions need not be perpendicular.
            (a, b), cosine = weights, dot(rows[0].direction, rows[1].direction)
            weights = [(a - cosine * b) / (1 - cosine**2), (b - cosine * a) / (1 - cosine**2)]
        return DeferredSum(zip(weights, (row.error for row in rows), strict=True))

    def frame(self, datums: tuple[str, ...]) -> DatumFrame:
        if datums not in self._frames:
            self._frames[datums] = DatumFrame([self._geometry(name) for name in datums])
        return self._frames[datums]

    def carried(
        self, datums: tuple[str, ...], point: Vector, direction: Vector, anchors: Sequence[str] = ()
    ) -> Gains:
        """Return the error of a point fixed in a frame. Anchors count by their true positions."""
        return self._carried(datums, point, direction, anchors).form()

    def _carried(
        self, datums: tuple[str, ...], point: Vector, direction: Vector, anchors: Sequence[str]
    ) -> DeferredSum[Source]:
        names = (*datums, *anchors)
        terms = []
        for name, motion in zip(names, self.frame(names).motion_at(point), strict=True):
            lever = vector(np.array(direction) @ motion)
            terms.append((1.0, self._along(name, lever)))
            if name in anchors:
                terms.append((-1.0, DeferredSum(own=self.zones[name].along(lever))))
        return DeferredSum(terms)

    def reference(self, direction: Vector, default: str | None) -> str | None:
        """Return what positions along a direction are measured from; None is the origin."""
        direction = self.bearings.family(direction)
        if direction in self._references:
            return self._references[direction]
        axes = self._first_axes.values()
        return next((name for name in axes if self._geometry(name).locates(direction)), default)

    def _solve(self, order: list[str], dimensions: list[Dimension]) -> None:
        for dimension in self._unused[None]:
            direction = self.bearings.family(dimension.direction)
            self._references[direction] = None
            self._takes_freedom(direction, ORIGIN)
            self._offer(0.0, None, dimension)
        self._follow()
        for datum in self.part.drawing_datums:
            if datum.feature in self.coordinates:
                self._settle(datum.feature)
        # A chain is rooted where its dimensions start from, as the designer drew it.
        rank = {name: index for index, name in enumerate(order)}
        ends = {(d.end, self.bearings.family(d.direction)) for d in dimensions}
        reached = {name for name, _ in ends}
        starts = [(d.start, self.bearings.family(d.direction)) for d in dimensions if d.start]
        for start in sorted(starts, key=lambda s: (s in ends, s[0] in reached, rank[s[0]])):
            self._settle(*start)
        for name in order:
            self._settle(name)

    def _settle(self, name: str, direction: Vector | None = None) -> None:
        """Assume what a feature still lacks, in one direction or all, after its zone's datums."""
        path = {name: None}
        while path:
            top = next(reversed(path))
            datums = self.zones[top].datums if top in self.zones else ()
            pending = next((datum for datum in datums if not self._is_known(datum)), None)
            if pending in path:
                raise InputError(
                    tr(
                        "Part {part}: {feature} is located from itself, through its datums. "
                        "Locate it from a datum that does not depend on it.",
                        part=self.part.name,
                        feature=self.part.label(pending),
                    )
                )
            if pending is not None:
                path[pending] = None
                continue
            wanted = direction if top == name else None
            while not self._is_known(top, wanted):
                missing = self._missing(top)
                self._assume(top, wanted if wanted and wanted in missing else missing[0])
                self._follow()
            path.popitem()

    def _assume(self, name: str, direction: Vector) -> None:
        parent, centre = self.reference(direction, name), self.part.centre(name)
        if parent != name:
            source = general(self.part, parent, name, direction)
            error = DeferredSum([(1.0, self._along(parent, direction))], {source: 1.0})
        elif self._takes_freedom(direction, centre):
            error = DeferredSum()
        else:  # An oblique face: nothing is parallel to it, so it is measured from the corner.
            distance = dot(minus(centre, self._corner), direction)
            source = general_at(self.part, distance, Dimension(None, name, direction))
            error = DeferredSum(own={source: 1.0})
        self._add(name, Coordinate(direction, error, _UNTOLERANCED if error.least else 0.0))

    def _takes_freedom(self, direction: Vector, point: Vector) -> bool:
        """Use up one of the part's three translations. Only that many references are exact."""
        rest = direction
        for spanned in self._spanned:
            rest = across(rest, spanned)
        if norm(rest) <= ANGLE_SLACK:
            return False
        self._spanned.append(unit(rest))
        short = dot(minus(point, self._corner), direction)
        self._corner = moved(self._corner, unit(rest), short / norm(rest))
        return True

    def _follow(self) -> None:
        """Settle all that the drawing gives: zones first, then dimensions, the tightest first."""
        while self._completed or self._queue:
            if self._completed:
                for datums in list(self._changed_patterns(self._completed.pop())):
                    self._place_pattern(datums)
                continue
            step = heapq.heappop(self._queue)
            band, _, parent, name, dimension = step
            direction = self.bearings.family(dimension.direction)
            if name in self.zones and not self._patterns[self.zones[name].datums].ready:
                self._patterns[self.zones[name].datums].waiting.append(step)
            elif not self._is_known(name, direction):
                self._references.setdefault(direction, parent)
                source = self._source(dimension, parent, name)
                # A plus deviation lengthens the distance; at zero it moves the end forwards.
                length = self.part.distance(dimension.start, dimension.end, dimension.direction)
                sign = dot(direction, dimension.direction) * (-1 if length < -DISTANCE_SLACK else 1)
                gain = 1.0 if (sign > 0) == (name == dimension.end) else -1.0
                base = (1.0, self._along(parent, direction))
                if id(dimension) in self._sizes:  # The other side may have brought it in already.
                    error = DeferredSum([base, (1.0, DeferredSum(own={source: 0.5 * gain}))])
                else:
                    error = DeferredSum([base], {source: gain})
                self._add(name, Coordinate(direction, error, band, dimension))

    def _source(self, dimension: Dimension, parent: str | None, name: str) -> Source:
        if id(dimension) in self._sizes:
            return self._sizes[id(dimension)]
        if dimension.limits:
            return Source(dimension.limits, origin=dimension)
        direction = self.bearings.family(dimension.direction)
        return replace(general(self.part, parent, name, direction), origin=dimension)

    def _changed_patterns(self, name: str) -> Iterator[tuple[str, ...]]:
        """Yield the patterns that a newly settled feature anchors, or is the last datum of."""
        if name in self.zones:
            datums = self.zones[name].datums
            if len(self._held(name)) < len(self.coordinates[name]):
                self._patterns[datums].anchors += (name,)
                yield datums
        for datums in self._users[name]:
            pattern = self._patterns[datums]
            if not pattern.ready and all(map(self._is_known, datums)):
                pattern.ready = True
                for step in pattern.waiting:
                    heapq.heappush(self._queue, step)
                yield datums

    def _held(self, name: str) -> tuple[Vector, ...]:
        datums = self.zones[name].datums
        names = (*datums, *self._patterns[datums].anchors)
        return self.frame(names).holds(self._geometry(name)) if names else ()

    def _place_pattern(self, datums: tuple[str, ...]) -> None:
        pattern = self._patterns[datums]
        for name in itertools.filterfalse(self._is_known, pattern.members):
            held, centre = self._held(name), self.part.centre(name)
            wanted = self._missing(name) if len(held) == 2 else held
            new = not self.coordinates[name]
            for direction in map(self.bearings.family, wanted):
                if not self._is_known(name, direction):
                    carried = self._carried(datums, centre, direction, pattern.anchors)
                    own = self.zones[name].along(direction)
                    self._add(name, Coordinate(direction, DeferredSum([(1.0, carried)], own, new)))

    def _count_terms(self, more: int) -> None:
        self.terms += more
        if self.terms > MOST_TERMS:
            raise InputError(
                tr(
                    "Part {part}: the chains of dimensions have over {most:,} links in all. "
                    "Dimension more features from one face.",
                    part=self.part.name,
                    most=MOST_TERMS,
                )
            )

    def _add(self, name: str, coordinate: Coordinate) -> None:
        self._count_terms(coordinate.error.least)
        self._sums.append(coordinate.error)
        self.coordinates[name].append(coordinate)
        self._references[coordinate.direction] = self.reference(coordinate.direction, name)
        if self._is_known(name):
            self._completed.append(name)
            if self._geometry(name).is_round:
                axis = self.bearings.family(self._geometry(name).direction)
                self._first_axes.setdefault(axis, name)
        for dimension in self._unused.pop(name, []):
            if self._is_known(name, self.bearings.family(dimension.direction)):
                self._offer(coordinate.band, name, dimension)
            else:
                self._unused[name].append(dimension)

    def _offer(self, band: float, parent: str | None, dimension: Dimension) -> None:
        other = dimension.end if parent == dimension.start else dimension.start
        if other is not None:
            band = round(band + (dimension.limits.band if dimension.limits else _UNTOLERANCED), 9)
            heapq.heappush(self._queue, (band, next(self._count), parent, other, dimension))

    def _is_known(self, name: str, direction: Vector | None = None) -> bool:
        rows = self.coordinates[name]
        if len(rows) == self._counts[name]:
            return True
        return bool(rows) and rows[0].direction == direction

    def _missing(self, name: str) -> tuple[Vector, ...]:
        geometry, rows = self._geometry(name), self.coordinates[name]
        if not rows:
            return self.bearings.natural(geometry)
        return (self.bearings.family(unit(cross(geometry.direction, rows[0].direction))),)

    def _geometry(self, name: str) -> Geometry:
        return self.part.feature(name).geometry


class Drawings:
    """The chains of an assembly's designs. Each is solved once, and all share one limit."""

    def __init__(self, sides: bool = False) -> None:
        self._sides, self._terms = sides, 0
        self._solved: dict[int, Chains] = {}

    def __getitem__(self, part: Part) -> Chains:
        if id(part) not in self._solved:
            chains = self._solved[id(part)] = Chains(part, self._sides, self._terms)
            self._terms = chains.terms
        return self._solved[id(part)]


def _best_first(part: Part) -> list[str]:
    """Order the placed features as things to measure from: datums, large planes, then axes."""
    by_size = sorted(
        part.features,
        key=lambda f: (f.geometry.has_size, -round(f.geometry.area, 3), natural_key(f.id)),
    )
    features = [*(part.feature(datum.feature) for datum in part.drawing_datums), *by_size]
    return list(dict.fromkeys(feature.name for feature in features if is_chained(feature)))


def _joins_chained(part: Part, dimension: Dimension) -> bool:
    ends = filter(None, (dimension.start, dimension.end))
    return all(is_chained(part.feature(name)) for name in ends)


def _dimension_order(part: Part, dimension: Dimension) -> tuple[object, ...]:
    return (
        natural_key(part.feature(dimension.start).id if dimension.start else ""),
        natural_key(part.feature(dimension.end).id),
        direction_order(dimension.direction),
        dimension.limits.lower if dimension.limits else 0.0,
    )
