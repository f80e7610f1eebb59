"""The simulation job: its analysis, its report, and its place in a release check."""

from collections.abc import Iterable, Iterator

from TolChartWB.base.translation import tr, tr_later
from TolChartWB.machining.result import SimulationResult
from TolChartWB.machining.simulation import simulate
from TolChartWB.reports.job import Analysis
from TolChartWB.reports.lacks import (
    Lack,
    assumed_findings,
)
from TolChartWB.reports.marks import (
    Marking,
    Place,
    by_verdict,
)
from TolChartWB.reports.simulation.json import simulation_json
from TolChartWB.reports.simulation.report import simulation_report


def _lacks(result: SimulationResult) -> Iterator[Lack]:
    study = result.study
    yield from assumed_findings(study.part, (outcome.finding for outcome in result.outcomes))
    for name in result.undescribed:
        yield "undescribed", study.name, tr("A machine whose errors nobody has given"), name


def _markings(result: SimulationResult, ends: Iterable[Place]) -> Iterable[Marking]:
    judged = [(each.finding.feature, each.verdict) for each in result.outcomes]
    held = (name for each in result.unused if each.holds_up for name in each.features)
    return by_verdict([*judged, *((name, "undecided") for name in held)])


ANALYSIS = Analysis[SimulationResult](
    title=tr_later("Machining simulation"),
    method=tr_later(
        "Monte Carlo of locator, machine and tool errors as small rigid motions, after "
        "Feng (2004). Each part is judged as an inspection would judge it."
    ),
    analyse=simulate,
    report=simulation_report,
    as_json=simulation_json,
    lacks=_lacks,
    markings=_markings,
    seed=lambda result: (result.study.seed, result.study.parts),
    judges="process",
)
