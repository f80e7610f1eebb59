"""The report of a machining simulation."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.machining.result import SimulationResult
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.reports.compose import compose
from TolChartWB.reports.model import Figure, Report, Table
from TolChartWB.reports.percentages import estimate_text, percent_text
from TolChartWB.reports.simulation import tables
from TolChartWB.reports.simulation.figures import contributors, histograms
from TolChartWB.reports.simulation.fixtures import fixtures
from TolChartWB.tolerancing.units import Units


def simulation_report(result: SimulationResult, units: Units) -> Report:
    blocks = _blocks(result, units)
    report = compose(tr("Machining simulation"), result, _facts(result, units), blocks)
    return replace(report, notes=(*flawless_notes(result.study), *report.notes))


def flawless_notes(study: SimulationStudy) -> list[str]:
    """A new setup's machine is perfect, and a pass that rests on that must say so."""
    names = study.flawless_setups
    if not names:
        return []
    return [tr("No machine or tool errors are given for {names}.", names=shortlist(names))]


def _facts(result: SimulationResult, units: Units) -> Iterator[tuple[str, str]]:
    study = result.study
    yield tr("Part"), study.part.name
    if any(outcome.mean is not None for outcome in result.outcomes):
        yield tr("Yield"), estimate_text(result.good, result.good_interval)
    yield tr("Parts"), str(study.parts)
    yield tr("Seed"), str(study.seed)
    allowed = percent_text(study.allowed)
    yield tr("May be out"), tr("{share} of the parts, for each characteristic", share=allowed)
    stock = tr("±{amount}; every ± is three standard deviations", amount=units.amount(study.stock))
    yield tr("Raw surfaces"), stock
    yield tr("Unit of length"), units.name


def _blocks(result: SimulationResult, units: Units) -> Iterator[Table | Figure]:
    yield tables.outcome_table(result, units)
    yield tables.remedy_table(result)
    if any(outcome.counts is not None for outcome in result.outcomes):
        yield Figure("histograms", tr("Distributions"), partial(histograms, result, units))
    if any(map(tables.ranked_sources, result.outcomes)):
        yield Figure("contributors", tr("Main contributors"), partial(contributors, result))
    yield tables.contribution_table(result)
    if result.study.setups:
        yield Figure("fixtures", tr("Fixtures"), partial(fixtures, result, units))
    yield from tables.setup_tables(result, units)
