"""The blank job: its analysis, its report, and its place in a release check."""

from TolChartWB.base.translation import tr_later
from TolChartWB.charting.blank.replanning import replan_blank
from TolChartWB.charting.blank.study import BlankResult
from TolChartWB.reports.blank.json import blank_json
from TolChartWB.reports.blank.report import blank_report
from TolChartWB.reports.chart.lacks import chart_lacks
from TolChartWB.reports.job import Analysis

ANALYSIS = Analysis[BlankResult](
    title=tr_later("Measured blank"),
    method=tr_later(
        "Allowances and working dimensions from the blank as measured, after Masyagin "
        "and others (2018), checked by worst case on the chart's rooted tree."
    ),
    analyse=replan_blank,
    report=blank_report,
    as_json=blank_json,
    lacks=lambda result: chart_lacks(result.study.chart),
    judges="process",
)
