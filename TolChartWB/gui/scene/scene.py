"""A Coin scene of lines, dots and tinted faces that shows through the model and takes no click."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from pivy import coin

from TolChartWB.gui.qt import QtGui
from TolChartWB.tolerancing.vectors import Array, Vector

Points = Sequence[Vector | Array] | Array
LINK, THIN = "#0072b2", "#8c8c8c"
"""The colours of a chain's links, and of extension lines."""
_SHIFTS = np.array([24, 16, 8], np.uint32)


class Scene:
    def __init__(self) -> None:
        # Skipped by "fit all", which should frame the model and not our legend.
        self.root = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
        self.top = coin.SoAnnotation()
        self.contents: list[object] = []
        """Enough to tell whether two scenes look the same."""
        self.top.addChild(coin.SoPickStyle())
        self.top.getChild(0).style = coin.SoPickStyle.UNPICKABLE
        light = coin.SoLightModel()
        light.model = coin.SoLightModel.BASE_COLOR
        blend = coin.SoTransparencyType()
        blend.value = coin.SoTransparencyType.BLEND
        self.top.addChild(light)
        self.top.addChild(blend)
        self.root.addChild(self.top)

    def lines(
        self, polylines: Iterable[Points], colour: str, width: float = 2.0, pattern: int = 0xFFFF
    ) -> None:
        arrays = [np.asarray(line, float) for line in polylines]
        if arrays:
            style, shape = coin.SoDrawStyle(), coin.SoLineSet()
            style.lineWidth, style.linePattern = width, pattern
            shape.numVertices.setValues(0, len(arrays), [len(line) for line in arrays])
            self._add(np.concatenate(arrays), colour, 1.0, style, shape)

    def rimmed_lines(
        self, polylines: Iterable[Points], colour: str, width: float = 2.0, pattern: int = 0xFFFF
    ) -> None:
        """Draw lines on white ones, so that a dark colour shows on a dark part or background."""
        polylines = list(polylines)
        self.lines(polylines, "#ffffff", width + 2, pattern)
        self.lines(polylines, colour, width, pattern)

    def rimmed_dots(self, points: Points, colour: str, size: float = 9.0) -> None:
        self.dots(points, "#ffffff", size + 3)
        self.dots(points, colour, size)

    def dots(self, points: Points, colour: str, size: float = 9.0) -> None:
        if len(points):
            style = coin.SoDrawStyle()
            style.pointSize = size
            self._add(points, colour, 1.0, style, coin.SoPointSet())

    def triangles(self, points: Points, corners: Any, colour: str, opacity: float) -> None:
        """`corners` are indices into the points, (n, 3) int."""
        if len(corners):
            self._add(points, colour, opacity, _face_set(corners))

    def cloud(
        self, points: Array, colours: Array, size: float = 0.0, *, hidden_by_parts: bool = False
    ) -> None:
        """Draw points in their own colours, (n, 3). Without a `size`, fewer are drawn larger."""
        style = coin.SoDrawStyle()
        style.pointSize = size or (7 if len(points) < 2000 else 4 if len(points) < 100_000 else 3)
        group = self._coloured(points, colours, style, coin.SoPointSet())
        if hidden_by_parts:
            self.root.insertChild(group, 0)
        else:
            self.top.addChild(group)

    def coat(self, points: Array, corners: Any, colours: Array) -> None:
        """Lay triangles with a colour at each point over a face, hidden as the face is."""
        nearer = coin.SoPolygonOffset()
        nearer.factor, nearer.units = -1, -4
        self.root.insertChild(self._coloured(points, colours, nearer, _face_set(corners)), 0)

    def _coloured(self, points: Array, colours: Array, style: Any, shape: Any) -> Any:
        group, vertices = coin.SoSeparator(), coin.SoVertexProperty()
        vertices.vertex.setValues(0, len(points), np.ascontiguousarray(points, np.float32))
        packed = np.round(np.clip(colours, 0, 1) * 255).astype(np.uint32) << _SHIFTS
        vertices.orderedRGBA.setValues(0, len(points), (packed.sum(axis=1) | 255).tolist())
        vertices.materialBinding = coin.SoVertexProperty.PER_VERTEX_INDEXED
        shape.vertexProperty = vertices
        for node in (self.top.getChild(0), self.top.getChild(1), style, shape):
            group.addChild(node)
        self.contents.append(hash(points.tobytes() + packed.tobytes()))
        return group

    def count_in_fit(self, points: Array) -> None:
        """Let "fit all" frame these points, where there is no model to frame."""
        whole, unseen = coin.SoSeparator(), coin.SoSeparator()
        style, corners = coin.SoDrawStyle(), coin.SoCoordinate3()
        style.style = coin.SoDrawStyle.INVISIBLE
        corners.point.setValues(0, 2, [points.min(axis=0).tolist(), points.max(axis=0).tolist()])
        for node in (self.top.getChild(0), style, corners, coin.SoPointSet()):
            unseen.addChild(node)
        whole.addChild(unseen)
        whole.addChild(self.root)
        self.root = whole

    def _add(self, points: Points, colour: str, opacity: float, *nodes: Any) -> None:
        group, material, coordinates = coin.SoSeparator(), coin.SoMaterial(), coin.SoCoordinate3()
        material.diffuseColor = QtGui.QColor(colour).getRgbF()[:3]
        material.transparency = 1 - opacity
        coordinates.point.setValues(0, len(points), np.asarray(points, np.float32))
        self.contents.append((hash(np.asarray(points).tobytes()), colour, opacity))
        for node in (material, coordinates, *nodes):
            group.addChild(node)
        self.top.addChild(group)


def _face_set(corners: Any) -> Any:
    shape = coin.SoIndexedFaceSet()
    indices = np.column_stack([corners, np.full(len(corners), -1)]).ravel().tolist()
    shape.coordIndex.setValues(0, len(indices), indices)
    return shape
