"""The report of a stack-up along one direction."""

import math
from collections.abc import Iterator
from functools import partial

from TolChartWB.assembly.stackup.figures import ppm_text
from TolChartWB.assembly.stackup.study import Contributor, Link, StackResult
from TolChartWB.base.translation import tr
from TolChartWB.reports.cells import footnote, length_cell, limits_cell
from TolChartWB.reports.compose import compose
from TolChartWB.reports.model import Cell, Column, Figure, Report, Row, Table
from TolChartWB.reports.stack import drawings
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.units import Units


def stack_report(result: StackResult, units: Units) -> Report:
    blocks: list[Table | Figure] = []
    if result.advice:
        rows = tuple(Row((Cell(text),), index) for index, text in enumerate(result.advice))
        blocks.append(
            Table("advice", tr("Suggested fixes"), (Column(tr("Any one of these")),), rows)
        )
    if result.study.links:
        blocks.append(_link_table(result, units))
        blocks.append(Figure("chain", tr("Chain"), partial(drawings.chain, result, units)))
    if len(result.values):
        blocks += [
            Figure("distribution", tr("Distribution"), partial(drawings.curve, result, units)),
            Figure("contributors", tr("Contributors"), partial(drawings.contributions, result)),
        ]
    return compose(tr("Stack-up"), result, _facts(result, units), blocks)


def limits_text(limits: tuple[float, float] | None, units: Units) -> str:
    """Write a range, of which either end may be open.

    >>> limits_text((0.05, math.inf), Units())
    'at least 0.050'
    """
    low, high = limits or (-math.inf, math.inf)
    if math.isinf(low):
        return tr("none") if math.isinf(high) else tr("at most {high}", high=units.length(high))
    if math.isinf(high):
        return tr("at least {low}", low=units.length(low))
    return tr("{low} to {high}", low=units.length(low), high=units.length(high))


def process_text(process: Process) -> str:
    if process.shape == "samples":
        return tr("{count} measured", count=len(process.samples))
    text = {
        "normal": tr("normal, Cpk {cpk:.3g}", cpk=process.cpk),
        "uniform": tr("uniform"),
        "triangular": tr("triangular"),
    }[process.shape]
    if process.shift:
        return tr("{process}, shift {shift:+.3g}", process=text, shift=process.shift)
    return text


def _facts(result: StackResult, units: Units) -> Iterator[tuple[str, str]]:
    yield tr("Limits"), limits_text(result.study.limits, units)
    yield tr("Worst case"), limits_text(result.worst_case, units)
    yield tr("RSS"), limits_text(result.rss, units)
    if result.reject_ppm is not None:
        yield tr("Rejects"), ppm_text(result.reject_ppm)
        judged = tr("the worst case")
        if result.study.target_ppm is not None:
            judged = tr("a target of {target:g} ppm", target=result.study.target_ppm)
        yield tr("Judged by"), judged
    yield tr("Nominal"), units.length(result.nominal)
    yield tr("Mean"), units.length(result.mean)
    yield tr("Standard deviation"), units.amount(result.deviation).split()[0]
    if result.cp is not None:
        yield tr("Cp"), f"{result.cp:.2f}"
    if result.cpk is not None:
        yield tr("Cpk"), f"{result.cpk:.2f}"
    yield tr("Unit of length"), units.name


def _link_table(result: StackResult, units: Units) -> Table:
    contributors = {item.index: item for item in result.contributors}
    columns = (
        Column(tr("Link")),
        Column(tr("Sign"), numeric=True),
        Column(tr("Nominal"), numeric=True),
        Column(tr("Limits"), numeric=True),
        Column(tr("Distribution")),
        Column(tr("Worst case %"), numeric=True),
        Column(tr("Variance %"), numeric=True),
    )
    links = enumerate(result.study.links)
    rows = tuple(_link_row(link, contributors[index], units) for index, link in links)
    note = footnote(rows, tr("The percentages are each link's contribution."))
    return Table("links", tr("Links"), columns, rows, note)


def _link_row(link: Link, item: Contributor, units: Units) -> Row:
    percentages = 100 * item.worst_contribution, 100 * item.variance_contribution
    cells = (
        Cell(link.name),
        Cell(f"{link.sensitivity:+.4g}", value=link.sensitivity),
        length_cell(link.nominal, units),
        limits_cell(Limits(link.lower, link.upper), units, link.assumed),
        Cell(process_text(link.process)),
        *(Cell(f"{each:.1f}", value=each) for each in percentages),
    )
    return Row(cells, item.index)
