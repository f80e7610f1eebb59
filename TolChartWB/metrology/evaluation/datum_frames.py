"""Datums fitted to measured points, within the twists that their precedence leaves them."""

import math
from dataclasses import dataclass, replace

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.metrology.evaluation import datum_fitting
from TolChartWB.metrology.evaluation.surfaces import (
    Gauges,
    MeasuredFeature,
    Placement,
    UndecidedError,
)
from TolChartWB.metrology.study import DatumMethod
from TolChartWB.optimize.nonnegative import nonnegative
from TolChartWB.tolerancing.arrays import thinned, units
from TolChartWB.tolerancing.drawing.frames import DatumStage
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.twists import SCALE, split, turn_rows
from TolChartWB.tolerancing.vectors import Array, perpendicular_pair

_PAST_HALF = 5e-4
"""Points must reach this many radians past half way round."""


@dataclass(frozen=True, eq=False)
class Seat:
    """A nominal feature laid on its points, and then grown by `offset` out of the material."""

    placement: Placement
    offset: float


def add_datum(
    frame: Placement, stage: DatumStage, surface: MeasuredFeature, method: DatumMethod, near: Array
) -> Placement:
    """Return the frame that a further datum feature leaves. `near` is roughly its middle."""
    geometry = surface.geometry
    seat = associate(surface, centred(frame, geometry, near).with_twists(stage.seating), method)
    datum = seat.placement.place(geometry)
    middle = np.array(datum.centre)
    if geometry.is_plane:
        middle += seat.offset * np.array(datum.direction)
    frame = turned(frame, geometry, np.array(datum.direction))
    frame = frame.with_twists(stage.shift.twists)
    frame = datum_fitting.least_squares(gauges(middle[None], geometry), frame)
    return frame.with_twists(stage.left)


def associate(surface: MeasuredFeature, start: Placement, method: DatumMethod) -> Seat:
    """Fit a datum to its feature, outside the material unless by plain least squares."""
    sized = surface.geometry.has_size
    if not datum_fitting.is_determined(surface, start, sized):
        raise too_few(surface)
    placement = datum_fitting.least_squares(surface, start, sized)
    if surface.geometry.is_flat and not _has_leverage(surface, placement):
        raise too_few(surface)
    if method == "least_squares":
        return Seat(placement, float(surface.deviations(placement).mean()))
    if method == "constrained":
        placement = datum_fitting.constrained_least_squares(surface, placement)
    elif sized and (seat := envelope(surface, placement, "outer")):
        return seat
    else:
        placement = datum_fitting.minimax(surface, placement, "width")
    return Seat(placement, float(surface.deviations(placement).max()))


def _has_leverage(surface: MeasuredFeature, placement: Placement) -> bool:
    """Tell whether a flat feature's points spread far enough to fix each tilt that is open.

    A probed line wanders a little sideways, which would fix a tilt by its noise alone.
    """
    geometry = surface.geometry
    turning = split(turn_rows(geometry), placement.twists)[0]
    if not turning.shape[1]:
        return True
    arms = np.linalg.qr(np.cross(turning[3:].T, geometry.direction).T)[0]
    spread = np.cov(surface.points, rowvar=False, bias=True)
    arms, normal = placement.rotation @ arms, placement.rotation @ geometry.direction
    lever = np.linalg.eigvalsh(arms.T @ spread @ arms)[0]
    width = geometry.area / geometry.length if geometry.length else 0.0
    least = 0.01 * width if width else 0.002 * math.sqrt(np.trace(spread))
    noise = surface.deviations(placement).var() if geometry.has_size else normal @ spread @ normal
    return bool(lever > max(least**2, 9 * noise))


def envelope(surface: MeasuredFeature, fitted: Placement, goal: datum_fitting.Goal) -> Seat | None:
    """Return the tightest perfect feature outside the material, or inside it.

    There is none where the points do not face each other, as on half a hole.
    """
    if not goes_round(surface, fitted):
        return None
    sign = 1.0 if goal == "outer" else -1.0
    floor = float((sign * surface.deviations(fitted)).min())
    try:
        placement = datum_fitting.minimax(surface, fitted, goal)
    except UndecidedError:
        return None
    reached = datum_fitting.score(surface.deviations(placement), goal)
    return Seat(placement, sign * reached) if reached > floor - 1e-6 else None


def polar(surface: MeasuredFeature, placement: Placement) -> tuple[Array, Array]:
    """Return each point's angle about a placed feature's direction, and its height along it."""
    geometry = surface.geometry
    axes = (
        placement.rotation
        @ np.array([*perpendicular_pair(geometry.direction), geometry.direction]).T
    )
    origin = placement.to_measured(np.array(geometry.centre)) @ axes
    x, y, z = (surface.points @ axes[:, i] - origin[i] for i in range(3))
    return np.arctan2(y, x, out=x), z


def goes_round(surface: MeasuredFeature, placement: Placement) -> bool:
    """Tell whether points hold a feature of size from all sides: no way out is free of them."""
    geometry = surface.geometry
    if geometry.has_sides:
        return True
    normals = geometry.outward(placement.to_nominal(thinned(surface.points)))
    normals = normals @ np.array(geometry.normals).T
    mean = normals.mean(axis=0)
    # Normals that all lie to one side of a plane have a mean at least this long.
    if np.linalg.norm(mean) < np.linalg.eigvalsh(normals.T @ normals)[0] / len(normals) / 2:
        return True
    out = -units(mean)
    columns = (normals - _PAST_HALF * out).T
    return bool(np.linalg.norm(columns @ nonnegative(columns, out) - out) < 1e-6)


def turned(frame: Placement, geometry: Geometry, direction: Array) -> Placement:
    """Turn a frame by its open twists until a nominal feature points along a measured direction."""
    turning = split(turn_rows(geometry), frame.twists)[0]
    slopes = np.cross(turning[3:].T, geometry.direction).T / SCALE
    for _ in range(50 if turning.shape[1] else 0):
        step = np.linalg.lstsq(slopes, direction @ frame.rotation - geometry.direction, rcond=None)
        frame = frame.moved(turning @ step[0])
        if np.linalg.norm(step[0]) < 1e-12:
            break
    return frame


def centred(placement: Placement, geometry: Geometry, point: Array) -> Placement:
    """Slide a placement until a nominal feature's centre lies on a measured point."""
    return replace(placement, translation=point - placement.rotation @ geometry.centre)


def gauges(points: Array, geometry: Geometry) -> Gauges:
    """Read points from a nominal plane, axis or centre, in each direction that it locates."""
    normals = geometry.normals
    repeated = np.repeat(points, len(normals), axis=0)
    targets = np.tile(geometry.centre, (len(repeated), 1))
    return Gauges(repeated, targets, np.tile(normals, (len(points), 1)))


def too_few(surface: MeasuredFeature) -> UndecidedError:
    return UndecidedError(
        tr(
            "{name} has too few points ({count}), or they lie too close to a line. "
            "Measure more, spread over it.",
            name=surface.label,
            count=len(surface),
        )
    )
