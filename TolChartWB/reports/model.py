"""A result as tables and figures. Every output draws from this."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict
from TolChartWB.reports.graphics.drawing import Drawing
from TolChartWB.reports.graphics.palette import Tone

Symbol = Literal["cut", "blank", "plate", "between"]


@dataclass(frozen=True)
class Cell:
    """Plain text. `value` is the number that it shows, in the report's unit, where it has one.

    A sheet shows the `drawing` in place of the text, where there is room for it.
    """

    text: str
    tone: Tone = ""
    value: float | None = None
    drawing: Drawing | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True)
class Column:
    """In a grid, neighbours with the same `group` stand under it as one heading."""

    title: str
    numeric: bool = False
    group: str = ""


@dataclass(frozen=True)
class Row:
    """`subject` is the piece of the result that the row is about, so that a panel can light it.

    A `joined` row belongs with the one above it, and a sheet keeps them together if it can.
    """

    cells: tuple[Cell, ...]
    subject: Hashable = None
    joined: bool = False


@dataclass(frozen=True)
class Table:
    """`key` is for programs and is never translated. `note` stands under the rows."""

    key: str
    title: str
    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    note: str = ""

    def without_empty_columns(self) -> "Table":
        """Return the table for an output that is short of room."""
        kept = [i for i in range(len(self.columns)) if any(row.cells[i].text for row in self.rows)]
        if len(kept) in (0, len(self.columns)):
            return self
        return replace(
            self,
            columns=tuple(self.columns[i] for i in kept),
            rows=tuple(replace(r, cells=tuple(r.cells[i] for i in kept)) for r in self.rows),
        )


@dataclass(frozen=True)
class Figure:
    """`draw(width, height)` lays the figure out in pieces of at most that size, in mm.

    On a sheet it gets one column, or with `full_width` the width of the page. In a file of
    its own it gets `natural_width`.
    """

    key: str
    title: str
    draw: Callable[[float, float], Sequence[Drawing]]
    full_width: bool = False
    natural_width: float = 240.0


@dataclass(frozen=True)
class Mark:
    """A symbol from one of a grid's lines to another. Plating starts and ends on the same."""

    symbol: Symbol
    start: int
    end: int
    tone: Tone = ""


@dataclass(frozen=True)
class GridRow:
    """Cells on each side of the lines, and across the lines a mark or else a `banner`."""

    left: tuple[Cell, ...]
    right: tuple[Cell, ...]
    mark: Mark | None = None
    banner: str = ""


@dataclass(frozen=True)
class GridPart:
    left: tuple[Column, ...]
    right: tuple[Column, ...]
    rows: tuple[GridRow, ...]


@dataclass(frozen=True)
class Grid:
    """Rows across a named line for each face. A drawing and a worksheet both lay it out.

    `legend` says what the symbols in use mean.
    """

    title: str
    lines: tuple[str, ...]
    parts: tuple[GridPart, ...]
    legend: tuple[tuple[Symbol, str], ...]
    note: str


@dataclass(frozen=True)
class Report:
    """`facts` are the headline results, each with its label. `reasons` explain the verdict."""

    title: str
    name: str
    verdict: Verdict
    facts: tuple[tuple[str, str], ...]
    reasons: tuple[str, ...]
    blocks: tuple[Table | Figure, ...]
    notes: tuple[str, ...]
    grid: Grid | None = None

    @property
    def heading(self) -> str:
        if self.name == self.title:
            return self.title
        return tr("{title}: {name}", title=self.title, name=self.name)

    def tables(self, key: str) -> list[Table]:
        return [block for block in self.blocks if isinstance(block, Table) and block.key == key]
