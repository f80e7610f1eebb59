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
_WIDEST = 60


def load_openpyxl() -> Any:
    try:
        import openpyxl
    except ImportError:
        raise TolChartError(missing_package("openpyxl")) from None
    return openpyxl


def parse_workbook(data: bytes) -> list[Worksheet]:
    """Return the visible worksheets. A formula gives its saved result, or else its own text."""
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
            return _worksheets(data)
    except (TolChartError, MemoryError):
        raise
    except Exception:  # A damaged file raises anything that zipfile, expat or openpyxl can.
        raise ForeignFileError(
            tr("This is not a workbook that can be read. Save it again as .xlsx or .csv.")
        ) from None


def _worksheets(data: bytes) -> list[Worksheet]:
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
        for number, row in enumerate(sheet.iter_rows()):
            if any(cell.data_type == "f" for cell in row):
                saved = saved or enumerate(visible(True)[index].iter_rows())
                results = next(cells for at, cells in saved if at == number)
                yield [_value(_result(*pair)) for pair in zip(row, results, strict=True)]
            else:
                yield [_value(cell.value) for cell in row]

    collector = RowCollector()
    return [
        Worksheet(sheet.title, collector.collect(values(sheet, index)))
        for index, sheet in enumerate(visible(False))
    ]


def _result(written: Any, saved: Any) -> object:
    """A formula that was never calculated must not pass for an empty cell."""
    return written.value if saved.value is None and saved.data_type == "n" else saved.value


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
    data = io.BytesIO()
    book.save(data)
    write_atomically(path, data.getvalue())
