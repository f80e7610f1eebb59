"""Datum reference frames: what each datum fixes, and how its errors move the frame."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.twists import RANK_SLACK, SCALE, solve_within, turn_rows
from TolChartWB.tolerancing.vectors import AXES, Array, Vector, cross, minus, unit, vector


@dataclass(frozen=True)
class DegreesOfFreedom:
    """Directions of translation and axes of rotation."""

    translations: tuple[Vector, ...] = ()
    rotations: tuple[Vector, ...] = ()

    @classmethod
    def along(cls, feature: Geometry, direction: Vector) -> "DegreesOfFreedom":
        """Return those of a feature that move its outline along a direction."""
        if feature.is_flat or not feature.tilts:
            return cls((direction,), feature.tilts)
        return cls((direction,), (unit(cross(feature.direction, direction)),))

    def __len__(self) -> int:
        return len(self.translations) + len(self.rotations)


class DatumFrame:
    """Datums in order of precedence. Each fixes only what those before it left free.

    A datum is a feature, or the several of a common datum, which rank alike.
    """

    def __init__(self, datums: Sequence[Geometry | Sequence[Geometry]]) -> None:
        self._datums = [(each,) if isinstance(each, Geometry) else tuple(each) for each in datums]
        self._pivot = self._datums[0][0].centre
        self._free: Array = np.eye(6)
        self._gain: Array = np.zeros((6, 3 * sum(map(len, self._datums))))
        self._spaces = [self._free]
        column = 0
        for datum in self._datums:
            turns, shifts = zip(*map(self._constraints, datum), strict=True)
            errors = [np.zeros((len(rows), self._gain.shape[1])) for rows in shifts]
            for error, rows in zip(errors, shifts, strict=True):
                error[:, column : column + 3] = rows[:, :3]
                column += 3
            if len(datum) == 1:
                self._fix(turns[0], np.zeros((len(turns[0]), self._gain.shape[1])))
                self._fix(shifts[0], errors[0])
            else:  # Two journals give their common axis by where they are, not by how they lean.
                self._fix(np.vstack(shifts), np.vstack(errors))
                rows = np.vstack(turns)
                self._fix(rows, np.zeros((len(rows), self._gain.shape[1])))
            self._spaces.append(self._free)

    @property
    def freedom_count(self) -> int:
        return int(self._free.shape[1])

    def removed_by(self, index: int) -> DegreesOfFreedom:
        return _lost(self._spaces[index], self._spaces[index + 1])

    @property
    def left_free(self) -> DegreesOfFreedom:
        return _lost(self._free, np.zeros((6, 0)))

    def grip(self, feature: Geometry) -> tuple[int, float]:
        """Return how many more degrees of freedom a feature fixes, and its least leverage."""
        if not self.freedom_count:
            return 0, 0.0
        values = np.linalg.svd(np.vstack(self._constraints(feature)) @ self._free, compute_uv=False)
        strong = values[values > RANK_SLACK]
        return len(strong), float(strong.min()) if len(strong) else 0.0

    def motion_at(self, point: Vector) -> list[Array]:
        """Return, for each datum feature, the (3, 3) map of its error to the frame's there."""
        motion = self._velocity(point) @ self._gain
        return [motion[:, start : start + 3] for start in range(0, motion.shape[1], 3)]

    def fixes(self, point: Vector, direction: Vector) -> bool:
        """Tell whether no free motion moves the point along the direction."""
        drift = np.array(direction) @ self._velocity(point) @ self._free
        return bool(np.all(np.abs(drift) < RANK_SLACK))

    def holds(self, feature: Geometry) -> tuple[Vector, ...]:
        """Span the directions in which the frame fixes a feature's position."""
        shifts = self._constraints(feature)[1]
        held = solve_within((shifts @ self._free).T, np.eye(len(shifts)))[1]
        return tuple(vector(direction) for direction in held.T @ shifts[:, :3])

    def holds_tilts(self, feature: Geometry) -> tuple[Vector, ...]:
        """Span the axes about which the frame fixes a feature's tilt."""
        turns = turn_rows(feature)
        held = solve_within((turns @ self._free).T, np.eye(len(turns)))[1]
        return tuple(vector(axis) for axis in held.T @ turns[:, 3:])

    @property
    def origin(self) -> Vector:
        """The point where the datums meet, each taken as far as precedence allows."""
        point, free = np.array(self._pivot), np.eye(3)
        for feature in itertools.chain(*self._datums):
            normals = self._constraints(feature)[1][:, :3]
            solve, free = solve_within(normals, free)
            point = point + solve @ normals @ (np.array(feature.centre) - point)
        return vector(point)

    def _velocity(self, point: Vector) -> Array:
        x, y, z = (value / SCALE for value in minus(point, self._pivot))
        return np.array([[1, 0, 0, 0, z, -y], [0, 1, 0, -z, 0, x], [0, 0, 1, y, -x, 0]], float)

    def _constraints(self, feature: Geometry) -> tuple[Array, Array]:
        """Return the twist rows that a feature's orientation holds, and those its position does."""
        return turn_rows(feature), np.array(feature.normals) @ self._velocity(feature.centre)

    def _fix(self, rows: Array, errors: Array) -> None:
        solve, self._free = solve_within(rows, self._free)
        self._gain = self._gain + solve @ (errors - rows @ self._gain)


def _projectors(space: Array) -> tuple[Array, Array]:
    """Split a space of twists into its pure translations and its axes of rotation."""
    solve, unturned = solve_within(np.eye(6)[3:], space)
    return unturned[:3] @ unturned[:3].T, solve[3:]


def _lost(before: Array, after: Array) -> DegreesOfFreedom:
    translations, rotations = (
        _basis(a - b) for a, b in zip(_projectors(before), _projectors(after), strict=True)
    )
    return DegreesOfFreedom(translations, rotations)


def _basis(projector: Array) -> tuple[Vector, ...]:
    """Span a projector's range with directions as near to X, Y and Z as it allows."""
    found = []
    for _ in range(round(float(np.trace(projector)))):
        axis = max(AXES.values(), key=lambda a: round(float(np.linalg.norm(projector @ a)), 6))
        direction = projector @ axis / np.linalg.norm(projector @ axis)
        found.append(vector(direction))
        projector = projector - np.outer(direction, direction)
    return tuple(found)
