"""What every type of feature answers. A type that leaves a question out cannot be made."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, ClassVar, Literal, TypeVar

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.features.hull import Hull
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import (
    ANGLE_SLACK,
    DISTANCE_SLACK,
    ORIGIN,
    Array,
    Pose,
    Vector,
    Z,
    across,
    dot,
    is_parallel,
    minus,
    norm,
)

Trait = Literal["flat", "ruled", "circular", "cylindrical", "directed", "revolved"]
"""What a characteristic may ask of a feature: that it is flat, has straight lines in it, has
circular sections, is a cylinder, has a direction, or can be turned about an axis."""

FEATURE_TYPES: dict[str, type["Geometry"]] = {}
"""By `kind`. A subclass that names its kind enters itself."""

G = TypeVar("G", bound="Geometry")


@dataclass(frozen=True)
class Geometry(ABC):
    """Where a feature is and how large.

    `direction` is a hole's or shaft's axis, a plane's outward normal, or the normal of a slot's
    or tab's sides. `length` runs along an axis, or is a flat feature's longest extent. A flat
    feature that was found on a solid has the `hull` of its faces.
    """

    centre: Vector = ORIGIN
    direction: Vector = Z
    size: float = 0.0
    length: float = 0.0
    area: float = 0.0
    hull: Hull | None = None

    kind: ClassVar[str]
    """Its name in files."""
    title: ClassVar[str]
    """Its name for people, marked with `tr_later`."""
    traits: ClassVar[frozenset[Trait]]
    has_size: ClassVar[bool]
    is_internal: ClassVar[bool] = False
    is_flat: ClassVar[bool] = False
    is_round: ClassVar[bool] = False
    """A cylinder. A feature may be neither this nor flat."""

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        if "kind" in vars(cls):
            FEATURE_TYPES[cls.kind] = cls

    @property
    @abstractmethod
    def normals(self) -> tuple[Vector, ...]:
        """The directions, perpendicular to each other, in which it has a position."""

    @property
    @abstractmethod
    def tilts(self) -> tuple[Vector, ...]:
        """The axes about which a turn changes it."""

    @abstractmethod
    def outline(self) -> Array:
        """Return the points, (n, 3), that a zone must hold: a face's corners, an axis's ends."""

    @abstractmethod
    def points_on(self, count: int) -> Array:
        """Return about `count` points, (n, 3), spread over its whole surface."""

    @abstractmethod
    def contact(self, points: Array, sides: Array | None = None) -> tuple[Array, Array]:
        """Return how far points, (n, 3), lie out of the material, and the outward normals there.

        Where it has two sides, `sides` may say for each point, as 1 or -1, which it is on.
        """

    @abstractmethod
    def wireframe(self) -> tuple[Array, ...]:
        """Return the polylines, each (n, 3), that draw it."""

    @abstractmethod
    def label(self, units: Units, count: int = 1) -> str:
        """Say what it is, as a drawing would, or what `count` of it are."""

    @property
    def degrees_of_freedom(self) -> int:
        return len(self.normals) + len(self.tilts)

    def locates(self, direction: Vector) -> bool:
        """Tell whether the feature has one definite position along a direction."""
        for normal in self.normals:
            direction = across(direction, normal)
        return norm(direction) <= ANGLE_SLACK

    def placed(self: G, pose: Pose) -> G:
        hull = self.hull and self.hull.turned(pose)
        place = pose.point(self.centre), pose.turn(self.direction)
        return type(self)(*place, self.size, self.length, self.area, hull)

    def outward(self, points: Array) -> Array:
        """Return the normals out of the material at points on it."""
        return np.array(self.contact(points)[1])

    def span(self, point: Vector, axis: Vector) -> tuple[float, float]:
        """Return where its length starts and ends on a line parallel to its direction."""
        middle = dot(minus(self.centre, point), axis)
        return middle - self.length / 2, middle + self.length / 2

    def is_on_axis(self, point: Vector, axis: Vector, slack: float = DISTANCE_SLACK) -> bool:
        return (
            is_parallel(self.direction, axis)
            and norm(across(minus(self.centre, point), axis)) <= slack
        )


def kind_name(kind: str) -> str:
    return tr(FEATURE_TYPES[kind].title)
