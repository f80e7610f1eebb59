"""Which parts and surfaces the tolerance table lists."""

from collections import defaultdict
from collections.abc import Sequence

from TolChartWB.base.errors import InputError
from TolChartWB.document.assembly.model import model_of
from TolChartWB.document.assembly.objects import AssemblyCheck
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.document.parts.designs import part_data
from TolChartWB.document.parts.objects import source_of
from TolChartWB.document.shapes.tree import Placed, tree_of

SurfaceKey = tuple[str, tuple[int, ...]]
"""The full name of a part's solid, and the faces of one surface."""


class Listing:
    """The parts that are checked, toleranced or picked; those on a critical loop come first.

    The parts in `order` keep it. Typing moves the critical loop, and must not move the rows.
    """

    def __init__(self, document: Document, picked: set[SurfaceKey], order: Sequence[str]) -> None:
        checks = AssemblyCheck.find(document)
        try:
            models = [model_of(check) for check in checks]
            self.critical = {key for check in checks for key in _critical(check)}
        except InputError:
            models, self.critical = [], set()
        ends = (end for model in models for each in model.pairings for end in each.ends)
        self.mated = {(each.design.source.FullName, surface.faces) for each, surface in ends}
        everything, wanted = tree_of(document).placed, {name for name, _ in picked}
        placed = [each.placed for model in models for each in model.components] or [*everything]
        wanted -= {each.source.FullName for each in placed}
        placed += [each for each in everything if each.source.FullName in wanted]
        self.instances: dict[str, list[Placed]] = defaultdict(list)
        for each in placed:
            self.instances[each.source.FullName].append(each)
        sources = {name: found[0].source for name, found in self.instances.items()}
        for name, data in part_data(document).items():
            if owned := [obj for kind, found in data.items() if kind != "Part" for obj in found]:
                sources.setdefault(name, source_of(owned[0]))
        first = {name for name, _ in self.critical}
        names = dict.fromkeys((*order, *sorted(sources, key=lambda name: name not in first)))
        self.order = [name for name in names if name in sources]
        self.sources = [sources[name] for name in self.order]


def _critical(check: DocumentObject) -> set[SurfaceKey]:
    refs = (ref for loop in result_of(check).loops[:1] for ref in loop.features)
    ends = filter(None, map(model_of(check).end, refs))
    return {(component.design.source.FullName, surface.faces) for component, surface in ends}
