"""Making stack-ups, and giving an assembly new tolerances. Each function is one undo step."""

from dataclasses import replace

from TolChartWB.assembly.allocation.allocating import allot
from TolChartWB.assembly.allocation.study import Allotment, AllotmentAim, Retolerance
from TolChartWB.assembly.requirement import Route
from TolChartWB.assembly.routes import tracing
from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.editing import check_in, picked_end
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import study_of
from TolChartWB.document.core.stored import assign, delete, transaction
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.parts.editing import (
    add_checked,
    add_dimension,
    document_of,
    edit,
    feature_on,
)
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.document.stack import objects
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.notation.parsing import restated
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
        ends = objects.requirement_of(obj, objects.model_behind(obj))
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
    model = objects.model_behind(obj)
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
    model = objects.model_behind(stack)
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
    obj = _object_of(*found)
    return "" if obj is None else str(obj.Tolerance)


def tolerance_link(stack: DocumentObject, key: str, text: str) -> None:
    """Tolerance the part's dimension that a link is, adding it where it was only assumed."""
    if (found := _dimension_behind(stack, key)) is None:
        raise InputError(tr('There is no link "{name}".', name=key))
    with transaction(stack.Document, tr("Edit {name}", name=found[1].title)):
        if (obj := _object_of(*found)) is not None:
            edit(obj, Tolerance=text)
        elif text:
            _add_dimension(stack.Document, *found, text)


def process_for(stack: DocumentObject, key: str) -> DocumentObject:
    return next((each for each in objects.LinkProcess.within(stack) if each.Key == key), None)


def set_process(stack: DocumentObject, key: str, **values: object) -> None:
    """Say how the link with this key scatters: `Scatter`, `Cpk`, `Shift` and `Samples`."""
    with transaction(stack.Document, tr("Edit link")):
        obj = process_for(stack, key)
        if obj is None:
            name = next((link.name for link in study_of(stack).links if link.key == key), None)
            if name is None:
                raise InputError(tr('There is no link "{name}".', name=key))
            obj = objects.LinkProcess.add_to(stack, tr("Scatter of {name}", name=name), Key=key)
        edit(obj, **values)


def remove_link(stack: DocumentObject, key: str) -> None:
    """Delete a link by hand, and forget how any link scatters."""
    own = (each for each in objects.HandLink.within(stack) if each.Name == key)
    with transaction(stack.Document, tr("Delete link")):
        delete(filter(None, (process_for(stack, key), *own)))


def variation_in(document: Document) -> DocumentObject:
    """Return the document's simulation of whether it goes together, adding one if need be."""
    for obj in objects.Variation.find(document):
        if obj.Check is not None:
            return obj
    with transaction(document, tr("Add simulation")):
        return objects.Variation.create(
            document, tr("Assembly variation"), Check=check_in(document)
        )


def allotment_of(variation: DocumentObject) -> Allotment:
    """Return new tolerances that meet every stack-up, and change nothing."""
    model = objects.model_behind(variation)
    bought = tuple(each.name for each in model.components if each.key in variation.Bought)
    aim = AllotmentAim(variation.Aim, variation.TargetPpm or None, bought, variation.Together)
    assembly = objects.with_requirements(variation.Document, model)
    return progress.run(lambda: allot(assembly, aim))


def apply_allotment(variation: DocumentObject, allotment: Allotment) -> None:
    document, model = variation.Document, objects.model_behind(variation)
    # Found first, since adding a dimension renumbers them.
    targets = [
        (c, d := model.by_name[c.instance].design, _object_of(d, c)) for c in allotment.changes
    ]
    with transaction(document, tr("Apply the new tolerances")):
        for change, design, obj in targets:
            text = _number(change.after.band) if change.kind == "zone" else _text(change.after)
            text = restated(text, allotment.study.units)
            if change.kind == "zone":
                edit(obj, Zone=text)
            elif change.kind == "size":
                edit(
                    feature_on(document, design.source, design.by_name[change.feature]),
                    Tolerance=text,
                )
            elif obj is not None:
                edit(obj, Tolerance=text)
            else:
                _add_dimension(document, design, change, text)


def _object_of(design: Design, change: Retolerance) -> DocumentObject:
    if change.index is None or change.kind == "size":
        return None
    return design.objects_of("Dimension" if change.kind == "dimension" else "GeometricTolerance")[
        change.index
    ]


def _add_dimension(document: Document, design: Design, change: Retolerance, text: str) -> None:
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


def _number(value: float) -> str:
    return f"{round(value, 9) + 0.0:.9f}".rstrip("0").removesuffix(".")


def _text(limits: Limits) -> str:
    if limits.code:
        return limits.code
    if abs(limits.shift) < 1e-12:
        return f"±{_number(limits.upper)}"
    return "/".join("+" * (value > 0) + _number(value) for value in (limits.upper, limits.lower))
