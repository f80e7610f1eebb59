"""What a plane has in common with the median plane of a slot or tab."""

import math

import numpy as np

from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import Array, Vector, is_parallel, perpendicular_pair


class Flat(Geometry):
    is_flat = True

    @property
    def normals(self) -> tuple[Vector, ...]:
        return (self.direction,)

    @property
    def tilts(self) -> tuple[Vector, ...]:
        return perpendicular_pair(self.direction)

    def locates(self, direction: Vector) -> bool:
        return is_parallel(self.direction, direction)

    def outline(self) -> Array:
        """Without a hull it is taken as a square, as wide as its length or its area says."""
        if self.hull:
            return self.hull.points(self.centre)
        half = (self.length or math.sqrt(self.area)) / 2
        corners = half * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
        return np.asarray(self.centre + corners @ np.array(self.tilts))

    def _border(self) -> Array:
        corners = self.outline()
        return np.vstack([corners, corners[:1]])

    def _filled(self, count: int) -> Array:
        """Return the middle, and the corners of ever larger copies of the outline."""
        corners = self.outline()
        middle = corners.mean(axis=0)
        scales = np.sqrt(np.linspace(0, 1, max(count // len(corners), 1) + 1)[1:])
        return np.vstack([middle, *(middle + scale * (corners - middle) for scale in scales)])
