"""Outlines and contacts of hand-made surfaces."""

import random

import numpy as np
import pytest
from hypothesis import given

from tests.support.assemblies import compose, pose, poses
from TolChartWB.assembly.contacts.outlines import Outline, shared_point
from TolChartWB.assembly.contacts.search import Body, Surface, find_contacts
from TolChartWB.tolerancing.features.base import FEATURE_TYPES
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.vectors import Pose, X, Y, Z, scaled


def ring(corners):
    corners = np.array(corners, float)
    return np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)


def box(x0, y0, x1, y1):
    return ring([(x0, y0), (x1, y0), (x1, y1), (x0, y1)])


def circle(radius, x=0, sides=128, phase=0.0):
    angles = phase + np.arange(sides) * 2 * np.pi / sides
    return ring(np.column_stack([x + radius * np.cos(angles), radius * np.sin(angles)]))


def shared(first, second):
    return shared_point(Outline.of(np.eye(3)[:2], first), np.concatenate(second))


PLATE = [box(-20, -20, 20, 20), circle(5)]
ELL = [ring([(0, 0), (10, 0), (10, 2), (2, 2), (2, 10), (0, 10)])]


@pytest.mark.parametrize(
    ("first", "second", "touch"),
    [
        ([box(0, 0, 10, 10)], [box(0, 0, 10, 10)], True),
        ([box(0, 0, 10, 10)], [box(4, 4, 5, 5)], True),
        ([box(0, 0, 10, 10)], [box(9.95, 0, 20, 10)], True),
        ([box(0, 4, 10, 5)], [box(4, 0, 5, 10)], True),
        ([box(0, 0, 10, 10)], [box(10, 0, 20, 10)], False),
        ([box(0, 0, 10, 10)], [box(10, 10, 20, 20)], False),
        (ELL, [box(2, 2, 10, 10)], False),
        (ELL, [box(1.9, 9.9, 10, 10.5)], True),
        (PLATE, [circle(5, sides=100, phase=0.3)], False),
        (PLATE, [circle(4)], False),
        (PLATE, [circle(5.05), circle(3)], True),
        (PLATE, [circle(1, x=4.1)], True),
    ],
)
def test_shared_area(first, second, touch):
    assert (shared(first, second) is not None) == touch
    assert (shared(second, first) is not None) == touch


def test_frames_on_a_grid_against_their_cells():
    rng = random.Random(1)

    def frame():
        x, y, w, h = rng.randint(0, 6), rng.randint(0, 6), rng.randint(3, 8), rng.randint(3, 8)
        cells = np.zeros((15, 15), bool)
        cells[x : x + w, y : y + h] = True
        cells[x + 1 : x + w - 1, y + 1 : y + h - 1] = False
        return [box(x, y, x + w, y + h), box(x + 1, y + 1, x + w - 1, y + h - 1)], cells

    for _ in range(300):
        (first, a), (second, b) = frame(), frame()
        point = shared(first, second)
        assert (point is not None) == (a & b).any()
        assert point is None or (a & b)[tuple(point.astype(int))]


def cylinder(kind, size, z0=0, z1=10, x=0):
    return Surface(FEATURE_TYPES[kind]((x, 0, (z0 + z1) / 2), Z, size, z1 - z0), (1,))


def face(z, up, rings=None, x=0):
    geometry = Plane((x, 0, z), scaled(Z, up), 0, 20, 400)
    return Surface(geometry, (1,), Outline.of(np.array([X, Y]), rings or [box(-10, -10, 10, 10)]))


def width(kind, size, x=0):
    up = -1 if kind == "slot" else 1
    sides = face(size / 2, up, x=x), face(-size / 2, -up, x=x)
    return Surface(FEATURE_TYPES[kind]((x, 0, 0), Z, size, 20, 400), (1, 2), sides=sides)


def search(*bodies, motion=None):
    placed = [Body(b if isinstance(b, tuple) else (b,), motion or Pose()) for b in bodies]
    return find_contacts(placed, gap=0.1, plane_gap=0.01)


PAIRS = [
    (cylinder("hole", 10), cylinder("shaft", 10), 0),
    (cylinder("hole", 10), cylinder("shaft", 9.8), 0.1),
    (cylinder("hole", 10), cylinder("shaft", 10.04), -0.02),
    (cylinder("hole", 10), cylinder("shaft", 10, 9, 500), 0),
    (cylinder("hole", 10), cylinder("shaft", 9.7), None),
    (cylinder("hole", 10), cylinder("shaft", 10, 10, 20), None),
    (cylinder("hole", 10), cylinder("shaft", 10, x=0.5), None),
    (cylinder("hole", 10), cylinder("hole", 10), None),
    (face(0, 1), face(0, -1), 0),
    (face(0, 1), face(0.01, -1, x=19), 0.01),
    (face(0, 1), face(-0.005, -1), -0.005),
    (face(0, 1), face(0.02, -1), None),
    (face(0, 1), face(0, 1), None),
    (face(0, 1), face(0, -1, x=20), None),
    (face(0, 1, PLATE), face(0, -1, [circle(5)]), None),
    (width("slot", 8), width("tab", 7.9), 0.05),
    (width("slot", 8), width("tab", 7), None),
    (width("slot", 8), width("tab", 8, x=25), None),
]


@pytest.mark.parametrize(("first", "second", "gap"), PAIRS)
def test_pairs(first, second, gap):
    for bodies in ((first, second), (second, first)):
        gaps = [touch.contact.gap for touch in search(*bodies).touches]
        assert gaps == ([] if gap is None else [gap])
    assert not search((first, second)).touches


@given(poses)
def test_moving_the_model_changes_no_contact(motion):
    for first, second, gap in PAIRS:
        gaps = [touch.contact.gap for touch in search(first, second, motion=motion).touches]
        assert gaps == ([] if gap is None else [gap])


@given(poses)
def test_a_turned_over_instance_of_one_shape(motion):
    plate = (face(5, 1, [box(0, 0, 10, 4)]),)
    flipped = compose(motion, pose((np.pi, 0, 0), (8, 4, 10)))
    (touch,) = find_contacts([Body(plate, motion), Body(plate, flipped)], 0.1, 0.01).touches
    x, y, z = motion.inverse().point(touch.contact.point)
    assert 8 < x < 10 and 0 < y < 4 and z == pytest.approx(5)


def test_the_contact_is_where_they_overlap():
    (touch,) = search(cylinder("shaft", 10, 6, 50, x=0.03), cylinder("hole", 10)).touches
    assert (touch.first[0], touch.contact.point) == (1, (0, 0, 8))
    assert (touch.contact.length, touch.contact.offset) == (4, 0.03)


def test_a_tilted_shaft_is_no_mate():
    bore = Body((cylinder("hole", 10, -5, 5),), Pose())
    pin = Body((cylinder("shaft", 10, -5, 5),), pose((0.01, 0, 0)))
    assert not find_contacts([bore, pin], 0.1, 0.01).touches


@pytest.mark.parametrize(("end", "direct"), [(10, set()), (5, {(0, 2)})])
def test_a_thin_sleeve_keeps_shaft_and_hole_apart(end, direct):
    sleeve = cylinder("shaft", 10.1, 0, end), cylinder("hole", 10, 0, end)
    touches = search(cylinder("hole", 10.1), sleeve, cylinder("shaft", 10)).touches
    assert {(t.first[0], t.second[0]) for t in touches} == {(0, 1), (1, 2)} | direct


def test_a_screw_in_a_wide_hole_is_a_near_miss():
    assert [
        m.contact.gap for m in search(cylinder("hole", 11), cylinder("shaft", 10)).near_misses
    ] == [0.5]
    assert not search(cylinder("hole", 30), cylinder("shaft", 10)).near_misses
    assert not search().touches
