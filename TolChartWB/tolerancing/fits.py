"""The clearance between a hole and its shaft."""

from dataclasses import dataclass
from typing import Literal

from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.limits import Limits

FitClass = Literal["clearance", "transition", "press"]
FIT_CLASSES: tuple[FitClass, ...] = ("clearance", "transition", "press")


@dataclass(frozen=True)
class Fit:
    """Diametral clearances in mm. Negative is interference."""

    min_clearance: float
    max_clearance: float

    @classmethod
    def between(cls, hole: float, hole_limits: Limits, shaft: float, shaft_limits: Limits) -> "Fit":
        """Pair the smallest hole with the largest shaft, and the reverse.

        >>> Fit.between(20, Limits(0, 0.021), 20, Limits(-0.02, -0.007))
        Fit(min_clearance=0.007, max_clearance=0.041)
        """
        least = hole + hole_limits.lower - shaft - shaft_limits.upper
        greatest = hole + hole_limits.upper - shaft - shaft_limits.lower
        return cls(round(least, 9) + 0.0, round(greatest, 9) + 0.0)

    @property
    def fit_class(self) -> FitClass:
        if self.min_clearance >= 0:
            return "clearance"
        return "press" if self.max_clearance <= 0 else "transition"


def fit_name(fit: FitClass) -> str:
    return {"clearance": tr("clearance"), "transition": tr("transition"), "press": tr("press")}[fit]
