"""Text tables of points: XYZ, ASC, TXT, CSV, PTS and NIST's .ds."""

import math
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import BinaryIO, TextIO

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import AmbiguousError
from TolChartWB.formats.points import base
from TolChartWB.formats.points.columns import choose_columns, find_titles, units_of
from TolChartWB.formats.points.layout import (
    COMMENTS,
    Layout,
    find_layout,
    is_number,
    is_plain,
    is_prose,
    is_summary,
    is_unmeasured,
    number,
    split,
)
from TolChartWB.metrology.study import MAX_POINTS
from TolChartWB.tolerancing.vectors import Array

MAX_LINE = 2**15
_BLOCK = 2**15
"""Characters parsed at once. Larger blocks fall out of the processor's cache, and are slower."""
_ARCHIVES = (".gz", ".bz2", ".xz", ".lzma")  # numpy would unpack these by their name.
_ROWS_AT_ONCE, _BYTES_AT_ONCE = 1_500_000, 2**27
"""Up to here a file takes about half a second, and can do without progress and Cancel."""
_FAILED_FORMULA = re.compile(r"#(?:N/?[AV]\b|[A-Z/0]+[!?])")
_PREAMBLE = 1000
_STARTS_ROW = re.compile(rb"[-+]?[0-9][0-9.]*[ \t,;]+[-+.0-9]")
_SAMPLE_ROWS, _PREVIEW_ROWS, _FOOTER_LINES = 200, 8, 50


def preview(file: BinaryIO, suffix: str) -> base.Preview:
    text = base.as_text(file)
    layout = find_layout(_sample(_block(text, 4).split("\n")))
    titles = find_titles(layout)
    choice = choose_columns(layout, titles, suffix)
    axes = [i for i in choice.columns or layout.numeric if i is not None]
    return base.Preview(
        titles=_aligned(titles, layout),
        rows=layout.rows[:_PREVIEW_ROWS],
        columns=choice.columns,
        question=choice.question,
        unit=base.common_unit(units_of(layout, titles, axes)),
    )


def read(file: BinaryIO, suffix: str, columns: base.Columns | None) -> base.PointFile:
    expected = _expected_rows(file)
    text = base.as_text(file)
    block = _block(text, 4)
    layout = find_layout(_sample(block.split("\n")))
    titles, index = find_titles(layout), None
    if columns is None:
        choice = choose_columns(layout, titles, suffix)
        if choice.columns is None:
            raise _ask(choice.question, layout)
        columns, index = choice.columns, choice.index
    axes = base.chosen_axes(columns, layout.width)
    table = _Table(layout, axes, index, layout.stated, counted=suffix in (".pts", ".ds"))
    is_small = expected < _ROWS_AT_ONCE and base.size_of(file) < _BYTES_AT_ONCE
    points = table.read_at_once(file, text.encoding) if is_small else None
    if points is None:
        points = table.read(text, block, expected)
    units = units_of(layout, titles, axes)
    notes = (*table.notes(len(points)), *base.to_common_unit(points, units))
    taken = base.columns_taken(axes, _aligned(titles, layout))
    return base.PointFile(points, taken, base.common_unit(units), columns, notes=notes)


def encode(points: Array, comments: list[str], delimiter: str) -> Iterator[bytes]:
    # The titles keep any points from looking like an index and two coordinates.
    titles = "x,y,z" if delimiter == "," else "# x y z"
    yield "".join([*(f"# {comment}\n" for comment in comments), f"{titles}\n"]).encode()
    row = delimiter.join(["%r"] * 3) + "\n"
    for start in range(0, len(points), 2**14):
        block = points[start : start + 2**14]
        yield (row * len(block) % tuple(block.ravel().tolist())).encode()


@dataclass
class _Table:
    """Reads blocks of lines with numpy, and line by line those that numpy refuses."""

    layout: Layout
    axes: list[int]
    index: int | None
    stated: int | None
    counted: bool
    footer: tuple[int, str] | None = None
    last_index: float = -math.inf
    cut: bool = False
    commented: int = 0
    unmeasured: list[int] = field(default_factory=list)

    def read_at_once(self, file: BinaryIO, encoding: str) -> Array | None:
        """Hand numpy the file's name, its quickest way. Return None unless it is all plain rows."""
        layout, wanted = self.layout, self._wanted
        if layout.decimal_comma or 0 not in wanted or file.name.endswith(_ARCHIVES):
            return None
        place = file.tell()
        file.seek(max(0, base.size_of(file) - 1024))
        end = file.read().decode(encoding, "replace")
        file.seek(place)
        last = end.rstrip().splitlines()[-1:]
        if self._parsed(last) is None:
            return None
        try:
            table = np.loadtxt(
                os.path.realpath(file.name),
                base.row_type(layout.width, wanted),
                comments=None,
                delimiter=layout.delimiter,
                skiprows=layout.start,
                encoding=encoding,
                ndmin=1,
            )
        except ValueError:
            return None
        values = base.columns_of(table, wanted)
        if not np.isfinite(values).all():
            return None
        self._check_index(values)
        self.cut = end.endswith(last[0]) and self._ends_within_number(last[0])
        points = np.ascontiguousarray(values[:, : len(self.axes)])
        return points if len(self.axes) == 3 else np.pad(points, ((0, 0), (0, 1)))

    def read(self, text: TextIO, block: str, expected: int) -> Array:
        points, count = np.zeros((min(expected, MAX_POINTS), 3)), 0
        for values in self._blocks(text, block):
            base.report_progress(count, len(points))
            end = count + len(values)
            base.check_count(end)
            self._check_index(values)
            if end > len(points):
                points.resize((end + end // 8, 3), refcheck=False)
            points[count:end, : len(self.axes)] = values[:, : len(self.axes)]
            count = end
        points.resize((count, 3), refcheck=False)
        return points

    def _blocks(self, text: TextIO, block: str) -> Iterator[Array]:
        first = self.layout.start + 1
        block = block.split("\n", self.layout.start)[-1]
        while len(following := _block(text)) > _BLOCK:
            values, count = self._quickly(block.removesuffix("\n"), first)
            yield values
            block, first = following, first + count
        # A footer can have the shape of a row, so the end is always read with care.
        lines = (block + following).split("\n")
        quick = max(0, len(lines) - _FOOTER_LINES)
        yield self._quickly("\n".join(lines[:quick]), first)[0]
        yield self._carefully(lines[quick:], first + quick)
        self.cut = self._ends_within_number(lines[-1])

    def notes(self, count: int) -> Iterator[str]:
        if self.unmeasured:
            yield tr(
                "Left out the rows that are marked as not measured: {count:,}, on line {lines}.",
                count=len(self.unmeasured),
                lines=shortlist(map(str, self.unmeasured)),
            )
            count += len(self.unmeasured)
        if self.stated is not None and self.stated > count:
            raise base.cut_short(self.stated)
        if self.stated is not None and self.stated < count:
            yield tr(
                "The count line says {stated:,}, but all {count:,} points were taken.",
                stated=self.stated,
                count=count,
            )
        if self.footer:
            yield tr("Left out the text from line {number} on.", number=self.footer[0])
        self._count_commented(self.layout.preamble)
        if self.commented:
            yield tr("Left out the rows that start as comments do: {count}.", count=self.commented)
        if self.cut:
            yield tr("The last number is shorter than the others: the file may be truncated.")

    @property
    def _wanted(self) -> list[int]:
        return self.axes if self.index is None else [*self.axes, self.index]

    def _quickly(self, block: str, first: int) -> tuple[Array, int]:
        """Return a block's values, and its number of lines."""
        if block.isspace():
            return np.empty((0, len(self._wanted))), block.count("\n") + 1
        plain, values = block, None
        if self.layout.decimal_comma and self.layout.delimiter != ",":
            # A point among decimal commas may mark thousands, and must not parse.
            plain = block.replace(".", "_").replace(",", ".")
        lines = plain.split("\n")
        # Where rows start with a label, a comment or a summary would parse as one.
        if not self.footer and (0 in self._wanted or all(map(is_plain, lines))):
            values = self._parsed(lines)
        if not self.footer and values is None:
            rows = [line for line in lines if (s := line.lstrip()) and not s.startswith(COMMENTS)]
            if len(rows) < len(lines) and all(map(is_plain, rows)):
                values = self._parsed(rows)
            if values is not None:
                self._count_commented(block.split("\n"))
        if values is None:
            values = self._carefully(block.split("\n"), first)
        return values, len(lines)

    def _parsed(self, lines: list[str]) -> Array | None:
        delimiter, width = self.layout.delimiter, self.layout.width
        if not (sample := next(filter(str.strip, lines), "").rstrip(" ")):
            return None
        empty = len(sample) - len(sample.rstrip(delimiter)) if delimiter else 0
        quote = '"' if '"' in sample else None
        try:
            values = base.parse_lines(lines, width, self._wanted, delimiter, empty, quote)
        except ValueError:
            return None
        return values if np.isfinite(values).all() else None

    def _carefully(self, lines: Sequence[str], first: int) -> Array:
        layout, wanted, rows = self.layout, self._wanted, []
        self._count_commented(lines)
        foreign = "." if layout.decimal_comma else ","
        for at, line in enumerate(lines, first):
            cells = split(line, layout.delimiter)
            if not cells:
                continue
            # Between delimiters, a remark may be added or left out without moving a column.
            fits = len(cells) == layout.width or (
                layout.delimiter
                and len(cells) > max(wanted)
                and line.count(layout.delimiter) >= layout.width - 1
                and not any(map(is_number, cells[layout.width :]))
            )
            if (
                fits
                and all(is_number(cells[i]) and foreign not in cells[i] for i in wanted)
                and not is_summary(cells)
            ):
                if self.footer:
                    raise base.bad_line(*self.footer)
                rows.append([number(cells[i]) for i in wanted])
                if not all(map(math.isfinite, rows[-1])):
                    raise base.not_finite(at)
            elif fits and not self.footer and is_unmeasured(cells, wanted):
                self.unmeasured.append(at)
            elif self.counted and self.stated is not None and base.is_count(line.strip()):
                self.stated += int(line)  # The next scan of a PTS file.
            elif self.footer or is_prose(line, layout):
                self.footer = self.footer or (at, line)
            else:
                raise base.bad_line(at, line)
        return np.array(rows).reshape(-1, len(wanted))

    def _count_commented(self, lines: Sequence[str]) -> None:
        """Count comments in the shape of a row, since "#7" may be a label and "#N/A" a number."""
        for line in lines:
            if line.lstrip().startswith(COMMENTS):
                bare = _FAILED_FORMULA.sub("nan", line).lstrip().lstrip("".join(COMMENTS))
                cells = split(bare, self.layout.delimiter)
                if len(cells) == self.layout.width:
                    self.commented += all(is_number(cells[i]) for i in self.axes)

    def _check_index(self, values: Array) -> None:
        if self.index is not None and len(values):
            if (np.diff(values[:, -1], prepend=self.last_index) <= 0).any():
                question = tr("The first column counts up and starts again: it may be x.")
                raise _ask(question, self.layout)
            self.last_index = values[-1, -1]

    def _ends_within_number(self, line: str) -> bool:
        cells = split(line, self.layout.delimiter)
        if self.footer or not cells or self.layout.width - 1 not in self.axes:
            return False
        usual = {_decimals(row[-1]) for row in self.layout.rows[:-1]}
        return len(self.layout.rows) > 3 and len(usual) == 1 and _decimals(cells[-1]) < min(usual)


def _decimals(cell: str) -> int:
    return len(cell.replace(",", ".").partition(".")[2])


def _block(text: TextIO, count: int = 1) -> str:
    block = text.read(count * _BLOCK) + (rest := text.readline(MAX_LINE + 1))
    if len(rest) > MAX_LINE:
        raise base.long_line(MAX_LINE)
    return block


def _sample(lines: list[str]) -> list[str]:
    """Return the first lines, up to some hundreds that end in a digit."""
    rows = 0
    for at, line in enumerate(lines):
        rows += line.rstrip(' \t,;"')[-1:].isdigit() and not line.startswith(COMMENTS)
        if rows > _SAMPLE_ROWS:
            return lines[:at]
    return lines


def count_ahead(file: BinaryIO) -> int:
    """Count the rows that start as a number does, less what a preamble may have."""
    count, last = 0, b"\n"
    while b"\n" in (block := file.read(2**20)):
        count += _numeric_rows(last + block, b"\n")
        last = block[-1:]
        base.check_count(count - _PREAMBLE)
    return max(0, count - _PREAMBLE)


def _numeric_rows(block: bytes, end: bytes) -> int:
    """Count the line ends that a sign, a point or a digit follows."""
    letters = np.frombuffer(block, np.uint8)
    after = letters[1:]
    # From "+" to "9", only the comma and the slash are in no number.
    numeric = (after >= ord("+")) & (after <= ord("9")) & (after != ord(",")) & (after != ord("/"))
    return int(np.count_nonzero(numeric & (letters[:-1] == ord(end))))


def _expected_rows(file: BinaryIO) -> int:
    """Return about how many rows there are, and refuse too many before any is parsed."""
    start = file.read(4 * _BLOCK)
    end = b"\n" if b"\n" in start else b"\r"
    lines = start.replace(b"\0", b"").split(end)
    count = len(lines) * base.size_of(file) // len(start)
    # Blank lines and comments are no points. The start says what fraction they have.
    fraction = sum(line.strip()[:1] not in b"#/" for line in lines) / len(lines)
    if count > MAX_POINTS // 4:
        count, last = len(lines), start[-1:]
        # A row that starts as a number does is a point, whatever else the file holds.
        sure = sum(bool(_STARTS_ROW.match(line)) for line in lines)
        # A block with no line end is damage, which the reader will name.
        while end in (block := file.read(2**20)):
            joined, last = last + block, block[-1:]
            count += int(np.count_nonzero(np.frombuffer(joined, np.uint8)[:-1] == ord(end)))
            sure += _numeric_rows(joined, end)
            base.check_count(max(sure, int(count * fraction) - _PREAMBLE))
    file.seek(0)
    return int(count * fraction * 1.02)


def _aligned(titles: tuple[str, ...], layout: Layout) -> tuple[str, ...]:
    longer = layout.delimiter and len(titles) > layout.width
    return titles[: layout.width] if len(titles) == layout.width or longer else ()


def _ask(question: str, layout: Layout) -> InputError:
    return AmbiguousError(
        tr(
            '{question} The first row is "{row}". Choose the columns, counted from 1; on the '
            "command line, as in --columns {example}.",
            question=question,
            row=" | ".join(layout.rows[0])[:120],
            example=",".join(str(i + 1) for i in layout.numeric[:3]),
        )
    )
