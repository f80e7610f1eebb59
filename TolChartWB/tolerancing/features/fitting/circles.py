"""Least-squares circles and cylinders, in coordinates centred on the points and laid out (k, n)."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.optimize.arrays import spread_sample
from TolChartWB.tolerancing.arrays import CACHED, chunks, units
from TolChartWB.tolerancing.features.fitting.points import (
    CentredPoints,
    Direction,
    frame_about,
    unit_direction,
)
from TolChartWB.tolerancing.vectors import Array

MANY = 40
"""So many points that lie close to one cylinder lie close to no other."""
_SAMPLE = 1500
_TINY = 1e-300


@dataclass(frozen=True, eq=False)
class FittedCylinder:
    """`point` is the axis's nearest to the points' centre, and is measured from that centre."""

    point: Array
    direction: Array
    radius: float
    rms: float


def axis_distances(local: Array, x: Array, lever: float = 1.0) -> Array:
    """Return distances from the axis through (x0, x1, 0), which leans by (x2, x3) in `lever`.

    With only two unknowns, it does not lean.
    """
    found = np.empty(local.shape[1])
    for run in chunks(len(found), CACHED):
        found[run] = _offsets(local[:, run], x, lever)[2]
    return found


def axis_slopes(local: Array, x: Array, lever: float = 1.0) -> Array:
    """Return the derivatives of those distances, then a row of -1 and the distances themselves."""
    u, v, distances, along = _offsets(local, x, lever)
    rows = np.empty((len(x) + 2, len(u)))
    scale = -1.0 / (distances + _TINY)
    np.multiply(u, scale, out=rows[0])
    np.multiply(v, scale, out=rows[1])
    if along is not None:
        np.multiply(rows[:2], along / lever, out=rows[2:4])
    rows[-2], rows[-1] = -1.0, distances
    return rows


def _offsets(local: Array, x: Array, lever: float) -> tuple[Array, Array, Array, Array | None]:
    if len(x) == 2:
        u, v = local[0] - x[0], local[1] - x[1]
        return u, v, np.sqrt(u * u + v * v), None
    x0, y0, a, b = x.tolist()
    direction = np.array([a / lever, b / lever, 1.0])
    square = np.eye(3) - direction[:, None] * (direction / (direction @ direction))
    offsets = square @ local
    offsets -= (square[0] * x0 + square[1] * y0)[:, None]
    distances = np.sqrt(np.einsum("ij,ij->j", offsets, offsets))
    return offsets[0], offsets[1], distances, local[2] - offsets[2]


def _descend(slopes: Callable[[slice, Array], Array], count: int, x: Array) -> tuple[Array, float]:
    """Levenberg-Marquardt on an axis and, last in `x`, a radius. Return them and the rms."""

    def normal_matrix(y: Array) -> Array:
        total = np.zeros((len(y) + 1, len(y) + 1))
        for run in chunks(count, CACHED):
            rows = slopes(run, y[:-1])
            rows[-1] -= y[-1]
            total += rows @ rows.T
        return total / count

    matrix, damping, identity = normal_matrix(x), 1e-14, np.eye(len(x))
    for _ in range(200 if count <= _SAMPLE else 40):
        step = np.linalg.solve(matrix[:-1, :-1] + damping * identity, -matrix[-1, :-1])
        cost, promised = matrix[-1, -1], -step @ matrix[-1, :-1]
        length = float(np.abs(step).max())
        if length <= 1e-10 + 1e-13 * abs(x[-1]) or (promised <= 1e-13 * cost and length < 1e-7):
            x = x + step
            break
        trial = normal_matrix(x + step)
        # The last steps gain less than the rounding of the cost, and are still right.
        if trial[-1, -1] <= cost + 1e-15 * abs(x[-1]) * np.sqrt(cost):
            slow = cost - trial[-1, -1] < 0.25 * promised and promised > 1e-10 * cost
            x, matrix = x + step, trial
            damping = max(damping * 4, 1e-9) if slow else max(damping / 10, 1e-14)
        else:
            damping = max(damping * 10, 1e-9)
    return x, float(np.sqrt(matrix[-1, -1]))


def least_squares_circle(xy: Array) -> Array:
    """Return the centre's two coordinates and the radius."""
    some = xy[:, spread_sample(xy.shape[1], _SAMPLE)]
    rows = np.vstack([2 * some, np.ones(some.shape[1])]).T
    centre = np.linalg.lstsq(rows, (some * some).sum(axis=0), rcond=None)[0][:2]

    def from_centre(points: Array, start: Array) -> tuple[Array, float]:
        x = np.append(start, axis_distances(points, start).mean())
        return _descend(lambda run, y: axis_slopes(points[:, run], y), points.shape[1], x)

    best, rms = from_centre(some, centre)
    short, long = np.sqrt(np.abs(np.linalg.eigvalsh(np.cov(some))))
    if rms > 0.1 * short:
        # The noise rivals the arc's height, so the centre may be on either side.
        ring = [np.array([np.cos(a), np.sin(a)]) for a in np.arange(6) * np.pi / 3]
        others = [from_centre(some, far * long * way) for way in ring for far in (0.7, 5.0)]
        best = min([(best, rms), *others], key=lambda each: each[1])[0]
    return best if xy.shape[1] <= _SAMPLE else from_centre(xy, best[:2])[0]


def refine_cylinder(columns: Array, start: FittedCylinder, lever: float) -> FittedCylinder:
    found = _lean(columns, start, lever)
    for _ in range(3):
        # A lean is a poor measure of a wide turn, so after one the fit starts afresh.
        if abs(found.direction @ start.direction) > 0.9:
            break
        start, found = found, _lean(columns, found, lever)
    return found


def _lean(columns: Array, start: FittedCylinder, lever: float) -> FittedCylinder:
    frame = frame_about(start.direction)
    x = np.array([*(frame[:2] @ start.point), 0.0, 0.0, start.radius])
    x, rms = _descend(
        lambda run, y: axis_slopes(frame @ columns[:, run], y, lever), columns.shape[1], x
    )
    return FittedCylinder(*leaning_axis(frame, x[:4], lever), float(x[4]), rms)


def leaning_axis(frame: Array, x: Array, lever: float) -> tuple[Array, Array]:
    """Return the point nearest the centre, and the direction, of an axis in a frame's terms."""
    direction = frame[2] if len(x) == 2 else unit_direction(frame[2] + x[2:] @ frame[:2] / lever)
    point = x[:2] @ frame[:2]
    return point - (point @ direction) * direction, direction


def hemisphere(count: int) -> Array:
    """Return evenly spread directions, no two of them opposite."""
    heights, turns = (np.arange(count) + 0.5) / count, np.arange(count) * 2.399963229728653
    radii = np.sqrt(1 - heights**2)
    return np.column_stack([radii * np.cos(turns), radii * np.sin(turns), heights])


_FIRST, _SECOND = np.array([0, 1, 2, 0, 0, 1]), np.array([0, 1, 2, 1, 2, 2])
_TWICE = np.array([1.0, 1.0, 1.0, 2.0, 2.0, 2.0])
_SEARCH = hemisphere(400)


class _Projections:
    """The algebraic circle of the points seen along any direction, from their moments alone."""

    def __init__(self, columns: Array) -> None:
        self.mean = columns.sum(axis=1) / columns.shape[1]
        centred = columns - self.mean[:, None]
        products = centred[_FIRST] * centred[_SECOND] * _TWICE[:, None]
        self.squares = products.sum(axis=1) / columns.shape[1]
        terms = np.concatenate([centred, products - self.squares[:, None]])
        moments = terms @ terms.T / columns.shape[1]
        self.second, self.third, self.fourth = moments[:3, :3], moments[:3, 3:], moments[3:, 3:]

    def quadric_axes(self) -> Array:
        """The axes of the best quadric, one of which is a well covered cylinder's."""
        linear = np.linalg.solve(self.second + 1e-14 * self.second.trace() * np.eye(3), self.third)
        terms = np.linalg.eigh(self.fourth - self.third.T @ linear)[1][:, 0]
        return np.asarray(np.linalg.eigh(terms[[[0, 3, 4], [3, 1, 5], [4, 5, 2]]])[1].T)

    def ranked(self, directions: Array) -> tuple[Array, Array, Array, Array]:
        """Return the directions, centres, radii and rough rms distances, the best first."""
        outer = directions[:, :, None] * directions[:, None, :]
        square, size = np.eye(3) - outer, self.second.trace()
        weights = square[:, _FIRST, _SECOND]
        right = square @ (weights @ self.third.T)[:, :, None]
        matrices = square @ self.second @ square + size * (outer + 1e-14 * np.eye(3))
        centres = np.linalg.solve(matrices, right)[:, :, 0] / 2
        squares = np.abs(weights @ self.squares + (centres * centres).sum(axis=1)) + 1e-14 * size
        errors = (weights @ self.fourth * weights).sum(axis=1)
        errors -= 2 * (centres * right[:, :, 0]).sum(axis=1)
        rms = np.sqrt(np.abs(errors) / (4 * squares))
        order = np.argsort(rms)
        return directions[order], centres[order] + self.mean, np.sqrt(squares[order]), rms[order]

    def starts(
        self, directions: Array, most: int, stretch: Array | None = None
    ) -> list[FittedCylinder]:
        """Return the best few that are well apart, as they are or once space is stretched."""
        directions, centres, radii, rms = self.ranked(directions)
        found = [FittedCylinder(centres[0], directions[0], radii[0], rms[0])]
        if stretch is None:
            return found
        stretched = units(directions @ stretch)
        free, i = np.ones(len(directions), dtype=bool), 0
        while len(found) < most:
            free &= (
                np.minimum(abs(directions @ directions[i]), abs(stretched @ stretched[i])) < 0.97
            )
            if not free.any():
                break
            i = int(free.argmax())
            found.append(FittedCylinder(centres[i], directions[i], radii[i], rms[i]))
        return found


def cylinder_candidates(
    spread: CentredPoints, columns: Array, axis: Direction | None
) -> list[FittedCylinder]:
    """Return the distinct least-squares minima of a sample of the points, the best first."""
    if axis is None and spread.is_flat:
        raise InputError(
            tr(
                "The points lie in one plane, which does not fix a cylinder. Measure a second "
                "section, or treat them as a circle."
            )
        )
    count, lever = columns.shape[1], float(spread.sizes[0])
    some = columns if count <= _SAMPLE else columns[:, spread_sample(count, _SAMPLE)]
    views = _Projections(some)
    if axis is None:
        likely = np.concatenate([spread.axes, views.quadric_axes()])
    else:
        likely = unit_direction(axis)[None]
    found = [refine_cylinder(some, views.starts(likely, 1)[0], lever)]
    close = found[0].rms <= 0.05 * spread.sizes[2]
    if axis is None and not (close and count >= MANY):
        found = _distinct(found + _search(spread, some, views, likely))
    elif not close and count >= MANY and not spread.is_flat:
        # Another axis must be far better to overrule the one that was given.
        other = min(_search(spread, some, views, spread.axes), key=lambda each: each.rms)
        found = [other] if other.rms < found[0].rms / 2 else found
    return found


def least_squares_cylinder(
    spread: CentredPoints, columns: Array, axis: Direction | None
) -> FittedCylinder:
    found = cylinder_candidates(spread, columns, axis)
    if columns.shape[1] <= _SAMPLE:
        return found[0]
    rivals = [each for each in found[:3] if each.rms <= 1.1 * found[0].rms]
    return _distinct([refine_cylinder(columns, each, float(spread.sizes[0])) for each in rivals])[0]


def is_ambiguous(spread: CentredPoints) -> bool:
    """Tell whether another axis fits about as well, as with two sections of four points."""
    if len(spread.points) >= MANY:
        return False
    best, *others = cylinder_candidates(spread, spread.local(np.eye(3)), None)
    close = max(2 * best.rms, 3e-4 * float(spread.sizes[0]))
    return any(each.rms <= close and abs(each.direction @ best.direction) < 0.98 for each in others)


def _search(
    spread: CentredPoints, some: Array, views: _Projections, likely: Array
) -> list[FittedCylinder]:
    """Start from all over the sphere, and more closely about a long cloud's own axis."""
    sizes = np.maximum(spread.sizes / spread.sizes[0], 1e-4)
    crowded = [units((_SEARCH * scale) @ spread.axes) for scale in (sizes, 1 / sizes)]
    directions = np.concatenate([likely, _SEARCH @ spread.axes, *crowded])
    starts = views.starts(directions, 8 if some.shape[1] >= MANY else 20, spread.axes.T / sizes)
    return [refine_cylinder(some, start, float(spread.sizes[0])) for start in starts]


def _distinct(found: list[FittedCylinder]) -> list[FittedCylinder]:
    kept: list[FittedCylinder] = []
    for each in sorted(found, key=lambda each: each.rms):
        if all(
            abs(each.direction @ other.direction) < 1 - 1e-8
            or abs(each.radius - other.radius) > 1e-3 * other.radius
            for other in kept
        ):
            kept.append(each)
    return kept
