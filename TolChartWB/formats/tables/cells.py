"""The raw cells of a worksheet or a delimited text, before any header is looked for."""

import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import TooLargeError

Value = str | float | None
"""A whole number may be an `int`."""

MAX_ROWS = 200_000
MAX_COLUMNS = 16_384
MAX_CELLS = 4_000_000


class Uncalculated(str):
    """Stands for a formula whose result the file does not hold."""


@dataclass(frozen=True)
class Worksheet:
    """`rows` are those that hold something, each with its number from 1. Text has no `name`."""

    name: str
    rows: tuple[tuple[int, Sequence[Value]], ...]
    delimiter: str = ""


class RowCollector:
    """Keeps the rows that hold something, and stops at the limits of one file."""

    def __init__(self) -> None:
        self._rows = self._cells = 0

    def collect(self, rows: Iterable[Sequence[Value]]) -> tuple[tuple[int, Sequence[Value]], ...]:
        kept = []
        for number, row in enumerate(rows, 1):
            check_width(number, len(row))
            self._cells += len(row) or 2
            if any(map(is_filled, row)):
                self._rows += 1
                kept.append((number, row))
            check_size(self._rows, self._cells)
        return tuple(kept)


def check_width(row: int, columns: int) -> None:
    if columns > MAX_COLUMNS:
        raise TooLargeError(
            tr(
                "Row {row} is too wide: the limit is {limit:,} columns. Put each entry in a row of "
                "its own.",
                row=row,
                limit=MAX_COLUMNS,
            ),
            MAX_COLUMNS,
        )


def check_size(rows: int, cells: int) -> None:
    if rows > MAX_ROWS or cells > MAX_CELLS:
        raise TooLargeError(
            tr(
                "The table is too large: the limit is {rows:,} rows and {cells:,} cells. "
                "Copy the part that you need to a new file.",
                rows=MAX_ROWS,
                cells=MAX_CELLS,
            ),
            MAX_ROWS,
        )


def is_filled(value: Value) -> bool:
    return bool(value.strip()) if isinstance(value, str) else value is not None


def as_text(value: Value) -> str:
    if isinstance(value, str):
        return value.strip()
    return "" if value is None else f"{value:.15g}"


def cell_count(text: str) -> int:
    """Return how many terminal cells text takes: two for a CJK character, none for an accent."""
    if text.isascii():
        return len(text)
    return sum(
        2 if unicodedata.east_asian_width(glyph) in "WF" else 1
        for glyph in text
        if unicodedata.category(glyph) not in ("Mn", "Me", "Cf")
    )


def column_letter(index: int) -> str:
    """Name a column as a spreadsheet does.

    >>> column_letter(0), column_letter(27)
    ('A', 'AB')
    """
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)
