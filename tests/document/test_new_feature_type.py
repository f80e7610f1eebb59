"""A feature type that this file alone defines is found, toleranced, inspected and drawn."""

import json
import math

import FreeCAD as App
import numpy as np
import Part
import pytest
from scipy.spatial.transform import Rotation

from TolChartWB import api
from TolChartWB.base.errors import InputError
from TolChartWB.document.parts.designs import designs_of
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.metrology.alignment.sampling import sample_surface
from TolChartWB.metrology.inspection_plan.probing import probe_points
from TolChartWB.reports.graphics.drawing import Text
from TolChartWB.reports.output.sheets import sheet_drawings
from TolChartWB.tolerancing.features.base import FEATURE_TYPES, Geometry
from TolChartWB.tolerancing.vectors import X, Y, Z, ring, vector


class Ball(Geometry):
    kind = "ball"
    title = "Ball"
    traits = frozenset({"circular"})
    has_size = True
    size_sign = "SØ"
    normals = (X, Y, Z)
    tilts = ()

    def outline(self):
        return np.array([self.centre])

    def points_on(self, count):
        return self.centre + self.size / 2 * spiral(count)

    def contact(self, points, sides=None):
        radii = np.linalg.norm(points - self.centre, axis=1)
        return radii - self.size / 2, (points - self.centre) / radii[:, None]

    def wireframe(self):
        return tuple(ring(self.centre, axis, self.size) for axis in self.normals)

    def label(self, units, count=1):
        return f"SØ{units.nominal(self.size)} ball"

    def first_fit(self, points, aligned):
        if len(points) < 4:
            raise InputError("A ball needs four points.")
        return self.at(sphere_through(points), self.direction)

    @staticmethod
    def recognise(points, normals):
        centre = sphere_through(points)
        radius = np.linalg.norm(points - centre, axis=1).mean()
        if np.abs(centre + radius * normals - points).max() > 1e-3:
            return None
        return Ball(vector(centre.round(9)), Z, round(2 * radius, 9))

    def bounded(self, faces):
        return Ball(self.centre, Z, self.size, self.size, sum(face.area for face in faces))


# Defining it has entered it. It is to be known only while these tests run.
del FEATURE_TYPES["ball"]


@pytest.fixture(autouse=True)
def _known(monkeypatch):
    monkeypatch.setitem(FEATURE_TYPES, "ball", Ball)


def spiral(count):
    z, turn = np.linspace(-1, 1, count), 2.399963 * np.arange(count)
    return np.column_stack([np.sqrt(1 - z**2) * np.cos(turn), np.sqrt(1 - z**2) * np.sin(turn), z])


def sphere_through(points):
    middle = points.mean(axis=0)
    rows = np.column_stack([2 * (points - middle), np.ones(len(points))])
    return middle + np.linalg.lstsq(rows, ((points - middle) ** 2).sum(axis=1), rcond=None)[0][:3]


BIG, SMALL = (15.0, 15.0, 22.0), (45.0, 15.0, 22.0)
SHIFT = np.array([0.02, 0.02, 0.01])
"""The big ball lies this far off, 0.03 in all."""
ON = {
    "Base": (30, 20, 0),
    "Left": (0, 20, 5),
    "Front": (30, 0, 5),
    "Top": (30, 30, 10),
    "Big": (15, 15, 28),
    "Small": (45, 15, 27),
}


def near(value):
    return pytest.approx(value, abs=1e-6)


def bracket(doc, name="Bracket"):
    solid = Part.makeBox(60, 40, 10)
    for centre, radius in ((BIG, 6), (SMALL, 5)):
        post = Part.makeCylinder(2, 12, App.Vector(*centre[:2], 10))
        solid = solid.fuse(post).fuse(Part.makeSphere(radius, App.Vector(*centre)))
    obj = doc.addObject("Part::Feature", name)
    obj.Shape = solid.removeSplitter().Solids[0]
    doc.recompute()
    return obj


def face(obj, name):
    vertex = Part.Vertex(obj.Placement.multVec(App.Vector(*ON[name])))
    return obj, f"Face{np.argmin([each.distToShape(vertex)[0] for each in obj.Shape.Faces]) + 1}"


def toleranced(doc):
    obj = bracket(doc)
    made = {name: api.add_feature(face(obj, name), name=name) for name in ON if name != "Big"}
    big = api.add_feature(face(obj, "Big"), tolerance="±0.03")
    for letter, target in zip(
        "ABCD", (made["Base"], made["Left"], made["Front"], big), strict=True
    ):
        api.add_datum(target, letter)
    api.add_geometric_tolerance(big, "position", 0.05, ("A", "B", "C"), "MMC")
    api.add_geometric_tolerance(big, "surface_profile", 0.1, ("A", "B", "C"))
    api.add_geometric_tolerance(made["Small"], "position", 0.1, ("A", "D"))
    api.add_dimension(made["Base"], big, "±0.02")
    api.add_dimension(big, made["Small"], "±0.03")
    return obj


def clouds(size):
    """Return each face's points, in a pose that is not the model's."""
    u, v = (each.ravel() for each in np.mgrid[0.05:0.95:4j, 0.05:0.95:4j])
    rays = np.vstack([SHIFT / 0.03, spiral(80)[8:]])
    found = {
        "Base": np.column_stack([60 * u, 40 * v, 0 * u]),
        "Left": np.column_stack([0 * u, 40 * u, 10 * v]),
        "Front": np.column_stack([60 * u, 0 * u, 10 * v]),
        "Big": BIG + SHIFT + size / 2 * rays,
        "Small": SMALL + 5 * rays,
    }
    return {name: foreign(points) for name, points in found.items()}


def foreign(points):
    return Rotation.from_rotvec([0.7, -1.9, 0.4]).apply(points) + np.array([200, -70, 35])


def inspected(obj, size):
    inspection, piece = api.add_inspection(face(obj, "Base")), None
    for name, points in clouds(size).items():
        piece = api.add_points(inspection, points, piece=piece, face=face(obj, name))
    return api.result_of(inspection)


def expected(size):
    # From A and D the frame may turn about the big ball, so only the spacing is in error.
    spacing = math.hypot(30 - 0.02, 0.02)
    between = math.dist(BIG + SHIFT, SMALL)
    return [0.06, 0.06 + size - 12, 2 * (30 - spacing), size, 10, 22.01, between]


def values(result):
    """Return the zones, the big and the small ball's sizes, and the distances."""
    findings = result.samples[0].findings
    sizes = sorted((f.value for f in findings if f.characteristic == "size"), reverse=True)[:2]
    return [*(f.value for f in findings[:3]), *sizes, *(f.value for f in findings[-2:])]


def big_patch(nominal):
    return [getattr(patch.geometry, "size", 0) for patch in nominal.patches].index(12)


def test_it_is_recognised_on_a_solid_only_while_its_type_is_known(doc, monkeypatch):
    def balls(document):
        part = designs_of(document, bracket(document))[0].part()
        found = (each for each in part.features if each.geometry.kind == "ball")
        return {each.label: (each.geometry.centre, each.geometry.size) for each in found}

    assert balls(doc) == {"SØ12 ball": (near(BIG), 12), "SØ10 ball": (near(SMALL), 10)}
    monkeypatch.delitem(FEATURE_TYPES, "ball")
    assert balls(App.newDocument()) == {}


@pytest.mark.parametrize(
    ("size", "bonus", "verdict"), [(12.01, 0.02, "pass"), (12.025, 0.005, "fail")]
)
def test_it_is_inspected_in_a_foreign_pose(doc, tmp_path, size, bonus, verdict):
    result = inspected(toleranced(doc), size)
    assert values(result) == near(expected(size))
    position, *others = result.samples[0].findings
    assert (position.bonus, position.verdict, result.verdict) == (near(bonus), verdict, verdict)
    assert {each.verdict for each in others} == {"pass"} and result.unused == ()
    api.write_study(result.study, tmp_path / "balls.json")
    assert values(api.analyse(api.read_study(tmp_path / "balls.json"))) == near(expected(size))


def test_an_unsorted_scan_is_assigned_to_it(doc):
    obj = toleranced(doc)
    nominal = nominal_of(designs_of(doc, obj)[0])
    points, normals, labels = sample_surface(nominal, 6000, np.random.default_rng(0))
    on_big = labels == big_patch(nominal)
    assert points[on_big] == near(BIG + 6 * normals[on_big])
    points[on_big] += SHIFT + 0.005 * normals[on_big]
    inspection = api.add_inspection(face(obj, "Base"))
    api.add_points(inspection, foreign(points))
    result = api.result_of(inspection)
    wanted = expected(12.01)
    wanted[1] = 2 * (np.linalg.norm(points[on_big] - BIG, axis=1).max() - 6)
    assert values(result) == pytest.approx(wanted, abs=1e-4) and result.passed


def study_file(path, size, *more, probe=0.0, keep=slice(None)):
    planes = (("Base", "-Z", (30, 20, 0)), ("Left", "-X", (0, 20, 5)), ("Front", "-Y", (30, 0, 5)))
    features = [{"name": n, "type": "plane", "axis": a, "centre": c} for n, a, c in planes] + [
        {"name": "Big", "type": "ball", "size": 12, "plus_minus": 0.03, "centre": BIG},
        {"name": "Small", "type": "ball", "size": 10, "centre": SMALL},
    ]
    part = {
        "features": features,
        "datums": [
            {"letter": a, "feature": f["name"]} for a, f in zip("ABCD", features, strict=False)
        ],
        "tolerances": [
            {
                "feature": "Big",
                "type": "position",
                "zone": 0.05,
                "datums": list("ABC"),
                "modifier": "MMC",
            },
            {"feature": "Big", "type": "surface_profile", "zone": 0.1, "datums": list("ABC")},
            {"feature": "Small", "type": "position", "zone": 0.1, "datums": list("AD")},
            *more,
        ],
        "dimensions": [
            {"from": "Base", "to": "Big", "plus_minus": 0.02},
            {"from": "Big", "to": "Small", "plus_minus": 0.03},
        ],
    }
    measured = clouds(size + 2 * probe)
    measured["Big"] = measured["Big"][keep]
    listed = [
        {"feature": name, "points": points.tolist(), "probe_radius": probe * (name == "Big")}
        for name, points in measured.items()
    ]
    data = {"version": 1, "kind": "inspection", "units": "mm", "part": part}
    path.write_text(json.dumps(data | {"pieces": [{"clouds": listed}]}))
    return api.analyse(api.read_study(path))


@pytest.mark.parametrize(("size", "verdict"), [(12.01, "pass"), (12.025, "fail")])
def test_a_study_file_states_it_with_no_model(tmp_path, size, verdict):
    result = study_file(tmp_path / "balls.json", size, probe=1.5)
    assert (values(result), result.verdict) == (near(expected(size)), verdict)


def test_points_on_less_than_half_of_it_earn_no_bonus(tmp_path):
    position = (
        study_file(tmp_path / "cap.json", 12.01, keep=slice(-35, None)).samples[0].findings[0]
    )
    assert (position.value, position.bonus, position.verdict) == (near(0.06), 0, "undecided")


@pytest.mark.parametrize(
    "frame",
    [
        {"feature": "Big", "type": "roundness"},
        {"feature": "Base", "type": "parallelism", "datums": ["D"]},
        {"feature": "Base", "type": "angularity", "datums": ["D"]},
        {"feature": "Base", "type": "total_runout", "datums": ["D"]},
    ],
)
def test_what_cannot_be_inspected_of_it_is_undecided(tmp_path, frame):
    result = study_file(tmp_path / "balls.json", 12.01, frame | {"zone": 1, "id": "odd"})
    assert (result.verdict, [each.id for each in result.unused]) == ("undecided", ["odd"])


def test_what_does_not_apply_to_it_is_refused(doc):
    obj = toleranced(doc)
    count = len(doc.Objects)
    for characteristic, datums in (("flatness", ()), ("cylindricity", ()), ("parallelism", "A")):
        with pytest.raises(InputError, match="SØ12 ball"):
            api.add_geometric_tolerance(face(obj, "Big"), characteristic, 0.1, datums)
    with pytest.raises(InputError):
        api.add_feature(face(obj, "Big"), face(obj, "Small"))
    assert len(doc.Objects) == count


def test_it_is_drawn(doc):
    obj = toleranced(doc)
    result = inspected(obj, 12.01)
    plan = api.result_of(api.add_inspection_plan(face(obj, "Base")))
    for each in (result, plan):
        shapes = [
            shape for sheet in sheet_drawings(api.report(each), "A3") for shape in sheet.shapes()
        ]
        text = " ".join(shape.text for shape in shapes if isinstance(shape, Text))
        assert "SØ12 ball" in text and "SØ12 ±0.030" in text.replace("\u00a0", " ")

    name = result.samples[0].findings[0].feature
    # A leader ends on the ball's outline in its view.
    callout = next(each for each in plan.callouts if each.feature == name and each.numbers)
    view = next(each for each in plan.study.views if each.side == callout.view)
    reaches = [math.dist(spot.point, view.project(BIG)) for spot in callout.spots]
    assert len(reaches) > 2 and reaches == pytest.approx([6] * len(reaches), abs=0.01)

    probes = probe_points(result.study.nominal, [name])
    assert [math.dist(each.point, BIG) for each in probes] == near([6] * 24)

    # What the overlay draws: each zone's lines, and the points spread across it.
    sample = result.samples[0]
    label = big_patch(result.study.nominal)
    points = sample.assignment.points[sample.assignment.labels == label]
    position, profile = (finding.zone for finding in sample.findings[:2])
    for zone, radii in ((position, {1}), (profile, {5, 7})):
        lines = np.vstack(list(zone.outlines(points, 1.0)))
        assert set(np.linalg.norm(lines - zone.point, axis=1).round(6)) == radii
    assert (position.half_width, profile.across(points)[0].max()) == near((0.03, 0.035))


def test_an_assembly_does_not_take_it_for_a_tab(doc):
    obj = toleranced(doc)
    fork = doc.addObject("Part::Feature", "Fork")
    # Its slot is as wide as the big ball, and lies along the ball's unused direction.
    solid = Part.makeBox(20, 30, 30, App.Vector(-2, 10, 10))
    fork.Shape = solid.cut(Part.makeBox(20, 20, 22, App.Vector(-2, 8, 6))).cut(
        Part.makeBox(20, 20, 12, App.Vector(-2, 15, 16))
    )
    doc.recompute()
    walls = [
        (fork, f"Face{number}")
        for number, each in enumerate(fork.Shape.Faces, 1)
        if each.BoundBox.ZLength < 1e-6 and round(each.BoundBox.ZMin) in (16, 28)
    ]
    api.add_feature(*walls)
    result = api.result_of(api.add_assembly_check(doc))
    mated = {
        result.study.feature(ref).geometry.kind for m in result.study.mates for ref in m.features
    }
    assert mated == {"plane"}
    with pytest.raises(InputError):
        api.add_mate(walls[0], face(obj, "Big"))
    with pytest.raises(InputError, match="SØ12 ball"):
        api.result_of(api.add_stack_up(face(obj, "Base"), face(obj, "Big"), 0, 100))


def test_a_simulation_judges_it_as_what_it_is(doc):
    obj = toleranced(doc)
    simulation = api.add_simulation(face(obj, "Base"))
    setup = api.add_setup(simulation)
    api.locate_on(setup, [face(obj, name) for name in ("Base", "Front", "Left")])
    api.toggle_cut(setup, face(obj, "Big"))
    api.edit(setup, LinearAccuracy=App.Vector(*SHIFT))
    api.edit(simulation, Parts=2)
    position, profile, size = (each.mean for each in api.result_of(simulation).outcomes[:3])
    # A ball that is only moved is as far off at its surface as at its centre, in any direction.
    assert position > 0.01 and profile == pytest.approx(position, rel=0.05)
    assert size == near(12)
