"""A quick look at a STEP or FreeCAD file, before FreeCAD or a parser is given all of it."""

import codecs
import io
import shutil
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import DamagedError, ForeignFileError, TruncatedError
from TolChartWB.formats.text import check_bytes, check_unpacked, naming, opened, wide_encoding

STEP_SUFFIXES = (".step", ".stp")
MAX_STEP_BYTES = 2**30
MAX_UNPACKED = 8 * 2**30
MAX_DOCUMENT_XML = 512 * 2**20
_HEAD, _TAIL = 2**14, 2**20


def check_model_file(path: Path) -> None:
    """Refuse a file that is too large, cut short, or not what its ending says."""
    if path.suffix.lower() in STEP_SUFFIXES:
        check_step(path)
    else:
        with opened_archive(path):
            pass


def check_step(path: Path) -> str:
    """Return the encoding of a file that is in UTF-16 or UTF-32 or has a mark, or else ""."""
    with opened(path) as file:
        check_bytes(path, size := path.stat().st_size, MAX_STEP_BYTES)
        head = file.read(_HEAD)
        file.seek(max(0, size - _TAIL))
        tail = file.read(_TAIL)
    # Without its zeros, wide text reads as ASCII. An exporter may wrap a line anywhere.
    if b"ISO-10303-21" not in head.translate(None, b"\0").upper():
        raise not_step(path)
    if b"END-ISO-10303-21" not in tail.translate(None, b"\0\r\n").upper():
        raise cut_short(path)
    return "utf-8" if head.startswith(codecs.BOM_UTF8) else wide_encoding(head)


@contextmanager
def importable_step(path: Path) -> Iterator[Path]:
    """Check a file, and yield it or a copy in UTF-8 without a mark, as FreeCAD needs it."""
    if not (encoding := check_step(path)):
        yield path
        return
    with tempfile.TemporaryDirectory(prefix="tolchart-", ignore_cleanup_errors=True) as folder:
        copy = Path(folder, path.name)
        with opened(path) as file, copy.open("w", encoding="utf-8") as target:
            text = io.TextIOWrapper(file, encoding, "replace")
            target.write(text.read(1).lstrip("\ufeff"))
            shutil.copyfileobj(text, target)
            text.detach()
        yield copy


def not_step(path: str | Path) -> InputError:
    return ForeignFileError(tr("{path} is not a STEP file. Export it again.", path=path))


def cut_short(path: str | Path) -> InputError:
    return TruncatedError(tr("{path} is cut short. Copy or export it again.", path=path))


def not_document(path: Path) -> InputError:
    return DamagedError(
        tr("{path} is not a FreeCAD document, or is damaged. Save it again.", path=path)
    )


@contextmanager
def opened_archive(path: Path) -> Iterator[tuple[BinaryIO, zipfile.ZipFile]]:
    """Open a FreeCAD document's file, if it is within the limits."""
    with opened(path) as file:
        try:
            archive = zipfile.ZipFile(file)
            objects = archive.getinfo("Document.xml").file_size
        except (KeyError, ValueError, NotImplementedError, zipfile.BadZipFile):
            raise not_document(path) from None
        with archive:
            with naming(path):
                check_unpacked(sum(each.file_size for each in archive.infolist()), MAX_UNPACKED)
            with naming(f"{path}, Document.xml"):
                check_unpacked(objects, MAX_DOCUMENT_XML)
            yield file, archive
