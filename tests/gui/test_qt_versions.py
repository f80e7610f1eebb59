"""What `gui.qt` makes the same on Qt 5 and Qt 6."""

import FreeCAD as App
import pytest

from TolChartWB.gui import qt
from TolChartWB.gui.qt import Qt, QtGui


def test_an_icon_is_drawn_from_its_own_file():
    first, second = (qt.icon(name).pixmap(32, 32).toImage() for name in ("workbench", "problem"))
    assert first.width() == second.width() > 0
    assert first != second


def test_a_picture_is_turned_top_to_bottom():
    image = QtGui.QImage(2, 2, QtGui.QImage.Format_RGBA8888)
    image.fill(Qt.white)
    image.setPixelColor(0, 0, QtGui.QColor("#ff0000"))
    assert qt.upside_down(image).pixelColor(0, 1).name() == "#ff0000"


@pytest.mark.parametrize(
    ("before", "during"), [("Tasks,", ""), ("", ""), ("Model,Tasks,", "Model,Tasks,")]
)
def test_the_users_overlay_is_as_it_was_afterwards(before, during):
    overlay = App.ParamGet("User parameter:BaseApp/MainWindow/DockWindows/OverlayRight")
    qt.overlay_tasks_again()
    own = overlay.GetString("Widgets")
    try:
        overlay.SetString("Widgets", before)
        for _ in range(2):
            qt.dock_tasks()
        assert overlay.GetString("Widgets") == during
        qt.overlay_tasks_again()
        assert overlay.GetString("Widgets") == before
    finally:
        overlay.SetString("Widgets", own)
