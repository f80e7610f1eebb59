"""A report's figure on screen. Only the shapes in view are painted, so long ones stay quick."""

from typing import Any

from TolChartWB.base.translation import tr
from TolChartWB.gui.qt import Qt, QtGui, QtWidgets
from TolChartWB.gui.widgets.painting import paint
from TolChartWB.reports.graphics.drawing import Drawing
from TolChartWB.reports.model import Figure
from TolChartWB.reports.output.svg import whole_figure

_PIXELS_PER_MM, _LEAST_FITTED = 4.0, 3.0


class FigureView(QtWidgets.QScrollArea):
    """Draws a figure as wide as the view, and only while it is on show. Ctrl and wheel zoom."""

    def __init__(self, name: str) -> None:
        super().__init__(objectName=name)
        self._figure: Figure | None = None
        self._drawn: tuple[Figure | None, int] = None, 0
        self._zoomed = False
        self.canvas = _Canvas()
        self.setToolTip(tr("Ctrl and the wheel zoom"))
        self.setWidget(self.canvas)
        self.setAlignment(Qt.AlignHCenter)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarAlwaysOn)

    def show_figure(self, figure: Figure) -> None:
        self._figure = figure
        self._draw()

    def _draw(self) -> None:
        width = max(220, int(self.viewport().width() / _PIXELS_PER_MM) // 10 * 10)
        if self._figure and self.isVisible() and self._drawn != (self._figure, width):
            self._drawn = self._figure, width
            self.canvas.show_drawing(whole_figure(self._figure, width))
        if not self._zoomed and self.canvas.drawing.width:
            fitting = (self.viewport().width() - 1) / self.canvas.drawing.width
            self.canvas.zoom_to(min(max(fitting, _LEAST_FITTED), _PIXELS_PER_MM))

    def showEvent(self, event: Any) -> None:
        super().showEvent(event)
        self._draw()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        self._draw()

    def wheelEvent(self, event: Any) -> None:
        if event.modifiers() & Qt.ControlModifier:
            zoom = self.canvas.zoom * 1.001 ** event.angleDelta().y()
            self._zoomed = True
            self.canvas.zoom_to(min(max(zoom, 1.5), 12.0))
        else:
            super().wheelEvent(event)


class _Canvas(QtWidgets.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.drawing, self.zoom = Drawing(0, 0), _PIXELS_PER_MM
        self.setAttribute(Qt.WA_OpaquePaintEvent)

    def show_drawing(self, drawing: Drawing) -> None:
        self.drawing = drawing
        self.resize(round(drawing.width * self.zoom), round(drawing.height * self.zoom))
        self.update()

    def zoom_to(self, zoom: float) -> None:
        if zoom != self.zoom:
            self.zoom = zoom
            self.show_drawing(self.drawing)

    def paintEvent(self, event: Any) -> None:
        painter, area = QtGui.QPainter(self), event.rect()
        painter.fillRect(area, Qt.white)
        painter.setRenderHint(QtGui.QPainter.Antialiasing)
        painter.scale(self.zoom, self.zoom)
        paint(painter, self.drawing, area.top() / self.zoom - 1, area.bottom() / self.zoom + 1)
        painter.end()
