"""The nominal points at which each surface of a simulated part is judged."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import ConvexHull, QhullError

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.metrology.evaluation.derived import long_directions
from TolChartWB.metrology.nominal import Patch
from TolChartWB.tolerancing.arrays import gaps_round
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import Array, perpendicular_pair

RINGS = 3
FINE_RING = 45
"""Points to a ring that miss under 0.3% of an offset."""
_OUTLINE_SLACK = 1e-3
_JITTER = 0.002


@dataclass(frozen=True, eq=False)
class JudgedSites:
    """Points, (n, 3), on one nominal surface, and their outward normals. Rings come in turn."""

    geometry: Geometry
    points: Array
    normals: Array


def sites_of(patch: Patch, feature: Feature, count: int, uneven: bool) -> JudgedSites:
    """Spread about `count` points out to a patch's borders.

    A datum could rock on points in line, level or opposite, so `uneven` ones are none of these.
    """
    corners, geometry = patch.vertices[patch.triangles], feature.geometry
    try:
        if geometry.is_round:
            points = _rings(corners, geometry, count, uneven)
        elif not geometry.is_flat:
            points = geometry.points_on(count)
        elif geometry.has_size:
            above = (corners[:, 0] - geometry.centre) @ geometry.direction > 0
            points = np.vstack(
                [_grid(corners[s], geometry, count, uneven) for s in (above, ~above)]
            )
        else:
            points = _grid(corners, geometry, count, uneven)
    except (QhullError, ValueError, IndexError):
        raise InputError(
            tr("{name} has no area in the model. Pick its faces again.", name=feature.label)
        ) from None
    return JudgedSites(geometry, points, geometry.outward(points))


def _rings(corners: Array, geometry: Geometry, count: int, uneven: bool) -> Array:
    axis, offsets = np.array(geometry.direction), corners - geometry.centre
    heights = offsets @ axis
    first = np.array(perpendicular_pair(geometry.direction)[0])
    second = np.cross(axis, first)
    angles = np.arctan2(offsets @ second, offsets @ first)
    steps = np.abs((angles - np.roll(angles, 1, axis=1) + math.pi) % math.tau - math.pi)
    ordered, gaps = gaps_round(angles.ravel())
    each = max(count // RINGS, 9) | 1
    if gaps.max() <= steps.max() + 1e-6:
        turns = np.arange(each) + np.array([[0.0], [0.618], [0.27]]) * uneven
        turns *= math.tau / each
    else:
        start = ordered[np.argmax(gaps)] + gaps.max()
        turns = np.tile(start + np.linspace(0, math.tau - gaps.max(), each), (RINGS, 1))
    levels = np.repeat(np.linspace(heights.min(), heights.max(), RINGS), each)
    if uneven:
        reach = 2 * _JITTER * min(geometry.size, float(np.ptp(heights)))
        jitter = np.arange(len(levels)) ** 2 * 0.7548776662 % 1
        levels += np.where(levels > levels.mean(), -reach, reach) * jitter
    radial = np.outer(np.cos(turns), first) + np.outer(np.sin(turns), second)
    return np.asarray(geometry.centre + np.outer(levels, axis) + geometry.size / 2 * radial)


def _grid(corners: Array, geometry: Geometry, count: int, uneven: bool) -> Array:
    normal, axes = np.array(geometry.direction), np.array(perpendicular_pair(geometry.direction))
    origin = geometry.centre + normal * ((corners[0, 0] - geometry.centre) @ normal)
    # Sorted and rounded, since a solid that is meshed again has its vertices in another order.
    flat = np.unique(np.round((corners - origin).reshape(-1, 3) @ axes.T, 10), axis=0)
    hull = flat[ConvexHull(flat).vertices]
    x, y = long_directions(hull)[0]
    turn = np.array([[x, y], [-y, x]])
    axes, outline = turn @ axes, hull @ turn.T
    triangles = (corners - origin) @ axes.T
    low, high = outline.min(axis=0), outline.max(axis=0)
    outline = _thinned(outline, _OUTLINE_SLACK * float(min(high - low)))
    sides = triangles[:, 1:] - triangles[:, :1]
    area = np.abs(np.linalg.det(sides)).sum() / 2
    lines = int(np.clip(round(math.sqrt(count * np.prod(high - low) / area)), 3, 60))
    grid = np.stack(np.meshgrid(*np.linspace(low, high, lines).T), axis=-1).reshape(-1, 2)
    apart = np.abs((grid[:, None] - outline) / (high - low)).max(axis=2).min(axis=1)
    grid = grid[apart > 0.1 / lines]
    places = np.vstack([outline, grid[[_is_inside(triangles, place) for place in grid]]])
    if uneven:
        steps = np.arange(len(places))[:, None] * (0.7548776662, 0.5698402910) % 1
        places += np.where(places > (low + high) / 2, -_JITTER, _JITTER) * (high - low) * steps
    return np.asarray(origin + places @ axes)


def _thinned(outline: Array, slack: float) -> Array:
    """Drop the corners of a convex outline that stand less than `slack` off their neighbours."""
    while len(outline) > 4:
        before = np.roll(outline, 1, axis=0)
        chords = np.roll(outline, -1, axis=0) - before
        bulges = np.abs(_turn(chords, outline - before)) / np.hypot(*chords.T)
        if bulges.min() > slack:
            break
        outline = np.delete(outline, np.argmin(bulges), axis=0)
    return outline


def _is_inside(triangles: Array, place: Array) -> bool:
    turns = _turn(np.roll(triangles, -1, axis=1) - triangles, place - triangles)
    areas = turns.sum(axis=1, keepdims=True)
    return bool(((turns * areas >= -1e-7 * areas**2) & (areas != 0)).all(axis=1).any())


def _turn(a: Array, b: Array) -> Array:
    return np.asarray(a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0])
