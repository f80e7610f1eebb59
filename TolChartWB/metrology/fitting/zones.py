"""Minimum zones, as ISO 1101 defines them. Points are (n, 3) float, in mm."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.metrology.fitting.plane_zones import cone_normals, narrowest_normal, narrowest_turn
from TolChartWB.metrology.fitting.round_zones import (
    Axis,
    AxisProblem,
    around,
    covered_arc,
    loose_lean,
    narrowest_ring,
    smallest_circle,
)
from TolChartWB.metrology.nominal import Indices
from TolChartWB.metrology.zone import Zone
from TolChartWB.optimize.exchange import Minimax, exchange
from TolChartWB.tolerancing.features.fitting.circles import (
    MANY,
    cylinder_candidates,
    hemisphere,
    least_squares_circle,
)
from TolChartWB.tolerancing.features.fitting.points import (
    CentredPoints,
    Direction,
    along,
    facing,
    frame_about,
    refuse_non_finite,
    spread_of,
)
from TolChartWB.tolerancing.vectors import Array, Z, vector


@dataclass(frozen=True, eq=False)
class MinimumZone:
    """`extremes` index the points that touch the zone. A single cylinder's width is a diameter."""

    width: float
    zone: Zone
    extremes: Indices


def flatness(points: Array) -> MinimumZone:
    """Return the closest two parallel planes that hold the points.

    >>> round(flatness(np.array([[0, 0, 0], [9, 0, 0], [0, 9, 0], [9, 9, 0.02]])).width, 6)
    0.01
    """
    spread = spread_of(points, "plane")
    local = spread.local(spread.axes)
    found = exchange(
        lambda normal, which: along(normal, local[:, which]),
        lambda normal, which: narrowest_normal(local[:, which], normal),
        np.array(Z),
        "range",
    )
    return _planes(spread, found.x @ spread.axes, found)


def orientation(points: Array, datum_direction: Direction, angle: float) -> MinimumZone:
    """Return the closest two planes whose normal is at `angle`, in radians, to a direction.

    They are free to turn about it.
    """
    if not math.isfinite(angle):
        raise InputError(tr("The angle must be a finite number."))
    spread, frame = spread_of(points, "line"), frame_about(datum_direction)
    local, angle = spread.local(frame), abs(math.remainder(angle, math.tau))
    near = frame @ spread.axes[2]
    near *= math.copysign(1.0, near[2] * math.cos(angle))
    found = exchange(
        lambda turn, which: along(cone_normals(turn, angle)[0], local[:, which]),
        lambda turn, which: np.array([narrowest_turn(local[:, which], angle, turn[0])]),
        np.array([math.atan2(near[1], near[0])]),
        "range",
    )
    return _planes(spread, cone_normals(found.x, angle)[0] @ frame, found)


def _planes(spread: CentredPoints, normal: Array, found: Minimax) -> MinimumZone:
    direction = facing(normal, None)
    low, high = (found.low, found.high) if direction @ normal > 0 else (-found.high, -found.low)
    zone = Zone("planes", vector(spread.centre), vector(direction), low, high)
    return MinimumZone(found.value, zone, found.extremes)


def straightness(points: Array, normal: Direction | None = None) -> MinimumZone:
    """Return the smallest cylinder that holds the points.

    With a `normal`, return two lines in the plane normal to it; what lies along it is ignored.
    To judge a line's rise and fall on a face, pass the face's normal crossed with the line.
    """
    if normal is not None:
        return orientation(points, normal, math.pi / 2)
    spread = spread_of(points, "line")
    problem = AxisProblem(spread.local(np.eye(3)), "max", float(spread.sizes[0]))
    best = problem.descend((np.zeros(3), spread.axes[0]))
    if best[1].value > 0.1 * spread.sizes[0]:
        ways = np.vstack([spread.axes, hemisphere(24) @ spread.axes])
        best = problem.improve(best, [(np.zeros(3), way) for way in ways])
    axis, found = best
    zone = _round("axis", spread, axis, 0.0, found.high, None)
    return MinimumZone(2 * found.high, zone, found.extremes)


def roundness(points: Array, axis: Direction | None = None) -> MinimumZone:
    """Return the closest two concentric circles, seen along `axis` or the fitted plane's normal."""
    spread = spread_of(points, "circle")
    frame = frame_about(spread.axes[2] if axis is None else axis)
    xy = spread.section(frame)
    found = narrowest_ring(xy, least_squares_circle(xy)[:2])
    zone = _round("circles", spread, (found.x @ frame[:2], frame[2]), found.low, found.high, axis)
    return MinimumZone(found.value, zone, found.extremes)


def cylindricity(points: Array, axis: Direction | None = None) -> MinimumZone:
    """Return the closest two coaxial cylinders. `axis` is a direction to start from."""
    spread = spread_of(points, "cylinder")
    columns = spread.local(np.eye(3))
    fit, *others = cylinder_candidates(spread, columns, axis)
    problem = AxisProblem(columns, "range", float(spread.sizes[0]))
    best = problem.descend((fit.point, fit.direction))
    width = best[1].value
    # No zone is narrower than twice the rms of the least-squares fit beside it.
    starts = [(each.point, each.direction) for each in others if each.rms < width]
    lean = loose_lean(columns, best[0], width)
    if fit.radius * lean**2 > (1e-3 if len(spread.points) < MANY else 0.05) * width:
        # Leaning makes a section oval, which on a short cylinder can give several minima.
        lean = min(lean, 2 * math.sqrt(width / fit.radius), 0.5)
        starts += around(best[0], 0.0, lean) + around(best[0], 0.0, lean / 3, 3)
    line, found = problem.improve(best, starts) if starts and width > 1e-10 else best
    zone = _round("cylinders", spread, line, found.low, found.high, axis)
    return MinimumZone(found.value, zone, found.extremes)


def envelope_cylinder(
    points: Array, axis: Direction, internal: bool, fixed_direction: bool = False
) -> MinimumZone:
    """Return the largest cylinder inside a bore, or the smallest round a shaft, near `axis`.

    The width is its diameter, and the zone's `low` and `high` are both its radius. Points that do
    not go round it are refused, except those of a shaft whose direction is fixed.
    """
    spread = spread_of(points, "circle" if fixed_direction else "cylinder")
    frame = frame_about(axis)
    if fixed_direction and not internal:
        found = smallest_circle(spread.local(frame[:2]))
        line = found.x @ frame[:2], frame[2]
    else:
        line, found = _envelope(spread, frame, internal, fixed_direction)
    radius = abs(found.value)
    zone = _round("cylinders", spread, line, radius, radius, axis)
    return MinimumZone(2 * radius, zone, found.extremes)


def _envelope(
    spread: CentredPoints, frame: Array, internal: bool, fixed: bool
) -> tuple[Axis, Minimax]:
    columns = spread.local(np.eye(3))
    if fixed:
        x = least_squares_circle(spread.section(frame))
        start, radius = (x[:2] @ frame[:2], frame[2]), float(x[2])
    else:
        fit = cylinder_candidates(spread, columns, frame[2])[0]
        start, radius = (fit.point, fit.direction), fit.radius
    across = frame_about(start[1])[:2]
    xy = across @ columns - (across @ start[0])[:, None]
    distances, arc = np.hypot(*xy), covered_arc(xy)
    width = float(np.ptp(distances))
    # Beyond the far side of the surface, a cylinder has slipped between the points.
    floor = -float(distances.max()) if internal else float(distances.min())
    del xy, distances
    if arc <= math.pi + 1e-9:
        raise _not_enclosed()
    lever = None if fixed else float(spread.sizes[0])
    sign = -1.0 if internal else 1.0
    problem = AxisProblem(columns, "max", lever, sign, radius / 2, floor - 1e-8)
    best = problem.descend(start)
    if best[1].value < problem.floor:
        raise _not_enclosed()
    if width <= 1e-10:
        return best
    # An inscribed cylinder can settle in any lobe of the bore.
    starts = around(start, min(2 * width, radius / 10), 0.0) if internal else []
    if lever:
        lean = loose_lean(columns, start, width)
        if internal or radius * lean**2 > 0.05 * width:
            starts += around(start, 0.0, min(2 * lean, math.sqrt(width / radius), 0.1))
    return problem.improve(best, starts) if starts else best


def _not_enclosed() -> InputError:
    return InputError(
        tr("The points do not hold a cylinder in place. Measure all round it, near both ends.")
    )


def enclosing_circle(xy: Array) -> MinimumZone:
    """Return the smallest circle that holds (n, 2) points. The width is its diameter.

    >>> enclosing_circle(np.array([[0, 0], [3, 4], [2, 2]])).width
    5.0
    """
    xy = np.asarray(xy, dtype=float)
    if xy.ndim != 2 or xy.shape[1] != 2 or not len(xy):
        raise InputError(tr("A circle needs points with two coordinates each."))
    refuse_non_finite(xy)
    found = smallest_circle(np.subtract(xy.T, xy[0][:, None], order="C"))
    zone = Zone("circles", vector([*(xy[0] + found.x), 0.0]), Z, found.high, found.high)
    return MinimumZone(2 * found.high, zone, found.extremes)


def _round(
    kind: Literal["cylinders", "circles", "axis"],
    spread: CentredPoints,
    axis: Axis,
    low: float,
    high: float,
    side: Direction | None,
) -> Zone:
    return Zone(kind, vector(spread.centre + axis[0]), vector(facing(axis[1], side)), low, high)
