"""Opening a model for a program, without changing it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import FreeCAD as App

from TolChartWB.assembly.study import AssemblyStudy
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.editing import direction_of, end_keys
from TolChartWB.document.assembly.model import CheckSettings, assembly_model
from TolChartWB.document.assembly.objects import AssemblyCheck, model_doubts, with_requirements
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import doubted, study_objects, study_of, with_doubts
from TolChartWB.document.damage import damage_in, note_whole
from TolChartWB.document.imports.step_solids import import_whole_step
from TolChartWB.document.release.objects import (
    illustrated,
    linked_documents,
    out_of_date_entry,
    release_of,
)
from TolChartWB.formats.archives import with_linked
from TolChartWB.formats.checksums import file_checksum
from TolChartWB.formats.errors import DamagedError
from TolChartWB.formats.model_files import STEP_SUFFIXES, not_document
from TolChartWB.reports.analyses import analyse
from TolChartWB.reports.release.board import OpenPoint, Release, SourceFile
from TolChartWB.reports.release.report import entry_of


def open_model(path: str | Path) -> Document:
    """Open a FreeCAD document, or import a STEP file into a new one. A damaged file is refused."""
    path = Path(path)
    if not path.is_file():
        raise InputError(tr("There is no file {path}.", path=path))
    return _open_step(path)[0] if path.suffix.lower() in STEP_SUFFIXES else _open_document(path)


def _open_document(path: Path) -> Document:
    files, before = with_linked(path), set(App.listDocuments())
    try:
        document = App.openDocument(str(path.resolve()))
    except OSError:
        raise not_document(path) from None
    opened = [each for name, each in App.listDocuments().items() if name not in before]
    for each in opened:
        if contents := files.get(Path(each.FileName).resolve()):
            note_whole(each, contents)
    if damage := next(filter(None, map(damage_in, (document, *linked_documents(document)))), ""):
        for name in [each.Name for each in opened]:
            App.closeDocument(name)
        raise DamagedError(damage)
    return document


def _open_step(path: Path) -> tuple[Document, bool]:
    """Return the document, and whether the file states tolerances of its own."""
    document = App.newDocument("Model")
    document.Label = path.stem
    try:
        return document, import_whole_step(path, document)
    except InputError:
        App.closeDocument(document.Name)
        raise


def check_model(
    path: Path,
    prepare: Callable[[Any], Any],
    settings: Mapping[str, Any],
    *,
    strict: bool,
    pictures: bool,
) -> Release:
    """Run a file's studies, each as `prepare` leaves it, in a process that has no other document.

    A study in error is out of date, or with `strict` raises. The sources are the linked files.
    """
    # Left open, a file of the same name would lend its parts to the next.
    for name in App.listDocuments():
        App.closeDocument(name)
    is_step, entries = path.suffix.lower() in STEP_SUFFIXES, []
    document, has_pmi = _open_step(path) if is_step else (open_model(path), False)
    what = tr("The file's own tolerances are not read. Import them with Tolerances from STEP.")
    unread = (what,) if has_pmi else ()
    for obj in study_objects(document) or [None]:
        try:
            result = with_doubts(analyse(prepare(_study(document, obj, settings))), obj)
            result = result if obj else doubted(result, model_doubts(document))
            entry = entry_of(doubted(result, unread))
            entries.append(replace(entry, key=obj.Name, label=obj.Label) if obj else entry)
        except InputError as error:
            if strict or obj is None:
                raise
            entries.append(out_of_date_entry(obj, str(error)))
    if strict and len(entries) == 1:
        return Release(path.name, tuple(entries))
    linked = (Path(each.FileName) for each in linked_documents(document))
    sources = tuple(SourceFile(each.name, file_checksum(each)) for each in linked)
    release = replace(release_of(document, entries), sources=sources)
    if unread:
        point = OpenPoint("not_evaluated", (path.name,), what)
        release = replace(release, open_points=(point, *release.open_points))
    return illustrated(document, release) if pictures else release


def studies(document: Document, **settings: Any) -> list[Any]:
    """Return every study in a document, or a default assembly check where it has none."""
    return [_study(document, obj, settings) for obj in study_objects(document) or [None]]


def _study(document: Document, obj: DocumentObject, settings: Mapping[str, Any]) -> Any:
    if obj is None or AssemblyCheck.matches(obj):
        return _assembly_study(document, obj, **settings)
    return study_of(obj)


def assembly_study(document: Document, **settings: Any) -> AssemblyStudy:
    """Return the document's first assembly check, or a default one, with settings overridden."""
    return _assembly_study(document, next(iter(AssemblyCheck.find(document)), None), **settings)


def _assembly_study(
    document: Document,
    check: DocumentObject,
    gap: float | None = None,
    plane_gap: float | None = None,
    end_parts: Sequence[str] | None = None,
    direction: str | None = None,
) -> AssemblyStudy:
    if check is None:
        settings = replace(CheckSettings.default(document), name=document.Label)
    else:
        settings = CheckSettings.of(check)
    settings = replace(
        settings,
        units="mm",
        gap=settings.gap if gap is None else gap,
        plane_gap=settings.plane_gap if plane_gap is None else plane_gap,
        direction=direction_of(direction) if direction else settings.direction,
    )
    if end_parts:
        settings = replace(settings, end_parts=tuple(end_keys(document, settings, end_parts)))
    return with_requirements(document, assembly_model(document, settings))
