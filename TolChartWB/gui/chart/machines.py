"""The editable table of machines."""

import re
from dataclasses import replace
from functools import partial
from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import unused_name
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.machines import DEFAULT_MACHINES, Machine
from TolChartWB.document.chart.members import read_machines
from TolChartWB.document.chart.sequence import set_machines
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.gui.panels.base import Panel
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.gui.widgets.editable import EditableColumn, EditableTable
from TolChartWB.reports.model import Cell, Row


class MachinesPanel(Panel):
    WIDTH = 508

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, obj, tr("Machines"), "machines")
        self._titles = {
            "name": tr("Machine"),
            "grade": tr("Usual"),
            "tightest_grade": tr("Tightest"),
            "loosest_grade": tr("Loosest"),
            "min_stock": tr("Least\nstock"),
            "cost": tr("Cost,\nloosest"),
            "tight_cost": tr("Cost,\ntightest"),
            "alternatives": tr("Or use"),
        }
        fields = {
            column: EditableColumn(
                partial(self._text, name), partial(self.attempt, self._store, name)
            )
            for column, name in enumerate(self._titles)
        }
        remove = partial(self.attempt, self._remove)
        self.table = EditableTable(
            "machine table",
            fields,
            None,
            None,
            {"Delete": remove},
            tr("Add a machine, or restore the built-in table."),
        )
        self.tall = self.table
        hint = tr(
            "Grades are ISO 286's, at each cut's size. A cut with no tolerance takes the usual "
            "one, and balancing stays between the other two. The built-in figures are optimistic "
            "and their costs only relative: type your shop's."
        )
        restore = partial(self.attempt, set_machines, obj, DEFAULT_MACHINES)
        buttons = widgets.row(
            widgets.button(tr("Add"), "add machine", partial(self.attempt, self._add)),
            widgets.button(tr("Delete"), "delete machine", remove),
            widgets.button(tr("Restore the built-in table"), "restore", restore),
        )
        self.add(self.table, widgets.label(hint), buttons)

    def refresh(self) -> None:
        self._machines = read_machines(self.obj)
        rows = tuple(
            Row(tuple(Cell(self._text(name, row)) for name in self._titles), row)
            for row in range(len(self._machines))
        )
        self.table.show_rows(list(self._titles.values()), rows, numeric=range(1, 7))

    def _text(self, name: str, row: int) -> str:
        value = getattr(self._machines[row], name)
        if name.endswith("grade"):
            return f"IT{value}"
        if name == "min_stock":
            return typed.editable(value)
        if name == "alternatives":
            return ", ".join(value)
        return str(value) if name == "name" else f"{value:g}"

    def _parse(self, name: str, text: str) -> Any:
        if name.endswith("grade"):
            if not (grade := re.fullmatch(r"(?:IT\s*)?([0-9]{1,2})", text.upper())):
                raise InputError(tr('"{text}" is no grade. Type IT1 to IT18.', text=text))
            return int(grade[1])
        if name == "min_stock":
            return typed.length(text)
        if name == "alternatives":
            return tuple(filter(None, map(str.strip, re.split("[,;]", text))))
        return text if name == "name" else typed.large_number(text)

    def _store(self, name: str, rows: list[int], text: str) -> None:
        machines = list(self._machines)
        for row in rows:
            machines[row] = replace(machines[row], **{name: self._parse(name, text)})
        set_machines(self.obj, machines)

    def _add(self) -> None:
        name = unused_name(tr("new machine"), {each.name for each in self._machines})
        set_machines(self.obj, [*self._machines, Machine(name, 9, 7, 12, 0.5)])
        self.refresh()
        self.table.go_to(len(self._machines) - 1, 0)

    def _remove(self) -> None:
        if not self.table.subjects():
            raise InputError(tr("Select the machines to delete."))
        gone = {self._machines[row].name for row in self.table.subjects()}
        kept = (
            replace(each, alternatives=tuple(n for n in each.alternatives if n not in gone))
            for each in self._machines
            if each.name not in gone
        )
        set_machines(self.obj, list(kept))
