"""A plan's page for its working dimensions, and the range that each may be allocated."""

from functools import partial

from TolChartWB.base.translation import tr
from TolChartWB.document.chart.members import plain_length
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.parts.editing import edit
from TolChartWB.document.plan.members import PlanDimensionObject, dimension_name
from TolChartWB.document.run.objects import kind_of
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.panels.study import Page, StudyPanel
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.reports.cells import EMPTY
from TolChartWB.reports.model import Cell, Report, Row
from TolChartWB.reports.plan.cells import value_text
from TolChartWB.tolerancing.notation.parsing import parse_angle


class DimensionsPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Dimensions"))
        self.table = widgets.TableView(
            "dimensions",
            self._selected,
            0,
            tr("Add the elements first: each brings its dimensions."),
        )
        self._aims = {
            "model": tr("As modelled"),
            "solved": tr("Aimed at the requirements"),
            "exact": tr("Exact"),
        }
        self.settings = settings = PropertyFields(panel, tr("Select a dimension first."))
        settings.obj = None
        with settings.one_row(tr("Name, operation")):
            settings.entry("DimensionName", "", str.strip, hint=tr("after its element"))
            settings.integer("Operation", "")
        with settings.one_row(tr("Value, weight")):
            settings.choice("Aim", "", self._aims.items())
            settings.number("Weight", "")
        width = partial(settings.entry, parse=self._parse_width, show=self._show_width)
        with settings.one_row(tr("± from, to")):
            width("Tightest", "")
            width("Loosest", "")
        width("Replanned", tr("Once measured, up to ±"), hint=tr("no looser"))
        with settings.one_row(tr("Plus a fit, ± from, to")):
            width("ExtraTightest", "", hint=tr("none"))
            width("ExtraLoosest", "", hint=tr("none"))
        self.same = widgets.DropDown("SameAs", chosen=partial(panel.attempt, self._same_as))
        settings.rows.addRow(tr("Tolerance equals that of"), self.same)
        self.widget = widgets.column(self.table, settings.rows)

    def _parse_width(self, text: str) -> float:
        if kind_of(self.settings.obj) == "angle":
            return 2 * abs(parse_angle(text.strip("± ") or "0"))
        return 2 * (plain_length(typed.stored(text)) or 0.0)

    def _show_width(self, width: float) -> str:
        kind = kind_of(self.settings.obj)
        return value_text(width / 2, kind, self.panel.units) if width else ""

    def _same_as(self, name: str) -> None:
        other = self.obj.Document.getObject(name) if name else None
        edit(self.settings.obj, SameAs=other)

    def refresh(self, report: Report | None) -> None:
        result, units, rows = result_of(self.obj) if report else None, self.panel.units, []
        self._dimensions = PlanDimensionObject.within(self.obj)
        for obj in self._dimensions:
            kind = kind_of(obj)
            name = dimension_name(obj) if obj.Element else obj.Label
            figures = [EMPTY, Cell(tr("exact"), "muted") if obj.Aim == "exact" else EMPTY]
            if result and name in result.values:
                values = result.values[name], result.widths[name] / 2
                figures = [Cell(value_text(value, kind, units)) for value in values]
            aimed = Cell(tr("aimed") * (obj.Aim == "solved"), "muted")
            rows.append(Row((Cell(name), Cell(str(obj.Operation)), aimed, *figures), obj))
        self.table.show_rows((tr("Name"), tr("Op"), "", tr("Value"), "±"), rows, numeric=(1, 3, 4))
        if rows and not self.table.subjects():
            self.table.select_rows([0])
        self._selected(self.table.subjects())

    def _selected(self, chosen: list[DocumentObject]) -> None:
        obj = self.settings.obj = next(iter(chosen), None)
        self.settings.refresh()
        alike = (d for d in self._dimensions if obj and d != obj and kind_of(d) == kind_of(obj))
        same = obj.SameAs.Name if obj and obj.SameAs else ""
        self.same.offer([("", tr("None")), *((each.Name, each.Label) for each in alike)], same)
        widgets.enable(obj is not None, tr("Select a dimension first."), self.same)
        self.panel.focus_on((obj.Element.ElementName,) if obj and obj.Element else None)
