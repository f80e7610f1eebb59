"""A first layout of locators, from the features that locate."""

from collections.abc import Sequence

import numpy as np

from TolChartWB.errors import InputError
from TolChartWB.language import tr
from TolChartWB.machining.fixture_contacts import Contact, check_values, contacts_on
from TolChartWB.machining.fixture_freedom import Restraint
from TolChartWB.machining.layout_sites import Sites, flat_sites
from TolChartWB.machining.study import Locator, LocatorKind
from TolChartWB.metrology.arrays import lengths
from TolChartWB.metrology.nominal import Nominal, Patch
from TolChartWB.names import shortlist, suggestion
from TolChartWB.tolerancing.geometry import ANGLE_SLACK, Array, Geometry, upright, vector
from TolChartWB.tolerancing.units import Units

_ORDERS = (("plane", "plane", "plane"), ("plane", "hole", "hole"), ("plane", "hole", "plane"))
_BEARINGS = 36
_ENDS = 300


def default_layout(
    nominal: Nominal, features: Sequence[str], plus_minus: float = 0.01, unit: str = "mm"
) -> tuple[Locator, ...]:
    """Lay locators out on three planes, a plane and two holes, or a plane, a hole and a plane.

    Lengths are in mm, and `unit` is that of the messages.
    """
    faces = [_face(nominal, name) for name in features]
    kinds = tuple(geometry.kind for _, geometry in faces)
    advice = tr(
        "Pick three planes that face different ways, a plane and two holes square to it, or a "
        "plane, such a hole and a side face, in that order."
    )
    if not faces or all(kinds != order[: len(kinds)] for order in _ORDERS):
        raise InputError(advice)
    locators: list[Locator] = []
    placed: list[Patch] = []
    for rank, (patch, geometry) in enumerate(faces):
        kind: LocatorKind = "point"
        if geometry.kind == "hole":
            kind = "round pin" if rank == 1 else "diamond pin"
        for point in _places(patch, geometry, [each for _, each in faces[:rank]]):
            name = f"L{len(locators) + 1}"
            locators.append(Locator(name, patch.name, vector(point.round(4)), kind, plus_minus))
            placed.append(patch)
    contacts: list[Contact] = []
    for patch, locator in zip(placed, locators, strict=True):
        try:
            check_values(locator)
            contacts += contacts_on(patch, locator, locators)
        except InputError as error:
            name = tr("{locator} on {feature}", locator=locator.name, feature=patch.name)
            raise InputError(tr("{name}: {error}", name=name, error=error)) from None
    if freedoms := Restraint(contacts).freedoms(Units(unit)):
        raise InputError(
            tr(
                "Locating on {names} leaves the part {motions}. {advice}",
                names=shortlist(features),
                motions=", ".join(freedoms),
                advice=advice,
            )
        )
    return tuple(locators)


def _face(nominal: Nominal, name: str) -> tuple[Patch, Geometry]:
    patch = next((each for each in nominal.patches if each.name == name), None)
    if patch is None:
        hint = suggestion(name, (each.name for each in nominal.patches if each.geometry))
        raise InputError(tr('There is no feature "{name}". {hint}', name=name, hint=hint))
    if patch.geometry is None or patch.geometry.kind not in ("plane", "hole"):
        raise InputError(
            tr(
                "{name} is neither a plane nor a hole. Pick another face, or place the locators "
                "one by one.",
                name=name,
            )
        )
    return patch, patch.geometry


def _places(patch: Patch, face: Geometry, earlier: list[Geometry]) -> Array:
    """Return the points on one feature, given those that locate before it."""
    if face.kind == "hole":
        return _pin(face, earlier[0])[None]
    centre = np.array(face.centre)
    sites = flat_sites(patch, np.array(face.direction))
    if not len(sites.points):
        raise InputError(tr("{name} has no room for a locator. Pick another.", name=patch.name))
    if not earlier:
        return _triangle(sites, centre)
    along = np.cross(earlier[0].direction, face.direction)
    along = along / lengths(along) if lengths(along) > ANGLE_SLACK else sites.ways[0]
    along = np.array(upright(vector(along)))
    runs = (sites.points - centre) @ along
    levels = (sites.points - centre) @ np.cross(face.direction, along)
    if len(earlier) == 1:
        return sites.points[_pair(runs, levels)]
    if earlier[1].kind == "hole":
        arms = np.abs((sites.points - _pin(earlier[1], earlier[0])) @ along)
        return sites.points[[np.argmax(arms - 0.1 * np.abs(levels))]]
    return sites.points[[np.argmin(np.hypot(runs, levels))]]


def _triangle(sites: Sites, centre: Array) -> Array:
    """Return the corners of a large triangle whose middle is near the face's."""
    angles = np.linspace(0, 2 * np.pi, _BEARINGS, endpoint=False) + 0.01
    bearings = np.column_stack([np.cos(angles), np.sin(angles)]) @ sites.ways
    outer = sites.points[np.argmax(sites.points @ bearings.T, axis=0)]
    points = np.vstack([outer, sites.clear((outer + np.roll(outer, 1, axis=0)) / 2)])
    points = np.unique(points.round(6), axis=0)
    flat = (points - centre) @ sites.ways.T @ np.array([1, 1j])
    a, b, c = flat[:, None, None], flat[:, None], flat
    areas = np.abs(((b - a).conj() * (c - a)).imag)
    scores = areas / (1 + np.abs(a + b + c) / (6 * np.abs(flat).max() + 1e-9))
    first = np.argmax(scores >= scores.max() * (1 - 1e-9))
    found: Array = points[list(np.unravel_index(first, scores.shape))]
    return found


def _pair(runs: Array, levels: Array) -> list[int]:
    """Choose two sites far apart along the first face, level with each other and midway up."""
    order = np.argsort(runs, kind="stable")
    low, high = order[:_ENDS, None], order[-_ENDS:]
    scores = runs[high] - runs[low] - 0.5 * np.abs(levels[high] - levels[low])
    scores -= 0.05 * (np.abs(levels[high]) + np.abs(levels[low]))
    i, j = np.unravel_index(np.argmax(scores), scores.shape)
    return [int(low[i, 0]), int(high[j])]


def _pin(hole: Geometry, seat: Geometry) -> Array:
    """Return where a short pin bears: just inside the end of the hole that is nearer the seat."""
    axis = np.array(hole.direction)
    reach = hole.length / 2 - min(hole.length, hole.size) / 4
    ends = np.array(hole.centre) + np.outer((-reach, reach), axis)
    found: Array = ends[np.argmin(np.abs((ends - seat.centre) @ seat.direction))]
    return found
