"""The cheapest simple paths between two nodes, in order, without listing them all."""

import heapq
import itertools
from collections.abc import Iterator
from dataclasses import dataclass

from TolChartWB.base import progress
from TolChartWB.base.translation import tr

Walk = tuple[float, list[int]]
Links = dict[int, dict[int, float]]
"""Each node's neighbours, with the cost of the edge. Whole-number costs add exactly."""


@dataclass(frozen=True)
class _Branch:
    """A path that leaves `stem` after index `fork`, by `detour`, but for none of `barred`."""

    stem: list[int]
    fork: int
    detour: list[int]
    barred: frozenset[int]


def simple_paths(links: Links, start: int, end: int) -> Iterator[Walk]:
    """Yield simple paths in order of cost.

    This is Yen's algorithm, but a detour is searched only until it meets a node whose cheapest
    way to the end is still open, so a path of n steps does not cost n whole searches.
    """
    remaining, onward = _tree_towards(links, end)
    if start not in remaining:
        return
    tie_break = itertools.count()
    queue = [(remaining[start], next(tie_break), _Branch([], -1, [start], frozenset()))]
    while queue:
        progress.step(tr("Ranking loops"))
        cost, _, branch = heapq.heappop(queue)
        path = branch.stem[: branch.fork + 1] + branch.detour
        while path[-1] != end:
            path.append(onward[path[-1]])
        yield cost, path
        place = {node: index for index, node in enumerate(path)}
        # The earliest node of this path that each node's cheapest way to the end runs into.
        meets: dict[int, int] = {}
        for node in remaining:
            meets[node] = min(place.get(node, len(path)), meets.get(onward[node], len(path)))
        spent: float = 0
        for fork, (node, following) in enumerate(itertools.pairwise(path)):
            if fork >= branch.fork:
                barred = (branch.barred if fork == branch.fork else frozenset()) | {following}
                if found := _detour(links, remaining, place, meets, node, barred):
                    entry = _Branch(path, fork, found[1], barred)
                    heapq.heappush(queue, (spent + found[0], next(tie_break), entry))
            spent += links[node][following]


def _tree_towards(links: Links, end: int) -> tuple[dict[int, float], dict[int, int]]:
    """Return each node's cost to the end, the nearest first, and its next node on the way."""
    remaining: dict[int, float] = {}
    onward: dict[int, int] = {}
    queue: list[tuple[float, int, int]] = [(0, end, end)]
    while queue:
        cost, node, via = heapq.heappop(queue)
        if node not in remaining:
            remaining[node], onward[node] = cost, via
            for other, weight in links[node].items():
                if other not in remaining:
                    heapq.heappush(queue, (cost + weight, other, node))
    return remaining, onward


def _detour(
    links: Links,
    remaining: dict[int, float],
    place: dict[int, int],
    meets: dict[int, int],
    start: int,
    barred: frozenset[int],
) -> Walk | None:
    """Search by A* for the cheapest way on from `start` that avoids the path up to it."""
    fork = place[start]
    parent: dict[int, int] = {}
    queue = [(w + remaining[n], w, n, start) for n, w in links[start].items() if n not in barred]
    heapq.heapify(queue)
    while queue:
        total, cost, node, via = heapq.heappop(queue)
        if node in parent or place.get(node, fork + 1) <= fork:
            continue
        parent[node] = via
        if meets[node] > fork:
            return total, [*ancestors(parent, node, start)][::-1]
        for other, weight in links[node].items():
            heapq.heappush(queue, (cost + weight + remaining[other], cost + weight, other, node))
    return None


def ancestors(parent: dict[int, int], node: int, root: int) -> Iterator[int]:
    """Yield a node and its parents, short of the root."""
    while node != root:
        yield node
        node = parent[node]
