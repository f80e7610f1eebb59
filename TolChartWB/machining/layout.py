"""Layouts of locators: a first one, and a better one. See docs/fixture-method.md."""

import math
from collections import defaultdict
from dataclasses import replace

import numpy as np
from scipy.optimize import linear_sum_assignment

from TolChartWB.errors import InputError
from TolChartWB.language import tr
from TolChartWB.machining.fixture import Contact, Fixture, cutting_setups
from TolChartWB.machining.fixture_contacts import patches_of, touched
from TolChartWB.machining.fixture_freedom import Restraint
from TolChartWB.machining.layout_default import default_layout
from TolChartWB.machining.layout_search import Search
from TolChartWB.machining.layout_sites import Sites, axial_sites, flat_sites
from TolChartWB.machining.result import Improvement
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.metrology.align_surfaces import surface_of
from TolChartWB.metrology.arrays import lengths
from TolChartWB.metrology.nominal import Patch
from TolChartWB.tolerancing.geometry import Array, vector
from TolChartWB.tolerancing.twists import influence

__all__ = ["default_layout", "improve_layout"]

_WORTHWHILE = 1e-4
"""A smaller share of the mean square is not worth moving a locator for."""


def improve_layout(study: SimulationStudy, index: int) -> Improvement:
    """Move a setup's point locators within their faces, so that what it cuts varies less.

    The variation is three standard deviations along the normal, to first order, from the locators
    and the stock. Its RMS is by area over each cut surface, and then over the surfaces.
    """
    fixture = Fixture(study, index)
    setup, contacts = fixture.setup, fixture.contacts
    cuts = dict.fromkeys(patch for name in setup.cuts for patch in patches_of(study, name))
    if not cuts:
        raise InputError(
            tr("{name} cuts nothing. Pick what it cuts, then improve it.", name=setup.name)
        )
    start = np.array([each.point for each in contacts])
    variances = np.array([_spread(study, index, each) ** 2 for each in contacts])
    search = Search(
        start,
        np.array([each.normal for each in contacts]),
        variances,
        np.mean([_surface_form(patch) for patch in cuts], axis=0),
        _whole_form(study),
        _sites(study, contacts),
    )
    points = _least_moved(search, search.best().round(4), variances)
    moved = {
        each.locator.name: vector(point)
        for each, point, old in zip(contacts, points, start, strict=True)
        if lengths(point - old) > 1e-4
    }
    before, after = search.first_cost, search.squares(points)[0]
    placed = [replace(each, point=vector(p)) for each, p in zip(contacts, points, strict=True)]
    if not after < before * (1 - _WORTHWHILE) or len(Restraint(placed).free):
        moved, after = {}, before
    locators = (replace(each, point=moved.get(each.name, each.point)) for each in setup.locators)
    return Improvement(tuple(locators), math.sqrt(before), math.sqrt(after))


def _spread(study: SimulationStudy, index: int, contact: Contact) -> float:
    """Return the ± of a contact: its locator's, and the stock's where it touches a raw surface."""
    locator = contact.locator
    is_cut = any(k < index for k in cutting_setups(study, touched(study, locator).name))
    return math.hypot(locator.plus_minus, 0.0 if is_cut else study.stock)


def _surface_form(patch: Patch) -> Array:
    """Return M, (6, 6), where a pose p moves a patch along its normal by pᵀMp in mean square."""
    mesh = surface_of(patch).mesh
    # The middles of a triangle's sides integrate a quadratic exactly.
    points = mesh.corners + mesh.sides / 2
    rows = influence(points, mesh.normals[:, None]).reshape(-1, 6)
    found: Array = rows.T * np.repeat(mesh.areas, 3) @ rows / (3 * mesh.areas.sum())
    return found


def _whole_form(study: SimulationStudy) -> Array:
    """Return the same for the whole movement of the corners of the part's bounding box."""
    vertices = np.vstack([patch.vertices for patch in study.nominal.patches])
    box = np.column_stack([vertices.min(axis=0), vertices.max(axis=0)])
    corners = np.stack(np.meshgrid(*box), axis=-1).reshape(-1, 3)
    rows = np.vstack([influence(corners, axis) for axis in np.eye(3)])
    found: Array = rows.T @ rows / len(corners)
    return found


def _sites(study: SimulationStudy, contacts: tuple[Contact, ...]) -> dict[int, Sites]:
    """Return where each contact may go. Pins, and points on free-form faces, stay."""
    found: dict[int, Sites] = {}
    flats: dict[Patch, Sites] = {}
    for row, contact in enumerate(contacts):
        patch = touched(study, contact.locator)
        if contact.locator.kind != "point" or patch.geometry is None:
            continue
        direction = np.array(patch.geometry.direction)
        if patch.geometry.is_round:
            found[row] = axial_sites(patch, np.array(contact.point), direction)
        else:
            found[row] = flats[patch] = flats.get(patch) or flat_sites(patch, direction)
    return {row: sites for row, sites in found.items() if len(sites.points)}


def _least_moved(search: Search, points: Array, variances: Array) -> Array:
    """Give like locators the places nearest their old ones, and undo moves that gain nothing."""
    alike: dict[tuple[Sites, float], list[int]] = defaultdict(list)
    faces: dict[Sites, list[int]] = defaultdict(list)
    for row, sites in search.sites.items():
        alike[sites, variances[row]].append(row)
        faces[sites].append(row)
    for rows in alike.values():
        apart = lengths(search.start[rows][:, None] - points[rows])
        points[rows] = points[rows][linear_sum_assignment(apart**2)[1]]
    fixed = [row for row in range(6) if row not in search.sites]
    points[fixed] = search.start[fixed]
    allowed = search.score(points) * (1 + _WORTHWHILE)
    for rows in (list(search.sites), *faces.values(), *([row] for row in search.sites)):
        trial = points.copy()
        trial[rows] = search.start[rows]
        if search.score(trial) <= allowed:
            points = trial
    return points
