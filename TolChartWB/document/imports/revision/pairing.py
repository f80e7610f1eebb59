"""Which solid of a new STEP file is which of a document's, and where each now stands."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import FreeCAD as App
import numpy as np
from scipy.optimize import linear_sum_assignment
from scipy.spatial.distance import cdist

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.imports.revision.motion import FoundMotion, as_matrix, find_motion
from TolChartWB.document.imports.step_solids import import_whole_step
from TolChartWB.document.shapes.survey import Survey, survey_of
from TolChartWB.document.shapes.tree import Placed, tree_of
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import Array, Pose

_SAME_PART = 0.5
"""The likeness from which a solid of another name is taken for the same part."""


@dataclass(frozen=True, eq=False)
class PlacedSolid:
    """One solid in its place. One from a file is in no document, and so is not `placed`."""

    name: str
    group: tuple[str, ...]
    survey: Survey
    solid: int
    pose: Pose
    placed: Placed | None = None

    @property
    def at(self) -> Placed:
        assert self.placed is not None
        return self.placed

    @property
    def product(self) -> str:
        return product_of(self.name)

    @property
    def surfaces(self) -> tuple[Surface, ...]:
        return self.survey.solids[self.solid].surfaces

    @property
    def features(self) -> list[Geometry]:
        return [surface.geometry for surface in self.surfaces]

    @cached_property
    def centre(self) -> Array:
        return np.array(self.pose.point(self.survey.solids[self.solid].centre))

    @cached_property
    def traits(self) -> Counter[tuple[object, ...]]:
        """What no motion changes: each feature's size, and its area."""
        sizes = Counter[tuple[object, ...]]((e.kind, round(e.size, 3)) for e in self.features)
        return sizes + Counter((e.kind, round(e.size, 3), f"{e.area:.4g}") for e in self.features)


@dataclass(frozen=True, eq=False)
class Revision:
    """A file's solids, and the names of what else it holds."""

    pieces: list[PlacedSolid]
    surfaces: list[str]


@dataclass(frozen=True, eq=False)
class Pair:
    """`motion` is between the solids' own coordinates. `shift` then moves the part, in those."""

    old: PlacedSolid
    new: PlacedSolid
    motion: FoundMotion
    shift: Array
    is_certain: bool


@dataclass(frozen=True, eq=False)
class PairedParts:
    """`frame` takes the file's coordinates to the document's. `skipped` were not selected."""

    pairs: list[Pair]
    added: list[PlacedSolid]
    missing: list[PlacedSolid]
    frame: FoundMotion
    skipped: tuple[PlacedSolid, ...] = ()


def product_of(label: str) -> str:
    """FreeCAD numbers the copies of a product, in place of any digits that its name ends in."""
    return label.rstrip("0123456789").casefold()


def _pieces(placed: Placed, *, keep: bool) -> list[PlacedSolid]:
    survey, name = survey_of(placed.source), placed.source.Label
    return [
        PlacedSolid(name, placed.group, survey, index, placed.pose, placed if keep else None)
        for index in range(len(survey.solids))
    ]


def read_revision(path: Path) -> Revision:
    """Read a STEP file's solids through a document of its own, which is closed again."""
    active = App.ActiveDocument
    scratch = App.newDocument("Revision", hidden=True, temp=True)
    scratch.UndoMode = 0  # Else its import joins an undo step that is open, in both documents.
    try:
        import_whole_step(path, scratch)
        tree = tree_of(scratch)
        pieces = [piece for placed in tree.placed for piece in _pieces(placed, keep=False)]
        surfaces = [each.name for each in tree.unread]
    finally:
        App.closeDocument(scratch.Name)
        if active is not None:
            App.setActiveDocument(active.Name)
    if not pieces:
        raise no_solid(path.name)
    return Revision(pieces, surfaces)


def no_solid(name: str) -> InputError:
    return InputError(tr("{name} holds no solid. Export the file again, as solids.", name=name))


def imported_pieces(document: Document, within: DocumentObject = None) -> list[PlacedSolid]:
    """Return the solids that are plain shapes, as an import makes them: all, or an object's."""
    found = [
        placed
        for placed in tree_of(document).placed
        if placed.source.TypeId == "Part::Feature"
        and placed.source.Document == document
        and placed.pose.is_rigid
        and (within is None or within.Name in placed.path or within == placed.source)
    ]
    if not found:
        raise InputError(
            tr(
                "{name} has no imported solid. Open the document that the earlier revision was "
                "imported into, and select that part, or nothing.",
                name=(within or document).Label,
            )
        )
    return [piece for placed in found for piece in _pieces(placed, keep=True)]


def _likeness(old: Sequence[PlacedSolid], new: Sequence[PlacedSolid]) -> Array:
    """Return from 0 to 1 how many traits each two have in common, (old, new)."""
    known: dict[tuple[object, ...], float] = {}

    def between(a: PlacedSolid, b: PlacedSolid) -> float:
        if (key := (a.survey, a.solid, b.survey, b.solid)) not in known:
            known[key] = 2 * (a.traits & b.traits).total() / max(1, (a.traits + b.traits).total())
        return known[key]

    return np.array([[between(a, b) for b in new] for a in old])


def _assign(
    old: Sequence[PlacedSolid], new: Sequence[PlacedSolid], frame: Array, least: float
) -> list[tuple[PlacedSolid, PlacedSolid, bool]]:
    """Pair by shape, then by place. A pair is certain if no other is about as alike and near."""
    if not old or not new:
        return []
    likeness = _likeness(old, new)
    centres = np.array([each.centre for each in new]) @ frame[:3, :3].T + frame[:3, 3]
    apart = cdist([each.centre for each in old], centres)
    # The root leaves a copy that stayed in its place, when its neighbour moves past it.
    rows, columns = linear_sum_assignment(np.sqrt(apart / (apart.max() + 1)) - 4 * likeness)
    found = []
    for row, column in zip(rows, columns, strict=True):
        alike, near = likeness[row, column] - 0.1, 2 * apart[row, column] + 1e-3
        rivals = ((likeness[row] > alike) & (apart[row] < near)).sum()
        rivals += ((likeness[:, column] > alike) & (apart[:, column] < near)).sum()
        reach = max((surface.reach for surface in old[row].surfaces), default=0.0)
        if likeness[row, column] >= least:
            found.append((old[row], new[column], bool(rivals == 2)))
        elif likeness[row, column] > 0 and apart[row, column] < reach / 4:
            found.append((old[row], new[column], False))
    return found


def _by_product(pieces: Sequence[PlacedSolid]) -> dict[str, list[PlacedSolid]]:
    found = defaultdict(list)
    for piece in pieces:
        found[piece.product].append(piece)
    return found


def _frame(old: Sequence[PlacedSolid], new: Sequence[PlacedSolid]) -> FoundMotion:
    """Lay the file's assembly on the document's. A part that is there once may show the way."""
    olds, news = _by_product(old), _by_product(new)
    single = [name for name in olds if len(olds[name]) == len(news.get(name, ())) == 1]
    likely = [
        as_matrix(olds[name][0].pose) @ as_matrix(news[name][0].pose.inverse())
        for name in single[:20]
    ]
    a, b = ([f.placed(p.pose) for p in pieces for f in p.features] for pieces in (old, new))
    return find_motion(a, b, [np.eye(4), *likely], trusted=True)


def _pair_assembly(old: Sequence[PlacedSolid], new: Sequence[PlacedSolid]) -> PairedParts:
    """Pair solids by their product's name, then the rest by their shape."""
    frame, news = _frame(old, new), _by_product(new)
    found = [
        each
        for name, pieces in _by_product(old).items()
        for each in _assign(pieces, news.get(name, []), frame.matrix, 0.0)
    ]

    def rest(pieces: Sequence[PlacedSolid]) -> list[PlacedSolid]:
        taken = {piece for each in found for piece in each[:2]}
        return [piece for piece in pieces if piece not in taken]

    found += _assign(rest(old), rest(new), frame.matrix, _SAME_PART)
    copies = Counter(piece.product for piece in old)
    pairs, known = [], dict[tuple[object, ...], FoundMotion]()
    for before, after, is_certain in found:
        in_place = as_matrix(before.pose.inverse()) @ frame.matrix @ as_matrix(after.pose)
        is_laid = frame.found and not frame.rivals
        key = before.survey, before.solid, after.survey, after.solid, in_place.round(6).tobytes()
        if key not in known:
            likely = [np.eye(4), in_place] if is_laid else [np.eye(4)]
            known[key] = find_motion(before.features, after.features, likely)
        shift = in_place @ np.linalg.inv(known[key].matrix)
        is_known = is_certain and (is_laid or copies[before.product] == 1)
        pairs.append(Pair(before, after, known[key], shift, is_known))
    return PairedParts(pairs, rest(new), rest(old), frame)


def _pair_part(
    old: Sequence[PlacedSolid], new: PlacedSolid, others: Sequence[PlacedSolid]
) -> PairedParts:
    """Pair a file's one solid with a part, and with its copies among `others`. None is moved."""
    named = [piece for piece in old if piece.product == new.product] or old
    likeness = _likeness(named, [new])[:, 0]
    best = named[int(likeness.argmax())]
    copies = [p for p in others if p.product == best.product and p.traits == best.traits]
    close = [p for p, alike in zip(named, likeness, strict=True) if alike > likeness.max() - 0.1]
    is_named = best.product == new.product or len(named) == 1
    rivals = [p for p in close if p.product != best.product or p.traits != best.traits]
    if rivals or not (is_named or likeness.max() >= _SAME_PART):
        raise InputError(
            tr(
                "It is not clear which part {name} is a revision of. Select that part, and try "
                "again.",
                name=new.name,
            )
        )
    pairs = []
    for piece in copies:
        likely = [np.eye(4), as_matrix(piece.pose.inverse()) @ as_matrix(new.pose)]
        motion = find_motion(piece.features, new.features, likely)
        pairs.append(Pair(piece, new, motion, np.eye(4), True))
    return PairedParts(pairs, [], [], FoundMotion(np.eye(4)))


def _confined(pairing: PairedParts, keys: set[str]) -> PairedParts:
    if not (outside := [pair.new for pair in pairing.pairs if pair.old.at.key not in keys]):
        return pairing
    return replace(
        pairing,
        pairs=[pair for pair in pairing.pairs if pair.old.at.key in keys],
        added=[],
        missing=[piece for piece in pairing.missing if piece.at.key in keys],
        skipped=(*outside, *pairing.added),
    )


def pairings(
    document: Document, new: Sequence[PlacedSolid], within: DocumentObject
) -> list[PairedParts]:
    """Pair a file with the document, or with each copy of the sub-assembly that the file is."""
    keys, old = {p.at.key for p in imported_pieces(document, within)}, imported_pieces(document)
    chosen = [piece for piece in old if piece.at.key in keys]
    if len(new) == 1:
        return [_pair_part(chosen, new[0], old)]
    top = {product_of(each.group[0]) if each.group else "" for each in new}
    copies: dict[tuple[str, ...], list[PlacedSolid]] = defaultdict(list)
    for piece in old if len(top) == 1 else ():
        depth = next((n for n, label in enumerate(piece.group, 1) if product_of(label) in top), 0)
        if depth:
            copies[piece.at.path[:depth]].append(piece)
    groups = [pieces for pieces in copies.values() if any(p.at.key in keys for p in pieces)]
    # With much of the file outside the selection, its other solids would pass for new parts.
    groups = groups or [chosen if 2 * len(chosen) > len(new) else old]
    found = [_confined(_pair_assembly(pieces, new), keys) for pieces in groups]
    if not all(each.pairs for each in found):
        raise InputError(
            tr(
                "No part of the file has the name or the shape of one in {name}. Choose a revision "
                "of what was imported.",
                name=(within or document).Label,
            )
        )
    return found
