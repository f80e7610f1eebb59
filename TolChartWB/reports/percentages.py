"""Yields, rejects and contributions, as every report writes them."""

import math
from collections.abc import Sequence

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict
from TolChartWB.reports.model import Cell

LEAST_CONTRIBUTION = 0.0005
"""A source with less of the variation than this rounds to nothing, and is not shown."""


def percent_text(fraction: float) -> str:
    """Write a fraction in percent, or in ppm under 0.1%. Only none is 0%, and only all is 100%.

    >>> [percent_text(fraction).replace("\\xa0", " ") for fraction in (0, 0.00038, 0.0027, 0.99996)]
    ['0%', '380 ppm', '0.27%', '99.996%']
    """
    if min(fraction, 1 - fraction) < 1e-12:
        return f"{round(fraction):.0%}"
    if fraction < 0.0009995:
        return tr("{count}\u00a0ppm", count=f"{1e6 * fraction:.3g}" if fraction >= 1e-7 else "<0.1")
    decimals = max(1, -1 - math.floor(math.log10(min(fraction, 1 - fraction))))
    return f"{100 * fraction:.{decimals}f}".rstrip("0").removesuffix(".") + "%"


def interval_text(interval: tuple[float, float]) -> str:
    return tr(
        "{lower} to {upper}", lower=percent_text(interval[0]), upper=percent_text(interval[1])
    )


def estimate_text(fraction: float, interval: tuple[float, float]) -> str:
    return tr(
        "{fraction} (95% interval {interval})",
        fraction=percent_text(fraction),
        interval=interval_text(interval),
    )


def out_cells(
    fraction: float, interval: tuple[float, float], verdict: Verdict
) -> tuple[Cell, Cell]:
    """Return the fraction that is out of tolerance, and its interval."""
    out = Cell(percent_text(fraction), "" if verdict == "pass" else verdict, fraction)
    return out, Cell(interval_text(interval))


def pooled(ranked: Sequence[tuple[str, float]], most: int, name: str) -> list[tuple[str, float]]:
    """Return at most so many named fractions, with the smallest as one that is called `name`.

    >>> pooled([("a", 0.5), ("b", 0.25), ("c", 0.25)], 2, "Others")
    [('a', 0.5), ('Others', 0.5)]
    """
    if len(ranked) <= most:
        return list(ranked)
    return [*ranked[: most - 1], (name, sum(fraction for _, fraction in ranked[most - 1 :]))]
