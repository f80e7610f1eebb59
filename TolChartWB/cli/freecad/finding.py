"""Where FreeCAD's console program is, on Linux, macOS and Windows."""

import os
import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import natural_key
from TolChartWB.base.translation import tr
from TolChartWB.cli.freecad.mod_folders import home

_NAMES = ("freecadcmd", "FreeCADCmd")
_WINDOW_NAMES = ("freecad", "freecad.exe")
_PROGRAM_FOLDERS = (".", "bin", "usr/bin", "Contents/Resources/bin", "Contents/MacOS")


def freecad_command() -> list[str]:
    if command := find_freecad():
        return command
    raise InputError(
        tr(
            "A model needs FreeCAD, which was not found. Install it from https://www.freecad.org, "
            "or set TOLCHART_FREECAD to its folder or its freecadcmd program."
        )
    )


def find_freecad() -> list[str] | None:
    """Return the command that starts FreeCAD without a window."""
    if chosen := os.environ.get("TOLCHART_FREECAD"):
        return _chosen_command(chosen)
    on_path = filter(None, map(shutil.which, _NAMES))
    program = next(on_path, None) or _program_in(_usual_folders())
    return [str(Path(program).absolute())] if program else None


def _chosen_command(chosen: str) -> list[str]:
    path = Path(shutil.which(chosen) or chosen).absolute()
    if path.is_file() and path.suffix.lower() == ".appimage":
        return [str(path), "freecadcmd"]
    if path.is_file() and path.name.lower() not in _WINDOW_NAMES:
        return [str(path)]
    if program := _program_in([path.parent if path.is_file() else path]):
        return [program]
    raise InputError(
        tr(
            "TOLCHART_FREECAD is {path}, but there is no freecadcmd there. Correct or unset it.",
            path=chosen,
        )
    )


def _program_in(folders: Iterable[Path]) -> str | None:
    for folder in folders:
        for inner in _PROGRAM_FOLDERS:
            for name in _NAMES:
                for program in (folder / inner / name, folder / inner / f"{name}.exe"):
                    if os.access(program, os.X_OK) and program.is_file():
                        return str(program)
    return None


def _usual_folders() -> Iterator[Path]:
    """Yield the places that installers use; in each, the newest version first."""
    parents = [Path("/Applications"), home() / "Applications", Path("/opt")]
    for variable, inner in (("ProgramFiles", ""), ("LOCALAPPDATA", "Programs")):
        if parent := os.environ.get(variable):
            parents.append(Path(parent, inner))
    for folder in parents:
        found = folder.glob("[Ff]ree[Cc][Aa][Dd]*")
        yield from sorted(found, key=lambda path: natural_key(path.name), reverse=True)
    yield from map(Path, ("/usr", "/usr/local", "/usr/lib/freecad", "/usr/lib64/freecad"))
