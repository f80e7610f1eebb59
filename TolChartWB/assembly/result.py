"""The output of an assembly check."""

from collections.abc import Mapping
from dataclasses import dataclass

from TolChartWB.assembly.loops.datum_advice import DatumAdvice
from TolChartWB.assembly.loops.ranking import Loop
from TolChartWB.assembly.loops.ratings import Rating
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.stackup.study import StackResult
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Mate, MateType
from TolChartWB.base.verdicts import Judged, Verdict
from TolChartWB.tolerancing.drawing.usage import UnusedControl
from TolChartWB.tolerancing.fits import Fit
from TolChartWB.tolerancing.vectors import Vector


@dataclass(frozen=True)
class MateResult:
    """`verdict` is None where nothing is asked of the fit; `counts` if it holds the direction."""

    number: int
    mate: Mate
    type: MateType
    fit: Fit | None
    assumed: bool
    counts: bool
    wrong_class: bool
    too_tight: bool
    too_loose: bool
    verdict: Verdict | None


@dataclass(frozen=True)
class PartScore:
    """A part's tightness (CAP). Only parts on the critical loop have a rank. Ties have one."""

    part: str
    cap: float
    feature_count: int
    assumed: bool
    rank: int | None


@dataclass(frozen=True)
class RequirementResult:
    """`stack` is None for a requirement that could not be chained, and `reasons` then say why."""

    requirement: Requirement
    stack: StackResult | None
    verdict: Verdict
    reasons: tuple[str, ...]


@dataclass(frozen=True)
class AssemblyResult(Judged):
    """`reasons` explain a verdict other than pass; `notes` list what was assumed or left out.

    `unchosen_class` names what takes a general class that nobody chose, of which a pass tells in
    its one reason. `loose` are the parts that no mates join to the rest.
    """

    study: AssemblyStudy
    direction: Vector | None
    mates: tuple[MateResult, ...]
    ratings: Mapping[FeatureRef, Rating]
    loops: tuple[Loop, ...]
    more_ties: bool
    parts: tuple[PartScore, ...]
    measuring_datums: Mapping[str, str]
    advice: tuple[DatumAdvice, ...]
    verdict: Verdict
    reasons: tuple[str, ...]
    notes: tuple[str, ...]
    requirements: tuple[RequirementResult, ...] = ()
    loose: tuple[str, ...] = ()
    unchosen_class: tuple[str, ...] = ()
    unused: tuple[UnusedControl, ...] = ()

    @property
    def critical_loop(self) -> Loop | None:
        return self.loops[0] if self.loops else None

    @property
    def critical_parts(self) -> tuple[str, ...]:
        """The critical part, then any that tie with it."""
        return tuple(score.part for score in self.parts if score.rank == 1)

    @property
    def critical_part(self) -> str | None:
        return next(iter(self.critical_parts), None)
