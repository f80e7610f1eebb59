"""Statistics of simulated parts, gathered block by block."""

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK, Verdict
from TolChartWB.machining.batch.checks import Readings
from TolChartWB.machining.result import Outcome
from TolChartWB.metrology.result import Finding
from TolChartWB.tolerancing.statistics.counting import histogram, judge_fraction, wilson
from TolChartWB.tolerancing.vectors import Array

PERCENTS = (0.135, 1.0, 5.0, 50.0, 95.0, 99.0, 99.865)
_KEPT = 50_000


class Moments:
    """Sums about the first row, so that a large mean costs no digits."""

    def __init__(self) -> None:
        self._count = 0
        self._first = self._sums = self._products = np.zeros(())

    def add(self, rows: Array) -> None:
        if not self._count:
            self._first = rows[0].copy()
        rows = rows - self._first
        self._count += len(rows)
        self._sums = self._sums + rows.sum(axis=0)
        self._products = self._products + np.einsum("bi,bj->ij", rows, rows)

    def covariance(self) -> Array:
        centred = self._products - np.outer(self._sums, self._sums) / self._count
        return np.asarray(centred / (self._count - 1))


class OutcomeTally:
    """One characteristic. `excess` is kept for the first parts only."""

    def __init__(self, parts: int) -> None:
        self._values = np.empty(parts)
        self.excess = np.empty(min(parts, _KEPT))
        self._failed = self._passed = self._worst = 0
        self._furthest = -np.inf

    def add(self, readings: Readings, start: int, count: int) -> None:
        excess = np.nan_to_num(readings.excess[:count], nan=-np.inf, neginf=-np.inf)
        self._values[start : start + count] = readings.values[:count]
        if start < len(self.excess):
            self.excess[start : start + count] = excess
        self._failed += int(readings.failed[:count].sum())
        self._passed += int(readings.passed[:count].sum())
        if excess.max() > self._furthest:
            self._furthest, self._worst = excess.max(), start + int(excess.argmax())

    def outcome(self, finding: Finding, allowed: float) -> Outcome:
        count, values = len(self._values), self._values[np.isfinite(self._values)]
        low, high = float(values.min()), float(values.max())
        pad = 0.0 if high - low > SLACK else 1e-3
        low = max(low - pad, 0.0) if finding.lower is None else low - pad
        edges, counts = histogram(values, low, high + pad)
        offsets = values - values[0]
        return Outcome(
            finding,
            *self._verdict(allowed),
            mean=float(values[0] + offsets.mean()),
            deviation=float(offsets.std(ddof=min(1, len(values) - 1))),
            percentiles=dict(zip(PERCENTS, np.percentile(values, PERCENTS).tolist(), strict=True)),
            edges=edges,
            counts=counts,
            out=self._failed / count,
            interval=wilson(self._failed, count),
            worst=self._worst,
            parts=count,
            doubtful=(count - self._failed - self._passed) / count,
        )

    def _verdict(self, allowed: float) -> tuple[Verdict, str]:
        count = len(self._values)
        unproved = judge_fraction(count - self._passed, count, allowed)
        if unproved == "pass":
            return "pass", ""
        if judge_fraction(self._failed, count, allowed) == "fail":
            return "fail", tr(
                "{out:.2%} of the parts are out of tolerance, and {allowed:.2%} are allowed.",
                out=self._failed / count,
                allowed=allowed,
            )
        if unproved == "fail":
            return "undecided", tr(
                "An inspection would not pass {doubtful:.2%} of the parts, yet fail only "
                "{out:.2%}: the rest are out only by their form error, or too near a limit to "
                "tell. Reduce the errors, or widen the limits.",
                doubtful=1 - self._passed / count,
                out=self._failed / count,
            )
        return "undecided", tr(
            "From {count} parts, the percentage out of tolerance lies between {low:.2%} and "
            "{high:.2%}, and {allowed:.2%} are allowed. Simulate more parts.",
            count=count,
            low=wilson(self._failed, count)[0],
            high=wilson(count - self._passed, count)[1],
            allowed=allowed,
        )
