"""A slot or a tab: two opposed planes, which their median plane stands for."""

import numpy as np

from TolChartWB.base.translation import tr, tr_later
from TolChartWB.tolerancing.features.flat import Flat
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array


class Width(Flat):
    traits = frozenset({"flat", "ruled", "directed"})
    has_size = True

    def points_on(self, count: int) -> Array:
        return np.vstack(self._on_both_sides(self._filled(count // 2)))

    def contact(self, points: Array, sides: Array | None = None) -> tuple[Array, Array]:
        direction = np.array(self.direction)
        heights = (points - self.centre) @ direction
        if sides is None:
            sides = np.where(heights < 0, -1.0, 1.0)
        sign = -1.0 if self.is_internal else 1.0
        return sign * (heights * sides - self.size / 2), sign * sides[:, None] * direction

    def wireframe(self) -> tuple[Array, ...]:
        return self._on_both_sides(self._border())

    def _on_both_sides(self, points: Array) -> tuple[Array, ...]:
        half = self.size / 2 * np.array(self.direction)
        return points - half, points + half


class Slot(Width):
    kind = "slot"
    title = tr_later("Slot")
    is_internal = True

    def label(self, units: Units, count: int = 1) -> str:
        text = tr("Slot {size} wide", size=units.nominal(self.size))
        return f"{count}× {text}" if count > 1 else text


class Tab(Width):
    kind = "tab"
    title = tr_later("Tab")

    def label(self, units: Units, count: int = 1) -> str:
        text = tr("Tab {size} wide", size=units.nominal(self.size))
        return f"{count}× {text}" if count > 1 else text
