"""Minimax problems by exchange: solve on a few points, add the worst of the rest, and repeat.

The `kind` says what is made least: the `range` of the residuals, their largest size (`abs`), or
the largest of them (`max`). To raise the smallest residual, negate them all and use `max`.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy.optimize import minimize

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.optimize.arrays import Array, Indices, spread_sample
from TolChartWB.optimize.dense import solve_boxed
from TolChartWB.optimize.errors import NoOptimumError

Kind = Literal["range", "abs", "max"]
Selection = Indices | slice
Residuals = Callable[[Array, Selection], Array]
"""Takes the unknowns and which points are wanted."""

EVERY = slice(None)
SLACK = 1e-12
"""Residuals within this many mm are equal."""
_BLOCKS = 96
_ROUNDS = 60
_FAR = 1e7
_MOST_EXTREMES = 12


@dataclass(frozen=True, eq=False)
class Minimax:
    """At `x` the residuals run from `low` to `high`. `extremes` index those that set `value`."""

    x: Array
    value: float
    low: float
    high: float
    extremes: Indices


def block_extremes(values: Array) -> Indices:
    """Return where each run of the values is largest and smallest, and so where they all are."""
    count = len(values)
    if count <= 3 * _BLOCKS:
        return np.arange(count, dtype=np.int64)
    length = -(-count // _BLOCKS)
    whole = count - count % length
    blocks, starts = values[:whole].reshape(-1, length), np.arange(0, whole, length)
    found = [starts + blocks.argmax(axis=1), starts + blocks.argmin(axis=1)]
    if whole < count:
        found.append(whole + np.array([values[whole:].argmax(), values[whole:].argmin()]))
    return np.concatenate(found).astype(np.int64)


def measure(values: Array, kind: Kind) -> float:
    high = float(values.max())
    if kind == "max":
        return high
    return high - float(values.min()) if kind == "range" else max(high, -float(values.min()))


def exchange(
    residuals: Residuals, solve: Callable[[Array, Indices], Array], start: Array, kind: Kind
) -> Minimax:
    """Grow a working set until what `solve` finds for it holds every point.

    Where `solve` is global on the working set, the answer is global on all the points.
    """
    values = residuals(start, EVERY)
    if not len(values) or not np.isfinite(measure(values, "range")):
        raise InputError(tr("A zone needs points, and each must be a finite number."))
    working = np.union1d(block_extremes(values), spread_sample(len(values), _BLOCKS))
    x, best = start, _summary(start, values, working, kind)
    for _ in range(_ROUNDS):
        x = solve(x, working)
        del values
        values = residuals(x, EVERY)
        worst = block_extremes(values)
        found = _summary(x, values, np.union1d(working, worst), kind)
        if found.value < best.value:
            best = found
        low, high = _band(values[working], kind)
        outside = worst[(values[worst] > high + SLACK) | (values[worst] < low - SLACK)]
        if not len(outside):
            break
        working = np.union1d(working, outside)
    return best


def _band(values: Array, kind: Kind) -> tuple[float, float]:
    if kind == "range":
        return float(values.min()), float(values.max())
    high = measure(values, kind)
    return -high if kind == "abs" else -np.inf, high


def _summary(x: Array, values: Array, among: Indices, kind: Kind) -> Minimax:
    some = values[among]
    low, high = _band(some, kind)
    near = 1e-10 + 1e-7 * float(np.ptp(some))
    sides = [among[gap <= near][: _MOST_EXTREMES // 2] for gap in (high - some, some - low)]
    extremes = np.union1d(*sides)
    return Minimax(x, measure(some, kind), float(some.min()), float(some.max()), extremes)


def linear_minimax(
    rows: Array, offsets: Array, kind: Kind = "range", bounds: Array | float | None = None
) -> Minimax:
    """Minimise over x the residuals `offsets + rows @ x`; `rows` is (n, k), and |x| ≤ `bounds`.

    Without bounds, an unknown that changes nothing stays at zero.

    >>> linear_minimax(np.array([[0.0], [1.0], [2.0]]), np.array([0.0, 2.0, 2.0])).value
    1.0
    """
    rows, offsets = np.asarray(rows, dtype=float), np.asarray(offsets, dtype=float)
    box = None if bounds is None else np.broadcast_to(bounds, rows.shape[1]).astype(float)
    found = exchange(
        lambda x, which: offsets[which] + rows[which] @ x,
        lambda _, which: _linear_step(rows[which], offsets[which], kind, box),
        np.zeros(rows.shape[1]),
        kind,
    )
    if kind == "max" and box is None and _is_unbounded(rows, offsets, found):
        raise InputError(tr("The points do not enclose the feature. Measure all round it."))
    return found


def _is_unbounded(rows: Array, offsets: Array, found: Minimax) -> bool:
    further = measure(offsets + rows @ (2 * found.x), "max")
    return further < found.value - 1e-6 * (1 + abs(found.value))


def _epigraph(rows: Array, offsets: Array, kind: Kind) -> tuple[Array, Array, Array]:
    """Return the cost, rows and limits of a program in x and then the one or two bounds."""
    count, size = rows.shape
    extra = 2 if kind == "range" else 1
    matrix = np.zeros((count if kind == "max" else 2 * count, size + extra))
    matrix[:count, :size], matrix[:count, size] = rows, -1.0
    cost = np.concatenate([np.zeros(size), np.ones(extra)])
    if kind == "max":
        return cost, matrix, -offsets
    matrix[count:, :size], matrix[count:, -1] = -rows, -1.0
    return cost, matrix, np.concatenate([-offsets, offsets])


def _linear_step(rows: Array, offsets: Array, kind: Kind, box: Array | None) -> Array:
    """Solve on all the rows given, after scaling them to order one."""
    noise = 1e-12 * float(np.abs(rows).max(initial=0.0))
    if kind == "range":
        rows = rows - rows.mean(axis=0)
    if kind != "abs":
        offsets = offsets - (offsets.max() + offsets.min()) / 2
    sizes = np.abs(rows).max(axis=0)
    live = sizes > noise
    if not live.any():
        return np.zeros(len(sizes))
    back = np.eye(len(sizes))[:, live] / sizes[live]
    scale = max(float(np.abs(offsets).max()), SLACK)
    if box is None:
        _, strengths, axes = np.linalg.svd(rows @ back, full_matrices=False)
        kept = strengths > 1e-11 * strengths[0]
        back = back @ (axes[kept].T * (strengths[0] / strengths[kept]))
        reach = np.full(back.shape[1], _FAR)
    else:
        reach = box[live] * sizes[live]
        scale = max(scale, float(reach.max(initial=0.0, where=np.isfinite(reach))) / _FAR)
        reach = np.minimum(reach / scale, _FAR)
    cost, matrix, limits = _epigraph(rows @ back, offsets / scale, kind)
    levels = np.full(len(cost) - len(reach), 2 + 4 * reach.sum())
    try:
        found = solve_boxed(cost, matrix, limits, np.concatenate([reach, levels]))
    except NoOptimumError:
        raise InputError(tr("The points do not fix a zone. Measure more of the feature.")) from None
    step: Array = back @ found[: len(reach)] * scale
    return step


def sequential_minimax(
    residuals: Residuals,
    start: Array,
    trust: float,
    kind: Kind = "range",
    jacobian: Residuals | None = None,
    reach: float = np.inf,
) -> Minimax:
    """Minimise nonlinear `residuals(x, which)` near `start`, by linear steps in a trust region.

    Scale the unknowns alike, as mm at the feature's edge. `trust` is the first step's limit, and
    none moves further than `reach` from its start. `jacobian(x, which)` is (m, k); without it,
    differences are taken. The minimum is a local one.
    """
    start = np.asarray(start, dtype=float)

    def differences(x: Array, which: Selection) -> Array:
        steps = 1e-5 * np.eye(len(x))
        slopes = [residuals(x + h, which) - residuals(x - h, which) for h in steps]
        return np.column_stack(slopes) / 2e-5

    def solve(x: Array, which: Indices) -> Array:
        return _Descent(
            lambda y: residuals(y, which),
            lambda y: (jacobian or differences)(y, which),
            kind,
            lambda y: bool(np.abs(y - start).max() <= reach),
        ).run(x, max(trust, 1e-9))

    return exchange(residuals, solve if len(start) else lambda x, _: x, start, kind)


@dataclass(frozen=True)
class _Descent:
    """A nonlinear minimax problem on the working set."""

    values: Callable[[Array], Array]
    slopes: Callable[[Array], Array]
    kind: Kind
    allowed: Callable[[Array], bool]

    def run(self, x: Array, trust: float) -> Array:
        """Linear steps end quickly on a corner. A minimum in a curved valley needs curvature."""
        for _ in range(6):
            x, trust, done = self._linear_steps(x, trust)
            if done:
                break
            before = measure(self.values(x), self.kind)
            x, done = self._curved_steps(x, trust)
            if done and before - measure(self.values(x), self.kind) <= SLACK:
                break
        return x

    def _linear_steps(self, x: Array, trust: float) -> tuple[Array, float, bool]:
        values = self.values(x)
        for _ in range(7):
            slopes, now = self.slopes(x), measure(values, self.kind)
            step = _linear_step(slopes, values, self.kind, np.full(len(x), trust))
            promised = now - measure(values + slopes @ step, self.kind)
            if promised <= SLACK / 10 + 1e-15 * float(np.abs(values).max()):
                return x, trust, True
            trial = self.values(x + step)
            gained = now - measure(trial, self.kind) if self.allowed(x + step) else 0.0
            if gained > 0:
                x, values = x + step, trial
            length = float(np.abs(step).max())
            if not gained > 0.25 * promised:
                trust = length / 4
            elif gained > 0.75 * promised:
                trust = max(trust, 3 * length)
        return x, trust, False

    def _curved_steps(self, x: Array, trust: float) -> tuple[Array, bool]:
        values, size = self.values(x), len(x)
        level = 0.0 if self.kind == "abs" else float(values.max())
        scale = max(float(np.ptp(values)), trust, 1e-9)
        sides = {"range": [0.0, level - values.min()], "abs": [np.abs(values).max()], "max": [0.0]}
        cost, layout, _ = _epigraph(np.zeros((len(values), size)), values, self.kind)

        def room(y: Array) -> Array:
            moved = (self.values(x + scale * y[:size]) - level) / scale
            signed = moved if self.kind == "max" else np.concatenate([moved, -moved])
            return -signed - layout @ y

        found = minimize(
            lambda y: cost @ y,
            np.concatenate([np.zeros(size), np.array(sides[self.kind]) / scale]),
            jac=lambda _: cost.copy(),
            method="SLSQP",
            constraints={
                "type": "ineq",
                "fun": room,
                "jac": lambda y: (
                    -_epigraph(self.slopes(x + scale * y[:size]), values, self.kind)[1]
                ),
            },
            options={"ftol": max(1e-13, SLACK / 10 / scale), "maxiter": 60},
        )
        end = x + scale * found.x[:size]
        if self.allowed(end) and measure(self.values(end), self.kind) < measure(values, self.kind):
            return end, bool(found.success)
        return x, bool(found.success)
