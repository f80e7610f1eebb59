"""A part as a plan sees it: planes edge-on as lines, and axes as lines or points."""

import math
from dataclasses import dataclass

import numpy as np

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.result import Place
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import Unfinished
from TolChartWB.document.parts.designs import Design, design_with
from TolChartWB.document.parts.objects import linked_feature, source_of, surface_of
from TolChartWB.document.plan.members import PlanElement
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import (
    ANGLE_SLACK,
    Array,
    Vector,
    across,
    cross,
    dot,
    is_parallel,
    is_perpendicular,
    minus,
    moved,
    unit,
    upright,
    vector,
)


def line_direction(geometry: Geometry, normal: Vector, name: str) -> Vector | None:
    """Return the direction of a feature that shows as a line, or None for one that is a point."""
    if geometry.is_round and is_parallel(geometry.direction, normal):
        return None
    if not (
        (geometry.is_round or geometry.is_flat) and is_perpendicular(geometry.direction, normal)
    ):
        raise InputError(
            tr(
                "{name} is no point or line in this view. Pick a face seen edge-on, or an axis "
                "that is in the plane or perpendicular to it.",
                name=name,
            )
        )
    along = geometry.direction if geometry.is_round else cross(normal, geometry.direction)
    return upright(unit(across(along, normal)))


@dataclass(frozen=True, eq=False)
class PlanView:
    """The plan's origin and axes, in the part's coordinates."""

    design: Design
    origin: Vector
    x: Vector
    normal: Vector

    @property
    def y(self) -> Vector:
        return cross(self.normal, self.x)

    def place(self, geometry: Geometry, name: str) -> Place:
        """Return a feature as a point, or as a line at from 0 to 180 degrees."""
        offset, along = (
            minus(geometry.centre, self.origin),
            line_direction(geometry, self.normal, name),
        )
        point = round(dot(offset, self.x), 9), round(dot(offset, self.y), 9)
        if along is None:
            return Place(point)
        angle = math.atan2(dot(along, self.y), dot(along, self.x)) % math.pi
        return Place(point, 0.0 if min(angle, math.pi - angle) < 1e-9 else angle)

    def length(self, surface: Surface) -> float:
        """Return how long a feature is as a line."""
        along = line_direction(surface.geometry, self.normal, "")
        outline = (surface.sides[0] if surface.sides else surface).outline
        if outline is None or along is None:
            return surface.geometry.length
        return float(np.ptp(np.concatenate(outline.rings).reshape(-1, 2) @ outline.basis @ along))

    def in_part(self, points: object) -> Array:
        return np.asarray(np.asarray(points) @ np.array([self.x, self.y]) + self.origin)


def element_surface(element: DocumentObject) -> Surface:
    return surface_of(linked_feature(element, "Feature"))


def view_of_plan(plan: DocumentObject) -> PlanView:
    elements, normal = PlanElement.within(plan), unit(vector(plan.Normal))
    if [element.Kind for element in elements[:2]] != ["axis", "origin"]:
        raise Unfinished(tr("Click the face or axis that x runs along, then one for the origin."))
    first, second = map(element_surface, elements[:2])
    design = design_with(plan.Document, source_of(elements[0].Feature), first)
    x = line_direction(first.geometry, normal, elements[0].Label)
    other = line_direction(second.geometry, normal, elements[1].Label)
    if x is None:
        raise InputError(tr("x needs a line to run along. Click a face, or an axis in the plane."))
    origin = second.geometry.centre
    if other is not None:
        crossing = dot(cross(x, other), normal)
        if abs(crossing) < ANGLE_SLACK:
            raise InputError(tr("That is parallel to x, so they do not meet. Click another."))
        step = dot(cross(minus(origin, first.geometry.centre), other), normal) / crossing
        origin = moved(first.geometry.centre, x, step)
    level = dot(minus(design.solid.centre, origin), normal)
    return PlanView(design, moved(origin, normal, level), x, normal)
