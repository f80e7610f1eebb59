"""An assembly's variation in three dimensions: what goes in, and what comes out."""

from dataclasses import dataclass
from typing import ClassVar

from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.study import AssemblyStudy, Mate
from TolChartWB.base.verdicts import Judged, Verdict
from TolChartWB.tolerancing.drawing.usage import UnusedControl
from TolChartWB.tolerancing.vectors import Array


@dataclass(frozen=True)
class VariationStudy:
    """Every requirement of the assembly is simulated. The fraction `allowed` may not fit."""

    JOB: ClassVar[str] = "variation"

    name: str
    assembly: AssemblyStudy
    samples: int = 2000
    seed: int = 1
    allowed: float = 0.0027
    units: str = "mm"
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Blocker:
    """A mate, and the fraction of all assemblies in which it is one of those that block."""

    mate: Mate
    fraction: float


@dataclass(frozen=True, eq=False)
class Spread:
    """A requirement over the assemblies that fit. An undecided one may have no figures.

    `counts` lie between `edges`. `contributors` are names with their fractions of the variance,
    ranked. `unchosen_class` names what it takes from a general class that nobody chose.
    """

    requirement: Requirement
    verdict: Verdict
    reason: str = ""
    mean: float | None = None
    deviation: float = 0.0
    least: float = 0.0
    greatest: float = 0.0
    out: float = 0.0
    interval: tuple[float, float] = (0.0, 1.0)
    edges: Array | None = None
    counts: Array | None = None
    contributors: tuple[tuple[str, float], ...] = ()
    unchosen_class: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class VariationResult(Judged):
    """`assembly_yield` is the fraction that assembles, with its 95% `interval`.

    `degrees_of_freedom` say in words how the assembly is meant to move. `assumed` names the
    tolerances of the general class, and `unchosen_class` those that the verdict rests on and whose
    class nobody chose.
    """

    study: VariationStudy
    assembly_yield: float
    interval: tuple[float, float]
    blockers: tuple[Blocker, ...]
    spreads: tuple[Spread, ...]
    degrees_of_freedom: tuple[str, ...]
    verdict: Verdict
    reasons: tuple[str, ...]
    notes: tuple[str, ...]
    assumed: tuple[str, ...] = ()
    unchosen_class: tuple[str, ...] = ()
    unused: tuple[UnusedControl, ...] = ()

    @property
    def together(self) -> float:
        """Release 0.2.0's name for `assembly_yield`."""
        return self.assembly_yield
