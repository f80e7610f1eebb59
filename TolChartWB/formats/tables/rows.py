"""A table under its header: typed access to cells, with errors that name the place."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import AmbiguousError, DamagedError, FileError
from TolChartWB.formats.fields import ordinary_number
from TolChartWB.formats.tables.cells import Uncalculated, Value, as_text, column_letter
from TolChartWB.formats.tables.headers import MM_PER_UNIT, folded
from TolChartWB.formats.units import MM_PER
from TolChartWB.tolerancing.statistics.distributions import LARGEST

T = TypeVar("T")

DASHES = ("—", "–", "-")
"""A cell with only one of these holds nothing, and says so."""

_NUMBER = re.compile(r"(±?) ?([-+]? ?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:e[-+]?[0-9]{1,3})?) ?(.*)")
_EQUAL_LIMITS = re.compile(r"\+ ?([0-9.,]+) ?/? ?- ?\1(?![0-9.,])")
_MAYBE_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}([.,])[0-9]{3}")
LONGEST_NUMBER = 400
_FLAGS = {
    **dict.fromkeys(("yes", "y", "true", "1", "x", "ja", "wahr", "oui", "✓"), True),
    **dict.fromkeys(("no", "n", "false", "0", "nein", "falsch", "non"), False),
}


@dataclass(frozen=True)
class DataTable:
    """`columns` maps a heading's key to its column, from 0. `scales` are the stated units, in mm.

    `place` names the file and the worksheet, and `titles` are all the header's cells.
    """

    place: str
    name: str
    titles: tuple[str, ...]
    columns: Mapping[str, int]
    scales: Mapping[str, float]
    cells: tuple[tuple[int, Sequence[Value]], ...]
    delimiter: str = ""

    @cached_property
    def rows(self) -> tuple["DataRow", ...]:
        return tuple(DataRow(self, number, values) for number, values in self.cells)

    @property
    def ignored(self) -> list[str]:
        """The titles of the columns that no heading took."""
        used = set(self.columns.values())
        return [title for index, title in enumerate(self.titles) if title and index not in used]

    @cached_property
    def decimal_marks(self) -> set[str]:
        """The marks in numbers where they cannot be separating thousands."""
        texts = {value for _, row in self.cells for value in row if isinstance(value, str)}
        matches = (_NUMBER.fullmatch(folded(text[:LONGEST_NUMBER])) for text in texts)
        numbers = (m[2] for m in matches if m and (not m[3] or m[3] in MM_PER_UNIT))
        plain = [number for number in numbers if not _MAYBE_THOUSANDS.fullmatch(number)]
        return {mark for mark in ".," if any(mark in number for number in plain)}


@dataclass(frozen=True)
class DataRow:
    """A cell that is empty, holds a dash or has no column reads as "" or None."""

    table: DataTable
    line: int
    values: Sequence[Value]

    def error(
        self, problem: object, key: str | None = None, kind: type[FileError] = FileError
    ) -> FileError:
        place = tr("{place}, row {row}", place=self.table.place, row=self.line)
        if key is not None and key in self.table.columns:
            index = self.table.columns[key]
            place = tr(
                '{place}, column {letter} "{title}"',
                place=place,
                letter=column_letter(index),
                title=" ".join(self.table.titles[index].split()),
            )
        return kind(f"{place}: {problem}", self.line)

    def misaligned(self) -> InputError:
        return self.error(
            tr(
                "The cells do not line up with the header. Put quotes round a cell that "
                "holds the separator, as a decimal comma does."
            ),
            kind=DamagedError,
        )

    def _value(self, key: str) -> Value:
        index = self.table.columns.get(key, len(self.values))
        value = self.values[index] if index < len(self.values) else None
        if isinstance(value, Uncalculated):
            problem = tr(
                "The formula in {cell} has no saved result. Open the file in a spreadsheet, "
                "recalculate all of it, and save it.",
                cell=f"{column_letter(index)}{self.line}",
            )
            raise self.error(problem, key)
        return value

    def is_blank(self, key: str) -> bool:
        """Tell an empty cell, which may repeat the one above, from a dash."""
        return not as_text(self._value(key))

    def text(self, key: str) -> str:
        text = as_text(self._value(key))
        return "" if text in DASHES else text

    def choice(self, key: str, words: Mapping[str, T], wanted: str) -> T | None:
        """Read one of some lower-case words, in any case."""
        word = folded(self.text(key))
        if word and word not in words:
            raise self._expected(key, wanted)
        return words.get(word)

    def flag(self, key: str) -> bool:
        return bool(self.choice(key, _FLAGS, tr("yes or no")))

    def number(self, key: str) -> float | None:
        if not self.text(key):
            return None
        plus_minus, number, unit = self._parse(key, folded(self.text(key)))
        if plus_minus or unit:
            raise self._expected(key, tr("a plain number"))
        return number

    def length(self, key: str, units: str) -> float | None:
        """Read a signed length in mm. A unit in the cell, then in the table, overrides `units`."""
        if not self.text(key):
            return None
        plus_minus, number, unit = self._parse(key, folded(self.text(key)))
        if plus_minus:
            raise self._expected(key, tr("a length without ±"))
        return number * self._scale(key, unit, units)

    def plus_minus(self, key: str, units: str) -> float | None:
        """Read an equal tolerance in mm, such as 0.05, ±0,05 or +0.05/-0.05."""
        text = folded(self.text(key))
        if not text:
            return None
        if match := _EQUAL_LIMITS.match(text):
            text = match[1] + text[match.end() :]
        if text.lstrip("± ").startswith(("+", "-")) or "/" in text:
            raise self._expected(key, tr("an equal tolerance, such as 0.05 or ±0.05"))
        _, number, unit = self._parse(key, text)
        return number * self._scale(key, unit, units)

    def _scale(self, key: str, unit: str, units: str) -> float:
        return MM_PER_UNIT[unit] if unit else self.table.scales.get(key, MM_PER[units])

    def _parse(self, key: str, text: str) -> tuple[bool, float, str]:
        value = self._value(key)
        if isinstance(value, int | float) and abs(value) <= LARGEST:
            return False, float(value), ""
        if text.startswith("="):
            raise self.error(tr("This is the text of a formula. Give its result."), key)
        match = _NUMBER.fullmatch(text) if len(text) <= LONGEST_NUMBER else None
        if not match or (match[3] and match[3] not in MM_PER_UNIT):
            raise self._expected(key, tr("a number"))
        digits = match[2].replace(" ", "")
        if (grouped := _MAYBE_THOUSANDS.fullmatch(digits)) and self._may_group(grouped[1]):
            raise self.error(
                tr(
                    '"{text}" may be a decimal or thousands. Add a zero to a decimal, or write '
                    "thousands without the mark.",
                    text=digits,
                ),
                key,
                AmbiguousError,
            )
        number = float(digits.replace(",", "."))
        if abs(number) > LARGEST:
            raise self._expected(key, ordinary_number(number))
        return bool(match[1]), number + 0.0, match[3]

    def _may_group(self, mark: str) -> bool:
        """Say whether the rest of the table suggests that a mark is not the decimal one."""
        marks = self.table.decimal_marks
        return mark not in marks and (bool(marks) or mark == self.table.delimiter)

    def _expected(self, key: str, wanted: str) -> InputError:
        text = " ".join(self.text(key).split())
        found = '"' + (text if len(text) <= 60 else text[:60] + "…") + '"'
        return self.error(
            tr("Expected {wanted}, not {found}.", wanted=wanted, found=found), key, DamagedError
        )
