"""Small parts and assemblies, made by hand for the tests."""

import itertools
from dataclasses import replace
from pathlib import Path

import numpy as np
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Instance, Mate
from TolChartWB.tolerancing.drawing.entries import Dimension, Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import FEATURE_TYPES
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import Pose, X, Y, Z, unit, vector

EXAMPLE = Path(__file__).resolve().parents[2] / "examples" / "mould_base.json"


def hole(name, x=0.0, y=0.0, size=10.0, plus_minus=0.01, kind="hole", axis=Z, length=0.0):
    limits = None if plus_minus is None else Limits.symmetric(plus_minus)
    return Feature(name, FEATURE_TYPES[kind]((x, y, 0.0), axis, size, length), limits)


def shaft(name, *args, **options):
    return hole(name, *args, kind="shaft", **options)


def plane(name, centre, normal, length=100.0, area=1000.0):
    return Feature(name, Plane(vector(centre), unit(normal), 0.0, length, area))


def dimension(start, end, direction, plus_minus):
    return Dimension(start, end, unit(direction), Limits.symmetric(plus_minus))


def mate(first, second, **options):
    return Mate(FeatureRef(*first.split(".")), FeatureRef(*second.split(".")), **options)


def study(parts, mates, **options):
    instances = tuple(Instance(part.name, part) for part in parts)
    mates = tuple(mate(*m.split()) if isinstance(m, str) else m for m in mates)
    return AssemblyStudy("Test", instances, mates, **options)


def ladder(count, **options):
    """Parts in a row, each pair joined by a fit of 20 and a fit of 10."""
    features = (hole("H1", size=20), hole("H2", 50), shaft("S1", size=20), shaft("S2", 50))
    part = Part("rung", features)
    instances = tuple(Instance(f"p{i}", part) for i in range(count))
    mates = tuple(mate(f"p{i}.H{k}", f"p{i + 1}.S{k}") for i in range(count - 1) for k in (1, 2))
    return AssemblyStudy("Ladder", instances, mates, **options)


def guided_plates(count, **options):
    """Two plates on equal pins, so that every loop ties."""
    holes = tuple(hole(f"H{i}", 20.0 * (i % 10), 20.0 * (i // 10)) for i in range(count))
    plate, pin = Part("plate", holes), Part("pin", (shaft("S"),))
    pins = (Instance(f"pin{i}", pin) for i in range(count))
    pairs = itertools.product(range(count), ("top", "low"))
    mates = tuple(mate(f"{name}.H{i}", f"pin{i}.S") for i, name in pairs)
    instances = (Instance("top", plate), Instance("low", plate), *pins)
    return AssemblyStudy("Plates", instances, mates, **options)


def pose(rotation_vector, translation=(0, 0, 0)):
    rows = Rotation.from_rotvec(np.array(rotation_vector, float)).as_matrix()
    return Pose(tuple(map(vector, rows)), vector(translation))


poses = st.builds(pose, st.tuples(*[st.floats(-3, 3)] * 3), st.tuples(*[st.floats(-500, 500)] * 3))


def compose(outer, inner):
    rows = np.array(outer.rotation) @ np.array(inner.rotation)
    return Pose(tuple(map(vector, rows)), outer.point(inner.translation))


def redrawn(part, motion):
    """The same part in other coordinates, as when a STEP export bakes its placement in."""
    return replace(
        part,
        features=tuple(replace(f, geometry=f.geometry.placed(motion)) for f in part.features),
        dimensions=tuple(replace(d, direction=motion.turn(d.direction)) for d in part.dimensions),
    )


EDGES = (
    plane("Base", (50, 40, 0), (0, 0, -1), area=8000),
    plane("Left", (0, 40, 5), (-1, 0, 0), area=800),
    plane("Front", (50, 0, 5), (0, -1, 0), area=1000),
)


def from_edges(name, plus_minus):
    return dimension("Left", name, X, plus_minus), dimension("Front", name, Y, plus_minus)
