"""Finding a face whose layout is not known: one of format 1, or one pasted without its group."""

from dataclasses import dataclass

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.document.shapes.fingerprint import Fingerprint, Surroundings
from TolChartWB.document.shapes.layout import layout_of, surfaces_in
from TolChartWB.document.shapes.lineage import digest
from TolChartWB.document.shapes.survey import Survey, is_same
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK, across, dot, minus, norm

_NEIGHBOURS = 16
"""On either side, that version 1 noted. With fewer than that in all, it noted every peer."""


@dataclass(frozen=True)
class _Peers:
    """The surfaces of one kind and direction, as version 1 digested them."""

    places: dict[Surface, str]
    spots: set[str]

    def others(self, own: Surface) -> str:
        places = (place for peer, place in self.places.items() if peer is not own)
        return digest(f"[{', '.join(places)}]", 16)


def find_alone(survey: Survey, old: Fingerprint) -> Surface | None:
    """Return the surface, unless a like one may have taken its place."""
    was, numbered, layout = old.geometry, survey.by_face.get(old.face), layout_of(survey)
    around = old.surroundings or Surroundings((), "", "", "")
    if old.key.split()[:1] == layout.key.split()[:1]:
        return numbered
    peers = _peers(survey, was)
    is_only_change = (
        numbered in peers.places
        and around.topology == layout.topology
        and around.others == peers.others(numbered)
    )
    if numbered and is_only_change:
        now = numbered.geometry
        return numbered if _is_same_size(was, now) or was.is_in_line(now) else None
    found = _in_place(list(peers.places), was, around.siblings)
    if found is None or (old.was_lost and not is_same(found.geometry, was)):
        return None
    if around.others == peers.others(found):
        return found
    spots = around.neighbours.split()
    none_left = bool(around.others) and len(spots) < _NEIGHBOURS and peers.spots.issuperset(spots)
    twins = any(s is not found and _are_twins(s.geometry, was) for s in surfaces_in(survey))
    if _is_same_size(found.geometry, was):
        return found if none_left or not twins else None
    return found if none_left and not twins else None


def _in_place(
    peers: list[Surface], was: Geometry, siblings: tuple[Geometry, ...]
) -> Surface | None:
    """Return the one that is where it was, if the rest on its plane or axis are too."""
    in_line = [peer for peer in peers if was.is_in_line(peer.geometry)]
    found = [peer for peer in in_line if is_same(peer.geometry, was)]
    if not found and len(in_line) == len(siblings) + 1:
        found = [p for p in in_line if not any(is_same(p.geometry, s) for s in siblings)]
    if len(found) != 1:
        return None
    now = found[0].geometry
    return found[0] if 2 * norm(minus(now.centre, was.centre)) <= now.length + was.length else None


def _is_same_size(a: Geometry, b: Geometry) -> bool:
    return abs(a.size - b.size) <= DISTANCE_SLACK


def _are_twins(a: Geometry, b: Geometry) -> bool:
    if a.has_size:
        return a.kind == b.kind and _is_same_size(a, b)
    alike = a.kind == b.kind and dot(a.direction, b.direction) > 0.8
    return alike and abs(a.area - b.area) <= 1e-5 * a.area


def _peers(survey: Survey, geometry: Geometry) -> _Peers:
    def work_out() -> _Peers:
        alike = [
            surface
            for surface in surfaces_in(survey)
            if surface.geometry.kind == geometry.kind
            and dot(surface.geometry.direction, geometry.direction) > 1 - 1e-8
        ]
        alike.sort(key=lambda surface: (_place(surface.geometry), surface.faces))
        spots = {digest(repr(list(spot)), 8) for peer in alike for spot in _spots(peer.geometry)}
        return _Peers({peer: repr(_place(peer.geometry)) for peer in alike}, spots)

    direction = tuple(round(each, 7) for each in geometry.direction)
    return survey.noted(("peers", geometry.kind, direction), work_out)


def _place(geometry: Geometry) -> tuple[float, ...]:
    level = 0.0 if geometry.is_round else dot(geometry.centre, geometry.direction)
    return _rounded(level, *geometry.centre, geometry.size)


def _spots(peer: Geometry) -> list[tuple[float, ...]]:
    """From another axis, a round peer was known by its axis alone."""
    axis = [_rounded(*across(peer.centre, peer.direction))] if peer.is_round else []
    return [(*_place(peer), *_rounded(peer.area)), *axis]


def _rounded(*values: float) -> tuple[float, ...]:
    return tuple(round(float(value), 3) + 0.0 for value in values)
