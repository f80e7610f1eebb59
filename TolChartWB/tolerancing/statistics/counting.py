"""What every analysis that draws or counts parts needs: seeds, yields, histograms and indices."""

import math
from collections.abc import Iterator

import numpy as np

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK, Verdict
from TolChartWB.tolerancing.vectors import Array

BINS = 40
_Z = 1.959963984540054


def check_seed(seed: int) -> None:
    if seed < 0:
        raise InputError(tr("The seed cannot be negative. Give a seed of 0 or more."))


def check_allowed(fraction: float) -> None:
    if not 0 < fraction < 1:
        raise InputError(tr("Allow a fraction of bad parts above 0 and under 100%."))


def check_target(ppm: float | None) -> None:
    if ppm is not None and not 0 < ppm < 1e6:
        raise InputError(
            tr(
                "The target must be above 0 and below 1000000 ppm. To allow no rejects, leave it "
                "out: the worst case then decides."
            )
        )


def batches(stage: str, total: int, size: int) -> Iterator[tuple[int, int]]:
    """Yield where each batch of a run starts and how many it holds, and report the progress.

    >>> list(batches("Drawing", 5, 2))
    [(0, 2), (2, 2), (4, 1)]
    """
    for start in range(0, total, size):
        progress.step(stage, start, total)
        yield start, min(size, total - start)


def wilson(good: int, count: int) -> tuple[float, float]:
    """Wilson's 95% interval of a fraction.

    >>> [round(end, 4) for end in wilson(81, 263)]
    [0.2553, 0.3662]
    """
    centre = (good + _Z**2 / 2) / (count + _Z**2)
    half = _Z * math.sqrt(good * (count - good) / count + _Z**2 / 4) / (count + _Z**2)
    return centre - half if good else 0.0, centre + half if good < count else 1.0


def judge_fraction(bad: int, count: int, allowed: float) -> Verdict:
    """Pass a fraction whose whole interval is allowed, and fail one that is wholly beyond.

    >>> [judge_fraction(bad, count, 0.0027) for bad, count in ((0, 1419), (0, 1418), (9, 1418))]
    ['pass', 'undecided', 'fail']
    """
    low, high = wilson(bad, count)
    return "pass" if high <= allowed else "fail" if low > allowed else "undecided"


def most_bad(count: int, allowed: float) -> int:
    """Return how many of so many parts may be bad in a run that passes; none if none can pass."""
    bad = int(count * allowed)
    while bad and judge_fraction(bad, count, allowed) != "pass":
        bad -= 1
    return bad


def histogram(values: Array, low: float, high: float) -> tuple[Array, Array]:
    """Return the edges of equal bins from `low` to `high`, and the counts between them."""
    counts, edges = np.histogram(values, BINS, (low, high))
    return edges, counts.astype(float)


def process_indices(
    band: float, room: float, deviation: float
) -> tuple[float | None, float | None]:
    """Return Cp and Cpk. `room` is from the mean to the nearer limit; one limit has no `band`.

    >>> process_indices(12, 3, 1), process_indices(math.inf, 3, 1), process_indices(12, 3, 0)
    ((2.0, 1.0), (None, 1.0), (None, None))
    """
    if not deviation > SLACK:
        return None, None
    return band / (6 * deviation) if math.isfinite(band) else None, room / (3 * deviation)
