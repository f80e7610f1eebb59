"""Polar plots: a section's deviations, magnified, between the circles of its zone."""

import math
from collections.abc import Sequence

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.metrology.result import Finding, Trace
from TolChartWB.reports.graphics import palette
from TolChartWB.reports.graphics.colour_map import round_up
from TolChartWB.reports.graphics.drawing import INK, SMALL_TEXT, Drawing, Pen, baseline, stacked
from TolChartWB.reports.graphics.plots import caption
from TolChartWB.reports.inspection.tables import measured
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array

_LEAST_WIDTH, _MOST_WIDTH, _GAP = 56.0, 84.0, 4.0
_SECTORS = 360
_FEW_POINTS = 72
_BAND = 0.45
"""The fraction of the plot's radius that the deviations may take."""
_TRACE = "#0072b2"
_ZONE = Pen(INK, 0.18)
_LIMIT = Pen(palette.TONE_COLOURS["fail"], 0.25, (1.2, 0.8))


def polar_plots(
    plots: Sequence[tuple[str, Finding, Trace]], units: Units, width: float, height: float
) -> list[Drawing]:
    """Lay out named plots in rows, each of which is a piece of the figure."""
    across = max(1, min(len(plots), int((width + _GAP) / (_LEAST_WIDTH + _GAP))))
    each = min((width + _GAP) / across - _GAP, _MOST_WIDTH)
    legend = caption(
        tr("Solid circles: the zone that holds the points. Dashed: the limit, where it fits."),
        width,
    )
    rows = []
    for start in range(0, len(plots), across):
        row = Drawing(width, 0.0)
        for index, (name, finding, trace) in enumerate(plots[start : start + across]):
            plot = _plot(name, finding, trace, units, each, height - legend.height)
            row.place(plot, index * (each + _GAP), 0.0)
            row.height = max(row.height, plot.height)
        rows.append(stacked([row, legend]))
    return rows


def zone_edges(finding: Finding, trace: Trace) -> tuple[float, float]:
    """Return the zone's circles as deviations: the finding's own, or else the section's."""
    low, high = float(trace.deviations.min()), float(trace.deviations.max())
    zone = finding.zone
    if zone and zone.kind in ("circles", "cylinders"):
        inner, outer = zone.low - trace.radius, zone.high - trace.radius
        if inner - 1e-6 <= low and high <= outer + 1e-6:
            return inner, outer
    return low, high


def _plot(
    name: str, finding: Finding, trace: Trace, units: Units, width: float, height: float
) -> Drawing:
    low, high = zone_edges(finding, trace)
    limit = finding.upper if finding.lower is None else None
    if limit and limit > 4 * (high - low):
        limit = None
    said = "–" if finding.value is None else measured(finding.value, units)
    if finding.upper is not None:
        said = tr("{value}, limit {limit}", value=said, limit=measured(finding.upper, units))
    colour = INK if finding.verdict == "pass" else palette.TONE_COLOURS[finding.verdict]
    words = stacked([caption(name, width, INK), caption(said, width, colour)])
    side = min(width, height - words.height)
    centre, outer = side / 2, side / 2 - 4.5
    band = max(high - low, limit or 0.0, 1e-5)
    # The largest round magnification at which the band still fits.
    magnification = 1 / round_up(band / (_BAND * outer), (1, 2, 2.5, 4, 5))
    middle = outer - magnification * band / 2

    plot = Drawing(width, side)
    for degrees in range(0, 360, 90):
        x, y = math.cos(math.radians(degrees)), -math.sin(math.radians(degrees))
        ends = [(centre + r * x, centre + r * y) for r in (0.5 * outer, outer + 0.6)]
        plot.polyline(ends, Pen(palette.RULE, 0.13))
    plot.text(side - 3.6, baseline(centre, SMALL_TEXT), "0°", SMALL_TEXT)
    plot.text(centre, 3.0, "90°", SMALL_TEXT, anchor="middle")
    scale = f"×{magnification:.10g}"
    plot.text(centre, baseline(centre, SMALL_TEXT), scale, SMALL_TEXT, anchor="middle")
    for pen, extent in ((_ZONE, high - low), (_LIMIT, limit)):
        for sign in (-1, 1) if extent is not None else ():
            plot.circle(centre, centre, middle + sign * magnification * (extent or 0.0) / 2, pen)
    angles, deviations = _thinned(trace)
    radii = middle + magnification * (deviations - (low + high) / 2)
    _draw_trace(plot, centre, angles, radii)
    return stacked([plot, words])


def _thinned(trace: Trace) -> tuple[Array, Array]:
    """Return the points in order. Of many, each sector's highest and lowest are kept."""
    angles, deviations = trace.angles % math.tau, trace.deviations
    if len(angles) > 2 * _SECTORS:
        sectors = (angles * (_SECTORS / math.tau)).astype(int)
        order = np.lexsort((deviations, sectors))
        last = np.flatnonzero(np.diff(sectors[order], append=-1))
        kept = order[np.union1d(last, np.r_[0, last[:-1] + 1])]
        angles, deviations = angles[kept], deviations[kept]
    order = np.argsort(angles)
    return angles[order], deviations[order]


def _draw_trace(plot: Drawing, centre: float, angles: Array, radii: Array) -> None:
    """Join neighbours along arcs, but not across a gap where nothing was measured."""
    steps = np.diff(angles, append=angles[0] + math.tau)
    widest = max(2.5 * float(np.median(steps)), math.radians(25))
    angles, radii = np.r_[angles, angles[0] + math.tau], np.r_[radii, radii[0]]

    def places(at: Array) -> list[tuple[float, float]]:
        lengths = np.interp(at, angles, radii)
        xs, ys = centre + lengths * np.cos(at), centre - lengths * np.sin(at)
        return list(zip(xs.tolist(), ys.tolist(), strict=True))

    for run in np.split(angles, np.flatnonzero(steps > widest) + 1):
        if len(run) > 1:
            between = np.arange(run[0], run[-1], math.radians(4))
            plot.polyline(places(np.union1d(run, between)), Pen(_TRACE, 0.25))
    if len(steps) <= _FEW_POINTS:
        for angle, radius in zip(angles[:-1].tolist(), radii[:-1].tolist(), strict=True):
            x, y = centre + radius * math.cos(angle), centre - radius * math.sin(angle)
            plot.circle(x, y, 0.45, None, _TRACE)
