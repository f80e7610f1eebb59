"""Named level bars, such as the contributions to a variation, for any report."""

from collections.abc import Sequence
from typing import NamedTuple

from TolChartWB.reports.graphics.drawing import INK, SMALL_TEXT, Drawing, Pen, baseline
from TolChartWB.reports.graphics.palette import BAR
from TolChartWB.reports.graphics.wrapping import elide, in_font

PITCH = 4.2
"""The height of one bar's row."""
_GAP = 1.2
_SMALL = in_font(SMALL_TEXT)


class Bar(NamedTuple):
    """`text` stands at its end."""

    label: str
    value: float
    text: str
    colour: str = BAR


def bar_chart(bars: Sequence[Bar], width: float, full: float = 0.0) -> Drawing:
    """Draw bars in the order given. The longest fills the width, unless `full` is greater.

    A negative value runs to the left of the axis.
    """
    chart = Drawing(width, PITCH * len(bars))
    if not bars:
        return chart
    names = min(max(_SMALL(bar.label) for bar in bars), 0.55 * width)
    figures = min(max(_SMALL(bar.text) for bar in bars), 0.25 * width)
    values = [bar.value for bar in bars]
    low, high = min(0.0, *values), max(0.0, full, *values)
    scale = (width - names - figures - 2 * _GAP) / (high - low or 1.0)
    zero = names + _GAP - low * scale
    for index, bar in enumerate(bars):
        middle, end = (index + 0.5) * PITCH, zero + bar.value * scale
        y = baseline(middle, SMALL_TEXT)
        chart.text(names, y, elide(bar.label, names, _SMALL), SMALL_TEXT, anchor="end")
        chart.rect(min(zero, end), middle - 1.5, abs(end - zero), 3.0, None, bar.colour)
        chart.text(max(zero, end) + _GAP, y, elide(bar.text, figures, _SMALL), SMALL_TEXT)
    chart.line(zero, 0, zero, chart.height, Pen(INK, 0.18))
    return chart
