"""A part's features, datums, dimensions and feature control frames, as document objects."""

import re
from dataclasses import replace

import FreeCAD as App

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.core.stored import (
    GROUP,
    HIDDEN,
    OUTPUT,
    READ_ONLY,
    SHOWN,
    Property,
    Stored,
    assign,
    is_being_restored,
    is_labelling,
    relabel,
)
from TolChartWB.document.parts import drawing_links, layouts
from TolChartWB.document.parts.processes import ProcessHolder, read_process
from TolChartWB.document.shapes import fingerprint, matching
from TolChartWB.document.shapes.layout import layout_of
from TolChartWB.document.shapes.survey import Survey, between, label_of, survey_of
from TolChartWB.tolerancing.drawing import characteristics, entries, part
from TolChartWB.tolerancing.drawing.labels import describe, is_numbered
from TolChartWB.tolerancing.drawing.rules import check_tolerance
from TolChartWB.tolerancing.notation.parsing import parse_length
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import AXES, dot, minus, vector

_TOLERANCE_TIP = tr_later(
    "As on the drawing: H7, ±0.01, +0.02/-0.01. Blank takes the general class"
)
UNCONFIRMED = Property(
    "Unconfirmed", "String", tr_later("What it was before a new revision"), flags=HIDDEN | OUTPUT
)


class LostFaceError(InputError):
    """A feature's face or part is gone."""


class Tolerances(Stored):
    """The folder of all parts' groups."""

    TAG = "Tolerances"
    EXTENSION = GROUP


class PartObject(ProcessHolder):
    TAG = "Part"
    EXTENSION = GROUP
    PROPERTIES = (
        Property("Source", "XLink", tr_later("The solid that these belong to"), flags=READ_ONLY),
        Property("GeneralClass", "String", tr_later("Such as mK. Blank takes the check's class")),
        Property("InspectionFrame", "StringList", tr_later("The datums to inspect from, in order")),
        *layouts.PROPERTIES,
    )

    def update(self, obj: DocumentObject) -> None:
        if layouts.count(obj) > 1:
            prints = map(_stored_prints, FeatureObject.within(obj))
            layouts.keep_only(obj, {side.key for sides in prints for side in sides})
        if obj.Source is None:
            raise InputError(
                tr(
                    "The part of {name} is gone. Pick its features again, or delete them.",
                    name=obj.Label,
                )
            )
        relabel(obj, tr("{part} tolerances", part=obj.Source.Label))
        if obj.GeneralClass.strip():
            iso2768.general_class(obj.GeneralClass)
        read_part_process(obj)


class FeatureObject(ProcessHolder):
    TAG = "Feature"
    PROPERTIES = (
        Property("FeatureName", "String", tr_later("The name in tables and on the map")),
        Property(
            "FeatureId", "String", tr_later("What outlasts a renaming"), flags=READ_ONLY | HIDDEN
        ),
        Property("Tolerance", "String", _TOLERANCE_TIP),
        Property("Faces", "XLinkSub", tr_later("The faces of the feature"), flags=READ_ONLY),
        Property("Fingerprint", "String", tr_later("How to find the faces"), flags=HIDDEN | OUTPUT),
        Property("Kind", "String", tr_later("Plane, hole, shaft, slot or tab"), flags=SHOWN),
        Property("Size", "Length", tr_later("The diameter or width"), flags=SHOWN),
        Property("Extent", "Length", tr_later("The length of the axis or face"), flags=SHOWN),
        Property("Centre", "Vector", tr_later("In the part's own coordinates"), flags=SHOWN),
        Property("Axis", "Vector", tr_later("The axis, or the normal"), flags=SHOWN),
    )
    OPTIONAL = (*ProcessHolder.OPTIONAL, UNCONFIRMED)

    def migrate(self, obj: DocumentObject, version: int) -> None:
        assign(obj, FeatureId=feature_id(obj))
        source = source_of(obj)
        # Taken now, its first edit is followed as well as any other.
        if source and (surface := found_in(survey_of(source), obj)):
            _take_fingerprint(obj, source, surface)

    def update(self, obj: DocumentObject) -> None:
        drawing_links.follow(obj)
        _note_loss(obj)
        surface = surface_of(obj)
        point_at(obj, source_of(obj), surface)
        relabel(obj, f"{feature_label(obj)} ({source_of(obj).Label})")
        read_feature(obj)

    _label_before = ""

    def onBeforeChange(self, obj: DocumentObject, name: str) -> None:
        if name == "Label":
            self._label_before = obj.Label

    def onChanged(self, obj: DocumentObject, name: str) -> None:
        """Let renaming in the tree rename the feature. The label on show may be an older one."""
        is_typed = name == "Label" and not is_labelling() and not is_being_restored(obj)
        if is_typed and (source := source_of(obj)):
            typed, before = (
                label.split(f" ({source.Label})")[0].strip()
                for label in (obj.Label, self._label_before)
            )
            if typed not in ("", before, feature_label(obj)):
                obj.FeatureName = typed


class DatumObject(Stored):
    TAG = "Datum"
    PROPERTIES = (
        Property("Feature", "XLink", tr_later("The datum feature")),
        Property("Letter", "String", tr_later("The datum's letter")),
        Property(
            "ForInspection", "Bool", tr_later("Only for measuring: the drawing does not use it")
        ),
    )

    def update(self, obj: DocumentObject) -> None:
        datum = read_datum(obj)
        text = tr("Datum {letter}: {feature}", letter=datum.letter, feature=obj.Feature.Label)
        relabel(obj, text)
        surface_of(obj.Feature)


class DimensionObject(ProcessHolder):
    TAG = "Dimension"
    PROPERTIES = (
        Property("Start", "XLink", tr_later("The feature measured from")),
        Property("End", "XLink", tr_later("The feature measured to")),
        Property("Tolerance", "String", _TOLERANCE_TIP),
        Property(
            "Along",
            "Enumeration",
            tr_later("Between two parallel axes: the part's own direction to measure in"),
            choices=("Shortest", *AXES),
        ),
        Property("Nominal", "Length", tr_later("The modelled distance"), flags=SHOWN),
    )

    def update(self, obj: DocumentObject) -> None:
        drawing_links.follow(obj)
        assign(obj, Nominal=measure_dimension(obj)[1])
        relabel(obj, tr("{start} to {end}", start=feature_label(obj.Start), end=obj.End.Label))
        read_dimension(obj)


class GeometricToleranceObject(ProcessHolder):
    TAG = "GeometricTolerance"
    PROPERTIES = (
        Property("Feature", "XLink", tr_later("The toleranced feature")),
        Property(
            "Characteristic",
            "Enumeration",
            tr_later("What is controlled"),
            flags=HIDDEN,
            choices=tuple(characteristics.CHARACTERISTICS),
        ),
        Property("Zone", "String", tr_later("The full width or diameter of the zone")),
        # Letters, since a list of links would shrink unnoticed when a datum is deleted.
        Property("Datums", "StringList", tr_later("Datum letters, in order of precedence")),
        Property(
            "Modifier",
            "Enumeration",
            tr_later("The material condition at which the zone applies"),
            choices=("None", "MMC", "LMC"),
        ),
    )

    def update(self, obj: DocumentObject) -> None:
        title = read_geometric_tolerance(obj).title
        relabel(obj, tr("{title} of {feature}", title=title, feature=obj.Feature.Label))


class DistanceProcess(ProcessHolder):
    """The process of a distance that the general class tolerances. It puts nothing on the drawing.

    One that is from the part's origin starts at its own end.
    """

    TAG = "DistanceProcess"
    PROPERTIES = (
        Property("Start", "XLink", tr_later("The feature measured from"), flags=READ_ONLY),
        Property("End", "XLink", tr_later("The feature measured to"), flags=READ_ONLY),
        Property("Direction", "Vector", tr_later("In the part's own coordinates"), flags=READ_ONLY),
    )

    def update(self, obj: DocumentObject) -> None:
        from_origin = read_distance_process(obj).start is None
        start = tr("the origin") if from_origin else feature_label(obj.Start)
        relabel(obj, tr("Process of {start} to {end}", start=start, end=obj.End.Label))


def features_of(obj: DocumentObject) -> list[DocumentObject]:
    """Return the feature objects that an object refers to. A deleted one is None."""
    if FeatureObject.matches(obj):
        return [obj]
    links = ("Feature", "Start", "End", "First", "Second")
    return [getattr(obj, name) for name in links if name in obj.PropertiesList]


def source_of(obj: DocumentObject) -> DocumentObject:
    """Return the solid that an object belongs to, or None when that is gone."""
    if PartObject.matches(obj):
        return obj.Source
    if FeatureObject.matches(obj):
        link = obj.Faces
        return link[0] if isinstance(link, tuple) else link
    owners = [
        *filter(FeatureObject.matches, features_of(obj)),
        *filter(PartObject.matches, obj.InList),
    ]
    return source_of(owners[0]) if owners else None


def feature_id(obj: DocumentObject) -> str:
    """In format 1 a feature had no id, and was known by its name."""
    return str(getattr(obj, "FeatureId", "") or obj.FeatureName)


def feature_label(obj: DocumentObject) -> str:
    """Return the name that the user gave a feature, or else say what it is, or last was."""
    if not is_numbered(obj.FeatureName):
        return str(obj.FeatureName)
    source = source_of(obj)
    if source and (surface := found_in(survey_of(source), obj)):
        return _described(obj, surface)
    prints = _stored_prints(obj)
    return prints[0].geometry.label(Units(display_unit())) if len(prints) == 1 else obj.FeatureName


def _described(obj: DocumentObject, surface: Surface) -> str:
    if surface.sides:
        return _width_label(obj, surface)
    return label_of(survey_of(source_of(obj)), surface)


def _width_label(obj: DocumentObject, surface: Surface) -> str:
    """A slot or tab exists only as an object, so it is told from the other objects of its kind."""
    survey = survey_of(source_of(obj))
    found = (found_in(survey, other) for other in like_features(obj))
    geometries = [surface.geometry, *(each.geometry for each in found if each)]
    return describe(geometries, Units(display_unit()))[0]


def like_features(obj: DocumentObject) -> list[DocumentObject]:
    """Return the other features of its part that are of its kind."""
    members = (each for group in filter(PartObject.matches, obj.InList) for each in group.Group)
    features = dict.fromkeys(filter(FeatureObject.matches, members))
    return [each for each in features if each != obj and each.Kind == obj.Kind]


def point_at(obj: DocumentObject, source: DocumentObject, surface: Surface) -> None:
    """Store a feature's link and fingerprint."""
    geometry = surface.geometry
    names = [f"Face{number}" for number in surface.faces]
    link = obj.Faces
    if not isinstance(link, tuple) or link[0] != source or list(link[1]) != names:
        obj.Faces = (source, names)
    _take_fingerprint(obj, source, surface)
    assign(
        obj,
        Kind=geometry.kind,
        Size=geometry.size,
        Extent=geometry.length,
        Centre=App.Vector(geometry.centre),
        Axis=App.Vector(geometry.direction),
    )


def _take_fingerprint(obj: DocumentObject, source: DocumentObject, surface: Surface) -> None:
    survey = survey_of(source)
    for group in filter(PartObject.matches, obj.InList):
        layouts.keep(group, layout_of(survey, source))
    prints = (fingerprint.take(survey, side, source) for side in surface.sides or (surface,))
    assign(obj, Fingerprint=fingerprint.to_text(prints))


def _note_loss(obj: DocumentObject) -> None:
    """Keep a face that is added later from passing for the lost one, moved."""
    source = source_of(obj)
    if source and (survey := survey_of(source)).solids and not found_in(survey, obj):
        prints = fingerprint.from_text(obj.Fingerprint)
        if prints and all(each.key for each in prints):
            assign(obj, Fingerprint=fingerprint.to_text(replace(p, was_lost=True) for p in prints))


def surface_of(obj: DocumentObject) -> Surface:
    """Return the surface that a feature stands for now."""
    source = source_of(obj)
    if source is None:
        raise LostFaceError(
            tr(
                "The part of feature {name} is gone: {part} was deleted. Undo that, pick its "
                "face again, or delete the feature.",
                name=feature_label(obj),
                part=_former_part(obj),
            )
        )
    found = found_in(survey_of(source), obj)
    if found is None:
        raise LostFaceError(
            tr(
                "Feature {name} of {part} has lost its face: after the last edit no face matches "
                "it for certain. Double-click it and pick the face again, or delete it.",
                name=feature_label(obj),
                part=source.Label,
            )
        )
    return found


def _former_part(feature: DocumentObject) -> str:
    """Return the name of a deleted part, which the feature's label still has."""
    start = "[^(]+" if is_numbered(feature.FeatureName) else re.escape(feature.FeatureName)
    named = re.fullmatch(rf"{start} \((.+)\)[0-9]*", feature.Label)
    return named[1] if named else tr("its solid")


def _stored_prints(obj: DocumentObject) -> list[fingerprint.Fingerprint]:
    return fingerprint.from_text(obj.Fingerprint or getattr(obj, UNCONFIRMED.name, ""))


def fingerprints_of(obj: DocumentObject) -> list[fingerprint.Fingerprint]:
    """Return a feature's fingerprint, or those of its two sides, for `matching.match`."""
    groups = list(filter(PartObject.matches, obj.InList))
    prints = _stored_prints(obj)
    return [replace(each, layout=layouts.kept_in(groups, each.key)) for each in prints]


def found_in(survey: Survey, obj: DocumentObject) -> Surface | None:
    return survey.noted(("surface", obj.FullName, obj.Fingerprint), lambda: _find(survey, obj))


def _find(survey: Survey, obj: DocumentObject) -> Surface | None:
    source, prints = source_of(obj), fingerprints_of(obj) if obj.Fingerprint else []
    # The history of its own solid says nothing of another.
    source = source if source and survey_of(source) is survey else None
    found = [surface for each in prints if (surface := matching.find(survey, each, source))]
    if len(found) != len(prints) or not found:
        return None
    try:
        return between(*found) if len(found) == 2 else found[0]
    except InputError:
        return None


def bare_feature(obj: DocumentObject) -> entries.Feature:
    """Return a feature without its tolerance."""
    surface = surface_of(obj)
    described = _described(obj, surface) if is_numbered(obj.FeatureName) else ""
    return entries.Feature(
        obj.FeatureName, surface.geometry, id=feature_id(obj), description=described
    )


def read_feature(obj: DocumentObject) -> entries.Feature:
    feature = bare_feature(obj)
    geometry = feature.geometry
    try:
        if not obj.FeatureName.strip():
            raise InputError(tr("It has no name. Give it one."))
        if obj.Tolerance.strip() and not geometry.has_size:
            raise InputError(tr("A plane has no size. Tolerance a dimension to it instead."))
        if (process := read_process(obj)) and not geometry.has_size:
            raise InputError(tr("A plane has no size. Give the process to a dimension instead."))
        limits = drawing_links.limits_of(obj, geometry.size, geometry.is_internal)
    except InputError as error:
        raise _named(obj, tr("Feature {name}", name=feature_label(obj)), error) from None
    return replace(feature, limits=limits, process=process)


def linked_feature(obj: DocumentObject, link: str) -> DocumentObject:
    feature = getattr(obj, link)
    if not FeatureObject.matches(feature):
        raise InputError(
            tr(
                "{name} refers to a feature that was deleted. Pick another, or delete it.",
                name=obj.Label,
            )
        )
    return feature


def read_datum(obj: DocumentObject) -> entries.Datum:
    feature = linked_feature(obj, "Feature")
    if not re.fullmatch("[A-Z]{1,3}", obj.Letter):
        problem = InputError(
            tr('"{text}" is no datum letter. Use one to three capitals.', text=obj.Letter)
        )
        raise _named(obj, tr("Datum on {name}", name=feature_label(feature)), problem)
    return entries.Datum(obj.Letter, feature.FeatureName, obj.ForInspection)


def measure_dimension(obj: DocumentObject) -> tuple[entries.Dimension, float]:
    """Return a dimension without its limits, and its nominal."""
    ends = [linked_feature(obj, link) for link in ("Start", "End")]
    start, end = map(bare_feature, ends)
    sources = [source_of(each) for each in ends]
    solids = {survey_of(source_of(each)).solid_of[surface_of(each).faces[0]] for each in ends}
    if sources[0] != sources[1] or len(solids) > 1:
        raise InputError(
            tr(
                "{first} and {second} are on different parts. A dimension stays within one part.",
                first=start.label,
                second=end.label,
            )
        )
    if ends[0] == ends[1]:
        raise InputError(tr("Both ends are {name}. Pick two different faces.", name=end.label))
    direction = part.dimension_direction(start, end, AXES.get(obj.Along))
    nominal = round(dot(minus(end.geometry.centre, start.geometry.centre), direction), 9)
    return entries.Dimension(start.name, end.name, direction, id=obj.Name), nominal


def read_dimension(obj: DocumentObject) -> entries.Dimension:
    dimension, nominal = measure_dimension(obj)
    process = read_process(obj)
    try:
        return replace(dimension, limits=drawing_links.limits_of(obj, nominal), process=process)
    except InputError as error:
        start, end = feature_label(obj.Start), feature_label(obj.End)
        name = tr("Dimension {start} to {end}", start=start, end=end)
        raise _named(obj, name, error) from None


def read_geometric_tolerance(obj: DocumentObject) -> entries.GeometricTolerance:
    feature = linked_feature(obj, "Feature")
    try:
        zone = parse_length(obj.Zone)
    except InputError as error:
        raise _named(obj, tr("Zone of {name}", name=feature_label(feature)), error) from None
    tolerance = entries.GeometricTolerance(
        feature.FeatureName,
        obj.Characteristic,
        zone,
        tuple(obj.Datums),
        "" if obj.Modifier == "None" else obj.Modifier,
        obj.Name,
        read_process(obj),
    )
    check_tolerance(tolerance, surface_of(feature).geometry, feature_label(feature))
    return tolerance


def read_distance_process(obj: DocumentObject) -> entries.Dimension:
    start, end = (bare_feature(linked_feature(obj, link)) for link in ("Start", "End"))
    flats = (each.geometry.direction for each in (end, start) if each.geometry.is_flat)
    direction = next(flats, vector(obj.Direction))
    is_apart = source_of(obj.Start) != source_of(obj.End)
    if is_apart or not (start.geometry.locates(direction) and end.geometry.locates(direction)):
        raise InputError(tr("{name} is of a distance that is gone. Delete it.", name=obj.Label))
    name = None if obj.Start == obj.End else start.name
    return entries.Dimension(name, end.name, direction, process=read_process(obj))


def read_part_process(obj: DocumentObject) -> Process | None:
    process = read_process(obj)
    if process and process.shape == "samples":
        raise InputError(
            tr("Measured sizes belong to one tolerance, not to {name}.", name=obj.Label)
        )
    return process


def _named(obj: DocumentObject, name: str, error: InputError) -> InputError:
    part_name = source_of(obj).Label
    return InputError(tr("{name} of {part}: {error}", name=name, part=part_name, error=error))
