"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

from functools import partial

from TolChartWB.base.translation import tr
from TolChartWB.gui.core.commands import Command, Example, open_blank


def commands() -> list[Command | Example]:
    return [
        Command(
            "Tolerances",
            "tolerances",
            tr("Tolerance table"),
            tr("See and type the tolerances and GD&T of every part in one table"),
            partial(open_blank, "Tolerances"),
            stage="tolerances",
        ),
        Command(
            "Feature",
            "feature",
            tr("Feature"),
            tr("Name and tolerance a plane, hole or shaft, or a slot or tab by its two sides"),
            partial(open_blank, "Feature"),
            stage="tolerances",
        ),
        Command(
            "Datum",
            "datum",
            tr("Datum"),
            tr("Make a face a datum feature, for the datum reference frames of its part"),
            partial(open_blank, "Datum"),
            stage="tolerances",
        ),
        Command(
            "Dimension",
            "dimension",
            tr("Dimension"),
            tr("Tolerance the distance between two faces or axes of one part"),
            partial(open_blank, "Dimension"),
            stage="tolerances",
        ),
        Command(
            "GeometricTolerance",
            "geometric-tolerance",
            tr("Feature control frame"),
            tr("Put a position, flatness or other GD&T callout on a face"),
            partial(open_blank, "GeometricTolerance"),
            stage="tolerances",
        ),
    ]
