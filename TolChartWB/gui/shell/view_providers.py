"""The icon, double click and overlay of every TolChart object."""

from typing import Any

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject, Stateless
from TolChartWB.document.core.stored import GROUP, delete, newer_in, tag
from TolChartWB.gui.core import commands
from TolChartWB.gui.core.views import ObjectView, view_for
from TolChartWB.gui.qt import icon, icon_path

_GROUP_VIEW = "Gui::ViewProviderGroupExtensionPython"


class ViewProvider(Stateless):
    view: Any = None
    overlay: Any = None

    def attach(self, view: Any) -> None:
        self.view = view

    def show_overlay(self) -> None:
        """Start the overlay, once the object is whole enough to tell its kind."""
        kind = _known_view(self.view.Object)
        if kind and kind.draw and self.overlay is None:
            from TolChartWB.gui.scene.live import LiveOverlay  # It needs numpy.

            self.overlay = LiveOverlay(self.view, kind.draw, kind.sketch)

    def isShow(self) -> bool:
        """With no display mode, FreeCAD would always take it for hidden."""
        return bool(self.view and self.view.Visibility)

    def getIcon(self) -> str:
        obj = self.view.Object if self.view else None
        kind = _known_view(obj)
        if kind is None:
            return icon_path("workbench")
        if getattr(obj, "Problem", "") or (self.overlay and self.overlay.problem):
            return icon_path("problem")
        return icon_path("mate-suppressed" if getattr(obj, "Suppressed", False) else kind.icon)

    def updateData(self, obj: DocumentObject, name: str) -> None:
        if name in ("Problem", "Suppressed", "TolChartType") and self.view:
            self.view.signalChangeIcon()

    def onChanged(self, view: Any, name: str) -> None:
        if name == "Visibility" and self.overlay:
            self.overlay.visibility_changed()

    def doubleClicked(self, view: Any) -> bool:
        commands.edit(view.Object)
        return True

    def setupContextMenu(self, view: Any, menu: Any) -> bool:
        if newer_in(view.Object.Document):
            return False
        lost = tag(view.Object) == "Feature" and view.Object.Problem
        text = tr("Pick the face again") if lost else tr("Edit")
        action = menu.addAction(icon("repick" if lost else view_for(tag(view.Object)).icon), text)
        action.triggered.connect(lambda: self.doubleClicked(view))
        return True

    def onDelete(self, view: Any, subnames: object) -> bool:
        if tag(view.Object) == "Sheets":
            raise NotImplementedError  # Leaves it to FreeCAD, which asks about the pages.
        delete(filter(tag, view.Object.Group) if view.Object.hasExtension(GROUP) else ())
        return True

    def canDragObjects(self) -> bool:
        return False

    def canDropObjects(self) -> bool:
        return False


def _known_view(obj: DocumentObject) -> ObjectView | None:
    """Return None for an object from a newer TolChart, and while packages are missing."""
    try:
        return view_for(tag(obj)) if tag(obj) else None
    except KeyError:
        return None
    except ImportError:
        if not commands.missing_packages():
            raise
        return None


def provide(obj: DocumentObject) -> None:
    view = obj.ViewObject
    if view is None:
        return
    if obj.hasExtension(GROUP) and not view.hasExtension(_GROUP_VIEW):
        view.addExtension(_GROUP_VIEW)
    if not isinstance(view.Proxy, ViewProvider):
        view.Proxy = ViewProvider()
    view.Proxy.view = view
    view.Proxy.show_overlay()
