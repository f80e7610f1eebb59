"""How the parts that are made lie within a tolerance."""

from dataclasses import dataclass
from typing import Literal

Shape = Literal["normal", "uniform", "triangular", "samples"]
SHAPES: tuple[Shape, ...] = ("normal", "uniform", "triangular", "samples")


@dataclass(frozen=True)
class Process:
    """A normal one has its nearer limit `cpk` times three deviations away, and is not cut off.

    `shift` moves its mean by that fraction of the half band. `samples` are measured sizes, in mm.
    A `disputed` one is the widest of several that an older file gave one tolerance.
    """

    shape: Shape = "normal"
    cpk: float = 1.0
    shift: float = 0.0
    samples: tuple[float, ...] = ()
    disputed: bool = False
