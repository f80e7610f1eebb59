"""The rows of the tolerance table: what each shows, and what typing in it does."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import natural_key
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.parts import editing, objects, unread
from TolChartWB.document.parts.designs import data_of
from TolChartWB.document.shapes.survey import label_of, survey_of
from TolChartWB.gui.core.views import view_for
from TolChartWB.gui.parts.forms import datum_letters, limits_sentence
from TolChartWB.gui.widgets import typed
from TolChartWB.reports.cells import size_text
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.notation.parsing import restated
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.units import Units

NAME, SIZE, TOLERANCE = range(3)


@dataclass
class Line:
    """`editors` are by column: the text to start from, and what to do with the new text."""

    key: tuple[object, ...]
    texts: tuple[str, str, str]
    icon: str = ""
    obj: DocumentObject = None
    surfaces: tuple[Surface, ...] = ()
    editors: dict[int, tuple[str, Callable[[str], object]]] = field(default_factory=dict)
    detail: str = ""
    tone: Tone = ""


def _order(line: Line) -> tuple[object, ...]:
    """Errors, then sizes, then planes. A row keeps its place when it gets a tolerance."""
    return line.tone != "fail", TOLERANCE not in line.editors, natural_key(line.texts[NAME])


class PartLines:
    """Makes the lines of one part. `source` is None for objects whose part is gone."""

    def __init__(self, document: Document, source: DocumentObject, units: Units) -> None:
        self._document, self._source, self._units = document, source, units
        self._data = data_of(document, source)
        self._group = next(iter(self._data["Part"]), None)
        own = self._group.GeneralClass.strip() if self._group else ""
        self._class = own or editing.general_class_in(document)

    def heading(self) -> Line:
        if self._source is None:
            return Line(("",), (tr("Part deleted"), "", ""), "problem", tone="fail")

        def set_class(text: str) -> None:
            with transaction(self._document, tr("Set the general class")):
                group = editing.part_group(self._document, self._source)
                editing.edit(group, GeneralClass=text.strip() and iso2768.general_class(text))

        return Line(
            (self._source.FullName,),
            (self._source.Label, "ISO 2768", self._class),
            "part",
            self._group,
            editors={TOLERANCE: (self._class, set_class)},
            detail=tr("The general class serves whatever has no tolerance of its own."),
        )

    def lines(self, wanted: Callable[[Surface], bool]) -> Iterator[Line]:
        """Yield the part's objects, and those of its other surfaces that are wanted."""
        features = [self._checked(obj, self._feature) for obj in self._data["Feature"]]
        drawn = {surface for line in features for surface in line.surfaces}
        for solid in survey_of(self._source).solids if self._source else ():
            for surface in solid.surfaces:
                if surface not in drawn and wanted(surface):
                    label = label_of(survey_of(self._source), surface)
                    features.append(self._surface(surface, label, None))
        yield from sorted(features, key=_order)
        for kind, make in (
            ("Datum", self._datum),
            ("Dimension", self._dimension),
            ("GeometricTolerance", self._frame),
        ):
            yield from (self._checked(obj, make) for obj in self._data[kind])
        for obj in unread.remarks_in(self._data["Part"]):
            yield self._checked(obj, self._remark)

    def _checked(self, obj: DocumentObject, make: Callable[[DocumentObject], Line]) -> Line:
        try:
            return make(obj)
        except InputError as error:
            line = Line((obj.FullName,), (obj.Label, "", tr("In error")), "problem", obj)
            line.detail, line.tone = str(error), "fail"
            return line

    def _line(self, obj: DocumentObject, texts: tuple[str, str, str]) -> Line:
        features = objects.features_of(obj)
        surfaces = tuple(objects.surface_of(feature) for feature in features)
        return Line((obj.FullName,), texts, view_for(obj.TolChartType).icon, obj, surfaces)

    def _editor(self, obj: DocumentObject, name: str) -> tuple[str, Callable[[str], object]]:
        return typed.shown(getattr(obj, name)), lambda text: editing.edit(
            obj, **{name: typed.stored(text)}
        )

    def _readable(self, stored: str) -> str:
        return typed.shown(restated(stored, self._units.name))

    def _tolerance(self, line: Line, text: str, limits: Limits | None, nominal: float) -> Line:
        """Show the typed tolerance or the assumed one, and the limits that it comes to."""
        text = self._readable(text)
        if limits is None:
            limits, line.tone = iso2768.linear(nominal, self._class), "assumed"
            assumed = self._units.limits(limits) if limits else tr("none")
            text = tr("{limits} assumed", limits=assumed)
        line.texts = (*line.texts[:2], text)
        if limits:
            line.detail = limits_sentence(nominal, limits, self._units)
        return line

    def _feature(self, obj: DocumentObject) -> Line:
        return self._surface(objects.surface_of(obj), objects.feature_label(obj), obj)

    def _surface(self, surface: Surface, name: str, obj: DocumentObject) -> Line:
        def feature() -> DocumentObject:
            return editing.feature_on(self._document, self._source, surface)

        def rename(text: str) -> None:
            if text != name and (text or obj):
                with transaction(self._document, tr("Edit {name}", name=name)):
                    editing.edit(feature(), FeatureName=editing.name_for(feature(), text))

        def set_limits(text: str) -> None:
            with transaction(self._document, tr("Edit {name}", name=name)):
                editing.edit(feature(), Tolerance=typed.stored(text))

        geometry = surface.geometry
        texts = (name, size_text(geometry, self._units), "")
        line = Line((self._source.FullName, surface.faces), texts, "feature", obj, (surface,))
        line.editors[NAME] = name, rename
        if not geometry.has_size:
            line.detail = tr("A plane has no size. Give it a dimension or a feature control frame.")
            return line
        own = typed.shown(obj.Tolerance) if obj else ""
        line.editors[TOLERANCE] = own, set_limits
        limits = objects.read_feature(obj).limits if obj else None
        return self._tolerance(line, obj.Tolerance if obj else "", limits, geometry.size)

    def _datum(self, obj: DocumentObject) -> Line:
        datum = objects.read_datum(obj)
        kind = tr("Inspection") if datum.for_inspection else tr("Datum")
        line = self._line(obj, (objects.feature_label(obj.Feature), kind, datum.letter))
        line.editors[TOLERANCE] = (
            datum.letter,
            lambda text: editing.edit(obj, Letter=text.strip().upper()),
        )
        return line

    def _dimension(self, obj: DocumentObject) -> Line:
        dimension, nominal = objects.read_dimension(obj), objects.measure_dimension(obj)[1]
        start, end = map(objects.feature_label, (obj.Start, obj.End))
        name = tr("{start} to {end}", start=start, end=end)
        line = self._line(obj, (name, self._units.nominal(nominal), ""))
        line.editors[TOLERANCE] = self._editor(obj, "Tolerance")
        return self._tolerance(line, obj.Tolerance, dimension.limits, nominal)

    def _remark(self, obj: DocumentObject) -> Line:
        text, features = unread.remark_text(obj), unread.linked_features(obj)
        surfaces = tuple(map(objects.surface_of, features))
        texts = unread.short_text(obj), "", tr("Not evaluated")
        line = Line((obj.FullName,), texts, "problem", obj, surfaces)
        line.detail, line.tone = f"{text}. {obj.Reason}", "undecided"
        return line

    def _frame(self, obj: DocumentObject) -> Line:
        frame = objects.read_geometric_tolerance(obj)
        words = " | ".join([self._readable(obj.Zone), *frame.datums])
        title = f"{frame.title} {frame.modifier}".strip()
        line = self._line(obj, (objects.feature_label(obj.Feature), title, words))

        def change(text: str) -> None:
            zone, _, datums = text.partition("|")
            editing.edit(obj, Zone=typed.stored(zone), Datums=datum_letters(datums))

        line.editors[TOLERANCE] = words, change
        line.detail = tr(
            "Type the zone, then the datum reference frame: {zone} | A | B",
            zone=typed.zone_example(),
        )
        return line
