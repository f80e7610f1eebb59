"""Points spread over a nominal surface."""

import numpy as np
from numpy.typing import NDArray

from TolChartWB.metrology.alignment.surfaces import Exact, surface_of
from TolChartWB.metrology.nominal import Nominal, Patch
from TolChartWB.tolerancing.vectors import Array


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


def _dealt(areas: Array, count: int, rng: np.random.Generator) -> NDArray[np.int64]:
    """Deal out `count` by area, each part within one of its due."""
    totals = np.cumsum(areas)
    marks = np.floor(totals / totals[-1] * count + 0.999 * rng.random()).astype(np.int64)
    counts: NDArray[np.int64] = np.diff(marks, prepend=0)
    return counts
