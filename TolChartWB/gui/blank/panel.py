"""The panel of a measured blank, and the form of one of its sizes."""

from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.blank.study import BlankCut
from TolChartWB.document.blank import objects
from TolChartWB.document.chart.model import layout_of
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.core.stored import owner_of, transaction
from TolChartWB.document.inspection.objects import Inspection, pieces_of
from TolChartWB.document.parts.editing import edit, remove
from TolChartWB.gui.panels.form import PickForm
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.panels.study import Page, SettingsPage, StudyPanel
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.gui.widgets.editable import EditableColumn, EditableTable
from TolChartWB.reports.cells import EMPTY, length_cell
from TolChartWB.reports.model import Cell, Report, Row
from TolChartWB.tolerancing.notation.parsing import parse_number


class BlankPanel(StudyPanel):
    WIDTH = 400

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, obj, tr("Measured blank"), "blank")
        settings = PropertyFields(self)
        settings.entry(
            "PassMinimums",
            tr("Least stock by pass"),
            lambda text: typed.lengths(typed.items(text)),
            lambda values: "; ".join(map(typed.editable, values)),
        )
        settings.entry(
            "Split",
            tr("Split over passes"),
            lambda text: list(map(parse_number, typed.items(text))),
            lambda values: " : ".join(f"{value:g}" for value in values),
        )
        settings.length("Step", tr("Round sizes to"))
        settings.switch("Adjust", tr("Tighten or widen tolerances to suit"))
        self.add_pages(SizesPage(self), WorkingPage(self), SettingsPage(self, settings))

    def light(self, subjects: list[Any]) -> None:
        self.focus_on(next((each.row for each in subjects if isinstance(each, BlankCut)), None))


class SizesPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Blank"))
        self.table = EditableTable(
            "sizes",
            {1: self._field("Size"), 2: self._field("Uncertainty")},
            lambda _: self._enable(),
            3,
            None,
            tr("Press Add a size, for each size that you measured on the blank."),
        )
        self.allowances = widgets.TableView(
            "allowances",
            None,
            4,
            tr("Allowances show once the sizes above join the blank's faces."),
        )
        self._for_rows = (
            widgets.button(tr("Edit…"), "edit size", self.action(self._edit)),
            widgets.button(tr("Delete"), "delete size", self.action(self._remove)),
        )
        add = widgets.button(
            tr("Add a size…"),
            "add size",
            self.action(lambda: panel.visit(SizeForm(panel.document, None, self.obj))),
        )
        self.shift = widgets.label(name="shift")
        self.widget = widgets.column(
            self.table, widgets.row(add, *self._for_rows), self.allowances, self.shift
        )

    def _field(self, name: str) -> EditableColumn:
        def stored(obj: DocumentObject) -> str | None:
            is_taken = name == "Size" and obj.TakenFrom != "typed"
            return None if is_taken else typed.shown(getattr(obj, name))

        def store(sizes: list[DocumentObject], text: str) -> None:
            with transaction(self.obj.Document, tr("Edit blank size")):
                for obj in sizes:
                    edit(obj, **{name: typed.stored(text)})

        return EditableColumn(stored, lambda sizes, text: self.panel.attempt(store, sizes, text))

    def refresh(self, report: Report | None) -> None:
        units, rows = self.panel.units, []
        origins = {"typed": tr("typed"), "solid": tr("from the solid"), "points": tr("from points")}
        for obj in objects.sizes_of(self.obj):
            try:
                size = objects.read_size(obj)
                cells = length_cell(size.size, units), length_cell(size.plus_minus, units)
            except InputError:
                cells = Cell(tr("In error"), "fail"), EMPTY
            rows.append(
                Row(
                    (Cell(f"{obj.StartFace}–{obj.EndFace}"), *cells, Cell(origins[obj.TakenFrom])),
                    obj,
                )
            )
        self.table.show_rows((tr("Faces"), tr("Size"), "±", ""), rows, numeric=(1, 2))
        result = result_of(self.obj) if report else None
        allowances = (
            Row(
                (
                    Cell(each.face),
                    *(length_cell(value, units) for value in (each.mean, each.error, each.least)),
                    Cell(tr("short by {short}", short=units.length(each.short)), "fail")
                    if each.short
                    else EMPTY,
                )
            )
            for each in (result.allowances if result else ())
        )
        titles = (tr("Face"), tr("Allowance"), tr("Its error"), tr("Least, all passes"), "")
        self.allowances.show_rows(titles, allowances, numeric=(1, 2, 3))
        text = ""
        if result and result.allowances:
            shift = units.amount(result.shift)
            text = tr(
                "Within the blank, the part is slid from face {base} by {shift}.",
                shift=shift,
                base=result.base,
            )
        widgets.show_text(self.shift, text)
        self._enable()

    def _enable(self) -> None:
        widgets.enable(self.table.subjects(), tr("Select a size first."), *self._for_rows)

    def _edit(self) -> None:
        self.panel.visit(SizeForm(self.obj.Document, self.table.subjects()[0]))

    def _remove(self) -> None:
        obj = self.table.subjects()[0]
        self.table.show_table(None)
        remove(obj)


class WorkingPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Working dimensions"))
        empty = tr("Add the measured sizes under Blank, and fix what the top of the panel says.")
        self.table = widgets.TableView("working", panel.light, 3, empty)
        hint = tr(
            "Least stock is what one cut removes at worst. Blank gives the least "
            "for all of a face's passes together."
        )
        self.widget = widgets.column(self.table, widgets.label(hint))

    def refresh(self, report: Report | None) -> None:
        result, units, rows = result_of(self.obj) if report else None, self.panel.units, []
        for each in result.cuts if result else ():
            cut = result.study.chart.cuts[each.row]  # type: ignore[union-attr]
            cells = (
                Cell(str(each.row + 1), "muted"),
                Cell(" → ".join(filter(None, (cut.locating_face, cut.cut_face)))),
                length_cell(each.nominal, units),
                Cell(units.limits(each.limits)),
                EMPTY if each.least is None else length_cell(each.least, units),
            )
            rows.append(Row(cells, each))
        titles = ("", tr("Cut"), tr("Size"), tr("Tolerance"), tr("Least stock"))
        self.table.show_rows(titles, rows, numeric=(0, 2, 4))


class SizeForm(PickForm):
    def __init__(
        self, document: Document, obj: DocumentObject, blank: DocumentObject = None
    ) -> None:
        super().__init__(document, obj, tr("Blank size"), "blank", (tr("On the blank"), tr("and")))
        self._blank = blank or owner_of(obj, objects.MeasuredBlankObject)
        letters = [(name, name) for name in layout_of(objects.chart_behind(self._blank)).surfaces]
        self.ends = [widgets.DropDown(name, letters) for name in ("start", "end")]
        self.ends[1].setCurrentIndex(len(letters) - 1)
        origins = [("typed", tr("Typed")), ("solid", tr("A solid of the blank"))]
        origins += [
            (f".{piece.Name}", tr("The points of {piece}", piece=piece.Label))
            for inspection in Inspection.find(document)
            for piece in pieces_of(inspection)
        ]
        self.origin = widgets.DropDown("origin", origins, lambda _: self.preview())
        self.size, self.doubt = widgets.TextBox("size"), widgets.TextBox("uncertainty")
        self.rows.insertRow(0, tr("Between faces"), widgets.row(*self.ends))
        self.rows.insertRow(1, tr("Taken from"), self.origin)
        self.rows.addRow(tr("Size"), self.size)
        self.rows.addRow(tr("Measured to ±"), self.doubt)

    def start(self) -> None:
        if self.obj is None:
            self.preview()
        else:
            super().start()

    def load(self) -> None:
        obj = self.obj
        for choice, letter in zip(self.ends, (obj.StartFace, obj.EndFace), strict=True):
            choice.choose(letter)
        self.origin.choose(f".{obj.Piece.Name}" if obj.Piece else obj.TakenFrom)
        self.size.setText(typed.shown(obj.Size))
        self.doubt.setText(typed.shown(obj.Uncertainty))

    def preview(self) -> None:
        by_hand = self.origin.value == "typed"
        widgets.show_rows(self.rows, by_hand, self.size)
        widgets.show_rows(self.rows, not by_hand, *self.slots)
        text = "" if by_hand else tr("Click the two faces on the solid of the blank.")
        if self.origin.value.startswith("."):
            text += " " + tr("Half the spread of each face's points is added to the ±.")
        self.hint.setText(text)

    def apply(self) -> None:
        origin = self.origin.value
        size: Any = typed.stored(self.size.text())
        if origin != "typed":
            for slot in self.slots:
                self.resolve(slot)
            size = self.slots[0].target, self.slots[1].target
        piece = self.document.getObject(origin[1:]) if origin.startswith(".") else None
        values = (
            self.ends[0].value,
            self.ends[1].value,
            size,
            typed.stored(self.doubt.text()),
            piece,
        )
        if self.obj is None:
            objects.add_blank_size(self._blank, *values)
        else:
            objects.set_blank_size(self.obj, *values)
