"""Planes and cylinders from sampled points, and the shapes that only resemble them."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support.assemblies import poses
from TolChartWB.tolerancing.features.base import recognise
from TolChartWB.tolerancing.vectors import ORIGIN, Z

U, V = (grid.ravel() for grid in np.meshgrid(np.linspace(0, 1, 7), np.linspace(0, 1, 7)))


def cylinder(radius=5.0, arc=6.0, length=20.0, taper=0.0, oval=1.0):
    cos, sin = np.cos(arc * U), np.sin(arc * U)
    radii = radius + taper * length * V
    points = np.column_stack([oval * radii * cos, radii * sin, length * V])
    normals = np.column_stack([cos, oval * sin, np.full(len(U), -taper)])
    return points, normals / np.linalg.norm(normals, axis=1)[:, None]


def placed(motion, points, normals):
    rotation = np.array(motion.rotation)
    return points @ rotation.T + motion.translation, normals @ rotation.T


@given(poses, st.sampled_from([1, -1]))
def test_plane(motion, side):
    points = np.column_stack([30 * U, 20 * V, 0 * U])
    found = recognise(*placed(motion, points, np.tile([0, 0, side], (len(U), 1))))
    assert found.kind == "plane"
    assert found.direction == pytest.approx(motion.turn((0, 0, side)), abs=1e-9)
    assert found.centre == pytest.approx(motion.point((15, 10, 0)), abs=1e-9)


@given(poses, st.sampled_from([1, -1]), st.floats(0.3, 6.2), st.sampled_from([1, 7.9375, 400]))
def test_cylinder(motion, side, arc, size):
    points, normals = cylinder(size / 2, arc)
    found = recognise(*placed(motion, points, side * normals))
    assert (found.kind, found.size) == ({1: "shaft", -1: "hole"}[side], pytest.approx(size))
    assert found.is_on_axis(motion.point(ORIGIN), motion.turn(Z))


def test_a_long_spline_bore_with_rough_normals():
    rng = np.random.default_rng(1)
    points, normals = cylinder(length=300)
    points += rng.uniform(-2e-5, 2e-5, points.shape)
    found = recognise(points, -normals + rng.uniform(-1e-3, 1e-3, normals.shape))
    assert (found.kind, found.size) == ("hole", 10)
    assert found.is_on_axis(ORIGIN, Z)


def test_a_point_without_a_normal_is_passed_over():
    points, normals = cylinder()
    normals[0], normals[1] = np.nan, 0
    assert recognise(points, normals).size == 10


BALL = np.column_stack([np.cos(3 * U) * np.cos(V), np.sin(3 * U) * np.cos(V), np.sin(V)])


@pytest.mark.parametrize(
    ("points", "normals"),
    [
        cylinder(taper=0.1),
        cylinder(taper=0.001),
        cylinder(oval=1.002),
        (10 * BALL, BALL),
        (np.column_stack([U, V, 0.1 * U * V]), np.tile(Z, (len(U), 1))),
        (BALL[:2], BALL[:2]),
        (np.empty((0, 3)), np.empty((0, 3))),
    ],
    ids=["cone", "draft", "oval", "ball", "saddle", "two points", "none"],
)
def test_other_surfaces(points, normals):
    assert recognise(points, normals) is None
