import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial import Delaunay
from scipy.spatial.transform import Rotation

from TolChartWB.tolerancing.features.base import FEATURE_TYPES, Geometry
from TolChartWB.tolerancing.features.hull import MOST_CORNERS, Hull
from TolChartWB.tolerancing.vectors import Pose, vector

KINDS = ("plane", "hole", "shaft", "slot", "tab")
TRIANGLE = Hull.around(np.eye(3)[:2], np.array([(-10.0, -5), (20, -5), (-10, 10)]))


def made(kind, seed):
    rng, feature = np.random.default_rng(seed), FEATURE_TYPES[kind]
    turn = Rotation.from_rotvec(rng.normal(size=3)).as_matrix()
    pose = Pose(tuple(map(vector, turn)), vector(rng.normal(size=3) * 50))
    hull = TRIANGLE if feature.is_flat else None
    return feature(size=8.0 * feature.has_size, length=30, area=225, hull=hull), pose


@given(st.sampled_from(KINDS), st.integers(0, 999))
def test_a_point_moved_out_of_the_material_reads_that_distance(kind, seed):
    geometry, pose = made(kind, seed)
    geometry = geometry.placed(pose)
    points = geometry.points_on(30)
    heights, normals = geometry.contact(points)
    assert heights == pytest.approx(0, abs=1e-9)
    assert geometry.contact(points + 0.25 * normals)[0] == pytest.approx(0.25)
    if geometry.has_size:
        away = ((points - geometry.centre) * normals).sum(axis=1)
        assert away == pytest.approx(-4 if kind in ("hole", "slot") else 4)


@given(st.sampled_from(KINDS), st.integers(0, 999))
def test_the_degrees_of_freedom_are_the_motions_that_move_the_surface(kind, seed):
    geometry, pose = made(kind, seed)
    geometry = geometry.placed(pose)
    points = geometry.points_on(30)
    normals = geometry.outward(points)
    rank = np.linalg.matrix_rank(np.hstack([normals, np.cross(points, normals)]), 1e-6)
    assert geometry.degrees_of_freedom == rank
    assert all(map(geometry.locates, geometry.normals))


@given(st.sampled_from(KINDS), st.integers(0, 999))
def test_the_outline_moves_with_the_feature(kind, seed):
    geometry, pose = made(kind, seed)
    moved = [pose.point(vector(corner)) for corner in geometry.outline()]
    assert geometry.placed(pose).outline() == pytest.approx(np.array(moved))


def test_the_polygon_of_a_curve_holds_the_curve_closely():
    turn = np.linspace(0, 2 * np.pi, 200, endpoint=False)
    circle = 10 * np.column_stack([np.cos(turn), np.sin(turn)])
    corners = np.array(Hull.around(np.eye(3)[:2], circle[::5], 0.05).corners)
    assert len(corners) == MOST_CORNERS
    assert (Delaunay(corners).find_simplex(circle) >= 0).all()
    assert np.hypot(*corners.T).max() < 10.3


def test_a_type_that_leaves_a_question_out_cannot_be_made():
    class Half(Geometry):
        normals = tilts = ()

    with pytest.raises(TypeError):
        Half()
