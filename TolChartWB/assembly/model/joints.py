"""Mates as conditions on the small displacements of their parts."""

import itertools
import math
from dataclasses import dataclass
from typing import Literal

import networkx as nx
import numpy as np

from TolChartWB.assembly.contacts.meeting import TILT, measure
from TolChartWB.assembly.model.sources import Deviations, Terms
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Mate
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.optimize.sparse import weighted_sum
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.fits import Fit
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import (
    DISTANCE_SLACK,
    Array,
    Vector,
    across,
    cross,
    dot,
    is_parallel,
    minus,
    moved,
    perpendicular_pair,
    scaled,
    unit,
    vector,
)

Nature = Literal["press", "transition", "clearance", "seated", "gap"]


@dataclass(frozen=True, eq=False)
class LengthRow:
    """A length: `motion` times the parts' displacements, plus `error`."""

    motion: Array
    error: Terms


@dataclass(frozen=True, eq=False)
class Joint:
    """A mate, as `points` at which one row, or two round an axis, stay within its `clearance`.

    The clearance is radial. A plane's row is its depth in the other, and stays below zero.
    `parallel` rows keep axes of unknown length from tilting. A fit that `must_clear` blocks when
    its sizes interfere.
    """

    mate: Mate
    nature: Nature
    points: tuple[tuple[LengthRow, ...], ...]
    clearance: Terms
    extent: float
    parallel: tuple[LengthRow, ...] = ()
    must_clear: bool = False

    @property
    def rows(self) -> list[LengthRow]:
        return [row for point in self.points for row in point]

    @property
    def is_planar(self) -> bool:
        return self.nature in ("seated", "gap")


class Linkage:
    """Six unknowns a part: a shift, and a turn about `middle` that is counted in mm at `reach`."""

    def __init__(self, assembly: AssemblyStudy) -> None:
        self.assembly, self.deviations = assembly, Deviations(assembly)
        self.starts = {instance.name: 6 * i for i, instance in enumerate(assembly.instances)}
        self.width = 6 * len(self.starts)
        placed = [assembly.placed(ref) for mate in assembly.mates for ref in mate.features]
        centres = np.array([geometry.centre for geometry in placed])
        self.middle = vector(centres.mean(axis=0))
        self.reach = max(1.0, float(np.ptp(centres, axis=0).max()), *(g.length for g in placed))
        self._directions: list[Vector] = []
        self._axes = self._common_axes()
        self.joints = [self._joint(mate) for mate in assembly.mates]

    def row(
        self, first: FeatureRef, second: FeatureRef, point: Vector, along: Vector, nominal: float
    ) -> LengthRow:
        """Return the second feature's position less the first's, at a point."""
        along = self._aligned(along)
        moment = scaled(cross(minus(point, self.middle), along), 1 / self.reach)
        errors = (self.deviations.at(ref, point, along) for ref in (first, second))
        error = weighted_sum([*zip((-1.0, 1.0), errors, strict=True), (nominal, {0: 1.0})])
        return LengthRow(self._motion(first, second, (*along, *moment)), error)

    def on_axis(self, ref: FeatureRef, point: Vector) -> Vector:
        """Move a point onto the one line that stands for a round feature and those it turns in."""
        if ref not in self._axes:
            return point
        centre, axis = self._axes[ref]
        return moved(centre, axis, dot(minus(point, centre), axis))

    def _common_axes(self) -> dict[FeatureRef, tuple[Vector, Vector]]:
        """Were these lines slightly apart, a part's spin would seem to take up any error."""
        assembly = self.assembly
        refs = [ref for mate in assembly.mates for ref in mate.features]
        ends = {end for each in assembly.requirements for end in (each.first, each.second)}
        every = (FeatureRef(i.name, f.name) for i in assembly.instances for f in i.part.features)
        refs += [ref for ref in every if ref in ends]
        rounds = {ref: found for ref in refs if (found := assembly.placed(ref)).is_round}
        graph = nx.Graph(m.features for m in assembly.mates if set(m.features) <= rounds.keys())
        graph.add_nodes_from(rounds)
        for (one, a), (other, b) in itertools.combinations(rounds.items(), 2):
            if one.part == other.part and a.is_on_axis(b.centre, b.direction, 10 * DISTANCE_SLACK):
                graph.add_edge(one, other)
        axes: dict[FeatureRef, tuple[Vector, Vector]] = {}
        for group in nx.connected_components(graph):
            first = rounds[min(group, key=assembly.ids)]
            axes |= dict.fromkeys(group, (first.centre, self._aligned(first.direction)))
        return axes

    def _aligned(self, direction: Vector) -> Vector:
        """Make a direction exactly parallel or normal to the earlier ones that it nearly is."""
        for known in self._directions:
            if is_parallel(known, direction, TILT):
                return scaled(known, math.copysign(1.0, dot(known, direction)))
        for known in self._directions:
            if abs(dot(known, direction)) <= TILT:
                direction = unit(across(direction, known))
        self._directions.append(direction)
        return direction

    def _motion(self, first: FeatureRef, second: FeatureRef, screw: tuple[float, ...]) -> Array:
        motion = np.zeros(self.width)
        for sign, ref in ((-1.0, first), (1.0, second)):
            motion[self.starts[ref.part] : self.starts[ref.part] + 6] += sign * np.array(screw)
        return motion

    def _joint(self, mate: Mate) -> Joint:
        outer, inner = self.assembly.hole_first(mate.features)
        a, b = self.assembly.placed(outer), self.assembly.placed(inner)
        self._check(mate, a, b)
        if not a.has_size:
            return self._planes(mate, a, b)
        parallel: tuple[LengthRow, ...] = ()
        if a.is_round:
            contact, directions = measure(a, b), perpendicular_pair(self._axes[outer][1])
            extent = contact.length
            ends = (-extent / 2, extent / 2) if extent else (0.0,)
            places = [moved(contact.point, a.direction, end) for end in ends]
            if not extent:
                turns = (self._motion(outer, inner, (0, 0, 0, *axis)) for axis in directions)
                parallel = tuple(LengthRow(turn, {}) for turn in turns)
            offsets = [across(minus(b.centre, place), b.direction) for place in places]
            gaps = [[(axis, dot(offset, axis)) for axis in directions] for offset in offsets]
            places = [self.on_axis(outer, place) for place in places]
        else:
            if b.is_round:
                level = dot(minus(a.centre, b.centre), b.direction)
                extent, places = 0.0, [self.on_axis(inner, moved(b.centre, b.direction, level))]
            else:
                extent, places = self._rim(mate, a, b)
            gaps = [[(a.direction, dot(minus(b.centre, a.centre), a.direction))]] * len(places)
        points = tuple(
            tuple(self.row(outer, inner, place, *gap) for gap in here)
            for place, here in zip(places, gaps, strict=True)
        )
        sizes = (0.5, self.deviations.size(outer)), (-0.5, self.deviations.size(inner))
        clearance = weighted_sum([*sizes, ((a.size - b.size) / 2, {0: 1.0})])
        fit = Fit.between(a.size, self._limits(outer), b.size, self._limits(inner))
        nature: Nature = "clearance" if mate.must_clear else fit.fit_class
        return Joint(mate, nature, points, clearance, extent, parallel, mate.must_clear)

    def _limits(self, ref: FeatureRef) -> Limits:
        return self.assembly.size_limits(ref) or Limits(0.0, 0.0)

    def _planes(self, mate: Mate, a: Geometry, b: Geometry) -> Joint:
        extent, places = self._rim(mate, a, b)
        gap = mate.contact.gap if mate.contact else dot(minus(b.centre, a.centre), a.direction)
        inwards = scaled(a.direction, -1.0)
        points = tuple((self.row(*mate.features, place, inwards, -gap),) for place in places)
        return Joint(mate, "gap" if gap > DISTANCE_SLACK else "seated", points, {}, extent)

    def _rim(self, mate: Mate, a: Geometry, b: Geometry) -> tuple[float, list[Vector]]:
        """Stand four points in for the outline of the smaller of two flat features."""
        extents = [g.length or math.sqrt(g.area) or self.reach for g in (a, b)]
        centre, extent = (a, b)[extents[1] < extents[0]].centre, min(extents)
        axes = perpendicular_pair(self._aligned(a.direction))
        return extent, [moved(centre, axis, side * extent / 2) for axis in axes for side in (-1, 1)]

    def _check(self, mate: Mate, a: Geometry, b: Geometry) -> None:
        name = self.assembly.mate_label(mate)
        for ref in mate.features:
            if not self.assembly.feature(ref).placed:
                raise InputError(
                    tr(
                        "{feature} has no position, so its part cannot be put together with the "
                        "others. Give it a centre.",
                        feature=self.assembly.label(ref),
                    )
                )
        if a.is_round == b.is_round:
            meet = is_parallel(a.direction, b.direction, TILT)
        else:
            meet = abs(dot(a.direction, b.direction)) <= TILT
        if a.has_size:
            contact = measure(a, b)
            meet &= contact.offset < a.size / 2
            meet &= not (a.is_round and a.length and b.length and not contact.length)
        else:
            meet &= dot(a.direction, b.direction) < 0
        if not meet:
            raise InputError(
                tr(
                    "The features of the mate {mate} do not meet in the model. Place their parts "
                    "as they are assembled, or remove the mate.",
                    mate=name,
                )
            )
