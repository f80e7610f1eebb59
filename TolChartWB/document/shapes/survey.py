"""The features of a shape, in its own coordinates."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar, cast

import FreeCAD as App
import numpy as np
import Part

from TolChartWB.assembly.contacts.outlines import Outline
from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.changes import cache_of
from TolChartWB.document.core.compat import DocumentObject, Shape, display_unit
from TolChartWB.document.shapes import faces
from TolChartWB.tolerancing.drawing.labels import describe
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.features.width import Slot, Tab
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import (
    ANGLE_SLACK,
    DISTANCE_SLACK,
    Vector,
    dot,
    minus,
    moved,
    norm,
    upright,
)

T = TypeVar("T")

_PARTNERS_TRIED = 50


@dataclass(frozen=True, eq=False)
class Solid:
    """One solid's features in the order of their faces, and its faces that are none."""

    surfaces: tuple[Surface, ...]
    ignored: tuple[int, ...]
    centre: Vector


@dataclass(frozen=True, eq=False)
class Survey:
    """Faces are numbered as FreeCAD names them. `topology` is each one's kind and edge count."""

    shape: Shape
    solids: tuple[Solid, ...]
    topology: tuple[tuple[str, int], ...]

    @cached_property
    def by_face(self) -> dict[int, Surface]:
        return {n: s for solid in self.solids for s in solid.surfaces for n in s.faces}

    @cached_property
    def solid_of(self) -> dict[int, int]:
        """The index of the solid that each face bounds."""
        return {
            number: index
            for index, solid in enumerate(self.solids)
            for number in (*solid.ignored, *(n for s in solid.surfaces for n in s.faces))
        }

    @cached_property
    def notes(self) -> dict[object, object]:
        """Room for what others work out from this survey, which lasts as long as it does."""
        return {}

    def noted(self, key: object, work_out: Callable[[], T]) -> T:
        if key not in self.notes:
            self.notes[key] = work_out()
        return cast("T", self.notes[key])


def label_of(survey: Survey, surface: Surface) -> str:
    """Say what a surface is, in the user's unit: "Ø20 bore"."""
    units, index = Units(display_unit()), survey.solid_of[surface.faces[0]]

    def work_out() -> dict[Surface, str]:
        surfaces = survey.solids[index].surfaces
        return dict(zip(surfaces, describe([s.geometry for s in surfaces], units), strict=True))

    labels = survey.noted(("labels", index, units), work_out)
    return labels.get(surface) or surface.geometry.label(units)


def are_identical(a: Survey, b: Survey) -> bool:
    """Tell whether two shapes have the same faces, as the copies of a part in a STEP file do."""
    return a is b or (
        a.topology == b.topology
        and a.by_face.keys() == b.by_face.keys()
        and all(is_same(s.geometry, b.by_face[n].geometry) for n, s in a.by_face.items())
    )


def is_same(a: Geometry, b: Geometry) -> bool:
    return (
        norm(minus(a.centre, b.centre)) <= DISTANCE_SLACK
        and abs(a.area - b.area) <= 1e-5 * a.area
        and a.coincides(b)
    )


def survey_of(source: DocumentObject) -> Survey:
    """Survey an object's shape, unless it or a copy of it has been surveyed already."""
    cache, shape = cache_of(source.Document), source.Shape
    known: Survey | None = cache.get(("survey", source.Name))
    if known and not shape.isNull() and known.shape.isPartner(shape):
        return known
    if shape.isNull():
        return Survey(shape, (), ())
    counts = tuple(shape.countElement(kind) for kind in ("Face", "Edge", "Vertex"))
    alike = cache.setdefault(("alike", counts), deque(maxlen=_PARTNERS_TRIED))
    found = next((other for other in alike if other.shape.isPartner(shape)), None)
    if found is None:
        local = Part.Shape(shape)
        local.Placement = App.Placement()
        found = survey_shape(local)
        if known in alike:
            alike.remove(known)
        alike.appendleft(found)
    cache["survey", source.Name] = found
    return found


def survey_shape(shape: Shape) -> Survey:
    all_faces = dict(enumerate(shape.Faces, 1))
    carriers = {}
    for number, face in all_faces.items():
        progress.step(tr("Recognising faces"), number, len(all_faces))
        carriers[number] = faces.carrier(face)
    by_hash = defaultdict(list)
    for number, face in all_faces.items():
        by_hash[face.hashCode()].append(number)
    solids = []
    for solid in shape.Solids:
        own = {
            number: face
            for face in solid.Faces
            for number in by_hash[face.hashCode()]
            if all_faces[number].isSame(face)
        }
        by_type: dict[type[Geometry], dict[faces.KernelFace, Geometry]] = defaultdict(dict)
        for number in sorted(own):
            if geometry := carriers[number]:
                by_type[type(geometry)][faces.KernelFace(number, own[number])] = geometry
        found = (each for kind, known in by_type.items() for each in _surfaces(kind, known))
        surfaces = sorted(found, key=lambda surface: surface.faces)
        used = {number for surface in surfaces for number in surface.faces}
        middle = solid.BoundBox.Center
        ignored = tuple(sorted(own.keys() - used))
        solids.append(Solid(tuple(surfaces), ignored, (middle.x, middle.y, middle.z)))
    topology = tuple(
        (geometry.kind if geometry else "", all_faces[number].countElement("Edge"))
        for number, geometry in carriers.items()
    )
    return Survey(shape, tuple(solids), topology)


def _surfaces(kind: type[Geometry], known: dict[faces.KernelFace, Geometry]) -> Iterator[Surface]:
    for carrier, group in kind.grouped(known):
        progress.step(tr("Recognising faces"))
        group.sort(key=lambda face: face.number)
        if geometry := carrier.bounded(group):
            outline = _outline(geometry, group) if geometry.is_flat else None
            yield Surface(geometry, tuple(face.number for face in group), outline)


def _outline(plane: Geometry, group: list[faces.KernelFace]) -> Outline:
    basis = np.array(plane.tilts)
    wires = (wire for face in group for wire in face.wires)
    return Outline.of(basis, [(wire - plane.centre) @ basis.T for wire in wires])


def between(first: Surface, second: Surface) -> Surface:
    """Return the slot or tab that two opposed planes make."""
    a, b = first.geometry, second.geometry
    apart = dot(minus(b.centre, a.centre), a.direction)
    opposed = norm(moved(a.direction, b.direction, 1.0)) <= ANGLE_SLACK
    if not (a.is_plane and b.is_plane and opposed) or abs(apart) <= DISTANCE_SLACK:
        raise InputError(
            tr(
                "Face{first} and Face{second} are not opposed planes. For a slot or tab, pick its "
                "two parallel sides.",
                first=first.faces[0],
                second=second.faces[0],
            )
        )
    small = min(a, b, key=lambda side: round(side.area, 6))
    middle, size = moved(small.centre, small.direction, apart / 2), round(abs(apart), 9)
    width = Slot if apart > 0 else Tab
    geometry = width(middle, upright(a.direction), size, small.length, small.area, small.hull)
    return Surface(geometry, tuple(sorted(first.faces + second.faces)), sides=(first, second))
