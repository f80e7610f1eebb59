"""A slot or a tab: two opposed planes, which their median plane stands for."""

from collections.abc import Sequence

import numpy as np

from TolChartWB.base.translation import tr, tr_later
from TolChartWB.tolerancing.arrays import principal_axes
from TolChartWB.tolerancing.features.base import G
from TolChartWB.tolerancing.features.faces import BoundedFace
from TolChartWB.tolerancing.features.flat import Flat
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import (
    Array,
)


class Width(Flat):
    traits = frozenset({"flat", "ruled", "directed"})
    has_size = True
    size_title = tr_later("Width")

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

    def first_fit(self: G, points: Array, aligned: bool) -> G:
        middle, normal = _median_plane(points, self.size)
        mean = points.mean(axis=0)
        if aligned and abs(normal @ self.direction) < 0.98:
            return self.at(mean, self.direction)
        return self.at(mean - (mean - middle) @ normal * normal, normal)

    @staticmethod
    def recognise(points: Array, normals: Array) -> None:
        """No one face is a slot or tab: the user picks its two sides."""

    def bounded(self, faces: Sequence[BoundedFace]) -> None:
        """It takes the extent of its smaller side, when the two are picked."""

    def _on_both_sides(self, points: Array) -> tuple[Array, ...]:
        half = self.size / 2 * np.array(self.direction)
        return points - half, points + half


def _median_plane(points: Array, size: float) -> tuple[Array, Array]:
    """Return the middle and the normal of points that lie in two flat layers, in any pose."""
    best = (np.inf, points.mean(axis=0), np.eye(3)[2])
    axes = principal_axes(points)
    for start in (*axes, *(axes + np.roll(axes, 1, 0)), *(axes - np.roll(axes, 1, 0))):
        direction = start
        for _ in range(4):
            heights = points @ direction
            above = heights > (heights.min() + heights.max()) / 2
            if above.all() or not above.any():
                break
            means = np.array([points[~above].mean(axis=0), points[above].mean(axis=0)])
            offsets = points - means[above.astype(int)]
            direction = principal_axes(offsets)[0]
            gap = abs((means[1] - means[0]) @ direction)
            misfit = float((offsets @ direction).std()) + 1e-3 * abs(gap - size)
            if misfit < best[0]:
                best = (misfit, means.mean(axis=0), direction)
    return best[1], best[2]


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
