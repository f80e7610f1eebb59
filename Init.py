"""FreeCAD runs this at start-up, with or without a window."""

import TolChartWB.document  # noqa: F401, starts watching documents
