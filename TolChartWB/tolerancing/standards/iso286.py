"""ISO 286 tolerance classes: from a size and a code such as H7 to its deviations."""

import re
from bisect import bisect_left

from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.limits import Limits, ToleranceError
from TolChartWB.tolerancing.standards.iso286_tables import (
    GRADES,
    J_CLASSES,
    SHAFT_LOWER,
    SHAFT_UPPER,
    TableColumn,
)

BOUND_SLACK = 1e-6
"""A size this many mm past a range bound counts as the bound, since modelled sizes carry noise."""

MAX_SIZE = 3150.0

_LETTERS = {*SHAFT_UPPER, "j", "js", *SHAFT_LOWER}
_CLASS = re.compile(r"([a-z]+|[A-Z]+|Js)([0-9]+)")
_UM_PER_MM = 1000


def look_up(column: TableColumn, size: float) -> float | None:
    """Return the value for the range that holds `size`, or None where the column has none."""
    row = bisect_left(column.bounds, True, key=lambda bound: _up_to(size, bound))
    return column.values[row] if size > 0 and row < len(column.values) else None


def grade_width(size: float, grade: int) -> float:
    """Return the standard tolerance IT`grade` for a size, both in mm.

    >>> grade_width(20, 7)
    0.021
    """
    return _width(size, grade) / _UM_PER_MM


def class_limits(size: float, code: str) -> Limits:
    """Return the deviations of a hole (capitals) or shaft (small letters) class, in mm.

    >>> class_limits(20, "g6")
    Limits(lower=-0.02, upper=-0.007, code='g6')
    """
    letter, grade = _split(code)
    code = f"{letter}{grade}"
    deviations = _deviations(size, letter, grade)
    if deviations is None:
        raise ToleranceError(
            tr(
                'ISO 286 does not define "{code}" at {size:.10g} mm. Choose another class, or '
                "type the deviations, such as +0.02/-0.01.",
                code=code,
                size=size,
            ),
            "undefined",
        )
    # Adding 0.0 turns -0.0 into 0.0, which would otherwise be printed with its sign.
    lower, upper = (round(value / _UM_PER_MM, 9) + 0.0 for value in deviations)
    return Limits(lower, upper, code)


def _split(code: str) -> tuple[str, int]:
    match = _CLASS.fullmatch(code.strip())
    if match is None or match[1].lower() not in _LETTERS:
        raise ToleranceError(
            tr(
                '"{code}" is not an ISO 286 class. Type A to ZC for a hole or a to zc for a '
                "shaft, then the grade, such as H7 or g6.",
                code=code,
            ),
            "no class",
        )
    letter, grade = match.groups()
    # Compared as text, because grade 01 is not grade 1.
    if f"IT{grade}" not in GRADES:
        raise ToleranceError(
            tr('The grade of "{code}" is not in the tables. Use a grade from 1 to 18.', code=code),
            "no grade",
        )
    return ("JS" if letter == "Js" else letter), int(grade)


def _up_to(size: float, bound: float) -> bool:
    return size <= bound + BOUND_SLACK


def _width(size: float, grade: int) -> float:
    name = f"IT{grade}"
    if name not in GRADES:
        raise ToleranceError(
            tr('The grade "{grade}" is not in the tables. Use a grade from 1 to 18.', grade=name),
            "no grade",
        )
    width = look_up(GRADES[name], size)
    if width is None:
        raise ToleranceError(
            tr(
                "ISO 286 covers sizes over 0 up to {most:g} mm, not {size:.10g} mm. Type the "
                "deviations instead, such as +0.2/-0.1.",
                most=MAX_SIZE,
                size=size,
            ),
            "no size",
        )
    return width


def _deviations(size: float, letter: str, grade: int) -> tuple[float, float] | None:
    """Return the lower and upper deviation in µm, or None if the class is not defined."""
    width = _width(size, grade)
    shaft = letter.lower()
    if _up_to(size, 1) and (grade >= 14 or shaft in ("a", "b") or (letter == "N" and grade > 8)):
        return None
    if shaft == "js":
        return -width / 2, width / 2
    if letter.islower():
        edge = _shaft_deviation(size, letter, grade)
    else:
        edge = _hole_deviation(size, letter, grade)
    if edge is None:
        return None
    # The fundamental deviation is the upper one for shafts a to h and for holes J to ZC.
    is_upper = letter.islower() == (shaft in SHAFT_UPPER)
    return (edge - width, edge) if is_upper else (edge, edge + width)


def _shaft_deviation(size: float, letter: str, grade: int) -> float | None:
    if letter == "j":
        return _j_deviation(size, f"j{grade}")
    if letter == "k" and not 4 <= grade <= 7:
        return 0.0
    return look_up(SHAFT_UPPER.get(letter) or SHAFT_LOWER[letter], size)


def _hole_deviation(size: float, letter: str, grade: int) -> float | None:
    """Mirror the shaft of the same letter, with the standard's corrections."""
    if letter == "J":
        return _j_deviation(size, f"J{grade}")
    shaft = letter.lower()
    mirrored = look_up(SHAFT_UPPER.get(shaft) or SHAFT_LOWER[shaft], size)
    if mirrored is None or (letter == "K" and grade > 8 and not _up_to(size, 3)):
        return None
    if shaft in SHAFT_UPPER or _up_to(size, 3) or not _up_to(size, 500):
        return -mirrored
    if letter == "N" and grade > 8:
        return 0.0
    if grade > (8 if letter in ("K", "M", "N") else 7):
        return -mirrored
    if letter == "M" and grade == 6 and _up_to(size, 315) and not _up_to(size, 250):
        return -9.0  # Tabulated so; the delta rule would give -11.
    if grade < 3:
        return None  # Delta is tabulated from IT3.
    # Delta makes a shaft-basis fit such as P7/h6 equal its hole-basis twin H7/p6.
    delta = _width(size, grade) - _width(size, grade - 1)
    return delta - mirrored


def _j_deviation(size: float, code: str) -> float | None:
    return look_up(J_CLASSES[code], size) if code in J_CLASSES else None
