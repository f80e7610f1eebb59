"""A table whose cells are typed into, as in a spreadsheet."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from TolChartWB.gui.core import watcher
from TolChartWB.gui.qt import Qt, QtCore, QtGui, QtWidgets, Widget
from TolChartWB.gui.widgets.basic import TableView
from TolChartWB.reports.model import Table


@dataclass(frozen=True)
class EditableColumn:
    """How a column is edited. `text` gives a row's stored text, or None where it has none.

    `commit` gets the subjects of the selected rows, so that one entry fills them all.
    """

    text: Callable[[Any], str | None]
    commit: Callable[[list[Any], str], object]
    choices: Callable[[], Sequence[str]] | None = None


def is_typing(event: Any) -> bool:
    return bool(event.text().strip() and event.text().isprintable())


Edit = tuple[str, Callable[[str], object], Sequence[str]]
"""A cell's stored text, what to do with the new text, and the words that typing completes to."""


class CellEditor(QtWidgets.QStyledItemDelegate):
    """Edits a cell's stored text, which is not always the text on show."""

    def __init__(self, view: Widget, edit_of: Callable[[Any], Edit | None]) -> None:
        super().__init__(view)
        self._view, self._edit_of, self._stale = view, edit_of, False
        self.closeEditor.connect(lambda *_: self._catch_up())
        view.setItemDelegate(self)

    def defers_refresh(self) -> bool:
        """Tell whether a cell is open. If so, the panel is refreshed once it closes."""
        editing = bool(self._view.state() == QtWidgets.QAbstractItemView.EditingState)
        self._stale |= editing
        return editing

    def _catch_up(self) -> None:
        if self._stale:
            self._stale = False
            watcher.changed()

    def createEditor(self, parent: Widget, option: Any, index: Any) -> Widget:
        if (edit := self._edit_of(index)) is None:
            return None
        editor = QtWidgets.QLineEdit(parent, objectName="cell")
        if edit[2]:
            completer = QtWidgets.QCompleter(list(edit[2]), editor)
            completer.setCaseSensitivity(Qt.CaseInsensitive)
            completer.setCompletionMode(QtWidgets.QCompleter.InlineCompletion)
            editor.setCompleter(completer)
        return editor

    def setEditorData(self, editor: Widget, index: Any) -> None:
        if edit := self._edit_of(index):
            editor.setText(edit[0])

    def setModelData(self, editor: Widget, model: Any, index: Any) -> None:
        edit = self._edit_of(index)
        if edit and (editor.isModified() or editor.text() != edit[0]):
            editor.setModified(False)
            edit[1](editor.text().strip())


class EditableTable(TableView):
    """`keys` maps standard keys, such as Copy or Delete, to what they do here."""

    def __init__(
        self,
        name: str,
        fields: Mapping[int, EditableColumn],
        selected: Callable[[list[Any]], object] | None = None,
        stretch: int | None = None,
        keys: Mapping[str, Callable[[], object]] | None = None,
        empty: str = "",
    ) -> None:
        super().__init__(name, selected, stretch, empty)
        self.fields, self._keys = fields, keys or {}
        self.model().editable = set(fields)
        self._editor = CellEditor(self, self._edit_of)
        views = QtWidgets.QAbstractItemView
        self.setEditTriggers(views.DoubleClicked | views.EditKeyPressed | views.AnyKeyPressed)

    def show_table(self, table: Table | None) -> None:
        if not self._editor.defers_refresh():
            super().show_table(table)

    def _edit_of(self, index: Any) -> Edit | None:
        field, own = self.fields.get(index.column()), self.table.rows[index.row()].subject
        if field is None or (stored := field.text(own)) is None:
            return None

        def commit(text: str) -> None:
            chosen = self.subjects()
            rows = [s for s in chosen if field.text(s) is not None] if own in chosen else [own]
            # What is on show may be rounded, so it is not stored again unchanged.
            if text != stored or len(rows) > 1:
                field.commit(rows, text)

        return stored, commit, field.choices() if field.choices else ()

    def _action(self, event: Any) -> Callable[[], object] | None:
        found = (
            a for key, a in self._keys.items() if event.matches(getattr(QtGui.QKeySequence, key))
        )
        return next(found, None)

    def event(self, event: Any) -> bool:
        # FreeCAD would take digits for its views, and Delete or Copy for the selected objects.
        is_override = event.type() == QtCore.QEvent.ShortcutOverride
        if is_override and (is_typing(event) or self._action(event)):
            event.accept()
            return True
        return bool(super().event(event))

    def keyPressEvent(self, event: Any) -> None:
        if action := self._action(event):
            action()
            return
        current = self.currentIndex()
        if is_typing(event) and current.isValid() and len(self.fields) == 1:
            # With one field a row, typing anywhere on the row can only mean that one.
            cell = current.sibling(current.row(), max(self.fields))
            self.selectionModel().setCurrentIndex(cell, QtCore.QItemSelectionModel.NoUpdate)
        super().keyPressEvent(event)
        # Otherwise Enter would go on to close the panel.
        if event.key() in (Qt.Key_Return, Qt.Key_Enter):
            event.accept()
