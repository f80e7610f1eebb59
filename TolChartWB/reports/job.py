"""What each job offers in `reports/<job>/analysis.py`, as its `ANALYSIS`."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Generic, Literal, TypeVar

from TolChartWB.reports.lacks import Lack
from TolChartWB.reports.marks import Marking, Place
from TolChartWB.reports.model import Report
from TolChartWB.tolerancing.units import Units

R = TypeVar("R")


@dataclass(frozen=True)
class Analysis(Generic[R]):
    """From a job's study to its result, and from that to all that shows it."""

    title: str
    method: str
    """How it is worked out, for the release report. Both texts are translated on use."""
    analyse: Callable[[Any], R]
    report: Callable[[R, Units], Report]
    as_json: Callable[[R], dict[str, Any]]
    headlines: tuple[int, ...] = (0, 1)
    """Which of its report's facts stand for a study that passes."""
    lacks: Callable[[R], Iterable[Lack]] = lambda result: ()
    markings: Callable[[R, Iterable[Place]], Iterable[Marking]] = lambda result, ends: ()
    """What matters most first. It is given the places that the study measures between."""
    seed: Callable[[R], tuple[int, int] | None] = lambda result: None
    """The seed and the number of samples, for a result that drew any."""
    judges: Literal["design", "process", "part"] = "design"
    """A design takes its controls as met. A process or a measured part shows whether they are."""
