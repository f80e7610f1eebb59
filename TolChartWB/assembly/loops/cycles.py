"""The cheapest cycles of a weighted graph, in order, without listing them all."""

import heapq
import itertools
import math
from collections.abc import Iterable, Iterator

import networkx as nx

from TolChartWB.assembly.loops.paths import Links, Walk, ancestors, simple_paths
from TolChartWB.base import progress
from TolChartWB.base.translation import tr


def cheapest_paths(graph: nx.Graph, start: int, end: int) -> Iterator[Walk]:
    """Yield simple paths in order of cost."""
    return simple_paths(_links(graph), start, end)


def cheapest_cycles(graph: nx.Graph, count: int) -> Iterator[Walk]:
    """Yield the `count` cheapest simple cycles in order of cost.

    Each node owns the cycles that avoid the nodes before it. One search from a node finds its
    cheapest; the busiest nodes go first, so that a base plate is crossed once, not once a mate.
    """
    whole = _links(graph)
    links = _among(whole, whole)
    _prune(links, list(links))
    order = sorted(links, key=lambda node: (-len(links[node]), node))
    best: list[tuple[float, int]] = []
    for position, node in enumerate(order):
        if node not in links:
            continue
        progress.step(tr("Ranking loops"), position, len(order))
        bound = best[-1][0] if len(best) == count else math.inf
        found = _cheapest_through(links, node, bound)
        if found and found[0] < bound:
            best = sorted([*best, (found[0], position)])[:count]
        _prune(links, _remove(links, node))
    bound = best[-1][0] if len(best) == count else math.inf
    places = {node: position for position, node in enumerate(order)}
    streams = (_cycles_through(whole, _near(whole, places, order[p], bound)) for _, p in best)
    return itertools.islice(heapq.merge(*streams, key=lambda walk: walk[0]), count)


def _near(links: Links, places: dict[int, int], root: int, bound: float) -> list[int]:
    """Return `root` and the later nodes that a cycle of its own can reach within `bound`."""
    near, queue = set[int](), [(0.0, root)]
    while queue:
        reached, node = heapq.heappop(queue)
        if node not in near and 2 * reached <= bound * (1 + 1e-9):
            near.add(node)
            for other, weight in links[node].items():
                if places.get(other, -1) > places[root] and other not in near:
                    heapq.heappush(queue, (reached + weight, other))
    return sorted(near, key=places.__getitem__)


def _cycles_through(whole: Links, nodes: list[int]) -> Iterator[Walk]:
    """Yield the cycles through the first node, among these nodes, in order of cost."""
    root, links = nodes[0], _among(whole, nodes)
    tie_break = itertools.count()
    queue: list[tuple[float, int, list[int], Iterator[Walk] | None]] = []

    def push(found: Walk | None, stream: Iterator[Walk] | None) -> None:
        if found:
            heapq.heappush(queue, (found[0], next(tie_break), found[1], stream))

    push(_cheapest_through(links, root, math.inf), None)
    while queue:
        cost, _, cycle, stream = heapq.heappop(queue)
        yield cost, cycle
        if stream is None:
            # The rest either use this cycle's first edge, or never do.
            weight = links[root].pop(cycle[1])
            del links[cycle[1]][root]
            stream = _closing(links, cycle, weight)
            push(_cheapest_through(links, root, math.inf), None)
        push(next(stream, None), stream)


def _closing(links: Links, known: list[int], weight: float) -> Iterator[Walk]:
    """Return the other cycles that start with the same edge as `known`."""
    walks = (
        (cost + weight, [known[0], *path[:-1]])
        for cost, path in simple_paths(_among(links, links), known[1], known[0])
    )
    return (walk for walk in walks if walk[1] != known)


def _cheapest_through(links: Links, root: int, bound: float) -> Walk | None:
    """Grow Dijkstra's tree from `root` until an edge joins two of its branches."""
    distance: dict[int, float] = {}
    parent: dict[int, int] = {}
    branch: dict[int, int] = {}
    queue: list[tuple[float, int, int]] = [(0, root, root)]
    closing = None
    while queue:
        reached, node, via = heapq.heappop(queue)
        if node in distance:
            continue
        if 2 * reached > bound:
            break
        distance[node], parent[node] = reached, via
        branch[node] = node if via == root else branch[via]
        for other, weight in links[node].items():
            if other not in distance:
                heapq.heappush(queue, (reached + weight, other, node))
            elif other != via and branch[other] != branch[node]:
                cost = reached + weight + distance[other]
                if cost < bound:
                    bound, closing = cost, (node, other)
    if closing is None:
        return None
    out, back = ([*ancestors(parent, end, root)] for end in closing)
    return bound, [root, *reversed(out), *back]


def _links(graph: nx.Graph) -> Links:
    return {n: {m: edge["weight"] for m, edge in near.items()} for n, near in graph.adjacency()}


def _among(links: Links, nodes: Iterable[int]) -> Links:
    kept = dict.fromkeys(nodes)
    return {n: {m: weight for m, weight in links[n].items() if m in kept} for n in kept}


def _remove(links: Links, node: int) -> list[int]:
    neighbours = list(links.pop(node))
    for other in neighbours:
        del links[other][node]
    return neighbours


def _prune(links: Links, suspects: Iterable[int]) -> None:
    """Drop dead ends, which lie on no cycle."""
    stack = list(suspects)
    while stack:
        node = stack.pop()
        if node in links and len(links[node]) < 2:
            stack += _remove(links, node)
