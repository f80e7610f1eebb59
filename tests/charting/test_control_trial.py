"""Simulated yields, against closed forms and against the control of single pieces."""

from dataclasses import replace

import numpy as np
import pytest

from tests.support.chart_plans import edited, shaft
from tests.support.mentions import refused
from tests.support.planar_plans import changed, closed_form, inclined_hole
from TolChartWB.base import progress
from TolChartWB.base.errors import Cancelled
from TolChartWB.charting.control.running import control, forget
from TolChartWB.charting.control.study import Measurement, RunStudy, Trial
from TolChartWB.charting.control.trial import model_of, simulate
from TolChartWB.charting.process_plan.study import Cut
from TolChartWB.tolerancing.statistics.counting import wilson
from TolChartWB.tolerancing.statistics.streams import Stream

HOLE = inclined_hole()
AIMED_FACE = changed(HOLE, "alpha2", solved=True)
CHAIN = shaft(Cut("A", "C", 0.05), Cut("C", "B", 0.05))


def test_a_chain_of_two_has_its_closed_form():
    # Each cut is even over ±0.125. Their difference is triangular, and 0.1 is allowed.
    yields = control(RunStudy("1", CHAIN, trial=Trial(10_000, 2.5))).yields
    assert yields.fixed == pytest.approx(1 - (0.15 / 0.25) ** 2, abs=0.015)
    assert yields.controlled == pytest.approx(0.1 / 0.125, abs=0.012)
    assert yields.fixed_interval == wilson(round(yields.fixed * 10_000), 10_000)
    assert yields.fixed_interval[1] < yields.controlled_interval[0]


def test_the_same_draws_serve_both():
    yields = simulate(shaft(Cut("A", "C", 0.2), Cut("A", "B", 0.1)), Trial())
    assert yields.fixed == yields.controlled == pytest.approx(1 / 1.5**2, abs=0.015)


@pytest.mark.parametrize("plan", [CHAIN, HOLE])
def test_variation_within_the_plan_loses_nothing(plan):
    yields = simulate(plan, Trial(variation=1.0))
    assert (yields.fixed, yields.controlled, yields.fixed_interval[1]) == (1.0, 1.0, 1.0)


def test_ten_thousand_inclined_holes():
    # Two angles, each even over ±0.000255, may differ by 0.00035. No length can mend that.
    square = 1 - (0.16 / 0.51) ** 2
    yields, aimed = simulate(HOLE, Trial()), simulate(AIMED_FACE, Trial())
    assert yields.fixed < yields.controlled == pytest.approx(square, abs=0.009)
    assert (aimed.fixed, aimed.controlled) == (yields.fixed, 1.0)
    steps = control(RunStudy("1", HOLE)).stages[0].steps
    values, widths = np.array([(s.planned.value, s.planned.width) for s in steps]).T
    pieces = values + (Stream(1, "steps").chances(0, 10_000, 7) - 0.5) * 1.5 * widths
    targets, allowed = np.array([(r.target, r.width / 2) for r in HOLE.requirements]).T
    made = np.array([closed_form(*piece) for piece in pieces])
    assert yields.fixed == (abs(made - targets) <= allowed).all(axis=1).mean()


def test_a_seed_repeats():
    first = simulate(HOLE, Trial(seed=4))
    forget()
    assert simulate(HOLE, Trial(seed=4)) == first
    assert simulate(HOLE, Trial(seed=5)).fixed != first.fixed


PLATED = shaft(
    Cut("A", "C", 0.03), Cut("C", "B", 0.03), Cut("", "B", 0.01, action="plate", thickness=0.1)
)


@pytest.mark.parametrize("plan", [HOLE, AIMED_FACE, PLATED])
def test_simulated_pieces_are_aimed_as_a_run_aims_them(plan):
    model = model_of(plan)
    widths = np.array([[step.planned.width] for step in model.steps])
    errors = np.random.default_rng(2).uniform(-0.5, 0.5, (len(widths), 3)) * widths
    for made, off in zip(model.make(errors, True).T, errors.T, strict=True):
        taken = (Measurement(s.name, size) for s, size in zip(model.steps, made, strict=True))
        steps = control(RunStudy("1", plan, tuple(taken))).stages[-1].steps
        assert [step.aimed.value for step in steps] == pytest.approx(made - off, abs=1e-7)


def test_a_cut_that_misses_the_metal_leaves_the_face():
    model = model_of(shaft(*CHAIN.cuts, Cut("A", "C", 0.05, min_stock=0.1)))
    made = model.make(np.array([[-0.7], [-0.7], [0.0]]), False)
    assert made[:, 0] == pytest.approx([49.6, 19.6, 49.6])
    assert not model.good(made)[0]


def test_a_trial_can_be_cancelled(monkeypatch):
    class Impatient(progress.Watcher):
        def step(self, stage, done, total):
            if done:
                raise Cancelled

    monkeypatch.setattr(progress, "_watcher", Impatient())
    with pytest.raises(Cancelled):
        simulate(edited(CHAIN, 0, plus_minus=0.04), Trial())


@pytest.mark.parametrize(
    ("plan", "trial", "words"),
    [
        (HOLE, Trial(pieces=0), "1 1000000"),
        (HOLE, Trial(variation=float("nan")), "0 100"),
        (HOLE, Trial(seed=-1), "seed 0"),
        (replace(HOLE, requirements=()), Trial(), "blueprint"),
        (replace(CHAIN, cuts=CHAIN.cuts[:1]), Trial(), "blueprint"),
    ],
)
def test_refusals(plan, trial, words):
    with refused(words):
        simulate(plan, trial)
