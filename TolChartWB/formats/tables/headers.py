"""Recognising a table's column titles, and the units in them."""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from TolChartWB.formats.tables.cells import Value, as_text
from TolChartWB.formats.units import MM_PER, SPELLINGS

MM_PER_UNIT = {
    **{spelling: MM_PER[unit] for spelling, unit in SPELLINGS.items()},
    **dict.fromkeys(("μm", "um", "micron", "microns"), 0.001),
    "cm": 10.0,
    "thou": 0.0254,
    "zoll": 25.4,
}
"""By the unit's `folded` spelling."""

_UNIT = "|".join(map(re.escape, sorted(MM_PER_UNIT, key=len, reverse=True)))
_TITLE_UNIT = re.compile(rf"(?:\bin )?(?<![^\W_])({_UNIT})[\s)\]±]*$")
_STATED_UNIT = re.compile(
    rf"\b(?:units?|(?:dimensions|lengths|sizes|tolerances)(?: are)? in)[\s:=]+({_UNIT})(?!\w)"
)
_PLUS_MINUS = re.compile(r"\+/?-")
_LONGEST_TITLE = 80


@dataclass(frozen=True)
class Heading:
    """A column that a reader knows. Where a table has several of its `titles`, the first wins."""

    key: str
    titles: tuple[str, ...]
    required: bool = False


def folded(text: str) -> str:
    """Return text in lower case, with one spelling of blanks, of the minus sign and of ±."""
    text = unicodedata.normalize("NFKC", text).casefold().replace("\u2212", "-")
    return _PLUS_MINUS.sub("±", " ".join(text.split()))


def split_title(title: str) -> tuple[str, float | None]:
    """Return a title's bare letters, and its unit in mm if it has one.

    >>> split_title("Min. Stock [µm]"), split_title("Tol +/-"), split_title("± (in)")
    (('minstock', 0.001), ('tol', None), ('±', 25.4))
    """
    text, scale = folded(title[:_LONGEST_TITLE]), None
    if match := _TITLE_UNIT.search(text):
        text, scale = text[: match.start()], MM_PER_UNIT[match[1]]
    letters = "".join(filter(str.isalnum, unicodedata.normalize("NFKD", text)))
    return letters or "".join(sign for sign in "±#" if sign in text), scale


def bare_unit(value: Value) -> float | None:
    """Return the unit in mm of a cell that holds nothing else."""
    return MM_PER_UNIT.get(folded(as_text(value)).strip("()[]± "))


def stated_unit(row: Sequence[Value]) -> float | None:
    """Return the unit in mm of a title row such as "Units: inch"."""
    match = _STATED_UNIT.search(folded(" ".join(map(as_text, row))))
    return MM_PER_UNIT[match[1]] if match else None


class HeaderMatcher:
    def __init__(self, headings: Sequence[Heading]) -> None:
        self.required = {heading.key for heading in headings if heading.required}
        self._known = {
            split_title(title)[0]: (heading.key, rank)
            for heading in headings
            for rank, title in reversed(list(enumerate(heading.titles)))
        }

    def match(self, row: Sequence[Value]) -> dict[str, list[int]]:
        """Return the columns that bear each heading's best title: one, unless it is repeated."""
        ranked: dict[str, dict[int, list[int]]] = {}
        for index, value in enumerate(row):
            if value and isinstance(value, str) and (hit := self._known.get(split_title(value)[0])):
                ranked.setdefault(hit[0], {}).setdefault(hit[1], []).append(index)
        return {key: columns[min(columns)] for key, columns in ranked.items()}
