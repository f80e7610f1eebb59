"""Which parts each study of a release check is about, and what the parts still lack."""

from collections.abc import Iterator, Sequence

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.model import Settings
from TolChartWB.document.assembly.objects import AssemblyCheck
from TolChartWB.document.chart.model import chart_model
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import is_study
from TolChartWB.document.core.stored import tag, tagged
from TolChartWB.document.imports.proposals import remarks_on
from TolChartWB.document.inspection.objects import design_of
from TolChartWB.document.parts.components import Component, components_in, has_failed
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.parts.editing import general_class_in
from TolChartWB.document.parts.pictures import Body
from TolChartWB.document.plan.view import view_of_plan
from TolChartWB.document.shapes.tree import Placed, shown_instance, tree_of
from TolChartWB.document.stack.objects import model_behind, requirement_of
from TolChartWB.reports.release.board import Entry, OpenPoint
from TolChartWB.reports.release.marks import Place
from TolChartWB.reports.release.open_points import Lack, missing_size, unevaluated
from TolChartWB.tolerancing.vectors import Pose

_OF_ASSEMBLIES = ("assembly", "stack", "variation")


def _components(document: Document, check: DocumentObject) -> list[Component]:
    """Return the parts of an assembly check, or those that a new one would take."""
    settings = Settings.default(document) if check is None else Settings.of(check)
    return components_in(document, settings.scope, settings.left_out)[0]


def all_bodies(document: Document) -> list[Body]:
    try:
        parts = _components(document, next(iter(AssemblyCheck.find(document)), None))
    except InputError:
        # Points alone have no solid, and the studies tell of a broken link themselves.
        return []
    return [(each.name, each.design, each.placed.pose) for each in parts]


def parts_of(document: Document, entry: Entry) -> list[tuple[str, Design, Placed]]:
    """Return the named parts of a study's assembly, or its one part with no name."""
    obj: DocumentObject = document.getObject(entry.key) if entry.key else None
    if entry.kind in _OF_ASSEMBLIES:
        parts = _components(document, obj if entry.kind == "assembly" else obj.Check)
        return [(each.name, each.design, each.placed) for each in parts]
    if entry.kind == "form":
        return []
    return [("", design := _design(obj), shown_instance(document, design.source))]


def bodies_of(document: Document, entry: Entry) -> list[Body]:
    """The same to draw: one part stands by itself, as it was modelled."""
    parts = parts_of(document, entry)
    return [(name, design, placed.pose if name else Pose()) for name, design, placed in parts]


def ends_of(document: Document, entry: Entry) -> list[Place]:
    if entry.kind != "stack":
        return []
    obj = document.getObject(entry.key)
    requirement = requirement_of(obj, model_behind(obj))
    return [requirement.first, requirement.second]


def _design(obj: DocumentObject) -> Design:
    if tag(obj) in ("MeasuredBlank", "Run"):
        return _design(obj.Plan if tag(obj) == "Run" else obj.Chart)
    if tag(obj) == "Chart":
        return chart_model(obj).layout.design
    return view_of_plan(obj).design if tag(obj) == "PlanarPlan" else design_of(obj)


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
            yield "untoleranced", part.name, tr("Sizes that no study uses"), feature.name
    if not (part.dimensions or part.tolerances or any(each.limits for each in part.features)):
        yield "untoleranced", part.name, tr("The part has no tolerance of its own"), ""
    yield from (unevaluated(part.name, text) for text in remarks_on(design))
