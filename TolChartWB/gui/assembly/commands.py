"""This folder's commands. The toolbar loads this, so all that they run is imported on use."""

from functools import partial

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document
from TolChartWB.gui.core.commands import Command, Example, edit, open_blank


def commands() -> list[Command | Example]:
    return [
        Command(
            "AssemblyCheck",
            "assembly-check",
            tr("Check assembly"),
            tr("Find the mates, the critical loop and part, and the datums to inspect from"),
            _check,
            stage="check",
        ),
        Command(
            "Mate",
            "mate",
            tr("Mate"),
            tr("Mate two faces on different parts, and say what fit they must have"),
            partial(open_blank, "Mate"),
            stage="tolerances",
        ),
        Example(
            "MouldBase",
            tr("Mould base"),
            tr("Two plates on four guides: mates, fits, the critical loop and datums"),
            _mould_base,
        ),
    ]


def _check() -> None:
    from TolChartWB.gui.assembly.current import assembly_check

    edit(assembly_check())


def _mould_base() -> Document:
    from TolChartWB.document.examples.mould_base import build

    return build()
