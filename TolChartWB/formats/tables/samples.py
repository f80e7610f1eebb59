"""A column of measured sizes, from CSV, text or a workbook, with or without a header."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.formats.tables.cells import Uncalculated, Value, Worksheet, as_text, is_filled
from TolChartWB.formats.tables.delimited import parse_delimited
from TolChartWB.formats.tables.files import (
    HEADER_ROWS,
    DataRow,
    DataTable,
    Heading,
    read_worksheets,
)
from TolChartWB.formats.tables.headers import (
    MM_PER_UNIT,
    HeaderMatcher,
    bare_unit,
    folded,
    split_title,
    stated_unit,
)
from TolChartWB.formats.tables.rows import LONGEST_NUMBER

_SIZES = ("Measured", "Actual", "Measured value", "Actual value", "Measured size", "Measurement")
_HEADINGS = (
    Heading("size", (*_SIZES, "Reading", "Value")),
    Heading("unit", ("Unit", "Units")),
    Heading("feature", ("Characteristic", "Feature", "Dimension")),
)
_LABELS = {"serial", "serialno", "serialnumber", "sn", "no", "nr", "#", "id", "piece", "part"}
_SUMMARY = re.compile(
    r"(mean|average|avg|median|min(imum)?|max(imum)?|range|sum|total|count|sigma|cpk?|ppk?|nominal"
    r"|[ul]sl|tolerance|st(an)?d(ard)?\.? ?(dev(iation)?)?)[.:]?"
)
_NUMBER = re.compile(r"[-+]? ?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:e[-+]?[0-9]+)? ?(\D*)")
_NUMBER_START = re.compile(r"[-+]?[.,]?[0-9]|=")

Rows = Sequence[tuple[int, Sequence[Value]]]


def read_samples(path: str | Path, units: str) -> tuple[float, ...]:
    """Read sizes in mm. A unit in the file overrides `units`.

    The column is the one titled Measured, Actual or the like, or else the only one of numbers.
    """
    sheets = [s for s in read_worksheets(path, _split) if any(_has_number(r) for _, r in s.rows)]
    if len(sheets) > 1:
        raise InputError(
            tr(
                "{path} has numbers on several worksheets: {names}. Hide all but one.",
                path=path,
                names=shortlist(sheet.name for sheet in sheets),
            )
        )
    rows = _table(sheets[0], str(path)).rows if sheets else ()
    features = dict.fromkeys(filter(None, (row.text("feature") for row in rows)))
    if len(features) > 1:
        raise InputError(
            tr(
                "{path} holds several features: {names}. Keep the rows of one.",
                path=path,
                names=shortlist(features),
            )
        )
    sizes = tuple(size for row in rows if (size := _size(row, units)) is not None)
    if len(sizes) < 2:
        raise InputError(tr("{path} needs a column of at least two measured sizes.", path=path))
    return sizes


def _size(row: DataRow, units: str) -> float | None:
    table = row.table
    is_fraction = table.delimiter == "," and re.fullmatch("0[0-9]+", row.text("size"))
    if is_fraction or (table.delimiter and any(map(is_filled, row.values[len(table.titles) :]))):
        raise row.misaligned()
    scale = row.choice("unit", MM_PER_UNIT, tr("a unit of length, such as mm or in"))
    if scale and row.text("size")[-1:].isdigit():
        return (row.number("size") or 0.0) * scale
    return row.length("size", units)


def _is_number(value: Value) -> bool:
    if isinstance(value, Uncalculated):
        return True  # So that it is reported, and not passed over as a title.
    match = _NUMBER.fullmatch(folded(as_text(value)[:LONGEST_NUMBER]))
    return bool(match and (not match[1] or match[1] in MM_PER_UNIT))


def _has_number(row: Sequence[Value]) -> bool:
    return any(map(_is_number, row))


def _counts(values: Sequence[Value]) -> bool:
    """Say whether cells number their rows."""
    texts = [as_text(value) for value in values]
    return any(texts == [str(n + first) for n in range(len(texts))] for first in (0, 1))


def _split(text: str) -> Worksheet:
    """Split by the delimiter that bares the most numbers. A tie leaves decimal commas whole."""
    lines = [line.strip() for line in text.splitlines()[:200] if line.strip()]

    def bared(delimiter: str) -> int:
        if delimiter == " ":
            return sum(", " not in line and all(map(_is_number, line.split())) for line in lines)
        rows = (line.split(delimiter)[:100] for line in lines)
        return sum(_has_number([cell.strip(' "') for cell in row]) for row in rows)

    delimiter = max("\t;| ,", key=bared)
    if delimiter == " ":
        tabbed = re.sub(r"(?<! ) +(?![ (\[])", "\t", re.sub(r"(?m)^ +", "", text))
        return parse_delimited(tabbed, "\t")
    return parse_delimited(text, "," if _has_whole_pairs(lines) else delimiter)


def _has_whole_pairs(lines: Sequence[str]) -> bool:
    """Say whether lines like 1,25 are two cells: they are numbered, or have two titles."""
    pairs = [index for index, line in enumerate(lines) if "," in line and _is_number(line)]
    if len(pairs) < 2:
        return False
    titles = lines[pairs[0] - 1].split(",") if pairs[0] else []
    if len(titles) == 2 and not bare_unit(titles[1]):
        return True
    return _counts([lines[index].split(",")[0] for index in pairs])


def _table(sheet: Worksheet, place: str) -> DataTable:
    matcher = HeaderMatcher(_HEADINGS)
    rows = _without_summary(sheet.rows)
    titled = (i for i, (_, row) in enumerate(rows[:HEADER_ROWS]) if "size" in matcher.match(row))
    header = next((i for i in titled if not _has_number(rows[i][1])), None)
    start = _first_data(rows) if header is None else header + 1
    if header is not None and start < len(rows) and _is_units(rows[start][1]):
        start += 1
    above = [row for _, row in rows[:start]]
    unit_row = above.pop() if above and _is_units(above[-1]) else ()
    titles = tuple(map(as_text, above[-1])) if above else ()
    data = [row for row in rows[start:] if not above or row[1] != above[-1]]
    if header is None and data and len(titles) < len(data[0][1]):
        titles = ("",) * len(data[0][1])
    found = matcher.match(titles)
    candidates = found.get("size") or _number_columns(data, titles)
    if len(candidates) != 1:
        raise InputError(
            tr(
                '{place}: It is not clear which column holds the sizes. Title just one "Measured".',
                place=place,
            )
        )
    column = candidates[0]
    columns = {key: found[key][0] for key in found if found[key][0] != column} | {"size": column}
    stated = [
        split_title(titles[column])[1],
        *map(bare_unit, unit_row[column : column + 1]),
        *map(stated_unit, above),
    ]
    scale = next(filter(None, stated), None)
    table = DataTable(place, sheet.name, titles, columns, {}, tuple(data), sheet.delimiter)
    return replace(table, scales={"size": scale}) if scale else table


def _without_summary(rows: Rows) -> Rows:
    """Leave out rows such as Mean and Max. A label that recurs is a name, and stays."""
    labels = [folded(as_text(next(filter(is_filled, row)))[:LONGEST_NUMBER]) for _, row in rows]
    summary = {
        label for label, n in Counter(labels).items() if n == 1 and _SUMMARY.fullmatch(label)
    }
    marked = zip(rows, labels, strict=True)
    return [row for row, label in marked if label not in summary or not _has_number(row[1])]


def _is_units(row: Sequence[Value]) -> bool:
    return all(bare_unit(value) for value in row if is_filled(value))


def _first_data(rows: Rows) -> int:
    """Return the first row of numbers. A mistyped one counts, so that it is reported."""
    start = next((i for i, (_, row) in enumerate(rows) if _has_number(row)), len(rows))
    if start and all(_NUMBER_START.match(as_text(v)) for v in rows[start - 1][1] if is_filled(v)):
        return start - 1
    return start


def _number_columns(rows: Rows, titles: Sequence[str]) -> list[int]:
    columns: list[list[Value]] = [[] for _ in titles]
    for _, row in rows:
        for cells, value in zip(columns, row, strict=False):
            cells.append(value)
    found = []
    for index, (title, cells) in enumerate(zip(titles, columns, strict=True)):
        label = split_title(title)[0] in _LABELS or (len(titles) > 1 and _counts(cells))
        if not label and _has_number(cells):
            found.append(index)
    return found
