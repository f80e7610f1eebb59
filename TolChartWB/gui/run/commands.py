"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

from TolChartWB.base.translation import tr
from TolChartWB.gui.core.commands import Command, Example, edit


def commands() -> list[Command | Example]:
    return [
        Command(
            "Run",
            "run",
            tr("Sequential control"),
            tr("Follow one piece through a chart or plan, and re-aim after each measurement"),
            _start,
            stage="process",
        ),
    ]


def _start() -> None:
    from TolChartWB.document.run.objects import add_run
    from TolChartWB.gui.core.current import current_study

    missing = tr("There is no chart or plan yet. Start with Tolerance chart or Plan in a plane.")
    edit(add_run(current_study(("Chart", "PlanarPlan"), missing)))
