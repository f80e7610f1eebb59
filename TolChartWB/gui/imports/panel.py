"""The preview of an import: what is new, what changes, and what needs a pick."""

from collections import Counter
from functools import partial
from pathlib import Path
from typing import Any

import FreeCAD as App

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.document.imports.proposals import Proposal, apply_import
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.document.shapes.tree import shown_instance
from TolChartWB.gui.panels.form import PickForm
from TolChartWB.gui.qt import fit_view
from TolChartWB.gui.scene.showing import show_drawn
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import dialogs, typed
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell, Row
from TolChartWB.tolerancing.notation.parsing import restated


def _statuses() -> dict[str, tuple[str, Tone]]:
    return {
        "new": (tr("new"), "pass"),
        "changed": (tr("changed"), "pass"),
        "same": (tr("same"), "muted"),
        "ambiguous": (tr("pick"), "fail"),
        "listed": (tr("listed"), "undecided"),
        "left out": (tr("left out"), "undecided"),
    }


class ImportPanel(PickForm):
    """Nothing changes until OK. If the document changes meanwhile, it looks again."""

    WIDTH = 460

    def __init__(self, document: Document, title: str, picture: str, propose: Any) -> None:
        self._propose = propose
        self.proposals: list[Proposal] = list(propose())
        super().__init__(document, None, title, picture, ())
        self._faces: list[Selected] = []
        self.table = widgets.TableView(
            "proposals",
            self._selected,
            0,
            tr("Nothing here has a tolerance to take. Press Cancel, and try another source."),
        )
        self.detail, self.tall = widgets.label(name="reason"), self.table
        self.add(self.table, self.detail)

    def preview(self) -> None:
        statuses, rows = _statuses(), []
        for index, each in enumerate(self.proposals):
            # What is not taken stands in its source's own words.
            is_taken = each.status in ("new", "changed", "same")
            after = self._readable(each.after) if is_taken else each.after
            before = "" if each.status == "same" else self._readable(each.before)
            cells = Cell(each.title), Cell(before, "muted"), Cell(after)
            rows.append(Row((*cells, Cell(*statuses[each.status])), index))
        rows.sort(key=lambda row: row.cells[-1].tone == "muted")  # What stays the same goes last.
        self.table.show_rows((tr("Tolerance"), tr("Before"), tr("After"), ""), rows)
        counts: Counter[str] = Counter(each.status for each in self.proposals)
        found = ", ".join(
            f"{text}: {counts[key]}" for key, (text, _) in statuses.items() if counts[key]
        )
        self.hint.setText(
            tr("{counts}. Select a row to see its faces. OK applies them.", counts=found)
            if found
            else tr("There is nothing to import.")
        )

    def _readable(self, stored: str) -> str:
        lengths, space, rest = stored.partition(" ")
        if rest in ("", "MMC", "LMC"):
            stored = restated(lengths, self.units.name) + space + rest
        return typed.shown_frame(stored)

    def refresh(self) -> None:
        self.proposals = []
        try:
            self.proposals = list(self._propose())
        finally:
            self.preview()

    def _selected(self, rows: list[int]) -> None:
        self._faces = []
        chosen = [self.proposals[index] for index in self.table.subjects()]
        spots = (
            (shown_instance(self.document, source), surface)
            for p in chosen
            for source, surface in p.faces
        )
        self.picker.light(spots, select=False)
        sentences = [f"{each.title}. {each.reason}".strip() for each in chosen[:1]]
        if chosen and chosen[0].resolve:
            sentences.append(tr("Faces to click: {count}.", count=chosen[0].picks))
        widgets.show_text(self.detail, " ".join(filter(None, sentences)))

    def picked(self, face: Selected) -> None:
        rows = self.table.subjects()
        proposal = self.proposals[rows[0]] if rows else None
        if proposal is None or proposal.resolve is None:
            return
        self.picker.clear_soon()
        faces = [*self._faces, face]
        self._faces = faces if len(faces) < proposal.picks else []
        if not self._faces:
            self.proposals[rows[0]] = proposal.resolve(faces)
            self.preview()
            self._selected(rows)

    def apply(self) -> None:
        apply_import(self.document, self.proposals)
        if any(each.apply for each in self.proposals):
            show_drawn(self.document)


def from_drawings() -> None:
    from TolChartWB.document.imports.drawings import propose_drawings

    document = App.ActiveDocument
    if not document.findObjects("TechDraw::DrawViewDimension"):
        raise InputError(tr("The document has no TechDraw dimensions. Dimension a drawing first."))
    ImportPanel(
        document, tr("From drawings"), "import-drawing", lambda: propose_drawings(document)
    ).show()


def from_pmi() -> None:
    from TolChartWB.document.imports.pmi import propose_pmi
    from TolChartWB.document.imports.step_solids import import_whole_step

    document = App.ActiveDocument or App.newDocument()
    for path in dialogs.ask_to_open(document, tr("STEP files"), (".step", ".stp")):
        if not document.Objects:
            import_whole_step(path, document)
            fit_view()
        propose = partial(propose_pmi, unit=typed.units().name)
        _show_file(document, tr("From STEP PMI"), "import-pmi", propose, path)


def from_table() -> None:
    from TolChartWB.document.imports.tolerance_tables import propose_table

    for path in dialogs.ask_to_open(App.ActiveDocument, tr("Tolerance tables"), (".csv", ".xlsx")):
        _show_file(App.ActiveDocument, tr("From a table"), "import-table", propose_table, path)


def _show_file(document: Document, title: str, picture: str, propose: Any, path: Path) -> None:
    ImportPanel(document, title, picture, lambda: propose(document, path)).show()
