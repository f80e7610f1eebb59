"""Watching documents for changes. This loads when FreeCAD starts, so it imports nothing heavy."""

import re
from collections.abc import Callable
from typing import Any, TypeVar

import FreeCAD as App

from TolChartWB.base import progress
from TolChartWB.base import translation as language
from TolChartWB.document.core import saved, stored
from TolChartWB.document.core.compat import Document, DocumentObject, release_links

T = TypeVar("T")

listeners: list[Callable[[], None]] = []
"""Called after a change that could alter a result."""
notices: list[Callable[[str], None]] = []
"""Called with what the user must be told on opening a document."""
closings: list[Callable[[], None]] = []
"""Called when a document is closed."""


_SAYS_A_TOLERANCE = re.compile("Tolerance|^(FormatSpec|Arbitrary|TheoreticalExact|Inverted|Type)$")
_memory: dict[tuple[object, ...], Any] = {}
_of_parts: dict[tuple[object, ...], Any] = {}
_ONLY_IN_STUDIES = frozenset({"Operation", "Machines", "PlanDimension", "Measurement", "Locator"})
_per_document: dict[str, dict[object, Any]] = {}
_imported: list[DocumentObject] = []
_pasted: list[tuple[str, str]] = []
_recorded: set[str] = set()
"""The documents whose checks have noted their parts since an object was last added."""


class _Observer:
    started = False
    recomputing = False

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        if name in ("TolChartType", "TolChartSchema"):
            _review_version(obj)
        if _SAYS_A_TOLERANCE.search(name) and obj.isDerivedFrom("TechDraw::DrawViewDimension"):
            _follow_drawing(obj)
        elif name not in saved.NO_BEARING:
            _changed(obj)

    def slotCreatedObject(self, obj: DocumentObject) -> None:
        _recorded.clear()
        if obj.Document.Importing:
            _imported.append(obj)
        _changed(obj)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        if stored.tag(obj):
            release_links(obj)
            _per_document.get(obj.Document.Name, {}).pop(("kept", obj.Name), None)
            _review_version(obj)
        elif not obj.TypeId.startswith("TechDraw::"):
            _record_parts(obj.Document)
            _leave_name(obj)
        _changed(obj)

    def slotUndoDocument(self, document: Document) -> None:
        stored.newer_objects.clear()
        _recorded.clear()
        forget()

    def slotRedoDocument(self, document: Document) -> None:
        self.slotUndoDocument(document)

    def slotAbortTransaction(self, document: Document) -> None:
        self.slotUndoDocument(document)

    def slotBeforeCloseTransaction(self, abort: bool) -> None:
        finish_paste()

    def slotBeforeRecomputeDocument(self, document: Document) -> None:
        finish_paste()

    def slotDeletedDocument(self, document: Document) -> None:
        _per_document.pop(document.Name, None)
        _imported.clear()
        for closing in closings:
            closing()
        self.slotUndoDocument(document)

    def slotActivateDocument(self, document: Document) -> None:
        forget()
        if stored.newer_in(document):
            _tell_of_newer(document)
            return
        for obj in stored.tagged(document):
            stored.adopt(obj)
            if hasattr(obj, "DrawnTolerance") and not document.Restoring:
                # The drawing may have been edited without the workbench.
                from TolChartWB.document.parts.drawing_links import follow

                follow(obj)

    def slotStartSaveDocument(self, document: Document, path: str) -> None:
        """Put a new file name in the title blocks before they are saved."""
        if path == document.FileName:
            self.slotRecomputedDocument(document)
        stored.saving.add(document.Name)

    def slotFinishSaveDocument(self, document: Document, path: str) -> None:
        stored.saving.clear()

    def slotRecomputedDocument(self, document: Document) -> None:
        finish_paste()
        _recorded.clear()
        stored.warned.clear()
        named = document.findObjects(stored.PLAIN, "Sheets.*")
        if self.recomputing or not any(stored.tag(obj) == "Sheets" for obj in named):
            return
        if stored.newer_in(document):
            return
        from TolChartWB.document import sheets

        self.recomputing = True
        try:
            sheets.refresh_all(document)
        finally:
            self.recomputing = False


def _changed(obj: DocumentObject) -> None:
    if stored.tag(obj) == "Sheets":
        _tell_listeners()
    elif stored.tag(obj) in _ONLY_IN_STUDIES:
        _memory.clear()
        _tell_listeners()
    elif not obj.TypeId.startswith("TechDraw::"):
        forget()


def _review_version(obj: DocumentObject) -> None:
    name = obj.Document.Name
    whole = stored.tag(obj) and hasattr(obj, "TolChartSchema")
    if stored.newer_objects.get(name) or (whole and stored.is_newer(obj)):
        stored.newer_objects.pop(name, None)


def _tell_of_newer(document: Document) -> None:
    if document.Restoring or cache_of(document).get("told"):
        return
    cache_of(document)["told"] = True
    message = stored.newer_message(document)
    App.Console.PrintWarning(f"TolChart: {message}\n")
    for notice in notices:
        notice(message)


def _record_parts(document: Document) -> None:
    """Have each check note its parts, in the undo step that is about to delete something."""
    if document.Name in _recorded or document.Transacting or document.Restoring:
        return
    _recorded.add(document.Name)
    for obj in document.findObjects(stored.PLAIN, "AssemblyCheck.*"):
        if stored.tag(obj) == "AssemblyCheck" and not stored.newer_in(document):
            from TolChartWB.document.assembly.coverage import record_parts

            record_parts(obj)


def _leave_name(solid: DocumentObject) -> None:
    """Tell the studies of a part that is being deleted what it was called."""
    for user in solid.InList if not solid.Document.Transacting else ():
        if stored.tag(user) and hasattr(user, "Solid") and not stored.newer_in(user.Document):
            from TolChartWB.document.inspection.objects import PART_NAME

            stored.put(user, PART_NAME, solid.Label)


def _mend_paste(document: Document) -> None:
    imported = [obj for obj in _imported if obj.Document == document]
    if imported and not stored.newer_in(document):
        from TolChartWB.document.pasting import mend

        _pasted.extend((document.Name, obj.Name) for obj in imported)
        mend(document, imported)
    _imported.clear()


def finish_paste() -> None:
    """Adopt what was pasted, and delete what was set aside, now that FreeCAD has done with it."""
    documents = App.listDocuments()
    if any(each.Importing for each in documents.values()):
        return
    _imported.clear()
    while _pasted:
        home, name = _pasted.pop()
        obj = documents[home].getObject(name) if home in documents else None
        if stored.tag(obj):
            stored.adopt(obj)
        elif getattr(obj, "TolChartType", None) == "":
            documents[home].removeObject(name)


def _follow_drawing(dimension: DocumentObject) -> None:
    """Hand a change on a drawing to what is linked to it, within the same undo step."""
    document = dimension.Document
    if document.Restoring or document.Transacting or not stored.tagged(document):
        return
    if stored.newer_in(document):
        return
    from TolChartWB.document.parts import drawing_links

    for obj in drawing_links.linked_objects(document):
        if obj.Drawing == dimension:
            drawing_links.follow(obj)
            obj.touch()
            forget()


observer = _Observer()


def start() -> None:
    if not observer.started:
        observer.started = True
        App.addDocumentObserver(observer)
        stored.paste_hooks.append(_mend_paste)
        saved.start()
        language.use_translator(App.Qt.translate)


def forget() -> None:
    stored.saving.clear()  # A save that fails is never said to have finished.
    _of_parts.clear()
    _memory.clear()
    _tell_listeners()


def _tell_listeners() -> None:
    for listener in listeners:
        listener()


def remembered(key: tuple[object, ...], compute: Callable[[], T], *, of_parts: bool = False) -> T:
    """Return what `compute` gave for this key, unless a document has changed since.

    What is `of_parts` reads no step of a process, and so outlasts a change to one.
    """
    start()
    memory = _of_parts if of_parts else _memory
    if key not in memory:
        with progress.busy():
            value = compute()
        memory[key] = value
    return memory[key]  # type: ignore[no-any-return]


def kept(obj: DocumentObject, name: str, values: tuple[Any, ...], make: Callable[..., T]) -> T:
    """Return `make(*values)`: the very same as last time for this object, if the values are."""
    cache = cache_of(obj.Document).setdefault(("kept", obj.Name), {})
    if name not in cache or cache[name][0] != values:
        cache.pop(name, None)
        cache[name] = values, make(*values)
    return cache[name][1]  # type: ignore[no-any-return]


def drop_kept(name: str, is_stale: Callable[[Any], bool]) -> None:
    for cache in _per_document.values():
        for key, entries in cache.items():
            is_kept = isinstance(key, tuple) and key[0] == "kept"
            if is_kept and name in entries and is_stale(entries[name][1]):
                del entries[name]


def cache_of(document: Document) -> dict[object, Any]:
    """Return a store that lasts until the document is closed. Its entries check themselves."""
    start()
    return _per_document.setdefault(document.Name, {})
