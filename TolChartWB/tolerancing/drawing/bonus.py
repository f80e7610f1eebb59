"""What a feature's size adds to a zone at MMC or LMC."""

from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from TolChartWB.tolerancing.drawing.entries import Modifier
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import Array

Sizes = TypeVar("Sizes", float, Array)


@dataclass(frozen=True)
class Bonus:
    """The zone's width grows by `slope` times the size's deviation plus `offset`, up to `most`."""

    slope: float
    offset: float
    most: float

    @classmethod
    def of(cls, modifier: Modifier, is_internal: bool, size: Limits) -> "Bonus":
        """
        >>> Bonus.of("MMC", True, Limits(0.0, 0.25)).at(0.125)
        0.125
        """
        if not modifier:
            return cls(0.0, 0.0, 0.0)
        if is_internal == (modifier == "MMC"):
            return cls(1.0, -size.lower, size.band)
        return cls(-1.0, size.upper, size.band)

    def at(self, deviation: Sizes) -> Sizes:
        """Return the bonus of a size. One beyond its limits earns no more than one at them."""
        gained = self.slope * deviation + self.offset
        if isinstance(gained, np.ndarray):
            return np.clip(gained, 0.0, self.most)
        return min(max(gained, 0.0), self.most)
