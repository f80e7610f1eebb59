"""Stack-ups against published cases, closed forms and brute force."""

import itertools
import math
import re
from dataclasses import replace
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import integrate, stats

from TolChartWB.assembly.stackup.solving import solve_stack
from TolChartWB.assembly.stackup.study import Link, StackStudy
from TolChartWB.base.errors import InputError
from TolChartWB.base.paths import EXAMPLES
from TolChartWB.formats.studies.files import read_study
from TolChartWB.tolerancing.processes.process import SHAPES, Process
from TolChartWB.tolerancing.statistics.distributions import moments
from TolChartWB.tolerancing.statistics.sampling import draw_band

INF = math.inf
SHAFT = read_study(EXAMPLES / "shaft_end_play.json")


def link(half, shape="normal", nominal=0.0, sign=1.0, **process):
    return Link(f"{shape} {half}", sign, nominal, -half, half, Process(shape, **process))


def measured(*sizes, half=1.0, sign=1.0):
    return link(half, "samples", 10.0, sign, samples=sizes)


def solved(links, limits=None, target=None):
    return solve_stack(StackStudy("Stack", tuple(links), limits, target), advise=False)


def irwin_hall(count, x):
    terms = ((-1) ** k * math.comb(count, k) * (x - k) ** count for k in range(int(x) + 1))
    return float(sum(terms) / math.factorial(count))


def test_the_shaft_in_its_case():
    """MITCalc's example, as quoted in the tests of dimstack."""
    result = solve_stack(SHAFT)
    assert (result.nominal, result.mean) == pytest.approx((0.25, 0.4))
    assert result.worst_case == pytest.approx((0.017, 0.783))
    assert result.rss == pytest.approx((0.4 - 0.17825, 0.4 + 0.17825), abs=5e-6)
    curve = stats.norm(0.4, 0.17824982 / 3)
    assert result.reject_ppm == pytest.approx(1e6 * (curve.cdf(0.05) + curve.sf(0.8)), 1e-5)
    assert (result.cp, result.cpk) == pytest.approx((0.375 / 0.17825, 0.35 / 0.17825), 1e-4)
    assert result.density == pytest.approx(curve.pdf(result.values), abs=1e-3)
    assert [item.index for item in result.contributors] == [4, 2, 6, 0, 1, 3, 5]
    assert result.contributors[0].worst_contribution == pytest.approx(0.145 / 0.383)
    assert result.contributors[0].variance_contribution == pytest.approx(
        (0.145 / 0.17825) ** 2, 1e-4
    )
    shaft = replace(SHAFT.links[0], process=Process(cpk=2 * (1 - 0.25)))
    assert solved([shaft, *SHAFT.links[1:]]).deviation == pytest.approx(0.05874, abs=5e-6)


@pytest.mark.parametrize("count", [1, 2, 3, 6, 20, 100])
@pytest.mark.parametrize("ppm", [50_000, 2, 0.001])
def test_uniform_links_follow_irwin_hall(count, ppm):
    low, high = Fraction(0), Fraction(count)
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if irwin_hall(count, middle) < ppm / 1e6 else (low, middle)
    links = [link(5, "uniform", sign=(-1) ** i) for i in range(count)]
    limit = 10 * (count / 2 - float(low))
    assert solved(links, (-limit, INF)).reject_ppm == pytest.approx(ppm, 0.005)
    assert solved(links, (-INF, limit)).reject_ppm == pytest.approx(ppm, 0.005)


@pytest.mark.parametrize("room", [1e-5, 1e-4, 0.003, 0.5])
def test_links_of_very_different_widths(room):
    widths = [Fraction(20), Fraction(1, 500), Fraction(1, 5000), Fraction(1, 10**6)]
    corners = (c for size in range(5) for c in itertools.combinations(widths, size))
    exact = sum((-1) ** len(c) * max(Fraction(room) - sum(c), 0) ** 4 for c in corners)
    links = [link(float(w) / 2, "uniform") for w in widths] + [link(0, s) for s in SHAPES[:3]]
    result = solved(links, (room - float(sum(widths)) / 2, INF))
    assert result.reject_ppm == pytest.approx(1e6 * float(exact / 24 / math.prod(widths)), 0.005)


@pytest.mark.parametrize(("sigma", "sigmas"), [(1e-4, 1), (0.05, 4), (1.0, 5.5), (300.0, 6)])
def test_a_normal_and_a_triangular_link(sigma, sigmas):
    limit = 1 + sigma * sigmas

    def beyond(x):
        return (1 - abs(x)) * stats.norm.sf(limit - x, scale=sigma)

    exact = integrate.quad(beyond, max(-1, 1 - 12 * sigma), 1, epsabs=0, epsrel=1e-5)[0]
    result = solved([link(1, "triangular"), link(3 * sigma)], (-INF, limit))
    assert result.reject_ppm == pytest.approx(1e6 * exact, 0.005)
    assert result.cp is None


def test_six_sigma_with_its_shift_gives_3_4_ppm():
    result = solved([link(6, cpk=1.5, shift=0.25)], (-6, 6))
    assert (result.mean, result.cp, result.cpk) == pytest.approx((1.5, 2, 1.5))
    assert result.reject_ppm == pytest.approx(3.4, abs=0.005)


@pytest.mark.parametrize(("count", "decimals", "error"), [(30, 2, 1e-9), (500, 9, 0.01)])
def test_measured_links_against_every_pair(count, decimals, error):
    first, second = np.random.default_rng(1).gamma(3, 0.1, (2, count)).round(decimals) + 10
    result = solved([measured(*first), measured(*second, sign=-1)], (-0.4, 0.3))
    gaps = np.subtract.outer(first, second).round(9)
    assert result.reject_ppm == pytest.approx(1e6 * ((gaps < -0.4) | (gaps > 0.3)).mean(), error)
    assert (result.mean, result.deviation) == pytest.approx((gaps.mean(), gaps.std()))
    assert f" {count} " in result.notes[0]


def test_a_mixed_stack_agrees_with_sampling():
    links = [link(0.3, shape, 5, -2, shift=0.3, cpk=1.2) for shape in SHAPES[:3]]
    links.append(measured(9.8, 10.0, 10.0, 10.5, sign=0.5))
    rng, total = np.random.default_rng(2), 0
    for k in links:
        band = (k.lower + k.upper) / 2, (k.upper - k.lower) / 2
        drawn = draw_band(k.process, *band, rng.random(200_000), nominal=k.nominal)
        expected = moments(k.process, k.lower, k.upper, k.nominal)
        assert (drawn.mean(), drawn.std()) == pytest.approx(expected, abs=0.002)
        total += k.sensitivity * (k.nominal + drawn)
    result = solved(links, (-26, -24.9))
    assert result.reject_ppm == pytest.approx(1e6 * ((total < -26) | (total > -24.9)).mean(), 0.03)


def test_verdicts():
    assert solved(SHAFT.links, (0.017, 0.783)).passed
    assert solved(SHAFT.links, (0.017001, 0.783)).verdict == "fail"
    assert solved(SHAFT.links, SHAFT.limits, 0.002).passed
    assert solved(SHAFT.links, SHAFT.limits, 0.0019).verdict == "fail"
    exact = solved([link(0, nominal=0.1), link(0, "uniform", 0.2)], (0.3, 0.3))
    assert (exact.passed, exact.reject_ppm, exact.cpk, len(exact.values)) == (True, 0, None, 0)
    assert solved([link(0, nominal=1)], (2, 3)).reject_ppm == 1e6
    assert solved([link(0.1, "uniform"), link(0.2, "triangular")], (-0.3, 0.3)).reject_ppm == 0
    for limits in (None, (-INF, INF)):
        free = solved(SHAFT.links, limits)
        assert free.passed
        assert free.reject_ppm is None
        assert len(free.notes) == 1 and not free.reasons


@pytest.mark.parametrize(
    ("links", "target", "reason"),
    [
        ([replace(link(1, nominal=10), assumed=True)], None, "normal 1"),
        ([measured(10, 11.5)], None, ""),
        ([measured(9.5, 10, 10.5)], 10, "45500 ppm"),
    ],
)
def test_a_doubtful_pass_is_undecided(links, target, reason):
    result = solved(links, (9, 11), target)
    assert result.verdict == "undecided"
    assert reason in result.reasons[0]
    assert solved(links, (9.9, 10.1), target).verdict == "fail"


@pytest.mark.parametrize("chosen", [False, True])
def test_the_general_class_holds_nothing_up(chosen):
    links = (replace(link(1, nominal=10), assumed=True, kind="size"),)
    result = solve_stack(StackStudy("Gap", links, (9, 11), class_chosen=chosen))
    assert result.passed and result.unchosen_class == (() if chosen else ("normal 1",))
    assert ["normal 1" in reason for reason in result.reasons] == [True] * (not chosen)
    assert solve_stack(replace(result.study, limits=(9.1, 11))).verdict == "fail"
    assert solve_stack(replace(result.study, stand_ins=("Pin",))).verdict == "undecided"


@pytest.mark.parametrize(
    ("limits", "target", "words"),
    [
        ((0.05, 0.8), None, "e case .*±0.145 mm .*±0.11 mm"),
        ((0.05, 0.85), None, r"\+0.05 mm.* e case .*200 mm .*199.95"),
        ((0.1, INF), None, r"\+0.083 mm"),
        ((-INF, 0.5), 3, " -0.16"),
        ((0.35, 0.45), None, " 13% "),
        ((0.2, 0.6), 10, r"±.* \d\.?\d* ppm"),
        ((2, 2.5), None, r" 0\.4 mm, "),
        ((0.4, 0.4), None, "0.017 mm .*0.783 mm"),
    ],
)
def test_advice(limits, target, words):
    study = replace(SHAFT, limits=limits, target_ppm=target)
    result = solve_stack(study)
    assert re.search(words, " ".join(result.advice + result.reasons))
    assert result.advice
    assert all(solved(fix.links, limits, target).passed for fix in result.fixes)


@pytest.mark.parametrize(
    ("links", "limits", "target", "words"),
    [
        ([link(1)], (2, 1), None, "2 mm.* 1 mm"),
        ([link(1)], (math.nan, 1), None, None),
        ([link(1)], (0, 1), 0, "ppm"),
        ([link(1), link(-1)], None, None, '2 "normal -1"'),
        ([link(INF)], None, None, '1 "'),
        ([link(1, cpk=0)], None, None, "Cpk"),
        ([link(1, shift=1)], None, None, "±1"),
        ([link(1, "beta")], None, None, '"beta"'),
        ([measured(10)], None, None, '1 "'),
        ([measured(10, math.nan)], None, None, '1 "'),
    ],
)
def test_bad_input(links, limits, target, words):
    with pytest.raises(InputError, match=words):
        solved(links, limits, target)


LINKS = st.builds(
    link,
    st.sampled_from([0, 1e-6, 0.02, 0.3]),
    st.sampled_from(SHAPES[:3]),
    st.sampled_from([0, 0.2, 25]),
    st.sampled_from([1, -1, 0.5, 0]),
    shift=st.sampled_from([0, -0.4]),
) | st.just(measured(9.9, 10, 10.2, half=0.2))


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.lists(LINKS, min_size=1, max_size=7), st.floats(-1, 1), st.sampled_from([None, 5]))
def test_invariants(links, offset, target):
    free = solved(links)
    limit = free.mean + offset * free.deviation
    if free.deviation > 1e-3 and not any(k.process.samples for k in links):
        sides = solved(links, (limit, INF)).reject_ppm + solved(links, (-INF, limit)).reject_ppm
        assert sides == pytest.approx(1e6, 1e-3)
        assert integrate.trapezoid(free.density, free.values) == pytest.approx(1, 0.01)
    study = StackStudy("Stack", tuple(links), (limit - 0.1, limit + 0.1), target, "in")
    for fix in solve_stack(study).fixes:
        expected = "undecided" if "better process" in fix.text else "pass"
        assert solved(fix.links, study.limits, target).verdict == expected
