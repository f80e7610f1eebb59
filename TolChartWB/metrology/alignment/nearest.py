"""The nearest patch to each point, and the point's deviation from it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from TolChartWB.metrology.alignment.surfaces import Meshed, Unrolled, surface_of
from TolChartWB.metrology.nominal import Indices, Nominal
from TolChartWB.metrology.result import TOO_FAR
from TolChartWB.tolerancing.arrays import dots
from TolChartWB.tolerancing.vectors import Array

FREE = -1
"""Held to no patch."""


@dataclass(frozen=True, eq=False)
class Nearest:
    """`heights` are along the `normals`, less the probe's radius. `insets` run from the point's
    foot to the patch's border, and are below zero outside it. A point that is too far has NaN.
    """

    labels: NDArray[np.int32]
    heights: Array
    insets: Array
    normals: Array

    @property
    def distances(self) -> Array:
        found = np.hypot(self.heights, np.minimum(self.insets, 0))
        return np.where(self.labels == TOO_FAR, np.inf, found)


def expected_heights(trend: Array, points: Array, normals: Array) -> Array:
    """Return the heights of a face that is offset, shifted and tilted by seven coefficients."""
    found: Array = trend[..., 0] + dots(normals, trend[..., 1:4]) + dots(points, trend[..., 4:])
    return found


class _Search:
    def __init__(self, points: Array, radii: Array, reach: float, trends: Array | None) -> None:
        self.points, self.radii, self.reach, self.trends = points, radii, reach, trends
        self.best = np.full(len(points), np.inf)
        self.found = Nearest(
            np.full(len(points), TOO_FAR, np.int32),
            np.full(len(points), np.nan),
            np.full(len(points), np.nan),
            np.zeros((len(points), 3)),
        )

    def misfits(self, label: int, rows: Indices, heights: Array, normals: Array) -> Array:
        if self.trends is None:
            return heights
        points = self.points.take(rows, axis=0)
        return heights - expected_heights(self.trends[label], points, normals)

    def offer(
        self,
        label: int,
        rows: Indices,
        heights: Array,
        normals: Array,
        insets: Array,
        among: NDArray[np.bool_] | bool = True,
    ) -> None:
        outside = np.minimum(insets, 0) ** 2
        squares = self.misfits(label, rows, heights, normals) ** 2 + outside
        wins = (squares < self.best[rows]) & (heights**2 + outside <= self.reach**2)
        chosen = np.flatnonzero(wins & among)
        rows = rows[chosen]
        self.best[rows] = squares[chosen]
        # A plane's one normal is spread over its points, and taking from it would copy them all.
        own = normals.take(chosen, axis=0) if normals.strides[0] else normals[:1]
        self.record(label, rows, heights[chosen], own, insets[chosen])

    def record(
        self, label: int, rows: Indices, heights: Array, normals: Array, insets: Array
    ) -> None:
        found = self.found
        found.labels[rows], found.heights[rows] = label, heights
        found.normals[rows], found.insets[rows] = normals, insets

    def measure(self, surface: Meshed, rows: Indices) -> tuple[Array, Array, Array]:
        heights, normals, insets = surface.measure(self.points.take(rows, axis=0))
        return heights - self.radii[rows], normals, insets

    def settle(
        self, label: int, surface: Unrolled, rows: Indices, margin: float
    ) -> tuple[Indices, Array]:
        """Offer the points well inside a patch. Return the others, with their least squares."""
        points = self.points.take(rows, axis=0)
        heights, normals = surface.geometry.contact(points)
        heights -= self.radii[rows]
        near = np.flatnonzero(np.abs(heights) <= self.reach)
        if len(near) < len(rows):
            rows, points, heights = rows[near], points.take(near, axis=0), heights[near]
            normals = normals.take(near, axis=0) if normals.strides[0] else normals[: len(near)]
        insets = surface.region.least_inset(surface.unrolled(points))
        misfits = self.misfits(label, rows, heights, normals)
        sure = insets > np.maximum(margin, np.abs(misfits))
        self.offer(label, rows, heights, normals, insets, sure)
        rest = np.flatnonzero(~sure & (insets >= -self.reach))
        return rows[rest], misfits[rest] ** 2 + np.minimum(insets[rest], 0) ** 2


def nearest(
    nominal: Nominal,
    points: Array,
    reach: float,
    radii: Array | float = 0.0,
    held: Indices | int = FREE,
    margin: float = 0.0,
    trends: Array | None = None,
) -> Nearest:
    """Find the patch within `reach` that each point, (n, 3), is nearest to.

    A point that is `held` to a patch gets that one, however far. An inset may be understated,
    but only where it exceeds both `margin` and the point's distance. With `trends`, (patches, 7),
    nearness is to each face as it was made: see `expected_heights`.
    """
    search = _Search(points, np.broadcast_to(radii, len(points)), reach, trends)
    holds = np.broadcast_to(held, len(points))
    free, bound = np.flatnonzero(holds == FREE), np.flatnonzero(holds != FREE)
    columns = np.ascontiguousarray((points.take(free, axis=0) if len(bound) else points).T)
    largest = float(search.radii.max(initial=0))
    doubts: list[tuple[int, Meshed, Indices, Array]] = []
    for label, patch in enumerate(nominal.patches):
        surface = surface_of(patch)
        if len(own := bound[holds[bound] == label]):
            search.record(label, own, *search.measure(surface, own))
        low, high = surface.low - reach - largest, surface.high + reach + largest
        boxed = (columns >= low[:, None]) & (columns <= high[:, None])
        rows = free[boxed[0] & boxed[1] & boxed[2]]
        if not len(rows):
            continue
        if isinstance(surface, Unrolled):
            doubts.append((label, surface, *search.settle(label, surface, rows, margin)))
        else:
            doubts.append((label, surface, rows, _box_squares(search, surface, rows)))
    for label, surface, rows, least in doubts:
        if len(hopeful := rows[least < search.best[rows]]):
            search.offer(label, hopeful, *search.measure(surface, hopeful))
    return search.found


def _box_squares(search: _Search, surface: Meshed, rows: Indices) -> Array:
    points = search.points[rows]
    gaps = points - np.clip(points, surface.low, surface.high)
    found: Array = np.maximum(np.sqrt(dots(gaps, gaps)) - search.radii[rows], 0) ** 2
    return found
