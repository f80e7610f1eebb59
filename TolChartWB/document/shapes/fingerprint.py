"""What a feature stores about its face, as text whose fields are named and versioned."""

import json
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.shapes.layout import SHAPE, FaceLayout, layout_of, read_geometry
from TolChartWB.document.shapes.survey import Survey
from TolChartWB.tolerancing.features.base import Geometry

_VERSION = 2
"""Of the text. It rises when a field changes its meaning, not when one is added."""


@dataclass(frozen=True)
class Surroundings:
    """What version 1 kept in place of a layout. Peers are of the same kind and direction.

    Siblings lie on the same plane or axis. `others` is a digest of where all its peers are, and
    `neighbours` has one of the spot of each that is near it.
    """

    siblings: tuple[Geometry, ...]
    topology: str
    others: str
    neighbours: str


@dataclass(frozen=True)
class Fingerprint:
    """A surface, and the `key` of the layout that it was part of, which the part's group keeps.

    One that `was_lost` has missed an edit, so what the part is now says little about it.
    """

    geometry: Geometry
    face: int
    key: str = ""
    was_lost: bool = False
    surroundings: Surroundings | None = None
    layout: FaceLayout | None = field(default=None, compare=False)


def take(survey: Survey, surface: Surface, source: DocumentObject = None) -> Fingerprint:
    """Take a surface's fingerprint, with the history that it has in `source`."""
    layout = layout_of(survey, source)
    return Fingerprint(surface.geometry, surface.faces[0], layout.key, layout=layout)


def to_text(prints: Iterable[Fingerprint]) -> str:
    surfaces = [
        {"geometry": {name: getattr(each.geometry, name) for name in SHAPE}}
        | {"face": each.face, "layout": each.key, "lost": each.was_lost}
        for each in prints
    ]
    return json.dumps({"version": _VERSION, "surfaces": surfaces}, separators=(",", ":"))


def from_text(text: str) -> list[Fingerprint]:
    """Read any version. Damaged text gives none, so that the face is picked again."""
    try:
        data = json.loads(text)
        if isinstance(data, list):
            return [_from_version_1(*each) for each in data]
        return list(map(_fingerprint, data["surfaces"])) if data["version"] <= _VERSION else []
    except (ValueError, TypeError, KeyError, OverflowError, RecursionError):
        return []


def _fingerprint(fields: dict[str, Any]) -> Fingerprint:
    """A field that it does not know is passed over, so one can be added within a version."""
    key, was_lost = str(fields.get("layout", "")), bool(fields.get("lost"))
    return Fingerprint(read_geometry(fields["geometry"]), int(fields["face"]), key, was_lost)


def _from_version_1(own: Any, face: Any, siblings: Any, *digests: Any) -> Fingerprint:
    """Its fields were lists, without names."""
    geometry, *rest = (read_geometry(dict(zip(SHAPE, v, strict=True))) for v in (own, *siblings))
    topology, _, others, neighbours = map(str, digests)
    around = Surroundings(tuple(rest), topology, others, neighbours)
    return Fingerprint(geometry, int(face), surroundings=around)
