"""`tolchart install`: put the workbench into FreeCAD's Mod folder, or take it out again."""

import argparse
import platform
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from TolChartWB import __version__
from TolChartWB.base import packages
from TolChartWB.base.errors import InputError, TolChartError
from TolChartWB.base.translation import tr
from TolChartWB.cli.answer import Answer
from TolChartWB.cli.freecad.finding import find_freecad
from TolChartWB.cli.freecad.mod_folders import chosen_profile, mod_folders
from TolChartWB.cli.freecad.process import ask_users_freecad
from TolChartWB.cli.install import addon_copy

_OLDEST_FREECAD = [0, 20]


def summary() -> str:
    return tr("Put the workbench into FreeCAD's Mod folder, or update it there.")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add(
        "--mod", type=_folder, metavar="FOLDER", help=tr("the Mod folder; by default FreeCAD's own")
    )
    add("--remove", action="store_true", help=tr("take the workbench out again"))


def run(arguments: argparse.Namespace) -> Answer:
    freecad, unasked = _ask_freecad(arguments)
    known = [*([Path(freecad["mod"])] if freecad else []), *mod_folders()]
    mod = arguments.mod or known[0]
    if mod.exists() and not mod.is_dir():
        raise InputError(tr("{path} is not a folder. Name another with --mod.", path=mod))
    replaced = (addon_copy.remove if arguments.remove else addon_copy.install)(mod)

    notes = []
    if replaced.kept:
        notes.append(tr("Files that you had added or changed are in {path}.", path=replaced.kept))
    if not arguments.remove:
        notes += _package_notes(freecad) if freecad else [unasked]
    if others := _others(known, mod):
        notes.append(
            tr("FreeCAD has also used {paths}. --mod chooses the folder.", paths=", ".join(others))
        )
    action, headline = _outcome(mod / addon_copy.NAME, replaced.version, arguments.remove)
    data = {
        "action": action,
        "folder": str(mod / addon_copy.NAME),
        "version": None if arguments.remove else __version__,
        "previous_version": replaced.version,
        "kept": str(replaced.kept) if replaced.kept else None,
        "freecad": freecad,
        "other_mod_folders": others,
        "notes": notes,
    }
    lacking = freecad and freecad["missing"] and not arguments.remove
    return Answer(not lacking, "\n".join([headline, *notes]), data)


def describe_freecad() -> Answer:
    """Runs inside FreeCAD, with its user's own profile."""
    import FreeCAD as App

    version = ".".join(App.Version()[:3]).split()[0]
    if [int(number) for number in App.Version()[:2]] < _OLDEST_FREECAD:
        raise TolChartError(tr("TolChart needs FreeCAD 0.20 or later, not {old}.", old=version))
    data: dict[str, Any] = {
        "version": version,
        "python": platform.python_version(),
        "mod": str(Path(App.getUserAppDataDir(), "Mod")),
    }
    for key, names in (("missing", packages.REQUIRED), ("missing_optional", packages.OPTIONAL)):
        data[key] = list(filter(None, map(packages.unmet, names)))
        data[f"{key}_commands"] = packages.install_commands(data[key]) if data[key] else []
    return Answer(True, "", data)


def _ask_freecad(arguments: argparse.Namespace) -> tuple[dict[str, Any] | None, str]:
    """Return what FreeCAD says of itself, or else why it could not be asked."""
    where = tr('In its Python console, App.getUserAppDataDir() + "Mod" gives the folder for --mod.')
    unchecked = tr("The workbench will name any Python package that FreeCAD lacks.")
    if (command := find_freecad()) is None:
        reason = tr("FreeCAD was not found, so it was not asked; TOLCHART_FREECAD can name it.")
        return None, f"{reason} {unchecked}" if arguments.mod else f"{reason} {where} {unchecked}"
    if profile := chosen_profile():
        profile.mkdir(parents=True, exist_ok=True)  # FreeCAD passes over one that is not there
    try:
        return {"program": command[0]} | ask_users_freecad(describe_freecad).data, ""
    except TolChartError as error:
        if arguments.mod:
            return None, str(error)
        message = tr(
            "{error} Nothing was changed. --mod FOLDER goes ahead without it.", error=error
        )
        raise TolChartError(message) from None


def _others(known: list[Path], mod: Path) -> list[str]:
    """Return the other Mod folders in use. FreeCAD makes its Macro folder when it first starts."""
    used = (path for path in known if path.is_dir() or path.with_name("Macro").is_dir())
    distinct = {path.resolve(): str(path) for path in used}
    return [name for path, name in distinct.items() if path != mod.resolve()]


def _outcome(folder: Path, previous: str | None, removing: bool) -> tuple[str, str]:
    if removing and previous is None:
        return "none", tr("There is no {path} to remove.", path=folder)
    if removing:
        return "removed", tr("Removed TolChart {old} from {path}.", old=previous, path=folder)
    then = tr("Restart FreeCAD, and choose the TolChart workbench.")
    if previous is None:
        done = tr("Installed TolChart {new} in {path}.", new=__version__, path=folder)
        return "installed", f"{done}\n{then}"
    done = tr(
        "Replaced TolChart {old} by {new} in {path}.", old=previous, new=__version__, path=folder
    )
    return "updated", f"{done}\n{then}"


def _package_notes(freecad: dict[str, Any]) -> Iterator[str]:
    uses = {"openpyxl": tr("xlsx files"), "pulp": tr("LP and MPS files")}
    if freecad["missing"]:
        yield tr(
            "The workbench cannot run until FreeCAD's Python has {names}. Install with: {command}",
            names=", ".join(freecad["missing"]),
            command=packages.either(freecad["missing_commands"]),
        )
    else:
        yield tr("FreeCAD {version} has the packages that TolChart needs.", **freecad)
    if optional := freecad["missing_optional"]:
        yield tr(
            "For {uses} it also needs {names}. Install with: {command}",
            uses=tr(" and for ").join(uses[name.partition(">")[0]] for name in optional),
            names=", ".join(optional),
            command=packages.either(freecad["missing_optional_commands"]),
        )


def _folder(text: str) -> Path:
    if not text.strip():
        raise argparse.ArgumentTypeError(tr("give a folder"))
    return Path(text).expanduser().absolute()
