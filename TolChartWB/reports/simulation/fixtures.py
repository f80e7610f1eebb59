"""A view of each setup: its locators as arrows, and its cut faces coloured by variation."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.machining.fixtures.fixture import LocatorContact, contacts_of
from TolChartWB.machining.result import SimulationResult
from TolChartWB.machining.study import Setup, SimulationStudy
from TolChartWB.metrology.nominal import Patch
from TolChartWB.reports.graphics.colour_map import deviation_span, hex_colours
from TolChartWB.reports.graphics.drawing import SMALL_TEXT, Drawing, Pen, Point, baseline, stacked
from TolChartWB.reports.graphics.palette import DATUM, PAPER, RULE
from TolChartWB.reports.graphics.part_view import PartView
from TolChartWB.reports.graphics.plots import LINE, caption
from TolChartWB.reports.graphics.tiles import panel_width, tiled, titled
from TolChartWB.reports.graphics.wrapping import elide, in_font
from TolChartWB.reports.inspection.deviation_map import draw_triad
from TolChartWB.reports.simulation.tables import setup_title
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array, Vector, vector

_EYES = [vector((0.8 * x, y, 0.75 * z)) for z, y, x in product((1, -1), (-1, 1), (-1, 1))]
"""A little off the cube's corners, where the edges of a block would hide one another."""
_VIEW_HEIGHT = 46.0
_MARGIN = 8.0
_EDGE = Pen("#303030", 0.2)
_SHADES = 24
_LENGTHS = (9.0, 6.0, 12.0, 15.0, 18.0)
_PROBES = np.vstack((np.full(3, 1 / 3), 0.08 + 0.76 * np.eye(3), 0.46 - 0.38 * np.eye(3)))
"""Where a triangle is tested for being in sight, as weights of its corners."""
_COARSE, _FINE = 10.0, 0.9
_BOLD = in_font(SMALL_TEXT, True)


def fixtures(result: SimulationResult, units: Units, width: float, height: float) -> list[Drawing]:
    span = deviation_span([face.spread.max() for face in result.faces], units)
    said = tr("Variation is from the model, so it includes the raw surfaces' errors.")
    said += " " + tr("A dashed locator is behind the part.")
    cuts = [name for setup in result.study.setups for name in setup.cuts]
    if len(set(cuts)) < len(cuts):
        said += " " + tr("A grey face is cut again later.")
    key, wide = stacked([_colour_bar(span, units, width), caption(said, width)]), panel_width(width)
    panels = [
        titled(setup_title(result, index), _setup_view(result, index, span, wide), width=wide)
        for index in range(len(result.study.setups))
    ]
    return [stacked([piece, key]) for piece in tiled(panels, width, height - key.height)]


def _colour_bar(span: float, units: Units, width: float) -> Drawing:
    bar, wide = Drawing(width, 5.5 + 2 * LINE), min(width - 20.0, 90.0)
    left, step = (width - wide) / 2, wide / _SHADES
    for index, fill in enumerate(hex_colours((np.arange(_SHADES) + 0.5) / _SHADES, 1.0)):
        bar.rect(left + index * step, 1.0, min(2, _SHADES - index) * step, 3.0, None, fill)
    bar.rect(left, 1.0, wide, 3.0, _EDGE)
    for level in (0.0, 0.5, 1.0):
        x, value = left + level * wide, units.value(level * span)
        label = np.format_float_positional(value, 3, fractional=False, trim="-")
        bar.line(x, 4.0, x, 5.0, _EDGE)
        bar.text(x, 7.7, label, SMALL_TEXT, anchor="middle")
    title = tr("Variation of the cut surface, ±3σ ({unit})", unit=units.name)
    bar.text(width / 2, 7.7 + LINE, title, SMALL_TEXT, anchor="middle")
    return bar


def _cut_faces(study: SimulationStudy, setups: Sequence[Setup]) -> set[str]:
    cuts = {name for setup in setups for name in setup.cuts}
    return cuts.union(*(study.sides.get(name, ()) for name in cuts))


def _setup_view(result: SimulationResult, index: int, span: float, width: float) -> Drawing:
    study = result.study
    cut, later = (
        _cut_faces(study, [study.setups[index]]),
        _cut_faces(study, study.setups[index + 1 :]),
    )
    contacts = contacts_of(study, study.setups[index].locators)
    eye = _eye([patch for patch in study.nominal.patches if patch.name in cut], contacts)
    view = PartView(study.nominal, eye, width - 4 * _MARGIN, _VIEW_HEIGHT)
    part = Drawing(view.width, view.height)
    spreads = {face.feature: face.spread for face in result.faces if face.feature not in later}
    for label, patch in enumerate(study.nominal.patches):
        if patch.name in cut:
            levels = spreads.get(patch.name, np.zeros(len(patch.vertices))) / span
            for corners, fill in _facets(view, patch, label, levels):
                colour = fill if patch.name in spreads else RULE
                part.polygon(corners, colour, Pen(colour, 0.1))
    edges = list(view.edges())
    for line in edges:
        part.polyline(line, _EDGE)
    picture = Drawing(width, view.height + 1.5 * _MARGIN)
    corner = np.array([(width - view.width) / 2, _MARGIN / 2])
    picture.place(part, *corner.tolist())
    triad = draw_triad(view)
    picture.place(triad, 1.5, picture.height - triad.height - 1.5)
    taken = [_along(*(pair + corner)) for line in edges for pair in map(np.array, pairwise(line))]
    block = np.array(list(product(np.arange(0.0, triad.width + 3), repeat=2)))
    taken.append(block * (1, -1) + (0.0, picture.height))
    _draw_locators(picture, view, corner, study, contacts, np.vstack(taken))
    return picture


def _eye(cut: Sequence[Patch], contacts: Sequence[LocatorContact]) -> Vector:
    """Choose a corner that shows the most cut faces, from above if it can, then most locators."""
    normals = []
    for patch in cut:
        a, b, c = (patch.vertices[patch.triangles[:, corner]] for corner in range(3))
        normals.append(np.cross(b - a, c - a))

    def merit(eye: Vector) -> tuple[int, bool, int]:
        shown = (
            np.maximum(each @ eye, 0).sum() / np.linalg.norm(each, axis=1).sum() for each in normals
        )
        facing = sum(np.dot(contact.normal, eye) < 0 for contact in contacts)
        return sum(seen > 0.2 for seen in shown), eye[2] > 0, int(facing)

    return max(_EYES, key=merit)


def _facets(
    view: PartView, patch: Patch, label: int, levels: Array
) -> Iterator[tuple[list[Point], str]]:
    """Halve triangles until each has one shade and is wholly in sight, or is tiny."""
    pending = np.column_stack((patch.vertices, levels))[patch.triangles]
    while len(pending):
        paper = view.project(pending[..., :3].reshape(-1, 3))[:, :2].reshape(-1, 3, 2)
        sides = np.linalg.norm(np.roll(paper, -1, axis=1) - paper, axis=2)
        probes = (_PROBES @ pending[..., :3]).reshape(-1, 3)
        labels = np.full(len(probes), label, dtype=np.int32)
        seen = view.shows(probes, labels, np.zeros(len(probes))).reshape(len(pending), -1)
        longest, even = sides.max(axis=1), np.ptp(pending[..., 3], axis=1) <= 1.5 / _SHADES
        plain = ~seen.any(axis=1) | (seen.all(axis=1) & (even | (longest < 2 * _FINE)))
        done = (longest < _FINE) | (plain & (longest < _COARSE))
        drawn = done & (seen.sum(axis=1) > 1)
        fills = hex_colours(pending[drawn, :, 3].mean(axis=1), 1.0)
        for corners, fill in zip(paper[drawn].tolist(), fills, strict=True):
            yield [(x, y) for x, y in corners], fill
        order = (sides[~done].argmax(axis=1)[:, None] + np.arange(3)) % 3
        a, b, c = np.take_along_axis(pending[~done], order[..., None], axis=1).transpose(1, 0, 2)
        halves = np.stack((a, (a + b) / 2, c), axis=1), np.stack(((a + b) / 2, b, c), axis=1)
        pending = np.concatenate(halves)


def _along(start: Array, end: Array) -> Array:
    return np.linspace(start, end, 2 + int(math.dist(start, end) / 0.6))


def _tails(tips: Array, ways: Array) -> Array:
    """Lengthen or shorten each arrow until its label would stand clear of the others."""
    tails: Array = tips - _LENGTHS[0] * ways
    for index, (tip, way) in enumerate(zip(tips, ways, strict=True)):
        others = np.delete(np.linspace(tips, tails - 3.0 * ways, 12), index, axis=1).reshape(-1, 2)
        ends = tip - np.outer(_LENGTHS, way)
        gaps = [np.linalg.norm(others - at[:, None], axis=2) for at in (ends, ends - 3.0 * way)]
        tails[index] = ends[np.hstack(gaps).min(axis=1, initial=3.5).argmax()]
    return tails


def _draw_locators(
    picture: Drawing,
    view: PartView,
    corner: Array,
    study: SimulationStudy,
    contacts: Sequence[LocatorContact],
    taken: Array,
) -> None:
    labels = {patch.name: label for label, patch in enumerate(study.nominal.patches)}
    tails = {}
    tips = view.project(np.array([contact.point for contact in contacts]))[:, :2] + corner
    ways = np.array([view.paper(contact.normal) for contact in contacts])
    for contact, tip, way, end in zip(contacts, tips, ways, _tails(tips, ways), strict=True):
        locator, point = contact.locator, np.array([contact.point])
        tail = np.clip(end, 0.5, (picture.width - 0.5, picture.height - 0.5))
        label = np.array([labels.get(locator.feature, -1)], dtype=np.int32)
        shown = view.shows(point, label, np.zeros(1))[0]
        (x, y), pen = tip.tolist(), Pen(DATUM, 0.4, () if shown else (0.8, 0.6))
        picture.arrow(float(tail[0]), float(tail[1]), x, y, pen, 2.4)
        picture.circle(x, y, 0.55, Pen(DATUM, 0.2), DATUM if shown else PAPER)
        taken = np.vstack((taken, _along(tail, tip)))
        tails[locator] = tail, math.atan2(-way[1], -way[0])
    for locator, (tail, angle) in tails.items():
        name = elide(locator.name, 24.0, _BOLD)
        half = np.array([_BOLD(name) / 2 + 0.5, 1.7])
        x, y = _free_place(tail, angle, half, taken, picture).tolist()
        wide = float(2 * half[0]) - 0.4
        picture.rect(x - wide / 2, y - 1.4, wide, 2.8, None, PAPER)
        y_text = baseline(y, SMALL_TEXT)
        picture.text(x, y_text, name, SMALL_TEXT, colour=DATUM, anchor="middle", bold=True)
        covered = np.array(list(product(np.linspace(-1, 1, 12), np.linspace(-1, 1, 5))))
        taken = np.vstack((taken, covered * half + (x, y)))


def _free_place(tail: Array, angle: float, half: Array, taken: Array, picture: Drawing) -> Array:
    """Return the middle of a label: beyond an arrow's tail, or round it where that is clearer."""
    turns = angle + np.radians([0, 30, -30, 60, -60, 90, -90, 120, -120])
    ways = np.column_stack((np.cos(turns), np.sin(turns)))
    reach = 1 / np.abs(ways / half).max(axis=1, keepdims=True)
    places = np.vstack([tail + ways * (reach + gap) for gap in (0.2, 1.2, 2.4)])
    places = np.clip(places, half, (picture.width, picture.height) - half)
    hits = (np.abs(taken - places[:, None]) < half).all(axis=2).sum(axis=1)
    best: Array = places[hits.argmin()]
    return best
