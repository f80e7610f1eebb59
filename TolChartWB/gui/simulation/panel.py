"""The panel of a machining simulation. It runs when asked, so that setting up stays quick."""

from typing import Any

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import hold, result_of
from TolChartWB.document.core.stored import owner_of
from TolChartWB.document.simulation import editing
from TolChartWB.document.simulation.objects import Simulation, setups_of
from TolChartWB.gui.core import commands
from TolChartWB.gui.inspection.findings import datum_row
from TolChartWB.gui.panels.form import PartForm
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.panels.study import Page, SettingsPage, StudyPanel
from TolChartWB.gui.panels.summaries import fact_lines, spread_cells, spread_titles
from TolChartWB.gui.qt import QtWidgets
from TolChartWB.gui.simulation.setup_errors import ErrorsPage
from TolChartWB.gui.simulation.setups import SetupsPage
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import dialogs
from TolChartWB.machining.result import Outcome
from TolChartWB.reports.inspection.tables import finding_heading
from TolChartWB.reports.model import Report, Row


class NewSimulationForm(PartForm):
    def __init__(self, document: Document, obj: DocumentObject = None) -> None:
        super().__init__(document, tr("Simulate machining"), "simulation")
        self.hint.setText(tr("Click the part. Its GD&T and dimensions are what will be judged."))

    def apply(self) -> None:
        simulation = editing.add_simulation(self.part_face())
        editing.add_setup(simulation)
        self.then_open(simulation)


class SimulationPanel(StudyPanel):
    WIDTH = 440

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(
            document, owner_of(obj, Simulation), tr("Machining simulation"), "simulation"
        )
        self.setups = SetupsPage(self, obj)
        settings = PropertyFields(self)
        settings.length("Stock", tr("Raw surfaces, ±"))
        settings.integer("Parts", tr("Parts"))
        settings.integer("Seed", tr("Seed"))
        settings.integer("Points", tr("Points on a face"))
        settings.percent("Allowed", tr("May be out, %"))
        datum_row(settings)
        pages = ErrorsPage(self, self.setups), OutcomesPage(self), SettingsPage(self, settings)
        self.add_pages(self.setups, *pages)
        self.again.setText(tr("Run the simulation"))
        self.again.clicked.connect(lambda *_: self.tabs.setCurrentIndex(2))
        self._name = self.obj.FullName

    def start(self) -> None:
        ready = all(len(setup.Group) > 5 for setup in setups_of(self.obj))
        if ready and self.place is None:
            self.refresh()
        hold(self._name, held=True)
        super().start()

    def released(self) -> None:
        hold(self._name, held=False)
        super().released()

    def headlines(self, report: Report) -> list[str]:
        if not report.blocks or not (result := result_of(self.obj)).outcomes:
            return []
        lines = fact_lines(report, tr("Yield"))
        if any(outcome.doubtful >= 0.01 for outcome in result.outcomes):
            lines.append(tr("Undecided parts do not count as good: see the notes."))
        return lines


class OutcomesPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Outcomes"))
        self.table = widgets.TableView(
            "outcomes",
            self._selected,
            0,
            tr("Give the part its GD&T and the setups their cuts, then run it."),
        )
        self._outcomes: tuple[Outcome, ...] = ()
        self.detail = widgets.label(name="outcome")
        self.number = QtWidgets.QSpinBox(objectName="part number", minimum=1)
        buttons = widgets.row(
            self.number,
            widgets.button(tr("Inspect it"), "inspect", self.action(self._inspect), "inspection"),
            widgets.button(
                tr("Save its points…"), "save points", self.action(self._save), "points"
            ),
        )
        self.widget = widgets.column(self.table, self.detail, widgets.form((tr("Part"), buttons)))

    def refresh(self, report: Report | None) -> None:
        self.number.setMaximum(max(self.obj.Parts, 1))
        before = self._outcomes
        self._outcomes = result_of(self.obj).outcomes if report else ()
        rows = []
        for index, each in enumerate(self._outcomes):
            rows.append(
                Row(spread_cells(finding_heading(each.finding), each, self.panel.units), index)
            )
        self.table.show_rows(spread_titles(tr("Characteristic")), rows, numeric=(1, 2, 3))
        # A new run has another worst part. Otherwise the number that the user typed stays.
        (self._describe if self._outcomes is before else self._selected)(self.table.subjects())

    def _selected(self, rows: list[Any]) -> None:
        self._describe(rows)
        for row in rows[:1]:
            self.number.setValue(self._outcomes[row].worst + 1)

    def _describe(self, rows: list[Any]) -> None:
        lines = [tr("Select a row to see what causes it, and its worst part.")] * bool(
            self._outcomes
        )
        for outcome in (self._outcomes[row] for row in rows[:1]):
            causes = (f"{each.source}: {each.fraction:.0%}" for each in outcome.contributions[:3])
            lines = list(filter(None, (outcome.reason, *causes, outcome.fix)))
        widgets.show_text(self.detail, "\n".join(lines))

    def _inspect(self) -> None:
        commands.edit(editing.inspect_simulated(self.obj, self.number.value()))

    def _save(self) -> None:
        def write(path: Any) -> None:
            editing.save_simulated(self.obj, self.number.value(), path)

        titles = {
            ".xyz": tr("Points"),
            ".ply": tr("Points"),
            ".json": tr("Inspection, a cloud a face"),
        }
        dialogs.ask_to_save(self.obj, {suffix: (title, write) for suffix, title in titles.items()})
