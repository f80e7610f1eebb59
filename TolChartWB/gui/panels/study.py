"""What the panel of every study has: its verdict, its notes, and the ways to its outputs."""

from collections.abc import Callable, Hashable, Iterator
from typing import Any

from TolChartWB.base.errors import Cancelled, TolChartError
from TolChartWB.base.progress import Closed
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import verdict_name
from TolChartWB.document.assembly.editing import accept_deletions, has_deletions
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import out_of_date, report_of, study_objects, try_again
from TolChartWB.document.parts.editing import edit
from TolChartWB.document.release.objects import ReleaseCheck
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.gui.core.commands import open_panels
from TolChartWB.gui.output import actions
from TolChartWB.gui.output.report_view import ReportView
from TolChartWB.gui.panels.base import Panel
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.qt import Qt, QtWidgets, Widget
from TolChartWB.gui.scene.showing import show_drawn, show_only
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets.room import Brief, Tabs
from TolChartWB.reports.model import Report

_MOST_REASONS = 2


def _unused(report: Report) -> Iterator[str]:
    for table in report.tables("unused"):
        unused: list[Any] = [row.subject for row in table.rows]
        lines = (f"{each.part}: {each.text}. {each.reason}" for each in unused)
        yield "\n".join((f"{table.title}:", *lines))


class Page:
    """One tab of a study's panel. Only the tab on show is refreshed, and takes the clicks."""

    widget: Widget

    def __init__(self, panel: "StudyPanel", title: str) -> None:
        self.panel, self.obj, self.title = panel, panel.obj, title

    def action(self, function: Callable[..., object], *arguments: Any) -> Callable[[], object]:
        """Return a callback that shows what refuses it at the foot of the panel."""
        return lambda: self.panel.attempt(function, *arguments)

    def refresh(self, report: Report | None) -> None:
        """Show the document. There is no report while the result is out of date."""

    def picked(self, face: Selected) -> None:
        """Take a click on the model."""

    def left(self) -> None:
        """Forget what was half done."""


class SettingsPage(Page):
    def __init__(
        self, panel: "StudyPanel", settings: PropertyFields, hint: str = "", title: str = ""
    ) -> None:
        super().__init__(panel, title or tr("Settings"))
        self.settings, self.hint = settings, widgets.label(hint, "hint")
        self.widget = widgets.column(settings.rows, self.hint)
        self.widget.layout().addStretch()

    def refresh(self, report: Report | None) -> None:
        self.settings.refresh()


class StudyPanel(Panel):
    results_closed = False

    def __init__(self, document: Document, obj: DocumentObject, title: str, picture: str) -> None:
        super().__init__(document, obj, title, picture)
        self.verdict, self.summary = Brief("verdict"), widgets.label(name="summary")
        self.tabs = Tabs(objectName="tabs")
        self.notes = QtWidgets.QPlainTextEdit(objectName="notes", readOnly=True)
        self.notes.setPlaceholderText(tr("There is nothing to note. Results has the full tables."))
        self.report_view: ReportView | None = None
        self.pages: list[Page] = []
        self.tall = self.tabs
        self.verdict.setMinimumHeight(2 * self.verdict.fontMetrics().height())
        self.verdict.setAlignment(Qt.AlignTop)
        self._overlay = obj.ViewObject.Proxy.overlay
        outputs = widgets.row(
            widgets.button(tr("Results"), "results", self.show_results, "tolerances"),
            widgets.button(tr("Sheets"), "sheets", lambda: self._run(actions.make_sheets), "sheet"),
            widgets.button(tr("Export…"), "export", lambda: self._run(actions.export), "export"),
        )
        self.again = widgets.button(tr("Run again"), "again", lambda: try_again(obj.FullName))
        self.go_on = widgets.button(
            tr("Go on without them"), "go on", lambda: self.attempt(accept_deletions, obj)
        )
        self.add(self.verdict, self.again, self.go_on, self.summary, self.tabs, outputs)
        self.again.hide()
        self.go_on.hide()

    def add_pages(self, *pages: Page) -> None:
        self.pages += pages
        for page in pages:
            self.tabs.addTab(page.widget, page.title)
        self.tabs.addTab(self.notes, tr("Notes"))
        self.tabs.currentChanged.connect(lambda _: self._page_changed())

    def _shown_pages(self) -> list[Page]:
        return [page for page in self.pages if page.widget.isVisibleTo(self.tabs)]

    def _page_changed(self) -> None:
        if self in open_panels:
            for page in self.pages:
                page.left()
            self.focus_on(None)
            self.attempt(self.refresh)

    def picked(self, face: Selected) -> None:
        for page in self._shown_pages():
            page.picked(face)

    def _run(self, action: Any) -> None:
        self.attempt(action, self.obj)

    def visit(self, other: Panel) -> None:
        self.place = self.tabs.currentIndex()
        super().visit(other)

    def start(self) -> None:
        if self.place is not None:
            self.tabs.setCurrentIndex(self.place)
        # Two overlays at once would hide each other.
        show_drawn(self.document, shown=False)
        show_only((*study_objects(self.document), *ReleaseCheck.find(self.document)), self.obj.Name)
        self.refresh()

    def set(self, **values: object) -> None:
        """Change the study's properties."""
        self.attempt(edit, self.obj, **values)

    def focus_on(self, focus: Hashable) -> None:
        self._overlay.focus_on(focus)

    def refresh(self) -> None:
        cancelled = False
        try:
            report, valid = report_of(self.obj), True
        except Closed:
            raise
        except TolChartError as error:
            report, valid = out_of_date(self.obj, error), False
            cancelled = isinstance(error, Cancelled)
        self.again.setVisible(cancelled)
        self.go_on.setVisible(bool(self.obj.Proxy.doubts(self.obj)) and has_deletions(self.obj))
        shown, rest = list(report.reasons[:_MOST_REASONS]), report.reasons[_MOST_REASONS:]
        if rest:
            shown.append(tr("Notes has {count} more.", count=len(rest)))
        sentences = [f"{verdict_name(report.verdict)}.", *shown] if valid else shown
        widgets.show_text(self.verdict, " ".join(sentences), report.verdict)
        widgets.show_text(self.summary, "\n".join(self.headlines(report)))
        self.notes.setPlainText("\n\n".join((*report.reasons, *report.notes, *_unused(report))))
        if self.report_view:
            self.report_view.show_report(report)
        self.show_study(report if valid else None)

    def headlines(self, report: Report) -> list[str]:
        """Return the lines to show under the verdict."""
        return []

    def show_study(self, report: Report | None) -> None:
        """Fill the tabs. There is no report while the result is out of date."""
        for page in self._shown_pages():
            page.refresh(report)

    def light(self, subjects: list[Any]) -> None:
        """Show on the model what some rows of a table are about."""

    def offer_results(self) -> None:
        """Show the results unasked, unless the user closed them last time."""
        if not StudyPanel.results_closed:
            self.show_results()

    def show_results(self) -> None:
        if self.report_view is None:
            self.report_view = ReportView(lambda subjects: self.attempt(self.light, subjects))
        self.report_view.show()
        self.refresh()

    def released(self) -> None:
        self.focus_on(None)
        if self.report_view:
            StudyPanel.results_closed = self.report_view.isHidden()
            self.report_view.remove()
