"""Keeps a study's overlay in step with the model and with the camera."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from typing import Any

import FreeCAD as App
from pivy import coin

from TolChartWB.base.errors import TolChartError
from TolChartWB.base.progress import Closed
from TolChartWB.document.core.changes import cache_of
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import is_study, result_of, state_of
from TolChartWB.document.core.stored import HIDDEN, Unfinished
from TolChartWB.gui.core import watcher
from TolChartWB.gui.core.views import Draw
from TolChartWB.gui.qt import QtCore
from TolChartWB.gui.scene import labels
from TolChartWB.gui.scene.projection import project, view_of
from TolChartWB.gui.scene.scene import Scene

_CAMERA_POLL_MS = 200
_MOST_FLAGS = 80
_CUBE = 145
"""The pixels that FreeCAD's navigation cube takes, in the top right corner."""
_KEPT_ON = "ShownOnModel"
_overlays: list["LiveOverlay"] = []


@dataclass
class Picture:
    """What an overlay shows. The first key is the legend's heading."""

    scene: Scene = field(default_factory=Scene)
    flags: list[labels.Flag] = field(default_factory=list)
    keys: list[labels.Key] = field(default_factory=list)


class LiveOverlay:
    """`draw(obj, focus)` makes the picture; `focus` is what a panel singled out."""

    def __init__(self, view: Any, draw: Draw, sketch: Draw | None) -> None:
        self._view, self._draw = view, draw
        self._sketch: Draw = sketch or (lambda *_: Picture())
        self._names = view.Object.Document.Name, view.Object.Name
        self._cache, self._number = cache_of(view.Object.Document), view.Object.ID
        self._is_study = is_study(view.Object)
        self.problem = ""
        self.picture = Picture()
        self.boxes: list[Any] = []
        self._focus: Hashable = None
        self._shown: tuple[object, Hashable] | None = None
        self._camera: object = None
        self._legend_box = self.legend_box = QtCore.QRect()
        """The legend's pixels in the corner, and where it stands below those of others."""
        self._switch, self._flags = coin.SoSwitch(), coin.SoSeparator()
        self._drop = coin.SoTranslation()
        _overlays.append(self)
        view.RootNode.addChild(self._switch)
        self._timer = QtCore.QTimer(interval=_CAMERA_POLL_MS)
        self._timer.timeout.connect(self.place_flags)
        watcher.followers.append(self.refresh)
        watcher.changed()

    def _object(self) -> DocumentObject:
        """Return the study, or None while it is deleted. Undo can bring it back."""
        document = App.listDocuments().get(self._names[0])
        # Another document may have been opened under the same name.
        if document is not None and cache_of(document) is self._cache:
            obj = document.getObject(self._names[1])
            if obj is not None and self._number == obj.ID:
                return obj
        elif self in _overlays:
            watcher.followers.remove(self.refresh)
            _overlays.remove(self)
        self._timer.stop()
        return None

    def is_on(self) -> bool:
        asked_for = self._is_study or getattr(self._view, _KEPT_ON, False)
        return bool(asked_for and self._view.Visibility)

    def switch(self, on: bool) -> None:
        """Show or hide the overlay of what is no study, which starts hidden."""
        if on and _KEPT_ON not in self._view.PropertiesList:
            self._view.addProperty("App::PropertyBool", _KEPT_ON, "Tolerancing", "", HIDDEN)
            # As with Visibility, a change then starts no undo step.
            self._view.setPropertyStatus(_KEPT_ON, "NoModify")
        if getattr(self._view, _KEPT_ON, False) != on:
            setattr(self._view, _KEPT_ON, on)
        if on and not self._view.Visibility:
            self._view.Visibility = True
        self.visibility_changed()

    def visibility_changed(self) -> None:
        if not self.is_on():
            self._switch.whichChild = coin.SO_SWITCH_NONE
        watcher.changed()

    def focus_on(self, focus: Hashable) -> None:
        if focus != self._focus:
            self._focus = focus
            self.refresh()

    def refresh(self) -> None:
        obj = self._object()
        if obj is None or not self.is_on():
            self._timer.stop()
            return
        problem = ""
        try:
            result = result_of(obj) if is_study(obj) else object()
            if not (self._shown and self._shown[0] is result and self._shown[1] == self._focus):
                self._show(self._draw(obj, self._focus))
                self._shown = result, self._focus
        except Closed:
            return
        except TolChartError as error:
            problem, self._shown = "" if isinstance(error, Unfinished) else str(error), None
            inputs = self._inputs(obj)
            said = labels.Key(f"{obj.Label}: {state_of(error)}"), labels.Key(str(error))
            self._show(replace(inputs, keys=[*said, *filter(_has_colour, inputs.keys)]))
        if self._switch.whichChild.getValue() != coin.SO_SWITCH_ALL:
            self._switch.whichChild = coin.SO_SWITCH_ALL
        self._timer.start()
        if problem != self.problem:
            self.problem = problem
            self._view.signalChangeIcon()

    def _inputs(self, obj: DocumentObject) -> Picture:
        try:
            picture: Picture = self._sketch(obj, self._focus)
        except TolChartError:
            return Picture()
        return picture

    def _show(self, picture: Picture) -> None:
        looks = [(each.scene.contents, each.flags, each.keys) for each in (picture, self.picture)]
        if looks[0] == looks[1]:
            return
        self.picture, self._camera = picture, None
        legend, self._legend_box = labels.legend(tuple(picture.keys))
        lowered = legend.copy()
        lowered.insertChild(self._drop, 1)  # After its camera, which would move with it.
        picture.scene.top.addChild(self._flags)
        picture.scene.top.addChild(_only_drawn(lowered))
        self._switch.removeAllChildren()
        self._switch.addChild(picture.scene.root)
        self.place_flags()

    def _earlier(self) -> list["LiveOverlay"]:
        """Return the overlays on the same view that have first call on its room."""
        before = _overlays[: _overlays.index(self)]
        same = (each for each in before if each._names[0] == self._names[0])
        return [each for each in same if each._object() is not None and each.is_on()]

    def place_flags(self) -> None:
        """Keep the legend and the flags clear of each other, and of other overlays'."""
        if watcher.watcher.depth or self._object() is None:
            return
        view = view_of(self._names[0])
        if view is None:
            return
        earlier = self._earlier()
        top = sum(each._legend_box.height() for each in earlier)
        taken = [box for each in earlier for box in each.boxes]
        camera = view.getCamera(), view.getSize(), top, taken
        if camera == self._camera:
            return
        self._camera, (width, height) = camera, camera[1]
        # The legend's own camera sees two units from top to bottom.
        self._drop.translation = 0, -2 * top / max(height, 1), 0
        self.legend_box = self._legend_box.translated(0, top)
        cube = QtCore.QRect(width - _CUBE, 0, _CUBE, _CUBE)
        taken = [*taken, cube, self.legend_box, *(each.legend_box for each in earlier)]
        flags = self.picture.flags[:_MOST_FLAGS]
        pixels = project(view, [flag.point for flag in flags]).tolist()
        anchors = [(round(x), round(y)) for x, y, _ in pixels]
        screen = QtCore.QRect(0, 0, width, height)
        self.boxes = labels.lay_out(flags, anchors, screen, taken)
        nodes = [
            labels.flag_nodes(flag, box.translated(-x, -y))
            for flag, box, (x, y) in zip(flags, self.boxes, anchors, strict=True)
        ]
        self._flags.removeAllChildren()
        for layer in zip(*nodes, strict=True):
            for node in layer:
                self._flags.addChild(node)


def _only_drawn(node: Any) -> Any:
    """Keep clicks from a node that has a camera of its own.

    Coin would aim a click by that camera from there on, and miss every object that was made after
    the study. An appearance draws what it holds, and passes no click to it.
    """
    holder, group = coin.SoVRMLAppearance(), coin.SoSeparator()
    holder.material.setValue(node)
    group.addChild(holder)
    return group


def _has_colour(key: labels.Key) -> bool:
    return bool(key.colour)
