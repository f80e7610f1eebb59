"""A stack-up along one direction: what goes in, and what comes out."""

from dataclasses import dataclass
from typing import ClassVar, Literal

from TolChartWB.base.verdicts import Judged, Verdict
from TolChartWB.tolerancing.drawing.usage import UnusedControl
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.vectors import Array, Vector

LinkKind = Literal["dimension", "size", "position", "orientation", "play", "gap", "by hand"]


@dataclass(frozen=True)
class Link:
    """It adds `sensitivity` times a size, which lies from `lower` to `upper` about `nominal`.

    One that was found on a model has a `key` that outlasts renaming, the `instance` that it is on,
    and the two places that it spans, in the assembly's coordinates.
    """

    name: str
    sensitivity: float
    nominal: float
    lower: float
    upper: float
    process: Process = Process()
    kind: LinkKind = "by hand"
    assumed: bool = False
    key: str = ""
    instance: str = ""
    span: tuple[Vector, Vector] | None = None

    @property
    def is_guessed(self) -> bool:
        """An assumed link of a model takes the general class. One that was typed is a guess."""
        return self.assumed and self.kind == "by hand"


@dataclass(frozen=True)
class StackStudy:
    """Either limit may be infinite. Without `target_ppm` the worst case decides the verdict.

    With `class_chosen`, somebody chose the general class of every assumed link. `stand_ins` are
    the parts whose links are guessed, and `unused` the other controls of the chain's parts.
    """

    JOB: ClassVar[str] = "stack"

    name: str
    links: tuple[Link, ...]
    limits: tuple[float, float] | None = None
    target_ppm: float | None = None
    units: str = "mm"
    notes: tuple[str, ...] = ()
    class_chosen: bool = False
    stand_ins: tuple[str, ...] = ()
    unused: tuple[UnusedControl, ...] = ()


@dataclass(frozen=True)
class Contributor:
    """A link, by its index, with its fractions of the worst case and of the variance."""

    index: int
    worst_contribution: float
    variance_contribution: float


@dataclass(frozen=True)
class StackFix:
    """A change in words, and all the links after it, which meet the requirement."""

    text: str
    links: tuple[Link, ...]


@dataclass(frozen=True, eq=False)
class StackResult(Judged):
    """`density` is at `values`. `contributors` are ranked, and `advice` says what to change.

    There are no `values` if nothing varies. `fixes` go with the sentences of `advice`.
    `unchosen_class` names the links that take a general class which nobody chose.
    """

    study: StackStudy
    nominal: float
    mean: float
    deviation: float
    worst_case: tuple[float, float]
    rss: tuple[float, float]
    reject_ppm: float | None
    cp: float | None
    cpk: float | None
    values: Array
    density: Array
    contributors: tuple[Contributor, ...]
    advice: tuple[str, ...]
    verdict: Verdict
    reasons: tuple[str, ...]
    notes: tuple[str, ...]
    fixes: tuple[StackFix, ...] = ()
    unchosen_class: tuple[str, ...] = ()
    unused: tuple[UnusedControl, ...] = ()
