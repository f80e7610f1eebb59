"""A shaft's end play in its case, and the alignment of the mould base's plates.

The shaft's sizes are MITCalc's example of a one-dimensional stack. Its diameters are ours.
"""

import FreeCAD as App
import Part

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.examples import modelling as model
from TolChartWB.document.examples import mould_base
from TolChartWB.document.parts.editing import add_dimension, add_feature
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.document.stack import editing as stack_editing
from TolChartWB.document.variation.editing import variation_in
from TolChartWB.tolerancing.vectors import ORIGIN, X, Y, Z

_Step = tuple[float, float]
"""A corner of a half section: along the axis, and the radius."""


def _turned(document: Document, name: str, corners: list[_Step], shade: float) -> DocumentObject:
    outline = Part.makePolygon([App.Vector(x, 0, r) for x, r in (*corners, corners[0])])
    obj = document.addObject("Part::Feature", name)
    obj.Shape = Part.Face(outline).revolve(App.Vector(), App.Vector(X), 360).Solids[0]
    model.paint(obj, (shade, shade + 0.03, shade + 0.08), 0 if name in ("Shaft", "Ring") else 65)
    return obj


def _tube(start: float, end: float, inner: float, outer: float) -> list[_Step]:
    return [(start, inner), (end, inner), (end, outer), (start, outer)]


def _face(part: DocumentObject, x: float) -> Selected:
    return model.flat_face(part, X, (x, 0, 0))


def shaft_in_case() -> tuple[Selected, Selected]:
    """Model and tolerance the parts. Return the two faces that the end play lies between."""
    document = model.new_document(tr("Shaft in its case"))
    journal: list[_Step] = [(0, 25), (0, 20), (205, 20), (205, 18), (208, 18), (208, 20), (225, 20)]
    shaft = _turned(document, "Shaft", [(-10, 0), (-10, 25), *journal, (225, 0)], 0.55)
    ring = _turned(document, "Ring", _tube(206, 207.75, 18, 24), 0.3)
    bearing = _turned(document, "Bearing", _tube(0, 23, 20, 34), 0.6)
    seat: list[_Step] = [
        (-2, 34),
        (23, 34),
        (23, 30),
        (28, 30),
        (28, 40),
        (3, 40),
        (3, 50),
        (-2, 50),
    ]
    sleeve = _turned(document, "Sleeve", seat, 0.7)
    case = _turned(document, "Case", _tube(3, 203, 40, 55), 0.8)
    for part in (bearing, sleeve):
        link = document.addObject("App::Link", f"{part.Name}2")
        link.LinkedObject = part
        link.Placement = App.Placement(App.Vector(206, 0, 0), App.Rotation(App.Vector(Z), 180))
    document.recompute()
    with transaction(document, tr("Shaft in its case")):
        for part, (start, first), (end, second), tolerance in (
            (shaft, (0, tr("Shoulder")), (208, tr("Groove wall")), "±0.036"),
            (ring, (206, tr("Inner side")), (207.75, tr("Outer side")), "0/-0.06"),
            (bearing, (0, tr("Outer side")), (23, tr("Inner side")), "0/-0.12"),
            (sleeve, (3, tr("Flange")), (23, tr("Seat")), "±0.026"),
            (case, (3, tr("Left end")), (203, tr("Right end")), "±0.145"),
        ):
            ends = (
                add_feature(_face(part, start), name=first),
                add_feature(_face(part, end), name=second),
            )
            add_dimension(*ends, tolerance)
    return _face(ring, 207.75), _face(shaft, 208)


def end_play() -> Document:
    faces = shaft_in_case()
    stack = stack_editing.add_stack_up(*faces, 0.05, 0.8)
    stack.Label = tr("End play")
    return stack.Document


def four_guides() -> Document:
    document = mould_base.build()
    with transaction(document, tr("Mould base")):
        fronts = (
            model.flat_face(plate, Y, ORIGIN)
            for plate in (document.lower_plate, document.top_plate)
        )
        stack_editing.add_stack_up(next(fronts), next(fronts), -0.02, 0.02).Label = tr(
            "Plate alignment"
        )
        variation_in(document)
    return document
