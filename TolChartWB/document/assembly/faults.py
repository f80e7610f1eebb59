"""What is wrong with the shapes of an assembly, and so leaves a verdict undecided."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.changes import remembered
from TolChartWB.document.core.compat import Document
from TolChartWB.document.parts.components import Component, components_in, is_within
from TolChartWB.document.shapes import faults
from TolChartWB.document.shapes.history import has_failed
from TolChartWB.document.shapes.tree import Placed, is_mesh, matrix_of, tree_of

_FAILED = tr_later("FreeCAD cannot recompute {parts}, so this is of an old shape. Repair it.")
_SHAPELESS = tr_later("FreeCAD cannot recompute {parts}, which has no shape. Repair it.")
_SCALED = tr_later("A scaled link has no real sizes: {parts}. Model it to size, or leave it out.")
_TWICE = tr_later("Solids lie on one another: {parts}. Delete the copy, or leave it out.")
_NO_SOLID = tr_later(
    "A mesh or shell among the parts is not analysed: {parts}. Make it a solid, or leave it out."
)
_PAIRS_APART = 4


@dataclass(frozen=True)
class _Finding:
    """It casts doubt on `parts`. What is only `between` them spares each one's own sizes."""

    text: str
    name: str
    parts: tuple[str, ...]
    between: bool = False

    def bears_on(self, parts: Collection[str]) -> bool:
        return len(parts) > self.between and any(name in parts for name in self.parts)


def shape_doubts(
    document: Document,
    scope: str,
    left_out: Sequence[str],
    reach: float,
    rests_on: Callable[[], Collection[str]] | None = None,
) -> tuple[str, ...]:
    """Name the shapes that are not the design's: all of a check, or those that it `rests_on`.

    A shape that is no part matters where it comes within `reach` of one.
    """
    key = ("faults", document.Name, scope, tuple(left_out), reach)
    try:
        found = remembered(key, lambda: list(_findings(document, scope, left_out, reach)))
        if found and rests_on:
            parts = set(rests_on())
            found = [each for each in found if each.bears_on(parts)]
    except InputError:  # The study tells of that itself.
        return ()
    # The first pairs have a sentence each, since pairs are hard to read in a list.
    pairs = [each for each in found if each.text == _TWICE][:_PAIRS_APART]
    names = defaultdict(list)
    for each in found:
        names[each.text, each.name if each in pairs else ""].append(each.name)
    return tuple(tr(text, parts=shortlist(listed)) for (text, _), listed in names.items())


def _findings(
    document: Document, scope: str, left_out: Sequence[str], reach: float
) -> Iterator[_Finding]:
    components, tree = components_in(document, scope, left_out)[0], tree_of(document)
    texts = {
        design: _FAILED
        if has_failed(design.source)
        else faults.fault_text(design.survey, design.index)
        for design in {each.design for each in components}
    }
    for each in components:
        if text := texts[each.design]:
            yield _Finding(text, each.name, (each.name,))
    for pair in faults.coincident([each.located for each in components]):
        first, second = (components[index].name for index in pair)
        both = tr("{first} and {second}", first=first, second=second)
        yield _Finding(_TWICE, both, (first, second), between=True)
    skipped = set(left_out)
    scaled, unread = (
        [each for each in found if is_within(each.path, scope) and each.key not in skipped]
        for found in ([p for p in tree.placed if not p.pose.is_rigid], tree.unread)
    )
    shelled = {design for design in texts if faults.loose_shells(design.survey)}
    if scaled or unread or shelled:
        own = [each for each in components if each.design in shelled]
        yield from _left_out(components, scaled, unread, own, reach)


def _left_out(
    components: Sequence[Component],
    scaled: Sequence[Placed],
    unread: Sequence[Placed],
    shelled: Sequence[Component],
    reach: float,
) -> Iterator[_Finding]:
    solids = [each.located for each in components]
    boxes = list(map(faults.box_of, solids))

    def near(box: object) -> tuple[str, ...]:
        return tuple(components[n].name for n in faults.neighbours(box, boxes, reach))

    for each in scaled:
        yield _Finding(_SCALED, each.name, near(faults.placed_box(each)), between=True)
    for each in unread:
        if not is_mesh(each.source) and each.shape.isNull():  # Nobody knows where it would be.
            yield _Finding(_SHAPELESS, each.name, tuple(c.name for c in components), between=True)
        elif (parts := near(faults.placed_box(each))) and faults.is_stand_in(each, solids, boxes):
            yield _Finding(_NO_SOLID, each.name, parts, between=True)
    for component in {each.placed: each for each in shelled}.values():
        placed, loose = component.placed, faults.loose_shells(component.design.survey)
        parts = near(loose.BoundBox.transformed(matrix_of(placed.pose))) if loose else ()
        if parts and len(components) > 1:
            yield _Finding(_NO_SOLID, placed.name, parts, between=True)
