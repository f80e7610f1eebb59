"""Finding a face again after an edit, but only where the match is certain."""

import hashlib
import json
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.document.shapes.survey import Survey, is_same
from TolChartWB.tolerancing.features.base import FEATURE_TYPES, Geometry
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK, across, dot, minus, norm, vector

_NEIGHBOURS = 16
_VERSION = 2
"""Of the text. It rises when a field changes its meaning, not when one is added."""
_SHAPE = ("kind", "centre", "direction", "size", "length", "area")
_DIGESTS = ("topology", "order", "others", "neighbours")


@dataclass(frozen=True)
class Fingerprint:
    """A surface and its setting.

    Siblings lie on the same plane or axis. Peers are of the same kind and direction: `order` is
    a digest of their numbers by position, and `others` one of where the rest of them are.
    `neighbours` has a digest of the spot of each peer that is near it in that order.
    """

    geometry: Geometry
    face: int
    siblings: tuple[Geometry, ...]
    topology: str
    order: str
    others: str
    neighbours: str


def take(survey: Survey, surface: Surface) -> Fingerprint:
    def work_out() -> Fingerprint:
        peers = _peers(survey, surface.geometry)
        siblings = (p for p in _on_carrier(survey, surface.geometry) if p is not surface)
        rank = peers.index(surface)
        near = peers[max(0, rank - _NEIGHBOURS) : rank + _NEIGHBOURS + 1]
        return Fingerprint(
            surface.geometry,
            surface.faces[0],
            tuple(sibling.geometry for sibling in siblings),
            _digest(survey.topology),
            _digest(peer.faces for peer in peers),
            _digest(_place(peer.geometry) for peer in peers if peer is not surface),
            " ".join(_spot(p.geometry, surface.geometry) for p in near if p is not surface),
        )

    return survey.noted(("fingerprint", surface), work_out)


def find(survey: Survey, old: Fingerprint) -> Surface | None:
    """Return the surface that a fingerprint was taken from, or None when in doubt."""
    numbered = survey.by_face.get(old.face)
    if numbered and is_same(numbered.geometry, old.geometry):
        return numbered
    if numbered and not _was_edited_in_place(take(survey, numbered), old):
        numbered = None
    candidates = _on_carrier(survey, old.geometry)
    exact = [c for c in candidates if is_same(c.geometry, old.geometry)]
    if exact:
        # A pattern that moved by one pitch puts another hole where this one was.
        return exact[0] if len(exact) == 1 and numbered is None else None
    stayed = _changed_on_carrier(candidates, old)
    if numbered is None:
        return stayed
    # Had this face been deleted and another added, a neighbour would have taken its number.
    if _spot(numbered.geometry, old.geometry) in old.neighbours.split():
        return None
    replaced = stayed and old.geometry.is_round and _is_same_size(stayed.geometry, old.geometry)
    return None if replaced and numbered not in candidates else numbered


def _was_edited_in_place(new: Fingerprint, old: Fingerprint) -> bool:
    """Tell whether the solid is built as before, and this face kept its place among its peers."""
    a, b = old.geometry, new.geometry
    agreement = dot(a.direction, b.direction)
    return (
        new.topology == old.topology
        and (new.order == old.order or new.others == old.others)
        and a.kind == b.kind
        and (abs(agreement) if a.is_round else agreement) > 0.8
        and (_is_same_size(a, b) or a.is_on_axis(b.centre, b.direction))
    )


def _changed_on_carrier(candidates: list[Surface], old: Fingerprint) -> Surface | None:
    """Match a face that stayed on its plane or axis, but changed its extent or diameter."""
    was = old.geometry
    fresh = [c for c in candidates if not any(is_same(c.geometry, s) for s in old.siblings)]
    rivals = [s for s in old.siblings if not any(is_same(c.geometry, s) for c in candidates)]
    near = [c for c in fresh if _apart(c.geometry, was) < (c.geometry.length + was.length) / 2]
    fitting = [c for c in near if _is_same_size(c.geometry, was)]
    if fitting:
        rivals = [rival for rival in rivals if _is_same_size(rival, was)]
    elif len(fresh) == len(rivals) + 1:
        fitting = [c for c in near if not any(_is_same_size(c.geometry, r) for r in rivals)]
    own = [
        c
        for c in fitting
        if all(2 * _apart(c.geometry, was) < _apart(c.geometry, rival) for rival in rivals)
    ]
    return own[0] if len(own) == 1 else None


def _apart(a: Geometry, b: Geometry) -> float:
    return norm(minus(a.centre, b.centre))


def _is_same_size(a: Geometry, b: Geometry) -> bool:
    return abs(a.size - b.size) <= DISTANCE_SLACK


def _on_carrier(survey: Survey, geometry: Geometry) -> list[Surface]:
    surfaces = (surface for solid in survey.solids for surface in solid.surfaces)
    return [
        s for s in surfaces if s.geometry.kind == geometry.kind and geometry.is_in_line(s.geometry)
    ]


def _peers(survey: Survey, geometry: Geometry) -> list[Surface]:
    alike = (
        surface
        for solid in survey.solids
        for surface in solid.surfaces
        if surface.geometry.kind == geometry.kind
        and dot(surface.geometry.direction, geometry.direction) > 1 - 1e-8
    )
    return sorted(alike, key=lambda surface: (_place(surface.geometry), surface.faces))


def _place(geometry: Geometry) -> tuple[float, ...]:
    level = 0.0 if geometry.is_round else dot(geometry.centre, geometry.direction)
    return _rounded(level, *geometry.centre, geometry.size)


def _spot(peer: Geometry, own: Geometry) -> str:
    """Digest where a peer is. One on another axis is known by that axis, whatever its length."""
    if peer.is_round and not own.is_on_axis(peer.centre, peer.direction):
        return _digest(_rounded(*across(peer.centre, peer.direction)))[:8]
    return _digest((*_place(peer), *_rounded(peer.area)))[:8]


def _rounded(*values: float) -> tuple[float, ...]:
    return tuple(round(float(value), 3) + 0.0 for value in values)


def _digest(items: Iterable[object]) -> str:
    return hashlib.sha256(repr(list(items)).encode()).hexdigest()[:16]


def to_text(prints: Iterable[Fingerprint]) -> str:
    surfaces = [
        {name: getattr(each, name) for name in ("face", *_DIGESTS)}
        | {"geometry": _named(each.geometry), "siblings": list(map(_named, each.siblings))}
        for each in prints
    ]
    return json.dumps({"version": _VERSION, "surfaces": surfaces}, separators=(",", ":"))


def _named(geometry: Geometry) -> dict[str, Any]:
    return {name: getattr(geometry, name) for name in _SHAPE}


def from_text(text: str) -> list[Fingerprint]:
    """Read any version. Damaged text gives none, so that the face is picked again."""
    try:
        data = json.loads(text)
        if isinstance(data, list):
            data = _from_version_1(data)
        return list(map(_fingerprint, data["surfaces"])) if data["version"] <= _VERSION else []
    except (ValueError, TypeError, KeyError, RecursionError):
        return []


def _fingerprint(fields: dict[str, Any]) -> Fingerprint:
    """A field that it does not know is passed over, so one can be added within a version."""
    siblings = tuple(map(_geometry, fields["siblings"]))
    digests = (str(fields[name]) for name in _DIGESTS)
    return Fingerprint(_geometry(fields["geometry"]), int(fields["face"]), siblings, *digests)


def _geometry(fields: dict[str, Any]) -> Geometry:
    kind, centre, direction, size, length, area = (fields[name] for name in _SHAPE)
    place = vector(centre), vector(direction)
    return FEATURE_TYPES[kind](*place, float(size), float(length), float(area))


def _from_version_1(surfaces: list[Any]) -> dict[str, Any]:
    """Name the fields of version 1, which were lists."""

    def shape(values: list[Any]) -> dict[str, Any]:
        return dict(zip(_SHAPE, values, strict=True))

    named = [
        {"geometry": shape(own), "face": face, "siblings": list(map(shape, siblings))}
        | dict(zip(_DIGESTS, digests, strict=True))
        for own, face, siblings, *digests in surfaces
    ]
    return {"version": 1, "surfaces": named}
