"""The nominal shape of a feature."""

from dataclasses import dataclass, replace
from typing import Literal

from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.vectors import (
    DISTANCE_SLACK,
    ORIGIN,
    Pose,
    Vector,
    Z,
    across,
    cross,
    dot,
    is_parallel,
    is_square,
    minus,
    norm,
    square_pair,
    unit,
)

Kind = Literal["plane", "hole", "shaft", "slot", "tab"]

KINDS: tuple[Kind, ...] = ("plane", "hole", "shaft", "slot", "tab")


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

    def placed(self, pose: Pose) -> "Geometry":
        return replace(self, centre=pose.point(self.centre), direction=pose.turn(self.direction))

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
