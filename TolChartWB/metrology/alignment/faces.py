"""How each face was made, and what stands beside the part, as a sample of the points shows."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.spatial import cKDTree

from TolChartWB.metrology.alignment.nearest import FREE, Nearest, expected_heights, nearest
from TolChartWB.metrology.alignment.rough import Probes, largest_plane, principal_axes, size_of
from TolChartWB.metrology.nominal import Nominal
from TolChartWB.tolerancing.vectors import Array

_MAD = 1.4826
_LEAST_POINTS = 30
_FIXTURE_PLANES = 8


@dataclass(frozen=True, eq=False)
class FixturePlane:
    """A flat face that is not the part's. A table has no `members`: it goes on everywhere."""

    point: Array
    normal: Array
    slack: float
    members: cKDTree | None
    spread: float

    def holds(self, points: Array, excess: Array) -> NDArray[np.bool_]:
        gaps = np.abs((points - self.point) @ self.normal)
        on: NDArray[np.bool_] = gaps < np.minimum(self.slack, excess)
        if self.members is not None and on.any():
            on[on] = self.members.query(points[on])[0] < self.spread
        return on


@dataclass(frozen=True, eq=False)
class AsMade:
    """Each patch's trend, (patches, 7), the noise of its points about that, and the fixture."""

    trends: Array
    noises: Array
    fixture: tuple[FixturePlane, ...]

    def misfits(self, points: Array, found: Nearest) -> Array:
        trends = self.trends.take(np.maximum(found.labels, 0), axis=0)
        return found.heights - expected_heights(trends, points, found.normals)

    def on_fixture(self, points: Array, found: Nearest, misfits: Array) -> NDArray[np.bool_]:
        """Tell which points stand proud of their face and lie on the fixture instead."""
        on = np.zeros(len(points), bool)
        rows = np.flatnonzero(misfits > 3 * self.noises[np.maximum(found.labels, 0)])
        for plane in self.fixture:
            on[rows] |= plane.holds(points[rows], misfits[rows])
        return on


def as_made(nominal: Nominal, probes: Probes, reach: float) -> AsMade:
    """`probes` are already on the model."""
    probes = probes[np.flatnonzero(probes.held == FREE)[:10_000]]
    found = nearest(nominal, probes.points, 3 * reach, probes.radii)
    clear = (found.distances <= reach) & (found.insets > np.abs(found.heights))
    trends, noises = np.zeros((len(nominal.patches), 7)), np.full(len(nominal.patches), np.nan)
    for label in np.unique(found.labels[clear]):
        rows = np.flatnonzero(clear & (found.labels == label))[:1000]
        if len(rows) >= _LEAST_POINTS:
            trends[label], noises[label] = _trend(
                probes.points[rows], found.normals[rows], found.heights[rows]
            )
    known = noises[~np.isnan(noises)]
    noises[np.isnan(noises)] = np.median(known) if len(known) else np.inf
    far = probes.points[np.isinf(found.distances)]
    noise = float(np.median(noises))
    return AsMade(trends, noises, _fixture(nominal, far, noise, reach) if len(known) else ())


def _trend(points: Array, normals: Array, heights: Array) -> tuple[Array, float]:
    """Fit an offset, a shift and a tilt to the heights, trimming those that stand out."""
    terms = np.column_stack([normals, points])
    middle = terms.mean(axis=0)
    scales = np.repeat([1.0, float(np.ptp(points, axis=0).max()) + 1e-9], 3)
    design = np.column_stack([np.ones(len(terms)), (terms - middle) / scales])
    misfits = np.abs(heights - np.median(heights))
    for _ in range(4):
        kept = misfits <= 3 * _MAD * np.median(misfits) + 1e-9
        weights = np.linalg.lstsq(design[kept], heights[kept], rcond=0.05)[0]
        misfits = np.abs(heights - design @ weights)
    slopes = weights[1:] / scales
    return np.array([weights[0] - slopes @ middle, *slopes]), _MAD * float(
        np.median(misfits)
    ) + 1e-7


def _fixture(nominal: Nominal, far: Array, noise: float, reach: float) -> tuple[FixturePlane, ...]:
    """Find planes among the points that are well away from the part."""
    vertices = np.concatenate([patch.vertices for patch in nominal.patches])
    rough = min(max(4 * noise, 5e-4 * size_of(nominal)), reach)
    planes: list[FixturePlane] = []
    while len(far) >= _LEAST_POINTS and len(planes) < _FIXTURE_PLANES:
        point, normal = largest_plane(far, rough)
        on = np.abs((far - point) @ normal) <= rough
        if on.sum() < _LEAST_POINTS:
            break
        members, far = far[on], far[~on]
        point, normal = members.mean(axis=0), principal_axes(members)[0]
        slack = 5 * _MAD * float(np.median(np.abs((members - point) @ normal))) + 1e-6
        sides = (vertices - point) @ normal
        supports = min(-sides.min(), sides.max()) < reach / 2
        tree = cKDTree(members)
        spread = 4 * reach + 4 * float(np.median(tree.query(members[:200], 2)[0][:, 1]))
        planes.append(FixturePlane(point, normal, slack, None if supports else tree, spread))
    return tuple(planes)
