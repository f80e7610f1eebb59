"""What an inspection is made from. Studies that hold points compare by identity."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import ClassVar, Literal

from TolChartWB.metrology.nominal import Nominal
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.fitting.points import Shape
from TolChartWB.tolerancing.vectors import Array, Pose

MAX_POINTS = 20_000_000

Method = Literal["minimum_zone", "least_squares"]
METHODS: tuple[Method, ...] = ("minimum_zone", "least_squares")
DatumMethod = Literal["minimax", "constrained", "least_squares"]
DATUM_METHODS: tuple[DatumMethod, ...] = ("minimax", "constrained", "least_squares")
SHAPES: tuple[Shape, ...] = ("plane", "line", "circle", "cylinder")
Heights = Literal["measured", "missing", "dropped"]
HEIGHTS: tuple[Heights, ...] = ("measured", "missing", "dropped")
"""Where z is from. It is 0 where the file has none, or where the user chose only two columns."""


@dataclass(frozen=True, eq=False)
class Cloud:
    """Points as measured, (n, 3), in mm. With a `probe_radius` they are the probe's centres.

    With a `feature` they all lie on it; without, the model says which face each is on.
    """

    name: str
    points: Array
    feature: str = ""
    probe_radius: float = 0.0
    z: Heights = "measured"


@dataclass(frozen=True, eq=False)
class MeasuredPart:
    """One piece. Its clouds share one coordinate system.

    `start` takes them roughly onto the model, and is then refined; without it the pose is sought.
    """

    name: str
    clouds: tuple[Cloud, ...]
    start: Pose | None = None


@dataclass(frozen=True)
class Settings:
    """How points are judged.

    Points within `edge_margin` of an edge, or further than `reach` from the model, are left out.
    `outlier_sigma` drops those that many robust deviations from their feature; 0 keeps all.
    `uncertainty` is the expanded measuring uncertainty. With `inspection_frame`, what has datums
    is also judged from the part's inspection datums.
    """

    method: Method = "minimum_zone"
    datum_method: DatumMethod = "minimax"
    edge_margin: float = 0.5
    reach: float = 1.0
    outlier_sigma: float = 0.0
    uncertainty: float = 0.0
    inspection_frame: bool = False


@dataclass(frozen=True, eq=False)
class InspectionStudy:
    """`sides` names the two plane features of each slot or tab.

    Without a `nominal`, every cloud must name its feature.
    """

    JOB: ClassVar[str] = "inspection"

    name: str
    part: Part
    samples: tuple[MeasuredPart, ...]
    nominal: Nominal | None = None
    sides: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    settings: Settings = Settings()
    units: str = "mm"
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class FormStudy:
    """One cloud with no model. `angle`, in radians, is that of its plane to the `datum` plane.

    `limit` is for the orientation where there is a datum, and otherwise for the form.
    `internal` says whether a circle or cylinder is a bore, which a probe radius needs.
    One that `needs_limit` is undecided without it; another only measures, and cannot fail.
    """

    JOB: ClassVar[str] = "form"

    name: str
    cloud: Cloud
    shape: Shape
    datum: Cloud | None = None
    angle: float = 0.0
    limit: float | None = None
    internal: bool | None = None
    settings: Settings = Settings()
    units: str = "mm"
    notes: tuple[str, ...] = ()
    needs_limit: bool = False
