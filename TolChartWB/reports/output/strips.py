"""The parts of a report cut into strips: drawings that a page break must not pass through."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import verdict_name
from TolChartWB.reports.graphics import palette
from TolChartWB.reports.graphics.control_frames import FRAME_HEIGHT
from TolChartWB.reports.graphics.drawing import (
    BODY_TEXT,
    INK,
    SMALL_TEXT,
    Drawing,
    Pen,
    baseline,
    stacked,
)
from TolChartWB.reports.graphics.wrapping import (
    elide,
    in_font,
    longest_word,
    plain,
    share_width,
    wrap,
)
from TolChartWB.reports.model import Cell, Figure, Report, Row, Table

BLOCK_GAP = 5.0
SQUEEZE = 1.1
"""A table may go in a column though its comfortable width is this many times as much."""
_HEADING = 3.5
_LEADING = 1.3
_PAD_X, _PAD_Y = 1.3, 0.5
_PICTURE_PAD = 0.7
_LARGEST_PICTURE = 70.0
_LONGEST_WORD = 30.0
_PROSE = 42.0
_MOST_LINES = 8
"""A row with more lines may break across columns."""
_KEEP_TOGETHER = 36.0
_BOLD_TONES = ("fail", "critical")


@dataclass(frozen=True)
class Strip:
    """At the top of a column `header` is drawn above it; elsewhere `gap` is left above it.

    One that `floats` waits for a column with room, and lets later strips fill the space.
    """

    drawing: Drawing
    header: Drawing | None = None
    gap: float = 0.0
    floats: bool = False


def summary_strips(report: Report, width: float) -> Iterator[Strip]:
    """Yield the title, the verdict with its reasons, the facts and the notes."""
    title = report.heading
    yield from map(Strip, _paragraph(title, width, 5.0, bold=True))
    verdict = Drawing(width, 8.0)
    colour, word = palette.TONE_COLOURS[report.verdict], verdict_name(report.verdict).upper()
    verdict.rect(0.25, 0.25, in_font(4.2, True)(word) + 6, 6.6, Pen(colour, 0.5))
    verdict.text(3.25, baseline(3.55, 4.2), word, 4.2, colour=colour, bold=True)
    yield Strip(verdict, gap=1.5)
    for reason in report.reasons:
        yield from map(Strip, _paragraph(reason, width, 3.0, colour))
    labels = max((in_font(3.0, True)(label) for label, _ in report.facts), default=0.0)
    indent = min(labels + 4, width / 3)
    for index, (label, text) in enumerate(report.facts):
        for line, drawing in enumerate(_labelled(label, text, indent, width, 3.0, bold=True)):
            yield Strip(drawing, gap=0.0 if line else 0.6 if index else 2.0)
    notes = [
        drawing
        for number, note in enumerate(report.notes, 1)
        for drawing in _labelled(f"{number}.", note, 2.0 * len(str(len(report.notes))) + 3, width)
    ]
    if notes:
        yield Strip(stacked([_heading(tr("Notes"), width), notes[0]]), gap=BLOCK_GAP)
        continued = _heading(tr("{title} (continued)", title=tr("Notes")), width)
        yield from (Strip(drawing, continued) for drawing in notes[1:])


def figure_strips(figure: Figure, width: float, height: float) -> Iterator[Strip]:
    def heading(number: int, count: int) -> Drawing:
        title = tr("{title} ({number} of {count})", title=figure.title, number=number, count=count)
        return _heading(title if count > 1 else figure.title, width)

    pieces = figure.draw(width, height - heading(9999, 9999).height)
    for number, piece in enumerate(pieces, 1):
        yield Strip(stacked([heading(number, len(pieces)), piece]), gap=BLOCK_GAP, floats=True)


class TableCutter:
    """Measures a table once, and cuts it into strips of any width."""

    def __init__(self, table: Table) -> None:
        self._table = table = table.without_empty_columns()
        self._words, self._usual, self._whole, self._titles = [], [], [], []
        for index, column in enumerate(table.columns):
            cells = [row.cells[index] for row in table.rows]
            drawn = [picture.width for picture in map(_picture, cells) if picture]
            texts = [
                (plain(cell.text), in_font(BODY_TEXT, _is_bold(cell)))
                for cell in cells
                if not _picture(cell)
            ]
            title = (column.title, in_font(SMALL_TEXT, True))
            word = max(longest_word(*entry) for entry in (title, *texts))
            self._words.append(max([min(word, _LONGEST_WORD), *drawn]))
            widths = sorted(measure(text) for text, measure in texts) or [0.0]
            self._usual.append(max(widths[len(widths) * 3 // 4], min(widths[-1], _PROSE)))
            self._whole.append(widths[-1])
            self._titles.append(title[1](column.title))
        self._padding = 2 * _PAD_X * len(table.columns)

    @property
    def comfortable_width(self) -> float:
        """The least width at which only sentences and titles wrap, and squeezing breaks no word."""
        pairs = zip(self._words, self._whole, strict=True)
        wrapped = sum(max(word, min(whole, _PROSE)) for word, whole in pairs) + self._padding
        return max(wrapped, SQUEEZE * (sum(self._words) + self._padding))

    def strips(self, width: float) -> Iterator[Strip]:
        table = self._table
        wishes = [self._words, self._usual, self._whole, self._titles]
        portions = share_width(wishes, width - self._padding)
        spare = (width - self._padding - sum(portions)) / len(portions)
        widths = [portion + spare + 2 * _PAD_X for portion in portions]
        titles = self._title_row(widths)
        continued = tr("{title} (continued)", title=table.title)
        header = stacked([_heading(continued, width), titles])

        batches = [[_heading(table.title, width), titles]]
        used = 0.0
        for index, row in enumerate(table.rows):
            closes = index + 1 == len(table.rows) or not table.rows[index + 1].joined
            for drawing in self._row(row, widths, closes):
                # The first rows stay with the heading, and the last row with the one before.
                kept = row.joined or index < 2 or index + 1 == len(table.rows)
                if used and not (kept and used + drawing.height <= _KEEP_TOGETHER):
                    batches.append([])
                    used = 0.0
                batches[-1].append(drawing)
                used += drawing.height
        note = []
        if table.note:
            note = _paragraph(table.note, width, SMALL_TEXT, palette.TONE_COLOURS["muted"])
            batches[-1] += [Drawing(width, 0.8), *note[:3]]
        first, *others = (Strip(stacked(batch), header) for batch in batches)
        yield replace(first, header=None, gap=BLOCK_GAP)
        yield from others
        yield from (Strip(line, _heading(continued, width)) for line in note[3:])

    def _title_row(self, widths: list[float]) -> Drawing:
        cells = [
            wrap(column.title, width - 2 * _PAD_X, in_font(SMALL_TEXT, True), _MOST_LINES)
            for column, width in zip(self._table.columns, widths, strict=True)
        ]
        height = max(map(len, cells)) * SMALL_TEXT * _LEADING + 2 * _PAD_Y + 0.4
        drawing = Drawing(sum(widths), height)
        drawing.rect(0, 0, drawing.width, height, None, palette.SHADE)
        self._write(drawing, cells, [(INK, True)] * len(cells), widths, SMALL_TEXT)
        for y in (0.0, height):
            drawing.line(0, y, drawing.width, y)
        return drawing

    def _row(self, row: Row, widths: list[float], closes: bool) -> Iterator[Drawing]:
        cells = row.cells
        styles = [(palette.TONE_COLOURS[cell.tone], _is_bold(cell)) for cell in cells]
        wrapped = [
            wrap(cell.text, width - 2 * _PAD_X, in_font(BODY_TEXT, _is_bold(cell)))
            for cell, width in zip(cells, widths, strict=True)
        ]
        if row.joined and cells[0].tone == "muted":
            # It only repeats the row above, for the reader who starts at a page break.
            wrapped[0] = [elide(cells[0].text, widths[0] - 2 * _PAD_X, in_font(BODY_TEXT))]
        pictures = {}
        for index, picture in enumerate(map(_picture, cells)):
            if picture and picture.width <= widths[index] - 2 * _PAD_X + 1e-6:
                pictures[index], wrapped[index] = picture, [""]
        count = max(map(len, wrapped))
        for start in range(0, count, _MOST_LINES):
            height = min(_MOST_LINES, count - start) * BODY_TEXT * _LEADING + 2 * _PAD_Y
            drawing = Drawing(sum(widths), height)
            top = _PAD_Y
            for index, picture in pictures.items() if not start else ():
                drawing.place(picture, sum(widths[:index]) + _PAD_X, _PICTURE_PAD)
                # The first line of text is level with the first frame.
                top = _PICTURE_PAD + (FRAME_HEIGHT - BODY_TEXT * _LEADING) / 2
                tallest = max(height + top - _PAD_Y, picture.height + 2 * _PICTURE_PAD)
                drawing.height = max(drawing.height, tallest)
            lines = [cell[start : start + _MOST_LINES] for cell in wrapped]
            self._write(drawing, lines, styles, widths, BODY_TEXT, top)
            if start + _MOST_LINES >= count:
                pen = Pen("#808080", 0.18) if closes else Pen("#d8d8d8", 0.13)
                drawing.line(0, drawing.height, drawing.width, drawing.height, pen)
            yield drawing

    def _write(
        self,
        drawing: Drawing,
        cells: list[list[str]],
        styles: list[tuple[str, bool]],
        widths: list[float],
        size: float,
        top: float = _PAD_Y,
    ) -> None:
        left = 0.0
        for column, lines, (colour, bold), width in zip(
            self._table.columns, cells, styles, widths, strict=True
        ):
            if left:
                drawing.line(left, 0, left, drawing.height, Pen("#d0d0d0", 0.13))
            for index, line in enumerate(lines):
                drawing.text(
                    left + width - _PAD_X if column.numeric else left + _PAD_X,
                    baseline(top + (index + 0.5) * size * _LEADING, size),
                    line,
                    size,
                    colour=colour,
                    anchor="end" if column.numeric else "start",
                    bold=bold,
                )
            left += width


def _picture(cell: Cell) -> Drawing | None:
    """Return a cell's drawing, unless it is too large for a table and the words must do."""
    picture = cell.drawing
    return picture if picture and max(picture.width, picture.height) <= _LARGEST_PICTURE else None


def _is_bold(cell: Cell) -> bool:
    return cell.tone in _BOLD_TONES


def _heading(title: str, width: float) -> Drawing:
    lines = _paragraph(title, width, _HEADING, bold=True, most=3)
    return stacked([*lines, Drawing(width, 0.9)])


def _paragraph(
    text: str,
    width: float,
    size: float,
    colour: str = INK,
    bold: bool = False,
    most: int | None = None,
) -> list[Drawing]:
    drawings = []
    for line in wrap(text, width, in_font(size, bold), most):
        drawings.append(Drawing(width, size * _LEADING))
        drawings[-1].text(0, baseline(size * 0.62, size), line, size, colour=colour, bold=bold)
    return drawings


def _labelled(
    label: str, text: str, indent: float, width: float, size: float = BODY_TEXT, bold: bool = False
) -> list[Drawing]:
    """Return the lines of a text that hangs beside its label."""
    columns = _paragraph(label, indent - 1, size, bold=bold), _paragraph(text, width - indent, size)
    lines = [Drawing(width, size * _LEADING) for _ in range(max(map(len, columns)))]
    for x, column in zip((0.0, indent), columns, strict=True):
        for line, drawing in zip(lines, column, strict=False):
            line.place(drawing, x, 0.0)
    return lines
