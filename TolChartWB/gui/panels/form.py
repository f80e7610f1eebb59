"""A form that is filled by picking faces and typing, and applied with OK."""

from collections.abc import Sequence
from typing import Any

import FreeCADGui as Gui

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import tag, transaction
from TolChartWB.document.parts import objects as part_objects
from TolChartWB.document.parts.editing import picked_surface, surface_label
from TolChartWB.document.shapes.picks import Selected, pick
from TolChartWB.document.shapes.tree import tree_of
from TolChartWB.gui.core.views import view_for
from TolChartWB.gui.panels.base import Panel, standard_buttons
from TolChartWB.gui.qt import QtWidgets
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets.selection import selected_faces
from TolChartWB.tolerancing.vectors import AXES


def axis_options(default: str, title: str) -> list[tuple[str, str]]:
    return [(default, title), *((name, name) for name in AXES)]


class PickButton(QtWidgets.QPushButton):
    """Holds one pick. While it is pressed, the next click on the model goes into it."""

    def __init__(self, name: str) -> None:
        super().__init__(objectName=name, checkable=True, autoExclusive=True, autoDefault=False)
        self.setSizePolicy(QtWidgets.QSizePolicy.Ignored, QtWidgets.QSizePolicy.Fixed)
        self.target: Any = None
        self.hold(None, "")

    def hold(self, target: Selected | DocumentObject, text: str) -> None:
        self.target, self.title = target, text
        self.setText(text.replace("&", "&&") or tr("Click a face"))
        self.setToolTip(widgets.tooltip(text))


class PickForm(Panel):
    """A slot holds a picked face, or the feature object that an edited object refers to."""

    def __init__(
        self,
        document: Document,
        obj: DocumentObject,
        title: str,
        picture: str,
        slots: Sequence[str],
    ) -> None:
        super().__init__(document, obj, title, picture)
        self.title, self._opened_in = title, self.units
        self.slots = [PickButton(f"face {number}") for number, _ in enumerate(slots, 1)]
        self.rows = widgets.form(*zip(slots, self.slots, strict=True))
        self.hint = widgets.label(name="hint")
        self.add(self.rows, self.hint)
        for slot in self.slots[:1]:
            slot.setChecked(True)

    def start(self) -> None:
        if self.obj is None:
            for face in selected_faces()[: len(self.slots)]:
                self.picked(face)
            self.preview()
            return
        for slot, feature in zip(self.slots, part_objects.features_of(self.obj), strict=False):
            slot.hold(feature, feature.Label if feature else "")
        self.load()
        if self.obj.Problem:
            raise InputError(self.obj.Problem)
        self.preview()

    def load(self) -> None:
        """Fill the fields from the object that is edited."""

    def preview(self) -> None:
        """Say what the picks and fields come to so far."""

    def apply(self) -> None:
        """Make or change the object."""

    def picked(self, face: Selected) -> None:
        index = next(i for i, slot in enumerate(self.slots) if slot.isChecked())
        self.fill(index, face)
        self.slots[(index + 1) % len(self.slots)].setChecked(True)
        self.preview()

    def fill(self, index: int, face: Selected) -> None:
        source, surface = picked_surface([face])
        name = surface_label(self.document, source, surface)
        self.slots[index].hold(face, f"{name} ({source.Label})")
        self.picker.mark(s.target for s in self.slots if isinstance(s.target, tuple))

    def resolve(self, slot: PickButton) -> tuple[DocumentObject, Surface]:
        """Return the solid and the surface in a slot."""
        if slot.target is None:
            slot.setChecked(True)
            raise InputError(tr("Click a face on the model first."))
        if isinstance(slot.target, tuple):
            return picked_surface([slot.target])
        return part_objects.source_of(slot.target), part_objects.surface_of(slot.target)

    def then_open(self, study: DocumentObject) -> None:
        """Go on to the panel of the study that this form has made."""
        panel = view_for(tag(study)).panel
        self.back = lambda: panel(self.document, study)

    def getStandardButtons(self) -> Any:
        box = QtWidgets.QDialogButtonBox
        return standard_buttons(box.Ok | box.Cancel)

    def accept(self) -> bool:
        if self.attempt(self._apply):
            self.close()
        return False

    def _apply(self) -> None:
        if self.units != self._opened_in:
            raise InputError(
                tr("The unit has changed since these fields were filled. Cancel, and start again.")
            )
        with transaction(self.document, self.title):
            self.apply()


class PartForm(PickForm):
    """Starts a study of one part. Where the document has only one, that is filled in."""

    def __init__(self, document: Document, title: str, picture: str) -> None:
        super().__init__(document, None, title, picture, (tr("Part"),))

    def start(self) -> None:
        placed = tree_of(self.document).placed
        if len(placed) == 1:
            path = placed[0].path
            root = self.document.getObject(path[0])
            self.fill(0, (root, "".join(f"{token}." for token in path[1:]) + "Face1"))
        super().start()

    def fill(self, index: int, face: Selected) -> None:
        self.slots[0].hold(face, pick(*face).source.Label)

    def released(self) -> None:
        # A face that is still selected could not be clicked in the panel that follows.
        Gui.Selection.clearSelection()
        super().released()

    def part_face(self) -> Selected:
        if self.slots[0].target is None:
            raise InputError(tr("Click the part first."))
        return self.slots[0].target  # type: ignore[no-any-return]
