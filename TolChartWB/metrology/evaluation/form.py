"""Flatness, straightness, roundness and cylindricity, which need no datum."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.metrology.evaluation.datum_frames import polar, too_few
from TolChartWB.metrology.evaluation.derived import (
    THIN,
    long_directions,
    median_line,
    median_points,
    outline,
)
from TolChartWB.metrology.evaluation.piece import Piece, Reading
from TolChartWB.metrology.evaluation.sections import (
    Section,
    band_note,
    harmonics,
    sections,
    trend_across,
)
from TolChartWB.metrology.evaluation.surfaces import MeasuredFeature, UndecidedError
from TolChartWB.metrology.fitting import zones
from TolChartWB.metrology.result import Trace
from TolChartWB.metrology.study import Method
from TolChartWB.metrology.zone import Zone
from TolChartWB.tolerancing.arrays import gaps_round, principal_axes
from TolChartWB.tolerancing.drawing.controls import (
    ZoneControl,
)
from TolChartWB.tolerancing.features.fitting import least_squares
from TolChartWB.tolerancing.vectors import Array, Z, perpendicular_pair, vector


def flatness(piece: Piece, control: ZoneControl, method: Method) -> Reading:
    surface = piece.surface(control.feature.name)
    need_points(surface, 4)
    piece.fit(surface.name)
    points = median_points(piece, surface.name) if surface.geometry.has_sides else surface.points
    if method == "minimum_zone":
        return _reading(zones.flatness(points), points)
    fit = least_squares.fit_plane(points)
    heights = least_squares.heights(points, fit.point, fit.direction)
    return spanned(points, heights, Zone("planes", fit.point, fit.direction, 0.0, 0.0))


def cylindricity(piece: Piece, control: ZoneControl, method: Method) -> Reading:
    piece.need_direction(control.feature.name)
    points, fitted = piece.surface(control.feature.name).points, piece.fitted(control.feature.name)
    if method == "minimum_zone":
        return _reading(zones.cylindricity(points, fitted.direction), points)
    radii = least_squares.radii(points, fitted.centre, fitted.direction)
    return spanned(points, radii, Zone("cylinders", fitted.centre, fitted.direction, 0.0, 0.0))


def roundness(piece: Piece, control: ZoneControl, method: Method) -> Reading:
    surface, fitted = piece.surface(control.feature.name), piece.fitted(control.feature.name)
    placement, thin = piece.fit(surface.name).placement, THIN * fitted.size
    angles, heights = polar(surface, placement)
    if piece.is_ring(surface.name) and np.ptp(heights) <= 10 * thin and len(surface) < 400:
        thin *= 10
    groups = sections(heights, thin, 4, angles)
    radii = least_squares.radii(surface.points, fitted.centre, fitted.direction)
    levelled = trend_across(heights, radii, groups, thin, harmonics(angles))

    def circle(group: Section) -> Array:
        radius, angle = levelled(group), angles[group]
        return np.column_stack([radius * np.cos(angle), radius * np.sin(angle), 0 * angle])

    # A least-squares range bounds the minimum zone, so most sections need no more.
    fits = sorted(
        ((least_squares.fit_circle(circle(g), Z), g) for g in groups), key=lambda f: f[0].range
    )
    fit, group = fits[-1]
    centre = fit.point
    if method == "minimum_zone":
        widest = -1.0
        for fit, candidate in reversed(fits):
            if fit.range <= widest + 1e-12:
                break
            if (found := zones.roundness(circle(candidate), Z)).width > widest:
                widest, centre, group = found.width, found.zone.point, candidate
    x, y, _ = (circle(group) - centre).T
    radii = np.hypot(x, y)
    middle = float(radii.min() + radii.max()) / 2
    across = np.array(perpendicular_pair(surface.geometry.direction)) @ placement.rotation.T
    point = fitted.centre + centre[:2] @ across + heights[group].mean() * np.array(fitted.direction)
    zone = Zone("circles", vector(point), fitted.direction, 0.0, 0.0)
    return replace(
        spanned(surface.points[group], radii, zone),
        trace=trace(np.arctan2(y, x), radii - middle, middle),
        note=band_note(heights, groups, thin),
    )


def straightness(piece: Piece, control: ZoneControl, method: Method) -> Reading:
    surface = piece.surface(control.feature.name)
    need_points(surface, 3)
    geometry = surface.geometry
    if control.modifier:
        return _axis_straightness(median_line(piece, surface.name), method)
    if geometry.is_round:
        lines = _generators(piece, surface, method)
    elif geometry.has_sides:
        faces = (surface.take(np.flatnonzero(surface.sides == side)) for side in (1, -1))
        lines = (line for face in faces for line in _face_lines(face, method))
    else:
        lines = _face_lines(surface, method)
    return max(lines, key=lambda reading: reading.value)


def spanned(points: Array, values: Array, zone: Zone) -> Reading:
    """Return the range of values that are measured from a zone's point, plane or axis."""
    low, high = float(values.min()), float(values.max())
    return Reading(high - low, touching(points, values), replace(zone, low=low, high=high))


def touching(points: Array, values: Array, both: bool = True) -> Array:
    """Return a few of the points with the highest value, and with the lowest."""
    rows = np.flatnonzero(values >= values.max() - 1e-9)[:4]
    if both:
        rows = np.union1d(rows, np.flatnonzero(values <= values.min() + 1e-9)[:4])
    return points[rows]


def trace(angles: Array, deviations: Array, radius: float) -> Trace:
    order = np.argsort(angles)
    return Trace(radius, angles[order], deviations[order])


def need_points(surface: MeasuredFeature, count: int) -> None:
    if len(surface) < count:
        raise too_few(surface)


def _reading(found: zones.MinimumZone, points: Array) -> Reading:
    return Reading(found.width, points[found.extremes], found.zone)


def _axis_straightness(centres: Array, method: Method) -> Reading:
    if method == "minimum_zone":
        return _reading(zones.straightness(centres), centres)
    fit = least_squares.fit_line(centres)
    furthest = touching(centres, least_squares.radii(centres, fit.point, fit.direction), False)
    return Reading(fit.range, furthest, Zone("axis", fit.point, fit.direction, 0.0, fit.range / 2))


def _generators(piece: Piece, surface: MeasuredFeature, method: Method) -> Iterator[Reading]:
    piece.need_direction(surface.name)
    fitted = piece.fitted(surface.name)
    angles, heights = polar(surface, piece.fit(surface.name).placement)
    ordered, gaps = gaps_round(angles)
    # The seam goes in a wide gap, counted from the first point so that no pose decides it.
    seams = (ordered + gaps / 2)[gaps >= 0.9 * gaps.max()]
    angles = (angles - seams[np.argmin((seams - angles[0]) % math.tau)]) % math.tau
    radii = least_squares.radii(surface.points, fitted.centre, fitted.direction)
    groups = sections(angles, 2 * THIN, 3)
    orders = np.arange(1, min(len(groups) // 3, 8) + 1)
    # Ovality and lobes run round the feature, and are no fault of a line along it.
    rows = np.arange(len(radii))[:: len(radii) // 20_011 + 1]

    def waves(at: Array) -> Array:
        return np.hstack([np.cos(np.outer(at, orders)), np.sin(np.outer(at, orders))])

    design = np.hstack([waves(angles[rows]), np.vander(heights[rows] / np.ptp(heights), 3)])
    lobes = np.linalg.lstsq(design, radii[rows], rcond=1e-8)[0][: 2 * len(orders)]
    note = band_note(angles, groups, 2 * THIN)
    for group in groups:
        levelled = radii[group] - waves(angles[group]) @ lobes
        reading = _line(surface, group, heights, levelled, method)
        yield replace(reading, note=note, at_most=bool(note))


def _face_lines(surface: MeasuredFeature, method: Method) -> Iterator[Reading]:
    need_points(surface, 3)
    points, axes = surface.points, principal_axes(surface.points)
    thin = THIN * float(np.ptp(points @ axes[2]))
    if np.ptp(points @ axes[1]) <= 2 * thin:
        # One line has no plane of its own, so the model says which way is out of the face.
        normal = np.cross(axes[2], np.cross(surface.geometry.direction, axes[2]))
        if np.linalg.norm(normal) < 0.5:
            raise too_few(surface)
        heights = points @ normal / np.linalg.norm(normal)
        yield _line(surface, np.arange(len(points)), points @ axes[2], heights, method)
        return
    fit = least_squares.fit_plane(points)
    fitted = surface.geometry.at(fit.point, fit.direction)
    heights = least_squares.heights(points, fit.point, fit.direction)
    plane = np.array(perpendicular_pair(fit.direction))
    for direction in long_directions(outline(surface, fitted)) @ plane:
        along = least_squares.heights(points, fit.point, direction)
        levels = least_squares.heights(points, fit.point, np.cross(fit.direction, direction))
        yield from _parallel_lines(surface, along, levels, heights, method)


def _parallel_lines(
    surface: MeasuredFeature, along: Array, levels: Array, heights: Array, method: Method
) -> Iterator[Reading]:
    thin, length = THIN * float(np.ptp(levels)), float(np.ptp(along))
    groups = sections(levels, thin, 3)
    levelled = trend_across(
        levels, heights, groups, thin, lambda g: np.vander(along[g] / length, 2)
    )
    note = band_note(levels, groups, thin)
    way = tr("The lines run along the face's longest side.")
    for group in groups:
        reading = _line(surface, group, along, levelled(group), method)
        yield replace(reading, note=note or way, at_most=bool(note))


def _line(
    surface: MeasuredFeature, group: Section, along: Array, heights: Array, method: Method
) -> Reading:
    along = along[group]
    middle = np.abs(along - (along.min() + along.max()) / 2).min()
    if not middle < 0.45 * np.ptp(along):
        raise UndecidedError(
            tr("A line on {name} has points only at its ends. Measure between.", name=surface.label)
        )
    flat = np.column_stack([along, heights, np.zeros(len(group))])
    if method == "minimum_zone":
        normal = np.array(zones.straightness(flat, Z).zone.direction)
    else:
        normal = np.cross(least_squares.fit_line(flat).direction, Z)
    values = flat @ normal
    return Reading(float(np.ptp(values)), touching(surface.points[group], values))
