"""A plan in a plane, solved: at the start, or after some measurements."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from TolChartWB.base.verdicts import Judged, Verdict
from TolChartWB.charting.planar.study import PlanarRequirement, PlanStudy
from TolChartWB.charting.process_plan.study import Point
from TolChartWB.tolerancing.drawing.usage import UnusedControl


@dataclass(frozen=True)
class Place:
    """Where an element is. A line has a `direction`, in radians."""

    point: Point
    direction: float | None = None


@dataclass(frozen=True)
class PlanChain:
    """`factors` are the requirement's derivatives by dimension. `stack` is a full width."""

    requirement: PlanarRequirement
    value: float
    factors: Mapping[str, float]
    stack: float
    passed: bool


@dataclass(frozen=True)
class PointZone:
    """Where a point can fall, as a convex outline, and where the requirements on it allow.

    `allowed` is empty where they do not close a zone round it.
    """

    name: str
    point: Point
    outline: tuple[Point, ...]
    allowed: tuple[Point, ...] = ()


@dataclass(frozen=True)
class PlanResult(Judged):
    """`values` and `widths` are by dimension, and `tolerances` by tolerance.

    Where nothing is feasible, the tolerances are at their tightest, and `conflicts` holds how far
    each requirement to blame is missed at best.
    """

    study: PlanStudy
    values: Mapping[str, float]
    widths: Mapping[str, float]
    tolerances: Mapping[str, float]
    objective: float
    places: Mapping[str, Place]
    chains: tuple[PlanChain, ...]
    zones: tuple[PointZone, ...]
    verdict: Verdict
    reasons: tuple[str, ...]
    notes: tuple[str, ...]
    conflicts: Mapping[str, float] = field(default_factory=dict)
    unused: tuple[UnusedControl, ...] = ()
