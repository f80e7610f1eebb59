"""The histograms of a machining simulation, and its bars of what causes the errors."""

import math
from collections.abc import Iterable, Iterator

from TolChartWB.base.translation import tr
from TolChartWB.machining.result import Outcome, SimulationResult
from TolChartWB.metrology.result import Finding
from TolChartWB.reports.graphics.bar_chart import Bar, bar_chart
from TolChartWB.reports.graphics.drawing import Drawing
from TolChartWB.reports.graphics.tiles import panel_width, tiled, titled
from TolChartWB.reports.inspection.tables import finding_heading, measured
from TolChartWB.reports.limit_histogram import Histogram, limit_histogram
from TolChartWB.reports.percentages import pooled
from TolChartWB.reports.simulation.tables import ranked_sources
from TolChartWB.tolerancing.drawing.controls import ZoneControl
from TolChartWB.tolerancing.units import Units

_HISTOGRAM_HEIGHT = 36.0
_MOST_BARS = 6


def plain_limits(finding: Finding) -> tuple[float | None, float | None]:
    """Return the limits without the bonus, which differs from part to part."""
    return finding.lower, None if finding.upper is None else finding.upper - finding.bonus


def histograms(
    result: SimulationResult, units: Units, width: float, height: float
) -> list[Drawing]:
    wide = panel_width(width)
    panels = [
        _panel(index, outcome, _histogram(outcome, units, wide), wide)
        for index, outcome in enumerate(result.outcomes)
    ]
    return tiled(panels, width, height)


def contributors(result: SimulationResult, width: float, height: float) -> list[Drawing]:
    wide, panels = panel_width(width), []
    for index, outcome in enumerate(result.outcomes):
        if sources := pooled(ranked_sources(outcome), _MOST_BARS, tr("Others")):
            bars = [Bar(source, part, f"{part:.1%}") for source, part in sources]
            panels.append(_panel(index, outcome, [bar_chart(bars, wide, 1.0)], wide))
    return tiled(panels, width, height)


def _panel(index: int, outcome: Outcome, drawings: Iterable[Drawing], width: float) -> Drawing:
    title = f"{index + 1}\u00a0{finding_heading(outcome.finding)}"
    return titled(title, *drawings, width=width, verdict=outcome.verdict)


def _histogram(outcome: Outcome, units: Units, width: float) -> Iterator[Drawing]:
    lower, upper = plain_limits(outcome.finding)
    limits = -math.inf if lower is None else lower, math.inf if upper is None else upper
    control = outcome.finding.control
    has_bonus = isinstance(control, ZoneControl) and bool(control.modifier)
    tally = Histogram(outcome.edges, outcome.counts, outcome.mean, outcome.out, limits, has_bonus)
    return limit_histogram(tally, units, (width, _HISTOGRAM_HEIGHT), tr("Parts"), measured)
