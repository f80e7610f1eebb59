"""The solids of a document, each in its place, through containers and links."""

import html
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import FreeCAD as App
import Part

from TolChartWB.base import progress
from TolChartWB.base.names import unused_name
from TolChartWB.base.translation import tr
from TolChartWB.document.core.changes import forget, remembered
from TolChartWB.document.core.compat import Document, DocumentObject, Shape, is_assembly
from TolChartWB.document.core.stored import as_made
from TolChartWB.document.shapes.history import History, has_failed
from TolChartWB.tolerancing.vectors import Pose, vector

Path = tuple[str, ...]
"""Object names, or array indices, from a top-level object down."""


@dataclass(frozen=True, eq=False)
class Placed:
    """One appearance of the object `source`. `group` holds the labels of its containers.

    A link may show only some `elements` of the source, such as "Solid2".
    """

    path: Path
    name: str
    source: DocumentObject
    pose: Pose
    group: tuple[str, ...]
    elements: tuple[str, ...] = ()

    @property
    def key(self) -> str:
        return ".".join(self.path)

    @property
    def shape(self) -> Shape:
        """What it shows, in the coordinates of the source's container."""
        shape = Part.getShape(self.source) if not _is_shape(self.source) else self.source.Shape
        return (
            Part.Compound([_element(shape, n) for n in self.elements]) if self.elements else shape
        )

    def solids(self, count: int) -> list[int]:
        """Return the indices of those that it shows of the source's `count` solids."""
        if not self.elements:
            return list(range(count))
        shown = self.shape.Solids
        return [
            n for n, each in enumerate(self.source.Shape.Solids) if any(map(each.isSame, shown))
        ]


@dataclass
class Tree:
    """`broken` are links to nothing, with the reason.

    `unread` may be parts, but have no solid to analyse: shells, meshes and failed operations.
    `aside` have solids that only repeat parts. `shown` is the visibility that decided which.
    """

    placed: list[Placed] = field(default_factory=list)
    assemblies: list[tuple[Path, DocumentObject]] = field(default_factory=list)
    broken: list[tuple[Path, str]] = field(default_factory=list)
    unread: list[Placed] = field(default_factory=list)
    aside: list[Placed] = field(default_factory=list)
    shown: dict[DocumentObject, bool] = field(default_factory=dict)


def tree_of(document: Document) -> Tree:
    tree = remembered(("tree", document.Name), lambda: walk(document), of_parts=True)
    if all(obj.Visibility == was for obj, was in tree.shown.items()):
        return tree
    forget()  # Showing and hiding do not otherwise count as changes.
    return tree_of(document)


def pose_of(matrix: App.Matrix) -> Pose:
    a = matrix.A
    return Pose((vector(a[0:3]), vector(a[4:7]), vector(a[8:11])), vector(a[3:12:4]))


def matrix_of(pose: Pose) -> App.Matrix:
    rows = zip(pose.rotation, pose.translation, strict=True)
    return App.Matrix(*(value for row, shift in rows for value in (*row, shift)), 0, 0, 0, 1)


def is_folder(obj: DocumentObject) -> bool:
    """Tell a plain group, which only tidies the tree, from a container with a placement."""
    return bool(obj.isDerivedFrom("App::DocumentObjectGroup"))


def children(obj: DocumentObject) -> list[str]:
    """Return FreeCAD's own names for the objects beneath this one. A body is one part."""
    if obj.isDerivedFrom("Part::BodyBase"):
        return []
    names = [name[:-1] for name in obj.getSubObjects() if name.endswith(".")]
    if names or not obj.hasExtension("App::LinkBaseExtension"):
        return names
    # FreeCAD shows an array of "Solid2", but does not list its elements.
    target = obj.getLinkedObject(True)
    is_array = target.hasExtension("App::LinkBaseExtension")
    return [str(n) for n in range(getattr(target, "ElementCount", 0) if is_array else 0)]


def step_name(parent: DocumentObject, token: str, child: DocumentObject) -> str:
    """Name one step of a path. An array's element is its index, whether it is shown or not."""
    if token.isdigit():
        return token
    elements = getattr(parent.getLinkedObject(True), "ElementList", None) or getattr(
        parent, "ElementList", []
    )
    is_element = child.TypeId == "App::LinkElement" and child in elements
    return str(elements.index(child)) if is_element else str(child.Name)


def top_level(document: Document) -> list[DocumentObject]:
    placeable = [
        obj
        for obj in document.Objects
        if obj.isDerivedFrom("App::GeoFeature") or obj.hasExtension("App::LinkBaseExtension")
    ]
    inner = {
        child.Name
        for obj in placeable
        for name in ("Group", "ElementList")
        if name in obj.PropertiesList
        for child in _unfolded(getattr(obj, name), name == "ElementList")
        if child.Document == document
    }
    return as_made(obj for obj in placeable if obj.Name not in inner)


def _unfolded(members: list[DocumentObject], deep: bool) -> Iterator[DocumentObject]:
    for member in members:
        yield member
        if deep and is_folder(member):
            yield from _unfolded(member.Group, deep)


def is_shown(document: Document, path: Path) -> bool:
    obj = document.getObject(path[0])
    shown = bool(obj.Visibility)
    for token in path[1:]:
        child = obj.getSubObject(f"{token}.", 1)
        own = obj.isElementVisible(token)
        shown &= bool(child.Visibility) if own < 0 else bool(own)
        folder = child.getParentGroup() if own > 0 else None
        while folder is not None:
            shown &= obj.isElementVisible(folder.Name) != 0
            folder = folder.getParentGroup()
        obj = child
    return shown


def shown_instance(document: Document, source: DocumentObject) -> Placed:
    """Return where a solid stands: its first instance on screen, or else its first."""
    found = [each for each in tree_of(document).placed if each.source == source]
    if not found:
        return Placed((source.Name,), source.Label, *locate(source, ""), ())
    return next((each for each in found[:20] if is_shown(document, each.path)), found[0])


def walk(document: Document) -> Tree:
    walker = _Walker(document)
    for root in top_level(document):
        if walker.history.consumer(root) is None:
            walker.visit(root, root, "", (root.Name,), (root.Label,))
    tree = walker.tree
    counts = Counter(each.name for each in tree.placed)
    taken: set[str] = set()
    for index, each in enumerate(tree.placed):
        name = each.name if counts[each.name] == 1 else "/".join((*each.group[-1:], each.name))
        taken.add(name := unused_name(name, taken))
        if name != each.name:
            tree.placed[index] = replace(each, name=name)
    return tree


def solids_under(root: DocumentObject) -> list[tuple[DocumentObject, App.Matrix]]:
    """Return the parts that an object shows, each with its place in the object's container."""
    walker = _Walker(root.Document)
    if root.isDerivedFrom("Part::Compound") and walker.history.is_aside(root):
        outer = root.Placement.toMatrix()
        return [(part, outer * at) for each in root.Links for part, at in solids_under(each)]
    walker.visit(root, root, "", (root.Name,), (root.Label,))
    found = walker.tree.placed or walker.tree.aside
    return [(each.source, matrix_of(each.pose)) for each in found]


class _Walker:
    """Goes down FreeCAD's own sub-objects. Folders are not on the paths, as they place nothing."""

    def __init__(self, document: Document) -> None:
        self.history = History(document)
        self.tree = Tree(shown=self.history.shown)

    def visit(
        self,
        root: DocumentObject,
        obj: DocumentObject,
        subname: str,
        path: Path,
        labels: tuple[str, ...],
        is_linked: bool = False,
        array: DocumentObject = None,
    ) -> None:
        """FreeCAD gives the linked object itself for an element of an `array` that hides them."""
        progress.step(tr("Reading the model"))
        target = obj.getLinkedObject(True)
        if _leads_nowhere(target):
            self.tree.broken.append((path, _why_broken(target)))
        elif array is None and self.history.is_aside(obj):
            self.tree.aside.append(Placed(path, labels[-1], obj, locate(root, subname)[1], ()))
        elif tokens := children(obj):
            if is_assembly(target):
                self.tree.assemblies.append((path, target))
            is_linked = is_linked or target != obj or array is not None
            members = dict(_members(root, obj, subname, tokens))
            beside = {child for _, _, child in members.values()}
            for step, (token, inner, child) in members.items():
                if token.isdigit():
                    label = f"{labels[-1]} [{int(token) + 1}]"
                elif self._is_replaced(child, beside, is_linked):
                    continue
                else:
                    label = child.Label
                of = target if token.isdigit() else None
                self.visit(root, child, inner, (*path, step), (*labels, label), is_linked, of)
        elif not is_folder(target):
            source, pose = locate(root, subname)
            elements = (_elements(array) if array else ()) or _elements(obj)
            self._add(array or obj, Placed(path, labels[-1], source, pose, labels[:-1], elements))

    def _is_replaced(
        self, child: DocumentObject, beside: set[DocumentObject], is_linked: bool
    ) -> bool:
        """A link to a container does not show what was made, elsewhere, from its members."""
        later = self.history.consumer(child)
        if later is None or not is_linked or later in beside:
            return later is not None
        return not self.history.is_wanted(child)

    def _add(self, obj: DocumentObject, found: Placed) -> None:
        source = found.source
        try:
            shape = found.shape
        except (ValueError, IndexError, RuntimeError, Part.OCCError):
            self.tree.broken.append((found.path, _why_broken(obj)))
            return
        if shape.isNull():
            is_solid = _is_shape(source) and not source.isDerivedFrom("Part::Part2DObject")
            if is_mesh(source) or (is_solid and has_failed(source)):
                self.tree.unread.append(found)
        elif shape.countElement("Solid"):
            (self.tree.placed if _is_shape(source) else self.tree.unread).append(found)
        elif shape.countElement("Face") > 1:
            self.tree.unread.append(found)


def _members(
    root: DocumentObject, obj: DocumentObject, subname: str, tokens: list[str]
) -> Iterator[tuple[str, tuple[str, str, DocumentObject]]]:
    """Yield the step to each member, with its token, sub-name and object. Some come twice."""
    # A part or an assembly lists what is in its folders itself. A link or a link group does not.
    is_flat = obj.getLinkedObject(True).hasExtension("App::GeoFeatureGroupExtension")
    for token in tokens:
        inner = f"{subname}{token}."
        child = root.getSubObject(inner, 1)
        if child is None:
            continue
        if token.isdigit() or not is_folder(child):
            yield step_name(obj, token, child), (token, inner, child)
        elif not is_flat:
            for member in _unfolded(child.Group, True):
                if not is_folder(member):
                    yield member.Name, (member.Name, f"{subname}{member.Name}.", member)


def _is_shape(obj: DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("Part::Feature"))


def is_mesh(obj: DocumentObject) -> bool:
    return bool(obj.isDerivedFrom("Mesh::Feature"))


def _leads_nowhere(target: DocumentObject) -> bool:
    """Tell a link whose object is gone, or whose sub-name no longer leads to one."""
    if "LinkedObject" not in target.PropertiesList:
        return False
    linked = target.LinkedObject
    if not isinstance(linked, tuple):
        return not linked
    first = linked[1] if isinstance(linked[1], str) else linked[1][0]
    return linked[0].getSubObject(first[: first.rfind(".") + 1], 1) is None


def _element(shape: Shape, name: str) -> Shape:
    """0.20's `getElement` knows only faces, edges and vertices."""
    kind = name.rstrip("0123456789")
    alike = getattr(shape, "Vertexes" if kind == "Vertex" else f"{kind}s", [])
    return alike[int(name.removeprefix(kind)) - 1]


def _elements(obj: DocumentObject) -> tuple[str, ...]:
    """Return the elements, such as "Solid2", to which the first of a chain of links is limited."""
    while obj.hasExtension("App::LinkBaseExtension"):
        linked = getattr(obj, "LinkedObject", None)
        if isinstance(linked, tuple):
            subnames = [linked[1]] if isinstance(linked[1], str) else linked[1]
            if names := tuple(filter(None, (each.rpartition(".")[2] for each in subnames))):
                return names
        inner = obj.getLinkedObject(False)
        if inner == obj:
            break
        obj = inner
    return ()


def locate(root: DocumentObject, subname: str) -> tuple[DocumentObject, Pose]:
    """Return the object that holds the shape at the end of a path, and where that shape stands."""
    obj, matrix, _ = root.getSubObject(subname, 2)
    source, matrix = obj.getLinkedObject(True, matrix, False)
    return source, pose_of(matrix)


def _why_broken(link: DocumentObject) -> str:
    saved = re.search(r'name="LinkedObject"[^>]*>\s*<XLink file="([^"]+)"', link.Content)
    if saved:
        return tr(
            "{link} is linked from the file {file}, which is missing or lacks that part. Put the "
            "file back and open the assembly again, or delete the link.",
            link=link.Label,
            file=html.unescape(saved[1]),
        )
    return tr(
        "The link {link} points at nothing. Link it to a part, or delete it.", link=link.Label
    )
