"""A copy of the workbench in a Mod folder: made whole or not at all, and known again by its record.

Only a file that is still as the record lists it is ever deleted.
"""

import hashlib
import json
import os
import shutil
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from TolChartWB import __version__
from TolChartWB.base.errors import InputError, TolChartError
from TolChartWB.base.paths import ADDON, ADDON_ENTRIES, PACKAGE
from TolChartWB.base.translation import tr

NAME = "TolChart"
RECORD = "installed.json"
_WORK = ".tolchart-install-"
_ABANDONED_SECONDS = 3600
_LITTER = frozenset({"__pycache__", ".DS_Store", "Thumbs.db", "desktop.ini", "ADDON_DISABLED"})


@dataclass(frozen=True)
class Replaced:
    """The version that was there, and where the files that its user added or changed are now."""

    version: str | None = None
    kept: Path | None = None


def install(mod: Path) -> Replaced:
    for other in sorted(mod.glob(f"*/{PACKAGE.name}/__init__.py")):
        if (folder := other.parents[1]).name != NAME:
            raise InputError(
                tr(
                    "{path} is TolChart too, and FreeCAD would load both. Move it out of its "
                    "folder first.",
                    path=folder,
                )
            )
    return _swap(mod, list(_sources()))


def remove(mod: Path) -> Replaced:
    return _swap(mod, []) if os.path.lexists(mod / NAME) else Replaced()


def _swap(mod: Path, sources: list[tuple[Path, Path]]) -> Replaced:
    """Put a copy of `sources` in the old copy's place; with none, put nothing there."""
    target = mod / NAME
    version = _own_version(target) if os.path.lexists(target) else None
    try:
        mod.mkdir(parents=True, exist_ok=True)
        for left in mod.glob(f"{_WORK}*"):
            if time.time() - left.lstat().st_mtime > _ABANDONED_SECONDS:
                _clear_away(left)
        # On the same drive, so that a rename is one step; a level down, so FreeCAD skips it.
        work = Path(tempfile.mkdtemp(prefix=_WORK, dir=mod))
        try:
            if sources:
                _copy(sources, work / "new")
            if version is not None:
                target.rename(work / "old")
            if sources:
                (work / "new").rename(target)
        except BaseException:
            if (work / "old").exists() and not os.path.lexists(target):
                (work / "old").rename(target)
            _clear_away(work)
            raise
    except OSError as error:
        raise TolChartError(
            tr(
                "Cannot write in {path}: {reason}. Nothing was changed. Close FreeCAD, or name "
                "another folder with --mod.",
                path=mod,
                reason=error.strerror or error,
            )
        ) from None
    return Replaced(version, _clear_away(work))


def _own_version(target: Path) -> str:
    """Return the version of a copy that `install` made, and refuse anything else."""
    if _is_link(target):
        what = tr("{path} is a link", path=target)
    elif os.path.lexists(target / ".git"):
        what = tr("{path} is a git clone, which git pull updates", path=target)
    elif (record := _record(target)) is None:
        what = tr("{path} was not made by tolchart install", path=target)
    else:
        return record[0]
    raise InputError(tr("{what}. It is left as it is: move it away first.", what=what))


def _record(folder: Path) -> tuple[str, dict[str, str]] | None:
    """Return the version, and each file's checksum."""
    try:
        record = json.loads((folder / RECORD).read_bytes())
        return str(record["tolchart"]), dict(record["files"])
    except (OSError, ValueError, LookupError, TypeError, RecursionError):
        return None


def _copy(sources: list[tuple[Path, Path]], folder: Path) -> None:
    checksums = {}
    for source, name in sources:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        checksums[name.as_posix()] = _checksum(shutil.copyfile(source, folder / name))
    record = {"tolchart": __version__, "files": dict(sorted(checksums.items()))}
    (folder / RECORD).write_text(json.dumps(record, indent=1) + "\n", encoding="ascii")


def _sources() -> Iterator[tuple[Path, Path]]:
    """Yield each file and its place in the copy, which is laid out as a clone is."""
    for entry in (ADDON / name for name in ADDON_ENTRIES):
        if not entry.exists():
            raise TolChartError(tr("{path} is missing. Install TolChart again.", path=entry))
        for path in _files(entry) if entry.is_dir() else [entry]:
            yield path, path.relative_to(ADDON)
    for path in PACKAGE.rglob("*.py"):
        if not path.is_relative_to(PACKAGE / "addon"):
            yield path, path.relative_to(PACKAGE.parent)


def _files(folder: Path) -> Iterator[Path]:
    """Yield all below a folder but its folders and litter. A link is not followed."""
    for path in sorted(folder.iterdir()):
        if path.name in _LITTER:
            continue
        if path.is_dir() and not _is_link(path):
            yield from _files(path)
        else:
            yield path


def _is_link(path: Path) -> bool:
    """A Windows junction is no symlink, but it too resolves elsewhere."""
    return path.is_symlink() or path.resolve() != path.parent.resolve() / path.name


def _clear_away(work: Path) -> Path | None:
    """Delete a work folder. Return where what was not ours in the old copy has been moved."""
    old, kept = work / "old", None
    if old.is_dir():
        _, checksums = _record(old) or ("", {})
        for path in _files(old):
            name = path.relative_to(old).as_posix()
            ordinary = path.is_file() and not path.is_symlink()
            if name != RECORD and not (ordinary and checksums.get(name) == _checksum(path)):
                kept = kept or _unused_folder(work.parent / f"{NAME}-kept")
                (kept / name).parent.mkdir(parents=True, exist_ok=True)
                path.rename(kept / name)
    shutil.rmtree(work, ignore_errors=True)
    return kept


def _unused_folder(parent: Path) -> Path:
    return next(path for path in (parent / str(n) for n in count(1)) if not os.path.lexists(path))


def _checksum(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
