"""The ballooned drawing: views to scale, between two columns of labels.

Leaders stay between the columns, so none can cross a label.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, combinations

from TolChartWB.base.translation import tr
from TolChartWB.metrology.inspection_plan.study import ChecklistResult, DrawnView, LeaderSpot
from TolChartWB.metrology.inspection_plan.views import view_name
from TolChartWB.reports.cells import unit_note
from TolChartWB.reports.graphics.drawing import INK, SMALL_TEXT, Box, Drawing, Pen, Point, stacked
from TolChartWB.reports.graphics.palette import CRITICAL, DATUM, TONE_COLOURS
from TolChartWB.reports.graphics.section import spread
from TolChartWB.reports.graphics.wrapping import in_font, wrap
from TolChartWB.reports.inspection_plan.balloon_labels import GAP, Label, labels
from TolChartWB.tolerancing.units import Units

_SCALES = [step * 10.0**power for power in range(2, -6, -1) for step in (5, 2, 1)]
"""As ISO 5455 has them, largest first."""
_EDGE, _HIDDEN_EDGE = Pen(INK, 0.4), Pen("#555555", 0.2, (1.6, 0.8))
_CAPTION, _MARGIN, _BETWEEN = 6.0, 5.0, 3.0
_REACH, _STUB, _TRIANGLE, _KNEE = 16.0, 2.5, 2.4, 4.0
_TALLEST = 400.0
_PASSES = 6


def ballooned(result: ChecklistResult, units: Units, width: float, height: float) -> list[Drawing]:
    """Return the drawing in pieces. A view is repeated when its labels do not fit beside it."""
    legend = _legend(result, units, width)
    height = min(height, _TALLEST) - legend.height - _BETWEEN
    every = list(labels(result, units, 0.3 * width, height - _CAPTION))
    sides = dict.fromkeys(label.callout.view for label in every)
    views = [view for side in sides for view in result.study.views if view.side == side]
    boxes = list(map(_extent, views))
    column = max(label.width for label in every)
    spare = height - len(views) * (_CAPTION + 2 * _MARGIN + _BETWEEN)
    most = min(
        max(width - 2 * (column + _REACH), 20.0) / max(b.right - b.left for b in boxes),
        max(spare, height / 3) / sum(b.bottom - b.top for b in boxes),
    )
    scale = next((each for each in _SCALES if each <= most), _SCALES[-1])
    pieces: list[list[Drawing]] = [[]]
    for view, box in zip(views, boxes, strict=True):
        own = [label for label in every if label.callout.view == view.side]
        for columns in _shared_out(own, height - _CAPTION):
            band = _band(view, box, scale, columns, width, column, result)
            if pieces[-1] and stacked([*pieces[-1], band], _BETWEEN).height > height:
                pieces.append([])
            pieces[-1].append(band)
    return [stacked([*bands, legend], _BETWEEN) for bands in pieces]


def scale_text(scale: float) -> str:
    """Write a scale as a ratio.

    >>> scale_text(0.5), scale_text(5)
    ('1:2', '5:1')
    """
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def _legend(result: ChecklistResult, units: Units, width: float) -> Drawing:
    sentences = [unit_note(units)]
    if any(item.critical for item in result.items):
        sentences.append(tr("Heavy balloons are on the critical loop."))
    if any(item.assumed for item in result.items):
        sentences.append(tr("* Rests on an assumed tolerance."))
    lines = wrap(" ".join(sentences), width, in_font(SMALL_TEXT), 3)
    legend = Drawing(width, 3.2 * len(lines))
    for index, line in enumerate(lines):
        legend.text(0, 2.4 + 3.2 * index, line, SMALL_TEXT, colour=TONE_COLOURS["muted"])
    return legend


def _extent(view: DrawnView) -> Box:
    """Return the box round a view, with y down. It is never without width or height."""
    xs, ys = zip(*(point for line in view.visible for point in line), strict=True)
    return Box(min(xs), -max(ys), max(xs) + 1e-9, -min(ys) + 1e-9)


def _tall(column: Sequence[Label]) -> float:
    return sum(label.height + GAP for label in column)


def _middle(label: Label) -> Point:
    xs, ys = zip(*(spot.point for spot in label.callout.spots), strict=True)
    return round(sum(xs) / len(xs), 3), round(sum(ys) / len(ys), 3)


def _halves(chosen: Sequence[Label]) -> tuple[list[Label], list[Label]]:
    """Split labels into a left and a right column of about the same height."""
    across = sorted(chosen, key=_middle)
    heights = [0.0, *accumulate(label.height + GAP for label in across)]
    cut = min(range(len(heights)), key=lambda index: abs(2 * heights[index] - heights[-1]))
    return across[:cut], across[cut:]


def _shared_out(own: Sequence[Label], height: float) -> Iterator[tuple[list[Label], list[Label]]]:
    """Yield the columns of each copy of a view. The datums come first, then the lowest numbers."""
    taken: list[Label] = []
    for label in sorted(own, key=lambda label: not label.callout.letter):
        if taken and max(map(_tall, _halves([*taken, label]))) > height:
            yield _halves(taken)
            taken = []
        taken.append(label)
    yield _halves(taken)


@dataclass(frozen=True)
class _Paper:
    """Where a view's origin is on the band, and its scale."""

    x: float
    y: float
    scale: float

    def at(self, point: Point) -> Point:
        return self.x + point[0] * self.scale, self.y - point[1] * self.scale


def _band(
    view: DrawnView,
    box: Box,
    scale: float,
    columns: tuple[list[Label], list[Label]],
    width: float,
    column: float,
    result: ChecklistResult,
) -> Drawing:
    half = (box.right - box.left) * scale / 2
    width = max(width, 2 * (half + _REACH + column))
    room = max((box.bottom - box.top) * scale + 2 * _MARGIN, *map(_tall, columns))
    band = Drawing(width, _CAPTION + room)
    caption = tr("{view}, scale {scale}", view=view_name(view.side), scale=scale_text(scale))
    band.text(width / 2, 4.0, caption, 3.2, anchor="middle", bold=True)
    paper = _Paper(
        (width - (box.left + box.right) * scale) / 2,
        _CAPTION + (room - (box.top + box.bottom) * scale) / 2,
        scale,
    )
    for lines, pen in ((view.hidden, _HIDDEN_EDGE), (view.visible, _EDGE)):
        for line in lines:
            band.polyline(map(paper.at, line), pen)
    reach = half + min(2 * _REACH, width / 2 - column - half)
    for sign, chosen in zip((-1, 1), columns, strict=True):
        edge = width / 2 + sign * reach
        bend = edge - sign * _STUB
        for label, top in _arranged(chosen, paper, bend, room):
            band.place(label.drawn(sign < 0), edge - label.width * (sign < 0), top)
            critical = any(result.items[n - 1].critical for n in label.callout.numbers)
            pen = Pen(DATUM if label.callout.letter else CRITICAL if critical else INK, 0.18)
            middles = [top + middle for middle in label.middles]
            for y in middles:
                band.line(edge, y, bend, y, pen)
            if middles[1:]:
                band.line(bend, middles[0], bend, middles[-1], pen)
            _leader(band, label, (bend, top + label.height / 2), paper, pen)
    return band


def _route(label: Label, start: Point, paper: _Paper) -> tuple[LeaderSpot, Point]:
    """Return where a leader ends, and the point from which it makes for there."""
    spot = min(label.callout.spots, key=lambda each: math.dist(paper.at(each.point), start))
    x, y = paper.at(spot.point)
    if spot.outward is None or not (label.flat or label.callout.letter):
        return spot, (x, y)
    dx, dy = spot.outward[0] * _KNEE, -spot.outward[1] * _KNEE
    # A face is met from outside the material, and a bore from whichever side is nearer.
    if not label.flat and dx * (start[0] - x) + dy * (start[1] - y) < 0:
        dx, dy = -dx, -dy
    return spot, (x + dx, y + dy)


def _arranged(
    chosen: Sequence[Label], paper: _Paper, x: float, room: float
) -> list[tuple[Label, float]]:
    """Return a column's labels with their tops, each as near its feature as there is room."""
    aims = {label: _route(label, (x, paper.at(_middle(label))[1]), paper)[1] for label in chosen}

    def tops(order: list[Label]) -> list[float]:
        wanted = [aims[label][1] - label.height / 2 for label in order]
        return _pushed([label.height for label in order], wanted, _CAPTION, _CAPTION + room)

    def tangle(order: list[Label]) -> tuple[int, float]:
        starts = [(x, top + each.height / 2) for each, top in zip(order, tops(order), strict=True)]
        leaders = list(zip(starts, map(aims.__getitem__, order), strict=True))
        crossings = sum(_cross(*first, *second) for first, second in combinations(leaders, 2))
        return crossings, sum(math.dist(*leader) for leader in leaders)

    order = sorted(chosen, key=lambda label: aims[label][1])
    least = tangle(order)
    for _ in range(_PASSES):
        before = least
        for index in range(len(order) - 1):
            swapped = [*order[:index], order[index + 1], order[index], *order[index + 2 :]]
            if (cost := tangle(swapped)) < least:
                order, least = swapped, cost
        if least == before or not least[0]:
            break
    return list(zip(order, tops(order), strict=True))


def _cross(a: Point, b: Point, c: Point, d: Point) -> bool:
    def side(p: Point, q: Point, r: Point) -> float:
        return (q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0])

    return side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0


def _pushed(heights: list[float], tops: list[float], low: float, high: float) -> list[float]:
    """Move boxes apart, in order and between two limits, by the least sum of squares."""
    offsets = [0.0, *accumulate(height + GAP for height in heights)]
    wishes = [top - offset for top, offset in zip(tops, offsets, strict=False)]
    starts = spread(wishes, 0.0, low, high - offsets[-1])
    return [start + offset + GAP / 2 for start, offset in zip(starts, offsets, strict=False)]


def _leader(band: Drawing, label: Label, start: Point, paper: _Paper, pen: Pen) -> None:
    """End on an outline with an arrow or a datum's triangle, and within one with a dot."""
    spot, knee = _route(label, start, paper)
    x, y = paper.at(spot.point)
    if spot.outward is None:
        band.line(*start, x, y, pen)
        band.circle(x, y, 0.6, None, pen.colour)
    elif label.callout.letter:
        dx, dy = (_TRIANGLE / _KNEE * step for step in (knee[0] - x, knee[1] - y))
        base = (x - 0.58 * dy, y + 0.58 * dx), (x + 0.58 * dy, y - 0.58 * dx)
        band.polygon((*base, (x + dx, y + dy)), pen.colour)
        band.polyline((start, knee, (x + dx, y + dy)), pen)
    elif label.flat:
        band.line(*start, *knee, pen)
        band.arrow(*knee, x, y, pen, head=2.2)
    else:
        band.arrow(*start, x, y, pen, head=2.2)
