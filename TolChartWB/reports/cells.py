"""Table cells and phrases that every kind of report writes alike."""

import math
from collections.abc import Iterable

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict, verdict_name
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell, Column, Row
from TolChartWB.tolerancing.features.base import Geometry, kind_name
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units

EMPTY = Cell("")
ASSUMED = "*"


def text_columns(*titles: str) -> tuple[Column, ...]:
    return tuple(map(Column, titles))


def numeric_columns(*titles: str) -> tuple[Column, ...]:
    return tuple(Column(title, numeric=True) for title in titles)


def marked(text: str, assumed: bool, value: float | None = None, tone: Tone = "") -> Cell:
    """Return a cell that is starred if it rests on an assumption."""
    if assumed:
        return Cell(text + ASSUMED, tone or "assumed", value)
    return Cell(text, tone, value)


def length_cell(mm: float, units: Units, assumed: bool = False, tone: Tone = "") -> Cell:
    return marked(units.length(mm), assumed, units.value(mm), tone)


def optional_length(mm: float | None, units: Units) -> Cell:
    """Return an empty cell for a length that is absent, or for an open limit."""
    return EMPTY if mm is None or math.isinf(mm) else length_cell(mm, units)


def count_cell(count: int, tone: Tone = "") -> Cell:
    return Cell(str(count), tone, count)


def verdict_cell(verdict: Verdict) -> Cell:
    return Cell(verdict_name(verdict), verdict)


def limits_cell(limits: Limits | None, units: Units, assumed: bool = False) -> Cell:
    if limits is None:
        return Cell(tr("none"), "undecided")
    return marked(units.limits(limits), assumed)


def size_text(geometry: Geometry, units: Units) -> str:
    if not geometry.has_size:
        return ""
    return ("Ø" if geometry.is_round else "") + units.nominal(geometry.size)


def kind_and_size(geometry: Geometry, units: Units) -> str:
    return f"{kind_name(geometry.kind)} {size_text(geometry, units)}".strip()


def unit_note(units: Units) -> str:
    return tr("Lengths are in inches.") if units.name == "in" else tr("Lengths are in mm.")


def footnote(rows: Iterable[Row], *sentences: str) -> str:
    """Join a table's explanations, and explain the star if a cell has one."""
    cells = (cell for row in rows for cell in row.cells)
    if any(cell.tone == "assumed" or (cell.tone and ASSUMED in cell.text) for cell in cells):
        sentences += (tr("* Rests on an assumed tolerance."),)
    return " ".join(filter(None, sentences))
