"""The graph of a plan: elements in layers, joined by dimensions and closed by requirements.

Even rows hold elements and odd rows the names of edges. An edge has a stop in every row that it
passes, so no line runs through a name.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, combinations, pairwise
from statistics import fmean

from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.result import PlanResult
from TolChartWB.charting.planar.study import Element
from TolChartWB.reports.graphics import palette
from TolChartWB.reports.graphics.drawing import BODY_TEXT, INK, Drawing, Pen, baseline, stacked
from TolChartWB.reports.graphics.plots import LINE, caption
from TolChartWB.reports.graphics.section import spread
from TolChartWB.reports.graphics.wrapping import elide, in_font

_PITCH = 8.5, 12.0
_HALF = 2.3
_LONGEST = 40.0
_SWEEPS = 12
_BEND = [
    (t * t * (3 - 2 * t), t * (1.2 - 0.6 * t + 0.4 * t * t)) for t in (k / 12 for k in range(13))
]
"""An S across a unit square, upright at both ends so that it keeps clear of names."""
_DASHES = (1.5, 0.8)
_DIMENSION = Pen(INK, 0.4)
_BUILT = Pen("#8c8c8c", 0.18)


@dataclass(eq=False)
class _Stop:
    """An element, which has a `fill`; the name of an edge; or a place where an edge passes."""

    row: int
    text: str = ""
    pen: Pen = _DIMENSION
    fill: str | None = None
    x: float = 0.0
    above: list["_Stop"] = field(default_factory=list)
    below: list["_Stop"] = field(default_factory=list)
    ends: list["_Stop"] = field(default_factory=list)
    """The elements that its edge joins."""

    def __post_init__(self) -> None:
        measure = in_font(BODY_TEXT, bool(self.fill))
        self.text = elide(self.text, _LONGEST, measure)
        self.width = measure(self.text) + (4.0 if self.fill else 1.0 if self.text else 0.0)


class _Graph:
    def __init__(self, result: PlanResult) -> None:
        self.rows: list[list[_Stop]] = []
        self.links: list[tuple[_Stop, _Stop, Pen]] = []
        nodes = {}
        for name, layer in _layers(result.study.elements).items():
            fill = palette.PAPER if result.places[name].direction is None else "#d6e8f5"
            nodes[name] = self._add(_Stop(2 * layer, name, fill=fill))
        for element in result.study.elements:
            end = nodes[element.name]
            for source, label in _sources(element):
                self._join(nodes[source], end, label, _DIMENSION if label else _BUILT, end.row - 1)
        for chain in result.chains:
            need = chain.requirement
            start, end = sorted((nodes[need.first], nodes[need.second]), key=lambda s: s.row)
            pen = Pen(palette.CRITICAL, 0.35, _DASHES)
            label = need.name if chain.passed else tr("{name} (fails)", name=need.name)
            if start.row == end.row:
                name_stop = self._add(_Stop(start.row + 1, label, pen))
                self._link(start, name_stop, pen)
                self._link(end, name_stop, pen)
            else:
                between = range(start.row + 1, end.row, 2)
                self._join(start, end, label, pen, min(between, key=self._filled))

    def _filled(self, row: int) -> float:
        return sum(stop.width for stop in self.rows[row])

    def _add(self, stop: _Stop) -> _Stop:
        self.rows += [[] for _ in range(stop.row + 1 - len(self.rows))]
        self.rows[stop.row].append(stop)
        return stop

    def _link(self, upper: _Stop, lower: _Stop, pen: Pen) -> None:
        upper.below.append(lower)
        lower.above.append(upper)
        self.links.append((upper, lower, pen))

    def _join(self, start: _Stop, end: _Stop, label: str, pen: Pen, label_row: int) -> None:
        stops = [
            self._add(_Stop(row, label if row == label_row else "", pen, ends=[start, end]))
            for row in range(start.row + 1, end.row)
        ]
        for upper, lower in pairwise([start, *stops, end]):
            self._link(upper, lower, pen)

    def untangle(self) -> None:
        """Order each row by its neighbours' mean place, and keep the sweep that crosses least."""
        best = None
        for sweep in range(_SWEEPS):
            for row in self.rows:
                _number(row)
            for row in self.rows[:: -1 if sweep % 2 else 1]:
                row.sort(
                    key=lambda s: fmean(n.x for n in (s.below if sweep % 2 else s.above) or [s])
                )
                _number(row)
            crossings = sum(
                (a.x - c.x) * (b.x - d.x) < 0
                for row in self.rows
                for (a, b), (c, d) in combinations([(s, n) for s in row for n in s.below], 2)
            )
            if best is None or crossings < best[0]:
                best = crossings, [list(row) for row in self.rows]
        self.rows = best[1] if best else self.rows

    def place(self, width: float) -> float:
        """Give each stop its x. Return the scale, which is below 1 only if a row is too full."""
        sizes = [(sum(stop.width for stop in row), len(row)) for row in self.rows if row]
        gap = max(2.0, min(12.0, *((width - filled) / count for filled, count in sizes)))
        scale = min(1.0, *(width / (filled + gap * count) for filled, count in sizes))
        for sweep in range(3 * _SWEEPS):
            for row in self.rows[:: -1 if sweep % 2 else 1]:
                rooms = [(stop.width + gap) * scale for stop in row]
                middles = [end - r / 2 for end, r in zip(accumulate(rooms), rooms, strict=True)]
                wishes = [
                    (_wish(s) if sweep else width / 2) - middle
                    for s, middle in zip(row, middles, strict=True)
                ]
                starts = spread(wishes, 0.0, 0.0, width - sum(rooms))
                for stop, start, middle in zip(row, starts, middles, strict=True):
                    stop.x = start + middle
        return scale


def _wish(stop: _Stop) -> float:
    """Return where a stop would be. Those of one edge pull hardest, which keeps it straight."""
    near = stop.above + stop.below
    along = [other for other in near if other.ends and stop.ends]
    return fmean(other.x for other in 8 * along + (stop.ends or near) or [stop])


def _number(row: Sequence[_Stop]) -> None:
    for index, stop in enumerate(row):
        stop.x = (index + 0.5) / len(row)


def _sources(element: Element) -> Iterator[tuple[str, str]]:
    """Yield what an element is built from, each with the dimensions that lead from it."""
    amounts = {
        "point_xy": ((element.point, element.dx, element.dy),),
        "line_along": ((element.point, element.offset), (element.line, element.angle)),
        "line_across": ((element.point, element.offset), (element.line, element.angle)),
        "intersection": ((element.line,), (element.other,)),
        "foot": ((element.point,), (element.line,)),
    }
    for source, *values in amounts.get(element.type, ()):
        if source:
            yield str(source), ", ".join(value for value in values if isinstance(value, str))


def _layers(elements: Sequence[Element]) -> dict[str, int]:
    layers: dict[str, int] = {}
    users: dict[str, list[int]] = {}
    for element in elements:
        sources = [source for source, _ in _sources(element)]
        layers[element.name] = max((layers[source] + 1 for source in sources), default=0)
        for source in sources:
            users.setdefault(source, []).append(layers[element.name])
    # What is built from nothing stands just above its first use.
    return {name: layer or min(users.get(name, [1])) - 1 for name, layer in layers.items()}


def graph_drawings(result: PlanResult, width: float, height: float) -> list[Drawing]:
    """Return the graph in pieces. Each starts with the row of elements that ends the last."""
    graph = _Graph(result)
    if not graph.rows:
        return []
    graph.untangle()
    scale = graph.place(width)
    room, last = height - 3 * LINE - 2 * _HALF - 3.0, len(graph.rows) - 1
    pitch = min(max(room / max(last, 1), _PITCH[0]), _PITCH[1])
    step = max(last, 1) if last * pitch <= room + 1e-6 else max(2, int(room / pitch) // 2 * 2)
    legend = tr(
        "White: a point. Blue: a line. Heavy edge: dimensions. Thin edge: built with none. "
        "Dashed edge: a requirement, which closes a chain."
    )
    return [
        stacked(
            [
                _piece(graph, top, min(top + step, last), width, pitch, scale),
                caption(legend, width),
            ],
            2.0,
        )
        for top in range(0, max(last, 1), step)
    ]


def _piece(
    graph: _Graph, top: int, bottom: int, width: float, pitch: float, scale: float
) -> Drawing:
    drawing = Drawing(width, (bottom - top) * pitch + 2 * _HALF + 1.0)

    def level(stop: _Stop) -> float:
        return (stop.row - top) * pitch + _HALF + 0.5

    def half(stop: _Stop) -> float:
        return _HALF if stop.fill else _HALF - 0.2

    for upper, lower, pen in graph.links:
        if top <= upper.row < bottom:
            x, y = upper.x, level(upper) + half(upper)
            across, down = lower.x - x, level(lower) - half(lower) - y
            drawing.polyline(((x + u * across, y + v * down) for u, v in _BEND), pen)
    size = BODY_TEXT * scale
    for stop in (stop for row in graph.rows[top : bottom + 1] for stop in row):
        y, wide = level(stop), stop.width * scale
        if stop.fill:
            drawing.rect(stop.x - wide / 2, y - _HALF, wide, 2 * _HALF, Pen(INK, 0.3), stop.fill)
        elif not stop.text:
            drawing.line(stop.x, y - half(stop), stop.x, y + half(stop), stop.pen)
        colour, bold = stop.pen.colour, bool(stop.fill)
        y = baseline(y, size)
        drawing.text(stop.x, y, stop.text, size, colour=colour, anchor="middle", bold=bold)
    return drawing
