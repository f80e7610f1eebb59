import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import least_squares

from tests.support.refusals import assert_refused
from tests.support.zone_cases import distances, on_cylinder, posed, rough
from TolChartWB.base.errors import InputError
from TolChartWB.tolerancing.features.fitting.least_squares import (
    fit_circle,
    fit_cylinder,
    fit_line,
    fit_plane,
    radii,
)

FITS = {"pla": fit_plane, "lin": fit_line, "cir": fit_circle, "cyl": fit_cylinder}
CYLINDERS = [(10, 30, 360), (50, 1, 360), (2, 500, 360), (20, 20, 90), (50, 3, 90), (5, 100, 45)]


def sine(a, b):
    return np.linalg.norm(np.cross(a, b))


@pytest.mark.parametrize("name", ["pla6", "lin10", "cir18", "cyl4", "cyl10", "cyl17"])
def test_nist_reference_pairs(public, name):
    answer = np.loadtxt(public / "fits" / f"{name}.fit")
    fit = FITS[name[:3]](np.loadtxt(public / "fits" / f"{name}.ds", skiprows=1))
    assert fit.point == pytest.approx(answer[:3], abs=1e-8)
    assert sine(fit.direction, answer[3:6]) < 1e-9
    assert fit.diameter == (pytest.approx(answer[6], abs=1e-8) if len(answer) > 6 else None)


@pytest.mark.parametrize(("name", "expected"), [("1", 0.40475), ("2", 0.09290)])
def test_range_of_cmm_reports(public, name, expected):
    points = np.loadtxt(public / "form" / f"flatness_cmm_{name}.csv", delimiter=",", skiprows=1)
    assert fit_plane(points).range == pytest.approx(expected, abs=5e-6)


@pytest.mark.parametrize("count", [9, 60, 9000])
@pytest.mark.parametrize("shape", CYLINDERS)
def test_cylinder_is_as_good_as_a_fit_started_at_the_truth(shape, count):
    points = rough(*shape, 0.002, count, count)
    truth = least_squares(
        lambda x: distances(points, x) - x[4], [0, 0, 0, 0, shape[0]], method="lm"
    )
    moved = posed(points, count, far=1e6)[0]
    fit = fit_cylinder(moved)
    left = radii(moved, fit.point, fit.direction) - fit.diameter / 2
    assert np.sqrt(np.mean(left**2)) <= np.sqrt(np.mean(truth.fun**2)) + 1e-9
    assert fit.range == pytest.approx(np.ptp(left), abs=1e-8)


@pytest.mark.parametrize("axis", np.eye(3))
def test_a_starting_direction_chooses_among_equal_cylinders(axis):
    corners = np.array([(x, y, z) for x in (0, 3) for y in (0, 4) for z in (0, 12)])
    fit = fit_cylinder(corners, axis=-axis + 0.02)
    assert fit.direction == pytest.approx(-axis, abs=1e-9)
    assert fit.diameter == pytest.approx(np.linalg.norm([3, 4, 12] * (1 - axis)))


def test_a_wrong_starting_direction_is_overruled():
    assert fit_cylinder(rough(5, 80, 360, 0, 200, 1), (1, 0, 0)).diameter == pytest.approx(10)


@pytest.mark.parametrize("degrees", [5, 90, 360])
def test_circle_is_orthogonal_not_algebraic(degrees):
    points = rough(30, 0, degrees, 0.002, 50, 3)
    truth = least_squares(
        lambda x: np.hypot(*(points[:, :2] - x[:2]).T) - x[2], [0, 0, 30], jac="3-point", gtol=1e-15
    )
    assert fit_circle(posed(points, 1)[0]).diameter == pytest.approx(2 * truth.x[2], abs=1e-5)


@given(st.integers(0, 999), st.sampled_from([50, 0.01]))
def test_plane_and_line_equal_the_singular_vectors(seed, breadth):
    points = np.random.default_rng(seed).normal(size=(30, 3)) * [1000, breadth, 0.001]
    points = posed(points, seed)[0]
    axes = np.linalg.svd(points - points.mean(axis=0))[2]
    assert sine(fit_plane(points).direction, axes[2]) < 1e-9
    assert sine(fit_line(points).direction, axes[0]) < 1e-12


def test_range_of_a_line_in_a_plane_and_in_space():
    bowed = np.array([[0, 0, 0], [5, 0.03, 0], [10, 0, 0]])
    assert fit_line(bowed).range == pytest.approx(0.03)
    rings = on_cylinder(0.01, np.arange(8) * np.pi / 2, np.repeat([0, 50], 4))
    assert fit_line(rings).range == pytest.approx(0.02)


@pytest.mark.parametrize("fit", FITS.values())
@pytest.mark.parametrize("bad", [np.nan, np.inf, 1e200])
def test_bad_points_are_refused(fit, bad):
    cases = [
        ([], r"\b0\b"),
        ([[1, 2, 3]], r"\b1\b"),
        ([[1e6 + 0.1, 0.2, 0.3]] * 9, ""),
        ([[1, 2]] * 9, ""),
        ([*np.eye(3), [0, bad, 0], *-np.eye(3)], r"\b4\b"),
    ]
    assert_refused(lambda points: fit(np.array(points)), cases)


@pytest.mark.parametrize("fit", [fit_plane, fit_circle, fit_cylinder])
@pytest.mark.parametrize("far", [0, 1e6])
def test_collinear_points_are_refused(fit, far):
    with pytest.raises(InputError):
        fit(posed(np.arange(9)[:, None] * [0.1, 0, 0], 1, far)[0])


def test_one_section_is_no_cylinder():
    with pytest.raises(InputError):
        fit_cylinder(posed(rough(5, 0, 360, 0.01, 20, 1), 1)[0])
