"""From a study of any job to its result, its report and its JSON."""

from typing import Any

from TolChartWB.base.jobs import Study, entry_module
from TolChartWB.reports.job import Analysis
from TolChartWB.reports.model import Report
from TolChartWB.tolerancing.units import Units


def analysis_of(job: str) -> Analysis[Any]:
    found: Analysis[Any] = entry_module("analysis", job).ANALYSIS
    return found


def analyse(study: Study) -> Any:
    """Run the analysis that a study of this kind is for."""
    return analysis_of(study.JOB).analyse(study)


def report(result: Any, units: Units | None = None) -> Report:
    """Return a result as tables and figures, by default in its study's units."""
    return analysis_of(result.study.JOB).report(result, units or Units(result.study.units))


def as_json(result: Any) -> dict[str, Any]:
    """Return a result as the command line's JSON, in its study's units."""
    return analysis_of(result.study.JOB).as_json(result)
