"""A simulation's page for one setup: where the part sits, and what is cut."""

from functools import partial

import FreeCAD as App

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.inspection.editing import surface_on
from TolChartWB.document.parts.editing import edit, remove
from TolChartWB.document.parts.objects import (
    FeatureObject,
    feature_label,
    linked_feature,
    surface_of,
)
from TolChartWB.document.shapes.picks import Selected, pick
from TolChartWB.document.simulation import editing, objects
from TolChartWB.gui.panels.study import Page, StudyPanel
from TolChartWB.gui.simulation.overlay import SetupFocus
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.gui.widgets.editable import EditableColumn, EditableTable
from TolChartWB.machining.result import Improvement
from TolChartWB.reports.model import Cell, Report, Row
from TolChartWB.tolerancing.vectors import vector


def _face_label(obj: DocumentObject) -> str:
    return feature_label(obj.Feature) if FeatureObject.matches(obj.Feature) else "?"


class SetupsPage(Page):
    def __init__(self, panel: StudyPanel, opened: DocumentObject) -> None:
        super().__init__(panel, tr("Setups"))
        self._faces: list[Selected] = []
        self._better: Improvement | None = None
        self._wanted = next(
            (o.Name for o in (opened, *opened.InList) if objects.SetupObject.matches(o)), ""
        )
        self.choice = widgets.DropDown("setup", chosen=lambda _: self._changed())
        self.operation = widgets.DropDown("tied to", chosen=partial(panel.attempt, self._tie))
        modes = (
            ("faces", tr("Three locating faces")),
            ("points", tr("Each locator's point")),
            ("cuts", tr("What this setup cuts")),
        )
        self.mode = widgets.DropDown("mode", modes, lambda _: self._changed())
        self.prompt, self.cuts = widgets.label(name="prompt"), widgets.label(name="cuts")
        self.outcome = widgets.label(name="improvement")
        point = EditableColumn(
            self._point_text, lambda objs, text: panel.attempt(self._move, objs[0], text)
        )
        delete = self.action(self._delete)
        self.table = EditableTable(
            "locators",
            {2: point},
            None,
            1,
            {"Delete": delete},
            tr("Click three faces, and the locators are placed on them."),
        )
        self.apply = widgets.button(tr("Apply it"), "apply layout", self.action(self._apply))
        setups = widgets.row(
            self.choice,
            widgets.button(tr("Add"), "add setup", self.action(self._add)),
            widgets.button(tr("Delete"), "delete setup", self.action(self._delete_setup)),
        )
        rows = widgets.form(
            (tr("Setup"), setups), (tr("Operation"), self.operation), (tr("Click"), self.mode)
        )
        buttons = widgets.row(
            widgets.button(tr("Delete locators"), "delete locators", delete),
            widgets.button(tr("Improve the layout"), "improve", self.action(self._improve)),
            self.apply,
        )
        self.widget = widgets.column(
            rows, self.prompt, self.table, self.cuts, self.outcome, buttons
        )

    def current(self) -> DocumentObject:
        setups = objects.setups_of(self.obj)
        return next(
            (each for each in setups if each.Name == self._wanted), next(iter(setups), None)
        )

    def _setup(self) -> DocumentObject:
        if (setup := self.current()) is None:
            raise InputError(tr("Add a setup first."))
        return setup

    def choose(self, name: str) -> None:
        self._wanted, self._faces, self._better = name, [], None
        self.panel.picker.light([], select=False)
        self.panel.attempt(self.panel.refresh)

    def _changed(self) -> None:
        self.choose(self.choice.value)

    def show_setups(self, choice: widgets.DropDown) -> None:
        setups, setup = objects.setups_of(self.obj), self.current()
        choice.offer(((s.Name, objects.setup_name(s)) for s in setups), setup.Name if setup else "")
        self.panel.focus_on(
            SetupFocus(choice.currentIndex(), self._better.locators if self._better else ())
        )

    def refresh(self, report: Report | None) -> None:
        setup, units = self.current(), self.panel.units
        locators = objects.LocatorObject.within(setup) if setup else []
        if self._better and self._better_for != [tuple(each.Point) for each in locators]:
            self._better = None
        self.show_setups(self.choice)
        try:
            found = editing.sequence_operations(self.obj)
        except InputError:
            found = []
        options = [
            ("", tr("None") if found else tr("None: no chart has numbered rows")),
            *((o.Name, o.Label) for o in found),
        ]
        self.operation.offer(options, setup.Operation.Name if setup and setup.Operation else "")
        kinds = {"round pin": tr("{name}, round pin"), "diamond pin": tr("{name}, diamond pin")}
        rows = []
        for each in locators:
            face = kinds.get(each.Kind, "{name}").format(name=_face_label(each))
            rows.append(
                Row((Cell(each.LocatorName), Cell(face), Cell(self._point_text(each))), each)
            )
        self.table.show_rows(("", tr("On"), "X; Y; Z"), rows)
        cuts = map(_face_label, objects.SetupCut.within(setup) if setup else ())
        self.cuts.setText(tr("Cuts: {names}", names=shortlist(cuts) or tr("nothing yet")))
        text = ""
        if self._better:
            before, after = units.amount(self._better.before), units.amount(self._better.after)
            text = tr(
                "The cuts' RMS variation would go from {before} to {after}. "
                "A tolerance may still gain or lose: run again after applying.",
                before=before,
                after=after,
            )
        widgets.show_text(self.outcome, text, "critical")
        widgets.enable(self._better, tr("Press Improve the layout first."), self.apply)
        self._show_prompt()

    def _show_prompt(self) -> None:
        faces = (
            tr("Click the face that the part sits on."),
            tr("Click the second face, or the hole for the round pin."),
            tr("Click the third face, or the hole for the diamond pin."),
        )
        text = {
            "faces": faces[len(self._faces)],
            "points": tr("Click where each locator touches. A hole takes a pin."),
            "cuts": tr("Click each face and hole that is cut. A second click takes it back."),
        }[self.mode.value]
        widgets.show_text(self.prompt, text, "critical")

    def left(self) -> None:
        self._faces = []

    def picked(self, face: Selected) -> None:
        setup, picker = self._setup(), self.panel.picker
        picker.clear_soon()
        surface_on(self.obj, face)
        if self.mode.value == "cuts":
            editing.toggle_cut(setup, face)
        elif self.mode.value == "points":
            editing.add_locator(setup, face, pick(*face).pose.inverse().point(picker.point))
        else:
            faces = [*self._faces, face]
            self._faces = faces if len(faces) < 3 else []
            picker.mark(self._faces)
            self._show_prompt()
            if len(faces) == 3:
                editing.locate_on(setup, faces)
                self.mode.choose("cuts")
                self._show_prompt()

    def _point_text(self, locator: DocumentObject) -> str:
        return "; ".join(map(self.panel.units.nominal, locator.Point))

    def _move(self, locator: DocumentObject, text: str) -> None:
        if len(items := typed.items(text)) != 3:
            raise InputError(tr("Type the point as X; Y; Z."))
        geometry = surface_of(linked_feature(locator, "Feature")).geometry
        point = objects.onto(geometry, vector(typed.lengths(items)), locator.Kind)
        edit(locator, Point=App.Vector(point))

    def _add(self) -> None:
        had_locators = self.current() is not None and bool(
            objects.LocatorObject.within(self.current())
        )
        self.mode.choose("cuts" if had_locators else "faces")
        self.choose(editing.add_setup(self.obj).Name)

    def _tie(self, name: str) -> None:
        editing.set_operation(self._setup(), self.obj.Document.getObject(name) if name else None)

    def _delete_setup(self) -> None:
        setup = self._setup()
        self.table.show_table(None)
        editing.remove_setup(setup)

    def _delete(self) -> None:
        """Delete the selected locators, or with none selected all of them."""
        chosen = self.table.subjects() or objects.LocatorObject.within(self._setup())
        self.table.show_table(None)
        with transaction(self.obj.Document, tr("Delete locators")):
            for locator in chosen:
                remove(locator)

    def _improve(self) -> None:
        self._better = editing.improved_layout(self._setup())
        self._better_for: list[object] = [
            tuple(e.Point) for e in objects.LocatorObject.within(self._setup())
        ]
        self.panel.refresh()

    def _apply(self) -> None:
        better, self._better = self._better, None
        if better:
            editing.apply_layout(self._setup(), better)
