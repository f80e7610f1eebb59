"""What a machining simulation is made from. Every ± is three standard deviations of a normal."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar, Literal

from TolChartWB.metrology.nominal import Nominal
from TolChartWB.metrology.study import Settings
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.vectors import ORIGIN, Vector

LocatorKind = Literal["point", "round pin", "diamond pin"]
LOCATOR_KINDS: tuple[LocatorKind, ...] = ("point", "round pin", "diamond pin")


@dataclass(frozen=True)
class Locator:
    """It touches `feature` at `point`, in the part's coordinates; a pin's is on the hole's axis.

    Its error, `mean` ± `plus_minus`, pushes the part along the normal into it. A pin errs in each
    direction that it holds, and has a diametral `clearance`. With `on_stock` it touches the raw
    surface of a face that is cut later. Its random errors go by its `id`, at first its name.
    """

    name: str
    feature: str
    point: Vector
    kind: LocatorKind = "point"
    plus_minus: float = 0.01
    mean: float = 0.0
    clearance: float = 0.0
    on_stock: bool = False
    id: str = field(default="", compare=False)

    def __post_init__(self) -> None:
        if not self.id:
            object.__setattr__(self, "id", self.name)


@dataclass(frozen=True)
class MachineErrors:
    """Accuracy is the mean and precision the ±, along and about the part's X, Y and Z.

    `noise` is the ± of each cut point along its normal, and `tool_size` that of a tool's diameter.
    """

    linear_accuracy: Vector = ORIGIN
    linear_precision: Vector = ORIGIN
    angular_accuracy: Vector = ORIGIN
    angular_precision: Vector = ORIGIN
    noise: float = 0.0
    tool_size: float = 0.0


@dataclass(frozen=True)
class Setup:
    """One clamping. `cuts` name the features that it makes."""

    name: str
    locators: tuple[Locator, ...]
    cuts: tuple[str, ...]
    machine: MachineErrors = MachineErrors()
    operation: str = ""


@dataclass(frozen=True)
class SimulationStudy:
    """`stock` is the ± of a surface that no setup has cut yet.

    `points` is about how many are judged on a face that has noise. A characteristic passes when
    no more than the fraction `allowed` of the parts is out of tolerance.
    """

    JOB: ClassVar[str] = "simulation"

    name: str
    part: Part
    nominal: Nominal
    setups: tuple[Setup, ...]
    sides: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    stock: float = 0.0
    parts: int = 10_000
    seed: int = 1
    points: int = 25
    allowed: float = 0.0027
    settings: Settings = Settings()
    units: str = "mm"
    notes: tuple[str, ...] = ()

    def label(self, name: str) -> str:
        """Return what people see for a feature, or for a face that is no feature."""
        return self._labels.get(name, name)

    @cached_property
    def _labels(self) -> dict[str, str]:
        return {feature.name: feature.label for feature in self.part.features}
