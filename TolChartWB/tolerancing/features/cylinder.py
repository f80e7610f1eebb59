"""A hole or a shaft."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from TolChartWB.base.translation import tr, tr_later
from TolChartWB.tolerancing.arrays import principal_axes, widest_gap
from TolChartWB.tolerancing.features.base import G, Geometry
from TolChartWB.tolerancing.features.faces import AnyFace, BoundedFace
from TolChartWB.tolerancing.features.fitting.least_squares import (
    fit_circle,
    fit_cylinder,
)
from TolChartWB.tolerancing.features.fitting.recognition import FORM_SLACK, cylinder_through
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import (
    DISTANCE_SLACK,
    Array,
    Vector,
    across,
    dot,
    is_perpendicular,
    moved,
    perpendicular_pair,
    ring,
    vector,
)

_LEAST_BORE = 12.0
"""A wider hole is called a bore."""
_LEAST_ARC = math.radians(170)
_RING_LENGTH = 0.2
"""Points within this fraction of its length are one ring, which shows no tilt."""


class Cylinder(Geometry):
    traits = frozenset({"ruled", "circular", "cylindrical", "directed", "revolved"})
    has_size = True
    size_title = tr_later("Diameter")
    size_sign = "Ø"
    is_round = True

    @property
    def normals(self) -> tuple[Vector, ...]:
        return perpendicular_pair(self.direction)

    @property
    def tilts(self) -> tuple[Vector, ...]:
        return perpendicular_pair(self.direction)

    def locates(self, direction: Vector) -> bool:
        return is_perpendicular(self.direction, direction)

    def outline(self) -> Array:
        return np.asarray(self.centre + np.outer((-0.5, 0.5), self.direction) * self.length)

    def points_on(self, count: int) -> Array:
        (start, end), each = self.outline(), max(count // 3, 5)
        middles = start, (start + end) / 2, end
        return np.vstack([ring(vector(m), self.direction, self.size, each)[:-1] for m in middles])

    def contact(self, points: Array, sides: Array | None = None) -> tuple[Array, Array]:
        basis = np.array(self.normals)
        offsets = basis @ points.T
        offsets -= (basis @ self.centre)[:, None]
        radii = np.sqrt(offsets[0] ** 2 + offsets[1] ** 2)
        sign = -1.0 if self.is_internal else 1.0
        offsets /= np.maximum(radii, 1e-300)
        return sign * (radii - self.size / 2), offsets.T @ (sign * basis)

    def wireframe(self) -> tuple[Array, ...]:
        ends = self.outline()
        return (ends, *(ring(vector(end), self.direction, self.size) for end in ends))

    def is_ring(self, points: Array, aligned: bool) -> bool:
        axes = principal_axes(points)
        axis = axes[np.argmax(np.abs(axes @ self.direction)) if aligned else 0]
        least = min(_RING_LENGTH * (self.length or self.size / 2), self.size / 2)
        return len(points) < 6 or float(np.ptp(points @ axis)) <= max(least, self.size / 100)

    def first_fit(self: G, points: Array, aligned: bool) -> G:
        hint = self.direction if aligned else None
        fit = fit_circle(points) if self.is_ring(points, aligned) else fit_cylinder(points, hint)
        return self.at(fit.point, fit.direction)

    @staticmethod
    def recognise(points: Array, normals: Array) -> Geometry | None:
        if (found := cylinder_through(points, normals)) is None:
            return None
        centre, axis, size, is_internal = found
        return (Hole if is_internal else Shaft)(centre, axis, size)

    @staticmethod
    def grouped(faces: Mapping[AnyFace, Geometry]) -> list[tuple[Geometry, list[AnyFace]]]:
        """The pieces of one cylinder are one feature where they overlap or touch along it."""
        runs: list[tuple[Geometry, list[AnyFace]]] = []
        for group in _by_cylinder(faces):
            spans, end = {face: _span(faces[group[0]], face.rim) for face in group}, -math.inf
            for face in sorted(group, key=spans.__getitem__):
                if spans[face][0] > end + FORM_SLACK:
                    runs.append((faces[group[0]], []))
                runs[-1][1].append(face)
                end = max(end, spans[face][1])
        return runs

    def bounded(self: G, faces: Sequence[BoundedFace]) -> G | None:
        rim, area = np.concatenate([face.rim for face in faces]), sum(face.area for face in faces)
        low, high = _span(self, rim)
        # Four fillets on one circle reach round it, but they hold nothing.
        covers = area > 0.25 * 3.14 * self.size * (high - low)
        if not ((covers and _wraps(self, rim)) or any(_wraps(self, face.rim) for face in faces)):
            return None
        centre = moved(self.centre, self.direction, (low + high) / 2)
        return type(self)(centre, self.direction, self.size, high - low, area)


def _span(cylinder: Geometry, points: Array) -> tuple[float, float]:
    along = (points - cylinder.centre) @ cylinder.direction
    return float(along.min()), float(along.max())


def _wraps(cylinder: Geometry, points: Array) -> bool:
    x, y = np.array(cylinder.normals) @ (points - cylinder.centre).T
    return math.tau - widest_gap(np.arctan2(y, x)) >= _LEAST_ARC


def _by_cylinder(faces: Mapping[AnyFace, Geometry]) -> list[list[AnyFace]]:
    groups: list[list[AnyFace]] = []
    cells: dict[int, list[list[AnyFace]]] = defaultdict(list)
    for face, own in faces.items():
        cell = round(dot(across(own.centre, own.direction), (3.1, 5.7, 4.3)))
        for group in (*cells[cell - 1], *cells[cell], *cells[cell + 1]):
            other = faces[group[0]]
            alike = abs(other.size - own.size) <= DISTANCE_SLACK
            if alike and own.is_on_axis(other.centre, other.direction, FORM_SLACK):
                group.append(face)
                break
        else:
            groups.append([face])
            cells[cell].append(groups[-1])
    return groups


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
