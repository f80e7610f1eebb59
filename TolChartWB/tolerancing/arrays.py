"""Small operations on many points at once."""

import math
from collections.abc import Iterator

import numpy as np

from TolChartWB.tolerancing.vectors import Array

CACHED = 8192
"""So many points fit the processor's cache."""

SAMPLE = 5000
"""Points enough for a start or a trend."""

CHUNK = 65_536
"""So many points bound the memory of a step that costs more to set up."""


def chunks(count: int, size: int = CHUNK) -> Iterator[slice]:
    return (slice(start, start + size) for start in range(0, count, size))


def thinned(points: Array) -> Array:
    """Pick a repeatable sample. A plain stride could fall on one line of a regular grid."""
    if len(points) <= SAMPLE:
        return points
    return points[np.random.default_rng(0).integers(len(points), size=SAMPLE)]


def principal_axes(points: Array) -> Array:
    """Return the directions of least to most spread, as rows."""
    offsets = thinned(points) - points[0]
    offsets = offsets - offsets.mean(axis=0)
    return np.asarray(np.linalg.eigh(offsets.T @ offsets)[1].T)


def dots(a: Array, b: Array) -> Array:
    found: Array = np.einsum("...i,...i->...", a, b)
    return found


def lengths(a: Array) -> Array:
    return np.sqrt(dots(a, a))


def units(a: Array) -> Array:
    return a / np.maximum(lengths(a), 1e-300)[..., None]


def best_rotation(covariance: Array) -> Array:
    """Return the rotation that best turns each b to its a, given the sum of outer(a, b)."""
    u, _, vt = np.linalg.svd(covariance)
    return np.asarray(u @ np.diag([1.0, 1.0, np.sign(np.linalg.det(u @ vt))]) @ vt)


def gaps_round(angles: Array, turn: float = math.tau) -> tuple[Array, Array]:
    """Return places round a circle in order, and the gap after each."""
    ordered = np.sort(angles)
    return ordered, np.diff(ordered, append=ordered[0] + turn)


def widest_gap(angles: Array) -> float:
    return float(gaps_round(angles)[1].max())
