"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.gui.core.commands import Command, Example, edit


def commands() -> list[Command | Example]:
    return [
        Command(
            "MeasuredBlank",
            "blank",
            tr("Measured blank"),
            tr("Replan the selected chart's cuts for the blank that you have measured"),
            _start,
            stage="process",
        ),
        Example(
            "MeasuredBlank",
            tr("Measured blank"),
            tr("A shaft's cuts, replanned for the blank as measured"),
            _measured_blank,
        ),
    ]


def _start() -> None:
    from TolChartWB.document.blank.objects import add_measured_blank
    from TolChartWB.gui.core.current import current_study

    chart = current_study(("Chart",), tr("There is no chart yet. Start with Tolerance chart."))
    edit(add_measured_blank(chart))


def _measured_blank() -> Document:
    from TolChartWB.document.examples.replanning import measured_blank

    return measured_blank()
