"""Choosing the tolerances and the shift that suit a measured blank."""

import math
from collections import Counter
from collections.abc import Sequence

from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.blank.stock import Stock

_FINEST = {"mm": 0.0005, "in": 0.00127}
"""Adjusted ± are rounded down to this, in mm, unless the chart has a step."""

Range = tuple[float, float]


def tolerance_ranges(stock: Stock) -> list[Range]:
    """Return each row's range, by the rules of balancing. One that may not move has no width."""
    plan, adjust = stock.plan, stock.blank.study.adjust
    return [
        (plan.shop.free_range(cut) if adjust else None) or (now, now)
        for cut, now in zip(plan.study.cuts, plan.tolerances, strict=True)
    ]


def choose_shift(stock: Stock, ranges: Sequence[Range]) -> float:
    """Slide as little as the budget asks. If it cannot be met, go by the true worst case."""
    tightest = [low for low, _ in ranges]
    errors = [max(f.error, stock.pass_error(f.passes, tightest)) for f in stock.faces]
    low, high = stock.shifts(errors)
    if low <= high + SLACK:
        return stock.within_caps(min(max(0.0, low), high), tightest)

    def at(fraction: float) -> list[float]:
        return [least + fraction * (most - least) for least, most in ranges]

    # The part goes where the tolerances can take the greatest common fraction of their ranges.
    below, above = 0.0, 1.0
    for _ in range(40):
        fraction = (below + above) / 2
        low, high = stock.true_shifts(at(fraction))
        below, above = (fraction, above) if low <= high else (below, fraction)
    return stock.within_caps(stock.middle(at(below)), tightest)


def adjusted(stock: Stock, ranges: Sequence[Range], shift: float) -> list[float]:
    """Give the rows the most even fractions of their ranges that the blank and blueprint allow.

    A limit that the tightest tolerances pass holds its rows there, and the chart then fails it.
    """
    tightest = [low for low, _ in ranges]
    if all(low == high for low, high in ranges):
        return tightest
    # SciPy takes a while to load, and a locked chart does not need it.
    from TolChartWB.optimize.allocation import (
        Budget,
        StackLimit,
        ToleranceRange,
        allocate,
        round_down,
    )

    plan = stock.plan
    limits: list[StackLimit] = []

    def limit(rows: Sequence[int], most: float) -> None:
        counts = Counter(rows)
        most = max(most, math.fsum(tightest[row] for row in rows))
        limits.append(StackLimit(f"limit {len(limits)}", list(counts), most, list(counts.values())))

    for start, end, gap, allowed in stock.dimensions():
        limit(plan.tree.links(start, end), allowed - stock.offset(start, end, gap))
    for face in stock.faces:
        spare = face.mean + face.gain * shift - face.required
        if face.error / 2 > spare + SLACK:
            # With no budget to absorb the rounding, some stock is kept back for it.
            free = spare - stock.pass_error(face.passes, tightest) / 2
            spare -= min(stock.blank.study.step * len(face.passes), free / 2)
        rows = [row for state in face.passes for row in plan.recut_links[state]]
        limit(rows, min(spare, face.error / 2))
    for state, links in plan.recut_links.items():
        if math.isfinite(stock.cap(state)):
            factor = 2 if plan.outward(state) else plan.study.stack_multiplier + 1
            limit(links, (stock.cap(state) - plan.min_stocks[state]) / factor)
    for row, cut in enumerate(plan.study.cuts):
        if cut.action == "plate":
            limit([row], cut.thickness or 0.0)
    tolerances = [ToleranceRange(f"row {row + 1}", *pair) for row, pair in enumerate(ranges)]
    budget = Budget(plan.study.name, tolerances, limits)
    step = plan.study.step or _FINEST[plan.study.units]
    return list(round_down(budget, allocate(budget, "even").values, step))
