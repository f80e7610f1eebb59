"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.gui.core.commands import Command, Example


def commands() -> list[Command | Example]:
    return [
        Command(
            "StackUp",
            "stack-up",
            tr("Stack-up"),
            tr("The worst case and the rejects of a gap or an alignment between two faces"),
            _start,
            stage="design",
        ),
        Example(
            "EndPlay",
            tr("Shaft in its case"),
            tr("The stack-up of an end play, through seven parts"),
            _end_play,
        ),
    ]


def _start() -> None:
    from TolChartWB.gui.stack.panel import EndsForm

    EndsForm(App.ActiveDocument).show()


def _end_play() -> Document:
    from TolChartWB.document.examples.stack_ups import end_play

    return end_play()
