"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.gui.core.commands import Command, Example


def commands() -> list[Command | Example]:
    return [
        Command(
            "Simulation",
            "simulation",
            tr("Simulate machining"),
            tr("Will this fixture and machine hold the part's GD&T?"),
            _start,
            stage="process",
        ),
        Example(
            "MilledBlock",
            tr("Milled block"),
            tr("Four setups on a 3-2-1 fixture, simulated"),
            _milled_block,
        ),
    ]


def _start() -> None:
    from TolChartWB.gui.simulation.panel import NewSimulationForm

    NewSimulationForm(App.ActiveDocument).show()


def _milled_block() -> Document:
    from TolChartWB.document.examples.milled_block import build

    return build()
