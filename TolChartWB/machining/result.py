"""What a machining simulation finds."""

from collections.abc import Mapping
from dataclasses import dataclass

from TolChartWB.base.verdicts import Judged, Verdict
from TolChartWB.machining.study import Locator, SimulationStudy
from TolChartWB.metrology.result import Finding
from TolChartWB.tolerancing.vectors import Array


@dataclass(frozen=True)
class Contribution:
    """One source of error, such as "Op 10: locators", and its share of a characteristic's error."""

    source: str
    share: float


@dataclass(frozen=True, eq=False)
class Outcome:
    """One characteristic over all the parts. `finding` is the first part's, and names it.

    `percentiles` are by percent. `counts` lie between `edges`. `out` is the share out of
    tolerance, with its 95% `interval`. `worst` is the index of the worst part. One that cannot be
    judged has no `mean`, and says why. It was judged on `parts` parts, of which an inspection would
    leave the share `doubtful` undecided.
    """

    finding: Finding
    verdict: Verdict
    reason: str = ""
    mean: float | None = None
    deviation: float = 0.0
    percentiles: Mapping[float, float] | None = None
    edges: Array | None = None
    counts: Array | None = None
    out: float = 0.0
    interval: tuple[float, float] = (0.0, 1.0)
    worst: int = 0
    contributions: tuple[Contribution, ...] = ()
    remedy: str = ""
    parts: int = 0
    doubtful: float = 0.0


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


@dataclass(frozen=True)
class Improvement:
    """New places for a setup's locators, and the RMS variation of its cuts before and after."""

    locators: tuple[Locator, ...]
    before: float
    after: float
