"""Reading text files as people save them."""

import codecs
import locale
import re
import sys
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import FileError, ForeignFileError, TooLargeError

MAX_BYTES = 64 * 2**20

# UTF-32 goes first, since its little-endian mark starts with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32-le"),
    (codecs.BOM_UTF32_BE, "utf-32-be"),
    (codecs.BOM_UTF16_LE, "utf-16-le"),
    (codecs.BOM_UTF16_BE, "utf-16-be"),
    (codecs.BOM_UTF8, "utf-8"),
)
# Which of the first four bytes are zero, when the text starts with two Latin characters.
_ZEROS = {"0111": "utf-32-le", "1110": "utf-32-be", "0101": "utf-16-le", "1010": "utf-16-be"}
# Signs that Windows-1252 would garble: another alphabet, an East Asian ±, or damaged UTF-8.
_NOT_WESTERN = re.compile(rb"[\xa1-\xff]{3}|\xa1[\xbe\xc0]|[\xc2\xc3][\x80-\xbf]")


def read_text(path: str | Path, limit: int = MAX_BYTES) -> str:
    """Return a file's text with plain line ends. A file over `limit` bytes is refused unread."""
    data = read_bytes(path, limit)
    with naming(path):
        return decode(data)


def read_bytes(path: str | Path, limit: int = MAX_BYTES) -> bytes:
    path = Path(path)
    with opened(path) as file:
        check_bytes(path, size := path.stat().st_size, limit)
        data = file.read(size or limit + 1)  # A pipe has no size to ask for.
    check_bytes(path, len(data), limit)
    return data


@contextmanager
def naming(place: str | Path) -> Iterator[None]:
    """Put a file's name before any message about it."""
    try:
        yield
    except FileError as error:
        error.args = (f"{place}: {error}",)
        raise
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
    except MemoryError as error:
        raise out_of_memory(place, error) from None


@contextmanager
def opened(path: Path) -> Iterator[BinaryIO]:
    """Open a file to read, and turn the system's errors into messages."""
    try:
        if path.is_dir():
            raise ForeignFileError(tr("{path} is a folder. Name a file in it.", path=path))
        with path.open("rb") as file:
            yield file
    except FileNotFoundError:
        raise InputError(tr("There is no file {path}. Check the name.", path=path)) from None
    except MemoryError as error:
        raise out_of_memory(path, error) from None
    except OSError as error:
        reason = error.strerror or error
        raise InputError(tr("Cannot read {path}: {reason}.", path=path, reason=reason)) from None


def encoding_of(start: bytes) -> str:
    """Name the encoding of a file of numbers from its first bytes.

    An unknown code page is read as Latin-1, which garbles labels but no digit.
    """
    for encoding in _likely_encodings(start):
        try:
            text = codecs.getincrementaldecoder(encoding)().decode(start)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return encoding
    if b"\0" in start:
        raise ForeignFileError(tr("This is not text in a known encoding. Save it as UTF-8."))
    return "latin-1"


def wide_encoding(start: bytes) -> str:
    """Name the encoding of a file in UTF-16 or UTF-32 from its first bytes, or return ""."""
    encoding = _likely_encodings(start[:4])[0]
    return "" if encoding == "utf-8" else encoding


def decode(data: bytes) -> str:
    r"""Decode UTF-8, UTF-16 or UTF-32, with or without a mark, or else a Windows code page.

    >>> decode(b"\xb10.1\r\n"), decode("±0.1".encode("utf-16-be"))
    ('±0.1\n', '±0.1')
    """
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            # Old Windows tools end a file with Ctrl-Z.
            text = text.lstrip("\ufeff").removesuffix("\x1a")
            return text.replace("\r\n", "\n").replace("\r", "\n")
    raise ForeignFileError(tr("This is not text in a known encoding. Save it as UTF-8."))


def _likely_encodings(data: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    zeros = "".join("0" if byte else "1" for byte in data[:4])
    if zeros in _ZEROS:
        return [_ZEROS[zeros]]
    own = [locale.getpreferredencoding(False)] if sys.platform == "win32" else []
    pages = [*own, "cp1252"]
    return ["utf-8", *(p for p in pages if p != "cp1252" or not _NOT_WESTERN.search(data))]


def check_bytes(place: str | Path, size: int, limit: int) -> None:
    if size > limit:
        raise TooLargeError(
            tr(
                "{path} is too large: the limit is {limit}. Check that it is the right file.",
                path=place,
                limit=bytes_text(limit),
            ),
            limit,
        )


def check_unpacked(size: int, limit: int) -> None:
    """Refuse a zip file by the size that it declares."""
    if size > limit:
        raise TooLargeError(
            tr(
                "It is too large: unpacked, the limit is {limit}. Save the part that you need as "
                "a new file.",
                limit=bytes_text(limit),
            ),
            limit,
        )


def bytes_text(size: int) -> str:
    """Write a size in units of 1024.

    >>> bytes_text(2**18), bytes_text(64 * 2**20), bytes_text(2**30)
    ('256 kB', '64 MB', '1 GB')
    """
    power = sum(size >= step for step in (2**20, 2**30))
    return f"{size / 1024 ** (power + 1):.4g} {'kMG'[power]}B"


def out_of_memory(place: str | Path, error: BaseException | None) -> InputError:
    # The error's frames hold what filled the memory, which would leave no room for a message.
    while error is not None:
        traceback.clear_frames(error.__traceback__)
        error = error.__context__
    return InputError(
        tr(
            "There is not enough memory to read {path}. Close other programs, or split the file.",
            path=place,
        )
    )
