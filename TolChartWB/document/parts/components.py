"""The parts that an assembly check covers."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from TolChartWB.assembly.contacts.search import Surface
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist, unused_name
from TolChartWB.base.translation import tr
from TolChartWB.document.core.changes import remembered
from TolChartWB.document.core.compat import (
    Document,
    DocumentObject,
    has_lost_assembly,
    original_assembly,
)
from TolChartWB.document.parts.designs import Design, designs_of, part_data
from TolChartWB.document.parts.objects import source_of
from TolChartWB.document.shapes.tree import Path, Placed, consumer, is_shown, tree_of
from TolChartWB.tolerancing.features.base import Geometry


@dataclass(frozen=True, eq=False)
class Component:
    """One solid in its place. `key` is what a document stores to name it."""

    name: str
    placed: Placed
    design: Design

    @property
    def key(self) -> str:
        return key_of(self.placed.path, self.design.index, len(self.design.survey.solids))

    def geometry(self, surface: Surface) -> Geometry:
        return surface.geometry.placed(self.placed.pose)


def default_scope(document: Document) -> str:
    """Return the key of the document's main assembly, or "" where it has none."""
    assemblies = [(path, original_assembly(obj)) for path, obj in tree_of(document).assemblies]
    paths = {path for path, _ in assemblies}
    inner = {obj.FullName for p, obj in assemblies if any(p[:n] in paths for n in range(len(p)))}
    return next((".".join(path) for path, obj in assemblies if obj.FullName not in inner), "")


def hidden_parts(document: Document, scope: str) -> list[str]:
    """Return what a new check leaves out. An assembly's own parts count even when hidden."""
    if scope:
        return []
    return [p.key for p in tree_of(document).placed if not is_shown(document, p.path)]


def is_within(path: Path, scope: str) -> bool:
    return not scope or f"{'.'.join(path)}.".startswith(f"{scope}.")


def components_in(
    document: Document, scope: str, left_out: Sequence[str]
) -> tuple[list[Component], list[str]]:
    """Return the solids in a scope, and notes on what is not among them."""
    key = ("components", document.Name, scope, tuple(left_out))
    components, notes = remembered(key, lambda: _gather(document, scope, left_out))
    return components, list(notes)


def _gather(
    document: Document, scope: str, left_out: Sequence[str]
) -> tuple[list[Component], list[str]]:
    part_data(document)
    _check_version(document)
    tree = tree_of(document)
    for path, message in tree.broken:
        if is_within(path, scope):
            raise InputError(message)
    inside = [placed for placed in tree.placed if is_within(placed.path, scope)]
    if not inside and scope:
        raise InputError(tr("The assembly that was checked is gone or empty. Choose another."))
    if not inside:
        raise InputError(tr("The document has no solids. Model or import an assembly first."))
    skipped = set(left_out)
    kept = [placed for placed in inside if placed.key not in skipped]
    if not kept:
        raise InputError(tr("Every solid is hidden or left out. Show or include those to check."))
    components, taken = [], set[str]()
    for placed in (placed for placed in kept if placed.pose.is_rigid):
        for design in designs_of(document, placed.source):
            name = unused_name(design.named(placed.name), taken)
            taken.add(name)
            components.append(Component(name, placed, design))
    sources = {placed.source.FullName for placed in inside}
    _check_consumed(document, sources)
    outside = [p for p in tree.placed if p.source.FullName not in sources]
    lists = (
        (tr("Left out of the check: {parts}."), [p.name for p in inside if p.key in skipped]),
        (tr("Not checked, being outside the assembly: {parts}."), [p.name for p in outside]),
        (
            tr("Not checked, as a scaled link has no real sizes: {parts}."),
            [placed.name for placed in kept if not placed.pose.is_rigid],
        ),
        (
            tr("Not checked, having no solid: {parts}."),
            [label for path, label in tree.shells if is_within(path, scope)],
        ),
        (
            tr("Checked in their last good shape, as FreeCAD cannot recompute them: {parts}."),
            [name for d, name in _first_names(components).items() if has_failed(d.source)],
        ),
        (
            tr("Faces that are neither planes nor half cylinders are not analysed: {parts}."),
            list(_ignored_faces(components)),
        ),
        (
            tr("Features whose part is gone are not used: {parts}."),
            [obj.FeatureName for obj in part_data(document).get("", {}).get("Feature", [])],
        ),
    )
    return components, [text.format(parts=shortlist(names)) for text, names in lists if names]


def _check_version(document: Document) -> None:
    for each in filter(has_lost_assembly, document.getDependentDocuments(False)):
        message = tr(
            "{file} holds an assembly that this FreeCAD cannot read, so its parts are out of "
            "place. Open it in FreeCAD 1.0 or later, and do not save it here."
        )
        raise InputError(message.format(file=each.FileName))


def _ignored_faces(components: Sequence[Component]) -> Iterator[str]:
    for design, name in _first_names(components).items():
        if design.solid.ignored:
            faces = shortlist((f"Face{number}" for number in design.solid.ignored), 3)
            yield f"{name} ({faces})"


def _first_names(components: Sequence[Component]) -> dict[Design, str]:
    """Name each design after its first instance, as imported solids often share one label."""
    names: dict[Design, str] = {}
    for component in components:
        names.setdefault(component.design, component.name)
    return names


def has_failed(source: DocumentObject) -> bool:
    """Tell whether the shape is an old one, kept by FreeCAD because a recompute failed."""
    return any("Invalid" in obj.State for obj in (source, *source.OutListRecursive))


def _check_consumed(document: Document, sources: set[str]) -> None:
    """Refuse to go on without the tolerances of a solid that a later operation has replaced."""
    for key, data in part_data(document).items():
        if key and key not in sources and data["Feature"]:
            source = later = source_of(data["Feature"][0])
            seen: set[str] = set()
            while (
                later is not None and later.FullName not in sources and later.FullName not in seen
            ):
                seen.add(later.FullName)
                later = consumer(later)
            if later is not None and later.FullName in sources:
                raise InputError(
                    tr(
                        "{part} has become part of {later}, which does not have its tolerances. "
                        "Pick {features} again on {later}, or delete them.",
                        part=source.Label,
                        later=later.Label,
                        features=shortlist(obj.FeatureName for obj in data["Feature"]),
                    )
                )


class Lookup:
    """Finds components from stored keys and from picks, even after a move in the tree."""

    def __init__(self, components: Sequence[Component]) -> None:
        self._by_key = {component.key: component for component in components}
        self._components = components

    def get(self, key: str, source: DocumentObject = None) -> Component | None:
        found = self._by_key.get(key)
        if found is None:
            # Moved into a container or out of one. Any other path may be another instance.
            alike = [
                each
                for each in self._components
                if each.key.endswith(f".{key}") or key.endswith(f".{each.key}")
            ]
            found = alike[0] if len(alike) == 1 else None
        if found is None or (source is not None and found.design.source != source):
            return None
        return found


def key_of(path: Path, solid: int, solid_count: int) -> str:
    return ".".join(path) + (f"#{solid + 1}" if solid_count > 1 else "")
