"""A chart replanned for one measured blank: what goes in, and what comes out."""

from dataclasses import dataclass
from typing import ClassVar

from TolChartWB.base.verdicts import Judged, Verdict
from TolChartWB.charting.chart.result import ChartResult
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.tolerancing.drawing.usage import UnusedControl
from TolChartWB.tolerancing.limits import Limits


@dataclass(frozen=True)
class BlankSize:
    """The distance between two of the chart's faces on the blank, and its measuring ±."""

    start: str
    end: str
    size: float
    plus_minus: float


@dataclass(frozen=True)
class BlankStudy:
    """`sizes` take the place of the chart's blank rows.

    `pass_minimums` and `split` are by a face's pass, the first first; later passes repeat the last.
    A row's own minimum stock overrides the former. Working dimensions are rounded to `step`.
    With `adjust`, unlocked tolerances are tightened or widened to suit the blank.
    """

    JOB: ClassVar[str] = "blank"

    name: str
    chart: ChartStudy
    sizes: tuple[BlankSize, ...]
    pass_minimums: tuple[float, ...] = (0.49, 0.2, 0.05)
    split: tuple[float, ...] = (5.0, 2.0, 1.0)
    step: float = 0.05
    adjust: bool = True
    units: str = "mm"
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class GeneralAllowance:
    """All the stock on one face. `error` is a full width; `short` is what `least` lacks.

    `error` is a budget. `pass_error` is what the passes truly need, each at its worst case, and
    `variation` is the true width of the whole allowance. `least` is by the budget where that is
    met and covers the passes, and otherwise by `pass_error`.
    """

    face: str
    required: float
    error: float
    mean_before_shift: float
    mean: float
    least: float
    short: float = 0.0
    pass_error: float = 0.0
    variation: float = 0.0

    @property
    def budget_least(self) -> float:
        return self.mean - self.error / 2

    @property
    def worst_least(self) -> float:
        return self.mean - self.pass_error / 2


@dataclass(frozen=True)
class BlankCut:
    """One row, by its index in the chart's cuts. A solid cut has no allowance.

    `target` is its portion of the least allowance, and `least` what it has on the measured blank.
    `chart_row` is its index in the replanned chart, which begins with the measured sizes.
    """

    row: int
    nominal: float
    limits: Limits
    plus_minus_before: float
    required: float | None = None
    target: float | None = None
    error: float | None = None
    least: float | None = None
    chart_row: int | None = None


@dataclass(frozen=True)
class BlankResult(Judged):
    """`shift` is what the base face's allowance gains. `chart` is the replanned chart, in full.

    A blank that cannot clean up has allowances, but no cuts and no chart. `positions` gives
    each measured face's place on the blank, beside the finished part at the blueprint's means.
    """

    study: BlankStudy
    base: str
    shift: float
    allowances: tuple[GeneralAllowance, ...]
    cuts: tuple[BlankCut, ...]
    chart: ChartResult | None
    verdict: Verdict
    reasons: tuple[str, ...]
    notes: tuple[str, ...]
    positions: tuple[tuple[str, float], ...] = ()
    unused: tuple[UnusedControl, ...] = ()
    redistributed: bool = False
    """Whether stock was moved between passes, to make up for rounding."""
