"""The rooted tree, growing to the right. A branch that does not fit goes on as a tree below."""

from collections import deque

from TolChartWB.base.translation import tr
from TolChartWB.charting.chart.result import ChartResult
from TolChartWB.reports.chart.cells import Lengths
from TolChartWB.reports.graphics.drawing import INK, SMALL_TEXT, Drawing, Pen, baseline, stacked
from TolChartWB.reports.graphics.palette import SHADE, TONE_COLOURS
from TolChartWB.reports.graphics.wrapping import elide, in_font, wrap

_ROW, _BOX = 8.0, 4.6
_GAP = 3.0
_LONGEST_NAME = 24.0
_DEEPEST = 50
_SMALL, _BOLD = in_font(SMALL_TEXT), in_font(SMALL_TEXT, True)


def tree_drawings(
    result: ChartResult, lengths: Lengths, width: float, height: float
) -> list[Drawing]:
    key = _key(width)
    room = height - key.height - _GAP
    pages: list[list[Drawing]] = [[]]
    used = 0.0
    for branch in _Tree(result, lengths, width, room).branches():
        if pages[-1] and used + branch.height > room:
            pages.append([])
            used = 0.0
        pages[-1].append(branch)
        used += branch.height + _GAP
    return [stacked([*page, key], _GAP) for page in pages]


def _key(width: float) -> Drawing:
    text = tr(
        "An arrow is a cut, with its number above and its tolerance below. Finished states are "
        "shaded. A dashed state has more branches further on."
    )
    key = Drawing(width, 0.0)
    for line in wrap(text, width, _SMALL):
        key.text(0.0, key.height + SMALL_TEXT, line, SMALL_TEXT, colour=TONE_COLOURS["muted"])
        key.height += 1.3 * SMALL_TEXT
    return key


class _Tree:
    def __init__(self, result: ChartResult, lengths: Lengths, width: float, height: float) -> None:
        self._result, self._width = result, width
        states = result.states
        self._children: list[list[int]] = [[] for _ in states]
        self._waiting: deque[tuple[int, int]] = deque()
        for index, state in enumerate(states):
            if state.parent is None:
                self._waiting.append((index, 0))
            else:
                self._children[state.parent].append(index)
        self._finished = set({state.face: index for index, state in enumerate(states)}.values())
        self._names = [elide(state.name, _LONGEST_NAME, _BOLD) for state in states]
        self._labels = ["±" + lengths.cell(cut.plus_minus, cut.assumed).text for cut in result.cuts]
        self._box = max(map(_BOLD, self._names), default=0.0) + 2.4
        self._step = self._box + max(map(_SMALL, self._labels), default=0.0) + 3.0
        self._deepest = min(max(1, int((width - self._box) / self._step)), _DEEPEST)
        self._tallest = max(1, int(height / _ROW)) * _ROW

    def branches(self) -> list[Drawing]:
        drawings = []
        while self._waiting:
            state, first = self._waiting.popleft()
            drawings.append(Drawing(self._width, _ROW))
            self._grow(drawings[-1], state, first, 0)
        return drawings

    def _grow(self, drawing: Drawing, state: int, first: int, depth: int) -> None:
        """Draw a state in the last row, and as many of its children from `first` on as fit."""
        x, y = depth * self._step, drawing.height - _ROW / 2
        dashes: tuple[float, ...] = ()
        for index in range(first, len(self._children[state])):
            if depth == self._deepest or (index > first and drawing.height >= self._tallest):
                self._waiting.append((state, index))
                dashes = (0.9, 0.6)
                break
            start = x + self._box
            if index > first:
                drawing.height += _ROW
                start -= self._box / 2
                drawing.line(start, y + _BOX / 2, start, drawing.height - _ROW / 2)
            child = self._children[state][index]
            self._edge(drawing, child, start, x + self._step)
            self._grow(drawing, child, 0, depth + 1)
        finished = state in self._finished
        fill = SHADE if finished else None
        drawing.rect(x, y - _BOX / 2, self._box, _BOX, Pen(INK, 0.3, dashes), fill)
        at = x + self._box / 2, baseline(y, SMALL_TEXT)
        drawing.text(*at, self._names[state], SMALL_TEXT, anchor="middle", bold=finished)

    def _edge(self, drawing: Drawing, child: int, start: float, end: float) -> None:
        y, row = drawing.height - _ROW / 2, self._result.states[child].row
        drawing.arrow(start, y, end, y, head=1.6)
        if row is not None:
            x = end - (self._step - self._box) / 2 - 0.3
            drawing.text(x, y - 0.9, str(row + 1), SMALL_TEXT, anchor="middle", bold=True)
            drawing.text(x, y + 2.8, self._labels[row], SMALL_TEXT, anchor="middle")
