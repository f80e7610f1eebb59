"""A release check: every study of some files on one board, with what is still open."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Literal

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict, verdict_name, worst
from TolChartWB.formats.checksums import study_checksum
from TolChartWB.reports.graphics.model_picture import Picture
from TolChartWB.reports.model import Report

State = Literal["fail", "out_of_date", "undecided", "pass"]
STATES: tuple[State, ...] = ("fail", "out_of_date", "undecided", "pass")
"""The worst first."""
KINDS = (
    *("assembly", "stack", "variation", "chart", "blank", "plan", "run"),
    *("simulation", "checklist", "inspection", "form"),
)
"""In the order of the work, which the report follows."""
OpenKind = Literal["in_error", "not_evaluated", "untoleranced", "assumed", "not_checked"]
OPEN_KINDS: tuple[OpenKind, ...] = (
    "in_error",
    "not_evaluated",
    "untoleranced",
    "assumed",
    "not_checked",
)


@dataclass(frozen=True, eq=False)
class Entry:
    """One study. Without a `result` it is out of date, and its report says why.

    `key` and `label` are its object's names.
    One that is `stopped` was cancelled, or stands after one that was.
    """

    kind: str
    report: Report
    result: Any = None
    key: str = ""
    picture: Picture | None = None
    stopped: bool = False
    label: str = ""

    @property
    def name(self) -> str:
        return self.label or self.report.name

    @cached_property
    def inputs(self) -> str:
        """A checksum of all that the study reads. It takes time, and only a summary shows it."""
        return "" if self.result is None else study_checksum(self.result.study)

    @property
    def state(self) -> State:
        return "out_of_date" if self.result is None else self.report.verdict

    @property
    def reasons(self) -> tuple[str, ...]:
        return self.report.reasons


@dataclass(frozen=True)
class OpenPoint:
    """What `names` at each of some `places` still lack, and the `studies` that rest on them."""

    kind: OpenKind
    places: tuple[str, ...]
    what: str
    names: tuple[str, ...] = ()
    studies: tuple[str, ...] = ()


@dataclass(frozen=True)
class Source:
    """A file that was read. Without a `sha256`, the `remark` says why."""

    name: str
    sha256: str = ""
    remark: str = ""


@dataclass(frozen=True, eq=False)
class Release:
    """One file's check. `sources` are that file, then those that it draws on.

    With an `error` the file could not be read, and has no entries.
    """

    name: str
    entries: tuple[Entry, ...] = ()
    open_points: tuple[OpenPoint, ...] = ()
    sources: tuple[Source, ...] = ()
    picture: Picture | None = None
    revision: str = ""
    programs: tuple[str, ...] = ()
    error: str = ""

    @property
    def verdict(self) -> Verdict:
        """With no study there is nothing to pass."""
        return worst([entry.report.verdict for entry in self.entries] or ["undecided"])

    @property
    def passed(self) -> bool:
        return self.verdict == "pass"

    @property
    def board(self) -> list[Entry]:
        """The entries, the worst first."""
        return sorted(self.chapters, key=lambda entry: STATES.index(entry.state))

    @property
    def chapters(self) -> list[Entry]:
        """The entries in the order of the work."""
        return sorted(self.entries, key=lambda entry: KINDS.index(entry.kind))


def state_name(state: State) -> str:
    return tr("Out of date") if state == "out_of_date" else verdict_name(state)


def open_kind_name(kind: OpenKind) -> str:
    return {
        "in_error": tr("In error"),
        "not_evaluated": tr("Not evaluated"),
        "untoleranced": tr("Untoleranced"),
        "assumed": tr("Assumed"),
        "not_checked": tr("Not checked"),
    }[kind]


def tally(entries: Iterable[Entry]) -> str:
    states = [entry.state for entry in entries]
    return ", ".join(
        tr("{state}: {count}", state=state_name(state), count=states.count(state))
        for state in STATES
        if state in states
    )
