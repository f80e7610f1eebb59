"""What a machining simulation finds."""

from collections.abc import Mapping
from dataclasses import dataclass

from TolChartWB.base.verdicts import Judged, Verdict
from TolChartWB.machining.study import Locator, MachineErrors, SimulationStudy
from TolChartWB.metrology.result import Finding
from TolChartWB.tolerancing.drawing.usage import UnusedControl
from TolChartWB.tolerancing.vectors import Array


@dataclass(frozen=True)
class Contribution:
    """One source of error, such as "Op 10: locators", and its part in a characteristic's error."""

    source: str
    fraction: float


@dataclass(frozen=True, eq=False)
class Outcome:
    """One characteristic over all the parts. `finding` is the first part's, and names it.

    `percentiles` are by percent. `counts` lie between `edges`. `out` is the fraction out of
    tolerance, with its 95% `interval`. `worst` is the index of the worst part. It was judged on
    `parts` parts, of which an inspection would leave the fraction `doubtful` undecided.
    """

    finding: Finding
    verdict: Verdict
    reason: str
    mean: float
    deviation: float
    percentiles: Mapping[float, float]
    edges: Array
    counts: Array
    out: float
    interval: tuple[float, float]
    worst: int
    parts: int
    doubtful: float
    contributions: tuple[Contribution, ...] = ()
    fix: str = ""


@dataclass(frozen=True, eq=False)
class FaceVariation:
    """Three standard deviations of a cut surface along its normal, at each vertex of its patch."""

    feature: str
    spread: Array


@dataclass(frozen=True, eq=False)
class SimulationResult(Judged):
    """`poses` has, for each setup, the standard deviations of tx, ty, tz, rx, ry and rz."""

    study: SimulationStudy
    outcomes: tuple[Outcome, ...]
    good: float
    good_interval: tuple[float, float]
    poses: tuple[tuple[float, ...], ...]
    faces: tuple[FaceVariation, ...]
    verdict: Verdict
    reasons: tuple[str, ...]
    notes: tuple[str, ...]
    unused: tuple[UnusedControl, ...] = ()

    @property
    def undescribed(self) -> tuple[str, ...]:
        """The setups that cut on a machine with no errors. With any, no release can pass."""
        setups = self.study.setups
        return tuple(each.name for each in setups if each.cuts and each.machine == MachineErrors())


@dataclass(frozen=True)
class Improvement:
    """New places for a setup's locators, and the RMS variation of its cuts before and after."""

    locators: tuple[Locator, ...]
    before: float
    after: float
