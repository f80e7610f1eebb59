"""The plan job: its analysis, its report, and its place in a release check."""

from TolChartWB.base.translation import tr_later
from TolChartWB.charting.planar.result import PlanResult
from TolChartWB.charting.planar.solving import solve_plan
from TolChartWB.reports.job import Analysis
from TolChartWB.reports.plan.json import plan_json
from TolChartWB.reports.plan.report import plan_report

ANALYSIS = Analysis[PlanResult](
    title=tr_later("Plan in a plane"),
    method=tr_later(
        "Linearised worst-case chains of lengths and angles, with tolerances allocated "
        "by a linear program, after Huang and Zhong (2006)."
    ),
    analyse=solve_plan,
    report=plan_report,
    as_json=plan_json,
    headlines=(0,),
    judges="process",
)
