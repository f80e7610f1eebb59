"""The features of a shape, in its own coordinates."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar, cast

import FreeCAD as App
import networkx as nx
import Part

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.changes import cache_of
from TolChartWB.document.core.compat import DocumentObject, Shape, display_unit
from TolChartWB.document.shapes import faces
from TolChartWB.metrology.fitting.recognition import FORM_SLACK
from TolChartWB.tolerancing.drawing.labels import describe
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.features.width import Slot, Tab
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import (
    ANGLE_SLACK,
    DISTANCE_SLACK,
    Vector,
    across,
    dot,
    is_parallel,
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
        a.kind == b.kind
        and norm(minus(a.centre, b.centre)) <= DISTANCE_SLACK
        and abs(a.size - b.size) <= DISTANCE_SLACK
        and abs(a.area - b.area) <= 1e-5 * a.area
        and (is_parallel(a.direction, b.direction) if a.is_round else is_coplanar(a, b))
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
        found = _survey(local)
        if known in alike:
            alike.remove(known)
        alike.appendleft(found)
    cache["survey", source.Name] = found
    return found


def _survey(shape: Shape) -> Survey:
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
        known = {n: geometry for n in sorted(own) if (geometry := carriers[n])}
        surfaces = sorted((*_planes(own, known), *_rounds(own, known)), key=lambda s: s.faces)
        used = {number for surface in surfaces for number in surface.faces}
        middle = solid.BoundBox.Center
        ignored = tuple(sorted(own.keys() - used))
        solids.append(Solid(tuple(surfaces), ignored, (middle.x, middle.y, middle.z)))
    topology = tuple(
        (geometry.kind if geometry else "", all_faces[number].countElement("Edge"))
        for number, geometry in carriers.items()
    )
    return Survey(shape, tuple(solids), topology)


def is_coplanar(a: Geometry, b: Geometry) -> bool:
    return (
        norm(minus(a.direction, b.direction)) <= ANGLE_SLACK
        and abs(dot(minus(b.centre, a.centre), a.direction)) <= DISTANCE_SLACK
    )


def _planes(own: dict[int, Shape], known: dict[int, Geometry]) -> Iterator[Surface]:
    """Yield flat faces, taking coplanar ones that share an edge as one."""
    graph = nx.Graph()
    graph.add_nodes_from(n for n, geometry in known.items() if geometry.kind == "plane")
    on_edge: dict[int, list[tuple[int, Shape]]] = defaultdict(list)
    for number in list(graph):
        for edge in own[number].Edges:
            for other, shared in on_edge[edge.hashCode()]:
                if is_coplanar(known[number], known[other]) and shared.isSame(edge):
                    graph.add_edge(number, other)
            on_edge[edge.hashCode()].append((number, edge))
    for group in nx.connected_components(graph):
        progress.step(tr("Recognising faces"))
        numbers = tuple(sorted(group))
        geometry, outline = faces.bounded_plane(known[numbers[0]], [own[n] for n in numbers])
        yield Surface(geometry, numbers, outline)


def _rounds(own: dict[int, Shape], known: dict[int, Geometry]) -> Iterator[Surface]:
    """Yield holes and shafts, taking the pieces of one cylinder that overlap or touch as one."""
    for numbers in _cylinders({n: g for n, g in known.items() if g.is_round}):
        geometry = known[numbers[0]]
        spans = sorted((*faces.round_extent(geometry, [own[n]]), n) for n in numbers)
        while spans:
            low, high, wraps, first = spans.pop(0)
            run = [first]
            while spans and spans[0][0] <= high + FORM_SLACK:
                high = max(high, spans[0][1])
                run.append(spans.pop(0)[3])
            pieces = [own[n] for n in run]
            area = sum(piece.Area for piece in pieces)
            # Four fillets on one circle reach round it, but they hold nothing.
            covers = area > 0.25 * 3.14 * geometry.size * (high - low)
            if wraps or (len(run) > 1 and covers and faces.round_extent(geometry, pieces)[2]):
                bounded = faces.bounded_round(geometry, low, high, area)
                yield Surface(bounded, tuple(sorted(run)))


def _cylinders(known: dict[int, Geometry]) -> list[list[int]]:
    """Group faces by the cylinder that they lie on."""
    groups: list[list[int]] = []
    cells: dict[int, list[list[int]]] = defaultdict(list)
    for number, geometry in known.items():
        foot = across(geometry.centre, geometry.direction)
        cell = round(dot(foot, (3.1, 5.7, 4.3)))
        for group in (*cells[cell - 1], *cells[cell], *cells[cell + 1]):
            other = known[group[0]]
            if (
                other.kind == geometry.kind
                and abs(other.size - geometry.size) <= DISTANCE_SLACK
                and geometry.is_on_axis(other.centre, other.direction, FORM_SLACK)
            ):
                group.append(number)
                break
        else:
            groups.append([number])
            cells[cell].append(groups[-1])
    return groups


def between(first: Surface, second: Surface) -> Surface:
    """Return the slot or tab that two opposed planes make."""
    a, b = first.geometry, second.geometry
    apart = dot(minus(b.centre, a.centre), a.direction)
    opposed = norm(moved(a.direction, b.direction, 1.0)) <= ANGLE_SLACK
    if a.has_size or b.has_size or not opposed or abs(apart) <= DISTANCE_SLACK:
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
