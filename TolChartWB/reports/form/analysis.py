"""The form job: its analysis, its report, and its place in a release check."""

from collections.abc import Iterator

from TolChartWB.base.translation import tr, tr_later
from TolChartWB.metrology.form.checking import check_form
from TolChartWB.metrology.result import FormResult
from TolChartWB.reports.form.json import form_json
from TolChartWB.reports.form.report import form_report
from TolChartWB.reports.job import Analysis
from TolChartWB.reports.lacks import (
    Lack,
)


def _lacks(result: FormResult) -> Iterator[Lack]:
    if result.study.limit is None:
        yield "untoleranced", result.study.name, tr("The form check has no limit"), ""


ANALYSIS = Analysis[FormResult](
    title=tr_later("Form check"),
    method=tr_later("The minimum zone of ISO 1101, beside the least-squares feature."),
    analyse=check_form,
    report=form_report,
    as_json=form_json,
    headlines=(0, 2),
    lacks=_lacks,
    judges="part",
)
