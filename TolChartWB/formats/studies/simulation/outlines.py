"""A part's surface from the outlines of its planes, for a study file that has no mesh."""

import copy
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.fields import Field, Record
from TolChartWB.formats.studies.simulation import polygons
from TolChartWB.formats.units import MM_PER
from TolChartWB.machining.fixtures.contacts import is_seat
from TolChartWB.metrology.nominal import Nominal, Patch
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.vectors import Array, Vector, cross, perpendicular_pair

_SLACK = 0.005
"""In mm: how far off its plane a typed corner may lie. Four decimals of an inch are enough."""
_SIDES = 48
_MOST_CORNERS = 500

_Rims = dict[tuple[str, bool], list[Array]]
"""Where planes cut a wall, as sides (m, 2, 3), by its name and whether at its far end."""


def split_outlines(design: Record) -> tuple[Record, dict[str, Field]]:
    """Return a part without its outlines, and those by name. One can place its plane."""
    features, outlines = [], {}
    for item in design["features"].items():
        record = item.record(None)
        entry = copy.copy(item.value)
        assert isinstance(entry, dict)
        entry.pop("outline", None)
        features.append(entry)
        if "outline" not in record:
            continue
        field = outlines[record["name"].name()] = record["outline"]
        if record["type"].text().strip().casefold() != "plane":
            raise field.error(tr("Only a plane has an outline. Remove it."))
        if "axis" not in record:
            raise record.error(tr('Give its "axis", pointing out of the material.'))
        if "centre" not in record and "position" not in record:
            entry["centre"] = (_corners(field).mean(axis=0) / MM_PER[design.units]).tolist()
    return replace(design, value={**design.value, "features": features}), outlines


def outlined_surface(part: Part, outlines: Mapping[str, Field]) -> Nominal:
    """Mesh each plane within its outline, less the holes and shafts that meet it, and each wall."""
    rounds = [feature for feature in part.features if feature.geometry.is_round]
    rounds.sort(key=lambda feature: -feature.geometry.size)
    for feature in rounds:
        if not (feature.placed and feature.geometry.length):
            raise InputError(tr('{name} needs a "centre" and a "length".', name=feature.name))
    patches: dict[str, Patch] = {}
    sides: dict[tuple[float, ...], str] = {}
    rims: _Rims = {}
    for feature in part.features:
        if feature.name in outlines:
            with outlines[feature.name].blamed():
                corners = _anticlockwise(feature, _corners(outlines[feature.name]))
                _check_facing(feature.name, corners, sides)
                patches[feature.name] = _flat(feature, corners, rounds, rims)
        elif is_seat(feature.geometry):
            problem = tr('Give {name} an "outline", or the study a "nominal" surface.')
            raise InputError(problem.format(name=feature.name))
    patches |= {feature.name: _wall(feature, rims) for feature in rounds}
    radius = rounds[0].geometry.size / 2 if rounds else 0.0
    return Nominal(
        tuple(patches[feature.name] for feature in part.features if feature.name in patches),
        max(radius * (1 - math.cos(math.pi / _SIDES)), _SLACK),
    )


def _corners(field: Field) -> Array:
    corners = field.points()
    steps = np.linalg.norm(corners - np.roll(corners, -1, axis=0), axis=1)
    corners = np.compress(steps > _SLACK, corners, axis=0)
    if not 3 <= len(corners) <= _MOST_CORNERS:
        raise field.error(tr("Give from 3 to {most} corners.", most=_MOST_CORNERS))
    return corners


def _anticlockwise(plane: Feature, corners: Array) -> Array:
    offsets = corners - plane.geometry.centre
    if np.abs(offsets @ plane.geometry.direction).max() > _SLACK:
        raise InputError(tr('The corners are not in the plane. Check them, "axis" and "centre".'))
    outline = offsets @ _frame(plane.geometry.direction).T
    area = polygons.signed_area(outline)
    if polygons.crosses_itself(outline) or abs(area) <= _SLACK * np.ptp(outline, axis=0).max():
        raise InputError(tr("The corners bound no face. List them in order round it."))
    return corners if area > 0 else corners[::-1]


def _check_facing(name: str, corners: Array, sides: dict[tuple[float, ...], str]) -> None:
    """Neighbours run along their common edge in opposite senses, unless one faces inwards."""
    for side in np.hstack((corners, np.roll(corners, -1, axis=0))).tolist():
        if (other := sides.setdefault(tuple(side), name)) != name:
            problem = tr('The "axis" of {first} or {second} points into the material. Reverse it.')
            raise InputError(problem.format(first=other, second=name))


def _frame(direction: Vector) -> Array:
    """Return two rows that span the plane normal to a direction, right-handed about it."""
    first, _ = perpendicular_pair(direction)
    return np.array([first, cross(direction, first)])


def _ring(feature: Feature) -> Array:
    geometry, turn = feature.geometry, np.arange(_SIDES) * math.tau / _SIDES
    circle = np.column_stack((np.cos(turn), np.sin(turn))) @ _frame(geometry.direction)
    ring: Array = geometry.centre + geometry.size / 2 * circle
    return ring


def _closed(loop: Array) -> Array:
    return np.vstack((loop, loop[:1]))


def _across(feature: Feature, points: Array) -> Array:
    """Return points as seen along a round feature's axis, from it."""
    seen: Array = (points - feature.geometry.centre) @ _frame(feature.geometry.direction).T
    return seen


def _flat(plane: Feature, corners: Array, rounds: Sequence[Feature], rims: _Rims) -> Patch:
    normal, centre = np.array(plane.geometry.direction), np.array(plane.geometry.centre)
    frame = _frame(plane.geometry.direction)
    loops = [(corners - centre) @ frame.T]
    for feature in rounds:
        wall, ring = feature.geometry, _ring(feature)
        slope = float(normal @ wall.direction)
        # A face within the wall is a hole's floor or a shaft's end.
        within = np.linalg.norm(_across(feature, corners), axis=1).max() <= wall.size / 2 + _SLACK
        if within or abs(slope) < 1e-3:
            continue
        opening = ring + np.outer((centre - ring) @ normal / slope, wall.direction)
        left, rim = polygons.pierced(loops, (opening - centre) @ frame.T)
        rim = centre + rim @ frame
        if (np.abs((rim - wall.centre) @ wall.direction) <= wall.length / 2 + _SLACK).any():
            loops = left
            rims.setdefault((feature.name, (slope > 0) == wall.is_internal), []).append(rim)
    points, triangles = polygons.triangulated(loops)
    edges = tuple(centre + _closed(loop) @ frame for loop in loops)
    return Patch(plane.name, plane.geometry, centre + points @ frame, triangles, edges)


def _rim(feature: Feature, far: bool, rims: _Rims) -> tuple[Array, Array]:
    """Return one end of a wall, anticlockwise about its axis, and the angles of its corners."""
    geometry = feature.geometry
    corners = _ring(feature) + np.array(geometry.direction) * geometry.length * (far - 0.5)
    if (feature.name, far) in rims:
        sides = np.vstack(rims[feature.name, far])
        covered = np.linalg.norm(np.diff(_across(feature, sides), axis=1), axis=2).sum()
        if abs(covered / (_SIDES * geometry.size * math.sin(math.pi / _SIDES)) - 1) > 1e-3:
            problem = tr(
                "{name} does not end on outlined planes all round. Outline each face that it "
                'opens into, or give the study a "nominal" surface.'
            )
            raise InputError(problem.format(name=feature.name))
        corners = sides.reshape(-1, 3)
    x, y = _across(feature, corners).T
    angles = np.arctan2(y, x) % math.tau
    order = np.argsort(angles)
    order = order[np.diff(angles[order], append=angles.min() + math.tau) > 1e-5]
    return corners[order], angles[order]


def _wall(feature: Feature, rims: _Rims) -> Patch:
    """Go round the two ends together, with a triangle for each step that either takes."""
    (near, near_angles), (far, far_angles) = (_rim(feature, end, rims) for end in (False, True))
    on_far = np.argsort(np.r_[near_angles, far_angles], kind="stable") >= len(near)
    low, high = (np.cumsum(~on_far) - 1) % len(near), (np.cumsum(on_far) - 1) % len(far) + len(near)
    triangles = np.c_[np.roll(low, 1), np.where(on_far, high, low), np.roll(high, 1)]
    if feature.geometry.is_internal:
        triangles = triangles[:, ::-1]
    vertices, edges = np.vstack((near, far)), (_closed(near), _closed(far))
    return Patch(feature.name, feature.geometry, vertices, triangles.astype(np.int64), edges)
