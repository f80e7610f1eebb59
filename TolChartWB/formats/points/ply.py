"""PLY, as text or binary in either byte order. Only the vertices are kept."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import BinaryIO, TextIO

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import DamagedError, TruncatedError
from TolChartWB.formats.points import base
from TolChartWB.tolerancing.vectors import Array

_ORDERS = {"ascii": "", "binary_little_endian": "<", "binary_big_endian": ">"}
_CODES = {
    "char": "b",
    "uchar": "B",
    "short": "h",
    "ushort": "H",
    "int": "i",
    "uint": "I",
    "int8": "b",
    "uint8": "B",
    "int16": "h",
    "uint16": "H",
    "int32": "i",
    "uint32": "I",
    "int64": "q",
    "uint64": "Q",
    "float": "f",
    "double": "d",
    "float32": "f",
    "float64": "d",
}


@dataclass(frozen=True)
class _Property:
    """`code` and, for a list, `length_code` are those of `struct`."""

    name: str
    code: str
    length_code: str = ""


@dataclass(frozen=True)
class _Element:
    name: str
    count: int
    properties: list[_Property] = field(default_factory=list)

    def axes(self) -> list[int]:
        return base.axes_among([p.name + "[]" * bool(p.length_code) for p in self.properties])


def preview(file: BinaryIO) -> base.Preview:
    header, _ = base.read_header(file, "end_header")
    _elements(header)
    return base.Preview(unit=base.common_unit([base.stated_unit(header)]))


def count_ahead(file: BinaryIO) -> int:
    vertices = _elements(base.read_header(file, "end_header")[0])[2]
    base.check_stated(vertices.count, base.size_of(file) // len(vertices.properties))
    return vertices.count


def read(file: BinaryIO) -> base.PointFile:
    header, text = base.read_header(file, "end_header")
    order, elements, vertices = _elements(header)
    base.check_stated(vertices.count, base.size_of(file) // len(vertices.properties))
    if order:
        points = _read_binary(base.mapped(file)[file.tell() :], order, elements, vertices)
    else:
        points = _read_text(text, len(header) + 1, elements, vertices)
    points, notes = base.without_missing(points)
    units = [base.stated_unit(header)] * 3
    notes += base.to_common_unit(points, units)
    taken = tr("Took the x, y and z of the vertices.")
    return base.PointFile(points, taken, base.common_unit(units), notes=notes)


def encode(points: Array, comments: list[str]) -> Iterator[bytes]:
    header = [
        "ply",
        "format binary_little_endian 1.0",
        *(f"comment {comment}" for comment in comments),
        f"element vertex {len(points)}",
        *(f"property double {axis}" for axis in "xyz"),
        "end_header\n",
    ]
    yield "\n".join(header).encode()
    for start in range(0, len(points), 2**16):
        yield points[start : start + 2**16].astype("<f8").tobytes()


def _elements(header: list[str]) -> tuple[str, list[_Element], _Element]:
    order = None
    elements: list[_Element] = []
    for number, line in enumerate(header, 1):
        match line.lower().split():
            case ["format", name, *_] if name in _ORDERS:
                order = _ORDERS[name]
            case ["element", name, count] if base.is_count(count):
                elements.append(_Element(name, int(count)))
            case ["property", kind, name] if elements and kind in _CODES:
                elements[-1].properties.append(_Property(name, _CODES[kind]))
            case ["property", "list", length, kind, name] if (
                elements and kind in _CODES and _CODES.get(length, "f") not in "fd"
            ):
                elements[-1].properties.append(_Property(name, _CODES[kind], _CODES[length]))
            case ["format" | "element" | "property", *_]:
                raise base.bad_line(number, line)
    vertices = next((element for element in elements if element.name == "vertex"), None)
    if order is None or vertices is None:
        raise DamagedError(tr('A PLY header needs a "format" and an "element vertex" line.'))
    vertices.axes()
    return order, [e for e in elements if e.count and e.properties], vertices


def _read_text(text: TextIO, first: int, elements: list[_Element], vertices: _Element) -> Array:
    lines = base.filled_lines(text, first)
    points = np.empty((0, 3))
    for element in elements:
        if element is not vertices:
            if sum(1 for _ in islice(lines, min(element.count, 2**31))) < element.count:
                raise _cut_short(element, vertices)
            continue
        rows = lines
        if any(p.length_code for p in element.properties):
            rows = ((number, _without_lists(number, line, element)) for number, line in lines)
        points = base.read_rows(rows, element.count, len(element.properties), element.axes())
    if next(lines, None):
        raise base.overlong(vertices.count)
    return points


def _without_lists(number: int, line: str, element: _Element) -> str:
    words, kept, at = line.split(), [], 0
    for part in element.properties:
        if at >= len(words) or (part.length_code and not base.is_count(words[at])):
            raise base.bad_line(number, line)
        kept.append(words[at])
        at += 1 + (int(words[at]) if part.length_code else 0)
    if at != len(words):
        raise base.bad_line(number, line)
    return " ".join(kept)


def _read_binary(
    data: memoryview, order: str, elements: list[_Element], vertices: _Element
) -> Array:
    """Walk the faces too: a wrong count would otherwise turn their bytes into points."""
    points = np.empty((0, 3))
    for element in elements:
        try:
            values, size = _binary_element(
                data, order, element, element.axes() if element is vertices else []
            )
        except struct.error:
            raise _cut_short(element, vertices) from None
        data = data[size:]
        if element is vertices:
            points = values
    if bytes(data[:64]).strip(b" \r\n"):
        raise base.overlong(vertices.count)
    return points


def _binary_element(
    data: memoryview, order: str, element: _Element, wanted: list[int]
) -> tuple[Array, int]:
    """Return the wanted properties of every record, and the bytes that the records take."""
    parts, count = element.properties, element.count
    offsets, size = _record(data, 0, order, parts)
    if count * size <= len(data):
        columns = [
            np.ndarray((count,), order + (part.length_code or part.code), data, offset, (size,))
            for part, offset in zip(parts, offsets, strict=True)
        ]
        # Where every list is as long as the first, the records are a plain table.
        if all((c == c[0]).all() for c, p in zip(columns, parts, strict=True) if p.length_code):
            values = base.stacked([columns[i] for i in wanted]) if wanted else np.empty((0, 0))
            return values, count * size
    if count * sum(struct.calcsize(order + (p.length_code or p.code)) for p in parts) > len(data):
        raise struct.error
    values, end = np.empty((count, len(wanted))), 0
    for row in range(count):
        if not row % 2**16:
            base.report_progress(row, count)
        offsets, end = _record(data, end, order, parts)
        for axis, i in enumerate(wanted):
            (values[row, axis],) = struct.unpack_from(order + parts[i].code, data, offsets[i])
    return values, end


def _record(data: memoryview, at: int, order: str, parts: list[_Property]) -> tuple[list[int], int]:
    """Return where each property of the record at `at` starts, and where the record ends."""
    offsets = []
    for part in parts:
        offsets.append(at)
        length = 1
        if part.length_code:
            (length,) = struct.unpack_from(order + part.length_code, data, at)
            at += struct.calcsize(order + part.length_code)
        at += length * struct.calcsize(order + part.code)
        if length < 0 or at > len(data):
            raise struct.error
    return offsets, at


def _cut_short(element: _Element, vertices: _Element) -> InputError:
    if element is vertices:
        return base.cut_short(vertices.count)
    return TruncatedError(
        tr(
            'The file ends within its "{name}" elements. It is truncated, or a count in the '
            "header is wrong. Export or copy it again.",
            name=element.name,
        )
    )
