"""A part's section along a chart's axis, cut where it shows the most stations."""

from collections.abc import Sequence
from dataclasses import dataclass

import FreeCAD as App
import numpy as np
import Part

from TolChartWB.document.parts.designs import Design
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import (
    Array,
    Vector,
    cross,
    dot,
    is_parallel,
    perpendicular_pair,
    upright,
)

_MOST_TRIED = 8
_NEAR = 1e-3


@dataclass(frozen=True, eq=False)
class Section:
    """`outlines` are (n, 2): along the axis, and along `up`. `level` is the plane's offset."""

    axis: Vector
    up: Vector
    normal: Vector
    level: float
    outlines: tuple[Array, ...]

    def span(self, geometry: Geometry) -> tuple[float, float] | None:
        """Return how far a feature reaches across the section, or None if the cut misses it."""
        along, height = dot(geometry.centre, self.axis), dot(geometry.centre, self.up)
        if geometry.is_round:
            seen_end_on = is_parallel(geometry.direction, self.normal)
            off = abs(dot(geometry.centre, self.normal) - self.level)
            if off >= (geometry.length if seen_end_on else geometry.size) / 2:
                return None
            reach = (geometry.size if seen_end_on else geometry.length) / 2
            return height - reach, height + reach
        heights = []
        for outline in self.outlines:
            on = np.abs(outline[:, 0] - along) < _NEAR
            on &= np.abs(outline[:, 1] - height) <= geometry.length * 0.71 + _NEAR
            heights += outline[on & (np.roll(on, 1) | np.roll(on, -1)), 1].tolist()
        return (min(heights), max(heights)) if heights else None

    def point(self, along: float, height: float) -> Array:
        """Return a point of the section in the part's coordinates."""
        basis = np.array([self.axis, self.up, self.normal])
        return np.asarray(np.array([along, height, self.level]) @ basis)


def section_of(design: Design, axis: Vector, stations: Sequence[Geometry]) -> Section:
    def best() -> Section:
        tried = {}
        for normal, level in _planes(design, axis, stations)[:_MOST_TRIED]:
            section = cut_section(design, axis, upright(cross(axis, normal)), normal, level)
            tried[section] = sum(section.span(each) is not None for each in stations)
            if tried[section] == len(stations):
                break
        return max(tried, key=tried.__getitem__)

    return design.survey.noted(("section", design.index, axis, tuple(stations)), best)


def _planes(
    design: Design, axis: Vector, stations: Sequence[Geometry]
) -> list[tuple[Vector, float]]:
    """Return planes through the turning axis, through the middle, and through each station."""
    turned = [
        s.geometry.centre
        for s in sorted(design.solid.surfaces, key=lambda s: -s.geometry.area)[:3]
        if s.geometry.is_round and is_parallel(s.geometry.direction, axis)
    ]
    points = [*turned[:1], design.solid.centre, *(each.centre for each in stations)]
    planes = ((n, round(dot(point, n), 6)) for point in points for n in perpendicular_pair(axis))
    return list(dict.fromkeys(planes))


def cut_section(design: Design, axis: Vector, up: Vector, normal: Vector, level: float) -> Section:
    key = ("cut", design.index, axis, up, normal, level)
    return design.survey.noted(key, lambda: _cut(design, axis, up, normal, level))


def _cut(design: Design, axis: Vector, up: Vector, normal: Vector, level: float) -> Section:
    solid = design.survey.shape.Solids[design.index]
    deflection, basis = solid.BoundBox.DiagonalLength / 2000, np.array([axis, up]).T
    try:
        wires = solid.slice(App.Vector(normal), level)
        outlines = tuple(
            np.round(np.array([tuple(p) for p in _points(wire, deflection)]) @ basis, 6) + 0.0
            for wire in wires
            if wire.isClosed()
        )
    except Part.OCCError:
        outlines = ()
    return Section(axis, up, normal, level, outlines)


def _points(wire: Part.Wire, deflection: float) -> list[App.Vector]:
    points = []
    for edge, start in zip(wire.OrderedEdges, wire.OrderedVertexes, strict=False):
        along = edge.discretize(Deflection=deflection)
        if (along[0] - start.Point).Length > (along[-1] - start.Point).Length:
            along.reverse()
        points += along[:-1]
    return points
