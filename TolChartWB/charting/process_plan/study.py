"""What a tolerance chart is made from: faces along an axis, the blueprint, and the sequence."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from TolChartWB.charting.process_plan.machines import DEFAULT_MACHINES, Machine
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.usage import UnusedControl
from TolChartWB.tolerancing.limits import Limits

Action = Literal["cut", "blank", "plate", "other"]
ACTIONS: tuple[Action, ...] = ("cut", "blank", "plate", "other")
Aim = Literal["sum", "even", "cost"]
AIMS: tuple[Aim, ...] = ("sum", "even", "cost")
ZONED = tuple(c.key for c in CHARACTERISTICS.values() if c.family in ("location", "profile"))
"""The characteristics whose zone bounds a plane's distance from its datum."""
Point = tuple[float, float]
"""Along the axis, and across it."""


@dataclass(frozen=True)
class ChartFace:
    """A station, at its modelled position.

    `outward` is +1 where the material lies to its left, -1 to its right, and 0 for an axis.
    `span` is how far it reaches across the section, lowest and highest.
    """

    name: str
    position: float
    outward: int
    span: tuple[float, float] | None = None


@dataclass(frozen=True)
class BlueprintDimension:
    """`limits` are deviations from the distance between the two faces, whichever is left.

    One that stands for the zone of a profile or position names that `characteristic`.
    """

    start: str
    end: str
    limits: Limits
    assumed: bool = False
    characteristic: str = ""


@dataclass(frozen=True)
class Band:
    """A value to cut to, and the full width allowed about it."""

    value: float
    width: float


@dataclass(frozen=True)
class Cut:
    """One row of the sequence. What is None comes from the machine table, or is worked out.

    | action | meaning |
    |---|---|
    | cut | `cut_face` is machined from `locating_face` |
    | blank | `cut_face` is supplied, at a distance from `locating_face` that is held to ± |
    | plate | `thickness` ± is added to `cut_face`; there is no locating face |
    | other | nothing moves, as in hardening; it has no faces |

    `working` fixes the working dimension, or a blank's size. `max_removal` caps the greatest
    removal. Balancing leaves a `locked` row alone, and keeps another within `plus_minus_range`.
    """

    locating_face: str = ""
    cut_face: str = ""
    plus_minus: float | None = None
    machine: str = ""
    operation: str = ""
    action: Action = "cut"
    min_stock: float | None = None
    working: float | None = None
    thickness: float | None = None
    max_removal: float | None = None
    plus_minus_range: tuple[float, float] | None = None
    weight: float = 1.0
    locked: bool = False
    note: str = ""


@dataclass(frozen=True)
class ChartStudy:
    """A basic removal is the minimum stock plus `stack_multiplier` times its stack.

    With `balance` the chart is balanced first, and tolerances are rounded down to `step` if that
    is above zero. `section` holds the closed outlines of the part's cut face, for the drawing.
    `unused` lists the part's controls that the blueprint does not stand for.
    """

    JOB: ClassVar[str] = "chart"

    name: str
    faces: tuple[ChartFace, ...]
    blueprint: tuple[BlueprintDimension, ...]
    cuts: tuple[Cut, ...]
    machines: tuple[Machine, ...] = DEFAULT_MACHINES
    stack_multiplier: float = 2.0
    balance: Aim | None = None
    step: float = 0.0
    section: tuple[tuple[Point, ...], ...] = ()
    units: str = "mm"
    notes: tuple[str, ...] = ()
    unused: tuple[UnusedControl, ...] = ()
