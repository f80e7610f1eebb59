"""What stands for a feature of size: its axis or median plane, true or as it bends."""

import numpy as np
from scipy.spatial import ConvexHull, KDTree, QhullError

from TolChartWB.base.translation import tr
from TolChartWB.metrology.evaluation.datum_frames import polar, too_few
from TolChartWB.metrology.evaluation.piece import Piece
from TolChartWB.metrology.evaluation.sections import sections
from TolChartWB.metrology.evaluation.surfaces import MeasuredFeature, Placement, UndecidedError
from TolChartWB.tolerancing.arrays import principal_axes
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.features.fitting import least_squares
from TolChartWB.tolerancing.vectors import Array, perpendicular_pair

THIN = 0.01
"""A probed ring or line wanders by less than this fraction of its feature's size."""
_SQUARE = 0.99


def held_points(piece: Piece, name: str, frame: Placement) -> Array:
    """Return what a zone of position or orientation must hold, as measured."""
    surface = piece.surface(name)
    if surface.geometry.is_plane:
        return surface.points
    if surface.geometry.has_sides:
        return median_outline(piece, name)
    if surface.geometry.is_round:
        return axis_ends(piece, name, frame)
    return piece.fitted(name).outline()


def axis_ends(piece: Piece, name: str, frame: Placement) -> Array:
    """Return the least-squares axis at both ends of the feature, or a lone ring's centre."""
    surface, fitted = piece.surface(name), piece.fitted(name)
    geometry, centre, axis = surface.geometry, np.array(fitted.centre), np.array(fitted.direction)
    heights = surface.points @ axis - centre @ axis
    if piece.is_ring(name):
        return np.array([centre + heights.mean() * axis])
    middle, length = (heights.min() + heights.max()) / 2, geometry.length or np.ptp(heights)
    along = frame.slopes(np.array([geometry.centre]), np.array([geometry.direction]))
    if geometry.length and frame.holds(along):
        true = frame.place(geometry)
        slant = axis @ true.direction
        middle, length = (true.centre - centre) @ true.direction / slant, length / slant
    return np.asarray(centre + np.outer([middle - length / 2, middle + length / 2], axis))


def median_outline(piece: Piece, name: str) -> Array:
    """Return the outline of the points on the least-squares median plane, drawn out to length."""
    surface, fitted = piece.surface(name), piece.fitted(name)
    plane = np.array(perpendicular_pair(fitted.direction))
    hull = outline(surface, fitted)
    for direction in long_directions(hull):
        along = hull @ direction
        stretch = max(fitted.length / float(np.ptp(along)) - 1, 0.0)
        hull = hull + stretch * np.outer(along - (along.min() + along.max()) / 2, direction)
    return np.asarray(fitted.centre + hull @ plane)


def outline(surface: MeasuredFeature, fitted: Geometry) -> Array:
    """Return the convex hull of a flat feature's points, on the plane normal to its direction."""
    plane = np.array(perpendicular_pair(fitted.direction)).T
    flat = surface.points @ plane
    flat -= fitted.centre @ plane
    try:
        return np.asarray(flat[ConvexHull(flat).vertices])
    except QhullError:
        raise too_few(surface) from None


def long_directions(hull: Array) -> Array:
    """Return the long side of the smallest rectangle round an outline; of a square, both."""
    sides = np.roll(hull, -1, axis=0) - hull
    sides = sides[np.argsort(-np.hypot(*sides.T))[:200]]
    sides /= np.hypot(*sides.T)[:, None]
    pairs = np.stack([sides, sides[:, ::-1] * (-1, 1)], axis=1)
    extents = np.ptp(pairs @ hull.T, axis=2)
    areas = extents.prod(axis=1)
    best = np.argmax(areas <= areas.min() * (1 + 1e-6))
    return np.asarray(pairs[best][extents[best] >= _SQUARE * extents[best].max()])


def median_line(piece: Piece, name: str) -> Array:
    """Return the least-squares centres of a hole's or shaft's sections."""
    piece.need_direction(name)
    surface, axis = piece.surface(name), piece.fitted(name).direction
    angles, heights = polar(surface, piece.fit(name).placement)
    groups = sections(heights, THIN * surface.geometry.size, 3, angles)
    if len(groups) < 3:
        raise UndecidedError(
            tr(
                "The axis of {name} needs three sections. Measure more along it.",
                name=surface.label,
            )
        )
    return np.array(
        [least_squares.fit_circle(surface.points[group], axis).point for group in groups]
    )


def median_points(piece: Piece, name: str) -> Array:
    """Return the points midway between a slot's or tab's sides, where they face each other."""
    surface, fitted = piece.surface(name), piece.fitted(name)
    axes = np.array([*perpendicular_pair(fitted.direction), fitted.direction])
    first, second = (
        (surface.points[surface.sides == side] - fitted.centre) @ axes.T for side in (1, -1)
    )
    if min(len(first), len(second)) < 4:
        raise too_few(surface)
    distances, nearest = KDTree(second[:, :2]).query(first[:, :2])
    facing = distances <= 0.1 * np.sqrt(first[:, :2].var(axis=0).sum())
    if facing.sum() < max(4, len(first) / 2):
        raise UndecidedError(
            tr(
                "The points of {name} do not face each other. Measure them in pairs.",
                name=surface.label,
            )
        )
    normal = principal_axes(second)[0]
    first, second = first[facing], second[nearest[facing]]
    # Each partner is carried along its own side until it is exactly opposite.
    opposite = second[:, 2] - (first[:, :2] - second[:, :2]) @ normal[:2] / normal[2]
    first[:, 2] = (first[:, 2] + opposite) / 2
    return np.asarray(fitted.centre + first @ axes)
