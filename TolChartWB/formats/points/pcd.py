"""The Point Cloud Library's PCD: ascii, binary and binary_compressed."""

import struct
from itertools import accumulate
from typing import BinaryIO

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import DamagedError, TooLargeError
from TolChartWB.formats.points import base
from TolChartWB.tolerancing.vectors import Array

MAX_VALUES = 2**16
_KINDS = {"f4", "f8", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8"}


def preview(file: BinaryIO) -> base.Preview:
    base.read_header(file, "DATA")
    return base.Preview()


def count_ahead(file: BinaryIO) -> int:
    header = _by_keyword(base.read_header(file, "DATA")[0])
    _check_room(file, header)
    return _count(header)


def _by_keyword(lines: list[str]) -> dict[str, list[str]]:
    return {words[0]: words[1:] for line in lines if (words := line.lower().split())}


def _check_room(file: BinaryIO, header: dict[str, list[str]]) -> None:
    room = base.size_of(file) * (1 if header["data"] == ["ascii"] else 88)
    base.check_stated(_count(header), room)


def read(file: BinaryIO) -> base.PointFile:
    lines, text = base.read_header(file, "DATA")
    header = _by_keyword(lines)
    names = header.get("fields") or header.get("columns", [])
    axes = base.axes_among(names)
    if header["data"] not in (["ascii"], ["binary"], ["binary_compressed"]):
        raise _bad_header("data")
    repeats = _integers(header, "count", len(names), 1)
    count = _count(header)
    if any(repeats[axis] != 1 for axis in axes):
        raise _bad_header("count")
    if sum(repeats) > MAX_VALUES:
        problem = tr("The header's COUNT line gives a point over {limit:,} values. Export fewer.")
        raise TooLargeError(problem.format(limit=MAX_VALUES), MAX_VALUES)
    _check_room(file, header)
    if header["data"] == ["ascii"]:
        rows = base.filled_lines(text, len(lines) + 1)
        points = base.read_rows(rows, count, sum(repeats), [sum(repeats[:axis]) for axis in axes])
        if next(rows, None):
            raise base.overlong(count)
    else:
        points = _read_binary(base.mapped(file)[file.tell() :], header, repeats, axes, count)
    points, notes = base.without_missing(points)
    return base.PointFile(points, tr("Took the fields x, y and z."), notes=notes)


def decompress(data: bytes, size: int) -> bytearray:
    r"""Expand an LZF stream to `size` bytes. A damaged stream is a ValueError.

    >>> bytes(decompress(b"\x01ab\x60\x01", 7))
    b'abababa'
    """
    out, at, done = bytearray(), 0, 0
    try:
        while done < size:
            base.report_progress(done, size)
            pause = min(size, done + 2**20)
            while done < pause:
                control = data[at]
                if control < 32:  # A run of bytes as they are.
                    out += data[at + 1 : at + control + 2]
                    at += control + 2
                    done += control + 1
                    continue
                length = (control >> 5) + 2
                if length == 9:
                    at += 1
                    length += data[at]
                back = ((control & 31) << 8) + data[at + 1] + 1
                at += 2
                if back > done:
                    raise ValueError("reference before the start")
                piece = out[done - back : done - back + length]
                # A reference may run on into what it writes.
                out += piece if back >= length else (piece * (length // back + 1))[:length]
                done += length
    except IndexError:
        raise ValueError("stream ends early") from None
    if at != len(data) or done != size:
        raise ValueError("wrong length")
    return out


def _read_binary(
    data: memoryview, header: dict[str, list[str]], repeats: list[int], axes: list[int], count: int
) -> Array:
    sizes, types = _integers(header, "size", len(repeats), 4), header.get("type", [])
    if len(types) != len(sizes) or any(f"{types[i]}{sizes[i]}" not in _KINDS for i in axes):
        raise _bad_header("type")
    *offsets, record = accumulate((s * r for s, r in zip(sizes, repeats, strict=True)), initial=0)
    if not count:
        return np.empty((0, 3))
    if header["data"] == ["binary_compressed"]:
        # Compressed data holds all of one field, then all of the next.
        data = _expanded(data, count, count * record)
        offsets, strides = [offset * count for offset in offsets], sizes
    else:
        base.check_stated(count, len(data) // record)
        # PCL pads its files with zeros.
        if bytes(data[count * record :][:4096]).strip(b"\0\r\n"):
            raise base.overlong(count)
        strides = [record] * len(sizes)
    return base.stacked(
        [
            np.ndarray((count,), f"<{types[i]}{sizes[i]}", data, offsets[i], (strides[i],))
            for i in axes
        ]
    )


def _expanded(data: memoryview, count: int, size: int) -> memoryview:
    packed, unpacked = struct.unpack_from("<II", data) if len(data) >= 8 else (0, 0)
    if packed > len(data) - 8 or unpacked < size:
        raise base.cut_short(count)
    if unpacked > size:
        raise base.overlong(count)
    try:
        return memoryview(decompress(bytes(data[8 : 8 + packed]), size))
    except ValueError:
        raise DamagedError(tr("The compressed data is damaged. Export or copy it again.")) from None


def _count(header: dict[str, list[str]]) -> int:
    if "points" in header:
        return _integers(header, "points", 1, 0)[0]
    return _integers(header, "width", 1, 0)[0] * _integers(header, "height", 1, 1)[0]


def _integers(header: dict[str, list[str]], key: str, count: int, default: int) -> list[int]:
    words = header.get(key, [str(default)] * count)
    if len(words) != count or not all(map(base.is_count, words)):
        raise _bad_header(key)
    return [int(word) for word in words]


def _bad_header(key: str) -> InputError:
    return DamagedError(
        tr("The header's {key} line is wrong or truncated. Export it again.", key=key.upper())
    )
