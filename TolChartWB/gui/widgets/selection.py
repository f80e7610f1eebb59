"""Reading the faces that the user picks, and lighting those that a row is about."""

from collections.abc import Callable, Iterable
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.document.core.compat import Document
from TolChartWB.document.shapes.picks import Selected, pick
from TolChartWB.document.shapes.tree import Placed
from TolChartWB.gui.qt import QtCore
from TolChartWB.gui.scene.projection import view_of
from TolChartWB.gui.scene.scene import Scene
from TolChartWB.gui.scene.shapes import paint_faces
from TolChartWB.tolerancing.vectors import ORIGIN, Vector

_MOST_LIT = 60
_LIGHT = "#00b0f0"


def selected_faces() -> list[Selected]:
    return [
        (each.Object, subname)
        for each in Gui.Selection.getSelectionEx("", 0)
        for subname in each.SubElementNames
        if subname.rpartition(".")[2]
    ]


class Picker:
    """Reports clicks on the model. Its own lighting is not a click."""

    def __init__(self, document: Document, picked: Callable[[Selected], object]) -> None:
        self._document, self._picked = document, picked
        self.point = ORIGIN
        """Where the last click struck, in the document's coordinates."""
        self._lighting = False
        self._scene: Scene | None = None
        self._graph: Any = None
        Gui.Selection.addObserver(self, 0)

    def addSelection(self, document: str, name: str, subname: str, point: Vector) -> None:
        if not self._lighting and subname.rpartition(".")[2]:
            self.point = point
            self._picked((App.getDocument(document).getObject(name), subname))

    def light(self, spots: Iterable[tuple[Placed, Surface | None]], *, select: bool = True) -> None:
        """Select faces, or whole parts, and draw the faces through whatever hides them."""
        chosen = list(spots)[:_MOST_LIT]
        self._lighting = True
        try:
            if select:
                Gui.Selection.clearSelection()
            for placed, surface in chosen if select else ():
                for subname in _subnames(placed, surface):
                    Gui.Selection.addSelection(self._document.Name, placed.path[0], subname)
        finally:
            self._lighting = False
        scene = Scene()
        for placed, surface in chosen:
            if surface is not None:
                paint_faces(scene, placed, surface.faces, _LIGHT, 0.45)
        self.show(scene)

    def show(self, scene: Scene) -> None:
        """Put a scene in the view, in place of the last, for as long as the panel is open."""
        self._unlight()
        if view := view_of(self._document.Name):
            self._scene, self._graph = scene, view.getSceneGraph()
            # First, so that the overlays' flags are drawn over it.
            self._graph.insertChild(self._scene.root, 0)

    def mark(self, faces: Iterable[Selected]) -> None:
        """Light picked faces in place of the selection."""
        picks = [pick(*face) for face in faces]
        spots = ((Placed(p.path, "", p.source, p.pose, ()), p.surface) for p in picks)
        self.light(spots, select=False)
        self.clear_soon()

    def clear_soon(self) -> None:
        """Drop the selection once the click is over: a second click would select the whole part."""
        QtCore.QTimer.singleShot(0, Gui.Selection.clearSelection)

    def _unlight(self) -> None:
        if self._scene is not None and self._graph.findChild(self._scene.root) >= 0:
            self._graph.removeChild(self._scene.root)
        self._scene = self._graph = None

    def close(self) -> None:
        Gui.Selection.removeObserver(self)
        self._unlight()


def _subnames(placed: Placed, surface: Surface | None) -> list[str]:
    prefix = "".join(f"{token}." for token in placed.path[1:])
    if surface is None:
        return [prefix]
    # A body shows its last feature's faces, not its own.
    if tip := getattr(placed.source, "Tip", None):
        prefix += f"{tip.Name}."
    return [f"{prefix}Face{number}" for number in surface.faces]
