"""What every point reader hands back, and the checks that they share."""

import io
import mmap
import os
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from typing import Any, BinaryIO, TextIO

import numpy as np
from numpy.typing import NDArray

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import DamagedError, NotFiniteError, TooLargeError, TruncatedError
from TolChartWB.formats.text import bytes_text, encoding_of, wide_encoding
from TolChartWB.formats.units import SPELLINGS
from TolChartWB.metrology import study
from TolChartWB.tolerancing.vectors import Array

Columns = tuple[int, int, int | None]
XYZ: Columns = (0, 1, 2)

POINT_UNITS = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "um": 0.001, "in": 25.4}
"""Millimetres per unit."""
KNOWN_UNITS = {**POINT_UNITS, "nm": 1e-6, "mil": 0.0254, "ft": 304.8}
_METRES = ("metre", "metres", "meter", "meters")
_SPELLINGS = {
    **SPELLINGS,
    **{unit: unit for unit in KNOWN_UNITS},
    **dict.fromkeys(_METRES, "m"),
    **{f"centi{metre}": "cm" for metre in _METRES},
    **{f"micro{metre}": "um" for metre in _METRES},
    **{f"nano{metre}": "nm" for metre in _METRES},
    **dict.fromkeys(("\u03bcm", "micron", "microns"), "um"),
    **dict.fromkeys(("mils", "thou"), "mil"),
    **dict.fromkeys(("foot", "feet"), "ft"),
    "zoll": "in",
}
_STATED_UNIT = re.compile(
    r"\b(?:units?|einheit(?:en)?|unités?|"
    r"(?:coordinates|dimensions|lengths|values)(?= (?:are )?in ))"
    r"\b(\W*)((?:(?:are|is|in)\W+)*\w+)",
    re.IGNORECASE,
)
MAX_POINTS = study.MAX_POINTS
MAX_HEADER = 2**18
MAX_LINE = 2**20
"""In PLY, PCD and STL."""
_LINES_AT_ONCE, _NUMBERS_AT_ONCE = 20_000, 2**20


@dataclass(frozen=True)
class Preview:
    """What a file holds, from its start alone. `columns` is None where `question` says why."""

    titles: tuple[str, ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()
    columns: Columns | None = XYZ
    question: str = ""
    unit: str = ""
    sets: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class PointFile:
    """`points`, (n, 3), and `probe_radius` are in `unit`, which is "" if the file names none."""

    points: Array
    taken: str
    unit: str = ""
    columns: Columns = XYZ
    probe_radius: float = 0.0
    notes: tuple[str, ...] = ()
    z: study.Heights = "measured"


class _BorrowedText(io.TextIOWrapper):
    def close(self) -> None:
        """Leave the file open for its owner."""


def unit_named(word: str) -> str:
    """Return a key of KNOWN_UNITS, or "".

    >>> unit_named("[µm]"), unit_named("Inches"), unit_named("deg")
    ('um', 'in', '')
    """
    return _SPELLINGS.get(word.strip(" ()[]").casefold(), "")


def stated_unit(lines: Iterable[str]) -> str:
    """Return the unit of a line such as "Units: mm", or "".

    >>> [stated_unit([line]) for line in ("Units in [mm]", "Unit: in, deg", "Units in degrees")]
    ['mm', 'in', '']
    """
    for line in lines:
        if unit := unit_named(line.strip("#/\t,;")):
            return unit
        for mark, phrase in _STATED_UNIT.findall(line):
            words = re.findall(r"\w+", phrase)
            if unit := unit_named(words[-1]) or (mark.strip() and unit_named(words[0])):
                return unit
    return ""


def common_unit(units: Sequence[str]) -> str:
    """Return the unit that points come out in: mm, where the axes' units are mixed or rare."""
    return units[0] if len(set(units)) == 1 and units[0] in ("", *POINT_UNITS) else "mm"


def to_common_unit(points: Array, units: Sequence[str]) -> tuple[str, ...]:
    """Scale the points in place, and return a note if that changed them."""
    if set(units) == {common_unit(units)}:
        return ()
    points[:, : len(units)] *= [KNOWN_UNITS[unit] for unit in units]
    return (tr("x, y and z were converted to mm from {units}.", units=", ".join(units)),)


def chosen_axes(columns: Columns, width: int) -> list[int]:
    axes = [i for i in columns if i is not None]
    if len(set(axes)) < len(axes) or not all(0 <= i < width for i in axes):
        raise InputError(
            tr("Choose different columns for x, y and z, from 1 to {last}.", last=width)
        )
    return axes


def columns_taken(axes: list[int], titles: tuple[str, ...]) -> str:
    names = [f"{i + 1} ({titles[i]})" if titles and titles[i] else str(i + 1) for i in axes]
    if len(axes) == 2:
        return tr("Took x and y from columns {x} and {y}; z is 0.", x=names[0], y=names[1])
    return tr("Took x, y and z from columns {x}, {y} and {z}.", x=names[0], y=names[1], z=names[2])


def as_text(file: BinaryIO) -> TextIO:
    encoding = encoding_of(file.read(2**16))
    file.seek(0)
    text = _BorrowedText(file, encoding, errors="replace")
    if text.read(1) != "\ufeff":
        text.seek(0)
    return text


def mapped(file: BinaryIO) -> memoryview:
    """Return a file's bytes without loading them."""
    return memoryview(mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ))


def size_of(file: BinaryIO | TextIO) -> int:
    return os.fstat(file.fileno()).st_size


def is_count(word: str) -> bool:
    return word.isdecimal() and len(word) <= 100  # `int` refuses some thousands of digits.


def check_count(count: int) -> None:
    if count > MAX_POINTS:
        raise TooLargeError(
            tr(
                "It has more than {limit:,} points, which is the limit. Thin the cloud, or split "
                "it by face.",
                limit=MAX_POINTS,
            ),
            MAX_POINTS,
        )


def check_stated(stated: int, room: int) -> None:
    """Refuse a header's count before anything is allocated. `room` is the most that could fit."""
    if stated > room:
        raise cut_short(stated)
    check_count(stated)


def cut_short(stated: int) -> InputError:
    return TruncatedError(
        tr(
            "The header states {stated:,} points, but the file holds fewer. It is truncated, or "
            "the count is wrong. Export or copy it again.",
            stated=stated,
        )
    )


def overlong(stated: int) -> InputError:
    return DamagedError(
        tr(
            "The header states {stated:,} points, but the file holds more. Export it again.",
            stated=stated,
        )
    )


def bad_line(number: int, line: str) -> InputError:
    return DamagedError(
        tr(
            'Line {number} is damaged or truncated: "{line}". Fix or delete it.',
            number=number,
            line="".join(c if c.isprintable() else " " for c in line.strip()[:80]),
        ),
        number,
    )


def long_line(limit: int) -> InputError:
    return TooLargeError(
        tr(
            "Its lines are too long to be points: the limit is {limit:,} characters. It is "
            "damaged, or each point needs a line of its own.",
            limit=limit,
        ),
        limit,
    )


def not_finite(number: int) -> InputError:
    return NotFiniteError(
        tr("Line {number} has a NaN or infinite coordinate. Fix or delete it.", number=number),
        number,
    )


def check_finite(points: NDArray[Any]) -> None:
    if not np.isfinite(points).all():
        number = int(np.isfinite(points).all(axis=1).argmin()) + 1
        raise NotFiniteError(
            tr(
                "Point {number} has a NaN or infinite coordinate. Export the file without it.",
                number=number,
            ),
            number,
        )


def without_missing(points: Array) -> tuple[Array, tuple[str, ...]]:
    """Leave out the points that a scanner marked as missed, and say so. Infinity is refused."""
    missing = np.isnan(points).any(axis=1)
    if not missing.any():
        check_finite(points)
        return points, ()
    points[missing] = 0  # So that a refusal counts the points as the file does.
    check_finite(points)
    note = tr("Left out the points that are marked missing (NaN): {count:,}.", count=missing.sum())
    return points[~missing], (note,)


def report_progress(done: int, total: int) -> None:
    progress.step(tr("Reading points"), done, total)


def parse_lines(
    lines: Sequence[str],
    width: int,
    wanted: Sequence[int],
    delimiter: str | None = None,
    empty: int = 0,
    quote: str | None = None,
) -> Array:
    """Return the wanted columns. A line of another width is a ValueError, unlike with `usecols`.

    Each line ends with a number of `empty` cells.
    """
    kinds = row_type(width + empty, wanted)
    table = np.loadtxt(lines, kinds, comments=None, delimiter=delimiter, quotechar=quote, ndmin=1)
    if any((np.char.strip(table[f"c{width + i}"]) != "").any() for i in range(empty)):
        raise ValueError("a cell too many")
    if quote and len(table) != len(lines):
        raise ValueError("a quote is left open")
    return columns_of(table, wanted)


def row_type(width: int, wanted: Sequence[int]) -> np.dtype[Any]:
    return np.dtype([(f"c{i}", "f8" if i in wanted else "U1") for i in range(width)])


def columns_of(table: NDArray[Any], wanted: Sequence[int]) -> Array:
    if list(wanted) == list(range(len(table.dtype.names or ()))):
        return table.view(float).reshape(-1, len(wanted))
    return stacked([table[f"c{i}"] for i in wanted])


def stacked(columns: Sequence[NDArray[Any]]) -> Array:
    values = np.empty((len(columns[0]), len(columns)))
    with np.errstate(invalid="ignore"):  # Widening a signalling NaN warns.
        for i, column in enumerate(columns):
            values[:, i] = column
    return values


def read_rows(
    lines: Iterator[tuple[int, str]], count: int, width: int, wanted: Sequence[int]
) -> Array:
    """Read `count` numbered lines of `width` numbers each."""
    points = np.empty((count, 3))
    step = min(_LINES_AT_ONCE, _NUMBERS_AT_ONCE // width + 1)
    for done in range(0, count, step):
        report_progress(done, count)
        size = min(step, count - done)
        block = list(islice(lines, size))
        if len(block) < size:
            raise cut_short(count)
        points[done : done + size] = parse_numbered(block, width, wanted)
    return points


def parse_numbered(block: Sequence[tuple[int, str]], width: int, wanted: Sequence[int]) -> Array:
    try:
        return parse_lines([line.replace(",", ".") for _, line in block], width, wanted)
    except ValueError:
        if len(block) == 1:
            raise bad_line(*block[0]) from None
    half = len(block) // 2
    return np.vstack([parse_numbered(part, width, wanted) for part in (block[:half], block[half:])])


def filled_lines(text: TextIO, first: int = 1) -> Iterator[tuple[int, str]]:
    """Number the lines, and leave out the blank ones."""
    for pair in enumerate(iter(partial(text.readline, MAX_LINE + 1), ""), first):
        if len(pair[1]) > MAX_LINE:
            raise long_line(MAX_LINE)
        if pair[1].strip(" \t\r\n\x1a"):
            yield pair


def read_header(file: BinaryIO, last: str) -> tuple[list[str], TextIO]:
    """Return the lines up to one that starts with `last`, and the text that follows them.

    What follows may be binary instead, and then starts at the file's own position.
    """
    start = file.read(MAX_HEADER)
    encoding = wide_encoding(start) or "latin-1"
    head = start.decode(encoding, "replace")
    # A lone CR ends the header only where it ends every line: binary data may start with LF.
    end = r"\n" if "\n" in head[:100] else r"\r"
    found = re.search(rf"(?<=[\r\n])[ \t]*{last}\b[^\r\n]*\r?(?:{end}|\Z)", head, re.IGNORECASE)
    if not found:
        raise TruncatedError(
            tr(
                'The header has no "{word}" line in its first {limit}. It is truncated, or '
                "another format.",
                word=last,
                limit=bytes_text(MAX_HEADER),
            )
        )
    header = head[: found.end()].encode(encoding)
    file.seek(len(header))
    lines = header.decode("utf-8" if encoding == "latin-1" else encoding, "replace")
    return lines.lstrip("\ufeff").splitlines(), _BorrowedText(file, encoding, errors="replace")


def axes_among(names: Sequence[str]) -> list[int]:
    names = [name.lower() for name in names]
    if any(names.count(axis) != 1 for axis in "xyz"):
        raise InputError(
            tr(
                "The points need one field each named x, y and z, and have: {names}.",
                names=", ".join(names[:20]),
            )
        )
    return [names.index(axis) for axis in "xyz"]
