"""A plan's requirements: its own objects, and what the drawing says of its faces and axes."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist, unused_name
from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.result import Place
from TolChartWB.charting.planar.solving import places
from TolChartWB.charting.planar.study import Measure, PlanarRequirement, PlanStudy
from TolChartWB.charting.process_plan.unjudged import unjudged
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.parts.editing import general_class_in
from TolChartWB.document.plan.members import (
    PICKED,
    PlanElement,
    PlanRequirement,
    element_name,
    requirement_name,
)
from TolChartWB.document.plan.view import PlanView, element_surface, line_direction
from TolChartWB.tolerancing.drawing.controls import Control, DistanceControl, ZoneControl
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.usage import UnusedControl, Usage
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.notation.parsing import parse_length, parse_tolerance
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Vector, dot, is_parallel, is_perpendicular, minus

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


class DrawnRequirements:
    """`listed` has those of the part's controls that lie in the plane, between its elements.

    A face that marks the origin is as exact as the x axis, so distances from it are those from the
    origin, and angles to it those to the axis.
    """

    def __init__(self, plan: DocumentObject, view: PlanView, built: PlanStudy) -> None:
        self._view, self._at = view, places(built)
        self._upright = {each.name for each in built.elements if not isinstance(each.angle, str)}
        self._elements: dict[str, str] = {}
        self._lines: dict[str, str] = {}
        self._cut: set[str] = set()
        self._read_elements(PlanElement.within(plan))
        controls = view.design.part(general_class_in(plan.Document)).controls
        self._usage, self._assumed, self._zones = Usage(controls), list[str](), list[str]()
        self._taken = {requirement_name(obj) for obj in PlanRequirement.within(plan)}
        self.listed: list[PlanarRequirement] = []
        for distance in controls.distances:
            self._read_distance(distance)
        for zone in controls.zones:
            if zone.is_plain and zone.datums:
                self._read_zone(zone)

    @property
    def notes(self) -> tuple[str, ...]:
        notes = (
            (self._assumed, tr("Dimensions with assumed limits: {names}.")),
            (self._zones, tr("Judged in the plane, with no tilt out of it: {names}.")),
        )
        return tuple(text.format(names=shortlist(names)) for names, text in notes if names)

    def unused(self, units: Units) -> tuple[UnusedControl, ...]:
        view = self._view
        return unjudged(self._usage, self._cut, view.design.sides, (view.x, view.y), units)

    def _read_elements(self, elements: Sequence[DocumentObject]) -> None:
        for obj in (each for each in elements if each.Kind in PICKED):
            surface = element_surface(obj)
            name = self._view.design.names[surface]
            self._elements[name] = obj.ElementName
            if line_direction(surface.geometry, self._view.normal, obj.Label) is not None:
                self._lines[name] = (elements[0] if obj.Kind == "origin" else obj).ElementName
            if obj.Kind in ("point", "line"):
                self._cut.add(name)

    def _ends(self, features: Sequence[Feature], among: Mapping[str, str]) -> list[str]:
        """Return two features' elements. The plan says nothing of two that it does not cut."""
        ends = [among.get(each.name, "") for each in features]
        joined = len(set(ends) - {""}) == 2
        return ends if joined and any(each.name in self._cut for each in features) else []

    def _read_distance(self, control: DistanceControl) -> None:
        if not is_perpendicular(control.direction, self._view.normal):
            self._usage.pass_over(control, tr("It runs out of the plane. Chart that direction."))
        elif not all(each.name in self._elements for each in control.features):
            reason = tr("One of its faces is not in the plan. Add it under Elements.")
            self._usage.pass_over(control, reason)
        elif control.start is not None:
            name = tr("{start} to {end}", start=control.start.label, end=control.end.label)
            limits = control.limits.negated() if control.nominal < 0 else control.limits
            self._add_length(control, name, control.features, control.direction, limits)

    def _read_zone(self, control: ZoneControl) -> None:
        feature, datum = control.feature, control.datums[0].feature
        title, family = control.characteristic.title, control.characteristic.family
        name = tr("{title} of {feature}", title=title, feature=feature.label)
        if not (ends := self._ends((datum, feature), self._lines)):
            return
        if family == "orientation":
            length = self._view.length(self._view.design.by_name[feature.name])
            self._add(control, _angle(name, ends, self._at, control.width, length))
        elif (
            control.holds == "location"
            and all(f.geometry.is_flat and not f.geometry.has_size for f in (datum, feature))
            and is_parallel(datum.geometry.direction, feature.geometry.direction)
            # A line that may tilt can leave the zone while its distance holds.
            and self._upright.issuperset(ends)
        ):
            limits = Limits.symmetric(control.width / 2)
            self._add_length(control, name, (datum, feature), datum.geometry.direction, limits)

    def _add_length(
        self,
        control: Control,
        name: str,
        features: Sequence[Feature],
        along: Vector,
        limits: Limits,
    ) -> None:
        at, view = self._at, self._view
        ends = self._ends(features, self._elements)
        if not ends:
            return
        ends.sort(key=lambda end: at[end].direction is None)
        measure: Measure = "distance"
        if at[ends[0]].direction is None and is_parallel(along, view.x):
            measure = "x"
        elif at[ends[0]].direction is None and is_parallel(along, view.y):
            measure = "y"
        size = dot(minus(features[1].geometry.centre, features[0].geometry.centre), along)
        nominal = round(_nominal(measure, at[ends[0]], at[ends[1]], None), 9)
        if abs(abs(nominal) - abs(size)) <= 1e-6:
            self._add(control, _length(name, measure, ends, nominal, limits))

    def _add(self, control: Control, requirement: PlanarRequirement) -> None:
        name = unused_name(requirement.name, self._taken)
        self._taken.add(name)
        self.listed.append(replace(requirement, name=name))
        self._assumed += [name] * control.assumed
        self._zones += [name] * isinstance(control, ZoneControl)
        self._usage.use(control)
