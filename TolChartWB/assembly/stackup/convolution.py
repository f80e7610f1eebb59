"""The distribution of a sum of independent links, by convolution.

Normal links add exactly. The others are convolved on a lattice, term by term: sums of positive
numbers keep their relative accuracy far into a tail, where an FFT leaves only noise.
"""

import heapq
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from TolChartWB.assembly.stackup.study import Link
from TolChartWB.base.verdicts import SLACK
from TolChartWB.tolerancing.statistics.distributions import moments, reach
from TolChartWB.tolerancing.vectors import Array

_CELLS, _CELLS_A_TERM = 1000, 50
"""Each term is blurred by a sixth of a cell squared, so more terms need more cells."""
_NORMAL_REACH = 9.0
_BLUR = 0.7
"""The least deviation, in cells, that hides the lattice's steps."""
_MOST_PAIRS = 100_000
_NEGLIGIBLE = 1e-40
_CURVE_POINTS = 600


class _Atoms(NamedTuple):
    """Values from zero upwards, each with its probability."""

    values: Array
    masses: Array


@dataclass(frozen=True, eq=False)
class Sum:
    """`least`, plus a centred normal, uniform terms from zero to `widths`, and measured terms."""

    least: float
    sigma: float
    widths: tuple[float, ...]
    measured: tuple[_Atoms, ...]

    @classmethod
    def of(cls, links: Sequence[Link]) -> "Sum":
        starts: list[float] = []
        sigmas: list[float] = []
        widths: list[float] = []
        measured: list[_Atoms] = []
        for link in links:
            process, factor = link.process, link.sensitivity
            if process.shape == "samples":
                sizes, counts = np.unique(factor * np.array(process.samples), return_counts=True)
                starts.append(float(sizes[0]))
                _absorb(measured, _Atoms(sizes - sizes[0], counts / counts.sum()))
                continue
            mean, half = reach(process, link.lower, link.upper)
            half *= abs(factor)
            starts += [factor * link.nominal, factor * mean]
            if process.shape == "normal":
                sigmas.append(factor * moments(process, link.lower, link.upper)[1])
            elif half > SLACK:
                starts.append(-half)
                # A triangle is the sum of two uniform terms.
                widths += [2 * half] if process.shape == "uniform" else [half, half]
        return cls(math.fsum(starts), math.hypot(*sigmas), tuple(sorted(widths)), tuple(measured))

    @property
    def width(self) -> float:
        """The range of all but the normal term."""
        return math.fsum([*self.widths, *(atoms.values[-1] for atoms in self.measured)])

    def outside(self, low: float, high: float) -> float:
        """Return the probability of a value beyond either limit."""
        mirrored = tuple(_Atoms(v[-1] - v[::-1], m[::-1]) for v, m in self.measured)
        negated = Sum(-self.least - self.width, self.sigma, self.widths, mirrored)
        return min(1.0, self.below(low) + negated.below(-high))

    def below(self, limit: float) -> float:
        # Imported on use, since SciPy is slow to load.
        from scipy.special import ndtr

        room, sigma = limit - self.least, self.sigma
        if sigma <= SLACK / _NORMAL_REACH:
            sigma = 0.0
        if room == -math.inf or (not sigma and room <= SLACK):
            return 0.0
        if not self.widths and len(self.measured) < 2:
            values, masses = self.measured[0] if self.measured else (np.zeros(1), np.ones(1))
            if not sigma:
                return float(masses[values < room - SLACK].sum())
        else:
            # No term is negative, so only this much of each can matter. A lattice over just that
            # is as fine for a sliver of a tail as for half the curve.
            window = min(max(room, 0.0) + _NORMAL_REACH * sigma, self.width)
            step = max(window, SLACK) / self._cells
            values, masses = self._lattice(step, self._cells + 20)
            sigma = max(sigma, _BLUR * step)
        return float(masses @ ndtr((room - values) / sigma))

    def curve(self, smoothing: float = 0.0) -> tuple[Array, Array]:
        """Return values and the density at them, or none if nothing varies.

        `smoothing` is the deviation of a normal blur, which joins measured sizes into a curve.
        """
        sigma = math.hypot(self.sigma, smoothing)
        if self.width + sigma <= SLACK:
            return np.zeros(0), np.zeros(0)
        step = (self.width + 12 * sigma) / self._cells
        values, masses = self._lattice(step, 2 * self._cells)
        cells = max(sigma / step, _BLUR)
        side = math.ceil(6 * cells)
        bell = np.exp(-0.5 * (np.arange(-side, side + 1) / cells) ** 2)
        density = np.convolve(masses, bell / bell.sum()) / step
        places = self.least + values[0] + (np.arange(len(density)) - side) * step
        seen = places[density > 1e-8 * density.max()]
        shown = np.linspace(seen[0], seen[-1], _CURVE_POINTS)
        return shown, np.interp(shown, places, density)

    @property
    def _cells(self) -> int:
        return _CELLS + _CELLS_A_TERM * (len(self.widths) + len(self.measured))

    def _lattice(self, step: float, count: int) -> _Atoms:
        """Return all but the normal term, on at most the first `count` multiples of a step."""

        def length(atoms: _Atoms) -> int:
            places = atoms.values / step
            return int(places[places < count][-1])

        # The shortest go first, and each is laid out only in its turn: in a tail all are long.
        uniform = (_uniform(width / step, count) for width in self.widths)
        measured = (_on_lattice(v / step, m, count) for v, m in sorted(self.measured, key=length))
        first, total = 0, np.ones(1)
        for term in heapq.merge(uniform, measured, key=len):
            total = np.convolve(total, term)[: count - first]
            kept = np.flatnonzero(total > _NEGLIGIBLE)
            if not len(kept):
                return _Atoms(np.zeros(1), np.zeros(1))
            first, total = first + int(kept[0]), total[kept[0] : kept[-1] + 1]
        return _Atoms(np.arange(first, first + len(total), dtype=float) * step, total)


def _absorb(measured: list[_Atoms], new: _Atoms) -> None:
    """Add measured sizes to the last term exactly, while the pairs are few enough."""
    if measured and len(measured[-1].values) * len(new.values) <= _MOST_PAIRS:
        last = measured.pop()
        sums = np.add.outer(last.values, new.values).ravel().round(11)
        values, places = np.unique(sums, return_inverse=True)
        masses = np.bincount(places, np.outer(last.masses, new.masses).ravel())
        new = _Atoms(values, masses.astype(float))
    measured.append(new)


def _on_lattice(places: Array, masses: Array, count: int) -> Array:
    """Split each mass between the two nearest lattice points, which keeps the mean."""
    places, masses = places[places < count], masses[places < count]
    below = places.astype(int)
    upper = masses * (places - below)
    split = np.bincount(np.append(below, below + 1), np.append(masses - upper, upper))
    return np.asarray(split, dtype=float)


def _uniform(width: float, count: int) -> Array:
    """Lay a uniform term, `width` cells wide, on the lattice."""
    whole = int(min(width, count))
    part = min(width - whole, 1.0)
    masses = np.zeros(whole + 2)
    masses[:whole] += 0.5
    masses[1 : whole + 1] += 0.5
    masses[whole:] += part - part**2 / 2, part**2 / 2
    return masses / width
