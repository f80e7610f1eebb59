"""Points that lie too far from the rest to belong to the surface."""

import numpy as np
from numpy.typing import NDArray

from TolChartWB.tolerancing.vectors import Array

RESOLUTION = 1e-7
"""A deviation of fewer mm than this is rounding, however perfect the other points."""
_MEDIAN_TO_SIGMA = 1.482602218505602
_MEAN_TO_SIGMA = 1.2533141373155001


def inliers(deviations: Array, sigma: float) -> NDArray[np.bool_]:
    """Mark the deviations within `sigma` robust standard deviations of their median; 0 marks all.

    >>> inliers(np.array([0.01, -0.02, 0.0, 0.02, -0.01, 0.9]), 3).tolist()
    [True, True, True, True, True, False]
    """
    values = np.asarray(deviations, dtype=float)
    finite: NDArray[np.bool_] = np.isfinite(values)
    if sigma <= 0:
        return np.ones(len(values), dtype=bool)
    if not finite.any():
        return finite
    distances = np.abs(values - np.median(values[finite], overwrite_input=True))
    spread = _MEDIAN_TO_SIGMA * float(np.median(distances[finite], overwrite_input=True))
    if spread <= RESOLUTION:
        # Most readings are the same, as from a coarse gauge, and the median says nothing.
        spread = _MEAN_TO_SIGMA * float(distances[finite].mean())
    return np.asarray(distances <= max(sigma * spread, RESOLUTION))
