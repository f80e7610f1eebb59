"""Many programs at once that differ only in their limits, so that one basis starts them all."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from TolChartWB.optimize.arrays import Array, Flags, Indices, times
from TolChartWB.optimize.dense import by_highs
from TolChartWB.optimize.pivoting import Basis

_PIVOT = 1e-7
_STEPS_AN_UNKNOWN = 60


class Violations(NamedTuple):
    """For each sample, its worst row's number and factors, its excess, and whether that will do."""

    numbers: Indices
    rows: Array
    excess: Array
    met: Flags


@dataclass(frozen=True, eq=False)
class BatchOptimum:
    """For each sample that is `solved`: x, the rows that hold it, and the goal's rate on each."""

    x: Array
    held: Indices
    rates: Array
    solved: Flags


def pivot_batch(
    costs: Array,
    rows: Array,
    held: Indices,
    limits: Array,
    worst: Callable[..., Violations],
    data: Sequence[Array],
    goal: Array | None = None,
) -> BatchOptimum:
    """Pivot from the optimal basis `rows`, (n, n), with numbers `held` and `limits`, (samples, n).

    The other rows need never be listed: `worst(x, *data)` finds them. It is given only the samples
    still at work, so each of `data` has samples as its first axis.
    """
    total, size = limits.shape
    first = Basis.of(costs, rows, held)
    x, basis = times(limits, first.edges), first.repeated(total)
    solved = np.zeros(total, bool)
    found = BatchOptimum(np.zeros_like(x), basis.held.copy(), np.zeros_like(x), solved)
    live, going, idle = np.arange(total), np.ones(total, bool), np.eye(1, size)
    for _ in range(_STEPS_AN_UNKNOWN * size):
        numbers, entering, excess, met = worst(x, *data)
        if (done := going & met).any():
            ended = live[done]
            found.x[ended], found.held[ended], solved[ended] = x[done], basis.held[done], True
            if goal is not None:
                found.rates[ended] = basis.edges[done] @ goal
        weights = basis.weights(entering)
        going &= ~met & ((weights > _PIVOT) @ np.ones(size, bool))
        count = np.count_nonzero(going)
        if not count:
            break
        if count < 0.9 * len(going):
            live, x, basis = live[going], x[going], basis.only(going)
            data = [each[going] for each in data]
            numbers, weights, excess = numbers[going], weights[going], excess[going]
            going = going[going]
        elif count < len(going):
            # Copying costs as much as a step, so those that have ended idle until they are many.
            weights[~going], excess[~going] = idle, 0.0
        x -= excess[:, None] * basis.exchange(numbers, weights, weights > _PIVOT)
    return found


class BatchProgram:
    """Minimises costs·x with rows·x ≤ limits. Raises `UnboundedError` if no limits could bound it.

    >>> program = BatchProgram(np.array([-1.0]), np.array([[1.0], [2.0]]))
    >>> program.solve(np.array([[1.0, 4.0], [3.0, 1.0]])).tolist()
    [[1.0], [0.5]]
    """

    def __init__(self, costs: Array, rows: Array) -> None:
        self._costs, self._rows = costs, rows
        # These limits can always be met, and are too uneven for over n rows to meet at a point.
        uneven = 2 - np.sin(np.arange(1.0, len(rows) + 1) ** 2)
        slack = uneven - rows @ by_highs(costs, rows, uneven)[0]
        self._held = np.argsort(slack)[: len(costs)].astype(np.int64)
        first = rows[self._held]
        self._has_start = len(first) == len(costs) and bool(np.linalg.cond(first) < 1e10)

    def solve(self, limits: Array) -> Array:
        """Solve for (samples, rows) limits. Raises `InfeasibleError` if any cannot be met."""
        x, solved = np.zeros((len(limits), len(self._costs))), np.zeros(len(limits), bool)
        if self._has_start:
            held, slack = self._held, 1e-12 + 1e-9 * np.abs(limits).max(axis=1)
            found = pivot_batch(
                self._costs, self._rows[held], held, limits[:, held], self._worst, (limits, slack)
            )
            x, solved = found.x, found.solved
        for sample in np.flatnonzero(~solved):
            x[sample] = by_highs(self._costs, self._rows, limits[sample])[0]
        return x

    def _worst(self, x: Array, limits: Array, slack: Array) -> Violations:
        over = times(x, self._rows.T)
        over -= limits
        numbers = over.argmax(axis=1)
        excess = over[np.arange(len(x)), numbers]
        return Violations(numbers, self._rows[numbers], excess, excess <= slack)
