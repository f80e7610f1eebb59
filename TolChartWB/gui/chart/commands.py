"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.gui.core.commands import Command, Example


def commands() -> list[Command | Example]:
    return [
        Command(
            "Chart",
            "tolerance-chart",
            tr("Tolerance chart"),
            tr("List a part's cuts along one axis, and see whether they can hold the drawing"),
            _start,
            stage="process",
        ),
        Example(
            "SteelPlug",
            tr("Steel plug"),
            tr("The tolerance chart of a turned and ground plug"),
            _steel_plug,
        ),
        Example(
            "TwentyThreeCuts",
            tr("Shaft of 23 cuts"),
            tr("A tolerance chart with ten faces and many recuts"),
            _twenty_three_cuts,
        ),
    ]


def _start() -> None:
    from TolChartWB.gui.chart.forms import NewChartForm

    NewChartForm(App.ActiveDocument).show()


def _steel_plug() -> Document:
    from TolChartWB.document.examples.turned_parts import steel_plug

    return steel_plug()


def _twenty_three_cuts() -> Document:
    from TolChartWB.document.examples.turned_parts import twenty_three_cuts

    return twenty_three_cuts()
