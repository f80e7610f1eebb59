from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from scipy.spatial.transform import Rotation

from tests.support.milled_parts import (
    finished_block,
    in_order,
    left_free,
    locators_at,
    plain_block,
    plate_nominal,
    reference_locators,
    setup_of,
    shaft_nominal,
    study_of,
)
from TolChartWB.base.errors import InputError
from TolChartWB.machining.fixtures.constraint import NotLocatedError
from TolChartWB.machining.fixtures.fixture import Fixture, contacts_of
from TolChartWB.machining.study import Locator

REFERENCE = reference_locators()
SEAT = locators_at(("Base", point) for point in ((10, 10, 0), (110, 10, 0), (60, 70, 0)))
ROUND = Locator("P1", "Hole1", (20, 40, 5), "round pin")
DIAMOND = Locator("P2", "Hole2", (100, 40, 5), "diamond pin")


def on_block(locators=REFERENCE, cuts=("Slope",)):
    return Fixture(finished_block([setup_of(cuts, locators)]), 0)


def on_plate(*locators, **shape):
    return Fixture(study_of(plate_nominal(**shape), [setup_of(["Top"], locators)]), 0)


def changed(number, **values):
    return tuple(replace(e, **values) if e.name == f"L{number}" else e for e in REFERENCE)


def unit(v):
    return v / np.linalg.norm(v)


def exact_pose(fixture, errors):
    """Seat the faces z = 0, x = 0 and y = 0 on the displaced locators, with no linearising."""
    inward = np.eye(3)[[2, 2, 2, 0, 0, 1]]
    p = np.array([e.point for e in fixture.setup.locators]) + inward * np.array(errors)[:, None]
    z = unit(np.cross(p[1] - p[0], p[2] - p[0]))
    z *= np.sign(z[2])
    x = unit(np.cross(p[4] - p[3], z))
    x *= np.sign(x[0])
    y = np.cross(z, x)
    turn = np.column_stack([x, y, z])
    return np.r_[turn @ (x @ p[3], y @ p[5], z @ p[0]), Rotation.from_matrix(turn).as_rotvec()]


def test_the_reference_layout(case):
    data, fixture = case("machining_simulation"), Fixture(plain_block(), 0)
    known, ours = data["recomputed"]["fixture"], data["inputs"]["ours"]
    assert [(c.locator.name, list(c.point), list(c.normal)) for c in fixture.contacts] == [
        (each["id"], each["point"], each["normal_into_part"]) for each in ours["locators"]
    ]
    assert_allclose(fixture.matrix, known["G"], atol=1e-12)
    assert_allclose(fixture.jacobian, known["jacobian"], atol=1e-9)
    deviations = np.linalg.norm(fixture.jacobian, axis=1) * ours["locator_sd"]
    assert_allclose(deviations, [known["pose_sd"][k] for k in known["pose_order"]], rtol=1e-8)


def test_the_single_locator_cases_and_the_signs(case):
    known, jacobian = case("machining_simulation")["recomputed"], on_block().jacobian
    for each in known["single_locator_cases"].values():
        pose = [each["pose_first_order"][k] for k in known["fixture"]["pose_order"]]
        assert_allclose(jacobian @ each["locator_errors"], pose, atol=1e-10)
    signs = known["sign_check"]
    assert_allclose(jacobian @ signs["locator_errors"], signs["right_handed_pose"], atol=1e-12)


def test_the_closed_form():
    e1, e2, e3, e4, e5, e6 = np.eye(6)
    rx, ry, rz = (2 * e3 - e1 - e2) / 240, (e1 - e2) / 80, (e4 - e5) / 100
    shifts = e4 - 50 * ry + 20 * rz, e6 + 50 * rx - 50 * rz, e1 - 10 * rx + 10 * ry
    assert_allclose(on_block().jacobian, [*shifts, rx, ry, rz], atol=1e-12)


@settings(max_examples=15)
@given(st.lists(st.floats(-9, 9), min_size=12, max_size=12), st.permutations(range(6)))
def test_the_jacobian_is_the_slope_of_the_exact_pose_in_any_order(shifts, order):
    locators = []
    for each, shift in zip(REFERENCE, np.reshape(shifts, (6, 2)), strict=True):
        point = np.array(each.point)
        point[point != 0] += shift * (1, 0.4)
        locators.append(replace(each, point=tuple(point)))
    fixture = on_block(locators)
    slopes = [(exact_pose(fixture, e) - exact_pose(fixture, -e)) / 2e-3 for e in np.eye(6) * 1e-3]
    assert_allclose(fixture.jacobian, np.transpose(slopes), atol=1e-7)
    shuffled = on_block([locators[k] for k in order])
    assert_allclose(shuffled.jacobian, fixture.jacobian[:, order], atol=1e-10)


def test_a_round_and_a_diamond_pin_by_hand():
    fixture = on_plate(*SEAT, ROUND, DIAMOND)
    assert [c.normal for c in fixture.contacts[3:]] == [(1, 0, 0), (0, 1, 0), (0, 1, 0)]
    e1, e2, e3, x, y, diamond = np.eye(6)
    rx, ry, rz = (2 * e3 - e1 - e2) / 120, (e1 - e2) / 100, (diamond - y) / 80
    shifts = x - 5 * ry + 40 * rz, y + 5 * rx - 20 * rz, e1 - 10 * rx + 10 * ry
    assert_allclose(fixture.jacobian, [*shifts, rx, ry, rz], atol=1e-12)


def test_a_diamond_pin_bears_perpendicular_to_a_slanting_line():
    pins = replace(DIAMOND, point=(100, 70, 15)), replace(ROUND, point=(20, 10, 5))
    seat = [replace(each, point=(each.point[0], 80 - each.point[1], 0)) for each in SEAT]
    fixture = on_plate(*seat, *pins, holes=((20, 10, 8), (100, 70, 8)))
    assert_allclose(fixture.contacts[3].normal, (-0.6, 0.8, 0), atol=1e-12)
    assert fixture.jacobian[5, 3] == pytest.approx(1 / 100)


def test_a_vee_block_holds_a_shaft_but_for_its_turning():
    r = 20 / np.sqrt(2)
    vee = [("Shaft", (x, -r, z)) for z in (10, 90) for x in (-r, r)]
    study = study_of(shaft_nominal(), [setup_of(["Top"], locators_at([*vee, ("Base", (5, 0, 0))]))])
    normals = [each.normal for each in contacts_of(study, study.setups[0].locators)]
    assert_allclose(normals, [(r / 20, r / 20, 0), (-r / 20, r / 20, 0)] * 2 + [(0, 0, 1)])
    with pytest.raises(NotLocatedError, match=r"\(0, 0, ") as caught:
        Fixture(study, 0)
    assert left_free(caught.value) == "RZ"


def check_drawable(locators):
    contacts = contacts_of(finished_block(), locators)
    assert len(locators) - 1 <= len(contacts) <= len(locators)
    assert all(np.linalg.norm(each.normal) == pytest.approx(1) for each in contacts)


@pytest.mark.parametrize(
    ("locators", "free", "redundant", "named"),
    [
        ((), "", None, ()),
        (REFERENCE[:2], "TX TY RZ RX", None, ("L1", "L2", "2")),
        (REFERENCE[:3], "TX TY RZ", None, ("3",)),
        (REFERENCE[:5], "TY", None, ("5",)),
        (changed(3, point=(50, 10, 0)), "RX+TY", ("L3", "L1 L2", "move_off_line"), ("L1", "L2")),
        (changed(3, point=(50, 10.001, 0)), "RX+TY", ("L3", "L1 L2", "move_off_line"), ()),
        (changed(5, point=(0, 20, 20)), "RZ+TY", ("L5", "L1 L2 L4", "move"), ("L4", "L5")),
        (
            changed(6, feature="Right", point=(100, 70, 50)),
            "TY",
            ("L6", "L4 L5", "move_off_line"),
            (),
        ),
        (changed(6, feature="Base", point=(5, 60, 0)), "TY", ("L6", "L1 L2 L3", "move"), ()),
        ((*REFERENCE, Locator("L7", "Side", (50, 134, 50))), "", ("L7", "L6", "remove"), ("7",)),
    ],
)
def test_a_layout_that_does_not_locate_is_refused_but_can_be_drawn(
    locators, free, redundant, named
):
    with pytest.raises(NotLocatedError, match=in_order("Op 10", *named)) as caught:
        on_block(locators)
    assert left_free(caught.value) == free
    found = [(e.locator, " ".join(e.others), e.fix) for e in caught.value.redundant]
    assert found == ([redundant] if redundant else [])
    assert all(each.text in str(caught.value) for each in caught.value.redundant)
    check_drawable(locators)


@pytest.mark.parametrize(
    ("locators", "named"),
    [
        (changed(1, point=(-3, 10, 0)), ("L1", "(-3, 10, 0)", "3 mm", "Base")),
        (changed(4, point=(0, 5, 90)), ("L4", "(0, 5, 90)", "14.8492 mm", "Left")),
        (changed(1, point=(10, 10, 0.5)), ("L1", "(10, 10, 0.5)", "0.5 mm", "Base")),
        (changed(1, feature="Hole", point=(50, 29, 70)), ("L1", "(50, 29, 70)", "10 mm", "Hole")),
        (changed(2, feature="Bsae"), ("L2", "Bsae", "Base")),
        (changed(2, kind="round pin"), ("L2", "Base")),
        (changed(2, kind="pin"), ("L2", '"pin"')),
        (changed(2, name="L1"), ("L1",)),
        (changed(2, point=(np.nan, 0, 0)), ("L2",)),
        (changed(2, plus_minus=-1), ("L2", "±")),
    ],
)
def test_a_bad_locator_is_refused_but_the_rest_can_be_drawn(locators, named):
    with pytest.raises(InputError, match=in_order("Op 10", *named)) as caught:
        on_block(locators)
    assert not isinstance(caught.value, NotLocatedError)
    check_drawable(locators)


@pytest.mark.parametrize(
    ("others", "free", "redundant"),
    [
        ((ROUND,), "RZ", []),
        ((ROUND, replace(DIAMOND, kind="round pin")), "", [("P2", ("P1",), "make_diamond")]),
        ((ROUND, Locator("S", "Wall2", (120, 40, 5))), "RZ", [("S", ("P1",), "move")]),
    ],
)
def test_pins_that_do_not_locate_are_refused(others, free, redundant):
    with pytest.raises(NotLocatedError, match="P1" if free else "P2") as caught:
        on_plate(*SEAT, *others)
    assert (left_free(caught.value), list(caught.value.redundant)) == (free, redundant)


@pytest.mark.parametrize(
    ("others", "named"),
    [
        ((DIAMOND,), ("P2",)),
        ((ROUND, replace(ROUND, name="P2", kind="diamond pin")), ("P2", "P1")),
        ((DIAMOND, replace(ROUND, point=(21, 40, 5))), ("P1", "(21, 40, 5)", "Hole1")),
        ((DIAMOND, replace(ROUND, point=(20, 40, 25))), ("P1", "(20, 40, 25)", "Hole1")),
    ],
)
def test_bad_pins_are_refused(others, named):
    with pytest.raises(InputError, match=in_order(*named)) as caught:
        on_plate(*SEAT, *others)
    assert not isinstance(caught.value, NotLocatedError)


def test_a_point_over_a_hole_is_not_said_to_be_some_way_outside():
    with pytest.raises(InputError, match=in_order("S", "(21, 41, 0)", "Base")) as caught:
        on_plate(*SEAT, Locator("S", "Base", (21, 41, 0)))
    assert " mm" not in str(caught.value)


def test_a_face_locates_once_it_is_cut_or_as_stock():
    raw = changed(6, on_stock=True)
    first, second = setup_of(["Top"]), setup_of(["Front"], name="Op 20")
    for index in (0, 1):
        with pytest.raises(InputError, match=in_order("L6", "Front", "Op 20")):
            Fixture(plain_block([first, second]), index)
    study = plain_block([setup_of(["Front"], raw), second, setup_of(["Top"], raw, "Op 30")])
    assert_allclose(Fixture(study, 0).jacobian, Fixture(study, 1).jacobian)
    with pytest.raises(InputError, match=in_order("Op 30", "L6", "Op 10", "Front")):
        Fixture(study, 2)
    with pytest.raises(InputError, match=in_order("Op 10", "Tpo")):
        on_block(cuts=["Tpo"])


def test_a_tab_is_touched_and_cut_by_its_sides():
    sides = {"Width": ("Right", "Left")}
    study = plain_block([setup_of(locators=changed(4, feature="Width"))], sides=sides)
    assert Fixture(study, 0).contacts[3].normal == (1, 0, 0)
    with pytest.raises(InputError, match=in_order("L4", "Left", "Op 10")):
        Fixture(plain_block([setup_of(["Width"])], sides=sides), 0)


def test_a_point_off_its_face_is_quoted_in_the_study_s_unit_and_by_the_face_s_label():
    study = finished_block([setup_of(["Slope"], changed(1, point=(-12.7, 25.4, 0)))])
    features = tuple(replace(f, description=f.name.upper()) for f in study.part.features)
    with pytest.raises(InputError, match=in_order("(-0.5, 1, 0)", "0.5 in", "BASE")):
        Fixture(replace(study, units="in", part=replace(study.part, features=features)), 0)
