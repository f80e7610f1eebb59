"""What each job's module here offers, as its `FORMAT`."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Generic, TypeVar

from TolChartWB.base.jobs import Study
from TolChartWB.formats.fields import Record
from TolChartWB.tolerancing.vectors import Array

S = TypeVar("S", bound=Study)


Store = Callable[[Array], str | None]
"""Takes a cloud's points, in mm, and names their file; or None, to leave them in the study."""


@dataclass(frozen=True)
class StudyFormat(Generic[S]):
    """`read` is given the file's keys and the study's name. The version is in `record.source`."""

    keys: tuple[str, ...]
    read: Callable[[Record, str], S]
    to_dict: Callable[[S, Store | None], dict[str, object]]
