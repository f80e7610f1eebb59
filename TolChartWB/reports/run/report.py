"""The report of a run, which is the piece's operation sheet."""

from collections.abc import Iterator
from functools import partial

from TolChartWB.base.translation import tr
from TolChartWB.charting.control.study import RunResult
from TolChartWB.reports.compose import compose
from TolChartWB.reports.model import Figure, Report, Table
from TolChartWB.reports.plan.cells import half_text
from TolChartWB.reports.plan.report import plan_figure
from TolChartWB.reports.plan.tables import chain_table
from TolChartWB.reports.run import tables
from TolChartWB.reports.run.bands import band_drawings
from TolChartWB.tolerancing.units import Units


def run_report(result: RunResult, units: Units) -> Report:
    last = result.stages[-1]
    blocks: tuple[Table | Figure | None, ...] = (
        tables.step_table(result, units),
        tables.stage_table(result, units),
        Figure(
            "bands", tr("Planned and re-aimed bands"), partial(band_drawings, last.steps, units)
        ),
        plan_figure(last.plan) if last.plan else None,
        chain_table(last.plan, units) if last.plan else None,
        tables.yield_table(result.yields) if result.yields else None,
    )
    return compose(tr("Operation sheet"), result, _facts(result, units), blocks)


def _facts(result: RunResult, units: Units) -> Iterator[tuple[str, str]]:
    yield tr("Next cut"), tables.next_text(result, units)
    step, steps = tables.next_step(result), result.stages[-1].steps
    if step and result.gain is not None:
        yield (
            tr("Gain"),
            tr(
                "{gain:.2f} times the fixed plan's ±{planned}",
                gain=result.gain,
                planned=half_text(step.planned.width, step.kind, units),
            ),
        )
    measured = sum(item.measured is not None for item in steps)
    yield tr("Steps measured"), tr("{number} of {count}", number=measured, count=len(steps))
    yield tr("Plan"), result.study.plan.name
    yield tr("Unit of length"), units.name
