"""Alignment and assignment, on boxes whose distances have a closed form."""

import gc
import weakref
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.spatial.transform import Rotation

from tests.support.refusals import assert_refused
from TolChartWB.base import progress
from TolChartWB.base.errors import Cancelled, InputError
from TolChartWB.metrology.alignment.assignment import assign, coverage
from TolChartWB.metrology.alignment.mesh import Segments
from TolChartWB.metrology.alignment.nearest import nearest
from TolChartWB.metrology.alignment.pose import WrongUnitError
from TolChartWB.metrology.alignment.registration import as_pose, pose_from_pairs
from TolChartWB.metrology.alignment.sampling import sample_surface
from TolChartWB.metrology.nominal import Nominal, Patch
from TolChartWB.metrology.result import NEAR_EDGE, TOO_FAR
from TolChartWB.metrology.study import MAX_POINTS, Cloud, MeasuredPart, Settings
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.vectors import Pose, vector

SIDES = np.array([80.0, 50.0, 20.0])
seeds = st.integers(0, 10_000)


def box(sides, exact=True):
    patches = []
    for axis in range(3):
        for sign in (-1, 1):
            normal, u, v = (np.eye(3)[(axis + k) % 3] for k in range(3))
            centre = sides / 2 * (1 + sign * normal)
            steps = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])[::sign]
            corners = centre + steps @ np.array([u, v]) * sides / 2
            geometry = Plane(vector(centre), vector(sign * normal)) if exact else None
            name, triangles = "xyz"[axis] + "-+"[sign > 0], np.array([(0, 1, 2), (0, 2, 3)])
            patches.append(Patch(name, geometry, corners, triangles, (corners[[0, 1, 2, 3, 0]],)))
    return Nominal(tuple(patches), 0.0)


BOX = box(SIDES)
TOP = 5


def scan(count=4000, seed=0, noise=0.005):
    rng = np.random.default_rng(seed)
    points, normals, labels = sample_surface(BOX, count, rng)
    return points + normals * rng.normal(0, noise, (count, 1)), normals, labels


def piece(points, start=None, **cloud):
    return MeasuredPart("Piece", (Cloud("Scan", points, **cloud),), start)


def motion(seed):
    rng = np.random.default_rng(seed)
    return Rotation.from_quat(rng.normal(size=4)).as_matrix(), rng.normal(0, 1e6, 3)


@pytest.mark.parametrize("exact", [True, False])
def test_distances_equal_the_closed_form(exact):
    points = np.random.default_rng(0).uniform(-6, SIDES + 6, (5000, 3))
    beyond = np.abs(points - SIDES / 2) - SIDES / 2
    signed = np.linalg.norm(np.maximum(beyond, 0), axis=1) + np.minimum(beyond.max(axis=1), 0)
    found, near = nearest(box(SIDES, exact), points, 5.0), np.abs(signed) <= 5
    assert np.array_equal(found.labels != TOO_FAR, near)
    assert np.copysign(found.distances, found.heights)[near] == pytest.approx(signed[near])


@given(seeds)
def test_the_nearest_segment_is_that_of_brute_force(seed):
    rng = np.random.default_rng(seed)
    corners = np.cumsum(rng.normal(size=(30, 2)) * rng.choice([0.01, 5], (30, 1)), axis=0)
    corners[-1] = corners[0]
    starts, spans = corners[:-1], np.diff(corners, axis=0)
    points = corners[rng.integers(30, size=200)] + rng.normal(0, 0.5, (200, 2))
    arms = points[:, None] - starts
    fractions = np.clip((arms * spans).sum(axis=2) / (spans**2).sum(axis=1), 0, 1)
    expected = np.linalg.norm(arms - fractions[..., None] * spans, axis=2).min(axis=1)
    offsets = Segments(starts, corners[1:], 1.0).nearest(points)[2]
    assert np.linalg.norm(offsets, axis=1) == pytest.approx(expected, abs=1e-12)


def test_samples_are_even_by_area():
    points, normals, labels = sample_surface(BOX, 13_200, np.random.default_rng(0))
    assert np.bincount(labels) == pytest.approx([1000, 1000, 1600, 1600, 4000, 4000], abs=1)
    assert (
        np.abs(((points - SIDES / 2) * normals).sum(axis=1) - np.abs(normals) @ SIDES / 2).max()
        < 1e-12
    )
    assert points[labels == TOP, :2].std(axis=0) == pytest.approx(SIDES[:2] / 12**0.5, rel=0.03)


@given(seeds)
def test_pairs_give_the_pose_that_made_them(seed):
    turn, shift = motion(seed)
    model = np.array([(0.0, 0, 0), (80, 0, 0), (0, 50, 20)])
    pose = pose_from_pairs((model - shift) @ turn, model)
    assert np.array(pose.rotation) == pytest.approx(turn, abs=1e-9)


@pytest.mark.parametrize("in_line", [[(0, 0, 0), (80, 0, 0), (40, 0.1, 0)], [(0, 0, 0)] * 3])
def test_bad_pairs_are_refused(in_line):
    model = np.array([(0, 0, 0), (80, 0, 0), (0, 50, 0)])
    cases = [
        (model[:2], ""),
        (in_line, ""),
        ([(0, 0, 0), (80, 0, 0), (0, 20, 0)], r"\b1\b.*\b3\b.*20 mm.*50 mm"),
        ([(0, 0, 0), (80, 0, 0), (0, np.nan, 0)], ""),
    ]
    assert_refused(lambda measured: pose_from_pairs(np.array(measured), model), cases)


def test_bad_pairs_are_quoted_in_inches():
    model = 25.4 * np.array([(0, 0, 0), (3, 0, 0), (0, 2, 0)])
    with pytest.raises(InputError, match=r"1 in .* 2 in "):
        pose_from_pairs(model * (1, 0.5, 1), model, "in")


@settings(max_examples=3)
@given(seeds)
def test_a_plain_box_fits_from_any_pose_and_is_ambiguous(seed):
    turn, shift = motion(seed)
    found = assign(piece(scan(seed=seed)[0] @ turn.T + shift), BOX, Settings())
    assert found.ambiguous
    assert found.rms == pytest.approx(0.005, rel=0.1)
    assert (found.labels != TOO_FAR).all()


def test_picked_pairs_settle_a_symmetric_part():
    (points, _, labels), (turn, shift) = scan(), motion(1)
    model = np.array([(0.0, 0, 20), (80, 0, 20), (0, 50, 20)])
    picks = (model + np.random.default_rng(0).normal(0, 2, (3, 3))) @ turn.T + shift
    found = assign(piece(points @ turn.T + shift, pose_from_pairs(picks, model)), BOX, Settings())
    assert not found.ambiguous
    assert np.abs(found.points - points).max() < 0.005
    assert (found.labels == labels)[found.labels >= 0].all()


def test_points_already_on_the_model_stay_there():
    points = scan()[0]
    found = assign(piece(points), BOX, Settings())
    assert not found.ambiguous
    assert len(found.notes) == 1
    assert np.abs(found.points - points).max() < 0.005


@pytest.mark.parametrize("start", [None, Pose()])
def test_open_degrees_of_freedom_stay_put(start):
    points, _, labels = scan(noise=0)
    top = points[labels == TOP] + (0, 0, 0.2)
    found = assign(piece(top, start, feature="z+"), BOX, Settings())
    assert found.points == pytest.approx(points[labels == TOP], abs=1e-6)


def test_named_clouds_guide_the_pose_and_lose_the_probe_radius():
    (points, normals, labels), (turn, shift) = scan(60, noise=0), motion(2)
    centres = (points + 1.5 * normals) @ turn.T + shift
    clouds = (Cloud(p.name, centres[labels == k], p.name, 1.5) for k, p in enumerate(BOX.patches))
    found = assign(MeasuredPart("Piece", tuple(clouds)), BOX, Settings())
    assert not found.ambiguous
    assert np.array_equal(found.labels, np.sort(labels))
    assert found.points == pytest.approx(points[np.argsort(labels, kind="stable")], abs=1e-6)


def test_the_margin_and_the_reach_leave_points_out():
    extra = [(40, 25, 20.9), (40, 25, 21.1), (1.9, 25, 20), (2.1, 25, 20), (40, 25, 18.9)]
    found = assign(piece(np.vstack([extra, scan()[0]]), Pose()), BOX, Settings(edge_margin=2))
    assert found.labels[:5].tolist() == [TOP, TOO_FAR, NEAR_EDGE, TOP, TOO_FAR]
    assert found.deviations[:2] == pytest.approx([0.9, np.nan], abs=0.002, nan_ok=True)


def test_a_table_does_not_count_even_without_a_margin():
    points, _, labels = scan(8000)
    table = np.random.default_rng(1).uniform((-9, -9, -0.01), (89, 59, 0.01), (12_000, 3))
    table = table[(np.abs(table - SIDES / 2) > SIDES / 2 + 0.03)[:, :2].any(axis=1)]
    cloud = np.vstack([table, points[labels != 4]])
    found = assign(piece(cloud, Pose()), BOX, Settings(edge_margin=0))
    assert (found.labels[: len(table)] < 0).all()
    assert np.abs(found.points - cloud).max() < 0.005


def test_a_jaw_against_a_face_is_left_out_but_a_burr_is_kept():
    jaw = np.random.default_rng(1).uniform((-15, 0, 7.995), (0, 50, 8.005), (3000, 3))
    cloud = np.vstack([[(-0.4, 25, 14)], jaw, scan(8000)[0]])
    found = assign(piece(cloud, Pose()), BOX, Settings())
    assert found.labels[0] == 0
    assert found.deviations[1:][found.labels[1:] == 0].max() < 0.03
    assert found.on_fixture > 0 and str(found.on_fixture) in found.notes[-1]


def test_a_face_cut_too_deep_keeps_its_points():
    rng = np.random.default_rng(0)
    points, _, labels = sample_surface(box(SIDES - (0, 0, 0.9)), 20_000, rng)
    found = assign(piece(points, Pose()), BOX, Settings(edge_margin=0.2))
    assert (found.labels == labels)[found.labels >= 0].all()


def test_a_dent_beyond_the_reach_is_named():
    points, _, labels = scan()
    assert assign(piece(points, Pose()), BOX, Settings()).strays == ()
    points[(labels == TOP) & (np.abs(points - SIDES / 2)[:, :2] < 8).all(axis=1), 2] -= 1.5
    assert assign(piece(points, Pose()), BOX, Settings()).strays == ("z+",)


@pytest.mark.parametrize("factor", [1 / 25.4, 0.001, 0.1, 25.4])
def test_the_wrong_unit_is_named(factor):
    with pytest.raises(WrongUnitError) as caught:
        assign(piece(scan(1500)[0] * factor), BOX, Settings())
    assert caught.value.factor == pytest.approx(1 / factor)


def test_one_flat_face_in_inches_is_not_taken_for_a_small_patch():
    points, _, labels = scan()
    with pytest.raises(WrongUnitError, match=r"25\.4"):
        assign(piece(points[labels == TOP] / 25.4, feature="z+"), BOX, Settings())


def test_another_shape_is_refused():
    ball = np.random.default_rng(0).normal(size=(2000, 3))
    with pytest.raises(InputError) as caught:
        assign(piece(30 * ball / np.linalg.norm(ball, axis=1)[:, None]), BOX, Settings())
    assert caught.type is InputError


def test_bad_clouds_are_refused():
    cases = [
        (piece(np.empty((0, 3))), "Piece"),
        (MeasuredPart("Bare", ()), "Bare"),
        (piece(np.ones((2, 3))), "Piece"),
        (piece(np.ones((50, 3))), "Piece"),
        (piece(np.array([(0, 0, 0), (1, np.nan, 0), (2, 2, 2)])), r"\b2\b.*Scan"),
        (piece(np.broadcast_to(0.0, (MAX_POINTS + 1, 3))), "20,000,000"),
        (piece(np.eye(3), feature="Slot 1"), "Slot 1"),
        (piece(np.eye(3), probe_radius=-1.0), "Scan"),
        (piece(np.eye(3), as_pose(-np.eye(3), np.zeros(3))), "Piece"),
        (piece(scan(500)[0] + 500, Pose()), "Piece"),
    ]
    assert_refused(lambda sample: assign(sample, BOX, Settings()), cases)


def test_results_repeat_and_are_remembered_while_the_piece_lives():
    sample = piece(scan(500)[0] @ motion(3)[0])
    first = assign(sample, BOX, Settings())
    assert assign(sample, BOX, Settings(uncertainty=0.01)) is first
    assert assign(sample, BOX, Settings(edge_margin=3)).pose is first.pose
    assert assign(replace(sample), BOX, Settings()).pose == first.pose
    last = weakref.ref(assign(sample, BOX, Settings()))
    del sample
    gc.collect()
    assert last() is None


def test_it_can_be_cancelled(monkeypatch):
    class Impatient(progress.Watcher):
        def step(self, stage, done, total):
            raise Cancelled

    monkeypatch.setattr(progress, "_watcher", Impatient())
    with pytest.raises(Cancelled):
        assign(piece(scan()[0]), BOX, Settings())


def test_coverage_is_fair_to_probes_and_scans():
    points, _, labels = scan(20_000)
    top, patch = points[labels == TOP], BOX.patches[TOP]
    grid = np.array([(x, y, 20.0) for x in (13, 40, 67) for y in (8, 25, 42)])
    assert coverage(patch, top) > 0.99
    assert coverage(patch, grid) > 0.95
    assert coverage(patch, top[top[:, 0] < 20]) == pytest.approx(0.25, abs=0.04)
    assert coverage(patch, grid[:3]) == coverage(patch, grid[:0]) == 0
