"""The labels of a ballooned drawing. Each has its balloons on the side that faces the view."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from TolChartWB.base.verdicts import verdict_name
from TolChartWB.metrology.inspection_plan.items import requirement
from TolChartWB.metrology.inspection_plan.study import Callout, ChecklistResult, PlanItem
from TolChartWB.metrology.inspection_plan.views import call_out
from TolChartWB.reports.cells import ASSUMED
from TolChartWB.reports.graphics.control_frames import control_frame
from TolChartWB.reports.graphics.drawing import (
    BODY_TEXT,
    INK,
    SMALL_TEXT,
    Drawing,
    Pen,
    baseline,
    stacked,
)
from TolChartWB.reports.graphics.font import text_width
from TolChartWB.reports.graphics.palette import CRITICAL, CRITICAL_TINT, DATUM, TONE_COLOURS
from TolChartWB.reports.graphics.wrapping import in_font, wrap
from TolChartWB.tolerancing.drawing.controls import ZoneControl
from TolChartWB.tolerancing.units import Units

GAP = 2.0
"""Between one label and the next."""
_ROW, _LINE, _BESIDE = 6.2, 3.3, 1.5


@dataclass(frozen=True, eq=False)
class Label:
    """`rows` each hold a balloon or datum box, and what stands beside it. A plane is `flat`."""

    callout: Callout
    flat: bool
    rows: tuple[tuple[Drawing, Drawing], ...]

    @property
    def width(self) -> float:
        return max(mark.width + _BESIDE + text.width for mark, text in self.rows)

    @property
    def height(self) -> float:
        return sum(map(_row_height, self.rows))

    @property
    def middles(self) -> list[float]:
        """How far down each balloon is."""
        heights = list(map(_row_height, self.rows))
        return [sum(heights[:index]) + height / 2 for index, height in enumerate(heights)]

    def drawn(self, on_left: bool) -> Drawing:
        whole = Drawing(self.width, self.height)
        for (mark, text), middle in zip(self.rows, self.middles, strict=True):
            for piece, inset in ((mark, 0.0), (text, mark.width + _BESIDE)):
                x = whole.width - inset - piece.width if on_left else inset
                whole.place(piece, x, middle - piece.height / 2)
        return whole


def _row_height(row: tuple[Drawing, Drawing]) -> float:
    return max(_ROW, row[0].height + 0.6, row[1].height + 0.6)


def labels(result: ChecklistResult, units: Units, width: float, height: float) -> Iterator[Label]:
    """Yield a label for each callout, or several where one would be too tall."""
    for callout in (*result.callouts, *_origins(result)):
        feature = result.study.part.feature(callout.feature)
        lines = wrap(feature.label, width / 3, in_font(BODY_TEXT, True), 3)
        name = stacked(_words(line, bold=True) for line in lines)
        flat = feature.geometry.is_plane
        if callout.letter:
            yield Label(callout, flat, ((_datum_box(callout.letter), name),))
            continue
        if not callout.numbers:
            yield Label(callout, flat, ((Drawing(0.0, 0.0), name),))
            continue
        rows: list[tuple[Drawing, Drawing]] = []
        for item in (result.items[number - 1] for number in callout.numbers):
            row = _balloon(item), _statement(item, name, units, width - 9.0)
            if rows and sum(map(_row_height, (*rows, row))) + GAP > height:
                yield Label(callout, flat, tuple(rows))
                rows = []
            rows.append(row)
        yield Label(callout, flat, tuple(rows))


def _origins(result: ChecklistResult) -> list[Callout]:
    """Point out what distances are measured from, where no balloon or datum names it."""
    named = {callout.feature for callout in result.callouts}
    origins: dict[str, str] = {}
    for item in result.items:
        for name in item.ends[1:] if item.dimension else ():
            if name not in named:
                origins.setdefault(name, item.view)
    found: list[Callout] = []
    for view in result.study.views:
        if names := {name: name for name, side in origins.items() if side == view.side}:
            found += call_out(replace(result.study, views=(view,)), (), names)
    return [replace(callout, letter="") for callout in found]


def _words(text: str, colour: str = INK, *, bold: bool = False) -> Drawing:
    line = Drawing(text_width(text, BODY_TEXT, bold), _LINE)
    line.text(0, baseline(_LINE / 2), text, colour=colour, bold=bold)
    return line


def _balloon(item: PlanItem) -> Drawing:
    text = str(item.number)
    radius = max(2.7, text_width(text, SMALL_TEXT, True) / 2 + 0.7)
    balloon = Drawing(2 * radius, 2 * radius)
    pen, fill = (Pen(CRITICAL, 0.55), CRITICAL_TINT) if item.critical else (Pen(), None)
    balloon.circle(radius, radius, radius, pen, fill)
    balloon.text(radius, baseline(radius, SMALL_TEXT), text, SMALL_TEXT, anchor="middle", bold=True)
    return balloon


def _datum_box(letter: str) -> Drawing:
    box = Drawing(max(5.4, text_width(letter, 3.2, True) + 2), 5.4)
    box.rect(0, 0, box.width, box.height, Pen(DATUM, 0.35))
    box.text(
        box.width / 2, baseline(2.7, 3.2), letter, 3.2, colour=DATUM, anchor="middle", bold=True
    )
    return box


def _statement(item: PlanItem, name: Drawing, units: Units, width: float) -> Drawing:
    """Set side by side the feature's name, the requirement, and a verdict other than pass."""
    pieces, after = [name], []
    if item.assumed:
        after.append(_words(ASSUMED, TONE_COLOURS["assumed"]))
    if item.verdict and item.verdict != "pass":
        after.append(_words(verdict_name(item.verdict), TONE_COLOURS[item.verdict], bold=True))
    if isinstance(control := item.control, ZoneControl):
        pieces += [_words(f"{len(control.features)}×")] if control.features[1:] else []
        pieces.append(control_frame(control.entry, control.is_round, units))
    else:
        room = max(25.0, width - sum(piece.width + _BESIDE for piece in (*pieces, *after)))
        lines = wrap(requirement(item, units), room, in_font(BODY_TEXT), 4)
        pieces.append(stacked(map(_words, lines)))
    row = Drawing(-_BESIDE, max(piece.height for piece in pieces))
    for piece in (*pieces, *after):
        row.place(piece, row.width + _BESIDE, (row.height - piece.height) / 2)
        row.width += _BESIDE + piece.width
    return row
