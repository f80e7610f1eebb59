"""ISO 2768 general tolerances, for what carries no tolerance of its own. Lengths are in mm."""

import math
import re

from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.limits import Limits, ToleranceError
from TolChartWB.tolerancing.standards.iso286 import BOUND_SLACK, look_up
from TolChartWB.tolerancing.standards.iso286_tables import read_columns

GENERAL_CLASSES = tuple(linear + form for linear in "fmcv" for form in "HKL")

SMALLEST_SIZE = 0.5
_LINEAR = read_columns("""
up_to     f    m    c    v
    3  0.05  0.1  0.2    .
    6  0.05  0.1  0.3  0.5
   30   0.1  0.2  0.5    1
  120  0.15  0.3  0.8  1.5
  400   0.2  0.5  1.2  2.5
 1000   0.3  0.8    2    4
 2000   0.5  1.2    3    6
 4000     .    2    4    8
""")
_FLATNESS = read_columns("""
up_to     H     K    L
   10  0.02  0.05  0.1
   30  0.05   0.1  0.2
  100   0.1   0.2  0.4
  300   0.2   0.4  0.8
 1000   0.3   0.6  1.2
 3000   0.4   0.8  1.6
""")
_RUNOUT = {"H": 0.1, "K": 0.2, "L": 0.5}

# Our pairing: in the standard, a class without its second letter sets no geometric tolerance.
_USUAL_GEOMETRIC = {"f": "H", "m": "K", "c": "L", "v": "L"}
_DASH = "[-\u2010-\u2014\u2212]?"
_GENERAL = re.compile(
    rf"(?:(?:din)?(?:iso)?2768(?:-1)?{_DASH})?([fmcv])([hkl])?({_DASH}(?:e|\u24d4|\(e\)))?"
)
_ENVELOPE = "-E"


def general_class(text: str) -> str:
    """Return a general class as its linear letter, its geometric letter, and any "-E".

    >>> general_class("ISO 2768-m"), general_class("ISO 2768-fH-E")
    ('mK', 'fH-E')
    """
    match = _GENERAL.fullmatch("".join(text.lower().split()))
    if match is None:
        raise ToleranceError(
            tr(
                '"{text}" is not an ISO 2768 class. Type f, m, c or v, then H, K or L, such as mK.',
                text=text,
            ),
            "no class",
        )
    geometric = (match[2] or _USUAL_GEOMETRIC[match[1]]).upper()
    return match[1] + geometric + (_ENVELOPE if match[3] else "")


def has_envelope(general: str) -> bool:
    """Tell whether a class puts the envelope requirement on every feature of size."""
    return general_class(general).endswith(_ENVELOPE)


def linear(size: float, general: str) -> Limits | None:
    """Return the deviations of a linear size, or None where ISO 2768-1 gives none.

    >>> linear(20, "mK")
    Limits(lower=-0.2, upper=0.2, code='')
    """
    plus_minus = look_up(_LINEAR[general_class(general)[0]], _finite(size))
    if plus_minus is None or size < SMALLEST_SIZE - BOUND_SLACK:
        return None
    return Limits.symmetric(plus_minus)


def flatness(length: float, general: str) -> float | None:
    """Return the flatness for a face's longer side, or None where ISO 2768-2 gives none."""
    return look_up(_FLATNESS[general_class(general)[1]], _finite(length))


def runout(general: str) -> float:
    """Return the circular run-out, which does not depend on size."""
    return _RUNOUT[general_class(general)[1]]


def _finite(size: float) -> float:
    if not math.isfinite(size):
        raise ToleranceError(
            tr('"{size}" is not a size. Give a finite length.', size=size), "no size"
        )
    return size
