"""The head of a chart: the part's hatched section, and a line down from each face."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.study import ChartFace
from TolChartWB.reports.graphics.drawing import INK, Drawing, Pen, Point

Outline = Sequence[Point]

FACE_PEN = Pen("#707070", 0.15)
AXIS_PEN = Pen("#707070", 0.15, (3.0, 0.7, 0.5, 0.7))
_OUTLINE_PEN = Pen(INK, 0.45)
_HATCH_PEN = Pen("#505050", 0.13)
_HATCH_STEP = 3.0
_LEAST_HEIGHT = 12.0
_SKETCH_HEIGHT = 26.0
_MARGIN = 4.0
_GOOD_PITCH = 7.0
_JOG = 9.0
_SAME = 1e-6


class SectionView:
    """The part scaled to a width. `faces` are in order along the axis."""

    def __init__(
        self, faces: Sequence[ChartFace], outlines: Sequence[Outline], width: float, tallest: float
    ) -> None:
        self._faces, self._width = faces, width
        outlines = [outline for outline in outlines if len(outline) > 2]
        self._sketched = not outlines
        outlines = outlines or [stepped_outline(faces)]
        xs = [x for outline in outlines for x, _ in outline] + [face.position for face in faces]
        ys = [y for outline in outlines for _, y in outline]
        self._left, self._top = min(xs), max(ys)
        self._along = (width - 2 * _MARGIN) / max(max(xs) - self._left, _SAME)
        depth = max(self._top - min(ys), _SAME)
        true = depth * self._along
        self._height = min(_SKETCH_HEIGHT if self._sketched else max(true, _LEAST_HEIGHT), tallest)
        self._across = self._height / depth
        self._outlines = [[(self._x(x), self._y(y)) for x, y in outline] for outline in outlines]
        self.height = self._height + _JOG + 1.0
        self.note = ""
        if self._sketched:
            self.note = tr("The outline is schematic.")
        elif abs(self._height - true) > 0.02 * true:
            self.note = tr("The section's height is not to scale.")
        self._picture = Drawing(width, self.height)
        for start, end in hatching(self._outlines, _HATCH_STEP):
            self._picture.line(*start, *end, _HATCH_PEN)
        for outline in self._outlines:
            self._picture.polygon(outline, None, _OUTLINE_PEN)

    def _x(self, along: float) -> float:
        return _MARGIN + (along - self._left) * self._along

    def _y(self, across: float) -> float:
        return 1.0 + (self._top - across) * self._across

    def pitch(self, count: int) -> float:
        """Return how far apart, at least, this many lines are drawn."""
        return min(_GOOD_PITCH, (self._width - 2 * _MARGIN) / max(count - 1, 1))

    def capacity(self, pitch: float) -> int:
        return max(2, int((self._width - 2 * _MARGIN) / pitch) + 1)

    def draw(self, shown: Sequence[int]) -> tuple[Drawing, dict[int, float]]:
        """Return the head with lines from these faces, and where each line leaves it."""
        true = [self._x(self._faces[index].position) for index in shown]
        xs = spread(true, self.pitch(len(shown)), _MARGIN, self._width - _MARGIN)
        head = Drawing(self._width, self.height)
        foot = self.height - _JOG + 1.5
        for index, start, end in zip(shown, true, xs, strict=True):
            face = self._faces[index]
            points = [(start, self._start(face, start)), (start, foot), (end, self.height - 1.5)]
            head.polyline([*points, (end, self.height)], FACE_PEN if face.outward else AXIS_PEN)
        head.place(self._picture, 0.0, 0.0)
        return head, dict(zip(shown, xs, strict=True))

    def _start(self, face: ChartFace, x: float) -> float:
        """Return the height at which a line leaves its face. An axis is drawn right through."""
        if face.span and not self._sketched:
            y = self._y(face.span[0] if face.outward else face.span[1])
            return min(max(y, 0.0), self._height + 1.0)
        corners = (v for outline in self._outlines for u, v in outline if abs(u - x) < 1e-3)
        return max(corners, default=0.0) if face.outward else 0.0


def stepped_outline(faces: Sequence[ChartFace]) -> list[Point]:
    """Return a shaft that steps up at each face that looks left, and down at each that looks right.

    Where an end is open, the shaft runs on a little.
    """
    positions = [face.position for face in faces] or [0.0]
    overrun = 0.08 * (positions[-1] - positions[0]) or 1.0
    steps = [(face.position, -face.outward) for face in faces if face.outward]
    if not steps or steps[0] != (positions[0], 1):
        steps.insert(0, (positions[0] - overrun, 1))
    if steps[-1] != (positions[-1], -1):
        steps.append((positions[-1] + overrun, -1))
    levels = list(accumulate(rise for _, rise in steps[:-1]))
    top, count = max(levels), max(levels) - min(levels)
    drop = min(0.3, 0.7 / max(count, 1))
    upper = [
        (x, 1.0 - drop * (top - level))
        for level, ends in zip(levels, pairwise(steps), strict=True)
        for x, _ in ends
    ]
    return upper + [(x, -y) for x, y in reversed(upper)]


def hatching(outlines: Sequence[Outline], step: float) -> Iterator[tuple[Point, Point]]:
    """Yield the stretches of the lines x + y = k × step that lie inside, by the even-odd rule."""
    crossings = defaultdict(list)
    for outline in outlines:
        for (x1, y1), (x2, y2) in pairwise([*outline, outline[0]]):
            first, second = (x1 + y1) / step, (x2 + y2) / step
            # Half-open, so that a line through a corner crosses once or twice as it should.
            for line in range(math.ceil(min(first, second)), math.ceil(max(first, second))):
                crossings[line].append(x1 + (x2 - x1) * (line - first) / (second - first))
    for line, xs in crossings.items():
        xs.sort()
        for left, right in zip(xs[::2], xs[1::2], strict=True):
            yield (left, line * step - left), (right, line * step - right)


def spread(xs: Sequence[float], pitch: float, low: float, high: float) -> list[float]:
    """Move sorted values as little as possible, so that they lie `pitch` apart within a range.

    >>> spread([0, 10, 10, 30], 4, 0, 30)
    [0.0, 8.0, 12.0, 30.0]
    """
    # Less their fraction of the pitch they need only rise: pool neighbours that do not.
    pools: list[tuple[float, int]] = []
    for index, x in enumerate(xs):
        total, count = x - index * pitch, 1
        while pools and pools[-1][0] * count > total * pools[-1][1]:
            before = pools.pop()
            total, count = total + before[0], count + before[1]
        pools.append((total, count))
    highest = high - (len(xs) - 1) * pitch
    starts = (max(min(total / count, highest), low) for total, count in pools for _ in range(count))
    return [start + index * pitch for index, start in enumerate(starts)]
