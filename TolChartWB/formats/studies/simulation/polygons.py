"""Flat faces as loops of corners, (n, 2), with the face to the left of each side."""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.metrology.nominal import Indices
from TolChartWB.tolerancing.vectors import Array

_TOUCH = 1e-6
_DIVISIONS = 6
"""Vertices across a face, so that a variation that is least in its middle can be shown."""
_MOST_SPLITS = 14


def signed_area(loop: Array) -> float:
    return float(_turn(loop, np.roll(loop, -1, axis=0)).sum() / 2)


def crosses_itself(loop: Array) -> bool:
    sides = _sides([loop])
    return any(len(_crossings(start, end, sides)) for start, end in sides)


def on_face(points: Array, loops: Sequence[Array]) -> NDArray[np.bool_]:
    starts, ends = _sides(loops).transpose(1, 0, 2)[:, None] - points[:, None]
    angles = np.arctan2(_turn(starts, ends), (starts * ends).sum(axis=2))
    inside: NDArray[np.bool_] = np.abs(angles.sum(axis=1)) > math.pi
    return inside


def pierced(loops: Sequence[Array], opening: Array) -> tuple[list[Array], Array]:
    """Return a face less an opening, and the sides of the opening that bound it, (m, 2, 2)."""
    ring = [opening if signed_area(opening) < 0 else opening[::-1]]
    old, new = _split(loops, ring), _split(ring, loops)
    new = new[on_face(new.mean(axis=1), loops)]
    if not len(new):
        return list(loops), new
    return _chained(np.vstack((old[~on_face(old.mean(axis=1), ring)], new))), new


def triangulated(loops: Sequence[Array]) -> tuple[Array, Indices]:
    """Halve the border's sides until a Delaunay mesh has them all, and keep what is within."""
    # SciPy is slow to load, and most study files never need it.
    from scipy.spatial import Delaunay, KDTree

    low, high = np.vstack(loops).min(axis=0), np.vstack(loops).max(axis=0)
    pitch = float((high - low).max()) / _DIVISIONS
    borders = [_divided(loop, pitch) for loop in loops]
    counts = np.ceil((high - low) / pitch - _TOUCH).astype(int) + 1
    grid = np.stack(np.meshgrid(*map(np.linspace, low, high, counts)), axis=-1).reshape(-1, 2)
    grid = grid[on_face(grid, loops) & (KDTree(np.vstack(borders)).query(grid)[0] > 0.55 * pitch)]
    # Far corners keep the border off the hull, where points in a row would make flat triangles.
    far = (low + high) / 2 + 2 * _DIVISIONS * pitch * np.array([(1, 1), (1, -1), (-1, 1), (-1, -1)])
    for _ in range(_MOST_SPLITS):
        points = np.vstack((*borders, grid, far))
        triangles = Delaunay(points).simplices.astype(np.int64)
        sides, start = triangles * len(points) + np.roll(triangles, -1, axis=1), 0
        for index, border in enumerate(borders):
            this = start + np.arange(len(border))
            after, start = np.roll(this, -1), start + len(border)
            lost = np.flatnonzero(~np.isin(this * len(points) + after, sides))
            middles = (points[this[lost]] + points[after[lost]]) / 2
            borders[index] = np.insert(border, lost + 1, middles, axis=0)
        if start == sum(map(len, borders)):
            return points[: -len(far)], triangles[on_face(points[triangles].mean(axis=1), loops)]
    raise _touching()


def _touching() -> InputError:
    return InputError(tr("The outline just touches itself or a hole. Move them apart."))


def _turn(first: Array, second: Array) -> Array:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def _sides(loops: Sequence[Array]) -> Array:
    return np.vstack([np.stack((loop, np.roll(loop, -1, axis=0)), axis=1) for loop in loops])


def _crossings(start: Array, end: Array, sides: Array) -> Array:
    """Return the fractions of the way along a side, short of its ends, at which others meet it."""
    way, ways, offsets = end - start, sides[:, 1] - sides[:, 0], sides[:, 0] - start
    turns = _turn(way, ways)
    meets = np.abs(turns) > 1e-9 * np.linalg.norm(way) * np.linalg.norm(ways, axis=1)
    own, other = (_turn(offsets, each)[meets] / turns[meets] for each in (ways, way))
    margin = _TOUCH / np.linalg.norm(way)
    found: Array = np.sort(
        own[(np.abs(other - 0.5) <= 0.5 + 1e-9) & (np.abs(own - 0.5) < 0.5 - margin)]
    )
    return np.compress(np.diff(found, prepend=0.0) > margin, found)


def _split(loops: Sequence[Array], others: Sequence[Array]) -> Array:
    cutting, pieces = _sides(others), []
    for start, end in _sides(loops):
        stops = start + np.outer(np.r_[0, _crossings(start, end, cutting), 1], end - start)
        pieces.append(np.stack((stops[:-1], stops[1:]), axis=1))
    return np.vstack(pieces)


def _chained(sides: Array) -> list[Array]:
    gaps = np.linalg.norm(sides[:, None, 1] - sides[:, 0], axis=2)
    following = dict(enumerate(gaps.argmin(axis=1).tolist()))
    if gaps.min(axis=1).max() > 10 * _TOUCH or len(set(following.values())) < len(sides):
        raise _touching()
    loops = []
    while following:
        chain = [next(iter(following))]
        while chain[-1] in following:
            chain.append(following.pop(chain[-1]))
        loops.append(sides[chain[:-1], 0])
    return loops


def _divided(loop: Array, pitch: float) -> Array:
    return np.vstack(
        [
            np.linspace(start, end, math.ceil(math.dist(start, end) / pitch), endpoint=False)
            for start, end in _sides([loop])
        ]
    )
