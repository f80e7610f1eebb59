"""The board of the release check."""

import textwrap
from typing import Any

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import study_objects, try_again
from TolChartWB.document.core.saved import is_as_saved
from TolChartWB.document.parts.editing import edit
from TolChartWB.document.release.objects import board_of
from TolChartWB.gui.assembly.current import assembly_check
from TolChartWB.gui.core.views import panel_for
from TolChartWB.gui.output import actions
from TolChartWB.gui.panels.base import Panel
from TolChartWB.gui.parts.panel import TolerancePanel
from TolChartWB.gui.qt import QtWidgets
from TolChartWB.gui.scene.showing import show_drawn, show_only
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.reports.model import Cell, Row
from TolChartWB.reports.release.board import Entry, Release
from TolChartWB.reports.release.report import (
    headline,
    open_cell,
    open_places,
    open_text,
    release_reasons,
    state_cell,
)

_LONGEST = 130


def _brief(entry: Entry) -> str:
    """The study's own panel has the rest, but only the board tells why one is out of date."""
    text = headline(entry)
    return text if entry.result is None else textwrap.shorten(text, _LONGEST, placeholder="…")


class ReleasePanel(Panel):
    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, obj, tr("Release check"), "release")
        self._overlay, self._chosen = obj.ViewObject.Proxy.overlay, ""
        self.verdict = widgets.label(name="verdict")
        self.again = widgets.button(tr("Run again"), "again", lambda: try_again(obj.FullName))
        self.tall = self.tabs = QtWidgets.QTabWidget(objectName="tabs")
        self.tabs.addTab(self._board_page(), tr("Studies"))
        self.tabs.addTab(self._open_page(), tr("Still open"))
        self.revision = widgets.TextBox(
            "revision", tr("For the report"), lambda text: self.attempt(edit, obj, Revision=text)
        )
        self.unsaved = widgets.label(name="unsaved")
        self.outputs = (
            widgets.button(tr("Sheets"), "sheets", self._action(actions.make_sheets), "sheet"),
            widgets.button(tr("Report…"), "export", self._action(actions.export), "export"),
        )
        self.add(self.verdict, self.again, self.tabs, widgets.form((tr("Revision"), self.revision)))
        self.add(widgets.row(*self.outputs), self.unsaved)

    def _board_page(self) -> QtWidgets.QWidget:
        empty = tr("There is no study yet. Check the assembly, or add a study from the toolbar.")
        self.board = widgets.TableView("board", self._chose, stretch=1, empty=empty, titled=True)
        self.board.doubleClicked.connect(lambda _: self._open_study())
        self.first = widgets.button(
            tr("Check assembly"), "first", lambda: self.attempt(self._begin), "assembly-check"
        )
        self.open_button = widgets.button(tr("Open the study"), "open", self._open_study)
        self.all_button = widgets.button(tr("Show all"), "all", self._show_all)
        return widgets.column(
            self.board, self.first, widgets.row(self.open_button, self.all_button)
        )

    def _open_page(self) -> QtWidgets.QWidget:
        empty = tr("Nothing is assumed or untoleranced.")
        self.points = widgets.TableView("points", stretch=1, empty=empty, titled=True)
        table = widgets.button(tr("Tolerance table"), "table", self._open_table, "tolerances")
        return widgets.column(self.points, table)

    def _action(self, action: Any) -> Any:
        return lambda: self.attempt(action, self.obj)

    def start(self) -> None:
        if self.place is not None:
            self.tabs.setCurrentIndex(self.place)
        show_drawn(self.document, shown=False)
        self._show_overlay()
        self.refresh()

    def refresh(self) -> None:
        release = board_of(self.document)
        word = tr("Ready for release.") if release.passed else tr("Not ready.")
        word = " ".join((word, *release_reasons(release)))
        word = textwrap.shorten(word, 2 * _LONGEST, placeholder="…")
        widgets.show_text(self.verdict, word if release.entries else "", release.verdict)
        self.again.setVisible(any(entry.stopped for entry in release.entries))
        self._fill(release)
        self.first.setVisible(not release.entries)
        self.revision.setText(self.obj.Revision)
        widgets.enable(release.entries, tr("Add a study first."), *self.outputs)
        if is_as_saved(self.document):
            self.unsaved.setText(tr("Saved. The report will give the file's checksum."))
        else:
            self.unsaved.setText(tr("Save first, for the report to give a checksum."))

    def _fill(self, release: Release) -> None:
        rows = (Row((state_cell(e), Cell(f"{e.name}\n{_brief(e)}")), e) for e in release.board)
        self.board.show_rows((tr("State"), tr("Study")), rows)
        self.board.select_where(
            lambda entry: isinstance(entry, Entry) and entry.key == self._chosen
        )
        if self._chosen and not self.board.subjects():
            self._chose([])
        self._offer_buttons()
        points = []
        for point in release.open_points:
            used = tr("Used by {names}", names=shortlist(point.studies, 3)) if point.studies else ""
            text = "\n".join(filter(None, (open_places(point), open_text(point), used)))
            points.append(Row((open_cell(point), Cell(text))))
        self.points.show_rows((tr("State"), tr("What")), points)
        self.tabs.setTabText(1, tr("Still open ({count})", count=len(points)))

    def _offer_buttons(self) -> None:
        widgets.enable(
            self._chosen, tr("Click a study in the list first."), self.open_button, self.all_button
        )

    def _chose(self, entries: list[Entry]) -> None:
        self._chosen = entries[0].key if entries else ""
        self._offer_buttons()
        self._show_overlay()

    def _show_all(self) -> None:
        self.board.clearSelection()

    def _show_overlay(self) -> None:
        """Show the chosen study on the model, or else all of them in brief."""
        show_only(study_objects(self.document), self._chosen)
        self._overlay.switch(not self._chosen)

    def _begin(self) -> None:
        self._visit(assembly_check())

    def _open_study(self) -> None:
        if self._chosen:
            self.attempt(self._visit, self.document.getObject(self._chosen))

    def _open_table(self) -> None:
        self.place = self.tabs.currentIndex()
        self.attempt(lambda: self.visit(TolerancePanel(self.document)))

    def _visit(self, obj: DocumentObject) -> None:
        self.visit(panel_for(obj, self.document))

    def released(self) -> None:
        if self.is_whole():
            self._overlay.switch(False)
