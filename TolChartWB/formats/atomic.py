"""Writing a file whole or not at all."""

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr


def write_atomically(path: str | Path, data: bytes | str) -> None:
    """Replace a file's content in one step. Text is written as UTF-8."""
    with replacing(path) as temporary:
        temporary.write_bytes(data.encode("utf-8") if isinstance(data, str) else data)


@contextmanager
def replacing(path: str | Path) -> Iterator[Path]:
    """Yield an unused path beside `path`, with its suffix, and move that file in on success."""
    target = Path(os.path.realpath(path))
    temporary = target.parent / f".tolchart-{uuid.uuid4().hex[:12]}{Path(path).suffix}"
    try:
        _check_replaceable(path, target)
        # Qt's and FreeCAD's writers can fail without a word, so try the folder first.
        temporary.touch(exist_ok=False)
        temporary.unlink()
        yield temporary
        if not temporary.exists():
            raise _cannot_write(path, tr("nothing was produced"))
        with temporary.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):  # A new file has no mode to keep, and some drives have none.
            shutil.copymode(target, temporary)
        temporary.replace(target)
    except OSError as error:
        raise _cannot_write(path, error.strerror or str(error)) from None
    finally:
        with suppress(OSError):
            temporary.unlink()


def _check_replaceable(path: str | Path, target: Path) -> None:
    if not target.parent.is_dir():
        raise _cannot_write(path, tr("its folder does not exist"))
    if target.is_dir():
        raise _cannot_write(path, tr("it is a folder"))
    if target.exists() and not target.is_file():
        raise _cannot_write(path, tr("it is not an ordinary file"))
    if target.exists() and not os.access(target, os.W_OK):
        raise _cannot_write(path, tr("it is read-only"))


def _cannot_write(path: str | Path, reason: str) -> InputError:
    return InputError(tr("Cannot write {path}: {reason}.", path=path, reason=reason))
