"""What one face is: a plane, a hole, a shaft, or nothing that is analysed."""

import math
from typing import Any

import numpy as np
import Part
from scipy.spatial import ConvexHull, QhullError

from TolChartWB.assembly.contacts.outlines import DEFLECTION, Outline
from TolChartWB.document.core.compat import Shape
from TolChartWB.metrology.fitting.recognition import recognise
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.features.cylinder import Hole, Shaft
from TolChartWB.tolerancing.features.hull import Hull
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.vectors import (
    Array,
    across,
    dot,
    minus,
    moved,
    square_pair,
    upright,
    vector,
)

_LEAST_ARC = math.radians(170)
_NEVER = (Part.Cone, Part.Sphere, Part.Toroid)


def carrier(face: Shape) -> Geometry | None:
    """Return the unbounded plane or cylinder that a face lies on."""
    try:
        surface = face.Surface
        if isinstance(surface, _NEVER):
            return None
        u0, u1, v0, v1 = face.ParameterRange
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


def round_extent(geometry: Geometry, faces: list[Shape]) -> tuple[float, float, bool]:
    """Return where faces start and end along their axis, and whether they wrap far enough."""
    edges = [edge for face in faces for edge in face.Edges if not edge.Degenerated]
    points = _array([p for edge in edges for p in edge.discretize(17)]) - geometry.centre
    along = points @ geometry.direction
    x, y = np.array(square_pair(geometry.direction)) @ points.T
    angles = np.sort(np.arctan2(y, x))
    widest_gap = np.diff(angles, append=angles[0] + 2 * math.pi).max()
    return float(along.min()), float(along.max()), bool(2 * math.pi - widest_gap >= _LEAST_ARC)


def bounded_round(geometry: Geometry, low: float, high: float, area: float) -> Geometry:
    centre = moved(geometry.centre, geometry.direction, (low + high) / 2)
    return type(geometry)(centre, geometry.direction, geometry.size, high - low, area)


def bounded_plane(geometry: Geometry, faces: list[Shape]) -> tuple[Geometry, Outline]:
    areas = [face.Area for face in faces]
    centre = np.average(_array([face.CenterOfMass for face in faces]), axis=0, weights=areas)
    basis = np.array(square_pair(geometry.direction))
    rings = [(_segments(wire) - centre) @ basis.T for face in faces for wire in face.Wires]
    corners = _convex(np.concatenate(rings).reshape(-1, 2))
    hull = Hull.around(basis, corners, DEFLECTION) if len(corners) > 2 else None
    length = _longest_extent(corners)
    plane = Plane(vector(centre), geometry.direction, 0.0, length, sum(areas), hull)
    return plane, Outline.of(basis, rings)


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


def _convex(points: Array) -> Array:
    """Return the corners of a convex hull; of points in a line, those of their box."""
    try:
        return np.asarray(points[ConvexHull(points).vertices])
    except QhullError:
        return np.array([points.min(axis=0), points.max(axis=0)])


def _longest_extent(hull: Array) -> float:
    """Return the long side of the smallest rectangle round a hull, or a disc's diameter."""
    if len(hull) == 2:
        return float(np.hypot(*np.ptp(hull, axis=0)))
    if len(hull) > 12:
        system = np.column_stack([2 * hull, np.ones(len(hull))])
        centre = np.linalg.lstsq(system, (hull**2).sum(axis=1), rcond=None)[0][:2]
        radii = np.hypot(*(hull - centre).T)
        if np.ptp(radii) < DEFLECTION:
            return round(2 * float(radii.mean()), 6)
    sides = np.roll(hull, -1, axis=0) - hull
    sides = sides[np.argsort(-np.hypot(*sides.T), kind="stable")[:200]]
    sides /= np.hypot(*sides.T)[:, None]
    along, athwart = (np.ptp(hull @ axes.T, axis=0) for axes in (sides, sides[:, ::-1] * (-1, 1)))
    area = along * athwart
    return round(float(np.maximum(along, athwart)[area <= area.min() * (1 + 1e-9)].max()), 6)
