"""Faces, rings and arrows in a scene."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import Part

from TolChartWB.document.parts.designs import Design
from TolChartWB.document.shapes.survey import Survey, survey_of
from TolChartWB.document.shapes.tree import Placed
from TolChartWB.gui.scene.scene import Scene
from TolChartWB.tolerancing.vectors import Array, Pose, Vector, ring, vector


def placed_points(pose: Pose, points: Array) -> Array:
    return np.asarray(points @ np.array(pose.rotation).T + pose.translation)


def mesh_of(placed: Placed, numbers: Sequence[int]) -> tuple[Array, Any, list[Array]]:
    """Return the points, triangles and edges of a part's faces, where the part stands."""
    return _mesh(survey_of(placed.source), numbers, placed.pose)


def _mesh(survey: Survey, numbers: Sequence[int], pose: Pose) -> tuple[Array, Any, list[Array]]:
    key = ("mesh", tuple(numbers))
    if key not in survey.notes:
        faces = survey.shape.Faces
        # A copy, since meshing would change how FreeCAD itself draws the part.
        shape = Part.Compound([faces[number - 1] for number in numbers]).copy()
        deflection = shape.BoundBox.DiagonalLength / 1000
        points, corners = shape.tessellate(deflection)
        edges = [
            np.array([tuple(p) for p in edge.discretize(Deflection=deflection)])
            for edge in shape.Edges
            if not edge.Degenerated
        ]
        survey.notes[key] = np.array([tuple(p) for p in points]).reshape(-1, 3), corners, edges
    mesh: Any = survey.notes[key]
    edges = [placed_points(pose, edge) for edge in mesh[2]]
    return placed_points(pose, mesh[0]), mesh[1], edges


def faces_of(design: Design) -> list[int]:
    return [face for face, index in design.survey.solid_of.items() if index == design.index]


def paint_faces(
    scene: Scene, placed: Placed, numbers: Sequence[int], colour: str, opacity: float
) -> None:
    """Tint faces of a part, and draw their edges."""
    paint_shape(scene, survey_of(placed.source), numbers, placed.pose, colour, opacity)


def paint_shape(
    scene: Scene, survey: Survey, numbers: Sequence[int], pose: Pose, colour: str, opacity: float
) -> None:
    """The same for a shape that need be in no document."""
    points, corners, edges = _mesh(survey, numbers, pose)
    scene.triangles(points, corners, colour, opacity)
    scene.lines(edges, colour, 1.5)


def paint_slab(
    scene: Scene, placed: Placed, numbers: Sequence[int], offset: Vector, colour: str
) -> None:
    """Draw the layer that faces sweep out along an offset in the part's coordinates."""
    points, corners, edges = mesh_of(placed, numbers)
    shift = np.array(placed.pose.turn(offset))
    scene.triangles(points + shift, corners, colour, 0.35)
    rim = np.concatenate(edges)
    low = np.delete(np.arange(len(rim)), np.cumsum([len(edge) for edge in edges]) - 1)
    high = low + len(rim)
    wall = np.column_stack([low, low + 1, high, low + 1, high + 1, high]).reshape(-1, 3)
    scene.triangles(np.concatenate([rim, rim + shift]), wall, colour, 0.7)
    scene.lines((edge + shift for edge in edges), colour, 1.5)


def arrow(scene: Scene, start: Array, end: Array, colour: str, head: float) -> None:
    """Draw a line from a dot to a cone, which reads as an arrow from any side."""
    scene.rimmed_lines([[start, end]], colour, 2.5)
    scene.rimmed_dots([start], colour)
    if (length := float(np.linalg.norm(end - start))) > 1e-9:
        along, head = (end - start) / length, min(head, length * 0.7)
        rim = ring(vector(end - along * head), vector(along), head * 0.5, corners=10)
        fan = [(0, i, i + 1) for i in range(1, len(rim))]
        scene.triangles(np.vstack([end, rim]), fan, colour, 1.0)
