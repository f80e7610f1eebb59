"""An inspection plan in the columns of a first-article report."""

from pathlib import Path

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import verdict_name
from TolChartWB.formats.tables.cells import Value
from TolChartWB.formats.tables.files import write_table
from TolChartWB.metrology.inspection_plan.items import comment, designator
from TolChartWB.metrology.inspection_plan.study import ChecklistResult
from TolChartWB.metrology.inspection_plan.views import view_name
from TolChartWB.tolerancing.units import Units


def write_first_article(result: ChecklistResult, path: str | Path) -> None:
    """Write a row for each characteristic, as xlsx or CSV. What is not measured stays blank."""
    units = Units(result.study.units)
    titles = (
        *(tr("Characteristic number"), tr("Reference location"), tr("Designator")),
        *(tr("Characteristic"), tr("Requirement"), tr("Nominal"), tr("Lower limit")),
        *(tr("Upper limit"), tr("Result"), tr("Unit"), tr("Verdict"), tr("Comments")),
        *(tr("Why it matters"), tr("Part"), tr("Piece"), tr("Feature")),
    )
    rows: list[tuple[Value, ...]] = [
        (
            item.number,
            f"{item.feature}, {view_name(item.view)}" if item.view else item.feature,
            designator(item),
            item.title,
            item.requirement,
            *map(units.number, (item.nominal, item.lower, item.upper)),
            None if item.value is None else round(units.value(item.value), 7) + 0.0,
            units.name,
            verdict_name(item.verdict) if item.verdict else "",
            " ".join(filter(None, (_assumption(result, item.assumed), comment(item, units)))),
            item.reason,
            result.study.part.name,
            result.piece,
            result.study.part.label(item.feature),
        )
        for item in result.items
    ]
    comments = tr("TolChart does not evaluate this. Check it by other means.")
    for number, unread in enumerate(result.study.part.controls.unread, len(rows) + 1):
        whose = result.study.part.name, result.piece, ", ".join(f.label for f in unread.features)
        text = unread.words(units)
        rows.append((number, "", "", "", text, *[None] * 4, "", "", comments, "", *whose))
    write_table(path, titles, rows, tr("First article"))


def _assumption(result: ChecklistResult, assumed: bool) -> str:
    general = result.study.part.general_class
    return tr("Assumed limits are those of ISO 2768-{general}.", general=general) if assumed else ""
