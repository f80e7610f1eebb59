"""The measured point sets of a QIF results file (ISO 23952)."""

import base64
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import BinaryIO
from xml.parsers import expat

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import (
    AmbiguousError,
    DamagedError,
    EmptyFileError,
    ForeignFileError,
    TooLargeError,
)
from TolChartWB.formats.points import base
from TolChartWB.tolerancing.vectors import Array

MAX_DEPTH = 1000
_SET = "MeasuredPointSet"
_BINARY = ("BinaryPoints", "PointsBinary")
_TRANSFORM_IDS = ("TranformId", "TransformId")
"""The first is how the schema spells it."""
_AXES = ("XDirection", "YDirection", "ZDirection")
_METRE = 1000.0
"""In mm. It is QIF's unit where a file names none."""
_SKEW = 1e-3
"""How far a rotation may be from one, for the rounding of its figures."""

_Values = dict[str, str]
"""The text of an element's children, and its own `linearUnit`."""


@dataclass
class _Set:
    """`units` are those that it defines for itself."""

    name: str
    count: str = ""
    values: _Values = field(default_factory=dict)
    blocks: list[Array] = field(default_factory=list)
    units: list[_Values] = field(default_factory=list)


class _Reader:
    """Streams the XML, and parses the points of the set `wanted`: "" for all, None for none."""

    def __init__(self, file: BinaryIO, wanted: str | None) -> None:
        self.sets: list[_Set] = []
        self.primary: _Values = {}
        self.units: list[_Values] = []
        self.transforms: dict[str, _Values] = {}
        self._open: tuple[int, _Values] | None = None
        """The depth of the unit or transform that is being read, and its values."""
        self._wanted = wanted
        self._path: list[str] = []
        self._text: list[str] = []
        self._numbers = 0
        self._room = base.size_of(file) // 6
        parser = expat.ParserCreate(namespace_separator=" ")
        parser.buffer_text, parser.buffer_size = True, 2**18
        parser.StartDoctypeDeclHandler = self._refuse_doctype
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._characters
        try:
            for piece in _pieces(file):
                parser.Parse(piece, False)
            parser.Parse("", True)
        except expat.ExpatError as error:
            raise DamagedError(
                tr(
                    "The XML is damaged or truncated at line {number}: {reason}. Export or copy "
                    "it again.",
                    number=error.lineno,
                    reason=expat.ErrorString(error.code),
                ),
                error.lineno or 0,
            ) from None
        if not self.sets:
            raise EmptyFileError(
                tr("It has no MeasuredPointSet. Export the results with raw points.")
            )

    def _refuse_doctype(self, *_: object) -> None:
        raise ForeignFileError(tr("QIF has no DOCTYPE, and entities are not expanded. Delete it."))

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._path.append(name.rpartition(" ")[2])
        if len(self._path) > MAX_DEPTH:
            problem = tr("Its elements are nested over {limit:,} deep. Export the file again.")
            raise TooLargeError(problem.format(limit=MAX_DEPTH), MAX_DEPTH)
        self._text = []
        name, values = self._path[-1], {"linearUnit": attributes.get("linearUnit", "").strip()}
        if name == "LinearUnit" and (_SET in self._path or "FileUnits" in self._path):
            (self.sets[-1].units if _SET in self._path else self.units).append(values)
            self._open = len(self._path), values
            if self._path[-3:-1] == ["FileUnits", "PrimaryUnits"]:
                self.primary = values
        elif name == "Transform" and "id" in attributes:
            self.transforms[attributes["id"].strip()] = values
            self._open = len(self._path), values
        elif name == "Origin" and self._open and values["linearUnit"]:
            self._open[1].update(values)
        elif self._path[-2:-1] == [_SET]:
            if name in _TRANSFORM_IDS and "xId" in attributes:
                self.sets[-1].values["xId"] = attributes["xId"]
            elif name in ("Points", *_BINARY) and values["linearUnit"]:
                self.sets[-1].values.update(values)
        elif name == _SET:
            number = attributes.get("id", str(len(self.sets) + 1))
            found = _Set(number, attributes.get("count", ""), values)
            self.sets.append(found)
            if base.is_count(found.count) and self._wanted in ("", found.name):
                base.check_stated(int(found.count), self._room)

    def _characters(self, text: str) -> None:
        if _SET not in self._path or self._path[-1] not in ("Points", *_BINARY):
            # What is read of these is short, and the normals of a cloud are not.
            self._text = [*self._text[-8:], text]
        elif self._wanted in ("", self.sets[-1].name):
            self._text.append(text)
            if self._path[-1] == "Points":
                # The last word may go on in the next piece.
                whole = "".join(self._text)
                cut = max(map(whole.rfind, " \t\n")) + 1
                if len(whole) - cut > base.MAX_LINE:
                    raise _bad_set(self.sets[-1], "Points")
                self._text = [whole[cut:]]
                self._add(whole[:cut])

    def _end(self, _name: str) -> None:
        name, text = self._path.pop(), "".join(self._text).strip()
        self._text = []
        if self._open and len(self._path) < self._open[0]:
            self._open = None
        elif self._open:
            self._open[1][name] = text
        elif self._path[-1:] == [_SET] and name in ("Points", *_BINARY):
            self._add(text, binary=name in _BINARY)
        elif self._path[-1:] == [_SET]:
            self.sets[-1].values[name] = text

    def _add(self, text: str, binary: bool = False) -> None:
        try:
            if binary:
                numbers = np.frombuffer(base64.b64decode(text), "<f8")
            else:
                numbers = np.array(text.split(), dtype=float)
        except ValueError:
            raise _bad_set(self.sets[-1], "Points") from None
        self.sets[-1].blocks.append(numbers)
        self._numbers += len(numbers)
        base.check_count(self._numbers // 3)


def preview(file: BinaryIO) -> base.Preview:
    reader = _Reader(file, None)
    return base.Preview(unit=_unit(reader, reader.sets), sets=tuple(s.name for s in reader.sets))


def read(file: BinaryIO, point_set: str = "") -> base.PointFile:
    reader = _Reader(file, point_set)
    sets = [found for found in reader.sets if point_set in ("", found.name)]
    names = ", ".join(found.name for found in reader.sets[:40])
    if not sets:
        raise InputError(
            tr("There is no point set {name}. Its sets are {names}.", name=point_set, names=names)
        )
    # The file's own unit, whichever set is read, so that a preview holds for each.
    unit = _unit(reader, reader.sets)
    if len({found.values.get("CoordinateSystemId") for found in sets}) > 1:
        raise AmbiguousError(
            tr("Its point sets differ in coordinate system. Choose one of {names}.", names=names)
        )
    size = base.POINT_UNITS[unit]
    scales = [_millimetres(reader, found) / size for found in sets]
    radii = {_probe_radius(s) * scale for s, scale in zip(sets, scales, strict=True)}
    if len(radii) > 1:
        raise AmbiguousError(
            tr("Its point sets differ in probe radius. Choose one of {names}.", names=names)
        )
    parts = [_points(s, scale) for s, scale in zip(sets, scales, strict=True)]
    for found, part in zip(sets, parts, strict=True):
        if _transform_id(found) is not None:
            base.check_finite(part)
            rotation, origin = _transform(reader, found)
            part[:] = part @ rotation + origin / size
    points = parts[0] if len(parts) == 1 else np.concatenate(parts)
    base.check_finite(points)
    notes = [note for found in sets for note in _notes(found)]
    if not reader.primary and not all(s.units or s.values["linearUnit"] for s in sets):
        notes.append(tr("It names no unit, and in QIF that means metres."))
    taken = tr("Took point set {name}.", name=sets[0].name)
    if len(sets) > 1:
        taken = tr("Took all {count} point sets.", count=len(sets))
        notes.append(tr("No point set was named, so {names} are taken together.", names=names))
    return base.PointFile(points, taken, unit, probe_radius=radii.pop(), notes=tuple(notes))


def _pieces(file: BinaryIO) -> Iterator[str]:
    text = base.as_text(file)
    piece = text.read(2**18).lstrip()
    while piece:
        base.report_progress(file.tell() >> 10, base.size_of(file) >> 10)
        yield piece
        piece = text.read(2**18)


def _points(found: _Set, scale: float) -> Array:
    numbers = np.concatenate([np.empty(0), *found.blocks])
    found.blocks.clear()
    if base.is_count(found.count) and len(numbers) != 3 * (stated := int(found.count)):
        raise base.cut_short(stated) if len(numbers) < 3 * stated else base.overlong(stated)
    if len(numbers) % 3:
        raise _bad_set(found, "Points")
    numbers *= scale
    return numbers.reshape(-1, 3)


def _notes(found: _Set) -> Iterator[str]:
    if (number := _transform_id(found)) is not None:
        yield tr("Point set {name} is moved by transform {number}.", name=found.name, number=number)
    if "CoordinateSystemId" in found.values:
        yield tr("Point set {name} is left in its own coordinate system.", name=found.name)
    uncompensated = found.values.get("Compensated") in ("false", "0")
    mixed = {"Compensations", "BinaryCompensated"} & set(found.values)
    if mixed or (uncompensated and not _probe_radius(found)):
        yield tr(
            "Point set {name} may hold probe centres, but has no one probe radius.", name=found.name
        )


def _probe_radius(found: _Set) -> float:
    if found.values.get("Compensated") not in ("false", "0"):
        return 0.0
    radius = _number(found.values.get("ProbeRadius", "0"))
    if not 0 <= radius < math.inf:
        raise _bad_set(found, "ProbeRadius")
    return radius


def _transform_id(found: _Set) -> str | None:
    return next((found.values[key] for key in _TRANSFORM_IDS if key in found.values), None)


def _transform(reader: _Reader, found: _Set) -> tuple[Array, Array]:
    """Return the rows that a set's x, y and z turn into, and its origin in mm."""
    number = _transform_id(found) or ""
    values = None if "xId" in found.values else reader.transforms.get(number)
    if values is None:
        raise DamagedError(
            tr(
                "Point set {name} needs transform {number}, which is not in this file. Export "
                "the results with their transforms.",
                name=found.name,
                number=number,
            )
        )
    axes = [values.get(axis, "") for axis in _AXES]
    texts = axes if "Rotation" in values else ["1 0 0", "0 1 0", "0 0 1"]
    rows = [[*map(_number, text.split())] for text in (*texts, values.get("Origin", "0 0 0"))]
    if any(len(row) != 3 for row in rows) or not (abs(np.array(rows)) < 1e100).all():
        raise _bad_set(found, "Transform")
    left, stretch, right = np.linalg.svd(np.array(rows[:3]))
    if abs(stretch - 1).max() > _SKEW or np.linalg.det(left @ right) < 0:
        raise _bad_set(found, "Rotation")
    # The nearest true rotation, since rounded figures would change sizes.
    return left @ right, np.array(rows[3]) * _size(reader, found, values["linearUnit"], [])


def _millimetres(reader: _Reader, found: _Set) -> float:
    """Return the mm in a set's unit."""
    name = found.values["linearUnit"]
    if not name and len(found.units) == 1:
        name = found.units[0].get("UnitName", "")
    elif not name and found.units and not reader.primary:
        raise _bad_set(found, "Units")
    return _size(reader, found, name, found.units)


def _size(reader: _Reader, found: _Set, name: str, own: list[_Values]) -> float:
    """Return the mm in the unit of this name, or without one in the file's own."""
    if not name and not reader.primary:
        return _METRE
    defined = (unit for unit in (*own, *reader.units) if unit.get("UnitName") == name)
    unit = next(defined, {"UnitName": name}) if name else reader.primary
    known = base.unit_named(unit.get("UnitName", ""))
    size = base.KNOWN_UNITS[known] if known else _METRE * _number(unit.get("Factor", ""))
    if not 0 < size < math.inf:
        raise _bad_set(found, "LinearUnit")
    return size


def _unit(reader: _Reader, sets: list[_Set]) -> str:
    sizes = {_millimetres(reader, found) for found in sets}
    return next((unit for unit, size in base.POINT_UNITS.items() if sizes == {size}), "mm")


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return math.nan


def _bad_set(found: _Set, element: str) -> InputError:
    return DamagedError(
        tr(
            "Point set {name} has a wrong value in {element}. Export the file again.",
            name=found.name,
            element=element,
        )
    )
