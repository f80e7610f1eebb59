"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.gui.core.commands import Command, Example, edit


def commands() -> list[Command | Example]:
    return [
        Command(
            "Variation",
            "assembly-yield",
            tr("Assembly yield"),
            tr("Simulate the assembly in three dimensions, and allocate tolerances that work"),
            _start,
            stage="design",
        ),
        Example(
            "FourGuides",
            tr("Four guides"),
            tr("The mould base's assembly yield, and an allocation that raises it"),
            _four_guides,
        ),
    ]


def _start() -> None:
    from TolChartWB.document.variation.editing import variation_in

    edit(variation_in(App.ActiveDocument))


def _four_guides() -> Document:
    from TolChartWB.document.examples.stack_ups import four_guides

    return four_guides()
