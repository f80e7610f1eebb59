"""The tolerance model of each solid, gathered from the document objects that describe it."""

import zipfile
from collections import Counter, defaultdict
from collections.abc import Container, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import FreeCAD as App

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import unused_name
from TolChartWB.base.translation import tr
from TolChartWB.document.core.changes import redrawing, remembered
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import upgrades
from TolChartWB.document.parts import objects, unread
from TolChartWB.document.parts.index import Index, index_of
from TolChartWB.document.shapes.survey import Solid, Survey, label_of, survey_of
from TolChartWB.tolerancing.drawing.entries import Feature, UnreadCallout
from TolChartWB.tolerancing.drawing.labels import numbered_name
from TolChartWB.tolerancing.drawing.part import DEFAULT_GENERAL_CLASS, Part
from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.standards import iso2768


@dataclass(frozen=True, eq=False)
class Design:
    """One solid of `source`. `data` holds the objects of the whole source, by type tag."""

    source: DocumentObject
    survey: Survey
    index: int
    data: dict[str, list[DocumentObject]]

    @property
    def solid(self) -> Solid:
        return self.survey.solids[self.index]

    def named(self, name: str) -> str:
        """Add the solid's number to a name, where the source has several."""
        if len(self.survey.solids) == 1:
            return name
        return tr("{name} solid {number}", name=name, number=self.index + 1)

    @cached_property
    def feature_objects(self) -> dict[Surface, DocumentObject]:
        found: dict[Surface, DocumentObject] = {}
        by_faces: dict[tuple[int, ...], DocumentObject] = {}
        for obj in self.data["Feature"]:
            surface = objects.surface_of(obj)
            if self.survey.solid_of[surface.faces[0]] != self.index:
                continue
            if by_faces.setdefault(surface.faces, obj) != obj:
                raise InputError(
                    tr(
                        "{first} and {second} of {part} are the same face. Delete one, or pick "
                        "another face for it.",
                        first=objects.feature_label(by_faces[surface.faces]),
                        second=objects.feature_label(obj),
                        part=self.source.Label,
                    )
                )
            found[surface] = obj
        return found

    @cached_property
    def surfaces(self) -> tuple[Surface, ...]:
        """The solid's own surfaces, then its slots and tabs."""
        return self.solid.surfaces + tuple(s for s in self.feature_objects if s.sides)

    @cached_property
    def names(self) -> dict[Surface, str]:
        names = automatic_names(self.solid, {obj.FeatureName for obj in self.data["Feature"]})
        return names | {s: obj.FeatureName for s, obj in self.feature_objects.items()}

    @cached_property
    def ids(self) -> dict[Surface, str]:
        """A feature object keeps the id that its face had. A bare face's lasts until an edit."""
        taken = set(map(objects.feature_id, self.data["Feature"]))
        ids, seen = automatic_names(self.solid, taken), set[str]()
        for surface, obj in self.feature_objects.items():
            ids[surface] = unused_name(objects.feature_id(obj), seen)
            seen.add(ids[surface])
        return ids

    def label(self, surface: Surface) -> str:
        """Return what people see for a surface: the name it was given, or else what it is."""
        obj = self.feature_objects.get(surface)
        return objects.feature_label(obj) if obj else label_of(self.survey, surface)

    @cached_property
    def by_name(self) -> dict[str, Surface]:
        return {name: surface for surface, name in self.names.items()}

    @cached_property
    def sides(self) -> dict[str, tuple[str, str]]:
        """The names of the two planes of each slot and tab."""
        widths = (surface for surface in self.surfaces if surface.sides)
        return {self.names[w]: (self.names[w.sides[0]], self.names[w.sides[1]]) for w in widths}

    def _own_class(self) -> str:
        """Return the part's general class. Each file that tolerances the part may give one."""
        files = {g.GeneralClass.strip(): g.Document.Label for g in self.data["Part"]}
        given = [name for name in files if name]
        if len(given) > 1:
            raise InputError(
                tr(
                    "{part} has the general class {first} in {file} and {second} in {other}. "
                    "Clear one.",
                    part=self.source.Label,
                    first=given[0],
                    file=files[given[0]],
                    second=given[1],
                    other=files[given[1]],
                )
            )
        return str(given[0]) if given else ""

    def objects_of(self, kind: str) -> list[DocumentObject]:
        """Return this solid's datums, dimensions or feature control frames, in order."""
        own = {obj.FullName for obj in self.feature_objects.values()}
        return [
            obj
            for obj in self.data[kind]
            if any(f is None or f.FullName in own for f in objects.features_of(obj))
        ]

    def part(self, general_class: str = DEFAULT_GENERAL_CLASS, class_chosen: bool = False) -> Part:
        """Return the tolerance model. `general_class` serves a part that has none of its own."""
        features = tuple(map(self._feature, self.surfaces))
        datums = tuple(map(objects.read_datum, self.objects_of("Datum")))
        frames = (tuple(group.InspectionFrame) for group in self.data["Part"])
        frame = next(filter(None, frames), ())
        general_class = self._own_class() or general_class
        name = self.named(self.source.Label)
        try:
            general_class = iso2768.general_class(general_class)
        except InputError as error:
            raise InputError(tr("Part {part}: {error}", part=name, error=error)) from None
        return Part(
            name,
            features,
            tuple(map(objects.read_dimension, self.objects_of("Dimension"))),
            datums,
            tuple(map(objects.read_geometric_tolerance, self.objects_of("GeometricTolerance"))),
            general_class,
            frame if set(frame) <= {datum.letter for datum in datums} else (),
            tuple(self._unread()),
            next(filter(None, map(objects.read_part_process, self.data["Part"])), Process()),
            class_chosen or bool(self._own_class()),
            tuple(map(objects.read_distance_process, self.objects_of("DistanceProcess"))),
        )

    def _feature(self, surface: Surface) -> Feature:
        if obj := self.feature_objects.get(surface):
            return replace(objects.read_feature(obj), id=self.ids[surface])
        name, label = self.names[surface], label_of(self.survey, surface)
        return Feature(name, surface.geometry, id=self.ids[surface], description=label)

    def _unread(self) -> Iterator[UnreadCallout]:
        """Yield the imported callouts that no object states, but for those of other solids."""
        own = {obj.FullName: obj.FeatureName for obj in self.feature_objects.values()}
        for obj in unread.remarks_in(self.data["Part"]):
            linked = unread.linked_features(obj)
            if linked and not any(each.FullName in own for each in linked):
                continue
            known = unread.known_features(obj)
            names = [own[each.FullName] for each in known if each.FullName in own]
            # What is said of a side is said of its slot or tab, and the other way round.
            for width, sides in self.sides.items() if names else ():
                names += sides if width in names else [width] * any(s in names for s in sides)
            text = unread.remark_text(obj)
            yield UnreadCallout(text, obj.Reason, tuple(dict.fromkeys(names)), obj.Name)


def automatic_names(solid: Solid, taken: Container[str]) -> dict[Surface, str]:
    """Number each kind of surface in the order of its faces.

    Where its number is taken, a surface has spare ones that no other has, so that naming one never
    renames another. Format 1 gave out the next free one, and its stored keys are read that way.
    """
    names, seen = {}, Counter[str]()
    totals = Counter(surface.geometry.kind for surface in solid.surfaces)
    spare = totals.copy()
    for surface in solid.surfaces:
        kind = surface.geometry.kind
        seen[kind] += 1
        number = seen[kind]
        while numbered_name(kind, number) in taken:
            spare[kind] += 1
            number = spare[kind] if upgrades.running else number + totals[kind]
        names[surface] = numbered_name(kind, number)
    return names


def part_index(document: Document) -> Index:
    remembered(("loaded", document.Name), lambda: load_linked_tolerances(document), of_parts=True)
    return remembered(("index", document.Name), lambda: index_of(document), of_parts=True)


def part_data(document: Document) -> dict[str, dict[str, list[DocumentObject]]]:
    """Return the objects here and in linked files by their source's full name, then by tag.

    Objects whose source is gone are under "".
    """
    return part_index(document).data


def data_of(document: Document, source: DocumentObject) -> dict[str, list[DocumentObject]]:
    return part_data(document).get(source.FullName if source else "") or defaultdict(list)


def designs_of(document: Document, source: DocumentObject) -> list[Design]:
    def build() -> list[Design]:
        survey, data = survey_of(source), data_of(document, source)
        return [Design(source, survey, index, data) for index in range(len(survey.solids))]

    return remembered(("designs", document.Name, source.FullName), build, of_parts=True)


def design_with(document: Document, source: DocumentObject, surface: Surface) -> Design:
    return designs_of(document, source)[survey_of(source).solid_of[surface.faces[0]]]


def load_linked_tolerances(document: Document) -> None:
    """Open in full the linked files that hold tolerances: FreeCAD loads only the linked solids."""
    linked = document.getDependentDocuments()
    paths = [other.FileName for other in linked if has_unloaded_tolerances(other)]
    if paths and redrawing:
        raise InputError(tr("The tolerances in {file} are not loaded. Open it.", file=paths[0]))
    active = App.ActiveDocument
    for path in paths:
        App.openDocument(path, hidden=True).UndoMode = 1
    if paths and active is not None:
        App.setActiveDocument(active.Name)


def has_unloaded_tolerances(document: Document) -> bool:
    if not document.Partial:
        return False
    try:
        with zipfile.ZipFile(document.FileName) as archive, archive.open("Document.xml") as xml:
            return any(b'name="TolChartType"' in line for line in xml)
    except (OSError, KeyError, zipfile.BadZipFile):
        return False
