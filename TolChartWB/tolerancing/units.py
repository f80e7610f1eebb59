"""Lengths and tolerances as text, in the reader's unit."""

import math
from dataclasses import dataclass

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.tolerancing.limits import Limits

_MM_PER = {"mm": 1.0, "in": 25.4}


def check_unit(name: str) -> None:
    if name not in _MM_PER:
        raise InputError(tr('The unit "{unit}" is not known. Use mm or in.', unit=name))


@dataclass(frozen=True)
class Units:
    """Every method takes mm."""

    name: str = "mm"

    def __post_init__(self) -> None:
        check_unit(self.name)

    def value(self, mm: float) -> float:
        return mm / _MM_PER[self.name] + 0.0

    def number(self, mm: float | None) -> float | None:
        """Convert a length for a program to read, without the noise of binary sums."""
        return None if mm is None else round(self.value(mm), 12) + 0.0

    def length(self, mm: float) -> str:
        """Write a length to a micrometre, or to a tenth of one where that is exact.

        >>> Units("mm").length(0.0065), Units("mm").length(1 / 3), Units("in").length(25.4)
        ('0.0065', '0.333', '1.00000')
        """
        decimals = 5
        if self.name == "mm":
            decimals = 4 if abs(mm - round(mm, 4)) < SLACK < abs(mm - round(mm, 3)) else 3
        return f"{round(self.value(mm), decimals) + 0.0:.{decimals}f}"

    def nominal(self, mm: float) -> str:
        """Write a length without trailing zeros."""
        return self.length(mm).rstrip("0").removesuffix(".")

    def amount(self, mm: float) -> str:
        """Write a length for a sentence: to a tenth of a micrometre or three figures, and its unit.

        >>> Units("in").amount(0.0254)
        '0.001 in'
        """
        value, decimals = round(self.value(mm), 9), 4 if self.name == "mm" else 6
        if value:
            decimals = max(decimals, 2 - math.floor(math.log10(abs(value))))
        return f"{value + 0.0:.{decimals}f}".rstrip("0").removesuffix(".") + f" {self.name}"

    def length_or_angle(self, value: float, angle: bool) -> str:
        """Write an amount in mm, or an angle in radians, for a sentence.

        >>> Units().length_or_angle(math.pi / 3, True), Units().length_or_angle(0.5, False)
        ('60°', '0.5 mm')
        """
        return f"{round(math.degrees(value), 9) + 0.0:.6g}°" if angle else self.amount(value)

    def limits(self, limits: Limits) -> str:
        """Write deviations as a drawing does.

        >>> Units("mm").limits(Limits(0, 0.021, "H7"))
        'H7 (+0.021/0)'
        """
        upper, lower = self._deviation(limits.upper), self._deviation(limits.lower)
        text = f"{upper}/{lower}"
        if upper == lower == "0":
            text = "0"
        elif lower == upper.replace("+", "-") != upper:
            text = upper.replace("+", "±")
        return f"{limits.code} ({text})" if limits.code else text

    def _deviation(self, mm: float) -> str:
        text = self.length(mm)
        if not float(text):
            return "0"
        return f"+{text}" if mm > 0 else text
