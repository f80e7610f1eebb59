"""A report as an xlsx workbook: its grid if it has one, its summary, and a worksheet a table."""

import math
import re
from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import verdict_name
from TolChartWB.formats.tables import xlsx
from TolChartWB.formats.tables.cells import cell_count, column_letter
from TolChartWB.reports.cells import ASSUMED
from TolChartWB.reports.graphics import palette
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell, Column, Grid, GridPart, Mark, Report, Symbol, Table

_SHOWN_NUMBER = re.compile(rf"([±Ø]?)-?[0-9]+(\.[0-9]+)?(e[-+][0-9]+)?({re.escape(ASSUMED)}?)")
_ENDS: dict[Symbol, tuple[str, str]] = {
    "cut": ("◄", "►"),
    "blank": ("○", "○"),
    "plate": ("▌", "▌"),
    "between": ("●", "●"),
}
"""The end of a mark that runs to the left, and to the right."""
_FACE_WIDTH = 3.6
_PROSE_WIDTH = 100
_LINE_HEIGHT = 15.0
_MOST_RULED = 50_000
"""In a larger grid the lines are left out, since each of their cells has to be written."""
_MOST_SPANNED = 500_000
"""Where the marks would cross more cells than this, only their ends are written."""


def write_workbook(report: Report, path: str | Path) -> None:
    """Write numbers as numbers, shown as the report shows them. Figures are left out."""
    book = xlsx.new_workbook()
    if report.grid:
        _grid(_Sheet(book, report.grid.title), report, report.grid)
    _summary(_Sheet(book, tr("Summary")), report)
    for block in report.blocks:
        if isinstance(block, Table):
            _table(_Sheet(book, block.title), block.without_empty_columns())
    xlsx.save_workbook(book, path)


class _Sheet:
    """A worksheet that is filled from the top. Columns count from 1."""

    def __init__(self, book: Any, title: str) -> None:
        self._styles = styles = xlsx.load_openpyxl().styles
        self.cells = xlsx.add_worksheet(book, title)
        self.cells.page_setup.orientation = "landscape"
        self.cells.page_setup.fitToHeight = 0
        self.cells.sheet_properties.pageSetUpPr.fitToPage = True
        self.row = 1
        self.shade = styles.PatternFill("solid", fgColor=palette.SHADE[1:])
        self.tint = styles.PatternFill("solid", fgColor=palette.FAIL_TINT[1:])
        self.box = styles.Border(*[styles.Side("thin", palette.RULE[1:])] * 4)
        self.centred = styles.Alignment("center", "center")
        self.wrapped = styles.Alignment(vertical="top", wrap_text=True)

    def text(self, column: int, text: str, tone: Tone = "", bold: bool = False) -> Any:
        target = xlsx.put(self.cells, self.row, column, text)
        if tone or bold:
            colour = palette.TONE_COLOURS[tone][1:]
            bold = bold or tone in ("fail", "critical")
            target.font = self._styles.Font("Calibri", 11, b=bold, color=colour)
        return target

    def cell(self, column: int, cell: Cell) -> Any:
        target = self.text(column, cell.text, cell.tone)
        if cell.value is not None and (shown := _SHOWN_NUMBER.fullmatch(cell.text)):
            sign, decimals, exponent, star = shown.groups("")
            digits = "0" + re.sub("[0-9]", "0", decimals) + ("E+00" if exponent else "")
            target.value = cell.value
            target.number_format = (sign and f'"{sign}"') + digits + (star and f'"{star}"')
        return target

    def title(self, column: int, text: str) -> Any:
        target = self.text(column, text, bold=True)
        target.fill, target.border, target.alignment = self.shade, self.box, self.centred
        return target

    def line(self, text: str, tone: Tone = "", bold: bool = False) -> None:
        self.text(1, text, tone, bold)
        self.row += 1

    def merge(self, first: int, last: int) -> None:
        self.cells.merge_cells(None, self.row, first, self.row, last)

    def set_width(self, column: int, width: float) -> None:
        self.cells.column_dimensions[column_letter(column - 1)].width = width


def _summary(sheet: _Sheet, report: Report) -> None:
    entries = [
        (report.title, Cell(report.name)),
        (tr("Verdict"), Cell(verdict_name(report.verdict), report.verdict)),
        *((tr("Reason"), Cell(reason, report.verdict)) for reason in report.reasons),
        *((label, Cell(text)) for label, text in report.facts),
        *((tr("Note"), Cell(note)) for note in report.notes),
    ]
    for label, cell in entries:
        sheet.text(1, label, bold=True).alignment = sheet.wrapped
        sheet.cell(2, cell).alignment = sheet.wrapped
        lines = min(math.ceil(cell_count(cell.text) / _PROSE_WIDTH), 25) or 1
        sheet.cells.row_dimensions[sheet.row].height = lines * _LINE_HEIGHT
        sheet.row += 1
    xlsx.fit_column(sheet.cells, 1, (label for label, _ in entries))
    sheet.set_width(2, _PROSE_WIDTH + 5)


def _table(sheet: _Sheet, table: Table) -> None:
    sheet.line(table.title, bold=True)
    for index, column in enumerate(table.columns):
        sheet.title(index + 1, column.title)
        texts = [column.title, *(row.cells[index].text for row in table.rows)]
        xlsx.fit_column(sheet.cells, index + 1, texts)
    sheet.cells.freeze_panes = "A3"
    for row in table.rows:
        sheet.row += 1
        for index, cell in enumerate(row.cells, 1):
            sheet.cell(index, cell)
    sheet.row += 2
    sheet.line(table.note, "muted")


def _grid(sheet: _Sheet, report: Report, grid: Grid) -> None:
    sheet.cells.sheet_view.showGridLines = False
    sheet.line(report.heading, bold=True)
    sheet.line(verdict_name(report.verdict).upper(), report.verdict, bold=True)
    first = 1 + max(len(part.left) for part in grid.parts)
    after = first + len(grid.lines)
    sheet.cells.freeze_panes = f"A{sheet.row + 2}"
    texts: dict[int, list[str]] = {}
    for part in grid.parts:
        _grid_part(sheet, grid, part, first)
        sheet.row += 1
        places = [*range(first - len(part.left), first), *range(after, after + len(part.right))]
        rows = [[cell.text for cell in row.left + row.right] for row in part.rows]
        for index, column in enumerate(part.left + part.right):
            # A group's title is spread over at least two columns.
            portion = column.group[: len(column.group) // 2]
            texts.setdefault(places[index], []).extend([column.title, portion])
            texts[places[index]] += [row[index] for row in rows]
    for place, values in texts.items():
        xlsx.fit_column(sheet.cells, place, values)
    for index, name in enumerate(grid.lines):
        sheet.set_width(first + index, max(_FACE_WIDTH, min(cell_count(name), 12) + 1.6))
    for symbol, meaning in grid.legend:
        glyphs = _glyphs(Mark(symbol, 0, 0 if symbol == "plate" else 2))
        sheet.line(f"{''.join(glyphs.values())}  {meaning}", "muted")
    sheet.line(grid.note, "muted")


def _grid_part(sheet: _Sheet, grid: Grid, part: GridPart, first: int) -> None:
    start, after = first - len(part.left), first + len(grid.lines)
    _groups(sheet, start, part.left)
    _groups(sheet, after, part.right)
    sheet.row += 1
    titles = [*(c.title for c in part.left), *grid.lines, *(c.title for c in part.right)]
    for column, title in enumerate(titles, start):
        sheet.title(column, title)
    ruled = len(part.rows) * len(grid.lines) <= _MOST_RULED
    spans = (abs(r.mark.end - r.mark.start) if r.mark else len(grid.lines) for r in part.rows)
    joined = sum(spans) <= _MOST_SPANNED
    for row in part.rows:
        sheet.row += 1
        for column, cell in (*enumerate(row.left, start), *enumerate(row.right, after)):
            target = sheet.cell(column, cell)
            target.border = sheet.box
            if row.mark and row.mark.tone == "fail":
                target.fill = sheet.tint
        if row.banner:
            sheet.title(first, row.banner)
            sheet.merge(first, max(first, after - 1) if joined else first)
            continue
        glyphs = _glyphs(row.mark, joined) if row.mark else {}
        for line in range(len(grid.lines)) if ruled else glyphs:
            tone: Tone = row.mark.tone if row.mark and line in glyphs else "muted"
            sheet.text(first + line, glyphs.get(line, "│"), tone).alignment = sheet.centred
    sheet.row += 1


def _groups(sheet: _Sheet, first: int, columns: Sequence[Column]) -> None:
    for group, run in groupby(columns, lambda column: column.group):
        count = len(list(run))
        if group:
            sheet.title(first, group)
            sheet.merge(first, first + count - 1)
        first += count


def _glyphs(mark: Mark, joined: bool = True) -> dict[int, str]:
    """Return what stands in each column that a mark touches, from left to right."""
    low, high = sorted((mark.start, mark.end))
    columns = range(low, high + 1) if joined else ()
    glyphs = dict.fromkeys(columns, "╌╌" if mark.symbol == "blank" else "──")
    glyphs[mark.start] = "●"
    glyphs[mark.end] = _ENDS[mark.symbol][mark.end > mark.start]
    return glyphs
