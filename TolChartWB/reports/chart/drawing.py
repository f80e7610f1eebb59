"""The tolerance chart as the trade draws it, in pieces that each repeat its head."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.study import ChartFace, ChartStudy
from TolChartWB.reports.chart.columns import LEADING, RULE_PEN, Columns
from TolChartWB.reports.chart.grid import faces_in_order
from TolChartWB.reports.graphics.drawing import INK, SMALL_TEXT, Drawing, Pen, baseline
from TolChartWB.reports.graphics.palette import FAIL_TINT, PAPER, SHADE, TONE_COLOURS
from TolChartWB.reports.graphics.section import AXIS_PEN, FACE_PEN, Outline, SectionView
from TolChartWB.reports.graphics.wrapping import elide, in_font, wrap
from TolChartWB.reports.model import Grid, GridRow, Symbol

MOST_TRACED = 5_000_000
"""Corners of the section times rows. Every piece repeats the section, and searches it for lines."""

_WIDEST = 200
"""The lines for which a chart grows wider."""
_FRAME = Pen(INK, 0.35)
_LEAST_PITCH = 2.6
_LEAST_FIELD = 19.0
_LONGEST_NAME, _NAME_GAP = 20.0, 0.8
_SPARE = 5.0
"""What a column may be given beyond its needs, before the lines take the rest."""
_DOT = 0.7
_SMALL, _BOLD = in_font(SMALL_TEXT), in_font(SMALL_TEXT, True)


class _Laid(NamedTuple):
    """A row with its text wrapped. A part with no rows has one of None, to show its titles."""

    part: int
    row: GridRow | None
    left: list[list[str]]
    right: list[list[str]]
    banner: list[str]
    height: float


def natural_width(grid: Grid) -> float:
    return max(280.0, 190.0 + 5.0 * min(len(grid.lines), _WIDEST))


def chart_drawings(grid: Grid, study: ChartStudy, width: float, height: float) -> list[Drawing]:
    """Draw a chart. Where the lines will not all fit, a piece has those that its rows use."""
    return _Chart(grid, study, width, height).pieces()


class _Chart:
    def __init__(self, grid: Grid, study: ChartStudy, width: float, height: float) -> None:
        self._grid, self._height = grid, height
        self._faces = faces_in_order(study)
        self._lefts = [Columns(p.left, [row.left for row in p.rows]) for p in grid.parts]
        self._rights = [Columns(p.right, [row.right for row in p.rows]) for p in grid.parts]
        self._start, self._field, right = self._widths(width)
        self._stop = self._start + self._field
        self._width = self._stop + right
        for columns in self._lefts:
            columns.fit(0.0, self._start)
        for columns in self._rights:
            columns.fit(self._stop, right)
        corners = sum(map(len, study.section)) or 4 * len(self._faces)
        self._sketches = corners * sum(len(part.rows) for part in grid.parts) > MOST_TRACED
        self._section = self._section_of(self._faces, () if self._sketches else study.section)
        self._capacity = self._section.capacity(_LEAST_PITCH)
        self._names = [elide(name, _LONGEST_NAME, _BOLD) for name in grid.lines]
        longest = max(map(_BOLD, self._names), default=0.0)
        pitch = self._section.pitch(min(len(grid.lines), self._capacity))
        turned = 0.0 if longest + _NAME_GAP <= pitch else longest + 2.0
        self._title_heights = [
            max(left.title_height, right.title_height, turned)
            for left, right in zip(self._lefts, self._rights, strict=True)
        ]
        self._legend, self._notes = self._draw_legend(), self._draw_notes(right)
        self._head = max(self._section.height, self._legend.height, self._notes.height)

    def _section_of(
        self, faces: Sequence[ChartFace], outlines: Sequence[Outline] = ()
    ) -> SectionView:
        return SectionView(faces, outlines, self._field, min(50.0, 0.2 * self._height))

    def _draw_head(self, shown: Sequence[int]) -> tuple[Drawing, dict[int, float]]:
        """In a very large chart, a piece has a sketch of its own faces alone."""
        if not self._sketches:
            return self._section.draw(shown)
        head, offsets = self._section_of([self._faces[i] for i in shown]).draw(range(len(shown)))
        return head, dict(zip(shown, offsets.values(), strict=True))

    def _widths(self, width: float) -> tuple[float, float, float]:
        """Share the width among the left columns, the lines and the right columns."""
        sides = (self._lefts, self._rights)
        least = [max(columns.least for columns in side) for side in sides]
        whole = [max(columns.whole for columns in side) for side in sides]
        roomy = [size + 5 * _SPARE for size in whole]
        count = len(self._grid.lines)
        granted = [least[0], _LEAST_FIELD, least[1]]
        for (left, right), field in (
            (least, max(60.0, 8.0 + _LEAST_PITCH * min(count, 40))),
            (whole, max(90.0, 8.0 + 4.5 * count)),
            (roomy, max(120.0, 8.0 + 7.0 * count)),
            (roomy, width),
        ):
            more = [max(0.0, a - b) for a, b in zip((left, field, right), granted, strict=True)]
            fraction = min(1.0, max(0.0, width - sum(granted)) / (sum(more) or 1.0))
            granted = [size + fraction * extra for size, extra in zip(granted, more, strict=True)]
        return granted[0], granted[1], granted[2]

    def pieces(self) -> list[Drawing]:
        everything = range(len(self._faces))
        batches: list[tuple[list[_Laid], set[int]]] = [([], set())]
        used = self._head
        laid_rows, heights = list(self._rows()), list(self._title_heights)
        for laid in laid_rows:
            heights[laid.part] += laid.height
        for laid in laid_rows:
            rows, lines = batches[-1]
            mark = laid.row.mark if laid.row else None
            own = {mark.start, mark.end} if mark else set()
            titles = self._title_heights[laid.part]
            starts = not rows or rows[-1].part != laid.part
            # A part that a piece could hold whole is not split.
            whole = starts and self._head + heights[laid.part] <= self._height
            reach = used + heights[laid.part] * whole
            used += laid.height + titles * starts
            crowded = len(lines) + len(own - lines) > self._capacity
            if rows and (crowded or max(used, reach) > self._height):
                batches.append(([], set()))
                used = self._head + titles + laid.height
            batches[-1][0].append(laid)
            batches[-1][1].update(own)
        fits = len(everything) <= self._capacity
        return [self._piece(rows, everything if fits else sorted(lines)) for rows, lines in batches]

    def _rows(self) -> Iterator[_Laid]:
        for index, part in enumerate(self._grid.parts):
            if not part.rows:
                yield _Laid(index, None, [], [], [], LEADING)
            for row in part.rows:
                left = self._lefts[index].wrapped(row.left)
                right = self._rights[index].wrapped(row.right)
                banner = wrap(row.banner, self._field - 2.0, _SMALL, 3) if row.banner else []
                count = max(map(len, (*left, *right, banner)))
                yield _Laid(index, row, left, right, banner, count * LEADING + 1.3)

    def _piece(self, rows: list[_Laid], shown: Sequence[int]) -> Drawing:
        piece = Drawing(self._width, self._head)
        head, offsets = self._draw_head(shown)
        piece.place(head, self._start, self._head - head.height)
        piece.place(self._legend, 0.0, self._head - self._legend.height)
        piece.place(self._notes, self._stop, self._head - self._notes.height)
        xs = {line: self._start + x for line, x in offsets.items()}
        for part, run in groupby(rows, lambda laid: laid.part):
            self._draw_titles(piece, part, xs)
            self._draw_rows(piece, part, list(run), xs)
        for x in (self._start, self._stop):
            piece.line(x, self._head, x, piece.height, _FRAME)
        piece.rect(0.0, self._head, self._width, piece.height - self._head, _FRAME)
        return piece

    def _draw_titles(self, piece: Drawing, part: int, xs: dict[int, float]) -> None:
        top = piece.height
        piece.height = bottom = top + self._title_heights[part]
        piece.rect(0.0, top, self._width, bottom - top, None, SHADE)
        self._lefts[part].write_titles(piece, top, bottom)
        self._rights[part].write_titles(piece, top, bottom)
        middle = (top + bottom) / 2
        longest = max((_BOLD(self._names[line]) for line in xs), default=0.0)
        turn = 0.0 if longest + _NAME_GAP <= self._section.pitch(len(xs)) else 90.0
        for line, x in xs.items():
            at = (baseline(x, SMALL_TEXT), middle) if turn else (x, baseline(middle, SMALL_TEXT))
            name = self._names[line]
            piece.text(*at, name, SMALL_TEXT, anchor="middle", bold=True, rotation=turn)
        for y in (top, bottom):
            piece.line(0.0, y, self._width, y, _FRAME)

    def _draw_rows(
        self, piece: Drawing, part: int, rows: list[_Laid], xs: dict[int, float]
    ) -> None:
        left, right = self._lefts[part], self._rights[part]
        first = resumed = piece.height
        front, stretches = Drawing(0.0, 0.0), []
        for laid in rows:
            top, row = piece.height, laid.row
            piece.height += laid.height
            if row is None:
                continue
            middle = top + laid.height / 2
            if row.mark:
                mark = row.mark
                if mark.tone == "fail":
                    piece.rect(0.0, top, self._width, laid.height, None, FAIL_TINT)
                ends = xs[mark.start], xs[mark.end]
                side = self._faces[mark.end].outward
                _symbol(front, mark.symbol, *ends, middle, TONE_COLOURS[mark.tone], side)
            elif laid.banner:
                stretches.append((resumed, top))
                resumed = piece.height
                piece.rect(self._start, top, self._field, laid.height, None, SHADE)
                for index, text in enumerate(laid.banner):
                    y = baseline(top + 0.65 + (index + 0.5) * LEADING, SMALL_TEXT)
                    front.text(self._start + self._field / 2, y, text, SMALL_TEXT, anchor="middle")
            left.write(front, row.left, laid.left, middle)
            right.write(front, row.right, laid.right, middle)
            front.line(0.0, piece.height, self._start, piece.height, RULE_PEN)
            front.line(self._stop, piece.height, self._width, piece.height, RULE_PEN)
        for top, bottom in (*stretches, (resumed, piece.height)):
            for line, x in xs.items() if bottom > top else ():
                piece.line(x, top, x, bottom, FACE_PEN if self._faces[line].outward else AXIS_PEN)
        left.rule(piece, first, piece.height)
        right.rule(piece, first, piece.height)
        piece.items += front.items

    def _draw_legend(self) -> Drawing:
        legend = Drawing(self._start, 0.0)
        for symbol, meaning in self._grid.legend:
            start = 5.5 if symbol == "plate" else 1.0
            end = start if symbol == "plate" else 10.0
            _symbol(legend, symbol, start, end, legend.height + LEADING / 2, INK, 0)
            _write(legend, meaning, 13.0)
        return legend

    def _draw_notes(self, width: float) -> Drawing:
        notes = Drawing(width, 0.0)
        partial = len(self._faces) > self._capacity
        omitted = tr("Only the faces that these rows use have a line.") if partial else ""
        for text in filter(None, (self._section.note, omitted, self._grid.note)):
            _write(notes, text, 3.0)
        return notes


def _write(drawing: Drawing, text: str, indent: float) -> None:
    """Add a paragraph at the foot of a drawing."""
    for line in wrap(text, drawing.width - indent - 1.0, _SMALL):
        y = baseline(drawing.height + LEADING / 2, SMALL_TEXT)
        drawing.text(indent, y, line, SMALL_TEXT, colour=TONE_COLOURS["muted"])
        drawing.height += LEADING
    drawing.height += 1.2


def _symbol(
    drawing: Drawing, symbol: Symbol, start: float, end: float, y: float, colour: str, side: int
) -> None:
    """Draw a mark. Plating lies on the outward `side` of its line."""
    if symbol == "plate":
        drawing.rect(end + 0.6 * (side - 1), y - 1.4, 1.2, 2.8, None, colour)
        return
    if symbol == "cut":
        drawing.arrow(start, y, end, y, Pen(colour, 0.3), min(2.8, 0.7 * abs(end - start)))
    elif symbol == "blank":
        drawing.line(start, y, end, y, Pen(colour, 0.3, (1.2, 0.8)))
        drawing.circle(end, y, _DOT, Pen(colour, 0.25), PAPER)
    else:
        drawing.line(start, y, end, y, Pen(colour, 0.2))
        drawing.circle(end, y, _DOT, None, colour)
    drawing.circle(start, y, _DOT, None, colour)
