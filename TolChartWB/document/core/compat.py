"""What differs between FreeCAD 0.20, 1.0, 1.1 and the weekly build, without a GUI."""

import re
import zipfile
from itertools import chain
from typing import Any

import FreeCAD as App

Document = Any
DocumentObject = Any
Shape = Any

_IMPERIAL_SCHEMAS = (2, 3, 5, 7)
_DRAWN_UNITS = {1: "m", 2: "in", 3: "in", 4: "cm", 5: "ft-in", 7: "ft", 9: "m"}
_SUB_ASSEMBLY = "Assembly::AssemblyLink"
_SYMBOL_SCALE = 96 / 90
_OBJECT_LIST_BYTES = 1 << 24
_BEFORE_1 = App.Version()[0] == "0"
AFTER_1_1 = tuple(map(int, App.Version()[:2])) > (1, 1)


def display_unit() -> str:
    """Return "mm" or "in", as FreeCAD's unit schema suggests."""
    return "in" if App.Units.getSchema() in _IMPERIAL_SCHEMAS else "mm"


def drawing_unit(document: Document) -> str:
    """Return the unit in which TechDraw prints a document's lengths.

    From 1.0 a document has its own unit system, and only the window switches to it.
    """
    schema = App.Units.getSchema()
    ignored = App.ParamGet("User parameter:BaseApp/Preferences/Units").GetBool(
        "IgnoreProjectSchema"
    )
    is_shown = App.GuiUp and (ignored or document == App.ActiveDocument)
    if hasattr(document, "UnitSystem") and not is_shown:
        own = document.getEnumerationsOfProperty("UnitSystem").index(document.UnitSystem)
        # A script that sets the schema means it for the document that it is building.
        schema = own if own or document.FileName else schema
    return _DRAWN_UNITS.get(schema, "mm")


def import_step(path: str, document: Document) -> None:
    import Import

    # 0.20 crashes without a GUI when it merges solids, and a merged solid loses its name.
    Import.insert(path, document.Name, merge=False, useLinkGroup=False)


def element_history(obj: DocumentObject, name: str) -> list[tuple[DocumentObject, str, list[str]]]:
    """Trace an element back: each object, its name there, and its earlier names in that object."""
    if _BEFORE_1:
        return []
    try:
        steps = obj.getElementHistory(name) or []
    except (RuntimeError, ValueError):
        return []
    return steps if all(hasattr(owner, "TypeId") for owner, _, _ in steps) else []


def release_links(obj: DocumentObject) -> None:
    """Clear the XLinks of an object that an undo or redo is removing. The reverse restores them.

    1.0.0 clears them too late: it gives up half way, keeps a dead object, and crashes later.
    """
    if not _BEFORE_1 and obj.Document.Transacting:
        for name in obj.PropertiesList:
            if obj.getTypeIdOfProperty(name) in ("App::PropertyXLink", "App::PropertyXLinkSub"):
                setattr(obj, name, None)


def drop_empty_undo_step(document: Document) -> None:
    """Close the undo step that the tree opens for a double click.

    After 1.1 it stays open, and takes in a mere change of visibility, which empties Redo.
    """
    if AFTER_1_1 and not document.HasPendingTransaction:
        document.commitTransaction()


def object_points(obj: DocumentObject) -> Any:
    """Return the points of a Points object, or a Mesh's vertices, where they stand, (n, 3)."""
    import numpy as np

    if obj.isDerivedFrom("Points::Feature"):
        values = chain.from_iterable(obj.Points.Points)
    elif obj.isDerivedFrom("Mesh::Feature"):
        values = chain.from_iterable(obj.Mesh.Topology[0])
    else:
        return np.empty((0, 3))
    # The object's own placement is in its points already.
    matrix = np.reshape(_outer_placement(obj).A, (4, 4))
    points = np.fromiter(values, float).reshape(-1, 3)
    # A structured scan marks the places that it missed.
    if obj.isDerivedFrom("Points::Structured"):
        points = points[np.isfinite(points).all(axis=1)]
    return points @ matrix[:3, :3].T + matrix[:3, 3]


def drawn_placement(source: DocumentObject) -> App.Matrix:
    """Return where TechDraw takes a source's containers to stand. 0.20 ignores them."""
    is_placed = not _BEFORE_1 and source.isDerivedFrom("Part::Feature")
    return _outer_placement(source) if is_placed else App.Matrix()


def _outer_placement(obj: DocumentObject) -> App.Matrix:
    placement, group = App.Placement(), obj.getParentGeoFeatureGroup()
    while group is not None:
        placement, group = group.Placement.multiply(placement), group.getParentGeoFeatureGroup()
    return placement.toMatrix()


def is_assembly(obj: DocumentObject) -> bool:
    """Tell a model of the Assembly or Assembly4 workbench, or one inserted as a sub-assembly."""
    return obj.TypeId == _SUB_ASSEMBLY or bool(
        obj.isDerivedFrom("App::Part")
        and getattr(obj, "Type", "") in ("Assembly", "Assembly4 Model")
    )


def has_lost_assembly(document: Document) -> bool:
    """Tell whether FreeCAD dropped an assembly on opening a file, and with it its placements."""
    if not _BEFORE_1 or document.getProgramVersion().startswith(("0.1", "0.20", "0.21")):
        return False
    try:
        with zipfile.ZipFile(document.FileName) as archive, archive.open("Document.xml") as xml:
            return b'<Object type="Assembly::Assembly' in xml.read(_OBJECT_LIST_BYTES)
    except (OSError, KeyError, zipfile.BadZipFile):
        return False


def original_assembly(obj: DocumentObject) -> DocumentObject:
    """Return the assembly that a sub-assembly was inserted from, or else the object itself."""
    seen = []
    while obj.TypeId == _SUB_ASSEMBLY and obj.LinkedObject and obj not in seen:
        seen.append(obj)
        obj = obj.LinkedObject
    return obj


def path_in_copy(copy: DocumentObject, path: tuple[str, ...]) -> tuple[str, ...] | None:
    """Carry a path down from an original assembly over to a sub-assembly's own links."""
    original, names = original_assembly(copy), []
    while path and copy.TypeId == _SUB_ASSEMBLY:
        member = original.getSubObject(f"{path[0]}.", 1)
        copy = _copy_of(member, original.Group, copy.Group)
        if copy is None:
            return None
        names.append(copy.Name)
        original, path = member, path[1:]
    return (*names, *path)


def _copy_of(
    member: DocumentObject, members: list[DocumentObject], copies: list[DocumentObject]
) -> DocumentObject | None:
    def shows(obj: DocumentObject) -> tuple[DocumentObject, int]:
        return getattr(obj, "LinkedObject", None), getattr(obj, "ElementCount", 0)

    if links := [each for each in copies if shows(each) == (member, 0)]:
        return links[0]
    # A member of a deeper sub-assembly is repeated, not linked to, and so is an array on 1.1.
    alike, twins = ([o for o in group if shows(o) == shows(member)] for group in (members, copies))
    return twins[alike.index(member)] if member in alike and len(alike) == len(twins) else None


def active_joints(assembly: DocumentObject) -> list[DocumentObject]:
    """Return the joints that are on. 1.0 calls that Activated, and 1.1 not Suppressed."""
    return [
        joint
        for group in assembly.Group
        if group.TypeId == "Assembly::JointGroup"
        for joint in group.Group
        if hasattr(joint, "JointType")
        and getattr(joint, "Activated", True)
        and not getattr(joint, "Suppressed", False)
    ]


def joint_subnames(assembly: DocumentObject, reference: Any) -> list[str]:
    """Return a joint's element and anchor, as sub-names of its assembly.

    1.0 starts them at the top of the tree, which may be above the assembly; 1.1 at the component.
    """
    if not reference or reference[0] is None:
        return []
    root, subnames = reference
    prefix = "."
    while root is not None and f".{assembly.Name}." not in prefix:
        prefix, root = f".{root.Name}{prefix}", _container(root)
    return [(prefix + subname).partition(f".{assembly.Name}.")[2] for subname in subnames]


def _container(obj: DocumentObject) -> DocumentObject | None:
    arrays = (each for each in obj.InList if obj in getattr(each, "ElementList", ()))
    return next(arrays, None) or obj.getParentGeoFeatureGroup()


def set_symbol(view: DocumentObject, svg: str) -> None:
    """Show an SVG that is sized in mm at its true size, whichever version opens the file."""
    view.Symbol, view.ScaleType, view.Scale = _for_any_scaling(svg), "Custom", _SYMBOL_SCALE


def refit_symbol(view: DocumentObject) -> None:
    """Refit a symbol that was saved with its own viewBox, which 1.1 draws ten times too large."""
    if hasattr(view.ViewObject, "LegacyScaling") and _for_any_scaling(view.Symbol) != view.Symbol:
        set_symbol(view, view.Symbol)
        view.purgeTouched()


def _for_any_scaling(svg: str) -> str:
    """Up to 1.0 a symbol is 90/96 of its stated size. 1.1 takes a unit of its viewBox for a mm."""
    size = re.search(r'<svg[^>]* width="([0-9.]+)mm"[^>]*>', svg)
    box = re.search(r'viewBox="0 0 ([0-9.]+) ([0-9.]+)"', size[0]) if size else None
    if not size or not box:
        return svg
    factor = float(size[1]) / _SYMBOL_SCALE / float(box[1])
    if abs(factor - 1) < 1e-4:
        return svg
    width, height = (factor * float(length) for length in box.groups())
    head = svg[: size.end()].replace(box[0], f'viewBox="0 0 {width:.4f} {height:.4f}"')
    body = svg[size.end() : svg.rindex("</svg>")]
    return f'{head}<g transform="scale({factor:.8f})">{body}</g></svg>\n'


class Stateless:
    """A proxy that saves nothing of its own. 0.20 calls the first pair, later ones the second."""

    def __getstate__(self) -> None:
        return None

    def __setstate__(self, state: object) -> None:
        return None

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None


def is_present(obj: DocumentObject) -> bool:
    """Tell whether an object is still in its document. A removed one may or may not raise."""
    try:
        return bool(obj.Name)
    except (ReferenceError, RuntimeError):
        return False
