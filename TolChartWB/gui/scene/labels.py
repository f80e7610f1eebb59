"""Flags and the legend. Qt paints them, since Coin's own text garbles symbols and other scripts."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from pivy import coin

from TolChartWB.base.verdicts import Verdict, verdict_name
from TolChartWB.gui.qt import Qt, QtCore, QtGui, QtWidgets, upside_down
from TolChartWB.tolerancing.vectors import Vector

_PAD = 4
_INK, _PAPER = "#111111", "#ffffff"
_LEGEND_WIDTH, _RAMP_WIDTH = 420, 147
_LEGEND_CORNER = 0.985


@dataclass(frozen=True)
class Flag:
    """Text on a leader. With a `letter` it is a datum's flag, and its leader ends in a triangle."""

    point: Vector
    text: str
    colour: str
    letter: str = ""


@dataclass(frozen=True)
class Key:
    """A line of the legend. Without a colour it is plain text."""

    text: str
    colour: str = ""
    dashed: bool = False
    ramp: tuple[str, ...] = ()
    """A colour bar, between the two halves of the text, which a tab parts."""


def heading(name: str, verdict: Verdict) -> Key:
    return Key(f"{name}: {verdict_name(verdict)}")


def _font(*, bold: bool = False) -> Any:
    font = QtGui.QFont(QtWidgets.QApplication.font())
    font.setPixelSize(12)
    font.setBold(bold)
    return font


def _width(text: str, *, bold: bool = False) -> int:
    width = QtGui.QFontMetrics(_font(bold=bold)).horizontalAdvance(text)
    return int(width + 2 * _PAD) if text else 0


def _canvas(width: int, height: int) -> tuple[Any, Any]:
    image = QtGui.QImage(width, height, QtGui.QImage.Format_RGBA8888)
    image.fill(Qt.transparent)
    painter = QtGui.QPainter(image)
    painter.setRenderHint(QtGui.QPainter.Antialiasing)
    painter.setFont(_font())
    return image, painter


def _node(image: Any, point: Vector, *, centred: bool) -> Any:
    group, place, picture = coin.SoSeparator(), coin.SoTranslation(), coin.SoImage()
    place.translation = point
    flipped = upside_down(image)
    picture.image.setValue(coin.SbVec2s(image.width(), image.height()), 4, bytes(flipped.bits()))
    picture.horAlignment = coin.SoImage.CENTER if centred else coin.SoImage.LEFT
    picture.vertAlignment = coin.SoImage.HALF if centred else coin.SoImage.TOP
    group.addChild(place)
    group.addChild(picture)
    return group


@lru_cache(maxsize=8)
def legend(keys: tuple[Key, ...]) -> tuple[Any, Any]:
    """Return the legend's node, fixed in the view's top left corner, and the pixels it covers."""
    swatch, flags = 30, int(Qt.TextWordWrap)
    boxes, top = [], _PAD
    for number, key in enumerate(keys):
        left = _PAD + swatch * bool(key.colour)
        room = QtCore.QRect(left, top, _LEGEND_WIDTH - left, 1000)
        metrics = QtGui.QFontMetrics(_font(bold=not number))
        text = key.text.replace("\t", "")
        extra = 2 + (_RAMP_WIDTH + 2 * _PAD) * bool(key.ramp)
        boxes.append(metrics.boundingRect(room, flags, text).adjusted(0, 0, extra, 0))
        top += boxes[-1].height() + 2
    size = QtCore.QSize(max(box.right() for box in boxes) + 2 * _PAD, top + _PAD)
    image, painter = _canvas(size.width(), size.height())
    painter.fillRect(image.rect(), QtGui.QColor(255, 255, 255, 235))
    for number, (key, box) in enumerate(zip(keys, boxes, strict=True)):
        if key.colour:
            style = Qt.DotLine if key.dashed else Qt.SolidLine
            painter.setPen(QtGui.QPen(QtGui.QColor(key.colour), 4, style, Qt.FlatCap))
            painter.drawLine(_PAD, box.top() + 8, swatch - _PAD, box.top() + 8)
        painter.setPen(QtGui.QColor(_INK))
        painter.setFont(_font(bold=not number))
        if key.ramp:
            _paint_ramp(painter, key, box)
        else:
            painter.drawText(box, flags, key.text)
    painter.end()
    group, camera = coin.SoSeparator(), coin.SoOrthographicCamera()
    camera.viewportMapping = coin.SoCamera.LEAVE_ALONE
    camera.position, camera.nearDistance, camera.farDistance = (0, 0, 5), 1, 10
    group.addChild(camera)
    group.addChild(_node(image, (-_LEGEND_CORNER, _LEGEND_CORNER, 0), centred=False))
    return group, QtCore.QRect(QtCore.QPoint(0, 0), size + QtCore.QSize(14, 14))


def _paint_ramp(painter: Any, key: Key, box: Any) -> None:
    low, high = key.text.split("\t")
    painter.drawText(box, int(Qt.AlignLeft), low)
    painter.drawText(box, int(Qt.AlignRight), high)
    left, step = box.left() + _width(low) - _PAD, _RAMP_WIDTH / len(key.ramp)
    for index, colour in enumerate(key.ramp):
        cell = QtCore.QRectF(left + index * step, box.top() + 1, step + 0.6, box.height() - 2)
        painter.fillRect(cell, QtGui.QColor(colour))


def lay_out(
    flags: Sequence[Flag], anchors: Sequence[tuple[int, int]], screen: Any, taken: list[Any]
) -> list[Any]:
    """Return a box for each flag, near its anchor and clear of the others. All are in pixels."""
    taken = [*taken, *(QtCore.QRect(x - 26, y - 26, 52, 52) for x, y in anchors)]
    boxes = []
    for flag, (x, y) in zip(flags, anchors, strict=True):
        size = QtCore.QSize(_width(flag.letter, bold=True) + _width(flag.text), 12 + 2 * _PAD)
        outward = math.atan2(y - screen.center().y(), x - screen.center().x())
        first = next(_places(x, y, size, outward))
        free = (
            box
            for box in _places(x, y, size, outward)
            if not any(map(box.adjusted(-3, -3, 3, 3).intersects, taken))
        )
        onscreen = screen.contains(x, y)
        boxes.append(next((b for b in free if screen.contains(b) or not onscreen), first))
        taken.append(boxes[-1])
    return boxes


def _places(x: int, y: int, size: Any, outward: float) -> Iterator[Any]:
    for reach in (56, 80, 110, 145, 185, 230):
        for step in (0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6):
            angle = outward + step * math.pi / 6
            left = x + reach * math.cos(angle) - size.width() * (1 - math.cos(angle)) / 2
            top = y + reach * math.sin(angle) - size.height() / 2
            yield QtCore.QRect(QtCore.QPoint(round(left), round(top)), size)


def flag_nodes(flag: Flag, box: Any) -> tuple[Any, Any]:
    """Return a flag's leader and its box, which is given in pixels from the flag's point."""
    return _flag_nodes(flag, box.getRect())


@lru_cache(maxsize=100)
def _flag_nodes(flag: Flag, rectangle: tuple[int, int, int, int]) -> tuple[Any, Any]:
    box = QtCore.QRect(*rectangle)
    half_width = max(-box.left(), box.right(), 8) + 3
    half_height = max(-box.top(), box.bottom(), 8) + 3
    colour, nodes = QtGui.QColor(flag.colour), []
    for paint in (_paint_leader, _paint_box):
        image, painter = _canvas(2 * half_width, 2 * half_height)
        painter.translate(half_width, half_height)
        paint(painter, flag, box, colour)
        painter.end()
        nodes.append(_node(image, flag.point, centred=True))
    return nodes[0], nodes[1]


def _paint_leader(painter: Any, flag: Flag, box: Any, colour: Any) -> None:
    x, y = min(max(0, box.left()), box.right()), min(max(0, box.top()), box.bottom())
    for ink, width in ((QtGui.QColor(_PAPER), 3.2), (colour, 1.4)):
        painter.setPen(QtGui.QPen(ink, width))
        painter.drawLine(0, 0, x, y)
    painter.setPen(QtGui.QPen(QtGui.QColor(_PAPER), 1))
    painter.setBrush(colour)
    if flag.letter:
        painter.rotate(math.degrees(math.atan2(y, x)))
        corners = (QtCore.QPoint(0, -6), QtCore.QPoint(0, 6), QtCore.QPoint(10, 0))
        painter.drawPolygon(QtGui.QPolygon(list(corners)))
    else:
        painter.drawEllipse(QtCore.QPoint(0, 0), 3, 3)


def _paint_box(painter: Any, flag: Flag, box: Any, colour: Any) -> None:
    painter.setPen(QtGui.QPen(colour, 1.4))
    painter.setBrush(QtGui.QColor(_PAPER))
    painter.drawRect(box)
    split = _width(flag.letter, bold=True)
    painter.setPen(QtGui.QColor(_INK))
    painter.drawText(box.adjusted(split, 0, 0, 0), int(Qt.AlignCenter), flag.text)
    if flag.letter:
        cell = QtCore.QRect(box.left(), box.top(), split, box.height())
        painter.fillRect(cell, colour)
        painter.setPen(QtGui.QColor(_PAPER))
        painter.setFont(_font(bold=True))
        painter.drawText(cell, int(Qt.AlignCenter), flag.letter)
