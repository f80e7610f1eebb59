"""Measured points, kept as float64 inside the document."""

import hashlib
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from weakref import WeakValueDictionary

import numpy as np

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import suggestion
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.changes import cache_of
from TolChartWB.document.core.compat import Document, DocumentObject, object_points
from TolChartWB.document.core.stored import HIDDEN, READ_ONLY, Property, Stored, put
from TolChartWB.formats.atomic import replacing
from TolChartWB.formats.points.files import POINT_UNITS, read_points
from TolChartWB.metrology.study import MAX_POINTS, Heights
from TolChartWB.tolerancing.vectors import Array

_STORED = np.dtype("<f8")
_POINT_TYPES = ("Points::Feature", "Mesh::Feature")
_MOST_METRES = 25.0
"""A cloud that is longer than so many units is no scan of a part in metres."""
_Z = Property("MadeUpZ", "String", tr_later("Why every z is 0"), flags=READ_ONLY | HIDDEN)
Columns = tuple[int, int, int | None]


class CloudObject(Stored):
    """`Data` holds x, y and z of each point in turn, little-endian, in `Unit`."""

    TAG = "Cloud"
    PROPERTIES = (
        Property("Data", "FileIncluded", tr_later("The points"), flags=READ_ONLY | HIDDEN),
        Property("Digest", "String", tr_later("Their checksum"), flags=READ_ONLY | HIDDEN),
        Property("Count", "Integer", tr_later("The number of points"), flags=READ_ONLY),
        Property("Taken", "String", tr_later("How the points were read"), flags=READ_ONLY),
        Property("Unit", "Enumeration", tr_later("The points' unit"), choices=tuple(POINT_UNITS)),
        Property("ProbeRadius", "Length", tr_later("Above zero if they are the probe's centres")),
        Property("Feature", "XLink", tr_later("The one feature that they all lie on")),
        Property("OnFeature", "Bool", tr_later("They all lie on one feature")),
        Property("IsDatum", "Bool", tr_later("In a form check, they are of the datum plane")),
    )
    OPTIONAL = (_Z,)


@dataclass(frozen=True, eq=False)
class Loaded:
    """Points on their way into a document, in `unit`. `probe_radius` is in mm."""

    name: str
    points: Array
    unit: str
    taken: str
    probe_radius: float = 0.0
    z: Heights = "measured"


def load_points(
    source: Any,
    *,
    unit: str = "",
    columns: Columns | None = None,
    point_set: str = "",
    probe_radius: float | None = None,
) -> Loaded:
    """Take a point file, a Points or Mesh object, or an (n, 3) array."""
    if unit and unit not in POINT_UNITS:
        raise InputError(
            tr('"{name}" is no unit. {hint}', name=unit, hint=suggestion(unit, POINT_UNITS))
        )
    stated = 0.0
    z: Heights = "measured"
    if isinstance(source, str | Path):
        found = progress.run(lambda: read_points(source, columns, point_set))
        name, points = " ".join(filter(None, (Path(source).stem, point_set))), found.points
        taken = " ".join([tr("From {file}.", file=Path(source).name), found.taken, *found.notes])
        if not (unit or found.unit):
            taken += " " + tr("The file states no unit.")
        unit = unit or found.unit or "mm"
        stated, z = found.probe_radius * POINT_UNITS[unit], found.z
    elif hasattr(source, "TypeId"):
        name, points = source.Label, object_points(source)
        taken = tr("From {name}, which FreeCAD keeps in single precision.", name=name)
        if not unit and _may_be_metres(source, points):
            raise InputError(
                tr(
                    "{name} states no unit, and is small enough to be in metres. Choose the unit: "
                    "m if it is from an E57 file, which FreeCAD does not convert.",
                    name=name,
                )
            )
    else:
        name, points, taken = tr("Points"), np.asarray(source, float), ""
    _check(name, points)
    radius = stated if probe_radius is None else probe_radius
    return Loaded(name, points, unit or "mm", taken, radius, z)


def likely_unit(source: DocumentObject) -> str:
    """Return the unit of a Points or Mesh object, or "" where the user has to say."""
    return "" if _may_be_metres(source, object_points(source)) else "mm"


def _may_be_metres(source: DocumentObject, points: Array) -> bool:
    """FreeCAD takes an E57 file's metres as they are, and keeps no word of where they are from."""
    if not (source.isDerivedFrom("Points::Feature") and len(points)):
        return False
    # A few stray returns from the room must not make a part look large.
    low, high = np.percentile(points[:: len(points) // 10_000 + 1], (2, 98), axis=0)
    return bool((high - low).max() < _MOST_METRES)


def _check(name: str, points: Array) -> None:
    if points.ndim != 2 or points.shape[1] != 3 or not len(points):
        raise InputError(tr("{name} holds no points with x, y and z.", name=name))
    if len(points) > MAX_POINTS:
        raise InputError(
            tr("{name} has over {most:,} points. Thin it.", name=name, most=MAX_POINTS)
        )
    if not (finite := np.isfinite(points).all(axis=1)).all():
        number = int(finite.argmin()) + 1
        raise InputError(tr("Point {number} of {name} is not a number.", number=number, name=name))


def point_objects(document: Document) -> list[DocumentObject]:
    return [obj for obj in document.Objects if any(map(obj.isDerivedFrom, _POINT_TYPES))]


def store(document: Document, loaded: Loaded, **values: object) -> DocumentObject:
    """Make a cloud object. Call within a transaction."""
    data = np.ascontiguousarray(loaded.points, _STORED)
    obj = CloudObject.create(
        document,
        loaded.name,
        Digest=_digest(data),
        Count=len(data),
        Taken=loaded.taken,
        Unit=loaded.unit,
        ProbeRadius=loaded.probe_radius,
        **values,
    )
    with tempfile.TemporaryDirectory() as folder:
        # FreeCAD hands a pasted cloud whichever file in the document has its file's name.
        path = Path(folder, f"{obj.Name}-{obj.Digest[:8]}.f64")
        with replacing(path) as temporary:
            temporary.write_bytes(data.data)
        obj.Data = str(path)
    if loaded.z != "measured":
        put(obj, _Z, loaded.z)
    return obj


def z_of(cloud: DocumentObject) -> Heights:
    made_up = getattr(cloud, _Z.name, "")
    return "dropped" if made_up == "dropped" else "missing" if made_up else "measured"


def _digest(data: Array) -> str:
    return hashlib.sha256(data.data).hexdigest()[:32]


def points_of(cloud: DocumentObject) -> Array:
    """Return a cloud's points in mm. It is the same array for as long as anything holds it."""
    arrays = cache_of(cloud.Document).setdefault("points", WeakValueDictionary())
    key = cloud.Digest, cloud.Unit
    points: Array | None = arrays.get(key)
    if points is None:
        path = Path(cloud.Data)
        whole = path.is_file() and 0 < path.stat().st_size == cloud.Count * 3 * _STORED.itemsize
        points = np.fromfile(path, _STORED).reshape(-1, 3) if whole else np.empty((0, 3))
        if not whole or _digest(points) != cloud.Digest:
            raise InputError(
                tr(
                    "The points of {name} are damaged. Delete it, and load them again.",
                    name=cloud.Label,
                )
            )
        points *= POINT_UNITS[cloud.Unit]
        arrays[key] = points
    return points
