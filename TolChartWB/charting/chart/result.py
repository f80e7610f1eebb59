"""A solved tolerance chart. A `row` is an index into the study's cuts; people count from 1."""

import math
from dataclasses import dataclass
from typing import Literal

from TolChartWB.base.verdicts import Judged, Verdict
from TolChartWB.charting.process_plan.study import Aim, BlueprintDimension, ChartStudy, Cut
from TolChartWB.tolerancing.drawing.usage import UnusedControl

RowFault = Literal[
    "adds_metal", "no_clean_up", "below_min_stock", "above_cap", "thin_plating", "out_of_order"
]


@dataclass(frozen=True)
class State:
    """A face as one row leaves it. The root has no row and no parent."""

    face: str
    number: int
    position: float
    row: int | None
    parent: int | None
    """The index, in the result's states, of the state that it is located from."""

    @property
    def name(self) -> str:
        joint = "." if self.face[-1:].isdigit() else ""
        return f"{self.face}{joint}{self.number}"


@dataclass(frozen=True)
class Chain:
    """The rows on the way from one state to another, in that order, and the ± of each.

    A sign is +1 where a longer working dimension lengthens the distance, or deepens the removal.
    """

    rows: tuple[int, ...]
    signs: tuple[int, ...]
    links: tuple[float, ...]

    @property
    def plus_minus(self) -> float:
        return math.fsum(self.links)

    @property
    def rss(self) -> float:
        return math.hypot(*self.links)

    @property
    def contributions(self) -> tuple[float, ...]:
        """Each link's part of the worst case."""
        total = self.plus_minus
        return tuple(link / total if total else 0.0 for link in self.links)


@dataclass(frozen=True)
class Removal:
    """What a recut takes off the state `previous`. On an axis it is radial."""

    previous: State
    basic: float
    chain: Chain
    min_stock: float

    @property
    def plus_minus(self) -> float:
        return self.chain.plus_minus

    @property
    def least(self) -> float:
        return self.basic - self.plus_minus

    @property
    def greatest(self) -> float:
        return self.basic + self.plus_minus


@dataclass(frozen=True)
class CutResult:
    """A row that moves nothing has None throughout. Plating's `working` is its thickness.

    `assumed` says that the tolerance came from the machine table. `faults` are what fails here,
    and `problem` says them in words.
    """

    row: int
    cut: Cut
    locating: State | None
    state: State | None
    working: float | None
    plus_minus: float | None
    assumed: bool = False
    removal: Removal | None = None
    problem: str = ""
    faults: tuple[RowFault, ...] = ()


@dataclass(frozen=True)
class Resultant:
    """A blueprint dimension, as mean and half-band, beside what the sequence makes of it.

    `nominal` is as drawn. `made` and `chain` are None while a face is not made.
    """

    dimension: BlueprintDimension
    nominal: float
    mean: float
    allowed: float
    made: float | None
    chain: Chain | None
    passed: bool
    passed_rss: bool


@dataclass(frozen=True)
class BalanceDimension:
    """A distance between two states that no one cut holds. It exists after row `after`."""

    start: State
    end: State
    nominal: float
    chain: Chain
    after: int


@dataclass(frozen=True)
class LocatingFix:
    """New locating faces, as (row, face), that fix one resultant and break nothing."""

    resultant: int
    changes: tuple[tuple[int, str], ...]
    plus_minus: float


@dataclass(frozen=True)
class Change:
    """What balancing does to one row. `low` and `high` are the range that it was kept in."""

    row: int
    plus_minus_before: float
    plus_minus: float
    machine_before: str
    machine: str
    low: float
    high: float


@dataclass(frozen=True)
class Conflict:
    """A limit that the tightest tolerances still pass by `excess`, as a ±.

    It is the blueprint dimension `resultant`, or else the removal of `row`.
    """

    name: str
    excess: float
    resultant: int | None = None
    row: int | None = None


@dataclass(frozen=True)
class Balance:
    """`study` has the changes made and no aim. With `conflicts` there are no changes."""

    aim: Aim
    study: ChartStudy
    changes: tuple[Change, ...]
    objective_before: float
    objective: float
    conflicts: tuple[Conflict, ...] = ()


@dataclass(frozen=True)
class ChartResult(Judged):
    """Where the study has an aim, the figures are those after `balance`."""

    study: ChartStudy
    states: tuple[State, ...]
    cuts: tuple[CutResult, ...]
    resultants: tuple[Resultant, ...]
    verdict: Verdict
    reasons: tuple[str, ...]
    notes: tuple[str, ...]
    balance: Balance | None = None
    unused: tuple[UnusedControl, ...] = ()
