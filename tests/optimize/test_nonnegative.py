import numpy as np
import pytest
from scipy.optimize import lsq_linear

from TolChartWB.optimize.nonnegative import lawson_hanson, nonnegative


@pytest.mark.parametrize("solve", [nonnegative, lawson_hanson])
def test_it_comes_as_near_as_bounded_least_squares(solve):
    rng = np.random.default_rng(1)
    for _ in range(100):
        matrix = rng.normal(size=(5, 30)) + rng.normal(size=(5, 1))
        matrix /= np.linalg.norm(matrix, axis=0)
        target = np.eye(5)[-1]
        found, best = solve(matrix, target), lsq_linear(matrix, target, (0, np.inf), "bvls").x
        assert found.min() >= 0
        assert matrix @ found == pytest.approx(matrix @ best, abs=1e-8)
