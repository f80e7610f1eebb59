"""The form that mates two faces, and the fields that say what fit a mate must have."""

from collections.abc import Callable

import FreeCADGui as Gui

from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.editing import add_mate
from TolChartWB.document.assembly.objects import AssemblyCheck
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.parts.editing import edit
from TolChartWB.document.shapes.picks import Selected, pick
from TolChartWB.document.shapes.tree import tree_of
from TolChartWB.gui.core.commands import open_panels
from TolChartWB.gui.panels.form import PickForm
from TolChartWB.gui.qt import QtWidgets, Widget
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.tolerancing.fits import FIT_CLASSES, fit_name


class FitFields:
    """`changed(name, value)` is called with each property that the user edits."""

    def __init__(self, changed: Callable[[str, object], object] | None = None) -> None:
        def report(name: str) -> Callable[[object], object] | None:
            return (lambda value: changed(name, value)) if changed else None

        classes = [("any", tr("any")), *((fit, fit_name(fit)) for fit in FIT_CLASSES)]
        self.fit = widgets.DropDown("fit", classes, report("DeclaredFit"))
        self.least = widgets.TextBox("least", tr("least"), report("MinClearance"))
        self.greatest = widgets.TextBox("greatest", tr("greatest"), report("MaxClearance"))
        self.suppressed = QtWidgets.QCheckBox(tr("Suppressed"), objectName="suppressed")
        if changed:
            self.suppressed.clicked.connect(
                lambda: changed("Suppressed", self.suppressed.isChecked())
            )

    def add_to(self, form: Widget) -> None:
        form.addRow(tr("Required fit"), widgets.row(self.fit, self.suppressed))
        form.addRow(tr("Clearance"), widgets.row(self.least, self.greatest))

    def load(self, obj: DocumentObject) -> None:
        self.fit.choose(obj.DeclaredFit if obj else "any")
        self.least.setText(typed.shown(obj.MinClearance) if obj else "")
        self.greatest.setText(typed.shown(obj.MaxClearance) if obj else "")
        self.suppressed.setChecked(bool(obj and obj.Suppressed))

    def enable(self, *, mate: bool, fit: bool) -> None:
        select = tr("Select a mate first.")
        widgets.enable(mate, select, self.suppressed)
        needs = (
            tr("Select only mates of a hole and a shaft, or a slot and a tab.") if mate else select
        )
        widgets.enable(mate and fit, needs, self.fit, self.least, self.greatest)


class InstanceForm(PickForm):
    """Picks faces of an assembly, where it matters which of a part's instances was clicked."""

    def fill(self, index: int, face: Selected) -> None:
        super().fill(index, face)
        slot, picked = self.slots[index], pick(*face)
        for placed in tree_of(self.document).placed:
            if placed.path == picked.path:
                feature = slot.title.removesuffix(f" ({picked.source.Label})")
                slot.hold(face, f"{feature} ({placed.name})")


class MateForm(InstanceForm):
    def __init__(self, document: Document, obj: DocumentObject = None) -> None:
        super().__init__(document, obj, tr("Mate"), "mate", (tr("First face"), tr("Second face")))
        # Looked for now, while the panel that this form replaces is still open.
        near = [*Gui.Selection.getSelection(), *(panel.obj for panel in open_panels)]
        checks = (each for each in near if each and AssemblyCheck.matches(each))
        self._check = next((each.Name for each in checks if each.Document == document), "")
        self.fields = FitFields()
        self.fields.add_to(self.rows)
        if obj is None:
            self.hint.setText(
                tr(
                    "Click a face on each of two parts: a hole and a shaft, two planes, or a side "
                    "of a slot feature and of a tab feature."
                )
            )

    def load(self) -> None:
        self.fields.load(self.obj)
        widgets.enable(False, tr("To mate other faces, make a new mate."), *self.slots)
        if self.slots[1].target is None:
            self.slots[1].hold(None, tr("No feature"))

    def picked(self, face: Selected) -> None:
        if self.obj is None:
            super().picked(face)

    def apply(self) -> None:
        obj = self.obj
        if obj is None:
            for slot in self.slots:
                self.resolve(slot)
            check = self.document.getObject(self._check) if self._check else None
            obj = add_mate(self.slots[0].target, self.slots[1].target, check=check)
        edit(
            obj,
            DeclaredFit=self.fields.fit.value,
            MinClearance=typed.stored(self.fields.least.text()),
            MaxClearance=typed.stored(self.fields.greatest.text()),
            Suppressed=self.fields.suppressed.isChecked(),
        )
