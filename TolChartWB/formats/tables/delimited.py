"""Delimited text. Text that a spreadsheet would run as a formula is guarded by an apostrophe."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import DamagedError
from TolChartWB.formats.tables.cells import RowCollector, Value, Worksheet

DELIMITERS = "\t;,|"
_RUNS = re.compile(r"'*\s*[=+\-@\uff1d\uff0b\uff0d\uff20]")
_UNWRITABLE = re.compile("[\0\ud800-\udfff]")


def parse_delimited(text: str, delimiter: str) -> Worksheet:
    return Worksheet("", RowCollector().collect(_rows(text, delimiter)), delimiter)


def _rows(text: str, delimiter: str) -> Iterator[list[str]]:
    # Strict, since a quote left open would swallow the rows after it. Blanks round a quoted cell
    # are harmless, though.
    padded = re.compile(f'"[ ]+(?={re.escape(delimiter)}|$)', re.MULTILINE)
    done = 0
    for attempt in (text, padded.sub('"', text)):
        lines = io.StringIO(attempt, newline=None)
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            for number, row in enumerate(reader):
                if number == done:
                    done += 1
                    yield [_unguarded(cell) for cell in row] if "'" in "".join(row) else row
        except csv.Error:
            continue
        return
    raise DamagedError(
        tr(
            "Row {row} has a quotation mark that is not closed, or a cell of over {limit:,} "
            "characters.",
            row=done + 1,
            limit=csv.field_size_limit(),
        ),
        done + 1,
    )


def _unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _RUNS.match(cell) else cell


def format_delimited(rows: Iterable[Sequence[Value]], delimiter: str, end: str = "\r\n") -> str:
    r"""Write rows as `parse_delimited` reads them.

    >>> format_delimited([["=A1", -5e-05, None]], ",", "\n")
    "'=A1,-0.00005,\n"
    """
    lines = (delimiter.join(map(_written, row)) + end for row in rows)
    return "".join(lines)


def _written(value: Value) -> str:
    if not isinstance(value, str):
        return "" if value is None else format(Decimal(str(value)), "f")
    text = _UNWRITABLE.sub("", value)
    if _RUNS.match(text):
        text = "'" + text
    # Any delimiter is quoted: a spreadsheet may split by another than ours, and bare a formula.
    if any(mark in text for mark in DELIMITERS + '"\r\n'):
        return '"' + text.replace('"', '""') + '"'
    return text
