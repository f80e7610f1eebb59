"""Which undecided studies do not hold up a release."""

from collections.abc import Sequence
from dataclasses import replace

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.reports.release.board import Entry
from TolChartWB.tolerancing.drawing.usage import UnusedControl, waits_only_on_unused


def with_waivers(entries: Sequence[Entry]) -> tuple[Entry, ...]:
    return tuple(
        replace(entry, waived=_waiver(entry, entries)) if entry.state == "undecided" else entry
        for entry in entries
    )


def _waiver(entry: Entry, entries: Sequence[Entry]) -> str:
    """A plan may wait for its first piece. A process may leave a control to another study."""
    result = entry.result
    if getattr(result, "awaiting", False):
        return tr("Nothing is measured yet, which does not hold up the release.")
    if entry.analysis.judges != "process" or not waits_only_on_unused(result):
        return ""
    judges = [_judge_of(control, entries) for control in result.unused if control.holds_up]
    if not all(judges):
        return ""
    return tr("What it does not judge passes in {studies}.", studies=shortlist(sorted(set(judges))))


def _judge_of(control: UnusedControl, entries: Sequence[Entry]) -> str:
    for other in entries:
        if other.result is None or other.analysis.judges == "design":
            continue
        if (other.state == "pass" or waits_only_on_unused(other.result)) and other.uses(control):
            return other.name
    return ""
