"""Headlines and rows that the panels of several analyses show alike."""

from TolChartWB.assembly.model.study import Spread
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import verdict_name
from TolChartWB.machining.result import Outcome
from TolChartWB.reports.cells import EMPTY, length_cell
from TolChartWB.reports.model import Cell, Report
from TolChartWB.reports.percentages import percent_text
from TolChartWB.tolerancing.units import Units


def fact_lines(report: Report, *labels: str) -> list[str]:
    return [f"{label}: {text}" for label, text in report.facts if label in labels]


def percentage_line(title: str, fraction: float, interval: tuple[float, float]) -> str:
    low, high = map(percent_text, interval)
    text = tr("{title}: {value} (95% interval {low} to {high})")
    return text.format(title=title, value=percent_text(fraction), low=low, high=high)


def spread_titles(first: str) -> tuple[str, ...]:
    return first, tr("Mean"), "σ", tr("Out"), ""


def spread_cells(name: str, spread: Outcome | Spread, units: Units) -> tuple[Cell, ...]:
    """Return the row of something that was sampled, under `spread_titles`."""
    figures = [EMPTY] * 3
    if spread.mean is not None:
        figures = [length_cell(value, units) for value in (spread.mean, spread.deviation)]
        figures.append(Cell(percent_text(spread.out)))
    return Cell(name), *figures, Cell(verdict_name(spread.verdict), spread.verdict)
