"""The report of an inspection plan, and its JSON."""

from functools import partial

from TolChartWB.base.translation import tr
from TolChartWB.metrology.inspection_plan.items import comment, designator, requirement
from TolChartWB.metrology.inspection_plan.study import ChecklistResult, PlanItem
from TolChartWB.reports.cells import (
    EMPTY,
    count_cell,
    footnote,
    marked,
    numeric_columns,
    optional_length,
    text_columns,
    unit_note,
    verdict_cell,
)
from TolChartWB.reports.compose import compose
from TolChartWB.reports.envelope import Json, envelope
from TolChartWB.reports.inspection_plan.balloons import ballooned
from TolChartWB.reports.model import Cell, Column, Figure, Report, Row, Table
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.units import Units


def checklist_report(result: ChecklistResult, units: Units) -> Report:
    blocks: list[Table | Figure] = []
    if result.callouts:
        draw = partial(ballooned, result, units)
        blocks.append(Figure("balloons", tr("Ballooned drawing"), draw, True, 380.0))
    blocks += [_frame_table(result), _item_table(result, units)]
    counts = {"count": len(result.items), "critical": sum(item.critical for item in result.items)}
    facts = (
        (tr("Part"), result.study.part.name),
        (tr("Inspect from"), datum_list(result)),
        (tr("Characteristics"), tr("{count} (on the critical loop: {critical})", **counts)),
        (tr("Piece"), result.piece or tr("none measured")),
    )
    return compose(tr("Inspection plan"), result, (fact for fact in facts if fact[1]), blocks)


def datum_list(result: ChecklistResult) -> str:
    return ", ".join(f"{d.letter} ({result.study.part.label(d.feature)})" for d in result.frame)


def _frame_table(result: ChecklistResult) -> Table:
    label = result.study.part.label
    columns = Column(tr("Datum")), Column(tr("Feature")), Column(tr("Why"))
    rows = (Row((Cell(d.letter), Cell(label(d.feature)), Cell(d.reason))) for d in result.frame)
    return Table("frame", tr("Datum reference frame, in order of precedence"), columns, tuple(rows))


def _item_table(result: ChecklistResult, units: Units) -> Table:
    columns = (
        Column(tr("No."), numeric=True),
        *text_columns(tr("Feature"), tr("Designator"), tr("Requirement")),
        *numeric_columns(tr("Nominal"), tr("Lower"), tr("Upper"), tr("Result")),
        *text_columns(tr("Verdict"), tr("Why it matters"), tr("Comments")),
    )
    part = result.study.part
    rows = tuple(Row(_cells(item, part, units), index) for index, item in enumerate(result.items))
    note = footnote(rows, unit_note(units))
    return Table("items", tr("Characteristics"), columns, rows, note)


def _cells(item: PlanItem, part: Part, units: Units) -> tuple[Cell, ...]:
    lengths = item.nominal, item.lower, item.upper, item.value
    return (
        count_cell(item.number),
        Cell(part.label(item.feature)),
        Cell(designator(item), "critical" if item.critical else ""),
        marked(requirement(item, units), item.assumed),
        *(optional_length(length, units) for length in lengths),
        verdict_cell(item.verdict) if item.verdict else EMPTY,
        Cell(item.reason),
        Cell(comment(item, units)),
    )


def checklist_json(result: ChecklistResult) -> Json:
    number = Units(result.study.units).number
    return {
        **envelope("checklist", result),
        "part": result.study.part.name,
        "piece": result.piece or None,
        "awaiting": result.awaiting,
        "frame": [
            {"letter": datum.letter, "feature": datum.feature, "reason": datum.reason}
            for datum in result.frame
        ],
        "items": [
            {
                "number": item.number,
                "id": item.control.id,
                "feature": item.feature,
                "label": result.study.part.label(item.feature),
                "characteristic": _key(item),
                "requirement": item.requirement,
                "nominal": number(item.nominal),
                "lower": number(item.lower),
                "upper": number(item.upper),
                "assumed": item.assumed,
                "role": item.role,
                "reason": item.reason,
                "view": item.view or None,
                "value": number(item.value),
                "bonus": number(item.bonus),
                "verdict": item.verdict,
                "comment": item.comment,
            }
            for item in result.items
        ],
        "features": list(result.features),
    }


def _key(item: PlanItem) -> str:
    if item.tolerance:
        return item.tolerance.characteristic
    return "distance" if item.dimension else "size"
