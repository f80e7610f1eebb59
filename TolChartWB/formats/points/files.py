"""Point files of every format: look at one, read it, write one."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.atomic import replacing
from TolChartWB.formats.errors import EmptyFileError, ForeignFileError
from TolChartWB.formats.points import pcd, ply, qif, stl
from TolChartWB.formats.points import text as points_text
from TolChartWB.formats.points.base import (
    POINT_UNITS,
    XYZ,
    Columns,
    PointFile,
    Preview,
    check_count,
    check_finite,
    chosen_axes,
    columns_taken,
    size_of,
)
from TolChartWB.formats.text import naming, opened
from TolChartWB.tolerancing.vectors import Array

__all__ = [
    "POINT_UNITS",
    "SUFFIXES",
    "Columns",
    "PointFile",
    "Preview",
    "count_ahead",
    "preview_points",
    "read_points",
    "write_points",
]

SUFFIXES = (".xyz", ".asc", ".txt", ".csv", ".pts", ".ds", ".ply", ".pcd", ".stl", ".qif")
"""A file with any other ending is tried as a text table."""

_PREVIEWS = {
    ".ply": ply.preview,
    ".pcd": pcd.preview,
    ".stl": stl.preview,
    ".qif": qif.preview,
}
_READERS = {".ply": ply.read, ".pcd": pcd.read, ".stl": stl.read}
_COUNTERS = {".ply": ply.count_ahead, ".pcd": pcd.count_ahead}
_NO_POINT_FILES = (".las", ".laz", ".xlsx", ".fcstd", ".step", ".stp", ".obj", ".json")


def preview_points(path: str | Path) -> Preview:
    """Say which columns, unit and point sets a file has, without reading its points."""
    with _reading(Path(path)) as (file, suffix):
        return _PREVIEWS[suffix](file) if suffix in _PREVIEWS else points_text.preview(file, suffix)


def count_ahead(path: str | Path) -> int:
    """Return the points that a file's header or line ends promise. STL and QIF promise none."""
    with _reading(Path(path)) as (file, suffix):
        if suffix in _PREVIEWS:
            return _COUNTERS[suffix](file) if suffix in _COUNTERS else 0
        return points_text.count_ahead(file)


def read_points(path: str | Path, columns: Columns | None = None, point_set: str = "") -> PointFile:
    """Read a file. `columns` count from 0, and `point_set` is for QIF."""
    with _reading(Path(path)) as (file, suffix):
        if point_set and suffix != ".qif":
            raise InputError(tr("Only a QIF file has point sets to choose from."))
        if suffix == ".qif":
            found = qif.read(file, point_set)
        elif suffix in _READERS:
            found = _READERS[suffix](file)
        else:
            found = points_text.read(file, suffix, columns)
        if not len(found.points):
            raise EmptyFileError(tr("It holds no points."))
        check_count(len(found.points))
        if columns and suffix in _PREVIEWS:
            found = _rearranged(found, columns)
        if found.columns[2] is None:
            return replace(found, z="dropped" if columns else "missing")
        return found


def write_points(path: str | Path, points: Array, comment: str = "") -> None:
    """Write points, (n, 3), as .xyz, .csv or .ply, so that they read back to the last bit."""
    points = np.asarray(points, dtype=float)
    if points.ndim != 2 or points.shape[1] != 3:
        raise InputError(tr("Points need three coordinates each."))
    check_finite(points)
    suffix, comments = Path(path).suffix.lower(), comment.splitlines()
    if suffix == ".ply":
        pieces = ply.encode(points, comments)
    elif suffix in (".xyz", ".csv"):
        pieces = points_text.encode(points, comments, "," if suffix == ".csv" else " ")
    else:
        raise InputError(tr("{path} must end in .xyz, .csv or .ply.", path=path))
    with replacing(path) as temporary, temporary.open("wb") as file:
        file.writelines(pieces)


def _rearranged(found: PointFile, columns: Columns) -> PointFile:
    """Treat a file's x, y and z as three columns. Choosing two projects the points."""
    if tuple(columns) == XYZ:
        return found
    axes = chosen_axes(columns, 3)
    points = np.zeros_like(found.points)
    points[:, : len(axes)] = found.points[:, axes]
    taken = f"{found.taken} {columns_taken(axes, ('x', 'y', 'z'))}"
    return replace(found, points=points, columns=columns, taken=taken)


@contextmanager
def _reading(path: Path) -> Iterator[tuple[BinaryIO, str]]:
    """Yield the open file and its suffix, and put its name before any message."""
    suffix = path.suffix.lower()
    with opened(path) as file, naming(path):
        if suffix == ".e57":
            raise ForeignFileError(
                tr(
                    "E57 is not read. Import it in FreeCAD, and take that Points object with the "
                    "unit m, which is the unit of every E57 file."
                )
            )
        if suffix in _NO_POINT_FILES:
            raise ForeignFileError(
                tr("Save its points as one of {suffixes}.", suffixes=", ".join(SUFFIXES))
            )
        if not file.seekable():
            raise InputError(tr("A pipe cannot be read. Save the points to a file."))
        if not size_of(file):
            raise EmptyFileError(tr("The file is empty."))
        yield file, suffix
