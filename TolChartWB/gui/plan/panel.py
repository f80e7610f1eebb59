"""The panel of a plan in a plane: its elements, and what is required of them."""

from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.result import PlanChain
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.core.stored import owner_of, transaction
from TolChartWB.document.parts.editing import edit
from TolChartWB.document.parts.objects import FeatureObject, feature_label
from TolChartWB.document.plan import editing, objects
from TolChartWB.document.plan.members import PlanDimensionObject, PlanElement, PlanRequirement
from TolChartWB.document.plan.model import requirements_of
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.gui.panels.form import PickForm, axis_options
from TolChartWB.gui.panels.study import Page, StudyPanel
from TolChartWB.gui.plan.dimensions import DimensionsPage
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.gui.widgets.editable import EditableColumn, EditableTable
from TolChartWB.reports.cells import EMPTY
from TolChartWB.reports.model import Cell, Report, Row
from TolChartWB.reports.plan.cells import value_text

_POINTS = ("origin", "point", "intersection", "foot")


class NewPlanForm(PickForm):
    def __init__(self, document: Document, obj: DocumentObject = None) -> None:
        super().__init__(document, None, tr("Plan in a plane"), "plan", (tr("Part"),))
        axes = axis_options("", tr("That of the clicked face"))
        self.axis = widgets.DropDown("axis", axes)
        self.rows.addRow(tr("Look along"), self.axis)
        self.hint.setText(
            tr("Click a face that lies in the view plane, or a hole perpendicular to it.")
        )

    def apply(self) -> None:
        self.resolve(self.slots[0])
        plan = editing.add_plan(self.slots[0].target, self.axis.value)
        self.then_open(plan)


class PlanPanel(StudyPanel):
    WIDTH = 440

    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, owner_of(obj, objects.PlanarPlan), tr("Plan in a plane"), "plan")
        self.add_pages(ElementsPage(self), RequirementsPage(self), DimensionsPage(self))
        self.tabs.setCurrentIndex(
            PlanRequirement.matches(obj) + 2 * PlanDimensionObject.matches(obj)
        )

    def light(self, subjects: list[Any]) -> None:
        found = (each.requirement for each in subjects if isinstance(each, PlanChain))
        self.focus_on(tuple(name for each in found for name in (each.first, each.second)))


def _options(plan: DocumentObject, kinds: tuple[str, ...] = ()) -> list[tuple[str, str]]:
    elements = PlanElement.within(plan)
    return [(each.Name, each.ElementName) for each in elements if each.Kind in kinds or not kinds]


class ElementsPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Elements"))
        name = EditableColumn(
            lambda obj: obj.ElementName,
            lambda objs, text: panel.attempt(editing.rename_element, objs[0], text),
        )
        remove = self.action(self._remove)
        self.table = EditableTable(
            "elements",
            {0: name},
            self._selected,
            1,
            {"Delete": remove},
            tr("Each face or axis that you click is listed here."),
        )
        self.base, self.prompt = widgets.DropDown("base"), widgets.label(name="prompt")
        self.meet = widgets.button(tr("Intersection or foot"), "meet", self.action(self._meet))
        self.delete = widgets.button(tr("Delete"), "delete element", remove)
        rows = widgets.form((tr("Make the next from"), self.base))
        self.widget = widgets.column(
            rows, self.prompt, self.table, widgets.row(self.meet, self.delete)
        )

    def refresh(self, report: Report | None) -> None:
        elements = PlanElement.within(self.obj)
        self.base.offer_again(_options(self.obj, _POINTS))
        prompts = (
            tr("Click the face or axis that x runs along."),
            tr("Click a face or axis that marks the origin."),
            tr("Click each face and axis in the order that they are machined."),
        )
        widgets.show_text(self.prompt, prompts[min(len(elements), 2)], "critical")
        rows = (Row((Cell(obj.ElementName), Cell(_built(obj))), obj) for obj in elements)
        self.table.show_rows((tr("Name"), tr("What it is")), rows)
        self._enable()

    def _enable(self) -> None:
        count = len(self.table.subjects())
        widgets.enable(count == 2, tr("Select two lines, or a point and a line."), self.meet)
        widgets.enable(count == 1, tr("Select one element first."), self.delete)

    def _selected(self, elements: list[DocumentObject]) -> None:
        self._enable()
        self.panel.focus_on(tuple(each.ElementName for each in elements))

    def _show_last(self) -> None:
        self.panel.refresh()
        self.table.go_to(len(self.table.table.rows) - 1, 0)

    def picked(self, face: Selected) -> None:
        self.panel.picker.clear_soon()
        base = self.obj.Document.getObject(self.base.value) if self.base.value else None
        editing.add_element(self.obj, face, base)
        self._show_last()

    def _meet(self) -> None:
        editing.add_meeting(self.obj, *self.table.subjects())
        self._show_last()

    def _remove(self) -> None:
        for obj in self.table.subjects()[:1]:
            self.table.show_table(None)
            editing.remove_from_plan(obj)


def _built(obj: DocumentObject) -> str:
    text = {
        "axis": tr("The x axis, along {feature}"),
        "origin": tr("The origin, at {feature}"),
        "point": tr("Point: {feature}, from {base}"),
        "line": tr("Line: {feature}, from {base}"),
        "intersection": tr("Where {base} meets {other}"),
        "foot": tr("The foot of {base} on {other}"),
    }[obj.Kind]
    base, other = (getattr(link, "ElementName", "?") for link in (obj.Base, obj.Other))
    feature = feature_label(obj.Feature) if FeatureObject.matches(obj.Feature) else "?"
    return text.format(feature=feature, base=base, other=other)


class RequirementsPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Requirements"))
        tolerance = EditableColumn(
            lambda row: typed.shown(row[1].Tolerance) if row[1] else None,
            lambda rows, text: panel.attempt(self._retolerance, rows, text),
        )
        remove = self.action(self._remove)
        self.table = EditableTable(
            "requirements",
            {2: tolerance},
            self._selected,
            0,
            {"Delete": remove},
            tr("Say below what the drawing requires, and press Add."),
        )
        measures = (
            ("x", tr("x, between points")),
            ("y", tr("y, between points")),
            ("along", tr("Along a line, between points")),
            ("distance", tr("Distance, to a point or line")),
            ("angle", tr("Angle, as an orientation zone")),
        )
        self.measure = widgets.DropDown("measure", measures, lambda _: panel.refresh())
        self.first, self.second, self.line = (
            widgets.DropDown(n) for n in ("first", "second", "line")
        )
        self.tolerance = widgets.TextBox("required", typed.distance_examples(), lambda _: None)
        add = widgets.button(tr("Add"), "add requirement", self.action(self._add))
        delete = widgets.button(tr("Delete"), "delete requirement", remove)
        self.rows = widgets.form(
            (tr("Measure"), self.measure),
            (tr("From, to"), widgets.row(self.first, self.second)),
            (tr("Along"), self.line),
            (tr("Tolerance"), widgets.row(self.tolerance, add, delete)),
        )
        hint = tr("The part's own dimensions and orientation tolerances count too.")
        self.widget = widgets.column(self.table, widgets.label(hint), self.rows)

    def refresh(self, report: Report | None) -> None:
        kinds = {"angle": ("axis", "line"), "distance": ()}.get(self.measure.value, _POINTS)
        for choice in (self.first, self.second):
            choice.offer_again(_options(self.obj, kinds))
        if self.first.value == self.second.value:
            last = self.second.count() - 1
            self.second.setCurrentIndex(0 if self.first.currentIndex() == last else last)
        self.line.offer_again(_options(self.obj, ("axis", "line")))
        widgets.show_rows(self.rows, self.measure.value == "along", self.line)
        try:
            found: list[Any] = requirements_of(self.obj)
        except InputError:
            found = [(None, obj) for obj in PlanRequirement.within(self.obj)]
        chains = result_of(self.obj).chains if report else [None] * len(found)
        rows = (
            Row(self._cells(each[0], each[1], chain), each)
            for each, chain in zip(found, chains, strict=True)
        )
        titles = (tr("Requirement"), tr("Target"), tr("Allows ±"), tr("Made to ±"))
        self.table.show_rows(titles, rows, numeric=(1, 2, 3))

    def _cells(
        self, required: Any, obj: DocumentObject, chain: PlanChain | None
    ) -> tuple[Cell, ...]:
        if required is None:
            return Cell(obj.Label), EMPTY, Cell(typed.shown(obj.Tolerance)), EMPTY
        kind: Any = "angle" if required.measure == "angle" else "length"
        target, allowed = (
            Cell(value_text(v, kind, self.panel.units))
            for v in (required.target, required.width / 2)
        )
        made = EMPTY
        if chain:
            text = value_text(chain.stack / 2, kind, self.panel.units)
            made = Cell(f"{text} ✓", "pass") if chain.passed else Cell(f"{text} ✗", "fail")
        return Cell(required.name), target, allowed, made

    def _selected(self, rows: list[Any]) -> None:
        self.panel.focus_on(tuple(n for each, _ in rows if each for n in (each.first, each.second)))

    def _add(self) -> None:
        first, second, line = (
            self.obj.Document.getObject(c.value or "?")
            for c in (self.first, self.second, self.line)
        )
        if first is None or second is None:
            raise InputError(tr("Add the elements first."))
        tolerance = typed.stored(self.tolerance.text())
        editing.add_requirement(self.obj, self.measure.value, first, second, tolerance, line)

    def _retolerance(self, rows: list[Any], text: str) -> None:
        with transaction(self.obj.Document, tr("Edit requirement")):
            for _, obj in rows:
                edit(obj, Tolerance=typed.stored(text))
            requirements_of(self.obj)

    def _remove(self) -> None:
        chosen = [obj for _, obj in self.table.subjects()]
        if not chosen or chosen[0] is None:
            raise InputError(
                tr("Select one of the plan's own. The drawing's are in the tolerance table.")
            )
        self.table.show_table(None)
        editing.remove_from_plan(chosen[0])
