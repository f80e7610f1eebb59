"""Qt as FreeCAD 0.20 to the weekly build wrap it."""

from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from TolChartWB.base.paths import RESOURCES
from TolChartWB.document.core.compat import AFTER_1_1, Document

try:
    from PySide import QtWidgets
except ImportError:
    QtWidgets = QtGui

__all__ = ["Qt", "QtCore", "QtGui", "QtWidgets", "Widget", "icon", "icon_path"]

Qt = QtCore.Qt
Widget = Any
_OVERLAY = "User parameter:BaseApp/MainWindow/DockWindows/OverlayRight"


def icon_path(name: str) -> str:
    return str(RESOURCES / "icons" / f"{name}.svg")


def icon(name: str) -> Any:
    """Qt 6 reads SVG icons only with a plugin, which FreeCAD neither needs nor always brings."""
    return Gui.getIcon(icon_path(name))


def fit_view() -> None:
    """Show the whole of the model or the page that is in front, if there is one."""
    if view := Gui.getMainWindow().getActiveWindow():
        view.fitAll()


def run_modal(dialog: Widget) -> bool:
    """Tell whether a dialog was accepted. Qt 5 has only `exec_`, which Qt 6 is dropping."""
    return bool((dialog.exec if hasattr(dialog, "exec") else dialog.exec_)())


def upside_down(image: Any) -> Any:
    """Qt 6.9 renamed `mirrored`."""
    return image.flipped() if hasattr(image, "flipped") else image.mirrored()


def is_overlaid(dock: Widget) -> bool:
    """Tell a dock that lies over the 3D view, as Tasks does on 1.1. Qt cannot resize that one."""
    return bool(Gui.getMainWindow().dockWidgetArea(dock) == Qt.NoDockWidgetArea)


def show_task(panel: object, document: Document) -> None:
    """After 1.1 a task belongs to a document, and cannot be closed once that has gone."""
    if AFTER_1_1:
        task = Gui.Control.showDialog(panel, Gui.getDocument(document.Name))
        task.setAutoCloseOnDeletedDocument(True)
    else:
        Gui.Control.showDialog(panel)


def close_task(document_name: str) -> None:
    if not AFTER_1_1:
        Gui.Control.closeDialog()
    elif document_name in App.listDocuments():
        Gui.Control.closeDialog(Gui.getDocument(document_name))


def dock_tasks() -> None:
    """Have the task view stand beside the 3D view, in a moment. Over it, a panel has no room."""
    overlay = App.ParamGet(_OVERLAY)
    if overlay.GetString("Widgets").strip(",") == "Tasks":
        # Kept with the settings, in case FreeCAD ends while a panel is open.
        overlay.SetBool("LentToTolChart", True)
        overlay.SetString("Widgets", "")


def overlay_tasks_again() -> None:
    """Undo `dock_tasks`, unless the user has put something over the view since."""
    overlay = App.ParamGet(_OVERLAY)
    if overlay.GetBool("LentToTolChart"):
        overlay.RemBool("LentToTolChart")
        overlay.SetString("Widgets", overlay.GetString("Widgets") or "Tasks,")
