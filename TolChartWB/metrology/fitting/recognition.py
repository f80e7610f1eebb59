"""Telling a plane or cylinder from points and normals, whatever surface type stored it."""

import numpy as np

from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.features.cylinder import Hole, Shaft
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.vectors import (
    Array,
    Vector,
    is_parallel,
    square_pair,
    unit,
    upright,
    vector,
)

FORM_SLACK = 1e-3
"""A surface within this many mm of a plane or cylinder is one."""
_NORMAL_SLACK = 5e-3
_FEWEST_POINTS = 3
_EXACT = 1e-6


def recognise(points: Array, normals: Array) -> Geometry | None:
    """Return the plane, hole or shaft through points, (n, 3), with outward normals, (n, 3).

    The result has no extent: its centre is just a point of the plane or axis.
    """
    lengths = np.linalg.norm(normals, axis=1)
    usable = np.isfinite(points).all(axis=1) & np.isfinite(lengths) & (lengths > 0)
    points, normals = points[usable], normals[usable] / lengths[usable, None]
    if len(points) < _FEWEST_POINTS:
        return None
    middle = points.mean(axis=0)
    centred = points - middle
    normal = np.linalg.svd(centred, full_matrices=False)[2][2]
    agreement = normals @ normal
    if np.abs(centred @ normal).max() <= FORM_SLACK and np.abs(agreement).min() > 0.999:
        return Plane(vector(middle), vector(normal * np.sign(agreement[0])))

    axis = upright(vector(np.linalg.svd(normals, full_matrices=False)[2][2]))
    if np.abs(normals @ axis).max() > _NORMAL_SLACK:
        return None
    centre, radial = _circle(centred, axis)
    error = _form_error(radial)
    if error > _EXACT and len(points) >= 4 * _FEWEST_POINTS:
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
    return (Shaft if agreement[0] > 0 else Hole)(vector(middle + centre), axis, size)


def _circle(points: Array, axis: Vector) -> tuple[Array, Array]:
    """Fit a circle, seen along an axis. Return its centre and each point's radius vector."""
    basis = np.array(square_pair(axis))
    flat = points @ basis.T
    system = np.column_stack([2 * flat, np.ones(len(flat))])
    centre = np.linalg.lstsq(system, (flat**2).sum(axis=1), rcond=None)[0][:2]
    return centre @ basis, (flat - centre) @ basis


def _form_error(radial: Array) -> float:
    radii = np.linalg.norm(radial, axis=1)
    return float(np.abs(radii - radii.mean()).max())


def _straightened(points: Array, radial: Array, axis: Vector) -> Vector:
    """Tilt the axis to suit the points, by one Gauss-Newton step."""
    basis = np.array(square_pair(axis))
    flat = 2 * radial @ basis.T
    system = np.column_stack([flat * (points @ axis)[:, None], flat, np.ones(len(flat))])
    tilt = np.linalg.lstsq(system, (radial**2).sum(axis=1), rcond=None)[0][:2]
    return upright(unit(vector(axis + tilt @ basis)))
