"""Where FreeCAD keeps its user's add-ons and packages, as far as can be told without asking it."""

import os
import re
import sys
from pathlib import Path

from TolChartWB.base.names import natural_key

_FLATPAKS = ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")


def home() -> Path:
    return Path(os.path.expanduser("~"))  # noqa: PTH111 - Path.home() raises for a user with none


def chosen_profile() -> Path | None:
    """Return the folder that the environment gives FreeCAD for its user's data."""
    chosen = os.environ.get("FREECAD_USER_DATA") or os.environ.get("FREECAD_USER_HOME")
    return Path(chosen).absolute() if chosen else None


def mod_folders(platform: str = sys.platform) -> list[Path]:
    """Return the Mod folder of each FreeCAD that has left a trace, the likeliest first.

    With no trace, it is the one that any version will use when it first starts.
    """
    if chosen := chosen_profile():
        return [chosen / "Mod"]
    usual = _usual_profile(platform)
    found = [*_sandboxed_profiles(), *([usual] if usual.is_dir() else [])] or [usual]
    return [profile / "Mod" for base in found for profile in _with_versions(base)]


def user_package_folders() -> list[Path]:
    """Return where the Addon Manager has installed Python packages for this user."""
    profiles = _with_versions(chosen_profile() or _usual_profile(sys.platform))
    return list(filter(Path.is_dir, (profile / "AdditionalPythonPackages" for profile in profiles)))


def _usual_profile(platform: str) -> Path:
    if platform == "win32":
        return Path(os.environ.get("APPDATA") or home() / "AppData/Roaming", "FreeCAD")
    if platform == "darwin":
        return home() / "Library/Application Support/FreeCAD"
    return _data_home() / "FreeCAD"


def _data_home() -> Path:
    named = Path(os.environ.get("XDG_DATA_HOME", ""))
    return named if named.is_absolute() else home() / ".local/share"


def _sandboxed_profiles() -> list[Path]:
    """An uninstalled Flatpak leaves its data behind, so only the program counts."""
    stores = (_data_home() / "flatpak/app", Path("/var/lib/flatpak/app"))
    profiles = [
        home() / ".var/app" / app / "data/FreeCAD"
        for app in _FLATPAKS
        if any((store / app).is_dir() for store in stores)
    ]
    if any(
        (root / "snap/freecad").is_dir() for root in (home(), Path("/"), Path("/var/lib/snapd"))
    ):
        profiles.append(home() / "snap/freecad/common")
    return profiles


def _with_versions(base: Path) -> list[Path]:
    """From 1.1, FreeCAD takes the newest folder such as `v1-1`, and else `base` itself."""
    names = [path.name for path in base.glob("v*/") if re.fullmatch(r"v\d+-\d+", path.name)]
    return [*(base / name for name in sorted(names, key=natural_key, reverse=True)), base]
