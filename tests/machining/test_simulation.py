"""The simulation against the layout of Feng (2004), recomputed, and against closed forms."""

import math
import os
import re
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from tests.support import milled_parts as parts
from TolChartWB.base import progress
from TolChartWB.base.errors import Cancelled, InputError
from TolChartWB.machining.batch.causes import source_name
from TolChartWB.machining.batch.process import Machining
from TolChartWB.machining.pieces import inspection_of
from TolChartWB.machining.simulation import simulate
from TolChartWB.machining.study import Locator
from TolChartWB.metrology.nominal import Nominal, Patch
from TolChartWB.tolerancing.drawing.entries import Dimension
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance as Frame
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import Pose, Z, vector

PARALLEL = Frame("Top", "parallelism", 0.05, ("A",))
FRAMES = (PARALLEL, Frame("Hole", "position", 0.1, ("A", "B", "C")), Frame("Top", "flatness", 0.05))
EXACT = parts.reference_locators(0.0)


def block(locators=None, frames=FRAMES, count=2000, stock=0.0, **machine):
    setups = [parts.setup_of(locators=locators, **machine)]
    return parts.plain_block(setups, frames, parts=count, stock=stock)


def means(study):
    return [outcome.mean for outcome in simulate(study).outcomes]


def test_pose_deviations_and_the_parallelism_of_the_top():
    result = simulate(block(frames=[PARALLEL], count=20_000))
    poses = (0.005012484, 0.004422690, 0.003908680, 3.402069e-05, 5.892557e-05, 4.714045e-05)
    top = result.outcomes[0]
    assert result.poses[0] == pytest.approx(poses, rel=0.02)
    assert (top.mean, top.deviation) == pytest.approx((0.008501822, 0.004567353), rel=0.02)
    assert (result.verdict, result.good, top.counts.sum()) == ("pass", 1.0, 20_000)
    # At the corner over the origin, the top moves by tz alone.
    patch = next(p for p in result.study.nominal.patches if p.name == "Top")
    spread = next(face.spread for face in result.faces if face.feature == "Top")
    corner = np.argmin(np.hypot(*patch.vertices[:, :2].T))
    assert spread[corner] == pytest.approx(3 * poses[2], rel=0.02)


@pytest.mark.parametrize(
    ("number", "parallelism", "position"),
    [(3, 0.01166666667, 0.007333333333), (1, 0.0183333333, 0.01159501809), (5, 0.0, 0.0018)],
)
def test_one_raised_locator(number, parallelism, position):
    locators = parts.reference_locators(0.0, np.eye(6)[number - 1] * 0.01)
    assert means(block(locators, count=2))[:3] == pytest.approx(
        [parallelism, position, 0], abs=1e-9
    )


def test_no_errors_give_exactly_zero():
    result = simulate(block(EXACT))
    assert [(o.mean, o.deviation) for o in result.outcomes] == [(0, 0)] * 3 + [(20, 0)]
    assert not np.any(result.poses)
    assert not any(face.spread.any() for face in result.faces)
    assert not any(outcome.contributions for outcome in result.outcomes)


def test_a_later_setup_sits_on_the_face_cut_before():
    """Op 10 leaves the top at 94 - (y - 10)/12000, and Op 20, lying on it, copies that slope.

    Its third locator presses the part 0.006 towards the tool at y = 130: (y - 10)/20000 more comes
    off. The faces then close by 140/20000, and are 60/20000 too near at the middle.
    """
    first = [
        replace(each, on_stock=each.feature == "Base")
        for each in parts.reference_locators(0.0, (0, 0, 0.01, 0, 0, 0))
    ]
    over = [replace(each, feature="Top", point=(*each.point[:2], 94.0)) for each in EXACT[:3]]
    over[2] = replace(over[2], mean=0.006)
    setups = [
        parts.setup_of(["Top"], first),
        parts.setup_of(["Base"], [*over, *EXACT[3:]], "Op 20"),
    ]
    frames = [PARALLEL, Frame("Base", "perpendicularity", 0.05, ("C",))]
    study = parts.plain_block(setups, frames, parts=2)
    height = Dimension("Top", "Base", Z, Limits(lower=-0.1, upper=0.1))
    found = means(replace(study, part=replace(study.part, dimensions=(height,))))
    expected = [140 / 20000, 140 * (1 / 12000 - 1 / 20000), -94 + 60 / 20000]
    assert found == pytest.approx(expected, abs=1e-9)


def test_a_raw_datum_lies_where_the_locators_touched_it():
    result = simulate(block(EXACT, count=5000, stock=0.01))
    assert result.poses[0][:3] == pytest.approx((0.005012, 0.004423, 0.003909), rel=0.04)
    assert result.outcomes[0].mean == pytest.approx(0, abs=1e-12)


def test_machine_errors_and_tool_size():
    study = block(
        EXACT, linear_accuracy=(0.03, 0.04, 0), angular_accuracy=(0, 0, 0), tool_size=0.03
    )
    outcomes = simulate(study).outcomes
    assert outcomes[1].mean == pytest.approx(0.1)
    assert outcomes[3].deviation == pytest.approx(0.01, rel=0.06)
    (only,) = outcomes[3].contributions
    assert (only.source, only.fraction) == (source_name(Machining(study), (0, "tool")), 1)
    tilted = block(EXACT, angular_accuracy=(1e-4, 0, 0), count=2)
    assert means(tilted)[0] == pytest.approx(0.014)


def test_a_part_rests_against_the_side_of_each_pin():
    flat = [("Base", p) for p in ((5, 5, 0), (115, 5, 0), (60, 75, 0))]
    pins = [
        Locator("P1", "Hole1", (20, 40, 10), "round pin", 0.0, clearance=0.02),
        Locator("P2", "Hole2", (100, 40, 10), "diamond pin", 0.0, clearance=0.04),
    ]
    setup = parts.setup_of(["Top"], [*parts.locators_at(flat, plus_minus=0.0), *pins])
    result = simulate(parts.study_of(parts.plate_nominal(), [setup], parts=5000))
    assert result.poses[0][5] == pytest.approx(math.sqrt(0.01**2 / 2 + 0.02**2) / 80, rel=0.03)


def test_contributions_are_fractions_of_the_variance():
    """The middle of the top moves by (e1 + e2)/4 + e3/2, and by the machine's error in Z."""
    study = block(frames=[], linear_precision=(0, 0, 0.01))
    height = Dimension("Base", "Top", Z, Limits(lower=-0.1, upper=0.1))
    study = replace(study, part=replace(study.part, dimensions=(height,)), parts=1000)
    # They rest on one block of parts, and so differ by about 0.02 from seed to seed.
    runs = [simulate(replace(study, seed=seed)).outcomes[-1].contributions for seed in range(8)]
    found = np.mean([[each.fraction for each in run] for run in runs], axis=0)
    assert [each.source for each in runs[0]] == [
        source_name(Machining(study), (0, kind)) for kind in ("precision", "locators")
    ]
    assert found == pytest.approx([8 / 11, 3 / 11], abs=0.02)


def test_the_suggested_fixes_of_a_failure_hold():
    tight = replace(PARALLEL, zone=0.01)
    result = simulate(block(frames=[tight], count=10_000))
    outcome = result.outcomes[0]
    assert result.verdict == "fail"
    assert result.good == pytest.approx(1 - outcome.out)
    assert outcome.interval[0] < outcome.out < outcome.interval[1]
    locators, zone = map(float, re.findall(r"([\d.]+) mm", outcome.fix))
    assert simulate(block(parts.reference_locators(locators), [tight], 10_000)).passed
    assert simulate(block(frames=[replace(tight, zone=zone)], count=10_000)).passed


def test_too_few_parts_ask_for_more():
    result = simulate(block(count=500))
    assert (result.verdict, result.good) == ("undecided", 1.0)
    assert result.outcomes[0].interval[1] > result.study.allowed and "500" in result.reasons[0]


@pytest.mark.parametrize(
    "change",
    [{"parts": 1}, {"parts": 10**9}, {"points": 10**6}, {"seed": -1}, {"stock": math.nan}],
)
def test_limits_are_refused(change):
    with pytest.raises(InputError):
        simulate(replace(block(), **change))


def test_a_part_depends_on_the_seed_and_its_number_alone():
    study = block(noise=0.01, stock=0.02, count=1100)

    def cloud(**change):
        clouds = inspection_of(replace(study, **change), 1050).samples[0].clouds
        return np.vstack([each.points for each in clouds])

    assert np.array_equal(cloud(), cloud(parts=50_000))
    assert not np.array_equal(cloud(), cloud(seed=2))
    assert means(study) == means(study)


def test_the_order_of_the_locators_changes_nothing():
    reordered = block(parts.reference_locators()[::-1], noise=0.01, stock=0.02)
    assert means(reordered) == pytest.approx(means(block(noise=0.01, stock=0.02)), rel=1e-7)


def test_a_face_keeps_its_draws_under_a_new_name_but_not_under_a_new_id():
    study = block(frames=FRAMES[2:], noise=0.01, stock=0.02)

    def renamed(id_):
        def face(each, **more):
            return replace(each, name="A lid", **more) if each.name == "Top" else each

        part = replace(
            study.part,
            features=tuple(face(each, id=id_) for each in study.part.features),
            tolerances=(Frame("A lid", "flatness", 0.05),),
        )
        nominal = Nominal(tuple(map(face, study.nominal.patches)), 0.05)
        cuts = tuple("A lid" if name == "Top" else name for name in study.setups[0].cuts)
        return replace(
            study, part=part, nominal=nominal, setups=(replace(study.setups[0], cuts=cuts),)
        )

    assert means(renamed("Top")) == pytest.approx(means(study), abs=1e-12)
    assert means(renamed("Other")) != pytest.approx(means(study), abs=1e-12)


def test_moving_the_part_changes_nothing():
    study = block()
    turn, shift = Rotation.from_rotvec((0.4, -1.1, 0.7)).as_matrix(), (900.0, -300.0, 50.0)
    pose = Pose(tuple(map(vector, turn)), shift)
    patches = tuple(
        Patch(
            p.name,
            p.geometry and p.geometry.placed(pose),
            p.vertices @ turn.T + shift,
            p.triangles,
            tuple(edge @ turn.T + shift for edge in p.edges),
        )
        for p in study.nominal.patches
    )
    locators = [replace(each, point=pose.point(each.point)) for each in study.setups[0].locators]
    setups = [parts.setup_of(locators=locators)]
    moved = parts.study_of(Nominal(patches, 0.05), setups, FRAMES, parts.DATUMS, parts=2000)
    assert means(moved) == pytest.approx(means(study), abs=1e-9)


def test_cancel_stops_between_blocks():
    class Impatient(progress.Watcher):
        def step(self, stage, done, total):
            if done >= 2000:
                raise Cancelled

    progress.use_watcher(Impatient())
    try:
        with pytest.raises(Cancelled):
            simulate(block(count=1_000_000))
    finally:
        progress.use_watcher(progress.Watcher())


@pytest.mark.parametrize("limits", [Limits(0.0, 0.021), Limits(-0.03, -0.01)])
def test_a_hole_is_cut_at_the_middle_of_its_limits(limits):
    study = block(EXACT, tool_size=0.006)
    features = [
        replace(f, limits=limits) if f.geometry.is_round else f for f in study.part.features
    ]
    result = simulate(replace(study, part=replace(study.part, features=tuple(features))))
    size = next(each for each in result.outcomes if each.finding.characteristic == "size")
    assert size.mean == pytest.approx((size.finding.lower + size.finding.upper) / 2, abs=2e-4)
    assert size.verdict == "pass"


def test_the_number_of_threads_changes_nothing():
    code = (
        "from tests.machining.test_simulation import block, means;"
        "print(means(block(noise=0.01, stock=0.02, count=1100)))"
    )
    for threads in ("1", "4"):
        names = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")
        printed = subprocess.check_output(
            [sys.executable, "-c", code],
            cwd=Path(__file__).parents[2],
            env={**os.environ, **dict.fromkeys(names, threads)},
            text=True,
        )
        assert printed.strip() == str(means(block(noise=0.01, stock=0.02, count=1100)))
