"""What an object carries onto the clipboard: where it is from, and what it cannot do without.

FreeCAD restores a link to what was not copied by its bare name, which in the same document is the
original's own, and in another is anything at all.
"""

import json
from dataclasses import astuple, dataclass, field

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.coverage import covered
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import is_study
from TolChartWB.document.core.stored import as_made, holder_of, tag
from TolChartWB.document.inspection_plan.objects import drawn_on
from TolChartWB.document.parts.designs import has_unloaded_tolerances
from TolChartWB.document.parts.editing import general_class_in
from TolChartWB.document.parts.index import PART_DATA
from TolChartWB.document.shapes.tree import walk

OF_A_PART = (*PART_DATA, "Remark")


def identity(document: Document) -> str:
    """Two copies of one file have the same Uid."""
    return f"{document.Name} {document.Uid}"


@dataclass(frozen=True)
class ObjectRef:
    """Names an object, even once it or its document is gone."""

    document: str
    name: str
    number: int
    label: str = field(compare=False)

    @classmethod
    def to(cls, obj: DocumentObject) -> "ObjectRef":
        return cls(identity(obj.Document), obj.Name, obj.ID, obj.Label)

    def find(self) -> DocumentObject | None:
        homes = (each for each in App.listDocuments().values() if identity(each) == self.document)
        found = (home.getObject(self.name) for home in homes)
        return next((obj for obj in found if obj is not None and self.number == obj.ID), None)


@dataclass(frozen=True)
class Origin:
    """`links` are by property. The rest is what a study reads without linking to it.

    `parts` pairs each solid with its tolerances, `brings` are copied with the study, and `reads`
    are the other studies or the parts that its result rests on.
    """

    was: ObjectRef
    links: dict[str, list[ObjectRef]]
    holder: ObjectRef | None
    parts: list[tuple[ObjectRef, list[ObjectRef]]] = field(default_factory=list)
    brings: list[ObjectRef] = field(default_factory=list)
    reads: list[ObjectRef] = field(default_factory=list)
    general_class: str = ""

    def to_text(self) -> str:
        return json.dumps(astuple(self))

    @classmethod
    def from_text(cls, text: str) -> "Origin":
        def refs(rows: list[tuple[str, str, int, str]]) -> list[ObjectRef]:
            return [ObjectRef(*row) for row in rows]

        was, links, holder, parts, brings, reads, general_class = json.loads(text)
        return cls(
            ObjectRef(*was),
            {name: refs(rows) for name, rows in links.items()},
            ObjectRef(*holder) if holder else None,
            [(ObjectRef(*solid), refs(rows)) for solid, rows in parts],
            refs(brings),
            refs(reads),
            general_class,
        )


def links_of(obj: DocumentObject) -> dict[str, list[DocumentObject]]:
    found = {}
    for name in obj.PropertiesList:
        if "Link" in obj.getTypeIdOfProperty(name):
            value = getattr(obj, name)
            targets = value if isinstance(value, list) else [value]
            found[name] = [t[0] if isinstance(t, tuple) else t for t in targets if t is not None]
    return found


def origin_of(obj: DocumentObject) -> Origin:
    links = {name: list(map(ObjectRef.to, targets)) for name, targets in links_of(obj).items()}
    holder = ObjectRef.to(group) if (group := holder_of(obj)) else None
    if not is_study(obj):
        return Origin(ObjectRef.to(obj), links, holder)
    document, brings, reads = obj.Document, [], []
    solids = [
        target
        for each in (obj, *obj.OutListRecursive)
        if tag(each)
        for name, targets in links_of(each).items()
        for target in targets
        if name in ("Source", "Faces")
    ]
    if tag(obj) == "AssemblyCheck":
        placed = covered(obj, walk(document))
        solids += [each.source for each in placed]
        brings = [user for user in obj.InList if tag(user) == "StackUp"]
        reads = [document.getObject(each.path[0]) for each in placed]
    elif tag(obj) == "InspectionPlan":
        reads = drawn_on(obj, walk(document))
    parts = [(ObjectRef.to(solid), _tolerances_of(solid)) for solid in dict.fromkeys(solids)]
    brought, read = (list(dict.fromkeys(map(ObjectRef.to, each))) for each in (brings, reads))
    return Origin(
        ObjectRef.to(obj), links, holder, parts, brought, read, general_class_in(document)
    )


def _tolerances_of(solid: DocumentObject) -> list[ObjectRef]:
    home = solid.Document
    if has_unloaded_tolerances(home):
        return [ObjectRef(identity(home), "", 0, tr("the tolerances in {file}", file=home.Label))]
    near = [user for user in solid.InList if tag(user) in OF_A_PART]
    far = [user for each in near for user in each.InList if tag(user) in OF_A_PART]
    return list(map(ObjectRef.to, as_made({*near, *far})))
