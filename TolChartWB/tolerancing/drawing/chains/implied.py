"""What a drawing implies and does not state: general tolerances, and the sides of a slot."""

from collections.abc import Iterator

from TolChartWB.tolerancing.drawing.chains.sources import Source
from TolChartWB.tolerancing.drawing.entries import Dimension
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.features.width import Width
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.vectors import (
    ANGLE_SLACK,
    DISTANCE_SLACK,
    Vector,
    dot,
    minus,
    moved,
    norm,
    scaled,
)


def general(part: Part, parent: str | None, name: str, direction: Vector) -> Source:
    """Return the general tolerance of a distance, or of the run-out between axes in line."""
    geometry, origin = part.feature(name).geometry, Dimension(parent, name, direction)
    axis = geometry.direction if parent is None else part.feature(parent).geometry.direction
    if geometry.is_round and geometry.is_on_axis(part.centre(parent), axis):
        return Source(Limits.symmetric(iso2768.runout(part.general_class) / 2), True, origin)
    return general_at(part, part.distance(parent, name, direction), origin)


def general_at(part: Part, distance: float, origin: Dimension) -> Source:
    size = max(abs(distance), iso2768.SMALLEST_SIZE)
    return Source(iso2768.linear(size, part.general_class), True, origin)


def half_sizes(part: Part) -> Iterator[tuple[Dimension, Source]]:
    """Yield the distance from the middle of each slot or tab to each side that is a feature."""
    planes = [f for f in part.features if f.placed and isinstance(f.geometry, Plane)]
    for feature in part.features:
        middle, limits = feature.geometry, feature.limits
        if not feature.placed or not isinstance(middle, Width):
            continue
        size = Source(part.size_limits(feature), limits is None, feature)
        half = limits and Limits(limits.lower / 2, limits.upper / 2)
        for sign in (1.0, -1.0):
            face = moved(middle.centre, middle.direction, sign * middle.size / 2)
            outward = scaled(middle.direction, -sign if middle.is_internal else sign)
            near = [
                (norm(apart), plane.id, plane.name)
                for plane in planes
                if norm(minus(plane.geometry.direction, outward)) <= ANGLE_SLACK
                and abs(dot(apart := minus(plane.geometry.centre, face), outward)) <= DISTANCE_SLACK
                and norm(apart) <= max(middle.length, plane.geometry.length) / 2 + DISTANCE_SLACK
            ]
            if near:
                yield Dimension(feature.name, min(near)[2], middle.direction, half), size
