"""A machining sequence as a planner's table, in a file or on the clipboard."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist, suggestion
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.study import ACTIONS, Action, Cut
from TolChartWB.formats.errors import EmptyFileError
from TolChartWB.formats.tables.cells import Value, is_filled
from TolChartWB.formats.tables.files import (
    DataRow,
    DataTable,
    Heading,
    read_table,
    table_from_text,
    table_to_text,
    write_table,
)
from TolChartWB.formats.tables.rows import DASHES
from TolChartWB.formats.units import in_units

# Titles are not translated, so that a file reads the same everywhere. The first is the one written.
_TITLES = {
    "operation": "Op|Op no|Op nr|Op number|Operation no|Operation number|Oper|Opn|Operation|AFO",
    "machine": "Machine|Machine used|Machine tool|M/C|Work centre|Work center|Process|Maschine",
    "action": "Action|Row type",
    "locating_face": "Locating face|Locating surface|Locating|Locate on|Locator|Location|From|"
    "From face|Datum face|Datum|Reference face|Reference|Bezugsfläche|Von",
    "cut_face": "Cut face|Cut surface|Machined face|Machined surface|To|To face|Face|Surface|Cut|"
    "Fläche|Nach",
    "plus_minus": "Tol ±|Tolerance|Working tolerance|Working tol|Plus minus|±|Toleranz",
    "min_stock": "Min stock|Minimum stock|Min stock removal|Min removal|Minimum removal",
    "working": "Fixed size|Fixed dimension|Fixed working dimension|Blank size",
    "thickness": "Thickness|Plating thickness",
    "max_removal": "Max removal|Maximum removal|Max stock removal|Max stock",
    "tightest": "Tightest ±|Min tol|Min tolerance",
    "loosest": "Loosest ±|Max tol|Max tolerance",
    "weight": "Weight",
    "locked": "Locked|Lock",
    "note": "Note|Notes|Remark|Remarks|Comment|Comments|Description|Bemerkung",
}
_FACES = ("locating_face", "cut_face")
_TOLERANCES = ("plus_minus", "tightest", "loosest")
_SIZES = ("min_stock", "working", "thickness", "max_removal")
_HEADINGS = [Heading(key, tuple(text.split("|")), key in _FACES) for key, text in _TITLES.items()]
_ACTIONS: dict[str, Action] = {
    **{action: action for action in ACTIONS},
    "plating": "plate",
    "supplied": "blank",
    "heat treat": "other",
    "harden": "other",
}
_LIKE_TOLERANCE = re.compile(r"(?<![a-z])tol(?![a-z])|toler|±|\+/?-", re.IGNORECASE)


@dataclass(frozen=True)
class ImportedSequence:
    """`notes` say what in the table was left out."""

    cuts: tuple[Cut, ...]
    notes: tuple[str, ...]


def import_sequence(
    path: str | Path, faces: Sequence[str], units: str, sheet: str = ""
) -> ImportedSequence:
    """Read a CSV or xlsx file into mm. `units` is what numbers mean if the table does not say."""
    table = read_table(path, _HEADINGS, sheet)
    found = _sequence(table, faces, units)
    if not any(cut.cut_face for cut in found.cuts):
        raise EmptyFileError(
            tr("{place} has a header but no cuts. Add a row for each.", place=table.place)
        )
    return found


def read_sequence(path: str | Path, faces: Sequence[str], units: str) -> tuple[Cut, ...]:
    return import_sequence(path, faces, units).cuts


def sequence_from_text(text: str, faces: Sequence[str], units: str) -> tuple[Cut, ...]:
    return _sequence(table_from_text(text, _HEADINGS), faces, units).cuts


def write_sequence(cuts: Iterable[Cut], path: str | Path, units: str) -> None:
    write_table(path, _titles(units), _rows(cuts, units), tr("Sequence"))


def sequence_to_text(cuts: Iterable[Cut], units: str) -> str:
    return table_to_text(_titles(units), _rows(cuts, units))


def _sequence(table: DataTable, faces: Sequence[str], units: str) -> ImportedSequence:
    if "plus_minus" not in table.columns:
        for title in filter(_LIKE_TOLERANCE.search, table.ignored):
            raise InputError(
                tr(
                    '{place}: The column "{title}" is not understood. If it holds ± tolerances, '
                    'call it "Tol ± (mm)" or "Tol ± (in)".',
                    place=table.place,
                    title=title,
                )
            )
    cuts: list[Cut] = []
    skipped, group = [], Cut()
    for row, following in zip(table.rows, (*table.rows[1:], None), strict=False):
        cut = _cut(row, faces, units)
        wordless = not any(map(str.isalnum, cut.operation))
        if (
            wordless
            and row.is_blank("action")
            and cut == Cut(operation=cut.operation, action="other")
        ):
            skipped.append(str(row.line))
            continue
        if _is_remark(row, cut):
            cuts.append(Cut(action="other", note=cut.operation))
            continue
        if not row.is_blank("operation"):
            group = cut
            if following and _heads_group(row, cut, following):
                continue
        elif group.operation:
            repeats = row.is_blank("machine") and cut.action == "cut"
            machine = group.machine if repeats else cut.machine
            cut = replace(cut, operation=group.operation, machine=machine)
            group = cut if cut.action == "cut" else group
        cuts.append(cut)
    notes = []
    if table.ignored:
        notes.append(tr("Columns not read: {titles}.", titles=shortlist(table.ignored, 20)))
    if skipped:
        notes.append(tr("Rows with nothing to read: {rows}.", rows=shortlist(skipped, 20)))
    return ImportedSequence(tuple(cuts), tuple(notes))


def _is_remark(row: DataRow, cut: Cut) -> bool:
    """Tell words across a row, such as "Heat treat", from an operation's number."""
    alone = sum(map(is_filled, row.values)) == 1
    return alone and cut.operation[:1].isalpha() and not cut.operation[-1].isdigit()


def _heads_group(row: DataRow, cut: Cut, following: DataRow) -> bool:
    """Tell a row that only names the operation and machine of the cuts under it."""
    bare = cut.action == "other" and row.is_blank("action") and not cut.note
    continues = following.is_blank("operation") and following.is_blank("machine")
    return bare and continues and bool(following.text("cut_face"))


def _cut(row: DataRow, faces: Sequence[str], units: str) -> Cut:
    locating, cut_face = (_face(row, key, faces) for key in _FACES)
    lengths = {key: row.plus_minus(key, units) for key in _TOLERANCES}
    lengths |= {key: row.length(key, units) for key in _SIZES}
    weight = row.number("weight")
    for key, value in (*lengths.items(), ("weight", weight)):
        if value is not None and value < 0:
            raise row.error(tr("This cannot be negative."), key)
    action = row.choice("action", _ACTIONS, tr("one of {options}", options=", ".join(ACTIONS)))
    return Cut(
        locating_face=locating,
        cut_face=cut_face,
        plus_minus=lengths["plus_minus"],
        machine=row.text("machine"),
        operation=row.text("operation"),
        action=action or _implied_action(row),
        min_stock=lengths["min_stock"],
        working=lengths["working"],
        thickness=lengths["thickness"],
        max_removal=lengths["max_removal"],
        plus_minus_range=_range(row, lengths["tightest"], lengths["loosest"]),
        weight=Cut.weight if weight is None else weight,
        locked=row.flag("locked"),
        note=row.text("note"),
    )


def _implied_action(row: DataRow) -> Action:
    if not any(row.text(key) for key in (*_FACES, *_TOLERANCES, *_SIZES)):
        return "other"
    if not row.text("cut_face"):
        raise row.error(tr("The cut face is missing."), "cut_face")
    if row.text("locating_face"):
        return "cut"
    if row.text("thickness"):
        return "plate"
    raise row.error(
        tr("The locating face is missing. Give it on every cut, or a thickness for plating."),
        "locating_face",
    )


def _face(row: DataRow, key: str, faces: Sequence[str]) -> str:
    name = row.text(key)
    if not name or name in faces:
        return name
    alike = [face for face in faces if face.strip().casefold() == name.casefold()]
    if len(alike) != 1:
        hint = suggestion(name, faces)
        raise row.error(tr('There is no face "{name}". {hint}', name=name[:60], hint=hint), key)
    return alike[0]


def _range(row: DataRow, low: float | None, high: float | None) -> tuple[float, float] | None:
    if low is None and high is None:
        return None
    if low is None or high is None:
        key = "tightest" if low is None else "loosest"
        raise row.error(tr("Give both the tightest and the loosest tolerance, or neither."), key)
    if low > high:
        raise row.error(tr("The tightest tolerance is above the loosest. Swap them."), "tightest")
    return low, high


def _titles(units: str) -> list[str]:
    return [
        heading.titles[0] + (f" ({units})" if heading.key in _TOLERANCES + _SIZES else "")
        for heading in _HEADINGS
    ]


def _rows(cuts: Iterable[Cut], units: str) -> Iterator[list[Value]]:
    numbered = False
    for cut in cuts:
        low, high = cut.plus_minus_range or (None, None)
        fields = vars(cut) | {"tightest": low, "loosest": high}
        cells: dict[str, Value] = fields | {"locked": "yes" * cut.locked}
        for key in _TOLERANCES + _SIZES:
            if (length := fields[key]) is not None:
                cells[key] = in_units(length, units)
        if cut.weight == Cut.weight:
            cells["weight"] = None
        if numbered and not cut.operation.strip():
            cells["operation"] = DASHES[0]  # An empty cell would continue the operation above.
        numbered = bool(cut.operation)
        yield [cells[key] for key in _TITLES]
