"""The nominal surface of a part, as arrays, for aligning points and assigning them to faces."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import Array

Indices = NDArray[np.int64]


@dataclass(frozen=True, eq=False)
class Patch:
    """One feature's faces, or one face that is no feature and so has no `geometry`.

    `triangles`, (m, 3), index `vertices`, (n, 3), and wind anticlockwise seen from outside.
    `edges` are the polylines that bound it; seams within it are left out.
    """

    name: str
    geometry: Geometry | None
    vertices: Array
    triangles: Indices
    edges: tuple[Array, ...]


@dataclass(frozen=True, eq=False)
class Nominal:
    """All of one solid, in its own coordinates. `deflection` bounds the triangles' error."""

    patches: tuple[Patch, ...]
    deflection: float
