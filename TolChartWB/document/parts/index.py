"""The objects that describe each part, kept up to date one edit at a time."""

from bisect import insort
from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field

from TolChartWB.document.core.changes import followed
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import adopt, as_made, check_schema, tag, tagged
from TolChartWB.document.parts import objects
from TolChartWB.document.shapes.survey import Survey

PART_DATA = ("Part", "Feature", "Datum", "Dimension", "GeometricTolerance", "DistanceProcess")
Data = dict[str, list[DocumentObject]]


class _Keyed:
    """Objects under one key each, which may change."""

    def __init__(self) -> None:
        self._keys: dict[str, object] = {}
        self._objects: dict[object, dict[str, DocumentObject]] = {}

    def put(self, obj: DocumentObject, key: object) -> None:
        name = obj.FullName
        if name in self._keys:
            old = self._keys[name]
            del self._objects[old][name]
            if not self._objects[old]:
                del self._objects[old]
        self._keys[name] = key
        self._objects.setdefault(key, {})[name] = obj

    def __getitem__(self, key: object) -> list[DocumentObject]:
        return list(self._objects.get(key, {}).values())

    def __contains__(self, key: object) -> bool:
        return key in self._objects


@dataclass
class Features:
    """The feature objects of one part, by what must be unique among them."""

    names: _Keyed = field(default_factory=_Keyed)
    ids: _Keyed = field(default_factory=_Keyed)
    _all: dict[str, DocumentObject] = field(default_factory=dict)
    _survey: Survey | None = None
    _faces: _Keyed = field(default_factory=_Keyed)
    _unplaced: set[str] = field(default_factory=set)

    def put(self, obj: DocumentObject) -> None:
        self.names.put(obj, obj.FeatureName)
        self.ids.put(obj, objects.feature_id(obj))
        self._all[obj.FullName] = obj
        self._unplaced.add(obj.FullName)

    def on(self, survey: Survey, faces: tuple[int, ...]) -> list[DocumentObject]:
        """Return those that stand for these faces."""
        if survey is not self._survey:
            self._survey, self._unplaced = survey, set(self._all)
        for name in list(self._unplaced):
            found = objects.found_in(survey, self._all[name])
            self._faces.put(self._all[name], found and found.faces)
            self._unplaced.discard(name)
        return self._faces[faces]


class Index:
    """`data` is by the source's full name, then by tag. An edit replaces what it changes of it.

    So whoever holds some of it may go on reading while objects are added.
    """

    def __init__(self, documents: list[Document]) -> None:
        self.data: dict[str, Data] = {}
        self.features: dict[str, Features] = defaultdict(Features)
        self.folders: dict[str, DocumentObject] = {}
        self._ranks = {document.Name: rank for rank, document in enumerate(documents)}
        self._places: dict[str, tuple[str, str]] = {}
        self._loose: dict[str, DocumentObject] = {}
        """Those that lack a link, and so may come to belong elsewhere with no change of theirs."""
        for obj in (obj for document in documents for obj in tagged(document)):
            if place := self._take(obj):
                self.data.setdefault(place[0], defaultdict(list))[place[1]].append(obj)

    def order(self, obj: DocumentObject) -> tuple[int, int]:
        return self._ranks[obj.Document.Name], obj.ID

    def follow(self, documents: list[Document], edited: Iterable[DocumentObject]) -> bool:
        """Take in new and edited objects. Return False where it takes a new index."""
        if [document.Name for document in documents] != list(self._ranks):
            return False
        for obj in as_made({*edited, *self._loose.values()}):
            if obj.Document.Name not in self._ranks:
                continue
            before, place = self._places.get(obj.FullName), self._take(obj)
            if (before and before != place) or (obj.FullName in self.folders and not tag(obj)):
                return False
            if place and not before:
                self._insert(obj, *place)
        return True

    def _take(self, obj: DocumentObject) -> tuple[str, str] | None:
        """Note all but an object's place in `data`, and return that."""
        if not (kind := tag(obj)):
            return None
        check_schema(obj)
        if obj.Proxy is None:
            adopt(obj)
        name = obj.FullName
        if kind == objects.Tolerances.TAG:
            self.folders[name] = obj
        if kind not in PART_DATA:
            return None
        source = objects.source_of(obj)
        self._places[name] = place = source.FullName if source else "", kind
        if source and all(map(objects.FeatureObject.matches, objects.features_of(obj))):
            self._loose.pop(name, None)
        else:
            self._loose[name] = obj
        if kind == objects.FeatureObject.TAG:
            self.features[place[0]].put(obj)
        return place

    def _insert(self, obj: DocumentObject, source: str, kind: str) -> None:
        own: Data = defaultdict(list, self.data.get(source, {}))
        own[kind] = own[kind].copy()
        insort(own[kind], obj, key=self.order)
        self.data = self.data | {source: own}
        if len(self._ranks) > 1:  # What is new here still comes before all that is linked.
            self.data = dict(sorted(self.data.items(), key=lambda item: self._first(item[1])))

    def _first(self, data: Data) -> tuple[int, int]:
        return min(self.order(each[0]) for each in data.values() if each)


def index_of(document: Document) -> Index:
    """Return the index of a document and the files that it links to."""
    linked = (other for other in document.getDependentDocuments() if other != document)
    documents = [document, *linked]

    def follow(index: Index, edited: Collection[DocumentObject]) -> bool:
        return index.follow(documents, edited)

    return followed(("index", document.Name), lambda: Index(documents), follow)
