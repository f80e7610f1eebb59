"""A flat face."""

import math
from collections.abc import Sequence

import numpy as np

from TolChartWB.base.translation import tr, tr_later
from TolChartWB.tolerancing.features.base import G, Geometry
from TolChartWB.tolerancing.features.faces import BoundedFace
from TolChartWB.tolerancing.features.fitting.least_squares import (
    fit_plane,
)
from TolChartWB.tolerancing.features.fitting.recognition import FORM_SLACK
from TolChartWB.tolerancing.features.flat import Flat
from TolChartWB.tolerancing.features.hull import Hull, convex_corners, longest_extent
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import (
    AXES,
    Array,
    dot,
    is_parallel,
    vector,
)


class Plane(Flat):
    kind = "plane"
    title = tr_later("Plane")
    traits = frozenset({"flat", "ruled", "directed", "revolved"})
    has_size = False

    def points_on(self, count: int) -> Array:
        return self._filled(count)

    def contact(self, points: Array, sides: Array | None = None) -> tuple[Array, Array]:
        direction = np.array(self.direction)
        return points @ direction - direction @ self.centre, np.broadcast_to(
            direction, points.shape
        )

    def wireframe(self) -> tuple[Array, ...]:
        return (self._border(),)

    def first_fit(self: G, points: Array, aligned: bool) -> G:
        fit = fit_plane(points)
        return self.at(fit.point, fit.direction)

    @staticmethod
    def recognise(points: Array, normals: Array) -> Geometry | None:
        middle = points.mean(axis=0)
        normal = np.linalg.svd(points - middle, full_matrices=False)[2][2]
        agreement = normals @ normal
        if (
            np.abs((points - middle) @ normal).max() > FORM_SLACK
            or np.abs(agreement).min() <= 0.999
        ):
            return None
        return Plane(vector(middle), vector(normal * np.sign(agreement[0])))

    def bounded(self: G, faces: Sequence[BoundedFace]) -> G:
        areas, slack = [face.area for face in faces], faces[0].deflection
        centre = np.average([face.centre for face in faces], axis=0, weights=areas)
        basis, wires = np.array(self.tilts), [wire for face in faces for wire in face.wires]
        corners = convex_corners((np.concatenate(wires).reshape(-1, 3) - centre) @ basis.T)
        hull = Hull.around(basis, corners, slack) if len(corners) > 2 else None
        length = longest_extent(corners, slack)
        return type(self)(vector(centre), self.direction, 0.0, length, sum(areas), hull)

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
