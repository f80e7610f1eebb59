"""A report's table on screen."""

from collections.abc import Callable, Container, Hashable, Iterable, Sequence
from typing import Any

from TolChartWB.base.translation import tr
from TolChartWB.gui.qt import Qt, QtCore, QtGui, QtWidgets, Widget
from TolChartWB.gui.widgets.texts import notice_in, overrule_theme, tone_colour, tooltip
from TolChartWB.reports.model import Column, Row, Table

_ROLES = {
    int(Qt.DisplayRole): "text",
    int(Qt.ToolTipRole): "tip",
    int(Qt.ForegroundRole): "colour",
    int(Qt.TextAlignmentRole): "alignment",
}
_MARGIN, _PAD = 5, 3
_RIGHT = int(Qt.AlignRight | Qt.AlignVCenter)
_FIXED = Qt.ItemIsEnabled | Qt.ItemIsSelectable
_TYPED = _FIXED | Qt.ItemIsEditable
_WHOLE_ROW = QtCore.QItemSelectionModel.ClearAndSelect | QtCore.QItemSelectionModel.Rows


class _TableModel(QtCore.QAbstractTableModel):
    def __init__(self, view: Widget) -> None:
        super().__init__(view)
        self._view = view
        self.table = Table("", "", (), ())
        self.editable: set[int] = set()

    def flags(self, index: Any) -> Any:
        return _TYPED if index.column() in self.editable else _FIXED

    def rowCount(self, parent: Any = None) -> int:
        return len(self.table.rows)

    def columnCount(self, parent: Any = None) -> int:
        return len(self.table.columns)

    def headerData(self, section: int, orientation: Any, role: Any = Qt.DisplayRole) -> Any:
        if role == Qt.DisplayRole and orientation == Qt.Horizontal:
            return self.table.columns[section].title
        return None

    def data(self, index: Any, role: Any = Qt.DisplayRole) -> Any:
        name = _ROLES.get(role)
        if name is None:
            return None
        if name == "alignment":
            return _RIGHT if self.table.columns[index.column()].numeric else None
        cell = self.table.rows[index.row()].cells[index.column()]
        if name == "colour":
            return tone_colour(self._view, cell.tone) if cell.tone else None
        return cell.text if name == "text" else tooltip(cell.text)


def _bold(font: Any) -> Any:
    bold = QtGui.QFont(font)
    bold.setBold(True)
    return bold


def _height(font: Any, width: int, text: str) -> int:
    space = QtCore.QRect(0, 0, width, 0)
    return int(QtGui.QFontMetrics(font).boundingRect(space, Qt.TextWordWrap, text).height())


class _Titled(QtWidgets.QStyledItemDelegate):
    """Paints a cell's first line bold."""

    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        option.text = ""

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        super().paint(painter, option, index)
        title, _, rest = index.data().partition("\n")
        box = option.rect.adjusted(_MARGIN, _PAD, -_MARGIN, 0)
        is_lit = option.state & QtWidgets.QStyle.State_Selected
        ink = option.palette.highlightedText() if is_lit else option.palette.text()
        painter.save()
        painter.setPen(ink.color())
        for font, text in ((_bold(option.font), title), (option.font, rest)):
            painter.setFont(font)
            painter.drawText(box, int(Qt.TextWordWrap), text)
            box.setTop(box.top() + _height(font, box.width(), text))
        painter.restore()


class TableView(QtWidgets.QTableView):
    """Shows a report's table. The column `stretch` takes the spare width, and wraps.

    `empty` says what to do while the table has no rows. With `titled`, the first line of each
    cell that wraps is bold.
    """

    _MOST_WRAPPED = 300

    def __init__(
        self,
        name: str,
        selected: Callable[[list[Any]], object] | None = None,
        stretch: int | None = None,
        empty: str = "",
        *,
        titled: bool = False,
    ) -> None:
        super().__init__(objectName=name)
        self._model, self._stretch, self._selected = _TableModel(self), stretch, selected
        self._quiet = True
        self.setModel(self._model)
        self._quiet = False
        self._titles = _Titled(self) if titled else None
        if titled:
            self.setItemDelegateForColumn(stretch, self._titles)
        self._empty, self._notice = empty, notice_in(self, empty)
        # FreeCAD's themes give all cells one colour, which would hide a failure's.
        overrule_theme(self, "QTableView::item:!selected:!hover { color: none; }")
        self.setSelectionBehavior(QtWidgets.QAbstractItemView.SelectRows)
        self.setHorizontalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.setVerticalScrollMode(QtWidgets.QAbstractItemView.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setMinimumSectionSize(self.fontMetrics().height() + 4)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setHighlightSections(False)
        self.horizontalHeader().setMinimumSectionSize(24)
        self.horizontalHeader().sectionResized.connect(self._column_resized)

    def sizeHint(self) -> Any:
        """Ask for little, or a short screen would scroll the whole page to give it."""
        return self.minimumSizeHint()

    @property
    def table(self) -> Table:
        return self._model.table

    def show_table(self, table: Table | None) -> None:
        """Show another table, keeping the place and the selection if it is as long."""
        missing = tr("There is no result. The top of the panel says why.")
        self._notice.setText(self._empty if table else missing)
        table = table or Table("", "", (), ())
        self._notice.setHidden(bool(table.rows))
        if table.columns == self.table.columns and len(table.rows) == len(self.table.rows):
            self._update_rows(table)
            return
        place = self.verticalScrollBar().value()
        self._model.beginResetModel()
        self._model.table = table
        self._model.endResetModel()
        self._fit_columns()
        if self._stretch is not None and self._stretch < len(table.columns):
            header = self.horizontalHeader()
            header.setSectionResizeMode(self._stretch, QtWidgets.QHeaderView.Stretch)
        self._wrap()
        self.verticalScrollBar().setValue(place)

    def show_rows(
        self, titles: Sequence[str], rows: Iterable[Row], numeric: Container[int] = ()
    ) -> None:
        columns = tuple(Column(title, index in numeric) for index, title in enumerate(titles))
        self.show_table(Table("", "", columns, tuple(rows)))

    def _update_rows(self, table: Table) -> None:
        """Repaint only the rows that differ."""
        old, self._model.table = self.table, table
        self._fit_columns()
        for row, (before, after) in enumerate(zip(old.rows, table.rows, strict=True)):
            if before.cells != after.cells:
                for index in range(len(table.columns)):
                    self.update(self._model.index(row, index))
        self._wrap()

    def _fit_columns(self) -> None:
        """Measure the texts here: Qt would ask the model for every role of every cell."""
        advance, header = self.fontMetrics().horizontalAdvance, self.horizontalHeader()
        for index in set(range(len(self.table.columns))) - {self._stretch}:
            texts = {row.cells[index].text for row in self.table.rows}
            longest = sorted(texts, key=len)[-8:]
            width = max((advance(line) for text in longest for line in text.split("\n")), default=0)
            header.resizeSection(index, max(min(width + 12, 600), header.sectionSizeHint(index)))

    def _wrap(self) -> None:
        """Measure the rows here: under a theme, Qt leaves too little for a text that just fits."""
        stretch, rows, metrics = self._stretch, self.table.rows, self.fontMetrics()
        if stretch is None or not self.wordWrap() or len(rows) > self._MOST_WRAPPED:
            return
        # The header stretches its column later, and not at all while the table is hidden.
        others = sum(self.columnWidth(i) for i in range(len(self.table.columns)) if i != stretch)
        width = max(self.viewport().width() - others - 2 * _MARGIN - 1, 40)
        for number, each in enumerate(rows):
            lines = 1 + max(cell.text.count("\n") for cell in each.cells)
            text, height = "".join(cell.text for cell in each.cells[stretch : stretch + 1]), 0
            if self._titles:
                title, _, text = text.partition("\n")
                height = _height(_bold(self.font()), width, title)
            height += _height(self.font(), width, text) if text else 0
            self.setRowHeight(number, max(height, lines * metrics.lineSpacing()) + 2 * _PAD)

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._wrap()

    def _column_resized(self, index: int, *_: int) -> None:
        if index == self._stretch:
            self._wrap()

    def selected_rows(self) -> list[int]:
        return sorted(index.row() for index in self.selectionModel().selectedRows())

    def subjects(self) -> list[Any]:
        return [self.table.rows[number].subject for number in self.selected_rows()]

    def select_rows(self, rows: Sequence[int]) -> None:
        """Select rows without calling back."""
        self._quiet = True
        selection = QtCore.QItemSelection()
        for number in rows:
            selection.select(self._model.index(number, 0), self._model.index(number, 0))
        self.selectionModel().select(selection, _WHOLE_ROW)
        if rows:
            self.scrollTo(self._model.index(rows[0], 0))
        self._quiet = False

    def go_to(self, row: int, column: int) -> None:
        """Select a row as the user would, ready for typing in one of its cells."""
        self.selectionModel().setCurrentIndex(self._model.index(row, column), _WHOLE_ROW)
        self.setFocus()

    def select_where(self, wanted: Callable[[Hashable], bool]) -> None:
        self.select_rows([i for i, each in enumerate(self.table.rows) if wanted(each.subject)])

    def selectionChanged(self, selected: Any, deselected: Any) -> None:
        super().selectionChanged(selected, deselected)
        if self._selected and not self._quiet:
            self._selected(self.subjects())
