"""Points, directions and rigid placements."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

Vector = tuple[float, float, float]
Array = NDArray[np.float64]

ORIGIN: Vector = (0.0, 0.0, 0.0)
X: Vector = (1.0, 0.0, 0.0)
Y: Vector = (0.0, 1.0, 0.0)
Z: Vector = (0.0, 0.0, 1.0)
AXES = {"X": X, "Y": Y, "Z": Z}

ANGLE_SLACK = 1e-4
"""Directions within this many radians are the same."""
DISTANCE_SLACK = 1e-4
"""Modelled positions within this many mm are the same."""


def vector(values: Iterable[float]) -> Vector:
    x, y, z = values
    return float(x) + 0.0, float(y) + 0.0, float(z) + 0.0


def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def minus(a: Vector, b: Vector) -> Vector:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


def scaled(a: Vector, factor: float) -> Vector:
    return a[0] * factor + 0.0, a[1] * factor + 0.0, a[2] * factor + 0.0


def moved(point: Vector, direction: Vector, distance: float) -> Vector:
    return minus(point, scaled(direction, -distance))


def norm(a: Vector) -> float:
    return math.hypot(*a)


def unit(a: Vector) -> Vector:
    return scaled(a, 1 / norm(a))


def across(a: Vector, axis: Vector) -> Vector:
    """Return the part of `a` that is perpendicular to a unit axis."""
    return moved(a, axis, -dot(a, axis))


def is_parallel(a: Vector, b: Vector, slack: float = ANGLE_SLACK) -> bool:
    return norm(cross(a, b)) <= slack


def is_perpendicular(a: Vector, b: Vector) -> bool:
    return abs(dot(a, b)) <= ANGLE_SLACK


def upright(direction: Vector) -> Vector:
    """Choose between a direction and its opposite: the largest component is made positive."""
    largest = max(direction, key=lambda value: round(abs(value), 6))
    return scaled(direction, math.copysign(1.0, largest))


def perpendicular_pair(axis: Vector) -> tuple[Vector, Vector]:
    """Return two directions perpendicular to an axis and each other: X and Y for Z."""
    return _perpendicular_pair((axis[0], axis[1], axis[2]))


@lru_cache(maxsize=1024)
def _perpendicular_pair(axis: Vector) -> tuple[Vector, Vector]:
    first = unit(across(next(a for a in (X, Y, Z) if abs(dot(a, axis)) < 0.8), axis))
    return upright(first), upright(cross(axis, first))


def ring(centre: Vector, axis: Vector, diameter: float, corners: int = 40) -> Array:
    """Return a closed polygon round an axis, (corners + 1, 3)."""
    turn = np.linspace(0, 2 * np.pi, corners + 1)
    circle = np.column_stack([np.cos(turn), np.sin(turn)]) @ np.array(perpendicular_pair(axis))
    return np.asarray(centre + diameter / 2 * circle)


def direction_name(direction: Vector) -> str:
    """Return X, Y or Z where the direction is one, else its components."""
    for name, axis in AXES.items():
        if is_parallel(direction, axis):
            return name
    return "({:.3f}, {:.3f}, {:.3f})".format(*(round(c, 3) + 0.0 for c in upright(direction)))


@dataclass(frozen=True)
class Pose:
    """A rigid placement: rotate by the matrix with these rows, then translate."""

    rotation: tuple[Vector, Vector, Vector] = (X, Y, Z)
    translation: Vector = ORIGIN

    def turn(self, direction: Vector) -> Vector:
        a, b, c = self.rotation
        return dot(a, direction), dot(b, direction), dot(c, direction)

    def point(self, point: Vector) -> Vector:
        return moved(self.turn(point), self.translation, 1.0)

    def inverse(self) -> "Pose":
        a, b, c = (vector(column) for column in zip(*self.rotation, strict=True))
        return Pose((a, b, c), scaled(Pose((a, b, c)).turn(self.translation), -1.0))

    @property
    def is_rigid(self) -> bool:
        """False for a placement that scales or shears. A mirror keeps sizes, so it is rigid."""
        a, b, c = self.rotation
        errors = (dot(a, a) - 1, dot(b, b) - 1, dot(c, c) - 1, dot(a, b), dot(a, c), dot(b, c))
        return max(map(abs, errors)) < 1e-6
