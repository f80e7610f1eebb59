"""A hole or a shaft."""

import numpy as np

from TolChartWB.base.translation import tr, tr_later
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array, Vector, is_square, ring, square_pair, vector

_LEAST_BORE = 12.0
"""A wider hole is called a bore."""


class Cylinder(Geometry):
    traits = frozenset({"ruled", "circular", "cylindrical", "directed", "revolved"})
    has_size = True
    is_round = True

    @property
    def normals(self) -> tuple[Vector, ...]:
        return square_pair(self.direction)

    @property
    def tilts(self) -> tuple[Vector, ...]:
        return square_pair(self.direction)

    def locates(self, direction: Vector) -> bool:
        return is_square(self.direction, direction)

    def outline(self) -> Array:
        return np.asarray(self.centre + np.outer((-0.5, 0.5), self.direction) * self.length)

    def points_on(self, count: int) -> Array:
        (start, end), each = self.outline(), max(count // 3, 5)
        middles = start, (start + end) / 2, end
        return np.vstack([ring(vector(m), self.direction, self.size, each)[:-1] for m in middles])

    def contact(self, points: Array, sides: Array | None = None) -> tuple[Array, Array]:
        offsets, axis = points - self.centre, np.array(self.direction)
        normals = offsets - (offsets @ axis)[:, None] * axis
        radii = np.sqrt(np.einsum("ij,ij->i", normals, normals))
        sign = -1.0 if self.is_internal else 1.0
        normals /= sign * np.maximum(radii, 1e-300)[:, None]
        return sign * (radii - self.size / 2), normals

    def wireframe(self) -> tuple[Array, ...]:
        ends = self.outline()
        return (ends, *(ring(vector(end), self.direction, self.size) for end in ends))


class Hole(Cylinder):
    kind = "hole"
    title = tr_later("Hole")
    is_internal = True

    def label(self, units: Units, count: int = 1) -> str:
        """
        >>> Hole(size=20).label(Units()), Hole(size=6.6).label(Units(), 4)
        ('Ø20 bore', '4× Ø6.6')
        """
        size = units.nominal(self.size)
        if count > 1:
            return f"{count}× Ø{size}"
        if self.size > _LEAST_BORE:
            return tr("Ø{size} bore", size=size)
        return tr("Ø{size} hole", size=size)


class Shaft(Cylinder):
    kind = "shaft"
    title = tr_later("Shaft")

    def label(self, units: Units, count: int = 1) -> str:
        text = tr("Ø{size} shaft", size=units.nominal(self.size))
        return f"{count}× {text}" if count > 1 else text
