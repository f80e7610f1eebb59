"""Finding a free place for each label of a figure."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise, product

from TolChartWB.reports.graphics.drawing import BODY_TEXT, Box, Drawing, Pen, Point, baseline
from TolChartWB.reports.graphics.palette import PAPER
from TolChartWB.reports.graphics.wrapping import elide, in_font

_LONGEST = 38.0
_HALF_HEIGHT = 1.8
_REACHES = (1.3, 3.5, 6.0, 10.0, 15.0, 22.0, 30.0, 42.0, 60.0)
_WAYS = [
    (math.cos(turn), -math.sin(turn))
    for turn in (math.pi * k / 8 for k in (2, 6, 14, 10, 0, 4, 8, 12, 1, 3, 5, 7, 9, 11, 13, 15))
]
_SQUARE = 8.0
"""Labels are filed by squares of paper, so that a crowded figure is not searched whole."""
_LEADER = Pen("#333333", 0.18)
_CROSSING = 25.0
"""A label goes up to this much further away, in mm, rather than lie on a line."""


def clipped(start: Point, end: Point, box: Box) -> tuple[Point, Point] | None:
    """Return the part of a segment that is in a box.

    >>> clipped((-2, 1), (2, 1), Box(0, 0, 5, 5))
    ((0.0, 1.0), (2.0, 1.0))
    """
    low, high = 0.0, 1.0
    steps = end[0] - start[0], end[1] - start[1]
    for at, step, least, most in zip(start, steps, box[:2], box[2:], strict=True):
        if step:
            enter, leave = sorted(((least - at) / step, (most - at) / step))
            low, high = max(low, enter), min(high, leave)
        elif not least <= at <= most:
            return None
    if low > high:
        return None
    first, last = ((start[0] + t * steps[0], start[1] + t * steps[1]) for t in (low, high))
    return first, last


class Labels:
    """Labels never touch each other. They keep off lines too, where there is room nearby."""

    def __init__(self, drawing: Drawing) -> None:
        self._drawing = drawing
        self._taken: list[Box] = []
        self._by_square: dict[tuple[int, int], list[Box]] = defaultdict(list)
        self._segments: list[tuple[Point, Point]] = []
        self.left_out: list[str] = []

    def avoid(self, points: Iterable[Point]) -> None:
        self._segments += pairwise(points)

    def reserve(self, point: Point, radius: float) -> None:
        x, y = point
        self._take(Box(x - radius, y - radius, x + radius, y + radius))

    def _take(self, box: Box) -> None:
        self._taken.append(box)
        for square in _squares(box):
            self._by_square[square].append(box)

    def write(self, text: str, anchors: Sequence[Point], colour: str, bold: bool = False) -> None:
        """Write a label near one of the anchors, of which the first is the best."""
        measure = in_font(BODY_TEXT, bold)
        label = elide(text, _LONGEST, measure)
        best: tuple[float, float, Point, Box] | None = None
        for reach, anchor, box in self._places(anchors, measure(label) / 2 + 0.4):
            if best and best[0] <= reach:
                break
            cost = reach + _CROSSING * any(clipped(*line, box) for line in self._segments)
            if reach > _REACHES[0]:
                ends = anchor, _nearest(box, anchor)
                struck = (b for b in self._taken if _nearest(b, anchor) != anchor)
                cost += _CROSSING * any(clipped(*ends, other) for other in struck)
            if not best or cost < best[0]:
                best = cost, reach, anchor, box
        if not best:
            self.left_out.append(text)
            return
        _, reach, anchor, box = best
        self._take(box)
        if reach > _REACHES[0]:
            self._drawing.line(*anchor, *_nearest(box, anchor), _LEADER)
            self.avoid((anchor, _nearest(box, anchor)))
        self._drawing.rect(box.left, box.top, box.right - box.left, 2 * _HALF_HEIGHT, None, PAPER)
        y = baseline(box.top + _HALF_HEIGHT)
        self._drawing.text(box.left + 0.4, y, label, colour=colour, bold=bold)

    def _places(self, anchors: Sequence[Point], half: float) -> Iterator[tuple[float, Point, Box]]:
        width, height = self._drawing.width, self._drawing.height
        for reach in _REACHES:
            for anchor in anchors:
                for dx, dy in _WAYS:
                    most = max(abs(dx), abs(dy))
                    x = anchor[0] + reach * dx + half * dx / most
                    y = anchor[1] + reach * dy + _HALF_HEIGHT * dy / most
                    box = Box(x - half, y - _HALF_HEIGHT, x + half, y + _HALF_HEIGHT)
                    inside = min(box.left, box.top, width - box.right, height - box.bottom) >= 0
                    near = (other for square in _squares(box) for other in self._by_square[square])
                    if inside and not any(_meet(box, other) for other in near):
                        yield reach, anchor, box


def _squares(box: Box) -> Iterator[tuple[int, int]]:
    left, top, right, bottom = (int(edge // _SQUARE) for edge in box)
    return product(range(left, right + 1), range(top, bottom + 1))


def _nearest(box: Box, point: Point) -> Point:
    return min(max(point[0], box.left), box.right), min(max(point[1], box.top), box.bottom)


def _meet(a: Box, b: Box) -> bool:
    return a.left < b.right and b.left < a.right and a.top < b.bottom and b.top < a.bottom
