"""The one table of jobs. Each layer finds its part of a job by the job's name, on first use."""

import importlib
from functools import cache
from types import ModuleType
from typing import ClassVar, Literal, Protocol

JOBS = (
    "assembly",
    "stack",
    "variation",
    "chart",
    "blank",
    "plan",
    "run",
    "simulation",
    "inspection_plan",
    "inspection",
    "form",
)
"""In the order of the work, which the toolbar and the release report follow."""
FOLDERS = ("parts", "imports", *JOBS, "release", "sheets")
"""With those that have document objects and commands, but no study of their own."""

_RELEASED_KINDS = {"inspection_plan": "checklist"}
JOB_OF_KIND = {_RELEASED_KINDS.get(job, job): job for job in JOBS}
"""By the `kind` that study files and JSON results give."""

Layer = Literal["format", "analysis", "objects", "commands", "views"]
ENTRIES: dict[Layer, str] = {
    "format": "formats.studies.{}",
    "analysis": "reports.{}.analysis",
    "objects": "document.{}.objects",
    "commands": "gui.{}.commands",
    "views": "gui.{}.views",
}


class Study(Protocol):
    """The inputs of one analysis, as a frozen dataclass."""

    JOB: ClassVar[str]

    @property
    def name(self) -> str: ...

    @property
    def units(self) -> str: ...


def kind_of(job: str) -> str:
    """Return what study files and JSON results call a job.

    >>> kind_of("chart"), kind_of("inspection_plan")
    ('chart', 'checklist')
    """
    return _RELEASED_KINDS.get(job, job)


@cache
def entry_module(layer: Layer, folder: str) -> ModuleType:
    """Import a layer's part of a job. Whatever a file says, only the table's modules load."""
    if folder not in FOLDERS:
        raise KeyError(folder)
    return importlib.import_module(f"TolChartWB.{ENTRIES[layer].format(folder)}")
