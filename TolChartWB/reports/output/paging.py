"""Flowing a report over the columns of as many pages as it needs."""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

from TolChartWB.reports.graphics.drawing import Drawing, stacked
from TolChartWB.reports.model import Figure, Report, Table
from TolChartWB.reports.output.strips import (
    BLOCK_GAP,
    SQUEEZE,
    Strip,
    TableCutter,
    figure_strips,
    summary_strips,
)

_LEAST_COLUMN = 170.0
_COLUMN_GAP = 7.0
_WORTHWHILE = 70.0
"""Less room than this between the pieces of a figure stays empty, to keep tables whole."""
_MOST_OF_PAGE = 0.7
_Cursor = tuple[int, int]


def flow(report: Report, width: float, height: float) -> list[Drawing]:
    """Return the contents of each page. Wide blocks span it; the others share its columns."""
    count = max(1, int((width + _COLUMN_GAP) / (_LEAST_COLUMN + _COLUMN_GAP)))
    column = (width + _COLUMN_GAP) / count - _COLUMN_GAP
    pages, top = [Drawing(width, height)], 0.0

    def spanning(figure: Figure) -> Iterator[Strip]:
        # Tables in columns cannot pass it, so it is cut to start here rather than leave a gap.
        fits = count > 1 and height - top >= _MOST_OF_PAGE * height
        yield from figure_strips(figure, width, height - top if fits else height)

    blocks = _blocks(report, column, width, height, spanning)
    for columns, run in groupby(blocks, lambda block: 1 if block[0] else count):
        queue = _Queue(strip for _, block in run for strip in block)
        while queue:
            filled = queue.take(columns, height - top, force=not top)
            for index, drawing in enumerate(filled):
                pages[-1].place(drawing, index * (column + _COLUMN_GAP), top)
            top += max(drawing.height for drawing in filled) + BLOCK_GAP
            if queue:
                pages.append(Drawing(width, height))
                top = 0.0
    return pages


def _blocks(
    report: Report,
    column: float,
    width: float,
    height: float,
    spanning: Callable[[Figure], Iterator[Strip]],
) -> Iterator[tuple[bool, Iterator[Strip]]]:
    """Yield whether each block spans the page, and its strips."""
    yield False, summary_strips(report, column)
    cutters = {id(b): TableCutter(b) for b in report.blocks if isinstance(b, Table) and b.columns}
    needs: dict[str, list[float]] = {}
    for block in report.blocks:
        if id(block) in cutters:
            needs.setdefault(block.key, []).append(cutters[id(block)].comfortable_width)
    # Tables of one kind go by their median, so that one crowded table does not unsettle the page.
    wide = {
        key for key, widths in needs.items() if sorted(widths)[len(widths) // 2] > SQUEEZE * column
    }
    for block in report.blocks:
        if isinstance(block, Figure):
            spans = block.full_width
            yield spans, spanning(block) if spans else figure_strips(block, column, height)
        elif block.columns:
            spans = block.key in wide
            yield spans, cutters[id(block)].strips(width if spans else column)


class _Queue:
    """Strips waiting for room. Floating ones queue apart, so that the others can pass them."""

    def __init__(self, strips: Iterable[Strip]) -> None:
        self._fixed: list[Strip] = []
        self._floating: list[tuple[int, Strip]] = []
        for strip in strips:
            if strip.floats:
                self._floating.append((len(self._fixed), strip))
            else:
                self._fixed.append(strip)
        self._next, self._end = (0, 0), (len(self._fixed), len(self._floating))

    def __bool__(self) -> bool:
        return self._next != self._end

    def take(self, count: int, height: float, force: bool) -> list[Drawing]:
        """Fill columns in turn. The last are levelled, to leave the most room for what follows.

        With `force` an empty column takes a strip that is too tall, so that paging always ends.
        """
        columns, reached = self._fill(count, height, force)
        low, high = 0.0, max(column.height for column in columns)
        while reached == self._end and count > 1 and high - low > 1.0:
            level = (low + high) / 2
            attempt, stop = self._fill(count, level, False)
            if stop == self._end:
                columns, high = attempt, level
            else:
                low = level
        self._next = reached
        return columns

    def _fill(self, count: int, height: float, force: bool) -> tuple[list[Drawing], _Cursor]:
        columns = [Drawing(0.0, 0.0) for _ in range(count)]
        fixed, floating = self._next
        for column in columns:
            resumes = True
            while True:
                due = self._floating[floating : floating + 1]
                offers = [strip for after, strip in due if after <= fixed]
                if (
                    not (offers and resumes and column.items)
                    or height - column.height > _WORTHWHILE
                ):
                    offers += self._fixed[fixed : fixed + 1]
                room = math.inf if force and not column.items else height
                strip = next((s for s in offers if _append(column, s, resumes, room)), None)
                if strip is None:
                    break
                resumes = strip.floats
                fixed, floating = fixed + (not strip.floats), floating + strip.floats
        return columns, (fixed, floating)


def _append(column: Drawing, strip: Strip, resumes: bool, height: float) -> bool:
    """Add a strip to a column if it fits; under its header, where its block `resumes`."""
    drawing, gap = strip.drawing, strip.gap
    if resumes and strip.header:
        drawing, gap = stacked([strip.header, drawing]), BLOCK_GAP
    top = column.height + gap if column.items else 0.0
    if top + drawing.height > height + 1e-6:
        return False
    column.place(drawing, 0.0, top)
    column.height = top + drawing.height
    return True
