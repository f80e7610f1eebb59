"""Small rigid motions, and the degrees of freedom that a set of conditions leaves them.

A twist (t, w) moves a point r by t + w x r. Datums take r from a pivot and over `SCALE`.
"""

import numpy as np

from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import Array

SCALE = 100.0
"""A typical lever in mm, which makes rotations and translations comparable."""

RANK_SLACK = 1e-4


def influence(points: Array, normals: Array) -> Array:
    """Return rows [n, r × n], (..., 6): how far a twist moves each point along its normal.

    One normal may serve all the points.
    """
    normals = np.broadcast_to(normals, points.shape)
    return np.concatenate([normals, np.cross(points, normals)], axis=-1)


def turn_rows(geometry: Geometry) -> Array:
    """Return the rows that are zero for a twist that keeps a feature's direction."""
    return np.array([(0.0, 0.0, 0.0, *axis) for axis in geometry.tilts]).reshape(-1, 6)


def split(rows: Array, twists: Array) -> tuple[Array, Array]:
    """Split a space of twists into those that the rows feel, and those that they do not."""
    if not twists.shape[1] or not len(rows):
        return twists[:, :0], twists
    _, values, vt = np.linalg.svd(rows @ twists)
    rank = int(np.sum(values > RANK_SLACK))
    return twists @ vt[:rank].T, twists @ vt[rank:].T


def solve_within(rows: Array, free: Array) -> tuple[Array, Array]:
    """Return the least-squares inverse of `rows` inside a subspace, and what stays free of it."""
    if not free.shape[1] or not len(rows):
        return np.zeros((len(free), len(rows))), free
    u, values, vt = np.linalg.svd(rows @ free)
    rank = int(np.sum(values > RANK_SLACK))
    return free @ (vt[:rank].T / values[:rank]) @ u[:, :rank].T, free @ vt[rank:].T
