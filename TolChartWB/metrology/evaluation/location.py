"""Orientation, position, profile and runout: features in a datum reference frame."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.metrology.evaluation import datum_fitting
from TolChartWB.metrology.evaluation.datum_frames import gauges, polar, turned
from TolChartWB.metrology.evaluation.derived import THIN, axis_ends, held_points
from TolChartWB.metrology.evaluation.form import need_points, spanned, touching, trace
from TolChartWB.metrology.evaluation.piece import Piece, Reading
from TolChartWB.metrology.evaluation.scope import runout_axis
from TolChartWB.metrology.evaluation.sections import band_note, harmonics, sections, trend_across
from TolChartWB.metrology.evaluation.surfaces import (
    Gauges,
    MeasuredFeature,
    Placement,
    UndecidedError,
)
from TolChartWB.metrology.study import Method
from TolChartWB.metrology.zone import Zone, ZoneKind
from TolChartWB.tolerancing.arrays import widest_gap
from TolChartWB.tolerancing.drawing.controls import (
    ZoneControl,
)
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.features.fitting import least_squares
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.twists import split, turn_rows
from TolChartWB.tolerancing.vectors import Array, moved, vector

_CUTS = 100
_ABOUT: dict[int, ZoneKind] = {1: "planes", 2: "axis", 3: "point"}
"""The zone of position, by the number of directions in which a feature has one."""


def orientation(piece: Piece, control: ZoneControl, method: Method) -> Reading:
    """The basic angle is the model's, so one function serves all three characteristics."""
    name = control.feature.name
    geometry = piece.surface(name).geometry
    piece.need_direction(name)
    piece.fit(name)
    frame = piece.frame(control.datums).sliding()
    frame = turned(frame, geometry, np.array(piece.fitted(name).direction))
    if geometry.is_round:
        return _axes([(geometry, axis_ends(piece, name, frame), 0.0)], frame, method)[0]
    surface = _flat(piece, name, frame)
    true = _settled(surface, frame, "width", method).place(geometry)
    heights = least_squares.heights(surface.points, true.centre, true.direction)
    return spanned(surface.points, heights, Zone("planes", true.centre, true.direction, 0.0, 0.0))


def position(piece: Piece, control: ZoneControl, method: Method) -> Reading:
    name = control.feature.name
    geometry = piece.surface(name).geometry
    piece.fit(name)
    frame = piece.frame(control.datums)
    if geometry.is_flat:
        reading = _about_true(_flat(piece, name, frame), frame, method)
    else:
        reading = _axes([(geometry, held_points(piece, name, frame), 0.0)], frame, method)[0]
    if not frame.sliding().moving(geometry).shape[1] > frame.moving(geometry).shape[1]:
        piece.need_direction(name)
        return replace(reading, note=tr("Its datums do not locate it: only its tilt is judged."))
    return _ring_note(piece, name, reading)


def pattern(
    piece: Piece, members: Sequence[tuple[ZoneControl, float]], method: Method
) -> list[Reading]:
    """Fit positions that have no datum to each other. Each comes with its zone and bonus."""
    frame = Placement.free(members[0][0].feature.geometry.centre)
    items = []
    for control, allowed in members:
        name = control.feature.name
        piece.fit(name)
        items.append((control.feature.geometry, held_points(piece, name, frame), allowed / 2))
    if all(piece.is_ring(control.feature.name) for control, _ in members):
        # Rings show no tilt, and tilting the pattern would shorten its distances.
        frame = piece.fit(members[0][0].feature.name).placement
        frame = frame.with_twists(np.eye(6))
        frame = frame.with_twists(split(turn_rows(items[0][0]), frame.twists)[1])
    readings = zip(members, _axes(items, frame, method), strict=True)
    return [_ring_note(piece, member[0].feature.name, reading) for member, reading in readings]


def profile(piece: Piece, control: ZoneControl, method: Method) -> Reading:
    surface = piece.surface(control.feature.name)
    own = piece.fit(surface.name).placement
    if control.datums:
        return _about_true(surface, piece.frame(control.datums), method)
    need_points(surface, 4)
    return _about_true(surface, own, method)


def runout(piece: Piece, control: ZoneControl, _: Method) -> Reading:
    """A dial's full movement is the same by either method."""
    surface, frame = piece.surface(control.feature.name), piece.frame(control.datums)
    need_points(surface, 4)
    datum = runout_axis(control)
    axis, radial = frame.place(datum), surface.geometry.is_round
    angles, heights = polar(replace(surface, geometry=datum), frame)
    radii = least_squares.radii(surface.points, axis.centre, axis.direction)
    levels, values = (heights, radii) if radial else (radii, heights)
    zone = Zone("cylinders" if radial else "planes", axis.centre, axis.direction, 0.0, 0.0)
    if control.characteristic.key == "total_runout":
        piece.need_direction(surface.name)
        piece.fit(surface.name)
        return spanned(surface.points, values, zone)
    thin = THIN * 2 * float(radii.max())
    groups = sections(levels, thin, 4, angles)
    levelled = trend_across(levels, values, groups, thin, harmonics(angles), removed=1)
    group = max(groups, key=lambda group: float(np.ptp(levelled(group))))
    if widest_gap(angles[group]) > 1.5 * np.pi:
        raise UndecidedError(
            tr("The points of {name} do not go round the axis. Measure more.", name=surface.label)
        )
    dial = levelled(group)
    if radial:
        point = moved(axis.centre, axis.direction, float(heights[group].mean()))
        zone = replace(zone, kind="circles", point=vector(point))
    middle = float(dial.min() + dial.max()) / 2
    return replace(
        spanned(surface.points[group], dial, zone),
        trace=trace(angles[group], dial - middle, middle if radial else float(radii[group].mean())),
        note=band_note(levels, groups, thin),
    )


def _ring_note(piece: Piece, name: str, reading: Reading) -> Reading:
    if not piece.is_ring(name):
        return reading
    return replace(reading, note=tr("Measured at one height, so its tilt is not included."))


def _flat(piece: Piece, name: str, frame: Placement) -> MeasuredFeature:
    """Return a plane's points, or the outline of a median plane as if it were a plane's."""
    surface = piece.surface(name)
    plane = Plane(surface.geometry.centre, surface.geometry.direction)
    return MeasuredFeature(name, surface.label, plane, held_points(piece, name, frame))


def _settled(
    surface: MeasuredFeature, frame: Placement, goal: datum_fitting.Goal, method: Method
) -> Placement:
    frame = frame.with_twists(frame.moving(surface.geometry))
    frame = datum_fitting.least_squares(surface, frame)
    return datum_fitting.minimax(surface, frame, goal) if method == "minimum_zone" else frame


def _about_true(surface: MeasuredFeature, frame: Placement, method: Method) -> Reading:
    """Return the narrowest zone that lies evenly about the nominal surface."""
    frame = _settled(surface, frame, "largest", method)
    distances, true = np.abs(surface.deviations(frame)), frame.place(surface.geometry)
    half, middle = float(distances.max()), true.size / 2
    zone = Zone("surface", true.centre, true.direction, -half, half, true)
    if true.is_round:
        zone = Zone("cylinders", true.centre, true.direction, middle - half, middle + half)
    elif true.is_flat:
        zone = Zone("planes", true.centre, true.direction, -middle - half, middle + half)
    return Reading(2 * half, touching(surface.points, distances, False), zone)


def _axes(
    items: Sequence[tuple[Geometry, Array, float]], frame: Placement, method: Method
) -> list[Reading]:
    """Bring points nearest to their true centres, axes or planes, each set with its allowance."""
    frame = frame.with_twists(frame.moving(*(geometry for geometry, _, _ in items)))
    frame = datum_fitting.least_squares(_joined([gauges(p, g) for g, p, _ in items]), frame)
    if method == "minimum_zone" and frame.twists.shape[1]:
        frame = _tightest(items, frame)
    readings = []
    for geometry, points, _ in items:
        distances = np.linalg.norm(_offsets(geometry, points, frame), axis=1)
        true, half = frame.place(geometry), float(distances.max())
        kind = _ABOUT[len(geometry.normals)]
        zone = Zone(kind, true.centre, true.direction, -half if kind == "planes" else 0.0, half)
        readings.append(Reading(2 * half, touching(points, distances, False), zone))
    return readings


def _tightest(items: Sequence[tuple[Geometry, Array, float]], frame: Placement) -> Placement:
    """A round zone is met as a polygon, which gains a side wherever a point is outside it."""
    sides = []
    for geometry, points, allowed in items:
        read = gauges(points, geometry)
        both = (read.normals, -read.normals)
        sides += [Gauges(read.points, read.targets + allowed * way, way) for way in both]
    for _ in range(_CUTS):
        polygon = _joined(sides)
        frame = datum_fitting.minimax(polygon, frame, "outer")
        reached, count = polygon.deviations(frame).max(), len(sides)
        for geometry, points, allowed in items:
            offsets = _offsets(geometry, points, frame)
            distances = np.linalg.norm(offsets, axis=1)
            outside = (distances - allowed > reached + 1e-9) & (distances > 0)
            if outside.any():
                normals = offsets[outside] / distances[outside, None]
                sides.append(Gauges(points[outside], geometry.centre + allowed * normals, normals))
        if len(sides) == count:
            break
    return frame


def _offsets(geometry: Geometry, points: Array, frame: Placement) -> Array:
    """Return the vectors to points from their true centre, axis or plane."""
    across = np.array(geometry.normals)
    return np.asarray((frame.to_nominal(points) - geometry.centre) @ across.T @ across)


def _joined(parts: Sequence[Gauges]) -> Gauges:
    return Gauges(
        np.concatenate([part.points for part in parts]),
        np.concatenate([part.targets for part in parts]),
        np.concatenate([part.normals for part in parts]),
    )
