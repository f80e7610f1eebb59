"""The solids of a document, each in its place, through containers and links."""

import html
import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field

import FreeCAD as App

from TolChartWB.base import progress
from TolChartWB.base.names import unused_name
from TolChartWB.base.translation import tr
from TolChartWB.document.core.changes import remembered
from TolChartWB.document.core.compat import Document, DocumentObject, is_assembly
from TolChartWB.document.core.stored import as_made
from TolChartWB.tolerancing.vectors import Pose, vector

Path = tuple[str, ...]
"""Object names, or array indices, from a top-level object down."""

_INPUTS = ("Base", "Tool", "Shapes", "Links", "BaseFeature", "Faces", "Source")
_KEEP_THEIR_INPUTS = ("Part::Mirroring", "Part::Section")
_NEVER_PARTS = ("PartDesign::ShapeBinder", "PartDesign::SubShapeBinder", "Part::Datum")


@dataclass(frozen=True, eq=False)
class Placed:
    """One appearance of the object `source`. `group` holds the labels of its containers."""

    path: Path
    name: str
    source: DocumentObject
    pose: Pose
    group: tuple[str, ...]

    @property
    def key(self) -> str:
        return ".".join(self.path)


@dataclass
class Tree:
    """`broken` are links to nothing, with the reason. `shells` have faces and no solid."""

    placed: list[Placed] = field(default_factory=list)
    assemblies: list[tuple[Path, DocumentObject]] = field(default_factory=list)
    broken: list[tuple[Path, str]] = field(default_factory=list)
    shells: list[tuple[Path, str]] = field(default_factory=list)


def tree_of(document: Document) -> Tree:
    return remembered(("tree", document.Name), lambda: walk(document), of_parts=True)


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
    return [] if obj.isDerivedFrom("Part::BodyBase") else list(obj.getSubObjects())


def step_name(parent: DocumentObject, token: str, child: DocumentObject) -> str:
    """Name one step of a path. An array's element is its index, whether it is shown or not."""
    if token.isdigit():
        return token
    elements = getattr(parent.getLinkedObject(True), "ElementList", None) or getattr(
        parent, "ElementList", []
    )
    is_element = child.TypeId == "App::LinkElement" and child in elements
    return str(elements.index(child)) if is_element else str(child.Name)


def consumer(obj: DocumentObject) -> DocumentObject | None:
    """Return the boolean, fillet or array that took this object as its input."""
    for parent in obj.InList:
        if parent.isDerivedFrom("Part::Feature") and parent.TypeId not in _KEEP_THEIR_INPUTS:
            for name in _INPUTS:
                value = getattr(parent, name, None)
                if any(obj is v for v in (value if isinstance(value, list | tuple) else [value])):
                    return parent
    return None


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
        for child in getattr(obj, name)
        if child.Document == document
    }
    return as_made(obj for obj in placeable if obj.Name not in inner)


def is_shown(document: Document, path: Path) -> bool:
    obj = document.getObject(path[0])
    shown = bool(obj.Visibility)
    for token in path[1:]:
        child = obj.getSubObject(f"{token}.", 1)
        own = obj.isElementVisible(token)
        shown &= bool(child.Visibility) if own < 0 else bool(own)
        obj = child
    return shown


def shown_instance(document: Document, source: DocumentObject) -> Placed:
    """Return where a solid stands: its first instance on screen, or else its first."""
    found = [each for each in tree_of(document).placed if each.source == source]
    if not found:
        return Placed((source.Name,), source.Label, *locate(source, ""), ())
    return next((each for each in found[:20] if is_shown(document, each.path)), found[0])


def walk(document: Document) -> Tree:
    tree = Tree()
    found = [
        entry
        for root in top_level(document)
        if consumer(root) is None
        for entry in visit(tree, root, root, (root.Name,), (root.Label,))
    ]
    counts = Counter(labels[-1] for _, labels, _, _ in found)
    taken: set[str] = set()
    for path, labels, source, pose in found:
        name = labels[-1] if counts[labels[-1]] == 1 else "/".join(labels[-2:])
        name = unused_name(name, taken)
        taken.add(name)
        tree.placed.append(Placed(path, name, source, pose, labels[:-1]))
    return tree


def visit(
    tree: Tree, root: DocumentObject, obj: DocumentObject, path: Path, labels: tuple[str, ...]
) -> Iterator[tuple[Path, tuple[str, ...], DocumentObject, Pose]]:
    progress.step(tr("Reading the model"))
    subname = "".join(f"{token}." for token in path[1:])
    target = obj.getLinkedObject(True)
    if "LinkedObject" in target.PropertiesList and not target.LinkedObject:
        tree.broken.append((path, _why_broken(target)))
    elif tokens := children(obj):
        if is_assembly(target):
            tree.assemblies.append((path, target))
        for token in (name.rstrip(".") for name in tokens):
            child = root.getSubObject(f"{subname}{token}.", 1)
            if child is None or is_folder(child):
                continue
            if token.isdigit():
                inner = (*labels, f"{labels[-1]} [{int(token) + 1}]")
            elif consumer(child) is None:
                inner = (*labels, child.Label)
            else:
                continue
            yield from visit(tree, root, child, (*path, step_name(obj, token, child)), inner)
    elif target.isDerivedFrom("Part::Feature") and not any(map(target.isDerivedFrom, _NEVER_PARTS)):
        shape = target.Shape
        if not shape.isNull() and shape.countElement("Solid"):
            yield path, labels, *locate(root, subname)
        elif not shape.isNull() and shape.countElement("Face") > 1:
            tree.shells.append((path, labels[-1]))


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
