"""The measurements of one piece, from a CSV file or a workbook."""

import math
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist, suggestion
from TolChartWB.base.translation import tr
from TolChartWB.charting.control.study import Measurement
from TolChartWB.formats.tables.files import DataRow, DataTable, Heading, read_table
from TolChartWB.formats.tables.headers import MM_PER_UNIT, folded, split_title

_NUMBERED = ("Step", "Cut", "Row", "Cut no", "Step no")
_NAMED = ("Dimension", "Dim", "Name", "Characteristic", "Feature")
_HEADINGS = (
    # Beside one of the others, "Value" is the nominal.
    Heading(
        "value",
        ("Measured", "Actual", "Measured value", "Actual value", "Measurement", "Reading", "Value"),
        required=True,
    ),
    Heading("doubt", ("Uncertainty", "Measuring uncertainty", "Measurement uncertainty", "U")),
    Heading("plus_minus", ("±", "Plus minus")),
    Heading("unit", ("Unit", "Units")),
    Heading("serial", ("Serial", "Serial number", "Serial no", "S/N", "Piece", "Piece no")),
)
_DEGREE = math.pi / 180
_RADIANS_PER = {
    **dict.fromkeys(("°", "o", "deg", "deg.", "degree", "degrees"), _DEGREE),
    **dict.fromkeys(("rad", "radian", "radians"), 1.0),
    **dict.fromkeys(("'", "′", "arcmin"), _DEGREE / 60),
    **dict.fromkeys(("''", "′′", "arcsec"), _DEGREE / 3600),
    "mrad": 0.001,
}
"""By the unit's `folded` spelling, in which º is o and ″ is two primes."""
_ANGLE = re.compile(r"(.*[0-9.,]) ?({})".format("|".join(map(re.escape, _RADIANS_PER))))
_SIXTIETHS = r"([0-5]?[0-9](?:[.,][0-9]{1,9})?)"
_SEXAGESIMAL = re.compile(
    rf"([-+]?)([0-9]{{1,3}}) ?[°o] ?{_SIXTIETHS} ?['′’](?: ?{_SIXTIETHS} ?(?:\"|”|''|′′))?"
)
_ROW_NUMBER = re.compile(r"(?:(?:step|cut|row) ?)?#?0*([0-9]+)(?:[.,]0*)?")


def read_measurements(
    path: str | Path,
    steps: Mapping[str, str],
    units: str,
    serial: str = "",
    *,
    insist: bool = False,
) -> tuple[Measurement, ...]:
    """Read one piece's rows, in mm and radians. `steps` says "length" or "angle" by name.

    `serial` picks among several pieces. With `insist`, a table of one must bear it too.
    """
    numbered = all(name.isdigit() for name in steps)
    titles = (*_NUMBERED, *_NAMED) if numbered else (_NAMED[0], *_NUMBERED, *_NAMED[1:])
    table = read_table(path, (Heading("step", titles, required=True), *_HEADINGS))
    # A bare ± is a doubt only straight after the value. Elsewhere it is the drawing's tolerance.
    follows = table.columns.get("plus_minus") == table.columns["value"] + 1
    doubt = "plus_minus" if follows and "doubt" not in table.columns else "doubt"
    found: list[Measurement] = []
    lines: dict[str, int] = {}
    for row in _rows_of(table, serial, insist):
        if not row.text("value"):
            continue
        step = _step(row, steps)
        if lines.setdefault(step, row.line) != row.line:
            raise row.error(
                tr(
                    "{step} is also measured in row {row}. Keep one, or add a Serial column.",
                    step=step,
                    row=lines[step],
                )
            )
        if steps[step] == "angle":
            value, plus_minus = _angle(row, "value"), _angle(row, doubt, is_doubt=True)
        else:
            value, plus_minus = _lengths(row, doubt, units)
        found.append(Measurement(step, value, plus_minus))
    if not found:
        raise InputError(tr("{place} has no measured value for this piece.", place=table.place))
    return tuple(found)


def _rows_of(table: DataTable, serial: str, insist: bool) -> Sequence[DataRow]:
    pieces: dict[str, list[DataRow]] = {}
    current = ""
    for row in table.rows:
        # A serial is often written once, or in a merged cell, for the rows below it.
        current = row.text("serial") or current
        if current or row.text("value"):
            pieces.setdefault(_serial_key(current), []).append(row)
    names = [rows[0].text("serial") for rows in pieces.values()]
    if "" in pieces and len(pieces) > 1:
        raise pieces[""][0].error(tr("Give the serial of this row."), "serial")
    if serial and _serial_key(serial) in pieces:
        return pieces[_serial_key(serial)]
    if len(pieces) > 1 or (insist and any(names)):
        if serial:
            problem = tr('There are no rows for the serial "{serial}".', serial=serial)
        else:
            problem = tr("There are several pieces.")
        raise InputError(
            tr(
                "{place}: {problem} Name one of these serials: {names}.",
                place=table.place,
                problem=problem,
                names=shortlist(names),
            )
        )
    return table.rows


def _serial_key(serial: str) -> str:
    """A spreadsheet drops the leading zeros of a number."""
    text = folded(serial)
    return (text.lstrip("0") or "0") if text.isdigit() else text


def _step(row: DataRow, steps: Collection[str]) -> str:
    text = row.text("step")
    if text in steps:
        return text
    if not text:
        raise row.error(tr("Name the step that this value is for."), "step")
    number = _ROW_NUMBER.fullmatch(folded(text[:80]))
    alike = [name for name in steps if folded(name) in (folded(text), number and number[1])]
    if len(alike) == 1:
        return alike[0]
    hint = suggestion(text, steps)
    raise row.error(
        tr('There is no step "{name}". {hint}', name=" ".join(text[:80].split()), hint=hint), "step"
    )


def _lengths(row: DataRow, doubt: str, units: str) -> tuple[float, float]:
    if scale := row.choice("unit", MM_PER_UNIT, tr("a unit of length, such as mm or in")):
        own = split_title(row.table.titles[row.table.columns.get(doubt, 0)])[1]
        scales = {"value": scale, doubt: own or scale}
        row = replace(row, table=replace(row.table, scales=scales))
    return row.length("value", units) or 0.0, row.plus_minus(doubt, units) or 0.0


def _angle(row: DataRow, key: str, is_doubt: bool = False) -> float:
    """Read 60.01, 60.01°, 60°00'36" or 1.0474 rad."""
    text = folded(row.text(key)[:400])
    if not text:
        return 0.0
    if is_doubt:
        text = text.lstrip("± ")
        if text.startswith("-"):
            raise row.error(tr("An uncertainty cannot be negative."), key)
    if parts := _SEXAGESIMAL.fullmatch(text):
        numbers = (float((part or "0").replace(",", ".")) for part in parts.groups()[1:])
        degrees = sum(number / 60**place for place, number in enumerate(numbers))
        return math.radians(-degrees if parts[1] == "-" else degrees)
    if match := _ANGLE.fullmatch(text):
        text, scale = match[1], _RADIANS_PER[match[2]]
    else:
        scale = row.choice("unit", _RADIANS_PER, tr("a unit of angle, such as deg")) or _DEGREE
    values = list(row.values)
    if isinstance(values[row.table.columns[key]], str):
        values[row.table.columns[key]] = text
    return (replace(row, values=values).number(key) or 0.0) * scale
