"""The places on a face where a locator may stand: clear of its edges and holes."""

import numpy as np

from TolChartWB.metrology.align_surfaces import surface_of
from TolChartWB.metrology.arrays import dots, lengths, units
from TolChartWB.metrology.nominal import Patch
from TolChartWB.tolerancing.geometry import Array

_GRID = 17
_SHARE = 0.2
_LEAST = 2.0
_MOST_SEEDS = 2000


class Sites:
    """`points`, (n, 3), all at least `margin` inside a face, and the `ways` that lead along it."""

    def __init__(self, patch: Patch, ways: Array, seeds: Array) -> None:
        self.surface, self.ways, self.points = surface_of(patch), ways, seeds
        deepest = max(float(self.insets(seeds).max()), 0.0)
        self.margin = float(f"{max(_SHARE * deepest, min(_LEAST, deepest / 2)):.2g}")

    def insets(self, points: Array) -> Array:
        return self.surface.measure(points)[2]

    def clear(self, points: Array) -> Array:
        """Return those of some points on the surface that keep the margin."""
        found: Array = points[self.insets(points) >= self.margin * (1 - 1e-9)]
        return found

    def around(self, point: Array, step: float) -> Array:
        """Return the clear points within two steps of one, each way."""
        ticks = [np.arange(-2.0, 3.0) * step] * len(self.ways)
        return self.clear(_lattice(point, self.ways, ticks))


def _lattice(origin: Array, ways: Array, ticks: list[Array]) -> Array:
    found: Array = origin + np.stack(np.meshgrid(*ticks), axis=-1).reshape(-1, len(ways)) @ ways
    return found


def _grid(patch: Patch, origin: Array, ways: Array, margin: float, count: int = _GRID) -> Array:
    spans = ((patch.vertices - origin) @ ways.T).T
    ticks = [np.linspace(span.min() + margin, span.max() - margin, count) for span in spans]
    return _lattice(origin, ways, ticks)


def flat_sites(patch: Patch, normal: Array) -> Sites:
    """Return a grid over a flat face with an outward `normal`, and its border moved inwards."""
    mesh = surface_of(patch).mesh
    starts, ends = mesh.vertices[mesh.border.T]
    first = units(ends - starts)[np.argmax(lengths(ends - starts))]
    ways = np.array([first, np.cross(normal, first)])
    # The triangles find a narrow ring or rib that the grid steps over.
    largest = np.argsort(-mesh.areas, kind="stable")[: _MOST_SEEDS // 4]
    corners, sides = mesh.corners[largest], mesh.sides[largest]
    seeds = np.vstack([corners.mean(axis=1), (corners + sides / 2).reshape(-1, 3)])
    sites = Sites(patch, ways, np.vstack([seeds, _grid(patch, starts[0], ways, 0.0)]))
    inward = np.cross(normal, units(ends - starts))
    before = np.zeros_like(mesh.vertices)
    before[mesh.border[:, 1]] = inward
    before = before[mesh.border[:, 0]]
    mitres = (inward + before) / np.maximum(1 + dots(inward, before), 1e-3)[:, None]
    rim = [starts + sites.margin * mitres]
    rim += [starts + share * (ends - starts) + sites.margin * inward for share in (0.25, 0.5, 0.75)]
    grid = _grid(patch, starts[0], ways, sites.margin)
    # A finely meshed border has far more corners than are worth trying.
    border = np.vstack(rim)
    cells = np.floor((border - starts[0]) @ ways.T / max(sites.margin, 1e-3)) @ np.array([1, 1j])
    border = border[np.sort(np.unique(cells, return_index=True)[1])]
    sites.points = sites.clear(np.vstack([grid, border, sites.points]))
    return sites


def axial_sites(patch: Patch, point: Array, axis: Array) -> Sites:
    """Return the line along a cylinder through a point, so that a vee keeps its angle."""
    ways = axis[None]
    sites = Sites(patch, ways, _grid(patch, point, ways, 0.0, 4 * _GRID + 1))
    sites.points = sites.clear(_grid(patch, point, ways, sites.margin, 4 * _GRID + 1))
    return sites
