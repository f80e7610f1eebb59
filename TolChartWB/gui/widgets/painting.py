"""Drawings painted by Qt, on screen or in a PDF."""

from functools import lru_cache
from typing import Any

from TolChartWB.gui.qt import Qt, QtCore, QtGui
from TolChartWB.reports.graphics.drawing import Circle, Drawing, Image, Inset, Path, Pen, Text
from TolChartWB.reports.graphics.font import FONT, text_width

_SCALE = 10
"""Painter units in a mm. Qt spaces letters badly at small or fractional font sizes."""
_REACH = 30.0
"""How far, in mm, a placed drawing or turned text may stick out of its place."""


def paint(painter: Any, drawing: Drawing, top: float, bottom: float) -> None:
    """Paint the shapes between two heights, with a painter that is scaled to mm."""
    for item in drawing.items:
        if isinstance(item, Inset):
            if item.y - _REACH < bottom and item.y + item.drawing.height + _REACH > top:
                painter.translate(item.x, item.y)
                paint(painter, item.drawing, top - item.y, bottom - item.y)
                painter.translate(-item.x, -item.y)
        elif isinstance(item, Text):
            reach = _REACH if item.rotation else item.size
            if top - reach < item.y < bottom + reach:
                _paint_text(painter, item)
        elif isinstance(item, Path):
            heights = [y for _, y in item.points]
            if heights and min(heights) < bottom and max(heights) > top:
                _set_tools(painter, item)
                points = QtGui.QPolygonF([QtCore.QPointF(x, y) for x, y in item.points])
                (painter.drawPolygon if item.closed else painter.drawPolyline)(points)
        elif isinstance(item, Image):
            area = QtCore.QRectF(item.x, item.y, item.width, item.height)
            painter.drawImage(area, QtGui.QImage.fromData(QtCore.QByteArray(item.png)))
        elif top - item.radius < item.y < bottom + item.radius:
            _set_tools(painter, item)
            painter.drawEllipse(QtCore.QPointF(item.x, item.y), item.radius, item.radius)


def _set_tools(painter: Any, shape: Path | Circle) -> None:
    painter.setPen(_pen(shape.pen))
    painter.setBrush(_brush(shape.fill))


def _paint_text(painter: Any, text: Text) -> None:
    fraction = {"start": 0.0, "middle": 0.5, "end": 1.0}[text.anchor]
    painter.save()
    painter.translate(text.x, text.y)
    if text.rotation:
        painter.rotate(-text.rotation)
    painter.scale(1 / _SCALE, 1 / _SCALE)
    painter.setPen(_pen(Pen(text.colour)))
    painter.setFont(_font(text.size, text.bold))
    left = -fraction * text_width(text.text, text.size, text.bold) * _SCALE
    painter.drawText(QtCore.QPointF(left, 0), text.text)
    painter.restore()


@lru_cache(maxsize=256)
def _pen(pen: Pen | None) -> Any:
    if pen is None:
        return QtGui.QPen(Qt.NoPen)
    tool = QtGui.QPen(_brush(pen.colour), pen.width, Qt.SolidLine, Qt.FlatCap, Qt.RoundJoin)
    if pen.dashes:
        tool.setDashPattern([length / pen.width for length in pen.dashes])
    return tool


@lru_cache(maxsize=256)
def _brush(colour: str | None) -> Any:
    return QtGui.QBrush(QtGui.QColor(colour)) if colour else QtGui.QBrush()


@lru_cache(maxsize=64)
def _font(size: float, bold: bool) -> Any:
    font = QtGui.QFont(FONT)
    font.setPixelSize(round(size * _SCALE))
    font.setBold(bold)
    return font
