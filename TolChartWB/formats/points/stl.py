"""STL, as text or binary. Each vertex counts once, however many facets share it."""

import re
from collections.abc import Iterator
from itertools import islice
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import DamagedError, NotFiniteError, TruncatedError
from TolChartWB.formats.points import base
from TolChartWB.formats.points.distinct import MOST_AT_ONCE, Census, Distinct
from TolChartWB.tolerancing.vectors import Array

_HEADER = 84
_FACET = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_FACETS_AT_ONCE = MOST_AT_ONCE // 3
_SHORTEST_VERTEX = len("vertex 0 0 0")
_KEYWORDS = ("facet", "outer", "endloop", "endfacet", "solid", "endsolid", "color")


def preview(_file: BinaryIO) -> base.Preview:
    return base.Preview()


def read(file: BinaryIO) -> base.PointFile:
    start = file.read(512)
    facets = int.from_bytes(start[80:_HEADER], "little")
    # Binary files may start with "solid" too, so the size decides first.
    exact = base.size_of(file) == _HEADER + facets * _FACET.itemsize
    letters = start.replace(b"\0", b"").lower()
    is_text = b"solid" in letters[:80] and re.search(rb"[\r\n]\s*(facet|endsolid)", letters)
    file.seek(0)
    points = _text_points(file) if is_text and not exact else _binary_points(file, facets)
    return base.PointFile(points, tr("Took the vertices of the facets, each once."))


def _binary_points(file: BinaryIO, facets: int) -> Array:
    room = (base.size_of(file) - _HEADER) // _FACET.itemsize
    if facets != room:
        raise (TruncatedError if facets > room else DamagedError)(
            tr(
                "The header states {stated:,} facets, but the file holds {found:,}. It is "
                "truncated, or the count is wrong. Export or copy it again.",
                stated=facets,
                found=max(room, 0),
            )
        )
    # A mesh has at least half as many vertices as facets.
    base.check_count(facets // 2)
    if 3 * facets > base.MAX_POINTS:
        _take_census(file, facets)
    distinct = Distinct(3 * facets, np.float32)
    for corners in _corners(file, facets):
        distinct.add(corners)
    return distinct.finish()


def _take_census(file: BinaryIO, facets: int) -> None:
    census = Census()
    for corners in _corners(file, facets):
        census.add(corners)
    census.check()


def _corners(file: BinaryIO, facets: int) -> Iterator[NDArray[Any]]:
    file.seek(_HEADER)
    for done in range(0, facets, _FACETS_AT_ONCE):
        base.report_progress(done, facets)
        size = min(_FACETS_AT_ONCE, facets - done) * _FACET.itemsize
        corners = np.frombuffer(file.read(size), _FACET)["corners"].reshape(-1, 3)
        if not (finite := np.isfinite(corners)).all():
            number = done + int(finite.argmin()) // 9 + 1
            raise NotFiniteError(
                tr(
                    "Facet {number} has a NaN or infinite coordinate. Export the file without it.",
                    number=number,
                ),
                number,
            )
        yield corners


def _text_points(file: BinaryIO) -> Array:
    lines = base.filled_lines(base.as_text(file))
    distinct, last = Distinct(base.size_of(file) // _SHORTEST_VERTEX, float), ""
    while block := list(islice(lines, MOST_AT_ONCE)):
        base.report_progress(file.tell() >> 10, base.size_of(file) >> 10)
        vertices = []
        for number, line in block:
            last = line.lstrip().lower()
            if last.startswith("vertex"):
                vertices.append((number, line))
            elif not last.startswith((*_KEYWORDS, "end ")):
                raise base.bad_line(number, line)
        if vertices:
            corners = base.parse_numbered(vertices, 4, (1, 2, 3))
            if not (finite := np.isfinite(corners).all(axis=1)).all():
                raise base.not_finite(vertices[finite.argmin()][0])
            distinct.add(corners)
    if not last.replace(" ", "").startswith("endsolid"):
        raise TruncatedError(tr('It is truncated: "endsolid" is missing. Export or copy it again.'))
    return distinct.finish()
