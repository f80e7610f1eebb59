"""What the panels of an assembly check, a stack-up and a variation have in common."""

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.parts.editing import edit
from TolChartWB.gui.panels.study import StudyPanel
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.reports.model import Report


class DesignPanel(StudyPanel):
    """Under a pass that rests on a general class which nobody chose, it offers to confirm that."""

    def __init__(self, document: Document, obj: DocumentObject, title: str, picture: str) -> None:
        super().__init__(document, obj, title, picture)
        tip = tr("The drawings state this class. The assembly check's Settings offer the others")
        self.confirm = widgets.button("", "confirm class", self._confirm, tip=tip)
        self.layout.insertWidget(self.layout.indexOf(self.verdict) + 1, self.confirm)
        self.confirm.hide()

    @property
    def check(self) -> DocumentObject:
        return getattr(self.obj, "Check", self.obj)

    def _confirm(self) -> None:
        self.attempt(edit, self.check, ClassChosen=True)

    def show_study(self, report: Report | None) -> None:
        passes = report is not None and report.verdict == "pass"
        rests = passes and bool(result_of(self.obj).unchosen_class)
        if rests:
            text = tr("Confirm the general class ISO 2768-{name}", name=self.check.GeneralClass)
            self.confirm.setText(text)
        self.confirm.setVisible(rests)
        super().show_study(report)
