import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.support import zone_cases as cases
from tests.support.zone_cases import on_cylinder, posed, rough, shell, slab
from TolChartWB.base.errors import InputError
from TolChartWB.metrology.fitting import zones
from TolChartWB.tolerancing.features.fitting.least_squares import fit_plane, heights, radii

SEEDS = st.integers(0, 9999)
BOXES = st.sampled_from([(1, 1, 1), (100, 0.05, 0.02), (100, 50, 0.01)])
SHELLS = [(10, 30, 360), (50, 2, 360), (2, 200, 360), (20, 20, 90), (50, 3, 90)]
Z = (0, 0, 1)


def width(found, points):
    """Return the width, once the zone is seen to hold the points and touch its extremes."""
    zone = found.zone
    values = (heights if zone.kind == "planes" else radii)(points, zone.point, zone.direction)
    assert values.max() == pytest.approx(zone.high, abs=1e-8)
    assert values[found.extremes].max() == pytest.approx(zone.high, abs=1e-7)
    if zone.kind != "axis":
        assert values.min() == pytest.approx(zone.low, abs=1e-8)
        assert np.ptp(values[found.extremes]) == pytest.approx(found.width, abs=1e-7)
    return found.width


def exactly(value):
    return pytest.approx(value, abs=2e-9)


@pytest.fixture(scope="module")
def worked(case):
    return case("machining_simulation")["recomputed"]["evaluator_cases"]


@pytest.mark.parametrize(("name", "expected"), [("1", 0.37276), ("2", 0.07883)])
def test_flatness_of_cmm_reports(public, name, expected):
    points = np.loadtxt(public / "form" / f"flatness_cmm_{name}.csv", delimiter=",", skiprows=1)
    assert width(zones.flatness(points), points) == pytest.approx(expected, abs=5e-6)


@pytest.mark.parametrize(
    ("count", "expected"), [(24, 0.038230943982), (39, 0.008537464355), (100, 0.957419945646)]
)
def test_roundness_of_published_sets(public, count, expected):
    xy = np.loadtxt(public / "form" / f"roundness_{count}pts.csv", delimiter=",", skiprows=1)
    points = np.column_stack([xy, np.zeros(count)])
    assert width(zones.roundness(points), points) == pytest.approx(expected, abs=1e-11)


def test_worked_planes(worked):
    flat = np.array(worked["flatness"]["points"])
    assert zones.flatness(flat).width == exactly(worked["flatness"]["minimum_zone"])
    assert fit_plane(flat).range == exactly(worked["flatness"]["least_squares_range"])
    vertical = zones.flatness(np.array(worked["vertical_face"]["points"]))
    assert (vertical.width, *vertical.zone.direction) == exactly((0, 0, 1, 0))


@pytest.mark.parametrize(("name", "degrees"), [("perpendicularity", 90), ("angularity", 45)])
def test_worked_orientations(worked, name, degrees):
    given = worked[name]
    points = np.array(given["points"])
    free = zones.orientation(points, given["datum_normal"], np.radians(degrees))
    assert free.width == pytest.approx(given["primary_datum_only"], abs=1e-7)
    locked = zones.orientation(points, given.get("locked_normal", (0, 1, 0)), 0)
    expected = given.get("zone_normal_locked") or given["zone_normal_locked_to_y"]
    assert locked.width == pytest.approx(expected, abs=1e-7)


def test_worked_taper(worked):
    levels = np.repeat([0, 1, 2], 36)
    points = on_cylinder(10 + 0.01 * levels, np.radians(10 * np.arange(108)), 15.0 * levels)
    assert zones.cylindricity(points).width == exactly(worked["tapered_hole"]["cylindricity"])
    assert zones.roundness(points[:36]).width == exactly(worked["tapered_hole"]["roundness"])


@given(SEEDS, st.integers(4, 12), BOXES)
def test_flatness_equals_exhaustive_search(seed, count, box):
    points = np.random.default_rng(seed).uniform(size=(count, 3)) * box
    moved = posed(points, seed, 1e6)[0]
    assert width(zones.flatness(moved), moved) == exactly(cases.exhaustive_flatness(points))


@given(SEEDS, st.integers(4, 8), st.sampled_from([360, 90, 20]), st.sampled_from([0.01, 3]))
def test_roundness_equals_exhaustive_search(seed, count, degrees, noise):
    points = rough(10, 0, degrees, noise, count, seed)
    moved = posed(points, seed)[0]
    expected = cases.exhaustive_roundness(points[:, :2])
    assert width(zones.roundness(moved), moved) == exactly(expected)


@given(SEEDS, BOXES, st.sampled_from([0, 1, 30, 90, 135]))
def test_orientation_equals_a_sweep(seed, box, degrees):
    rng, angle = np.random.default_rng(seed), np.radians(degrees)
    points = rng.uniform(size=(9, 3)) * rng.permutation(box)
    moved, turn = posed(points, seed)
    found = zones.orientation(moved, turn[2], angle)
    assert width(found, moved) == exactly(cases.swept_orientation(points, angle))
    assert abs(turn[2] @ found.zone.direction) == exactly(abs(np.cos(angle)))


@given(SEEDS, st.integers(2, 10))
def test_enclosing_circle_equals_exhaustive_search(seed, count):
    xy = np.random.default_rng(seed).normal(size=(count, 2))
    assert zones.enclosing_circle(xy + 1e6).width == exactly(cases.exhaustive_circle(xy))


@pytest.mark.parametrize("count", [8, 20])
@pytest.mark.parametrize("shape", SHELLS)
def test_cylindricity_is_not_beaten_by_a_search(shape, count):
    points = rough(*shape, 0.02, count, count)
    moved = posed(points, count)[0]
    searched = cases.searched_axis(points, [1, -1], 0.05, 0.1 / shape[1], starts=4)
    assert width(zones.cylindricity(moved), moved) <= searched + 2e-9


@pytest.mark.parametrize("count", [4, 6, 15])
def test_straightness_equals_a_search(count):
    points = np.random.default_rng(count).uniform(-1, 1, (count, 3)) * [0.1, 0.2, 10]
    moved = posed(points, count)[0]
    searched = cases.searched_axis(points, [2, 0], 0.01, 1e-3, starts=3)
    assert width(zones.straightness(moved), moved) == exactly(searched)


@pytest.mark.parametrize("count", [0, 20_000])
@pytest.mark.parametrize("size", [(100, 60), (500, 0.05)])
def test_planted_planes(size, count):
    points, turn = posed(slab(*size, 0.01, count, 1), count, 1e6)
    assert width(zones.flatness(points), points) == exactly(0.01)
    assert width(zones.orientation(points, turn[0], np.pi / 2), points) == exactly(0.01)
    assert width(zones.straightness(points, turn[1]), points) == exactly(0.01)
    assert width(zones.straightness(points), points) == exactly(np.hypot(size[1], 0.01))


@pytest.mark.parametrize("count", [0, 10_000])
@pytest.mark.parametrize("shape", SHELLS)
def test_planted_cylinders(shape, count):
    points, turn = posed(shell(*shape, 0.01, count, 1), count, 1e6)
    assert width(zones.cylindricity(points), points) == exactly(0.01)
    assert width(zones.cylindricity(points, turn[2]), points) == exactly(0.01)
    assert width(zones.roundness(points, turn[2]), points) == exactly(0.01)


@pytest.mark.parametrize("fixed", [False, True])
@pytest.mark.parametrize("internal", [False, True])
def test_planted_envelopes(internal, fixed):
    points, turn = posed(shell(10, 30, 360, 0.01, 2000, 1), 1, 1e6)
    found = zones.envelope_cylinder(points, turn[2] + (0 if fixed else 0.01), internal, fixed)
    assert found.width == exactly(20 if internal else 20.02)
    assert found.zone.direction == exactly(turn[2])


@pytest.mark.parametrize("internal", [False, True])
def test_envelope_equals_a_search(internal):
    points = rough(10, 30, 360, 0.02, 40, 3)
    searched = cases.searched_axis(points, [0, -2] if internal else [2, 0], 0.03, 1e-3, starts=5)
    assert zones.envelope_cylinder(points, Z, internal).width == exactly(abs(searched))


@pytest.mark.parametrize("internal", [False, True])
def test_an_arc_holds_no_envelope(internal):
    with pytest.raises(InputError):
        zones.envelope_cylinder(rough(10, 30, 150, 0.01, 50, 1), Z, internal)


@pytest.mark.parametrize("far", [0, 1e6])
def test_perfect_grids_with_duplicates(far):
    i, j = np.tile(np.mgrid[:24, :20].reshape(2, -1), 2)
    flat, turn = posed(np.column_stack([i, j, 0 * i]), 1, far)
    tube = posed(on_cylinder(8, i * np.pi / 12, j), 1, far)[0]
    assert zones.flatness(flat).width == exactly(0)
    assert zones.orientation(flat, turn[0], np.pi / 2).width == exactly(0)
    assert zones.straightness(flat[j == 0]).width == exactly(0)
    assert zones.roundness(tube[j == 0]).width == exactly(0)
    assert zones.cylindricity(tube).width == exactly(0)
    for internal in (False, True):
        assert zones.envelope_cylinder(tube, turn[2], internal).width == exactly(16)
    assert zones.enclosing_circle(np.column_stack([i, j])).width == exactly(np.hypot(23, 19))
    assert zones.enclosing_circle(np.ones((3, 2))).width == 0


def test_a_direction_of_no_length_is_refused():
    with pytest.raises(InputError):
        zones.orientation(np.eye(3), (0, 0, 0), 0)
