"""Where points lie against one patch: how high above it, and how far inside its border."""

import math
from functools import cached_property
from weakref import WeakKeyDictionary

import numpy as np
from scipy import ndimage

from TolChartWB.metrology.alignment.mesh import Mesh, Segments
from TolChartWB.metrology.nominal import Patch
from TolChartWB.tolerancing.arrays import dots, lengths, units
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import Array, perpendicular_pair

_CELLS = 5_000


class Region:
    """What lies to the left of directed segments in a plane, within the box `low` to `high`.

    `joints` number each segment's two ends, alike where they meet.
    """

    def __init__(self, starts: Array, ends: Array, joints: Array, low: Array, high: Array) -> None:
        self.cell = max(math.sqrt(np.prod(high - low) / _CELLS), float(max(high - low)) / 1000)
        self.low = low - 2 * self.cell
        self.shape = ((high - low) / self.cell).astype(int) + 5
        self.segments = Segments(starts, ends, self.cell)
        left = units((ends - starts)[:, ::-1] * (-1, 1))
        # At a corner, the side is told by the sum of the two segments' normals.
        numbers = np.unique(joints, return_inverse=True)[1].reshape(-1, 2)
        sums = np.zeros((numbers.max() + 1, 2))
        np.add.at(sums, numbers, left[:, None])
        self.inward = np.stack([sums[numbers[:, 0]], left, sums[numbers[:, 1]]], axis=1)

    def inset(self, places: Array) -> Array:
        """Return the distance to the border, below zero outside."""
        owner, fraction, offset = self.segments.nearest(places)
        inward = self.inward[owner, (fraction > 0).astype(int) + (fraction >= 1)]
        return np.copysign(lengths(offset), dots(offset, inward))

    @cached_property
    def _raster(self) -> Array:
        cells = np.floor((self.segments.tree.data - self.low) / self.cell).astype(int)
        clear = np.ones(self.shape, bool)
        clear[tuple(np.clip(cells, 0, self.shape - 1).T)] = False
        # Half a diagonal for the place's cell, half for the border's, and half a piece.
        room = np.maximum(ndimage.distance_transform_edt(clear) - 1.92, 0) * self.cell
        # No border crosses an island of clear cells, so one of its cells gives the sign for all.
        islands, count = ndimage.label(room > 0)
        members = np.zeros(count + 1, int)
        members[islands.ravel()] = np.arange(islands.size)
        middles = (np.column_stack(np.unravel_index(members, room.shape)) + 0.5) * self.cell
        found: Array = (room * np.sign(self.inset(middles + self.low))[islands]).ravel()
        return found

    def least_inset(self, places: Array) -> Array:
        """Return quickly what has the inset's sign and no more than its size, or else zero."""
        x, y = (
            np.clip((places[:, k] - self.low[k]) / self.cell, 0, self.shape[k] - 1).astype(int)
            for k in (0, 1)
        )
        found: Array = self._raster[x * self.shape[1] + y]
        return found


class Meshed:
    """A patch known only by its triangles."""

    def __init__(self, patch: Patch) -> None:
        self.mesh = Mesh(patch.vertices, patch.triangles)
        self.low, self.high = patch.vertices.min(axis=0), patch.vertices.max(axis=0)
        self.area = float(self.mesh.areas.sum())

    @cached_property
    def _border(self) -> Segments:
        starts, ends = self.mesh.vertices[self.mesh.border.T]
        return Segments(starts, ends, float(lengths(ends - starts).sum()) / 400)

    def measure(self, points: Array) -> tuple[Array, Array, Array]:
        """Return heights above the surface, outward normals, and insets from the border."""
        offsets, normals = self.mesh.nearest(points)
        heights, apart = dots(offsets, normals), lengths(offsets)
        if not len(self.mesh.border):
            return np.copysign(apart, heights), normals, np.full(len(points), np.inf)
        insets = lengths(self._border.nearest(points - offsets)[2])
        outside = insets < 1e-9
        insets[outside] = -np.sqrt(np.maximum(apart**2 - heights**2, 0))[outside]
        return np.where(outside, heights, np.copysign(apart, heights)), normals, insets


class Exact(Meshed):
    """A patch that is a feature. Its type gives the heights, and its triangles the border."""

    def __init__(self, patch: Patch, geometry: Geometry) -> None:
        super().__init__(patch)
        self.geometry = geometry
        if len(self.mesh.corners):
            middles = self.mesh.corners.mean(axis=1)
            bulge = 2 * np.abs(geometry.contact(middles)[0]).max()
            self.low, self.high = self.low - bulge, self.high + bulge

    def insets(self, points: Array) -> Array:
        return super().measure(points)[2]

    def measure(self, points: Array) -> tuple[Array, Array, Array]:
        return *self.geometry.contact(points), self.insets(points)


class Unrolled(Exact):
    """A plane or a cylinder, which unrolls flat without stretching."""

    def __init__(self, patch: Patch, geometry: Geometry) -> None:
        super().__init__(patch, geometry)
        first = np.array(perpendicular_pair(geometry.direction)[0])
        self.centre, self.axis = np.array(geometry.centre), np.array(geometry.direction)
        self.frame = np.array([first, np.cross(self.axis, first), self.axis])
        self.radius = geometry.size / 2
        self.sign = -1.0 if geometry.is_internal else 1.0

    def unrolled(self, points: Array) -> Array:
        """Return places, (n, 2), as seen from outside."""
        x, y = (dots(points, row) - self.centre @ row for row in self.frame[:2])
        if self.radius:
            z = dots(points, self.axis) - self.centre @ self.axis
            x, y = self.sign * self.radius * np.arctan2(y, x), z
        return np.column_stack([x, y])

    @cached_property
    def region(self) -> Region:
        places, joints = self.unrolled(self.mesh.vertices), self.mesh.border.astype(float)
        starts, ends = places[self.mesh.border.T]
        low, high = places.min(axis=0), places.max(axis=0)
        if self.radius:
            # The border is laid out three times, so that the cut along the cylinder is no edge.
            turn = 2 * math.pi * self.radius
            ends[:, 0] -= turn * np.round((ends[:, 0] - starts[:, 0]) / turn)
            starts, ends = (
                np.concatenate([each + np.array([k * turn, 0]) for k in (-1, 0, 1)])
                for each in (starts, ends)
            )
            joints = np.tile(joints, (3, 1))
            low[0], high[0] = -0.6 * turn, 0.6 * turn
        return Region(starts, ends, joints, low, high)

    def insets(self, points: Array) -> Array:
        return self.region.inset(self.unrolled(points))


_surfaces: "WeakKeyDictionary[Patch, Meshed]" = WeakKeyDictionary()


def surface_of(patch: Patch) -> Meshed:
    if patch not in _surfaces:
        geometry = patch.geometry
        if geometry is None:
            _surfaces[patch] = Meshed(patch)
        else:
            unrolls = geometry.is_plane or geometry.is_round
            _surfaces[patch] = (Unrolled if unrolls else Exact)(patch, geometry)
    return _surfaces[patch]
