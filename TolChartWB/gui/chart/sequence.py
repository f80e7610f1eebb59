"""A chart's page for its sequence of operations."""

from collections.abc import Callable
from functools import partial

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.chart.result import CutResult
from TolChartWB.charting.process_plan.study import Cut
from TolChartWB.document.chart import sequence as editing
from TolChartWB.document.chart.members import machine_names, operations_of, plain_length
from TolChartWB.document.chart.model import cuts_of, layout_of
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.parts.editing import edit
from TolChartWB.formats.tables.sequence import sequence_from_text, sequence_to_text
from TolChartWB.gui.chart.clicks import TwoClicks
from TolChartWB.gui.chart.forms import OperationForm, face_letter
from TolChartWB.gui.panels.study import StudyPanel
from TolChartWB.gui.qt import QtWidgets, Widget
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import dialogs, typed
from TolChartWB.gui.widgets.editable import EditableColumn, EditableTable
from TolChartWB.reports.cells import EMPTY, length_cell
from TolChartWB.reports.model import Cell, Report, Row

_LENGTHS = ("Tolerance", "FixedSize")
_TYPED = ("Number", "Machine", "LocatingFace", "CutFace", *_LENGTHS)
_UNUSED = {"plate": ("LocatingFace", "FixedSize"), "other": _TYPED[2:]}


class SequencePage(TwoClicks):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Sequence"))
        machines = partial(machine_names, self.obj)
        fields = {
            column: EditableColumn(
                partial(self._stored, name),
                partial(panel.attempt, self._store, name),
                machines if name == "Machine" else None,
            )
            for column, name in enumerate(_TYPED, 1)
        }
        keys = {"Copy": self._copy, "Paste": self._paste, "Delete": self._remove}
        actions = {key: self.action(action) for key, action in keys.items()}
        self.table = EditableTable(
            "sequence",
            fields,
            self._selected,
            2,
            actions,
            tr("Press Propose a sequence, click the faces of the first cut, or paste rows."),
        )
        self.table.setWordWrap(False)
        self.number, self.machine = widgets.TextBox("operation"), widgets.DropDown("machine")
        self.number.setText(next((o.Number for o in reversed(operations_of(self.obj))), "10"))
        self.number.setMaximumWidth(60)
        new_cuts = widgets.form((tr("Next cut: operation"), widgets.row(self.number, self.machine)))
        self.detail = widgets.label(name="row detail")
        self.widget = widgets.column(
            new_cuts, self.prompt, self.table, self.detail, *self._buttons()
        )
        self.show_prompt()

    def _buttons(self) -> list[Widget]:
        def button(text: str, name: str, action: Callable[[], object], tip: str = "") -> Widget:
            return widgets.button(text, name, self.action(action), tip=tip)

        self._for_rows = [
            button(tr("Edit…"), "edit row", self._edit, tr("Stock, fixed size, range and weight")),
            button("▲", "up", partial(self._move, -1), tr("Move up")),
            button("▼", "down", partial(self._move, 1), tr("Move down")),
            button(tr("Lock"), "lock", self._lock, tr("Balancing leaves a locked row alone")),
            button(tr("Delete"), "delete row", self._remove),
            button(tr("Copy"), "copy", self._copy),
        ]
        add_tip = tr("A cut, a face of the blank, plating, or a step such as hardening")
        propose_tip = tr("Replace the rows with a draft from the blueprint. Undo brings them back")
        return [
            widgets.row(*self._for_rows, button(tr("Paste"), "paste", self._paste)),
            widgets.row(
                button(tr("Add…"), "add row", self._add, add_tip),
                button(tr("Propose a sequence"), "propose", self._propose, propose_tip),
                button(tr("Import…"), "import", self._import, tr("Read a CSV or xlsx sequence")),
                button(tr("Save…"), "save", self._export, tr("Write the sequence as CSV or xlsx")),
            ),
        ]

    def prompts(self) -> tuple[str, str]:
        return (
            tr("Click the locating face, then the face to cut."),
            tr("Locating on {letter}. Click the face to cut.", letter=self.first),
        )

    def join(self, first: str, second: str) -> None:
        number = self.number.text().strip()
        self._insert([Cut(first, second, machine=self.machine.value, operation=number)])

    def _next_row(self) -> int:
        rows = self.table.selected_rows()
        return rows[-1] + 1 if rows else len(operations_of(self.obj))

    def _insert(self, cuts: list[Cut]) -> None:
        row = self._next_row()
        editing.insert_cuts(self.obj, cuts, row)
        self.panel.refresh()
        self.table.go_to(row + len(cuts) - 1, _TYPED.index("Tolerance") + 1)

    def refresh(self, report: Report | None) -> None:
        self.machine.offer_again((name, name) for name in machine_names(self.obj))
        self._operations = operations_of(self.obj)
        self._solved: tuple[CutResult, ...] = result_of(self.obj).cuts if report else ()
        rows = tuple(Row(self._cells(i, obj), i) for i, obj in enumerate(self._operations))
        titles = ("", tr("Op"), tr("Machine"), tr("From"), tr("Cut"), "±", tr("Working"), "")
        self.table.show_rows(titles, rows, numeric=(0, 5, 6))
        self._show_detail()

    def _cells(self, row: int, obj: DocumentObject) -> tuple[Cell, ...]:
        units, solved = self.panel.units, self._solved[row] if self._solved else None
        tolerance, working = Cell(typed.shown(obj.Tolerance)), EMPTY
        if solved and solved.plus_minus is not None and solved.working is not None:
            tolerance = length_cell(solved.plus_minus, units, solved.assumed)
            working = length_cell(solved.working, units, tone="fail" if solved.problem else "")
        kinds = {"blank": tr("blank"), "plate": tr("plating")}
        marks = [tr("fixed")] * bool(obj.FixedSize) + [tr("locked")] * obj.Locked
        failed = obj.Problem or (solved and solved.problem)
        return (
            Cell(str(row + 1), "fail" if failed else "muted"),
            Cell(obj.Number),
            Cell(": ".join(filter(None, (kinds.get(obj.Action), obj.Machine or obj.Note)))),
            Cell(obj.LocatingFace),
            Cell(obj.CutFace),
            tolerance,
            working,
            Cell("✗", "fail") if failed else Cell(", ".join(marks), "muted"),
        )

    def _show_detail(self) -> None:
        rows = self.table.selected_rows()
        widgets.enable(rows, tr("Select a row first."), *self._for_rows)
        solved = self._solved[rows[0]] if len(rows) == 1 and rows[0] < len(self._solved) else None
        text = solved.problem if solved else ""
        if solved and solved.removal and not text:
            removal, length = solved.removal, self.panel.units.length
            text = tr(
                "Removes {basic} ±{stack}, at least {least}. Chain: rows {rows}.",
                basic=length(removal.basic),
                stack=length(removal.plus_minus),
                least=length(removal.least),
                rows=", ".join(str(row + 1) for row in sorted(removal.chain.rows)),
            )
        widgets.show_text(self.detail, text, "fail" if solved and solved.problem else "")

    def _selected(self, rows: list[int]) -> None:
        self._show_detail()
        self.panel.focus_on(("row", rows[0]) if rows else None)

    def _stored(self, name: str, row: int) -> str | None:
        obj = self._operations[row]
        if name in _UNUSED.get(obj.Action, ()):
            return None
        return typed.shown(getattr(obj, name)) if name in _LENGTHS else str(getattr(obj, name))

    def _store(self, name: str, rows: list[int], text: str) -> None:
        if name.endswith("Face"):
            text = face_letter(self.obj, text)
        elif name in _LENGTHS:
            plain_length(text)
            text = typed.stored(text)
        self._set(rows, **{name: text})

    def _set(self, rows: list[int], **values: object) -> None:
        with transaction(self.obj.Document, tr("Edit operation")):
            for row in rows:
                edit(self._operations[row], **values)

    def _propose(self) -> None:
        editing.propose_sequence(self.obj)
        for last in operations_of(self.obj)[-1:]:
            self.number.setText(last.Number)
            self.machine.choose(last.Machine)

    def _lock(self) -> None:
        rows = self.table.selected_rows()
        self._set(rows, Locked=not all(self._operations[row].Locked for row in rows))

    def _move(self, step: int) -> None:
        rows = editing.move_rows(self.obj, self.table.selected_rows(), step)
        self.panel.refresh()
        self.table.select_rows(rows)
        self._selected(rows)

    def _remove(self) -> None:
        editing.remove_rows(self.obj, self.table.selected_rows())
        self.panel.refresh()

    def _edit(self) -> None:
        obj = self._operations[self.table.selected_rows()[0]]
        self.panel.visit(OperationForm(self.obj.Document, obj))

    def _add(self) -> None:
        first = Cut(machine=self.machine.value, operation=self.number.text().strip())
        self.panel.visit(
            OperationForm(self.obj.Document, None, (self.obj, self._next_row(), first))
        )

    def _copy(self) -> None:
        cuts = [cuts_of(self.obj)[row] for row in self.table.selected_rows()]
        QtWidgets.QApplication.clipboard().setText(sequence_to_text(cuts, self.panel.units.name))

    def _paste(self) -> None:
        text = QtWidgets.QApplication.clipboard().text()
        if not text.strip():
            raise InputError(tr("Copy some rows first, here or in a spreadsheet."))
        letters = list(layout_of(self.obj).surfaces)
        self._insert(list(sequence_from_text(text, letters, self.panel.units.name)))

    def _import(self) -> None:
        suffixes = (".csv", ".xlsx", ".txt", ".tsv")
        for path in dialogs.ask_to_open(self.obj.Document, tr("Sequences"), suffixes):
            notes = editing.import_sequence(self.obj, path)
            self.panel.tell(" ".join([tr("Read {file}.", file=path.name), *notes]))

    def _export(self) -> None:
        write = partial(editing.export_sequence, self.obj)
        dialogs.ask_to_save(self.obj, dialogs.table_writers(write))
