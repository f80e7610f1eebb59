"""Which faces of a new shape are the ones that fingerprints were taken from."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.shapes.fingerprint import Fingerprint
from TolChartWB.document.shapes.layout import FaceLayout, FaceRecord, layout_of, surfaces_in
from TolChartWB.document.shapes.likeness import Likeness, is_plausible
from TolChartWB.document.shapes.lone import find_alone
from TolChartWB.document.shapes.survey import Survey, is_same
from TolChartWB.tolerancing.vectors import minus, norm

_SUGGESTIONS = 5


@dataclass(frozen=True)
class Match:
    """`surface` is certain. Without one, `suggestions` has the likeliest first."""

    surface: Surface | None
    suggestions: tuple[Surface, ...] = ()


def match(prints: Sequence[Fingerprint], survey: Survey) -> list[Match]:
    """Match the fingerprints of one part. No face that is certain is suggested for another."""
    found = [find(survey, each) for each in prints]
    taken = set(found)
    free = [s for solid in survey.solids for s in solid.surfaces if s not in taken]
    return [
        Match(surface, () if surface else suggested(each, free))
        for each, surface in zip(prints, found, strict=True)
    ]


def find(survey: Survey, old: Fingerprint, source: DocumentObject = None) -> Surface | None:
    """Return a fingerprint's surface, or None when in doubt. `source` has the faces' history."""
    before, now = old.layout, layout_of(survey, source)
    if old.key == now.key:
        found = survey.by_face.get(old.face)
        return found if found and is_same(found.geometry, old.geometry) else None
    if before is None:
        return find_alone(survey, old)
    pairs = survey.noted(("pairs", old.key, now.key), lambda: _followed(before, now))
    index = pairs.get(before.index_of.get(old.face, -1))
    if index is None or (old.was_lost and not is_same(now.entries[index].geometry, old.geometry)):
        return None
    return surfaces_in(survey)[index]


def _followed(old: FaceLayout, new: FaceLayout) -> dict[int, int]:
    """Match all surfaces, by history and by geometry. Where the two disagree, neither counts."""
    likeness, heirs = Likeness(old, new), _heirs(old, new)
    pairs = {}
    for index, entry in enumerate(old.entries):
        alike, named = likeness.pairs.get(index), heirs.get(index)
        if named is None:
            if alike is not None and _history_allows(entry, new.entries[alike]):
                pairs[index] = alike
        elif len(named) == 1 and alike in (None, *named):
            (heir,) = named
            pieces = {j for j in likeness.cut.get(index, ()) if _are_kin(entry, new.entries[j])}
            if is_plausible(entry.geometry, new.entries[heir].geometry) and pieces <= {heir}:
                pairs[index] = heir
    claims = Counter(j for i in range(len(old.entries)) for j in _claimed(i, pairs, heirs))
    return {i: j for i, j in pairs.items() if claims[j] == 1}


def _claimed(index: int, pairs: dict[int, int], heirs: dict[int, set[int]]) -> set[int]:
    return {pairs[index]} if index in pairs else heirs.get(index, set())


def _heirs(old: FaceLayout, new: FaceLayout) -> dict[int, set[int]]:
    """Return the new surfaces that have a name which one old surface had, and it alone."""
    bearers = {name: j for j, entry in enumerate(new.entries) for name in entry.lineage.names}
    heirs = {}
    for index, entry in enumerate(old.entries):
        named = (bearers[name] for name in entry.lineage.names if name in bearers)
        if found := {j for j in named if _are_kin(entry, new.entries[j])}:
            heirs[index] = found
    return heirs


def _are_kin(old: FaceRecord, new: FaceRecord) -> bool:
    return old.lineage.root == new.lineage.root


def _history_allows(old: FaceRecord, new: FaceRecord) -> bool:
    """A face of another origin is another face, unless it was only drawn again in its place."""
    if not old.lineage.root or not new.lineage.root or _are_kin(old, new):
        return True
    is_redrawn = old.lineage.maker == new.lineage.maker and old.geometry.coincides(new.geometry)
    return is_redrawn or is_same(old.geometry, new.geometry)


def suggested(old: Fingerprint, free: Sequence[Surface]) -> tuple[Surface, ...]:
    was = old.geometry

    def unlikeness(surface: Surface) -> tuple[bool, bool, float]:
        now = surface.geometry
        turned = not is_plausible(was, now)
        return turned, round(now.size - was.size, 3) != 0, norm(minus(now.centre, was.centre))

    alike = (surface for surface in free if surface.geometry.kind == was.kind)
    return tuple(sorted(alike, key=unlikeness)[:_SUGGESTIONS])
