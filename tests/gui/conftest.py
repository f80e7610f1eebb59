import sys
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import pytest

sys.path[:0] = [str(Path(__file__).parent), str(Path(__file__).parent.parent)]

import user  # noqa: E402

from TolChartWB.document.examples import modelling  # noqa: E402
from TolChartWB.gui.qt import QtWidgets  # noqa: E402


@pytest.fixture(autouse=True)
def _workbench(monkeypatch, capfd):
    """Fail on an exception in a Qt callback, or a traceback in the Report view."""
    caught = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: caught.append(error[1]))
    Gui.activateWorkbench("TolChartWorkbench")
    user.report_view().clear()
    yield
    user.settle()
    user.close_all()
    App.Units.setSchema(0)
    # An error opens it, and it would take the next test's room.
    dock = Gui.getMainWindow().findChild(QtWidgets.QDockWidget, "Report view")
    dock.hide()
    if caught:
        raise caught[0]
    printed = user.report_view().toPlainText() + "".join(capfd.readouterr())
    assert "Traceback" not in printed, printed
    assert "Exception" not in printed, printed


@pytest.fixture
def doc():
    """A pin in a block."""
    document = modelling.new_document("Pin in block")
    block, pin = modelling.body(document, "block"), modelling.body(document, "pin")
    modelling.block(block, (40, 40, 20), (-20, -20, 0))
    modelling.cylinder(block, 10, (0, 0, 0), 20, cut=True)
    modelling.cylinder(pin, 10, (0, 0, 0), 30)
    document.recompute()
    return document
