"""Suggested fixes against trying every change, and proposed sequences against their blueprints."""

import itertools
import random
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.chart_plans import dimension, edited, published, random_plan, shaft
from TolChartWB.base.errors import InputError
from TolChartWB.charting.chart.fixes import apply_fix, find_fixes
from TolChartWB.charting.chart.proposal import propose
from TolChartWB.charting.chart.solving import solve_chart
from TolChartWB.charting.process_plan.machines import Machine
from TolChartWB.charting.process_plan.study import ChartFace, ChartStudy, Cut

SEEDS = st.integers(0, 10**6)


def corrected(before, study):
    """Return the dimensions that a changed study fixes, if it breaks nothing."""
    try:
        after = solve_chart(study)
    except InputError:
        return set()
    pairs = list(zip(before.resultants, after.resultants, strict=True))
    if any(old.passed > new.passed for old, new in pairs) or any(c.problem for c in after.cuts):
        return set()
    return {index for index, (old, new) in enumerate(pairs) if new.passed > old.passed}


def test_the_published_plug_is_mended_by_locating_cut_5_on_d(case):
    study = published(case("chart_1b"))
    best = find_fixes(solve_chart(study))[0]
    assert (best.resultant, best.changes, best.plus_minus) == (2, ((4, "D"),), 0.05)
    assert solve_chart(apply_fix(study, best)).passed
    assert find_fixes(solve_chart(published(case("chart_1")))) == ()


@given(SEEDS, st.booleans())
def test_fixes_work_and_no_single_change_is_missed(seed, defaults):
    study = random_plan(seed, faces=5, recuts=5)
    if defaults:
        cuts = (
            replace(c, plus_minus=None, machine="milling") if c.machine else c for c in study.cuts
        )
        study = replace(study, cuts=tuple(cuts))
    result = solve_chart(study)
    fixes, possible = find_fixes(result), set()
    for row, face in itertools.product(range(1, len(study.cuts)), study.faces):
        possible |= corrected(result, edited(study, row, locating_face=face.name))
    assert {fix.resultant for fix in fixes if len(fix.changes) == 1} == possible
    for fix in fixes:
        assert fix.resultant in corrected(result, apply_fix(study, fix))
        assert len(fix.changes) == 1 or fix.resultant not in possible


def test_a_second_change_mends_what_the_first_breaks():
    faces = tuple(ChartFace(name, 20.0 * i, 1) for i, name in enumerate("ABCD"))
    blueprint = dimension("A", "C", 0.05), dimension("B", "D", 0.1), dimension("A", "B", 0.05)
    cuts = tuple(Cut(*pair, 0.05) for pair in ("AB", "BC", "CD"))
    best = find_fixes(solve_chart(ChartStudy("Steps", faces, blueprint, cuts)))[0]
    assert best.changes == ((1, "A"), (2, "B"))


def test_a_fix_may_not_break_a_cap_on_removal():
    cuts = Cut("A", "C", 0.1), Cut("C", "B", 0.05), Cut("C", "B", 0.05, "turning", max_removal=0.8)
    study = shaft(*cuts)
    assert [r.changes for r in find_fixes(solve_chart(edited(study, 2, max_removal=None)))] == [
        ((2, "A"),)
    ]
    assert ((2, "A"),) not in [r.changes for r in find_fixes(solve_chart(study))]


def proposed(study, turned=True):
    return solve_chart(replace(study, cuts=propose(study, turned)))


@pytest.mark.parametrize("name", ["chart_1", "chart_2", "chart_4"])
@pytest.mark.parametrize("turned", [True, False])
def test_proposal_holds_a_published_blueprint(case, name, turned):
    result = proposed(published(case(name)), turned)
    assert result.passed
    operations = [int(cut.cut.operation) for cut in result.cuts]
    assert operations[0] == 10
    assert {b - a for a, b in itertools.pairwise(operations)} <= {0, 10}
    assert result.cuts[0].cut.machine == ("turning" if turned else "milling")
    assert any(cut.removal for cut in result.cuts)


def test_proposal_roughs_then_finishes_and_grinds_last():
    blueprint = dimension("A", "B", 0.004), dimension("A", "C", 0.2)
    result = proposed(shaft(blueprint=blueprint))
    passes = {name: [c.cut.machine for c in result.cuts if c.state.face == name] for name in "ABC"}
    assert passes["A"] == passes["B"] == ["turning", "turning", "grinding"]
    assert passes["C"] == ["turning", "turning"]
    assert [cut.cut.machine for cut in result.cuts[-2:]] == ["grinding"] * 2
    assert result.passed


@pytest.mark.parametrize(
    ("allowed", "passes"), [(0.2, ["drilling"]), (0.01, ["drilling", "boring"])]
)
def test_proposal_bores_only_a_tight_hole(allowed, passes):
    faces = ChartFace("A", 0, -1), ChartFace("B", 30, 0), ChartFace("C", 50, 1)
    blueprint = dimension("A", "B", allowed), dimension("A", "C", 0.2)
    result = proposed(shaft(faces=faces, blueprint=blueprint), turned=False)
    assert [cut.cut.machine for cut in result.cuts if cut.state.face == "B"] == passes
    assert result.passed


@given(SEEDS, st.booleans(), st.sampled_from([0.01, 0.05, 1]))
def test_proposal_holds_any_blueprint_that_lapping_can(seed, turned, scale):
    rng = random.Random(seed)
    study = random_plan(seed, faces=rng.randint(2, 9), recuts=0)
    faces = tuple(replace(face, position=face.position * scale) for face in study.faces)
    choices = [0.004, 0.008, 0.02, 0.05, 0.3]
    blueprint = tuple(dimension(d.start, d.end, rng.choice(choices)) for d in study.blueprint)
    assert proposed(replace(study, faces=faces, blueprint=blueprint), turned).reasons == ()


def test_proposal_fails_only_what_no_machine_can_hold():
    blueprint = dimension("A", "B", 0.0001), dimension("A", "C", 0.2)
    result = proposed(shaft(blueprint=blueprint))
    assert [each.passed for each in result.resultants] == [False, True]


def test_proposal_with_the_shops_own_machines_and_a_loose_face():
    machines = (Machine("lathe", 9, 8, 12, 0.4),)
    result = proposed(shaft(machines=machines, blueprint=(dimension("A", "B", 0.05),)))
    assert {cut.cut.machine for cut in result.cuts} == {"lathe"}
    assert (result.verdict, len(result.reasons)) == ("undecided", 1)
