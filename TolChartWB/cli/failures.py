"""One message for whatever went wrong, in this process or in FreeCAD's."""

import os
import traceback

from TolChartWB.base.errors import TolChartError
from TolChartWB.base.packages import OPTIONAL, REQUIRED, missing_package
from TolChartWB.base.translation import tr


def describe(error: Exception) -> str:
    if isinstance(error, TolChartError):
        return str(error)
    if isinstance(error, ModuleNotFoundError) and error.name in REQUIRED | OPTIONAL:
        return missing_package(str(error.name))
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}." if error.filename else f"{error.strerror}."
    if isinstance(error, MemoryError):
        return tr("There is not enough memory for this. Close other programs, or make it smaller.")
    if os.environ.get("TOLCHART_DEBUG"):
        return "".join(traceback.format_exception(error)).rstrip()
    return tr(
        "Unexpected {kind}: {error}. This is a fault in TolChart; set TOLCHART_DEBUG=1 to see "
        "where.",
        kind=type(error).__name__,
        error=error,
    )
