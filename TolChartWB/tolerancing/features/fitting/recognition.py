"""Telling a cylinder from points and normals, whatever surface type stored it."""

import numpy as np

from TolChartWB.tolerancing.vectors import (
    Array,
    Vector,
    is_parallel,
    perpendicular_pair,
    unit,
    upright,
    vector,
)

FORM_SLACK = 1e-3
"""A surface within this many mm of a feature's shape has that shape."""
_NORMAL_SLACK = 5e-3
_ENOUGH_TO_TILT = 12
_EXACT = 1e-6


def cylinder_through(points: Array, normals: Array) -> tuple[Vector, Vector, float, bool] | None:
    """Return a point of the axis, its direction, the diameter, and whether normals point inward."""
    middle = points.mean(axis=0)
    centred = points - middle
    axis = upright(vector(np.linalg.svd(normals, full_matrices=False)[2][2]))
    if np.abs(normals @ axis).max() > _NORMAL_SLACK:
        return None
    centre, radial = _circle(centred, axis)
    error = _form_error(radial)
    if error > _EXACT and len(points) >= _ENOUGH_TO_TILT:
        # A spline's normals are rougher than its points, and a long bore magnifies that.
        better = _straightened(centred, radial, axis)
        fitted = _circle(centred, better)
        if is_parallel(better, axis, _NORMAL_SLACK) and _form_error(fitted[1]) < error / 2:
            axis, (centre, radial), error = better, fitted, _form_error(fitted[1])
    radii = np.linalg.norm(radial, axis=1)
    agreement = (radial * normals).sum(axis=1)
    if error > FORM_SLACK or np.any(np.sign(agreement[0]) * agreement <= 0.999 * radii):
        return None
    # A spline only approximates its cylinder; within that error, the round number was meant.
    size = 2 * float(radii.mean())
    size = round(size, 3) if abs(size - round(size, 3)) <= 2 * error + _EXACT else size
    return vector(middle + centre), axis, size, bool(agreement[0] < 0)


def _circle(points: Array, axis: Vector) -> tuple[Array, Array]:
    """Fit a circle, seen along an axis. Return its centre and each point's radius vector."""
    basis = np.array(perpendicular_pair(axis))
    flat = points @ basis.T
    system = np.column_stack([2 * flat, np.ones(len(flat))])
    centre = np.linalg.lstsq(system, (flat**2).sum(axis=1), rcond=None)[0][:2]
    return centre @ basis, (flat - centre) @ basis


def _form_error(radial: Array) -> float:
    radii = np.linalg.norm(radial, axis=1)
    return float(np.abs(radii - radii.mean()).max())


def _straightened(points: Array, radial: Array, axis: Vector) -> Vector:
    """Tilt the axis to suit the points, by one Gauss-Newton step."""
    basis = np.array(perpendicular_pair(axis))
    flat = 2 * radial @ basis.T
    system = np.column_stack([flat * (points @ axis)[:, None], flat, np.ones(len(flat))])
    tilt = np.linalg.lstsq(system, (radial**2).sum(axis=1), rcond=None)[0][:2]
    return upright(unit(vector(axis + tilt @ basis)))
