"""The panel of an inspection."""

from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import verdict_name
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.core.stored import owner_of
from TolChartWB.document.inspection import editing
from TolChartWB.document.inspection.objects import (
    Inspection,
    PieceObject,
    clouds_of,
    design_of,
    pieces_of,
)
from TolChartWB.document.parts.editing import edit, picked_surface
from TolChartWB.document.parts.objects import feature_label
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.gui.inspection.findings import FindingsPage, judging_rows
from TolChartWB.gui.inspection.overlay import FindingFocus
from TolChartWB.gui.inspection.pairs import PairsForm
from TolChartWB.gui.inspection.point_forms import AddPointsForm, CloudForm
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.panels.study import Page, SettingsPage, StudyPanel
from TolChartWB.gui.parts.panel import tolerances_button
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.gui.widgets.editable import EditableColumn, EditableTable
from TolChartWB.metrology.result import NEAR_EDGE, TOO_FAR, Finding, SampleResult
from TolChartWB.reports.cells import EMPTY
from TolChartWB.reports.model import Cell, Report, Row


class InspectionPanel(StudyPanel):
    WIDTH = 420

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, owner_of(obj, Inspection), tr("Inspection"), "inspection")
        self.findings = PieceFindingsPage(self)
        self.add_pages(self.findings, PiecesPage(self), _setup_page(self))
        if PieceObject.matches(obj) or not pieces_of(self.obj):
            self.tabs.setCurrentIndex(1)

    def picked(self, face: Selected) -> None:
        try:
            design_of(self.obj)
        except InputError:
            editing.set_part(self.obj, face)
        else:
            super().picked(face)

    def light(self, subjects: list[Any]) -> None:
        if subjects and isinstance(subjects[0], tuple) and len(subjects[0]) == 2:
            self.findings.show_on_model(*subjects[0])


class PieceFindingsPage(FindingsPage):
    def __init__(self, panel: StudyPanel) -> None:
        self.pieces = widgets.DropDown("pieces", chosen=lambda _: panel.attempt(panel.refresh))
        empty = tr("Load points under Pieces, and give the part some tolerances.")
        super().__init__(panel, widgets.row(self.pieces, tolerances_button(panel)), empty)

    def findings(self, report: Report | None) -> tuple[Finding, ...]:
        samples: tuple[SampleResult, ...] = result_of(self.obj).samples if report else ()
        titles = [f"{each.sample.name}: {verdict_name(each.verdict)}" for each in samples]
        self.piece = self.pieces.offer_titles(titles)
        widgets.enable(samples, tr("Load points under Pieces."), self.pieces)
        return samples[self.piece].findings if samples else ()

    def picked(self, face: Selected) -> None:
        name = design_of(self.obj).names.get(picked_surface([face])[1])
        rows = [i for i, each in enumerate(self.shown) if each.feature == name]
        if rows:
            self.table.go_to(max(rows, key=lambda row: self.shown[row].used or 0), 0)


class PiecesPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Pieces"))
        name = EditableColumn(
            lambda obj: obj.Label, lambda objs, text: panel.attempt(edit, objs[0], Label=text)
        )
        remove = self.action(self._remove)
        self.table = EditableTable(
            "measured",
            {0: name},
            self._selected,
            0,
            {"Delete": remove},
            tr("Load a scan or a probe log of each piece."),
        )
        self.detail = widgets.label(name="piece detail")
        self._for_rows = [
            widgets.button(tr("Edit…"), "edit points", self.action(self._edit)),
            widgets.button(tr("Delete"), "delete points", remove),
            widgets.button(tr("Align by three pairs…"), "pairs", self.action(self._pairs)),
            widgets.button(tr("Align automatically"), "automatic", self.action(self._automatic)),
        ]
        add = widgets.button(tr("Load points…"), "add points", self.action(self._add), "points")
        buttons = widgets.row(add, *self._for_rows[:2]), widgets.row(*self._for_rows[2:])
        self.widget = widgets.column(self.table, self.detail, *buttons)

    def refresh(self, report: Report | None) -> None:
        measured = [piece for piece in pieces_of(self.obj) if clouds_of(piece)]
        samples = result_of(self.obj).samples if report else ()
        self._results = {piece.Name: each for piece, each in zip(measured, samples, strict=False)}
        rows = []
        for piece in pieces_of(self.obj):
            result = self._results.get(piece.Name)
            verdict = Cell(verdict_name(result.verdict), result.verdict) if result else EMPTY
            rows.append(Row((Cell(piece.Label), EMPTY, verdict), piece))
            for cloud in clouds_of(piece):
                face = feature_label(cloud.Feature) if cloud.OnFeature and cloud.Feature else ""
                cells = (
                    Cell(f"    {cloud.Label}"),
                    Cell(typed.count_text(cloud.Count)),
                    Cell(face, "muted"),
                )
                rows.append(Row(cells, cloud))
        self.table.show_rows((tr("Piece and its files"), tr("Points"), ""), rows, numeric=(1,))
        if rows and not self.table.subjects():
            self.table.select_rows([0])
        self._selected(self.table.subjects())

    def _piece(self) -> DocumentObject:
        return next((owner_of(obj, PieceObject) for obj in self.table.subjects()), None)

    def _selected(self, _: list[Any]) -> None:
        piece = self._piece()
        edit_points, delete, pairs, automatic = self._for_rows
        widgets.enable(piece, tr("Select a piece or a file first."), delete)
        has_points = piece and clouds_of(piece)
        widgets.enable(has_points, tr("Select a piece that has points."), edit_points, pairs)
        needs = tr("Select a piece that was aligned by three pairs. The others are automatic.")
        widgets.enable(piece and piece.Aligned, needs, automatic)
        result = self._results.get(piece.Name) if piece else None
        text = ""
        if result and (found := result.assignment):
            text = tr(
                "On faces: {used}. Near edges: {edge}. Off the part: {far}. Fit: {rms} RMS.",
                used=typed.count_text(int((found.labels >= 0).sum())),
                edge=typed.count_text(int((found.labels == NEAR_EDGE).sum())),
                far=typed.count_text(int((found.labels == TOO_FAR).sum())),
                rms=self.panel.units.length(found.rms),
            )
            if found.ambiguous:
                text += " " + tr("Another pose fits as well: align it by three pairs.")
            self.panel.focus_on(FindingFocus(list(self._results).index(piece.Name)))
        widgets.show_text(self.detail, text)

    def _add(self) -> None:
        self.panel.visit(AddPointsForm(self.obj, self._piece()))

    def _edit(self) -> None:
        obj = self.table.subjects()[0]
        self.panel.visit(
            CloudForm(obj.Document, clouds_of(obj)[0] if PieceObject.matches(obj) else obj)
        )

    def _remove(self) -> None:
        for obj in self.table.subjects()[:1]:
            self.table.show_table(None)
            editing.remove_measured(obj)

    def _pairs(self) -> None:
        self.panel.visit(PairsForm(self.obj, self._piece()))

    def _automatic(self) -> None:
        editing.align_by_pairs(self._piece())


def _setup_page(panel: StudyPanel) -> Page:
    settings = PropertyFields(panel)
    judging_rows(settings)
    settings.length("EdgeMargin", tr("Edge margin"))
    settings.length("Reach", tr("Reach from the model"))
    settings.switch("InspectionFrame", tr("Also judge from the inspection datums"))
    hint = tr(
        "Points within the margin of an edge, or beyond the reach, are left out and counted. "
        "The inspection datums are those adopted in the assembly check."
    )
    return SettingsPage(panel, settings, hint)
