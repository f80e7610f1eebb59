"""The report of a tolerance chart."""

from collections.abc import Iterator
from functools import partial

from TolChartWB.base.translation import tr
from TolChartWB.charting.chart.chains import balance_dimensions
from TolChartWB.charting.chart.fixes import find_fixes
from TolChartWB.charting.chart.result import ChartResult
from TolChartWB.reports.chart import tables
from TolChartWB.reports.chart.cells import Lengths
from TolChartWB.reports.chart.drawing import chart_drawings, natural_width
from TolChartWB.reports.chart.grid import chart_grid
from TolChartWB.reports.chart.tree import tree_drawings
from TolChartWB.reports.compose import compose
from TolChartWB.reports.model import Figure, Report, Table
from TolChartWB.tolerancing.units import Units


def chart_report(result: ChartResult, units: Units) -> Report:
    """Turn a result into the chart, its tables and its tree. A table with no rows is left out."""
    lengths, balance = Lengths(result, units), result.balance
    dimensions = balance_dimensions(result)
    grid = chart_grid(result, dimensions, lengths)
    draw = partial(chart_drawings, grid, result.study)
    blocks: tuple[Table | Figure | None, ...] = (
        Figure("chart", grid.title, draw, full_width=True, natural_width=natural_width(grid)),
        tables.resultant_table(result, lengths),
        tables.fix_table(result, find_fixes(result), lengths),
        tables.conflict_table(balance, units) if balance else None,
        tables.balancing_table(balance, units) if balance else None,
        tables.cut_table(result, lengths),
        tables.removal_table(result, lengths),
        tables.balance_dimension_table(dimensions, lengths),
        tables.state_table(result, lengths),
        Figure("tree", tr("Rooted tree"), partial(tree_drawings, result, lengths)),
    )
    return compose(tr("Tolerance chart"), result, _facts(result, units), blocks, grid)


def _facts(result: ChartResult, units: Units) -> Iterator[tuple[str, str]]:
    yield (
        tr("Dimensions held"),
        tr(
            "{passed} of {count} (by RSS: {rss})",
            passed=sum(item.passed for item in result.resultants),
            count=len(result.resultants),
            rss=sum(item.passed_rss for item in result.resultants),
        ),
    )
    cuts, faces = sum(each.cut.action == "cut" for each in result.cuts), len(result.study.faces)
    text = tr("1 cut on {faces} faces") if cuts == 1 else tr("{cuts} cuts on {faces} faces")
    yield tr("Sequence"), text.format(cuts=cuts, faces=faces)
    if result.balance:
        yield tr("Balancing"), tables.balancing_text(result.balance, units)
    yield tr("Unit of length"), units.name
