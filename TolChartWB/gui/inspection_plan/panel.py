"""The panel of a part's inspection plan, and its balloons on the model."""

from typing import Any

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.inspection_plan.objects import (
    add_inspection_plan,
    export_probe_points,
    load_probe_results,
)
from TolChartWB.formats.tables.first_article import write_first_article
from TolChartWB.gui.core.views import panel_for
from TolChartWB.gui.inspection.point_source import probe_radius
from TolChartWB.gui.panels.form import PartForm
from TolChartWB.gui.panels.study import Page, StudyPanel
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import dialogs
from TolChartWB.reports.inspection_plan.report import datum_list
from TolChartWB.reports.model import Cell, Report, Row


class NewInspectionPlanForm(PartForm):
    def __init__(self, document: Document, obj: DocumentObject = None) -> None:
        super().__init__(document, tr("Inspection plan"), "inspection-plan")
        self.hint.setText(
            tr("Click the part. An assembly check gives the plan its datums and order.")
        )

    def apply(self) -> None:
        plan = add_inspection_plan(self.part_face())
        self.then_open(plan)


class InspectionPlanPanel(StudyPanel):
    WIDTH = 440

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, obj, tr("Inspection plan"), "inspection-plan")
        self.add_pages(ItemsPage(self))

    def headlines(self, report: Report) -> list[str]:
        datums = datum_list(result_of(self.obj)) if report.blocks else ""
        return [tr("Inspect from {datums}", datums=datums)] if datums else []

    def light(self, subjects: list[Any]) -> None:
        self.focus_on(next((each for each in subjects if isinstance(each, int)), None))


class ItemsPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Characteristics"))
        empty = tr("Give the part some tolerances in the Tolerance table.")
        self.table = widgets.TableView("items", self._selected, 1, empty)
        self.detail = widgets.label(name="why")
        self.radius = widgets.TextBox("probe", tr("none"), lambda _: None)
        self.radius.setToolTip(tr("Give it where the points are the centres of a probe's ball"))
        out = widgets.row(
            widgets.button(
                tr("Probe points…"), "probe points", self.action(self._points), "points"
            ),
            widgets.button(tr("First-article report…"), "first article", self.action(self._report)),
        )
        back = widgets.button(
            tr("Load measured…"), "load measured", self.action(self._load), "inspection"
        )
        rows = widgets.form((tr("Probe radius"), widgets.row(self.radius, back)))
        self.widget = widgets.column(self.table, self.detail, out, rows)

    def refresh(self, report: Report | None) -> None:
        self._items = result_of(self.obj).items if report else ()
        label = result_of(self.obj).study.part.label if report else str
        rows = (
            Row(
                (
                    Cell(str(each.number), "critical" if each.critical else ""),
                    Cell(f"{label(each.feature)}: {each.requirement}{' *' * each.assumed}"),
                    Cell(
                        "" if each.value is None else self.panel.units.length(each.value),
                        each.verdict or "",
                    ),
                ),
                index,
            )
            for index, each in enumerate(self._items)
        )
        self.table.show_rows(("", tr("Characteristic"), tr("Measured")), rows, numeric=(0, 2))

    def _selected(self, rows: list[int]) -> None:
        widgets.show_text(self.detail, self._items[rows[0]].reason if rows else "")
        self.panel.light(rows)

    def _save(self, write: Any) -> None:
        dialogs.ask_to_save(self.obj, dialogs.table_writers(write))

    def _report(self) -> None:
        result = result_of(self.obj)
        self._save(lambda path: write_first_article(result, path))

    def _points(self) -> None:
        self._save(lambda path: export_probe_points(self.obj, path))

    def _load(self) -> None:
        radius = probe_radius(self.radius.text()) or 0.0
        for path in dialogs.ask_to_open(
            self.obj.Document, tr("Measured probe points"), (".csv", ".xlsx")
        ):
            inspection = load_probe_results(self.obj, path, radius)
            self.panel.visit(panel_for(inspection))
