"""Which features a revision carries over, and which face is suggested for a lost one."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import product

import Part

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.document.core.compat import DocumentObject, Shape
from TolChartWB.document.core.stored import assign, put
from TolChartWB.document.imports.revision.motion import as_pose, is_still
from TolChartWB.document.imports.revision.pairing import Pair, PlacedSolid
from TolChartWB.document.parts import objects
from TolChartWB.document.parts.designs import data_of
from TolChartWB.document.shapes import fingerprint
from TolChartWB.document.shapes.matching import Match, match, suggested
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.document.shapes.survey import Survey, between, survey_of, survey_shape
from TolChartWB.document.shapes.tree import matrix_of
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK, Array

_MOST_RIVALS, _MOST_SUGGESTED = 7, 5


def laid(piece: PlacedSolid, matrix: Array) -> Survey:
    """Survey a file's solid in other coordinates. Its placement is none, so the motion is in it."""

    def work_out() -> Survey:
        shape: Shape = piece.survey.shape.Solids[piece.solid]
        if not is_still(matrix):
            shape = shape.copy()
            shape.transformShape(matrix_of(as_pose(matrix)), True)
        return survey_shape(shape if shape.Placement.isIdentity() else Part.Compound([shape]))

    return piece.survey.noted(("laid", piece.solid, (matrix.round(7) + 0.0).tobytes()), work_out)


def matches_of(pair: Pair) -> dict[Surface, Match]:
    """Match every face of the old solid. What is certain is so whichever motion is the true one."""
    old, motion = pair.old, pair.motion
    prints = [fingerprint.take(old.survey, surface) for surface in old.surfaces]
    own, *others = (
        match(prints, laid(pair.new, matrix))
        for matrix in (motion.matrix, *motion.rivals[:_MOST_RIVALS])
    )
    is_laid = pair.is_certain and motion.found and len(motion.rivals) <= _MOST_RIVALS
    kept = {
        each.surface
        for surface, each in zip(old.surfaces, own, strict=True)
        if each.surface and each.surface.geometry.coincides(surface.geometry)
    }
    fresh = [s for s in laid(pair.new, motion.matrix).solids[0].surfaces if s not in kept]
    found = {}
    for surface, first, *rest in zip(old.surfaces, own, *others, strict=True):
        found[surface] = first
        if new := first.surface:
            agree = all(each.surface and each.surface.faces == new.faces for each in rest)
            if not (is_laid and agree and (new in kept or _is_plain_edit(surface, new, fresh))):
                found[surface] = Match(None, (new,))
    taken = {each.surface for each in found.values()}
    free = [s for s in laid(pair.new, motion.matrix).solids[0].surfaces if s not in taken]
    return {
        surface: each if each.surface else _asked(each, was, free)
        for (surface, each), was in zip(found.items(), prints, strict=True)
    }


def _asked(found: Match, was: fingerprint.Fingerprint, free: Sequence[Surface]) -> Match:
    """Make a match a question, with every face that it might be."""
    ranked = (*filter(None, [found.surface]), *found.suggestions[:1], *suggested(was, free))
    return Match(None, tuple(dict.fromkeys(ranked)))


def _is_plain_edit(old: Surface, new: Surface, fresh: Sequence[Surface]) -> bool:
    """Between two files, a hole that moved looks like one that went and one that came.

    And one that was resized may have moved instead, if another of its old size has appeared.
    """
    was = old.geometry
    alike = (each.geometry for each in fresh if each.geometry.kind == was.kind)
    return was.is_flat or (
        was.is_in_line(new.geometry) and all(abs(e.size - was.size) > DISTANCE_SLACK for e in alike)
    )


def joined(sides: Sequence[Match]) -> Match:
    """Return the match of a feature from that of its face, or those of its two sides."""
    if len(sides) == 1:
        return sides[0]
    options = [(each.surface,) if each.surface else each.suggestions for each in sides]
    widths = []
    for pair in product(*options) if sides else ():
        with suppress(InputError):
            widths.append(between(*pair))
    is_certain = widths and all(each.surface for each in sides)
    return Match(widths[0]) if is_certain else Match(None, tuple(widths))


def shared_out(
    matches: Mapping[DocumentObject, Match], taken: Collection[tuple[int, ...]] = ()
) -> dict[DocumentObject, Match]:
    """Suggest no face that a feature has, and as far as may be each face first to only one."""
    used = {*taken, *(each.surface.faces for each in matches.values() if each.surface)}
    free = {obj: [s for s in matches[obj].suggestions if s.faces not in used] for obj in matches}

    def apart(obj: DocumentObject) -> float:
        return math.dist(obj.Centre, free[obj][0].geometry.centre)

    offered = set[tuple[int, ...]]()
    for obj in sorted(filter(free.get, matches), key=apart):
        free[obj].sort(key=lambda surface: surface.faces in offered)
        offered.add(free[obj][0].faces)
    return {obj: Match(matches[obj].surface, tuple(free[obj][:_MOST_SUGGESTED])) for obj in matches}


def guessed(
    features: Sequence[DocumentObject], survey: Survey, taken: Collection[tuple[int, ...]]
) -> Iterator[Match]:
    """Yield the suggestions for lost features, from what each last was."""
    prints = [objects.fingerprints_of(obj) for obj in features]
    found = iter(match([side for sides in prints for side in sides], survey))
    free = [s for solid in survey.solids for s in solid.surfaces if s.faces not in taken]
    for sides in prints:
        yield joined([_asked(next(found), side, free) for side in sides])


def hold(feature: DocumentObject) -> None:
    """Make a feature lost until it is pointed at a face, whatever edits follow."""
    if feature.Fingerprint:
        put(feature, objects.UNCONFIRMED, feature.Fingerprint)
        assign(feature, Fingerprint="")
    feature.touch()


def suggested_surfaces(feature: DocumentObject) -> tuple[Surface, ...]:
    source = objects.source_of(feature)
    if source is None or objects.found_in(survey := survey_of(source), feature):
        return ()
    features = data_of(feature.Document, source)["Feature"]
    found = {obj: objects.found_in(survey, obj) for obj in features}
    lost = [obj for obj, surface in found.items() if surface is None]
    taken = {surface.faces for surface in found.values() if surface}
    matches = dict(zip(lost, guessed(lost, survey, taken), strict=True))
    return shared_out(matches, taken)[feature].suggestions


def suggested_faces(feature: DocumentObject) -> list[tuple[Selected, ...]]:
    """Return what a lost feature may be now, the likeliest first, each as `repick` takes it."""
    source = objects.source_of(feature)
    return [
        tuple((source, f"Face{side.faces[0]}") for side in surface.sides or (surface,))
        for surface in suggested_surfaces(feature)
    ]
