"""What the report of every kind of result is put together from."""

from collections.abc import Iterable
from typing import Any

from TolChartWB.reports.model import Figure, Grid, Report, Table


def compose(
    title: str,
    result: Any,
    facts: Iterable[tuple[str, str]],
    blocks: Iterable[Table | Figure | None],
    grid: Grid | None = None,
) -> Report:
    """Return a result's report. A block that is None, or a table with no rows, is left out."""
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
