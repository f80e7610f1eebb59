"""Mates from the joints of FreeCAD's Assembly workbench."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import networkx as nx
import Part

from TolChartWB.assembly.contacts.search import TILT, Surface, measure
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import (
    Document,
    DocumentObject,
    Shape,
    active_joints,
    joint_subnames,
    original_assembly,
    path_in_copy,
)
from TolChartWB.document.parts.components import Component, is_within
from TolChartWB.document.shapes import faces
from TolChartWB.document.shapes.picks import Pick, pick
from TolChartWB.document.shapes.tree import Path, tree_of
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK, Vector, dot, is_parallel, vector

End = tuple[Component, Surface]

_ON_AXIS = 0.01
_SIMILAR = 0.25
"""A hole and shaft whose diameters differ by over this fraction were not made for each other."""
_NO_CONTACT = ("Parallel", "Perpendicular", "Angle", "RackPinion", "Gears", "Belt", "Ball")


@dataclass
class JointMates:
    """Each of `pins` lists holes that are joined with no pin modelled."""

    pairs: list[tuple[End, End]] = field(default_factory=list)
    pins: list[list[End]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class _Side:
    """What one reference of a joint offers: features on its axis, and the plane picked."""

    rounds: list[End]
    planes: list[End]

    def of(self, kind: str) -> list[End]:
        return [end for end in self.rounds if end[1].geometry.kind == kind]


def read_joints(
    document: Document,
    scope: str,
    components: Sequence[Component],
    fits: Sequence[tuple[End, End]],
    gaps: tuple[float, float],
) -> JointMates:
    """Turn joints into mates. `fits` are the holes and shafts that the geometry has paired."""
    at = defaultdict(list)
    for component in components:
        at[component.placed.path].append(component)
    shafts_in = defaultdict(set)
    for hole, shaft in fits:
        shafts_in[hole].add(shaft[0])
    found, pinned, unused, total = JointMates(), nx.Graph(), [], 0
    for path, assembly in tree_of(document).assemblies:
        # A rigid sub-assembly has no joints of its own, and 1.0 miscopies a flexible one's.
        original = original_assembly(assembly)
        for joint in active_joints(original) if is_within(path, scope) else []:
            total += 1
            a, b = (_side(assembly, path, ref, at) for ref in (joint.Reference1, joint.Reference2))
            pairs, holes = _mates(joint, a, b, gaps)
            if real := set.intersection(*(shafts_in[hole] for hole in holes)) if holes else None:
                pairs += [(h, s) for h, s in fits if h in holes and s[0] in real]
            elif holes:
                nx.add_path(pinned, holes)
            found.pairs += pairs
            if not pairs and not holes:
                unused.append(("" if original == assembly else f"{assembly.Label}/") + joint.Label)
    order = {end: index for index, end in enumerate(pinned)}
    found.pins = [sorted(group, key=order.__getitem__) for group in nx.connected_components(pinned)]
    if total:
        used = total - len(unused)
        found.notes.append(tr("{used} of {total} joints give mates.", used=used, total=total))
    if unused:
        found.notes.append(
            tr(
                "These joints have no hole, shaft or touching planes to mate: {joints}.",
                joints=shortlist(unused),
            )
        )
    return found


def _side(
    assembly: DocumentObject, path: Path, reference: object, at: dict[Path, list[Component]]
) -> _Side:
    original = original_assembly(assembly)
    subnames = joint_subnames(original, reference)
    try:
        picked = pick(original, subnames[0])
    except (InputError, IndexError):
        return _Side([], [])
    inner = path_in_copy(assembly, picked.path[1:])
    there = at[path + inner] if inner else []
    ends = [(c, surface) for c in there for surface in c.design.solid.surfaces]
    surface = _picked_surface(picked)
    elements = [picked.element]
    # The anchor of a face is one of that face's own edges, by its number there.
    anchor = re.fullmatch(r"Edge([0-9]+)", subnames[-1].rpartition(".")[2])
    if anchor and picked.element_name.startswith("Face"):
        edge = picked.element.Edges[int(anchor[1]) - 1 : int(anchor[1])]
        elements = [*elements, *edge] if surface and surface.geometry.is_round else edge
    rounds = next(filter(None, (list(_on_axis(ends, each)) for each in elements)), [])
    planes = [end for end in ends if end[1] is surface and not surface.geometry.has_size]
    return _Side(rounds, planes)


def _picked_surface(picked: Pick) -> Surface | None:
    try:
        return picked.surface
    except InputError:
        return None


def _on_axis(ends: list[End], element: Shape) -> Iterator[End]:
    for point, axis in _axes(element):
        for component, surface in ends:
            if surface.geometry.is_round and surface.geometry.is_on_axis(point, axis, _ON_AXIS):
                yield component, surface


def _axes(element: Shape) -> Iterator[tuple[Vector, Vector]]:
    """Yield the axis of a round face or edge, or the normal through the middle of a flat face."""
    if element is not None and element.ShapeType == "Face":
        carrier = faces.carrier(element)
        if carrier and carrier.is_round:
            yield carrier.centre, carrier.direction
        elif carrier:
            yield vector(element.CenterOfMass), carrier.direction
        elif isinstance(element.Surface, Part.Cone | Part.Toroid):
            yield vector(element.Surface.Center), vector(element.Surface.Axis)
    elif element is not None and element.ShapeType == "Edge" and not element.Degenerated:
        points = element.discretize(7)
        try:
            circle = Part.Circle(points[0], points[2], points[4])
        except Part.OCCError:
            return
        yield vector(circle.Center), vector(circle.Axis)


def _mates(
    joint: DocumentObject, a: _Side, b: _Side, gaps: tuple[float, float]
) -> tuple[list[tuple[End, End]], list[End]]:
    """Return the pairs that a joint mates, and the holes that it joins without a pin."""
    if joint.JointType in _NO_CONTACT:
        return [], []
    pairs = [(p, q) for p in a.planes for q in b.planes if _touch(p, q, gaps[1])]
    if joint.JointType == "Distance" and joint.Distance != 0:
        return pairs, []
    fitting = [
        (hole, shaft)
        for one, other in ((a, b), (b, a))
        for hole in one.of("hole")
        for shaft in other.of("shaft")
        if _is_coaxial(hole, shaft, gaps[0]) and _misfit(hole, shaft) <= _SIMILAR
    ]
    engaged = [pair for pair in fitting if _overlap(*pair) > DISTANCE_SLACK]
    holes = [(p, q) for p in a.of("hole") for q in b.of("hole") if _is_coaxial(p, q, gaps[0])]
    if engaged or (fitting and not holes):
        options = engaged or fitting
        best = min(_misfit(*pair) for pair in options)
        return pairs + [pair for pair in options if _misfit(*pair) <= best + 1e-9], []
    if holes:
        # Of a counterbored pair, the pin bears in the narrow bores.
        return pairs, [end for side in (a, b) for end in _narrowest(side.of("hole"))]
    return pairs, []


def _narrowest(holes: list[End]) -> list[End]:
    least = min(surface.geometry.size for _, surface in holes)
    return [end for end in holes if end[1].geometry.size <= least + DISTANCE_SLACK]


def _misfit(hole: End, shaft: End) -> float:
    return abs(1 - shaft[1].geometry.size / hole[1].geometry.size)


def _overlap(first: End, second: End) -> float:
    return measure(first[0].geometry(first[1]), second[0].geometry(second[1])).length


def _is_coaxial(first: End, second: End, gap: float) -> bool:
    a, b = first[0].geometry(first[1]), second[0].geometry(second[1])
    return (
        first[0] is not second[0]
        and is_parallel(a.direction, b.direction, TILT)
        and measure(a, b).offset <= gap + _ON_AXIS
    )


def _touch(first: End, second: End, gap: float) -> bool:
    a, b = first[0].geometry(first[1]), second[0].geometry(second[1])
    return (
        first[0] is not second[0]
        and dot(a.direction, b.direction) < 0
        and is_parallel(a.direction, b.direction, TILT)
        and abs(measure(a, b).gap) <= gap + DISTANCE_SLACK
    )
