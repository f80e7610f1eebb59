"""The preview of a new revision: the parts that change, and the features that need a decision."""

import tempfile
from collections import Counter
from functools import partial
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject, is_present
from TolChartWB.document.core.stored import check_document, tag
from TolChartWB.document.examples.revision import write_revision
from TolChartWB.document.imports.revision.change import RevisionRow
from TolChartWB.document.imports.revision.pairing import imported_pieces, read_revision
from TolChartWB.document.imports.revision.proposals import changes_for
from TolChartWB.formats.model_files import STEP_SUFFIXES
from TolChartWB.gui.imports.panel import ImportPanel
from TolChartWB.gui.scene.scene import Scene
from TolChartWB.gui.scene.shapes import paint_shape
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import dialogs
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell, Row

_OLD, _NEW = "#f08000", "#00b0f0"


def _statuses() -> dict[str, tuple[str, Tone]]:
    """In the order of the rows."""
    return {
        "ambiguous": (tr("lost"), "fail"),
        "accepted": (tr("accepted"), "pass"),
        "listed": (tr("check"), "undecided"),
        "left out": (tr("left out"), "undecided"),
        "new": (tr("new"), "pass"),
        "changed": (tr("changed"), "pass"),
        "same": (tr("same"), "muted"),
    }


class RevisionPanel(ImportPanel):
    """The new faces are in no document yet, so they are drawn over the model."""

    def __init__(self, document: Document, path: Path, within: DocumentObject = None) -> None:
        new = read_revision(path)
        self._changes: list[RevisionRow] = []
        self._shown: dict[int, int] = {}
        """The suggestion on show for each row, where it is not the first."""
        self._accepted: set[int] = set()

        def propose() -> list[RevisionRow]:
            scope = within if within is not None and is_present(within) else None
            self._changes, self._shown, self._accepted = [], {}, set()
            self._changes = changes_for(document, new, scope)
            return self._changes

        super().__init__(document, tr("New revision"), "import-revision", propose)
        self.take, self.other, self.take_all = (
            widgets.button(text, name, partial(self.attempt, action))
            for text, name, action in (
                (tr("Accept"), "accept", self._accept_selected),
                (tr("Suggest another"), "another", self._suggest_another),
                (tr("Accept all"), "accept all", self._accept_all),
            )
        )
        self.add(widgets.row(self.take, self.other, self.take_all))

    def _offered(self, index: int) -> RevisionRow:
        change = self._changes[index]
        return change.suggestions[self._shown.get(index, 0)] if change.suggestions else change

    def _status(self, index: int) -> str:
        return "accepted" if index in self._accepted else self._changes[index].status

    def preview(self) -> None:
        statuses, chosen, indices = _statuses(), self.table.subjects(), range(len(self._changes))
        self.proposals = [
            self._offered(i) if i in self._accepted else self._changes[i] for i in indices
        ]
        ranks = [(list(statuses).index(each.status), not each.feature) for each in self._changes]
        rows = []
        for index in sorted(indices, key=ranks.__getitem__):
            each, status = self._offered(index), self._status(index)
            before = "" if each.feature or each.before == each.after else each.before
            now = (
                tr("{before} → {after}", before=before, after=each.after) if before else each.after
            )
            if status == "ambiguous" and now:
                now = tr("{face}?", face=now)
            rows.append(Row((Cell(each.title), Cell(now), Cell(*statuses[status])), index))
        self.table.show_rows((tr("Part or feature"), tr("In the new file"), ""), rows)
        self.table.select_where(chosen.__contains__)
        counts = Counter(self._status(i) for i in indices if self._changes[i].feature)
        text = tr(
            "Features carried over: {carried}. Lost: {lost}. Select a row to see its new faces in "
            "blue, and its old ones in orange.",
            carried=counts.total() - counts["ambiguous"],
            lost=counts["ambiguous"],
        )
        if counts["ambiguous"]:
            text += " " + tr("Accept a suggestion now, or double-click the feature after OK.")
        self.hint.setText(text)
        self._selected([])

    def _selected(self, rows: list[int]) -> None:
        chosen, scene = self.table.subjects(), Scene()
        for each in map(self._offered, chosen):
            for spot, colour in ((each.old_spot, _OLD), (each.new_spot, _NEW)):
                if spot and (each.status != "same" or colour == _NEW):
                    paint_shape(scene, *spot, colour, 0.45)
        self.picker.show(scene)
        sentences = []
        for index in chosen[:1]:
            is_own = index in self._accepted or self._shown.get(index)
            each = self._offered(index) if is_own else self._changes[index]
            sentences = [f"{each.title}.", each.reason]
        widgets.show_text(self.detail, " ".join(sentences).strip())
        needs = tr("Select a lost feature that has a suggestion.")
        widgets.enable(set(chosen) & self._open(), needs, self.take)
        widgets.enable(any(self._changes[i].suggestions[1:] for i in chosen), needs, self.other)
        widgets.enable(self._open(), tr("No suggestion is waiting."), self.take_all)

    def _open(self) -> set[int]:
        return {i for i, each in enumerate(self._changes) if each.suggestions} - self._accepted

    def _accept_selected(self) -> None:
        self._accepted |= self._open() & set(self.table.subjects())
        self.preview()

    def _accept_all(self) -> None:
        self._accepted |= self._open()
        self.preview()

    def _suggest_another(self) -> None:
        for index in self.table.subjects():
            if count := len(self._changes[index].suggestions):
                self._shown[index] = (self._shown.get(index, 0) + 1) % count
                self._accepted.discard(index)
        self.preview()


def from_revision() -> None:
    document = App.ActiveDocument
    check_document(document)
    selected = [obj for obj in Gui.Selection.getSelection() if not tag(obj)]
    within = selected[0] if len(selected) == 1 else None
    imported_pieces(document, within)
    for path in dialogs.ask_to_open(document, tr("STEP files"), STEP_SUFFIXES):
        RevisionPanel(document, path, within).show()


def show_example(document: Document) -> None:
    with tempfile.TemporaryDirectory(prefix="tolchart-", ignore_cleanup_errors=True) as folder:
        write_revision(path := Path(folder, "cover.step"))
        RevisionPanel(document, path).show()
