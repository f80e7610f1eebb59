"""The figures of a stack-up: its loop of vectors, its distribution and its contributors."""

import math
from itertools import accumulate, pairwise

import numpy as np

from TolChartWB.assembly.stackup.study import StackResult
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.reports.cells import ASSUMED
from TolChartWB.reports.graphics import palette
from TolChartWB.reports.graphics.bar_chart import PITCH, Bar, bar_chart
from TolChartWB.reports.graphics.drawing import INK, SMALL_TEXT, Drawing, Pen, baseline, stacked
from TolChartWB.reports.graphics.plots import LINE, Marker, caption, marked_axes, padded
from TolChartWB.reports.graphics.wrapping import elide, in_font
from TolChartWB.reports.percentages import pooled
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units

_SMALL = in_font(SMALL_TEXT)
_ROW = 5.0
_SHORTEST = 4.0
"""The least room on paper between two stations of the loop, in mm."""
_ADDS, _TAKES = palette.FIT_COLOURS["clearance"], palette.STOCK
_FILL, _REJECTS = "#cfe0f0", "#e8a488"
_MOST_BARS = 12


def chain(result: StackResult, units: Units, width: float, height: float) -> list[Drawing]:
    """Draw each link as an arrow from the end of the last, and then the result from the start."""
    links = result.study.links
    stations = [0.0, *accumulate(link.sensitivity * link.nominal for link in links)]
    names = [link.name + ASSUMED * link.assumed for link in links] + [tr("Result")]
    sizes = [
        f"{units.nominal(k.nominal)} ({units.limits(Limits(k.lower, k.upper))})" for k in links
    ]
    sizes.append(units.nominal(result.nominal))
    size_room = min(max(map(_SMALL, sizes)), 0.3 * width)
    name_room = min(max(map(_SMALL, names)), 0.3 * width)
    places = _spread(stations, name_room + 4.0, width - size_room - 4.0)
    ends = [*pairwise(places), (places[0], places[-1])]
    colours = [_ADDS if link.sensitivity >= 0 else _TAKES for link in links] + [palette.CRITICAL]
    note = caption(tr("Arrows to the right add. A dot has no length. Not to scale."), width)
    most = max(1, int((height - note.height) / _ROW))
    pieces = []
    for first in range(0, len(names), most):
        rows = range(first, min(first + most, len(names)))
        piece = Drawing(width, _ROW * len(rows))
        guide = Pen(palette.RULE, 0.18)
        bottom = piece.height - (_ROW / 2 if rows[-1] == len(links) else 0.0)
        piece.line(places[0], 0.0, places[0], bottom, guide._replace(dashes=(1.5, 0.8)))
        for row in rows:
            y, (start, end) = (row - first + 0.5) * _ROW, ends[row]
            if row < len(links):
                piece.line(end, y, end, min(y + _ROW, piece.height), guide)
            if abs(end - start) > 0.01:
                piece.arrow(start, y, end, y, Pen(colours[row], 0.4), 2.2)
            else:
                piece.rect(start - 0.6, y - 0.6, 1.2, 1.2, None, colours[row])
            name, size = elide(names[row], name_room, _SMALL), elide(sizes[row], size_room, _SMALL)
            piece.text(0.0, baseline(y, SMALL_TEXT), name, SMALL_TEXT)
            piece.text(width, baseline(y, SMALL_TEXT), size, SMALL_TEXT, anchor="end")
        pieces.append(piece)
    return [*pieces[:-1], stacked([pieces[-1], note])]


def _spread(stations: list[float], left: float, right: float) -> list[float]:
    """Place stations in their true order, with the closest moved apart enough to see."""
    distinct, places = np.unique(np.round(stations, 7), return_inverse=True)
    gaps = np.diff(distinct)
    if not len(gaps):
        return [(left + right) / 2] * len(stations)
    least = min(_SHORTEST, (right - left) / len(gaps))
    steps = least + gaps / gaps.sum() * (right - left - least * len(gaps))
    return [float(x) for x in left + np.append(0.0, steps.cumsum())[places]]


def curve(result: StackResult, units: Units, width: float, height: float) -> list[Drawing]:
    """Draw the density against the limits, under bars for the worst case and the RSS."""
    per_mm = units.value(1.0)
    values, density = result.values * per_mm, result.density / result.density.max()
    low, high = (limit * per_mm for limit in result.study.limits or (-math.inf, math.inf))
    markers = [Marker(result.mean * per_mm, tr("Mean"), palette.TONE_COLOURS["muted"])]
    if math.isfinite(low):
        markers.append(Marker(low, tr("Min {value}", value=units.nominal(low / per_mm))))
    if math.isfinite(high):
        markers.append(Marker(high, tr("Max {value}", value=units.nominal(high / per_mm))))
    spans = (
        (tr("Worst case"), result.worst_case, Pen(INK, 0.7)),
        (tr("RSS"), result.rss, Pen(palette.CRITICAL, 0.3)),
    )
    seen = values[density > 1e-4]
    ends = [seen[0], seen[-1], *(m.value for m in markers), *map(units.value, result.worst_case)]
    across = padded(min(ends), max(ends))
    titles = tr("Result, {unit}", unit=units.name), tr("Relative density")
    size = width, min(height, 70.0) - LINE * len(spans)
    axes = marked_axes(size, (across, (0.0, 1.25)), titles, markers)
    drawing = axes.drawing
    start, end = max(across[0], values[0]), min(across[1], values[-1])

    def outline(left: float, right: float) -> list[tuple[float, float]]:
        xs = np.array([left, *values[(left < values) & (values < right)], right])
        points = np.column_stack([xs, np.interp(xs, values, density)])
        return [(x, y) for x, y in axes.paper(points).tolist()]

    areas = (start, end, _FILL), (start, min(low, end), _REJECTS), (max(high, start), end, _REJECTS)
    for left, right, fill in areas:
        if right - left > SLACK:
            floor = (axes.x(right), axes.bottom), (axes.x(left), axes.bottom)
            drawing.polygon([*outline(left, right), *floor], fill)
    drawing.polyline(outline(start, end), Pen(_ADDS, 0.35))
    axes.mark(markers)
    key = Drawing(width, LINE * len(spans))
    for row, (label, span, pen) in enumerate(spans):
        left, right = (axes.x(units.value(value)) for value in span)
        _bracket(drawing, left, right, axes.y(1.18 - 0.09 * row), pen)
        y = (row + 0.5) * LINE
        _bracket(key, axes.left, axes.left + 8.0, y, pen)
        text = tr(
            "{name}: {low} to {high}",
            name=label,
            low=units.length(span[0]),
            high=units.length(span[1]),
        )
        key.text(axes.left + 10.0, baseline(y, SMALL_TEXT), text, SMALL_TEXT)
    return [stacked([drawing, key])]


def _bracket(drawing: Drawing, left: float, right: float, y: float, pen: Pen) -> None:
    drawing.line(left, y, right, y, pen)
    for x in (left, right):
        drawing.line(x, y - 1.0, x, y + 1.0, Pen(pen.colour))


def contributions(result: StackResult, width: float, height: float) -> list[Drawing]:
    """Draw the links' contributions to whichever decides the verdict."""
    by_variance = result.study.target_ppm is not None
    note = caption(
        tr("Contributions to the variance.")
        if by_variance
        else tr("Contributions to the worst case."),
        width,
    )
    found = [
        (
            result.study.links[c.index].name,
            c.variance_contribution if by_variance else c.worst_contribution,
        )
        for c in result.contributors
    ]
    most = max(2, min(_MOST_BARS, int((height - note.height - 1.0) / PITCH)))
    found = pooled(found, most, tr("{count} others", count=len(found) - most + 1))
    bars = [Bar(name, fraction, f"{fraction:.1%}") for name, fraction in found]
    return [stacked([bar_chart(bars, width), note], 1.0)]
