"""A patch's triangles and their border, and nearest points on both."""

from functools import cached_property

import numpy as np
from scipy.spatial import cKDTree

from TolChartWB.metrology.nominal import Indices
from TolChartWB.tolerancing.arrays import dots, lengths, units
from TolChartWB.tolerancing.vectors import Array

_WELD = 1e-5
_LONGEST_WALK = 60


def runs(counts: Indices) -> tuple[Indices, Indices]:
    """Return, for runs of these lengths end to end, each item's run and its place in it."""
    owner = np.repeat(np.arange(len(counts)), counts)
    return owner, np.arange(len(owner)) - (np.cumsum(counts) - counts)[owner]


class Segments:
    """Closed chains of segments, flat or in space, cut into pieces no longer than `step`."""

    def __init__(self, starts: Array, ends: Array, step: float) -> None:
        counts = np.maximum(np.ceil(lengths(ends - starts) / step), 1).astype(np.int64)
        self.owner, self.place = runs(counts)
        self.counts = counts[self.owner]
        self.spans = (ends - starts)[self.owner] / self.counts[:, None]
        self.starts = starts[self.owner] + self.spans * self.place[:, None]
        self.squares = np.maximum(dots(self.spans, self.spans), 1e-300)
        self.tree = cKDTree(self.starts, compact_nodes=False)

    def nearest(self, points: Array, tried: int = 3) -> tuple[Indices, Array, Array]:
        """Return each point's segment, its fraction of the way along, and its offset from there."""
        tried = min(tried, len(self.owner))
        apart, pieces = self.tree.query(points, list(range(1, tried + 1)))
        spans = self.spans.take(pieces, axis=0)
        offsets = points[:, None] - self.starts.take(pieces, axis=0)
        fractions = np.clip(dots(offsets, spans) / self.squares[pieces], 0, 1)
        offsets -= spans * fractions[..., None]
        squares = dots(offsets, offsets)
        best = np.arange(len(points)), squares.argmin(axis=1)
        piece, offset = pieces[best], offsets[best]
        owner, fraction = (
            self.owner[piece],
            (self.place[piece] + fractions[best]) / self.counts[piece],
        )
        # A long piece can be nearer than short ones whose starts are nearer than its own.
        unsure = apart[:, -1] ** 2 < squares[best] + 0.9999 * self.squares.max()
        if tried < min(len(self.owner), 128) and unsure.any():
            owner[unsure], fraction[unsure], offset[unsure] = self.nearest(
                points[unsure], 4 * tried
            )
        return owner, fraction, offset


class Mesh:
    """Triangles with coincident vertices made one, so that seams are no border."""

    def __init__(self, vertices: Array, triangles: Indices) -> None:
        pairs = cKDTree(vertices).query_pairs(_WELD, output_type="ndarray")
        lowest = np.arange(len(vertices))
        np.minimum.at(lowest, pairs[:, 1], pairs[:, 0])
        kept, groups = np.unique(lowest[lowest], return_inverse=True)
        self.vertices: Array = vertices[kept]
        welded = groups[triangles].astype(np.int64)
        self.triangles: Indices = welded[(welded != np.roll(welded, 1, axis=1)).all(axis=1)]
        self.corners: Array = self.vertices[self.triangles]
        self.sides = np.roll(self.corners, -1, axis=1) - self.corners
        doubled = np.cross(self.sides[:, 0], self.sides[:, 1])
        self.areas, self.normals = lengths(doubled) / 2, units(doubled)

    @cached_property
    def neighbours(self) -> Indices:
        """The triangle across each side, (m, 3), or -1."""
        starts, ends = self.triangles.ravel(), np.roll(self.triangles, -1, axis=1).ravel()
        own, twin = starts * len(self.vertices) + ends, ends * len(self.vertices) + starts
        order = np.argsort(own)
        found = order[np.minimum(np.searchsorted(own[order], twin), len(own) - 1)]
        return np.where(own[found] == twin, found // 3, -1).reshape(-1, 3)

    @cached_property
    def border(self) -> Indices:
        """Pairs of vertices, (k, 2), with the patch on their left seen from outside."""
        free = self.neighbours < 0
        return np.column_stack([self.triangles[free], np.roll(self.triangles, -1, axis=1)[free]])

    def polylines(self) -> tuple[Array, ...]:
        """Return the border as closed polylines."""
        onward: dict[int, list[int]] = {}
        for start, end in self.border.tolist():
            onward.setdefault(start, []).append(end)
        found = []
        for start, ends in onward.items():
            while ends:
                chain = [start]
                while onward.get(chain[-1]):
                    chain.append(onward[chain[-1]].pop())
                found.append(self.vertices[chain])
        return tuple(found)

    @cached_property
    def _inward(self) -> Array:
        return units(np.cross(self.normals[:, None], self.sides))

    @cached_property
    def _seeds(self) -> tuple[cKDTree, Indices]:
        """Points along each triangle's longest median, and their triangles."""
        medians = 1.5 * (self.corners.mean(axis=1, keepdims=True) - self.corners)
        longest = np.arange(len(medians)), lengths(medians).argmax(axis=1)
        reaches = lengths(medians[longest])
        step = max(np.sqrt(self.areas.sum() / 2000), reaches.sum() / 50_000)
        counts = np.maximum(np.ceil(reaches / step), 1).astype(np.int64)
        owner, place = runs(counts)
        fractions = ((place + 0.6) / counts[owner])[:, None]
        seeds = self.corners[longest][owner] + medians[longest][owner] * fractions
        return cKDTree(seeds, compact_nodes=False), owner

    def nearest(self, points: Array) -> tuple[Array, Array]:
        """Return each point's offset from the mesh, and the normal there.

        From the nearest seed, it walks over each side that the point lies beyond.
        """
        tree, owner = self._seeds
        here = owner[tree.query(points, eps=0.5)[1]]
        active, before = np.arange(len(points)), np.full(len(points), -1)
        best = np.full(len(points), np.inf)
        offsets, normals = np.zeros_like(points), np.zeros_like(points)
        for _ in range(_LONGEST_WALK):
            arms = points[active, None] - self.corners[here]
            depths, normal = dots(arms, self._inward[here]), self.normals[here]
            offset = normal * dots(arms[:, 0], normal)[:, None]
            beyond = np.flatnonzero((depths.min(axis=1) < 0) | (self.areas[here] < 1e-14))
            sides = self.sides[here[beyond]]
            fractions = np.clip(dots(arms[beyond], sides) / dots(sides, sides), 0, 1)
            gaps = arms[beyond] - sides * fractions[..., None]
            offset[beyond] = gaps[np.arange(len(gaps)), dots(gaps, gaps).argmin(axis=1)]
            squares = dots(offset, offset)
            nearer = squares < best[active]
            rows = active[nearer]
            best[rows], offsets[rows] = squares[nearer], offset[nearer]
            normals[rows] = normal[nearer]
            across = self.neighbours[here]
            depths[(across < 0) | (across == before[:, None])] = 0
            onward = np.flatnonzero(depths.min(axis=1) < 0)
            if not len(onward):
                break
            active, before = active[onward], here[onward]
            here = across[onward, depths[onward].argmin(axis=1)]
        return offsets, normals
