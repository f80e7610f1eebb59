"""The limits of the search for mates."""

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr

MAX_GAP = 100.0


def check_gaps(*gaps: float) -> None:
    if not all(0 <= gap <= MAX_GAP for gap in gaps):
        raise InputError(tr("A gap must be from 0 to {most:g} mm.", most=MAX_GAP))
