"""Whether a document still is as its file has it. This loads when FreeCAD starts."""

import zipfile

from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import upgrades

NO_BEARING = frozenset({"Visibility", "Problem", "Proxy", "Label2", "_GroupTouched"})
"""Properties that no result rests on."""
_unchanged: set[str] = set()


def note_saved(document: Document) -> None:
    _unchanged.add(document.Name)


def note_change(obj: DocumentObject, name: str = "") -> None:
    """Take note that a property has changed, or without one that an object came or went."""
    document = obj.Document
    # What a migration writes follows from the file alone.
    if document.Name not in _unchanged or document.Restoring or upgrades.running:
        return
    if (name == "Revision" and obj.Revision) or (name not in NO_BEARING and _bears(obj)):
        _unchanged.discard(document.Name)


def _bears(obj: DocumentObject) -> bool:
    """Tell a change that could alter a result from one that only shows it."""
    # By name, since a new object has no type tag yet.
    shows = obj.TypeId == "App::FeaturePython" and obj.Name.startswith(("Sheets", "ReleaseCheck"))
    return not (shows or obj.TypeId.startswith("TechDraw::"))


def is_as_saved(document: Document) -> bool:
    """False too for one that was open before TolChart loaded, since nothing is known of it."""
    if document.Name not in _unchanged:
        return False
    # Another program may have replaced the file since. Each save stamps its time at the top.
    try:
        with zipfile.ZipFile(document.FileName) as archive, archive.open("Document.xml") as xml:
            return f'"{document.LastModifiedDate}"'.encode() in xml.read(1 << 16)
    except (OSError, KeyError, zipfile.BadZipFile):
        return False
