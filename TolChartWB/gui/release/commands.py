"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.gui.core.commands import Command, Example, edit


def commands() -> list[Command | Example]:
    return [
        Command(
            "ReleaseCheck",
            "release",
            tr("Release check"),
            tr("Run every study, see the worst first and what is still assumed, and report it"),
            _start,
            stage="output",
        ),
        Example(
            "Release",
            tr("Mould base for release"),
            tr("Five studies on one board, with what is still assumed"),
            _release,
        ),
    ]


def _start() -> None:
    from TolChartWB.document.core.results import study_objects
    from TolChartWB.document.release.objects import release_check_in

    # It refuses a document of a newer format, before anything is added to it.
    study_objects(App.ActiveDocument)
    edit(release_check_in(App.ActiveDocument))


def _release() -> Document:
    from TolChartWB.document.examples.release import build

    return build()
