"""Small widgets that every panel uses. Users' text in them is never read as markup."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from TolChartWB.gui.qt import Qt, QtCore, QtGui, QtWidgets, Widget, icon
from TolChartWB.gui.widgets.table_view import TableView
from TolChartWB.gui.widgets.texts import (
    label,
    notice_in,
    overrule_theme,
    show_text,
    tone_colour,
    tooltip,
)

__all__ = [
    "SPACING",
    "DropDown",
    "Shield",
    "TableView",
    "TextBox",
    "Ticks",
    "button",
    "column",
    "enable",
    "form",
    "label",
    "notice_in",
    "row",
    "show_rows",
    "show_text",
    "tone_colour",
    "tooltip",
]

SPACING = 4


def button(
    text: str, name: str, action: Callable[[], object], picture: str = "", tip: str = ""
) -> Widget:
    widget = QtWidgets.QPushButton(text, objectName=name, autoDefault=False, toolTip=tip)
    # FreeCAD's themes make every button 80 pixels wide, even one that holds an arrow.
    overrule_theme(widget, "QPushButton { min-width: 20px; padding: 3px 6px; }")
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


def row(*widgets: Widget) -> Widget:
    layout = QtWidgets.QHBoxLayout()
    layout.setSpacing(SPACING)
    for widget in widgets:
        layout.addWidget(widget)
    return layout


def column(*items: Widget, within: Widget = None) -> Widget:
    """Return a widget that stacks widgets and layouts."""
    widget = within or QtWidgets.QWidget()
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


class Shield(QtWidgets.QWidget):
    """Keeps Delete and Cut from FreeCAD, which would take them for the faces that a row lights."""

    def event(self, event: Any) -> bool:
        keys = QtGui.QKeySequence.Delete, QtGui.QKeySequence.Cut
        if event.type() == QtCore.QEvent.ShortcutOverride and any(map(event.matches, keys)):
            event.accept()
            return True
        return bool(super().event(event))


class DropDown(QtWidgets.QComboBox):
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
        self.setFocusPolicy(Qt.StrongFocus)
        overrule_theme(self, "QComboBox { min-height: 20px; }")
        self.offer(options)
        if chosen:
            self.activated.connect(lambda _: chosen(self.value))

    def wheelEvent(self, event: Any) -> None:
        """Let the page scroll. Otherwise each choice that slid under the pointer would change."""
        event.ignore()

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


class TextBox(QtWidgets.QLineEdit):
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
