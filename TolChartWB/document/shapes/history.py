"""Which of a solid and what was made from it is the part.

A boolean, fillet or compound takes the place of its inputs. One that was only made for a drawing
does not. What a check has covered or a tolerance is on stays a part, whatever is hidden later.
"""

from collections.abc import Iterator
from functools import cached_property

from TolChartWB.document.core.compat import Document, DocumentObject, is_assembly
from TolChartWB.document.core.stored import tag, tagged

_INPUTS = ("Base", "Tool", "Shapes", "Links", "BaseFeature", "Faces", "Source")
"""The properties by which FreeCAD's operations name what they use up."""


class History:
    """Answers for one state of a document. `shown` is each visibility that an answer rests on."""

    def __init__(self, document: Document) -> None:
        self._document = document
        self._inputs: dict[DocumentObject, dict[DocumentObject, None]] = {}
        self._aside: dict[DocumentObject, bool] = {}
        self.shown: dict[DocumentObject, bool] = {}

    def inputs(self, made: DocumentObject) -> dict[DocumentObject, None]:
        if made not in self._inputs:
            self._inputs[made] = dict.fromkeys(_inputs_of(made))
        return self._inputs[made]

    def made_from(self, obj: DocumentObject) -> list[DocumentObject]:
        shapes = (each for each in obj.InList if each.isDerivedFrom("Part::Feature"))
        return [each for each in shapes if obj in self.inputs(each)]

    def consumer(self, obj: DocumentObject) -> DocumentObject | None:
        """Return what has taken this object's place."""
        return next((each for each in self.made_from(obj) if not self.is_aside(each)), None)

    def is_aside(self, obj: DocumentObject) -> bool:
        """Tell whether an object only repeats parts, for a drawing or as a reference."""
        if not obj.isDerivedFrom("Part::Feature"):
            return False
        if obj not in self._aside:
            self._aside[obj] = False  # FreeCAD lets objects depend on one another in a ring.
            self._aside[obj] = self._is_aside(obj)
        return self._aside[obj]

    def is_wanted(self, obj: DocumentObject) -> bool:
        return self._is_known(obj) or self._is_shown(obj)

    def _is_aside(self, made: DocumentObject) -> bool:
        if is_binder(made):
            return _has_solid(made) and not _is_in_assembly(made) and not self.is_wanted(made)
        inputs = [each for each in self.inputs(made) if _has_solid(each)]
        is_compound = made.isDerivedFrom("Part::Compound")
        if not inputs or _body_of(made) or made.Name in self._covered or self.consumer(made):
            return False
        # What links show is a design, and its inputs are its history. A compound's are not.
        if is_linked(made) and not is_compound:
            return False
        if self._is_known(made) and not is_linked(made):
            return False
        around = set(_assemblies_at(made))
        if any(not around.issuperset(_assemblies_at(each)) for each in inputs):
            return True
        is_in_place = is_compound and made.Placement.isIdentity()
        if is_in_place and any(each.Name in self._covered for each in inputs):
            return True
        # An assembly's own parts count even when hidden.
        is_modelled = not is_compound and all(o.isDerivedFrom("Part::Feature") for o in inputs)
        if (is_modelled and around) or self._is_shown(made):
            return False
        return any(map(self.is_wanted if is_in_place else self._is_shown, inputs))

    def _is_known(self, obj: DocumentObject) -> bool:
        return obj.Name in self._covered or any(map(tag, obj.InList))

    def _is_shown(self, obj: DocumentObject) -> bool:
        own = self.shown.setdefault(obj, bool(obj.Visibility))
        # A link group hides its members, and shows them by switches of its own.
        groups = [each for each in obj.InList if each.isDerivedFrom("App::LinkGroup")]
        return any(each.isElementVisible(obj.Name) for each in groups) if groups else own

    @cached_property
    def _covered(self) -> set[str]:
        """The names of the objects on the way to any part that a check has recorded."""
        keys = (key for obj in tagged(self._document) for key in getattr(obj, "Covered", ()))
        return {name for key in keys for name in key.split(".")}


def consumer(obj: DocumentObject) -> DocumentObject | None:
    """Return the boolean, fillet, compound or array that has taken this object's place."""
    return History(obj.Document).consumer(obj)


def has_failed(source: DocumentObject) -> bool:
    """Tell whether the shape is an old one, kept by FreeCAD because a recompute failed."""
    return any("Invalid" in obj.State for obj in (source, *source.OutListRecursive))


def is_linked(obj: DocumentObject) -> bool:
    links = (each for each in obj.InList if each.hasExtension("App::LinkBaseExtension"))
    targets = (getattr(each, "LinkedObject", None) for each in links)
    return any(obj == (each[0] if isinstance(each, tuple) else each) for each in targets)


def is_binder(obj: DocumentObject) -> bool:
    return "ShapeBinder" in obj.TypeId


def _inputs_of(made: DocumentObject) -> Iterator[DocumentObject]:
    # A mirror image stands beside its original, and a section or a projection is no part.
    if made.isDerivedFrom("Part::Mirroring") or not (_has_solid(made) or "Invalid" in made.State):
        return
    body = _body_of(made)
    for name in _INPUTS:
        value = getattr(made, name, None)
        for each in value if isinstance(value, list | tuple) else [value]:
            # A body names its own base. A feature that reaches out of its body is a clone.
            if hasattr(each, "InList") and (body is None or _body_of(each) == body):
                yield each


def _has_solid(obj: DocumentObject) -> bool:
    """A container, or a link to one, is taken to have."""
    target = obj if obj.isDerivedFrom("Part::Feature") else obj.getLinkedObject(True)
    if not target.isDerivedFrom("Part::Feature"):
        return bool(obj.getSubObjects())
    return not target.Shape.isNull() and bool(target.Shape.countElement("Solid"))


def _body_of(obj: DocumentObject) -> DocumentObject | None:
    group = obj.getParentGeoFeatureGroup()
    return group if group is not None and group.isDerivedFrom("Part::BodyBase") else None


def _is_in_assembly(obj: DocumentObject) -> bool:
    group = obj.getParentGeoFeatureGroup()
    return group is not None and is_assembly(group)


def _assemblies_at(obj: DocumentObject) -> Iterator[DocumentObject]:
    """Yield the assemblies that an object is, or is in."""
    while obj is not None:
        if is_assembly(obj):
            yield obj
        obj = obj.getParentGeoFeatureGroup()
