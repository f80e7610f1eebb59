"""Loops of mated features, ranked by tightness (TDf): the sum of their ratings."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import networkx as nx

from TolChartWB.assembly.loops.cycles import cheapest_cycles, cheapest_paths
from TolChartWB.assembly.loops.paths import Walk
from TolChartWB.assembly.loops.ratings import Rating, is_tie
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Mate

MAX_TIES = 12
"""Loops that tie with the last one asked for are listed too, up to this many loops in all."""

_Nodes = Mapping[FeatureRef | str, int]


@dataclass(frozen=True)
class Loop:
    """Features in order. Tied loops share a `rank`; a `closed` one returns to its start."""

    features: tuple[FeatureRef, ...]
    score: float
    closed: bool
    rank: int = 1

    @property
    def parts(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(ref.part for ref in self.features))

    @property
    def steps(self) -> list[tuple[FeatureRef, FeatureRef]]:
        """Each feature with the next."""
        following = self.features[1:] + (self.features[:1] if self.closed else ())
        return list(zip(self.features, following, strict=False))


def rank_loops(
    study: AssemblyStudy, mates: Sequence[Mate], ratings: Mapping[FeatureRef, Rating]
) -> tuple[tuple[Loop, ...], bool]:
    """Return the tightest loops, and whether more tie with the last than are listed."""
    end_parts, count = study.end_parts, study.loop_count
    features = sorted({ref for mate in mates for ref in mate.features}, key=study.order)
    parts = sorted({ref.part for ref in features}, key=study.part_order)
    names: list[FeatureRef | str] = [*features, *parts]
    nodes = {name: index for index, name in enumerate(names)}
    if not mates or (end_parts and not all(name in nodes for name in end_parts)):
        return (), False

    weights = _weights([ratings[ref].value for ref in features]) + [0] * len(parts)
    edges = [(nodes[ref], nodes[ref.part]) for ref in features]
    edges += [(nodes[mate.first], nodes[mate.second]) for mate in mates]
    graph = nx.Graph()
    graph.add_weighted_edges_from(
        (a, b, weights[a] + weights[b]) for a, b in sorted(map(sorted, edges))
    )

    most = max(count, MAX_TIES)
    walks: Iterator[Walk]
    if end_parts:
        walks = cheapest_paths(graph, nodes[end_parts[0]], nodes[end_parts[1]])
    else:
        walks = cheapest_cycles(graph, most + 1)
    found: list[Loop] = []
    for _, walk in walks:
        refs = tuple(features[node] for node in walk if node < len(features))
        score = math.fsum(ratings[ref].value for ref in refs)
        if len(found) >= count and not is_tie(score, found[-1].score):
            break
        if len(found) == most:
            return _ranked(found, nodes), True
        found.append(Loop(refs if end_parts else _from_first(refs, nodes), score, not end_parts))
    return _ranked(found, nodes), False


def _weights(values: list[float]) -> list[int]:
    """Turn ratings into whole numbers, so that rounding noise cannot choose among ties.

    The low digits make the search itself prefer fewer features, then earlier ids.
    """
    least, room = min(values), len(values) ** 2
    steps = (round(float(f"{value / least:.12g}") * 1e12) + 10 for value in values)
    return [step * room + index for index, step in enumerate(steps)]


def _from_first(cycle: tuple[FeatureRef, ...], nodes: _Nodes) -> tuple[FeatureRef, ...]:
    """Write a cycle one way only: from its first id, towards the nearer neighbour."""
    start = min(range(len(cycle)), key=lambda i: nodes[cycle[i]])
    turned = cycle[start:] + cycle[:start]
    return turned if nodes[turned[1]] <= nodes[turned[-1]] else turned[:1] + turned[:0:-1]


def _ranked(loops: list[Loop], nodes: _Nodes) -> tuple[Loop, ...]:
    ranked: list[Loop] = []
    for position, loop in enumerate(sorted(loops, key=lambda loop: loop.score), 1):
        tied = bool(ranked) and is_tie(loop.score, ranked[-1].score)
        ranked.append(replace(loop, rank=ranked[-1].rank if tied else position))
    ranked.sort(key=lambda loop: (loop.rank, len(loop.features), [nodes[r] for r in loop.features]))
    return tuple(ranked)
