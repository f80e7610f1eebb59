"""The nominal shape of a feature, and rigid placements."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from TolChartWB.language import tr

Vector = tuple[float, float, float]
Array = NDArray[np.float64]
Kind = Literal["plane", "hole", "shaft", "slot", "tab"]

KINDS: tuple[Kind, ...] = ("plane", "hole", "shaft", "slot", "tab")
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
    """Return the part of `a` that is square to a unit axis."""
    return moved(a, axis, -dot(a, axis))


def is_parallel(a: Vector, b: Vector, slack: float = ANGLE_SLACK) -> bool:
    return norm(cross(a, b)) <= slack


def is_square(a: Vector, b: Vector) -> bool:
    return abs(dot(a, b)) <= ANGLE_SLACK


def upright(direction: Vector) -> Vector:
    """Choose between a direction and its opposite: the largest component is made positive."""
    largest = max(direction, key=lambda value: round(abs(value), 6))
    return scaled(direction, math.copysign(1.0, largest))


def square_pair(axis: Vector) -> tuple[Vector, Vector]:
    """Return two directions square to an axis and each other: X and Y for Z."""
    first = unit(across(next(a for a in (X, Y, Z) if abs(dot(a, axis)) < 0.8), axis))
    return upright(first), upright(cross(axis, first))


def direction_name(direction: Vector) -> str:
    """Return X, Y or Z where the direction is one, else its components."""
    for name, axis in AXES.items():
        if is_parallel(direction, axis):
            return name
    return "({:.3f}, {:.3f}, {:.3f})".format(*(round(c, 3) + 0.0 for c in upright(direction)))


def kind_name(kind: Kind) -> str:
    return {
        "plane": tr("Plane"),
        "hole": tr("Hole"),
        "shaft": tr("Shaft"),
        "slot": tr("Slot"),
        "tab": tr("Tab"),
    }[kind]


@dataclass(frozen=True)
class Geometry:
    """Where a feature is and how large.

    `direction` is a hole's or shaft's axis, a plane's outward normal, or the normal of a slot's
    or tab's sides. `length` runs along an axis, or is a flat feature's longest extent.
    """

    kind: Kind
    centre: Vector = ORIGIN
    direction: Vector = Z
    size: float = 0.0
    length: float = 0.0
    area: float = 0.0

    @property
    def is_round(self) -> bool:
        return self.kind in ("hole", "shaft")

    @property
    def has_size(self) -> bool:
        return self.kind != "plane"

    @property
    def is_internal(self) -> bool:
        return self.kind in ("hole", "slot")

    @property
    def normals(self) -> tuple[Vector, ...]:
        """The directions in which it has a position: its normal, or two across its axis."""
        return square_pair(self.direction) if self.is_round else (self.direction,)

    def locates(self, direction: Vector) -> bool:
        """Tell whether the feature has one definite position along a direction."""
        if self.is_round:
            return is_square(self.direction, direction)
        return is_parallel(self.direction, direction)

    def span(self, point: Vector, axis: Vector) -> tuple[float, float]:
        """Return where a round feature starts and ends on a line parallel to it."""
        middle = dot(minus(self.centre, point), axis)
        return middle - self.length / 2, middle + self.length / 2

    def is_on_axis(self, point: Vector, axis: Vector, slack: float = DISTANCE_SLACK) -> bool:
        return (
            is_parallel(self.direction, axis)
            and norm(across(minus(self.centre, point), axis)) <= slack
        )


def line_between(a: Geometry, b: Geometry) -> Vector | None:
    """Return the direction, of either sign, in which two features lie apart.

    It is square to the first that is flat, or else to both axes. Axes in line have none.
    """
    if not (a.is_round and b.is_round):
        return b.direction if a.is_round else a.direction
    if not is_parallel(a.direction, b.direction):
        return unit(cross(a.direction, b.direction))
    between = across(minus(b.centre, a.centre), a.direction)
    return unit(between) if norm(between) > DISTANCE_SLACK else None


def is_line_of_centres(a: Geometry, b: Geometry, direction: Vector) -> bool:
    """Tell whether a direction runs straight from one of two parallel axes to the other."""
    between = across(minus(b.centre, a.centre), a.direction)
    return norm(across(between, direction)) <= DISTANCE_SLACK < norm(between)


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

    def place(self, geometry: Geometry) -> Geometry:
        return replace(
            geometry, centre=self.point(geometry.centre), direction=self.turn(geometry.direction)
        )

    def inverse(self) -> "Pose":
        a, b, c = (vector(column) for column in zip(*self.rotation, strict=True))
        return Pose((a, b, c), scaled(Pose((a, b, c)).turn(self.translation), -1.0))

    @property
    def is_rigid(self) -> bool:
        """False for a placement that scales or shears. A mirror keeps sizes, so it is rigid."""
        a, b, c = self.rotation
        errors = (dot(a, a) - 1, dot(b, b) - 1, dot(c, c) - 1, dot(a, b), dot(a, c), dot(b, c))
        return max(map(abs, errors)) < 1e-6
