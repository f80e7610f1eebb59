"""Orthogonal least-squares features. Points are (n, 3) float, in mm."""

from dataclasses import dataclass

import numpy as np

from TolChartWB.tolerancing.arrays import CACHED, chunks
from TolChartWB.tolerancing.features.fitting.circles import (
    axis_distances,
    least_squares_circle,
    least_squares_cylinder,
)
from TolChartWB.tolerancing.features.fitting.points import Direction, facing, frame_about, spread_of
from TolChartWB.tolerancing.vectors import Array, Vector, vector


@dataclass(frozen=True)
class BestFit:
    """A least-squares feature. `range` is its largest deviation less its smallest."""

    point: Vector
    direction: Vector
    range: float
    diameter: float | None = None


def fit_plane(points: Array) -> BestFit:
    """Return the centroid and the normal.

    >>> fit_plane(np.array([[0, 5, 0], [2, 5, 0], [0, 5, 4], [2, 5, 4]])).direction
    (0.0, 1.0, 0.0)
    """
    spread = spread_of(points, "plane")
    normal = facing(spread.axes[2], None)
    return BestFit(vector(spread.centre), vector(normal), float(np.ptp(spread.local(normal[None]))))


def fit_line(points: Array) -> BestFit:
    """Return the centroid and the direction.

    `range` is the diameter about the line that holds the points, or their width if in one plane.
    """
    spread = spread_of(points, "line")
    across = spread.local(spread.axes[1:])
    width = np.ptp(across[0]) if spread.is_flat else 2 * axis_distances(across, np.zeros(2)).max()
    return BestFit(vector(spread.centre), vector(facing(spread.axes[0], None)), float(width))


def fit_circle(points: Array, axis: Direction | None = None) -> BestFit:
    """Fit a plane, or take the one normal to `axis`; project the points on it, and fit a circle."""
    spread = spread_of(points, "circle")
    frame = frame_about(facing(spread.axes[2], None) if axis is None else axis)
    xy = spread.section(frame)
    x = least_squares_circle(xy)
    width = float(np.ptp(axis_distances(xy, x[:2])))
    return BestFit(
        vector(spread.centre + x[:2] @ frame[:2]), vector(frame[2]), width, 2 * float(x[2])
    )


def fit_cylinder(points: Array, axis: Direction | None = None) -> BestFit:
    """`axis` is a direction to start from. The point is the axis's nearest to the centroid."""
    spread = spread_of(points, "cylinder")
    columns = spread.local(np.eye(3))
    best = least_squares_cylinder(spread, columns, axis)
    across = frame_about(best.direction)[:2]
    width = float(np.ptp(axis_distances(across @ columns, across @ best.point)))
    direction = facing(best.direction, axis)
    return BestFit(vector(spread.centre + best.point), vector(direction), width, 2 * best.radius)


def heights(points: Array, point: Direction, normal: Direction) -> Array:
    """Return each point's signed distance from a plane with a unit normal."""
    found = np.empty(len(points))
    for run in chunks(len(points), CACHED):
        found[run] = (points[run] - point) @ np.asarray(normal)
    return found


def radii(points: Array, point: Direction, direction: Direction) -> Array:
    """Return each point's distance from an axis."""
    across, found = frame_about(direction)[:2], np.empty(len(points))
    for run in chunks(len(points), CACHED):
        found[run] = axis_distances(across @ (points[run] - point).T, np.zeros(2))
    return found
