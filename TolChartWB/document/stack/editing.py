"""Making and changing stack-ups. Each function is one undo step."""

from collections.abc import Mapping
from dataclasses import replace

from TolChartWB.assembly.allocation.study import Retolerance
from TolChartWB.assembly.requirement import Route
from TolChartWB.assembly.routes import tracing
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.editing import check_in, picked_end
from TolChartWB.document.assembly.objects import model_behind
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import study_of
from TolChartWB.document.core.stored import assign, delete, tag, transaction
from TolChartWB.document.parts.designs import Design, data_of
from TolChartWB.document.parts.editing import (
    add_checked,
    add_dimension,
    document_of,
    edit,
    feature_on,
)
from TolChartWB.document.parts.index import PART_DATA
from TolChartWB.document.parts.objects import DistanceProcess, source_of
from TolChartWB.document.parts.processes import (
    INHERITED,
    ProcessHolder,
    process_values,
    read_process,
    write_process,
)
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.document.stack import objects
from TolChartWB.document.stack.keys import pinned_link, present_link, process_home
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.vectors import AXES, is_parallel


def add_stack_up(
    first: Selected,
    second: Selected,
    least: str | float = "",
    greatest: str | float = "",
    *,
    direction: str = "Automatic",
) -> DocumentObject:
    """Require the gap or alignment between two faces or axes to lie within limits."""
    document = document_of(first)
    with transaction(document, tr("Add stack-up")):
        obj = objects.StackUp.create(document, tr("Stack-up"), Check=check_in(document))
        edit(obj, Least=str(least), Greatest=str(greatest), Direction=direction)
        set_ends(obj, first, second)
        ends = objects.requirement_of(obj, model_behind(obj))
        obj.Label = tr("{first} to {second}", first=ends.first[0], second=ends.second[0])
    return obj


def set_ends(obj: DocumentObject, first: Selected, second: Selected) -> None:
    """Point a stack-up at two faces. Faces that no chain joins are refused."""
    with transaction(obj.Document, tr("Edit {name}", name=obj.Label)):
        assign(obj, Check=obj.Check or check_in(obj.Document), Route="")
        ends = [picked_end(obj.Check, face) for face in (first, second)]
        for link, (component, surface) in zip(("First", "Second"), ends, strict=True):
            feature = feature_on(obj.Document, component.design.source, surface)
            assign(obj, **{link: feature, f"{link}Instance": component.key})
        study_of(obj)


def routes_of(obj: DocumentObject) -> tuple[Route, ...]:
    model = model_behind(obj)
    return tracing.routes(model.study, replace(objects.requirement_of(obj, model), route=""))


def add_link(
    stack: DocumentObject,
    name: str,
    size: str | float = 0,
    tolerance: str = "",
    sensitivity: float = 1,
) -> DocumentObject:
    """Add what the model lacks, such as thermal growth. Its size counts in full."""
    with transaction(stack.Document, tr("Add link")):
        values = {"Size": str(size), "Tolerance": tolerance, "Sensitivity": float(sensitivity)}
        return add_checked(stack, objects.HandLink, name, **values)


def _dimension_behind(stack: DocumentObject, key: str) -> tuple[Design, Retolerance] | None:
    model = model_behind(stack)
    key = present_link(model, key)
    uses = tracing.sources_of(model.study, objects.requirement_of(stack, model))
    for link, use in zip(study_of(stack).links, uses, strict=True):
        for term in use.terms if (link.key, link.kind) == (key, "dimension") else ():
            same = Retolerance(term.instance, link.name, "dimension", term.limits, term.limits)
            change = replace(same, index=term.index, dimension=term.dimension)
            return model.by_name[term.instance].design, change
    return None


def link_tolerance(stack: DocumentObject, key: str) -> str | None:
    """Return the text of a link that is one dimension: blank if assumed, and None for others."""
    if (found := _dimension_behind(stack, key)) is None:
        return None
    obj = object_behind(*found)
    return "" if obj is None else str(obj.Tolerance)


def tolerance_link(stack: DocumentObject, key: str, text: str) -> None:
    """Tolerance the part's dimension that a link is, adding it where it was only assumed."""
    if (found := _dimension_behind(stack, key)) is None:
        raise InputError(tr('There is no link "{name}".', name=key))
    with transaction(stack.Document, tr("Edit {name}", name=found[1].title)):
        if (obj := object_behind(*found)) is not None:
            edit(obj, Tolerance=text)
        elif text:
            add_assumed_dimension(stack.Document, *found, text)


def process_for(stack: DocumentObject, key: str) -> DocumentObject:
    """Return the object that gives a link a process of its own, or None."""
    return next(iter(_holders(stack, key)), None)


def _holders(stack: DocumentObject, key: str) -> list[DocumentObject]:
    own = objects.LinkProcess.within(stack)
    try:
        model = model_behind(stack)
        key = present_link(model, key)
        home = process_home(model, objects.requirement_of(stack, model), key)
    except InputError:  # What the stack-up holds can be deleted even then.
        return [each for each in own if each.Key == key]
    found = [each for each in own if present_link(model, each.Key) == key]
    return found + list(filter(read_process, home.holders() if home else ()))


def set_process(stack: DocumentObject, key: str = "", **values: object) -> None:
    """Set a process's `Distribution`, `Cpk`, `Shift` and `Samples`.

    It is that of a stack-up's link with this `key`, and is stored on the tolerance that the link
    is. In place of the stack-up give a feature, a dimension, a frame or a part's group.
    """
    with transaction(stack.Document, tr("Edit process")):
        if objects.StackUp.matches(stack):
            _set_link_process(stack, key, values)
        elif isinstance(getattr(stack, "Proxy", None), ProcessHolder):
            _set_own_process(stack, _inherited(stack), values)
        else:
            raise InputError(tr("{name} has no process. Give a tolerance.", name=stack.Label))


def _inherited(obj: DocumentObject) -> Process:
    groups = data_of(obj.Document, source_of(obj))["Part"]
    return next(filter(None, map(read_process, groups)), Process())


def _set_own_process(obj: DocumentObject, now: Process, values: Mapping[str, object]) -> None:
    if getattr(obj, "Distribution", INHERITED) == INHERITED:
        write_process(obj, now)
    edit(obj, **{"Distribution": obj.Distribution} | process_values(values, "Distribution"))


def _set_link_process(stack: DocumentObject, key: str, values: Mapping[str, object]) -> None:
    model = model_behind(stack)
    key, requirement = present_link(model, key), objects.requirement_of(stack, model)
    kept = (k for k in objects.LinkProcess.within(stack) if present_link(model, k.Key) == key)
    own = next(kept, None)
    link = next((each for each in study_of(stack).links if each.key == key), None)
    if link is None and own is None:
        raise InputError(tr('There is no link "{name}".', name=key))
    if link and (home := process_home(model, requirement, key)):
        delete(filter(None, [own]))
        _set_own_process(home.holder(stack.Document), link.process, values)
        return
    if link and own is None:
        label = tr("Process of {name}", name=link.name)
        own = objects.LinkProcess.add_to(stack, label, Key=pinned_link(stack, key))
    edit(own, **process_values(values, "Scatter"))


def remove_link(stack: DocumentObject, key: str) -> None:
    """Delete a link by hand, and forget any link's own process."""
    by_hand = [each for each in objects.HandLink.within(stack) if each.Name == key]
    with transaction(stack.Document, tr("Delete link")):
        for obj in (*_holders(stack, key), *by_hand):
            if tag(obj) in PART_DATA and not DistanceProcess.matches(obj):
                write_process(obj, None)
            else:
                delete([obj])


def object_behind(design: Design, change: Retolerance) -> DocumentObject:
    if change.index is None or change.kind == "size":
        return None
    return design.objects_of("Dimension" if change.kind == "dimension" else "GeometricTolerance")[
        change.index
    ]


def add_assumed_dimension(
    document: Document, design: Design, change: Retolerance, text: str
) -> None:
    dimension = change.dimension
    if dimension is None or dimension.start is None:
        raise InputError(
            tr("{name} is from no feature. Dimension it yourself first.", name=change.title)
        )
    surfaces = [design.by_name[name] for name in (dimension.start, dimension.end)]
    start, end = (feature_on(document, design.source, surface) for surface in surfaces)
    along = "Shortest"
    if all(surface.geometry.is_round for surface in surfaces):
        along = next(
            (name for name, axis in AXES.items() if is_parallel(axis, dimension.direction)), along
        )
    add_dimension(start, end, text, along=along)
