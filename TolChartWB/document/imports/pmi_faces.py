"""Finding the faces of a STEP file on a document's solids, by their geometry."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import FreeCAD as App
import numpy as np
import Part

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, DocumentObject, Shape
from TolChartWB.document.shapes.faces import KernelFace
from TolChartWB.document.shapes.survey import Survey, survey_of
from TolChartWB.document.shapes.tree import tree_of
from TolChartWB.formats.step.geometry import Face
from TolChartWB.formats.step.model import Aspect, Item, Pmi, PmiCallout, faces_of
from TolChartWB.tolerancing.vectors import Array, Vector, dot, is_parallel, minus

SLACK = 0.005
"""FreeCAD's repairs on import may move a vertex by this many mm."""
_ANALYTIC = ("Plane", "Cylinder", "Cone", "Sphere", "Toroid")


class _Finder:
    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.faces: dict[int, Shape] = dict(enumerate(survey.shape.Faces, 1))

    @cached_property
    def corners(self) -> tuple[Array, Array]:
        """Every vertex of every face, (n, 3), and the number of its face, (n,)."""
        rows = [(*v.Point, n) for n, face in self.faces.items() for v in face.Vertexes]
        table = np.array(rows, dtype=float).reshape(-1, 4)
        return table[:, :3], table[:, 3]

    def count_vertices(self, vertices: Sequence[Vector]) -> int:
        points = self.corners[0]
        return sum(bool((np.abs(points - each).max(axis=1) <= SLACK).any()) for each in vertices)

    def find(self, face: Face) -> tuple[int, ...]:
        """Return the numbers of the faces that a file's face became, or none if in doubt."""
        if not face.vertices:
            return ()
        points, owners = self.corners
        at_vertex = [
            set(map(int, owners[np.abs(points - vertex).max(axis=1) <= SLACK]))
            for vertex in face.vertices
        ]
        alike = [n for n in sorted(set.intersection(*at_vertex)) if self._is_on_carrier(face, n)]
        if len(alike) > 1:
            alike = [n for n in alike if all(self._holds(n, point) for point in face.midpoints)]
        if len(alike) == 1:
            return (alike[0],)
        # The face was split, or merged with its neighbours: one feature holds all its points.
        holding = [
            surface
            for solid in self.survey.solids
            for surface in solid.surfaces
            if self._is_on_carrier(face, surface.faces[0]) and self._carries(surface, face)
        ]
        return holding[0].faces if len(holding) == 1 and not alike else ()

    def _carries(self, surface: Surface, face: Face) -> bool:
        points = (*face.vertices, *face.midpoints)
        return face.kind in ("Plane", "Cylinder") and all(
            any(self._holds(n, point) for n in surface.faces) for point in points
        )

    def _holds(self, number: int, point: Vector) -> bool:
        face = self.faces[number]
        return bool(face.distToShape(Part.Vertex(App.Vector(*point)))[0] <= SLACK)

    def _is_on_carrier(self, face: Face, number: int) -> bool:
        surface = self.faces[number].Surface
        kind = type(surface).__name__
        if face.kind != (kind if kind in _ANALYTIC else ""):
            return False
        if kind not in ("Plane", "Cylinder"):
            return True
        if not is_parallel(face.axis, tuple(surface.Axis)):
            return False
        if kind == "Plane":
            return abs(dot(minus(face.vertices[0], tuple(surface.Position)), face.axis)) <= SLACK
        off_axis = (App.Vector(*face.origin) - surface.Center).cross(surface.Axis).Length
        return bool(max(off_axis, abs(surface.Radius - face.radius)) <= SLACK)


@dataclass(frozen=True, eq=False)
class PmiMatch:
    """A solid of the document, the PMI that is about it, and its numbers for the file's faces."""

    source: DocumentObject
    items: list[Item]
    found: dict[Face, tuple[int, ...]]

    def numbers(self, faces: Sequence[Face]) -> list[int]:
        return sorted({number for face in faces for number in self.found.get(face, ())})

    def names(self, faces: Sequence[Face]) -> list[str]:
        return [f"Face{number}" for number in self.numbers(faces)]

    def surfaces(self, faces: Sequence[Face]) -> list[Surface]:
        by_face = survey_of(self.source).by_face
        return list(dict.fromkeys(by_face[n] for n in self.numbers(faces) if n in by_face))

    def is_found(self, aspect: Aspect) -> bool:
        """Tell whether an aspect is faces alone, and each of them is on this solid."""
        return bool(aspect.faces and aspect.whole and all(map(self.found.get, aspect.faces)))

    def features(self, aspect: Aspect) -> list[Surface]:
        """Return the features that an aspect stands for exactly, or raise the reason."""
        survey, numbers = survey_of(self.source), self.numbers(aspect.faces)
        if not (aspect.faces and aspect.whole):
            raise InputError(tr("The file does not tie it to faces alone."))
        if not self.is_found(aspect):
            raise InputError(tr("A face of it is not on this solid. The model may have changed."))
        if not all(number in survey.by_face for number in numbers):
            raise InputError(tr("A face of it is neither a plane, a hole nor a shaft."))
        surfaces = self.surfaces(aspect.faces)
        for surface in surfaces:
            given = [n for n in surface.faces if n in numbers]
            if len(given) < len(surface.faces) and not _spans(survey, surface, given):
                raise InputError(tr("It applies to only a part of a feature."))
        return surfaces


def _spans(survey: Survey, surface: Surface, numbers: list[int]) -> bool:
    """Tell whether faces run the length of a cylinder: exporters let one half stand for both."""
    if not surface.geometry.is_round:
        return False
    faces = (KernelFace(number, survey.shape.getElement(f"Face{number}")) for number in numbers)
    along = np.concatenate([face.rim for face in faces]) @ surface.geometry.direction
    return bool(np.ptp(along) >= surface.geometry.length - SLACK)


def match_solids(document: Document, pmi: Pmi) -> list[PmiMatch]:
    """Give each item to the solid that holds most of its part's vertices, and to its copies."""
    sources = {placed.source.FullName: placed.source for placed in tree_of(document).placed}
    finders = {name: _Finder(survey_of(source)) for name, source in sources.items()}
    shells: dict[int, list[Face]] = defaultdict(list)
    for face in dict.fromkeys(face for item in pmi.items for face in faces_of(item)):
        shells[face.shell].append(face)
    whole = {shell for callout in pmi.callouts for shell in callout.shells}
    matches: dict[str, PmiMatch] = {}
    holders: dict[int, list[str]] = defaultdict(list)
    for shell in sorted({*shells, *whole}):
        faces = shells.get(shell, [])
        landmarks, shared = pmi.landmarks[shell], {}
        for done, (name, finder) in enumerate(finders.items()):
            progress.step(tr("Matching faces"), done, len(finders))
            shared[name] = finder.count_vertices(landmarks)
        most = max(shared.values(), default=0)
        for name in (name for name in shared if shared[name] == most > len(landmarks) / 2):
            found = {face: numbers for face in faces if (numbers := finders[name].find(face))}
            if found or not faces:
                matches.setdefault(name, PmiMatch(sources[name], [], {})).found.update(found)
                holders[shell].append(name)
    if not (shells or whole) and len(sources) == 1:
        matches = {name: PmiMatch(source, [], {}) for name, source in sources.items()}
    for item in pmi.items if matches else ():
        own = {face.shell for face in faces_of(item)}
        own.update(item.shells if isinstance(item, PmiCallout) else ())
        homes = [m for name, m in matches.items() if any(name in holders[each] for each in own)]
        if not homes and isinstance(item, PmiCallout) and item.shells:
            continue  # It is about a part that this document does not have.
        for match in homes or list(matches.values())[:1]:
            match.items.append(item)
    return list(matches.values())
