"""The kinds of array that the solvers take, and a product that repeats to the last bit."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Indices = NDArray[np.int64]
Flags = NDArray[np.bool_]


def times(rows: Array, matrix: Array) -> Array:
    """Multiply without BLAS, whose rounding may depend on its number of threads."""
    return np.asarray(np.einsum("bk,km->bm", rows, np.ascontiguousarray(matrix)))


def spread_sample(count: int, size: int) -> Indices:
    """Pick indices by the golden ratio, which no scan pattern falls in step with."""
    if count <= size:
        return np.arange(count, dtype=np.int64)
    return (np.arange(size) * 0.6180339887498949 % 1.0 * count).astype(np.int64)
