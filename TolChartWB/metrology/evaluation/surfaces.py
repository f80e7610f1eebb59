"""Measured points beside their nominal feature, and the rigid motions that bring them together."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from TolChartWB.base.errors import InputError
from TolChartWB.tolerancing.arrays import chunks
from TolChartWB.tolerancing.drawing.frames import OpenTwists
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.twists import SCALE
from TolChartWB.tolerancing.vectors import Array, Vector

Rows = slice | NDArray[np.intp]


class UndecidedError(InputError):
    """The points cannot answer. The message is the finding's reason."""


@dataclass(frozen=True, eq=False)
class Placement(OpenTwists):
    """Where the nominal lies among the points, and the twists by which it may still move."""

    rotation: Array
    translation: Array

    @classmethod
    def free(cls, pivot: Vector | Array) -> "Placement":
        return cls(np.array(pivot), np.eye(6), np.eye(3), np.zeros(3))

    def to_nominal(self, points: Array) -> Array:
        return (points - self.translation) @ self.rotation

    def to_measured(self, points: Array) -> Array:
        return points @ self.rotation.T + self.translation

    def place(self, geometry: Geometry) -> Geometry:
        return geometry.at(
            self.to_measured(np.array(geometry.centre)), self.rotation @ geometry.direction
        )

    def moved(self, twist: Array) -> "Placement":
        """Follow a twist's exact screw, which leaves in place all that the twist does."""
        x, y, z = twist[3:] / SCALE
        spin = np.array([[0, -z, y], [z, 0, -x], [-y, x, 0]])
        angle = float(np.linalg.norm(twist[3:])) / SCALE
        first = np.sinc(angle / np.pi)
        second = np.sinc(angle / (2 * np.pi)) ** 2 / 2
        third = (1 - first) / angle**2 if angle > 1e-4 else 1 / 6
        turn = np.eye(3) + first * spin + second * spin @ spin
        shift = (np.eye(3) + second * spin + third * spin @ spin) @ twist[:3]
        shift = shift + self.pivot - turn @ self.pivot
        return Placement(self.pivot, self.twists, self.rotation @ turn, self.to_measured(shift))


@dataclass(frozen=True, eq=False)
class MeasuredFeature:
    """A feature's points. On a slot or tab, `sides` is 1 or -1 for each, along its direction."""

    name: str
    label: str
    geometry: Geometry
    points: Array
    sides: Array | None = None

    def __len__(self) -> int:
        return len(self.points)

    def take(self, rows: Rows) -> "MeasuredFeature":
        sides = None if self.sides is None else self.sides[rows]
        return MeasuredFeature(self.name, self.label, self.geometry, self.points[rows], sides)

    def deviations(self, placement: Placement) -> Array:
        """Return each point's distance from the nominal surface, above zero out of the material."""
        found = np.empty(len(self))
        for rows in chunks(len(self)):
            found[rows] = self.take(rows)._contact(placement)[0]
        return found

    def linearise(self, placement: Placement) -> tuple[Array, Array]:
        """Return the deviations, and their slopes along the open twists."""
        deviations, nominal, normals = self._contact(placement)
        return deviations, -placement.slopes(nominal, normals) @ placement.twists

    def _contact(self, placement: Placement) -> tuple[Array, Array, Array]:
        nominal = placement.to_nominal(self.points)
        deviations, normals = self.geometry.contact(nominal, self.sides)
        return deviations, nominal, normals

    def size(self, offset: float) -> float:
        """Return the size of the nominal surface moved by an offset out of the material."""
        return self.geometry.size + (-2 if self.geometry.is_internal else 2) * offset


@dataclass(frozen=True, eq=False)
class Gauges:
    """Points, each read along a nominal normal from its own nominal target."""

    points: Array
    targets: Array
    normals: Array

    def __len__(self) -> int:
        return len(self.points)

    def take(self, rows: Rows) -> "Gauges":
        return Gauges(self.points[rows], self.targets[rows], self.normals[rows])

    def deviations(self, placement: Placement) -> Array:
        offsets = placement.to_nominal(self.points) - self.targets
        return np.asarray(np.einsum("ij,ij->i", offsets, self.normals))

    def linearise(self, placement: Placement) -> tuple[Array, Array]:
        slopes = placement.slopes(placement.to_nominal(self.points), self.normals)
        return self.deviations(placement), -slopes @ placement.twists
