"""The base of every document object. Data lives in properties, under a type tag and a version."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any, ClassVar

import FreeCAD as App

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError, NewerFormat, OlderFormat
from TolChartWB.base.jobs import FOLDERS, entry_module
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core import recomputing
from TolChartWB.document.core.compat import Document, DocumentObject, Stateless, is_present
from TolChartWB.document.core.journal import Journal

SCHEMA = 2
PLAIN = "App::FeaturePython"
GROUP = "App::GroupExtensionPython"
"""FreeCAD takes a real group to hold all that it links to, and then refuses their own group."""
READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8
SHOWN = READ_ONLY | OUTPUT
"""A property that only displays something worked out from the others."""


_classes: dict[str, type["Stored"]] = {}
"""By tag, of the modules that are loaded."""

view_hooks: list[Callable[[DocumentObject], None]] = []
"""Called with each new or adopted object. The GUI gives it a view provider."""
paste_hooks: list[Callable[[Document], None]] = []
"""Called once the objects that are being pasted have their properties."""
origin_hooks: list[Callable[[DocumentObject], str]] = []
"""Says where an object that is being copied is from."""
saving: set[str] = set()
"""The documents that are being written to their files."""
warned: set[str] = set()
"""What this recompute has printed. One lost face is the problem of all that rests on it."""
newer_objects: dict[str, list[DocumentObject]] = {}
"""By document. The observer drops an entry that may be wrong."""


class Unfinished(InputError):
    """A study that is not filled in yet. The message says what to do next."""


@dataclass(frozen=True)
class Property:
    """`choices` make an enumeration; they are stored as they are, in every language."""

    name: str
    type: str
    tip: str
    default: Any = None
    flags: int = 0
    choices: Sequence[str] = ()


_COMMON = (
    Property("TolChartType", "String", tr_later("The kind of object"), flags=READ_ONLY | HIDDEN),
    Property("TolChartSchema", "Integer", tr_later("The format version"), flags=READ_ONLY | HIDDEN),
    Property("Problem", "String", tr_later("What is wrong, and how to fix it"), flags=SHOWN),
)


class Stored(Stateless):
    """The proxy of one kind of object."""

    TAG: ClassVar[str]
    """The saved type tag, which also starts the object's internal name. It never changes."""
    EXTENSION: ClassVar[str] = ""
    PROPERTIES: ClassVar[tuple[Property, ...]] = ()
    OPTIONAL: ClassVar[tuple[Property, ...]] = ()
    """Those that `put` adds when they are needed. No object has to have them."""

    ONLY_IN_STUDIES: ClassVar[bool] = False
    """Nothing that is worked out for a part or an assembly reads it."""

    owner: DocumentObject = None
    _origin = ""

    def __init_subclass__(cls) -> None:
        if "TAG" in vars(cls):
            _classes[cls.TAG] = cls

    @classmethod
    def folder(cls) -> str:
        """Return the job that it belongs to, or another of `FOLDERS`."""
        return cls.__module__.split(".")[2]

    @classmethod
    def create(cls, document: Document, label: str, **values: object) -> DocumentObject:
        obj = document.addObject(PLAIN, cls.TAG)
        if _journal:
            _journal.made.append(obj)
        if cls.EXTENSION:
            obj.addExtension(cls.EXTENSION)
        for entry in (*_COMMON, *cls.PROPERTIES):
            add_property(obj, entry)
        obj.TolChartType, obj.TolChartSchema, obj.Label = cls.TAG, SCHEMA, label
        assign(obj, **values)
        adopt(obj)
        return obj

    @classmethod
    def add_to(cls, group: DocumentObject, label: str = "", **values: object) -> DocumentObject:
        obj = cls.create(group.Document, label or cls.TAG, **values)
        group.addObject(obj)
        return obj

    @classmethod
    def matches(cls, obj: DocumentObject) -> bool:
        return tag(obj) == cls.TAG

    @classmethod
    def find(cls, document: Document) -> list[DocumentObject]:
        return as_made(filter(cls.matches, document.findObjects(PLAIN)))

    @classmethod
    def within(cls, group: DocumentObject) -> list[DocumentObject]:
        return list(filter(cls.matches, group.Group))

    def migrate(self, obj: DocumentObject, version: int) -> None:
        """Bring an object of an older format `version` up to date. See `upgrade`.

        It has all of `PROPERTIES` by now. Change other objects only with `assign`, `put`,
        `create` and `delete`, which are taken back if this raises.
        """

    def update(self, obj: DocumentObject) -> None:
        """Bring what the object shows up to date. Raise `InputError` for what is wrong with it."""

    def edited(self, obj: DocumentObject, names: Collection[str]) -> None:
        """Take note that the user has set these properties, if only to the values they had."""

    def execute(self, obj: DocumentObject) -> None:
        # Raising would print a traceback, and would stop the recompute of what depends on this.
        if newer_in(obj.Document):
            return
        problem = ""
        try:
            self.update(obj)
        except InputError as error:
            problem = str(error)
        if problem and problem != obj.Problem and problem not in warned and not _depth:
            warned.add(problem)
            App.Console.PrintWarning(f"TolChart: {problem}\n")
        assign(obj, Problem=problem)

    def prepare(self, obj: DocumentObject, study: Any) -> Callable[[], Any] | None:
        """Read the document just before a study is analysed. May return a job to run instead."""
        return None

    def doubts(self, obj: DocumentObject) -> tuple[str, ...]:
        """Return what keeps a study from passing, whatever its analysis finds."""
        return ()

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        self.owner = obj
        for hook in paste_hooks if obj.Document.Importing else ():
            hook(obj.Document)

    def dumps(self) -> Any:
        """A file gets no state. The clipboard gets where the object is from."""
        if self.owner is None or saving or newer_in(self.owner.Document):
            return None
        return {"origin": "".join(hook(self.owner) for hook in origin_hooks)}

    def loads(self, state: Any) -> None:
        self._origin = state.get("origin", "") if isinstance(state, dict) else ""

    __getstate__, __setstate__ = dumps, loads

    def take_origin(self) -> str:
        origin, self._origin = self._origin, ""
        return origin


def add_property(obj: DocumentObject, entry: Property) -> None:
    if entry.name in obj.PropertiesList:
        return
    if _journal:
        _journal.added.append((obj, entry.name))
    kind = f"App::Property{entry.type}"
    obj.addProperty(kind, entry.name, "Tolerancing", tr(entry.tip), entry.flags)
    if entry.choices:
        setattr(obj, entry.name, list(entry.choices))
    if entry.default is not None:
        setattr(obj, entry.name, entry.default)


def put(obj: DocumentObject, entry: Property, value: object) -> None:
    """Set a property that the object may not have yet."""
    add_property(obj, entry)
    assign(obj, **{entry.name: value})


def tag(obj: DocumentObject) -> str:
    """Return an object's type tag, or "" for one that is not ours."""
    # A link hands on the attributes of its target.
    name = getattr(obj, "TolChartType", "")
    return str(name) if name and obj.TypeId == PLAIN else ""


def class_of(name: str) -> type[Stored] | None:
    """Return the class with this type tag, loading no more jobs than it takes to find it."""
    for folder in FOLDERS:
        if name in _classes:
            break
        entry_module("objects", folder)
    return _classes.get(name)


def tagged(document: Document) -> list[DocumentObject]:
    return as_made(filter(tag, document.findObjects(PLAIN)))


def as_made(objects: Iterable[DocumentObject]) -> list[DocumentObject]:
    """Put objects in the order they were made. Undo lists one that it brings back last."""
    return sorted(objects, key=lambda obj: obj.ID)


def holder_of(obj: DocumentObject) -> DocumentObject:
    """Return the object of ours that this one stands beneath in the tree, or None."""
    # getParentGroup may return a group that only links to it.
    groups = (each for each in obj.InList if tag(each) and each.hasExtension(GROUP))
    return next((each for each in groups if each.hasObject(obj)), None)


def members_of(obj: DocumentObject) -> list[DocumentObject]:
    """Return all of ours that stand beneath an object in the tree, the innermost first."""
    own = filter(tag, obj.Group) if obj.hasExtension(GROUP) else ()
    return [each for member in own for each in (*members_of(member), member)]


def delete(objects: Iterable[DocumentObject]) -> None:
    """Remove objects with what stands beneath them, which is of no use alone and might count."""
    if _journal:
        _journal.deleted += objects
        return
    for obj in [each for top in objects for each in (*members_of(top), top)]:
        obj.Document.removeObject(obj.Name)


def owner_of(obj: DocumentObject, *kinds: type[Stored]) -> DocumentObject:
    """Return the object of one of these kinds that `obj` is, or stands beneath in the tree."""
    owner = obj
    while owner is not None and not any(kind.matches(owner) for kind in kinds):
        owner = holder_of(owner)
    if owner is None:
        raise InputError(tr("{name} belongs to no study. Delete it.", name=obj.Label))
    return owner


def is_newer(obj: DocumentObject) -> bool:
    return bool(obj.TolChartSchema > SCHEMA or class_of(tag(obj)) is None)


def newer_in(document: Document) -> list[DocumentObject]:
    """Return the objects from a newer TolChart. With any, nothing in the document is written."""
    found = newer_objects.get(document.Name)
    if found is None:
        found = list(filter(is_newer, tagged(document)))
        if not document.Restoring:
            newer_objects[document.Name] = found
    return found


def newer_message(document: Document) -> str:
    return tr(
        "{name} was saved by a newer TolChart. Update the workbench. Until then it leaves "
        "{document} as it is, and gives no results.",
        name=newer_in(document)[0].Label,
        document=document.Label,
    )


def check_document(document: Document) -> None:
    if newer_in(document):
        raise NewerFormat(newer_message(document))


def check_schema(obj: DocumentObject) -> None:
    check_document(obj.Document)


def adopt(obj: DocumentObject) -> None:
    """Give an object its proxy, as after a file was saved without the workbench."""
    if newer_in(obj.Document):
        return
    if not isinstance(obj.Proxy, Stored) and (kind := class_of(tag(obj))):
        obj.Proxy = kind()
    obj.Proxy.owner = obj
    for entry in obj.Proxy.PROPERTIES:
        if obj.TolChartSchema < SCHEMA:
            add_property(obj, entry)
        # The panels put these in words. Older files have them on show.
        if entry.flags & HIDDEN and "Hidden" not in obj.getEditorMode(entry.name):
            obj.setPropertyStatus(entry.name, "Hidden")
    for hook in view_hooks:
        hook(obj)


def assign(obj: DocumentObject, **values: object) -> None:
    """Set properties, leaving alone those that would not change."""
    for name, value in values.items():
        current = getattr(obj, name)
        if getattr(current, "Value", current) != value:
            if _journal:
                _journal.note(obj, name)
            setattr(obj, name, value)


_labelling = False


def relabel(obj: DocumentObject, label: str) -> None:
    """Set a label that is worked out from the object's data."""
    global _labelling
    # FreeCAD numbers a label that is taken.
    numbered = re.fullmatch(re.escape(label.rstrip("0123456789")) + "[0-9]+", obj.Label)
    if obj.Label != label and not (numbered and obj.Document.getObjectsByLabel(label)):
        _labelling = True
        try:
            obj.Label = label
        finally:
            _labelling = False


def is_being_restored(obj: DocumentObject) -> bool:
    """Tell whether a change is from a file, the clipboard or undo, and not from the user."""
    return is_unsteady(obj.Document) or is_newer(obj)


def is_labelling() -> bool:
    return _labelling


_depth = 0


@contextmanager
def transaction(document: Document, name: str) -> Iterator[None]:
    """Make one undo step and recompute. On an error every document is left as it was."""
    global _depth
    if _depth:
        yield
        return
    check_document(document)
    upgrade()
    # A part's tolerances may be in a linked file, and its mates in a file that links to it.
    related = {document, *document.getDependentDocuments(), *document.InList}
    without_undo = [each.Name for each in related if not each.UndoMode]
    for each in related:
        each.UndoMode = 1
    was_stale = any(each.isTouched() or each.mustExecute() for each in related)
    document.openTransaction(name)
    home = document.Name
    _depth += 1
    try:
        with recomputing.watching() as edited:
            yield
        for other in document.getDependentDocuments():
            if other != document and other.HasPendingTransaction:
                other.recompute()
        # Our objects must not be recomputed ahead of a model that is due.
        recomputing.recompute(document, set() if was_stale else edited, lambda obj: bool(tag(obj)))
    except BaseException:
        if home in App.listDocuments():
            document.abortTransaction()
        App.closeActiveTransaction(True)
        raise
    else:
        document.commitTransaction()
        App.closeActiveTransaction()
    finally:
        _depth -= 1
        for each in App.listDocuments().values():
            if each.Name in without_undo:
                each.UndoMode = 0


@dataclass
class Upgrades:
    """`settled` documents have no older object. `waiting` ones are tried again after a change."""

    settled: set[str] = field(default_factory=set)
    waiting: set[str] = field(default_factory=set)
    reasons: dict[str, str] = field(default_factory=dict)
    """Why an object is still of an older format, by its full name."""
    running: int = 0
    """A migration may open a linked file, whose objects are then migrated within it."""


upgrades = Upgrades()
_journal: Journal | None = None


def upgrade() -> None:
    """Migrate the older objects of all open documents, in no undo step of its own.

    Parts go first, then the jobs in their order, and within each the objects as they were made.
    One whose migration raises keeps its data and its version, and is tried again after a change.
    """
    global _depth, _journal
    documents, done = App.listDocuments(), upgrades.settled | upgrades.waiting
    due = [each for name, each in documents.items() if name not in done and not is_unsteady(each)]
    found = [obj for each in due if not newer_in(each) for obj in tagged(each)]
    upgrades.settled |= {each.Name for each in due if not newer_in(each)}
    if not (older := [obj for obj in found if obj.TolChartSchema < SCHEMA]):
        return
    untouched = [obj for obj in found if "Touched" not in obj.State]
    # A task that is open in another document would otherwise record this as part of its step.
    fresh = [each for each in due if each.UndoMode and not _has_history(each)]
    for each in fresh:
        each.UndoMode = 0
    outer, _journal = _journal, None
    upgrades.running, _depth = upgrades.running + 1, _depth + 1
    try:
        for obj in older:
            adopt(obj)
        older.sort(key=lambda obj: FOLDERS.index(obj.Proxy.folder()))
        for obj in filter(is_present, older):
            _migrate(obj)
    finally:
        upgrades.running, _depth, _journal = upgrades.running - 1, _depth - 1, outer
        for obj in filter(is_present, untouched):
            obj.purgeTouched()
        for each in filter(is_present, fresh):
            each.UndoMode = 1
        left = {o.Document.Name for o in filter(is_present, older) if o.TolChartSchema < SCHEMA}
        upgrades.settled -= left
        upgrades.waiting |= left


def _has_history(document: Document) -> bool:
    return bool(document.UndoCount or document.RedoCount or document.HasPendingTransaction)


def is_unsteady(document: Document) -> bool:
    return bool(document.Restoring or document.Importing or document.Transacting)


def _migrate(obj: DocumentObject) -> None:
    global _journal
    _journal = journal = Journal()
    for entry in (*obj.Proxy.PROPERTIES, *obj.Proxy.OPTIONAL):
        if type(obj.Proxy).migrate is not Stored.migrate:
            journal.note(obj, entry.name)
    try:
        obj.Proxy.migrate(obj, obj.TolChartSchema)
    except progress.Closed:
        raise
    except Exception as error:  # Whatever went wrong, the document must open with its data.
        journal.take_back()
        upgrades.reasons[obj.FullName] = str(error)
        return
    finally:
        _journal = None
    obj.TolChartSchema = SCHEMA
    upgrades.reasons.pop(obj.FullName, None)
    delete(filter(is_present, journal.deleted))


def check_current(study: DocumentObject) -> None:
    """Refuse a study while it, what it links to, or any part's data is of an older format."""
    upgrade()
    if upgrades.running or not upgrades.reasons:
        return
    homes = {study.Document, *study.Document.getDependentDocuments()}
    read = {study, *study.OutListRecursive}
    for obj in (obj for home in homes for obj in tagged(home) if obj.TolChartSchema < SCHEMA):
        if obj in read or obj.Proxy.folder() in ("parts", "imports"):
            message = tr("{name} is still in the format of an older TolChart.", name=obj.Label)
            raise OlderFormat(f"{message} {upgrades.reasons.get(obj.FullName, '')}".strip())
