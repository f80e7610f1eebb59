"""Forms for a part's features, datums, dimensions and feature control frames."""

import re

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.assembly.loops.datum_advice import next_letter
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.imports.revision.faces import suggested_faces
from TolChartWB.document.parts import editing
from TolChartWB.document.parts.designs import data_of
from TolChartWB.document.parts.objects import feature_label
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.gui.panels.form import PickButton, PickForm, axis_options
from TolChartWB.gui.qt import QtWidgets
from TolChartWB.gui.widgets import basic as widgets
from TolChartWB.gui.widgets import typed
from TolChartWB.reports.cells import kind_and_size
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.labels import is_numbered
from TolChartWB.tolerancing.drawing.part import dimension_direction
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.notation.parsing import parse_tolerance
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import AXES, dot, minus


def datum_letters(text: str) -> list[str]:
    """Read "A B", "a, b" or "A|B"."""
    return re.findall(r"[^\s,;|]+", text.upper())


def _limits_text(text: str, nominal: float, units: Units, internal: bool | None) -> str:
    try:
        limits = parse_tolerance(text, nominal, unit=units.name, internal=internal)
    except InputError as error:
        return str(error)
    if limits is None:
        return tr("With no tolerance it takes the general class, marked as assumed.")
    return limits_sentence(nominal, limits, units)


def limits_sentence(nominal: float, limits: Limits, units: Units) -> str:
    low, high = (units.length(nominal + each) for each in (limits.lower, limits.upper))
    return tr("Limits: {low} to {high} {unit}", low=low, high=high, unit=units.name)


class _PartForm(PickForm):
    def feature(self, slot: PickButton) -> DocumentObject:
        self.resolve(slot)
        return editing.as_feature(self.document, slot.target)


class FeatureForm(PickForm):
    def __init__(self, document: Document, obj: DocumentObject = None) -> None:
        super().__init__(document, obj, tr("Feature"), "feature", (tr("Face"), tr("Other side")))
        self.slots[1].hold(None, tr("Only for a slot or tab"))
        self.name, self.tolerance = (
            widgets.TextBox("name"),
            widgets.TextBox("tolerance", typed.size_examples()),
        )
        self.tolerance.textEdited.connect(lambda _: self.attempt(self.preview))
        self.rows.addRow(tr("Name"), self.name)
        self.rows.addRow(tr("Tolerance"), self.tolerance)
        self._suggestions: list[tuple[Selected, ...]] = []
        self.suggest = widgets.button("", "suggestion", lambda: self.attempt(self._take_suggestion))
        self.add(self.suggest)
        self.suggest.hide()

    def load(self) -> None:
        self._show_name(self.obj)
        self.tolerance.setText(typed.shown(self.obj.Tolerance))
        self._suggestions = suggested_faces(self.obj)
        if self._suggestions:
            self._offer(tr("Use the suggested face: {face}", face=self._suggested()))
            self.picker.mark(self._suggestions[0])

    def _suggested(self) -> str:
        return editing.surface_label(self.document, *editing.picked_surface(self._suggestions[0]))

    def _offer(self, text: str) -> None:
        self.suggest.setText(text.replace("&", "&&"))
        self.suggest.show()

    def _take_suggestion(self) -> None:
        """Fill the slots, as clicks would. Nothing changes until OK."""
        faces, *others = self._suggestions
        self.slots[0].hold(None, "")
        for face in faces:
            self.picked(face)
        self._suggestions = [*others, faces]
        if others:
            self._offer(tr("Use the next suggestion: {face}", face=self._suggested()))

    def _show_name(self, obj: DocumentObject) -> None:
        """The field holds only a name that somebody gave. A label shows through it."""
        self.name.setText(obj.FeatureName if obj and not is_numbered(obj.FeatureName) else "")
        if obj:
            self.name.setPlaceholderText(feature_label(obj) if not self.name.text() else "")

    def picked(self, face: Selected) -> None:
        """Take a plane opposite the last as the other side, and anything else as a new start."""
        first = self.slots[0].target
        try:
            paired = isinstance(first, tuple) and editing.picked_surface([first, face])[1].sides
        except InputError:
            paired = False
        self.fill(1 if paired else 0, face)
        if not paired:
            self.slots[1].hold(None, tr("Only for a slot or tab"))
        source, surface = self._surface()
        self.name.setPlaceholderText(editing.surface_label(self.document, source, surface))
        if self.obj is None:
            known = editing.existing_feature(self.document, source, surface)
            self._show_name(known)
            self.tolerance.setText(typed.shown(known.Tolerance) if known else "")
        self.preview()

    def _faces(self) -> list[Selected]:
        return [slot.target for slot in self.slots if isinstance(slot.target, tuple)]

    def _surface(self) -> tuple[DocumentObject, Surface]:
        faces = self._faces()
        return editing.picked_surface(faces) if faces else self.resolve(self.slots[0])

    def preview(self) -> None:
        text = tr("Click a plane, hole or shaft. For a slot or tab, click its two sides in turn.")
        if self.slots[0].target is not None:
            geometry = self._surface()[1].geometry
            text = tr("Click the opposite plane too, to make a slot or tab.")
            widgets.enable(geometry.has_size, text, self.tolerance)
            if geometry.has_size:
                entered = self.tolerance.text()
                text = _limits_text(entered, geometry.size, self.units, geometry.is_internal)
            text = f"{kind_and_size(geometry, self.units)}. {text}"
        self.hint.setText(text)

    def apply(self) -> None:
        has_size = self._surface()[1].geometry.has_size
        obj = self.obj or editing.add_feature(*self._faces())
        if self.obj and self._faces():
            editing.repick(obj, *self._faces())
        editing.edit(
            obj,
            FeatureName=editing.name_for(obj, self.name.text()),
            Tolerance=typed.stored(self.tolerance.text()) if has_size else "",
        )


class DatumForm(_PartForm):
    def __init__(self, document: Document, obj: DocumentObject = None) -> None:
        super().__init__(document, obj, tr("Datum"), "datum", (tr("Face"),))
        self.letter = widgets.TextBox("letter")
        self.inspection = QtWidgets.QCheckBox(tr("For inspection only"), objectName="inspection")
        self.rows.addRow(tr("Letter"), self.letter)
        self.rows.addRow(self.inspection)
        self.hint.setText(tr("What has no dimension is taken to be located from the datums."))

    def load(self) -> None:
        self.letter.setText(self.obj.Letter)
        self.inspection.setChecked(self.obj.ForInspection)

    def preview(self) -> None:
        if self.slots[0].target is not None:
            datums = data_of(self.document, self.resolve(self.slots[0])[0])["Datum"]
            self.letter.setPlaceholderText(next_letter({datum.Letter for datum in datums}))

    def apply(self) -> None:
        feature, letter = self.feature(self.slots[0]), self.letter.text().strip().upper()
        only = self.inspection.isChecked()
        if self.obj is None:
            editing.add_datum(feature, letter, for_inspection=only)
        else:
            editing.edit(self.obj, Feature=feature, Letter=letter, ForInspection=only)


class DimensionForm(_PartForm):
    def __init__(self, document: Document, obj: DocumentObject = None) -> None:
        super().__init__(document, obj, tr("Dimension"), "dimension", (tr("From"), tr("To")))
        ways = axis_options("Shortest", tr("The shortest way"))
        self.along = widgets.DropDown("along", ways, lambda _: self.attempt(self.preview))
        self.tolerance = widgets.TextBox("tolerance", typed.distance_examples())
        self.tolerance.textEdited.connect(lambda _: self.attempt(self.preview))
        self.rows.addRow(tr("Along"), self.along)
        self.rows.addRow(tr("Tolerance"), self.tolerance)

    def load(self) -> None:
        self.along.choose(self.obj.Along)
        self.tolerance.setText(typed.shown(self.obj.Tolerance))

    def preview(self) -> None:
        self.hint.setText(tr("Click two planes or axes of one part."))
        if any(slot.target is None for slot in self.slots):
            return
        (first, a), (second, b) = map(self.resolve, self.slots)
        if first != second:
            raise InputError(tr("Those faces are on different parts. Pick both on one."))
        needs = tr("A plane sets the direction. Pick two axes to choose one.")
        widgets.enable(a.geometry.is_round and b.geometry.is_round, needs, self.along)
        if not self.along.isEnabled():
            self.along.choose("Shortest")
        start, end = (Feature(s.title, x.geometry) for s, x in zip(self.slots, (a, b), strict=True))
        direction = dimension_direction(start, end, AXES.get(self.along.value))
        nominal = dot(minus(b.geometry.centre, a.geometry.centre), direction)
        limits = _limits_text(self.tolerance.text(), nominal, self.units, None)
        distance = self.units.nominal(nominal)
        self.hint.setText(tr("Distance {distance}. {limits}", distance=distance, limits=limits))

    def apply(self) -> None:
        start, end = map(self.feature, self.slots)
        tolerance, along = typed.stored(self.tolerance.text()), self.along.value
        if self.obj is None:
            editing.add_dimension(start, end, tolerance, along=along)
        else:
            editing.edit(self.obj, Start=start, End=end, Tolerance=tolerance, Along=along)


class FrameForm(_PartForm):
    def __init__(self, document: Document, obj: DocumentObject = None) -> None:
        title = tr("Feature control frame")
        super().__init__(document, obj, title, "geometric-tolerance", (tr("Face"),))
        self.characteristic = widgets.DropDown(
            "characteristic",
            ((key, each.title) for key, each in CHARACTERISTICS.items()),
            lambda _: self.attempt(self.preview),
        )
        self.characteristic.choose("position")
        self.zone, self.datums = (
            widgets.TextBox("zone", typed.zone_example()),
            widgets.TextBox("datums", "A B C"),
        )
        conditions = (("None", tr("Regardless of size")), ("MMC", tr("MMC")), ("LMC", tr("LMC")))
        self.modifier = widgets.DropDown("modifier", conditions)
        self.rows.addRow(tr("Characteristic"), self.characteristic)
        self.rows.addRow(tr("Zone"), self.zone)
        self.rows.addRow(tr("Datums"), self.datums)
        self.datums.setToolTip(tr("The datum reference frame: primary, secondary, tertiary"))
        self.rows.addRow(tr("Applies at"), self.modifier)

    def load(self) -> None:
        self.characteristic.choose(self.obj.Characteristic)
        self.zone.setText(typed.shown(self.obj.Zone))
        self.datums.setText(" ".join(self.obj.Datums))
        self.modifier.choose(self.obj.Modifier)

    def preview(self) -> None:
        rule = CHARACTERISTICS[self.characteristic.value]
        needs = tr("This characteristic takes none. Choose another above.")
        widgets.enable(rule.datums != "never", needs, self.datums)
        widgets.enable(rule.takes_modifier, needs, self.modifier)
        if self.slots[0].target is None:
            self.hint.setText(tr("Click the face that takes the GD&T callout."))
            return
        source, surface = self.resolve(self.slots[0])
        if rule.takes_modifier:
            needs = tr("A plane has no size. Click a hole, shaft, slot or tab.")
            widgets.enable(surface.geometry.has_size, needs, self.modifier)
        datums = [
            f"{datum.Letter} ({feature_label(datum.Feature)})"
            for datum in data_of(self.document, source)["Datum"]
            if datum.Feature
        ]
        known = tr("Datums for its datum reference frame: {datums}.", datums=", ".join(datums))
        self.hint.setText(known if datums else tr("This part has no datums yet."))

    def apply(self) -> None:
        feature, characteristic = self.feature(self.slots[0]), self.characteristic.value
        if not self.zone.text().strip():
            raise InputError(tr("Type the width of the zone."))
        zone = typed.stored(self.zone.text())
        datums = datum_letters(self.datums.text()) if self.datums.isEnabled() else []
        modifier = self.modifier.value if self.modifier.isEnabled() else "None"
        if self.obj is None:
            editing.add_geometric_tolerance(feature, characteristic, zone, datums, modifier)
        else:
            values = {"Characteristic": characteristic, "Zone": zone, "Modifier": modifier}
            editing.edit(self.obj, Feature=feature, Datums=datums, **values)
