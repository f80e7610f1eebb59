"""The Python packages that TolChart needs, and how to add one to the Python that is running."""

import importlib
import importlib.util
import os
import re
import shlex
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Sequence
from pathlib import Path

from TolChartWB.base.translation import tr

REQUIRED = {"numpy": "1.24", "scipy": "1.9", "networkx": "2.8"}
OPTIONAL = {"openpyxl": "3.0", "pulp": "2.6"}
"""Each with its oldest version. A test holds pyproject.toml and package.xml to these."""


def absent() -> list[str]:
    """Return the required packages that are not installed, without importing any."""
    return [name for name in REQUIRED if not importlib.util.find_spec(name)]


def unmet(name: str) -> str | None:
    """Import a package. Return what to ask pip for, if it is absent, broken or too old."""
    oldest = (REQUIRED | OPTIONAL)[name]
    try:
        module = importlib.import_module(name)
    except (ImportError, AttributeError, ValueError):  # The last two: built for another numpy.
        return name
    version = str(getattr(module, "__version__", oldest))
    return f"{name}>={oldest}" if _numbers(version) < _numbers(oldest) else None


def missing_package(*names: str) -> str:
    return tr(
        "The Python in {folder} has no {names}. Install with: {command}",
        folder=sys.prefix,
        names=", ".join(names),
        command=either(install_commands(names)),
    )


def either(commands: Iterable[str]) -> str:
    return f"   {tr('or:')} ".join(commands)


def install_commands(wanted: Sequence[str]) -> list[str]:
    """Return the shell commands that would each install these here, the best first."""
    if os.environ.get("SNAP_NAME") == "freecad":
        return [_command("freecad.pip", "install", *wanted)]
    pip = ("-m", "pip", "install", *wanted)
    if (app := os.environ.get("FLATPAK_ID", "")).endswith(".FreeCAD"):
        return [_command("flatpak", "run", "--command=python3", app, *pip, "--user")]
    image, mounted = os.environ.get("APPIMAGE"), os.environ.get("APPDIR")
    if image and mounted and Path(sys.prefix).is_relative_to(mounted):
        return [_command(image, "python", *pip, "--user")]
    if sys.prefix != sys.base_prefix or not _belongs_to_the_system():
        return [_command(_python(), *pip)]
    commands = [_command(_python(), *pip, "--user", "--break-system-packages")]
    if Path("/etc/debian_version").is_file() and all(map(str.isidentifier, wanted)):
        commands.insert(0, _command("sudo", "apt", "install", *(f"python3-{n}" for n in wanted)))
    return commands


def _belongs_to_the_system() -> bool:
    return Path(sysconfig.get_path("stdlib"), "EXTERNALLY-MANAGED").is_file()


def _python() -> str:
    """Inside FreeCAD, `sys.executable` is FreeCAD's own program."""
    running, prefix = Path(sys.executable), Path(sys.prefix)
    if running.name.lower().startswith("python"):
        return str(running)
    versioned = f"bin/python{sys.version_info[0]}.{sys.version_info[1]}"
    places = (prefix / versioned, prefix / "bin/python", running.parent / "python.exe")
    return next((str(path) for path in places if path.is_file()), "python")


def _command(*words: str) -> str:
    if sys.platform == "win32":
        return " ".join(f'"{w}"' if ">" in w else subprocess.list2cmdline([w]) for w in words)
    return shlex.join(words)


def _numbers(version: str) -> list[int]:
    """
    >>> _numbers("1.10.0rc1")
    [1, 10]
    """
    return [int(number) for number in re.findall(r"\d+", version)[:2]]
