from dataclasses import replace
from itertools import combinations, product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.spatial.transform import Rotation

from tests.support.milled_parts import (
    circle,
    finished_block,
    finished_nominal,
    in_order,
    left_free,
    locators_at,
    plain_block,
    plain_nominal,
    plate_nominal,
    reference_locators,
    setup_of,
    shaft_nominal,
    study_of,
)
from TolChartWB.base import progress
from TolChartWB.base.errors import Cancelled, InputError
from TolChartWB.machining.fixtures.constraint import NotLocatedError
from TolChartWB.machining.fixtures.fixture import Fixture
from TolChartWB.machining.fixtures.layout import default_layout, improve_layout
from TolChartWB.metrology.nominal import Nominal, Patch
from TolChartWB.tolerancing.vectors import Pose, vector

ELL = ((0, 0), (120, 0), (120, 20), (20, 20), (20, 80), (0, 80))
HUDDLE = (
    ("Base", (30, 25, 0)),
    ("Base", (60, 25, 0)),
    ("Base", (45, 50, 0)),
    ("Wall1", (40, 0, 10)),
    ("Wall1", (70, 0, 10)),
    ("Wall4", (0, 30, 10)),
)


def points_of(locators):
    return np.array([each.point for each in locators])


def area(points):
    return np.linalg.norm(np.cross(points[1] - points[0], points[2] - points[0])) / 2


def fixture_on(nominal, locators):
    return Fixture(study_of(nominal, [setup_of([], locators)]), 0)


def placed(nominal, angles, shift):
    turn = Rotation.from_rotvec(angles).as_matrix()
    pose = Pose(tuple(map(vector, turn)), vector(shift))
    patches = (
        Patch(
            p.name,
            p.geometry and p.geometry.placed(pose),
            p.vertices @ turn.T + shift,
            p.triangles,
            (),
        )
        for p in nominal.patches
    )
    return Nominal(tuple(patches), nominal.deflection)


def top_variation(triangles, spreads, width, length):
    """A level face over three supports errs by their errors, weighted barycentrically."""
    weights = np.linalg.inv(np.concatenate([triangles, np.ones_like(triangles[..., :1])], axis=-1))
    middle = np.array([width / 2, length / 2, 1])
    moments = np.outer(middle, middle) + np.diag([width**2 / 12, length**2 / 12, 0])
    return np.sqrt(np.einsum("...ik,ij,...jk,k->...", weights, moments, weights, spreads**2))


def test_three_planes_get_three_two_and_one():
    locators = default_layout(plain_nominal(), ["Base", "Left", "Front"], 0.02)
    assert [each.name for each in locators] == ["L1", "L2", "L3", "L4", "L5", "L6"]
    assert [each.feature for each in locators] == ["Base"] * 3 + ["Left"] * 2 + ["Front"]
    assert {(each.kind, each.plus_minus) for each in locators} == {("point", 0.02)}
    points = points_of(locators)
    assert area(points) == pytest.approx(80 * 120 / 2)
    assert_allclose(points[3:], [(0, 9.4, 47), (0, 130.6, 47), (50, 0, 47)])


def test_an_l_shaped_face_is_held_on_both_legs():
    nominal = plate_nominal(ELL, ((112, 10, 12),))
    locators = default_layout(nominal, ["Base", "Wall1", "Wall6"])
    fixture_on(nominal, locators)
    x, y, _ = points_of(locators[:3]).T
    assert x.max() > 110 and y.max() > 70 and min(*x, *y) >= 2
    assert np.hypot(x - 112, y - 10).min() > 6 + 1.9


def test_a_narrow_ring_is_held_all_round():
    nominal = plate_nominal(tuple(map(tuple, circle(0, 0, 0, 50)[:, :2])), ((0, 0, 94),))
    points = points_of(default_layout(nominal, ["Base", "Wall1", "Wall13"])[:3])
    assert_allclose(np.linalg.norm(points, axis=1), 48.5, atol=0.9)
    assert area(points) > 0.97 * 3 * np.sqrt(3) / 4 * 48.5**2


def test_holes_get_pins_and_a_stop_stands_far_from_the_pin():
    pins = default_layout(plate_nominal(), ["Top", "Hole2", "Hole1"])
    assert [(each.kind, each.point) for each in pins[3:]] == [
        ("round pin", (100, 40, 17.5)),
        ("diamond pin", (20, 40, 17.5)),
    ]
    stop = default_layout(plate_nominal(), ["Base", "Hole1", "Wall1"])
    assert [(each.kind, each.point) for each in stop[3:]] == [
        ("round pin", (20, 40, 2.5)),
        ("point", (118, 0, 10)),
    ]


@pytest.mark.parametrize(
    ("features", "free"),
    [
        ("Base Left Right", "TY"),
        ("Base Top Left", "TY RZ"),
        ("Base Front Slope", "TX"),
        ("Base Base Base", "TX TY RZ"),
        ("Base Left", "TY"),
        ("Base Hole Top", "RZ"),
        ("Left Hole Base", "RX"),
    ],
)
def test_faces_that_leave_a_degree_of_freedom_are_refused_by_their_labels(features, free):
    with pytest.raises(NotLocatedError, match=in_order(*features.upper().split())) as caught:
        default_layout(finished_nominal(), features.split(), label=str.upper)
    assert left_free(caught.value) == free


@pytest.mark.parametrize(
    ("features", "named"),
    [
        ("Base Hole Hole", "L5 Hole L4"),
        ("Hole Base Left", ""),
        ("Base Left Front Top", ""),
        ("", ""),
        ("Base Left Floor", "Floor"),
        ("Base Left Frnot", "Frnot Front"),
    ],
)
def test_faces_that_cannot_locate_are_refused(features, named):
    with pytest.raises(InputError, match=in_order(*named.split()) or None) as caught:
        default_layout(finished_nominal(), features.split())
    assert not isinstance(caught.value, NotLocatedError)


@settings(max_examples=12)
@given(
    st.tuples(*[st.floats(-2, 2)] * 3),
    st.tuples(*[st.floats(-2000, 2000)] * 3),
    st.sampled_from(["Base Wall1 Wall4", "Wall2 Top Wall3", "Top Hole1 Hole2", "Top Hole2 Wall3"]),
)
def test_a_default_layout_locates_however_the_part_lies(angles, shift, features):
    nominal = placed(plate_nominal(), angles, shift)
    locators = default_layout(nominal, features.split())
    assert len(fixture_on(nominal, locators).contacts) == 6
    level = default_layout(plate_nominal(), features.split())
    assert area(points_of(locators)) == pytest.approx(area(points_of(level)), rel=0.1)


@pytest.mark.parametrize(("bands", "stock"), [((0.01,) * 3, 0.0), ((0.01, 0.02, 0.06), 0.02)])
def test_the_improved_layout_is_as_good_as_brute_force(bands, stock):
    start = locators_at(HUDDLE)
    start = (*(replace(e, plus_minus=b) for e, b in zip(start, bands, strict=False)), *start[3:])
    study = study_of(plate_nominal(holes=()), [setup_of(["Top"], start)], stock=stock)
    better, spreads = improve_layout(study, 0), np.hypot(bands, stock)
    for locators, figure in ((start, better.before), (better.locators, better.after)):
        assert figure == pytest.approx(top_variation(points_of(locators)[:3, :2], spreads, 120, 80))
    grid = np.array(list(product(np.linspace(8, 112, 7), np.linspace(8, 72, 5))))
    triangles = grid[np.array(list(product(range(len(grid)), repeat=3)))]
    triangles = triangles[np.abs(np.linalg.det(triangles[:, 1:] - triangles[:, :1])) > 1]
    best = top_variation(triangles, spreads, 120, 80).min()
    assert 0.97 * best < better.after <= best * (1 + 1e-4) < better.before
    assert (np.abs(points_of(better.locators)[:3, :2] - (60, 40)) <= (52, 32)).all()
    assert better.locators[3:] == start[3:]


def test_only_raw_surfaces_carry_the_stock():
    raw = [replace(each, on_stock=True) for each in reference_locators()]
    study = plain_block([setup_of(["Base"], raw), setup_of(["Side"]), setup_of(["Top"])], stock=0.3)
    seat = points_of(raw)[:3, :2]
    expected = top_variation(seat, np.full(3, np.hypot(0.01, 0.3)), 100, 140)
    assert improve_layout(study, 0).before == pytest.approx(expected)
    expected = top_variation(seat, np.full(3, 0.01), 100, 140)
    assert improve_layout(study, 2).before == pytest.approx(expected, rel=0.01)


def test_pins_stay_and_points_keep_clear_of_holes():
    nominal = plate_nominal(holes=((12, 12, 16), (108, 68, 16), (108, 12, 16), (12, 68, 16)))
    pins = default_layout(nominal, ["Base", "Hole1", "Hole2"])[3:]
    study = study_of(nominal, [setup_of(["Top", "Hole3"], (*locators_at(HUDDLE[:3]), *pins))])
    better = improve_layout(study, 0)
    assert better == improve_layout(study, 0)
    assert better.locators[3:] == pins and better.after < 0.01 < better.before
    corners = np.abs(points_of(better.locators)[:3, :2] - (60, 40)) - (48, 28)
    assert np.linalg.norm(corners, axis=1).min() > 8 + 7


def test_a_vee_spreads_along_its_shaft():
    r = 20 / np.sqrt(2)
    key = replace(plate_nominal().patches[2], name="Flat")
    nominal = Nominal((*shaft_nominal().patches, key), 0.05)
    vee = [("Shaft", (x, -r, z)) for z in (40, 60) for x in (-r, r)]
    start = locators_at([*vee, ("Base", (5, 0, 0)), ("Flat", (30, 0, 10))])
    better = improve_layout(study_of(nominal, [setup_of(["Top"], start)]), 0)
    points = points_of(better.locators)[:4]
    assert_allclose(points[:, :2], points_of(start)[:4, :2], atol=1e-4)
    assert_allclose(points[:, 2], (10, 10, 90, 90), atol=0.2)


@settings(max_examples=4)
@given(
    st.sampled_from(list(combinations(("Slope", "Top", "Side", "Hole", "Right"), 2))),
    st.lists(st.floats(0, 0.05), min_size=6, max_size=6),
)
def test_an_improvement_is_valid_and_never_worse(cuts, bands):
    start = [replace(e, plus_minus=b) for e, b in zip(reference_locators(), bands, strict=True)]
    better = improve_layout(finished_block([setup_of(cuts, start)]), 0)
    again = improve_layout(finished_block([setup_of(cuts, better.locators)]), 0)
    assert better.after <= better.before and again.after <= again.before
    assert again.before == pytest.approx(better.after, rel=1e-4)
    assert [replace(e, point=None) for e in better.locators] == [
        replace(e, point=None) for e in start
    ]


def test_improving_needs_a_cut_and_can_be_cancelled(monkeypatch):
    class Impatient(progress.Watcher):
        def step(self, stage, done, total):
            raise Cancelled

    with pytest.raises(InputError, match="Op 10"):
        improve_layout(plain_block([setup_of([])]), 0)
    monkeypatch.setattr(progress, "_watcher", Impatient())
    with pytest.raises(Cancelled):
        improve_layout(plain_block(), 0)
