"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

from TolChartWB.base.translation import tr
from TolChartWB.gui.core.commands import Command, Example


def commands() -> list[Command | Example]:
    return [
        Command(
            "Sheets",
            "sheet",
            tr("TechDraw sheets"),
            tr("Put the selected study on TechDraw sheets that follow the model"),
            _sheets,
            stage="output",
        ),
        Command(
            "Export",
            "export",
            tr("Export…"),
            tr("Save the selected study as PDF sheets, a workbook, a picture or a study file"),
            _export,
            stage="output",
        ),
    ]


def _sheets() -> None:
    from TolChartWB.gui.output.actions import make_sheets

    make_sheets()


def _export() -> None:
    from TolChartWB.gui.output.actions import export

    export()
