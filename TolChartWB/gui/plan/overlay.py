"""Replanning on the model: a part in its blank, a plan's zones, and a run's next cut."""

import math
from collections.abc import Mapping

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.charting.blank.study import BlankResult
from TolChartWB.charting.control.study import RunResult
from TolChartWB.charting.planar.result import Place, PlanResult
from TolChartWB.charting.planar.solving import places
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.document.blank.objects import chart_behind
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.plan.model import construction
from TolChartWB.document.plan.view import view_of_plan
from TolChartWB.document.shapes.tree import shown_instance
from TolChartWB.gui.chart import overlay as chart
from TolChartWB.gui.scene.labels import Flag, Key, heading
from TolChartWB.gui.scene.live import Picture
from TolChartWB.gui.scene.shapes import placed_points
from TolChartWB.gui.scene.zones import round_factor
from TolChartWB.reports.graphics.palette import CRITICAL, DATUM, STOCK, TONE_COLOURS
from TolChartWB.reports.plan.cells import band_text
from TolChartWB.reports.run.tables import next_text
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array, vector

_ALLOWED = "#00c08b"


def sketch_blank(blank: DocumentObject, focus: object) -> Picture:
    return chart.sketch(chart_behind(blank))


def draw_blank(blank: DocumentObject, focus: int | None) -> Picture:
    """`focus` is a row, whose working dimension is drawn."""
    result: BlankResult = result_of(blank)
    canvas = chart.Canvas.of(blank.Chart, heading(blank.Label, result.verdict))
    units, outward = Units(result.study.units), {f.name: f.outward for f in canvas.layout.faces}
    canvas.letters()
    for each in result.allowances:
        values = {
            "face": each.face,
            "mean": units.length(each.mean),
            "least": units.length(each.least),
        }
        text = tr("{face}: {mean}, at least {least}", **values)
        if each.short:
            text = tr("{face}: short by {short}", face=each.face, short=units.length(each.short))
        colour = TONE_COLOURS["fail"] if each.short else STOCK
        canvas.stock(each.face, outward[each.face] * each.mean, text, colour)
    canvas.picture.keys.append(Key(tr("The blank: each face's general allowance"), STOCK))
    for cut in (cut for cut in result.cuts if cut.row == focus):
        row = result.study.chart.cuts[cut.row]
        if row.locating_face:
            text = f"{units.length(cut.nominal)} {units.limits(cut.limits)}"
            canvas.arrow(row.locating_face, row.cut_face, text, CRITICAL)
    return canvas.picture


class _Sheet:
    """A plan's plane, in the 3D view."""

    def __init__(self, plan: DocumentObject, title: Key) -> None:
        self._view = view_of_plan(plan)
        self._pose = shown_instance(plan.Document, self._view.design.source).pose
        self.size = self._view.design.survey.shape.BoundBox.DiagonalLength
        middle = np.subtract(self._view.design.solid.centre, self._view.origin)
        self._middle = np.array([middle @ self._view.x, middle @ self._view.y])
        self.picture = Picture(keys=[title])

    def at(self, points: object) -> Array:
        return placed_points(self._pose, self._view.in_part(points))

    def elements(self, found: Mapping[str, Place], lit: tuple[str, ...] = ()) -> None:
        for name, place in found.items():
            colour, point = CRITICAL if name in lit else DATUM, np.array(place.point)
            if place.direction is None:
                self.picture.scene.rimmed_dots([self.at(point)], colour, 7)
            else:
                along = np.array([math.cos(place.direction), math.sin(place.direction)])
                point = point + along * ((self._middle - point) @ along)
                ends = self.at([point - along * self.size * 0.42, point + along * self.size * 0.42])
                self.picture.scene.rimmed_lines([ends], colour, 3 if name in lit else 2, 0xFF3C)
                point = point + along * self.size * 0.42
            self.picture.flags.append(Flag(vector(self.at(point)), name, colour))

    def zones(self, result: PlanResult) -> None:
        shapes = [
            (np.array(zone.point), np.array(outline) - zone.point, colour)
            for zone in result.zones
            for outline, colour in ((zone.allowed, _ALLOWED), (zone.outline, STOCK))
            if len(outline) > 1
        ]
        reach = max((float(np.abs(offsets).max()) for _, offsets, _ in shapes), default=0.0)
        if reach < 1e-9:
            return
        factor, scene = round_factor(0.09 * self.size / reach), self.picture.scene
        for point, offsets, colour in shapes:
            corners = self.at(point + factor * offsets)
            scene.triangles(
                corners, [(0, i, i + 1) for i in range(1, len(corners) - 1)], colour, 0.45
            )
            scene.lines([np.vstack([corners, corners[:1]])], colour, 2)
        self.picture.keys += [
            Key(tr("Where each point can fall, enlarged {factor:g} times", factor=factor), STOCK),
            Key(tr("Where the blueprint allows it"), _ALLOWED),
        ]


def sketch_plan(plan: DocumentObject, focus: tuple[str, ...] | None) -> Picture:
    sheet = _Sheet(plan, Key(""))
    sheet.elements(places(construction(plan)), focus or ())
    return sheet.picture


def draw_plan(plan: DocumentObject, focus: tuple[str, ...] | None) -> Picture:
    """`focus` names the elements to light."""
    result: PlanResult = result_of(plan)
    sheet = _Sheet(plan, heading(plan.Label, result.verdict))
    sheet.zones(result)
    sheet.elements(result.places, focus or ())
    return sheet.picture


def draw_run(run: DocumentObject, focus: int | None) -> Picture:
    """`focus` is a step; without it the next one shows."""
    result: RunResult = result_of(run)
    stage, plan, units = result.stages[-1], result.study.plan, Units(result.study.units)
    title = heading(run.Label, result.verdict)
    index = result.next_step if focus is None else focus
    step = stage.steps[index] if index is not None and index < len(stage.steps) else None
    if isinstance(plan, ChartStudy):
        canvas = chart.Canvas.of(run.Plan, title)
        canvas.letters()
        if step and step.aimed and (cut := plan.cuts[int(step.name) - 1]).locating_face:
            canvas.arrow(
                cut.locating_face, cut.cut_face, band_text(step.aimed, step.kind, units), CRITICAL
            )
        picture = canvas.picture
    else:
        sheet = _Sheet(run.Plan, title)
        lit = (
            e.name for e in plan.elements if step and step.name in (e.dx, e.dy, e.offset, e.angle)
        )
        if stage.plan:
            sheet.zones(stage.plan)
        sheet.elements(stage.plan.places if stage.plan else places(plan), tuple(lit))
        picture = sheet.picture
    picture.keys.insert(1, Key(next_text(result, units)))
    return picture
