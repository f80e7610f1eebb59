"""The inspection job: its analysis, its report, and its place in a release check."""

from collections.abc import Iterable

from TolChartWB.base.translation import tr_later
from TolChartWB.metrology.inspection import inspect
from TolChartWB.metrology.result import Finding, InspectionResult
from TolChartWB.reports.inspection.json import inspection_json
from TolChartWB.reports.inspection.report import inspection_report
from TolChartWB.reports.job import Analysis
from TolChartWB.reports.lacks import (
    assumed_findings,
)
from TolChartWB.reports.marks import (
    Marking,
    Place,
    by_verdict,
)


def _findings(result: InspectionResult) -> list[Finding]:
    return [finding for piece in result.samples for finding in piece.findings]


def _markings(result: InspectionResult, ends: Iterable[Place]) -> Iterable[Marking]:
    return by_verdict((f.feature, f.verdict) for f in _findings(result) if not f.informative)


ANALYSIS = Analysis[InspectionResult](
    title=tr_later("Inspection"),
    method=tr_later(
        "Points are aligned to the model and assigned to faces. Zones are those of "
        "ISO 1101; the study's own page names its fitting and datum methods."
    ),
    analyse=inspect,
    report=inspection_report,
    as_json=inspection_json,
    lacks=lambda result: assumed_findings(result.study.part, _findings(result)),
    markings=_markings,
    judges="part",
)
