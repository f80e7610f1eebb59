"""The report of a machining simulation."""

from collections.abc import Iterator
from functools import partial

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.machining.result import SimulationResult
from TolChartWB.reports.compose import compose
from TolChartWB.reports.model import Figure, Report, Table
from TolChartWB.reports.percentages import estimate_text, percent_text
from TolChartWB.reports.simulation import tables
from TolChartWB.reports.simulation.figures import contributors, histograms
from TolChartWB.reports.simulation.fixtures import fixtures
from TolChartWB.tolerancing.units import Units


def simulation_report(result: SimulationResult, units: Units) -> Report:
    return compose(
        tr("Machining simulation"), result, _facts(result, units), _blocks(result, units)
    )


def yield_text(result: SimulationResult) -> str:
    """A new setup's machine is perfect, and a yield that rests on that must say so."""
    text = estimate_text(result.good, result.good_interval)
    if not result.undescribed:
        return text
    return tr(
        "{estimate}, on a perfect machine only. Give the machine's errors for {setups}: "
        "until then no release passes.",
        estimate=text,
        setups=shortlist(result.undescribed),
    )


def _facts(result: SimulationResult, units: Units) -> Iterator[tuple[str, str]]:
    study = result.study
    yield tr("Part"), study.part.name
    if result.outcomes:
        yield tr("Yield"), yield_text(result)
    yield tr("Parts"), str(study.parts)
    yield tr("Seed"), str(study.seed)
    allowed = percent_text(study.allowed)
    yield tr("May be out"), tr("{allowed} of the parts, for each characteristic", allowed=allowed)
    stock = tr("±{amount}; every ± is three standard deviations", amount=units.amount(study.stock))
    yield tr("Raw surfaces"), stock
    yield tr("Unit of length"), units.name


def _blocks(result: SimulationResult, units: Units) -> Iterator[Table | Figure]:
    yield tables.outcome_table(result, units)
    yield tables.fix_table(result)
    if result.outcomes:
        yield Figure("histograms", tr("Distributions"), partial(histograms, result, units))
    if any(map(tables.ranked_sources, result.outcomes)):
        yield Figure("contributors", tr("Main contributors"), partial(contributors, result))
    yield tables.contribution_table(result)
    if result.study.setups:
        yield Figure("fixtures", tr("Fixtures"), partial(fixtures, result, units))
    yield from tables.setup_tables(result, units)
