"""Which parts the mates join."""

from collections.abc import Iterable

import networkx as nx

from TolChartWB.assembly.study import AssemblyStudy, Mate


def part_graph(study: AssemblyStudy, mates: Iterable[Mate]) -> nx.Graph:
    graph = nx.Graph()
    graph.add_nodes_from(instance.name for instance in study.instances)
    graph.add_edges_from((mate.first.part, mate.second.part) for mate in mates)
    return graph


def joins(study: AssemblyStudy, mates: Iterable[Mate], first: str, second: str) -> bool:
    return bool(nx.has_path(part_graph(study, mates), first, second))


def has_ring(mates: Iterable[Mate]) -> bool:
    graph = nx.Graph()
    for mate in mates:
        graph.add_edges_from([mate.features, *((ref, ref.part) for ref in mate.features)])
    return bool(graph) and not nx.is_forest(graph)
