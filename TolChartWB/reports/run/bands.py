"""Each step's planned band over its re-aimed one, with the measurement."""

from collections.abc import Sequence

from TolChartWB.base.translation import tr
from TolChartWB.charting.control.study import RunStep
from TolChartWB.reports.graphics import palette
from TolChartWB.reports.graphics.drawing import (
    BODY_TEXT,
    INK,
    SMALL_TEXT,
    Drawing,
    Pen,
    baseline,
    stacked,
)
from TolChartWB.reports.graphics.plots import LINE, caption
from TolChartWB.reports.graphics.wrapping import elide, in_font
from TolChartWB.reports.plan.cells import band_text, value_text
from TolChartWB.tolerancing.units import Units

_ROW = 8.0
_BAR = 2.2
_SMALL, _NAME = in_font(SMALL_TEXT), in_font(BODY_TEXT, True)
_MUTED, _BLUE = palette.TONE_COLOURS["muted"], palette.FIT_COLOURS["clearance"]


def band_drawings(
    steps: Sequence[RunStep], units: Units, width: float, height: float
) -> list[Drawing]:
    legend = caption(
        tr(
            "Upper bar: planned. Lower bar: re-aimed. Diamond: measured, and hollow if outside "
            "its band. Each step has its own scale."
        ),
        width,
    )
    names = min(max((_NAME(step.name) for step in steps), default=0.0), width / 5) + 3.0
    bands = ((band, step.kind) for step in steps for band in (step.planned, step.aimed) if band)
    texts = max((_SMALL(band_text(band, kind, units)) for band, kind in bands), default=0.0)
    rows = [_row(step, units, width, names, width - texts - 4.0) for step in steps]
    count = max(1, int((min(height, 1e4) - legend.height - LINE) / _ROW))
    return [
        stacked([stacked(rows[start : start + count]), legend], 1.0)
        for start in range(0, len(rows), count)
    ]


def _row(step: RunStep, units: Units, width: float, left: float, right: float) -> Drawing:
    row, middle = Drawing(width, _ROW), _ROW / 2
    row.line(0, _ROW, width, _ROW, Pen("#d8d8d8", 0.13))
    row.text(0, baseline(middle), elide(step.name, left - 3.0, _NAME), bold=True)
    bands = [(step.planned, middle - 1.6, palette.SHADE, _MUTED)]
    if step.aimed:
        bands.append((step.aimed, middle + 1.6, "#9cc7e4", _BLUE))
    values = [band.value + side * band.width / 2 for band, *_ in bands for side in (-1, 1)]
    values += [] if step.measured is None else [step.measured]
    # The planned value is central in every row, so that a shift reads at a glance.
    reach = max(1e-9, *(abs(value - step.planned.value) for value in values))
    label = "" if step.measured is None else value_text(step.measured, step.kind, units)
    margin = max(_SMALL(label), 13.0) + 3.0

    def x(value: float) -> float:
        half = max((right - left) / 2 - margin, 1.0)
        return (left + right) / 2 + (value - step.planned.value) / reach * half

    for band, y, fill, colour in bands:
        low, high = x(band.value - band.width / 2), x(band.value + band.width / 2)
        row.rect(low, y - _BAR / 2, high - low, _BAR, Pen(colour, 0.2), fill)
        row.line(x(band.value), y - _BAR / 2, x(band.value), y + _BAR / 2, Pen(colour, 0.2))
        text = band_text(band, step.kind, units)
        row.text(width, baseline(y, SMALL_TEXT), text, SMALL_TEXT, colour=colour, anchor="end")
    if step.measured is not None:
        at, y = x(step.measured), middle + 1.6
        colour = palette.TONE_COLOURS["fail"] if step.outside else INK
        corners = ((at - 1.3, y), (at, y - 1.7), (at + 1.3, y), (at, y + 1.7))
        row.polygon(corners, palette.PAPER if step.outside else INK, Pen(colour, 0.35))
        beside = step.aimed or step.planned
        start = max(at, x(beside.value + beside.width / 2)) + 2.2
        if step.measured < beside.value:
            start = min(at, x(beside.value - beside.width / 2)) - 2.2 - _SMALL(label)
        row.text(start, baseline(y, SMALL_TEXT), label, SMALL_TEXT, colour=colour)
    return row
