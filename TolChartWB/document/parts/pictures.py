"""Pictures of a document's solids, made without a display."""

from collections.abc import Sequence
from typing import Any

import MeshPart
import numpy as np

from TolChartWB.base import progress
from TolChartWB.base.translation import tr
from TolChartWB.document.core.changes import cache_of
from TolChartWB.document.core.compat import Document
from TolChartWB.document.parts.designs import Design
from TolChartWB.metrology.nominal import Indices
from TolChartWB.reports.graphics.model_picture import ModelPicture, PictureKey, render
from TolChartWB.reports.marks import Marking
from TolChartWB.tolerancing.vectors import Array, Pose

MAX_TRIANGLES = 3_000_000
_FINE, _COARSE = (0.3, 1e-3), (1.5, 3e-2)
"""The mesh's angle, and its deflection as a fraction of the solid's size."""
_CROWD = 500
"""With more parts than this, each is too small in the picture to show a fine mesh."""

Body = tuple[str, Design, Pose]
"""An instance's name, its design and its place."""


def picture_of(
    document: Document, name: str, bodies: Sequence[Body], markings: Sequence[Marking]
) -> ModelPicture | None:
    """Return None where there is nothing to draw, or too much. It is kept under its `name`."""
    marked = [_marked_faces(instance, design, markings) for instance, design, _ in bodies]
    keys = [each.key for each in markings]
    # A survey lasts as long as its shape, where a design is made anew with any change.
    shown = [(design.survey, design.index, pose) for _, design, pose in bodies], marked, keys
    cache = cache_of(document)
    if cache.get(key := ("picture", name), (None,))[0] != shown:
        cache[key] = shown, _draw(bodies, marked, keys)
    picture: ModelPicture | None = cache[key][1]
    return picture


def _marked_faces(name: str, design: Design, markings: Sequence[Marking]) -> dict[int, int]:
    """Return the index of each face's marking. Face 0 stands for the whole solid."""
    marked = {}
    for index, marking in reversed(list(enumerate(markings))):
        if (name, "") in marking.places:
            marked[0] = index
        for feature, surface in design.by_name.items():
            if (name, feature) in marking.places:
                marked |= dict.fromkeys(surface.faces, index)
    return marked


def _draw(
    bodies: Sequence[Body], marked: Sequence[dict[int, int]], keys: Sequence[PictureKey]
) -> ModelPicture | None:
    meshes: list[tuple[Array, Indices]] = []
    count = 0
    for _, design, _ in bodies:
        progress.step(tr("Drawing the model"), len(meshes), len(bodies))
        meshes.append(_mesh(design, *(_COARSE if len(bodies) > _CROWD else _FINE)))
        if (count := count + len(meshes[-1][1])) > MAX_TRIANGLES:
            return None
    if not count:
        return None
    corners, faces, marks, first = [], [], [], 0
    for (_, design, pose), (points, numbers), own in zip(bodies, meshes, marked, strict=True):
        corners.append(points @ np.array(pose.rotation).T + pose.translation)
        by_face = np.full(len(design.survey.topology) + 1, own.get(0, -1))
        by_face[list(own)] = list(own.values())
        faces.append(numbers + first)
        marks.append(by_face[numbers])
        first += len(by_face)
    arrays = np.concatenate(corners), np.concatenate(faces), np.concatenate(marks)
    return progress.run(lambda: render(*arrays, keys))


def _mesh(design: Design, angle: float, fraction: float) -> tuple[Array, Indices]:
    """Return a solid's triangles, (m, 3, 3), and the number of each one's face."""
    survey, key = design.survey, ("picture", angle, design.index)
    if key not in survey.notes:
        # A copy, since meshing would change how FreeCAD itself draws the part.
        shape = survey.shape.copy()
        solids, faces = shape.Solids, shape.Faces
        deflections = [solid.BoundBox.DiagonalLength * fraction for solid in solids]
        pieces: list[list[Any]] = [[np.empty((0, 3, 3))] for _ in solids]
        numbers: list[list[int]] = [[] for _ in solids]
        for solid, deflection in zip(solids, deflections, strict=True):
            MeshPart.meshFromShape(
                Shape=solid, LinearDeflection=deflection, AngularDeflection=angle
            )
        for number, index in survey.solid_of.items():
            points, triangles = faces[number - 1].tessellate(10 * deflections[index])
            if triangles:
                pieces[index].append(np.array(list(map(tuple, points)))[np.array(triangles)])
                numbers[index] += [number] * len(triangles)
        for index, (own, labels) in enumerate(zip(pieces, numbers, strict=True)):
            survey.notes["picture", angle, index] = np.concatenate(own), np.array(labels, np.int64)
    mesh: Any = survey.notes[key]
    return mesh[0], mesh[1]
