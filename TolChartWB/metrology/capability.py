"""Mean, spread and capability of each finding over several pieces."""

import math
from collections.abc import Sequence

import numpy as np

from TolChartWB.metrology.result import Capability, Finding
from TolChartWB.tolerancing.statistics.counting import process_indices

ENOUGH_PIECES = 30
"""With fewer, the indices are rough."""


def capabilities(pieces: Sequence[Sequence[Finding]]) -> tuple[Capability, ...]:
    """Return one for each finding that has a value on two pieces or more."""
    found = (_capability(index, same) for index, same in enumerate(zip(*pieces, strict=True)))
    return tuple(filter(None, found))


def _capability(index: int, findings: Sequence[Finding]) -> Capability | None:
    known = [finding for finding in findings if finding.value is not None]
    if len(known) < 2:
        return None
    values = np.array([finding.value for finding in known])
    mean, deviation = float(values.mean()), float(values.std(ddof=1))
    # A bonus differs from piece to piece, so it is the margin to the limit that varies.
    margins = np.array([finding.upper for finding in known]) - values
    lower, upper, band, room = known[0].lower, known[0].upper, math.inf, float(margins.mean())
    if lower is not None and upper is not None:
        band, room = upper - lower, min(room, mean - lower)
    cp, cpk = process_indices(band, room, float(margins.std(ddof=1)))
    least, greatest = float(values.min()), float(values.max())
    return Capability(index, len(known), mean, deviation, least, greatest, cp, cpk)
