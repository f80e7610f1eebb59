"""A plan's requirements: its own objects, and what the drawing says of its faces and axes."""

import math
from collections.abc import Mapping

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.result import Place
from TolChartWB.charting.planar.study import Measure, PlanarRequirement
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.plan.members import PICKED, PlanElement, element_name, requirement_name
from TolChartWB.document.plan.view import PlanView, element_surface, line_direction
from TolChartWB.tolerancing.drawing.entries import Dimension
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.notation.parsing import parse_length, parse_tolerance
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.vectors import is_parallel, is_square

_ORIENTATIONS = ("parallelism", "perpendicularity", "angularity")
Places = Mapping[str, Place]


def _nominal(measure: Measure, first: Place, second: Place, line: Place | None) -> float:
    """Return a measure on the model, as `PlanarRequirement` defines it."""
    a, b = first.direction, second.direction
    if measure == "angle":
        if a is None or b is None:
            raise InputError(tr("An angle is between two lines."))
        return b - a
    dx, dy = second.point[0] - first.point[0], second.point[1] - first.point[1]
    if measure == "distance" and a is not None:
        if b is not None and abs(math.sin(b - a)) > 1e-6:
            raise InputError(tr("The lines are not parallel. Measure to a point on one."))
        return dy * math.cos(a) - dx * math.sin(a)
    if a is not None or b is not None:
        raise InputError(tr("That is between two points. For a line, measure a distance from it."))
    if measure == "along":
        if line is None or line.direction is None:
            raise InputError(tr("Choose the line to measure along."))
        return dx * math.cos(line.direction) + dy * math.sin(line.direction)
    return {"x": dx, "y": dy}.get(measure, math.hypot(dx, dy))


def _length(
    name: str, measure: Measure, ends: list[str], nominal: float, limits: Limits, line: str = ""
) -> PlanarRequirement:
    target = nominal + (limits.shift if nominal >= 0 else -limits.shift)
    return PlanarRequirement(name, measure, ends[0], ends[1], target, limits.band, line)


def _angle(name: str, ends: list[str], at: Places, zone: float, length: float) -> PlanarRequirement:
    if not (zone > 0 and length > 0):
        raise InputError(tr("An angle needs a zone, and a length that the zone spans."))
    target = _nominal("angle", at[ends[0]], at[ends[1]], None)
    return PlanarRequirement(
        name, "angle", ends[0], ends[1], target, 2 * zone / length, "", zone, length
    )


def read_requirement(obj: DocumentObject, view: PlanView, at: Places) -> PlanarRequirement:
    name = requirement_name(obj)
    ends = [element_name(obj, link) for link in ("Base", "Other")]
    line = element_name(obj, "Line") if obj.Measure == "along" else ""
    try:
        if ends[0] == ends[1]:
            raise InputError(tr("Choose two different elements."))
        if obj.Measure == "distance" and at[ends[0]].direction is None:
            ends.reverse()
        nominal = round(_nominal(obj.Measure, at[ends[0]], at[ends[1]], at.get(line)), 9)
        if not obj.Tolerance.strip():
            raise InputError(tr("Type its tolerance."))
        if obj.Measure == "angle":
            length = obj.Length.Value or view.length(element_surface(obj.Other))
            return _angle(name, ends, at, parse_length(obj.Tolerance), length)
        limits = parse_tolerance(obj.Tolerance, abs(nominal))
        assert limits is not None
        return _length(name, obj.Measure, ends, nominal, limits, line)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None


def drawn_requirements(
    plan: DocumentObject, view: PlanView, part: Part, at: Places
) -> tuple[list[PlanarRequirement], tuple[str, ...]]:
    """Return the drawing's dimensions and orientations between elements, and what is left out."""
    elements = {}
    for obj in PlanElement.within(plan):
        if obj.Kind in PICKED:
            surface = element_surface(obj)
            is_line = line_direction(surface.geometry, view.normal, obj.Label) is not None
            # A face that only marks the origin is no line of the plan.
            if not (obj.Kind == "origin" and is_line):
                elements[view.design.names[surface]] = obj.ElementName
    found: list[PlanarRequirement] = []
    left_out, assumed = [], []
    for dimension in part.dimensions:
        name = tr("{start} to {end}", start=dimension.start, end=dimension.end)
        ends = [elements.get(each or "", "") for each in (dimension.start, dimension.end)]
        if any(ends) and is_square(dimension.direction, view.normal):
            requirement = (
                _drawn_length(name, dimension, ends, view, part, at) if all(ends) else None
            )
            found += filter(None, [requirement])
            left_out += [name] * (requirement is None)
            assumed += [name] * bool(requirement and dimension.limits is None)
    for each in part.tolerances:
        name = tr("{title} of {feature}", title=each.title, feature=each.feature)
        if each.feature not in elements or not each.datums:
            continue
        ends = [elements.get(part.datum_feature(each.datums[0]).name, ""), elements[each.feature]]
        if each.characteristic in _ORIENTATIONS and all(
            n and at[n].direction is not None for n in ends
        ):
            length = view.length(view.design.by_name[each.feature])
            found.append(_angle(name, ends, at, each.zone, length))
        else:
            left_out.append(name)
    notes = (
        (left_out, tr("On the drawing, but not checked in this plan: {names}.")),
        (assumed, tr("Dimensions with assumed limits: {names}.")),
    )
    return found, tuple(text.format(names=shortlist(names)) for names, text in notes if names)


def _drawn_length(
    name: str, dimension: Dimension, ends: list[str], view: PlanView, part: Part, at: Places
) -> PlanarRequirement | None:
    ends = sorted(ends, key=lambda end: at[end].direction is None)
    measure: Measure = "distance"
    if at[ends[0]].direction is None and is_parallel(dimension.direction, view.x):
        measure = "x"
    elif at[ends[0]].direction is None and is_parallel(dimension.direction, view.y):
        measure = "y"
    size = part.distance(dimension.start, dimension.end, dimension.direction)
    limits = dimension.limits or iso2768.linear(size, part.general_class)
    nominal = round(_nominal(measure, at[ends[0]], at[ends[1]], None), 9)
    if limits is None or abs(abs(nominal) - abs(size)) > 1e-6:
        return None
    return _length(name, measure, ends, nominal, limits)
