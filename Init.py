"""FreeCAD runs this at start-up, with or without a window."""

import TolChartWB.document.core.changes

TolChartWB.document.core.changes.start()
