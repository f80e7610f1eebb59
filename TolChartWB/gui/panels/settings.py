"""Form rows that are each bound to one property of a panel's object."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.parts.editing import edit
from TolChartWB.gui.panels.base import Panel
from TolChartWB.gui.qt import QtWidgets, Widget
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.tolerancing.notation.parsing import parse_number


class PropertyFields:
    """Each widget takes its property's name and tip. `obj` may be changed before a refresh."""

    def __init__(self, panel: Panel, needs: str = "") -> None:
        """`needs` says what to do while there is no object."""
        self._panel, self.obj, self._needs = panel, panel.obj, needs
        self.rows = widgets.form()
        self._row: Widget = None
        self.widgets: dict[str, Widget] = {}
        self._loaders: dict[str, Callable[[DocumentObject], object]] = {}

    def refresh(self) -> None:
        for name, load in self._loaders.items():
            widgets.enable(self.obj is not None, self._needs, self.widgets[name])
            if self.obj is not None:
                load(getattr(self.obj, name))
                self.widgets[name].setToolTip(self.obj.getDocumentationOfProperty(name))

    def _set(self, name: str, parse: Callable[[str], object], text: str) -> None:
        self._panel.attempt(lambda: edit(self.obj, **{name: parse(text)}))

    def _add(self, name: str, title: str, widget: Widget, load: Callable[..., object]) -> None:
        self.widgets[name], self._loaders[name] = widget, load
        if self._row is None:
            self.rows.addRow(*filter(None, (title, widget)))
        else:
            self._row.addWidget(widget, 2 if isinstance(widget, widgets.DropDown) else 1)

    @contextmanager
    def one_row(self, title: str) -> Iterator[None]:
        """Put the fields that are added meanwhile side by side."""
        self._row = widgets.row()
        self.rows.addRow(title, self._row)
        yield
        self._row = None

    def entry(
        self,
        name: str,
        title: str,
        parse: Callable[[str], object],
        show: Callable[..., str] = str,
        hint: str = "",
    ) -> None:
        entry = widgets.TextBox(name, hint, partial(self._set, name, parse))
        self._add(name, title, entry, lambda value: entry.setText(show(value)))

    def length(self, name: str, title: str) -> None:
        self.entry(name, title, typed.size, lambda value: self._panel.units.amount(value.Value))

    def notation(self, name: str, title: str, hint: str) -> None:
        """Lengths that are stored as they were typed."""
        self.entry(name, title, typed.stored, typed.shown, hint)

    def ppm(self, name: str, title: str, hint: str) -> None:
        self.number(name, title, hint, typed.large_number)

    def number(
        self, name: str, title: str, hint: str = "", parse: Callable[[str], float] = parse_number
    ) -> None:
        """With a hint, zero shows as that hint."""

        def show(value: float) -> str:
            value = getattr(value, "Value", value)
            return "" if hint and not value else f"{value:.10g}"

        self.entry(name, title, lambda text: parse(text.strip("° ") or "0"), show, hint)

    def percent(self, name: str, title: str) -> None:
        def show(fraction: float) -> str:
            return f"{100 * fraction:.6f}".rstrip("0").removesuffix(".")

        self.entry(name, title, lambda text: parse_number(text.strip("% ")) / 100, show)

    def integer(self, name: str, title: str) -> None:
        def parse(text: str) -> int:
            if not re.fullmatch("[0-9]{1,9}", digits := re.sub(r"\s", "", text)):
                raise InputError(tr('"{text}" is not a whole number. Type digits only.', text=text))
            return int(digits)

        self.entry(name, title, parse)

    def choice(self, name: str, title: str, options: Iterable[tuple[str, str]]) -> None:
        choice = widgets.DropDown(name, options, partial(self._set, name, str))
        self._add(name, title, choice, choice.choose)

    def switch(self, name: str, text: str) -> None:
        box = QtWidgets.QCheckBox(text, objectName=name)
        box.clicked.connect(lambda *_: self._set(name, lambda _: box.isChecked(), ""))
        self._add(name, "", box, box.setChecked)
