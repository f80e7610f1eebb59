"""The centres and axes of round minimum zones, in centred coordinates laid out (k, n)."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from TolChartWB.metrology.nominal import Indices
from TolChartWB.optimize.arrays import spread_sample
from TolChartWB.optimize.exchange import (
    SLACK,
    Kind,
    Minimax,
    block_extremes,
    exchange,
    sequential_minimax,
)
from TolChartWB.tolerancing.arrays import widest_gap
from TolChartWB.tolerancing.features.fitting.circles import (
    axis_distances,
    axis_slopes,
    leaning_axis,
)
from TolChartWB.tolerancing.features.fitting.points import frame_about
from TolChartWB.tolerancing.vectors import Array

Axis = tuple[Array, Array]
"""A point and a unit direction."""

_MOST_ENUMERATED = 36


@dataclass(frozen=True, eq=False)
class AxisProblem:
    """Minimise the distances from an axis, times `sign`. It may lean only if it has a `lever`.

    Another start that ends under `floor` has left the feature, and does not count.
    """

    columns: Array
    kind: Kind
    lever: float | None
    sign: float = 1.0
    reach: float = np.inf
    floor: float = -np.inf

    def descend(self, start: Axis) -> tuple[Axis, Minimax]:
        frame, lever = frame_about(start[1]), self.lever or 1.0
        local = frame @ self.columns
        x = np.append(frame[:2] @ start[0], [0.0, 0.0] if self.lever else [])
        some = axis_distances(local[:, spread_sample(local.shape[1], 64)], x, lever)
        found = sequential_minimax(
            lambda y, which: self.sign * axis_distances(local[:, which], y, lever),
            x,
            2 * float(np.ptp(some)) + 1e-4 * float(some.max()),
            self.kind,
            lambda y, which: self.sign * axis_slopes(local[:, which], y, lever)[:-2].T,
            self.reach,
        )
        return leaning_axis(frame, found.x, lever), found

    def improve(self, best: tuple[Axis, Minimax], starts: Iterable[Axis]) -> tuple[Axis, Minimax]:
        """Try other starts on the outermost points, and on all only where those do better."""
        across = frame_about(best[0][1])[:2]
        worst = block_extremes(axis_distances(across @ self.columns, across @ best[0][0]))
        few = replace(self, columns=self.columns[:, np.union1d(worst, best[1].extremes)])
        tried: list[float] = []
        for axis, rough in sorted(map(few.descend, starts), key=lambda each: each[1].value):
            if rough.value >= best[1].value - 100 * SLACK:
                break
            if rough.value >= self.floor and (not tried or rough.value > tried[-1] + 1e-9):
                tried.append(rough.value)
                found = self.descend(axis)
                if self.floor <= found[1].value < best[1].value:
                    best = found
        return best


def around(axis: Axis, shift: float, lean: float, count: int = 6) -> list[Axis]:
    """Return axes shifted, or leaning, to every side of one."""
    turns = (np.arange(count) + 0.3) * 2 * np.pi / count
    ways = np.column_stack([np.cos(turns), np.sin(turns)]) @ frame_about(axis[1])[:2]
    return [(axis[0] + shift * way, np.cos(lean) * axis[1] + np.sin(lean) * way) for way in ways]


def loose_lean(columns: Array, axis: Axis, width: float) -> float:
    """Return about how far an axis can lean before the points' distances change by `width`."""
    frame = frame_about(axis[1])
    local = frame @ columns[:, spread_sample(columns.shape[1], 500)]
    slopes = axis_slopes(local, np.append(frame[:2] @ axis[0], [0.0, 0.0]))
    others, leans = slopes[[0, 1, 4]].T, slopes[2:4].T
    left = leans - others @ np.linalg.lstsq(others, leans, rcond=None)[0]
    weakest = float(np.linalg.svd(left, compute_uv=False)[1] / np.sqrt(len(left)))
    return width / max(2 * weakest, 1e-12)


def narrowest_ring(xy: Array, start: Array) -> Minimax:
    """Return the global minimum zone of two concentric circles; `x` is their centre."""

    def solve(centre: Array, which: Indices) -> Array:
        some = xy[:, which]
        near = sequential_minimax(
            lambda x, i: axis_distances(some[:, i], x),
            centre,
            4 * float(np.ptp(axis_distances(some, centre))),
            jacobian=lambda x, i: axis_slopes(some[:, i], x)[:2].T,
        )
        return _best_centre(some, near)

    return exchange(lambda x, which: axis_distances(xy[:, which], x), solve, start, "range")


def _best_centre(xy: Array, near: Minimax) -> Array:
    """Prove a local minimum global, or better it, by trying every centre that a few points allow.

    A minimum zone touches two points outside and two inside, so its centre is where two
    perpendicular bisectors cross.
    """
    best, least = near.x, near.value
    few = np.union1d(near.extremes, np.concatenate([xy.argmin(axis=1), xy.argmax(axis=1)]))
    furthest = 1e6 * float(np.abs(xy).max())
    while len(few) <= _MOST_ENUMERATED and least > SLACK:
        some = xy[:, few]
        i, j = np.triu_indices(len(few), 1)
        a, b = some[:, i] - some[:, j]
        c = (a * (some[0, i] + some[0, j]) + b * (some[1, i] + some[1, j])) / 2
        i, j = np.triu_indices(len(a), 1)
        with np.errstate(all="ignore"):
            centres = np.array([c[i] * b[j] - c[j] * b[i], a[i] * c[j] - a[j] * c[i]])
            centres /= a[i] * b[j] - a[j] * b[i]
        centres = centres[:, np.abs(centres).max(axis=0) < furthest]
        low, high = np.full(centres.shape[1], np.inf), np.zeros(centres.shape[1])
        for point in some.T:
            distances = axis_distances(centres, point)
            low, high = np.minimum(low, distances), np.maximum(high, distances)
        if (high - low).min(initial=np.inf) >= least - 10 * SLACK:
            break
        centre = centres[:, (high - low).argmin()]
        distances = axis_distances(xy, centre)
        if np.ptp(distances) < least:
            best, least = centre, float(np.ptp(distances))
        grown = np.union1d(few, [distances.argmin(), distances.argmax()])
        if len(grown) == len(few):
            break
        few = grown
    return best


def smallest_circle(xy: Array) -> Minimax:
    """Return the smallest circle that holds the points; `x` is its centre."""

    def solve(_: Array, which: Indices) -> Array:
        points = xy[0, which] + 1j * xy[1, which]
        support, centre, radius = [complex(points[0])], complex(points[0]), 0.0
        for _round in range(4 * len(points)):
            furthest = complex(points[np.abs(points - centre).argmax()])
            if abs(furthest - centre) <= radius * (1 + 1e-14):
                break
            radius, centre, support = _circle_through(furthest, support)
        return np.array([centre.real, centre.imag])

    return exchange(lambda x, which: axis_distances(xy[:, which], x), solve, np.zeros(2), "max")


def _circle_through(new: complex, old: list[complex]) -> tuple[float, complex, list[complex]]:
    """Return the smallest circle through a new point that holds up to three old ones."""
    options = [((new + point) / 2, [new, point]) for point in old]
    for index, first in enumerate(old):
        for second in old[:index]:
            a, b = first - new, second - new
            if area := (a.conjugate() * b).imag:
                centre = new + (abs(a) ** 2 * b - abs(b) ** 2 * a) / (2j * area)
                options.append((centre, [new, first, second]))
    sized = [(max(abs(p - centre) for p in [new, *old]), centre, on) for centre, on in options]
    return min(sized, key=lambda each: each[0])


def covered_arc(xy: Array) -> float:
    """Return the angle that the points span about the origin: a turn, less their widest gap."""
    return 2 * np.pi - widest_gap(np.arctan2(xy[1], xy[0]))
