"""Loop searches against plain enumeration."""

import itertools
import random
from dataclasses import replace

import networkx as nx
import pytest

from tests.support.assemblies import guided_plates, hole, ladder, mate, shaft, study
from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.loops.cycles import cheapest_cycles, cheapest_paths
from TolChartWB.tolerancing.drawing.part import Part


def random_graph(seed):
    rng = random.Random(seed)
    graph = nx.gnm_random_graph(rng.randint(3, 9), rng.randint(2, 15), seed=seed)
    most = rng.choice([1, 3, 1000])
    for a, b in graph.edges:
        graph[a][b]["weight"] = rng.randint(1, most)
    return graph


def all_cycles(graph):
    """Each cycle once, as its set of edges."""
    return {
        edge_set(path)
        for a, b in graph.edges
        for path in nx.all_simple_paths(graph, a, b)
        if len(path) > 2
    }


def edge_set(cycle):
    return frozenset(map(frozenset, itertools.pairwise([*cycle, cycle[0]])))


@pytest.mark.parametrize("batch", range(5))
def test_paths_come_in_order_and_none_is_missed(batch):
    for graph in map(random_graph, range(60 * batch, 60 * batch + 60)):
        found = list(cheapest_paths(graph, 0, 1))
        assert sorted(path for _, path in found) == sorted(nx.all_simple_paths(graph, 0, 1))
        costs = [nx.path_weight(graph, path, "weight") for _, path in found]
        assert [cost for cost, _ in found] == costs == sorted(costs)


@pytest.mark.parametrize("count", [1, 2, 5, 13, 1000])
def test_cheapest_cycles(count):
    for graph in map(random_graph, range(80)):
        costs = {
            cycle: sum(graph.edges[tuple(edge)]["weight"] for edge in cycle)
            for cycle in all_cycles(graph)
        }
        found = [(cost, edge_set(cycle)) for cost, cycle in cheapest_cycles(graph, count)]
        assert [cost for cost, _ in found] == sorted(costs.values())[:count]
        assert all(costs[cycle] == cost for cost, cycle in found)
        assert len(set(found)) == len(found)


@pytest.mark.parametrize("ends", [None, ("p0", "p1")])
@pytest.mark.parametrize("seed", range(12))
def test_random_assemblies(seed, ends):
    rng = random.Random(seed)
    bands = {
        (f"p{p}", name): rng.choice([0.01, 0.02, rng.uniform(0.01, 0.1)])
        for p in range(4)
        for name in ("H1", "H2", "S1", "S2")
    }
    features = {
        ref: (hole if ref[1][0] == "H" else shaft)(ref[1], plus_minus=band / 2)
        for ref, band in bands.items()
    }
    parts = [Part(f"p{p}", tuple(features.values())[4 * p : 4 * p + 4]) for p in range(4)]
    possible = [(a, b) for a in bands for b in bands if a[0] != b[0] and a[1][0] < b[1][0]]
    pairs = rng.sample(possible, 7)
    graph = nx.Graph(pairs + [(ref, ref[0]) for ref in bands])
    if ends:
        walks = list(nx.all_simple_paths(graph, *ends))
    else:
        walks = [set().union(*cycle) for cycle in all_cycles(graph)]
    scores = sorted(sum(bands.get(node, 0) / 10 for node in walk) for walk in walks)
    mates = [mate(".".join(a), ".".join(b)) for a, b in pairs]
    loops = check_assembly(study(parts, mates, end_parts=ends, loop_count=6)).loops
    assert len(loops) >= min(6, len(scores))
    assert [loop.score for loop in loops] == pytest.approx(scores[: len(loops)])


def test_of_two_ties_the_shorter_is_critical():
    parts = [
        Part("a", (hole("A1"), hole("A2", plus_minus=0.015))),
        Part("b", (hole("B1"), shaft("B2", plus_minus=0.015))),
        Part("pin", (shaft("P"),)),
    ]
    mates = ["a.A1 pin.P", "b.B1 pin.P", "a.A2 b.B2"]
    loops = check_assembly(study(parts, mates, end_parts=("a", "b"))).loops
    assert [(loop.rank, len(loop.features)) for loop in loops] == [(1, 2), (1, 3)]


@pytest.mark.parametrize(
    ("ends", "first"), [(("top", "low"), {"H0", "S"}), (None, {"H0", "H1", "S"})]
)
def test_of_more_ties_than_are_listed_the_first_name_is_critical(ends, first):
    plates = guided_plates(30, end_parts=ends)
    result = check_assembly(replace(plates, mates=plates.mates[::-1]))
    assert result.more_ties and [loop.rank for loop in result.loops] == [1] * 12
    assert {ref.feature for ref in result.critical_loop.features} == first


def test_a_ring_longer_than_the_recursion_limit():
    row = ladder(1200)
    ring = replace(row, mates=(*row.mates[::2], mate("p1199.H1", "p0.S1")))
    (loop,) = check_assembly(ring).loops
    assert loop.closed and loop.score == pytest.approx(2400 * 0.001)
