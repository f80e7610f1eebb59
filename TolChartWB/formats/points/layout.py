"""How a text table of points is laid out, judged from its first lines."""

import csv
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import EmptyFileError
from TolChartWB.formats.points import base

COMMENTS = ("#", "//", "%", "!")
_NUMBER = re.compile(
    r"[-+]?(?:(?:\d+(?:[.,]\d+|\.)?|[.,]\d+)(?:[ed][-+]?\d+)?|nan|inf(?:inity)?)",
    re.IGNORECASE | re.ASCII,
)
_NUMBER_LIKE = re.compile(r"[-+]?[.,]?\d[\d.,']*(?:e[-+]?\d*)?", re.IGNORECASE)
_SIGNS = str.maketrans({"\u2212": "-", "\u2013": "-", "\xa0": " ", "\ufeff": None, "\x1a": None})
_SUMMARY = re.compile(
    r"\W*(?:totals?|sum|summe|mean|average|avg|mittelwert|min|max|minimum|maximum|range|"
    r"std\.? ?dev|sigma)\b",
    re.IGNORECASE,
)
_MISSING = re.compile(r"#?n[/.]?[av]\.?|null|none|-{2,}|\u2014", re.IGNORECASE)
_DELIMITERS = (";", "\t", "|", ",", None)
_TRIAL_LINES = 40


@dataclass(frozen=True)
class Layout:
    """`start` lines stand before the first row. A `delimiter` of None is any white space.

    `width` leaves out empty cells at a row's end. `numeric` lists the columns of numbers.
    `stated` is the number on a count line.
    """

    delimiter: str | None
    decimal_comma: bool
    width: int
    numeric: tuple[int, ...]
    start: int
    preamble: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    stated: int | None


def split(line: str, delimiter: str | None) -> list[str]:
    """Return a line's cells, without empty ones at its end. A comment has none.

    >>> split('"Bore; top";1,5; 2,5; # checked', ";")
    ['Bore; top', '1,5', '2,5']
    """
    if not line.isascii() or "\x1a" in line:
        line = line.translate(_SIGNS)
    if line.lstrip().startswith(COMMENTS):
        return []
    if " #" in line or " //" in line:
        line = re.sub(r"(?<=[\d;,])\s+(?:#|//)(?!\d).*", "", line)
    if '"' in line and len(line) < 2**16:
        line = line if delimiter else line.replace("\t", " ").strip()
        cells = next(csv.reader([line], delimiter=delimiter or " ", skipinitialspace=True))
    else:
        cells = line.split(delimiter)
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def number(cell: str) -> float:
    return float(cell.replace(",", ".").lower().replace("d", "e"))


def is_summary(cells: Sequence[str]) -> bool:
    """Tell a row such as "Mean, 1.2, 3.4, 0.1" from a labelled point."""
    return _SUMMARY.match(next(filter(None, cells), "")) is not None


def is_unmeasured(cells: Sequence[str], columns: Sequence[int]) -> bool:
    """Tell a row that says it has no value, in some of these columns, from a damaged one.

    >>> [is_unmeasured(["P1", "1.5", cell], [1, 2]) for cell in ("n/a", "2", "2x")]
    [True, False, False]
    """
    if len(cells) <= max(columns) or is_summary(cells):
        return False
    others = [cells[i] for i in columns if not is_number(cells[i])]
    return bool(others) and all(map(_MISSING.fullmatch, others))


def is_plain(line: str) -> bool:
    """Say that a line is neither blank, a comment nor a summary."""
    line = line.lstrip()
    return bool(line) and not line.startswith(COMMENTS) and not _SUMMARY.match(line)


def is_prose(line: str, layout: Layout) -> bool:
    """Tell a title or a footer from a damaged row, which must never be skipped."""
    cells = split(line, layout.delimiter)
    if is_summary(cells):
        return True
    words = re.split(r"[\s;|]+|,(?!\d)" if layout.decimal_comma else r"[\s;|,]+", line.strip())
    if all(_NUMBER_LIKE.fullmatch(word) for word in words if word):
        return bool(re.fullmatch(r"\d\d?\.\d\d?\.\d{2,4}", line.strip()))
    numbers = sum(bool(_NUMBER_LIKE.fullmatch(cell)) or is_number(cell) for cell in cells)
    if numbers >= max(2, min(len(layout.numeric), 4) - 1):
        return False
    # What is left of a row starts as the rows do.
    if layout.numeric[0] == 0:
        return not (is_number(cells[0]) and (layout.delimiter or len(cells) == layout.width))
    label = re.sub(r"\d+", "", layout.rows[-1][0])
    return not label or re.sub(r"\d+", "", cells[0]) != label


def find_layout(lines: Sequence[str]) -> Layout:
    trial = [line for line in lines if line.strip()]
    trial = trial[:: max(1, len(trial) // _TRIAL_LINES)]
    delimiter = max(_DELIMITERS, key=lambda d: _usual_row([split(line, d) for line in trial])[0])
    table = [split(line, delimiter) for line in lines]
    score, width = _usual_row(table)
    if not score:
        raise EmptyFileError(
            tr("No points were found. Each line needs x, y and z, or x and y, as plain numbers.")
        )
    full = [row for row in table if len(row) == width and sum(map(is_number, row)) >= 2]
    # A column with some numbers is a column of numbers with faults, unless it has few.
    numeric = tuple(
        i
        for i in range(width)
        if 2 * sum(is_number(r[i]) or bool(_NUMBER_LIKE.fullmatch(r[i])) for r in full) >= len(full)
        and any(is_number(row[i]) for row in full)
    )
    fitting = [
        at
        for at, row in enumerate(table)
        if len(row) >= width and all(is_number(row[i]) for i in numeric) and not is_summary(row)
    ]
    if len(numeric) < 2 or not fitting:
        raise base.bad_line(table.index(full[0]) + 1, lines[table.index(full[0])])
    rows = tuple(tuple(table[at][:width]) for at in fitting)
    gaps = (at for at in range(fitting[0]) if is_unmeasured(table[at], numeric))
    start = next((at for at in gaps if len(table[at]) == width), fitting[0])
    marks = Counter(mark for row in rows for i in numeric for mark in ".," if mark in row[i])
    before = [row for row in table[:start] if row]
    counts = [int(row[0]) for row in before[-2:] if len(row) == 1 and base.is_count(row[0])]
    layout = Layout(
        delimiter=delimiter,
        decimal_comma=marks[","] > marks["."],
        width=width,
        numeric=numeric,
        start=start,
        preamble=tuple(line.translate(_SIGNS) for line in lines[:start] if line.strip()),
        rows=rows,
        stated=counts[-1] if counts else None,
    )
    for at, row in enumerate(table[:start]):
        lone = at == start - 1 and len(row) == 1 and is_number(row[0]) and not counts
        if lone or (len(row) > 1 and not is_prose(lines[at], layout)):
            raise base.bad_line(at + 1, lines[at])
    return layout


def _usual_row(table: Sequence[Sequence[str]]) -> tuple[int, int]:
    """Return how many numbers the rows of the commonest width hold, and that width."""
    numbers: Counter[int] = Counter()
    for row in table:
        if (count := sum(map(is_number, row))) >= 2:
            numbers[len(row)] += count
    return max(((count, width) for width, count in numbers.items()), default=(0, 0))
