"""The tree of the tolerance table: parts that unfold into lines, which are typed into."""

from collections.abc import Callable, Container, Iterable
from functools import partial
from typing import Any

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.gui.parts.rows import NAME, TOLERANCE, Line
from TolChartWB.gui.qt import Qt, QtCore, QtGui, QtWidgets, Widget, icon
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets.editable import CellEditor, Edit, is_typing

_KEEP_SELECTION = QtCore.QItemSelectionModel.NoUpdate


class Item(QtWidgets.QTreeWidgetItem):
    line: Line
    source: DocumentObject


class LineTree(QtWidgets.QTreeWidget):
    """`lines_of` is asked for a part's lines when it unfolds. `commit` gets what was typed.

    `erase` is for the Delete key.
    """

    def __init__(
        self,
        lines_of: Callable[[DocumentObject], Iterable[Line]],
        commit: Callable[[Item, int, str], object],
        erase: Callable[[], object],
    ) -> None:
        super().__init__(objectName="tolerances", indentation=12, uniformRowHeights=True)
        self._lines_of, self._commit, self._erase = lines_of, commit, erase
        self._marked: Container[object] = ()
        self.editor = CellEditor(self, self._edit_of)
        self.setHeaderLabels([tr("Name"), tr("Size"), tr("Tolerance")])
        views = QtWidgets.QAbstractItemView
        self.setSelectionMode(views.ExtendedSelection)
        self.setEditTriggers(views.DoubleClicked | views.EditKeyPressed)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QtWidgets.QHeaderView.ResizeToContents)
        self.header().setSectionResizeMode(NAME, QtWidgets.QHeaderView.Stretch)
        # Like labels differ at their ends.
        self.setTextElideMode(Qt.ElideMiddle)
        self.itemExpanded.connect(self._fill)
        self._notice = widgets.notice_in(self, tr("There is no solid. Model or import a part."))

    def _edit_of(self, index: Any) -> Edit | None:
        item, column = self.itemFromIndex(index), index.column()
        if column not in item.line.editors:
            return None
        return item.line.editors[column][0], partial(self._commit, item, column), ()

    def parts(self) -> list[Item]:
        return [self.topLevelItem(i) for i in range(self.topLevelItemCount())]

    def every_item(self) -> list[Item]:
        return [
            item
            for top in self.parts()
            for item in (top, *(top.child(i) for i in range(top.childCount())))
        ]

    def show_parts(
        self, parts: Iterable[tuple[DocumentObject, Line, bool]], marked: Container[object]
    ) -> None:
        """Each part has its heading, and whether it starts unfolded. The user's place is kept."""
        before = {item.line.key: item.isExpanded() for item in self.parts()}
        selected = {item.line.key for item in self.selectedItems()}
        current = self.currentItem().line.key if self.currentItem() else None
        place, self._marked = self.verticalScrollBar().value(), marked
        self.blockSignals(True)
        self.clear()
        for source, heading, unfolded in parts:
            top = self._item(self, heading, source)
            top.setChildIndicatorPolicy(QtWidgets.QTreeWidgetItem.ShowIndicator)
            if before.get(heading.key, unfolded):
                self._fill(top)
                top.setExpanded(True)
        for item in self.every_item():
            if item.line.key == current:
                self.setCurrentItem(item, TOLERANCE, _KEEP_SELECTION)
            item.setSelected(item.line.key in selected)
        self.blockSignals(False)
        self._notice.setHidden(bool(self.topLevelItemCount()))
        self.doItemsLayout()
        self.verticalScrollBar().setValue(place)

    def go_to(self, key: object, *, adding: bool) -> None:
        """Select a line, ready for typing, without a signal."""
        self.blockSignals(True)
        for item in self.every_item():
            item.setSelected(item.line.key == key or (adding and item.isSelected()))
            if item.line.key == key:
                self.setCurrentItem(item, TOLERANCE, _KEEP_SELECTION)
                self.scrollToItem(item)
        self.blockSignals(False)
        self.setFocus()

    def _fill(self, top: Item) -> None:
        for line in () if top.childCount() else self._lines_of(top.source):
            self._item(top, line, top.source)

    def _item(self, parent: Widget, line: Line, source: DocumentObject) -> Item:
        item = Item(parent, list(line.texts))
        item.line, item.source = line, source
        item.setFlags(item.flags() | Qt.ItemIsEditable)
        item.setFirstColumnSpanned(line.icon == "feature" and not any(line.texts[1:]))
        item.setIcon(NAME, icon(line.icon))
        item.setToolTip(NAME, widgets.tooltip(line.texts[NAME]))
        item.setToolTip(TOLERANCE, widgets.tooltip(line.detail))
        if line.key in self._marked:
            item.setForeground(NAME, widgets.tone_colour(self, "critical"))
            item.setText(NAME, f"{line.texts[NAME]} ●")
        if line.tone:
            item.setForeground(TOLERANCE, widgets.tone_colour(self, line.tone))
        return item

    def event(self, event: Any) -> bool:
        # Digits are FreeCAD's shortcuts for the views, but here they start a tolerance.
        if event.type() == QtCore.QEvent.ShortcutOverride and is_typing(event):
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        """Let typing on a selected row go to its tolerance."""
        item = self.currentItem()
        if event.matches(QtGui.QKeySequence.Delete):
            self._erase()
            return
        if item and is_typing(event) and self.state() != QtWidgets.QAbstractItemView.EditingState:
            self.setCurrentItem(item, TOLERANCE, _KEEP_SELECTION)
            self.editItem(item, TOLERANCE)
            if editor := self.indexWidget(self.currentIndex()):
                editor.selectAll()
                editor.insert(event.text())
            return
        super().keyPressEvent(event)
        if event.key() in (Qt.Key_Return, Qt.Key_Enter):
            event.accept()
