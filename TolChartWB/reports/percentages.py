"""Shares of simulated parts, and of a variation, as every report writes them."""

import math
from collections.abc import Sequence

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict
from TolChartWB.reports.model import Cell

LEAST_SHARE = 0.0005
"""A source with less of the variation than this rounds to nothing, and is not shown."""


def share_text(share: float) -> str:
    """Write a share in percent, or in ppm under 0.1%. Only none is 0%, and only all is 100%.

    >>> [share_text(share).replace("\\xa0", " ") for share in (0, 0.00038, 0.0027, 0.99996)]
    ['0%', '380 ppm', '0.27%', '99.996%']
    """
    if min(share, 1 - share) < 1e-12:
        return f"{round(share):.0%}"
    if share < 0.0009995:
        return tr("{count}\u00a0ppm", count=f"{1e6 * share:.3g}" if share >= 1e-7 else "<0.1")
    decimals = max(1, -1 - math.floor(math.log10(min(share, 1 - share))))
    return f"{100 * share:.{decimals}f}".rstrip("0").removesuffix(".") + "%"


def interval_text(interval: tuple[float, float]) -> str:
    return tr("{lower} to {upper}", lower=share_text(interval[0]), upper=share_text(interval[1]))


def estimate_text(share: float, interval: tuple[float, float]) -> str:
    return tr(
        "{share} (95% interval {interval})",
        share=share_text(share),
        interval=interval_text(interval),
    )


def out_cells(share: float, interval: tuple[float, float], verdict: Verdict) -> tuple[Cell, Cell]:
    """Return the share that is out of tolerance, and its interval."""
    out = Cell(share_text(share), "" if verdict == "pass" else verdict, share)
    return out, Cell(interval_text(interval))


def pooled(ranked: Sequence[tuple[str, float]], most: int, name: str) -> list[tuple[str, float]]:
    """Return at most so many named shares, with the smallest as one that is called `name`.

    >>> pooled([("a", 0.5), ("b", 0.25), ("c", 0.25)], 2, "Others")
    [('a', 0.5), ('Others', 0.5)]
    """
    if len(ranked) <= most:
        return list(ranked)
    return [*ranked[: most - 1], (name, sum(share for _, share in ranked[most - 1 :]))]
