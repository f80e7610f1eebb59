"""What a designer asks of the gap or alignment between two features of an assembly."""

from dataclasses import dataclass
from typing import Literal

from TolChartWB.assembly.stackup.study import Link
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.vectors import Vector

FloatMode = Literal["floating", "none", "least", "greatest"]
FLOAT_MODES: tuple[FloatMode, ...] = ("floating", "none", "least", "greatest")
End = tuple[str, str]
"""An instance's name, and a feature's."""


@dataclass(frozen=True)
class Requirement:
    """The position of `second` less that of `first`, along `direction`, lies within `limits`.

    Without a direction it is the first plane's outward normal, so that a gap is above zero; or,
    with no plane, the line between two axes. `route` is the key of the chain to take, or "" for the
    best. Clearance fits float, are left out, or are pushed to make the value least or greatest.
    `extra` links are added by hand, and `processes` are those of the links, by key, that are no
    tolerance of a part, such as the float of a fit.
    """

    name: str
    first: End
    second: End
    limits: tuple[float, float] | None = None
    direction: Vector | None = None
    route: str = ""
    float_mode: FloatMode = "floating"
    extra: tuple[Link, ...] = ()
    processes: tuple[tuple[str, Process], ...] = ()
    target_ppm: float | None = None


@dataclass(frozen=True)
class Route:
    """One chain of mates between a requirement's ends. `band` is its worst case, in full."""

    key: str
    parts: tuple[str, ...]
    band: float
