"""The study that a plan object describes, read from the solid and its tolerances."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.result import Place
from TolChartWB.charting.planar.solving import places
from TolChartWB.charting.planar.study import (
    Element,
    PlanarRequirement,
    PlanDimension,
    PlanStudy,
    PlanTolerance,
)
from TolChartWB.document.core.changes import remembered
from TolChartWB.document.core.compat import DocumentObject, display_unit
from TolChartWB.document.parts.section import cut_section
from TolChartWB.document.plan.members import (
    PlanDimensionObject,
    PlanElement,
    PlanRequirement,
    dimension_name,
    element_name,
)
from TolChartWB.document.plan.requirements import DrawnRequirements, read_requirement
from TolChartWB.document.plan.view import PlanView, element_surface, view_of_plan
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import dot


def modelled(
    view: PlanView, element: DocumentObject, known: Mapping[str, Place]
) -> dict[str, float]:
    """Return the lengths and angle that put a picked element where the model has it."""
    surface = element_surface(element)
    if surface not in view.design.names:
        raise InputError(tr("{name} is on another part. Delete it.", name=element.Label))
    own, base = (
        view.place(surface.geometry, element.Label),
        known[element_name(element, "Base")],
    )
    if (own.direction is None) != (element.Kind == "point"):
        raise InputError(tr("{name} has turned out of the plane. Delete it.", name=element.Label))
    dx, dy = own.point[0] - base.point[0], own.point[1] - base.point[1]
    if own.direction is None:
        return {"dx": dx, "dy": dy}
    left = dy * math.cos(own.direction) - dx * math.sin(own.direction)
    return {"offset": abs(left), "angle": own.direction, "side": -1 if left < -1e-9 else 1}


def construction(plan: DocumentObject) -> PlanStudy:
    """Return a plan's elements and dimensions as modelled, without its requirements."""
    return remembered(("construction", plan.FullName), lambda: _construction(plan))


def _construction(plan: DocumentObject) -> PlanStudy:
    view, (axis, origin, *rest) = view_of_plan(plan), PlanElement.within(plan)
    axes = Element(origin.ElementName, "origin"), Element(axis.ElementName, "x_axis")
    study = PlanStudy(plan.Label, (), (), axes, (), units=display_unit())
    toleranced = [d for d in PlanDimensionObject.within(plan) if d.Aim != "exact"]
    for obj in rest:
        base, own = element_name(obj, "Base"), []
        if obj.Kind == "intersection":
            element = Element(
                obj.ElementName, obj.Kind, line=base, other=element_name(obj, "Other")
            )
        elif obj.Kind == "foot":
            element = Element(obj.ElementName, obj.Kind, base, element_name(obj, "Other"))
        else:
            values = modelled(view, obj, places(study))
            own = [(d, values[d.Role]) for d in toleranced if d.Element == obj]
            amounts: dict[str, Any] = values | {d.Role: dimension_name(d) for d, _ in own}
            is_point = obj.Kind == "point"
            line = "" if is_point else axis.ElementName
            element = Element(
                obj.ElementName, "point_xy" if is_point else "line_along", base, line, **amounts
            )
        study = replace(
            study,
            elements=(*study.elements, element),
            dimensions=(*study.dimensions, *(_dimension(d, value) for d, value in own)),
            tolerances=(*study.tolerances, *(t for d, _ in own for t in _tolerances(d))),
        )
        if element.name not in places(study):
            raise InputError(
                tr(
                    "{name} cannot be built: its lines are parallel, or its name is taken.",
                    name=element.name,
                )
            )
    equal = (
        (first.name, second.name)
        for obj in toleranced
        if obj.SameAs in toleranced
        for first, second in zip(_tolerances(obj), _tolerances(obj.SameAs), strict=False)
    )
    return replace(study, equal=tuple(equal))


def _dimension(obj: DocumentObject, value: float) -> PlanDimension:
    names = tuple(each.name for each in _tolerances(obj))
    solved = obj.Aim == "solved"
    if obj.Role == "angle":
        return PlanDimension(names[0], "angle", obj.Operation, value, names, solved)
    return PlanDimension(names[0], "length", obj.Operation, value, names, solved)


def _tolerances(obj: DocumentObject) -> Iterator[PlanTolerance]:
    name = dimension_name(obj)
    yield PlanTolerance(name, obj.Tightest, obj.Loosest, obj.Weight, obj.Replanned or None)
    if obj.ExtraTightest or obj.ExtraLoosest:
        loosest = obj.ExtraLoosest or obj.ExtraTightest
        yield PlanTolerance(tr("{name} fit", name=name), obj.ExtraTightest, loosest, obj.Weight)


def _drawn(plan: DocumentObject) -> DrawnRequirements:
    return remembered(
        ("drawn requirements", plan.FullName),
        lambda: DrawnRequirements(plan, view_of_plan(plan), construction(plan)),
    )


def requirements_of(plan: DocumentObject) -> list[tuple[PlanarRequirement, DocumentObject]]:
    """Return the drawing's requirements, then the plan's own with their objects."""
    view, at = view_of_plan(plan), places(construction(plan))
    return [
        *((each, None) for each in _drawn(plan).listed),
        *((read_requirement(obj, view, at), obj) for obj in PlanRequirement.within(plan)),
    ]


def plan_study(plan: DocumentObject) -> PlanStudy:
    view, study, drawn = view_of_plan(plan), construction(plan), _drawn(plan)
    section = cut_section(view.design, view.x, view.y, view.normal, dot(view.origin, view.normal))
    corner = dot(view.origin, view.x), dot(view.origin, view.y)
    return replace(
        study,
        requirements=tuple(each for each, _ in requirements_of(plan)),
        section=tuple(tuple(map(tuple, (each - corner).tolist())) for each in section.outlines),
        notes=drawn.notes,
        unused=drawn.unused(Units(study.units)),
    )
