"""The page of findings and the rows on judging, for an inspection and for a form check."""

from abc import ABC, abstractmethod
from typing import Any

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import verdict_name
from TolChartWB.gui.inspection.overlay import FindingFocus
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.panels.study import Page, StudyPanel
from TolChartWB.gui.qt import Qt, QtWidgets, Widget
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.metrology.result import Finding
from TolChartWB.reports.cells import EMPTY, length_cell
from TolChartWB.reports.inspection.tables import finding_heading
from TolChartWB.reports.model import Cell, Report, Row

_SCALES = (0.0, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0)


def judging_rows(settings: PropertyFields) -> None:
    zones = (("minimum_zone", tr("Minimum zone")), ("least_squares", tr("Least squares")))
    settings.choice("Method", tr("Zones"), zones)
    datum_row(settings)
    settings.length("Uncertainty", tr("Measuring uncertainty"))
    settings.number("OutlierSigma", tr("Drop outliers past σ ×"), tr("off"))


def datum_row(settings: PropertyFields) -> None:
    datums = (
        ("minimax", tr("Minimax (ISO 5459)")),
        ("constrained", tr("Constrained L2 (ASME Y14.5.1)")),
        ("least_squares", tr("Plain least squares")),
    )
    settings.choice("DatumMethod", tr("Datums"), datums)


class FindingsPage(Page, ABC):
    def __init__(self, panel: StudyPanel, heading: Widget, empty: str) -> None:
        super().__init__(panel, tr("Findings"))
        self.piece = 0
        self.shown: tuple[Finding, ...] = ()
        self.table = widgets.TableView("findings", self._selected, 0, empty)
        self.detail = widgets.label(name="finding")
        self.scale = QtWidgets.QSlider(Qt.Horizontal, objectName="exaggeration", pageStep=1)
        self.scale.setRange(0, len(_SCALES) - 1)
        self.scale.setValue(_SCALES.index(1.0))
        self.scale.valueChanged.connect(lambda _: self._selected(self.table.subjects()))
        self.everything = widgets.button(tr("Show all"), "show all", self.table.clearSelection)
        scale = widgets.form((tr("Exaggerate"), widgets.row(self.scale, self.everything)))
        self.widget = widgets.column(heading, self.table, self.detail, scale)

    @abstractmethod
    def findings(self, report: Report | None) -> tuple[Finding, ...]:
        """Return the findings to list, and bring the heading up to date."""

    def refresh(self, report: Report | None) -> None:
        self.shown = self.findings(report)
        rows = tuple(Row(self._cells(each), index) for index, each in enumerate(self.shown))
        titles = (tr("Characteristic"), tr("Value"), tr("Limit"), tr("Used"), "")
        self.table.show_rows(titles, rows, numeric=(1, 2, 3))
        self._selected(self.table.subjects())

    def _cells(self, finding: Finding) -> tuple[Cell, ...]:
        units, tone = self.panel.units, "muted" if finding.informative else finding.verdict
        limits = (units.length(each) for each in (finding.upper, finding.lower) if each is not None)
        judged = finding.upper is not None or finding.value is None
        return (
            Cell(finding_heading(finding)),
            EMPTY if finding.value is None else length_cell(finding.value, units),
            Cell("\n".join(limits), "assumed" if finding.assumed else ""),
            EMPTY if finding.used is None else Cell(f"{finding.used:.0%}"),
            Cell(verdict_name(finding.verdict) * judged, tone),
        )

    def _selected(self, rows: list[Any]) -> None:
        widgets.enable(rows, tr("All are on show. Select a row to see one."), self.everything)
        text = tr("Select a row to see its zone.") if self.shown else ""
        widgets.show_text(self.detail, self._describe(self.shown[rows[0]]) if rows else text)
        self.show_on_model(self.piece, rows[0] if rows else None)

    def show_on_model(self, piece: int, finding: int | None) -> None:
        self.panel.focus_on(FindingFocus(piece, finding, _SCALES[self.scale.value()]))

    def _describe(self, finding: Finding) -> str:
        length = self.panel.units.length
        sentences = [finding.reason, tr("Points: {count}.", count=typed.count_text(finding.count))]
        for value, text in (
            (finding.least_squares, tr("By least squares: {value}.")),
            (finding.with_outliers, tr("With the outliers: {value}.")),
            (finding.bonus or None, tr("The limit has a bonus of {value}.")),
        ):
            sentences += [] if value is None else [text.format(value=length(value))]
        if finding.informative:
            sentences.append(tr("From the inspection datums; it sways no verdict."))
        return " ".join(filter(None, sentences))
