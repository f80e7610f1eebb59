"""What a drawing says, as it was typed or imported. `resolving` turns it into controls.

An entry refers to a feature by its name. Its `id` is what lasts: nothing that is stored, ordered
or seeded may go by a name. An entry without a `process` takes its part's.
"""

from dataclasses import dataclass, field
from typing import Literal

from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.vectors import Vector, is_parallel

Modifier = Literal["", "MMC", "LMC"]
MODIFIERS: tuple[Modifier, ...] = ("", "MMC", "LMC")


@dataclass(frozen=True)
class Feature:
    """A named feature. Without `limits` its size takes the general class.

    `placed` is False when a study file gives no position, so that the centre means nothing.
    One with a name such as "Hole 1" has a `description`, which people see instead.
    """

    name: str
    geometry: Geometry
    limits: Limits | None = None
    placed: bool = True
    id: str = ""
    process: Process | None = None
    description: str = field(default="", compare=False)

    def __post_init__(self) -> None:
        if not self.id:
            object.__setattr__(self, "id", self.name)

    @property
    def label(self) -> str:
        return self.description or self.name


@dataclass(frozen=True)
class Dimension:
    """A distance between features, or from the part's origin when `start` is None.

    The nominal is not stored: it is what the geometry gives along `direction`. The `limits` are
    those of the length, whichever way it runs.
    """

    start: str | None
    end: str
    direction: Vector
    limits: Limits | None = None
    id: str = ""
    process: Process | None = None

    def is_same_distance(self, other: "Dimension") -> bool:
        same_ends = {self.start, self.end} == {other.start, other.end}
        return same_ends and is_parallel(self.direction, other.direction)


@dataclass(frozen=True)
class Datum:
    """A lettered feature. One that is `for_inspection` locates nothing on the drawing."""

    letter: str
    feature: str
    for_inspection: bool = False


@dataclass(frozen=True)
class GeometricTolerance:
    """A feature control frame. `zone` is a full width or diameter.

    `datums` are its compartments as written: "A", "A-B", "B(M)". On a pattern, `others` are the
    further features. The lower segment of a composite frame `refines` the upper one, by its id.
    """

    feature: str
    characteristic: str
    zone: float
    datums: tuple[str, ...] = ()
    modifier: Modifier = ""
    id: str = ""
    process: Process | None = None
    others: tuple[str, ...] = ()
    refines: str = ""

    @property
    def title(self) -> str:
        return CHARACTERISTICS[self.characteristic].title


@dataclass(frozen=True)
class UnreadCallout:
    """What the drawing says and no analysis can read. It is about `features`, if they are known."""

    text: str
    reason: str = ""
    features: tuple[str, ...] = ()
    id: str = ""
