"""Points held in circles, as one small linear program that is solved for many samples at once.

A circle is a polygon round it, whose sides are never listed: the one that is most overstepped
follows from an angle.
"""

from dataclasses import dataclass

import numpy as np

from TolChartWB.optimize.arrays import Array, Flags, Indices
from TolChartWB.optimize.batch import Violations, pivot_batch
from TolChartWB.optimize.dense import by_highs

SIDES = 64
FAR = 1e3
"""No unknown moves further, in mm. An optimum that leans on this bound has none."""
_ANGLES = 2 * np.pi * np.arange(SIDES) / SIDES
COS, SIN = np.cos(_ANGLES).round(15), np.sin(_ANGLES).round(15)
_MET = 1e-9
_PLAIN = 1e-4
_TIE_BREAK = 1e-7


@dataclass(frozen=True, eq=False)
class GaugePoints:
    """Points `(u @ x + du, v @ x + dv)` that stay within a radius; `one_sided` ones only in +u."""

    u: Array
    v: Array
    one_sided: Flags

    def listed(self) -> tuple[Indices, Indices, Array]:
        """Return every side: its gauge, its number and its row."""
        is_round = self.v.any(axis=1) | ~self.u.any(axis=1)
        wanted = np.zeros((len(self.u), SIDES), bool)
        wanted[is_round & ~self.one_sided] = True
        wanted[:, 0], wanted[:, SIDES // 2] = True, ~self.one_sided
        gauge, side = np.nonzero(wanted)
        return gauge, side, COS[side, None] * self.u[gauge] + SIN[side, None] * self.v[gauge]


@dataclass(frozen=True, eq=False)
class GaugeOptimum:
    """For each sample, the unknowns, and the sides that hold them with the goal's rate on each."""

    x: Array
    gauge: Indices
    side: Indices
    rates: Array


class GaugeProgram:
    """Minimises `costs @ x`. With no costs, a last unknown is minimised: the worst overlap.

    The start is the optimum for the `usual` radii.
    """

    def __init__(
        self,
        gauges: GaugePoints,
        usual: Array,
        costs: Array | None = None,
        goal: Array | None = None,
    ) -> None:
        self.count, free = gauges.u.shape
        self.soft = costs is None
        self.size = size = free + self.soft
        # Tiny unequal costs leave no ties, on which the method could circle.
        self.costs = _TIE_BREAK * np.random.default_rng(0).uniform(0.5, 1.0, size)
        self.costs += np.eye(size)[-1] if costs is None else costs
        self.goal = np.eye(size)[-1] if goal is None else goal
        pad = (0, size), (0, size - free)
        self.u, self.v = np.pad(gauges.u, pad), np.pad(gauges.v, pad)
        self.u[self.count :] = -np.eye(size)
        self.one_sided = np.concatenate([gauges.one_sided, np.arange(size) >= free])
        self.bounds = np.where(np.arange(size) < free, FAR, 0.0)
        self.gives = (np.arange(len(self.u)) < self.count) * float(self.soft)
        self.gauge = self.count + np.arange(size)
        self.side = np.where(self.costs > 0, 0, SIDES // 2)
        none = np.zeros((1, self.count))
        start = self.solve(none, none, usual.clip(0.0)[None] + 1e-3)
        self.gauge, self.side = start.gauge[0], start.side[0]
        leaning = np.abs(start.rates[0, self.gauge >= self.count])
        self.is_bounded = self.soft or not (leaning > 1e-6).any()

    def solve(self, du: Array, dv: Array, radius: Array) -> GaugeOptimum:
        """Solve for (samples, gauges) offsets and radii. With costs, each must be feasible."""
        total, pad = len(du), ((0, 0), (0, self.size))
        du, dv = np.pad(du, pad), np.pad(dv, pad)
        radius = np.hstack([radius, np.tile(self.bounds, (total, 1))])
        limits = radius[:, self.gauge] - COS[self.side] * du[:, self.gauge]
        limits -= SIN[self.side] * dv[:, self.gauge]
        ends = pivot_batch(
            self.costs,
            self._rows(self.gauge, self.side),
            self.gauge * SIDES + self.side,
            limits,
            self._most_overstepped,
            (du, dv, radius),
            self.goal,
        )
        found = GaugeOptimum(ends.x, ends.held // SIDES, ends.held % SIDES, ends.rates)
        # Rounding builds up in an updated inverse: the sides that hold must still be touched.
        pick = np.arange(total)[:, None], found.gauge
        touch = COS[found.side] * (found.x @ self.u.T + du)[pick] - radius[pick]
        touch += SIN[found.side] * (found.x @ self.v.T + dv)[pick]
        touch -= self.gives[found.gauge] * found.x[:, -1:]
        for i in np.flatnonzero(~ends.solved | (np.abs(touch).max(axis=1) > 10 * _MET)):
            self._solve_alone(du[i], dv[i], radius[i], found, int(i))
        return found

    def _rows(self, gauge: Indices, side: Indices) -> Array:
        rows: Array = COS[side, None] * self.u[gauge] + SIN[side, None] * self.v[gauge]
        rows[:, -1] -= self.gives[gauge]
        return rows

    def _most_overstepped(self, x: Array, du: Array, dv: Array, radius: Array) -> Violations:
        p, q, each = x @ self.u.T + du, x @ self.v.T + dv, np.arange(len(x))
        room = radius + self.gives * x[:, -1:]
        # The circle picks the gauge without an angle. Only near the end can its polygon disagree.
        over = np.sqrt(p * p + q * q)
        over[:, self.one_sided] = p[:, self.one_sided]
        worst = (over - room).argmax(axis=1)
        side, excess = _facing(p[each, worst], q[each, worst], self.one_sided[worst])
        excess -= room[each, worst]
        close = np.flatnonzero(excess <= _MET)
        if len(close):
            sides, over = _facing(p[close], q[close], self.one_sided)
            over -= room[close]
            pick = np.arange(len(close)), over.argmax(axis=1)
            worst[close], side[close], excess[close] = pick[1], sides[pick], over[pick]
        # The overlap only grows, so once it is plain and nearly all found, the rest is moot.
        moot = (x[:, -1] - _PLAIN) * self.soft / 2
        met = excess <= np.maximum(_MET, moot)
        return Violations(worst * SIDES + side, self._rows(worst, side), excess, met)

    def _solve_alone(
        self, du: Array, dv: Array, radius: Array, found: GaugeOptimum, i: int
    ) -> None:
        gauge, side, _ = GaugePoints(self.u, self.v, self.one_sided).listed()
        rows = self._rows(gauge, side)
        limits = radius[gauge] - COS[side] * du[gauge] - SIN[side] * dv[gauge]
        found.x[i], duals = by_highs(self.costs, rows, limits)
        held = np.argsort(-duals)[: self.size]
        found.gauge[i], found.side[i] = gauge[held], side[held]
        found.rates[i] = np.linalg.lstsq(rows[held].T, self.goal, rcond=None)[0]


def _facing(p: Array, q: Array, one_sided: Flags) -> tuple[Indices, Array]:
    """Return the side that faces each point, and how far out the point lies towards it."""
    sides = np.rint(np.arctan2(q, p) * (SIDES / 2 / np.pi)).astype(np.intp) % SIDES * ~one_sided
    return sides, COS[sides] * p + SIN[sides] * q
