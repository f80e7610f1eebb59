"""The search for the places of least variation: one contact is exchanged at a time."""

from collections.abc import Mapping

import numpy as np

from TolChartWB import progress
from TolChartWB.language import tr
from TolChartWB.machining.layout_sites import Sites
from TolChartWB.tolerancing.geometry import Array
from TolChartWB.tolerancing.twists import influence

_STARTS = 24
_SWEEPS = 12
_HALVINGS = 7
_GAIN = 1e-7
_LOOSEST = 2.0
"""How many times as much the part as a whole may move, for the sake of the cut surfaces."""


class Search:
    """Six contacts that keep their `normals`; those with `sites` may move.

    A pose p costs pᵀ·`cuts`·p, and moves the whole part by pᵀ·`whole`·p, both as mean squares.
    """

    def __init__(
        self,
        start: Array,
        normals: Array,
        variances: Array,
        cuts: Array,
        whole: Array,
        sites: Mapping[int, Sites],
    ) -> None:
        self.start, self.normals, self.sites = start, normals, sites
        self.measures = (cuts, variances), (whole, np.ones(6))
        self.first_cost, moving = self.squares(start)
        self.limit = _LOOSEST**2 * moving
        self.rows = {row: influence(each.points, normals[row]) for row, each in sites.items()}

    def squares(self, points: Array) -> tuple[float, float]:
        """Return the mean squares of the cut surfaces and of the whole part."""
        inverse = self._inverse(points)
        if inverse is None:
            return np.inf, np.inf
        cost, moving = (np.diag(inverse.T @ form @ inverse) @ w for form, w in self.measures)
        return max(float(cost), 0.0), float(moving)

    def score(self, points: Array) -> float:
        return float(self._scores(*np.array(self.squares(points))))

    def best(self) -> Array:
        """Return the best places found from the given layout and from seeded random ones."""
        if not self.first_cost or not self.sites:
            return self.start
        rng, best = np.random.default_rng(0), self.start
        for number in range(_STARTS):
            progress.step(tr("Improving the layout"), number, _STARTS)
            points = self.start.copy()
            for row, sites in self.sites.items():
                if number:
                    points[row] = sites.points[rng.integers(len(sites.points))]
            self._descend(points)
            if self.score(points) < self.score(best) * (1 - _GAIN):
                best = points
        best = best.copy()
        for halving in range(_HALVINGS):
            self._descend(best, 0.5**halving)
        return best

    def _inverse(self, points: Array) -> Array | None:
        matrix = influence(points, self.normals)
        return np.linalg.inv(matrix).astype(float) if np.linalg.cond(matrix) < 1e9 else None

    def _scores(self, cost: Array, moving: Array) -> Array:
        """Rank a layout that is too loose after the first one, and by how loose it is."""
        return np.where(moving <= self.limit, cost, 1e6 * self.first_cost * moving / self.limit)

    def _descend(self, points: Array, reach: float = 0.0) -> None:
        """Move each contact to its best site, or with `reach` to one nearby, until none gains."""
        for _ in range(_SWEEPS):
            gained = False
            for row, sites in self.sites.items():
                places, rows = sites.points, self.rows[row]
                if reach:
                    places = sites.around(points[row], reach * sites.margin / 2)
                    rows = influence(places, self.normals[row])
                inverse = self._inverse(points)
                if inverse is None:
                    return
                scores = self._exchanged(inverse, row, rows)
                if scores.min(initial=np.inf) < self.score(points) * (1 - _GAIN):
                    points[row], gained = places[scores.argmin()], True
            if not gained:
                return

    def _exchanged(self, inverse: Array, row: int, rows: Array) -> Array:
        """Score each of `rows`, (n, 6), in place of one row of G, by a rank-one update of G⁻¹."""
        shares = rows @ inverse
        pivots = shares[:, row].copy()
        singular = np.abs(pivots) < 1e-9
        shares[:, row] -= 1
        shares /= np.where(singular, 1.0, pivots)[:, None]
        squares = []
        for form, weights in self.measures:
            q = inverse.T @ form @ inverse
            squares.append((np.diag(q) - 2 * shares * q[row] + shares**2 * q[row, row]) @ weights)
        return np.where(singular, np.inf, self._scores(*squares))
