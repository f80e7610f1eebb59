"""A chart's pages for its faces, and for the blueprint dimensions between them."""

from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import natural_key
from TolChartWB.base.translation import tr
from TolChartWB.charting.chart.result import ChartResult, LocatingFix
from TolChartWB.charting.process_plan.blueprint import dimension_name
from TolChartWB.document.chart import stations as station_editing
from TolChartWB.document.chart.members import stations_of
from TolChartWB.document.chart.model import axis_of, blueprint_objects, layout_of, lengths_of, place
from TolChartWB.document.chart.sequence import apply_fix
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import report_of, result_of
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.parts import editing as part_editing
from TolChartWB.document.parts import objects as part_objects
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.document.shapes.tree import shown_instance
from TolChartWB.gui.chart.clicks import TwoClicks
from TolChartWB.gui.panels.study import Page, StudyPanel
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.gui.widgets.editable import EditableColumn, EditableTable
from TolChartWB.reports.cells import EMPTY, length_cell, limits_cell
from TolChartWB.reports.chart.tables import fix_text
from TolChartWB.reports.model import Cell, Report, Row
from TolChartWB.tolerancing.vectors import AXES, is_parallel


class FacesPage(Page):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Faces"))
        letter = EditableColumn(
            lambda station: station.Letter,
            lambda stations, text: panel.attempt(self._letter, stations, text),
        )
        self.table = EditableTable(
            "faces",
            {0: letter},
            self._light,
            1,
            {"Delete": self.action(self._remove)},
            tr("Click a face of the part."),
        )
        hint = tr(
            "Click a face or a hole to add it. Faces that share a letter are one station: type "
            "a new letter to part them. Next, see Blueprint."
        )
        buttons = widgets.row(
            widgets.button(tr("Remove"), "remove face", self.action(self._remove)),
            widgets.button(
                tr("Letter in order"),
                "letter",
                self.action(station_editing.letter_in_order, self.obj),
            ),
        )
        self.widget = widgets.column(self.table, widgets.label(hint), buttons)

    def refresh(self, report: Report | None) -> None:
        sides = {-1: tr("material after it"), 0: tr("axis"), 1: tr("material before it")}
        rows = []
        for station in stations_of(self.obj):
            try:
                feature = part_objects.linked_feature(station, "Feature")
                x, side = place(part_objects.surface_of(feature).geometry, axis_of(self.obj))
                rest = (
                    Cell(part_objects.feature_label(feature)),
                    length_cell(x, self.panel.units),
                    Cell(sides[side]),
                )
            except InputError:
                x, rest = 0.0, (Cell(tr("lost"), "fail"), EMPTY, EMPTY)
            rows.append(
                (x, natural_key(station.Letter), Row((Cell(station.Letter), *rest), station))
            )
        ordered = (row for *_, row in sorted(rows, key=lambda entry: entry[:2]))
        self.table.show_rows((tr("Face"), tr("Feature"), tr("At"), ""), ordered, numeric=(2,))

    def _letter(self, stations: list[DocumentObject], text: str) -> None:
        with transaction(self.obj.Document, tr("Letter a face")):
            for station in stations:
                station_editing.set_letter(station, text)

    def _remove(self) -> None:
        stations = self.table.subjects()
        if not stations:
            raise InputError(tr("Select the faces to remove."))
        self.table.show_table(None)
        try:
            station_editing.remove_stations(self.obj, stations)
        finally:
            self.refresh(None)

    def _light(self, stations: list[DocumentObject]) -> None:
        def light() -> None:
            features = [part_objects.linked_feature(each, "Feature") for each in stations]
            self.panel.picker.light(
                (
                    shown_instance(self.obj.Document, part_objects.source_of(feature)),
                    part_objects.surface_of(feature),
                )
                for feature in features
            )

        self.panel.attempt(light)

    def picked(self, face: Selected) -> None:
        letter = station_editing.add_station(self.obj, face)
        self.refresh(None)
        self.table.select_where(lambda station: getattr(station, "Letter", "") == letter)


class BlueprintPage(TwoClicks):
    def __init__(self, panel: StudyPanel) -> None:
        super().__init__(panel, tr("Blueprint"))
        tolerance = EditableColumn(
            lambda index: typed.shown(getattr(self._objects[index], "Tolerance", "")),
            lambda rows, text: panel.attempt(self._tolerance, rows, text),
        )
        self._objects: tuple[DocumentObject, ...] = ()
        keys = {"Delete": self.action(self._remove)}
        self.table = EditableTable(
            "blueprint",
            {2: tolerance},
            self._selected,
            4,
            keys,
            tr("Add each dimension that the drawing gives."),
        )
        self.fixes = widgets.TableView("fixes", self._fix_selected, 0)
        self.apply = widgets.button(tr("Apply the fix"), "fix", self.action(self._apply))
        self.advice = widgets.label(name="advice")
        self.ends = [widgets.DropDown(name) for name in ("from", "to")]
        by_letter = self.action(lambda: self.join(*(end.value for end in self.ends)))
        adding = widgets.row(*self.ends, widgets.button(tr("Add"), "add dimension", by_letter))
        self.widget = widgets.column(
            self.table, self.prompt, adding, self.advice, self.fixes, self.apply
        )
        self.show_prompt()

    def prompts(self) -> tuple[str, str]:
        return (
            tr("Click two faces, or choose them below, then type the tolerance."),
            tr("From {letter}. Click the other face.", letter=self.first),
        )

    def join(self, first: str, second: str) -> None:
        layout, document = layout_of(self.obj), self.obj.Document
        along = next((n for n, axis in AXES.items() if is_parallel(axis, layout.axis)), "Shortest")
        if not {first, second} <= layout.surfaces.keys():
            raise InputError(tr("Choose two faces."))
        surfaces = [layout.surfaces[letter][0] for letter in (first, second)]
        start, end = (layout.design.feature_objects[surface] for surface in surfaces)
        two_axes = all(surface.geometry.is_round for surface in surfaces)
        with transaction(document, tr("Add dimension")):
            obj = part_editing.add_dimension(start, end, along=along if two_axes else "Shortest")
        self.panel.refresh()
        if obj in self._objects:
            self.table.go_to(self._objects.index(obj), 2)

    def refresh(self, report: Report | None) -> None:
        units, result = self.panel.units, result_of(self.obj) if report else None
        try:
            lengths, faces = lengths_of(self.obj), layout_of(self.obj).faces
        except InputError:
            self._objects = ()
            self.table.show_table(None)
        else:
            for end, default in zip(self.ends, (faces[0], faces[-1]), strict=True):
                end.offer(((face.name, face.name) for face in faces), end.value or default.name)
            self._objects = blueprint_objects(self.obj)
            at = {face.name: face.position for face in faces}
            rows = tuple(
                Row(
                    (
                        Cell(dimension_name(each).replace("-", "–", 1)),
                        length_cell(at[each.end] - at[each.start], units),
                        limits_cell(each.limits, units, each.assumed),
                        *self._outcome(result, index),
                    ),
                    index,
                )
                for index, each in enumerate(lengths.rows)
            )
            titles = (tr("Faces"), tr("Size"), tr("Tolerance"), tr("Made to ±"), "")
            self.table.show_rows(titles, rows, numeric=(1, 2, 3))
        self._show_fixes(result)

    def _outcome(self, result: ChartResult | None, index: int) -> tuple[Cell, Cell]:
        resultant = result.resultants[index] if result else None
        if resultant is None or resultant.chain is None:
            return EMPTY, Cell(tr("not made yet") if result else "", "muted")
        verdict = Cell(tr("holds"), "pass") if resultant.passed else Cell(tr("fails"), "fail")
        return length_cell(resultant.chain.plus_minus, self.panel.units, tone=verdict.tone), verdict

    def _show_fixes(self, result: ChartResult | None) -> None:
        failing = result and any(each.chain and not each.passed for each in result.resultants)
        tables = report_of(self.obj).tables("fixes") if failing else []
        rows = tuple(
            Row((Cell(fix_text(result, row.subject, self.panel.units)),), row.subject)
            for table in tables
            for row in table.rows
            if result and isinstance(row.subject, LocatingFix)
        )
        self.fixes.show_rows((tr("Suggested fixes"),), rows)
        if rows and not self.fixes.subjects():
            self.fixes.select_rows([0])
        self.fixes.setVisible(bool(rows))
        self.apply.setVisible(bool(rows))
        self._enable()
        advice = tr("No change of one or two locating faces fixes it. Try Balance.")
        widgets.show_text(self.advice, advice if failing and not rows else "")

    def _enable(self) -> None:
        widgets.enable(self.fixes.subjects(), tr("Select a fix first."), self.apply)

    def _selected(self, rows: list[int]) -> None:
        self.panel.focus_on(("resultant", rows[0]) if rows else None)

    def _fix_selected(self, fixes: list[Any]) -> None:
        self._enable()
        self.panel.light(fixes)

    def _apply(self) -> None:
        apply_fix(self.obj, self.fixes.subjects()[0])

    def _tolerance(self, rows: list[int], text: str) -> None:
        with transaction(self.obj.Document, tr("Edit dimension")):
            for index in rows:
                obj = self._objects[index]
                if part_objects.GeometricToleranceObject.matches(obj):
                    message = tr("This is the zone of {name}. Double-click that in the tree.")
                    raise InputError(message.format(name=obj.Label))
                part_editing.edit(obj, Tolerance=typed.stored(text))

    def _remove(self) -> None:
        with transaction(self.obj.Document, tr("Delete dimension")):
            for obj in [self._objects[index] for index in self.table.subjects()]:
                if not part_objects.DimensionObject.matches(obj):
                    raise InputError(
                        tr("{name} is no dimension. Delete it in the tree.", name=obj.Label)
                    )
                part_editing.remove(obj)
