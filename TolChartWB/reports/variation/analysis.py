"""The variation job: its analysis, its report, and its place in a release check."""

from collections.abc import Iterable, Iterator

from TolChartWB.assembly.model.simulation import vary
from TolChartWB.assembly.model.study import VariationResult
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.reports.job import Analysis
from TolChartWB.reports.lacks import (
    Lack,
)
from TolChartWB.reports.marks import (
    STATE_COLOURS,
    Marking,
    Place,
)
from TolChartWB.reports.variation.json import variation_json
from TolChartWB.reports.variation.report import variation_report


def _lacks(result: VariationResult) -> Iterator[Lack]:
    for name in result.assumed:
        yield "assumed", result.study.name, tr("Varied within a general tolerance"), name


def _markings(result: VariationResult, ends: Iterable[Place]) -> Iterable[Marking]:
    places = frozenset(ref for each in result.blockers for ref in each.mate.features)
    yield Marking(tr("Mates that block"), STATE_COLOURS["fail"], places)


ANALYSIS = Analysis[VariationResult](
    title=tr_later("Variation in three dimensions"),
    method=tr_later(
        "Monte Carlo on rigid parts with small displacements. Each assembly is drawn "
        "within its tolerances and then fitted together. Percentages have 95% intervals."
    ),
    analyse=vary,
    report=variation_report,
    as_json=variation_json,
    lacks=_lacks,
    markings=_markings,
    seed=lambda result: (result.study.seed, result.study.samples),
)
