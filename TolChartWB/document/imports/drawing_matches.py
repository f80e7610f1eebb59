"""The faces that a TechDraw dimension may stand for."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import FreeCAD as App
import Part

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject, Shape
from TolChartWB.document.imports import drawing_views
from TolChartWB.document.parts.drawing_text import SIZES, has_diameter_sign
from TolChartWB.document.shapes.picks import pick
from TolChartWB.document.shapes.survey import Survey, survey_of
from TolChartWB.tolerancing.drawing import entries, part
from TolChartWB.tolerancing.vectors import (
    AXES,
    Pose,
    Vector,
    X,
    Y,
    Z,
    across,
    dot,
    is_parallel,
    is_perpendicular,
    minus,
    moved,
    norm,
    unit,
    vector,
)

VALUE_SLACK = 1e-3
_PLACE_SLACK = 2e-3
_ON_PAGE = {"DistanceX": X, "DistanceY": Y}


@dataclass(frozen=True)
class DrawingMatch:
    """One surface for a diameter, or two for a length."""

    source: DocumentObject
    surfaces: tuple[Surface, ...]
    along: str = "Shortest"


@dataclass(frozen=True)
class _Spot:
    """Where a dimension is attached: a point, the middle of a line, or a circle's centre."""

    point: Vector
    line: Vector | None = None
    radius: float = 0.0
    rim: Vector | None = None

    def placed(self, pose: Pose) -> "_Spot":
        line, rim = self.line and pose.turn(self.line), self.rim and pose.point(self.rim)
        return _Spot(pose.point(self.point), line, self.radius, rim)


def span(surfaces: Sequence[Surface], along: str) -> tuple[Vector, float] | None:
    """Return the direction and length of a dimension between two surfaces, if they have one."""
    start, end = (entries.Feature("", surface.geometry) for surface in surfaces)
    try:
        direction = part.dimension_direction(start, end, AXES.get(along))
    except InputError:
        return None
    return direction, dot(minus(end.geometry.centre, start.geometry.centre), direction)


def fitting(
    source: DocumentObject, surfaces: Sequence[Surface], value: float, way: Vector | None = None
) -> list[DrawingMatch]:
    """Return the ways in which these surfaces measure `value`, along `way` if that is known."""
    if len(surfaces) == 1:
        geometry = surfaces[0].geometry
        fits = geometry.is_round and abs(geometry.size - value) <= VALUE_SLACK
        return [DrawingMatch(source, tuple(surfaces))] if fits else []
    if len({survey_of(source).solid_of[each.faces[0]] for each in surfaces}) > 1:
        return []
    # Lowest first, so that either order of the ends is the same match.
    ends = tuple(sorted(surfaces, key=lambda s: (round(sum(s.geometry.centre), 6), s.faces)))
    found = [
        DrawingMatch(source, ends, along)
        for along in ("Shortest", *AXES)
        if (measured := span(ends, along))
        and abs(measured[1] - value) <= VALUE_SLACK
        and (way is None or is_parallel(measured[0], way))
    ]
    return found[:1] if found and found[0].along == "Shortest" else found


def page_direction(dimension: DocumentObject, source: DocumentObject) -> Vector | None:
    """Return the direction of a horizontal or vertical dimension on a part, if it has one."""
    views = [view for view, _ in dimension.References2D if drawing_views.can_trace(view)]
    if dimension.Type not in _ON_PAGE or not views:
        return None
    shown = [each for each in drawing_views.shown_in(views[0]) if each.source == source]
    return shown[0].to_part.turn(_ON_PAGE[dimension.Type]) if len(shown) == 1 else None


def from_model(dimension: DocumentObject, value: float) -> list[DrawingMatch]:
    """Match a dimension by its 3D references."""
    picks = [pick(obj, name) for obj, names in dimension.References3D for name in names]
    if len({each.path for each in picks}) != 1:
        raise InputError(tr("It spans two parts. A dimension stays within one part."))
    source = picks[0].source
    survey = survey_of(source)
    ends: list[list[Surface]] = []
    for each in picks:
        if each.element is None:
            return []
        if each.element.ShapeType == "Face":
            ends.append([each.surface])
        else:
            spots = _spots([each.element], whole=len(picks) > 1 or dimension.Type in SIZES)
            ends += [[s for s in _surfaces(survey) if _is_at(survey, s, at)] for at in spots]
    if len(ends) > 2:
        return []
    found = [match for pair in product(*ends) for match in fitting(source, pair, value)]
    if len({match.along for match in found}) > 1 and (way := page_direction(dimension, source)):
        found = [match for pair in product(*ends) for match in fitting(source, pair, value, way)]
    return list(dict.fromkeys(found))


def from_view(
    dimension: DocumentObject, elements: list[Shape], shown: list[drawing_views.Shown], value: float
) -> list[DrawingMatch]:
    """Match a dimension by the edges and vertices of its view."""
    spots = _spots(elements, whole=dimension.Type in SIZES)
    lengths: list[DrawingMatch] = []
    sizes: list[DrawingMatch] = []
    for each in shown:
        survey, sight = survey_of(each.source), each.to_part.turn(Z)
        placed = [spot.placed(each.to_part) for spot in spots]
        if dimension.Type in SIZES and len(spots) == 1:
            sizes += (
                match
                for s in _surfaces(survey)
                if _is_on_axis(s, placed[0], sight)
                for match in fitting(each.source, [s], value)
            )
        elif len(spots) == 2 and (on_page := _direction(dimension, spots)):
            way = each.to_part.turn(on_page)
            if abs(abs(dot(minus(placed[1].point, placed[0].point), way)) - value) > VALUE_SLACK:
                continue
            located = [s for s in _surfaces(survey) if s.geometry.locates(way)]
            ends = ([s for s in located if _locates(survey, s, at, way, sight)] for at in placed)
            lengths += (
                m for pair in product(*ends) for m in fitting(each.source, pair, value, way)
            )
            # A turned part's diameters are lengths across its outline.
            sizes += (
                match
                for s in located
                for match in fitting(each.source, [s], value)
                if all(_touches(survey, s, at.point, sight) for at in placed)
            )
    found = sizes or lengths if has_diameter_sign(dimension) else lengths or sizes
    return list(dict.fromkeys(found))


def _surfaces(survey: Survey) -> Iterator[Surface]:
    return (surface for solid in survey.solids for surface in solid.surfaces)


def _spots(elements: list[Shape], *, whole: bool) -> list[_Spot]:
    """A length of one edge runs between its ends, unless the edge is to be taken `whole`."""
    if len(elements) == 1 and not whole:
        return [_Spot(vector(vertex.Point)) for vertex in elements[0].Vertexes]
    return [_spot(element) for element in elements]


def _spot(element: Shape) -> _Spot:
    if element.ShapeType == "Vertex":
        return _Spot(vector(element.Point))
    low, high = element.ParameterRange
    a, middle, b = (element.valueAt(low + (high - low) * t) for t in (0.2, 0.5, 0.8))
    if (middle - a).cross(b - a).Length <= 1e-6 * (b - a).Length ** 2:
        return _Spot(vector(middle), unit(vector(b - a)))
    # Three points, since a circle may be stored as a spline.
    circle = Part.Circle(a, middle, b)
    return _Spot(vector(circle.Center), None, circle.Radius, vector(middle))


def _direction(dimension: DocumentObject, spots: list[_Spot]) -> Vector | None:
    if dimension.Type in _ON_PAGE:
        return _ON_PAGE[dimension.Type]
    between = minus(spots[1].point, spots[0].point)
    if line := spots[0].line or spots[1].line:
        between = across(between, line)
    return unit(between) if norm(between) > _PLACE_SLACK else None


def _touches(survey: Survey, surface: Surface, point: Vector, sight: Vector | None) -> bool:
    """Tell whether a point, or the line of sight through it, meets a surface."""
    offset = minus(surface.geometry.centre, point)
    if norm(across(offset, sight) if sight else offset) > surface.reach + _PLACE_SLACK:
        return False
    if sight:
        depths = (dot(offset, sight) + side * (surface.reach + 1) for side in (-1, 1))
        probe = Part.makeLine(*(moved(point, sight, depth) for depth in depths))
    else:
        probe = Part.Vertex(App.Vector(point))
    faces = (survey.shape.getElement(f"Face{number}") for number in surface.faces)
    return any(face.distToShape(probe)[0] <= _PLACE_SLACK for face in faces)


def _is_at(survey: Survey, surface: Surface, spot: _Spot) -> bool:
    """Tell whether an edge or vertex of the model bounds a plane, or a circle a cylinder."""
    if surface.geometry.is_round and not spot.rim:
        return False
    return _touches(survey, surface, spot.rim or spot.point, None)


def _is_on_axis(surface: Surface, spot: _Spot, sight: Vector) -> bool:
    """Tell whether a spot in a view is the centre of a cylinder, or on its centre line."""
    geometry = surface.geometry
    if not geometry.is_round:
        return False
    offset = across(minus(spot.point, geometry.centre), sight)
    if is_parallel(geometry.direction, sight):
        same = not spot.radius or abs(spot.radius - geometry.size / 2) <= _PLACE_SLACK
        return same and norm(offset) <= _PLACE_SLACK
    return (
        not spot.radius
        and is_perpendicular(geometry.direction, sight)
        and norm(across(offset, geometry.direction)) <= _PLACE_SLACK
        and norm(offset) <= geometry.length / 2 + _PLACE_SLACK
    )


def _locates(survey: Survey, surface: Surface, spot: _Spot, way: Vector, sight: Vector) -> bool:
    if spot.line and not is_perpendicular(spot.line, way):
        return False
    if surface.geometry.is_round:
        return _is_on_axis(surface, spot, sight)
    return (
        not spot.radius
        and abs(dot(minus(spot.point, surface.geometry.centre), way)) <= _PLACE_SLACK
        and _touches(survey, surface, spot.point, sight)
    )
