"""The report of an assembly's variation in three dimensions."""

from collections.abc import Iterator
from functools import partial

from TolChartWB.assembly.model.study import Spread, VariationResult
from TolChartWB.assembly.stackup.figures import NO_LIMITS
from TolChartWB.base.translation import tr
from TolChartWB.reports.cells import (
    EMPTY,
    length_cell,
    numeric_columns,
    optional_length,
    text_columns,
    verdict_cell,
)
from TolChartWB.reports.compose import compose
from TolChartWB.reports.graphics.drawing import Drawing
from TolChartWB.reports.graphics.tiles import panel_width, tiled, titled
from TolChartWB.reports.limit_histogram import Histogram, limit_histogram
from TolChartWB.reports.model import Cell, Column, Figure, Report, Row, Table
from TolChartWB.reports.percentages import (
    LEAST_CONTRIBUTION,
    estimate_text,
    out_cells,
    percent_text,
    pooled,
)
from TolChartWB.tolerancing.units import Units

_MOST_CONTRIBUTORS = 10
_HISTOGRAM_HEIGHT = 42.0


def variation_report(result: VariationResult, units: Units) -> Report:
    blocks = _blocks(result, units)
    return compose(tr("Variation in three dimensions"), result, _facts(result, units), blocks)


def _facts(result: VariationResult, units: Units) -> Iterator[tuple[str, str]]:
    yield tr("Assembly yield"), estimate_text(result.assembly_yield, result.interval)
    yield tr("May fail"), percent_text(result.study.allowed)
    yield tr("Assemblies"), str(result.study.samples)
    yield tr("Seed"), str(result.study.seed)
    yield tr("Unit of length"), units.name


def _blocks(result: VariationResult, units: Units) -> Iterator[Table | Figure]:
    yield _blocker_table(result)
    yield _spread_table(result, units)
    if any(spread.counts is not None for spread in result.spreads):
        yield Figure("histograms", tr("Distributions"), partial(_histograms, result, units))
    yield _contributor_table(result)
    rows = tuple(Row((Cell(text),)) for text in result.degrees_of_freedom)
    columns = text_columns(tr("How the assembly can move"))
    yield Table("degrees of freedom", tr("Degrees of freedom"), columns, rows)


def _histograms(
    result: VariationResult, units: Units, width: float, height: float
) -> list[Drawing]:
    wide, panels = panel_width(width), []
    for spread in result.spreads:
        if spread.edges is not None and spread.counts is not None:
            limits = spread.requirement.limits or NO_LIMITS
            tally = Histogram(spread.edges, spread.counts, spread.mean or 0.0, spread.out, limits)
            drawings = limit_histogram(tally, units, (wide, _HISTOGRAM_HEIGHT), tr("Assemblies"))
            name = spread.requirement.name
            panels.append(titled(name, *drawings, width=wide, verdict=spread.verdict))
    return tiled(panels, width, height)


def _blocker_table(result: VariationResult) -> Table:
    assembly = result.study.assembly
    rows = tuple(
        Row(
            (
                *(Cell(assembly.label(ref)) for ref in blocker.mate.features),
                Cell(percent_text(blocker.fraction), value=blocker.fraction),
            ),
            blocker,
        )
        for blocker in result.blockers
    )
    note = tr("Percentages are of all assemblies. Several mates may block one, so they overlap.")
    columns = (*text_columns(tr("Feature"), tr("Mates with")), Column(tr("Blocks"), True))
    return Table("blockers", tr("Mates that block"), columns, rows, note)


def _spread_table(result: VariationResult, units: Units) -> Table:
    rows = tuple(Row(tuple(_spread_cells(spread, units)), spread) for spread in result.spreads)
    numbers = (
        *(tr("Lower limit"), tr("Upper limit"), tr("Mean"), tr("Std. dev.")),
        *(tr("Least"), tr("Greatest"), tr("Out"), tr("95% interval")),
    )
    columns = (
        Column(tr("Requirement")),
        *numeric_columns(*numbers),
        Column(tr("Verdict")),
    )
    reasons = (
        tr("{name}: {reason}", name=spread.requirement.name, reason=spread.reason)
        for spread in result.spreads
        if spread.reason and not any(spread.reason in said for said in result.reasons)
    )
    note = " ".join((tr("Over the assemblies that fit."), *reasons))
    return Table("spreads", tr("Requirements"), columns, rows, note)


def _spread_cells(spread: Spread, units: Units) -> Iterator[Cell]:
    limits = spread.requirement.limits
    yield Cell(spread.requirement.name)
    yield from (optional_length(limit, units) for limit in limits or NO_LIMITS)
    if spread.mean is None:
        yield from [EMPTY] * 4
    else:
        lengths = spread.mean, spread.deviation, spread.least, spread.greatest
        yield from (length_cell(length, units) for length in lengths)
    if spread.mean is None or limits is None:
        yield from [EMPTY] * 2
    else:
        yield from out_cells(spread.out, spread.interval, spread.verdict)
    yield verdict_cell(spread.verdict)


def _contributor_table(result: VariationResult) -> Table:
    rows = tuple(
        Row(
            (
                EMPTY if rank else Cell(spread.requirement.name),
                Cell(name),
                Cell(f"{fraction:.1%}", value=fraction),
            ),
            spread,
            joined=rank > 0,
        )
        for spread in result.spreads
        for rank, (name, fraction) in enumerate(_main_contributors(spread))
    )
    columns = *text_columns(tr("Requirement"), tr("Contributor")), Column(tr("Contribution"), True)
    return Table("contributors", tr("Contributors"), columns, rows)


def _main_contributors(spread: Spread) -> list[tuple[str, float]]:
    shown = [pair for pair in spread.contributors if pair[1] >= LEAST_CONTRIBUTION]
    return pooled(shown, _MOST_CONTRIBUTORS, tr("Others"))
