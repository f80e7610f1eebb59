"""The panel of a form check: one cloud, with no model."""

from pivy import coin

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.inspection.editing import remove_measured
from TolChartWB.document.inspection.objects import clouds_of
from TolChartWB.gui.form.points import FormPointsForm, shape_options
from TolChartWB.gui.inspection.findings import FindingsPage, judging_rows
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.panels.study import SettingsPage, StudyPanel
from TolChartWB.gui.panels.summaries import fact_lines
from TolChartWB.gui.scene.projection import view_of
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.metrology.result import Finding
from TolChartWB.reports.model import Report


class FormCheckPanel(StudyPanel):
    WIDTH = 400

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, obj, tr("Form check"), "points")
        settings = PropertyFields(self)
        judging_rows(settings)
        settings.rows.addRow(
            widgets.button(
                tr("Load other points…"),
                "other points",
                lambda: self.visit(FormPointsForm(document, obj)),
                "points",
            )
        )
        self.add_pages(FormPage(self), SettingsPage(self, settings))

    def headlines(self, report: Report) -> list[str]:
        return fact_lines(
            report, tr("Minimum zone"), tr("Least-squares range"), tr("Least-squares diameter")
        )

    def start(self) -> None:
        super().start()
        self.offer_results()
        self._overlay.refresh()
        # The points alone: they have no place on the document's other models.
        if view := view_of(self.document.Name):
            region = coin.SbViewportRegion(*view.getSize())
            view.getCameraNode().viewAll(self._overlay.picture.scene.top, region)


class FormPage(FindingsPage):
    def __init__(self, panel: StudyPanel) -> None:
        self.settings = settings = PropertyFields(panel)
        settings.choice("Form", tr("The points are of"), shape_options())
        settings.notation("Limit", tr("Tolerance"), tr("none"))
        sides = (("unknown", tr("Not stated")), ("bore", tr("A bore")), ("boss", tr("A boss")))
        settings.choice("Side", tr("It is"), sides)
        self.datum = widgets.button("", "datum", lambda: panel.attempt(self._toggle_datum))
        settings.rows.addRow(tr("Datum plane"), self.datum)
        settings.number("Angle", tr("Angle to it, °"))
        super().__init__(
            panel, settings.rows, tr("Choose another shape, or load other points under Settings.")
        )

    def _datums(self) -> list[DocumentObject]:
        return [cloud for cloud in clouds_of(self.obj) if cloud.IsDatum]

    def _toggle_datum(self) -> None:
        if self._datums():
            remove_measured(self._datums()[0])
        else:
            self.panel.visit(FormPointsForm(self.obj.Document, self.obj, datum=True))

    def findings(self, report: Report | None) -> tuple[Finding, ...]:
        settings, is_plane = self.settings, self.obj.Form == "plane"
        settings.refresh()
        self.datum.setText(tr("Remove") if self._datums() else tr("Load its points…"))
        widgets.show_rows(settings.rows, is_plane, self.datum)
        widgets.show_rows(
            settings.rows, is_plane and bool(self._datums()), settings.widgets["Angle"]
        )
        is_round = self.obj.Form in ("circle", "cylinder")
        widgets.show_rows(settings.rows, is_round, settings.widgets["Side"])
        return tuple(result_of(self.obj).findings) if report else ()
