"""Whether two flat faces share area, and not just an edge."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from TolChartWB.tolerancing.vectors import Array

DEFLECTION = 0.005
"""Outlines follow curved edges to this many mm, so a narrower land is not seen as contact."""
_CHUNK = 1 << 20


@dataclass(frozen=True, eq=False)
class Outline:
    """The boundary of a flat face in its own plane.

    `rings` are closed sets of segments, each (n, 2, 2); `boxes` are their bounds, (k, 2, 2).
    `basis`, (2, 3), holds the plane's axes, which start at the face's centre.
    """

    basis: Array
    rings: tuple[Array, ...]
    boxes: Array

    @classmethod
    def of(cls, basis: Array, rings: Sequence[Array]) -> "Outline":
        boxes = np.array([(ring.min(axis=(0, 1)), ring.max(axis=(0, 1))) for ring in rings])
        return cls(basis, tuple(rings), boxes)

    def near(self, low: Array, high: Array) -> Array | None:
        """Return the segments of the rings that reach into a box."""
        hit = np.flatnonzero(((self.boxes[:, 0] < high) & (self.boxes[:, 1] > low)).all(axis=1))
        return np.concatenate([self.rings[i] for i in hit]) if len(hit) else None


def shared_point(outline: Outline, other: Array) -> Array | None:
    """Return a point well inside both an outline and other segments in its plane, if any."""
    low, high = other.min(axis=(0, 1)), other.max(axis=(0, 1))
    own = outline.near(low, high)
    if own is None:
        return None
    low, high = np.maximum(low, own.min(axis=(0, 1))), np.minimum(high, own.max(axis=(0, 1)))
    if np.any(high - low <= 2 * DEFLECTION):
        return None
    segments = np.concatenate([own, other])
    is_own = np.arange(len(segments)) < len(own)
    for levels in _scan_levels(own, other, low[1], high[1]):
        points = _inside_both(segments, is_own, levels)
        for batch in _batches(points, len(segments), first=4):
            clearance = _clearance(batch, segments)
            if clearance.max() > DEFLECTION:
                return np.array(batch[clearance.argmax()])
    return None


def _batches(items: Array, cost: int, first: int) -> Iterator[Array]:
    """Split items into growing batches, as the first few usually settle the question."""
    start, size = 0, first
    while start < len(items):
        yield items[start : start + size]
        start, size = start + size, max(1, min(size * 8, _CHUNK // cost))


def _scan_levels(own: Array, other: Array, low: float, high: float) -> Iterator[Array]:
    """Try a few lines, then one between every pair of corners and crossings, which misses none."""
    yield low + (high - low) * np.array([0.499, 0.251, 0.749])
    levels = [own[:, 0, 1], own[:, 1, 1], other[:, 0, 1], other[:, 1, 1], np.array([low, high])]
    step = other[:, 1] - other[:, 0]
    for batch in _batches(own, len(other), first=64):
        run = (batch[:, 1] - batch[:, 0])[:, None]
        gap = other[:, 0] - batch[:, None, 0]
        with np.errstate(divide="ignore", invalid="ignore"):
            t, s = (_cross(gap, v) / _cross(run, step) for v in (step, run))
            crossing = batch[:, None, 0, 1] + t * run[..., 1]
        levels.append(crossing[(t > 0) & (t < 1) & (s > 0) & (s < 1)])
    edges = np.unique(np.clip(np.concatenate(levels), low, high).round(6))
    yield from _batches((edges[1:] + edges[:-1]) / 2, len(own) + len(other), first=256)


def _cross(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def _inside_both(segments: Array, is_own: NDArray[np.bool_], levels: Array) -> Array:
    """Return the middles of the scan lines' stretches inside both faces, longest first."""
    (x0, y0), (x1, y1) = segments[:, 0].T, segments[:, 1].T
    line, index = np.nonzero((y0 <= levels[:, None]) != (y1 <= levels[:, None]))
    y = levels[line]
    x = x0[index] + (y - y0[index]) * (x1[index] - x0[index]) / (y1[index] - y0[index])
    order = np.lexsort((x, line))
    x, y, line, mine = x[order], y[order], line[order], is_own[index[order]]
    inside = np.ones(len(x), bool)
    first = np.searchsorted(line, line)
    for crossings in (mine, np.logical_not(mine)):
        count = np.cumsum(crossings)
        inside &= (count - (count - crossings)[first]) % 2 == 1
    width = np.diff(x)
    start = np.flatnonzero(inside[:-1] & (line[1:] == line[:-1]) & (width > 2 * DEFLECTION))
    start = start[np.argsort(-width[start].round(3), kind="stable")]
    return np.column_stack([x[start] + width[start] / 2, y[start]])


def _clearance(points: Array, segments: Array) -> Array:
    """Return each point's distance from the nearest segment."""
    step = segments[:, 1] - segments[:, 0]
    gap = points[:, None] - segments[:, 0]
    along = (gap * step).sum(axis=2) / np.maximum((step * step).sum(axis=1), 1e-30)
    miss = gap - np.clip(along, 0, 1)[..., None] * step
    return np.asarray(np.sqrt((miss * miss).sum(axis=2).min(axis=1)))
