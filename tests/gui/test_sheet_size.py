"""TechDraw's own export shows a sheet at its true size. Each version scales symbols its own way."""

from pathlib import Path
from xml.etree import ElementTree as ET

import numpy as np
import pytest
import user
from PySide import QtSvg

from TolChartWB.document import files
from TolChartWB.document.sheets import objects as sheets
from TolChartWB.gui.qt import Qt, QtGui

SAVED = Path(__file__).parent.parent / "fixtures" / "v1" / "dowelled_cover.FCStd"


def margins(page, path):
    """Return the mm of blank paper to the left, right, top and bottom."""
    import TechDrawGui

    page.ViewObject.doubleClicked()
    user.wait(0.1)
    TechDrawGui.exportPageAsSvg(page, str(path))
    width, height = round(4 * page.Template.Width.Value), round(4 * page.Template.Height.Value)
    image = QtGui.QImage(width, height, QtGui.QImage.Format_Grayscale8)
    image.fill(Qt.white)
    painter = QtGui.QPainter(image)
    QtSvg.QSvgRenderer(str(path)).render(painter)
    painter.end()
    ink = np.frombuffer(bytes(image.bits()), np.uint8).reshape(height, -1)[:, :width] < 128
    return [line[::way].argmax() / 4 for line in (ink.any(0), ink.any(1)) for way in (1, -1)]


def test_saved_and_new_sheets_fill_their_page(tmp_path):
    (obj,) = sheets.Sheets.find(files.open_model(SAVED))
    page, path = sheets.pages_of(obj)[0], tmp_path / "page.svg"
    assert margins(page, path) == pytest.approx([20, 10, 10, 10], abs=1)
    sheets.add_sheets(obj.Study, "A2")
    sheets.refresh(obj)
    assert margins(page, path) == pytest.approx([20, 10, 10, 10], abs=1)
    # What 1.1 goes by, whichever version made the sheet.
    view = sheets.symbol_of(page)
    box = ET.fromstring(view.Symbol).get("viewBox").split()
    assert [float(length) * view.Scale for length in box[2:]] == pytest.approx([594, 420])
