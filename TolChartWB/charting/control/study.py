"""Sequential control of one piece: what goes in, and what comes out."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from TolChartWB.base.verdicts import Judged, Verdict
from TolChartWB.charting.planar.result import PlanResult
from TolChartWB.charting.planar.study import PlanStudy
from TolChartWB.charting.process_plan.study import Band, ChartStudy
from TolChartWB.tolerancing.drawing.usage import UnusedControl


@dataclass(frozen=True)
class Measurement:
    """`step` is a plan's dimension, or a chart's row from "1". `plus_minus` is its doubt."""

    step: str
    value: float
    plus_minus: float = 0.0


@dataclass(frozen=True)
class Trial:
    """Simulated pieces, whose cuts vary `variation` times as widely as the fixed plan allows."""

    pieces: int = 10_000
    variation: float = 1.5
    seed: int = 1


@dataclass(frozen=True)
class RunStudy:
    """A measurement says that its step, and every step of an earlier row or operation, is done."""

    JOB: ClassVar[str] = "run"

    name: str
    plan: ChartStudy | PlanStudy
    measurements: tuple[Measurement, ...] = ()
    trial: Trial | None = None
    units: str = "mm"
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class RunStep:
    """`planned` is the fixed plan's. `aimed` is the band that it was, or is now to be, cut to.

    There is no `aimed` once the piece is lost. `outside` marks a measurement beyond that band.
    """

    name: str
    title: str
    operation: str
    kind: Literal["length", "angle"]
    state: Literal["to do", "done", "measured"]
    planned: Band
    aimed: Band | None
    measured: float | None = None
    outside: bool = False


@dataclass(frozen=True)
class Stage:
    """The steps after the measurements `after`; the first stage has none.

    `lost` names the requirements that can no longer be met. A plan in a plane has its `plan`.
    """

    after: tuple[str, ...]
    steps: tuple[RunStep, ...]
    lost: tuple[str, ...] = ()
    plan: PlanResult | None = None


@dataclass(frozen=True)
class Yields:
    """The yields of good pieces, each with its 95% interval."""

    trial: Trial
    fixed: float
    fixed_interval: tuple[float, float]
    controlled: float
    controlled_interval: tuple[float, float]


@dataclass(frozen=True)
class RunResult(Judged):
    """`next_step` indexes the last stage's steps; `gain` is its width over the fixed plan's."""

    study: RunStudy
    stages: tuple[Stage, ...]
    next_step: int | None
    gain: float | None
    verdict: Verdict
    reasons: tuple[str, ...]
    notes: tuple[str, ...]
    yields: Yields | None = None
    unused: tuple[UnusedControl, ...] = ()
