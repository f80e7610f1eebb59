"""A measured value against its limits."""

import math

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK, Verdict


def judge(
    value: float, lower: float | None, upper: float | None, uncertainty: float = 0.0
) -> tuple[Verdict, str, float | None]:
    """Return the verdict, the reason for any but a pass, and the fraction of the limit used.

    A value nearer to a limit than the uncertainty is undecided. Between two limits, that is 0
    at their middle and 1 at either.

    >>> judge(0.05, None, 0.05)
    ('pass', '', 1.0)
    >>> judge(0.049, None, 0.05, uncertainty=0.002)[0]
    'undecided'
    """
    if not math.isfinite(value):
        return "undecided", tr("The value could not be worked out."), None
    over = -math.inf if upper is None else value - upper
    under = -math.inf if lower is None else lower - value
    excess, used = max(over, under), _used(value, lower, upper)
    if excess + uncertainty <= SLACK:
        return "pass", "", used
    if excess - uncertainty <= SLACK:
        return "undecided", tr("The value is within the measuring uncertainty of its limit."), used
    if over >= under:
        return "fail", tr("The value is over its limit."), used
    return "fail", tr("The value is under its lower limit."), used


def _used(value: float, lower: float | None, upper: float | None) -> float | None:
    if upper is None:
        return None
    if lower is None:
        return value / upper if upper > 0 else None
    return abs(2 * value - lower - upper) / (upper - lower) if upper > lower else None
