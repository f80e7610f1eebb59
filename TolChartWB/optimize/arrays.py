"""The kinds of array that the solvers take, and a product that repeats to the last bit."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.int64]
Flags = NDArray[np.bool_]


def times(rows: Array, matrix: Array) -> Array:
    """Multiply without BLAS, whose rounding may depend on its number of threads."""
    return np.asarray(np.einsum("bk,km->bm", rows, np.ascontiguousarray(matrix)))
