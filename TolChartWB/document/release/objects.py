"""The release check of a document: every study, what is still open, and the files behind it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import FreeCAD as App

from TolChartWB.base import progress
from TolChartWB.base.errors import Cancelled, TolChartError
from TolChartWB.base.jobs import kind_of
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core import saved
from TolChartWB.document.core.changes import remembered
from TolChartWB.document.core.compat import Document, DocumentObject, display_unit
from TolChartWB.document.core.results import report_of, result_of, study_objects
from TolChartWB.document.core.stored import Property, Stored, transaction
from TolChartWB.document.damage import damage_in
from TolChartWB.document.parts.pictures import picture_of
from TolChartWB.document.release.parts import (
    all_bodies,
    bodies_of,
    marks_of,
    model_lacks,
    with_parts,
)
from TolChartWB.formats.checksums import file_checksum
from TolChartWB.reports.lacks import Lack
from TolChartWB.reports.release.board import Entry, Release, SourceFile
from TolChartWB.reports.release.open_points import open_points
from TolChartWB.reports.release.report import stale_entry
from TolChartWB.reports.release.waivers import with_waivers


class ReleaseCheck(Stored):
    TAG = "ReleaseCheck"
    PROPERTIES = (Property("Revision", "String", tr_later("The revision that the report names")),)


def release_check_in(document: Document) -> DocumentObject:
    """Return the document's release check, added if need be."""
    found = ReleaseCheck.find(document)
    if not found:
        with transaction(document, tr("Add release check")):
            found = [ReleaseCheck.create(document, tr("Release check"))]
    return found[0]


def check_release(document: Document) -> Release:
    """Run every study, and return the board with its pictures and checksums. Changes nothing."""
    return replace(illustrated_board(document), sources=tuple(sources_of(document)))


def board_of(document: Document) -> Release:
    """Return the check without its pictures and checksums, which only a report needs."""
    key = ("release", document.Name, document.Label, document.FileName, display_unit())
    return remembered(key, lambda: release_of(document, list(_entries(document))))


def illustrated_board(document: Document) -> Release:
    with progress.busy():
        return illustrated(document, board_of(document))


def _entries(document: Document) -> Iterator[Entry]:
    cancelled = False
    for obj in study_objects(document):
        reason = tr("It was not run, since an earlier study was stopped.")
        try:
            if not cancelled:
                yield _entry(obj)
                continue
        except progress.Closed:
            raise
        except TolChartError as error:
            reason, cancelled = str(error), isinstance(error, Cancelled)
        yield replace(out_of_date_entry(obj, reason), stopped=cancelled)


def out_of_date_entry(obj: DocumentObject, reason: str) -> Entry:
    return stale_entry(kind_of(obj.Proxy.folder()), obj.Label, reason, obj.Name)


def _entry(obj: DocumentObject) -> Entry:
    return Entry(
        kind_of(obj.Proxy.folder()), report_of(obj), result_of(obj), obj.Name, label=obj.Label
    )


def release_of(document: Document, entries: Sequence[Entry]) -> Release:
    """Put entries on a board, with what the document's parts still lack."""
    entries = with_waivers([with_parts(document, entry) for entry in entries])
    points = open_points(entries)
    lacks = (*_damage(document), *model_lacks(document, entries, points))
    return Release(
        name=Path(document.FileName).name or document.Label,
        entries=tuple(entries),
        open_points=open_points(entries, lacks),
        revision=next((obj.Revision for obj in ReleaseCheck.find(document)), ""),
        programs=(f"FreeCAD {'.'.join(App.Version()[:2])}",),
    )


def _damage(document: Document) -> Iterator[Lack]:
    for each in (document, *linked_documents(document)):
        if damage := damage_in(each):
            yield "in_error", each.Label, damage, ""


def illustrated(document: Document, release: Release) -> Release:
    def with_picture(entry: Entry) -> Entry:
        obj = document.getObject(entry.key) if entry.key else None
        if entry.result is None or (obj and obj.Proxy.IS_DRAWN):
            return entry
        marks, own = marks_of(document, entry), bodies_of(document, entry)
        # The summary's picture serves a study that would only repeat it.
        if not marks and len(own) == len(bodies):
            return entry
        return replace(entry, picture=picture_of(document, f"study {entry.key}", own, marks))

    bodies = all_bodies(document)
    entries = tuple(map(with_picture, release.entries))
    return replace(release, entries=entries, picture=picture_of(document, "all", bodies, ()))


def linked_documents(document: Document) -> list[Document]:
    others = (each for each in document.getDependentDocuments() if each != document)
    return sorted(others, key=lambda each: each.FileName)


def sources_of(document: Document) -> Iterator[SourceFile]:
    """Yield the document's file, then the files that it links to."""
    for each in (document, *linked_documents(document)):
        path = Path(each.FileName)
        if not path.is_file():
            yield SourceFile(each.Label, remark=tr("None: the document has not been saved."))
        elif saved.is_as_saved(each):
            yield SourceFile(path.name, file_checksum(path))
        else:
            yield SourceFile(path.name, remark=tr("None: the file differs from what was checked."))
