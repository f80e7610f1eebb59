"""Chains on random assemblies, against a linear program and a list of all paths."""

import itertools
from dataclasses import replace

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

from tests.support.assemblies import compose, hole, ladder, mate, pose, redrawn, shaft, study
from tests.support.stacked_assemblies import modelled_value
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.routes.tracing import routes, stack_of
from TolChartWB.assembly.stackup.figures import worst_case
from TolChartWB.tolerancing.drawing.entries import Dimension
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import X

PLACES = {"H0": 0.0, "H1": 30.0, "H2": 70.0, "S0": 0.0, "S1": 30.0, "S2": 70.0}


def random_assembly(seed, float_mode="floating"):
    """Five parts, each dimensioned as a random tree, on a ring of fits with some across it."""
    rng, parts = np.random.default_rng(seed), []
    for number in range(5):
        features = tuple(
            hole(name, x) if name[0] == "H" else shaft(name, x, size=rng.choice([9.9, 9.96, 10.1]))
            for name, x in PLACES.items()
        )
        order = [str(name) for name in rng.permutation(list(PLACES))]
        dimensions = tuple(
            Dimension(order[rng.integers(i)], order[i], X, Limits(*sorted(rng.normal(0, 0.05, 2))))
            for i in range(1, len(order))
        )
        parts.append(Part(f"p{number}", features, dimensions))
    pairs = [(i, (i + 1) % 5) for i in range(5)] + [rng.permutation(5)[:2] for _ in range(4)]
    mates = {f"p{a}.H{(k := rng.integers(3))} p{b}.S{k}" for a, b in pairs}
    asked = Requirement("Gap", ("p0", "H0"), ("p2", "S2"), direction=X, float_mode=float_mode)
    return study(parts, [mate(*pair.split()) for pair in sorted(mates)]), asked


def by_linprog(assembly, asked, mates):
    """Put every feature where it can be, with only these mates, and push the ends apart."""
    names = [(part.name, name) for part in assembly.parts for name in PLACES]
    unit = dict(zip(names, np.eye(len(names)), strict=True))
    rows = []
    for part in assembly.parts:
        for d in part.dimensions:
            length = PLACES[d.end] - PLACES[d.start]
            row = (unit[part.name, d.end] - unit[part.name, d.start]) * (-1 if length < 0 else 1)
            rows += [(row, abs(length) + d.limits.upper), (-row, -abs(length) - d.limits.lower)]
    for fit in mates:
        size = assembly.feature(fit.second).geometry.size
        least, most = max(0, 9.98 - size) / 2, max(0, 10.02 - size) / 2
        low, high = (-most, most) if asked.float_mode == "floating" else (least, most)
        row = unit[mates[fit][1]] - unit[mates[fit][0]]
        rows += [(row, high), (-row, -low)]
    aim, (a, b) = unit[asked.second] - unit[asked.first], zip(*rows, strict=True)
    return tuple(s * linprog(s * aim, a, b, bounds=(None, None)).fun for s in (1, -1))


@pytest.mark.parametrize(
    ("seed", "float_mode"), list(itertools.product(range(5), ("floating", "greatest")))
)
def test_routes_are_the_tightest_of_all_paths(seed, float_mode):
    assembly, asked = random_assembly(seed, float_mode)
    graph = nx.MultiGraph([(m.first.part, m.second.part, m, {}) for m in assembly.mates])
    expected = []
    for path in nx.all_simple_edge_paths(graph, "p0", "p2"):
        hops = {m: m.features if m.first.part == a else m.features[::-1] for a, _, m in path}
        expected.append(by_linprog(assembly, asked, hops))
    expected = sorted(expected, key=lambda ends: ends[1] - ends[0])[:8]
    found = routes(assembly, asked)
    assert [r.band for r in found] == pytest.approx([high - low for low, high in expected])
    for route in found:
        links = stack_of(assembly, replace(asked, route=route.key)).links
        assert any(worst_case(links) == pytest.approx(ends) for ends in expected)
        assert sum(k.sensitivity * k.nominal for k in links) == pytest.approx(70)


@pytest.mark.parametrize("seed", range(5))
def test_moving_the_assembly_and_reordering_its_mates_changes_nothing(seed):
    assembly, asked = random_assembly(seed)
    rng = np.random.default_rng(seed)
    motion, baked = (pose(rng.uniform(-3, 3, 3), rng.uniform(-500, 500, 3)) for _ in range(2))
    moved = replace(
        assembly,
        instances=tuple(replace(i, pose=compose(motion, i.pose)) for i in assembly.instances),
        mates=tuple(replace(m, first=m.second, second=m.first) for m in assembly.mates[::-1]),
    )
    turned = replace(asked, direction=motion.turn(X))
    before, after = stack_of(assembly, asked).links, stack_of(moved, turned).links
    assert [replace(k, span=None) for k in after] == [replace(k, span=None) for k in before]
    assert routes(moved, turned) == routes(assembly, asked)
    assert modelled_value(moved, turned) == pytest.approx(70)
    back = baked.inverse()
    parts = tuple(replace(i, part=redrawn(i.part, baked), pose=back) for i in assembly.instances)
    links = stack_of(replace(assembly, instances=parts), asked).links
    assert worst_case(links) == pytest.approx(worst_case(before))


def test_eight_routes_are_found_among_a_million_million():
    asked = Requirement("Gap", ("p0", "S1"), ("p40", "H1"), direction=X)
    found = routes(ladder(41), asked)
    assert len({route.key for route in found}) == 8
    assert all(len(route.parts) == 41 for route in found)
