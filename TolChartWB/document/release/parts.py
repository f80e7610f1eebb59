"""Which parts each study of a release check is about, and what the parts still lack."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.objects import AssemblyCheck, checked_parts
from TolChartWB.document.core.compat import Document
from TolChartWB.document.core.results import is_study
from TolChartWB.document.core.stored import tagged
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.parts.editing import general_class_in
from TolChartWB.document.parts.pictures import Body
from TolChartWB.document.shapes.history import has_failed
from TolChartWB.document.shapes.tree import tree_of
from TolChartWB.document.study import StudyPart
from TolChartWB.reports.lacks import Lack, missing_size
from TolChartWB.reports.marks import Marking
from TolChartWB.reports.release.board import Entry, OpenPoint, markings
from TolChartWB.tolerancing.vectors import Pose


def all_bodies(document: Document) -> list[Body]:
    try:
        parts = checked_parts(document, next(iter(AssemblyCheck.find(document)), None))
    except InputError:
        # Points alone have no solid, and the studies tell of a broken link themselves.
        return []
    return [(name, design, placed.pose) for name, design, placed in parts]


def parts_of(document: Document, entry: Entry) -> list[StudyPart]:
    """Return the parts of a study. One with no object is the default check of a bare model."""
    if not entry.key:
        return checked_parts(document, None)
    obj = document.getObject(entry.key)
    parts: list[StudyPart] = obj.Proxy.parts(obj)
    return parts


def with_parts(document: Document, entry: Entry) -> Entry:
    if entry.result is None:
        return entry
    designs = {design for _, design, _ in parts_of(document, entry)}
    return replace(entry, parts=frozenset(each.named(each.source.Label) for each in designs))


def bodies_of(document: Document, entry: Entry) -> list[Body]:
    """The same to draw: one part stands by itself, as it was modelled."""
    parts = parts_of(document, entry)
    return [(name, design, placed.pose if name else Pose()) for name, design, placed in parts]


def model_lacks(
    document: Document, entries: Sequence[Entry], known: Sequence[OpenPoint]
) -> Iterator[Lack]:
    """Yield what the results do not tell of. `known` are the open points that they do."""
    for obj in tagged(document):
        if obj.Problem and not is_study(obj):
            yield "in_error", obj.Label, obj.Problem, ""
    tree = tree_of(document)
    for source in {each.source.FullName: each.source for each in tree.placed}.values():
        if has_failed(source):
            what = tr("FreeCAD cannot recompute it, so its last good shape was checked")
            yield "in_error", source.Label, what, ""
    solved = [entry for entry in entries if entry.result is not None]
    covered = dict.fromkeys(body[1] for entry in solved for body in bodies_of(document, entry))
    said = {(place, p.what, name) for p in known for place in p.places for name in p.names}
    general = general_class_in(document)
    for design in covered:
        yield from _part_lacks(design, general, said)
    if len(solved) == len(entries):
        sources = {design.source.FullName for design in covered}
        for each in tree.placed:
            if each.source.FullName not in sources:
                yield "not_checked", document.Label, tr("Parts that no study covers"), each.name


def _part_lacks(design: Design, general: str, said: set[tuple[str, str, str]]) -> Iterator[Lack]:
    part = design.part(general)
    for feature in part.features:
        is_bare = feature.geometry.has_size and feature.limits is None
        if is_bare and missing_size(part, feature.name)[1:] not in said:
            yield "untoleranced", part.name, tr("Sizes that no study uses"), feature.label
    if all(control.assumed for control in part.controls):
        yield "untoleranced", part.name, tr("The part has no tolerance of its own"), ""


def marks_of(document: Document, entry: Entry) -> list[Marking]:
    """Return what to colour on the model for a study that has a result."""
    obj = document.getObject(entry.key) if entry.key else None
    return markings(entry, obj.Proxy.ends(obj) if obj else ())
