"""The yield of simulated pieces, with and without sequential control."""

from functools import lru_cache

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.charting.control.model import Controllable
from TolChartWB.charting.control.study import Trial, Yields
from TolChartWB.charting.planar.study import PlanStudy
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.statistics.counting import batches, check_seed, wilson
from TolChartWB.tolerancing.statistics.sampling import draw_band
from TolChartWB.tolerancing.statistics.streams import Stream

MOST_PIECES = 1_000_000
MOST_VARIATION = 100
MOST_BUILT = 50_000_000_000
"""Pieces times operations times elements and requirements: re-aiming builds a plan afresh."""

_BATCH = 2_000
_EVENLY = Process("uniform")


@lru_cache(maxsize=8)
def model_of(plan: ChartStudy | PlanStudy) -> Controllable:
    # SciPy takes a while to load, and a program that makes no run does not need it.
    from TolChartWB.charting.control.chart import ControlledChart
    from TolChartWB.charting.control.plan import ControlledPlan

    return ControlledChart(plan) if isinstance(plan, ChartStudy) else ControlledPlan(plan)


@lru_cache(maxsize=8)
def simulate(plan: ChartStudy | PlanStudy, trial: Trial) -> Yields:
    """Make the same pieces to the fixed plan, and with every step measured and the rest re-aimed.

    Each step misses its aim evenly over `variation` times the fixed plan's width.
    """
    _check(plan, trial)
    model, stream = model_of(plan), Stream(trial.seed, "steps")
    widths = trial.variation * np.array([step.planned.width for step in model.steps])
    fixed = controlled = 0
    for start, size in batches(tr("Simulating pieces"), trial.pieces, _BATCH):
        errors = draw_band(_EVENLY, 0.0, widths / 2, stream.chances(start, size, len(widths)))
        errors = np.ascontiguousarray(errors.T)
        fixed += int(model.good(model.make(errors, controlled=False)).sum())
        controlled += int(model.good(model.make(errors, controlled=True)).sum())
    count = trial.pieces
    return Yields(
        trial, fixed / count, wilson(fixed, count), controlled / count, wilson(controlled, count)
    )


def _check(plan: ChartStudy | PlanStudy, trial: Trial) -> None:
    if not 1 <= trial.pieces <= MOST_PIECES:
        raise InputError(tr("A trial makes from 1 to {most} pieces.", most=MOST_PIECES))
    if not 0 <= trial.variation <= MOST_VARIATION:
        raise InputError(
            tr("Give the trial a process variation from 0 to {most}.", most=MOST_VARIATION)
        )
    check_seed(trial.seed)
    if isinstance(plan, ChartStudy):
        made = {name for step in plan.cuts for name in (step.locating_face, step.cut_face)}
        ready = bool(plan.blueprint) and all(
            {each.start, each.end} <= made for each in plan.blueprint
        )
    else:
        ready = bool(plan.requirements)
        operations = len({each.operation for each in plan.dimensions})
        built = operations * (len(plan.elements) + len(plan.requirements))
        if trial.pieces * built > MOST_BUILT:
            raise InputError(
                tr(
                    "For a plan this large the limit is {most:,} pieces. Try fewer.",
                    most=MOST_BUILT // built,
                )
            )
    if not ready:
        raise InputError(
            tr("A trial needs a blueprint, and a plan that makes all of it. Finish the plan first.")
        )
