"""A machining plan in a plane: points and lines built from toleranced lengths and angles."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from TolChartWB.charting.process_plan.study import Point
from TolChartWB.tolerancing.drawing.usage import UnusedControl

ElementType = Literal[
    "origin", "x_axis", "point_xy", "line_along", "line_across", "intersection", "foot"
]
Measure = Literal["x", "y", "along", "distance", "angle"]
Amount = str | float
"""The name of a dimension, or an exact value."""


@dataclass(frozen=True)
class PlanTolerance:
    """A full width, in mm or radians, to be allocated between `low` and `high`.

    Once something is measured it may grow to `replan_high`, where that is given.
    """

    name: str
    low: float
    high: float
    weight: float = 1.0
    replan_high: float | None = None


@dataclass(frozen=True)
class PlanDimension:
    """One that is `solved` is aimed at the requirements, starting from `value`.

    The widths of its tolerances add.
    """

    name: str
    kind: Literal["length", "angle"]
    operation: int
    value: float
    tolerances: tuple[str, ...]
    solved: bool = False


@dataclass(frozen=True)
class Element:
    """With a the direction of `line` plus `angle`:

    | type | result |
    |---|---|
    | point_xy | `point` + (`dx`, `dy`) |
    | line_along | direction a, `offset` to the left of `point`, or the right if `side` is -1 |
    | line_across | direction a + 90°, `offset` from `point` along a |
    | intersection | where `line` meets `other` |
    | foot | `point` projected on `line` |
    """

    name: str
    type: ElementType
    point: str = ""
    line: str = ""
    other: str = ""
    dx: Amount = 0.0
    dy: Amount = 0.0
    angle: Amount = 0.0
    offset: Amount = 0.0
    side: int = 1


@dataclass(frozen=True)
class PlanarRequirement:
    """A signed measure, `second` less `first`, within a full `width` about `target`.

    `along` runs along `line`. `distance` is to the left of the line `first`, of a point, or of a
    parallel line where it passes the origin; between two points it is their distance. An
    orientation tolerance gives its `zone` and `length`, and a width of twice their ratio.
    """

    name: str
    measure: Measure
    first: str
    second: str
    target: float
    width: float
    line: str = ""
    zone: float | None = None
    length: float | None = None


@dataclass(frozen=True)
class PlanStudy:
    """`equal` pairs tolerances that must come out the same. `section` is only for the drawing."""

    JOB: ClassVar[str] = "plan"

    name: str
    dimensions: tuple[PlanDimension, ...]
    tolerances: tuple[PlanTolerance, ...]
    elements: tuple[Element, ...]
    requirements: tuple[PlanarRequirement, ...]
    equal: tuple[tuple[str, str], ...] = ()
    section: tuple[tuple[Point, ...], ...] = ()
    units: str = "mm"
    notes: tuple[str, ...] = ()
    unused: tuple[UnusedControl, ...] = ()
