"""The columns of text on one side of a chart's lines."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, groupby

from TolChartWB.reports.graphics.drawing import SMALL_TEXT, Drawing, Pen, Text, baseline
from TolChartWB.reports.graphics.font import text_width
from TolChartWB.reports.graphics.palette import RULE, TONE_COLOURS
from TolChartWB.reports.graphics.wrapping import in_font, longest_word, plain, share_width, wrap
from TolChartWB.reports.model import Cell, Column

LEADING = 3.1
RULE_PEN = Pen(RULE, 0.13)
_PAD = 1.0
_TIGHT_TEXT, _ROOMY_TEXT = 11.0, 42.0
_MOST_LINES = 3
_FONTS = {False: in_font(SMALL_TEXT), True: in_font(SMALL_TEXT, True)}


class Columns:
    """Numbers always get their width. Text wraps, down to the `least` width of the whole."""

    def __init__(self, columns: Sequence[Column], rows: Sequence[Sequence[Cell]]) -> None:
        self._columns = columns
        self._least, self._whole = [], []
        for index, column in enumerate(columns):
            texts = {(row[index].text, row[index].tone == "fail") for row in rows}
            whole = max((text_width(plain(t), SMALL_TEXT, bold) for t, bold in texts), default=0.0)
            title = longest_word(column.title, _FONTS[True])
            least, most = (whole, whole) if column.numeric else (_TIGHT_TEXT, _ROOMY_TEXT)
            self._least.append(max(title, min(whole, least)) + 2 * _PAD)
            self._whole.append(max(title, min(whole, most)) + 2 * _PAD)
        self.least, self.whole = sum(self._least), sum(self._whole)
        self._edges = [0.0]

    def fit(self, left: float, width: float) -> None:
        portions = share_width([self._least, self._whole], width + 1e-6)
        spare = (width - sum(portions)) / len(portions)
        self._edges = list(accumulate((portion + spare for portion in portions), initial=left))

    def wrapped(self, cells: Sequence[Cell]) -> list[list[str]]:
        return [
            wrap(cell.text, right - left - 2 * _PAD, _FONTS[cell.tone == "fail"], _MOST_LINES)
            if cell.text and not column.numeric
            else [cell.text]
            for cell, column, left, right in zip(
                cells, self._columns, self._edges, self._edges[1:], strict=False
            )
        ]

    def write(
        self, drawing: Drawing, cells: Sequence[Cell], lines: list[list[str]], middle: float
    ) -> None:
        for index, cell in enumerate(cells):
            if not cell.text:
                continue
            numeric = self._columns[index].numeric
            x = self._edges[index + 1] - _PAD if numeric else self._edges[index] + _PAD
            y = baseline(middle - (len(lines[index]) - 1) * LEADING / 2, SMALL_TEXT)
            colour, bold = TONE_COLOURS[cell.tone], cell.tone == "fail"
            for line in lines[index]:
                drawing.items.append(
                    Text(x, y, line, SMALL_TEXT, colour, "end" if numeric else "start", bold, 0.0)
                )
                y += LEADING

    def rule(self, drawing: Drawing, top: float, bottom: float) -> None:
        for x in self._edges[1:-1]:
            drawing.line(x, top, x, bottom, RULE_PEN)

    @property
    def title_height(self) -> float:
        return max(
            _height(self._lines(group, span[0], span[-1] + 1)) + self._titles_height(span)
            for group, span in self._groups()
        )

    def write_titles(self, drawing: Drawing, top: float, bottom: float) -> None:
        for group, span in self._groups():
            first, stop = span[0], span[-1] + 1
            split = bottom - self._titles_height(span) if group else top
            if group:
                self._title(drawing, group, first, stop, (top + split) / 2)
                drawing.line(self._edges[first], split, self._edges[stop], split, RULE_PEN)
            for index in span:
                self._title(
                    drawing, self._columns[index].title, index, index + 1, (split + bottom) / 2
                )
                if index:
                    x = self._edges[index]
                    drawing.line(x, top if index == first else split, x, bottom, RULE_PEN)

    def _groups(self) -> Iterator[tuple[str, list[int]]]:
        for group, span in groupby(range(len(self._columns)), lambda i: self._columns[i].group):
            yield group, list(span)

    def _lines(self, title: str, first: int, stop: int) -> list[str]:
        room = self._edges[stop] - self._edges[first] - 2 * _PAD
        return wrap(title, room, _FONTS[True], _MOST_LINES) if title else []

    def _titles_height(self, span: list[int]) -> float:
        return max(_height(self._lines(self._columns[i].title, i, i + 1)) for i in span)

    def _title(self, drawing: Drawing, title: str, first: int, stop: int, middle: float) -> None:
        lines = self._lines(title, first, stop)
        x = (self._edges[first] + self._edges[stop]) / 2
        for index, line in enumerate(lines):
            y = baseline(middle + (index - (len(lines) - 1) / 2) * LEADING, SMALL_TEXT)
            drawing.text(x, y, line, SMALL_TEXT, anchor="middle", bold=True)


def _height(lines: list[str]) -> float:
    return len(lines) * LEADING + 1.2 if lines else 0.0
