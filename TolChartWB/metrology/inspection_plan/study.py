"""What an inspection plan is made from, and what it lists."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import ClassVar, Literal

from TolChartWB.assembly.study import AssemblyStudy
from TolChartWB.base.verdicts import Judged, Verdict
from TolChartWB.metrology.study import InspectionStudy
from TolChartWB.tolerancing.drawing.controls import Control, DistanceControl, ZoneControl
from TolChartWB.tolerancing.drawing.entries import Dimension, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.drawing.usage import UnusedControl
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import Vector, X, Y, Z, cross, dot, scaled

Point = tuple[float, float]
Polyline = tuple[Point, ...]

VIEW_AXES: dict[str, tuple[Vector, Vector]] = {
    "-Y": (X, Z),
    "+Z": (X, Y),
    "+X": (Y, Z),
    "-X": (scaled(Y, -1), Z),
    "-Z": (X, scaled(Y, -1)),
    "+Y": (scaled(X, -1), Z),
}
"""What points right and what up, for an eye on each side of the part."""


@dataclass(frozen=True)
class DrawnView:
    """The part's edges and outlines as seen from one `side`, in mm with y up."""

    side: str
    visible: tuple[Polyline, ...]
    hidden: tuple[Polyline, ...] = ()

    @property
    def towards_eye(self) -> Vector:
        return cross(*VIEW_AXES[self.side])

    def project(self, point: Vector) -> Point:
        right, up = VIEW_AXES[self.side]
        return dot(point, right), dot(point, up)


@dataclass(frozen=True)
class ChecklistStudy:
    """`instances` name the part in the `assembly`. The `inspection`'s first piece fills it in.

    `sides` names the two plane features of each slot or tab. `rims` are points on the outline
    of each plane, which tell how far along it a leader may end.
    """

    JOB: ClassVar[str] = "inspection_plan"

    name: str
    part: Part
    assembly: AssemblyStudy | None = None
    instances: tuple[str, ...] = ()
    inspection: InspectionStudy | None = None
    sides: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    views: tuple[DrawnView, ...] = ()
    units: str = "mm"
    notes: tuple[str, ...] = ()
    rims: Mapping[str, tuple[Vector, ...]] = field(default_factory=dict)


@dataclass(frozen=True)
class PlanDatum:
    letter: str
    feature: str
    reason: str


@dataclass(frozen=True)
class PlanItem:
    """One numbered characteristic: a size, a distance or a feature control frame.

    `lower` and `upper` are whole lengths. A zone has only `upper`, which leaves out the `bonus`
    that the measured piece earns. `verdict` is None where nothing is measured, and `comment`
    explains it. `view` is the side from which the drawing shows the item.
    """

    number: int
    feature: str
    title: str
    requirement: str
    nominal: float | None
    lower: float | None
    upper: float
    control: Control
    limits: Limits | None = None
    assumed: bool = False
    role: Literal["critical", "mated", "other"] = "other"
    reason: str = ""
    value: float | None = None
    bonus: float = 0.0
    verdict: Verdict | None = None
    comment: str = ""
    view: str = ""

    @property
    def critical(self) -> bool:
        return self.role == "critical"

    @property
    def tolerance(self) -> GeometricTolerance | None:
        return self.control.entry if isinstance(self.control, ZoneControl) else None

    @property
    def dimension(self) -> Dimension | None:
        return self.control.entry if isinstance(self.control, DistanceControl) else None

    @property
    def ends(self) -> tuple[str, ...]:
        """The feature, then the one that it is measured from, or the rest of its pattern."""
        return tuple(dict.fromkeys((self.feature, *(each.name for each in self.control.features))))


@dataclass(frozen=True)
class LeaderSpot:
    """A place on a feature in a view, and the direction out of the material there.

    There is no direction where the place is within the feature's outline, and not on it.
    """

    point: Point
    outward: Point | None


@dataclass(frozen=True)
class Callout:
    """What a view says of a feature: the numbers of its items, or else a datum `letter`.

    The leader may end on any of the `spots`.
    """

    view: str
    feature: str
    spots: tuple[LeaderSpot, ...]
    numbers: tuple[int, ...] = ()
    letter: str = ""


@dataclass(frozen=True)
class ChecklistResult(Judged):
    """`features` are those to probe. `piece` names the one that was measured.

    Until there is one the plan is `awaiting` it, and does not hold up a release.
    """

    study: ChecklistStudy
    frame: tuple[PlanDatum, ...]
    items: tuple[PlanItem, ...]
    features: tuple[str, ...]
    callouts: tuple[Callout, ...]
    piece: str
    verdict: Verdict
    reasons: tuple[str, ...]
    notes: tuple[str, ...]
    awaiting: bool
    unused: tuple[UnusedControl, ...] = ()
