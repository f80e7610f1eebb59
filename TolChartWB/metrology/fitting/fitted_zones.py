"""The zones about least-squares features, and the datum plane of a lone cloud."""

import numpy as np

from TolChartWB.metrology.fitting.plane_zones import cone_normals
from TolChartWB.metrology.fitting.zones import MinimumZone
from TolChartWB.metrology.zone import Zone
from TolChartWB.optimize.exchange import block_extremes
from TolChartWB.optimize.nonnegative import nonnegative
from TolChartWB.tolerancing.features.fitting.least_squares import BestFit, heights, radii
from TolChartWB.tolerancing.features.fitting.points import (
    Direction,
    Shape,
    facing,
    frame_about,
    spread_of,
)
from TolChartWB.tolerancing.vectors import Array, vector


def fitted_zone(points: Array, shape: Shape, fit: BestFit) -> MinimumZone:
    """Return the zone that shares a least-squares feature's direction and centre."""
    if shape == "plane":
        return _between(points, fit.point, fit.direction)
    distances = radii(points, fit.point, fit.direction)
    low, high = float(distances.min()), float(distances.max())
    if shape != "line":
        zone = Zone(
            "circles" if shape == "circle" else "cylinders", fit.point, fit.direction, low, high
        )
        return MinimumZone(high - low, zone, np.unique([distances.argmin(), distances.argmax()]))
    spread = spread_of(points, shape)
    if spread.is_flat:
        return _between(points, fit.point, spread.axes[1])
    zone = Zone("axis", fit.point, fit.direction, 0.0, high)
    return MinimumZone(2 * high, zone, np.array([distances.argmax()]))


def _between(points: Array, point: Direction, normal: Direction) -> MinimumZone:
    found = heights(points, point, normal)
    low, high = float(found.min()), float(found.max())
    zone = Zone("planes", vector(point), vector(normal), low, high)
    return MinimumZone(high - low, zone, np.unique([found.argmin(), found.argmax()]))


def fitted_orientation(points: Array, datum_direction: Direction, angle: float) -> MinimumZone:
    """Return the zone about the least-squares plane whose normal is at an angle to a direction."""
    spread, frame = spread_of(points, "line"), frame_about(datum_direction)
    root = frame @ spread.axes.T * spread.sizes

    def squares(turns: Array) -> Array:
        return np.asarray(((cone_normals(turns, angle) @ root) ** 2).sum(axis=1))

    # The mean square has two harmonics of the turn, so its slope is zero at a quartic's roots.
    _, once, twice = np.fft.rfft(squares(np.arange(5) * 2 * np.pi / 5))
    roots = np.roots([2 * twice, once, 0, -once.conjugate(), -2 * twice.conjugate()])
    turns = np.append(np.angle(roots), 0.0)
    normal = cone_normals(turns, angle)[squares(turns).argmin()] @ frame
    return _between(points, spread.centre, facing(normal, None))


def constrained_normal(points: Array, outward: Direction) -> Array:
    """Return the normal of the least-squares plane that has every point on its inner side."""
    spread = spread_of(points, "plane")
    axes = np.vstack([spread.axes[:2], facing(spread.axes[2], outward)])
    local = spread.local(axes)
    scale = float(local[2].max())
    if scale <= 1e-12:
        return np.asarray(axes[2])
    # In these units the mean square gap grows by the squared length of (tilt, tilt, lift).
    levers = np.sqrt(np.maximum(spread.sizes[:2] ** 2 - spread.sizes[2] ** 2, spread.rounding**2))
    local /= np.append(levers, scale)[:, None]

    working = block_extremes(local[2])
    while True:
        # Lawson and Hanson's least-distance program, on a set that gains the points still outside.
        rows = np.vstack([local[:2, working], np.ones(len(working)), local[2, working]])
        left = rows @ nonnegative(rows, np.array([0.0, 0.0, 0.0, 1.0]))
        x = left[:3] / (1 - left[3])
        outside = np.append(-x[:2], 1.0) @ local - x[2]
        worst = block_extremes(outside)
        new = np.setdiff1d(worst[outside[worst] > 1e-10], working)
        if not len(new):
            normal = np.append(-x[:2] * scale / levers, 1.0) @ axes
            return np.asarray(normal / np.linalg.norm(normal))
        working = np.union1d(working, new)
