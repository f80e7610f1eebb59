"""Small widgets that every panel uses. Users' text in them is never read as markup."""

import html
from collections.abc import Callable, Container, Hashable, Iterable, Sequence
from typing import Any

from TolChartWB.gui.qt import Qt, QtCore, QtGui, QtWidgets, Widget, icon
from TolChartWB.language import tr
from TolChartWB.reports.model import Column, Row, Table, Tone
from TolChartWB.reports.palette import TONE_COLOURS

SPACING = 4
_ROLES = {
    int(Qt.DisplayRole): "text",
    int(Qt.ToolTipRole): "tip",
    int(Qt.ForegroundRole): "colour",
    int(Qt.TextAlignmentRole): "alignment",
}
_RIGHT = int(Qt.AlignRight | Qt.AlignVCenter)
_FIXED = Qt.ItemIsEnabled | Qt.ItemIsSelectable
_TYPED = _FIXED | Qt.ItemIsEditable
_WHOLE_ROW = QtCore.QItemSelectionModel.ClearAndSelect | QtCore.QItemSelectionModel.Rows


def tone_colour(widget: Widget, tone: Tone) -> Any:
    """Return a tone's colour, lightened where the theme writes light on dark."""
    widget.ensurePolished()
    ink = widget.palette().color(QtGui.QPalette.Text)
    if not tone:
        return ink
    colour = QtGui.QColor(TONE_COLOURS[tone])
    if ink.lightness() > 128:
        colour.setHsl(colour.hslHue(), colour.hslSaturation(), 175)
    return colour


def _overrule_theme(widget: Widget, style: str) -> None:
    """Without a theme, a style sheet would only cost the widget its native look."""
    if QtWidgets.QApplication.instance().styleSheet():
        widget.setStyleSheet(style)


def tooltip(text: str) -> str:
    return f"<p>{html.escape(text)}</p>" if text else ""


def label(text: str = "", name: str = "") -> Widget:
    widget = QtWidgets.QLabel(objectName=name, wordWrap=True, textFormat=Qt.PlainText)
    widget.setTextInteractionFlags(Qt.TextSelectableByMouse)
    widget.setText(text)
    return widget


def show_text(widget: Widget, text: str, tone: Tone = "") -> None:
    """Put text in a label, and hide the label when there is none."""
    widget.setText(text)
    widget.setVisible(bool(text))
    colour = tone_colour(widget.parentWidget() or widget, tone).name()
    style = f"QLabel {{ color: {colour}; }}" if tone else ""
    # Even the same style sheet would lay the whole panel out again.
    if style != widget.styleSheet():
        widget.setStyleSheet(style)


def button(
    text: str, name: str, action: Callable[[], object], picture: str = "", tip: str = ""
) -> Widget:
    widget = QtWidgets.QPushButton(text, objectName=name, autoDefault=False, toolTip=tip)
    # FreeCAD's themes make every button 80 pixels wide, even one that holds an arrow.
    _overrule_theme(widget, "QPushButton { min-width: 20px; padding: 3px 6px; }")
    if picture:
        widget.setIcon(icon(picture))
    widget.clicked.connect(lambda *_: action())
    return widget


def enable(enabled: object, needs: str, *controls: Widget) -> None:
    """Enable controls, or disable them with a tooltip that says what they need."""
    for each in controls:
        if each.property("tip") is None:
            each.setProperty("tip", each.toolTip())
        each.setEnabled(bool(enabled))
        each.setToolTip(each.property("tip") if enabled else tooltip(needs))


def notice_in(view: Widget, text: str) -> Widget:
    """Return a label across a list, tree or table, to say what to do while it has no rows."""
    notice = label(text, "empty")
    notice.setAlignment(Qt.AlignCenter)
    notice.setAttribute(Qt.WA_TransparentForMouseEvents)
    QtWidgets.QVBoxLayout(view.viewport()).addWidget(notice)
    return notice


def row(*widgets: Widget) -> Widget:
    layout = QtWidgets.QHBoxLayout()
    layout.setSpacing(SPACING)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def column(*items: Widget) -> Widget:
    """Return a widget that stacks widgets and layouts."""
    widget = QtWidgets.QWidget()
    layout = QtWidgets.QVBoxLayout(widget)
    layout.setContentsMargins(*[SPACING] * 4)
    layout.setSpacing(SPACING)
    for item in items:
        (layout.addLayout if isinstance(item, QtWidgets.QLayout) else layout.addWidget)(item)
    return widget


def form(*rows: tuple[str, Widget]) -> Widget:
    layout = QtWidgets.QFormLayout()
    layout.setVerticalSpacing(SPACING)
    layout.setFieldGrowthPolicy(QtWidgets.QFormLayout.AllNonFixedFieldsGrow)
    for text, widget in rows:
        layout.addRow(text, widget)
    return layout


def show_rows(rows: Widget, shown: bool, *fields: Widget) -> None:
    """Show or hide fields of a form, with their labels."""
    for field in fields:
        for widget in filter(None, (field, rows.labelForField(field))):
            # Showing a widget that has no parent yet would open it as a window.
            if widget.parentWidget() or not shown:
                widget.setVisible(shown)


class Choice(QtWidgets.QComboBox):
    """A drop-down of values with titles. `chosen` is called for the user's choice only."""

    def __init__(
        self,
        name: str,
        options: Iterable[tuple[str, str]] = (),
        chosen: Callable[[str], object] | None = None,
    ) -> None:
        super().__init__(objectName=name)
        self.setSizeAdjustPolicy(QtWidgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        _overrule_theme(self, "QComboBox { min-height: 20px; }")
        self.offer(options)
        if chosen:
            self.activated.connect(lambda _: chosen(self.value))

    def offer(self, options: Iterable[tuple[str, str]], value: str | None = None) -> None:
        options = list(options)
        if options != [(self.itemData(i), self.itemText(i)) for i in range(self.count())]:
            self.clear()
            for key, title in options:
                self.addItem(title, key)
        if value is not None:
            self.choose(value)

    def offer_again(self, options: Iterable[tuple[str, str]]) -> None:
        """Keep the choice if it is still on offer, and otherwise take the first."""
        titles = dict(options)
        self.offer(titles.items(), self.value if self.value in titles else next(iter(titles), ""))

    def offer_titles(self, titles: Sequence[str]) -> int:
        """Offer things by their place in a list. Keep the chosen place, and return it."""
        index = max(min(self.currentIndex(), len(titles) - 1), 0)
        self.offer(((str(i), title) for i, title in enumerate(titles)), str(index))
        return int(index)

    def choose(self, value: str) -> None:
        self.setCurrentIndex(self.findData(value))

    @property
    def value(self) -> str:
        return str(self.currentData() or "")


class Entry(QtWidgets.QLineEdit):
    """A line of text. `entered` is called when the user has changed it and moves on."""

    def __init__(
        self, name: str, hint: str = "", entered: Callable[[str], object] | None = None
    ) -> None:
        super().__init__(objectName=name, placeholderText=hint)
        self._entered = entered
        self.editingFinished.connect(self._finish)

    def setText(self, text: str) -> None:
        """Show the stored value, unless the user is in the middle of typing another."""
        if not (self._entered and self.isModified()):
            super().setText(text)

    def _finish(self) -> None:
        if self._entered and self.isModified():
            self.setModified(False)
            self._entered(self.text())

    def keyPressEvent(self, event: Any) -> None:
        super().keyPressEvent(event)
        # Otherwise Enter would go on to close the panel.
        if self._entered and event.key() in (Qt.Key_Return, Qt.Key_Enter):
            event.accept()


class Ticks(QtWidgets.QListWidget):
    """A list to tick. `ticked` gets the key that the user changed, and its new state."""

    def __init__(self, name: str, ticked: Callable[[str, bool], object], empty: str) -> None:
        super().__init__(objectName=name)
        self._notice = notice_in(self, empty)
        self.itemChanged.connect(
            lambda item: ticked(item.data(Qt.UserRole), item.checkState() == Qt.Checked)
        )

    def sizeHint(self) -> Any:
        return self.minimumSizeHint()

    def offer(self, options: Iterable[tuple[str, str, bool]]) -> None:
        """Each is a key, a title and whether it is ticked."""
        place = self.verticalScrollBar().value()
        self.blockSignals(True)
        self.clear()
        for key, title, ticked in options:
            item = QtWidgets.QListWidgetItem(title, self)
            item.setData(Qt.UserRole, key)
            item.setCheckState(Qt.Checked if ticked else Qt.Unchecked)
        self.blockSignals(False)
        self._notice.setHidden(bool(self.count()))
        self.verticalScrollBar().setValue(place)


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


class TableView(QtWidgets.QTableView):
    """Shows a report's table. The column `stretch` takes the spare width, and wraps.

    `empty` says what to do while the table has no rows.
    """

    _MOST_WRAPPED = 300

    def __init__(
        self,
        name: str,
        selected: Callable[[list[Any]], object] | None = None,
        stretch: int | None = None,
        empty: str = "",
    ) -> None:
        super().__init__(objectName=name)
        self._model, self._stretch, self._selected = _TableModel(self), stretch, selected
        self._quiet = True
        self.setModel(self._model)
        self._quiet = False
        self._empty, self._notice = empty, notice_in(self, empty)
        # FreeCAD's themes give all cells one colour, which would hide a failure's.
        _overrule_theme(self, "QTableView::item:!selected:!hover { color: none; }")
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
        space = QtCore.QRect(0, 0, max(self.columnWidth(stretch) - 10, 40), 0)
        for number, each in enumerate(rows):
            lines = 1 + max(cell.text.count("\n") for cell in each.cells)
            text = "".join(cell.text for cell in each.cells[stretch : stretch + 1])
            wrapped = metrics.boundingRect(space, Qt.TextWordWrap, text).height()
            self.setRowHeight(number, max(wrapped, lines * metrics.lineSpacing()) + 6)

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
