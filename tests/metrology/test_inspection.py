"""Whole inspections: poses, probes, outliers, coverage and several pieces."""

import re
from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from tests.metrology.test_evaluation import (
    ABC,
    DIMENSIONS,
    EVERY,
    SHAPES,
    block,
    grid,
    near,
    on,
    perfect,
    rough,
)
from TolChartWB.base import progress
from TolChartWB.base.errors import Cancelled, InputError
from TolChartWB.metrology.evaluation.findings import evaluate
from TolChartWB.metrology.inspection import inspect
from TolChartWB.metrology.nominal import Nominal, Patch
from TolChartWB.metrology.study import Cloud, InspectionStudy, MeasuredPart, Settings
from TolChartWB.tolerancing.drawing.entries import Datum, Dimension, Feature
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance as Tolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import Pose, Z, vector

FLAT = Tolerance("top", "flatness", 0.0254)


def anywhere(points, seed):
    return Rotation.random(random_state=seed).apply(points) + np.array([300, -2000, 70])


def piece(points, seed=0, probe=0.0, name="piece"):
    clouds = (Cloud(n, anywhere(p, seed), n, probe) for n, p in points.items())
    return MeasuredPart(name, tuple(clouds))


def run(part, *pieces, **options):
    return inspect(InspectionStudy("study", part, pieces, **options))


def bowed(depth):
    u, v = grid("top")
    return {"top": on("top", u, v, 4 * depth * v**2)}


@pytest.mark.parametrize("seed", range(2))
def test_named_clouds_in_any_pose_give_the_same_values(seed):
    part, points = block(*EVERY, dimensions=DIMENSIONS), rough(seed)
    result = run(part, piece(points, seed))
    expected = [finding.value for finding in evaluate(part, points)]
    assert [finding.value for finding in result.samples[0].findings] == near(expected)
    assert not result.samples[0].ambiguous


@pytest.mark.parametrize("seed", range(4))
def test_a_probe_radius_is_taken_off_towards_the_material(seed):
    points = {n: on(n, *grid(n), -1.5 if n == "bore" else 1.5) for n in SHAPES if n != "dowel"}
    points["slot"] = perfect()["slot"] + np.repeat([[-1.5, 0, 0], [1.5, 0, 0]], 60, axis=0)
    part = block(Tolerance("bore", "position", 0.1, ABC), dimensions=DIMENSIONS[:1])
    result = run(part, piece(points, seed, 1.5))
    assert [f.value for f in result.samples[0].findings] == near([0, 20, 40, 12, 94])
    assert result.passed


@pytest.mark.parametrize("seed", range(3))
def test_features_with_no_position_have_form_size_and_tilt_but_no_place(seed):
    part = block(
        Tolerance("bore", "cylindricity", 0.1),
        Tolerance("back", "perpendicularity", 0.1, ("A",)),
        Tolerance("bore", "position", 0.1, ABC),
    )
    loose = replace(part, features=tuple(replace(f, placed=False) for f in part.features))
    expected = [finding.value for finding in evaluate(part, rough(seed))]
    found = run(loose, piece(rough(seed), seed)).samples[0].findings
    assert [finding.value for finding in found] == near([*expected[:2], None, *expected[3:]])
    assert found[2].verdict == "undecided" and "bore" in found[2].reason


def test_a_cloud_must_name_a_feature_and_hold_numbers():
    for cloud, words in (
        (Cloud("scan", np.eye(3)), "piece.*scan"),
        (Cloud("scan", np.eye(3), "tpo"), '"tpo"'),
        (Cloud("scan", np.diag([1, np.nan, 1]), "top"), r"\b2\b.*scan"),
    ):
        with pytest.raises(InputError, match=words):
            run(block(FLAT), MeasuredPart("piece", (cloud,)))


def test_outliers_are_kept_unless_asked_and_then_reported():
    points = bowed(0.02)
    points["top"][29, 2] += 0.5
    kept = run(block(FLAT), piece(points)).samples[0]
    assert (kept.verdict, kept.findings[0].with_outliers) == ("fail", None)
    result = run(block(FLAT), piece(points), settings=Settings(outlier_sigma=5))
    finding, face = result.samples[0].findings[0], result.samples[0].faces[0]
    assert (finding.value, finding.with_outliers) == near((0.02, kept.findings[0].value))
    assert (face.count, face.dropped, finding.count) == (59, 1, 59)
    (note,) = result.notes
    assert "top (1)" in note


def test_verdicts_and_their_reasons():
    failed = run(block(FLAT), piece(bowed(0.0508)), units="in")
    (reason,) = failed.reasons
    assert failed.verdict == "fail" and all(
        each in reason for each in ("top", "0.002 in", "0.001 in")
    )
    assert run(block(FLAT), piece(bowed(0.025))).passed
    unsure = run(block(FLAT), piece(bowed(0.025)), settings=Settings(uncertainty=0.001))
    results = unsure, run(block(), piece(perfect())), run(block(FLAT))
    assert {result.verdict for result in results} == {"undecided"}
    assert len({result.reasons[0] for result in results}) == 3


def test_an_informative_finding_sways_no_verdict():
    part = replace(block(Tolerance("boss", "position", 0.1, ABC)), inspection_frame=("A", "D"))
    points = perfect(bore=perfect()["bore"] + (0.2, 0, 0))
    result = run(part, piece(points), settings=Settings(inspection_frame=True))
    assert (result.verdict, result.samples[0].findings[1].verdict) == ("pass", "fail")


def test_several_pieces_give_capability():
    pieces = [
        piece(bowed(depth) | {"bore": on("bore", *grid("bore"), depth / 2)}, name=str(depth))
        for depth in (0.01, 0.02, 0.03)
    ]
    extra = piece({"boss": perfect()["boss"]})
    result = run(block(FLAT, bore=Limits(0, 0.12)), *pieces, extra)
    flat, size = result.capability
    assert (flat.count, flat.mean, flat.deviation, flat.cpk) == near((3, 0.02, 0.01, 0.18), 1e-5)
    assert flat.cp is None
    assert (size.index, size.least, size.cp, size.cpk) == near((1, 20.01, 2, 2 / 3), 1e-5)
    assert {len(sample.findings) for sample in result.samples} == {3}
    assert re.search(r"1\b.*\b4\b.*top.*0\.03 mm", result.reasons[0])
    assert any(re.search(r"\b4\b.*\b30\b", note) for note in result.notes)


def test_cancel_stops_an_inspection(monkeypatch):
    class Impatient(progress.Watcher):
        def step(self, stage, done, total):
            if done:
                raise Cancelled

    monkeypatch.setattr(progress, "_watcher", Impatient())
    with pytest.raises(Cancelled):
        run(block(FLAT), piece(perfect()))


def scanned_box(width):
    """Return the patches of a box, and points on each. Those of its top and base span `width`."""
    size, rng = np.array([60.0, 40.0, 20.0]), np.random.default_rng(0)
    patches, scan = [], []
    for axis in range(3):
        for side in (0, 1):
            a, b = np.diag(size)[[(axis + 1) % 3, (axis + 2) % 3]][:: 2 * side - 1]
            corner, normal = side * np.diag(size)[axis], (2 * side - 1) * np.eye(3)[axis]
            ring = corner + np.array([0 * a, a, a + b, b, 0 * a])
            geometry = Plane(vector(corner + (a + b) / 2), vector(normal))
            triangles = np.array([[0, 1, 2], [0, 2, 3]])
            patches.append(Patch(f"{'xyz'[axis]}{side}", geometry, ring[:4], triangles, (ring,)))
            scan.append(corner + rng.random((600, 2)) * (width if axis == 2 else 1, 1) @ (a, b))
    return patches, scan


def test_a_scan_is_assigned_to_a_model_and_judged():
    patches, scan = scanned_box(0.3)
    scan[5][:, 2] += 0.05
    part = Part(
        "box",
        tuple(Feature(patch.name, patch.geometry) for patch in patches),
        (Dimension("z0", "z1", Z, Limits(0, 0.1)),),
        (Datum("A", "z0"),),
        (Tolerance("z1", "position", 0.08, ("A",)),),
    )
    sample = MeasuredPart("scan", (Cloud("scan", anywhere(np.vstack(scan), 1)),))
    result = run(part, sample, nominal=Nominal(tuple(patches), 0.01))
    assert [finding.value for finding in result.samples[0].findings] == near([0.1, 20.05])
    assert all(500 < face.count <= 600 for face in result.samples[0].faces)
    assert [face.coverage < 0.5 for face in result.samples[0].faces] == [False] * 4 + [True] * 2
    assert sum("z0" in note and "z1" in note for note in result.notes) == 1
    assert result.samples[0].ambiguous


def judged_box(patches, scan, *tolerances):
    features = tuple(Feature(patch.name, patch.geometry) for patch in patches)
    part = Part("box", features, (), (Datum("A", "z0"),), tolerances)
    sample = MeasuredPart("scan", (Cloud("scan", np.vstack(scan)),), Pose())
    return run(part, sample, nominal=Nominal(tuple(patches), 0.01))


@pytest.mark.parametrize(
    ("width", "step", "verdict"), [(1, 0, "pass"), (0.3, 0, "undecided"), (0.3, 0.2, "fail")]
)
def test_a_face_that_is_not_covered_can_fail_but_cannot_pass(width, step, verdict):
    patches, scan = scanned_box(width)
    scan[5][::2, 2] += step
    assert judged_box(patches, scan, Tolerance("z1", "flatness", 0.1)).verdict == verdict


def test_a_datum_needs_only_the_points_that_fix_it():
    patches, scan = scanned_box(0.3)
    assert judged_box(patches, scan, Tolerance("x1", "perpendicularity", 0.1, ("A",))).passed


def test_a_dent_beyond_the_reach_does_not_pass():
    patches, scan = scanned_box(1)
    scan[5][(np.abs(scan[5][:, :2] - (30, 20)) < 8).all(axis=1), 2] -= 1.5
    result = judged_box(patches, scan, Tolerance("z1", "flatness", 0.1))
    assert (result.verdict, result.samples[0].findings[0].value) == ("undecided", near(0))
