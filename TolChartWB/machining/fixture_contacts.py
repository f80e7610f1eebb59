"""Where locators touch a part, and whether they may."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from TolChartWB.errors import InputError
from TolChartWB.language import tr
from TolChartWB.machining.study import LOCATOR_KINDS, Locator, SimulationStudy
from TolChartWB.metrology.align_surfaces import surface_of
from TolChartWB.metrology.nominal import Patch
from TolChartWB.names import suggestion
from TolChartWB.tolerancing.geometry import (
    Geometry,
    Vector,
    across,
    cross,
    dot,
    minus,
    moved,
    norm,
    square_pair,
    unit,
    upright,
    vector,
)
from TolChartWB.tolerancing.units import Units

SLACK = 2e-3
"""A point typed to three decimals is within this many mm of its face."""


@dataclass(frozen=True)
class Contact:
    """One direction that a locator holds: the unit `normal`, into the part at `point`."""

    locator: Locator
    point: Vector
    normal: Vector


def point_text(point: Vector, units: Units) -> str:
    return "({}, {}, {})".format(*map(units.nominal, point))


def patches_of(study: SimulationStudy, feature: str) -> list[Patch]:
    """Return a feature's patch, or both sides of a slot or tab."""
    names = study.sides.get(feature, (feature,))
    found = [patch for patch in study.nominal.patches if patch.name in names]
    if not found:
        known = [*study.sides, *(patch.name for patch in study.nominal.patches if patch.geometry)]
        hint = suggestion(feature, known)
        raise InputError(tr('There is no feature "{name}". {hint}', name=feature, hint=hint))
    return found


def touched(study: SimulationStudy, locator: Locator) -> Patch:
    """Return the patch of its feature that a locator is nearest to."""
    patches = patches_of(study, locator.feature)
    if len(patches) == 1:
        return patches[0]
    return min(patches, key=lambda patch: abs(_measure(patch, locator.point)[0]))


def contacts_on(patch: Patch, locator: Locator, locators: Sequence[Locator]) -> tuple[Contact, ...]:
    """Return one locator's contacts. A diamond pin takes its bearing from among `locators`."""
    if locator.kind == "point":
        height, outward, _ = _measure(patch, locator.point)
        if not norm(outward) > 0.5:
            raise InputError(
                tr("It is on the axis of {name}. Put it on the face.", name=patch.name)
            )
        foot = moved(locator.point, outward, -height)
        return (Contact(locator, foot, vector(-c for c in outward)),)
    hole = _hole(patch)
    point = minus(locator.point, across(minus(locator.point, hole.centre), hole.direction))
    if locator.kind == "round pin":
        return tuple(Contact(locator, point, normal) for normal in square_pair(hole.direction))
    pivot = next((each for each in locators if each.kind == "round pin"), None)
    if pivot is None:
        raise InputError(tr("A diamond pin needs a round pin. Add one, or make this one round."))
    square = cross(hole.direction, minus(point, pivot.point))
    if not norm(square) > 2 * SLACK:
        raise InputError(
            tr(
                "It is on the axis of {pin}, which leaves the part turning about that axis. "
                "Put it in another hole.",
                pin=pivot.name,
            )
        )
    return (Contact(locator, point, upright(unit(square))),)


def check_values(locator: Locator) -> None:
    if locator.kind not in LOCATOR_KINDS:
        hint = suggestion(locator.kind, LOCATOR_KINDS)
        raise InputError(tr('"{kind}" is no kind of locator. {hint}', kind=locator.kind, hint=hint))
    numbers = (*locator.point, locator.mean, locator.plus_minus, locator.clearance)
    if not all(map(math.isfinite, numbers)):
        raise InputError(tr("Its place and its errors must be finite numbers."))
    if min(locator.plus_minus, locator.clearance) < 0:
        raise InputError(tr("Its ± and its clearance must be zero or more."))


def check_place(patch: Patch, locator: Locator, deflection: float, units: Units) -> None:
    """Refuse a point that is off its face, or a pin that is not in its hole."""
    if locator.kind != "point":
        _check_pin(patch, locator, units)
        return
    height, outward, inset = _measure(patch, locator.point)
    # A click on a curved face lands on its triangles.
    flat = patch.geometry is not None and not patch.geometry.is_round
    where = {"point": point_text(locator.point, units), "name": patch.name}
    if abs(height) > SLACK + (0.0 if flat else deflection):
        raise InputError(
            tr(
                "{point} is {gap} off the surface of {name}. Move it onto that face.",
                gap=units.amount(abs(height)),
                **where,
            )
        )
    if inset < -SLACK:
        if flat and _is_enclosed(patch, locator.point, outward):
            raise InputError(
                tr("{point} is over a hole in {name}. Move it onto that face's metal.", **where)
            )
        raise InputError(
            tr(
                "{point} is {gap} outside the outline of {name}. Move it onto that face.",
                gap=units.amount(-inset),
                **where,
            )
        )


def _measure(patch: Patch, point: Vector) -> tuple[float, Vector, float]:
    heights, normals, insets = surface_of(patch).measure(np.array([point], float))
    return float(heights[0]), vector(normals[0]), float(insets[0])


def _is_enclosed(patch: Patch, point: Vector, outward: Vector) -> bool:
    """Tell whether a border of a flat face winds about a point the way that a hole's does."""
    mesh = surface_of(patch).mesh
    count = len(mesh.vertices)
    graph = coo_matrix((np.ones(len(mesh.border)), tuple(mesh.border.T)), shape=(count, count))
    loops = connected_components(graph, directed=False)[1][mesh.border[:, 0]]
    starts, ends = mesh.vertices[mesh.border.T] - point
    angles = np.arctan2(np.cross(starts, ends) @ outward, (starts * ends).sum(axis=1))
    return bool(np.bincount(loops, angles).min() < -math.pi)


def _hole(patch: Patch) -> Geometry:
    if patch.geometry is None or patch.geometry.kind != "hole":
        raise InputError(
            tr(
                "A pin goes in a hole, and {name} is not one. Pick a hole, or make it a point.",
                name=patch.name,
            )
        )
    return patch.geometry


def _check_pin(patch: Patch, locator: Locator, units: Units) -> None:
    hole = _hole(patch)
    arm = minus(locator.point, hole.centre)
    depths = (patch.vertices - hole.centre) @ hole.direction
    within = depths.min() - SLACK <= dot(arm, hole.direction) <= depths.max() + SLACK
    if norm(across(arm, hole.direction)) > SLACK or not within:
        raise InputError(
            tr(
                "{point} is not in {name}, on its axis. Move the pin there, such as to {centre}.",
                point=point_text(locator.point, units),
                name=patch.name,
                centre=point_text(hole.centre, units),
            )
        )
