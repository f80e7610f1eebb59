"""Faces that change places while the part is made.

Two faces that look opposite ways bound a wall or a groove, which must stay open at the worst
case. Two that look the same way form a step, which must keep its side at mean sizes. Faces whose
spans do not meet pass each other freely, and so do axes and faces that finish in one plane.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.process_plan.blueprint import COPLANAR, Blueprint
from TolChartWB.charting.process_plan.study import ChartFace
from TolChartWB.charting.process_plan.tree import RootedTree


@dataclass(frozen=True)
class Crossing:
    """The state `left` gets to the right of the state `right`, by `overlap`.

    `links` are the rows whose tolerances count against the gap.
    """

    left: int
    right: int
    overlap: float
    links: tuple[int, ...]


def keep_order(first: ChartFace, second: ChartFace) -> bool:
    if not first.outward or not second.outward:
        return False
    if abs(first.position - second.position) <= COPLANAR:
        return False
    if first.span is None or second.span is None:
        return True
    shared = min(first.span[1], second.span[1]) - max(first.span[0], second.span[0])
    return shared >= -COPLANAR if first.outward == second.outward else shared > COPLANAR


def crossings(
    blueprint: Blueprint, tree: RootedTree, positions: Sequence[float], tolerances: Sequence[float]
) -> Iterator[Crossing]:
    """Yield, for each new state, the nearest state on each side that it crosses."""
    faces = sorted(blueprint.faces.values(), key=lambda face: face.position)
    ranks = {face.name: rank for rank, face in enumerate(faces)}
    stacks = [0.0] * len(positions)
    for state in range(1, len(positions)):
        stacks[state] = stacks[tree.parents[state]] + tolerances[tree.rows[state]]
    current = [-1] * len(faces)
    furthest = 0.0

    def crossing(left: int, right: int) -> Crossing | None:
        gap = positions[right] - positions[left]
        if gap >= stacks[left] + stacks[right]:
            return None
        first, second = blueprint.faces[tree.faces[left]], blueprint.faces[tree.faces[right]]
        if not keep_order(first, second):
            return None
        links = tree.links(left, right) if first.outward != second.outward else []
        overlap = sum(tolerances[row] for row in links) - gap
        return Crossing(left, right, overlap, tuple(links)) if overlap > SLACK else None

    for state, name in enumerate(tree.faces):
        rank = ranks[name]
        here = faces[rank].position
        current[rank] = state
        # No state strays further than this from the model, so distant faces need no look.
        stray = abs(positions[state] - here) + stacks[state]
        furthest = max(furthest, stray)
        for way, stop in ((-1, -1), (1, len(faces))):
            for other in range(rank + way, stop, way):
                if abs(faces[other].position - here) > stray + furthest:
                    break
                if current[other] >= 0:
                    pair = (state, current[other]) if way > 0 else (current[other], state)
                    if found := crossing(*pair):
                        yield found
                        break
