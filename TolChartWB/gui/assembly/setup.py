"""An assembly check's pages for its loops, and for what is checked and how mates are found."""

from dataclasses import replace
from functools import partial

import FreeCAD as App

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.parts.components import components_in, hidden_parts, is_within
from TolChartWB.document.shapes.picks import Selected, pick
from TolChartWB.document.shapes.tree import children, top_level, tree_of
from TolChartWB.gui.panels.form import axis_options
from TolChartWB.gui.panels.settings import PropertyFields
from TolChartWB.gui.panels.study import Page, StudyPanel
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.reports.assembly.words import tightness_meaning
from TolChartWB.reports.model import Report, Table
from TolChartWB.tolerancing.standards.iso2768 import GENERAL_CLASSES
from TolChartWB.tolerancing.vectors import direction_name, vector

_PICK = "pick"


def _components(check: DocumentObject) -> list[tuple[str, str]]:
    try:
        components = components_in(check.Document, check.Scope, check.LeftOut)[0]
    except InputError:
        return []
    return [(each.key, each.name) for each in components]


def _columns(table: Table, kept: tuple[int, ...]) -> Table:
    return replace(
        table,
        columns=tuple(table.columns[i] for i in kept),
        rows=tuple(replace(row, cells=tuple(row.cells[i] for i in kept)) for row in table.rows),
    )


class LoopsPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Loops"))
        self.ends = [widgets.DropDown(f"end {n}", chosen=self._choose_ends) for n in (1, 2)]
        self.direction = widgets.DropDown("direction", chosen=self._choose_direction)
        rows = widgets.form(
            (tr("End parts"), widgets.row(*self.ends)), (tr("Direction"), self.direction)
        )
        light = partial(panel.attempt, panel.light)
        self.loops = widgets.TableView(
            "loops", light, 1, tr("No loop was found. Choose two end parts, or another direction.")
        )
        self.parts = widgets.TableView(
            "parts", light, 1, tr("No part has a mated size. Mate a hole and a shaft.")
        )
        for table in (self.loops, self.parts):
            table.setToolTip(widgets.tooltip(tightness_meaning()))
        self.widget = widgets.column(rows, self.loops, self.parts)

    def refresh(self, report: Report | None) -> None:
        check = self.obj
        options = [("", tr("None")), *_components(check)]
        for choice, key in zip(self.ends, [*check.EndParts, "", ""], strict=False):
            choice.offer(options, key)
        directions = axis_options("Automatic", tr("Automatic"))
        if check.Direction == "Custom":
            directions.append(("Custom", direction_name(vector(check.CustomDirection))))
        self.direction.offer([*directions, (_PICK, tr("Click a face or edge…"))], check.Direction)
        for view, key, kept in ((self.loops, "loops", (1, 2, 3)), (self.parts, "parts", (0, 1, 4))):
            tables = (_columns(each, kept) for each in (report.tables(key) if report else ()))
            view.show_table(next(tables, Table(key, "", (), ()) if report else None))

    def _choose_ends(self, _: str) -> None:
        self.panel.set(EndParts=[choice.value for choice in self.ends])

    def _choose_direction(self, name: str) -> None:
        if name != _PICK:
            self.panel.set(Direction=name)

    def awaits_direction(self) -> bool:
        return self.direction.value == _PICK

    def left(self) -> None:
        self.direction.choose(self.obj.Direction)

    def picked(self, face: Selected) -> None:
        """Take a plane's normal, an axis or a straight edge as the direction."""
        picked = pick(*face)
        if picked.element.ShapeType == "Edge":
            local = vector(picked.element.tangentAt(picked.element.FirstParameter))
        else:
            local = picked.surface.geometry.direction
        self.panel.set(Direction="Custom", CustomDirection=App.Vector(picked.pose.turn(local)))


class ScopePage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Settings"))
        self.settings = settings = PropertyFields(panel)
        self.scope = widgets.DropDown("scope", chosen=self._choose_scope)
        settings.rows.addRow(tr("Check"), self.scope)
        with settings.one_row(tr("Mates from")):
            settings.switch("UseGeometry", tr("Geometry"))
            settings.switch("UseJoints", tr("Joints"))
        with settings.one_row(tr("Radial, plane gap")):
            settings.length("Gap", "")
            settings.length("PlaneGap", "")
        classes = ((name, f"ISO 2768-{name}") for name in GENERAL_CLASSES)
        with settings.one_row(tr("General class")):
            settings.choice("GeneralClass", "", classes)
            settings.switch("ClassChosen", tr("Confirmed"))
        empty = tr("There is no solid here. Model or import the parts, or check something else.")
        self.parts = widgets.Ticks("included", self._include, empty)
        self.widget = widgets.column(
            settings.rows, widgets.label(tr("Parts in the check:")), self.parts
        )

    def refresh(self, report: Report | None) -> None:
        check, tree = self.obj, tree_of(self.obj.Document)
        self.settings.refresh()
        scopes = {obj.Name: obj.Label for obj in top_level(check.Document) if children(obj)}
        scopes |= {".".join(path): obj.Label for path, obj in tree.assemblies}
        self.scope.offer([("", tr("The whole document")), *scopes.items()], check.Scope)
        left_out = set(check.LeftOut)
        within = (p for p in (*tree.placed, *tree.unread) if is_within(p.path, check.Scope))
        self.parts.offer((each.key, each.name, each.key not in left_out) for each in within)

    def _choose_scope(self, scope: str) -> None:
        self.panel.set(Scope=scope, LeftOut=hidden_parts(self.obj.Document, scope), EndParts=[])

    def _include(self, key: str, included: bool) -> None:
        others = [each for each in self.obj.LeftOut if each != key]
        self.panel.set(LeftOut=others if included else [*others, key])
