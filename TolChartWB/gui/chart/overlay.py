"""A tolerance chart on the model: face letters, a cut or chain as arrows, and the stock left."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.charting.chart.result import BalanceDimension, ChartResult, State
from TolChartWB.document.chart.model import ChartLayout, layout_of
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.shapes.tree import Placed, shown_instance
from TolChartWB.gui.scene.labels import Flag, Key, heading
from TolChartWB.gui.scene.live import Picture
from TolChartWB.gui.scene.scene import LINK, THIN
from TolChartWB.gui.scene.shapes import arrow, paint_faces, paint_slab, placed_points
from TolChartWB.gui.widgets import typed
from TolChartWB.reports.graphics.palette import CRITICAL, DATUM, STOCK, TONE_COLOURS
from TolChartWB.tolerancing.vectors import Array, dot, scaled, vector

_MOST_LINKS = 24


@dataclass
class Canvas:
    """The plane of a chart's section, in the 3D view. Arrows stack up in lanes above the part."""

    layout: ChartLayout
    placed: Placed
    picture: Picture
    lanes: int = 0

    def __post_init__(self) -> None:
        faces, section = self.layout.faces, self.layout.section
        heights = [float(y) for outline in section.outlines for y in outline[:, 1]]
        self.at = {face.name: face.position for face in faces}
        self.feet = {
            face.name: face.span[1] if face.span else dot(own[0].geometry.centre, section.up)
            for face, own in zip(faces, self.layout.surfaces.values(), strict=True)
        }
        self.top = max(*heights, *self.feet.values(), -np.inf)
        size = max(faces[-1].position - faces[0].position, self.top - min(heights, default=0), 1)
        self.pitch = size / 10

    @classmethod
    def of(cls, chart: DocumentObject, title: Key) -> "Canvas":
        layout = layout_of(chart)
        placed = shown_instance(chart.Document, layout.design.source)
        return cls(layout, placed, Picture(keys=[title]))

    def point(self, along: float, height: float) -> Array:
        return placed_points(self.placed.pose, self.layout.section.point(along, height))

    def letters(self) -> None:
        for name, x in self.at.items():
            self.picture.flags.append(Flag(vector(self.point(x, self.feet[name])), name, DATUM))

    def arrow(self, start: str, end: str, text: str, colour: str) -> None:
        """Draw a dot at one face and an arrow to another, in the next lane."""
        self.lanes += 1
        height, scene = self.top + self.lanes * self.pitch, self.picture.scene
        ends = [self.point(self.at[name], height) for name in (start, end)]
        feet = [self.point(self.at[name], self.feet[name]) for name in (start, end)]
        scene.lines(zip(feet, ends, strict=True), THIN, 1)
        arrow(scene, ends[0], ends[1], colour, self.pitch * 0.7)
        self.picture.flags.append(Flag(vector((ends[0] + ends[1]) / 2), text, colour))

    def stock(self, name: str, depth: float, text: str, colour: str = STOCK) -> None:
        """Draw a layer on a face. `depth` is signed along the axis."""
        offset = scaled(self.layout.axis, depth)
        for surface in self.layout.surfaces[name]:
            paint_slab(self.picture.scene, self.placed, surface.faces, offset, colour)
        span = next(face.span for face in self.layout.faces if face.name == name)
        foot = self.point(self.at[name] + depth, span[0] if span else self.feet[name])
        self.picture.flags.append(Flag(vector(foot), text, colour))


def sketch(chart: DocumentObject, focus: object = None) -> Picture:
    """Return the letters alone, which are needed most while a row is in error."""
    canvas = Canvas.of(chart, Key(""))
    canvas.letters()
    return canvas.picture


def draw(chart: DocumentObject, focus: tuple[str, Any] | None) -> Picture:
    """`focus` is a "row", "removal" or "resultant" by its index, or a "chain" itself."""
    result: ChartResult = result_of(chart)
    canvas = Canvas.of(chart, heading(chart.Label, result.verdict))
    canvas.letters()
    failing = [i for i, each in enumerate(result.resultants) if each.chain and not each.passed]
    kind, which = focus or ("resultant", failing[0] if failing else len(result.resultants))
    if kind == "resultant" and which < len(result.resultants):
        _draw_resultant(canvas, result, which)
    elif kind in ("row", "removal") and which < len(result.cuts):
        removal = result.cuts[which].removal
        rows = removal.chain.rows if removal and kind == "removal" else (which,)
        _draw_links(canvas, result, sorted(rows))
        _draw_stock(canvas, result, which)
    elif isinstance(which, BalanceDimension) and which.end in result.states:
        _draw_links(canvas, result, list(which.chain.rows))
        text = _size(which.nominal, which.chain.plus_minus)
        canvas.arrow(which.start.face, which.end.face, text, CRITICAL)
    return canvas.picture


def _size(size: float, plus_minus: float) -> str:
    length = typed.units().length
    return f"{length(size)} ±{length(plus_minus)}"


def _draw_links(canvas: Canvas, result: ChartResult, rows: list[int]) -> None:
    cuts = [result.cuts[row] for row in rows[:_MOST_LINKS]]
    for cut in cuts:
        if cut.locating and cut.state:
            size = _size(cut.working or 0.0, cut.plus_minus or 0.0)
            text = tr("Row {row}: {size}", row=cut.row + 1, size=size)
            canvas.arrow(cut.locating.face, cut.state.face, text, LINK)
    if canvas.lanes:
        canvas.picture.keys.append(Key(tr("Cuts: dot at the locating face"), LINK))
    if len(rows) > len(cuts):
        more = tr("{count} more links are not drawn", count=len(rows) - len(cuts))
        canvas.picture.keys.append(Key(more))


def _draw_resultant(canvas: Canvas, result: ChartResult, index: int) -> None:
    resultant = result.resultants[index]
    ends, chain = resultant.dimension, resultant.chain
    _draw_links(canvas, result, list(chain.rows) if chain else [])
    text = f"{ends.start}–{ends.end}: {_size(resultant.mean, resultant.allowed)}"
    colour = TONE_COLOURS["undecided" if not chain else "pass" if resultant.passed else "fail"]
    if chain:
        stack = typed.units().length(chain.plus_minus)
        text = tr("{blueprint}, made to ±{stack}", blueprint=text, stack=stack)
    canvas.arrow(ends.start, ends.end, text, colour)
    outcome = tr("Blueprint: held") if resultant.passed else tr("Blueprint: not held")
    canvas.picture.keys.append(Key(outcome if chain else tr("Blueprint: not made yet"), colour))


def _draw_stock(canvas: Canvas, result: ChartResult, row: int) -> None:
    now: dict[str, State] = {s.face: s for s in result.states if s.row is None or s.row <= row}
    last = {state.face: state for state in result.states}
    length, uncut = typed.units().length, False
    for face in canvas.layout.faces:
        if face.name not in now:
            uncut = True
            for surface in canvas.layout.surfaces[face.name]:
                paint_faces(canvas.picture.scene, canvas.placed, surface.faces, THIN, 0.35)
        elif abs(depth := now[face.name].position - last[face.name].position) > 1e-9:
            text = tr("{face}: stock {stock}", face=face.name, stock=length(depth * face.outward))
            canvas.stock(face.name, depth, text)
    canvas.picture.keys.append(Key(tr("Stock left after row {row}", row=row + 1), STOCK))
    if uncut:
        canvas.picture.keys.append(Key(tr("Faces not made yet"), THIN))
