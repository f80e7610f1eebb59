"""Datum reference frames: what each datum fixes, and how its errors move the frame.

The rule of precedence is `DatumStage`. Measured and simulated parts fit their points within the
twists that it hands out.
"""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import TypeVar

import numpy as np

from TolChartWB.tolerancing.drawing.datums import DatumReference
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.twists import (
    RANK_SLACK,
    SCALE,
    influence,
    solve_within,
    split,
    turn_rows,
)
from TolChartWB.tolerancing.vectors import AXES, ORIGIN, Array, Vector, cross, unit, vector

Open = TypeVar("Open", bound="OpenTwists")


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


@dataclass(frozen=True, eq=False)
class OpenTwists:
    """The motions that are still open: orthonormal `twists`, (6, k), about a nominal `pivot`."""

    pivot: Array
    twists: Array

    def with_twists(self: Open, twists: Array) -> Open:
        return replace(self, twists=twists)

    def sliding(self: Open) -> Open:
        """Open every translation, so that only the orientation is held."""
        return self.with_twists(split(np.vstack([np.eye(6)[:3], self.twists.T]), np.eye(6))[0])

    def unturning(self: Open) -> Open:
        """Open every translation, and no rotation."""
        return self.with_twists(np.eye(6)[:, :3])

    def velocity(self, point: Vector) -> Array:
        """Return how each twist moves a nominal point, (3, 6)."""
        x, y, z = ((point - self.pivot) / SCALE).tolist()
        return np.array([[1, 0, 0, 0, z, -y], [0, 1, 0, -z, 0, x], [0, 0, 1, y, -x, 0]], float)

    def slopes(self, nominal: Array, normals: Array) -> Array:
        """Return how far each twist moves nominal points along their normals, (n, 6)."""
        return influence((nominal - self.pivot) / SCALE, normals)

    def shifts(self, geometry: Geometry) -> Array:
        """Return the rows that are zero for a twist that keeps a feature's middle on it."""
        return np.asarray(geometry.normals @ self.velocity(geometry.centre))

    def moving(self, *geometries: Geometry) -> Array:
        """Span the open twists that move any of these features."""
        rows = [row for g in geometries for row in (turn_rows(g), self.shifts(g))]
        return split(np.vstack(rows), self.twists)[0]

    def holds(self, rows: Array) -> bool:
        return not split(rows, self.twists)[0].shape[1]


@dataclass(frozen=True, eq=False)
class Constraint:
    """Conditions on a twist, `rows`, (m, 6), and the open `twists`, (6, k), that they fix."""

    rows: Array
    twists: Array

    @property
    def inverse(self) -> Array:
        """The map, (6, m), from the rows' errors to the twist that best takes them up."""
        felt = self.rows @ self.twists  # `split` has made these columns orthogonal.
        return np.asarray(self.twists @ (felt / (felt**2).sum(axis=0)).T)


class DatumStage:
    """What one datum fixes of the twists that those `before` it left open, and what is `left`.

    It fixes its `turn` first and then its `shift`. A common datum's features rank alike, and go
    the other way round: two journals give their axis by where they are, not by how they lean.
    """

    def __init__(self, before: OpenTwists, *features: Geometry) -> None:
        self.before, self.features, self.left = before, features, before.twists
        turns = np.vstack([turn_rows(each) for each in features])
        shifts = np.vstack([before.shifts(each) for each in features])
        if len(features) == 1:
            self.turn, self.shift = self.in_order = self._fix(turns), self._fix(shifts)
        else:
            self.shift, self.turn = self.in_order = self._fix(shifts), self._fix(turns)

    @property
    def is_idle(self) -> bool:
        return self.left.shape == self.before.twists.shape

    @property
    def seating(self) -> Array:
        """The twists by which it is fitted: it keeps its angle to earlier datums, not its place."""
        return self.before.sliding().moving(*self.features)

    def _fix(self, rows: Array) -> Constraint:
        fixed, self.left = split(rows, self.left)
        return Constraint(rows, fixed)


class DatumFrame:
    """Datums in order of precedence. Each fixes only what those before it left free.

    A datum is a feature, or the several of a common datum.
    """

    def __init__(self, datums: Sequence[Geometry | Sequence[Geometry]]) -> None:
        groups = [(each,) if isinstance(each, Geometry) else tuple(each) for each in datums]
        self.open = OpenTwists(np.array(groups[0][0].centre), np.eye(6))
        self.stages: list[DatumStage] = []
        self._gain: Array = np.zeros((6, 3 * sum(map(len, groups))))
        columns = iter(np.split(np.eye(self._gain.shape[1]), self._gain.shape[1] // 3))
        for group in groups:
            stage = DatumStage(self.open, *group)
            errors = np.vstack([np.array(each.normals) @ next(columns) for each in group])
            for held in stage.in_order:
                wanted = errors if held is stage.shift else 0.0
                self._gain = self._gain + held.inverse @ (wanted - held.rows @ self._gain)
            self.stages.append(stage)
            self.open = self.open.with_twists(stage.left)

    @classmethod
    def of(cls, datums: Sequence[DatumReference]) -> "DatumFrame":
        return cls([[each.geometry for each in datum.features] for datum in datums])

    @property
    def freedom_count(self) -> int:
        return int(self.open.twists.shape[1])

    def removed_by(self, index: int) -> DegreesOfFreedom:
        return _lost(self.stages[index].before.twists, self.stages[index].left)

    @property
    def left_free(self) -> DegreesOfFreedom:
        return _lost(self.open.twists, np.zeros((6, 0)))

    def grip(self, feature: Geometry) -> tuple[int, float]:
        """Return how many more degrees of freedom a feature fixes, and its least leverage."""
        if not self.freedom_count:
            return 0, 0.0
        rows = np.vstack([turn_rows(feature), self.open.shifts(feature)])
        values = np.linalg.svd(rows @ self.open.twists, compute_uv=False)
        strong = values[values > RANK_SLACK]
        return len(strong), float(strong.min()) if len(strong) else 0.0

    def motion_at(self, point: Vector) -> list[Array]:
        """Return, for each datum feature, the (3, 3) map of its error to the frame's there."""
        motion = self.open.velocity(point) @ self._gain
        return [motion[:, start : start + 3] for start in range(0, motion.shape[1], 3)]

    def fixes(self, point: Vector, direction: Vector) -> bool:
        """Tell whether no free motion moves the point along the direction."""
        drift = np.array(direction) @ self.open.velocity(point) @ self.open.twists
        return bool(np.all(np.abs(drift) < RANK_SLACK))

    def holds(self, feature: Geometry) -> tuple[Vector, ...]:
        """Span the directions in which the frame fixes a feature's position."""
        shifts = self.open.shifts(feature)
        held = solve_within((shifts @ self.open.twists).T, np.eye(len(shifts)))[1]
        return tuple(vector(direction) for direction in held.T @ shifts[:, :3])

    def holds_tilts(self, feature: Geometry) -> tuple[Vector, ...]:
        """Span the axes about which the frame fixes a feature's tilt."""
        turns = turn_rows(feature)
        held = solve_within((turns @ self.open.twists).T, np.eye(len(turns)))[1]
        return tuple(vector(axis) for axis in held.T @ turns[:, 3:])

    @property
    def origin(self) -> Vector:
        """The point where the datums meet, each taken as far as precedence allows."""
        point, free = self.open.pivot, np.eye(3)
        for feature in (each for stage in self.stages for each in stage.features):
            normals = np.array(feature.normals)
            solve, free = solve_within(normals, free)
            point = point + solve @ normals @ (np.array(feature.centre) - point)
        return vector(point)


def datums_fixing(
    datums: Sequence[DatumReference], direction: Vector, from_origin: bool
) -> tuple[DatumReference, ...]:
    """Return the first of a drawing's datums that fix a dimension's direction, and its origin.

    There are none where the first three do not.
    """
    placed = tuple(itertools.takewhile(lambda d: all(f.placed for f in d.features), datums[:3]))
    if not placed:
        return ()
    frame = DatumFrame.of(placed)
    rows = np.hstack([np.zeros((3, 3)), np.cross(np.eye(3), direction)])
    if from_origin:
        rows = np.vstack([rows, direction @ frame.open.velocity(ORIGIN)])
    for count, stage in enumerate(frame.stages, 1):
        if frame.open.with_twists(stage.left).holds(rows):
            return placed[:count]
    return ()


def _projectors(space: Array) -> tuple[Array, Array]:
    """Split a space of twists into its pure translations and its axes of rotation."""
    solve, unturned = solve_within(np.eye(6)[3:], space)
    return unturned[:3] @ unturned[:3].T, solve[3:]


def _lost(before: Array, after: Array) -> DegreesOfFreedom:
    return _lost_between(before.tobytes(), after.tobytes())


@lru_cache(maxsize=1024)
def _lost_between(*spaces: bytes) -> DegreesOfFreedom:
    """Most parts of an assembly lose the same few."""
    before, after = (
        _projectors(np.frombuffer(each).reshape(6, len(each) // 48)) for each in spaces
    )
    translations, rotations = (_basis(a - b) for a, b in zip(before, after, strict=True))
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
