"""New tolerances for an assembly: what is asked for, and what is offered."""

from dataclasses import dataclass
from typing import Literal

from TolChartWB.assembly.study import AssemblyStudy
from TolChartWB.tolerancing.drawing.entries import Dimension
from TolChartWB.tolerancing.limits import Limits


@dataclass(frozen=True)
class AllocationAim:
    """With `target_ppm` each requirement may reject that many; without, its worst case must hold.

    `locked` names instances whose designs are bought. With `together`, every assembly must fit too.
    """

    aim: Literal["loosest", "cheapest"] = "loosest"
    target_ppm: float | None = None
    locked: tuple[str, ...] = ()
    together: bool = True


@dataclass(frozen=True)
class Retolerance:
    """One tolerance of the design of `instance`.

    It is the size of `feature`; or the part's dimension or zone with this `index`;
    or, for a distance that was only assumed, the new `dimension`. A zone is the band of its limits.
    """

    instance: str
    title: str
    kind: Literal["size", "dimension", "zone"]
    before: Limits
    after: Limits
    feature: str = ""
    index: int | None = None
    dimension: Dimension | None = None


@dataclass(frozen=True)
class Comparison:
    """A requirement, or the assembly yield, before and after, in words and figures."""

    name: str
    before: str
    after: str
    met: bool


@dataclass(frozen=True)
class Allocation:
    """`study` has the changes made. `conflicts` say what no tolerances can meet, and by how much.

    Those are set aside, so the changes meet the rest.
    """

    study: AssemblyStudy
    changes: tuple[Retolerance, ...]
    comparisons: tuple[Comparison, ...]
    conflicts: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
