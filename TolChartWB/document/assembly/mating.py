"""Mates from the geometry, from joints and from the user, merged without duplicates."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from TolChartWB.assembly.contacts.search import Body, ContactSearch, Touch, find_contacts, measure
from TolChartWB.assembly.study import Contact, FeatureRef, Instance, Mate, check_pair
from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import unused_name
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.joints import End
from TolChartWB.document.assembly.mates import PIN, requirements
from TolChartWB.document.core.changes import cache_of
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.parts.components import Component, Lookup
from TolChartWB.document.parts.objects import linked_feature, source_of, surface_of
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.cylinder import Shaft
from TolChartWB.tolerancing.vectors import moved

searches = 0
"""How often the geometry has been searched."""


@dataclass(eq=False)
class Pairing:
    """A mate with its place in the document. Where `pin` is set, there is no second end."""

    ends: tuple[End, ...]
    contact: Contact
    sources: list[str] = field(default_factory=list)
    pin: Instance | None = None
    obj: DocumentObject = None

    @property
    def suppressed(self) -> bool:
        return self.obj is not None and bool(self.obj.Suppressed)

    @property
    def refs(self) -> tuple[FeatureRef, ...]:
        own = tuple(map(ref_of, self.ends))
        return (
            (*own, FeatureRef(self.pin.name, self.pin.part.features[0].name)) if self.pin else own
        )

    @property
    def label(self) -> str:
        ends = [f"{c.design.label(surface)} ({c.name})" for c, surface in self.ends]
        return tr(
            "{first} with {second}", first=ends[0], second=self.pin.name if self.pin else ends[1]
        )

    def as_mate(self) -> Mate:
        wanted = requirements(self.obj) if self.obj else (None, None, None)
        first, second = self.refs
        return Mate(first, second, *wanted, self.contact, tuple(self.sources))


def search_geometry(
    document: Document, components: Sequence[Component], gap: float, plane_gap: float
) -> ContactSearch:
    """Search the geometry, unless nothing has moved or changed shape since the last search."""
    global searches
    bodies = [Body(component.design.surfaces, component.placed.pose) for component in components]
    question = (bodies, gap, plane_gap)
    known = cache_of(document).setdefault("searches", [])
    for asked, answer in known:
        if asked == question:
            return answer  # type: ignore[no-any-return]
    found = progress.run(lambda: find_contacts(bodies, gap, plane_gap))
    searches += 1
    known[:] = [(question, found), *known[:2]]
    return found


def ends_of(touch: Touch, components: Sequence[Component]) -> tuple[End, End]:
    (i, first), (j, second) = touch.first, touch.second
    return (components[i], first), (components[j], second)


def ref_of(end: End) -> FeatureRef:
    return FeatureRef(end[0].name, end[0].design.names[end[1]])


def check_ends(first: End, second: End) -> None:
    """Refuse two surfaces that make no mate."""
    (a, p), (b, q) = first, second
    kinds, labels = (p.geometry.kind, q.geometry.kind), (a.design.label(p), b.design.label(q))
    check_pair(ref_of(first), ref_of(second), kinds, labels)


class Pairings:
    """Collects mates. The same two features make one mate, whatever found them."""

    def __init__(self) -> None:
        self._found: dict[frozenset[End], Pairing] = {}

    def __iter__(self) -> Iterator[Pairing]:
        """Yield the mates, less the planar ones that are the sides of a slot's mate."""
        pairs = [each for each in self._found.values() if not each.pin]
        sides = {
            frozenset({(a, p), (b, q)})
            for (a, first), (b, second) in (each.ends for each in pairs)
            for p in first.sides
            for q in second.sides
        }
        return (each for ends, each in self._found.items() if ends not in sides or each.obj)

    def add(self, ends: tuple[End, End], source: str, contact: Contact | None = None) -> Pairing:
        key = frozenset(ends)
        if key not in self._found:
            a, b = sorted(ends, key=lambda end: not end[1].geometry.is_internal)
            contact = contact or measure(a[0].geometry(a[1]), b[0].geometry(b[1]))
            self._found[key] = Pairing((a, b), contact)
        if source not in self._found[key].sources:
            self._found[key].sources.append(source)
        return self._found[key]

    def add_pin(self, holes: Sequence[End], taken: set[str], general_class: str) -> None:
        """Stand in a pin as thick as the narrowest hole, and as long as they all are."""
        bores = [component.geometry(surface) for component, surface in holes]
        point, axis = bores[0].centre, bores[0].direction
        stops = [stop for bore in bores for stop in bore.span(point, axis)]
        centre = moved(point, axis, (min(stops) + max(stops)) / 2)
        size = min(bore.size for bore in bores)
        shank = Shaft(centre, axis, size, max(stops) - min(stops))
        name = unused_name(tr("Assumed pin"), taken)
        taken.add(name)
        part = Part(name, (Feature(tr("Shank"), shank, id="Shank"),), general_class=general_class)
        first = min((c.key, c.design.ids[surface]) for c, surface in holes)
        pin = Instance(name, part, assumed=True, id="pin in {} {}".format(*first))
        for hole, bore in zip(holes, bores, strict=True):
            self._found[frozenset({hole})] = Pairing((hole,), measure(bore, shank), ["joint"], pin)

    def apply(self, obj: DocumentObject, lookup: Lookup) -> str:
        """Add or change the mate that an object stands for. Return a note if that cannot be."""
        obj.Proxy.update(obj)
        wanted = obj.Picked or any(v is not None for v in requirements(obj))
        links = [("First", obj.FirstInstance), ("Second", obj.SecondInstance)]
        ends: list[End] = []
        for link, key in links[: 1 if obj.SecondInstance == PIN else 2]:
            feature = linked_feature(obj, link)
            surface, component = surface_of(feature), lookup.get(key, source_of(feature))
            if component is None or surface not in component.design.names:
                message = tr("Mate {name} is not used: one of its parts is not in the check.")
                return message.format(name=obj.Label) if wanted and not obj.Suppressed else ""
            ends.append((component, surface))
        pairing = self._found.get(frozenset(ends))
        if len(ends) == 2 and (obj.Picked or (wanted and pairing is None)):
            check_ends(ends[0], ends[1])
            pairing = self.add((ends[0], ends[1]), "picked")
        if pairing is not None:
            if pairing.obj is not None:
                message = tr("{first} and {second} are the same mate. Delete one.")
                raise InputError(message.format(first=pairing.obj.Label, second=obj.Label))
            pairing.obj = obj
        return ""
