"""What FreeCAD left out on reading a file. This loads when FreeCAD starts."""

from collections.abc import Iterator
from pathlib import Path

from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.core.changes import cache_of
from TolChartWB.document.core.compat import Document
from TolChartWB.formats.archives import Contents, SavedObject, read_contents
from TolChartWB.formats.errors import DamagedError

_OPENED, _FOUND = "opened from", "found in its file"
_NO_PARTS = ("Sketcher::", "Part::Part2DObject", "Part::Datum", "Part::LocalCoordinateSystem")


def note_opened(document: Document) -> None:
    cache = cache_of(document)
    cache[_OPENED] = document.FileName
    cache.pop(_FOUND, None)


def note_whole(document: Document, contents: Contents) -> None:
    """Spare a second test of a file that was tested before it was opened."""
    cache_of(document)[_FOUND] = contents


def tested(document: Document) -> Contents | DamagedError:
    """Test the file that a document came from, once: saving over it would hide the loss."""
    cache = cache_of(document)
    if _FOUND not in cache:
        path = Path(cache.get(_OPENED, ""))
        try:
            cache[_FOUND] = read_contents(path) if path.is_file() else Contents()
        except DamagedError as error:
            cache[_FOUND] = error.with_traceback(None)
        except InputError:  # The limits of size are not for a document that is open already.
            cache[_FOUND] = Contents()
    found: Contents | DamagedError = cache[_FOUND]
    return found


def damage_in(document: Document) -> str:
    """Say what is wrong with a document as it was read, or return ""."""
    found = tested(document)
    if isinstance(found, DamagedError):
        return str(found)
    if lost := list(_lost_shapes(document, found)):
        return tr(
            "{path} is damaged: it holds no shape for {parts}. Use a backup. Or recompute or "
            "delete those in FreeCAD, and save.",
            path=document.FileName,
            parts=shortlist(lost, 4),
        )
    return ""


def _lost_shapes(document: Document, contents: Contents) -> Iterator[str]:
    for name, saved in contents.objects.items():
        obj = document.getObject(name) if _needs_shape(saved, contents) else None
        # Of a linked file FreeCAD reads only what the link needs.
        is_read = obj is not None and obj.TypeId == saved.kind and "Partial" not in obj.State
        if obj and is_read and obj.Shape.isNull():
            yield obj.Label


def _needs_shape(saved: SavedObject, contents: Contents) -> bool:
    """Tell a part that has lost its shape from an object that never had one."""
    if not saved.shape or saved.kind.startswith(_NO_PARTS):
        return False
    if saved.has_shape or saved.has_failed:
        return saved.has_shape
    if saved.kind == "PartDesign::Body":
        tip = contents.objects.get(saved.links.get("Tip", ""))
        return bool(tip and (tip.has_shape or not (tip.has_failed or tip.is_suppressed)))
    if saved.kind.endswith("ShapeBinder"):
        return bool(saved.links.get("Support"))
    # A script's object may be there for its properties alone.
    is_scripted = saved.kind.endswith("Python")
    return saved.kind.startswith("Part::") and not (saved.is_group or is_scripted)
