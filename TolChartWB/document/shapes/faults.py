"""Solids that cannot be taken at their word, and shapes that may be parts but are no solids."""

from collections.abc import Iterator, Sequence

import FreeCAD as App
import numpy as np
import Part
from scipy.spatial import KDTree

from TolChartWB.base import progress
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import Shape
from TolChartWB.document.core.stored import tag
from TolChartWB.document.shapes.survey import Survey, is_same
from TolChartWB.document.shapes.tree import Placed, is_mesh, matrix_of
from TolChartWB.tolerancing.vectors import Pose, Vector, vector

Located = tuple[Survey, int, Pose]
"""A shape, the index of one of its solids, and where it stands."""

_INSIDE_OUT = tr_later(
    "A solid is inside out, so its holes read as shafts: {parts}. Repair it, or use Reverse shapes."
)
_INVALID = tr_later("A solid is not valid: {parts}. Find the fault with Check geometry.")
_SAME_PLACE = 0.01
_SAME_SIZE = 1e-3
_MESH_ERROR = 0.02
"""How far the box of a mesh may be from that of its solid, as a fraction of the diagonal."""


def fault_text(survey: Survey, index: int) -> str:
    """Return what is wrong with a solid, to translate and to fill in with its `parts`, or "".

    The kernel is slow to tell, so it is asked once for a survey.
    """
    return survey.noted(("fault", index), lambda: _fault(_solids(survey)[index]))


def _fault(solid: Shape) -> str:
    progress.step(tr("Checking solids"))
    try:
        return _INSIDE_OUT if solid.Volume < 0 else "" if solid.isValid() else _INVALID
    except (Part.OCCError, RuntimeError):
        return _INVALID


def _solids(survey: Survey) -> list[Shape]:
    return survey.noted("solids", lambda: list(survey.shape.Solids))


def coincident(solids: Sequence[Located]) -> list[tuple[int, int]]:
    """Pair each solid that lies on an earlier one of its size with that one, by their indices."""
    if len(solids) < 2:
        return []
    skins = [_skin(survey, index) for survey, index, _ in solids]
    centres = [pose.point(skin[1]) for skin, (_, _, pose) in zip(skins, solids, strict=True)]
    tree, found = KDTree(centres), []
    crowded = tree.query(centres, 2, distance_upper_bound=_SAME_PLACE)[0][:, 1] < np.inf
    for later in np.flatnonzero(crowded).tolist():
        for first in tree.query_ball_point(centres[later], _SAME_PLACE, return_sorted=True):
            is_alike = abs(skins[first][0] - skins[later][0]) <= _SAME_SIZE * skins[later][0]
            if first < later and is_alike and _lies_on(solids[first], solids[later]):
                found.append((first, later))
                break
    return found


def _skin(survey: Survey, index: int) -> tuple[float, Vector]:
    """Return the area and centroid of a solid's features, or of its faces where it has none."""

    def work_out() -> tuple[float, Vector]:
        pieces = [(s.geometry.area, s.geometry.centre) for s in survey.solids[index].surfaces]
        faces = () if pieces else _solids(survey)[index].Faces
        pieces += [(abs(face.Area), vector(face.CenterOfMass)) for face in faces]
        area = sum(size for size, _ in pieces)
        moment = sum((size * np.array(at) for size, at in pieces), np.zeros(3))
        return area, vector(moment / (area or 1.0))

    return survey.noted(("skin", index), work_out)


def _lies_on(first: Located, second: Located) -> bool:
    def work_out() -> bool:
        a, b = (
            [surface.geometry.placed(pose) for surface in survey.solids[index].surfaces]
            for survey, index, pose in (first, second)
        )
        if a and len(a) == len(b) and all(map(is_same, a, b)):
            return True
        # Its faces are in another order, or it is turned about its own axis.
        progress.step(tr("Checking solids"))
        one, other = (_solids(s)[n].transformed(matrix_of(p), True) for s, n, p in (first, second))
        try:
            return bool(abs(one.common(other).Volume) > abs(one.Volume) / 2)
        except (Part.OCCError, ValueError):
            return True

    return first == second or second[0].noted(("lies on", first, second[1:]), work_out)


def loose_shells(survey: Survey) -> Shape | None:
    """Return the faces that a shape has beside its solids, if they could be a part."""
    if len(survey.solid_of) == len(survey.topology):
        return None

    def work_out() -> Shape | None:
        faces = enumerate(survey.shape.Faces, 1)
        loose = Part.Compound([face for number, face in faces if number not in survey.solid_of])
        return loose if len(loose.Faces) > 1 and loose.findPlane() is None else None

    return survey.noted("loose shells", work_out)


def box_of(solid: Located) -> App.BoundBox:
    survey, index, pose = solid
    own = survey.noted(("box", index), lambda: _solids(survey)[index].BoundBox)
    return own.transformed(matrix_of(pose))


def neighbours(box: App.BoundBox, boxes: Sequence[App.BoundBox], reach: float) -> Iterator[int]:
    box = App.BoundBox(box)
    box.enlarge(reach)
    return (index for index, other in enumerate(boxes) if box.intersect(other))


def placed_box(placed: Placed) -> App.BoundBox:
    box = _own_box(placed)
    return box.transformed(matrix_of(placed.pose)) if box.isValid() else box


def _own_box(placed: Placed) -> App.BoundBox:
    """Return the box without the source's own placement, which is in the pose."""
    if is_mesh(placed.source):
        mesh = placed.source.Mesh.copy()
        mesh.Placement = App.Placement()
        return mesh.BoundBox
    place = getattr(placed.source, "Placement", App.Placement())
    return placed.shape.transformed(place.inverse().toMatrix()).BoundBox


def is_stand_in(unread: Placed, solids: Sequence[Located], boxes: Sequence[App.BoundBox]) -> bool:
    """Tell whether a mesh or shell stands for a part. `boxes` are those of `solids`.

    It does not if it is flat, a scan that a study reads, a tool that a solid was shaped with, or
    the picture of one of the solids.
    """
    users = (each for each in unread.source.InList if not each.isDerivedFrom("Part::Compound"))
    if any(tag(each) or each.isDerivedFrom("Part::Feature") for each in users):
        return False
    if not is_mesh(unread.source) and unread.shape.findPlane() is not None:
        return False
    if not unread.pose.is_rigid:
        return True
    box, place = _own_box(unread), matrix_of(unread.pose)
    near = (solids[number] for number in neighbours(placed_box(unread), boxes, 0.0))
    there = (_solids(s)[n].transformed(place.inverse() * matrix_of(pose)) for s, n, pose in near)
    return not any(_is_same_box(box, each.BoundBox) for each in there)


def _is_same_box(a: App.BoundBox, b: App.BoundBox) -> bool:
    sides = ("XMin", "XMax", "YMin", "YMax", "ZMin", "ZMax")
    return all(abs(getattr(a, s) - getattr(b, s)) <= _MESH_ERROR * a.DiagonalLength for s in sides)
