"""Fitting a panel into the task view, on a screen of any size."""

from bisect import bisect_left
from typing import Any, ClassVar

import FreeCADGui as Gui

from TolChartWB.base.translation import tr
from TolChartWB.gui.core import watcher
from TolChartWB.gui.qt import (
    Qt,
    QtCore,
    QtWidgets,
    Widget,
    dock_tasks,
    is_overlaid,
    overlay_tasks_again,
)
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed

_FRAME_WIDTH, _FOOT, _LEAST_HEIGHT = 50, 16, 110
_FIT_MS = 150
_SHORT_WINDOW = 800


class Room:
    """Widens the task view for a panel that has just been shown, and keeps its foot in view."""

    _borrowed: ClassVar[tuple[int, int] | None] = None
    """The width that the user gave the task view, and the one that it has from us."""
    _tenant: ClassVar["Room | None"] = None
    _held: ClassVar[list[Widget]] = []
    """FreeCAD's own widgets. PySide 6 may delete one when it collects its wrapper."""

    def __init__(self, form: Widget, width: int, tall: Widget, message: Widget) -> None:
        self._form, self._width, self._tall, self._message = form, width, tall, message
        self._said, self._unit = "", typed.titled("")
        # Kept, because PySide disowns the widgets below one whose wrapper it lets go.
        self._ancestors = [form]
        while not isinstance(last := self._ancestors[-1], QtWidgets.QDockWidget | None):
            self._ancestors.append(last.parentWidget())
        self._dock: Widget = last
        self._area: Widget = next(
            (each for each in self._ancestors if isinstance(each, QtWidgets.QScrollArea)), None
        )
        form.layout().setSpacing(widgets.SPACING)
        Room._tenant, Room._held = self, self._ancestors
        dock_tasks()
        self._widen()
        self._timer = QtCore.QTimer(form, interval=_FIT_MS)
        self._timer.timeout.connect(self.fit)
        self._timer.start()

    def fit(self) -> None:
        """Give the tall widget the spare height. FreeCAD stretches no panel."""
        if Room._tenant is not self or self._area is None or not self._form.isVisible():
            return
        if self._unit != typed.titled(""):
            self._retitle()
        if self._form.minimumSizeHint().width() > self._width or not Room._borrowed:
            self._widen()
        area, tall = self._area, self._tall
        # A new size travels up one widget at a time, and must arrive before it is measured.
        for widget in self._ancestors:
            QtCore.QCoreApplication.sendPostedEvents(widget, QtCore.QEvent.LayoutRequest)
        if tall is not None:
            bottom = self._form.mapTo(area.widget(), QtCore.QPoint(0, self._form.height())).y()
            height = max(tall.height() + area.viewport().height() - bottom - _FOOT, _LEAST_HEIGHT)
            if abs(height - tall.height()) > 2:
                tall.setFixedHeight(height)
                return
        if self._message.text() != self._said:
            self._said = self._message.text()
            if self._said:
                area.ensureWidgetVisible(self._message)

    def _retitle(self) -> None:
        """Follow a change of unit. FreeCAD copied the title when it showed the panel."""
        before, old_unit, self._unit = self._form.windowTitle(), self._unit, typed.titled("")
        self._form.setWindowTitle(before.replace(old_unit, self._unit))
        for heading in self._area.findChildren(QtWidgets.QToolButton):
            if heading.text() == before:
                heading.setText(self._form.windowTitle())
        watcher.changed()

    def _front_dock(self) -> Widget:
        """Return the dock on show in the task view's place. One behind it has a stale width."""
        docks = (self._dock, *Gui.getMainWindow().tabifiedDockWidgets(self._dock))
        return next((each for each in docks if not each.visibleRegion().isEmpty()), self._dock)

    def _users_width(self) -> int:
        dock = self._front_dock()
        now: int = dock.width()
        before, lent = Room._borrowed or (now, now)
        # A panel that grows can push the dock wider by itself.
        is_pushed = lent < now <= dock.minimumSizeHint().width() + 2
        return before if is_pushed or abs(now - lent) <= 2 else now

    def _widen(self) -> None:
        self._width = max(self._form.minimumSizeHint().width(), self._width)
        if self._dock is not None and not is_overlaid(self._dock):
            own = self._users_width()
            self._resize(max(own, self._width + _FRAME_WIDTH))
            Room._borrowed = own, self._front_dock().width()

    def _resize(self, width: int) -> None:
        window, dock = Gui.getMainWindow(), self._front_dock()
        if width != dock.width() and not is_overlaid(dock):
            window.resizeDocks([dock], [width], Qt.Horizontal)
            window.layout().activate()

    def leave(self) -> None:
        """Give the width back, unless another panel follows or the user has set one since."""
        if Room._tenant is self:
            Room._tenant = None
            # Qt would hold a bound method too weakly to keep this alive.
            QtCore.QTimer.singleShot(_FIT_MS, lambda: self._give_back())  # noqa: PLW0108

    def _give_back(self) -> None:
        if Room._tenant is None and Room._borrowed and self._dock is not None:
            self._resize(self._users_width())
            Room._borrowed = None
        if Room._tenant is None:
            overlay_tasks_again()


class Tabs(QtWidgets.QTabWidget):
    """Tabs that each scroll where the screen is short, so what is below them stays in view."""

    def __init__(self, **properties: object) -> None:
        super().__init__(usesScrollButtons=False, **properties)

    def addTab(self, widget: Widget, title: str) -> int:
        return int(super().addTab(_Scroller(widget), title))


class _Scroller(QtWidgets.QScrollArea):
    def __init__(self, widget: Widget) -> None:
        super().__init__(widgetResizable=True, frameShape=QtWidgets.QFrame.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.setStyleSheet("QScrollArea { border: none; background: transparent; }")
        self.setWidget(widget)
        for each in (widget, self.viewport()):
            each.setAutoFillBackground(False)

    def minimumSizeHint(self) -> Any:
        bar = self.verticalScrollBar().sizeHint().width()
        return QtCore.QSize(self.widget().minimumSizeHint().width() + bar, 0)


class Brief(QtWidgets.QLabel):
    """A label that shows a few lines of a long text, and the whole as its tooltip."""

    def __init__(self, name: str) -> None:
        super().__init__(objectName=name, wordWrap=True, textFormat=Qt.PlainText)
        self.setTextInteractionFlags(Qt.TextSelectableByMouse)
        self._whole = ""

    def text(self) -> str:
        return self._whole

    def setText(self, text: str) -> None:
        self._whole = text
        self._shorten()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._shorten()

    def _shorten(self) -> None:
        metrics, text = self.fontMetrics(), self._whole
        lines = 3 if Gui.getMainWindow().height() < _SHORT_WINDOW else 5
        space = QtCore.QRect(0, 0, self.contentsRect().width(), 0)

        def overflows(text: str) -> bool:
            height = metrics.boundingRect(space, Qt.TextWordWrap, text).height()
            return bool(height > (lines + 0.5) * metrics.lineSpacing())

        if overflows(text):
            words, more = text.split(" "), tr("… See Notes.")
            counts = range(1, len(words) + 1)
            count = bisect_left(counts, True, key=lambda n: overflows(" ".join([*words[:n], more])))
            text = " ".join([*words[:count], more])
        super().setText(text)
        self.setToolTip("" if text == self._whole else widgets.tooltip(self._whole))
