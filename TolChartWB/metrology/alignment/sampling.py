"""Points spread over a nominal surface."""

import numpy as np
from numpy.typing import NDArray

from TolChartWB.metrology.alignment.surfaces import Exact, Meshed, surface_of
from TolChartWB.metrology.nominal import Indices, Nominal, Patch
from TolChartWB.tolerancing.vectors import Array

EDGE_CLEARANCE = 1.0
"""A probe keeps this many mm from an edge."""
_MOST_ROOM = 0.6
"""A margin takes no more than this fraction of the room that a face has."""


def sample_surface(
    nominal: Nominal, count: int, rng: np.random.Generator
) -> tuple[Array, Array, NDArray[np.int32]]:
    """Return points, (count, 3), even by area, with their outward normals and patches.

    They lie exactly on features, and elsewhere on the triangles. Their order is random.
    """
    areas = np.array([surface_of(patch).area for patch in nominal.patches])
    labels = np.repeat(np.arange(len(areas), dtype=np.int32), _dealt(areas, count, rng))
    rng.shuffle(labels)
    points, normals = np.empty((count, 3)), np.empty((count, 3))
    for label, patch in enumerate(nominal.patches):
        rows = np.flatnonzero(labels == label)
        points[rows], normals[rows] = sample_patch(patch, len(rows), rng)
    return points, normals, labels


def sample_patch(patch: Patch, count: int, rng: np.random.Generator) -> tuple[Array, Array]:
    """Return points, (count, 3), on one patch, and their outward normals."""
    surface = surface_of(patch)
    mesh = surface.mesh
    chosen = np.repeat(np.arange(len(mesh.areas)), _dealt(mesh.areas, count, rng))
    rng.shuffle(chosen)
    along, across = np.sqrt(rng.random((count, 1))), rng.random((count, 1))
    points = mesh.corners[chosen, 0] + along * (
        mesh.sides[chosen, 0] + across * mesh.sides[chosen, 1]
    )
    if not isinstance(surface, Exact):
        return points, mesh.normals[chosen]
    heights, normals = surface.geometry.contact(points)
    return points - normals * heights[:, None], np.array(normals)


def usable_margin(surface: Meshed, points: Array, margin: float) -> float:
    """Return a margin from the edges, or less where points spread over a face show it is narrow."""
    return min(margin, _MOST_ROOM * float(surface.measure(points)[2].max()))


def clear_of_edges(surface: Meshed, points: Array, margin: float) -> Indices:
    return np.flatnonzero(surface.measure(points)[2] >= margin * (1 - 1e-9))


def _dealt(areas: Array, count: int, rng: np.random.Generator) -> NDArray[np.int64]:
    """Deal out `count` by area, each part within one of its due."""
    totals = np.cumsum(areas)
    marks = np.floor(totals / totals[-1] * count + 0.999 * rng.random()).astype(np.int64)
    counts: NDArray[np.int64] = np.diff(marks, prepend=0)
    return counts
