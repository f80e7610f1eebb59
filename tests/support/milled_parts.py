"""Parts to simulate, meshed without FreeCAD.

The block is that of Feng (2004), A CAD based Computer-Aided Tolerancing Model for the Machining
Process. Its faces are Base (z = 0), Top, Left (x = 0), Right, Front (y = 0), Side, Hole and, once
finished, Slope. Its datums are A (Base), B (Left) and C (Front).
"""

import math
import re
from dataclasses import replace
from functools import cache

import numpy as np
from scipy.spatial import Delaunay

from TolChartWB.machining.study import Locator, MachineErrors, Setup, SimulationStudy
from TolChartWB.metrology.nominal import Nominal, Patch
from TolChartWB.tolerancing.drawing.entries import Datum, Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import FEATURE_TYPES
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.vectors import Z, perpendicular_pair, unit, vector

DEFLECTION = 0.05
DATUMS = (Datum("A", "Base"), Datum("B", "Left"), Datum("C", "Front"))
_PLACES = (
    ("Base", (10, 10, 0)),
    ("Base", (90, 10, 0)),
    ("Base", (50, 130, 0)),
    ("Left", (0, 20, 50)),
    ("Left", (0, 120, 50)),
    ("Front", (50, 0, 50)),
)


def locators_at(places, **values):
    """Name point locators L1 onwards, from pairs of a feature and a point."""
    return tuple(
        Locator(f"L{number}", feature, vector(point), **values)
        for number, (feature, point) in enumerate(places, 1)
    )


def reference_locators(plus_minus=0.01, means=(0.0,) * 6):
    locators = locators_at(_PLACES, plus_minus=plus_minus)
    return tuple(replace(each, mean=mean) for each, mean in zip(locators, means, strict=True))


def circle(x, y, z, radius, start=0.0, end=2 * math.pi, count=48):
    """Return points on a level arc, with both ends unless it is a whole circle."""
    angles = np.linspace(start, end, count, endpoint=end - start != 2 * math.pi)
    return np.column_stack(
        [x + radius * np.cos(angles), y + radius * np.sin(angles), np.full(count, float(z))]
    )


def flat_patch(name, normal, *loops, feature=True):
    """Mesh the flat face within the first loop of corners and outside the others."""
    normal, loops = unit(normal), [np.array(loop, float) for loop in loops]
    first = np.array(perpendicular_pair(normal)[0])
    frame = np.array([first, np.cross(normal, first)]).T
    starts, ends = np.vstack(loops), np.vstack([np.roll(loop, -1, axis=0) for loop in loops])
    vertices = starts
    if len(starts) > 4:
        # Short sides are sure to be sides of the Delaunay triangles.
        counts = np.ceil(np.linalg.norm(ends - starts, axis=1) / 5).astype(int)
        sides = zip(starts, ends, counts, strict=True)
        vertices = np.vstack([np.linspace(a, b, n, endpoint=False) for a, b, n in sides])
    places = vertices @ frame
    triangles = Delaunay(places).simplices.astype(np.int64)
    a, b, c = vertices[triangles.T]
    areas, middles = np.cross(b - a, c - a) @ normal / 2, (a + b + c) / 3
    (x, y), (x0, y0), (x1, y1) = (
        (middles @ frame).T[..., None],
        (starts @ frame).T,
        (ends @ frame).T,
    )
    spans = (y0 > y) != (y1 > y)
    crossings = spans & (((x1 - x0) * (y - y0) > (x - x0) * (y1 - y0)) == (y1 > y0))
    kept = (crossings.sum(axis=1) % 2 == 1) & (areas > 1e-9)
    centre = vector(np.average(middles[kept], axis=0, weights=areas[kept]))
    length, area = float(np.ptp(places, axis=0).max()), float(areas[kept].sum())
    geometry = Plane(centre, normal, length=length, area=area) if feature else None
    edges = tuple(np.vstack([loop, loop[:1]]) for loop in loops)
    return Patch(name, geometry, vertices, triangles[kept], edges)


def round_patch(name, kind, rim, bottom):
    """Mesh an upright hole or shaft from its anticlockwise `rim` down to the level `bottom`."""
    count, floor = len(rim), rim * (1, 1, 0) + (0, 0, bottom)
    here = np.arange(count)
    onward = (here + 1) % count
    triangles = np.vstack(
        [np.c_[here, onward, onward + count], np.c_[here, onward + count, here + count]]
    )
    x, y, term = np.linalg.lstsq(
        np.c_[2 * rim[:, :2], np.ones(count)], (rim[:, :2] ** 2).sum(axis=1), rcond=None
    )[0]
    size, length = round(2 * math.sqrt(term + x * x + y * y), 9), float(rim[:, 2].max() - bottom)
    centre = vector(np.round([x, y, bottom + length / 2], 9))
    return Patch(
        name,
        FEATURE_TYPES[kind](centre, Z, size, length, math.pi * size * length),
        np.vstack([floor, rim]),
        (triangles[:, ::-1] if kind == "hole" else triangles).astype(np.int64),
        tuple(np.vstack([loop, loop[:1]]) for loop in (floor, rim)),
    )


def _level(outline, z):
    return [(x, y, z) for x, y in outline]


def _wall(name, start, end, height):
    corners = [(*start, 0), (*end, 0), (*end, height), (*start, height)]
    return flat_patch(name, vector((end[1] - start[1], start[0] - end[0], 0)), corners)


def _walls(outline, names, height):
    sides = zip(names, outline, (*outline[1:], outline[0]), strict=True)
    return [_wall(name, start, end, height) for name, start, end in sides]


def _blind_hole(rim):
    floor = flat_patch("Floor", Z, rim * (1, 1, 0) + (0, 0, 64), feature=False)
    return round_patch("Hole", "hole", rim, 64), floor


@cache
def plain_nominal():
    """The 100 × 140 × 94 block, with a ⌀20 hole 30 deep at (50, 29)."""
    outline, rim = ((0, 0), (100, 0), (100, 140), (0, 140)), circle(50, 29, 94, 10)
    patches = (
        flat_patch("Base", (0, 0, -1), _level(outline, 0)),
        flat_patch("Top", Z, _level(outline, 94), rim),
        *_walls(outline, ("Front", "Right", "Side", "Left"), 94),
        *_blind_hole(rim),
    )
    return Nominal(patches, DEFLECTION)


@cache
def finished_nominal():
    """The 100 × 134 × 94 block. Slope rises from (y 0, z 64) to (y 30, z 94), through the hole."""
    meet = math.asin(0.1)
    upper = circle(50, 29, 94, 10, meet, math.pi - meet, 24)
    lower = circle(50, 29, 94, 10, math.pi - meet, 2 * math.pi + meet, 26)
    lower[:, 2] = 64 + lower[:, 1]
    profile = ((0, 0), (134, 0), (134, 94), (30, 94), (0, 64))
    patches = (
        flat_patch("Base", (0, 0, -1), _level(((0, 0), (100, 0), (100, 134), (0, 134)), 0)),
        flat_patch("Top", Z, [(100, 30, 94), *upper, (0, 30, 94), (0, 134, 94), (100, 134, 94)]),
        flat_patch(
            "Slope", (0, -1, 1), [(0, 30, 94), *lower, (100, 30, 94), (100, 0, 64), (0, 0, 64)]
        ),
        _wall("Front", (0, 0), (100, 0), 64),
        _wall("Side", (100, 134), (0, 134), 94),
        flat_patch("Left", (-1, 0, 0), [(0, y, z) for y, z in profile]),
        flat_patch("Right", (1, 0, 0), [(100, y, z) for y, z in profile]),
        *_blind_hole(np.vstack([upper, lower[1:-1]])),
    )
    return Nominal(patches, DEFLECTION)


@cache
def plate_nominal(
    outline=((0, 0), (120, 0), (120, 80), (0, 80)),
    holes=((20, 40, 10), (100, 40, 10)),
    height=20,
):
    """A plate on an anticlockwise outline, with through holes given as (x, y, diameter).

    Its faces are Base, Top, Wall1 onwards from the first corner, and Hole1 onwards.
    """
    rims = [circle(x, y, height, size / 2) for x, y, size in holes]
    patches = (
        flat_patch("Base", (0, 0, -1), _level(outline, 0), *(rim * (1, 1, 0) for rim in rims)),
        flat_patch("Top", Z, _level(outline, height), *rims),
        *_walls(outline, [f"Wall{k + 1}" for k in range(len(outline))], height),
        *(round_patch(f"Hole{k}", "hole", rim, 0) for k, rim in enumerate(rims, 1)),
    )
    return Nominal(patches, DEFLECTION)


@cache
def shaft_nominal():
    """An upright ⌀40 × 100 Shaft between Base and Top."""
    rim = circle(0, 0, 100, 20)
    ends = flat_patch("Base", (0, 0, -1), rim * (1, 1, 0)), flat_patch("Top", Z, rim)
    return Nominal((*ends, round_patch("Shaft", "shaft", rim, 0)), DEFLECTION)


def setup_of(cuts=("Top", "Hole"), locators=None, name="Op 10", **machine):
    """Return a setup, on the reference locators unless given others."""
    locators = reference_locators() if locators is None else tuple(locators)
    return Setup(name, locators, tuple(cuts), MachineErrors(**machine))


def study_of(nominal, setups, tolerances=(), datums=(), limits=None, **options):
    """Return a study whose part has a feature for each patch. `limits` are by feature."""
    features = tuple(
        Feature(patch.name, patch.geometry, (limits or {}).get(patch.name))
        for patch in nominal.patches
        if patch.geometry
    )
    part = Part("Block", features, datums=tuple(datums), tolerances=tuple(tolerances))
    return SimulationStudy("Milled block", part, nominal, tuple(setups), **options)


def plain_block(setups=None, tolerances=(), datums=DATUMS, **options):
    """By default, one setup on the reference locators cuts Top and Hole."""
    setups = [setup_of()] if setups is None else setups
    return study_of(plain_nominal(), setups, tolerances, datums, **options)


def finished_block(setups=None, tolerances=(), datums=DATUMS, **options):
    """By default, four setups on the reference locators cut Slope, Top, Side and Hole."""
    if setups is None:
        cuts = enumerate(("Slope", "Top", "Side", "Hole"), 1)
        setups = [setup_of([cut], name=f"Op {10 * number}") for number, cut in cuts]
    return study_of(finished_nominal(), setups, tolerances, datums, **options)


def in_order(*names):
    """Return a pattern for a message that holds these names and numbers, in this order."""
    return ".*".join(map(re.escape, names))


def left_free(error):
    """Write the motions that a layout leaves, such as "TY RX+TY"."""
    return " ".join(
        "+".join(kind + way for kind, way in (("R", each.turn), ("T", each.slide)) if way)
        for each in error.free
    )
