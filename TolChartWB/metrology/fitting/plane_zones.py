"""The narrowest pair of planes about a small set of points, laid out (3, n).

The width along a normal is the furthest that the difference of two points reaches along it. A few
differences bound the width from below in every direction at once, so these minima are global.
"""

import numpy as np
from scipy.spatial import ConvexHull, QhullError

from TolChartWB.optimize.exchange import SLACK
from TolChartWB.tolerancing.vectors import Array

_ROUNDS = 100
_AT_ONCE = 48


def _widths(columns: Array, normals: Array) -> tuple[Array, Array]:
    """Return the width along each normal, and the difference of the two points that set it."""
    heights = normals @ columns
    differences = (columns[:, heights.argmax(axis=1)] - columns[:, heights.argmin(axis=1)]).T
    return (differences * normals).sum(axis=1), differences


def narrowest_normal(columns: Array, start: Array) -> Array:
    """Grow a hull of differences until its facet nearest the origin is one of the whole hull's."""
    centred = columns - columns.mean(axis=1, keepdims=True)
    axes, sizes, _ = np.linalg.svd(centred, full_matrices=False)
    if np.ptp(axes[:, 2] @ centred) <= SLACK + 1e-14 * sizes[0]:
        return np.asarray(axes[:, 2])
    # A thin slab is stretched into a ball, where the hull is well conditioned.
    stretch = axes / sizes
    signs = np.array([[1, 1, 1], [1, -1, 1], [-1, 1, 1], [-1, -1, 1]])
    normals = np.vstack([start, np.vstack([np.eye(3), signs]) @ stretch.T])
    best, least, known = start, np.inf, np.empty((0, 3))
    for _ in range(_ROUNDS):
        normals /= np.linalg.norm(normals, axis=1, keepdims=True)
        widths, differences = _widths(centred, normals)
        if widths.min() < least:
            best, least = normals[widths.argmin()], float(widths.min())
        grown = np.unique(np.vstack([known, differences, -differences]), axis=0)
        if len(grown) == len(known):
            break
        known = grown
        facets = _facets(known @ stretch)
        normals = facets[:, :3] @ stretch.T
        bounds = -facets[:, 3] / np.linalg.norm(normals, axis=1)
        nearest = np.argsort(bounds)[:_AT_ONCE]
        normals = normals[nearest[bounds[nearest] < least - SLACK]]
        if not len(normals):
            break
    return best


def _facets(points: Array) -> Array:
    try:
        return np.asarray(ConvexHull(points).equations)
    except QhullError:
        # The points are flat, or nearly on each other's facets. Qhull then joggles them.
        return np.asarray(ConvexHull(points, qhull_options="QJ").equations)


def cone_normals(turns: Array, angle: float) -> Array:
    """Return the normals at an angle to Z, turned about it."""
    rise = np.full(len(turns), np.cos(angle))
    return np.column_stack([np.sin(angle) * np.cos(turns), np.sin(angle) * np.sin(turns), rise])


def narrowest_turn(columns: Array, angle: float, start: float) -> float:
    """Return the turn about Z at which a normal at `angle` to Z gives the least width.

    Each difference reaches by a sinusoid of the turn. The highest of several is lowest where two
    cross, or at the foot of one.
    """
    turns = start + np.arange(4) * np.pi / 2
    best, least, known = start, np.inf, np.empty((0, 3))
    for _ in range(_ROUNDS):
        widths, differences = _widths(columns, cone_normals(turns, angle))
        if widths.min() < least:
            best, least = float(turns[widths.argmin()]), float(widths.min())
        grown = np.unique(np.vstack([known, differences, -differences]), axis=0)
        if len(grown) == len(known):
            break
        known = grown
        first, second = np.triu_indices(len(known), 1)
        x, y, z = (known[first] - known[second]).T
        swing = np.maximum(np.hypot(x, y) * np.sin(angle), 1e-200)
        middle, half = np.arctan2(y, x), np.arccos(np.clip(-z * np.cos(angle) / swing, -1, 1))
        feet = np.arctan2(-known[:, 1], -known[:, 0])
        turns = np.concatenate([middle - half, middle + half, feet])
        bounds = (cone_normals(turns, angle) @ known.T).max(axis=1)
        if bounds.min() >= least - SLACK:
            break
        turns = turns[[bounds.argmin()]]
    return best
