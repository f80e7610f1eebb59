"""Which faces of a new shape are the ones that fingerprints were taken from."""

from collections.abc import Sequence
from dataclasses import dataclass

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.document.shapes.fingerprint import Fingerprint, find
from TolChartWB.document.shapes.survey import Survey
from TolChartWB.tolerancing.vectors import dot, minus, norm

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
        Match(surface, () if surface else _suggested(each, free))
        for each, surface in zip(prints, found, strict=True)
    ]


def _suggested(old: Fingerprint, free: Sequence[Surface]) -> tuple[Surface, ...]:
    was = old.geometry

    def unlikeness(surface: Surface) -> tuple[bool, bool, float]:
        now = surface.geometry
        agreement = dot(was.direction, now.direction)
        turned = (agreement if was.is_plane else abs(agreement)) < 0.8
        return turned, round(now.size - was.size, 3) != 0, norm(minus(now.centre, was.centre))

    alike = (surface for surface in free if surface.geometry.kind == was.kind)
    return tuple(sorted(alike, key=unlikeness)[:_SUGGESTIONS])
