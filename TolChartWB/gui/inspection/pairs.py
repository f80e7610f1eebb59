"""Aligning a piece's points by clicking three places on them and on the model."""

from typing import Any

import numpy as np
from pivy import coin

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.inspection.clouds import points_of
from TolChartWB.document.inspection.editing import align_by_pairs
from TolChartWB.document.inspection.objects import clouds_of, design_of
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.document.shapes.tree import shown_instance
from TolChartWB.gui.panels.form import PickForm
from TolChartWB.gui.qt import QtCore
from TolChartWB.gui.scene.projection import project, view_of
from TolChartWB.gui.scene.scene import Scene
from TolChartWB.gui.scene.shading import shades
from TolChartWB.gui.scene.shapes import placed_points
from TolChartWB.gui.scene.zones import thinned
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.tolerancing.vectors import Array

_COLOURS = ("#e69f00", "#00b0f0", "#ff40c0")
_NEAR_PIXELS, _CLICK_PIXELS = 8, 4
_NOWHERE = (-99, -99)


class PairsForm(PickForm):
    """Shows the points beside the part, turned as they were measured."""

    def __init__(self, inspection: DocumentObject, piece: DocumentObject) -> None:
        super().__init__(inspection.Document, None, tr("Align by three pairs"), "inspection", ())
        self._inspection, self._piece, self._view = inspection, piece, view_of(self.document.Name)
        design = design_of(inspection)
        self._pose = shown_instance(self.document, design.source).pose
        points = np.concatenate([points_of(cloud) for cloud in clouds_of(piece)])
        self.points = points[thinned(np.arange(len(points)))]
        model = placed_points(
            self._pose, np.concatenate([p.vertices for p in nominal_of(design).patches])
        )
        apart = sum(np.linalg.norm(np.ptp(each, axis=0)) for each in (model, self.points)) * 0.55
        right = np.array(self._view.getCameraOrientation().toMatrix().A[0:12:4])
        self.shift = _middle(model) + right * apart - _middle(self.points)
        self._shades = shades(self.points)
        self.clicks: list[Array] = []
        self._pressed = _NOWHERE
        self.rows.addRow(
            widgets.button(tr("Take back the last click"), "take back", self._take_back)
        )

    def start(self) -> None:
        self._inspection.Visibility = False
        self._draw()
        region = coin.SbViewportRegion(*self._view.getSize())
        self._view.getCameraNode().viewAll(self._view.getSceneGraph(), region)
        self._callback = self._view.addEventCallback("SoMouseButtonEvent", self._mouse)

    def released(self) -> None:
        if self.is_whole():
            self._view.removeEventCallback("SoMouseButtonEvent", self._callback)

    def picked(self, face: Any) -> None:
        self.picker.clear_soon()
        self._pressed = _NOWHERE
        if not len(self.clicks) % 2:
            raise InputError(tr("That missed the points. Click on one."))
        self.clicks.append(np.array(self.picker.point))
        self._draw()

    def _mouse(self, event: dict[str, Any]) -> None:
        """Take clicks on the points, which are no object that FreeCAD could select."""
        if event["Button"] != "BUTTON1":
            return
        if event["State"] == "DOWN":
            self._pressed = event["Position"]
        elif np.hypot(*np.subtract(event["Position"], self._pressed)) <= _CLICK_PIXELS:
            # The scene may not change while Coin is handling an event in it.
            QtCore.QTimer.singleShot(0, lambda: self.attempt(self._click, *event["Position"]))

    def _click(self, x: int, y: int) -> None:
        if len(self.clicks) % 2:
            # 0.20 passes a click on the part to us, where 1.0 makes it a selection.
            if not (found := self._view.getObjectInfo((x, y))):
                raise InputError(tr("That missed the part. Click on it."))
            self.clicks.append(np.array([found[axis] for axis in "xyz"]))
            self._draw()
        elif len(self.clicks) < 2 * len(_COLOURS):
            pixels = project(self._view, self.points + self.shift)
            apart = np.hypot(pixels[:, 0] - x, pixels[:, 1] - (self._view.getSize()[1] - 1 - y))
            near = np.flatnonzero(apart <= min(apart.min() + 3, _NEAR_PIXELS))
            if not len(near):
                raise InputError(tr("That missed the points. Click on one."))
            self.clicks.append(self.points[near[pixels[near, 2].argmin()]] + self.shift)
            self._draw()

    def _take_back(self) -> None:
        del self.clicks[-1:]
        self._draw()

    def _draw(self) -> None:
        scene = Scene()
        scene.cloud(self.points + self.shift, self._shades, hidden_by_parts=True)
        for number, colour in enumerate(_COLOURS):
            pair = self.clicks[2 * number : 2 * number + 2]
            scene.dots(pair, colour, 12)
            scene.lines([pair] if len(pair) == 2 else [], colour, 1.5)
        self.picker.show(scene)
        made, on_model = divmod(len(self.clicks), 2)
        text = tr("Pair {number} of 3: click a corner or another clear place on the points.")
        if on_model:
            text = tr("Pair {number} of 3: click the same place on the part. Roughly will do.")
        done = tr("Press OK, and the fit is refined from these.")
        self.hint.setText(done if made == len(_COLOURS) else text.format(number=made + 1))

    def apply(self) -> None:
        if len(self.clicks) < 2 * len(_COLOURS):
            raise InputError(tr("Click three pairs first."))
        model = placed_points(self._pose.inverse(), np.array(self.clicks[1::2]))
        align_by_pairs(self._piece, np.array(self.clicks[::2]) - self.shift, model)


def _middle(points: Array) -> Array:
    return np.asarray((points.min(axis=0) + points.max(axis=0)) / 2)
