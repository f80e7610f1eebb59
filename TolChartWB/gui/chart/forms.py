"""The forms that start a chart, and that hold all of one operation."""

from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.study import Cut
from TolChartWB.document.chart import objects
from TolChartWB.document.chart.members import cut_properties, machine_names, operations_of
from TolChartWB.document.chart.model import layout_of
from TolChartWB.document.chart.sequence import insert_cuts
from TolChartWB.document.chart.stations import add_chart, add_station, chart_axis, possible_stations
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.parts.designs import design_with
from TolChartWB.document.parts.editing import edit
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.gui.panels.form import PickForm, axis_options
from TolChartWB.gui.qt import QtWidgets
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.tolerancing.notation.parsing import parse_number
from TolChartWB.tolerancing.vectors import direction_name

_RANGE = ("Tightest", "Loosest")
_USED = {
    "cut": ("LocatingFace", "CutFace", "Tolerance", "MinStock", "FixedSize", "MaxRemoval", *_RANGE),
    "blank": ("LocatingFace", "CutFace", "Tolerance", "FixedSize", *_RANGE),
    "plate": ("CutFace", "Tolerance", "Thickness", *_RANGE),
    "other": (),
}
_OPTIONAL = {name for names in _USED.values() for name in names}
_LENGTHS = _OPTIONAL - {"LocatingFace", "CutFace"}


def face_letter(chart: DocumentObject, text: str) -> str:
    """Return the chart's face that was typed, in any letter case."""
    letters = {letter.casefold(): letter for letter in layout_of(chart).surfaces}
    if text.strip().casefold() not in letters:
        hint = suggestion(text, letters.values())
        raise InputError(tr('The chart has no face "{name}". {hint}', name=text, hint=hint))
    return letters[text.strip().casefold()]


class NewChartForm(PickForm):
    def __init__(self, document: Document, obj: DocumentObject = None) -> None:
        super().__init__(document, None, tr("Tolerance chart"), "tolerance-chart", (tr("Part"),))
        axes = axis_options("", tr("That of the clicked face"))
        self.axis = widgets.DropDown("axis", axes, lambda _: self.attempt(self.preview))
        self.find = QtWidgets.QCheckBox(
            tr("Find every face perpendicular to it"), objectName="find"
        )
        self.find.setChecked(True)
        self.rows.addRow(tr("Axis"), self.axis)
        self.rows.addRow(self.find)

    def preview(self) -> None:
        text = tr("Click an end face of the part, or a cylinder along the axis to chart.")
        if self.slots[0].target is not None:
            source, surface = self.resolve(self.slots[0])
            axis = chart_axis(surface, self.axis.value)
            found = possible_stations(
                design_with(self.document, source, surface).solid.surfaces, axis
            )
            text = tr(
                "Faces and holes perpendicular to the part's {axis}: {count}.",
                axis=direction_name(axis),
                count=len(found),
            )
        self.hint.setText(text)

    def apply(self) -> None:
        self.resolve(self.slots[0])
        chart = add_chart(self.slots[0].target, self.axis.value, find_faces=self.find.isChecked())
        self.then_open(chart)


class OperationForm(PickForm):
    """`new` is the chart, the place and the first values of a row that does not exist yet."""

    WIDTH = 400

    def __init__(
        self,
        document: Document,
        obj: DocumentObject,
        new: tuple[DocumentObject, int, Cut] | None = None,
    ) -> None:
        super().__init__(document, obj, tr("Operation"), "operation", ())
        self._new, self._chart = new, new[0] if new else objects.chart_of(obj)
        self._next_face = "LocatingFace"
        actions = (
            ("cut", tr("Cuts a face")),
            ("blank", tr("A face of the blank, as supplied")),
            ("plate", tr("Adds stock, as plating does")),
            ("other", tr("Moves no face, as hardening")),
        )
        self.action = widgets.DropDown("Action", actions, lambda _: self._action_chosen())
        self.rows.addRow(tr("The row"), self.action)
        machine, face = tr("the machine's"), tr("click or type")
        rows = {
            tr("Operation, machine"): {"Number": "", "Machine": ""},
            tr("Locating face, face made"): {"LocatingFace": face, "CutFace": face},
            tr("Tolerance ±"): {"Tolerance": machine},
            tr("Thickness"): {"Thickness": ""},
            tr("Least stock, most removed"): {"MinStock": machine, "MaxRemoval": tr("no limit")},
            tr("Fixed size"): {"FixedSize": tr("worked out")},
            tr("Balance ± from, to"): {"Tightest": machine, "Loosest": machine},
            tr("Weight"): {"Weight": ""},
            tr("Note"): {"Note": ""},
        }
        self.entries: dict[str, widgets.TextBox] = {}
        for title, hints in rows.items():
            self.entries |= {name: widgets.TextBox(name, hint) for name, hint in hints.items()}
            self.rows.addRow(title, widgets.row(*(self.entries[name] for name in hints)))
        completer = QtWidgets.QCompleter(machine_names(self._chart), self.form)
        self.entries["Machine"].setCompleter(completer)
        self.locked = QtWidgets.QCheckBox(tr("Balancing leaves it alone"), objectName="Locked")
        self.rows.addRow(self.locked)

    def load(self) -> None:
        self._fill(
            {entry.name: getattr(self.obj, entry.name) for entry in self.obj.Proxy.PROPERTIES}
        )

    def start(self) -> None:
        if self._new:
            self._fill(cut_properties(self._new[2]))
        super().start()

    def _fill(self, values: dict[str, Any]) -> None:
        for name, entry in self.entries.items():
            text = f"{values[name]:g}" if name == "Weight" else values[name]
            entry.setText(typed.shown(text) if name in _LENGTHS else text)
        self.action.choose(str(values["Action"]))
        self.locked.setChecked(values["Locked"])

    def _action_chosen(self) -> None:
        """The last cut's operation and machine are a fair start only for another cut."""
        if self._new:
            first = self._new[2] if self.action.value == "cut" else Cut()
            self.entries["Number"].setText(first.operation)
            self.entries["Machine"].setText(first.machine)
        self.preview()

    def preview(self) -> None:
        needs = tr("This kind of row has none. Choose another kind above.")
        for name in _OPTIONAL:
            widgets.enable(name in _USED[self.action.value], needs, self.entries[name])

    def picked(self, face: Selected) -> None:
        self.picker.clear_soon()
        name = self._next_face if self.entries["LocatingFace"].isEnabled() else "CutFace"
        self.entries[name].setText(add_station(self._chart, face))
        self._next_face = "CutFace" if name == "LocatingFace" else "LocatingFace"

    def apply(self) -> None:
        texts = {n: e.text().strip() if e.isEnabled() else "" for n, e in self.entries.items()}
        values: dict[str, object] = {**texts, "Weight": parse_number(texts["Weight"] or "1")}
        for name in _USED[self.action.value]:
            is_face = name.endswith("Face")
            values[name] = (
                face_letter(self._chart, texts[name]) if is_face else typed.stored(texts[name])
            )
        obj = self.obj
        if self._new:
            # The blank's faces are there before any cut.
            blanks = sum(each.Action == "blank" for each in operations_of(self._chart))
            row = blanks if self.action.value == "blank" else self._new[1]
            obj = insert_cuts(self._chart, [Cut()], row)[0]
        edit(obj, Action=self.action.value, Locked=self.locked.isChecked(), **values)
