"""A release check: every study of some files on one board, with what is still open."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from TolChartWB.base.jobs import JOB_OF_KIND, JOBS
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict, worst
from TolChartWB.formats.checksums import study_checksum
from TolChartWB.reports.analyses import analysis_of
from TolChartWB.reports.graphics.model_picture import ModelPicture
from TolChartWB.reports.job import Analysis
from TolChartWB.reports.lacks import HOLDING_KINDS, OpenKind
from TolChartWB.reports.marks import STATES, Marking, Place, State, state_name
from TolChartWB.reports.model import Report
from TolChartWB.tolerancing.drawing.usage import UnusedControl


@dataclass(frozen=True, eq=False)
class Entry:
    """One study. Without a `result` it is out of date, and its report says why.

    `key` and `label` are its object's names.
    One that is `stopped` was cancelled, or stands after one that was. `parts` names the designs
    that it covers. An undecided one that does not hold up the release says why in `waived`.
    """

    kind: str
    report: Report
    result: Any = None
    key: str = ""
    picture: ModelPicture | None = None
    stopped: bool = False
    label: str = ""
    parts: frozenset[str] = frozenset()
    waived: str = ""

    @property
    def name(self) -> str:
        return self.label or self.report.name

    @property
    def analysis(self) -> Analysis[Any]:
        return analysis_of(JOB_OF_KIND[self.kind])

    @property
    def seed(self) -> tuple[int, int] | None:
        """The seed and the number of samples, for a result that drew any."""
        return None if self.result is None else self.analysis.seed(self.result)

    @cached_property
    def inputs(self) -> str:
        """A checksum of all that the study reads. It takes time, and only a summary shows it."""
        return "" if self.result is None else study_checksum(self.result.study)

    def uses(self, control: UnusedControl) -> bool:
        """Tell whether its result rests on a control that another study lists as unused."""
        return control.part in self.parts and (control.part, control.id) not in self._unused

    @cached_property
    def _unused(self) -> set[tuple[str, str]]:
        return {(each.part, each.id) for each in self.result.unused}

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

    @property
    def holds_up(self) -> bool:
        return self.kind in HOLDING_KINDS


@dataclass(frozen=True)
class SourceFile:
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
    sources: tuple[SourceFile, ...] = ()
    picture: ModelPicture | None = None
    revision: str = ""
    programs: tuple[str, ...] = ()
    error: str = ""

    @property
    def verdict(self) -> Verdict:
        """The worst of the studies and the open points. With no study nothing can pass."""
        judged = [entry.report.verdict for entry in self.entries if not entry.waived]
        held = not judged or any(point.holds_up for point in self.open_points)
        return worst([*judged, "undecided" if held else "pass"])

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
        return sorted(self.entries, key=lambda entry: JOBS.index(JOB_OF_KIND[entry.kind]))


def open_kind_name(kind: OpenKind) -> str:
    return {
        "in_error": tr("In error"),
        "undescribed": tr("Not described"),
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


def markings(entry: Entry, ends: Iterable[Place] = ()) -> list[Marking]:
    """Return what to colour, what matters most first. `ends` are those of a stack-up."""
    return [each for each in entry.analysis.markings(entry.result, ends) if each.places]
