"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.gui.core.commands import Command, Example


def commands() -> list[Command | Example]:
    return [
        Command(
            "PlanarPlan",
            "plan",
            tr("Plan in a plane"),
            tr("Working dimensions and tolerances for inclined holes and faces"),
            _start,
            stage="process",
        ),
        Example(
            "InclinedHole",
            tr("Inclined hole"),
            tr("A plan in a plane, half way through its sequential control"),
            _inclined_hole,
        ),
    ]


def _start() -> None:
    from TolChartWB.gui.plan.panel import NewPlanForm

    NewPlanForm(App.ActiveDocument).show()


def _inclined_hole() -> Document:
    from TolChartWB.document.examples.replanning import inclined_hole

    return inclined_hole()
