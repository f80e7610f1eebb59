import tracemalloc

import numpy as np
import pytest
from scipy.optimize import minimize

from tests.support.refusals import assert_refused
from tests.support.zone_cases import on_cylinder, posed, rough, shell, slab
from TolChartWB.metrology.form.checking import check_form
from TolChartWB.metrology.judging import judge
from TolChartWB.metrology.outliers import inliers
from TolChartWB.metrology.study import SHAPES, Cloud, FormStudy, Settings

BASE = np.array([(x, y, 0.0) for x in (0, 50, 100) for y in (0, 70, 140)])
BENT = BASE + np.outer(np.arange(9) == 8, [0, 0, 0.012])
CLOUDS = {
    "plane": slab(100, 60, 0.01, 0, 1),
    "line": on_cylinder(0.005, np.arange(8) * np.pi / 2, np.repeat([0, 80], 4)),
    "circle": shell(10, 0, 360, 0.01, 0, 1),
    "cylinder": shell(10, 30, 360, 0.01, 50, 1),
}


def check(points, shape="plane", probe=0.0, datum=None, **options):
    settings = {key: options.pop(key) for key in list(options) if hasattr(Settings, key)}
    cloud, base = Cloud("Top", points, "", probe), None if datum is None else Cloud("Base", datum)
    return check_form(
        FormStudy("Form", cloud, shape, base, settings=Settings(**settings), **options)
    )


def scan(shape, count):
    if shape in ("circle", "cylinder"):
        return rough(10, 30 * (shape == "cylinder"), 360, 0.005, count, 1)
    box = [100, 60 if shape == "plane" else 0.01, 0.01]
    return np.random.default_rng(1).uniform(size=(count, 3)) * box


@pytest.mark.parametrize(
    ("value", "lower", "upper", "uncertainty", "verdict", "used"),
    [
        (0.1 + 0.2, None, 0.3, 0, "pass", 1),
        (0.300001, None, 0.3, 0, "fail", 1),
        (0.2, None, 0.3, 0.1, "pass", 2 / 3),
        (0.25, None, 0.3, 0.1, "undecided", 5 / 6),
        (0.35, None, 0.3, 0.1, "undecided", 7 / 6),
        (0.45, None, 0.3, 0.1, "fail", 1.5),
        (9.8, 9.9, 10.1, 0, "fail", 2),
        (10, 9.9, 10.1, 0.05, "pass", 0),
        (0, None, 0, 0, "pass", None),
        (5, None, None, 1, "pass", None),
        (np.nan, None, 1, 0, "undecided", None),
    ],
)
def test_judging(value, lower, upper, uncertainty, verdict, used):
    found = judge(value, lower, upper, uncertainty)
    assert (found[0], found[2]) == (verdict, pytest.approx(used, abs=1e-5))
    assert bool(found[1]) == (verdict != "pass")


def test_inliers_of_perfect_and_coarse_data():
    assert inliers(np.append(np.zeros(20), 1e-12), 3).all()
    assert inliers(np.array([0.0] * 12 + [0.001, -0.001] * 4), 3).all()
    assert inliers(np.append(np.zeros(20), 0.5), 3).tolist() == [True] * 20 + [False]
    assert inliers(np.array([0, 0, 0, 9.0]), 0).all()


@pytest.mark.parametrize("shape", SHAPES)
def test_each_shape_against_its_limit(shape):
    points = posed(CLOUDS[shape], 1)[0]
    result = check(points, shape, limit=0.01)
    (form,) = result.findings
    assert (form.value, result.minimum_zone, form.used) == pytest.approx((0.01, 0.01, 1))
    assert result.passed
    assert not result.notes
    assert np.abs(result.deviations).max() == pytest.approx(0.005)
    assert (form.trace is not None) == (shape in ("circle", "cylinder"))
    assert check(points, shape, limit=0.009).verdict == "fail"
    assert check(points, shape, limit=0.011, uncertainty=0.002).verdict == "undecided"
    fitted = check(points, shape, method="least_squares")
    assert fitted.findings[0].value == pytest.approx(fitted.least_squares.range)


def test_least_squares_can_fail_what_the_minimum_zone_passes():
    assert check(BENT, limit=0.0095).passed
    result = check(BENT, limit=0.0095, method="least_squares")
    (reason,) = result.reasons
    assert result.verdict == "fail"
    assert all(each in reason for each in ("Top", "0.01 mm", "0.0095 mm"))
    assert (result.findings[0].value, result.minimum_zone) == pytest.approx((0.01, 0.009))


@pytest.mark.parametrize(("internal", "radius"), [(True, 12), (False, 8)])
def test_probe_radius(internal, radius):
    result = check(CLOUDS["cylinder"], "cylinder", probe=2, internal=internal)
    assert result.least_squares.diameter == pytest.approx(2 * radius + 0.008, abs=0.005)
    assert np.hypot(*result.points.T[:2]).min() == pytest.approx(radius)
    assert result.findings[0].trace.radius == pytest.approx(radius + 0.005)
    assert np.ptp(result.deviations) == pytest.approx(0.01)


@pytest.mark.parametrize("shape", SHAPES)
def test_outliers_are_reported_with_the_value_they_gave(shape):
    clean = scan(shape, 200)
    dirty = np.vstack([clean, clean[:3] + np.array([2, 1, 3 * (shape != "circle")])])
    result = check(dirty, shape, outlier_sigma=4)
    assert result.minimum_zone == pytest.approx(check(clean, shape).minimum_zone)
    assert result.findings[0].with_outliers == pytest.approx(check(dirty, shape).minimum_zone)
    assert len(result.points) == 200 and "203" in result.notes[0]


@pytest.mark.parametrize("method", ["minimum_zone", "least_squares"])
@pytest.mark.parametrize(
    ("degrees", "name"),
    [(0, "parallelism"), (180, "parallelism"), (90, "perpendicularity"), (30, "angularity")],
)
def test_orientation(degrees, name, method):
    angle = np.radians(degrees)
    tilt = [[1, 0, 0], [0, np.cos(angle), np.sin(angle)], [0, -np.sin(angle), np.cos(angle)]]
    face = BASE + BASE[:, [1]] * [0, 0, 1e-4]
    points, datum = posed(face @ tilt + 20, 1)[0], posed(BASE, 1)[0]
    result = check(points, datum=datum, angle=angle, limit=0.01, method=method)
    form, found = result.findings
    assert (form.upper, form.verdict, result.verdict) == (None, "pass", "fail")
    assert (found.characteristic, found.datums) == (name, ("Base",))
    assert found.value == pytest.approx(0.014, abs=1e-8)


@pytest.mark.parametrize("side", [1, -1])
def test_constrained_datum_lies_away_from_the_face(side):
    base = BASE + np.random.default_rng(4).uniform(0, 0.02, (9, 1)) * [0, 0, 1]
    rows = np.column_stack([base[:, :2] / 100, np.ones(9)])

    def gaps(x):
        return side * (100 * base[:, 2] - rows @ x)

    x = minimize(
        lambda x: gaps(x) @ gaps(x), [0, 0, 0], constraints={"type": "ineq", "fun": gaps}, tol=1e-13
    ).x
    result = check(BASE + np.array([0, 0, 30 * side]), datum=base, datum_method="constrained")
    assert result.findings[1].value == pytest.approx(np.ptp(rows @ x) / 100, abs=1e-7)
    assert "Y14.5.1" in result.notes[0]


def test_datum_methods_differ():
    values = [
        check(BASE + 9, datum=BENT, datum_method=method).findings[1].value
        for method in ("minimax", "least_squares")
    ]
    assert values == pytest.approx([0.012, 0.008])


@pytest.mark.parametrize(
    ("points", "shape", "doubt"),
    [
        (rough(10, 0, 60, 0.001, 50, 1), "circle", "arc"),
        (rough(50, 1, 360, 0.001, 50, 1), "cylinder", "short"),
        (scan("cylinder", 300), "plane", "misshapen"),
        (scan("cylinder", 300), "circle", "thick"),
        (scan("plane", 300), "line", "misshapen"),
        (scan("plane", 300), "circle", "misshapen"),
        (np.mgrid[:4, :4, :4].reshape(3, -1).T, "cylinder", "misshapen"),
    ],
)
def test_doubts_are_noted(points, shape, doubt):
    result = check(points, shape)
    assert doubt in result.doubts and len(result.notes) == len(result.doubts)
    assert check(scan(shape, 300), shape).doubts == ()


@pytest.mark.parametrize(
    ("points", "shape", "reason"),
    [
        (np.eye(3), "plane", "few"),
        (scan("plane", 300) * [1, 1, 0.1], "cylinder", "uncurved"),
        (on_cylinder(10, np.arange(8) * np.pi / 2, np.repeat([0, 30], 4)), "cylinder", "two_axes"),
    ],
)
def test_points_that_prove_nothing_do_not_pass(points, shape, reason):
    result = check(points, shape, limit=0.01)
    assert result.verdict == "undecided"
    assert reason in result.doubts


def test_bad_studies_are_refused():
    cases = [
        ({"shape": "circle", "probe": 1}, ""),
        ({"shape": "circle", "probe": 11, "internal": False}, ""),
        ({"shape": "circle", "datum": BASE}, ""),
        ({"datum": BASE[:3]}, "Base"),
        ({"datum": BASE, "angle": 4}, "180"),
        ({"limit": np.nan}, ""),
        ({"uncertainty": -1}, ""),
    ]
    assert_refused(lambda options: check(CLOUDS["circle"], **options), cases)


@pytest.mark.parametrize("shape", SHAPES)
def test_memory_is_small(shape):
    points = scan(shape, 100_000)
    tracemalloc.start()
    check(points, shape)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 100 * len(points)
