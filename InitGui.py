"""FreeCAD runs this when its window opens."""

import TolChartWB.gui.shell.workbench

TolChartWB.gui.shell.workbench.register()
