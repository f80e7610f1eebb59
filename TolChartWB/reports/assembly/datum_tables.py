"""The tables of recommended inspection datums, and of positions restated from them."""

from collections.abc import Iterator

from TolChartWB.assembly.loops.datum_advice import DatumAdvice, FrameDatum, RestatedPosition
from TolChartWB.assembly.result import AssemblyResult
from TolChartWB.assembly.study import FeatureRef
from TolChartWB.base.names import natural_key, shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.reports.cells import EMPTY, footnote, length_cell, limits_cell
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell, Column, Row, Table
from TolChartWB.tolerancing.drawing.frames import DegreesOfFreedom
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import direction_name


def datum_table(result: AssemblyResult) -> Table:
    rows = tuple(row for advice in result.advice for row in _datum_rows(advice))
    columns = (
        Column(tr("Part")),
        Column(tr("Order")),
        Column(tr("Datum")),
        Column(tr("Feature")),
        Column(tr("Degrees of freedom removed")),
        Column(tr("Left free")),
        Column(tr("Reason")),
        Column(tr("Against the drawing")),
    )
    note = tr("T is translation along, and R rotation about, one of the part's own axes.")
    return Table("datums", tr("Inspection datums"), columns, rows, note)


def position_table(result: AssemblyResult, units: Units) -> Table:
    rows = tuple(
        Row(
            _position_cells(advice, position, index > 0, units),
            FeatureRef(advice.instances[0], position.feature),
            joined=index > 0,
        )
        for advice in result.advice
        for index, position in enumerate(_by_label(advice))
    )
    columns = (
        Column(tr("Part")),
        Column(tr("Feature")),
        Column(tr("Along")),
        Column(tr("Datums")),
        Column(tr("Position"), True),
        Column(tr("Implied tolerance"), True),
        Column(tr("Drawn from")),
        Column(tr("Drawn position"), True),
        Column(tr("Drawn tolerance"), True),
    )
    note = footnote(
        rows,
        tr("The implied tolerance is the drawing's worst case in that datum reference frame."),
        tr("It leaves out the tilt and form error of datum features, and datum shift."),
    )
    return Table("positions", tr("Positions from the inspection datums"), columns, rows, note)


def _by_label(advice: DatumAdvice) -> list[RestatedPosition]:
    return sorted(advice.positions, key=lambda each: natural_key(advice.part.label(each.feature)))


def _motions(free: DegreesOfFreedom) -> str:
    """Write them as Tx, Ty, Rz, with the components of a direction that is no axis."""
    names = [
        motion + direction_name(direction).lower()
        for motion, directions in (("T", free.translations), ("R", free.rotations))
        for direction in directions
    ]
    return " ".join(names) or tr("nothing")


def _datum_rows(advice: DatumAdvice) -> Iterator[Row]:
    orders = (tr("Primary"), tr("Secondary"), tr("Tertiary"))
    name = advice.part.name
    if advice.instances != (name,):
        name = f"{name} ({shortlist(advice.instances, 4)})"
    for index, datum in enumerate(advice.frame):
        last = index == len(advice.frame) - 1
        tone: Tone = "critical" if datum.feature == advice.measuring_datum else ""
        cells = (
            Cell(advice.part.name, "muted") if index else Cell(name),
            Cell(orders[index]),
            Cell(datum.letter),
            Cell(advice.part.label(datum.feature), tone),
            Cell(_motions(datum.removes)),
            Cell(_motions(advice.left_free)) if last else EMPTY,
            Cell(_reason(advice, datum)),
            EMPTY if index else Cell(advice.comparison, "undecided" if advice.differs else "pass"),
        )
        yield Row(cells, (advice, datum), joined=index > 0)


def _reason(advice: DatumAdvice, datum: FrameDatum) -> str:
    if datum.feature != advice.measuring_datum or not advice.alternatives:
        return datum.reason
    others = ", ".join(map(advice.part.label, advice.alternatives))
    return tr("{reason} Alternative: {features}.", reason=datum.reason, features=others)


def _position_cells(
    advice: DatumAdvice, position: RestatedPosition, repeated: bool, units: Units
) -> tuple[Cell, ...]:
    limits, drawn = position.spread.limits, position.drawn
    implied = limits_cell(limits, units, position.spread.assumed)
    if limits and limits.band < SLACK and any(d.feature == position.feature for d in advice.frame):
        implied = Cell(tr("datum"), "muted")
    as_drawn = (EMPTY, EMPTY, EMPTY)
    if drawn:
        as_drawn = (
            Cell(advice.part.label(drawn.reference) if drawn.reference else tr("origin")),
            length_cell(drawn.distance, units),
            limits_cell(drawn.spread.limits, units, drawn.spread.assumed),
        )
    return (
        Cell(advice.part.name, "muted" if repeated else ""),
        Cell(advice.part.label(position.feature)),
        Cell(direction_name(position.direction)),
        Cell("|".join(datum.letter for datum in advice.frame)),
        length_cell(position.distance, units),
        implied,
        *as_drawn,
    )
