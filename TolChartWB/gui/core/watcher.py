"""Progress and Cancel for long work, and telling the GUI when documents have changed."""

import gc
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager, suppress
from functools import partial
from typing import TypeVar

import FreeCAD as App
import FreeCADGui as Gui

from TolChartWB.base import progress
from TolChartWB.base.errors import Cancelled, InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core import changes
from TolChartWB.document.observer import closings, finish_paste, notices
from TolChartWB.gui.core import commands
from TolChartWB.gui.qt import Qt, QtCore, QtWidgets, Widget

T = TypeVar("T")

PATIENCE = 0.4
"""Seconds of work before the progress dialog shows."""
_FRAME = 0.03
_RETRY_MS = 150


class GuiWatcher(progress.Watcher):
    """Runs jobs on a thread while a modal dialog keeps the window alive and the model still."""

    def __init__(self) -> None:
        self.depth = 0
        self.dialog: Widget = None
        self._state = ("", 0, 0)
        self._stop: type[Cancelled] | None = None
        self._due = 0.0

    @contextmanager
    def busy(self) -> Iterator[None]:
        if not self.depth:
            self._stop, self._due = None, time.monotonic() + PATIENCE
        self.depth += 1
        try:
            yield
        finally:
            self.depth -= 1
            if not self.depth and self.dialog is not None:
                self.dialog.hide()
                self.dialog.deleteLater()
                self.dialog = None

    def step(self, stage: str, done: int, total: int) -> None:
        if not self.depth:
            return
        self._state = stage, done, total
        if threading.current_thread() is threading.main_thread():
            self._show()
        if self._stop:
            raise self._stop(tr("The work was cancelled."))

    def run(self, job: Callable[[], T]) -> T:
        if threading.current_thread() is not threading.main_thread():
            return job()
        # A collection on the other thread could destroy Qt objects there.
        collecting = gc.isenabled()
        gc.disable()
        try:
            with self.busy(), ThreadPoolExecutor(1) as pool:
                future = pool.submit(job)
                while wait([future], _FRAME).not_done:
                    self._show()
                if self._stop is progress.Closed:
                    raise progress.Closed(tr("The work was cancelled."))
                return future.result()
        finally:
            if collecting:
                gc.enable()

    def _show(self) -> None:
        if time.monotonic() < self._due:
            return
        if self.dialog is None:
            self.dialog = QtWidgets.QProgressDialog(Gui.getMainWindow())
            self.dialog.setWindowTitle("TolChart")
            self.dialog.setWindowModality(Qt.ApplicationModal)
            label = QtWidgets.QLabel(textFormat=Qt.PlainText, alignment=Qt.AlignCenter)
            self.dialog.setLabel(label)
            self.dialog.setAutoReset(False)
            self.dialog.setAutoClose(False)
            self.dialog.canceled.connect(self._cancel)
            self.dialog.show()
        stage, done, total = self._state
        self.dialog.setLabelText(stage)
        self.dialog.setMaximum(total)
        self.dialog.setValue(done)
        QtWidgets.QApplication.processEvents()
        self._due = time.monotonic() + _FRAME

    def _cancel(self) -> None:
        self._stop = self._stop or Cancelled

    def document_closed(self) -> None:
        if self.depth:
            self._stop = progress.Closed


watcher = GuiWatcher()

followers: list[Callable[[], None]] = []
"""Called once the documents have settled after a change."""

_timer = QtCore.QTimer()
_timer.setSingleShot(True)


class _Nudge(QtCore.QObject):
    """Beats the timer to it, so that followers redraw in the same repaint as the change itself."""

    def customEvent(self, event: object) -> None:
        if _timer.isActive():
            _timer.stop()
            _notify()


_nudge = _Nudge()


def start() -> None:
    progress.use_watcher(watcher)
    _timer.timeout.connect(_notify)
    changes.listeners.append(changed)
    closings.append(watcher.document_closed)
    notices.append(lambda text: QtCore.QTimer.singleShot(0, partial(_tell, text)))


def _tell(text: str) -> None:
    def refuse() -> None:
        raise InputError(text)

    commands.guarded(refuse)


def changed() -> None:
    if followers and not _timer.isActive():
        _timer.start(0)
        QtCore.QCoreApplication.postEvent(_nudge, QtCore.QEvent(QtCore.QEvent.User))


def is_settled() -> bool:
    return not _timer.isActive()


def _notify() -> None:
    documents = App.listDocuments().values()
    if (
        watcher.depth
        or any(each.Recomputing or each.Restoring or each.Importing for each in documents)
        or QtWidgets.QApplication.mouseButtons() != Qt.NoButton
        or _is_modelling()
    ):
        _timer.start(_RETRY_MS)
        return
    finish_paste()
    for follower in followers.copy():
        if follower in followers:
            # The closing has asked for another round.
            with suppress(progress.Closed):
                follower()


def _is_modelling() -> bool:
    editing = Gui.ActiveDocument.getInEdit() if Gui.ActiveDocument else None
    # An assembly stays "in edit" for as long as it is the active one.
    return editing is not None and not editing.isDerivedFrom("Gui::ViewProviderPart")
