"""What a stack-up's stored keys name in the document, and the objects that make them last."""

from collections.abc import Sequence
from dataclasses import dataclass

import FreeCAD as App

from TolChartWB.assembly.reading import Entry
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.routes.keys import KeyReader, route_key
from TolChartWB.assembly.routes.processes import tolerance_behind
from TolChartWB.assembly.stackup.study import Link
from TolChartWB.assembly.study import FeatureRef
from TolChartWB.document.assembly.model import AssemblyModel
from TolChartWB.document.assembly.objects import model_behind
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import assign
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.parts.editing import feature_on, part_group
from TolChartWB.document.parts.objects import DistanceProcess
from TolChartWB.tolerancing.drawing.entries import Dimension, Feature
from TolChartWB.tolerancing.drawing.part import Part


def reader_of(model: AssemblyModel) -> KeyReader:
    """A part keeps its place in a chain when it is moved into a container or out of one."""
    return KeyReader(model.study, lambda key: each.key if (each := model.lookup.get(key)) else key)


def present_route(model: AssemblyModel, key: str) -> str:
    """Return a chain's key as it is written now. One that names nothing stays as it is."""
    hops = key and reader_of(model).route(key)
    return route_key(model.study, hops) if hops else key


def present_link(model: AssemblyModel, key: str) -> str:
    known = reader_of(model).link(key)
    return known.text(model.study) if known else key


def pin_route(stack: DocumentObject) -> None:
    """Store the chosen chain by ids, and give each of its faces the object that keeps its id."""
    if stack.Route and (hops := reader_of(model_behind(stack)).route(stack.Route)):
        refs = _pinned(stack, [ref for hop in hops for ref in hop])
        pairs = zip(refs[::2], refs[1::2], strict=True)
        assign(stack, Route=route_key(model_behind(stack).study, pairs))


def pinned_link(stack: DocumentObject, key: str) -> str:
    """Do the same for a link's key, and return it."""
    if (known := reader_of(model_behind(stack)).link(key)) is None:
        return key
    return known._replace(refs=_pinned(stack, known.refs)).text(model_behind(stack).study)


def _pinned(stack: DocumentObject, refs: Sequence[FeatureRef]) -> tuple[FeatureRef, ...]:
    """Return the same features once they have objects, which may renumber the other faces."""
    ends = list(map(model_behind(stack).end, refs))
    return tuple(
        FeatureRef(ref.part, _feature(stack.Document, end[0].design, ref.feature).FeatureName)
        if end
        else ref
        for ref, end in zip(refs, ends, strict=True)
    )


def _feature(document: Document, design: Design, name: str) -> DocumentObject:
    obj = feature_on(document, design.source, design.by_name[name])
    obj.Proxy.update(obj)
    return obj


@dataclass(frozen=True)
class ProcessHome:
    """The tolerance that a `link` is, which holds the link's process."""

    design: Design
    part: Part
    entry: Entry
    link: Link

    def holders(self) -> list[DocumentObject]:
        """Return the objects that may hold its process, in the order in which they are asked."""
        design, entry = self.design, self.entry
        if isinstance(entry, Feature):
            return list(filter(None, [design.feature_objects.get(design.by_name[entry.name])]))
        if not isinstance(entry, Dimension):
            frames = zip(design.objects_of("GeometricTolerance"), self.part.tolerances, strict=True)
            return [obj for obj, each in frames if each is entry]
        drawn = zip(design.objects_of("Dimension"), self.part.dimensions, strict=True)
        general = zip(
            design.objects_of("DistanceProcess"), self.part.general_distances, strict=True
        )
        found = [obj for obj, each in drawn if each is entry]
        return found + [obj for obj, each in general if each.is_same_distance(entry)]

    def holder(self, document: Document) -> DocumentObject:
        """Return the first of those, making it if need be."""
        design, entry = self.design, self.entry
        for obj in self.holders():
            return obj
        if isinstance(entry, Feature):
            return _feature(document, design, entry.name)
        assert isinstance(entry, Dimension)
        start, end = (_feature(document, design, n) for n in (entry.start or entry.end, entry.end))
        group, direction = part_group(document, design.source), App.Vector(entry.direction)
        return DistanceProcess.add_to(group, Start=start, End=end, Direction=direction)


def process_home(model: AssemblyModel, requirement: Requirement, key: str) -> ProcessHome | None:
    """Return where a link's process belongs, or None where that is on its stack-up."""
    known = reader_of(model).link(key)
    step = tolerance_behind(model.study, requirement, known) if known else None
    if step is None or step.entry is None:
        return None
    name = step.link.instance
    part = model.study.instance(name).part
    return ProcessHome(model.by_name[name].design, part, step.entry, step.link)
