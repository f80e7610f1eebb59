"""Motions that take most of a part onto itself, and so make poses easy to confuse."""

import itertools
import math

import numpy as np
from scipy.spatial.transform import Rotation

from TolChartWB.metrology.alignment.registration import Poses
from TolChartWB.metrology.alignment.rough import CUBE_TURNS, Rough, frames_about
from TolChartWB.metrology.alignment.surfaces import Unrolled, surface_of
from TolChartWB.metrology.nominal import Nominal
from TolChartWB.tolerancing.arrays import lengths
from TolChartWB.tolerancing.vectors import Array

SPINS = 180
_PLANES = 8


def _exact(nominal: Nominal) -> list[Unrolled]:
    surfaces = (surface_of(patch) for patch in nominal.patches)
    return sorted((s for s in surfaces if isinstance(s, Unrolled)), key=lambda s: -s.area)


def _about(turns: Array, point: Array) -> Poses:
    return Poses(turns, point - turns @ point)


def _box(nominal: Nominal, rough: Rough) -> tuple[Array, Array]:
    """Return the frame of the largest faces, as rows, and the middle of the part in it."""
    exact, frame = _exact(nominal), rough.axes
    if exact:
        axis = exact[0].axis
        square = next((s.axis for s in exact if abs(s.axis @ axis) < 1e-6), None)
        frame = frames_about(axis[None])[0]
        if square is not None:
            frame = np.array([square, np.cross(axis, square), axis])
    local = np.concatenate([patch.vertices for patch in nominal.patches]) @ frame.T
    return frame, (local.min(axis=0) + local.max(axis=0)) / 2 @ frame


def turns_and_slides(nominal: Nominal, rough: Rough) -> Poses:
    """Return the turns of the part's box, and slides that put one large plane on another."""
    frame, middle = _box(nominal, rough)
    found = _about(frame.T @ CUBE_TURNS @ frame, middle)
    planes = [s for s in _exact(nominal) if not s.radius][:_PLANES]
    for a in planes:
        for b in planes:
            if a is not b and lengths(np.cross(a.axis, b.axis)) < 1e-6:
                gap = a.axis * (a.axis @ (b.centre - a.centre))
                found += Poses(np.eye(3)[None], gap[None])
    return found


def flush(nominal: Nominal, rough: Rough, points: Array) -> Poses:
    """Return each turn that fits points on a part of the model into each corner of its box."""
    frame, middle = _box(nominal, rough)
    half = np.ptp(np.concatenate([p.vertices for p in nominal.patches]) @ frame.T, axis=0) / 2
    turned = (points - middle) @ (CUBE_TURNS @ frame).transpose(0, 2, 1)
    low, high = np.quantile(turned, [0.002, 0.998], axis=1)
    corners = np.array(list(itertools.product((False, True), repeat=3)))[:, None]
    slides = np.where(corners, half - high, -half - low).reshape(-1, 3) @ frame
    turns = _about(np.tile(frame.T @ CUBE_TURNS @ frame, (8, 1, 1)), middle)
    fits = np.tile((high - low < 2 * half + 0.02 * rough.size).all(axis=1), 8)
    return Poses(turns.rotations, turns.shifts + slides)[np.flatnonzero(fits)]


def spins(nominal: Nominal, rough: Rough) -> list[Poses]:
    """Return full circles of turns about the part's main axes, each also end for end."""
    frame, middle = _box(nominal, rough)
    axes = [(middle, frame[2])]
    rounds = [s for s in _exact(nominal) if s.radius]
    if rounds:
        axis = rounds[0].axis
        foot = rounds[0].centre + axis * (axis @ (middle - rounds[0].centre))
        if lengths(foot - middle) < 1e-3 * rough.size and abs(axis @ frame[2]) > 0.999:
            axes.clear()
        axes.append((foot, axis))
    found = []
    for point, axis in axes:
        circle = Rotation.from_rotvec(np.outer(np.arange(SPINS) * 2 * math.pi / SPINS, axis))
        over = Rotation.from_rotvec(math.pi * frames_about(axis[None])[0, 0])
        found += [_about(turns.as_matrix(), point) for turns in (circle, circle * over)]
    return found
