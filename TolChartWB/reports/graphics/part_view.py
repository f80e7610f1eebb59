"""An isometric view of a part's mesh, with a depth buffer that tells what is hidden."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from TolChartWB.metrology.nominal import Indices, Nominal
from TolChartWB.reports.graphics.drawing import Point
from TolChartWB.reports.graphics.raster import nearest, view_axes
from TolChartWB.tolerancing.vectors import Array, Vector

_PIXEL = 0.2
"""In mm of paper."""
_MARGIN = 2.0
_SHORTEST_STEP = 0.6
"""Vertices of an edge that are nearer than this on paper are merged."""


class PartView:
    """The part seen from `eye`, Z up, as large as fits a size in mm of paper."""

    def __init__(self, nominal: Nominal, eye: Vector, width: float, height: float) -> None:
        self._nominal, self._axes = nominal, view_axes(eye)
        seen = np.concatenate([patch.vertices for patch in nominal.patches]) @ self._axes
        self._low, extent = seen.min(axis=0), np.maximum(np.ptp(seen, axis=0)[:2], 1e-9)
        self._scale = float(np.min((np.array([width, height]) - 2 * _MARGIN) / extent))
        self.width, self.height = (float(e) for e in extent * self._scale + 2 * _MARGIN)
        shape = int(self.height / _PIXEL) + 1, int(self.width / _PIXEL) + 1
        corners = [self.project(patch.vertices)[patch.triangles] for patch in nominal.patches]
        triangles, self._depth = nearest(np.concatenate(corners) / _PIXEL, shape)
        labels = np.repeat(np.arange(len(corners)), list(map(len, corners)))
        self._owner = np.append(labels, -1)[triangles]
        # A point is tested against the furthest pixel round it, so that no face hides itself.
        padded = np.pad(self._depth, 1, mode="edge")
        shifts = (padded[i : i + shape[0], j : j + shape[1]] for i in range(3) for j in range(3))
        self._furthest = np.minimum.reduce(list(shifts))

    def project(self, points: Array) -> Array:
        """Return x and y on the paper, and the nearness to the eye at the same scale, (n, 3)."""
        placed: Array = (points @ self._axes - self._low) * self._scale + _MARGIN
        return placed

    def paper(self, direction: Vector) -> Point:
        x, y, _ = np.array(direction) @ self._axes
        return float(x), float(y)

    def shows(self, points: Array, labels: NDArray[np.int32], off: Array) -> NDArray[np.bool_]:
        """Tell which points are in sight. Each is on a patch, or at most `off` from it."""
        placed = self.project(points)
        rows, columns = self._pixels(placed)
        slack = 3 * np.abs(off) * self._scale
        mine: NDArray[np.bool_] = self._owner[rows, columns] == labels
        return mine & self._unhidden(placed, slack)

    def edges(self) -> Iterator[list[Point]]:
        """Yield the stretches of the edges and the outline that are in sight, each once."""
        drawn = set()
        for patch in self._nominal.patches:
            for edge in (*patch.edges, *self._outline(patch.vertices, patch.triangles)):
                placed = self.project(edge)
                key = tuple(np.round([*placed.min(axis=0), *placed.max(axis=0)], 2).tolist())
                if len(placed) > 1 and (key, len(placed)) not in drawn:
                    drawn.add((key, len(placed)))
                    yield from self._in_sight(placed)

    def _outline(self, vertices: Array, triangles: Indices) -> Array:
        """Return the sides, (n, 2, 3), at which a curved patch turns away from the eye."""
        a, b, c = (vertices[triangles[:, corner]] for corner in range(3))
        normals = np.cross(b - a, c - a)
        facing = normals @ self._axes[:, 2] > 1e-9 * np.linalg.norm(normals, axis=1)
        if facing.all() or not facing.any():
            return np.empty((0, 2, 3))
        # Faces of one patch repeat the vertices on their seams.
        places, same = np.unique(np.round(vertices, 6), axis=0, return_inverse=True)
        sides = np.sort(same.ravel()[triangles][:, [[0, 1], [1, 2], [2, 0]]], axis=2)
        codes = sides[..., 0] * len(places) + sides[..., 1]
        turning = np.intersect1d(codes[facing], codes[~facing])
        return np.asarray(places[np.column_stack(np.divmod(turning, len(places)))], dtype=float)

    def _in_sight(self, line: Array) -> Iterator[list[Point]]:
        along = np.r_[0.0, np.cumsum(np.linalg.norm(np.diff(line[:, :2], axis=0), axis=1))]
        stops = np.union1d(along, np.arange(0.0, along[-1], _PIXEL))
        samples = np.column_stack([np.interp(stops, along, line[:, i]) for i in range(3)])
        changes = np.flatnonzero(np.diff(np.r_[False, self._unhidden(samples, 0.0), False]))
        corners = along[np.unique(along // _SHORTEST_STEP, return_index=True)[1]]
        for first, last in zip(stops[changes[::2]], stops[changes[1::2] - 1], strict=True):
            # A hidden edge peeps out for a pixel or two where it meets one in sight.
            if last - first > min(5 * _PIXEL, 0.9 * along[-1]):
                kept = np.r_[first, corners[(corners > first) & (corners < last)], last]
                xs, ys = (np.asarray(np.interp(kept, along, line[:, i])).tolist() for i in range(2))
                yield list(zip(xs, ys, strict=True))

    def _pixels(self, placed: Array) -> tuple[Indices, Indices]:
        rows, columns = self._depth.shape
        cells = np.rint(placed[:, :2] / _PIXEL).astype(np.int64)
        return cells[:, 1].clip(0, rows - 1), cells[:, 0].clip(0, columns - 1)

    def _unhidden(self, placed: Array, slack: Array | float) -> NDArray[np.bool_]:
        allowed = slack + 2 * self._nominal.deflection * self._scale + _PIXEL
        found: NDArray[np.bool_] = (
            placed[:, 2] + allowed >= self._furthest[self._pixels(placed)] * _PIXEL
        )
        return found
