"""Whether a document still is as its file has it. This loads when FreeCAD starts."""

import zipfile
from collections.abc import Callable

import FreeCAD as App

from TolChartWB.document.core.compat import Document, DocumentObject

NO_BEARING = frozenset({"Visibility", "Problem", "Proxy", "Label2", "_GroupTouched"})
"""Properties that no result rests on."""
_unchanged: set[str] = set()

listeners: list[Callable[[], None]] = []
"""Called after a document is saved."""


class _Observer:
    started = False

    def slotCreatedDocument(self, document: Document) -> None:
        _unchanged.add(document.Name)

    def slotFinishSaveDocument(self, document: Document, path: str) -> None:
        if path == document.FileName:
            _unchanged.add(document.Name)
            for listener in listeners:
                listener()

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name == "Revision" and obj.Revision and not obj.Document.Restoring:
            _unchanged.discard(obj.Document.Name)
        elif name not in NO_BEARING:
            self.slotCreatedObject(obj)

    def slotCreatedObject(self, obj: DocumentObject) -> None:
        document = obj.Document
        if document.Name in _unchanged and not document.Restoring and _bears(obj):
            _unchanged.discard(document.Name)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        self.slotCreatedObject(obj)


def _bears(obj: DocumentObject) -> bool:
    """Tell a change that could alter a result from one that only shows it."""
    # By name, since a new object has no type tag yet.
    shows = obj.TypeId == "App::FeaturePython" and obj.Name.startswith(("Sheets", "ReleaseCheck"))
    return not (shows or obj.TypeId.startswith("TechDraw::"))


_observer = _Observer()


def start() -> None:
    if not _observer.started:
        _observer.started = True
        App.addDocumentObserver(_observer)


def is_as_saved(document: Document) -> bool:
    """False too for one that was opened before `start`, since nothing is known of it."""
    if document.Name not in _unchanged:
        return False
    # Another program may have replaced the file since. Each save stamps its time at the top.
    try:
        with zipfile.ZipFile(document.FileName) as archive, archive.open("Document.xml") as xml:
            return f'"{document.LastModifiedDate}"'.encode() in xml.read(1 << 16)
    except (OSError, KeyError, zipfile.BadZipFile):
        return False
