"""TolChart: tolerance analysis for FreeCAD. The public API is in `TolChartWB.api`."""

import sys

__version__ = "0.3.0"

if sys.version_info < (3, 10):  # noqa: UP036 - FreeCAD 0.20 and 0.21 for Windows come with 3.8
    raise ImportError(
        f"TolChart needs Python 3.10 or later, not {sys.version.split()[0]}. Use a newer FreeCAD."
    )

from TolChartWB import released

released.install()
