"""Which figures an inspection gets, and of which piece."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.metrology.result import Assignment, Finding, InspectionResult
from TolChartWB.reports.graphics.colour_map import deviation_span, hex_colours
from TolChartWB.reports.graphics.drawing import Drawing
from TolChartWB.reports.graphics.plots import Marker, histogram
from TolChartWB.reports.inspection.deviation_map import deviation_title, part_map
from TolChartWB.reports.inspection.polar_plot import polar_plots
from TolChartWB.reports.inspection.tables import Pieces, finding_heading, named_pieces
from TolChartWB.reports.model import Figure
from TolChartWB.tolerancing.units import Units

_HISTOGRAM_HEIGHT = 55.0
_HISTOGRAM_SPANS = 2.0
"""A histogram reaches this many times as far as the colours, so that strays do not squeeze it."""


def inspection_figures(result: InspectionResult, units: Units) -> Iterator[Figure]:
    """Of several pieces the map shows the worst, and the histogram all."""
    nominal = result.study.nominal
    placed = [(piece, piece.assignment) for piece in result.samples if piece.assignment]
    several = len(result.samples) > 1
    if nominal and placed:
        piece, found = max(placed, key=lambda entry: _badness(entry[0].findings))
        title = tr("Deviation map")
        if several:
            title = tr("Deviation map of the worst piece: {piece}", piece=piece.sample.name)
        yield Figure("deviation_map", title, partial(part_map, nominal, found, units))
    yield from polar_figures(named_pieces(result), units)
    if placed:
        title = tr("Deviations of all pieces") if several else tr("Deviations")
        yield Figure("histogram", title, partial(_part_histogram, [a for _, a in placed], units))


def _badness(findings: Sequence[Finding]) -> tuple[int, int, float, float]:
    counted = [finding for finding in findings if not finding.informative] or findings
    return (
        sum(finding.verdict == "fail" for finding in counted),
        sum(finding.verdict == "undecided" for finding in counted),
        max((finding.used or 0.0 for finding in counted), default=0.0),
        max((finding.value or 0.0 for finding in counted), default=0.0),
    )


def polar_figures(pieces: Pieces, units: Units) -> Iterator[Figure]:
    plots = []
    for index in range(len(pieces[0][1])):
        traced = [
            (name, own[index], trace)
            for name, own in pieces
            if (trace := own[index].trace) and len(trace.angles)
        ]
        if traced:
            piece, finding, trace = max(traced, key=lambda entry: _badness([entry[1]]))
            name = f"{index + 1}\u00a0{finding_heading(finding)}"
            plots.append((f"{name} ({piece})" if piece else name, finding, trace))
    if plots:
        title = tr("Polar plots, each of its worst piece") if len(pieces) > 1 else tr("Polar plots")
        yield Figure("polar", title, partial(polar_plots, plots, units))


def _part_histogram(
    assignments: Sequence[Assignment], units: Units, width: float, height: float
) -> list[Drawing]:
    deviations = np.concatenate([found.deviations[found.labels >= 0] for found in assignments])
    return deviation_histogram(deviations, _HISTOGRAM_SPANS, [], units, width, height)


def deviation_histogram(
    deviations: np.ndarray,
    spans: float,
    markers: list[Marker],
    units: Units,
    width: float,
    height: float,
) -> list[Drawing]:
    span = units.value(deviation_span(deviations, units))
    drawing = histogram(
        deviations * units.value(1.0),
        (width, min(height, _HISTOGRAM_HEIGHT)),
        (deviation_title(units), tr("Points")),
        markers,
        partial(hex_colours, span=span),
        (-spans * span, spans * span),
    )
    return [drawing]
