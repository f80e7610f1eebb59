"""Holes that open onto each other across a joint, with nothing modelled in them."""

from collections.abc import Iterator

from TolChartWB.assembly.study import AssemblyStudy, FeatureRef
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import across, dot, is_parallel, minus, norm

_IN_LINE = 0.01
"""Axes within this many mm of each other were modelled to line up."""
_ALIKE = 1.5
"""Holes for one fastener, tapped or clear, differ in diameter by less than this ratio."""


def misaligned_holes(study: AssemblyStudy) -> Iterator[tuple[FeatureRef, FeatureRef, float]]:
    """Yield the empty holes of alike size that overlap out of line, and how far apart they are.

    They look like a bolted joint that will not assemble, and no mate speaks for them.
    """
    mated = {ref for mate in study.mates for ref in mate.features}
    seen = set()
    for mate in study.mates:
        if not all(study.feature(ref).geometry.is_plane for ref in mate.features):
            continue
        first, second = mate.features
        own = list(_openings(study, first, mated))
        others = list(_openings(study, second, mated)) if own else []
        for ref, hole in own:
            for other_ref, other in others:
                small, large = sorted((hole.size, other.size))
                apart = norm(across(minus(other.centre, hole.centre), hole.direction))
                if _IN_LINE < apart < small and large < _ALIKE * small:
                    if (ref, other_ref) not in seen:
                        yield ref, other_ref, apart
                    seen.add((ref, other_ref))


def _openings(
    study: AssemblyStudy, face: FeatureRef, mated: set[FeatureRef]
) -> Iterator[tuple[FeatureRef, Geometry]]:
    """Yield a part's empty holes that end in the plane of one of its faces."""
    instance, own = study.instance(face.part), study.feature(face)
    plane = own.geometry
    for feature in instance.part.features if own.placed else ():
        hole = feature.geometry
        if not (hole.is_round and hole.is_internal and feature.placed and hole.length):
            continue
        ref = FeatureRef(face.part, feature.name)
        if ref not in mated and is_parallel(hole.direction, plane.direction):
            depth = dot(minus(plane.centre, hole.centre), plane.direction) - hole.length / 2
            if -_IN_LINE <= depth <= hole.size / 4:  # A chamfer stops a hole short of its face.
                yield ref, hole.placed(instance.pose)
