"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.gui.core.commands import Command, Example, edit


def commands() -> list[Command | Example]:
    return [
        Command(
            "Variation",
            "together",
            tr("Will it go together?"),
            tr("Simulate the assembly in three dimensions, and find tolerances that work"),
            _start,
            stage="design",
        ),
        Example(
            "FourGuides",
            tr("Four guides"),
            tr("How often the mould base goes together, and tolerances with which it would"),
            _four_guides,
        ),
    ]


def _start() -> None:
    from TolChartWB.document.variation.editing import variation_in

    edit(variation_in(App.ActiveDocument))


def _four_guides() -> Document:
    from TolChartWB.document.examples.stack_ups import four_guides

    return four_guides()
