"""What an inspection finds. Places are in the part's coordinates, or the cloud's without one."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from TolChartWB.base.names import shortlist
from TolChartWB.base.verdicts import Judged, Verdict
from TolChartWB.metrology.study import FormStudy, InspectionStudy, MeasuredPart, Method
from TolChartWB.metrology.zone import Zone
from TolChartWB.tolerancing.drawing.controls import (
    Control,
    DistanceControl,
    ZoneControl,
)
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance
from TolChartWB.tolerancing.drawing.usage import UnusedControl
from TolChartWB.tolerancing.features.fitting.least_squares import BestFit
from TolChartWB.tolerancing.vectors import Array, Pose

Doubt = Literal["few", "uncurved", "two_axes", "misshapen", "thick", "short", "arc"]
"""Why a lone cloud fixes its shape poorly. With one of the first three it cannot pass."""

TOO_FAR, NEAR_EDGE = -1, -2
"""The labels of points that are on no patch."""


@dataclass(frozen=True, eq=False)
class Trace:
    """One section, for a polar plot: each point's angle, and its distance outside `radius`."""

    radius: float
    angles: Array
    deviations: Array


@dataclass(frozen=True, eq=False)
class Finding:
    """One characteristic of one piece. `value` is None where it cannot be worked out.

    `characteristic` is a key of CHARACTERISTICS, or "size", or "distance" from the feature `start`.
    `control` is what the drawing requires; a form check has none.
    A zone's `upper` includes the `bonus`, and it has no `lower`. A size or distance has `nominal`.
    `used` is the fraction of the limit taken. `least_squares` is the value by that method, and
    `with_outliers` the value before any were dropped. `extremes`, (k, 3), are the points that set
    the value. One that is `informative` stands beside the drawing's, and sways no verdict.
    The limits of a size or distance are whole lengths. A size is the least-squares one; its
    `mating_size` and `least_material_size` are the envelopes outside and inside the material.
    """

    feature: str
    characteristic: str
    value: float | None
    upper: float | None
    verdict: Verdict
    method: Method
    count: int
    reason: str = ""
    control: Control | None = None
    datums: tuple[str, ...] = ()
    lower: float | None = None
    nominal: float | None = None
    start: str = ""
    bonus: float = 0.0
    used: float | None = None
    assumed: bool = False
    informative: bool = False
    least_squares: float | None = None
    with_outliers: float | None = None
    extremes: Array | None = None
    zone: Zone | None = None
    trace: Trace | None = None
    mating_size: float | None = None
    least_material_size: float | None = None

    @property
    def label(self) -> str:
        """What people see for `feature`."""
        if isinstance(self.control, DistanceControl):
            return self.control.end.label
        return shortlist(f.label for f in self.control.features) if self.control else self.feature

    @property
    def start_label(self) -> str:
        start = self.control.start if isinstance(self.control, DistanceControl) else None
        return start.label if start else self.start

    @property
    def tolerance(self) -> GeometricTolerance | None:
        """The feature control frame as the drawing states it, if the finding is of one."""
        return self.control.entry if isinstance(self.control, ZoneControl) else None


@dataclass(frozen=True, eq=False)
class Assignment:
    """A piece's points on the model, in the order of its clouds.

    `pose` takes them there. `points`, (n, 3), are on the part's surface: a probe's radius is taken
    off. `labels` index the nominal's patches. `deviations` are from the nominal surface after the
    best fit, above zero where there is too much material, and NaN for a point that is too far.
    `ambiguous` says that another pose fits about as well, as on a symmetric part.
    `strays` name the patches that seem to lie beyond the reach, whose worst points are lost.
    `on_fixture` counts the points within reach that lie on a table or fixture.
    """

    pose: Pose
    points: Array
    labels: NDArray[np.int32]
    deviations: NDArray[np.float32]
    rms: float
    ambiguous: bool = False
    notes: tuple[str, ...] = ()
    strays: tuple[str, ...] = ()
    on_fixture: int = 0


@dataclass(frozen=True)
class FaceCount:
    """`coverage` is the fraction of the face that its points span, where that is known."""

    name: str
    count: int
    dropped: int = 0
    coverage: float | None = None
    label: str = ""


@dataclass(frozen=True, eq=False)
class SampleResult:
    """Every piece has the same findings, in the same order. An `ambiguous` one fits two poses."""

    sample: MeasuredPart
    assignment: Assignment | None
    faces: tuple[FaceCount, ...]
    findings: tuple[Finding, ...]
    verdict: Verdict
    ambiguous: bool = False


@dataclass(frozen=True)
class Capability:
    """The finding with this index, over the pieces that have a value for it."""

    index: int
    count: int
    mean: float
    deviation: float
    least: float
    greatest: float
    cp: float | None
    cpk: float | None


@dataclass(frozen=True, eq=False)
class InspectionResult(Judged):
    study: InspectionStudy
    samples: tuple[SampleResult, ...]
    capability: tuple[Capability, ...]
    verdict: Verdict
    reasons: tuple[str, ...]
    notes: tuple[str, ...]
    unused: tuple[UnusedControl, ...] = ()


@dataclass(frozen=True, eq=False)
class FormResult(Judged):
    """`findings` are the form, then the orientation where there is a datum.

    `points` are those kept, and `deviations` their distances from the middle of the form's zone.
    Without a limit there is nothing to fail, and it passes.
    """

    study: FormStudy
    points: Array
    deviations: Array
    minimum_zone: float
    least_squares: BestFit
    findings: tuple[Finding, ...]
    verdict: Verdict
    reasons: tuple[str, ...]
    notes: tuple[str, ...]
    doubts: tuple[Doubt, ...] = ()
