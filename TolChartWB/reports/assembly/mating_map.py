"""The Assembly Mating Map: a frame for each part, and a line for each mate."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import groupby

from TolChartWB.assembly.result import AssemblyResult, MateResult
from TolChartWB.base.translation import tr
from TolChartWB.reports.assembly.map_frames import (
    BOLD,
    CRITICAL_PART,
    ON_LOOP,
    PAD,
    PITCH,
    REGULAR,
    VERDICT_MARKS,
    FrameMaker,
    MapRow,
)
from TolChartWB.reports.assembly.map_layout import (
    Group,
    MapPiece,
    MapSpot,
    Port,
    arrange,
    pack_lanes,
)
from TolChartWB.reports.assembly.mate_table import critical_mates, fit_key
from TolChartWB.reports.graphics import palette
from TolChartWB.reports.graphics.drawing import INK, SMALL_TEXT, Drawing, Pen, baseline
from TolChartWB.reports.graphics.wrapping import elide, wrap
from TolChartWB.tolerancing.units import Units

_MARGIN = 1.4
_STUB = 4.0
_LANE = 1.5
_WIDEST_GUTTER = 75.0
_STAGGER = 0.5
"""The right column stands half a line lower, so that lines from the two never run together."""
_MOST_HEADING_LINES = 2
_HALO = Pen(palette.CRITICAL_TINT, 1.9)
_RULE = Pen(palette.RULE, 0.13)


def mating_map(result: AssemblyResult, units: Units, width: float, height: float) -> list[Drawing]:
    """Draw the map in pieces of at most this size, each with its legend."""
    return _Map(result, units, width, height).pieces()


def _pen(key: str, critical: bool = False) -> Pen:
    return Pen(palette.FIT_COLOURS[key], 0.7 if critical else 0.35, palette.FIT_DASHES[key])


class _Map:
    def __init__(self, result: AssemblyResult, units: Units, width: float, height: float) -> None:
        self._result = result
        self._critical = critical_mates(result)
        self._maker = FrameMaker(result, units, 0.41 * width - _MARGIN)
        frames_width = 2 * (self._maker.width + _MARGIN)
        self._gutter = min(width - frames_width, _WIDEST_GUTTER)
        self._width = frames_width + self._gutter
        self._lefts = (_MARGIN, _MARGIN + self._maker.width + self._gutter)
        lines = int((height - self._legend(True).height - 2 * _MARGIN) / PITCH - _STAGGER)
        grouped = any(instance.group for instance in result.study.instances)
        frames = list(self._maker.frames(lines - _MOST_HEADING_LINES * grouped))
        self._pieces = arrange(frames, lines, lambda group: len(self._heading(group)))
        spots = [spot for piece in self._pieces for column in piece.columns for spot in column]
        self._numbers = {spot.frame: number for number, spot in enumerate(spots, 1)}
        self._ends: dict[int, list[int]] = defaultdict(list)
        for frame, number in self._numbers.items():
            for row in frame.rows:
                for mate in row.mates:
                    self._ends[mate.number].append(number)
        self._legends = {references: self._legend(references) for references in (False, True)}

    def pieces(self) -> list[Drawing]:
        return [self._piece(piece) for piece in self._pieces]

    def _piece(self, piece: MapPiece) -> Drawing:
        ports = defaultdict(list)
        for side, column in enumerate(piece.columns):
            for spot in column:
                for row, top in _row_tops(spot, side):
                    for index, mate in enumerate(row.mates):
                        ports[mate.number].append(Port(side, top + index + 0.5))
        wires = [(number, ends[0], ends[1]) for number, ends in ports.items() if len(ends) == 2]
        wires.sort(key=lambda wire: (wire[0] not in self._critical, abs(wire[1].y - wire[2].y)))
        lanes = pack_lanes(wires, max(1, int((self._gutter - 2 * _STUB) / _LANE)))

        lines = max(piece.bottom(0), piece.bottom(1) + _STAGGER, 1) - 1
        body = Drawing(self._width, lines * PITCH)
        for side, column in enumerate(piece.columns):
            self._draw_groups(body, column, side)
        self._draw_wires(body, ports, lanes)
        for side, column in enumerate(piece.columns):
            for spot in column:
                self._draw_frame(body, spot, side, lanes)
        legend = self._legends[len(lanes) < len(ports)]
        drawing = Drawing(self._width, body.height + 2 * _MARGIN + legend.height)
        drawing.place(body, 0.0, _MARGIN)
        drawing.place(legend, 0.0, body.height + 2 * _MARGIN)
        return drawing

    def _heading(self, group: Group) -> list[str]:
        return wrap(" › ".join(group), self._maker.width, BOLD, _MOST_HEADING_LINES)

    def _draw_groups(self, body: Drawing, column: list[MapSpot], side: int) -> None:
        left = self._lefts[side]
        for group, members in groupby(column, lambda spot: spot.frame.instance.group):
            if not group:
                continue
            spots = list(members)
            top = (spots[0].top - spots[0].heading + side * _STAGGER) * PITCH
            bottom = (spots[-1].top + spots[-1].frame.lines + side * _STAGGER) * PITCH
            size = self._maker.width + 2.4, bottom - top + 2.0
            body.rect(left - 1.2, top - 0.8, *size, Pen("#808080", 0.18), "#f5f5f5")
            _write(body, left, top - 0.3, self._heading(group), "#444444", bold=True)

    def _draw_wires(
        self, body: Drawing, ports: dict[int, list[Port]], lanes: dict[int, int]
    ) -> None:
        edges = (self._lefts[0] + self._maker.width, self._lefts[1])
        used = sorted(set(lanes.values()))
        step = (self._gutter - 2 * _STUB) / max(1, len(used))
        xs = {lane: edges[0] + _STUB + (index + 0.5) * step for index, lane in enumerate(used)}
        paths = {}
        for number, ends in ports.items():
            points = [(edges[port.side], port.y * PITCH) for port in ends]
            pen = _pen(fit_key(self._result.mates[number - 1]), number in self._critical)
            if number in lanes:
                turns = [(xs[lanes[number]], y) for _, y in points]
                paths[number] = [points[0], *turns, points[1]], pen
                if number in self._critical:
                    body.polyline(paths[number][0], _HALO)
                continue
            for port, (x, y) in zip(ends, points, strict=True):
                tip = x + (_STUB - 0.6) * (-1 if port.side else 1)
                body.arrow(x, y, tip, y, pen._replace(dashes=()), head=2.2)
        for points, pen in paths.values():
            body.polyline(points, pen)

    def _draw_frame(self, body: Drawing, spot: MapSpot, side: int, lanes: dict[int, int]) -> None:
        frame, maker, left = spot.frame, self._maker, self._lefts[side]
        top, number = (spot.top + side * _STAGGER) * PITCH, self._numbers[spot.frame]
        ink, fill = (palette.PAPER, palette.CRITICAL) if frame.critical else (INK, "#dcdcdc")
        body.rect(left, top, maker.width, frame.lines * PITCH, None, palette.PAPER)
        body.rect(left, top, maker.width, len(frame.title) * PITCH, None, fill)
        _write(body, left + PAD, top, frame.title, ink, bold=True)
        if len(self._pieces) > 1 or len(lanes) < len(self._result.mates):
            x, y = left + maker.width - PAD, baseline(top + PITCH / 2, SMALL_TEXT)
            body.text(x, y, f"#{number}", SMALL_TEXT, colour=ink, anchor="end")
        for row, line in _row_tops(spot, side):
            self._draw_row(body, row, line * PITCH, side)
            for index, mate in enumerate(row.mates):
                other = None if mate.number in lanes else sum(self._ends[mate.number]) - number
                self._label_mate(body, mate, other, Port(side, line + index + 0.5))
        border = Pen(palette.CRITICAL, 0.6) if frame.critical else Pen(INK, 0.25)
        if frame.instance.assumed:
            border = border._replace(dashes=(1.5, 1.0))
        body.rect(left, top, maker.width, frame.lines * PITCH, border)

    def _draw_row(self, body: Drawing, row: MapRow, top: float, side: int) -> None:
        maker, left = self._maker, self._lefts[side]
        if row.on_loop:
            body.rect(left, top, maker.width, row.lines * PITCH, None, palette.CRITICAL_TINT)
        body.line(left, top, left + maker.width, top, _RULE)
        divider = left + (maker.mate_width if side else maker.width - maker.mate_width)
        body.line(divider, top, divider, top + row.lines * PITCH, _RULE)
        x = left + side * maker.mate_width + PAD
        colours = (INK, INK, palette.TONE_COLOURS[row.tolerance.tone])
        for index, lines in enumerate(row.cells):
            _write(body, x, top, lines, colours[index], bold=row.on_loop and index == 0)
            x += maker.cell_widths[index]

    def _label_mate(self, body: Drawing, mate: MateResult, other: int | None, port: Port) -> None:
        mark = VERDICT_MARKS.get(mate.verdict or "", "")
        body.text(
            self._lefts[1] + PAD if port.side else self._lefts[0] + self._maker.width - PAD,
            baseline(port.y * PITCH, SMALL_TEXT),
            f"{mate.number}{mark}" + (f" →#{other}" if other else ""),
            SMALL_TEXT,
            colour=palette.TONE_COLOURS[mate.verdict] if mark and mate.verdict else INK,
            anchor="start" if port.side else "end",
            bold=mate.verdict == "fail" or mate.number in self._critical,
        )

    def _legend(self, references: bool) -> Drawing:
        legend = Drawing(self._width, 0.0)
        x, top = _MARGIN, 1.5
        for pens, meaning in self._legend_entries(references):
            sample = 10.5 if pens else 0.0
            text = elide(meaning, self._width - _MARGIN - sample, REGULAR)
            if x + sample + REGULAR(text) > self._width:
                x, top = _MARGIN, top + PITCH
            for pen in pens:
                legend.line(x, top + PITCH / 2, x + sample - 1.5, top + PITCH / 2, pen)
            _write(legend, x + sample, top, [text], INK)
            x += sample + REGULAR(text) + 5.0
        legend.height = top + PITCH
        return legend

    def _legend_entries(self, references: bool) -> Iterator[tuple[tuple[Pen, ...], str]]:
        mates = self._result.mates
        names = {
            "clearance": tr("clearance fit"),
            "transition": tr("transition fit"),
            "press": tr("press fit"),
            "planar": tr("planar"),
            "unknown": tr("fit unknown"),
        }
        present = set(map(fit_key, mates))
        yield from (((_pen(key),), name) for key, name in names.items() if key in present)
        if mates:
            yield (), tr("1, 2…: the mate's number in Mates and fits")
        if self._result.critical_loop:
            yield (_HALO, Pen(INK, 0.7)), tr("critical loop")
            yield (), tr("{mark} on the critical loop", mark=ON_LOOP)
            yield (), tr("{mark} critical part", mark=CRITICAL_PART)
        verdicts = {mate.verdict for mate in mates}
        if "fail" in verdicts:
            yield (), tr("{mark} not as required", mark=VERDICT_MARKS["fail"])
        if "undecided" in verdicts:
            yield (), tr("{mark} undecided", mark=VERDICT_MARKS["undecided"])
        if self._maker.assumed:
            yield (), tr("* assumed tolerance")
        if references:
            yield (), tr("→#n: the other end is in box #n")


def _row_tops(spot: MapSpot, side: int) -> Iterator[tuple[MapRow, float]]:
    line = spot.top + len(spot.frame.title) + side * _STAGGER
    for row in spot.frame.rows:
        yield row, line
        line += row.lines


def _write(
    drawing: Drawing, x: float, top: float, lines: list[str], colour: str, bold: bool = False
) -> None:
    for index, line in enumerate(lines):
        y = baseline(top + (index + 0.5) * PITCH, SMALL_TEXT)
        drawing.text(x, y, line, SMALL_TEXT, colour=colour, bold=bold)
