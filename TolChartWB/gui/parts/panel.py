"""The one table in which every part's tolerances are seen and typed."""

from collections.abc import Iterable
from functools import partial
from typing import NamedTuple

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import tag, transaction
from TolChartWB.document.parts import editing
from TolChartWB.document.parts.objects import PartObject
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.document.shapes.survey import are_identical, survey_of
from TolChartWB.document.shapes.tree import Placed, is_shown
from TolChartWB.gui.core.views import panel_for, view_for
from TolChartWB.gui.panels.base import Panel
from TolChartWB.gui.parts.listing import Listing, SurfaceKey
from TolChartWB.gui.parts.rows import NAME, TOLERANCE, Line, PartLines
from TolChartWB.gui.parts.tree import Item, LineTree
from TolChartWB.gui.qt import QtCore, QtWidgets, Widget
from TolChartWB.gui.scene.showing import is_drawn_shown, show_drawn
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import dialogs, typed
from TolChartWB.gui.widgets.selection import selected_faces

_MOST_EXPANDED = 40


def tolerances_button(panel: Panel, text: str = "") -> Widget:
    """Return a button that visits the table."""
    return widgets.button(
        text or tr("Tolerances…"),
        "tolerances",
        lambda: panel.visit(TolerancePanel(panel.document)),
        "tolerances",
    )


class _Place(NamedTuple):
    """How the user left the table, to come back to after a form."""

    order: list[str]
    picked: set[SurfaceKey]
    ticks: tuple[bool, bool]
    unfolded: set[object]
    keys: set[object]
    scrolled: int


class TolerancePanel(Panel):
    WIDTH = 400

    def __init__(self, document: Document, obj: DocumentObject = None) -> None:
        super().__init__(document, None, tr("Tolerance table"), "tolerances")
        self._first = obj.Source if PartObject.matches(obj) else None
        self._picked: set[SurfaceKey] = set()
        self._order: list[str] = []
        self._before: _Place | None = None
        self.every_face = QtWidgets.QCheckBox(tr("List every face"), objectName="every face")
        self.every_face.clicked.connect(lambda: self.attempt(self.refresh))
        self.copies = QtWidgets.QCheckBox(tr("Type on copies too"), objectName="copies")
        self.copies.setToolTip(tr("Give a size tolerance to every part of the same shape"))
        self.tree = self.tall = LineTree(
            self._lines_of, partial(self.attempt, self._commit), partial(self.attempt, self._erase)
        )
        self.tree.itemSelectionChanged.connect(self._row_selected)
        self.tree.itemDoubleClicked.connect(self._double_clicked)
        self.detail = widgets.label(name="detail")
        adders = [
            self._adder("Feature", tr("Feature")),
            self._adder("Datum", tr("Datum")),
            self._adder("Dimension", tr("Dimension")),
            self._adder("GeometricTolerance", tr("GD&&T")),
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
            self.visit(view_for(kind).panel(self.document, None))

        return widgets.button(text, f"add {kind}", add, view_for(kind).icon)

    def visit(self, other: Panel) -> None:
        place = _Place(
            self._order,
            self._picked,
            (self.every_face.isChecked(), self.copies.isChecked()),
            {top.line.key for top in self.tree.parts() if top.isExpanded()},
            {item.line.key for item in self.tree.every_item()},
            self.tree.verticalScrollBar().value(),
        )
        document, back = self.document, self.back

        def again() -> Panel:
            panel = TolerancePanel(document)
            panel.back, panel._before = back, place
            return panel

        other.back = again
        other.show()

    def start(self) -> None:
        if self._before:
            self._resume(self._before)
            return
        self.refresh()
        for face in selected_faces()[:1]:
            self.picked(face)

    def _resume(self, place: _Place) -> None:
        self._order, self._picked = place.order, place.picked
        for box, ticked in zip((self.every_face, self.copies), place.ticks, strict=True):
            box.setChecked(ticked)
        self.refresh()
        for top in self.tree.parts():
            top.setExpanded(top.line.key in place.unfolded)
        self.tree.doItemsLayout()
        self.tree.verticalScrollBar().setValue(place.scrolled)
        keys = [item.line.key for item in self.tree.every_item()]
        for key in [each for each in keys if each not in place.keys][-1:]:
            self.tree.go_to(key, adding=False)
            self._show_detail()

    def refresh(self) -> None:
        if self.tree.editor.defers_refresh():
            return
        self._listing = Listing(self.document, self._picked, self._order)
        self._order = self._listing.order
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

    def _erase(self) -> None:
        """Blank the selected sizes' and dimensions' tolerances, as in a spreadsheet."""
        lines = [item.line for item in self.tree.selectedItems() if item.parent()]
        cells = [
            line.editors[TOLERANCE]
            for line in lines
            if line.icon in ("feature", "dimension") and TOLERANCE in line.editors
        ]
        if lines and not cells:
            self.tell(
                tr("This key blanks a size's or a dimension's tolerance. The button deletes.")
            )
        if changes := [change for text, change in cells if text]:
            with transaction(self.document, tr("Clear tolerances")):
                for change in changes:
                    change("")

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
        is_one = len(lines) == len(own) == 1 and tag(own[0].obj) != "Remark"
        widgets.enable(is_one, needs, self.edit)
        widgets.enable(own, needs, self.delete)

    def _double_clicked(self, item: Item, column: int) -> None:
        if column not in item.line.editors and self.edit.isEnabled():
            QtCore.QTimer.singleShot(0, self._edit)

    def _export(self) -> None:
        from TolChartWB.document.imports.tolerance_tables import export_tolerances

        write = partial(export_tolerances, self.document)
        dialogs.ask_to_save(self.document, dialogs.table_writers(write))

    def _edit(self) -> None:
        obj = self.tree.selectedItems()[0].line.obj
        self.visit(panel_for(obj, self.document))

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
