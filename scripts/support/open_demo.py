"""Started by scripts/demo inside FreeCAD: switch to the workbench and frame the model."""

import FreeCADGui
from PySide import QtCore


def show() -> None:
    FreeCADGui.activateWorkbench("TolChartWorkbench")
    FreeCADGui.ActiveDocument.ActiveView.fitAll()


QtCore.QTimer.singleShot(0, show)
