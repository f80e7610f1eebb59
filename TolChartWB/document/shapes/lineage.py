"""Where each face came from, by FreeCAD's element names. Before 1.0 there are none."""

import hashlib
from dataclasses import dataclass, field
from itertools import zip_longest

import FreeCAD as App
import numpy as np
import Part

from TolChartWB.document.core.compat import DocumentObject, Shape, element_history
from TolChartWB.document.shapes.faces import carrier
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK, Array

Step = tuple[DocumentObject, str, list[str]]

_MAKERS = ("Part::Primitive", "PartDesign::FeaturePrimitive", "Part::Part2DObject")
_REFINERS = ("Part::Boolean", "Part::MultiFuse", "Part::MultiCommon", "Part::Refine")


@dataclass(frozen=True)
class Lineage:
    """`root` is the sketch line or primitive's face that a face grew from, in the object `maker`.

    `names` are those that it has had since, the earliest first. Each feature of a body gives it
    another, and copies share those from before the pattern. All are digests.
    """

    maker: str = ""
    root: str = ""
    names: tuple[str, ...] = ()


@dataclass
class Tracer:
    """Traces the faces of one source, and keeps what it has read of the objects on the way."""

    source: DocumentObject
    _shapes: dict[tuple[str, bool], Shape] = field(default_factory=dict)
    _inputs: dict[str, tuple[list[tuple[DocumentObject, int, Shape]], Array]] = field(
        default_factory=dict
    )

    def lineage(self, face: int) -> Lineage:
        """A face has no lineage unless it was modelled here."""
        steps = self._steps(face)
        # An imported or assigned shape names its faces by their numbers, which prove nothing.
        if not steps or any(owner.TypeId == "Part::Feature" for owner, _, _ in steps):
            return Lineage()
        maker, first, _ = steps[-1]
        if not any(map(maker.isDerivedFrom, _MAKERS)):
            return Lineage()
        # A new object may take the name of one that was deleted, but not its ID.
        made_by = f"{maker.Name} {maker.ID}"
        root = digest(f"{made_by} {first.partition(';')[0]} {_make_up(maker)}")
        names = [name for _, last, earlier in steps for name in (last, *earlier) if ";:" in name]
        return Lineage(digest(made_by), root, (root, *map(digest, dict.fromkeys(names[::-1]))))

    def _steps(self, face: int) -> list[Step]:
        """Refining in Part drops the names of faces or leaves them on others, so check them."""
        steps = element_history(self.source, f"Face{face}")
        while found := next(filter(None, map(self._misnamed, zip_longest(steps, steps[1:]))), None):
            steps = self._from_inputs(*found)
        return steps

    def _misnamed(self, pair: tuple[Step, Step | None]) -> tuple[DocumentObject, Shape] | None:
        (owner, name, _), parent = pair
        if not (any(map(owner.isDerivedFrom, _REFINERS)) and getattr(owner, "Refine", True)):
            return None
        face = self._face(owner, name, is_placed=False)
        named = parent and self._face(parent[0], parent[1], is_placed=True)
        is_true = face and named and _overlap(_box(face), _box(named)) and _is_on(face, named)
        return None if is_true else (owner, face)

    def _face(self, obj: DocumentObject, name: str, *, is_placed: bool) -> Shape:
        if (key := (obj.FullName, is_placed)) not in self._shapes:
            self._shapes[key] = shape = Part.getShape(obj)
            if not is_placed:
                shape.Placement = App.Placement()
        shape = self._shapes[key]
        index = name.partition(";")[0] if obj.isDerivedFrom("Part::Primitive") else name
        try:
            face = shape.getElement(index if ";" not in index else f";{index}")
        except (ValueError, IndexError, RuntimeError):
            return None
        return face if isinstance(face, Part.Face) else None

    def _from_inputs(self, refiner: DocumentObject, face: Shape) -> list[Step]:
        """Trace the face of a refiner's inputs that one of its own lies on."""
        if refiner.FullName not in self._inputs:
            given = [getattr(refiner, name, None) for name in ("Base", "Tool", "Source")]
            given += getattr(refiner, "Shapes", [])
            inputs = (each for each in given if each and each.isDerivedFrom("Part::Feature"))
            faces = [(o, n, f) for o in inputs for n, f in enumerate(o.Shape.Faces, 1)]
            boxes = np.reshape([_box(each) for _, _, each in faces], (-1, 2, 3))
            self._inputs[refiner.FullName] = faces, boxes
        faces, boxes = self._inputs[refiner.FullName]
        shares = _overlap(boxes, _box(face)) if face else np.zeros(0)
        for index in sorted(np.flatnonzero(shares), key=lambda index: -shares[index]):
            obj, number, other = faces[index]
            if _is_on(face, other):
                return element_history(obj, f"Face{number}")
        return []


def _make_up(maker: DocumentObject) -> int:
    """Only a sketch names its elements. Others' numbers hold until one is gained or lost."""
    if maker.isDerivedFrom("Sketcher::SketchObject"):
        return 0
    return int(getattr(maker, "AddSubShape", maker.Shape).countElement("Edge"))


def _box(face: Shape) -> Array:
    box = face.BoundBox
    corners = np.array([(box.XMin, box.YMin, box.ZMin), (box.XMax, box.YMax, box.ZMax)])
    return np.asarray(corners + np.array([[-DISTANCE_SLACK], [DISTANCE_SLACK]]))


def _overlap(boxes: Array, box: Array) -> Array:
    """Return the fraction of the space around each of `boxes` and `box` that both fill."""
    low, high = boxes[..., 0, :], boxes[..., 1, :]
    common = (np.minimum(high, box[1]) - np.maximum(low, box[0])).clip(0)
    return np.asarray((common / (np.maximum(high, box[1]) - np.minimum(low, box[0]))).prod(axis=-1))


def _is_on(face: Shape, other: Shape) -> bool:
    """Tell whether two lie on one plane or cylinder. A tool's face points the other way."""
    a, b = carrier(face), carrier(other)
    if a is None or b is None or (a.is_flat, a.is_round) != (b.is_flat, b.is_round):
        return False
    turned = b.at(b.centre, np.negative(b.direction))
    return abs(a.size - b.size) <= DISTANCE_SLACK and (a.is_in_line(b) or a.is_in_line(turned))


def digest(text: str, length: int = 12) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:length]
