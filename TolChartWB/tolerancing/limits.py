"""Deviations from a nominal size."""

from dataclasses import dataclass
from typing import Literal

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr

Fault = Literal[
    "unreadable", "too long", "unsigned", "reversed", "fit", "wrong side", "too large", "far off",
    "other size", "no size", "no class", "no grade", "undefined",
]  # fmt: skip


class ToleranceError(InputError):
    """A typed tolerance, length or class that cannot be used. `fault` says why, to a program."""

    def __init__(self, message: str, fault: Fault = "unreadable") -> None:
        super().__init__(message)
        self.fault = fault


@dataclass(frozen=True)
class Limits:
    """Signed deviations from a nominal, in mm. `code` is the ISO 286 class they came from."""

    lower: float
    upper: float
    code: str = ""

    def __post_init__(self) -> None:
        if not self.lower <= self.upper:
            raise InputError(
                tr(
                    "The limits are reversed: the lower deviation {lower:g} is above the upper "
                    "deviation {upper:g}. Swap them.",
                    lower=self.lower,
                    upper=self.upper,
                )
            )

    @classmethod
    def symmetric(cls, plus_minus: float) -> "Limits":
        return cls(-plus_minus, plus_minus)

    def negated(self) -> "Limits":
        """Return the deviations of minus the value."""
        return Limits(0.0 - self.upper, 0.0 - self.lower, self.code)

    @property
    def band(self) -> float:
        """The full width of the tolerance."""
        return self.upper - self.lower

    @property
    def plus_minus(self) -> float:
        """Half the band."""
        return self.band / 2

    @property
    def shift(self) -> float:
        """How far the middle of the band lies from the nominal."""
        return (self.upper + self.lower) / 2
