"""The parts of a STEP file: which solids each has, and how often an assembly holds it."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from functools import cached_property
from graphlib import TopologicalSorter

from TolChartWB.formats.step.geometry import length_unit
from TolChartWB.formats.step.part21 import Entity, Exchange, Ref

_SOLIDS = ("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP")
_USAGE = "NEXT_ASSEMBLY_USAGE_OCCURRENCE"
_RELATIONSHIP = "REPRESENTATION_RELATIONSHIP"
_MOVED = "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION"


@dataclass(frozen=True)
class StepSolid:
    """`product` is its part's definition, or 0. `count` is how often the model shows it."""

    name: str
    product: int
    shell: int
    faces: int
    count: int
    representation: Ref


def solids_of(file: Exchange) -> list[StepSolid]:
    """Return every solid of a shape. A part without a place in its assembly is damage."""
    with file.checked():
        return _Products(file).solids()


class _Products:
    def __init__(self, file: Exchange) -> None:
        self.file = file
        self.shapes: dict[int, list[Ref]] = defaultdict(list)
        self.joined: dict[Ref, list[Ref]] = defaultdict(list)
        for link in file.each("SHAPE_DEFINITION_REPRESENTATION"):
            shape, representation = link.attributes(link.name)[:2]
            if shape and representation and file[shape].name == "PRODUCT_DEFINITION_SHAPE":
                self.shapes[self._owner(shape)].append(representation)
        for link in file.each("SHAPE_REPRESENTATION_RELATIONSHIP"):
            first, second = link.attributes(_RELATIONSHIP)[2:4]
            if first and second and _MOVED not in link.parts:
                self.joined[first].append(second)
                self.joined[second].append(first)

    def _owner(self, shape: Ref) -> int:
        return int(self.file[shape].attributes("PROPERTY_DEFINITION")[2].number)

    def solids(self) -> list[StepSolid]:
        file, counts = self.file, self._counts()
        solids = {Ref(each.number): each for each in file.each(*_SOLIDS)}
        found: list[StepSolid] = []
        for product, starts in self.shapes.items():
            file.place = product
            if _USAGE in file[Ref(product)].parts:
                continue
            own = {
                item: representation
                for representation in self._reached(starts)
                for item in file[representation].attributes("REPRESENTATION")[1]
                if item in solids
            }
            name = self._name(product) if own else ""
            count = counts.get(product, 1)
            found += [self._solid(solids[s], name, product, count, own[s]) for s in own]
        return found + self._strays(solids, {each.shell for each in found})

    def _strays(self, solids: dict[Ref, Entity], placed: set[int]) -> list[StepSolid]:
        """Return the solids that no part leads to directly, as mapped ones."""
        strays = {ref: each for ref, each in solids.items() if _shell(each).number not in placed}
        kinds = [name for name in self.file.names if name.endswith("SHAPE_REPRESENTATION")]
        homes = {
            item: Ref(number)
            for number in (self.file.numbers(*kinds) if strays else ())
            for item in map(Ref, self.file.references(number))
        }
        return [
            self._solid(each, str(each.attributes("REPRESENTATION_ITEM")[0] or ""), 0, 1, homes[r])
            for r, each in strays.items()
            if r in homes
        ]

    def _solid(self, solid: Entity, name: str, product: int, count: int, within: Ref) -> StepSolid:
        self.file.place, shell = solid.number, _shell(solid)
        faces = self.file[shell].attributes("CONNECTED_FACE_SET", 1)[0]
        context = self.file[self.file[within].attributes("REPRESENTATION")[2]]
        if len(context.parts) > 1:
            length_unit(self.file, within)
        name = name or f"#{solid.number}"
        return StepSolid(name, product, shell.number, len(faces), count, within)

    def _name(self, product: int) -> str:
        entity = self.file[Ref(product)]
        if not entity.name.startswith("PRODUCT_DEFINITION"):
            return ""
        formation = self.file[entity.attributes("PRODUCT_DEFINITION")[2]]
        number, name = self.file[formation.attributes(formation.name)[2]].attributes("PRODUCT")[:2]
        return str(name or number or "")

    def _reached(self, starts: list[Ref]) -> list[Ref]:
        """Return a part's own representations, without those that another part starts from."""
        queue, seen = list(starts), set(starts)
        for each in queue:
            further = [other for other in self.joined[each] if other not in seen]
            seen.update(further)
            queue += [other for other in further if other not in self.starts]
        return queue

    @cached_property
    def starts(self) -> set[Ref]:
        return {each for representations in self.shapes.values() for each in representations}

    def _counts(self) -> dict[int, int]:
        file, placed = self.file, set()
        for link in file.each("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"):
            relationship, shape = link.attributes(link.name)
            self._check_placement(file[relationship])
            placed.add(owner := self._owner(shape))
            if not any(kind.endswith(("OCCURRENCE", "USAGE")) for kind in file[Ref(owner)].parts):
                raise file.damaged(f"#{owner}")
        is_mapped = "MAPPED_ITEM" in file.names and _MOVED not in file.names
        parents: dict[int, Counter[int]] = defaultdict(Counter)
        for usage in file.each(_USAGE):
            parent, child = usage.attributes("PRODUCT_DEFINITION_RELATIONSHIP")[3:5]
            has_shapes = parent.number in self.shapes and child.number in self.shapes
            needs_place = child.number in self.shapes and not is_mapped
            if usage.number not in self.shapes and (
                not has_shapes if usage.number in placed else needs_place
            ):
                raise file.damaged(f"#{usage.number}")
            parents[child.number][parent.number] += 1
        counts: dict[int, int] = {}
        for product in TopologicalSorter(parents).static_order():
            above = parents.get(product, Counter()).items()
            counts[product] = sum(times * counts[parent] for parent, times in above) or 1
        return counts

    def _check_placement(self, relationship: Entity) -> None:
        """FreeCAD puts a part at the origin if it cannot read its placement."""
        if len(relationship.parts) == 1:
            return
        move = self.file[relationship.parts[_MOVED][0]]
        if "CARTESIAN_TRANSFORMATION_OPERATOR" in " ".join(move.parts):
            return
        for ref in move.parts["ITEM_DEFINED_TRANSFORMATION"][2:4]:
            _, point, *directions = self.file[ref].parts["AXIS2_PLACEMENT_3D"]
            vectors = [self.file[point].parts["CARTESIAN_POINT"]]
            vectors += [self.file[each].parts["DIRECTION"] for each in directions if each]
            if any(len(values) != 3 for _, values in vectors):
                raise self.file.damaged(f"#{ref.number}")


def _shell(solid: Entity) -> Ref:
    shell: Ref = solid.attributes("MANIFOLD_SOLID_BREP", 1)[0]
    return shell
