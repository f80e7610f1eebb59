"""Whether a FreeCAD document's file is whole. FreeCAD opens what it can, and says nothing."""

import re
import struct
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, BinaryIO
from xml.parsers import expat

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.formats.errors import DamagedError
from TolChartWB.formats.model_files import opened_archive

_BLOCK = 2**20
_LOCAL_HEADER = struct.Struct("<6xHH4xIII")
_SIZES_FOLLOW, _IN_ZIP64 = 0x8, 2**32 - 1
_SHAPE_END = re.compile(rb"\*\s+[-+ie][0-9]+ [0-9]+\s*\Z")
_COUNTED = {"Objects": "Object", "ObjectData": "Object", "Properties": "Property"}
_MAX_DEPTH = 1000
_UNREADABLE = (
    *(zipfile.BadZipFile, zlib.error, struct.error, expat.ExpatError),
    *(EOFError, LookupError, OSError, RuntimeError, ValueError),
)


@dataclass
class SavedObject:
    """`shape` is the member that holds its shape. `links` are its Tip and its Support."""

    kind: str
    has_failed: bool
    label: str
    shape: str = ""
    has_shape: bool = False
    is_suppressed: bool = False
    is_group: bool = False
    links: dict[str, str] = field(default_factory=dict)


@dataclass
class Contents:
    """What Document.xml names. `members` gives the tag that names each; `linked` are files."""

    objects: dict[str, SavedObject] = field(default_factory=dict)
    members: dict[str, str] = field(default_factory=dict)
    linked: set[str] = field(default_factory=set)


def read_contents(path: Path) -> Contents:
    """Test every checksum, and that all which the document names is there."""
    with opened_archive(path) as (file, archive):
        for member in archive.infolist():
            with _reading(path, member.filename):
                _check_header(file, member)
        with _reading(path, "Document.xml"), archive.open("Document.xml") as xml:
            contents = _Lister().read(xml)
        places = {
            saved.shape: tr("the shape of {part}", part=saved.label)
            for saved in contents.objects.values()
        }
        for member in archive.infolist():
            if member.filename != "Document.xml":
                with _reading(path, places.get(member.filename, member.filename)):
                    _check_member(archive, member)
        sizes = {member.filename: member.file_size for member in archive.infolist()}
    for name, tag in contents.members.items():
        # A list starts with its length, but an object without a shape is saved as an empty member.
        is_list = tag.endswith("List") or tag in ("Points", "Mesh")
        if name not in sizes or (is_list and not sizes[name]):
            raise damaged_at(path, places.get(name, name))
    for saved in contents.objects.values():
        saved.has_shape = bool(sizes.get(saved.shape))
    return contents


def with_linked(path: Path) -> dict[Path, Contents]:
    """Read a file and all that it links to. The studies tell of a link that leads nowhere."""
    found, queue = {}, [path]
    for each in queue:
        if (key := each.resolve()) not in found:
            found[key] = read_contents(each)
            linked = (key.parent / name for name in sorted(found[key].linked))
            queue += [other for other in linked if other.is_file()]
    return found


def damaged_at(path: Path, place: str) -> DamagedError:
    message = tr("{path} is damaged at {place}. Use a backup, or copy it again.")
    return DamagedError(message.format(path=path, place=place))


@contextmanager
def _reading(path: Path, place: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except _UNREADABLE:
        raise damaged_at(path, place) from None


def _check_header(file: BinaryIO, member: zipfile.ZipInfo) -> None:
    """FreeCAD goes by the header before each member, and `zipfile` by the index at the end."""
    file.seek(member.header_offset)
    flags, method, *stated = _LOCAL_HEADER.unpack(file.read(_LOCAL_HEADER.size))
    indexed = [member.CRC, member.compress_size, member.file_size]
    agrees = stated == indexed or flags & _SIZES_FOLLOW or _IN_ZIP64 in stated[1:]
    is_known = method in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
    if not (agrees and is_known) or (flags, method) != (member.flag_bits, member.compress_type):
        raise ValueError(member.filename)


def _check_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> None:
    tail = b""
    with archive.open(member) as data:
        while block := data.read(_BLOCK):
            tail = (tail + block[-64:])[-64:]
    if tail and member.filename.endswith(".brp") and not _SHAPE_END.search(tail):
        raise ValueError(member.filename)


class _Lister:
    """One pass over Document.xml, which builds no tree."""

    def __init__(self) -> None:
        self.contents = Contents()
        self.path: list[str] = []
        self.owed: list[int] = []
        self.undescribed: set[str] = set()
        self.saved: SavedObject | None = None
        self.property = ""

    def read(self, xml: IO[bytes]) -> Contents:
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self.start, self.end
        parser.StartDoctypeDeclHandler = self.refuse
        while block := xml.read(_BLOCK):
            parser.Parse(block)
        parser.Parse(b"", True)
        if self.undescribed:
            self.refuse()
        return self.contents

    def refuse(self, *_: object) -> None:
        raise ValueError(self.path)

    def start(self, tag: str, values: dict[str, str]) -> None:
        parent = self.path[-1] if self.path else ""
        self.path.append(tag)
        if len(self.path) > _MAX_DEPTH:
            self.refuse()
        if _COUNTED.get(parent) == tag:
            self.owed[-1] -= 1
        if tag in _COUNTED:
            self.owed.append(int(values["Count"]))
        if name := values.get("file"):
            if tag == "XLink":
                self.contents.linked.add(name)
            else:
                self.contents.members[name] = tag
        if (parent, tag) == ("Objects", "Object"):
            name = values["name"]
            self.contents.objects[name] = SavedObject(values["type"], "Invalid" in values, name)
            self.undescribed.add(name)
        elif (parent, tag) == ("ObjectData", "Object"):
            self.saved = self.contents.objects[values["name"]]
            self.undescribed.discard(values["name"])
        elif tag == "Property":
            self.property = values["name"]
        elif self.saved and self.property:
            self._value(self.saved, tag, values)

    def _value(self, saved: SavedObject, tag: str, values: dict[str, str]) -> None:
        if (self.property, tag) == ("Shape", "Part"):
            saved.shape = values.get("file", "")
        elif self.property == "Label":
            saved.label = values.get("value", saved.label)
        elif self.property == "Suppressed":
            saved.is_suppressed = values.get("value") == "true"
        elif self.property == "Group":
            saved.is_group = True
        elif tag in ("Link", "XLink") and self.property in ("Tip", "Support"):
            target = values.get("value") or values.get("obj") or values.get("name", "")
            saved.links[self.property] = target

    def end(self, tag: str) -> None:
        self.path.pop()
        if tag == "Property":
            self.property = ""
        elif tag in _COUNTED and self.owed.pop():
            self.refuse()
