"""Excel workbooks, through openpyxl. Nothing that is written is a formula."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from TolChartWB.base.errors import TolChartError
from TolChartWB.base.names import unused_name
from TolChartWB.base.packages import missing_package
from TolChartWB.base.translation import tr
from TolChartWB.formats.atomic import write_atomically
from TolChartWB.formats.errors import ForeignFileError
from TolChartWB.formats.tables.cells import (
    RowCollector,
    Uncalculated,
    Value,
    Worksheet,
    as_text,
    cell_count,
    check_size,
    check_width,
    column_letter,
)
from TolChartWB.formats.text import check_unpacked

MAX_UNPACKED = 64 * 2**20
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_IN_TITLE = re.compile(r"[\\/*?:\[\]\s]+")
_TO_CALCULATE = re.compile(rb"""<(?:\w+:)?calcPr\b[^>]*\bfullCalcOnLoad\s*=\s*["'](?:1|true)""")
"""A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to do it."""
_ARRAY = re.compile(rb'<(?:\w+:)?f(?=[^<>]* t="array")[^<>]* ref="([A-Z]+[0-9]+:[A-Z]+[0-9]+)"')
_WIDEST = 60


def load_openpyxl() -> Any:
    try:
        import openpyxl
    except ImportError:
        raise TolChartError(missing_package("openpyxl")) from None
    return openpyxl


def parse_workbook(data: bytes) -> list[Worksheet]:
    """Return the visible worksheets. A formula gives its saved result, or `Uncalculated`."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            check_unpacked(sum(member.file_size for member in members), MAX_UNPACKED)
            # Counting tags takes a moment, where parsing them would take a minute. Asking for the
            # declared size stops a member that holds more, which `archive.read` would unpack.
            parts = [archive.open(member).read(member.file_size + 1) for member in members]
            check_size(*(sum(part.count(tag) for part in parts) for tag in (b"<row", b"<c")))
            for part in parts:
                for number, row in enumerate(part.split(b"</row>")[:-1], 1):
                    check_width(number, row.count(b"</c>"))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # They are about styles and extensions.
            return _worksheets(data, any(map(_TO_CALCULATE.search, parts)))
    except (TolChartError, MemoryError):
        raise
    except Exception:  # A damaged file raises anything that zipfile, expat or openpyxl can.
        raise ForeignFileError(
            tr("This is not a workbook that can be read. Save it again as .xlsx or .csv.")
        ) from None


def _worksheets(data: bytes, to_calculate: bool) -> list[Worksheet]:
    def visible(data_only: bool) -> list[Any]:
        book = load_openpyxl().load_workbook(
            io.BytesIO(data), read_only=True, data_only=data_only, keep_links=False
        )
        sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
        for sheet in sheets:
            sheet.reset_dimensions()  # Some programs declare a wrong size.
        return sheets

    def values(sheet: Any, index: int) -> Iterator[list[Value]]:
        saved: Iterator[tuple[int, Any]] | None = None
        spilled = _array_cells(sheet) if to_calculate else {}
        for number, row in enumerate(sheet.iter_rows(), 1):
            formulas = {i for i, cell in enumerate(row) if cell.data_type == "f"}
            for columns in spilled.get(number, ()):
                formulas.update(columns)
            if formulas:
                saved = saved or enumerate(visible(True)[index].iter_rows(), 1)
                results = next(cells for at, cells in saved if at == number)
                yield [
                    _result(cell, to_calculate) if i in formulas else _value(cell.value)
                    for i, cell in enumerate(results)
                ]
            else:
                yield [_value(cell.value) for cell in row]

    collector = RowCollector()
    return [
        Worksheet(sheet.title, collector.collect(values(sheet, index)))
        for index, sheet in enumerate(visible(False))
    ]


def _array_cells(sheet: Any) -> dict[int, list[range]]:
    """Return the columns of array formulas by row. Only the first cell of each holds a formula."""
    with sheet._get_source() as source:  # openpyxl 3.0 gives their ranges in no other way.
        references = _ARRAY.findall(source.read())
    found: dict[int, list[range]] = {}
    cells = 0
    for reference in references:
        first, top, last, bottom = load_openpyxl().utils.range_boundaries(reference.decode())
        cells += (bottom - top + 1) * (last - first + 1)
        check_size(bottom - top, cells)
        for row in range(top, bottom + 1):
            found.setdefault(row, []).append(range(first - 1, last))
    return found


def _result(saved: Any, to_calculate: bool) -> Value:
    """A formula that was never calculated must not pass for an empty cell, or for 0."""
    is_empty = saved.value is None and saved.data_type == "n"
    is_zero = saved.value == 0 or (saved.is_date and str(saved.value) == "00:00:00")
    return Uncalculated("=?") if is_empty or (to_calculate and is_zero) else _value(saved.value)


def _value(value: object) -> Value:
    if value is None or (isinstance(value, int | float) and not isinstance(value, bool)):
        return value
    return str(value).replace("_x000D_", "")


def new_workbook() -> Any:
    book = load_openpyxl().Workbook()
    book.remove(book.active)
    return book


def add_worksheet(book: Any, title: str) -> Any:
    """Add a worksheet with as much of the title as Excel allows."""
    name = _NOT_IN_TITLE.sub(" ", _NOT_XML.sub("", title))[:25].strip("' ") or tr("Table")
    return book.create_sheet(unused_name(name, book.sheetnames))


def put(sheet: Any, row: int, column: int, value: Value) -> Any:
    """Set a cell, counting from 1, and return it. Text stays text, even when it is edited."""
    cell = sheet.cell(row, column)
    if not isinstance(value, str):
        cell.value = value
    elif value:
        cell.value = _NOT_XML.sub("", value)
        cell.data_type = "s"
        if value.startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True
    return cell


def fit_column(sheet: Any, column: int, values: Iterable[Value]) -> None:
    longest = max((cell_count(as_text(value)) for value in values), default=0)
    sheet.column_dimensions[column_letter(column - 1)].width = min(longest + 3, _WIDEST)


def save_workbook(book: Any, path: str | Path) -> None:
    """Put the file together in memory.

    Left alone, openpyxl writes each worksheet to a temporary file. On a full disk that prints
    tracebacks as its writers are thrown away, which no caller can catch.
    """
    from openpyxl.drawing.spreadsheet_drawing import SpreadsheetDrawing
    from openpyxl.worksheet._writer import WorksheetWriter
    from openpyxl.writer.excel import ExcelWriter

    data = io.BytesIO()
    archive = zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED)
    whole = ExcelWriter(book, archive)

    def write_worksheet(sheet: Any) -> None:
        writer = WorksheetWriter(sheet, io.BytesIO())
        writer.write()
        sheet._drawing, sheet._rels = SpreadsheetDrawing(), writer._rels
        archive.writestr(sheet.path[1:], writer.read())
        whole.manifest.append(sheet)

    whole.write_worksheet = write_worksheet
    whole.save()
    write_atomically(path, data.getvalue())
