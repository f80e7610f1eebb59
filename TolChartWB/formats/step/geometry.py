"""The units of a STEP file, and enough of each face to find it again on a solid."""

import math
from dataclasses import dataclass
from typing import Any

from TolChartWB.formats.step.part21 import Entity, Exchange, Ref, Typed
from TolChartWB.tolerancing.vectors import (
    Vector,
    Z,
    across,
    cross,
    dot,
    minus,
    moved,
    norm,
    scaled,
    unit,
    vector,
)

_PREFIXES = {None: 1.0, "KILO": 1e3, "DECI": 0.1, "CENTI": 1e-2, "MILLI": 1e-3, "MICRO": 1e-6}
_PREFIXES["NANO"] = 1e-9
_BASES = {"METRE": 1000.0, "RADIAN": 1.0}
_MAX_CONVERSIONS = 8
_KINDS = {
    "PLANE": "Plane",
    "CYLINDRICAL_SURFACE": "Cylinder",
    "CONICAL_SURFACE": "Cone",
    "SPHERICAL_SURFACE": "Sphere",
    "TOROIDAL_SURFACE": "Toroid",
    "DEGENERATE_TOROIDAL_SURFACE": "Toroid",
}
FACES = ("ADVANCED_FACE", "FACE_SURFACE")


@dataclass(frozen=True, eq=False)
class Face:
    """A face in mm, in its solid's own coordinates. `kind` is blank for a free-form one.

    `midpoints` are those of its arcs: the two halves of a bore have the same vertices.
    """

    number: int
    shell: int
    kind: str
    vertices: tuple[Vector, ...]
    midpoints: tuple[Vector, ...]
    origin: Vector
    axis: Vector
    radius: float


def measure(file: Exchange, ref: Ref) -> float:
    """Return a measure with its unit in mm or radians."""
    entity, result = file[ref], 1.0
    for _ in range(_MAX_CONVERSIONS):
        is_item = entity.name == "MEASURE_REPRESENTATION_ITEM"
        value, named = entity.attributes("MEASURE_WITH_UNIT", int(is_item))[:2]
        result *= value.values[0] if isinstance(value, Typed) else value
        parts = file[named].parts
        if "CONVERSION_BASED_UNIT" not in parts:
            if not math.isfinite(result := result * _si_factor(file[named])):
                break
            return float(result)
        entity = file[parts["CONVERSION_BASED_UNIT"][-1]]
    raise file.damaged(f"#{ref.number}")


def _si_factor(named: Entity) -> float:
    prefix, base = named.parts["SI_UNIT"][-2:]
    return _PREFIXES[prefix] * _BASES[base]


def length_unit(file: Exchange, representation: Ref) -> float:
    """Return the mm in one unit of a representation's coordinates."""
    context = file[file[representation].attributes("REPRESENTATION")[2]]
    for ref in context.parts["GLOBAL_UNIT_ASSIGNED_CONTEXT"][-1]:
        parts = file[ref].parts
        if "LENGTH_UNIT" in parts:
            conversion = parts.get("CONVERSION_BASED_UNIT")
            return measure(file, conversion[-1]) if conversion else _si_factor(file[ref])
    raise file.damaged(f"#{context.number}")


def read_face(file: Exchange, face: Entity, shell: int, scale: float) -> Face:
    _, bounds, surface_ref = face.parts[face.name][:3]
    surface = file[surface_ref]
    kind = _KINDS.get(surface.name, "")
    origin, axis, radius = (0.0, 0.0, 0.0), Z, 0.0
    if kind:
        origin, axis = _placement(file, _own(file, surface_ref)[0])
    if kind == "Cylinder":
        radius = _own(file, surface_ref)[1]
    vertices, midpoints = [], []
    for bound in bounds:
        loop = file[_own(file, bound)[0]]
        if loop.name == "VERTEX_LOOP":
            vertices.append(_vertex(file, loop.parts[loop.name][1]))
        for oriented in loop.parts.get("EDGE_LOOP", ["", []])[1]:
            first, last, curve, forward = _own(file, _own(file, oriented)[2])
            ends = [_vertex(file, first), _vertex(file, last)]
            vertices += ends
            if file[curve].name in ("SURFACE_CURVE", "SEAM_CURVE"):
                curve = _own(file, curve)[0]
            if file[curve].name == "CIRCLE":
                midpoints.append(_midpoint(file, curve, *(ends if forward == "T" else ends[::-1])))
    return Face(
        face.number,
        shell,
        kind,
        tuple(scaled(point, scale) for point in dict.fromkeys(vertices)),
        tuple(scaled(point, scale) for point in midpoints),
        scaled(origin, scale),
        axis,
        radius * scale,
    )


def _own(file: Exchange, ref: Ref) -> list[Any]:
    """Return a simple geometric item's attributes, after its name."""
    entity = file[ref]
    return entity.parts[entity.name][1:]


def _vertex(file: Exchange, ref: Ref) -> Vector:
    return vector(_own(file, _own(file, ref)[0])[0])


def _placement(file: Exchange, ref: Ref) -> tuple[Vector, Vector]:
    point, axis = _own(file, ref)[:2]
    return vector(_own(file, point)[0]), unit(vector(_own(file, axis)[0])) if axis else Z


def _midpoint(file: Exchange, circle: Ref, start: Vector, end: Vector) -> Vector:
    centre, axis = _placement(file, _own(file, circle)[0])
    x, to_end = across(minus(start, centre), axis), minus(end, centre)
    y = cross(axis, x)
    closed = norm(minus(start, end)) <= 1e-9 * norm(x)
    sweep = math.tau if closed else math.atan2(dot(to_end, y), dot(to_end, x)) % math.tau
    return moved(moved(centre, x, math.cos(sweep / 2)), y, math.sin(sweep / 2))
