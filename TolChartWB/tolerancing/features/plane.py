"""A flat face."""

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
        """
        for name, axis in AXES.items():
            if is_parallel(axis, self.direction):
                way = ("+" if dot(axis, self.direction) > 0 else "−") + name
                return tr("{way} face at {at}", way=way, at=units.nominal(dot(axis, self.centre)))
        return tr("Inclined face")
