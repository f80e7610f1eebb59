"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.gui.core.commands import Command, Example


def commands() -> list[Command | Example]:
    return [
        Command(
            "FormCheck",
            "points",
            tr("Check form"),
            tr("Flatness, roundness and the like of points that have no model"),
            _start,
            stage="inspection",
            needs_document=False,
        ),
    ]


def _start() -> None:
    from TolChartWB.gui.form.points import FormPointsForm

    FormPointsForm(App.ActiveDocument).show()
