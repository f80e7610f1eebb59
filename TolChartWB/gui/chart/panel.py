"""The panel of a tolerance chart."""

from typing import Any

from TolChartWB.base.translation import tr
from TolChartWB.charting.chart.result import (
    BalanceDimension,
    Change,
    CutResult,
    LocatingFix,
    Resultant,
)
from TolChartWB.document.chart.members import operations_of
from TolChartWB.document.chart.objects import Chart, chart_of
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.gui.chart.balance import BalancePage
from TolChartWB.gui.chart.faces import BlueprintPage, FacesPage
from TolChartWB.gui.chart.sequence import SequencePage
from TolChartWB.gui.panels.study import StudyPanel


class ChartPanel(StudyPanel):
    WIDTH = 430

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, chart_of(obj), tr("Tolerance chart"), "tolerance-chart")
        self.add_pages(FacesPage(self), BlueprintPage(self), SequencePage(self), BalancePage(self))
        if Chart.matches(obj) and operations_of(obj):
            self.tabs.setCurrentIndex(2)

    def start(self) -> None:
        super().start()
        self.offer_results()

    def light(self, subjects: list[Any]) -> None:
        subject = subjects[0] if subjects else None
        if isinstance(subject, CutResult):
            self.focus_on(("removal" if subject.removal else "row", subject.row))
        elif isinstance(subject, Change):
            self.focus_on(("row", subject.row))
        elif isinstance(subject, LocatingFix):
            self.focus_on(("resultant", subject.resultant))
        elif isinstance(subject, Resultant):
            self.focus_on(("resultant", result_of(self.obj).resultants.index(subject)))
        elif isinstance(subject, BalanceDimension):
            self.focus_on(("chain", subject))
        else:
            self.focus_on(None)
