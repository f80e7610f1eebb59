"""The dimension and tolerance table of a document's parts, as rows of text."""

import re
from collections.abc import Iterable
from dataclasses import astuple, dataclass, replace
from pathlib import Path

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.tables.files import DataRow, Heading, read_table, write_table
from TolChartWB.formats.tables.headers import folded
from TolChartWB.formats.units import MM_PER
from TolChartWB.tolerancing.notation.parsing import parse_length, with_unit
from TolChartWB.tolerancing.vectors import Vector

_HEADINGS = (
    Heading("part", ("Part",), required=True),
    Heading("kind", ("Kind",), required=True),
    Heading("feature", ("Feature", "Name", "From"), required=True),
    Heading("to", ("To",)),
    Heading("along", ("Along",)),
    Heading("nominal", ("Nominal",)),
    Heading("tolerance", ("Tolerance",), required=True),
    Heading("datums", ("Datums",)),
    Heading("modifier", ("Modifier",)),
    Heading("general", ("General class",)),
    Heading("place", ("Place",)),
)
_LENGTHS = ("nominal", "tolerance")
_UNIT_OF = {scale: unit for unit, scale in MM_PER.items()}
_PLAIN_NUMBER = re.compile(r"-?[0-9]*[.,]?[0-9]+(e[-+]?[0-9]+)?")
_ROUNDING = {"mm": 0.0006, "in": 0.0013}
"""In mm: a spreadsheet may save a nominal as it shows it, to three or four decimals."""


@dataclass(frozen=True)
class RowToWrite:
    """A row to write. `nominal` is in mm, and so are bare numbers in `tolerance`."""

    part: str
    kind: str
    feature: str = ""
    to: str = ""
    along: str = ""
    nominal: float | None = None
    tolerance: str = ""
    datums: str = ""
    modifier: str = ""
    general: str = ""
    place: str = ""


@dataclass(frozen=True)
class ToleranceRow:
    """A row that was read. Its errors do not name it: `row.error` does that."""

    row: DataRow

    def has(self, key: str) -> bool:
        return key in self.row.table.columns

    def text(self, key: str) -> str:
        return self.row.text(key)

    def _unit(self, key: str) -> str:
        return _UNIT_OF[self.row.table.scales[key]]

    @property
    def kind(self) -> str:
        return folded(self.text("kind")).replace(" ", "_")

    @property
    def tolerance(self) -> str:
        """The text to store, which means the same in any unit."""
        return with_unit(self.text("tolerance"), self._unit("tolerance"))

    @property
    def datums(self) -> tuple[str, ...]:
        return tuple(re.findall(r"[^\s|,;]+", self.text("datums").upper()))

    def check_nominal(self, modelled: float) -> None:
        if not (text := self.text("nominal")):
            return
        unit = self._unit("nominal")
        if abs(parse_length(text, unit=unit) - modelled) > _ROUNDING[unit]:
            raise InputError(
                tr(
                    "The nominal is {text} here and {size:.7g} {unit} in the model. A table "
                    "changes no size: correct the model, or export the table again.",
                    text=text,
                    size=modelled / MM_PER[unit],
                    unit=unit,
                )
            )

    def check_place(self, centre: Vector) -> None:
        """Refuse an automatic name that an edit of the model has handed to another face."""
        places = ("", *(folded(place_text(centre, unit)) for unit in MM_PER))
        if folded(self.text("place")) not in places:
            raise InputError(
                tr(
                    "{name} is no longer at {place}. Export the table again.",
                    name=self.text("feature"),
                    place=self.text("place"),
                )
            )

    def check_not_calculated(self) -> None:
        """Refuse a plain number: a spreadsheet makes -2 of +0.02/-0.01, and 0.01 of +0.01."""
        table, text = self.row.table, self.text("tolerance")
        if not _PLAIN_NUMBER.fullmatch(folded(text)):
            return
        if table.delimiter or not isinstance(self.row.values[table.columns["tolerance"]], str):
            raise InputError(
                tr(
                    "The tolerance is the plain number {text}, which a spreadsheet may have "
                    "calculated from deviations. Type ±0.01 or 0/-0.01, or put an apostrophe "
                    "first: '+0.02/-0.01.",
                    text=text,
                )
            )


def place_text(centre: Vector, units: str) -> str:
    """Write a feature's middle as text that no spreadsheet takes for a number or a date.

    >>> place_text((25.0, -0.0001, 12.7), "mm")
    'X25 Y0 Z12.7 mm'
    """
    x, y, z = (round(round(value, 6) / MM_PER[units], 3) + 0.0 for value in centre)
    return f"X{x:.10g} Y{y:.10g} Z{z:.10g} {units}"


def write_tolerance_table(
    path: str | Path, entries: Iterable[RowToWrite], units: str = "mm"
) -> None:
    titles = [h.titles[0] + (f" ({units})" if h.key in _LENGTHS else "") for h in _HEADINGS]
    rows = [astuple(_in_units(entry, units)) for entry in entries]
    typed = [index for index, heading in enumerate(_HEADINGS) if heading.key == "tolerance"]
    write_table(path, titles, rows, tr("Tolerances"), typed)


def _in_units(entry: RowToWrite, units: str) -> RowToWrite:
    nominal = None if entry.nominal is None else round(entry.nominal / MM_PER[units], 6)
    text = entry.tolerance.strip()
    is_bare = with_unit(text, units) != text
    return replace(entry, nominal=nominal, tolerance=f"{text} mm" if is_bare else text)


def read_tolerance_table(path: str | Path) -> list[ToleranceRow]:
    table = read_table(path, _HEADINGS)
    if any(table.scales.get(key) not in _UNIT_OF for key in _LENGTHS if key in table.columns):
        raise InputError(
            tr(
                '{place} is not said to be in mm or in. Title the columns as in "Tolerance (mm)".',
                place=table.place,
            )
        )
    if not table.rows:
        raise InputError(tr("{place} has no rows under its header.", place=table.place))
    return [ToleranceRow(row) for row in table.rows]
