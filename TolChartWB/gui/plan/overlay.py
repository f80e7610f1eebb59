"""A plan's elements and zones, on the model."""

import math
from collections.abc import Mapping

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.result import Place, PlanResult
from TolChartWB.charting.planar.solving import places
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.plan.model import construction
from TolChartWB.document.plan.view import view_of_plan
from TolChartWB.document.shapes.tree import shown_instance
from TolChartWB.gui.scene.labels import Flag, Key, heading
from TolChartWB.gui.scene.live import Picture
from TolChartWB.gui.scene.shapes import placed_points
from TolChartWB.gui.scene.zones import round_factor
from TolChartWB.reports.graphics.palette import CRITICAL, DATUM, STOCK
from TolChartWB.tolerancing.vectors import Array, vector

_ALLOWED = "#00c08b"


class PlanCanvas:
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


def sketch(plan: DocumentObject, focus: tuple[str, ...] | None) -> Picture:
    sheet = PlanCanvas(plan, Key(""))
    sheet.elements(places(construction(plan)), focus or ())
    return sheet.picture


def draw(plan: DocumentObject, focus: tuple[str, ...] | None) -> Picture:
    """`focus` names the elements to light."""
    result: PlanResult = result_of(plan)
    sheet = PlanCanvas(plan, heading(plan.Label, result.verdict))
    sheet.zones(result)
    sheet.elements(result.places, focus or ())
    return sheet.picture
