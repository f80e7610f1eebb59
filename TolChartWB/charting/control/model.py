"""What sequential control asks of a plan, whether it is a chart or lies in a plane."""

from collections.abc import Collection, Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Protocol

from TolChartWB.charting.control.study import RunStep
from TolChartWB.charting.planar.geometry import Array
from TolChartWB.charting.planar.result import PlanResult
from TolChartWB.charting.process_plan.study import Band

if TYPE_CHECKING:
    from TolChartWB.optimize.aiming import Aiming


@dataclass(frozen=True)
class Miss:
    """A limit that is passed by `excess` at best."""

    name: str
    excess: float
    angle: bool = False


@dataclass(frozen=True)
class Setting:
    """A band for every step, unless there are `misses`. `doubts` keep a pass undecided."""

    bands: tuple[Band, ...]
    misses: tuple[Miss, ...] = ()
    doubts: tuple[str, ...] = ()
    plan: PlanResult | None = None
    allocated: Mapping[str, float] | None = None
    past: tuple[Miss, ...] = ()
    """Limits on cuts already made, which may have been passed and cannot be helped."""


class Controllable(Hashable, Protocol):
    """`steps` are in the order of making, and those of one rank are made together.

    A step that is `aimable` can have its value changed. `fixed` has its bands even if it fails.
    """

    steps: tuple[RunStep, ...]
    ranks: tuple[int, ...]
    aimable: tuple[bool, ...]
    fixed: Setting
    failures: tuple[str, ...]

    def replan(self, finished: Sequence[Band], measured: Collection[int], last: Setting) -> Setting:
        """Solve the rest, given where the first steps lie and the setting that they were cut to."""

    def aiming(
        self, finished: Sequence[Band], measured: Collection[int], last: Setting
    ) -> "Aiming":
        """Return the model that `replan` solves."""

    def make(self, errors: Array, controlled: bool) -> Array:
        """Make pieces whose steps miss their aims by `errors`, (steps, pieces).

        Return where each step comes out. Under control, each is measured as soon as it is made.
        """

    def good(self, made: Array) -> Array:
        """Return which pieces meet the blueprint."""
