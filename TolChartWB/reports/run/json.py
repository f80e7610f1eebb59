"""A run as JSON values: lengths in the study's units, and angles in degrees."""

from dataclasses import asdict

from TolChartWB.charting.control.study import RunResult, RunStep, Yields
from TolChartWB.charting.process_plan.study import Band
from TolChartWB.reports.envelope import Json, envelope
from TolChartWB.reports.plan.cells import number
from TolChartWB.reports.plan.json import solution_json
from TolChartWB.reports.run.tables import gain_of, next_step
from TolChartWB.tolerancing.units import Units


def run_json(result: RunResult) -> Json:
    units, coming, last = Units(result.study.units), next_step(result), result.stages[-1]
    return envelope("run", result) | {
        "next_step": coming and coming.name,
        "gain": result.gain,
        "lost": list(last.lost),
        "steps": [_step(step, units) for step in last.steps],
        "stages": [
            {
                "after": list(stage.after),
                "lost": list(stage.lost),
                "steps": [_step(step, units) for step in stage.steps],
                "plan": stage.plan and solution_json(stage.plan, units),
            }
            for stage in result.stages
        ],
        "yields": result.yields and _yields(result.yields),
    }


def _step(step: RunStep, units: Units) -> Json:
    def band(given: Band) -> Json:
        amounts = {"value": given.value, "width": given.width, "plus_minus": given.width / 2}
        return {key: number(value, step.kind, units) for key, value in amounts.items()}

    return {
        "name": step.name,
        "title": step.title,
        "operation": step.operation,
        "kind": step.kind,
        "state": step.state,
        "planned": band(step.planned),
        "aimed": step.aimed and band(step.aimed),
        "measured": None if step.measured is None else number(step.measured, step.kind, units),
        "outside": step.outside,
        "gain": gain_of(step),
    }


def _yields(yields: Yields) -> Json:
    return asdict(yields.trial) | {
        "scatter": yields.trial.variation,
        "fixed": yields.fixed,
        "fixed_interval": list(yields.fixed_interval),
        "controlled": yields.controlled,
        "controlled_interval": list(yields.controlled_interval),
    }
