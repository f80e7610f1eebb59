"""The forms that load points: for a new inspection, or another piece or face."""

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import owner_of
from TolChartWB.document.form.objects import FormCheck
from TolChartWB.document.inspection import editing
from TolChartWB.document.inspection.objects import Inspection, pieces_of
from TolChartWB.document.parts.editing import edit
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.gui.inspection.point_source import PointSource, probe_radius, unit_choice
from TolChartWB.gui.panels.form import PartForm, PickForm
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed


class NewInspectionForm(PartForm):
    def __init__(self, document: Document, obj: DocumentObject = None) -> None:
        super().__init__(document, tr("Inspect a part"), "inspection")
        self.source = PointSource(self, self.rows, several=True)
        self.hint.setText(
            tr(
                "Click the part, and choose its scan or probe log; each file is one piece. For one "
                "file a face, press OK with none, and add them in turn."
            )
        )

    def apply(self) -> None:
        inspection = editing.add_inspection(self.part_face())
        for loaded in self.source.load() if self.source.is_chosen else ():
            editing.add_points(inspection, loaded)
        self.then_open(inspection)


class _FaceForm(PickForm):
    """Has an optional face, which all the points lie on."""

    def __init__(self, document: Document, obj: DocumentObject, title: str) -> None:
        super().__init__(document, obj, title, "points", (tr("All on"),))
        self.any_face = widgets.button(tr("Any face"), "any face", self._let_go)
        self.rows.addRow("", self.any_face)
        self._let_go()

    def _let_go(self) -> None:
        self.slots[0].hold(None, tr("Any face; or click one"))
        self.preview()

    def preview(self) -> None:
        needs = tr("The points may lie on any face. Click one to tie them to it.")
        widgets.enable(self.slots[0].target is not None, needs, self.any_face)


class AddPointsForm(_FaceForm):
    def __init__(self, inspection: DocumentObject, piece: DocumentObject = None) -> None:
        super().__init__(inspection.Document, None, tr("Load points"))
        self._inspection = inspection
        pieces = [(each.Name, each.Label) for each in pieces_of(inspection)]
        self.piece = widgets.DropDown("piece", [("", tr("A new piece")), *pieces])
        self._last = piece.Name if piece else next((name for name, _ in reversed(pieces)), "")
        self.rows.addRow(tr("Of"), self.piece)
        self.source = PointSource(self, self.rows, several=True)
        self.hint.setText(tr("The files of one piece must share one coordinate system."))

    def picked(self, face: Selected) -> None:
        super().picked(face)
        self.piece.choose(self.piece.value or self._last)

    def apply(self) -> None:
        piece = self.document.getObject(self.piece.value) if self.piece.value else None
        for loaded in self.source.load():
            editing.add_points(self._inspection, loaded, piece=piece, face=self.slots[0].target)


class CloudForm(_FaceForm):
    def __init__(self, document: Document, obj: DocumentObject) -> None:
        super().__init__(document, obj, tr("Points"))
        self._owner = owner_of(obj, Inspection, FormCheck)
        self.unit, self.probe = unit_choice(), widgets.TextBox("probe", tr("none"))
        self.rows.addRow(tr("Unit"), self.unit)
        self.rows.addRow(tr("Probe radius"), self.probe)
        widgets.show_rows(self.rows, Inspection.matches(self._owner), self.slots[0], self.any_face)

    def load(self) -> None:
        if not self.obj.OnFeature:
            self._let_go()
        self.unit.choose(self.obj.Unit)
        radius = self.obj.ProbeRadius.Value
        self.probe.setText(f"{self.units.value(radius):.12g} {self.units.name}" if radius else "")
        self.hint.setText(
            tr(
                "{count} points. {taken}",
                count=typed.count_text(self.obj.Count),
                taken=self.obj.Taken,
            )
        )

    def apply(self) -> None:
        radius, face = probe_radius(self.probe.text()), self.slots[0].target
        edit(self.obj, Unit=self.unit.value, ProbeRadius=radius or 0.0)
        if Inspection.matches(self._owner) and (face is None or isinstance(face, tuple)):
            editing.set_face(self._owner, self.obj, face)
