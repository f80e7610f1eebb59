"""The run job: its analysis, its report, and its place in a release check."""

from collections.abc import Iterable

from TolChartWB.base.translation import tr_later
from TolChartWB.charting.control.running import control
from TolChartWB.charting.control.study import RunResult
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.reports.chart.lacks import chart_lacks
from TolChartWB.reports.job import Analysis
from TolChartWB.reports.lacks import Lack
from TolChartWB.reports.run.json import run_json
from TolChartWB.reports.run.report import run_report


def _lacks(result: RunResult) -> Iterable[Lack]:
    return chart_lacks(plan) if isinstance(plan := result.study.plan, ChartStudy) else ()


def _seed(result: RunResult) -> tuple[int, int] | None:
    return (result.yields.trial.seed, result.yields.trial.pieces) if result.yields else None


ANALYSIS = Analysis[RunResult](
    title=tr_later("Sequential control"),
    method=tr_later(
        "The remaining cuts are aimed and toleranced again after each measurement, after "
        "Huang and Zhong (2006). A trial of yields is Monte Carlo."
    ),
    analyse=control,
    report=run_report,
    as_json=run_json,
    headlines=(0,),
    lacks=_lacks,
    seed=_seed,
    judges="process",
)
