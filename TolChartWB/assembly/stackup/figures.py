"""The figures of a stack that both its verdict and its advice rest on."""

import math
from collections.abc import Sequence
from dataclasses import replace

from TolChartWB.assembly.stackup.convolution import Sum
from TolChartWB.assembly.stackup.study import Contributor, Link, StackStudy
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.statistics.distributions import moments

NO_LIMITS = (-math.inf, math.inf)


def half_band(link: Link) -> float:
    """Return what a link adds to each side of the worst case."""
    return abs(link.sensitivity) * (link.upper - link.lower) / 2


def deviation_of(link: Link) -> float:
    return abs(link.sensitivity) * moments(link.process, link.lower, link.upper, link.nominal)[1]


def middle_of(links: Sequence[Link]) -> float:
    return math.fsum(k.sensitivity * (k.nominal + (k.lower + k.upper) / 2) for k in links)


def mean_of(links: Sequence[Link]) -> float:
    return math.fsum(
        k.sensitivity * (k.nominal + moments(k.process, k.lower, k.upper, k.nominal)[0])
        for k in links
    )


def worst_case(links: Sequence[Link]) -> tuple[float, float]:
    middle, half = middle_of(links), math.fsum(map(half_band, links))
    return middle - half, middle + half


def rss(links: Sequence[Link]) -> tuple[float, float]:
    """Return the root sum of squares of the tolerances, whatever the processes."""
    middle, half = middle_of(links), math.hypot(*map(half_band, links))
    return middle - half, middle + half


def reject_ppm(links: Sequence[Link], limits: tuple[float, float]) -> float:
    return 1e6 * Sum.of(links).outside(*limits)


def meets(study: StackStudy, links: Sequence[Link], ppm: float | None = None) -> bool:
    """Say whether links meet a study's requirement. `ppm` are their rejects, if known."""
    limits = study.limits or NO_LIMITS
    if study.target_ppm is None:
        low, high = worst_case(links)
        return limits[0] - SLACK <= low and high <= limits[1] + SLACK
    return (reject_ppm(links, limits) if ppm is None else ppm) <= study.target_ppm * (1 + 1e-9)


def as_measured(link: Link) -> Link:
    """Widen the limits to take in the measured sizes."""
    if link.process.shape != "samples":
        return link
    ends = [link.lower, link.upper, *(size - link.nominal for size in link.process.samples)]
    return replace(link, lower=min(ends), upper=max(ends))


def as_normal(link: Link) -> Link:
    """Put a normal curve through measured sizes, which gives them tails."""
    if link.process.shape != "samples":
        return link
    mean, deviation = moments(link.process, link.lower, link.upper, link.nominal)
    count = len(link.process.samples)
    half = 3 * deviation * math.sqrt(count / (count - 1))
    return replace(link, lower=mean - half, upper=mean + half, process=Process())


def widest(link: Link, processes: Sequence[Process]) -> Process:
    """Return the process that strays furthest from the middle of a link's band.

    Where they differ, it is marked as disputed.
    """

    def stray(process: Process) -> tuple[float, ...]:
        mean, deviation = moments(process, link.lower, link.upper, link.nominal)
        off = abs(mean - (link.lower + link.upper) / 2)
        return round(off + 3 * deviation, 12), deviation, mean

    found = max(processes, key=stray)
    return replace(found, disputed=True) if len(set(processes)) > 1 else found


def contributors(study: StackStudy) -> tuple[Contributor, ...]:
    """Rank links by what decides: the variance with a target, or else the worst case."""
    halves = [half_band(link) for link in study.links]
    variances = [deviation_of(link) ** 2 for link in study.links]
    band, variance = sum(halves) or 1.0, sum(variances) or 1.0
    found = [Contributor(i, halves[i] / band, variances[i] / variance) for i in range(len(halves))]

    def rank(item: Contributor) -> tuple[float, ...]:
        both = round(item.worst_contribution, 9), round(item.variance_contribution, 9)
        return both if study.target_ppm is None else both[::-1]

    return tuple(sorted(found, key=rank, reverse=True))


def ppm_text(ppm: float) -> str:
    """Write a reject rate to three figures, or whole where it has more.

    >>> ppm_text(2699.8), ppm_text(3.3977), ppm_text(0), ppm_text(1e-7)
    ('2700 ppm', '3.4 ppm', '0 ppm', 'under 0.001 ppm')
    """
    if 0 < ppm < 0.0009995:
        return tr("under 0.001 ppm")
    return tr("{number} ppm", number=f"{ppm:.0f}" if ppm >= 100 else f"{ppm:.3g}")
