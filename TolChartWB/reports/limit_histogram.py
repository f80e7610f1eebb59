"""A histogram of simulated values against their limits."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from numpy.typing import NDArray

from TolChartWB.base.translation import tr
from TolChartWB.reports.graphics.drawing import INK, Drawing
from TolChartWB.reports.graphics.palette import BAR, STOCK
from TolChartWB.reports.graphics.plots import Marker, caption, count_ranges, marked_axes
from TolChartWB.reports.percentages import percent_text
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array

_FURTHEST_LIMIT = 10.0
"""A limit more than this many ranges from the values would squeeze them into a line."""


@dataclass(frozen=True, eq=False)
class Histogram:
    """Lengths are mm, and an open limit is infinite. `out` is the fraction outside the limits.

    With a bonus each part has a limit of its own, so no bar is shown as out.
    """

    edges: Array
    counts: NDArray[Any]
    mean: float
    out: float
    limits: tuple[float, float]
    has_bonus: bool = False


def limit_histogram(
    tally: Histogram,
    units: Units,
    size: tuple[float, float],
    counted: str,
    written: Callable[[float, Units], str] = lambda mm, units: units.length(mm),
) -> Iterator[Drawing]:
    """Yield the plot and its caption. `counted` names what the bars count."""
    edges, counts = tally.edges, tally.counts
    limits = [limit for limit in tally.limits if math.isfinite(limit)]
    extent = edges[-1] - edges[0]
    reach = _FURTHEST_LIMIT * extent if extent > 1e-5 else math.inf
    near = [limit for limit in limits if edges[0] - reach <= limit <= edges[-1] + reach]
    name = tr("Limit without bonus") if tally.has_bonus else tr("Limit")
    markers = [Marker(units.value(limit), name) for limit in near]
    markers.append(Marker(units.value(tally.mean), tr("Mean"), INK))
    ranges = count_ranges((units.value(edges[0]), units.value(edges[-1])), counts, markers)
    titles = tr("Value ({unit})", unit=units.name), counted
    axes = marked_axes(size, ranges, titles, markers, counts=True, grows=True)
    lower, upper = tally.limits
    for count, low, high in zip(counts.tolist(), edges[:-1], edges[1:], strict=True):
        if count:
            left, top = axes.x(units.value(low)), min(axes.y(count), axes.bottom - 0.25)
            wide = max(axes.x(units.value(high)) - left + 0.05, 0.4)
            fill = BAR if tally.has_bonus or lower <= (low + high) / 2 <= upper else STOCK
            axes.drawing.rect(left, top, wide, axes.bottom - top, None, fill)
    axes.mark(markers)
    yield axes.drawing
    if limits:
        said = tr("Out of tolerance: {percentage}.", percentage=percent_text(tally.out))
        if far := [written(limit, units) for limit in limits if limit not in near]:
            said += " " + tr("Limits off the plot: {limits}.", limits=", ".join(far))
        yield caption(said, size[0])
