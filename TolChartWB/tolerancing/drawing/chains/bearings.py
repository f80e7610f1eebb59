"""The directions along which a part's positions are stated."""

import itertools
from collections.abc import Sequence

from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import (
    ANGLE_SLACK,
    DISTANCE_SLACK,
    Vector,
    across,
    cross,
    is_parallel,
    is_perpendicular,
    minus,
    norm,
    perpendicular_pair,
    unit,
    upright,
)

_CELLS = 500


class Bearings:
    """Takes directions from the part itself, so that they do not depend on how it lies.

    `features` are in order of preference; `drawn` are the directions of the dimensions.
    """

    def __init__(self, features: Sequence[Geometry], drawn: Sequence[Vector]) -> None:
        self._rounds = [feature for feature in features if feature.is_round]
        self._seen: dict[Vector, Vector] = {}
        self._cells: dict[tuple[int, ...], list[Vector]] = {}
        self._pairs: dict[Vector, tuple[Vector, ...]] = {}
        normals = [feature.direction for feature in features if not feature.is_round]
        self._preferred = list(dict.fromkeys(map(self.family, (*normals, *drawn))))

    def family(self, direction: Vector) -> Vector:
        """Return the one vector that stands for all directions parallel to this."""
        if direction not in self._seen:
            self._seen[direction] = self._find(direction) or self._file(upright(direction))
        return self._seen[direction]

    def natural(self, geometry: Geometry) -> tuple[Vector, ...]:
        """Return a flat feature's normal, or two perpendicular directions across an axis."""
        axis = self.family(geometry.direction)
        if not geometry.is_round:
            return (axis,)
        if axis not in self._pairs:
            first = self._across(axis)
            self._pairs[axis] = self.family(first), self.family(unit(cross(axis, first)))
        return self._pairs[axis]

    def _across(self, axis: Vector) -> Vector:
        for direction in self._preferred:
            if is_perpendicular(direction, axis):
                return direction
        for other in self._rounds:
            if not is_parallel(other.direction, axis):
                return unit(cross(other.direction, axis))
        for other in self._rounds:
            between = across(minus(other.centre, self._rounds[0].centre), axis)
            if norm(between) > DISTANCE_SLACK:
                return unit(between)
        return perpendicular_pair(axis)[0]

    def _find(self, direction: Vector) -> Vector | None:
        near = (
            {round((abs(value) + slack) * _CELLS) for slack in (-ANGLE_SLACK, ANGLE_SLACK)}
            for value in direction
        )
        known = (d for cell in itertools.product(*near) for d in self._cells.get(cell, ()))
        return next((d for d in known if is_parallel(d, direction)), None)

    def _file(self, direction: Vector) -> Vector:
        cell = tuple(round(abs(value) * _CELLS) for value in direction)
        self._cells.setdefault(cell, []).append(direction)
        return direction


def direction_order(direction: Vector) -> tuple[float, ...]:
    """Sort key that gives X, then Y, then Z."""
    return tuple(-round(abs(value), 6) for value in direction)
