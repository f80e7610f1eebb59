"""One face of a solid: the feature that it lies on, and its borders as arrays."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import Part

from TolChartWB.assembly.contacts.outlines import DEFLECTION
from TolChartWB.document.core.compat import Shape
from TolChartWB.tolerancing.features.base import FEATURE_TYPES, Geometry, recognise
from TolChartWB.tolerancing.features.cylinder import Hole, Shaft
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.vectors import Array, Vector, across, dot, minus, upright, vector

_ONLY_CURVED = (Part.Cone, Part.Sphere, Part.Toroid)


@dataclass(frozen=True, eq=False)
class KernelFace:
    """A face as feature types ask for it. `number` is the one in its name."""

    number: int
    shape: Shape
    deflection: float = DEFLECTION

    @cached_property
    def area(self) -> float:
        return float(self.shape.Area)

    @property
    def centre(self) -> Vector:
        return vector(self.shape.CenterOfMass)

    @property
    def edges(self) -> list[Hashable]:
        return [_Edge(edge) for edge in self.shape.Edges]

    @cached_property
    def rim(self) -> Array:
        edges = (edge for edge in self.shape.Edges if not edge.Degenerated)
        return _array([point for edge in edges for point in edge.discretize(17)])

    @cached_property
    def wires(self) -> list[Array]:
        return [_segments(wire) for wire in self.shape.Wires]


class _Edge:
    """An edge that equals itself as any face has it."""

    def __init__(self, shape: Shape) -> None:
        self.shape = shape

    def __hash__(self) -> int:
        return int(self.shape.hashCode())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Edge) and bool(self.shape.isSame(other.shape))


def carrier(face: Shape) -> Geometry | None:
    """Return the unbounded feature that a face lies on."""
    try:
        surface = face.Surface
        u0, u1, v0, v1 = face.ParameterRange
        if isinstance(surface, _ONLY_CURVED):
            # Only a further type can be one of these. It is sampled clear of its poles.
            if all(each.is_flat or each.is_round for each in FEATURE_TYPES.values()):
                return None
            inset = (v1 - v0) / 100
            found = _sampled(face, surface, (u0, u1, v0 + inset, v1 - inset))
            return None if found and (found.is_flat or found.is_round) else found
        if not isinstance(surface, Part.Plane | Part.Cylinder):
            return _sampled(face, surface, (u0, u1, v0, v1))
        middle = (u0 + u1) / 2, (v0 + v1) / 2
        point, normal = vector(face.valueAt(*middle)), vector(face.normalAt(*middle))
    except (Part.OCCError, TypeError):
        return None
    if isinstance(surface, Part.Plane):
        return Plane(point, normal)
    centre, axis = vector(surface.Center), upright(vector(surface.Axis))
    outward = dot(across(minus(point, centre), axis), normal) > 0
    return (Shaft if outward else Hole)(centre, axis, round(2 * surface.Radius, 9))


def _sampled(face: Shape, surface: Any, bounds: tuple[float, ...]) -> Geometry | None:
    # A bump between samples would pass unseen, so a spline with many poles gets more of them.
    counts = (min(max(7, 2 * getattr(surface, n, 0) + 1), 61) for n in ("NbUPoles", "NbVPoles"))
    us, vs = (
        np.linspace(low, high, count).tolist()
        for low, high, count in zip(bounds[::2], bounds[1::2], counts, strict=True)
    )
    grid = [(u, v) for u in us for v in vs]
    points = _array([face.valueAt(u, v) for u, v in grid])
    return recognise(points, _array([face.normalAt(u, v) for u, v in grid]))


def _array(vectors: list[Any]) -> Array:
    return np.array([(v.x, v.y, v.z) for v in vectors])


def _segments(wire: Shape) -> Array:
    """Return a wire as segments, (n, 2, 3)."""
    pieces = []
    for edge in wire.Edges:
        if edge.Degenerated:
            continue
        points = _array(edge.discretize(Deflection=DEFLECTION))
        # Edges need only meet within their tolerance, but an outline must close exactly.
        if corners := [vertex.Point for vertex in edge.Vertexes]:
            ends = _array(corners)
            for end in (0, -1):
                points[end] = ends[np.abs(ends - points[end]).sum(axis=1).argmin()]
        pieces.append(np.stack([points[:-1], points[1:]], axis=1))
    return np.concatenate(pieces)
