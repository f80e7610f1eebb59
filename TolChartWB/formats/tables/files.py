"""Tables in CSV, xlsx and clipboard text, as people keep them.

>>> headings = [Heading("name", ("Name",), required=True), Heading("size", ("Size", "Dia"))]
>>> table = table_from_text("Bores\\nDIA (in);name\\n0,5;H1", headings)
>>> [(row.text("name"), row.length("size", "mm")) for row in table.rows]
[('H1', 12.7)]
"""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from pathlib import Path

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist, suggestion
from TolChartWB.base.translation import tr
from TolChartWB.formats.atomic import write_atomically
from TolChartWB.formats.errors import AmbiguousError, EmptyFileError, ForeignFileError
from TolChartWB.formats.tables import xlsx
from TolChartWB.formats.tables.cells import Value, Worksheet, as_text, column_letter, is_filled
from TolChartWB.formats.tables.delimited import DELIMITERS, format_delimited, parse_delimited
from TolChartWB.formats.tables.headers import (
    HeaderMatcher,
    Heading,
    bare_unit,
    split_title,
    stated_unit,
)
from TolChartWB.formats.tables.rows import DASHES, DataRow, DataTable
from TolChartWB.formats.text import check_bytes, decode, naming, read_bytes
from TolChartWB.formats.units import MM_PER

__all__ = [
    "DataRow",
    "DataTable",
    "Heading",
    "read_table",
    "read_tables",
    "read_worksheets",
    "table_from_text",
    "table_to_text",
    "write_table",
]

MAX_BYTES = 16 * 2**20
HEADER_ROWS, HEADER_COLUMNS = 100, 1000
"""How far down and across a header is looked for."""
_DELIMITER_OF = {".csv": ",", ".tsv": "\t", ".txt": "\t"}
_SPLIT_NUMBER = re.compile(r"[^,\w.]*([0-9]+),([0-9]+)")


def read_table(path: str | Path, headings: Sequence[Heading], sheet: str = "") -> DataTable:
    """Read the one table that has the required headings, or the one on the worksheet named."""
    tables = {table.name: table for table in read_tables(path, headings)}
    if sheet and sheet not in tables:
        raise InputError(
            tr(
                '{path} has no such table on a worksheet "{name}". {hint}',
                path=path,
                name=sheet,
                hint=suggestion(sheet, filter(None, tables)),
            )
        )
    filled = [name for name, table in tables.items() if table.cells] or list(tables)[:1]
    if not sheet and len(filled) > 1:
        raise AmbiguousError(
            tr(
                "{path} has such a table on several worksheets: {names}. Hide all but one.",
                path=path,
                names=shortlist(filled),
            )
        )
    return tables[sheet or filled[0]]


def read_tables(path: str | Path, headings: Sequence[Heading]) -> list[DataTable]:
    """Read each visible worksheet that has the required headings. There is at least one."""
    sheets = read_worksheets(path, lambda text: _split(text, HeaderMatcher(headings)))
    return _tables(sheets, headings, str(path))


def read_worksheets(path: str | Path, split: Callable[[str], Worksheet]) -> list[Worksheet]:
    """Return a workbook's visible worksheets, or what `split` makes of a text file."""
    data = read_bytes(path, MAX_BYTES)
    with naming(path):
        if data.startswith(b"\xd0\xcf\x11\xe0"):
            raise ForeignFileError(
                tr("This is an old .xls file, or has a password. Save it as plain .xlsx or .csv.")
            )
        if data.startswith(b"PK\x03\x04"):
            return xlsx.parse_workbook(data)
        return [split(decode(data))]


def table_from_text(text: str, headings: Sequence[Heading]) -> DataTable:
    place = tr("The pasted text")
    check_bytes(place, len(text), MAX_BYTES)
    with naming(place):
        sheet = _split(text.lstrip("\ufeff").replace("\0", ""), HeaderMatcher(headings))
    return _tables([sheet], headings, place)[0]


def _split(text: str, matcher: HeaderMatcher) -> Worksheet:
    """Split text by the delimiter that shows the most known titles."""
    head = text[:200_000].splitlines()[: 10 * HEADER_ROWS]

    def known(delimiter: str) -> int:
        rows = (line.split(delimiter)[:HEADER_COLUMNS] for line in head if delimiter in line)
        return max(
            (len(matcher.match([cell.strip(' "') for cell in row])) for row in rows), default=0
        )

    # A single column has no delimiter, and the first leaves its decimal commas whole.
    return parse_delimited(text, max(DELIMITERS, key=known))


def _tables(sheets: list[Worksheet], headings: Sequence[Heading], place: str) -> list[DataTable]:
    matcher = HeaderMatcher(headings)
    tables: list[DataTable] = []
    nearest: set[str] = set()
    for sheet in sheets:
        matches = [matcher.match(row[:HEADER_COLUMNS]) for _, row in sheet.rows[:HEADER_ROWS]]
        whole = [i for i, found in enumerate(matches) if found and matcher.required <= set(found)]
        nearest = max([nearest, *map(set, matches)], key=len)
        if whole:
            header = max(whole, key=lambda index: len(matches[index]))
            tables.append(_table(sheet, header, matches[header], place))
    if tables:
        return tables
    if not any(sheet.rows for sheet in sheets):
        raise EmptyFileError(tr("{place} is empty.", place=place))
    missing = [h for h in headings if h.required and h.key not in nearest] or headings
    raise InputError(
        tr(
            "{place}: No header row was found in the first {rows} rows. It needs these columns: "
            "{titles}.",
            place=place,
            rows=HEADER_ROWS,
            titles="; ".join(" / ".join(heading.titles[:4]) for heading in missing),
        )
    )


def _table(sheet: Worksheet, header: int, found: dict[str, list[int]], place: str) -> DataTable:
    if sheet.name:
        place = tr('{place}, worksheet "{name}"', place=place, name=sheet.name)
    line, cells = sheet.rows[header]
    titles = tuple(map(as_text, cells))
    for first, second, *_ in (columns for columns in found.values() if len(columns) > 1):
        raise AmbiguousError(
            tr(
                '{place}, row {row}: Columns {first} and {second} are both "{title}". Rename the '
                "one that is not to be read.",
                place=place,
                row=line,
                first=column_letter(first),
                second=column_letter(second),
                title=titles[first],
            )
        )
    columns = {key: indices[0] for key, indices in found.items()}
    # A printed table repeats its header on each page.
    rows = [row for row in sheet.rows[header + 1 :] if row[1] != cells]
    units = {index: unit for index, title in enumerate(titles) if (unit := split_title(title)[1])}
    if rows and _is_unit_row(rows[0][1]):
        units |= {i: unit for i, value in enumerate(rows.pop(0)[1]) if (unit := bare_unit(value))}
    # A column with no unit has the title's, or else that of its neighbours if they agree.
    stated = {unit for _, row in sheet.rows[:header] if (unit := stated_unit(row))}
    general = stated or set(units.values()) & set(MM_PER.values())
    scales = dict.fromkeys(columns, min(general)) if len(general) == 1 else {}
    scales |= {key: units[index] for key, index in columns.items() if index in units}
    table = DataTable(place, sheet.name, titles, columns, scales, tuple(rows), sheet.delimiter)
    if sheet.delimiter:
        _check_alignment(table)
    return table


def _is_unit_row(row: Sequence[Value]) -> bool:
    texts = [text for text in map(as_text, row) if text.strip("()[]") not in ("", *DASHES)]
    return bool(texts) and all(map(bare_unit, texts))


def _check_alignment(table: DataTable) -> None:
    """Refuse a row that a delimiter in a cell has shifted, such as a bare decimal comma."""
    width = len(table.titles)
    for row in table.rows:
        shifted = any(map(is_filled, row.values[width:]))
        if table.delimiter == "," and not shifted:
            pairs = (_SPLIT_NUMBER.fullmatch(f"{a},{b}") for a, b in pairwise(row.values))
            shifted = any(
                len(row.values) > width or (pair[1] == "0" and pair[2][0] == "0" != pair[2])
                for pair in pairs
                if pair
            )
        if shifted:
            raise row.misaligned()


def write_table(
    path: str | Path,
    titles: Sequence[str],
    rows: Iterable[Sequence[Value]],
    name: str = "",
    typed: Sequence[int] = (),
) -> None:
    """Write .csv, .tsv, .txt or .xlsx, whole or not at all. `name` is the worksheet's.

    The `typed` columns, from 0, are formatted as text, so that a typed +0.02/-0.01 is no division.
    """
    suffix, lines = Path(path).suffix.lower(), [titles, *rows]
    if suffix in _DELIMITER_OF:
        # Without the mark, Excel takes UTF-8 for the system's code page.
        write_atomically(path, "\ufeff" + format_delimited(lines, _DELIMITER_OF[suffix]))
        return
    if suffix != ".xlsx":
        raise InputError(tr("Cannot write {path}: end its name with .csv or .xlsx.", path=path))
    book = xlsx.new_workbook()
    sheet = xlsx.add_worksheet(book, name)
    for number, line in enumerate(lines, 1):
        for column, value in enumerate(line, 1):
            xlsx.put(sheet, number, column, value)
        for column in typed:
            sheet.cell(number, column + 1).number_format = "@"
    for column, values in enumerate(zip(*lines, strict=False), 1):
        sheet.cell(1, column).style = "Headline 3"
        xlsx.fit_column(sheet, column, values)
    sheet.freeze_panes = "A2"
    xlsx.save_workbook(book, path)


def table_to_text(titles: Sequence[str], rows: Iterable[Sequence[Value]]) -> str:
    """Return tab-separated text, as spreadsheets put it on the clipboard."""
    return format_delimited([titles, *rows], "\t", "\n")
