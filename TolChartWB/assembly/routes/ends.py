"""The two ends of a requirement, and the direction in which it is measured."""

from TolChartWB.assembly.reading import is_known
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.features.relations import line_between
from TolChartWB.tolerancing.vectors import (
    DISTANCE_SLACK,
    Vector,
    direction_name,
    dot,
    minus,
    norm,
    perpendicular_pair,
    scaled,
    unit,
    upright,
)


def ends_of(assembly: AssemblyStudy, requirement: Requirement) -> tuple[FeatureRef, FeatureRef]:
    ends = FeatureRef(*requirement.first), FeatureRef(*requirement.second)
    for ref in ends:
        assembly.instance(ref.part).part.check_placed(ref.feature)
        if not is_known(assembly.feature(ref)):
            raise InputError(
                tr(
                    "{name} is neither flat nor a cylinder, so no chain ends on it. Pick a plane, "
                    "hole, shaft, slot or tab.",
                    name=assembly.label(ref),
                )
            )
    if ends[0] == ends[1]:
        name = assembly.label(ends[0])
        raise InputError(tr("Both ends are {name}. Pick two different faces.", name=name))
    return ends


def measured_along(assembly: AssemblyStudy, requirement: Requirement) -> tuple[Vector, str]:
    """Return a requirement's direction, and a note if the ends left it open."""
    ends = ends_of(assembly, requirement)
    a, b = map(assembly.placed, ends)
    names = {"first": assembly.label(ends[0]), "second": assembly.label(ends[1])}
    own, note = _own_direction(a, b), ""
    if own and not (a.locates(own) and b.locates(own)):
        raise InputError(
            tr(
                "{first} and {second} are not parallel, so they have no one distance. Pick "
                "parallel planes, a plane and an axis parallel to it, or two axes.",
                **names,
            )
        )
    if requirement.direction is not None:
        if not norm(requirement.direction) > 0:
            raise InputError(tr("A direction cannot be zero."))
        own = unit(requirement.direction)
    elif own is None:
        given = assembly.direction and unit(assembly.direction)
        own = given if given and a.locates(given) else perpendicular_pair(a.direction)[0]
        note = tr(
            "{first} and {second} have one axis, so they are compared along {direction}. Give a "
            "direction to check another.",
            direction=direction_name(own),
            **names,
        )
    for ref, geometry in zip(ends, (a, b), strict=True):
        if not geometry.locates(own):
            raise InputError(
                tr(
                    "{name} has no position along {direction}. Measure normal to a plane, "
                    "or across an axis.",
                    name=assembly.label(ref),
                    direction=direction_name(own),
                )
            )
    return own, note


def _own_direction(a: Geometry, b: Geometry) -> Vector | None:
    if not a.has_size:
        return a.direction
    if not b.has_size:
        return scaled(b.direction, -1.0)
    line = line_between(a, b)
    if line is None:
        return None
    line = upright(line)
    return scaled(line, -1.0) if dot(minus(b.centre, a.centre), line) < -DISTANCE_SLACK else line
