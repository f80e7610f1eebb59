"""What the report of every kind of result is put together from."""

from collections.abc import Iterable, Sequence
from typing import Any

from TolChartWB.base.translation import tr
from TolChartWB.reports.model import Cell, Column, Figure, Grid, Report, Row, Table
from TolChartWB.tolerancing.drawing.usage import UnusedControl


def compose(
    title: str,
    result: Any,
    facts: Iterable[tuple[str, str]],
    blocks: Iterable[Table | Figure | None],
    grid: Grid | None = None,
) -> Report:
    """Return a result's report. A block that is None, or a table with no rows, is left out."""
    blocks = (*blocks, _unused_table(result.unused))
    return Report(
        title=title,
        name=result.study.name,
        verdict=result.verdict,
        facts=tuple(facts),
        reasons=result.reasons,
        blocks=tuple(b for b in blocks if b and (isinstance(b, Figure) or b.rows)),
        notes=result.notes,
        grid=grid,
    )


def _unused_table(unused: Sequence[UnusedControl]) -> Table:
    """List the controls that the result does not rest on, first those that hold it up."""
    titles = tr("Part"), tr("Tolerance"), tr("Effect"), tr("Why")
    rows = tuple(
        Row(
            (
                Cell(each.part),
                Cell(each.text),
                Cell(tr("Undecided"), "undecided") if each.holds_up else Cell(tr("None"), "muted"),
                Cell(each.reason),
            ),
            each,
        )
        for each in sorted(unused, key=lambda each: not each.holds_up)
    )
    table = Table("unused", tr("Tolerances not used"), tuple(map(Column, titles)), rows)
    return table.without_empty_columns()
