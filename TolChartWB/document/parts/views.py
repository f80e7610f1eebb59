"""Hidden-line views of a solid, from TechDraw's projection."""

from operator import itemgetter

import FreeCAD as App
import Part

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Shape
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.shapes.tree import matrix_of
from TolChartWB.metrology.inspection_plan.study import VIEW_AXES, DrawnView, Polyline
from TolChartWB.metrology.inspection_plan.views import DEFLECTION
from TolChartWB.tolerancing.vectors import Pose, Vector, cross, vector

_VISIBLE, _HIDDEN = (0, 1, 3), (5, 8)
"""Of what `projectEx` returns: sharp edges, visible smooth ones, and outlines."""


def views_of(design: Design) -> tuple[DrawnView, ...]:
    """Return the six views in the part's own coordinates. They are kept while its shape lasts."""

    def draw() -> tuple[DrawnView, ...]:
        solid, views = design.survey.shape.Solids[design.index], []
        for done, side in enumerate(VIEW_AXES):
            progress.step(tr("Drawing the views"), done, len(VIEW_AXES))
            views.append(_view(solid, side))
        return tuple(view for view in views if view.visible)

    return design.survey.noted(("views", design.index), draw)


def rims_of(design: Design) -> dict[str, tuple[Vector, ...]]:
    """Return the outermost points along X, Y and Z of each plane's largest face."""
    planes = [surface for surface in design.solid.surfaces if not surface.geometry.has_size]

    def find() -> list[tuple[Vector, ...]]:
        faces = design.survey.shape.Faces
        return [
            _rim(max((faces[number - 1] for number in plane.faces), key=lambda face: face.Area))
            for plane in planes
        ]

    rims = design.survey.noted(("rims", design.index), find)
    return {design.names[plane]: rim for plane, rim in zip(planes, rims, strict=True)}


def _rim(face: Shape) -> tuple[Vector, ...]:
    edges = (edge for edge in face.OuterWire.Edges if not edge.Degenerated)
    points = [vector(point) for edge in edges for point in edge.discretize(25)]
    ends = (end(points, key=itemgetter(axis)) for axis in range(3) for end in (min, max))
    return tuple(dict.fromkeys(ends))


def _view(solid: Shape, side: str) -> DrawnView:
    import TechDraw

    # TechDraw chooses which way is up, so the solid is turned to face it instead.
    right, up = VIEW_AXES[side]
    turned = solid.copy()
    turned.transformShape(matrix_of(Pose((right, up, cross(right, up)))), True)
    deflection = DEFLECTION * solid.BoundBox.DiagonalLength

    def lines(groups: list[Shape]) -> dict[Polyline, None]:
        edges = (edge for group in groups if not group.isNull() for edge in group.Edges)
        found = (
            tuple((round(p.x, 4) + 0.0, round(p.y, 4) + 0.0) for p in points)
            for points in (edge.discretize(Deflection=deflection) for edge in edges)
        )
        return dict.fromkeys(_tidied(line) for line in found if len(set(line)) > 1)

    try:
        groups = TechDraw.projectEx(turned, App.Vector(0, 0, 1))
        visible, hidden = (lines([groups[i] for i in kinds]) for kinds in (_VISIBLE, _HIDDEN))
    except Part.OCCError as error:
        raise InputError(
            tr("The part cannot be drawn: {error}. Check its geometry.", error=error)
        ) from None
    return DrawnView(side, tuple(visible), tuple(line for line in hidden if line not in visible))


def _tidied(line: Polyline) -> Polyline:
    """Write a line one way only, as dashes drawn twice over would fill each other's gaps."""
    xs, ys = zip(*line, strict=True)
    if len(set(xs)) == 1 or len(set(ys)) == 1:
        return min(line), max(line)
    return min(line, line[::-1])
