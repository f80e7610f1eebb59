"""The one table in which every part's tolerances are seen and typed."""

from collections.abc import Iterable
from functools import partial

from TolChartWB.assembly.contacts import Surface
from TolChartWB.document import part_editing as editing
from TolChartWB.document.compat import Document, DocumentObject
from TolChartWB.document.part_objects import Part
from TolChartWB.document.picks import Selected
from TolChartWB.document.stored import tag, transaction
from TolChartWB.document.survey import are_identical, survey_of
from TolChartWB.document.tree import Placed, is_shown
from TolChartWB.gui import dialogs, typed, widgets
from TolChartWB.gui.kinds import KINDS, load
from TolChartWB.gui.overlays.tolerances import is_drawn_shown, show_drawn
from TolChartWB.gui.panels.base import Panel
from TolChartWB.gui.panels.tolerance_parts import Listing, SurfaceKey
from TolChartWB.gui.panels.tolerance_rows import NAME, TOLERANCE, Line, PartLines
from TolChartWB.gui.panels.tolerance_tree import Item, LineTree
from TolChartWB.gui.qt import QtCore, QtWidgets, Widget
from TolChartWB.gui.selection import selected_faces
from TolChartWB.language import tr

_MOST_EXPANDED = 40


def tolerances_button(panel: Panel, text: str = "") -> Widget:
    """Return a button that visits the table."""
    return widgets.button(
        text or tr("Tolerances…"),
        "tolerances",
        lambda: panel.visit(TolerancePanel(panel.document)),
        "tolerances",
    )


class TolerancePanel(Panel):
    WIDTH = 400

    def __init__(self, document: Document, obj: DocumentObject = None) -> None:
        super().__init__(document, None, tr("Tolerance table"), "tolerances")
        self._first = obj.Source if Part.matches(obj) else None
        self._picked: set[SurfaceKey] = set()
        self.every_face = QtWidgets.QCheckBox(tr("List every face"), objectName="every face")
        self.every_face.clicked.connect(lambda: self.attempt(self.refresh))
        self.copies = QtWidgets.QCheckBox(tr("Type on copies too"), objectName="copies")
        self.copies.setToolTip(tr("Give a size tolerance to every part of the same shape"))
        self.tree = self.tall = LineTree(self._lines_of, partial(self.attempt, self._commit))
        self.tree.itemSelectionChanged.connect(self._row_selected)
        self.tree.itemDoubleClicked.connect(self._double_clicked)
        self.detail = widgets.label(name="detail")
        adders = [
            self._adder("Feature", tr("Feature")),
            self._adder("Datum", tr("Datum")),
            self._adder("Dimension", tr("Dimension")),
            self._adder("GeometricTolerance", tr("Geometric")),
        ]
        self.edit = widgets.button(tr("Edit…"), "edit", self._edit)
        self.delete = widgets.button(tr("Delete"), "delete", lambda: self.attempt(self._delete))
        self.on_model = QtWidgets.QCheckBox(tr("Show on the model"), objectName="on model")
        self.on_model.setChecked(is_drawn_shown(document))
        self.on_model.clicked.connect(lambda: show_drawn(document, shown=self.on_model.isChecked()))
        export = widgets.button(
            tr("Export…"), "export", lambda: self.attempt(self._export), "export"
        )
        self.add(
            widgets.row(self.every_face, self.copies),
            self.tree,
            self.detail,
            widgets.row(*adders),
            widgets.row(self.on_model, self.edit, self.delete, export),
        )

    def _adder(self, kind: str, text: str) -> Widget:
        def add() -> None:
            self.visit(load(KINDS[kind].panel)(self.document))

        return widgets.button(text, f"add {kind}", add, KINDS[kind].icon)

    def start(self) -> None:
        self.refresh()
        for face in selected_faces()[:1]:
            self.picked(face)

    def refresh(self) -> None:
        if self.tree.editor.defers_refresh():
            return
        self._listing = Listing(self.document, self._picked)
        few = len(self._listing.sources) <= _MOST_EXPANDED
        parts = [
            (source, self._part(source).heading(), source == self._first if self._first else few)
            for source in self._listing.sources
        ]
        self.tree.show_parts(parts, self._listing.critical)
        self._show_detail()

    def _part(self, source: DocumentObject) -> PartLines:
        return PartLines(self.document, source, self.units)

    def _lines_of(self, source: DocumentObject) -> Iterable[Line]:
        def wanted(surface: Surface) -> bool:
            key = source.FullName, surface.faces
            return self.every_face.isChecked() or key in self._picked or key in self._listing.mated

        return self._part(source).lines(wanted)

    def _commit(self, item: Item, column: int, text: str) -> None:
        """Apply typed text. A tolerance goes to every selected row of the same kind."""
        alike = [
            other
            for other in self.tree.selectedItems()
            if column == TOLERANCE and other.line.icon == item.line.icon != "datum"
            if other is not item and column in other.line.editors
        ]
        with transaction(self.document, tr("Edit {name}", name=item.line.texts[NAME])):
            for each in (item, *alike):
                each.line.editors[column][1](text)
                if column == TOLERANCE and self.copies.isChecked():
                    for line in self._on_copies(each):
                        line.editors[column][1](text)

    def _on_copies(self, item: Item) -> list[Line]:
        if item.line.icon != "feature":
            return []
        own, faces = survey_of(item.source), item.line.key[1]
        copies = (each for each in self._listing.sources if each not in (None, item.source))
        return [
            line
            for source in copies
            if are_identical(own, survey_of(source))
            for line in self._part(source).lines(lambda _: True)
            if line.key == (source.FullName, faces)
        ]

    def _row_selected(self) -> None:
        self._show_detail()
        spots: list[tuple[Placed, Surface | None]] = []
        for item in self.tree.selectedItems():
            instances = self._listing.instances.get(item.source.FullName, []) if item.source else []
            shown = [each for each in instances[:20] if is_shown(self.document, each.path)]
            surfaces = item.line.surfaces if item.parent() else (None,)
            spots += [(p, surface) for p in shown or instances[:1] for surface in surfaces]
        self.picker.light(spots)

    def _show_detail(self) -> None:
        lines = [item.line for item in self.tree.selectedItems()]
        examples = ", ".join(typed.size_examples().split())
        hint = tr("Click a face or a row, then type its tolerance: {examples}.", examples=examples)
        if self._listing.critical:
            hint = f"{hint} {tr('● marks the critical loop.')}"
        failed = bool(lines) and lines[0].tone == "fail"
        widgets.show_text(
            self.detail, (lines and lines[0].detail) or hint, "fail" if failed else ""
        )
        own = [line for line in lines if tag(line.obj) not in ("", "Part")]
        needs = tr("Select a row that has been given a name, a datum or a tolerance.")
        widgets.enable(len(lines) == len(own) == 1, needs, self.edit)
        widgets.enable(own, needs, self.delete)

    def _double_clicked(self, item: Item, column: int) -> None:
        if column not in item.line.editors and self.edit.isEnabled():
            QtCore.QTimer.singleShot(0, self._edit)

    def _export(self) -> None:
        from TolChartWB.document.tolerance_tables import export_tolerances

        write = partial(export_tolerances, self.document)
        dialogs.ask_to_save(self.document, dialogs.table_writers(write))

    def _edit(self) -> None:
        obj = self.tree.selectedItems()[0].line.obj
        self.visit(load(KINDS[tag(obj)].panel)(self.document, obj))

    def _delete(self) -> None:
        chosen = [item.line.obj for item in self.tree.selectedItems() if item.parent()]
        names = [(obj.Document, obj.Name) for obj in reversed(chosen) if obj]
        with transaction(self.document, tr("Delete")):
            for document, name in names:
                if obj := document.getObject(name):
                    editing.remove(obj)

    def picked(self, face: Selected) -> None:
        source, surface = editing.picked_surface([face])
        key = (source.FullName, surface.faces)
        self._picked.add(key)
        self.picker.light([], select=False)
        for top in self.tree.parts():
            if top.line.key == key[:1]:
                top.setExpanded(True)
        self.refresh()
        # With Ctrl held, the faces picked before stay selected, and so do their rows.
        self.tree.go_to(key, adding=len(selected_faces()) > 1)
        self._show_detail()
