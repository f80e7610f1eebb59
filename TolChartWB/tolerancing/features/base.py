"""What every type of feature answers. A type that leaves a question out cannot be made."""

import math
from abc import ABC, abstractmethod
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, ClassVar, Literal, TypeVar

import numpy as np

from TolChartWB.base.translation import tr, tr_later
from TolChartWB.tolerancing.features.faces import AnyFace, BoundedFace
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
    vector,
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
    size_title: ClassVar[str] = tr_later("Size")
    size_sign: ClassVar[str] = ""
    """What a drawing writes before its size."""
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

    @abstractmethod
    def first_fit(self: G, points: Array, aligned: bool) -> G:
        """Return itself moved roughly onto measured points, (n, 3), for least squares to refine.

        Points that are `aligned` lie within a few degrees of it. The direction found may have
        either sign. Raise `InputError` where the points are too few.
        """

    @staticmethod
    @abstractmethod
    def recognise(points: Array, normals: Array) -> "Geometry | None":
        """Return the feature that a face lies on, from points, (n, 3), and unit outward normals.

        It has no extent yet. Types that share this method, as hole and shaft do, are asked once.
        """

    @abstractmethod
    def bounded(self: G, faces: Sequence[BoundedFace]) -> G | None:
        """Return a recognised feature with the extent of its faces; None if they are too little."""

    @staticmethod
    def grouped(faces: Mapping[AnyFace, "Geometry"]) -> list[tuple["Geometry", list[AnyFace]]]:
        """Group faces by the feature that they lie on. Those that meet and lie on one are one."""
        groups = {face: [face] for face in faces}
        on_edge: dict[Hashable, list[AnyFace]] = {}
        for face, own in faces.items():
            for edge in face.edges:
                for other in (known := on_edge.setdefault(edge, [])):
                    if groups[other] is not groups[face] and own.coincides(faces[other]):
                        joined = groups[other] + groups[face]
                        groups.update(dict.fromkeys(joined, joined))
                known.append(face)
        found: dict[int, tuple[Geometry, list[AnyFace]]] = {}
        for face, own in faces.items():
            found.setdefault(id(groups[face]), (own, groups[face]))
        return list(found.values())

    def is_ring(self, points: Array, aligned: bool) -> bool:
        """Tell whether measured points are one section of it, which does not show its tilt."""
        return False

    @property
    def has_sides(self) -> bool:
        """Tell whether it is two flat faces, on either side of its centre."""
        return self.is_flat and self.has_size

    @property
    def is_plane(self) -> bool:
        """Tell whether it is one flat face, so that its points stand for themselves."""
        return self.is_flat and not self.has_size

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

    def at(self: G, centre: Vector | Array, direction: Vector | Array) -> G:
        return replace(self, centre=vector(centre), direction=vector(direction))

    def is_in_line(self, other: "Geometry") -> bool:
        """Tell whether another lies on its plane, axis or centre. Two planes must face alike."""
        if self.is_plane:
            alike = norm(minus(self.direction, other.direction)) <= ANGLE_SLACK
        else:
            alike = not self.tilts or is_parallel(self.direction, other.direction)
        between = minus(other.centre, self.centre)
        return alike and math.hypot(*(dot(between, n) for n in self.normals)) <= DISTANCE_SLACK

    def coincides(self, other: "Geometry") -> bool:
        """Tell whether two are the same surface, but for their extent."""
        alike = type(self) is type(other) and abs(self.size - other.size) <= DISTANCE_SLACK
        return alike and self.is_in_line(other)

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


def recognise(points: Array, normals: Array) -> Geometry | None:
    """Return the feature, of any type, through points, (n, 3), with outward normals, (n, 3)."""
    lengths = np.linalg.norm(normals, axis=1)
    usable = np.isfinite(points).all(axis=1) & np.isfinite(lengths) & (lengths > 0)
    points, normals = points[usable], normals[usable] / lengths[usable, None]
    if len(points) < 3:
        return None
    # A plane is also part of a very large cylinder, so flat types are asked first.
    types = sorted(FEATURE_TYPES.values(), key=lambda each: not each.is_flat)
    found = (ask(points, normals) for ask in dict.fromkeys(each.recognise for each in types))
    return next(filter(None, found), None)


def kind_name(kind: str) -> str:
    return tr(FEATURE_TYPES[kind].title)
