"""Labels that say what a feature is, for those that nobody has named."""

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import combinations, product

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.features.base import FEATURE_TYPES, Geometry
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import (
    AXES,
    DISTANCE_SLACK,
    Pose,
    Vector,
    dot,
    is_parallel,
    upright,
    vector,
)

_NUMBERED = re.compile("(.+) [0-9]+")
_FAR = 500.0
"""In mm: coordinates beyond this and the part's own length are those of some larger product."""


def numbered_name(kind: str, number: int) -> str:
    """Return a name such as "Hole 1". Files store it, so it is never translated."""
    return f"{FEATURE_TYPES[kind].title} {number}"


def is_numbered(name: str) -> bool:
    match = _NUMBERED.fullmatch(name)
    return bool(match and any(match[1] == each.title for each in FEATURE_TYPES.values()))


def describe(geometries: Sequence[Geometry], units: Units) -> list[str]:
    """Label the features of one part, each differently, whatever the order of its faces.

    Like sizes are numbered along X, then Y, then Z. Like faces are told apart by their places.
    """
    geometries = _near_origin(geometries)
    shoulders = _shoulders(geometries)
    alike = defaultdict(list)
    for index, each in enumerate(geometries):
        if index in shoulders:
            level = dot(each.centre, upright(each.direction))
            alike[tr("Shoulder at {at}", at=units.nominal(level))].append(index)
        else:
            alike[each.label(units)].append(index)
    labels: dict[int, str] = {}
    for label, indices in alike.items():
        indices.sort(key=lambda index: [round(value, 3) for value in geometries[index].centre])
        group = [geometries[index] for index in indices]
        labels.update(zip(indices, _told_apart(label, group, units), strict=True))
    return [labels[index] for index in range(len(geometries))]


def _told_apart(label: str, group: Sequence[Geometry], units: Units) -> list[str]:
    if len(group) == 1:
        return [label]
    if group[0].has_size:
        label = group[0].label(units, len(group))
    elif places := _places(group, units):
        return [tr("{feature} near {place}", feature=label, place=place) for place in places]
    return [tr("{pattern} no. {number}", pattern=label, number=n + 1) for n in range(len(group))]


def _places(group: Sequence[Geometry], units: Units) -> list[str]:
    """Return the fewest and roundest coordinates that differ for all, if any do."""
    coarsest = 0 if units.name == "mm" else 1
    for decimals, count in product((coarsest, coarsest + 1), (1, 2, 3)):
        for axes in combinations(AXES, count):
            places = [_place(each.centre, axes, units, decimals) for each in group]
            if len(set(places)) == len(group):
                return places
    return []


def _place(point: Vector, axes: Sequence[str], units: Units, decimals: int) -> str:
    values = (round(units.value(dot(point, AXES[axis])), 6) for axis in axes)
    return " ".join(
        f"{axis}{round(value, decimals) + 0.0:.10g}"
        for axis, value in zip(axes, values, strict=True)
    )


def _near_origin(geometries: Sequence[Geometry]) -> Sequence[Geometry]:
    """Measure a part that was modelled far out along an axis from its own lowest face there."""
    shift = []
    for axis in AXES.values():
        levels = [dot(each.centre, axis) for each in geometries] or [0.0]
        gap = max(min(levels), -max(levels))
        if gap > max(_FAR, max(levels) - min(levels)):
            located = [dot(each.centre, axis) for each in geometries if each.locates(axis)]
            shift.append(-min(located or levels))
        else:
            shift.append(0.0)
    if not any(shift):
        return geometries
    return [each.placed(Pose(translation=vector(shift))) for each in geometries]


def _shoulders(geometries: Sequence[Geometry]) -> set[int]:
    """Find the steps of a turned part: rings about its axis that lie between its ends."""
    rounds = [each for each in geometries if each.is_round]
    widest = max(rounds, key=lambda each: (each.size, each.centre), default=None)
    if widest is None:
        return set()
    axis = widest.centre, widest.direction, widest.size / 20
    levels = {
        index: dot(each.centre, widest.direction)
        for index, each in enumerate(geometries)
        if isinstance(each, Plane) and is_parallel(each.direction, widest.direction)
    }
    centred = [index for index in levels if geometries[index].is_on_axis(*axis)]
    if 2 * len(centred) <= len(levels):
        return set()
    low, high = min(levels.values()), max(levels.values())
    coaxial = [each for each in rounds if each.is_on_axis(*axis)]
    return {
        index
        for index in centred
        if low + DISTANCE_SLACK < levels[index] < high - DISTANCE_SLACK
        and not any(_closes(geometries[index], each) for each in coaxial)
    }


def _closes(plane: Geometry, cylinder: Geometry) -> bool:
    """Tell whether a plane is the whole end of a cylinder, as the floor of a blind hole is."""
    nearest = min(map(abs, cylinder.span(plane.centre, cylinder.direction)))
    disc = math.pi / 4 * cylinder.size**2
    return nearest <= DISTANCE_SLACK and math.isclose(plane.area, disc, rel_tol=1e-4)


def labelled(features: Sequence[Feature], units: Units) -> tuple[Feature, ...]:
    """Give each feature with a numbered name its description."""
    wanted = [each.placed and is_numbered(each.name) for each in features]
    if not any(wanted):
        return tuple(features)
    labels = describe([each.geometry for each in features], units)
    return tuple(
        replace(each, description=label) if is_wanted else each
        for each, label, is_wanted in zip(features, labels, wanted, strict=True)
    )


def whole_patterns(labels: Sequence[str]) -> list[str]:
    """Shorten a list of labels, where it has every member of a pattern.

    >>> whole_patterns(["2× Ø5 no. 1", "2× Ø5 no. 2", "3× Ø8 no. 1"])
    ['2× Ø5', '3× Ø8 no. 1']
    """
    listed, whole = set(labels), {}
    before, _, after = tr("{pattern} no. {number}", pattern="\0", number=1).partition("\0")
    for label in labels:
        pattern = label.removeprefix(before).removesuffix(after)
        if (count := re.match("([0-9]{1,5})×", pattern)) and pattern != label:
            numbers = range(1, int(count[1]) + 1)
            members = {tr("{pattern} no. {number}", pattern=pattern, number=n) for n in numbers}
            whole.update(dict.fromkeys(members if members <= listed else (), pattern))
    return list(dict.fromkeys(whole.get(label, label) for label in labels))


def pattern_label(features: Sequence[Feature], units: Units) -> str:
    """Label one feature, or several as "4× Ø6.6" where they are alike."""
    alike = {each.geometry.label(units, len(features)) for each in features}
    if len(features) > 1 and len(alike) == 1 and features[0].geometry.has_size:
        return alike.pop()
    return shortlist(each.label for each in features)
