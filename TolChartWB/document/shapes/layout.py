"""All of a part's surfaces at one moment: what is kept, to match them together after an edit."""

import json
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base import progress
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.shapes.lineage import Lineage, Tracer, digest
from TolChartWB.document.shapes.survey import Survey
from TolChartWB.tolerancing.features.base import FEATURE_TYPES, Geometry
from TolChartWB.tolerancing.vectors import Vector, vector

SHAPE = ("kind", "centre", "direction", "size", "length", "area")
_VERSION = 1
_EARLIEST, _LATEST = 6, 2
"""How many of a face's names are kept. A long body gives it hundreds."""
_BLEND_SIDES = 8


@dataclass(frozen=True, eq=False)
class FaceRecord:
    """One surface. `low` and `high` bound its face or axis, and `neighbours` index its layout.

    Of its lineage's names it has those that no other surface shares.
    """

    geometry: Geometry
    face: int
    low: Vector
    high: Vector
    neighbours: tuple[int, ...]
    lineage: Lineage


@dataclass(frozen=True, eq=False)
class FaceLayout:
    """`topology` is a digest of each face's kind and number of edges, in their order."""

    entries: tuple[FaceRecord, ...]
    topology: str

    @cached_property
    def index_of(self) -> dict[int, int]:
        """By the number of a surface's first face."""
        return {entry.face: index for index, entry in enumerate(self.entries)}

    @cached_property
    def text(self) -> str:
        surfaces = list(map(_named, self.entries))
        data = {"version": _VERSION, "topology": self.topology, "surfaces": surfaces}
        return json.dumps(data, separators=(",", ":"))

    @cached_property
    def key(self) -> str:
        """A digest of the geometry, which a copy of the part shares, and one of everything."""
        shapes = [(entry.face, _rounded_fields(entry.geometry)) for entry in self.entries]
        return f"{digest(repr(shapes), 16)} {digest(self.text, 16)}"


def surfaces_in(survey: Survey) -> list[Surface]:
    """Return the surfaces in the order of a layout's entries."""
    return survey.noted("surfaces", lambda: [s for solid in survey.solids for s in solid.surfaces])


def layout_of(survey: Survey, source: DocumentObject = None) -> FaceLayout:
    """Return a survey's layout, with the history that its faces have in `source`."""

    def work_out() -> FaceLayout:
        surfaces = surfaces_in(survey)
        around = survey.noted("neighbours", lambda: _neighbours(survey))
        entries = []
        for surface, near, lineage in zip(
            surfaces, around, _lineages(surfaces, source), strict=True
        ):
            outline = surface.geometry.outline()
            box = vector(outline.min(axis=0)), vector(outline.max(axis=0))
            entries.append(FaceRecord(surface.geometry, surface.faces[0], *box, near, lineage))
        return FaceLayout(tuple(entries), digest(repr(list(survey.topology)), 16))

    return survey.noted(("layout", source and source.FullName), work_out)


def _lineages(surfaces: list[Surface], source: DocumentObject) -> list[Lineage]:
    found, tracer = [], Tracer(source)
    for done, surface in enumerate(surfaces):
        progress.step(tr("Following faces"), done, len(surfaces))
        pieces = [tracer.lineage(face) for face in surface.faces] if source else [Lineage()]
        names = dict.fromkeys(name for piece in pieces for name in piece.names)
        found.append(replace(min(pieces, key=lambda piece: piece.root), names=tuple(names)))
    uses = Counter(name for each in found for name in each.names)
    return [replace(each, names=tuple(n for n in each.names if uses[n] == 1)) for each in found]


def _neighbours(survey: Survey) -> list[tuple[int, ...]]:
    """Find the surfaces that each one meets, at an edge or across a fillet or chamfer."""
    surfaces = surfaces_in(survey)
    owner = {face: index for index, surface in enumerate(surfaces) for face in surface.faces}
    on_edge: dict[int, list[tuple[int, Any]]] = defaultdict(list)
    touching: dict[int, set[int]] = defaultdict(set)
    for number, face in enumerate(survey.shape.Faces if surfaces else (), 1):
        for edge in face.Edges:
            for other, its in (known := on_edge[edge.hashCode()]):
                if its.isSame(edge):
                    touching[number].add(other)
                    touching[other].add(number)
            known.append((number, edge))
    around: list[set[int]] = [set() for _ in surfaces]
    for number, others in touching.items():
        sides = {owner[other] for other in others if other in owner}
        if number in owner:
            around[owner[number]] |= sides
        elif len(sides) <= _BLEND_SIDES:
            for side in sides:
                around[side] |= sides
    return [tuple(sorted(near - {index})) for index, near in enumerate(around)]


def _named(entry: FaceRecord) -> dict[str, Any]:
    names = entry.lineage.names
    return _rounded_fields(entry.geometry) | {
        "face": entry.face,
        "low": _rounded(entry.low),
        "high": _rounded(entry.high),
        "neighbours": entry.neighbours,
        "maker": entry.lineage.maker,
        "root": entry.lineage.root,
        "names": " ".join(names[:_EARLIEST] + names[_EARLIEST:][-_LATEST:]),
    }


def _rounded_fields(geometry: Geometry) -> dict[str, Any]:
    size, length, area = _rounded((geometry.size, geometry.length, geometry.area))
    values = _rounded(geometry.centre), _rounded(geometry.direction), size, length, area
    return dict(zip(SHAPE, (geometry.kind, *values), strict=True))


def _rounded(values: Iterable[float]) -> list[float]:
    return [round(float(value), 8) + 0.0 for value in values]


def read_geometry(fields: dict[str, Any]) -> Geometry:
    kind, centre, direction, *sizes = (fields[name] for name in SHAPE)
    size, length, area = map(_finite, sizes)
    return FEATURE_TYPES[kind](_point(centre), _point(direction), size, length, area)


def _point(values: Any) -> Vector:
    x, y, z = map(_finite, values)
    return x, y, z


def _finite(value: Any) -> float:
    if not abs(number := float(value)) < 1e100:
        raise ValueError(value)
    return number


def read_layout(text: str, key: str) -> FaceLayout | None:
    """Return None for text that is damaged, or of a later version."""
    try:
        data = json.loads(text)
        if data["version"] > _VERSION or not key.endswith(f" {digest(text, 16)}"):
            return None
        return FaceLayout(tuple(map(_entry, data["surfaces"])), data["topology"])
    except (ValueError, TypeError, KeyError, RecursionError):
        return None


def _entry(fields: dict[str, Any]) -> FaceRecord:
    lineage = Lineage(fields["maker"], fields["root"], tuple(fields["names"].split()))
    box = _point(fields["low"]), _point(fields["high"])
    return FaceRecord(
        read_geometry(fields), fields["face"], *box, tuple(fields["neighbours"]), lineage
    )
