"""Making what was pasted or duplicated whole, and apart from its original."""

import stat
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import FreeCAD as App

from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.mates import SEPARATE
from TolChartWB.document.assembly.objects import AssemblyCheck
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.results import LACKS, is_study
from TolChartWB.document.core.stored import GROUP, assign, holder_of, put, tag
from TolChartWB.document.inspection.clouds import CloudObject
from TolChartWB.document.origins import OF_A_PART, ObjectRef, Origin, identity, links_of, origin_of
from TolChartWB.document.parts import objects as part_objects
from TolChartWB.document.parts.editing import general_class_in, part_group
from TolChartWB.document.shapes.tree import walk

_OF_THE_WHOLE = ("AssemblyCheck", "Mate", "StackUp", "Variation", "InspectionPlan")
"""These rest on an assembly, which stays where it is when they are copied beside it."""


def fix_paste(document: Document, imported: Sequence[DocumentObject]) -> None:
    """Fix one paste. A spare copy only loses its type tag, as FreeCAD is still at work on it."""
    paste = _Paste(document, imported)
    for cloud in filter(CloudObject.matches, imported):
        origin = paste.origins.get(cloud.Name)
        _own_file(cloud, origin.was.find() if origin else None)
    if paste.origins:
        paste.set_doubles_aside()
        paste.complete()
        paste.relink()
        paste.file_tolerances()
        paste.keep_checks_apart()
        paste.mark_what_lacks()


class _Paste:
    """`copies` has what now stands for each original, and `origins` is by the copy's name."""

    def __init__(self, document: Document, imported: Sequence[DocumentObject]) -> None:
        self.document, self.imported = document, {obj.Name: obj for obj in imported}
        texts = {obj.Name: obj.Proxy.take_origin() for obj in imported if tag(obj) and obj.Proxy}
        self.origins = {name: Origin.from_text(text) for name, text in texts.items() if text}
        self.copies = {origin.was: self.imported[name] for name, origin in self.origins.items()}
        self.solids: set[ObjectRef] = set()
        self.lacking: dict[str, list[ObjectRef]] = {}
        for obj, origin in self._pasted():
            for name, targets in links_of(obj).items():
                if name != "Group" and targets and self._is_foreign_copy(targets[0]):
                    self._pair(origin.links.get(name, [])[:1], targets[0])
            for ref in (*origin.reads, *(solid for solid, _ in origin.parts)):
                # Nothing links to these. Only in a document with no such name do they keep theirs.
                same = self.imported.get(ref.name)
                if same and self._is_foreign_copy(same) and same.Label == ref.label:
                    self._pair([ref], same)

    def _pair(self, refs: list[ObjectRef], copy: DocumentObject) -> None:
        for ref in refs:
            self.copies.setdefault(ref, copy)
            self.solids.add(ref)

    def _is_foreign_copy(self, obj: DocumentObject) -> bool:
        return not tag(obj) and self.imported.get(obj.Name) == obj

    def _is_here(self, ref: ObjectRef) -> bool:
        return ref.document == identity(self.document)

    def _pasted(self) -> list[tuple[DocumentObject, Origin]]:
        return [(self.document.getObject(name), origin) for name, origin in self.origins.items()]

    def _lack(self, obj: DocumentObject, ref: ObjectRef) -> None:
        self.lacking.setdefault(obj.Name, []).append(ref)

    def _set_aside(self, obj: DocumentObject, instead: DocumentObject) -> None:
        self.copies[self.origins.pop(obj.Name).was] = instead
        for name in links_of(obj):
            setattr(obj, name, [] if name == "Group" else None)
        obj.TolChartType, obj.Proxy = "", None

    def set_doubles_aside(self) -> None:
        """A part has each tolerance once, a check each mate, and a document one folder."""
        folders = [
            f for f in part_objects.Tolerances.find(self.document) if f.Name not in self.imported
        ]
        doubled = []
        for obj, origin in self._pasted():
            original = origin.was.find()
            if tag(obj) == "Tolerances" and folders:
                self._set_aside(obj, folders[0])
            elif original is not None and self._is_double(original, origin):
                doubled.append(original.Label)
                self._set_aside(obj, original)
        if doubled:
            message = tr("Not pasted, as the same part has them already: {names}.")
            App.Console.PrintWarning(f"TolChart: {message.format(names=shortlist(doubled))}\n")

    def _is_double(self, original: DocumentObject, origin: Origin) -> bool:
        here = self._is_here(origin.was)
        if tag(original) not in OF_A_PART:
            return here and tag(original) == "Mate" and origin.holder not in self.copies
        source = part_objects.source_of(original)
        if source is None or ObjectRef.to(source) in self.solids:
            return False
        return here or bool(source.Document == original.Document and self.document.FileName)

    def complete(self) -> None:
        """Copy what FreeCAD left behind, and then what that needs."""
        queue = self._pasted()
        for obj, origin in queue:
            for ref in self._needs(obj, origin):
                if ref in self.copies:
                    continue
                original = ref.find()
                if original is None:
                    self._lack(obj, ref)
                elif tag(original):
                    clone = self.copies[ref] = _clone(original, self.document)
                    self.origins[clone.Name] = origin_of(original)
                    queue.append((clone, self.origins[clone.Name]))

    def _needs(self, obj: DocumentObject, origin: Origin) -> Iterator[ObjectRef]:
        abroad = not self._is_here(origin.was)
        for solid, tolerances in origin.parts:
            homes = {origin.was.document, solid.document}
            if solid in self.solids:
                yield from (ref for ref in tolerances if ref.document in homes)
            elif abroad and len(homes) == 2:
                # A part in a linked file still has the tolerances that are in that file.
                yield from (ref for ref in tolerances if ref.document == origin.was.document)
        yield from origin.brings
        for name, refs in origin.links.items():
            if name == "Group":
                yield from refs if tag(obj) not in ("Tolerances", "Sheets") else ()
                continue
            for ref in refs:
                copy = self.copies.get(ref)
                if copy is None and abroad and self.solids and ref.document == origin.was.document:
                    yield from [ref] if name != "Drawing" else ()
                elif copy is not None and tag(copy) not in ("", *OF_A_PART):
                    # An operation or a piece means nothing outside its study.
                    holder = self.origins[copy.Name].holder if copy.Name in self.origins else None
                    yield from filter(None, [holder])

    def relink(self) -> None:
        copies = {obj for obj, _ in self._pasted()}
        groups = [(obj, origin) for obj, origin in self._pasted() if obj.hasExtension(GROUP)]
        # FreeCAD refuses a member that another group holds, so all let go first.
        others = {obj.Name: list(filter(self._is_foreign_copy, obj.Group)) for obj, _ in groups}
        for obj, _ in groups:
            obj.Group = []
        for obj, origin in self._pasted():
            for name, refs in origin.links.items():
                if name != "Group" and name in obj.PropertiesList:
                    self._link(obj, origin, name, refs[0] if refs else None)
        for obj, origin in groups:
            members = [self.copies.get(ref) for ref in origin.links["Group"]]
            own = [each for each in members if each is not None and each in copies]
            obj.Group = [*own, *others[obj.Name]]
            # A link by hand is known to its distribution by the name of its object.
            names = {self.origins[each.Name].was.name: each.Name for each in own}
            for process in (each for each in own if tag(each) == "LinkProcess"):
                assign(process, Key=names.get(process.Key, process.Key))

    def _link(self, obj: DocumentObject, origin: Origin, name: str, ref: ObjectRef | None) -> None:
        target = None if ref is None else self._target(obj, origin, name, ref)
        if ref is not None and target is None and name != "Drawing":
            self._lack(obj, ref)
        if links_of(obj)[name] != ([] if target is None else [target]):
            faces = name == "Faces" and target is not None
            setattr(obj, name, (target, _faces_of(origin, obj)) if faces else target)

    def _target(
        self, obj: DocumentObject, origin: Origin, name: str, ref: ObjectRef
    ) -> DocumentObject | None:
        here = self._is_here(origin.was)
        stays = here and tag(obj) in _OF_THE_WHOLE and name != "Check"
        if ref in self.copies and not (stays and ref.find()):
            return self.copies[ref]
        in_a_linked_file = ref.document != origin.was.document and self.document.FileName
        return ref.find() if name != "Drawing" and (here or in_a_linked_file) else None

    def file_tolerances(self) -> None:
        """Put tolerances under their part, which keeps the general class that it had."""
        pasted, folders = self._pasted(), part_objects.Tolerances.find(self.document)
        for obj, _ in sorted(pasted, key=lambda each: tag(each[0]) != "Part"):
            if tag(obj) not in OF_A_PART or holder_of(obj):
                continue
            if tag(obj) == "Part":
                folders = folders or [
                    part_objects.Tolerances.create(self.document, tr("Tolerances"))
                ]
                folders[0].addObject(obj)
            elif source := part_objects.source_of(obj):
                self._group_of(source).addObject(obj)
        usual = general_class_in(self.document)
        for _, origin in pasted:
            for solid, _ in origin.parts if origin.general_class != usual else ():
                if solid in self.solids:
                    group = self._group_of(self.copies[solid])
                    assign(group, GeneralClass=group.GeneralClass or origin.general_class)

    def _group_of(self, source: DocumentObject) -> DocumentObject:
        own = (each for each in source.InList if tag(each) == "Part")
        return next((g for g in own if g.Document == self.document), None) or part_group(
            self.document, source
        )

    def keep_checks_apart(self) -> None:
        """A solid that came with a study is no new part of an assembly that was here."""
        checks = AssemblyCheck.find(self.document)
        if not checks or not any(is_study(obj) for obj, _ in self._pasted()):
            return
        placed = walk(self.document).placed
        for check in checks:
            origin = self.origins.get(check.Name)
            moved_in = origin is not None and not self._is_here(origin.was)
            keys = [each.key for each in placed if (each.path[0] in self.imported) != moved_in]
            assign(check, LeftOut=list(dict.fromkeys([*check.LeftOut, *keys])))
            if origin is not None:
                put(check, SEPARATE, True)

    def mark_what_lacks(self) -> None:
        pasted = self._pasted()
        for obj, origin in pasted:
            for ref in origin.reads if not self._is_here(origin.was) else ():
                # A check knows its parts by their names.
                copy = self.copies.get(ref)
                if copy is None or not (tag(copy) or copy.Name == ref.name):
                    self._lack(obj, ref)
        for obj in (obj for obj, _ in pasted if is_study(obj)):
            rests_on = (obj, *obj.OutListRecursive)
            labels = [ref.label for each in rests_on for ref in self.lacking.get(each.Name, ())]
            if labels:
                put(obj, LACKS, shortlist(dict.fromkeys(labels), 4))


def _faces_of(origin: Origin, copy: DocumentObject) -> list[str]:
    """Any will do where both are gone: a feature finds its faces by their fingerprint."""
    links = (each.Faces for each in (origin.was.find(), copy) if each is not None)
    return next((list(link[1]) for link in links if isinstance(link, tuple)), [])


def _clone(original: DocumentObject, document: Document) -> DocumentObject:
    """Copy an object without its links."""
    kind = type(original.Proxy)
    clone = kind.create(document, original.Label)
    for entry in (*kind.PROPERTIES, *kind.OPTIONAL):
        if "Link" in entry.type or entry.name not in original.PropertiesList:
            continue
        value = getattr(original, entry.name)
        if entry.type == "FileIncluded":
            _include(clone, Path(value).read_bytes())
        else:
            put(clone, entry, getattr(value, "Value", value))
    return clone


def _include(cloud: DocumentObject, data: bytes) -> None:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, f"{cloud.Name}-{cloud.ID}.f64")
        path.write_bytes(data)
        cloud.Data = str(path), path.name


def _own_file(cloud: DocumentObject, original: DocumentObject | None) -> None:
    """FreeCAD gives a pasted cloud any file here of the same name, and deletes it with either."""
    others = (each for each in CloudObject.find(cloud.Document) if each != cloud)
    if cloud.Data and any(each.Data == cloud.Data for each in others):
        shared = Path(cloud.Data)
        data = shared.read_bytes()
        _include(cloud, data if original is None else Path(original.Data).read_bytes())
        if not shared.exists():
            shared.write_bytes(data)
            shared.chmod(stat.S_IREAD)
