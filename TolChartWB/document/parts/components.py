"""The parts that an assembly check covers."""

from collections.abc import Collection, Iterator, Sequence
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
from TolChartWB.document.parts.designs import Design, data_of, designs_of, part_data
from TolChartWB.document.parts.objects import source_of
from TolChartWB.document.shapes.faults import Located, coincident, loose_shells
from TolChartWB.document.shapes.history import consumer, has_failed, is_binder
from TolChartWB.document.shapes.tree import Path, Placed, Tree, is_shown, solids_under, tree_of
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

    @property
    def located(self) -> Located:
        return self.design.survey, self.design.index, self.placed.pose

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
    tree = tree_of(document)
    return [p.key for p in (*tree.placed, *tree.unread) if not is_shown(document, p.path)]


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
        designs = designs_of(document, placed.source)
        for design in map(designs.__getitem__, placed.solids(len(designs))):
            name = unused_name(design.named(placed.name), taken)
            taken.add(name)
            components.append(Component(name, placed, design))
    sources = {placed.source.FullName: placed.source for placed in inside}
    _check_consumed(document, set(sources))
    _check_compounds(document, _first_names(components))
    references = _references(components) if any(map(is_binder, sources.values())) else {}
    components = [each for each in components if each not in references]
    unread = [each for each in tree.unread if is_within(each.path, scope)]
    shells = [each.name for each in unread if each.key not in skipped]
    shells += [name for d, name in _first_names(components).items() if loose_shells(d.survey)]
    lists = (
        (
            tr("Left out of the check: {parts}."),
            [each.name for each in (*inside, *unread) if each.key in skipped],
        ),
        (
            tr("Not checked, as they only repeat other parts: {parts}."),
            [*(p.name for p in tree.aside if is_within(p.path, scope)), *references.values()],
        ),
        (tr("Not checked, being outside the assembly: {parts}."), _outside(tree, inside)),
        (
            tr("Not checked, as a scaled link has no real sizes: {parts}."),
            [placed.name for placed in kept if not placed.pose.is_rigid],
        ),
        (tr("Not checked, having no solid: {parts}."), shells),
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


def _outside(tree: Tree, inside: Sequence[Placed]) -> list[str]:
    """Name the solids beside a scope, but for the originals of what its links show."""
    if len(inside) == len(tree.placed):
        return []
    sources, steps = {p.source.FullName for p in inside}, {n for p in inside for n in p.path}
    assemblies = {path[0] for path, _ in tree.assemblies}

    def is_original(placed: Placed) -> bool:
        last = next(name for name in reversed(placed.path) if not name.isdigit())
        return last == placed.source.Name or last in steps or placed.path[0] in assemblies

    return [p.name for p in tree.placed if p.source.FullName not in sources or not is_original(p)]


def _references(components: Sequence[Component]) -> dict[Component, str]:
    """Return the binders that lie on another part: they lend its shape to some other design."""

    def is_bare_binder(component: Component) -> bool:
        return is_binder(component.design.source) and not component.design.data["Feature"]

    ordered = sorted(components, key=is_bare_binder)
    copies = (ordered[later] for _, later in coincident([each.located for each in ordered]))
    return {each: each.name for each in copies if is_bare_binder(each)}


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
                raise _replaced(source, later, data["Feature"])


def _check_compounds(document: Document, designs: Collection[Design]) -> None:
    """The same for a compound, which may reach the solid through containers and links."""
    sources = {design.source.FullName: design.source for design in designs}
    for compound in (each for each in sources.values() if each.isDerivedFrom("Part::Compound")):
        for source, _ in (part for member in compound.Links for part in solids_under(member)):
            features = data_of(document, source)["Feature"]
            if features and source.FullName not in sources:
                raise _replaced(source, compound, features)


def _replaced(
    source: DocumentObject, later: DocumentObject, features: Sequence[DocumentObject]
) -> InputError:
    return InputError(
        tr(
            "{part} has become part of {later}, which does not have its tolerances. "
            "Pick {features} again on {later}, or delete them.",
            part=source.Label,
            later=later.Label,
            features=shortlist(obj.FeatureName for obj in features),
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
