"""The zone that holds measured points, and how it is drawn, as plain arrays."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from TolChartWB.tolerancing.arrays import lengths, units
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import (
    AXES,
    DISTANCE_SLACK,
    Array,
    Vector,
    moved,
    perpendicular_pair,
    ring,
)

ZoneKind = Literal["planes", "cylinders", "circles", "axis", "point", "surface"]


@dataclass(frozen=True)
class Zone:
    """`planes` lie at `low` and `high` from `point` along `direction`. `cylinders` and `circles`
    have those radii about it. An `axis` zone is one cylinder of radius `high`, and a `point` zone
    one sphere. A `surface` zone runs from `low` to `high` out of the material of its `feature`.
    """

    kind: ZoneKind
    point: Vector
    direction: Vector
    low: float
    high: float
    feature: Geometry | None = None

    @property
    def is_solid(self) -> bool:
        """Tell whether it has one boundary, round an axis or a point, and not two."""
        return self.kind in ("axis", "point")

    @property
    def middle(self) -> float:
        return 0.0 if self.is_solid else (self.low + self.high) / 2

    @property
    def half_width(self) -> float:
        return self.high - self.middle

    def across(self, points: Array) -> tuple[Array, Array]:
        """Return how far points, (n, 3), are from its middle, and in which direction."""
        if self.feature:
            heights, normals = self.feature.contact(points)
            return heights - self.middle, normals
        offsets, axis = points - self.point, np.array(self.direction)
        if self.kind == "planes":
            return offsets @ axis - self.middle, np.broadcast_to(axis, points.shape)
        if self.kind != "point":
            offsets -= np.outer(offsets @ axis, axis)
        return lengths(offsets) - self.middle, units(offsets)

    def outlines(self, points: Array, half: float) -> Iterator[Array]:
        """Yield polylines that draw it as long as some points, and `half` wide from its middle."""
        levels = (half,) if self.is_solid else (self.middle - half, self.middle + half)
        if self.feature:
            for line in self.feature.wireframe():
                heights, normals = self.feature.contact(line)
                if np.abs(heights).max() <= DISTANCE_SLACK:
                    yield from (line + level * normals for level in levels)
        elif self.kind == "point":
            yield from (ring(self.point, axis, 2 * half) for axis in AXES.values())
        elif self.kind == "planes":
            basis = np.array(perpendicular_pair(self.direction))
            flat = (points - self.point) @ basis.T
            (x0, y0), (x1, y1) = flat.min(axis=0), flat.max(axis=0)
            corners = np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1), (x0, y0)]) @ basis
            yield from (corners + moved(self.point, self.direction, level) for level in levels)
        else:
            along = (points - self.point) @ self.direction
            ends = (0.0,) if self.kind == "circles" else (float(along.min()), float(along.max()))
            centres = [moved(self.point, self.direction, end) for end in ends]
            for radius in levels:
                rings = [ring(centre, self.direction, 2 * radius) for centre in centres]
                yield from rings
                if len(rings) == 2:
                    yield from (np.array([rings[0][i], rings[1][i]]) for i in range(0, 40, 10))
