"""The published charts, and random ones against machining them forward."""

import itertools
import math
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.chart_plans import edited, machine, published, random_plan
from TolChartWB.charting.chart.chains import balance_dimensions
from TolChartWB.charting.chart.solving import solve_chart

SEEDS = st.integers(0, 10**6)


def exactly(value):
    return pytest.approx(value, abs=1e-9, rel=0)


def numbers(chain):
    return sorted(row + 1 for row in chain.rows)


@pytest.mark.parametrize(
    ("name", "failing"),
    [("chart_1", []), ("chart_1b", ["AD"]), ("chart_2", []), ("chart_4", ["AI", "HK", "AL"])],
)
def test_published_chart(case, name, failing):
    expected, result = case(name)["recomputed"], solve_chart(published(case(name)))
    assert {s.name: s.position for s in result.states} == exactly(expected["state_positions"])
    for cut, row in zip(result.cuts, expected["working_dimensions"], strict=True):
        assert (cut.locating.name, cut.state.name) == (row["from_state"], row["to_state"])
        assert cut.working == exactly(row["basic"])
        assert not cut.problem
    recuts = [cut for cut in result.cuts if cut.removal]
    for cut, row in zip(recuts, expected["stock_removals"], strict=True):
        removal = cut.removal
        assert (cut.row + 1, numbers(removal.chain)) == (row["cut"], row["chain"])
        assert [removal.basic, removal.plus_minus, removal.least] == exactly(
            [row["basic"], row["plus_minus"], row["least"]]
        )
    for each, row in zip(result.resultants, expected["resultants"], strict=True):
        assert [each.made, each.chain.plus_minus] == exactly([row["nominal"], row["plus_minus"]])
        assert (numbers(each.chain), each.passed) == (row["chain"], row["within_blueprint"])
    assert [
        r.dimension.start + r.dimension.end for r in result.resultants if not r.passed
    ] == failing
    assert result.verdict == ("fail" if failing else "pass")


def test_balance_dimensions_of_the_plug(case):
    found = balance_dimensions(solve_chart(published(case("chart_1"))))
    for each, row in zip(found, case("chart_1")["recomputed"]["balance_dimensions"], strict=True):
        assert (each.start.name, each.end.name) == (row["from"], row["to"])
        assert (numbers(each.chain), each.after + 1) == (row["chain"], row["chain"][-1])
        assert [each.nominal, each.chain.plus_minus] == exactly([row["nominal"], row["plus_minus"]])


def test_rss_passes_where_the_worst_case_fails(case):
    resultant = solve_chart(published(case("chart_4"))).resultants[8]
    assert resultant.chain.rss == exactly(0.013 * math.sqrt(2))
    assert (resultant.passed, resultant.passed_rss) == (False, True)


@given(SEEDS, st.integers(-1, 7))
def test_machining_at_the_limits_reaches_the_predicted_extremes(seed, fixed):
    study = random_plan(seed, faces=5, recuts=4)
    result = solve_chart(study)
    if fixed >= 0 and study.cuts[fixed].action == "cut" and all(f.outward for f in study.faces):
        result = solve_chart(edited(study, fixed, working=result.cuts[fixed].working + 0.07))
    limits = [(-cut.plus_minus, cut.plus_minus) for cut in result.cuts]
    parts = [machine(result, errors) for errors in itertools.product(*limits)]
    for each in result.resultants:
        sizes = [abs(at[each.dimension.end] - at[each.dimension.start]) for at, _ in parts]
        stack = each.chain.plus_minus
        assert [min(sizes), max(sizes)] == exactly([each.made - stack, each.made + stack])
        drawn = each.dimension.limits
        low, high = each.nominal + drawn.lower - 1e-9, each.nominal + drawn.upper + 1e-9
        assert each.passed == (low <= min(sizes) and max(sizes) <= high)
    for cut in result.cuts:
        if cut.removal:
            taken = [removed[cut.row] for _, removed in parts]
            assert [min(taken), max(taken)] == exactly([cut.removal.least, cut.removal.greatest])
            assert bool(cut.problem) == (min(taken) < 0.5 - 1e-9)


@given(SEEDS)
def test_signs_say_what_a_longer_cut_does(seed):
    result = solve_chart(random_plan(seed, faces=6, recuts=8))
    count = len(result.cuts)
    for row in range(count):
        at, removed = machine(result, [0.01 * (other == row) for other in range(count)])

        def change(chain, row=row):
            return 0.01 * dict(zip(chain.rows, chain.signs, strict=True)).get(row, 0)

        for each in result.resultants:
            size = abs(at[each.dimension.end] - at[each.dimension.start])
            assert size == exactly(each.mean + change(each.chain))
        for cut in result.cuts:
            if cut.removal and any(
                f.outward for f in result.study.faces if f.name == cut.state.face
            ):
                assert removed[cut.row] == exactly(cut.removal.basic + change(cut.removal.chain))
    found = balance_dimensions(result)
    assert len({frozenset((each.start, each.end)) for each in found}) == len(found)
    for each in found:
        signed = zip(each.chain.rows, each.chain.signs, strict=True)
        assert sum(sign * result.cuts[row].working for row, sign in signed) == exactly(each.nominal)


def figures(study):
    result = solve_chart(study)
    removals = [cut.removal for cut in result.cuts if cut.removal]
    chains = [each.chain for each in (*removals, *result.resultants)]
    return [
        result.passed,
        *(cut.working for cut in result.cuts),
        *(removal.basic for removal in removals),
        *(each.made for each in result.resultants),
        *(chain.plus_minus for chain in chains),
        *(sign for each in result.resultants for sign in each.chain.signs),
    ]


@given(SEEDS, st.sampled_from([1, -1]), st.floats(-1e4, 1e4), st.sampled_from([None, "even"]))
def test_mirroring_shifting_and_renaming_change_nothing(seed, way, shift, aim):
    study = replace(random_plan(seed, faces=7, recuts=9), balance=aim)
    name = {face.name: f"é {99 - i}" for i, face in enumerate(study.faces)} | {"": ""}
    other = replace(
        study,
        faces=tuple(
            replace(
                f, name=name[f.name], position=way * f.position + shift, outward=way * f.outward
            )
            for f in reversed(study.faces)
        ),
        blueprint=tuple(replace(d, start=name[d.start], end=name[d.end]) for d in study.blueprint),
        cuts=tuple(
            replace(c, locating_face=name[c.locating_face], cut_face=name[c.cut_face])
            for c in study.cuts
        ),
    )
    assert list(map(float, figures(other))) == exactly(list(map(float, figures(study))))


def test_many_faces_and_many_recuts():
    study = random_plan(1, faces=30, recuts=400)
    result = solve_chart(study)
    assert max(state.number for state in result.states) > 10
    assert len({state.name for state in result.states}) == len(study.cuts) + 1
    at, removed = machine(result, [0.0] * len(study.cuts))
    for each in result.resultants:
        assert abs(at[each.dimension.end] - at[each.dimension.start]) == exactly(each.mean)
    assert removed == exactly(
        {c.row: 0.5 + 2 * c.removal.plus_minus for c in result.cuts if c.removal}
    )
