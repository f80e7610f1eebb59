"""Which mates hold a direction, and which direction to check when none is given."""

import math
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache

from TolChartWB.assembly.study import AssemblyStudy, Mate
from TolChartWB.tolerancing.vectors import (
    Vector,
    cross,
    dot,
    is_parallel,
    perpendicular_pair,
    unit,
    upright,
    vector,
)

_MOST_FAMILIES = 6
_HALF = math.sqrt(0.5) - 1e-6


@dataclass(frozen=True)
class Hold:
    """What a mate stops: motion across an axis, or along a normal."""

    direction: Vector
    is_axis: bool
    is_fit: bool

    def constrains(self, direction: Vector) -> bool:
        """Tell whether the direction lies within 45° of those that the mate stops."""
        along = abs(dot(self.direction, direction))
        return (math.sqrt(max(0.0, 1 - along**2)) if self.is_axis else along) >= _HALF


def hold(study: AssemblyStudy, mate: Mate) -> Hold:
    ref = min(mate.features, key=lambda r: (study.feature(r).geometry.is_round, study.order(r)))
    geometry = study.feature(ref).geometry
    placed = study.instance(ref.part).pose.turn(geometry.direction)
    return _hold(placed, geometry.is_round, geometry.has_size)


@lru_cache(maxsize=1024)
def _hold(direction: Vector, is_axis: bool, is_fit: bool) -> Hold:
    return Hold(vector(round(value, 7) for value in upright(direction)), is_axis, is_fit)


def candidate_directions(study: AssemblyStudy, holds: dict[Mate, Hold]) -> list[Vector]:
    """Return the directions worth checking: first those that the most fits hold."""
    in_order = sorted(holds, key=lambda mate: sorted(map(study.order, mate.features)))
    counts = Counter(holds[mate] for mate in in_order)
    common = [entry for entry, _ in counts.most_common()]
    normals = [entry.direction for entry in common if not entry.is_axis][:_MOST_FAMILIES]
    axes = [entry.direction for entry in common if entry.is_axis][:_MOST_FAMILIES]
    options = normals + [cross(a, b) for a in axes for b in axes if not is_parallel(a, b)]
    options += [cross(a, n) for a in axes for n in normals if not is_parallel(a, n)]
    options += [perpendicular_pair(axis)[0] for axis in axes]
    distinct: dict[tuple[Hold, ...], Vector] = {}
    for option in map(unit, options):
        distinct.setdefault(tuple(h for h in common if h.constrains(option)), upright(option))

    def strength(held: tuple[Hold, ...]) -> tuple[int, int]:
        return sum(counts[h] for h in held if h.is_fit), sum(counts[h] for h in held)

    return [distinct[held] for held in sorted(distinct, key=strength, reverse=True)]
