"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.gui.core.commands import Command, Example


def commands() -> list[Command | Example]:
    return [
        Command(
            "Inspection",
            "inspection",
            tr("Inspect a part"),
            tr("Load a scan or a probe log, and see each tolerance pass or fail"),
            _start,
            stage="inspection",
        ),
        Example(
            "InspectedBlock",
            tr("Inspected block"),
            tr("A simulated scan that passes some tolerances and fails others"),
            _inspected_block,
        ),
    ]


def _start() -> None:
    from TolChartWB.gui.inspection.point_forms import NewInspectionForm

    NewInspectionForm(App.ActiveDocument).show()


def _inspected_block() -> Document:
    from TolChartWB.document.examples.inspected_block import build

    return build()
