"""The chart job: its analysis, its report, and its place in a release check."""

from TolChartWB.base.translation import tr_later
from TolChartWB.charting.chart.result import ChartResult
from TolChartWB.charting.chart.solving import solve_chart
from TolChartWB.reports.chart.json import chart_json
from TolChartWB.reports.chart.lacks import chart_lacks
from TolChartWB.reports.chart.report import chart_report
from TolChartWB.reports.job import Analysis

ANALYSIS = Analysis[ChartResult](
    title=tr_later("Tolerance chart"),
    method=tr_later(
        "Worst-case chains on the rooted tree of Wongwian, Tolerance Charting with a "
        "Spreadsheet. Balancing, where asked for, is a linear or integer program."
    ),
    analyse=solve_chart,
    report=chart_report,
    as_json=chart_json,
    lacks=lambda result: chart_lacks(result.study),
    judges="process",
)
