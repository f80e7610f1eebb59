"""The toolbar and the menu, from what each folder's `commands.py` lists."""

from functools import partial
from itertools import groupby
from typing import get_args

import FreeCADGui as Gui

from TolChartWB.base.jobs import FOLDERS, entry_module
from TolChartWB.gui.core.commands import Command, Example, Stage


def _listed() -> list[Command | Example]:
    return [each for folder in FOLDERS for each in entry_module("commands", folder).commands()]


def tools() -> list[Command]:
    """Return the commands in the order of the work."""
    found = (each for each in _listed() if isinstance(each, Command))
    return sorted(found, key=lambda tool: get_args(Stage).index(tool.stage))


def register() -> tuple[list[str], list[str]]:
    """Add every command to FreeCAD. Return the names of the tools and of the examples."""
    names = []
    for _, group in groupby(tools(), lambda tool: tool.stage):
        names += ["Separator", *map(_add, group)]
    examples = (
        Command(f"Example{each.name}", "example", each.text, each.tip, partial(_open, each), False)
        for each in _listed()
        if isinstance(each, Example)
    )
    return names[1:], list(map(_add, examples))


def _add(command: Command) -> str:
    Gui.addCommand(f"TolChart_{command.name}", command)
    return f"TolChart_{command.name}"


def _open(example: Example) -> None:
    from TolChartWB.gui.shell.examples import open_example  # It needs numpy.

    open_example(example)
