"""Cells and phrases that the drawn chart and the chart's tables write alike."""

from TolChartWB.base.translation import tr
from TolChartWB.charting.chart.result import Chain, ChartResult, CutResult, Resultant
from TolChartWB.reports.cells import EMPTY, count_cell, length_cell
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell
from TolChartWB.tolerancing.units import Units

_MOST_LINKS = 24
_SIGNS = {1: "+", -1: "−", 0: ""}


class Lengths:
    """Writes lengths, and stars the stacks that rest on a machine's default tolerance."""

    def __init__(self, result: ChartResult, units: Units) -> None:
        self.units = units
        self._assumed = {cut.row for cut in result.cuts if cut.assumed}
        self._cells: dict[tuple[float, bool, Tone], Cell] = {}

    def cell(self, mm: float | None, assumed: bool = False, tone: Tone = "") -> Cell:
        if mm is None:
            return EMPTY
        key = mm, assumed, tone
        if key not in self._cells:
            self._cells[key] = length_cell(mm, self.units, assumed, tone)
        return self._cells[key]

    def stack(self, chain: Chain | None, tone: Tone = "", rss: bool = False) -> Cell:
        if chain is None:
            return EMPTY
        assumed = not self._assumed.isdisjoint(chain.rows)
        return self.cell(chain.rss if rss else chain.plus_minus, assumed, tone)


def number_cell(row: int | None) -> Cell:
    return EMPTY if row is None else count_cell(row + 1)


def pair_name(start: str, end: str) -> str:
    return f"{start}-{end}"


def chain_cell(chain: Chain | None, contributions: bool = True) -> Cell:
    """List a chain's cuts with their signs; of a very long chain, those that contribute most."""
    if chain is None:
        return EMPTY
    count = len(chain.rows)
    shown = list(range(count))
    if count > _MOST_LINKS:
        shown = sorted(sorted(shown, key=chain.links.__getitem__, reverse=True)[:_MOST_LINKS])
    links = [f"{_SIGNS[chain.signs[index]]}{chain.rows[index] + 1}" for index in shown]
    if contributions:
        parts = chain.contributions
        links = [f"{link}\u00a0({parts[i]:.0%})" for link, i in zip(links, shown, strict=True)]
    text = " ".join(links)
    if count > _MOST_LINKS:
        text = tr("{names} and {count} more", names=text, count=count - _MOST_LINKS)
    return Cell(text)


def passed_cell(passed: bool) -> Cell:
    return Cell(tr("Pass"), "pass") if passed else Cell(tr("FAIL"), "fail")


def resultant_cell(resultant: Resultant, rss: bool = False) -> Cell:
    if resultant.chain is None:
        return Cell(tr("Not made"), "undecided")
    return passed_cell(resultant.passed_rss if rss else resultant.passed)


def stack_tone(resultant: Resultant, rss: bool = False) -> Tone:
    return "fail" if resultant_cell(resultant, rss).tone == "fail" else ""


def action_text(solved: CutResult) -> str:
    """Say what a row does, unless it is an ordinary recut."""
    action = solved.cut.action
    if action == "cut":
        return tr("Solid") if solved.state and not solved.removal else ""
    return {"blank": tr("Blank"), "plate": tr("Plating"), "other": tr("No cut")}[action]
