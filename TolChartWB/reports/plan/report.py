"""The report of a plan in a plane."""

from functools import partial

from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.result import PlanResult
from TolChartWB.reports.compose import compose
from TolChartWB.reports.model import Figure, Report, Table
from TolChartWB.reports.plan.drawing import plan_drawings
from TolChartWB.reports.plan.graph import graph_drawings
from TolChartWB.reports.plan.tables import chain_table, dimension_table, element_table
from TolChartWB.tolerancing.units import Units


def plan_report(result: PlanResult, units: Units) -> Report:
    study = result.study
    blocks: tuple[Table | Figure, ...] = (
        dimension_table(result, units),
        chain_table(result, units),
        plan_figure(result),
        Figure("graph", tr("Graph of elements and dimensions"), partial(graph_drawings, result)),
        element_table(study, units),
    )
    held = sum(chain.passed for chain in result.chains)
    facts = (
        (tr("Requirements held"), tr("{number} of {count}", number=held, count=len(result.chains))),
        (tr("Unit of length"), units.name),
    )
    return compose(tr("Plan in a plane"), result, facts, blocks)


def plan_figure(result: PlanResult) -> Figure:
    draw = partial(plan_drawings, result)
    return Figure("plan", tr("Points, lines and zones"), draw, natural_width=180.0)
