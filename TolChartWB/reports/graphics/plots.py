"""Axes, a histogram against limits and a colour bar, for any report.

Values come in the unit that they are shown in. Sizes are mm of paper.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from TolChartWB.base.translation import tr
from TolChartWB.reports.graphics import palette
from TolChartWB.reports.graphics.colour_map import hex_colours, round_up
from TolChartWB.reports.graphics.drawing import INK, SMALL_TEXT, Drawing, Pen, baseline
from TolChartWB.reports.graphics.font import text_width
from TolChartWB.reports.graphics.wrapping import elide, in_font, wrap
from TolChartWB.tolerancing.vectors import Array

Range = tuple[float, float]

LINE = 3.4
"""The pitch of lines of small text."""
_TICK = 1.0
_RULE = Pen(INK, 0.18)
_SHADES = 40
_SMALL = in_font(SMALL_TEXT)


class Marker(NamedTuple):
    """A named value, such as a limit or a mean, drawn as a line across a plot."""

    value: float
    label: str
    colour: str = palette.TONE_COLOURS["fail"]


def ticks(low: float, high: float, most: float, least_step: float = 0.0) -> dict[float, str]:
    """Return round values in a range, at most `most` steps of them, with their labels.

    >>> list(ticks(-0.013, 0.021, 4).values())
    ['-0.01', '0.00', '0.01', '0.02']
    """
    step = round_up(max((high - low) / max(most, 1.0), least_step))
    decimals = max(0, -math.floor(math.log10(step) + 1e-9))
    counts = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return {count * step: f"{count * step:.{decimals}f}" for count in counts}


def padded(low: float, high: float, fraction: float = 0.04) -> Range:
    """Widen a range a little, and one of no width enough to draw."""
    middle = (low + high) / 2
    half = max((high - low) * (0.5 + fraction), 1e-6, 1e-12 * abs(middle))
    return middle - half, middle + half


class Axes:
    """A framed plot with ticks and titles, which fills its `drawing`.

    `headroom` is left free above the frame. With `counts` the upright ticks are whole numbers.
    With `equal` one range is widened so that both have the same scale.
    """

    def __init__(
        self,
        size: tuple[float, float],
        ranges: tuple[Range, Range],
        titles: tuple[str, str],
        *,
        headroom: float = 0.0,
        counts: bool = False,
        equal: bool = False,
    ) -> None:
        self.drawing = Drawing(*size)
        self._across, self._up = ranges
        self.top, self.bottom = headroom + 1.5, size[1] - 2 * LINE - _TICK - 0.6
        self.right, tall = size[0] - 1.0, self.bottom - self.top
        if equal:
            self._up = _widened(self._up, _extent(self._across) * tall / (size[0] - 20.0))
        upright = ticks(*self._up, tall / 8, 1.0 if counts else 0.0)
        self.left = LINE + max(map(_SMALL, upright.values()), default=0.0) + _TICK + 2.0
        wide = self.right - self.left
        if equal:
            self._across = _widened(self._across, _extent(self._up) * wide / tall)
        self.drawing.rect(self.left, self.top, wide, tall, _RULE)
        for value, label in upright.items():
            y = self.y(value)
            self.drawing.line(self.left - _TICK, y, self.left, y, _RULE)
            x = self.left - _TICK - 0.6
            self.drawing.text(x, baseline(y, SMALL_TEXT), label, SMALL_TEXT, anchor="end")
        widest = max(map(_SMALL, ticks(*self._across, wide / 12).values()), default=0.0)
        level = ticks(*self._across, wide / max(12.0, 1.5 * widest + 2.0))
        marks = {self.x(value): label for value, label in level.items()}
        _scale(self.drawing, marks, self.left, self.right, self.bottom, titles[0])
        title, middle = elide(titles[1], tall, _SMALL), self.top + tall / 2
        self.drawing.text(2.2, middle, title, SMALL_TEXT, anchor="middle", rotation=90)

    def x(self, value: float) -> float:
        fraction = (value - self._across[0]) / _extent(self._across)
        return self.left + fraction * (self.right - self.left)

    def y(self, value: float) -> float:
        return self.bottom - (value - self._up[0]) / _extent(self._up) * (self.bottom - self.top)

    def paper(self, points: Array) -> Array:
        """Return where points, (n, 2), fall on the drawing."""
        origin = np.array([self._across[0], self._up[0]])
        sizes = np.array([self.right - self.left, self.top - self.bottom])
        scales = sizes / (_extent(self._across), _extent(self._up))
        placed: Array = (points - origin) * scales + (self.left, self.bottom)
        return placed

    def labels(self, markers: Sequence[Marker]) -> Iterator[tuple[Marker, float, int]]:
        """Yield where each marker's name starts, and its row. A row takes a `LINE` of headroom."""
        ends: list[float] = []
        for marker in sorted(markers):
            label = elide(marker.label, self.drawing.width, _SMALL)
            left = _centred(self.x(marker.value), label, self.drawing.width)
            row = next((i for i, end in enumerate(ends) if end + 1.5 <= left), len(ends))
            ends[row : row + 1] = [left + _SMALL(label)]
            yield marker._replace(label=label), left, row

    def mark(self, markers: Sequence[Marker]) -> None:
        """Draw upright lines, named above the frame."""
        for (value, label, colour), left, row in self.labels(markers):
            x = self.x(value)
            self.drawing.line(x, self.top, x, self.bottom, Pen(colour, 0.35, (1.5, 0.8)))
            self.drawing.text(left, self.top - 1.0 - row * LINE, label, SMALL_TEXT, colour=colour)


def marked_axes(
    size: tuple[float, float],
    ranges: tuple[Range, Range],
    titles: tuple[str, str],
    markers: Sequence[Marker],
    *,
    counts: bool = False,
    grows: bool = False,
) -> Axes:
    """Return axes with room above for the markers' names, which adds to the size if it `grows`."""
    for rows in range(len(markers) + 1):
        room = size[0], size[1] + rows * LINE * grows
        axes = Axes(room, ranges, titles, headroom=rows * LINE, counts=counts)
        if all(row < rows for *_, row in axes.labels(markers)):
            break
    return axes


def count_ranges(span: Range, counts: ArrayLike, markers: Sequence[Marker]) -> tuple[Range, Range]:
    """Return the ranges that hold a histogram's bars and its markers."""
    ends = [*span, *(marker.value for marker in markers)]
    return padded(min(ends), max(ends)), (0.0, 1.06 * max(float(np.max(counts)), 1.0))


def histogram(
    values: ArrayLike,
    size: tuple[float, float],
    titles: tuple[str, str],
    markers: Sequence[Marker] = (),
    colours: Callable[[Array], Sequence[str]] | None = None,
    within: Range | None = None,
) -> Drawing:
    """Draw how values are spread, against `markers`. `colours` paints bars by their middles.

    Values that are not finite, or lie outside `within`, are counted in a line under the plot.
    """
    given = np.asarray(values).ravel()
    shown = np.isfinite(given)
    if within:
        shown &= (given >= within[0]) & (given <= within[1])
    kept = given[shown]
    span = padded(float(kept.min()), float(kept.max()), 0.0) if len(kept) else (0.0, 1.0)
    bins = max(5, min(round(2 * len(kept) ** (1 / 3)), int(size[0] / 2.5)))
    # Rounding in `padded` must not lose the least or the greatest value.
    counts, edges = np.histogram(np.clip(kept.astype(float), *span), bins, span)
    note = Drawing(0.0, 0.0)
    if missing := len(given) - len(kept):
        note = caption(tr("Beyond the plot: {count}.", count=missing), size[0])
    room = size[0], size[1] - note.height
    axes = marked_axes(room, count_ranges(span, counts, markers), titles, markers, counts=True)
    fills = colours((edges[:-1] + edges[1:]) / 2) if colours else [palette.BAR] * bins
    for count, low, high, fill in zip(counts.tolist(), edges[:-1], edges[1:], fills, strict=True):
        if count:
            left, top = axes.x(low), min(axes.y(count), axes.bottom - 0.25)
            pen = Pen("#555555", 0.1)
            axes.drawing.rect(left, top, axes.x(high) - left, axes.bottom - top, pen, fill)
    axes.mark(markers)
    axes.drawing.place(note, 0.0, axes.drawing.height)
    axes.drawing.height = size[1]
    return axes.drawing


def colour_bar(span: float, width: float, title: str) -> Drawing:
    """Draw the colours of deviations from -`span` to `span`, over their scale."""
    bar = Drawing(width, 3.0 + _TICK + 2 * LINE + 0.6)
    left, right = 9.0, width - 9.0
    step = (right - left) / _SHADES
    for index, fill in enumerate(hex_colours(np.linspace(-1, 1, 2 * _SHADES + 1)[1::2], 1.0)):
        # Each shade runs under the next, so that no hairline of paper shows between them.
        bar.rect(left + index * step, 0, min(2, _SHADES - index) * step, 3.0, None, fill)
    bar.rect(left, 0, right - left, 3.0, _RULE)
    marks = {
        width / 2 + fraction * (right - left) / 2: np.format_float_positional(
            fraction * span, 3, fractional=False, trim="-", sign=bool(fraction)
        )
        for fraction in ((-1.0, -0.5, 0.0, 0.5, 1.0) if width > 90 else (-1.0, 0.0, 1.0))
    }
    _scale(bar, marks, left, right, 3.0, title)
    return bar


def caption(text: str, width: float, colour: str = palette.TONE_COLOURS["muted"]) -> Drawing:
    lines = wrap(text, width, _SMALL, 4)
    drawing = Drawing(width, LINE * len(lines))
    for index, line in enumerate(lines):
        y = baseline((index + 0.5) * LINE, SMALL_TEXT)
        drawing.text(0, y, line, SMALL_TEXT, colour=colour)
    return drawing


def _extent(span: Range) -> float:
    return span[1] - span[0]


def _widened(span: Range, extent: float) -> Range:
    more = max(0.0, extent - _extent(span)) / 2
    return span[0] - more, span[1] + more


def _centred(x: float, label: str, width: float) -> float:
    """Return where a label starts, to stand over `x` as nearly as a drawing's width allows."""
    size = text_width(label, SMALL_TEXT)
    return max(0.0, min(x - size / 2, width - size))


def _scale(
    drawing: Drawing, marks: dict[float, str], left: float, right: float, y: float, title: str
) -> None:
    """Draw labelled ticks at places on the paper, under a level line."""
    for x, label in marks.items():
        drawing.line(x, y, x, y + _TICK, _RULE)
        drawing.text(_centred(x, label, drawing.width), y + _TICK + 2.7, label, SMALL_TEXT)
    title = elide(title, right - left, _SMALL)
    drawing.text((left + right) / 2, y + _TICK + 2.9 + LINE, title, SMALL_TEXT, anchor="middle")
