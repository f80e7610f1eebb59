"""Adding a variation study, and allocating tolerances. Each change is one undo step."""

from TolChartWB.assembly.allocation.allocating import allocate
from TolChartWB.assembly.allocation.study import Allocation, AllocationAim
from TolChartWB.base import progress
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.editing import check_in
from TolChartWB.document.assembly.objects import model_behind, with_requirements
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.parts.editing import (
    edit,
    feature_on,
)
from TolChartWB.document.stack.editing import add_assumed_dimension, object_behind
from TolChartWB.document.variation.objects import Variation
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.notation.parsing import restated


def variation_in(document: Document) -> DocumentObject:
    """Return the document's simulation of the assembly yield, adding one if need be."""
    for obj in Variation.find(document):
        if obj.Check is not None:
            return obj
    with transaction(document, tr("Add simulation")):
        return Variation.create(document, tr("Assembly variation"), Check=check_in(document))


def allocation_of(variation: DocumentObject) -> Allocation:
    """Return new tolerances that meet every stack-up, and change nothing."""
    model = model_behind(variation)
    bought = tuple(each.name for each in model.components if each.key in variation.Bought)
    aim = AllocationAim(variation.Aim, variation.TargetPpm or None, bought, variation.Together)
    assembly = with_requirements(variation.Document, model)
    return progress.run(lambda: allocate(assembly, aim))


def apply_allocation(variation: DocumentObject, allocation: Allocation) -> None:
    document, model = variation.Document, model_behind(variation)
    # Found first, since adding a dimension renumbers them.
    targets = [
        (c, d := model.by_name[c.instance].design, object_behind(d, c)) for c in allocation.changes
    ]
    with transaction(document, tr("Apply the new tolerances")):
        for change, design, obj in targets:
            text = _number(change.after.band) if change.kind == "zone" else _text(change.after)
            text = restated(text, allocation.study.units)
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
                add_assumed_dimension(document, design, change, text)


def _number(value: float) -> str:
    return f"{round(value, 9) + 0.0:.9f}".rstrip("0").removesuffix(".")


def _text(limits: Limits) -> str:
    if limits.code:
        return limits.code
    if abs(limits.shift) < 1e-12:
        return f"±{_number(limits.upper)}"
    return "/".join("+" * (value > 0) + _number(value) for value in (limits.upper, limits.lower))
