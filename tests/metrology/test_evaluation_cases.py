"""Published and recomputed answers, and searches that share no code with the evaluation."""

import xml.etree.ElementTree as ET

import numpy as np
import pytest
from scipy.optimize import linprog, minimize_scalar

from tests.metrology.test_evaluation import ABC, block, disturbed, near, on, perfect, rough, value
from TolChartWB.metrology.evaluation.findings import evaluate
from TolChartWB.metrology.inspection import inspect
from TolChartWB.metrology.study import Cloud, InspectionStudy, MeasuredPart, Settings
from TolChartWB.tolerancing.drawing.entries import Datum, Feature
from TolChartWB.tolerancing.drawing.entries import GeometricTolerance as Tolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.cylinder import Hole
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.vectors import X, Y, Z


def test_the_evaluator_cases(case):
    cases = case("machining_simulation")["recomputed"]["evaluator_cases"]
    given = {name: np.array(each["points"]) for name, each in cases.items() if "points" in each}
    part, points = block(Tolerance("top", "flatness", 1)), {"top": given["flatness"]}
    expected = cases["flatness"]["minimum_zone"], cases["flatness"]["least_squares_range"]
    found = evaluate(part, points)[0]
    assert (found.value, found.least_squares) == near(expected)
    found = evaluate(part, points, {}, Settings("least_squares"))[0]
    assert (found.value, found.method) == (near(expected[1]), "least_squares")
    assert value("back", "flatness", {"back": given["vertical_face"]}) == near(0)
    for name, kind, locked in (
        ("back", "perpendicularity", "zone_normal_locked_to_y"),
        ("slope", "angularity", "zone_normal_locked"),
    ):
        points = perfect(**{name: given[kind]})
        assert value(name, kind, points, "A") == near(cases[kind]["primary_datum_only"])
        assert value(name, kind, points, "AB") == near(cases[kind][locked])
    u, v = (each.ravel() for each in np.meshgrid(np.arange(36) / 36, [-0.5, 0, 0.5]))
    for kind in ("roundness", "cylindricity"):
        tapered = {"bore": on("bore", u, v, 0.01 + 0.02 * v)}
        assert value("bore", kind, tapered) == near(cases["tapered_hole"][kind])
    points = perfect(bore=on("bore", u, v) + np.array([*cases["position"]["axis_offset"], 0]))
    assert value("bore", "position", points, "ABC") == near(cases["position"]["diameter"])


def test_the_qif_sample(public):
    sets = {
        int(element.get("id")): np.array(element.findtext("{*}Points").split(), float)
        for element in ET.parse(public / "qif" / "QIF_PTS_SAMPLE.QIF").iterfind(
            ".//{*}MeasuredPointSet"
        )
    }
    holes = {29: (0, 0), 262: (-33.05, -4.35), 510: (-33.05, 43.05), 797: (-19.6, 19.6)}
    probe = 2.49978271104
    clouds = [Cloud(str(n), sets[n].reshape(-1, 3), str(n), probe) for n in holes]
    features = [
        Feature(str(n), Hole((*at, -2.5), Z, 30 if n == 797 else 12, 5)) for n, at in holes.items()
    ]
    # The file's points are in its datum reference frame, which three perfect planes stand for.
    for letter, normal in zip(ABC, (Z, X, Y), strict=True):
        features.append(Feature(letter, Plane(direction=normal)))
        corners = 50 * np.delete(np.eye(3), normal.index(1), axis=0)
        clouds.append(Cloud(letter, np.vstack([corners, -corners]), letter))
    tolerances = [Tolerance(name, "position", 1, ABC) for name in ("262", "510")]
    tolerances += [Tolerance(name, "roundness", 1) for name in ("262", "510")]
    datums = tuple(Datum(letter, letter) for letter in ABC)
    part = Part("sample", tuple(features), (), datums, tuple(tolerances))
    result = inspect(InspectionStudy("qif", part, (MeasuredPart("piece", tuple(clouds)),)))
    values = [finding.value for finding in result.samples[0].findings]
    assert values[:2] == near([0.305735910303, 0.500918966209], 1e-6)
    # Its circularity is that of the probe's centres, which differs in the second order.
    assert values[2:4] == near([0.023337199995, 0.081326375416], 2e-5)
    centres = evaluate(part, {cloud.feature: cloud.points for cloud in clouds})
    assert [each.value for each in centres[2:4]] == near([0.023337199995, 0.081326375416], 1e-6)
    assert values[4:] == near([12.091599179, 12.095569951, 12.068425921, 30.110940798], 1e-6)


@pytest.mark.parametrize("seed", range(3))
def test_free_zones_equal_a_search(seed):
    noisy = rough(seed, 25)
    points = perfect(slope=noisy["slope"], back=noisy["back"])

    def width(turn):
        return np.ptp(points["slope"] @ [np.sin(turn), -np.cos(turn), 1]) / 2**0.5

    best = minimize_scalar(width, bracket=(-0.01, 0.01), method="golden", tol=1e-12).fun
    assert value("slope", "angularity", points, "A") == near(best)

    def profile(turn):
        return (
            2 * np.abs((points["back"] - (50, 29, 0)) @ [np.sin(turn), np.cos(turn), 0] - 105).max()
        )

    best = minimize_scalar(profile, bracket=(-0.01, 0.01), method="golden", tol=1e-12).fun
    assert value("back", "surface_profile", points, "AD") == near(best)


@pytest.mark.parametrize("seed", range(3))
def test_a_leaning_axis_free_to_swing_equals_a_search(seed):
    rng = np.random.default_rng(seed)
    ends = np.array([[80, 69, 64], [80, 69, 94]]) + rng.normal(0, 0.03, (2, 3)) * (1, 1, 0)
    axis = (ends[1] - ends[0]) / np.linalg.norm(ends[1] - ends[0])
    a, turns = np.cross(axis, X) / np.linalg.norm(np.cross(axis, X)), np.arange(7)
    ring = 5 * (np.outer(np.cos(turns), a) + np.outer(np.sin(turns), np.cross(axis, a)))
    points = perfect(dowel=np.vstack([ends[0] + 3 * axis + ring, ends[1] - 9 * axis + ring]))

    def position(turn):
        true = (50 + 50 * np.cos(turn), 29 + 50 * np.sin(turn))
        return 2 * np.linalg.norm(ends[:, :2] - true, axis=1).max()

    best = minimize_scalar(position, bracket=(0.92, 0.93), method="golden", tol=1e-13).fun
    assert value("dowel", "position", points, "AD") == near(best)


def test_a_slots_mating_size_equals_a_linear_programme():
    points = rough(4, 400)["slot"]
    x, y, z = (points - (20, 100, 80)).T
    rows = np.column_stack([np.sign(x)[:, None] * np.column_stack([x * 0 + 1, y, z]), x * 0 + 0.5])
    best = linprog([0, 0, 0, -1], rows, np.abs(x), bounds=(None, None)).x
    found = evaluate(block(), disturbed({"slot": points}))[0]
    assert found.mating_size == near(best[3] / np.linalg.norm([1, *best[1:3]]))
