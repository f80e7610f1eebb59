"""Labels that say what a feature is, for those that nobody has named."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.features.base import FEATURE_TYPES, Geometry
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK, dot, upright

_NUMBERED = re.compile("(.+) [0-9]+")


def numbered_name(kind: str, number: int) -> str:
    """Return a name such as "Hole 1". Files store it, so it is never translated."""
    return f"{FEATURE_TYPES[kind].title} {number}"


def is_numbered(name: str) -> bool:
    match = _NUMBERED.fullmatch(name)
    return bool(match and any(match[1] == each.title for each in FEATURE_TYPES.values()))


def describe(geometries: Sequence[Geometry], units: Units) -> list[str]:
    """Label the features of one part. Those that are alike are numbered in the order given."""
    shoulders = _shoulders(geometries)
    singles = [
        tr("Shoulder at {at}", at=units.nominal(dot(each.centre, upright(each.direction))))
        if index in shoulders
        else each.label(units)
        for index, each in enumerate(geometries)
    ]
    counts, seen, labels = Counter(singles), Counter[str](), []
    for geometry, single in zip(geometries, singles, strict=True):
        seen[single] += 1
        if counts[single] == 1:
            labels.append(single)
        else:
            group = geometry.label(units, counts[single]) if geometry.has_size else single
            labels.append(tr("{pattern} no. {number}", pattern=group, number=seen[single]))
    return labels


def _shoulders(geometries: Sequence[Geometry]) -> set[int]:
    """Find the steps of a turned part: faces about a cylinder's axis that are not its ends."""
    planes = {i: each for i, each in enumerate(geometries) if isinstance(each, Plane)}
    rounds = [each for each in geometries if each.is_round]
    widest = max(rounds, key=lambda each: each.size, default=None)
    if widest is None:
        return set()
    levels = {i: dot(each.centre, widest.direction) for i, each in planes.items()}
    low, high = min(levels.values(), default=0.0), max(levels.values(), default=0.0)
    return {
        index
        for index, plane in planes.items()
        if low + DISTANCE_SLACK < levels[index] < high - DISTANCE_SLACK
        and plane.is_on_axis(widest.centre, widest.direction, widest.size / 20)
    }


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


def pattern_label(features: Sequence[Feature], units: Units) -> str:
    """Label one feature, or several as "4× Ø6.6" where they are alike."""
    alike = {each.geometry.label(units, len(features)) for each in features}
    if len(features) > 1 and len(alike) == 1 and features[0].geometry.has_size:
        return alike.pop()
    return shortlist(each.label for each in features)
