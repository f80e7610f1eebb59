"""The one observer of FreeCAD's documents.

This loads when FreeCAD starts, so what needs numpy is imported on use.
"""

import re
from collections.abc import Callable, Iterable

import FreeCAD as App

from TolChartWB.base import translation as language
from TolChartWB.document import damage
from TolChartWB.document.core import changes, recomputing, saved, stored
from TolChartWB.document.core.changes import cache_of, forget
from TolChartWB.document.core.compat import Document, DocumentObject, display_unit, release_links

notices: list[Callable[[str], None]] = []
"""Called with what the user must be told on opening a document."""
closings: list[Callable[[], None]] = []
"""Called when a document is closed."""
_SAYS_A_TOLERANCE = re.compile("Tolerance|^(FormatSpec|Arbitrary|TheoreticalExact|Inverted|Type)$")
_imported: list[DocumentObject] = []
_pasted: list[tuple[str, str]] = []
_edited: set[str] = set()
"""The documents whose model has changed since the last recompute."""
_recorded: set[str] = set()
"""The documents whose checks have noted their parts since an object was last added."""


class _Observer:
    started = False

    def slotChangedObject(self, obj: DocumentObject, name: str) -> None:
        saved.note_change(obj, name)
        if name in ("TolChartType", "TolChartSchema"):
            _review_version(obj)
        if _SAYS_A_TOLERANCE.search(name) and obj.isDerivedFrom("TechDraw::DrawViewDimension"):
            _follow_drawing(obj)
        elif name not in saved.NO_BEARING:
            _changed(obj)

    def slotCreatedDocument(self, document: Document) -> None:
        changes.forget_all()
        saved.note_saved(document)

    def slotCreatedObject(self, obj: DocumentObject) -> None:
        saved.note_change(obj)
        _recorded.clear()
        if obj.Document.Importing:
            _imported.append(obj)
        elif obj.Document.Restoring:
            damage.note_opened(obj.Document)
        _changed(obj)

    def slotDeletedObject(self, obj: DocumentObject) -> None:
        saved.note_change(obj)
        if stored.tag(obj):
            release_links(obj)
            changes.forget_object(obj)
            _review_version(obj)
        elif not obj.TypeId.startswith("TechDraw::"):
            _record_parts(obj.Document)
            _leave_name(obj)
        changes.note_deletion(obj)
        _changed(obj)

    def slotUndoDocument(self, document: Document) -> None:
        stored.newer_objects.clear()
        stored.upgrades.settled.clear()
        _recorded.clear()
        changes.forget_all()

    def slotRedoDocument(self, document: Document) -> None:
        self.slotUndoDocument(document)

    def slotAbortTransaction(self, document: Document) -> None:
        self.slotUndoDocument(document)

    def slotBeforeCloseTransaction(self, abort: bool) -> None:
        finish_paste()

    def slotBeforeRecomputeDocument(self, document: Document) -> None:
        finish_paste()
        stored.upgrade()

    def slotDeletedDocument(self, document: Document) -> None:
        changes.forget_document(document)
        _imported.clear()
        for closing in closings:
            closing()
        self.slotUndoDocument(document)

    def slotActivateDocument(self, document: Document) -> None:
        changes.forget_all()
        if stored.newer_in(document):
            _tell_of_newer(document)
            return
        stored.upgrade()
        for obj in stored.tagged(document):
            stored.adopt(obj)
            if hasattr(obj, "DrawnTolerance") and not document.Restoring:
                # The drawing may have been edited without the workbench.
                from TolChartWB.document.parts.drawing_links import follow

                follow(obj)

    def slotStartSaveDocument(self, document: Document, path: str) -> None:
        """Put a new file name in the title blocks before they are saved."""
        damage.tested(document)
        stored.upgrade()
        if path == document.FileName:
            self.slotRecomputedDocument(document)
        stored.saving.add(document.Name)

    def slotFinishSaveDocument(self, document: Document, path: str) -> None:
        stored.saving.clear()
        if path == document.FileName:
            saved.note_saved(document)
            changes.tell_listeners()

    def slotRecomputedDocument(self, document: Document) -> None:
        finish_paste()
        if _edited:
            # A recompute that fails changes no property, and yet the shape is now an old one.
            _edited.clear()
            forget()
        _recorded.clear()
        stored.warned.clear()
        _follow_unit(document)
        if changes.redrawing or not _has_sheets(document):
            return
        if stored.newer_in(document):
            return
        from TolChartWB.document.sheets import objects as sheets

        changes.redrawing.add(document.Name)
        try:
            sheets.refresh_all(document)
        finally:
            changes.redrawing.clear()


def _changed(obj: DocumentObject) -> None:
    changes.note_edit(obj)
    recomputing.note_edit(obj)
    if stored.tag(obj) == "Sheets":
        changes.tell_listeners()
    elif stored.tag(obj) and getattr(getattr(obj, "Proxy", None), "ONLY_IN_STUDIES", False):
        changes.forget_studies()
    elif not obj.TypeId.startswith("TechDraw::"):
        if not stored.tag(obj):
            _edited.add(obj.Document.Name)
        forget()


def _has_sheets(document: Document) -> bool:
    def any_sheets(objects: Iterable[DocumentObject]) -> bool:
        return any(stored.tag(obj) == "Sheets" for obj in objects)

    return changes.followed(
        ("has sheets", document.Name),
        lambda: any_sheets(document.findObjects(stored.PLAIN, "Sheets.*")),
        lambda had, edited: not (had or any_sheets(edited)),
    )


def _follow_unit(document: Document) -> None:
    """Features' labels in the tree hold sizes, so another unit has them worked out again."""
    cache, unit = cache_of(document), display_unit()
    if cache.setdefault("labels' unit", unit) != unit and not stored.newer_in(document):
        cache["labels' unit"] = unit
        for kind in ("Feature", "Datum", "Dimension", "GeometricTolerance", "Remark"):
            for obj in stored.tagged(document):
                if stored.tag(obj) == kind and obj.Proxy:
                    obj.Proxy.execute(obj)


def _review_version(obj: DocumentObject) -> None:
    name = obj.Document.Name
    whole = stored.tag(obj) and hasattr(obj, "TolChartSchema")
    if getattr(obj, "TolChartSchema", 0) in range(1, stored.SCHEMA):
        stored.upgrades.settled.discard(name)
    # While restoring, its class may not be loaded yet, and looking for it would load other jobs.
    unsure = obj.Document.Restoring or stored.newer_objects.get(name)
    if unsure or (whole and stored.is_newer(obj)):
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


def _fix_paste(document: Document) -> None:
    imported = [obj for obj in _imported if obj.Document == document]
    if imported and not stored.newer_in(document):
        from TolChartWB.document.pasting import fix_paste

        _pasted.extend((document.Name, obj.Name) for obj in imported)
        fix_paste(document, imported)
    _imported.clear()


def _origin(obj: DocumentObject) -> str:
    from TolChartWB.document.origins import origin_of

    return origin_of(obj).to_text()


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
        if not _pasted:
            stored.upgrade()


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
        recomputing.before_hooks.append(observer.slotBeforeRecomputeDocument)
        recomputing.after_hooks.append(observer.slotRecomputedDocument)
        stored.paste_hooks.append(_fix_paste)
        stored.origin_hooks.append(_origin)
        language.use_translator(App.Qt.translate)
