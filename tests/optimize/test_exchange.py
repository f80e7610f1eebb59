import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import linprog

from TolChartWB.base.errors import InputError
from TolChartWB.optimize import dense
from TolChartWB.optimize.exchange import linear_minimax, sequential_minimax


def by_linprog(rows, offsets, kind, bound):
    ones = np.ones((len(rows), 1))
    blocks = [[rows, -ones, 0 * ones]]
    if kind != "max":
        blocks.append([-rows, -ones * (kind == "abs"), -ones * (kind == "range")])
    cost = [0] * rows.shape[1] + [1, kind == "range"]
    bounds = [(bound and -bound, bound)] * rows.shape[1] + [(None, None)] * 2
    limits = np.concatenate([-offsets, offsets][: len(blocks)])
    return linprog(cost, np.block(blocks), limits, bounds=bounds).fun


@pytest.mark.parametrize("kind", ["range", "abs", "max"])
@given(st.integers(0, 9999), st.integers(1, 6), st.sampled_from([3, 40, 700]), st.booleans())
def test_linear_equals_linprog(kind, seed, size, count, degenerate):
    rng = np.random.default_rng(seed)
    rows, offsets = rng.normal(size=(count, size)), rng.normal(size=count)
    if degenerate:
        rows, offsets = np.column_stack([rows, rows[:, 0]]).round(), offsets.round()
    bound = 0.1 if seed % 2 or (kind == "max" and count < 700) else None
    found = linear_minimax(rows, offsets, kind, bound)
    assert found.value == pytest.approx(by_linprog(rows, offsets, kind, bound), abs=1e-9)
    assert (offsets + rows @ found.x).max() == pytest.approx(found.high)


def test_chebyshev_polynomial():
    x = np.cos(np.linspace(0, np.pi, 5001))
    found = linear_minimax(np.vander(x, 5), x**5, "abs")
    assert found.value == pytest.approx(1 / 16, abs=1e-12)
    assert found.extremes.tolist() == [0, 1000, 2000, 3000, 4000, 5000]


def test_scipy_takes_over_from_a_simplex_that_does_not_end(monkeypatch):
    monkeypatch.setattr(dense, "_STEPS_AN_UNKNOWN", 0)
    x = np.linspace(-1, 1, 21)
    assert linear_minimax(np.vander(x, 2), x**2, "abs").value == pytest.approx(0.5)


def test_an_unknown_that_changes_nothing_stays_at_zero():
    rows = np.array([[0.0, 0, 1], [1, 0, 1], [2, 0, 1]])
    assert linear_minimax(rows, np.array([0.0, 2, 2])).x == pytest.approx([-1, 0, 0])


def test_an_open_side_is_refused():
    with pytest.raises(InputError):
        linear_minimax(np.array([[1.0], [2.0]]), np.array([0.0, 1.0]), "max")


def test_sequential_reaches_a_minimum_that_is_no_corner():
    points = np.array([[-3.0, 1], [3, 1], [0, 2], [1, 0]])
    found = sequential_minimax(lambda x, i: np.hypot(*(points[i] - x).T), [2, -2], 0.5, "max")
    assert found.value == pytest.approx(3, abs=1e-10)
    assert found.extremes.tolist() == [0, 1]
