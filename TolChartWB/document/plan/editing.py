"""Building a plan in a plane from picks. Each function is one undo step."""

import math

import FreeCAD as App

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.solving import places
from TolChartWB.document.chart.stations import chart_axis, free_letter
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import delete, owner_of, transaction
from TolChartWB.document.parts.editing import (
    add_checked,
    document_of,
    edit,
    feature_on,
    picked_surface,
)
from TolChartWB.document.parts.objects import feature_label
from TolChartWB.document.plan import objects
from TolChartWB.document.plan.members import PlanDimensionObject, PlanElement, PlanRequirement
from TolChartWB.document.plan.model import construction, modelled, requirements_of
from TolChartWB.document.plan.view import line_direction, view_of_plan
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.tolerancing.standards.iso286 import grade_width
from TolChartWB.tolerancing.vectors import vector

_LENGTH_GRADES = (6, 9, 11)
_ANGLE_WIDTHS = (0.0003, 0.002, 0.004)
"""The tightest and loosest that a new dimension starts with, and the loosest when replanned."""


def add_plan(face: Selected, axis: str = "") -> DocumentObject:
    """Start a plan that looks along a face's normal or axis, or along the part's X, Y or Z."""
    document, (source, surface) = document_of(face), picked_surface([face])
    with transaction(document, tr("Add plan")):
        label, normal = tr("{part} plan", part=source.Label), App.Vector(chart_axis(surface, axis))
        return objects.PlanarPlan.create(document, label, Normal=normal)


def _check_free(plan: DocumentObject, name: str) -> None:
    if any(each.ElementName == name for each in PlanElement.within(plan)):
        raise InputError(
            tr('{part} has "{name}" already. Choose another.', part=plan.Label, name=name)
        )


def _add_element(plan: DocumentObject, kind: str, name: str, **values: object) -> DocumentObject:
    taken = {each.ElementName for each in PlanElement.within(plan)}
    _check_free(plan, name)
    name = name or ("O" if kind == "origin" and "O" not in taken else free_letter(taken))
    return add_checked(plan, PlanElement, ElementName=name, Kind=kind, **values)


def add_element(
    plan: DocumentObject, face: Selected, base: DocumentObject = None, name: str = ""
) -> DocumentObject:
    """Add a face or axis: first the one that x runs along, then one that marks the origin.

    Each later one is made from the point `base`, by default the origin, and gets its dimensions.
    """
    (source, surface), elements = picked_surface([face]), PlanElement.within(plan)
    with transaction(plan.Document, tr("Add to the plan")):
        feature = feature_on(plan.Document, source, surface)
        if known := next(
            (e for e in elements if e.Feature == feature and e.Kind != "origin"), None
        ):
            raise InputError(tr("That is {name} already.", name=known.ElementName))
        is_line = (
            line_direction(surface.geometry, vector(plan.Normal), feature_label(feature))
            is not None
        )
        if not elements and not is_line:
            raise InputError(
                tr("x needs a line to run along. Click a face, or an axis in the plane.")
            )
        if len(elements) < 2:
            obj = _add_element(plan, "origin" if elements else "axis", name, Feature=feature)
            if elements:
                view_of_plan(plan)
            return obj
        at, base = places(construction(plan)), base or elements[1]
        if at[base.ElementName].direction is not None:
            raise InputError(tr("{name} is a line. Make it from a point.", name=base.Label))
        obj = _add_element(plan, "line" if is_line else "point", name, Feature=feature, Base=base)
        _add_dimensions(
            plan, obj, modelled(view_of_plan(plan), obj, at), view_of_plan(plan).length(surface)
        )
    return obj


def _add_dimensions(
    plan: DocumentObject, element: DocumentObject, values: dict[str, float], length: float
) -> None:
    operation = 10 + max((d.Operation for d in PlanDimensionObject.within(plan)), default=0)
    oblique = abs(math.sin(2 * values.get("angle", 0.0))) > 1e-6
    for role in [role for role in values if role != "side"]:
        size = min(max(abs(values[role]), 1.0), 3150.0)
        widths = (
            _ANGLE_WIDTHS if role == "angle" else [grade_width(size, g) for g in _LENGTH_GRADES]
        )
        aims = {"offset": "solved"} if oblique else {"angle": "exact"}
        add_checked(
            plan,
            PlanDimensionObject,
            Element=element,
            Role=role,
            Operation=operation,
            Aim=aims.get(role, "model"),
            # An angle is worth what it moves the far end of its feature.
            Weight=round(length, 1) if role == "angle" else 1.0,
            **dict(zip(("Tightest", "Loosest", "Replanned"), widths, strict=True)),
        )


def add_meeting(
    plan: DocumentObject, first: DocumentObject, second: DocumentObject, name: str = ""
) -> DocumentObject:
    """Add the point where two lines meet, or the foot of a point on a line."""
    at = places(construction(plan))
    first, second = sorted((first, second), key=lambda e: at[e.ElementName].direction is not None)
    if at[second.ElementName].direction is None:
        raise InputError(tr("Select two lines, or a point and a line."))
    kind = "foot" if at[first.ElementName].direction is None else "intersection"
    with transaction(plan.Document, tr("Add to the plan")):
        obj = _add_element(plan, kind, name, Base=first, Other=second)
        places(construction(plan))
    return obj


def add_requirement(
    plan: DocumentObject,
    measure: str,
    first: DocumentObject,
    second: DocumentObject,
    tolerance: str,
    line: DocumentObject = None,
) -> DocumentObject:
    """Require a measure between two elements. The model gives its nominal."""
    with transaction(plan.Document, tr("Add requirement")):
        values = {"Measure": measure, "Base": first, "Other": second, "Tolerance": tolerance}
        obj = add_checked(
            plan, PlanRequirement, Line=line if measure == "along" else None, **values
        )
        requirements_of(plan)
    return obj


def rename_element(element: DocumentObject, name: str) -> None:
    if name != element.ElementName:
        _check_free(owner_of(element, objects.PlanarPlan), name)
    edit(element, ElementName=name)


def remove_from_plan(obj: DocumentObject) -> None:
    """Delete a requirement, or an element with all that is built on it."""
    plan = owner_of(obj, objects.PlanarPlan)
    gone = {obj.Name}
    for member in plan.Group:
        links = (getattr(member, name, None) for name in ("Base", "Other", "Line", "Element"))
        on_axes = (
            getattr(obj, "Kind", "") in ("axis", "origin") and getattr(member, "Kind", "") != "axis"
        )
        if on_axes or any(link is not None and link.Name in gone for link in links):
            gone.add(member.Name)
    with transaction(plan.Document, tr("Delete {name}", name=obj.Label)):
        delete(map(plan.Document.getObject, gone))
