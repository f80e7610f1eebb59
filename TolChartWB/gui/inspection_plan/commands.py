"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.gui.core.commands import Command, Example


def commands() -> list[Command | Example]:
    return [
        Command(
            "InspectionPlan",
            "inspection-plan",
            tr("Inspection plan"),
            tr("A part's ballooned drawing, first-article report and probe points"),
            _start,
            stage="inspection",
        ),
        Example(
            "PlannedPlate",
            tr("Top plate's inspection plan"),
            tr("Numbered characteristics, a ballooned drawing and probe points"),
            _planned_plate,
        ),
    ]


def _start() -> None:
    from TolChartWB.gui.inspection_plan.panel import NewInspectionPlanForm

    NewInspectionPlanForm(App.ActiveDocument).show()


def _planned_plate() -> Document:
    from TolChartWB.document.examples.mould_base import planned

    return planned()
