"""A plan's section, with its points and lines and each point's zone."""

import math
from collections.abc import Sequence
from itertools import combinations

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.result import PlanResult
from TolChartWB.reports.graphics import palette
from TolChartWB.reports.graphics.drawing import INK, Box, Drawing, Pen, Point, stacked
from TolChartWB.reports.graphics.labels import Labels, clipped
from TolChartWB.reports.graphics.plots import LINE, caption
from TolChartWB.reports.graphics.section import hatching

_LEAST_HEIGHT, _PER_ELEMENT = 96.0, 8.0
_MARGIN = 13.0
_ZONE_REACH = 5.0, 11.0
"""How far the widest zone reaches on paper: where points crowd, and where they do not."""
_OVERRUN = 14.0
_BLUE = palette.FIT_COLOURS["clearance"]
_LINE_PEN = Pen(_BLUE, 0.25, (4.0, 0.8, 0.6, 0.8))
_FOOT_PEN = Pen("#666666", 0.18, (0.6, 0.6))
_ALLOWED_PEN = Pen(palette.TONE_COLOURS["pass"], 0.35, (1.2, 0.6))
_ZONE_PEN = Pen(palette.STOCK, 0.35)
_ZONE_FILL = "#f6c9a8"


class _View:
    """The plan's plane on paper, with y turned to point up."""

    def __init__(self, points: Sequence[Point], width: float, tallest: float) -> None:
        xs, ys = zip(*(points or [(0.0, 0.0)]), strict=True)
        wide, tall = max(max(xs) - min(xs), 1e-3), max(max(ys) - min(ys), 1e-3)
        margin = min(_MARGIN, width / 4, tallest / 4)
        self.scale: float = min((width - 2 * margin) / wide, (tallest - 2 * margin) / tall)
        self.box = Box(0.0, 0.0, width, tall * self.scale + 2 * margin)
        self._middle = (min(xs) + max(xs)) / 2, (min(ys) + max(ys)) / 2

    def __call__(self, point: Point) -> Point:
        return (
            self.box.right / 2 + (point[0] - self._middle[0]) * self.scale,
            self.box.bottom / 2 - (point[1] - self._middle[1]) * self.scale,
        )


def plan_drawings(result: PlanResult, width: float, height: float) -> list[Drawing]:
    section = [outline for outline in result.study.section if len(outline) > 2]
    extent = [place.point for place in result.places.values()]
    extent += [point for outline in section for point in outline]
    wanted = max(_LEAST_HEIGHT, min(_PER_ELEMENT * len(result.places), width))
    view = _View(extent, width, min(wanted, height - 4 * LINE - 1))
    drawing = Drawing(width, view.box.bottom)
    labels = Labels(drawing)
    outlines = [[view(point) for point in outline] for outline in section]
    for start, end in hatching(outlines, 3.0):
        drawing.line(*start, *end, Pen("#c4c4c4", 0.13))
    for outline in outlines:
        drawing.polygon(outline, None, Pen(INK, 0.45))
        labels.avoid([*outline, outline[0]])

    points = {name: view(p.point) for name, p in result.places.items() if p.direction is None}
    lines = {
        name: _stretch(view(place.point), place.direction, list(points.values()), view.box)
        for name, place in result.places.items()
        if place.direction is not None
    }
    feet = [(points[e.point], points[e.name]) for e in result.study.elements if e.type == "foot"]
    for pen, segments in ((_LINE_PEN, list(lines.values())), (_FOOT_PEN, feet)):
        for segment in segments:
            drawing.polyline(segment, pen)
            labels.avoid(segment)
    factor = _exaggeration(result, view.scale)
    if factor:
        _draw_zones(drawing, labels, result, view, factor)

    for point in points.values():
        drawing.circle(*point, 0.55, None, INK)
        labels.reserve(point, 0.8)
    for name, point in points.items():
        labels.write(name, [point], INK, bold=True)
    for name, ((x1, y1), (x2, y2)) in lines.items():
        along = (0.97, 0.03, 0.85, 0.15, 0.7, 0.3, 0.5)
        labels.write(name, [(x1 + t * (x2 - x1), y1 + t * (y2 - y1)) for t in along], _BLUE)
    return [stacked([drawing, caption(_legend(factor, labels.left_out), width)], 1.0)]


def _stretch(at: Point, direction: float, points: Sequence[Point], box: Box) -> tuple[Point, Point]:
    """Return a line a little beyond the points on it, or right across if it joins none."""
    dx, dy = math.cos(direction), -math.sin(direction)
    offsets = [(x - at[0], y - at[1]) for x, y in points]
    on_it = [x * dx + y * dy for x, y in offsets if abs(x * dy - y * dx) < 0.01]
    low, high = -box.right - box.bottom, box.right + box.bottom
    if on_it and max(on_it) - min(on_it) > _OVERRUN:
        low, high = min(on_it) - _OVERRUN, max(on_it) + _OVERRUN
    start, end = ((at[0] + t * dx, at[1] + t * dy) for t in (low, high))
    inner = Box(1.0, 1.0, box.right - 1.0, box.bottom - 1.0)
    return clipped(start, end, inner) or (at, at)


def _exaggeration(result: PlanResult, scale: float) -> float | None:
    """Return a round factor at which the zones show and keep apart, or None if there are none."""
    reaches = (math.dist(z.point, p) for z in result.zones for p in (*z.outline, *z.allowed))
    widest = max(reaches, default=0.0)
    if widest < 1e-9:
        return None
    gaps = (math.dist(a.point, b.point) * scale for a, b in combinations(result.zones, 2))
    room = min(max(min(gaps, default=math.inf) / 2, _ZONE_REACH[0]), _ZONE_REACH[1])
    most = max(room / (widest * scale), 1.0)
    power = 10.0 ** math.floor(math.log10(most))
    return max((step * power for step in (2, 3, 4, 5, 8) if step * power <= most), default=power)


def _draw_zones(
    drawing: Drawing, labels: Labels, result: PlanResult, view: _View, factor: float
) -> None:
    for zone in result.zones:
        x, y = zone.point
        for outline, fill, pen in (
            (zone.outline, _ZONE_FILL, _ZONE_PEN),
            (zone.allowed, None, _ALLOWED_PEN),
        ):
            if len(outline) > 1:
                shape = [view((x + (u - x) * factor, y + (v - y) * factor)) for u, v in outline]
                drawing.polygon(shape, fill, pen)
                labels.avoid([*shape, shape[0]])
                # Spokes keep labels out of the zone, as well as off its edge.
                labels.avoid(end for corner in shape for end in (view(zone.point), corner))


def _legend(factor: float | None, left_out: Sequence[str]) -> str:
    sentences = [tr("x is to the right and y is up.")]
    if factor:
        sentences.append(
            tr(
                "Zones are drawn {factor:.0f} times their size. Filled: where the point can fall. "
                "Dashed: where the blueprint allows it.",
                factor=factor,
            )
        )
    if left_out:
        sentences.append(tr("No room to label {names}.", names=shortlist(left_out, 4)))
    return " ".join(sentences)
