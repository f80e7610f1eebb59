"""Datum reference frames of measured features, against closed forms and general optimisers."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog, minimize
from scipy.spatial.transform import Rotation

from tests.metrology.test_evaluation import (
    ABC,
    LETTERS,
    SHAPES,
    block,
    disturbed,
    grid,
    near,
    on,
    perfect,
    rough,
)
from TolChartWB.metrology.evaluation.piece import Piece
from TolChartWB.metrology.study import DATUM_METHODS
from TolChartWB.tolerancing.drawing.frames import DatumFrame


def frame(points, letters, method="minimax"):
    datums = {datum.text: datum for datum in block().controls.datums}
    return Piece(block(), points, {}, method).frame([datums[each] for each in letters])


@given(st.permutations(list(LETTERS)), st.integers(1, 3), st.sampled_from(DATUM_METHODS))
def test_perfect_datums_give_the_nominal_frame(letters, count, method):
    points, names = disturbed(perfect()), [LETTERS[letter] for letter in letters[:count]]
    found = frame(points, letters[:count], method)
    assert found.twists.shape[1] == DatumFrame([SHAPES[name] for name in names]).freedom_count
    for name in names:
        assert Piece(block(), points, {}, method).surface(name).deviations(found) == near(0)


@given(st.integers(0, 10_000), st.sampled_from(["minimax", "constrained"]))
def test_datum_planes_touch_from_outside(seed, method):
    points = rough(seed, 20)
    found = frame(points, ABC, method)
    for name, axis in (("base", 2), ("left", 0), ("front", 1)):
        assert found.to_nominal(points[name])[:, axis].min() == near(0, 1e-9)


@pytest.mark.parametrize("count", [12, 900])
def test_each_method_equals_a_general_optimiser(count):
    points = rough(3, count)
    base = points["base"] - points["base"].mean(axis=0)
    design, z = np.column_stack([base[:, :2] / 50, np.ones(count)]), base[:, 2]
    rows = np.block([[design, np.zeros((count, 1))], [-design, -np.ones((count, 1))]])
    outside = {"type": "ineq", "fun": lambda p: z - design @ p, "jac": lambda _: -design}
    planes = {
        "minimax": linprog([0, 0, 0, 1], rows, np.hstack([z, -z]), bounds=(None, None)).x[:3],
        "least_squares": np.linalg.lstsq(design, z, rcond=None)[0],
        "constrained": minimize(
            lambda p: np.mean((z - design @ p) ** 2),
            [0, 0, -1],
            jac=lambda p: -2 * (z - design @ p) @ design / count,
            constraints=outside,
            tol=1e-16,
        ).x,
    }
    for method, plane in planes.items():
        heights = frame(points, "A", method).to_nominal(points["base"])[:, 2]
        assert heights == near(z - design @ plane), method


def test_a_convex_face_does_not_rock():
    u, v = grid("base")
    points = disturbed(perfect(base=on("base", u, v, -0.2 * v**2)))
    for method in DATUM_METHODS:
        assert np.ptp(frame(points, "A", method).to_nominal(points["top"])[:, 2]) == near(0)


def test_precedence_decides_which_face_is_flush():
    points = perfect()
    points["left"] = points["left"] + np.outer(points["left"][:, 2], [0.001, 0, 0])
    for letters, flush, leaning in (("AB", "base", "left"), ("BA", "left", "base")):
        found = frame(disturbed(points), letters)
        widths = {n: found.to_nominal(disturbed(points)[n]) @ SHAPES[n].direction for n in points}
        assert widths[flush] == near(0)
        assert widths[leaning].max() == near(0)
        assert np.ptp(widths[leaning]) > 0.05


def test_three_two_and_one_points_make_a_frame():
    exact = perfect()
    few = {"base": exact["base"][[0, 11, 55]], "left": exact["left"][[0, 59]]}
    points = disturbed(exact | few | {"front": exact["front"][:1]})
    assert frame(points, ABC).to_nominal(points["top"]) == near(exact["top"])


@pytest.mark.parametrize("rows", [1, 5])
def test_a_tertiary_hole_clocks_the_frame(rows):
    exact = perfect(**{name: on(name, *grid(name, 12, rows)) for name in ("bore", "dowel")})
    turn = Rotation.from_rotvec([0, 0, 0.002])
    shift = turn.apply([30.06, 40.08, 0]) - (30, 40, 0)
    points = disturbed(exact | {"dowel": exact["dowel"] + shift})
    expected = turn.inv().apply(exact["top"] - (50, 29, 0)) + np.array([50, 29, 0])
    assert frame(points, "ADE").to_nominal(points["top"]) == near(expected)


def test_a_datum_hole_is_the_largest_pin_and_not_the_mean():
    u, v = grid("bore", 36)
    pocket = np.where((u > 0.01) & (u < 0.3), 0.05, 0.0)
    points = perfect(bore=on("bore", u, v, pocket))
    centres = [frame(points, "AD", m).place(SHAPES["bore"]).centre for m in DATUM_METHODS]
    assert centres[0] == near((50, 29, 79))
    assert np.hypot(centres[2][0] - 50, centres[2][1] - 29) > 0.02
