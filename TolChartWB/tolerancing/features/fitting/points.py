"""Points made ready for a fit: checked, centred, and with their principal axes."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.tolerancing.arrays import CACHED, chunks
from TolChartWB.tolerancing.vectors import Array, perpendicular_pair, vector

Shape = Literal["plane", "line", "circle", "cylinder"]
Direction = Sequence[float] | Array

FEWEST: dict[Shape, int] = {"line": 2, "plane": 3, "circle": 3, "cylinder": 5}
_LARGEST = 1e12
_TOO_FEW = {
    "line": tr_later("A line needs at least 2 points, and there are {count}. Measure more."),
    "plane": tr_later("A plane needs at least 3 points, and there are {count}. Measure more."),
    "circle": tr_later("A circle needs at least 3 points, and there are {count}. Measure more."),
    "cylinder": tr_later(
        "A cylinder needs at least 5 points, and there are {count}. Measure more."
    ),
}


@dataclass(frozen=True, eq=False)
class CentredPoints:
    """`axes` are rows, the longest first, and `sizes` the points' standard deviation along each.

    A size under `rounding` is no size at all.
    """

    points: Array
    centre: Array
    axes: Array
    sizes: Array
    rounding: float

    @property
    def is_flat(self) -> bool:
        return bool(self.sizes[2] <= self.rounding)

    def local(self, axes: Array) -> Array:
        """Return the coordinates from the centre along each of k axes, as (k, n)."""
        found = np.empty((len(axes), len(self.points)))
        for run, columns in _centred(self.points, self.centre):
            found[:, run] = along(axes[0], columns) if len(axes) == 1 else axes @ columns
        return found

    def section(self, frame: Array) -> Array:
        """Return the points as seen along a frame's last axis, (2, n), unless they are in line."""
        strengths = np.linalg.svd(frame[:2] @ self.axes.T * self.sizes, compute_uv=False)
        if strengths[1] <= self.rounding:
            raise InputError(
                tr("Seen along the axis, the points lie on one line. Measure round the feature.")
            )
        return self.local(frame[:2])


def along(direction: Array, columns: Array) -> Array:
    """Multiply without BLAS, whose threads cost more here than they save."""
    return np.asarray(np.einsum("i,ij->j", direction, columns))


def _centred(points: Array, centre: Array) -> Iterator[tuple[slice, Array]]:
    for run in chunks(len(points), CACHED):
        yield run, np.subtract(points[run].T, centre[:, None], order="C")


def as_points(points: Array) -> Array:
    found = np.asarray(points, dtype=float)
    if found.size == 0:
        return np.empty((0, 3))
    if found.ndim != 2 or found.shape[1] != 3:
        raise InputError(tr("Each point needs three coordinates: x, y and z."))
    return found


def refuse_non_finite(points: Array) -> None:
    bad = ~(np.abs(points) < _LARGEST).all(axis=1)
    if bad.any():
        raise InputError(
            tr(
                "Point {number} has a coordinate that is not a finite number, or is over "
                "{most:g} mm. Correct or remove it.",
                most=_LARGEST,
                number=int(bad.argmax()) + 1,
            )
        )


def spread_of(points: Array, shape: Shape) -> CentredPoints:
    """Refuse points that cannot fix the shape."""
    points = as_points(points)
    if len(points) < FEWEST[shape]:
        raise InputError(tr(_TOO_FEW[shape], count=len(points)))
    with np.errstate(all="ignore"):
        centre, covariance = _moments(points, points[:: 1 + len(points) // 16].mean(axis=0), None)
        plausible = covariance.trace() + centre @ centre < _LARGEST**2 / len(points)
    if not plausible:
        refuse_non_finite(points)
    squares, vectors = np.linalg.eigh(covariance)
    axes = vectors.T[::-1]
    if squares[1] < 1e-4 * squares[2] or squares[0] < 1e-12 * squares[2]:
        # Squaring has lost the short axes' digits. Along the axes just found, it does not.
        _, covariance = _moments(points, centre, axes)
        squares, vectors = np.linalg.eigh(covariance[1:, 1:])
        axes = np.vstack([axes[0], vectors.T[::-1] @ axes[1:]])
        squares = np.append(squares, covariance[0, 0])
    sizes = np.sqrt(np.maximum(squares[::-1], 0.0))
    rounding = max(1e-15 * float(np.abs(centre).max()), 1e-9 * float(sizes[0]), 1e-12)
    if sizes[0] <= rounding:
        raise InputError(tr("The points are all at one place. Measure across the feature."))
    if shape != "line" and sizes[1] <= rounding:
        raise InputError(
            tr("The points are collinear: they all lie on one line. Measure some away from it.")
        )
    return CentredPoints(points, centre, axes, sizes, rounding)


def _moments(points: Array, near: Array, axes: Array | None) -> tuple[Array, Array]:
    """Return the mean and covariance, summed about a point `near` the mean to keep the digits."""
    total, products = np.zeros(3), np.zeros((3, 3))
    for _, centred in _centred(points, near):
        columns = centred if axes is None else axes @ centred
        total += columns.sum(axis=1)
        products += np.einsum("ik,jk->ij", columns, columns)
    mean = total / len(points)
    shift = mean if axes is None else mean @ axes
    return near + shift, products / len(points) - np.outer(mean, mean)


def unit_direction(direction: Direction) -> Array:
    found = np.asarray(direction, dtype=float)
    length = float(np.linalg.norm(found))
    if found.shape != (3,) or not 0 < length < np.inf:
        raise InputError(tr("A direction needs three finite numbers that are not all zero."))
    return np.asarray(found / length)


def frame_about(direction: Direction) -> Array:
    """Return three orthonormal rows, right-handed, of which the last is the direction."""
    x, y, z = axis = vector(unit_direction(direction))
    a, b, c = first = perpendicular_pair(axis)[0]
    return np.array([first, (y * c - z * b, z * a - x * c, x * b - y * a), axis])


def facing(direction: Array, towards: Direction | None) -> Array:
    """Choose a direction's sign: as `towards`, or else with its largest component positive."""
    lead = direction[np.abs(direction).round(6).argmax()]
    return -direction if (lead if towards is None else direction @ towards) < 0 else direction
