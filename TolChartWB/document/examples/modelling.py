"""Small parametric bodies for the examples, and finding their faces."""

import FreeCAD as App

from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.document.shapes.survey import survey_of
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK, Vector, Z, dot, is_parallel, minus


def new_document(label: str) -> Document:
    document = App.newDocument("".join(filter(str.isalnum, label.title())))
    document.Label = label
    return document


def body(document: Document, name: str) -> DocumentObject:
    return document.addObject("PartDesign::Body", name)


def block(
    owner: DocumentObject, size: Vector, corner: Vector = (0, 0, 0), *, cut: bool = False
) -> None:
    feature = owner.newObject(f"PartDesign::{'Subtractive' if cut else 'Additive'}Box", "Block")
    feature.Length, feature.Width, feature.Height = size
    feature.Placement.Base = App.Vector(corner)
    _show_only(owner, feature)


def cylinder(
    owner: DocumentObject,
    diameter: float,
    start: Vector,
    length: float,
    axis: Vector = Z,
    *,
    cut: bool = False,
) -> DocumentObject:
    kind, name = ("Subtractive", "Bore") if cut else ("Additive", "Round")
    feature = owner.newObject(f"PartDesign::{kind}Cylinder", name)
    feature.Radius, feature.Height = diameter / 2, length
    turn = App.Rotation(App.Vector(Z), App.Vector(axis))
    feature.Placement = App.Placement(App.Vector(start), turn)
    _show_only(owner, feature)
    return feature


def _show_only(owner: DocumentObject, feature: DocumentObject) -> None:
    for other in owner.Group:
        other.Visibility = other == feature


def paint(obj: DocumentObject, colour: Vector, transparency: int = 0) -> None:
    if obj.ViewObject is not None:
        obj.ViewObject.ShapeColor, obj.ViewObject.Transparency = colour, transparency


def round_face(source: DocumentObject, diameter: float, through: Vector = (0, 0, 0)) -> Selected:
    """Return the hole or shaft of this diameter whose axis passes through a point."""
    return source, next(
        f"Face{number}"
        for number, surface in survey_of(source).by_face.items()
        if abs(surface.geometry.size - diameter) < DISTANCE_SLACK
        and surface.geometry.is_on_axis(through, surface.geometry.direction)
    )


def flat_face(source: DocumentObject, normal: Vector, through: Vector) -> Selected:
    """Return the plane normal to a direction, through a point, whose middle is nearest to it."""
    options = [
        (dot(offset, offset), number)
        for number, surface in survey_of(source).by_face.items()
        if not surface.geometry.has_size
        and is_parallel(surface.geometry.direction, normal)
        and abs(dot(offset := minus(surface.geometry.centre, through), normal)) < DISTANCE_SLACK
    ]
    return source, f"Face{min(options)[1]}"
