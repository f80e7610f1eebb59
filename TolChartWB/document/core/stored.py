"""The base of every document object. Data lives in properties, under a type tag and a version."""

import importlib
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, ClassVar

import FreeCAD as App

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr, tr_later
from TolChartWB.document.core.compat import Document, DocumentObject, Stateless

SCHEMA = 1
PLAIN = "App::FeaturePython"
GROUP = "App::GroupExtensionPython"
"""FreeCAD takes a real group to hold all that it links to, and then refuses their own group."""
READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8
SHOWN = READ_ONLY | OUTPUT
"""A property that only displays something worked out from the others."""

# Only these modules are imported on a file's say-so.
_HOMES = {
    "Tolerances": "parts.objects",
    "Part": "parts.objects",
    "Feature": "parts.objects",
    "Datum": "parts.objects",
    "Dimension": "parts.objects",
    "GeometricTolerance": "parts.objects",
    "Remark": "imports.proposals",
    "InspectionPlan": "inspection_plan.objects",
    "Mate": "assembly.objects",
    "AssemblyCheck": "assembly.objects",
    "StackUp": "stack.objects",
    "HandLink": "stack.objects",
    "LinkProcess": "stack.objects",
    "Variation": "stack.objects",
    "Chart": "chart.objects",
    "Stations": "chart.objects",
    "Station": "chart.objects",
    "Operation": "chart.objects",
    "Machines": "chart.objects",
    "MeasuredBlank": "blank.objects",
    "BlankSize": "blank.objects",
    "PlanarPlan": "plan.objects",
    "PlanElement": "plan.objects",
    "PlanDimension": "plan.objects",
    "PlanRequirement": "plan.objects",
    "Run": "run.objects",
    "Measurement": "run.objects",
    "Simulation": "simulation.objects",
    "Setup": "simulation.objects",
    "Locator": "simulation.objects",
    "SetupCut": "simulation.objects",
    "Cloud": "inspection.clouds",
    "Inspection": "inspection.objects",
    "Piece": "inspection.objects",
    "FormCheck": "inspection.objects",
    "ReleaseCheck": "release.objects",
    "Sheets": "sheets",
}

view_hooks: list[Callable[[DocumentObject], None]] = []
"""Called with each new or adopted object. The GUI gives it a view provider."""
paste_hooks: list[Callable[[Document], None]] = []
"""Called once the objects that are being pasted have their properties."""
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
    Property("Problem", "String", tr_later("What is wrong, and how to mend it"), flags=SHOWN),
)


class Stored(Stateless):
    """The proxy of one kind of object."""

    TAG: ClassVar[str]
    """The saved type tag, which also starts the object's internal name. It never changes."""
    EXTENSION: ClassVar[str] = ""
    PROPERTIES: ClassVar[tuple[Property, ...]] = ()
    OPTIONAL: ClassVar[tuple[Property, ...]] = ()
    """Those that `put` adds when they are needed. No object has to have them."""

    owner: DocumentObject = None
    _origin = ""

    @classmethod
    def create(cls, document: Document, label: str, **values: object) -> DocumentObject:
        obj = document.addObject(PLAIN, cls.TAG)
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

    def update(self, obj: DocumentObject) -> None:
        """Bring what the object shows up to date. Raise `InputError` for what is wrong with it."""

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
        from TolChartWB.document.origins import origin_of

        return {"origin": origin_of(self.owner).to_text()}

    def loads(self, state: Any) -> None:
        self._origin = state.get("origin", "") if isinstance(state, dict) else ""

    __getstate__, __setstate__ = dumps, loads

    def take_origin(self) -> str:
        origin, self._origin = self._origin, ""
        return origin


def add_property(obj: DocumentObject, entry: Property) -> None:
    if entry.name in obj.PropertiesList:
        return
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
    return bool(obj.TolChartSchema > SCHEMA or tag(obj) not in _HOMES)


def newer_in(document: Document) -> list[DocumentObject]:
    """Return the objects from a newer TolChart. With any, nothing in the document is written."""
    found = newer_objects.get(document.Name)
    if found is None:
        found = list(filter(is_newer, tagged(document)))
        if paste_hooks and not document.Restoring:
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
        raise InputError(newer_message(document))


def check_schema(obj: DocumentObject) -> None:
    check_document(obj.Document)


def adopt(obj: DocumentObject) -> None:
    """Give an object its proxy, as after a file was saved without the workbench."""
    if newer_in(obj.Document):
        return
    if not isinstance(obj.Proxy, Stored):
        importlib.import_module(f"TolChartWB.document.{_HOMES[tag(obj)]}")
        obj.Proxy = next(c for c in Stored.__subclasses__() if tag(obj) == c.TAG)()
    obj.Proxy.owner = obj
    # The panels put these in words. Older files have them on show.
    for entry in obj.Proxy.PROPERTIES:
        if entry.flags & HIDDEN and "Hidden" not in obj.getEditorMode(entry.name):
            obj.setPropertyStatus(entry.name, "Hidden")
    for hook in view_hooks:
        hook(obj)


def assign(obj: DocumentObject, **values: object) -> None:
    """Set properties, leaving alone those that would not change."""
    for name, value in values.items():
        current = getattr(obj, name)
        if getattr(current, "Value", current) != value:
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
    # A part's tolerances may be in a linked file, and its mates in a file that links to it.
    related = {document, *document.getDependentDocuments(), *document.InList}
    without_undo = [each.Name for each in related if not each.UndoMode]
    for each in related:
        each.UndoMode = 1
    document.openTransaction(name)
    home = document.Name
    _depth += 1
    try:
        yield
        for other in document.getDependentDocuments():
            if other != document and other.HasPendingTransaction:
                other.recompute()
        document.recompute()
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
