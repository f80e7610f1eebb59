"""The report of a measured blank."""

from collections.abc import Iterator
from functools import partial

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.blank.study import BlankCut, BlankResult
from TolChartWB.reports.blank.figure import blank_drawings
from TolChartWB.reports.cells import (
    EMPTY,
    length_cell,
    limits_cell,
    numeric_columns,
    optional_length,
    text_columns,
)
from TolChartWB.reports.chart.cells import number_cell, pair_name, passed_cell
from TolChartWB.reports.chart.report import chart_report
from TolChartWB.reports.compose import compose
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell, Column, Figure, Report, Row, Table
from TolChartWB.tolerancing.units import Units


def blank_report(result: BlankResult, units: Units) -> Report:
    """Turn a result into the part in its blank, its tables, and the replanned chart."""
    blocks: list[Table | Figure] = []
    if result.positions:
        draw = partial(blank_drawings, result, units)
        blocks.append(Figure("blank", tr("The part in its blank"), draw, natural_width=190.0))
    blocks += [_sizes(result, units), _allowances(result, units), _working(result, units)]
    chart = chart_report(result.chart, units) if result.chart else None
    if chart:
        blocks += chart.tables("resultants")
        blocks += [block for block in chart.blocks if block.key == "chart"]
    grid = chart.grid if chart else None
    return compose(tr("Measured blank"), result, _facts(result, units), blocks, grid)


def _facts(result: BlankResult, units: Units) -> Iterator[tuple[str, str]]:
    if result.allowances:
        count, short = len(result.allowances), sum(each.short > 0 for each in result.allowances)
        yield tr("Faces with enough stock"), tr("{n} of {count}", n=count - short, count=count)
        yield tr("Base face"), result.base
        yield tr("Shift"), units.length(result.shift)
    yield tr("Unit of length"), units.name


def _sizes(result: BlankResult, units: Units) -> Table:
    rows = tuple(
        Row(
            (
                Cell(pair_name(size.start, size.end)),
                length_cell(size.size, units),
                length_cell(size.plus_minus, units),
            ),
            size,
        )
        for size in result.study.sizes
    )
    columns = (Column(tr("Between")), *numeric_columns(tr("Measured"), "±"))
    return Table("sizes", tr("Sizes of the blank"), columns, rows)


def _allowances(result: BlankResult, units: Units) -> Table:
    columns = (
        Column(tr("Face")),
        *numeric_columns(tr("Required"), tr("General error"), tr("Mean before shift"), tr("Mean")),
        *numeric_columns(
            tr("Least by budget"), tr("Pass errors"), tr("Least at worst"), tr("Short by")
        ),
        Column(tr("Verdict")),
    )
    rows = []
    for each in result.allowances:
        tone: Tone = "fail" if each.short else ""
        lengths = (each.required, each.error, each.mean_before_shift, each.mean)
        over = each.budget_least < each.required - SLACK
        cells = (
            Cell(each.face, tone),
            *(length_cell(mm, units) for mm in lengths),
            length_cell(each.budget_least, units, tone="undecided" if over else ""),
            length_cell(each.pass_error, units),
            length_cell(each.worst_least, units, tone=tone),
            length_cell(each.short, units, tone=tone) if each.short else EMPTY,
            passed_cell(not each.short),
        )
        rows.append(Row(cells, each))
    note = tr(
        "Errors are full widths. The general error is a budget that counts shared sizes more than "
        "once. The verdict takes each pass at its true worst case."
    )
    return Table("allowances", tr("General allowances"), columns, tuple(rows), note)


def _working(result: BlankResult, units: Units) -> Table:
    columns = (
        *numeric_columns(tr("Cut"), tr("In chart")),
        *text_columns(tr("Op"), tr("From"), tr("To")),
        *numeric_columns(
            tr("Size"), tr("Limits"), tr("Width before"), tr("Required"), tr("Target")
        ),
        *numeric_columns(tr("Error"), tr("Least stock")),
        Column(tr("Verdict")),
    )
    rows = tuple(Row(_cut_cells(result, cut, units), cut) for cut in result.cuts)
    note = tr(
        "Limits run into the material. Target is a pass's portion of the least allowance, and "
        "Least stock is what it has on the measured blank."
    )
    return Table("working", tr("Working dimensions"), columns, rows, note)


def _cut_cells(result: BlankResult, cut: BlankCut, units: Units) -> tuple[Cell, ...]:
    assert result.chart is not None and cut.chart_row is not None
    solved = result.chart.cuts[cut.chart_row]
    changed = abs(cut.limits.plus_minus - cut.plus_minus_before) > SLACK
    before = 2 * cut.plus_minus_before if changed else None
    lengths = (before, cut.required, cut.target, cut.error, cut.least)
    return (
        number_cell(cut.row),
        number_cell(None if cut.chart_row == cut.row else cut.chart_row),
        Cell(solved.cut.operation),
        Cell(tr("Plating") if solved.cut.action == "plate" else solved.cut.locating_face),
        Cell(solved.cut.cut_face),
        length_cell(cut.nominal, units),
        limits_cell(cut.limits, units),
        *(optional_length(mm, units) for mm in lengths),
        passed_cell(not solved.problem),
    )
