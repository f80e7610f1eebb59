"""Adding and changing a part's tolerances. Each function is one undo step, or changes nothing."""

import re
from collections.abc import Container, Sequence
from itertools import count

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.assembly.loops.datum_advice import next_letter
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr
from TolChartWB.document.core import preferences
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import (
    Stored,
    adopt,
    as_made,
    assign,
    check_schema,
    delete,
    tag,
    tagged,
    transaction,
)
from TolChartWB.document.parts import drawing_links, objects, unread
from TolChartWB.document.parts.designs import (
    Design,
    automatic_names,
    data_of,
    part_data,
    part_index,
)
from TolChartWB.document.parts.index import Features
from TolChartWB.document.shapes.picks import Selected, pick
from TolChartWB.document.shapes.survey import between, label_of, survey_of
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.labels import is_numbered, numbered_name
from TolChartWB.tolerancing.features.width import Slot, Tab

Target = DocumentObject | Selected
"""A feature object, or a face to make one from."""
_OUTLIVE = ("Cloud", "BlankSize", "PlanElement", "Locator", "SetupCut", "StackUp")
"""These go into error when their feature is deleted, as they hold more than a reference to it."""


def picked_surface(faces: Sequence[Selected]) -> tuple[DocumentObject, Surface]:
    """Return the solid and the surface that one face, or two opposed planes, stand for."""
    if faces:
        document_of(faces[0])
    picks = [pick(*face) for face in faces]
    surfaces = list(dict.fromkeys(each.surface for each in picks))
    parts = {(each.source.FullName, each.survey.solid_of[each.face]) for each in picks}
    if len(parts) != 1 or len(surfaces) > 2:
        raise InputError(tr("Pick one face, or the two sides of a slot or tab on one part."))
    return picks[0].source, between(*surfaces) if len(surfaces) == 2 else surfaces[0]


def check_linkable(document: Document, source: DocumentObject) -> None:
    if source.Document != document and not document.FileName:
        raise InputError(tr("Save this document first: {part} is in another.", part=source.Label))
    if source.Document != document and source.Document in document.InList:
        message = tr("{part} is in a file that links to this one. Pick a part of {file}.")
        raise InputError(message.format(part=source.Label, file=document.Label))


def picked_on(design: Design, face: Selected) -> Surface:
    """Return a picked surface, which must be on this solid."""
    source, surface = picked_surface([face])
    if source != design.source or surface not in design.names:
        part = design.source.Label
        raise InputError(tr("That face is not on {part}. Click one that is.", part=part))
    return surface


def part_group(document: Document, source: DocumentObject) -> DocumentObject:
    """Return the group that holds a part's tolerances, making it if need be."""
    for group in data_of(document, source)["Part"]:
        return group
    check_linkable(document, source)
    folders = as_made(f for f in part_index(document).folders.values() if f.Document == document)
    folder = folders[0] if folders else objects.Tolerances.create(document, tr("Tolerances"))
    return objects.PartObject.add_to(folder, "Tolerances", Source=source)


def general_class_in(document: Document) -> str:
    """Return the class that the document's parts take until they have their own."""
    checks = (obj for obj in tagged(document) if tag(obj) == "AssemblyCheck")
    return str(next((obj.GeneralClass for obj in checks), preferences.GENERAL_CLASS.text))


def existing_feature(
    document: Document, source: DocumentObject, surface: Surface
) -> DocumentObject | None:
    found = _features(document, source).on(survey_of(source), surface.faces)
    return min(found, key=part_index(document).order, default=None)


def _features(document: Document, source: DocumentObject) -> Features:
    return part_index(document).features[source.FullName]


def surface_label(document: Document, source: DocumentObject, surface: Surface) -> str:
    """Return what people see for a surface, whatever is wrong with the part's other features."""
    obj = existing_feature(document, source, surface)
    return objects.feature_label(obj) if obj else label_of(survey_of(source), surface)


def name_for(feature: DocumentObject, typed: str) -> str:
    """Return the name to store for what was typed. A blank gives the feature its label back."""
    typed, name = typed.strip(), str(feature.FeatureName)
    if typed == objects.feature_label(feature) or (not typed and is_numbered(name)):
        return name
    source = objects.source_of(feature)
    return typed or free_name(feature.Document, source, objects.surface_of(feature))


def free_name(document: Document, source: DocumentObject, surface: Surface) -> str:
    return _numbered(source, surface, _features(document, source).names)


def _numbered(source: DocumentObject, surface: Surface, taken: Container[str]) -> str:
    if surface.sides:
        names = (numbered_name(surface.geometry.kind, n) for n in count(1))
        return next(name for name in names if name not in taken)
    survey = survey_of(source)
    solid = survey.solids[survey.solid_of[surface.faces[0]]]
    name = survey.noted(("first names", solid), lambda: automatic_names(solid, ()))[surface]
    return automatic_names(solid, taken)[surface] if name in taken else name


def feature_on(document: Document, source: DocumentObject, surface: Surface) -> DocumentObject:
    """Return the feature object of a surface, making it if need be. Call within a transaction."""
    obj = existing_feature(document, source, surface)
    if obj is None:
        name = free_name(document, source, surface)
        new_id = _numbered(source, surface, _features(document, source).ids)
        obj = objects.FeatureObject.add_to(part_group(document, source), name, FeatureName=name)
        assign(obj, FeatureId=new_id)
        objects.point_at(obj, source, surface)
        _renumber(obj)
    return obj


def _renumber(feature: DocumentObject) -> None:
    """The labels of slots and tabs count each other."""
    for other in objects.like_features(feature) if feature.Kind in (Slot.kind, Tab.kind) else ():
        other.touch()


def as_feature(document: Document, target: Target) -> DocumentObject:
    if isinstance(target, tuple):
        return feature_on(document, *picked_surface([target]))
    if not objects.FeatureObject.matches(target):
        raise InputError(tr("{name} is not a feature. Pick a face.", name=target.Label))
    return target


def document_of(target: Target) -> Document:
    """Return a target's document, with the tolerances of its linked files loaded.

    Loading replaces the objects of those files, so it has to come before a pick is followed.
    """
    document = (target[0] if isinstance(target, tuple) else target).Document
    if document.Partial:
        raise InputError(tr("{file} is only partly loaded. Open it first.", file=document.Label))
    part_data(document)
    return document


def add_feature(*faces: Selected, name: str = "", tolerance: str = "") -> DocumentObject:
    """Make a feature from a face, or from the two sides of a slot or tab, or return its own."""
    source, surface = picked_surface(faces)
    document = document_of(faces[0])
    with transaction(document, tr("Add feature")):
        obj = feature_on(document, source, surface)
        given = {"FeatureName": name, "Tolerance": tolerance}
        edit(obj, **{key: value for key, value in given.items() if value})
    return obj


def repick(feature: DocumentObject, *faces: Selected) -> None:
    """Point a feature at other faces. Its tolerances, datums, dimensions and mates stay with it."""
    source, surface = picked_surface(faces)
    document = feature.Document
    other = existing_feature(document, source, surface)
    if other is not None and other != feature:
        raise InputError(
            tr("That face is {name} already. Pick another.", name=objects.feature_label(other))
        )
    with transaction(document, tr("Pick the face again")):
        if objects.source_of(feature) != source:
            _move(feature, part_group(document, source))
        objects.point_at(feature, source, surface)
        # The new face may have the old one's number, and then FreeCAD sees no change.
        feature.touch()
        _check_unique(feature, "FeatureName")


def _move(feature: DocumentObject, group: DocumentObject) -> None:
    """Move a feature to another part's group, with what refers to it."""
    if group.Document != feature.Document:
        raise InputError(tr("That part is toleranced in {file}.", file=group.Document.Label))
    old_groups = list(filter(objects.PartObject.matches, feature.InList))
    for old in old_groups:
        if not group.Group:
            assign(group, GeneralClass=old.GeneralClass, InspectionFrame=old.InspectionFrame)
        for obj in [obj for obj in old.Group if tag(obj) and feature in objects.features_of(obj)]:
            old.removeObject(obj)
            group.addObject(obj)
        if not old.Group:
            old.Document.removeObject(old.Name)


def add_datum(target: Target, letter: str = "", *, for_inspection: bool = False) -> DocumentObject:
    """Letter a feature as a datum. Without a letter it takes the next free one."""
    document = document_of(target)
    with transaction(document, tr("Add datum")):
        feature = as_feature(document, target)
        datums = data_of(document, objects.source_of(feature))["Datum"]
        for datum in datums:
            if datum.Feature == feature:
                message = tr("{name} is datum {letter} already.")
                raise InputError(
                    message.format(name=objects.feature_label(feature), letter=datum.Letter)
                )
        letter = letter.strip().upper() or next_letter({datum.Letter for datum in datums})
        values = {"Feature": feature, "Letter": letter, "ForInspection": for_inspection}
        return _add(document, objects.DatumObject, feature, values)


def add_dimension(
    start: Target, end: Target, tolerance: str = "", *, along: str = "Shortest"
) -> DocumentObject:
    """Dimension one feature from another. `along` is "X", "Y" or "Z" between parallel axes."""
    document = document_of(start)
    with transaction(document, tr("Add dimension")):
        first, second = as_feature(document, start), as_feature(document, end)
        values = {"Start": first, "End": second, "Tolerance": tolerance, "Along": along}
        return _add(document, objects.DimensionObject, first, values)


def add_geometric_tolerance(
    target: Target,
    characteristic: str,
    zone: str | float,
    datums: Sequence[str] = (),
    modifier: str = "",
) -> DocumentObject:
    """Put a feature control frame on a feature. `datums` are letters; `modifier` is MMC or LMC."""
    if characteristic not in CHARACTERISTICS:
        hint = suggestion(characteristic, CHARACTERISTICS)
        raise InputError(
            tr('"{name}" is no characteristic. {hint}', name=characteristic, hint=hint)
        )
    document = document_of(target)
    with transaction(document, tr("Add feature control frame")):
        feature = as_feature(document, target)
        values = {
            "Feature": feature,
            "Characteristic": characteristic,
            "Zone": str(zone),
            "Datums": list(datums),
            "Modifier": modifier or "None",
        }
        return _add(document, objects.GeometricToleranceObject, feature, values)


def _add(
    document: Document,
    kind: type[Stored],
    feature: DocumentObject,
    values: dict[str, object],
) -> DocumentObject:
    objects.surface_of(feature)
    return add_checked(part_group(document, objects.source_of(feature)), kind, **values)


def add_checked(
    group: DocumentObject, kind: type[Stored], label: str = "", /, **values: object
) -> DocumentObject:
    """Add an object to a group, and refuse values as `edit` does. Call within a transaction."""
    obj = kind.add_to(group, label)
    edit(obj, **values)
    return obj


def edit(obj: DocumentObject, **values: object) -> None:
    """Set properties of any TolChart object, and refuse values that make no sense."""
    check_schema(obj)
    if obj.Proxy is None:
        adopt(obj)
    drawing_links.check_edit(obj, values)
    with transaction(obj.Document, tr("Edit {name}", name=obj.Label)):
        old_letter = obj.Letter if objects.DatumObject.matches(obj) else ""
        for name, value in values.items():
            if obj.getTypeIdOfProperty(name) == "App::PropertyEnumeration":
                choices = obj.getEnumerationsOfProperty(name)
                if value not in choices:
                    hint = suggestion(str(value), choices)
                    raise InputError(tr('"{name}" is no choice. {hint}', name=value, hint=hint))
        assign(obj, **values)
        obj.Proxy.edited(obj, values)
        obj.Proxy.update(obj)
        if objects.FeatureObject.matches(obj):
            _check_unique(obj, "FeatureName")
        elif objects.DatumObject.matches(obj):
            _check_unique(obj, "Letter")
            _reletter(obj, old_letter)
        elif objects.GeometricToleranceObject.matches(obj):
            _check_datums(obj)
        elif objects.DimensionObject.matches(obj):
            _check_new_dimension(obj)


def _fellows(obj: DocumentObject, kind: str) -> list[DocumentObject]:
    """Return the other objects of one kind on the same part, from every open file."""
    source = objects.source_of(obj)
    found = {
        other.FullName: other
        for document in _users(obj)
        for other in part_data(document).get(source.FullName, {}).get(kind, [])
    }
    return [other for other in found.values() if other != obj]


def _users(obj: DocumentObject) -> set[Document]:
    """Return the documents that may tolerance the part of an object."""
    return {obj.Document, *obj.Document.InList} if objects.source_of(obj) else set()


def _check_unique(obj: DocumentObject, name: str) -> None:
    value, source = getattr(obj, name), objects.source_of(obj)
    if objects.FeatureObject.matches(obj):
        others = [each for user in _users(obj) for each in _features(user, source).names[value]]
    else:
        others = _fellows(obj, tag(obj))
    if any(other != obj and getattr(other, name) == value for other in others):
        part = objects.source_of(obj).Label
        raise InputError(tr('{part} has "{name}" already. Choose another.', part=part, name=value))


def check_plain_datum(text: str) -> None:
    """Refuse a compartment of a feature control frame that a document cannot state."""
    if re.search(r"[A-Z]-|^-|[(\u24c2\u24c1]|^(MMB|LMB)$", text):
        raise InputError(
            tr(
                '"{text}" is a common datum or has a modifier, and neither can be stated on the '
                "model yet. Give one plain letter for each datum.",
                text=text[:60],
            )
        )


def _check_datums(obj: DocumentObject) -> None:
    letters = [datum.Letter for datum in _fellows(obj, "Datum")]
    for letter in obj.Datums:
        if letter not in letters:
            check_plain_datum(letter)
            part = objects.source_of(obj).Label
            raise InputError(
                tr(
                    "{part} has no datum {name}. Add it, or adopt the recommended datums, first.",
                    part=part,
                    name=letter,
                )
            )


def _check_new_dimension(obj: DocumentObject) -> None:
    linked = min(obj.Start.InList, obj.End.InList, key=len)
    for other in (each for each in linked if each != obj and objects.DimensionObject.matches(each)):
        if {other.Start, other.End} == {obj.Start, obj.End} and other.Along == obj.Along:
            raise InputError(tr("That is {name} already. Edit that one.", name=other.Label))


def _reletter(datum: DocumentObject, old: str) -> None:
    for kind, name in (("GeometricTolerance", "Datums"), ("Part", "InspectionFrame")):
        for other in _fellows(datum, kind):
            letters = [datum.Letter if each == old else each for each in getattr(other, name)]
            assign(other, **{name: letters})


def remove(obj: DocumentObject) -> None:
    """Delete an object with what is beneath it. A feature takes its tolerances and mates too."""
    check_schema(obj)
    with transaction(obj.Document, tr("Delete {name}", name=obj.Label)):
        if objects.DatumObject.matches(obj):
            for frame in _fellows(obj, "GeometricTolerance"):
                if obj.Letter in frame.Datums:
                    message = tr("{name} uses datum {letter}. Change or delete that first.")
                    raise InputError(message.format(name=frame.Label, letter=obj.Letter))
        linked = (user for user in obj.InList if tag(user) not in ("", *_OUTLIVE))
        users = {user.FullName: user for user in linked if obj in objects.features_of(user)}
        for user in sorted(users.values(), key=objects.DatumObject.matches):
            # A callout that is on other features too stays, and is then on none that is known.
            if tag(user) != "Remark" or unread.known_features(user) == [obj]:
                remove(user)
        if objects.FeatureObject.matches(obj):
            _renumber(obj)
        delete([obj])
