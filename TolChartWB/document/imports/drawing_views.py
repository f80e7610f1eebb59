"""From the edges and vertices of a TechDraw view back to the solids that it shows."""

import math
from dataclasses import dataclass

import FreeCAD as App
import Part

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject, Shape, drawn_placement
from TolChartWB.document.shapes.survey import survey_of
from TolChartWB.document.shapes.tree import matrix_of, pose_of, solids_under
from TolChartWB.tolerancing.vectors import Pose, cross, unit, vector

_PLAIN = ("TechDraw::DrawViewPart", "TechDraw::DrawProjGroupItem", "TechDraw::DrawViewSection")


@dataclass(frozen=True, eq=False)
class Shown:
    """A solid in a view. `to_part` takes the view's unscaled x, y and depth to the solid's own."""

    source: DocumentObject
    to_part: Pose


def can_trace(view: DocumentObject) -> bool:
    """Tell whether a view is one parallel projection, centred on what it shows."""
    return bool(
        view.TypeId.removesuffix("Python") in _PLAIN
        and not view.Perspective
        and view.Direction.cross(view.XDirection).Length > 1e-9
    )


def sources_of(view: DocumentObject) -> list[DocumentObject]:
    return [*getattr(view, "Source", ()), *getattr(view, "XSource", ())]


def solids_in(view: DocumentObject) -> list[tuple[DocumentObject, App.Matrix]]:
    """Return what a view shows, each with its place."""
    solids = []
    for root in sources_of(view):
        outer, body = drawn_placement(root), root.getParentGeoFeatureGroup()
        if Part.getShape(root).isNull():
            continue
        if body is not None and body.isDerivedFrom("Part::BodyBase"):
            # Analyses read the finished body, in whose coordinates its features stand.
            solids.append((body, outer))
            continue
        solids += [(source, outer * place) for source, place in solids_under(root)]
    return solids


def shown_in(view: DocumentObject) -> list[Shown]:
    z = unit(vector(view.Direction))
    y = unit(cross(z, vector(view.XDirection)))
    to_view, solids = Pose((cross(y, z), y, z)), solids_in(view)
    if not solids:
        return []
    shapes = ((Part.getShape(root), drawn_placement(root)) for root in sources_of(view))
    whole = Part.Compound([_moved(shape, outer) for shape, outer in shapes if not shape.isNull()])
    if view.isDerivedFrom("TechDraw::DrawViewSection"):
        whole = _behind_section(view, whole)
    # TechDraw centres the exact box of the projection, and then rotates it.
    box = _moved(whole, matrix_of(to_view)).optimalBoundingBox()
    angle = math.radians(view.Rotation.Value)
    c, s = math.cos(angle), math.sin(angle)
    unrotate = Pose(((c, s, 0.0), (-s, c, 0.0), (0.0, 0.0, 1.0)), vector(box.Center))
    to_world = matrix_of(to_view.inverse()) * matrix_of(unrotate)
    found = (Shown(source, pose_of(place.inverse() * to_world)) for source, place in solids)
    return [each for each in found if each.to_part.is_rigid and survey_of(each.source).solids]


def _moved(shape: Shape, matrix: App.Matrix) -> Shape:
    """Return a copy without the display mesh, which would make its box inexact."""
    copy = shape.copy()
    copy.Placement = App.Placement(matrix).multiply(copy.Placement)
    return copy


def _behind_section(view: DocumentObject, whole: Shape) -> Shape:
    origin, normal = view.SectionOrigin, App.Vector(view.SectionNormal).normalize()
    reach = whole.BoundBox.DiagonalLength + (whole.BoundBox.Center - origin).Length
    front = Part.makeCylinder(reach, reach, origin, normal)
    rest = Part.Compound([solid.cut(front) for solid in whole.Solids])
    return rest if rest.Solids else whole


def elements_of(view: DocumentObject, names: list[str]) -> list[Shape]:
    """Return edges and vertices of a view. These calls undo its scale and its inverted y."""
    if not view.getVisibleEdges():
        raise InputError(tr("{view} is not drawn yet. Update its page.", view=view.Label))
    found = []
    for name in names:
        read = view.getEdgeBySelection if name.startswith("Edge") else view.getVertexBySelection
        try:
            found.append(read(name))
        except (ValueError, TypeError, IndexError, RuntimeError):
            message = tr("{view} has no {name} any more. Repair the dimension.")
            raise InputError(message.format(view=view.Label, name=name)) from None
    return found
