"""Making inspections, and giving them points. Each function is one undo step."""

from collections.abc import Callable
from typing import Any

import FreeCAD as App

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject, display_unit
from TolChartWB.document.core.serials import free_label
from TolChartWB.document.core.stored import Stored, assign, delete, holder_of, transaction
from TolChartWB.document.inspection import clouds, objects
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.parts.editing import (
    check_linkable,
    document_of,
    feature_on,
    picked_on,
)
from TolChartWB.document.shapes.picks import Selected, pick
from TolChartWB.document.shapes.tree import matrix_of
from TolChartWB.metrology.alignment.registration import pose_from_pairs
from TolChartWB.metrology.validation import check_z


def add_part_study(
    kind: type[Stored], face: Selected, step: str, label: Callable[[str], str]
) -> DocumentObject:
    """Add a study of the part that a face is on. `label` is given the part's name."""
    document = document_of(face)
    with transaction(document, step):
        obj = kind.create(document, label(pick(*face).source.Label))
        set_part(obj, face)
    return obj


def add_inspection(face: Selected) -> DocumentObject:
    """Inspect the part that a face is on."""
    return add_part_study(
        objects.Inspection,
        face,
        tr("Add inspection"),
        lambda part: tr("{part} inspection", part=part),
    )


def add_measured_piece(
    document: Document, design: Design, label: str, serial: str, points: dict[str, clouds.Loaded]
) -> DocumentObject:
    """Return the piece of a new inspection, from a cloud a feature. Call within a transaction."""
    # Making a feature can renumber the automatic names of others.
    surfaces = [design.by_name[name] for name in points]
    values = {"Source": design.source, "Solid": design.index}
    inspection = objects.Inspection.create(document, label, **values)
    piece = objects.PieceObject.add_to(inspection, free_label(document, serial))
    for surface, loaded in zip(surfaces, points.values(), strict=True):
        feature = feature_on(document, design.source, surface)
        piece.addObject(clouds.store(document, loaded, Feature=feature, OnFeature=True))
    return piece


def set_part(inspection: DocumentObject, face: Selected) -> None:
    picked, document = pick(*face), inspection.Document
    check_linkable(document, picked.source)
    if picked.face not in picked.survey.solid_of:
        raise InputError(
            tr("{name} is not a solid. Pick a face of a part.", name=picked.source.Label)
        )
    with transaction(document, tr("Choose the part")):
        assign(inspection, Source=picked.source, Solid=picked.survey.solid_of[picked.face])


def as_loaded(source: Any, reading: dict[str, Any]) -> clouds.Loaded:
    return source if isinstance(source, clouds.Loaded) else clouds.load_points(source, **reading)


def add_points(
    inspection: DocumentObject,
    source: Any,
    *,
    piece: DocumentObject = None,
    face: Selected | None = None,
    **reading: Any,
) -> DocumentObject:
    """Add points to a piece, or as a new one, and return the piece.

    `source` and `reading` are as `load_points` takes them. With `face`, all lie on that face.
    """
    loaded, document = as_loaded(source, reading), inspection.Document
    check_z(loaded.name, loaded.z)
    with transaction(document, tr("Load points")):
        piece = piece or objects.PieceObject.add_to(inspection, free_label(document, loaded.name))
        cloud = clouds.store(document, loaded)
        cloud.Label = free_label(document, tr("{name} points", name=loaded.name), cloud)
        piece.addObject(cloud)
        if face is not None:
            set_face(inspection, cloud, face)
    return piece


def surface_on(study: DocumentObject, face: Selected) -> Surface:
    """Return a picked surface, which must be on the part of an inspection or simulation."""
    return picked_on(objects.design_of(study), face)


def set_face(inspection: DocumentObject, cloud: DocumentObject, face: Selected | None) -> None:
    """Say which face a cloud's points all lie on, or with None leave that to the model."""
    with transaction(cloud.Document, tr("Edit {name}", name=cloud.Label)):
        feature = None
        if face is not None:
            design = objects.design_of(inspection)
            feature = feature_on(cloud.Document, design.source, picked_on(design, face))
        assign(cloud, Feature=feature, OnFeature=face is not None)


def align_by_pairs(piece: DocumentObject, measured: Any = None, model: Any = None) -> None:
    """Start a piece's alignment from three or more pairs of points, or without any, search again.

    Both are in mm: `measured` as the clouds have them, `model` in the part's own coordinates.
    """
    with transaction(piece.Document, tr("Align the points")):
        if measured is not None:
            pose = pose_from_pairs(measured, model, display_unit())
            piece.Start = App.Placement(matrix_of(pose))
        assign(piece, Aligned=measured is not None)


def remove_measured(obj: DocumentObject) -> None:
    """Delete a piece with its clouds, or a cloud, and its piece if that is then empty."""
    holder = holder_of(obj)
    with transaction(obj.Document, tr("Delete {name}", name=obj.Label)):
        delete([holder if objects.PieceObject.matches(holder) and holder.Group == [obj] else obj])
