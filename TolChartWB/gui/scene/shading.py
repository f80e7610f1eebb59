"""Colours that show the shape of a bare cloud of points."""

import numpy as np
from scipy.spatial import cKDTree

from TolChartWB.tolerancing.vectors import Array

_MOST_FITTED, _NEIGHBOURS, _VOTERS = 5000, 10, 500
_AXIS_COLOURS = np.array([(0.90, 0.62, 0.30), (0.25, 0.50, 0.80), (0.80, 0.85, 0.80)])


def shades(points: Array) -> Array:
    """Colour points by the way their surface faces, so that edges and corners stand out.

    No light is used, since a fitted normal has no sign and the user turns the view.
    """
    order = np.random.default_rng(0).permutation(len(points))
    fitted, tree = points[order[:_MOST_FITTED]], cKDTree(points[order[: 4 * _MOST_FITTED]])
    near = tree.data[tree.query(fitted, range(1, min(_NEIGHBOURS, len(points)) + 1))[1]]
    near -= near.mean(axis=1, keepdims=True)
    normals = np.linalg.eigh(near.transpose(0, 2, 1) @ near)[1][:, :, 0]
    # On the commonest normals as axes, faces that are perpendicular to each other differ most.
    votes = (np.abs(normals[:_VOTERS] @ normals[:_VOTERS].T) > 0.95).sum(axis=1)
    first = normals[votes.argmax()]
    second = normals[(votes * (np.abs(normals[:_VOTERS] @ first) < 0.5)).argmax()]
    axes = np.linalg.qr(np.column_stack([first, second]), mode="complete")[0]
    colours = (normals @ axes) ** 2 @ _AXIS_COLOURS
    return np.asarray(colours[cKDTree(fitted).query(points)[1]])
