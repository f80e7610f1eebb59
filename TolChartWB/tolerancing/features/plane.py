"""A flat face."""

import math

import numpy as np

from TolChartWB.base.translation import tr, tr_later
from TolChartWB.tolerancing.features.flat import Flat
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import AXES, Array, dot, is_parallel


class Plane(Flat):
    kind = "plane"
    title = tr_later("Plane")
    traits = frozenset({"flat", "ruled", "directed", "revolved"})
    has_size = False

    def points_on(self, count: int) -> Array:
        return self._filled(count)

    def contact(self, points: Array, sides: Array | None = None) -> tuple[Array, Array]:
        direction = np.array(self.direction)
        return (points - self.centre) @ direction, np.broadcast_to(direction, points.shape)

    def wireframe(self) -> tuple[Array, ...]:
        return (self._border(),)

    def label(self, units: Units, count: int = 1) -> str:
        """
        >>> Plane((5, 5, 32), (0, 0, -1)).label(Units())
        '−Z face at 32'
        >>> Plane((5, 5, 32), (0.5, 0, 0.75**0.5)).label(Units())
        '+Z face tilted 30°'
        """
        name, axis = max(AXES.items(), key=lambda each: round(abs(dot(each[1], self.direction)), 6))
        cosine = dot(axis, self.direction)
        way = ("+" if cosine > 0 else "−") + name
        if is_parallel(axis, self.direction):
            return tr("{way} face at {at}", way=way, at=units.nominal(dot(axis, self.centre)))
        angle = math.degrees(math.acos(min(abs(cosine), 1.0)))
        return tr("{way} face tilted {angle}°", way=way, angle=f"{angle:.3g}")
