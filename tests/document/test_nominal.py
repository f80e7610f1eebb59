"""Real solids as nominals: distances against FreeCAD's own, and alignment from any pose."""

import FreeCAD as App
import numpy as np
import Part
import pytest
from scipy.spatial.transform import Rotation

from TolChartWB.document.parts.designs import designs_of
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.metrology.alignment.assignment import assign, coverage
from TolChartWB.metrology.alignment.nearest import nearest
from TolChartWB.metrology.alignment.sampling import sample_surface
from TolChartWB.metrology.study import Cloud, MeasuredPart, Settings

box, rod, V = Part.makeBox, Part.makeCylinder, App.Vector
NOISE = 0.01


def filleted():
    block = box(80, 50, 20)
    block = block.makeFillet(4, [edge for edge in block.Edges if edge.BoundBox.ZMax > 19])
    return block.cut(rod(4, 20, V(20, 15, 0)))


SHAPES = {
    "slotted": lambda: (
        box(100, 60, 30).cut(rod(6, 30, V(25, 20, 0))).cut(box(12, 60, 10, V(60, 0, 20)))
    ),
    "one hole": lambda: box(60, 60, 20).cut(rod(2, 8, V(15, 22, 12))),
    "shaft": lambda: rod(15, 40).fuse(rod(10, 90)).fuse(Part.makeCone(10, 7, 3, V(0, 0, 90))),
    "cross hole": lambda: rod(12, 70).cut(rod(3, 30, V(0, 0, 20), V(1, 0, 0))),
    "flange": lambda: rod(50, 10).fuse(rod(20, 30)).cut(rod(2.5, 10, V(38, 5, 0))),
    "plate": lambda: box(120, 80, 1).cut(rod(5, 1, V(30, 20, 0))).cut(box(20, 10, 1, V(100, 0, 0))),
    "filleted": filleted,
}


def design_of(doc, shape):
    source = doc.addObject("Part::Feature", "Solid")
    source.Shape = shape
    doc.recompute()
    return designs_of(doc, source)[0]


def check_distances(design, count=60):
    nominal, rng = nominal_of(design), np.random.default_rng(0)
    points, normals, labels = sample_surface(nominal, count, rng)
    edges = np.concatenate([edge for patch in nominal.patches for edge in patch.edges])
    points = np.vstack([points + 0.1 * normals, edges[rng.integers(len(edges), size=count)]])
    points[count:] += rng.normal(0, 0.6, (count, 3))
    solid = design.survey.shape.Solids[0]
    expected = [solid.Shells[0].distToShape(Part.Vertex(*p))[0] for p in points.tolist()]
    found = nearest(nominal, points, 5.0)
    over, expected = found.insets >= 0, np.array(expected)
    assert found.distances[over] == pytest.approx(expected[over], abs=nominal.deflection)
    assert found.distances == pytest.approx(expected, abs=nominal.deflection, rel=0.02)
    assert np.array_equal(found.labels[:count], labels)
    assert not any(solid.isInside(V(*p), 1e-6, True) for p in points[:10].tolist())
    return np.abs(found.distances - expected)[:count], labels


@pytest.mark.parametrize("name", SHAPES)
def test_distances_equal_freecads(doc, name):
    design = design_of(doc, SHAPES[name]())
    errors, labels = check_distances(design)
    assert errors[labels < len(design.solid.surfaces)].max() < 1e-9


def test_step_parts_made_of_splines(doc, public):
    solids = Part.read(str(public / "assemblies" / "as1-oc-214.stp")).Solids
    for solid in {round(solid.Volume): solid for solid in solids}.values():
        design = design_of(doc, solid)
        check_distances(design, 15)
        points, _ = measured(nominal_of(design), "whole")
        assert aligned(nominal_of(design), points, 0).rms < 1.1 * NOISE


def test_patches_are_named_and_remembered(doc):
    design = design_of(doc, filleted())
    before = design.source.Shape.BoundBox.DiagonalLength
    nominal, solid = nominal_of(design), design.solid
    names = [design.names[s] for s in solid.surfaces] + [f"Face{n}" for n in solid.ignored]
    assert [patch.name for patch in nominal.patches] == names
    assert nominal_of(designs_of(doc, design.source)[0]) is nominal
    assert design.source.Shape.BoundBox.DiagonalLength == before
    hole = next(patch for patch in nominal.patches if patch.name == "Hole 1")
    assert sorted(np.ptp(edge[:, 2]) for edge in hole.edges) == [0, 0]


def test_a_mirrored_solid_faces_outward(doc):
    check_distances(design_of(doc, SHAPES["slotted"]().mirror(V(), V(1, 1, 0))), 20)


def measured(nominal, how):
    """Return points on the model and their labels, -1 for a table's."""
    rng, sparse = np.random.default_rng(1), how == "probed"
    points, normals, labels = sample_surface(nominal, 140 if sparse else 12_000, rng)
    low, high = points.min(axis=0), points.max(axis=0)
    seen = {
        "whole": labels >= 0,
        "one view": normals @ (-0.5, -0.6, 0.62) > 0.1,
        "half": points[:, 0] < np.median(points[:, 0]),
    }.get(how, normals[:, 2] > -0.9)
    points = (points + normals * rng.normal(1.5 * sparse, NOISE, (len(points), 1)))[seen]
    if how != "on a table":
        return points, labels[seen]
    table = rng.uniform(low - 30, high + 30, (4 * len(points), 3))
    table = table[((table < low) | (table > high))[:, :2].any(axis=1)][: len(points)]
    table[:, 2] = rng.normal(0, NOISE, len(table))
    return np.vstack([points, table]), np.append(labels[seen], [-1] * len(table))


def aligned(nominal, points, radius):
    moved = Rotation.from_rotvec((1.1, -2.0, 0.7)).apply(points) + np.array([1e6, -3e5, 40])
    return assign(MeasuredPart("Piece", (Cloud("Scan", moved, "", radius),)), nominal, Settings())


@pytest.mark.parametrize(
    ("name", "how"),
    [
        ("slotted", "on a table"),
        ("slotted", "one view"),
        ("slotted", "probed"),
        ("one hole", "whole"),
        ("shaft", "whole"),
        ("shaft", "probed"),
        ("cross hole", "whole"),
        ("flange", "on a table"),
        ("plate", "whole"),
        ("plate", "half"),
        ("filleted", "on a table"),
    ],
)
def test_points_find_their_faces_from_any_pose(doc, name, how):
    nominal = nominal_of(design_of(doc, SHAPES[name]()))
    points, labels = measured(nominal, how)
    found = aligned(nominal, points, 1.5 * (how == "probed"))
    kept = found.labels >= 0
    assert not found.ambiguous
    assert np.array_equal(found.labels[kept], labels[kept])
    assert kept.sum() > 0.85 * (labels >= 0).sum()
    assert found.rms < 1.2 * NOISE


def test_a_hole_drilled_off_its_place_keeps_its_points(doc):
    nominal = nominal_of(design_of(doc, box(40, 30, 10).cut(rod(5, 10, V(12, 12, 0)))))
    made = nominal_of(design_of(doc, box(40, 30, 10).cut(rod(5, 10, V(12.8, 12, 0)))))
    points, _, labels = sample_surface(made, 60_000, np.random.default_rng(0))
    found = aligned(nominal, points, 0)
    astray = (found.labels != labels) & (found.labels >= 0)
    assert astray.sum() < 5
    assert np.abs(found.deviations[astray]).max(initial=0) < 0.01


def test_coverage_of_a_bore(doc):
    nominal = nominal_of(design_of(doc, rod(20, 30).cut(rod(10, 30))))
    label = [patch.name for patch in nominal.patches].index("Hole 1")
    points, _, labels = sample_surface(nominal, 8000, np.random.default_rng(0))
    bore, patch = points[labels == label], nominal.patches[label]
    rings = np.array(
        [(x, y, z) for x, y in ((10, 0), (0, 10), (-10, 0), (0, -10)) for z in (5, 25)]
    )
    assert coverage(patch, bore) > 0.99
    assert coverage(patch, rings) > 0.9
    assert coverage(patch, bore[bore[:, 0] < 0]) == pytest.approx(0.5, abs=0.05)
