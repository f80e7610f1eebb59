"""The inspection plan job: its analysis, its report, and its place in a release check."""

from collections.abc import Iterator

from TolChartWB.base.translation import tr_later
from TolChartWB.metrology.inspection_plan.planning import plan_inspection
from TolChartWB.metrology.inspection_plan.study import ChecklistResult
from TolChartWB.reports.inspection_plan.report import checklist_json, checklist_report
from TolChartWB.reports.job import Analysis
from TolChartWB.reports.lacks import (
    Lack,
    assumed_distance,
    missing_size,
)


def _lacks(result: ChecklistResult) -> Iterator[Lack]:
    part = result.study.part
    for item in result.items:
        if item.assumed:
            located = item.dimension or item.tolerance
            yield (assumed_distance if located else missing_size)(part, item.feature)


ANALYSIS = Analysis[ChecklistResult](
    title=tr_later("Inspection plan"),
    method=tr_later(
        "The part's characteristics, numbered, with the datums that the assembly check "
        "recommends. Measured values come from its inspection."
    ),
    analyse=plan_inspection,
    report=checklist_report,
    as_json=checklist_json,
    lacks=_lacks,
    judges="part",
)
