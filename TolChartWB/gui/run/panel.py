"""The panel of a run: type a measurement, and see the next cut."""

from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.control.study import RunResult, RunStep
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.core.stored import owner_of
from TolChartWB.document.run import objects
from TolChartWB.gui.core.commands import open_panels
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.panels.study import Page, SettingsPage, StudyPanel
from TolChartWB.gui.panels.summaries import percentage_line
from TolChartWB.gui.qt import QtCore
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import dialogs, typed
from TolChartWB.gui.widgets.editable import EditableColumn, EditableTable
from TolChartWB.reports.cells import EMPTY
from TolChartWB.reports.model import Cell, Report, Row
from TolChartWB.reports.plan.cells import band_text, value_text
from TolChartWB.reports.run.tables import next_text
from TolChartWB.tolerancing.notation.parsing import parse_angle


class RunPanel(StudyPanel):
    WIDTH = 490

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, owner_of(obj, objects.Run), tr("Sequential control"), "run")
        self.add_pages(StepsPage(self), YieldPage(self))

    def headlines(self, report: Report) -> list[str]:
        return [next_text(result_of(self.obj), self.units)] if report.blocks else []

    def light(self, subjects: list[Any]) -> None:
        steps = result_of(self.obj).stages[-1].steps
        self.focus_on(next((steps.index(each) for each in subjects if each in steps), None))


class StepsPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Steps"))
        self._typed: dict[str, str] = {}
        measured = EditableColumn(
            lambda name: self._typed.get(name, ""),
            lambda names, text: panel.attempt(self._enter, names[-1], text),
        )
        keys = {
            "Delete": self.action(lambda: self._enter(next(iter(self.table.subjects()), ""), ""))
        }
        self.table = EditableTable(
            "steps",
            {3: measured},
            self._selected,
            0,
            keys,
            tr("Add cuts to the chart, or elements to the plan."),
        )
        # Rows keep their height, so that the next measurement's cell stays under the pointer.
        self.table.setWordWrap(False)
        self.serial = widgets.TextBox(
            "Label", entered=lambda text: panel.attempt(objects.set_serial, self.obj, text)
        )
        hint = tr(
            "Type each measurement on its row, with its ± if that matters: {example}. "
            "One outside its band is marked (!).",
            example="25.14 ±0.002" if panel.units.name == "mm" else "0.9898 ±0.0001",
        )
        buttons = widgets.row(
            widgets.button(tr("Import…"), "import", self.action(self._import)),
            widgets.button(tr("Next piece"), "next piece", self.action(self._next), "run"),
        )
        serial = widgets.form((tr("Serial number"), self.serial))
        self.widget = widgets.column(serial, self.table, widgets.label(hint), buttons)

    def refresh(self, report: Report | None) -> None:
        self.serial.setText(objects.serial_of(self.obj))
        try:
            steps = objects.steps_of(self.obj)
        except InputError:
            steps = {}
        names, self._typed = {step.Name: name for name, step in steps.items()}, {}
        for each in objects.measurements_of(self.obj):
            if each.Step is not None and each.Step.Name in names:
                kind = objects.kind_of(each.Step)
                values = (each.Value, *filter(None, [each.Uncertainty]))
                texts = (value_text(value, kind, self.panel.units) for value in values)
                if each.Uncertainty and kind == "length":
                    texts = (self.panel.units.nominal(value) for value in values)
                self._typed[names[each.Step.Name]] = " ±".join(texts)
        result: RunResult | None = result_of(self.obj) if report else None
        rows = [
            Row((Cell(s.Label), EMPTY, EMPTY, Cell(self._typed.get(n, ""))), n)
            for n, s in steps.items()
        ]
        if result:
            found = enumerate(result.stages[-1].steps)
            rows = [Row(self._cells(step, i == result.next_step), step.name) for i, step in found]
        titles = (tr("Step"), tr("Planned"), tr("Re-aimed"), tr("Measured"))
        self.table.show_rows(titles, rows, numeric=(1, 2, 3))

    def _cells(self, step: RunStep, is_next: bool) -> tuple[Cell, ...]:
        units, aimed = self.panel.units, Cell(tr("lost"), "fail")
        if step.aimed:
            aimed = Cell(band_text(step.aimed, step.kind, units), "critical" if is_next else "")
        measured = self._typed.get(step.name, "")
        number = f"{step.name}: " if step.name.isdigit() else ""
        return (
            Cell("▶ " * is_next + number + step.title, "critical" if is_next else ""),
            Cell(band_text(step.planned, step.kind, units), "muted"),
            aimed,
            Cell(f"{measured} !", "undecided") if step.outside else Cell(measured),
        )

    def _selected(self, names: list[str]) -> None:
        self.panel.focus_on(next(iter(self.table.selected_rows()), None))

    def _enter(self, name: str, text: str) -> None:
        is_angle = objects.kind_of(objects.steps_of(self.obj).get(name)) == "angle"
        pieces = text.replace("+/-", "±").split("±", 1) if text else []
        values = (
            list(map(parse_angle, pieces))
            if is_angle
            else typed.lengths(pieces, last_is_error=True)
        )
        objects.measure(self.obj, name, values[0] if values else None, *values[1:])
        # On to the next row, once the editor has closed.
        if values and (row := self.table.currentIndex().row() + 1) < len(self.table.table.rows):
            QtCore.QTimer.singleShot(0, lambda: self._go_to(row))

    def _go_to(self, row: int) -> None:
        if self.panel in open_panels:
            self.table.go_to(row, 3)

    def _import(self) -> None:
        for path in dialogs.ask_to_open(
            self.obj.Document, tr("Measurements"), (".csv", ".xlsx", ".txt")
        ):
            count = objects.import_measurements(self.obj, path)
            self.panel.tell(
                tr("Measurements read from {file}: {count}.", file=path.name, count=count)
            )

    def _next(self) -> None:
        objects.steps_of(self.obj)
        RunPanel(self.obj.Document, objects.add_run(self.obj.Plan)).show()


class YieldPage(SettingsPage):
    def __init__(self, panel: StudyPanel) -> None:
        settings = PropertyFields(panel)
        settings.switch("Simulate", tr("Simulate the yield with and without control"))
        settings.integer("Pieces", tr("Pieces"))
        settings.number("Scatter", tr("Variation, times the fixed plan's"))
        settings.integer("Seed", tr("Seed"))
        super().__init__(panel, settings, title=tr("Yield"))

    def refresh(self, report: Report | None) -> None:
        super().refresh(report)
        found = result_of(self.obj).yields if report else None
        lines = [tr("Tick the box to see how many pieces control would save.")]
        if found:
            lines = [
                percentage_line(tr("Good, with the fixed plan"), found.fixed, found.fixed_interval),
                percentage_line(
                    tr("Good, with control"), found.controlled, found.controlled_interval
                ),
            ]
        self.hint.setText("\n".join(lines if found or not self.obj.Simulate else ()))
