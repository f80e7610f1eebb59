"""What every task panel does: show errors, follow the document, and take picks."""

from collections.abc import Callable
from functools import partial
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from TolChartWB.base.errors import TolChartError
from TolChartWB.base.progress import Closed
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import check_document
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.gui.core import watcher
from TolChartWB.gui.core.commands import open_panels
from TolChartWB.gui.qt import QtCore, QtWidgets, Widget, close_task, icon, show_task
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.gui.widgets.room import Room
from TolChartWB.gui.widgets.selection import Picker
from TolChartWB.tolerancing.units import Units


class Panel:
    """Each edit applies at once as its own undo step, so the one button is Close."""

    WIDTH = 350
    ON_MODEL = True
    """Whether it brings the 3D view to the front."""

    def __init__(self, document: Document, obj: DocumentObject, title: str, picture: str) -> None:
        check_document(document)
        self.document, self.obj = document, obj
        self._names = document.Name, obj.Name if obj else ""
        self._home = obj.Document.Name if obj else document.Name
        self.back: Callable[[], Panel] | None = None
        self.place: int | None = None
        """The tab on show, to come back to after a visit."""
        self.tall: Widget = None
        """The widget that takes whatever height the task view has to spare."""
        self.form = widgets.Shield(objectName="TolChartPanel", windowTitle=typed.titled(title))
        self.form.setWindowIcon(icon(picture))
        self.layout = QtWidgets.QVBoxLayout(self.form)
        self.layout.setContentsMargins(2, 2, 2, 2)
        self.message = widgets.label(name="message")
        self.message.setParent(self.form)
        self.message.hide()
        self._told = ""

    @property
    def units(self) -> Units:
        return typed.units()

    def add(self, *items: Widget) -> None:
        for item in items:
            is_layout = isinstance(item, QtWidgets.QLayout)
            (self.layout.addLayout if is_layout else self.layout.addWidget)(item)

    def show(self) -> "Panel":
        for panel in list(open_panels):
            panel.back = None
            panel.close()
        self.picker = Picker(self.document, lambda face: self.attempt(self.picked, face))
        # Last, so that the fields stay under the pointer when it shows.
        self.add(self.message)
        open_panels.append(self)
        watcher.followers.append(self._follow)
        if self.ON_MODEL:
            Gui.activateView("Gui::View3DInventor", False)
        show_task(self, self.document)
        self.form.destroyed.connect(self._release)
        self.room = Room(self.form, self.WIDTH, self.tall, self.message)
        self.attempt(self.start)
        return self

    def start(self) -> None:
        self.refresh()

    def refresh(self) -> None:
        """Show the document as it is now."""

    def picked(self, face: Selected) -> None:
        """Take a click on the model."""

    def attempt(self, action: Callable[..., object], *arguments: Any, **values: Any) -> bool:
        """Run an action. If it is refused, say why at the foot of the panel."""
        self._told = ""
        if not self.is_whole():
            return False
        try:
            action(*arguments, **values)
        except Closed:
            return False
        except TolChartError as error:
            widgets.show_text(self.message, str(error), "fail")
            return False
        if self in open_panels:
            widgets.show_text(self.message, self._told)
        return True

    def tell(self, text: str) -> None:
        """Say something at the foot of the panel, once the action under way has ended well."""
        self._told = text

    def visit(self, other: "Panel") -> None:
        """Go to another panel, and come back here when that closes."""
        kind, document, obj, back, place = (
            type(self),
            self.document,
            self.obj,
            self.back,
            self.place,
        )

        def again() -> Panel:
            panel = kind(document, obj)  # type: ignore[call-arg]
            panel.back, panel.place = back, place
            return panel

        other.back = again
        other.show()

    def is_whole(self) -> bool:
        """Tell whether the panel's document and object still exist."""
        documents = App.listDocuments()
        if self._names[0] not in documents or self._home not in documents:
            return False
        return not self._names[1] or documents[self._home].getObject(self._names[1]) is not None

    def _follow(self) -> None:
        if not self.is_whole():
            self.back = None
            self.close()
            return
        try:
            self.refresh()
        except Closed:
            raise
        except TolChartError as error:
            widgets.show_text(self.message, str(error), "fail")

    def _release(self) -> None:
        """Let go of all that outlives the widgets."""
        if self in open_panels:
            open_panels.remove(self)
            watcher.followers.remove(self._follow)
            self.picker.close()
            self.room.leave()
            self.released()

    def released(self) -> None:
        """Undo what the panel did outside itself."""

    def close(self) -> None:
        self._release()
        close_task(self._names[0])
        if self.back:
            # Within OK or Cancel, FreeCAD keeps the old panel until we return.
            # Qt would hold a bound method too weakly to keep this panel alive.
            QtCore.QTimer.singleShot(0, partial(self._go_back))

    def _go_back(self) -> None:
        if self.back and self._names[0] in App.listDocuments() and not Gui.Control.activeDialog():
            self.back().show()

    def getStandardButtons(self) -> Any:
        return standard_buttons(QtWidgets.QDialogButtonBox.Close)

    def reject(self) -> bool:
        self.close()
        return False

    def accept(self) -> bool:
        return False

    def isAllowedAlterDocument(self) -> bool:
        return True

    def isAllowedAlterSelection(self) -> bool:
        return True

    def isAllowedAlterView(self) -> bool:
        return True


def standard_buttons(buttons: Any) -> int:
    return int(getattr(buttons, "value", buttons))
