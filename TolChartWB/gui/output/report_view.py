"""A dock that shows a study's figures and full tables, live."""

from collections.abc import Callable
from typing import Any

import FreeCADGui as Gui

from TolChartWB.base.translation import tr
from TolChartWB.gui.qt import Qt, QtWidgets, Widget
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.gui.widgets.figure_view import FigureView
from TolChartWB.reports.model import Figure, Report, Table

_CORNERS = {
    Qt.BottomLeftCorner: Qt.LeftDockWidgetArea,
    Qt.BottomRightCorner: Qt.RightDockWidgetArea,
}


class ReportView(QtWidgets.QDockWidget):
    """One tab a figure or table. Tables of one kind share a tab, with a drop-down."""

    def __init__(self, selected: Callable[[list[Any]], object]) -> None:
        window = Gui.getMainWindow()
        super().__init__(window, objectName="TolChartResults")
        self._selected = selected
        self._tabs = QtWidgets.QTabWidget(objectName="report")
        self._pages: dict[str, Widget] = {}
        self._message = widgets.label()
        self.setWidget(widgets.column(self._message, self._tabs, within=widgets.Shield()))
        # The task panel keeps its full height beside the dock.
        self._corners = {corner: window.corner(corner) for corner in _CORNERS}
        for corner, area in _CORNERS.items():
            window.setCorner(corner, area)
        window.addDockWidget(Qt.BottomDockWidgetArea, self)
        window.resizeDocks([self], [int(window.height() * 0.38)], Qt.Vertical)

    def show_report(self, report: Report) -> None:
        self.setWindowTitle(typed.titled(tr("TolChart results")))
        groups: dict[str, list[Any]] = {}
        for block in report.blocks:
            groups.setdefault(block.key, []).append(block)
        # With nothing to show the tabs are hidden, not dropped, so the user keeps their place.
        self._tabs.setVisible(bool(groups))
        said = " ".join(report.reasons) or tr("There is no result yet. Fill in the panel's tabs.")
        widgets.show_text(self._message, "" if groups else said, "fail")
        for key in self._pages.keys() - groups.keys() if groups else ():
            self._tabs.removeTab(self._tabs.indexOf(self._pages[key]))
            self._pages.pop(key).deleteLater()
        for index, (key, blocks) in enumerate(groups.items()):
            if key not in self._pages:
                is_figure = isinstance(blocks[0], Figure)
                self._pages[key] = FigureView(key) if is_figure else _Tables(key, self._selected)
                self._tabs.insertTab(index, self._pages[key], "")
            title = blocks[0].title.partition(":")[0].replace("&", "&&")
            if self._tabs.tabText(tab := self._tabs.indexOf(self._pages[key])) != title:
                self._tabs.setTabText(tab, title)
            if isinstance(blocks[0], Figure):
                self._pages[key].show_figure(blocks[0])
            else:
                self._pages[key].show_tables(blocks)

    def remove(self) -> None:
        Gui.getMainWindow().removeDockWidget(self)
        for corner, area in self._corners.items():
            Gui.getMainWindow().setCorner(corner, area)
        self.setObjectName("")
        self.deleteLater()


class _Tables(QtWidgets.QWidget):
    def __init__(self, key: str, selected: Callable[[list[Any]], object]) -> None:
        super().__init__()
        self._tables: list[Table] = []
        self._choice = widgets.DropDown(f"{key} choice", chosen=lambda _: self._show())
        self._view = widgets.TableView(
            f"{key} report", selected, empty=tr("This study has none of these. See the other tabs.")
        )
        self._note = widgets.label()
        layout = QtWidgets.QVBoxLayout(self)
        layout.setContentsMargins(2, 2, 2, 2)
        for widget in (self._choice, self._view, self._note):
            layout.addWidget(widget)

    def show_tables(self, tables: list[Table]) -> None:
        self._tables = tables
        self._choice.offer_titles([each.title for each in tables])
        self._choice.setVisible(len(tables) > 1)
        self._show()

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._show()

    def _show(self) -> None:
        if not self.isVisible() or not self._tables:
            return
        table = self._tables[self._choice.currentIndex()]
        self._view.show_table(table.without_empty_columns())
        widgets.show_text(self._note, table.note)
