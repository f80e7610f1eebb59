"""What stands in each row of the classic chart."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from TolChartWB.base.translation import tr
from TolChartWB.charting.chart.result import BalanceDimension, ChartResult, CutResult
from TolChartWB.charting.process_plan.blueprint import dimension_name
from TolChartWB.charting.process_plan.study import ChartFace, ChartStudy
from TolChartWB.reports.cells import EMPTY, footnote, unit_note
from TolChartWB.reports.chart.cells import (
    Lengths,
    action_text,
    chain_cell,
    number_cell,
    resultant_cell,
    stack_tone,
)
from TolChartWB.reports.model import Cell, Column, Grid, GridPart, GridRow, Mark, Row, Symbol

Lines = Mapping[str, int]


def faces_in_order(study: ChartStudy) -> list[ChartFace]:
    """Return the face of each of the grid's lines."""
    return sorted(study.faces, key=lambda face: face.position)


def chart_grid(
    result: ChartResult, dimensions: Sequence[BalanceDimension], lengths: Lengths
) -> Grid:
    lines = {face.name: index for index, face in enumerate(faces_in_order(result.study))}
    parts = (_sequence(result, dimensions, lines, lengths), _blueprint(result, lines, lengths))
    rows = [row for part in parts for row in part.rows]
    used = {row.mark.symbol for row in rows if row.mark}
    meanings: dict[Symbol, str] = {
        "cut": tr("Locating face to cut face"),
        "blank": tr("As supplied"),
        "plate": tr("Plating"),
        "between": tr("Balance dimension, resultant"),
    }
    return Grid(
        tr("Chart"),
        tuple(lines),
        parts,
        tuple(item for item in meanings.items() if item[0] in used),
        footnote((Row(row.left + row.right) for row in rows), unit_note(lengths.units)),
    )


def _group(group: str, *titles: str) -> Iterator[Column]:
    return (Column(title, True, group) for title in titles)


def _sequence(
    result: ChartResult, dimensions: Sequence[BalanceDimension], lines: Lines, lengths: Lengths
) -> GridPart:
    left = (
        *(Column(tr("No."), True), Column(tr("Op")), Column(tr("Machine"))),
        *_group(tr("Working dimension"), tr("Basic"), "±"),
    )
    right = (
        *_group(tr("Balance dimension"), tr("Basic"), "±"),
        Column(tr("Lines involved")),
        *_group(tr("Stock removal"), tr("Basic"), "±", tr("Least")),
        Column(tr("Verdict")),
    )
    after = defaultdict(list)
    for item in dimensions:
        cells = (lengths.cell(item.nominal), lengths.stack(item.chain))
        after[item.after].append(
            GridRow(
                (EMPTY,) * len(left),
                (*cells, chain_cell(item.chain, contributions=False), *(EMPTY,) * 4),
                Mark("between", lines[item.start.face], lines[item.end.face], "muted"),
            )
        )
    rows = [row for cut in result.cuts for row in (_cut_row(cut, lines, lengths), *after[cut.row])]
    return _without_empty_columns(GridPart(left, right, tuple(rows)))


def _cut_row(solved: CutResult, lines: Lines, lengths: Lengths) -> GridRow:
    cut, removal = solved.cut, solved.removal
    left = (
        number_cell(solved.row),
        Cell(cut.operation),
        Cell(cut.machine),
        lengths.cell(solved.working),
        lengths.cell(solved.plus_minus, solved.assumed),
    )
    stock = (EMPTY, Cell(action_text(solved), "muted"), EMPTY, EMPTY)
    if removal:
        stock = (
            chain_cell(removal.chain, contributions=False),
            lengths.cell(removal.basic),
            lengths.stack(removal.chain),
            lengths.cell(removal.least),
        )
    right = (EMPTY, EMPTY, *stock, Cell(tr("FAIL"), "fail") if solved.problem else EMPTY)
    start = lines.get(cut.cut_face if cut.action == "plate" else cut.locating_face)
    end = lines.get(cut.cut_face)
    if cut.action == "other" or start is None or end is None:
        return GridRow(left, right, banner=cut.note or cut.machine)
    return GridRow(left, right, Mark(cut.action, start, end, "fail" if solved.problem else ""))


def _blueprint(result: ChartResult, lines: Lines, lengths: Lengths) -> GridPart:
    left = (Column(tr("Dimension")), *_group(tr("Blueprint"), tr("Mean"), "±"))
    right = (
        *_group(tr("Resultant"), tr("Mean"), tr("Worst ±"), tr("RSS ±")),
        *(Column(tr("Lines involved")), Column(tr("Verdict"))),
    )
    rows = []
    for item in result.resultants:
        start, end, tone = item.dimension.start, item.dimension.end, stack_tone(item)
        drawn = (
            Cell(dimension_name(item.dimension), tone),
            lengths.cell(item.mean),
            lengths.cell(item.allowed, item.dimension.assumed),
        )
        made = (
            lengths.cell(item.made),
            lengths.stack(item.chain, tone),
            lengths.stack(item.chain, stack_tone(item, rss=True), rss=True),
            chain_cell(item.chain, contributions=False),
            resultant_cell(item),
        )
        rows.append(GridRow(drawn, made, Mark("between", lines[start], lines[end], tone)))
    return GridPart(left, right, tuple(rows))


def _without_empty_columns(part: GridPart) -> GridPart:
    if not part.rows:
        return part
    left = [i for i in range(len(part.left)) if any(row.left[i].text for row in part.rows)]
    right = [i for i in range(len(part.right)) if any(row.right[i].text for row in part.rows)]
    rows = (
        replace(
            row, left=tuple(row.left[i] for i in left), right=tuple(row.right[i] for i in right)
        )
        for row in part.rows
    )
    return GridPart(
        tuple(part.left[i] for i in left), tuple(part.right[i] for i in right), tuple(rows)
    )
