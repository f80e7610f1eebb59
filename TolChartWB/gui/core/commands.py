"""What every command does: run guarded, and open one panel at a time."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

import FreeCAD as App
import FreeCADGui as Gui

from TolChartWB.base import packages
from TolChartWB.base.errors import Cancelled, TolChartError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject, drop_empty_undo_step
from TolChartWB.document.core.stored import check_schema
from TolChartWB.gui.core.views import panel_for, view_for
from TolChartWB.gui.qt import Qt, QtWidgets, icon_path

open_panels: list[Any] = []
"""Our task panel, while one is open."""


Stage = Literal["check", "tolerances", "imports", "design", "process", "inspection", "output"]
"""The toolbar's groups, in their order."""


@dataclass(frozen=True)
class Example:
    """An entry of the Examples menu. `build` makes its document.

    `show` opens its panel, where that is not its last study's.
    """

    name: str
    text: str
    tip: str
    build: Callable[[], Document]
    show: Callable[[Document], None] | None = None


@dataclass
class Command:
    name: str
    icon: str
    text: str
    tip: str
    action: Callable[[], object]
    needs_document: bool = True
    stage: Stage | None = None

    def GetResources(self) -> dict[str, str]:
        # "ForEdit" keeps a command usable while an assembly is active.
        return {
            "Pixmap": icon_path(self.icon),
            "MenuText": self.text,
            "ToolTip": self.tip,
            "CmdType": "ForEdit",
        }

    def IsActive(self) -> bool:
        return _can_open_panel()

    def Activated(self) -> None:
        guarded(self._run)

    def _run(self) -> None:
        # A greyed button could not say what it lacks.
        if self.needs_document and App.ActiveDocument is None:
            raise TolChartError(tr("Open a model first, or try one from TolChart > Examples."))
        self.action()


def _can_open_panel() -> bool:
    return bool(open_panels) or not Gui.Control.activeDialog()


def missing_packages() -> str:
    return " ".join(packages.absent())


def guarded(action: Callable[[], object]) -> None:
    """Run an action, and show what stops it as a message."""
    try:
        if missing := packages.absent():
            raise TolChartError(packages.missing_package(*missing))
        action()
    except Cancelled:
        return
    except TolChartError as error:
        box = QtWidgets.QMessageBox(Gui.getMainWindow())
        box.setAttribute(Qt.WA_DeleteOnClose)
        box.setWindowTitle("TolChart")
        box.setIcon(QtWidgets.QMessageBox.Warning)
        box.setTextFormat(Qt.PlainText)
        box.setText(str(error))
        box.open()


def edit(obj: DocumentObject) -> None:
    """Open the panel of an object."""

    def action() -> None:
        check_schema(obj)
        if not _can_open_panel():
            raise TolChartError(tr("Another task is open. Close it first."))
        drop_empty_undo_step(obj.Document)
        panel_for(obj).show()

    guarded(action)


def open_blank(name: str) -> None:
    """Open the panel for objects with this type tag, on none of them."""
    view_for(name).panel(App.ActiveDocument, None).show()
