"""A release check as reports: its summary, then each study; and as JSON."""

import hashlib
import platform
from collections.abc import Iterator
from dataclasses import asdict, replace
from typing import Any

import numpy as np
import scipy

from TolChartWB import __version__
from TolChartWB.base.jobs import JOB_OF_KIND, kind_of
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.reports import analyses
from TolChartWB.reports.graphics.model_picture import ModelPicture
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.lacks import OpenKind
from TolChartWB.reports.marks import state_name
from TolChartWB.reports.model import Cell, Column, Figure, Report, Row, Table
from TolChartWB.reports.release.board import Entry, OpenPoint, Release, open_kind_name, tally
from TolChartWB.reports.release.picture import picture_figure
from TolChartWB.tolerancing.drawing.labels import whole_patterns

_MOST_NAMES = 40
_TONES: dict[OpenKind, Tone] = {
    "in_error": "fail",
    "undescribed": "undecided",
    "not_evaluated": "undecided",
    "untoleranced": "undecided",
    "assumed": "assumed",
    "not_checked": "muted",
}


def entry_of(result: Any) -> Entry:
    return Entry(kind_of(result.study.JOB), analyses.report(result), result)


def stale_entry(kind: str, name: str, reason: str, key: str) -> Entry:
    title = tr(analyses.analysis_of(JOB_OF_KIND[kind]).title)
    return Entry(kind, Report(title, name, "undecided", (), (reason,), (), ()), key=key)


def release_reports(release: Release) -> list[Report]:
    """Return the summary, then every study that has a result, each with its picture."""
    summary = summary_report(release)
    return [
        replace(summary, blocks=_after(summary.blocks, 1, release.picture)),
        *(
            replace(entry.report, blocks=_after(entry.report.blocks, 0, entry.picture))
            for entry in release.chapters
            if entry.result is not None
        ),
    ]


def _after(
    blocks: tuple[Table | Figure, ...], count: int, picture: ModelPicture | None
) -> tuple[Table | Figure, ...]:
    return (*blocks[:count], picture_figure(picture), *blocks[count:]) if picture else blocks


def summary_report(release: Release) -> Report:
    tables = (
        board_table(release),
        open_table(release),
        _source_table(release),
        _input_table(release),
        _method_table(release),
    )
    return Report(
        title=tr("Release check"),
        name=release.name,
        verdict=release.verdict,
        facts=tuple(_facts(release)),
        reasons=tuple(release_reasons(release)),
        blocks=tuple(table for table in tables if table.rows),
        notes=(),
    )


def _facts(release: Release) -> Iterator[tuple[str, str]]:
    if release.revision:
        yield tr("Revision"), release.revision
    if release.entries:
        yield tr("Studies"), tally(release.entries)
        yield tr("Open points"), str(len(release.open_points))
    if checksum := inputs_checksum(release):
        yield tr("Checksum of the inputs"), checksum
    libraries = f"numpy {np.__version__}", f"SciPy {scipy.__version__}"
    programs = (f"TolChart {__version__}", *release.programs, f"Python {platform.python_version()}")
    yield tr("Made with"), ", ".join((*programs, *libraries))


def inputs_checksum(release: Release) -> str:
    """Return one checksum for the inputs of all studies, or "" unless all have a result."""
    own = sorted(entry.inputs for entry in release.entries)
    return hashlib.sha256("".join(own).encode()).hexdigest()[:16] if own and all(own) else ""


def release_reasons(release: Release) -> Iterator[str]:
    """Say why it does not pass, or what its pass rests on."""
    if release.error:
        yield release.error
    elif not release.entries:
        yield tr("There is no study yet. Start with Check assembly.")
    for state, text in (
        ("fail", tr("Failed: {names}.")),
        ("out_of_date", tr("Out of date: {names}.")),
        ("undecided", tr("Undecided: {names}.")),
    ):
        if names := [
            entry.name for entry in release.board if entry.state == state and not entry.waived
        ]:
            yield text.format(names=shortlist(names))
    for point in (each for each in release.open_points if each.holds_up):
        yield tr("{where}: {what}", where=open_places(point), what=open_text(point))
    if release.entries and all(entry.waived for entry in release.entries):
        yield tr("Nothing is judged yet. Check the assembly, or measure a piece.")
    if release.passed and (caveat := next(filter(None, map(_caveat, release.board)), "")):
        yield caveat
    elif release.passed and any(point.studies for point in release.open_points):
        yield tr("It passes, but rests on open points.")


def _caveat(entry: Entry) -> str:
    """A pass that rests on a general class which nobody chose says so first."""
    if entry.state != "pass" or not getattr(entry.result, "unchosen_class", None):
        return ""
    return next(iter(entry.reasons), "")


def headline(entry: Entry) -> str:
    """Return why a study does not pass, or else its first figures."""
    if entry.waived:
        return entry.waived
    if caveat := _caveat(entry):
        return caveat
    if entry.state == "pass" or not entry.reasons:
        facts = [tr("{title}: {name}", title=a, name=b) for a, b in entry.report.facts]
        return "; ".join(facts[i] for i in entry.analysis.headlines if i < len(facts))
    first, *others = entry.reasons
    return tr("{reason} ({count} more)", reason=first, count=len(others)) if others else first


def state_cell(entry: Entry) -> Cell:
    return Cell(state_name(entry.state), entry.report.verdict)


def board_table(release: Release) -> Table:
    columns = tuple(map(Column, (tr("State"), tr("Study"), tr("Kind"), tr("Finding"))))
    rows = tuple(
        Row((state_cell(e), Cell(e.name), Cell(tr(e.analysis.title)), Cell(headline(e))), e)
        for e in release.board
    )
    return Table("board", tr("Studies, the worst first"), columns, rows)


def open_text(point: OpenPoint) -> str:
    names = shortlist(whole_patterns(point.names), _MOST_NAMES)
    return tr("{title}: {name}", title=point.what, name=names) if names else point.what


def open_places(point: OpenPoint) -> str:
    return shortlist(point.places, _MOST_NAMES)


def open_cell(point: OpenPoint) -> Cell:
    return Cell(open_kind_name(point.kind), _TONES[point.kind])


def open_table(release: Release) -> Table:
    columns = tuple(map(Column, (tr("State"), tr("Where"), tr("What"), tr("Used by"))))
    rows = tuple(
        Row((open_cell(p), Cell(open_places(p)), Cell(open_text(p)), Cell(shortlist(p.studies))), p)
        for p in release.open_points
    )
    note = tr("Each study's notes say what else it left out.")
    return Table("open", tr("Open points"), columns, rows, note)


def _source_table(release: Release) -> Table:
    rows = tuple(
        Row((Cell(each.name), Cell(each.sha256 or each.remark, "" if each.sha256 else "undecided")))
        for each in release.sources
    )
    return Table("files", tr("Files"), (Column(tr("File")), Column("SHA-256")), rows)


def _input_table(release: Release) -> Table:
    columns = (
        Column(tr("Study")),
        Column(tr("Checksum of its inputs")),
        Column(tr("Seed"), True),
        Column(tr("Samples"), True),
    )
    rows = []
    for entry in (entry for entry in release.chapters if entry.result is not None):
        drawn = entry.seed
        cells = [Cell(str(n), value=n) for n in drawn] if drawn else [Cell("–", "muted")] * 2
        rows.append(Row((Cell(entry.name), Cell(entry.inputs), *cells)))
    return Table("seeds", tr("Inputs and seeds"), columns, tuple(rows))


def _method_table(release: Release) -> Table:
    used = dict.fromkeys(entry.analysis for entry in release.chapters)
    rows = tuple(Row((Cell(tr(each.title)), Cell(tr(each.method)))) for each in used)
    return Table("methods", tr("Methods"), (Column(tr("Kind")), Column(tr("Method"))), rows)


def entry_json(entry: Entry) -> dict[str, Any]:
    if entry.result is not None:
        return analyses.as_json(entry.result) | {"state": entry.state, "waived": entry.waived}
    return {
        "kind": entry.kind,
        "name": entry.name,
        "passed": False,
        "verdict": "undecided",
        "reasons": list(entry.reasons),
        "notes": [],
        "unused": [],
        "state": entry.state,
        "waived": "",
    }


def file_json(release: Release) -> dict[str, Any]:
    return {
        "file": release.name,
        "verdict": release.verdict,
        "reasons": list(release_reasons(release)),
        "sha256": {each.name: each.sha256 for each in release.sources},
        "inputs": inputs_checksum(release),
        "open_points": [
            asdict(point) | {"holds_up": point.holds_up} for point in release.open_points
        ],
    }
