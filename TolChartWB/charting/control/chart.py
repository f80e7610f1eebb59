"""A one-axis chart, under sequential control. Step i makes state i + 1 of its tree."""

import math
from collections.abc import Collection, Iterator, Sequence
from copy import copy
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import linalg

from TolChartWB.base.capacity import check_count
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.chart.result import CutResult
from TolChartWB.charting.chart.solving import solve_chart
from TolChartWB.charting.control.model import Miss, Setting
from TolChartWB.charting.control.study import RunStep
from TolChartWB.charting.planar.geometry import Array
from TolChartWB.charting.process_plan.blueprint import dimension_name
from TolChartWB.charting.process_plan.forest import Forest
from TolChartWB.charting.process_plan.order import Crossing, crossings
from TolChartWB.charting.process_plan.plan import Plan
from TolChartWB.charting.process_plan.study import Band, ChartStudy, Cut
from TolChartWB.optimize.aiming import Aiming, Window, aim
from TolChartWB.optimize.allocation import ToleranceRange
from TolChartWB.tolerancing.drawing.usage import doubts_from

MOST_RUN_ROWS = 1_000
MOST_RUN_DIMENSIONS = 5_000


@dataclass(frozen=True)
class _Limit:
    """The working dimensions of some steps, each times its sign, add up to between two bounds.

    It guards the cut `step`, or else the blueprint. Unless `stacked` it holds at mean sizes.
    """

    name: str
    signs: dict[int, int]
    low: float
    high: float
    step: int | None = None
    stacked: bool = True

    def excess(self, bands: Sequence[Band]) -> float:
        value = sum(sign * bands[step].value for step, sign in self.signs.items())
        stack = sum(bands[step].width for step in self.signs) / 2 if self.stacked else 0.0
        return max(self.low - value, value - self.high) + stack


class ControlledChart:
    def __init__(self, study: ChartStudy) -> None:
        if len(study.cuts) > MOST_RUN_ROWS:
            raise InputError(
                tr("A run follows at most {rows} rows. Split the chart.", rows=MOST_RUN_ROWS)
            )
        count, fix = len(study.blueprint), tr("Split the chart.")
        check_count(tr("Blueprint dimensions of a run"), count, MOST_RUN_DIMENSIONS, fix)
        result = solve_chart(study)
        self._plan = plan = Plan(result.balance.study if result.balance else study)
        rows = [result.cuts[row] for row in plan.tree.rows[1:]]
        self._sides = [_side(row) for row in rows]
        self.steps = tuple(map(_step, rows))
        self.ranks = tuple(row.row for row in rows)
        self.aimable = tuple(_aimable(row.cut) for row in rows)
        self._tolerances = [self._tolerance(row) for row in rows]
        self._blueprint = list(self._blueprint_limits())
        self._limits = [*self._blueprint, *self._cut_limits()]
        bands = tuple(step.planned for step in self.steps)
        self._doubts = _doubts(result.reasons, result.verdict, plan)
        self.failures = tuple(reason for reason in result.reasons if reason not in self._doubts)
        limits = [*self._limits, *map(self._order, self._crossings(bands))]
        misses = tuple(_misses(limits, bands)) if self.failures else ()
        self.fixed = Setting(bands, misses, self._doubts)

    def replan(self, finished: Sequence[Band], measured: Collection[int], last: Setting) -> Setting:
        count = len(finished)
        ordered: set[tuple[int, int]] = set()
        limits = self._open(count)
        # Few pairs of faces ever come close, so their order is required only once it is broken.
        while True:
            aims = aim(self._aiming(finished, limits))
            if aims.conflicts:
                misses = (Miss(limits[i].name, excess) for i, excess in aims.conflicts.items())
                return Setting((), tuple(misses))
            bands = (
                *finished,
                *(
                    Band(self.steps[step].planned.value + aims.shifts.get(step, 0.0), width)
                    for step, width in enumerate(aims.widths, count)
                ),
            )
            crossed = [
                found
                for found in self._crossings(bands)
                if max(found.left, found.right) > count and (found.left, found.right) not in ordered
            ]
            if not crossed:
                break
            ordered.update((found.left, found.right) for found in crossed)
            limits += map(self._order, crossed)
        past = (each for each in self._limits if each.step is not None and each.step < count)
        return Setting(bands, doubts=self._doubts, past=tuple(_misses(list(past), bands)))

    def aiming(self, finished: Sequence[Band], measured: Collection[int], last: Setting) -> Aiming:
        return self._aiming(finished, self._open(len(finished)))

    def make(self, errors: Array, controlled: bool) -> Array:
        tree, outward = self._plan.tree, self._plan.outward
        planned = np.array([step.planned.value for step in self.steps])
        off = np.zeros_like(errors)
        positions = np.zeros((len(planned) + 1, errors.shape[1]))
        for step, side in enumerate(self._sides):
            state, size = step + 1, planned[step] + errors[step]
            if controlled and self.aimable[step]:
                size += self._gains[step, :step] @ off[:step]
            start = positions[tree.parents[state]]
            positions[state] = start + side * size
            if state in self._plan.recut_links and (way := outward(state)):
                # A cut that misses the metal leaves the face where it was.
                before = positions[tree.previous[state]]
                positions[state] = way * np.minimum(way * positions[state], way * before)
            off[step] = side * (positions[state] - start) - planned[step]
        return np.asarray(planned[:, None] + off)

    def good(self, made: Array) -> Array:
        values = self._matrix(self._blueprint) @ made
        lows = np.array([each.low for each in self._blueprint])[:, None]
        highs = np.array([each.high for each in self._blueprint])[:, None]
        return np.asarray(((values >= lows - SLACK) & (values <= highs + SLACK)).all(axis=0))

    @cached_property
    def _gains(self) -> Array:
        """How far to move each aim for the errors before it, (steps, steps).

        Least squares centre the blueprint, and then keep the removals. With the cuts taken last
        first, each row of the triangular factor gives one aim with the later ones left free.
        """
        count = len(self.steps)
        weights = [
            1 / max(each.high - each.low, 1e-4) if each.step is None else 1e-3
            for each in self._limits
        ]
        rows = self._matrix(self._limits) * np.array(weights)[:, None]
        order = sorted(range(count), key=lambda step: (not self.aimable[step], -step))
        triangle = linalg.qr(np.vstack([rows, 1e-6 * np.eye(count)])[:, order], mode="r")[0][:count]
        gains = np.zeros((count, count))
        gains[np.ix_(order, order)] = -triangle / np.diag(triangle)[:, None]
        return gains

    def _matrix(self, limits: Sequence[_Limit]) -> Array:
        matrix = np.zeros((len(limits), len(self.steps)))
        for row, limit in enumerate(limits):
            matrix[row, list(limit.signs)] = list(limit.signs.values())
        return matrix

    def _open(self, count: int) -> list[_Limit]:
        return [each for each in self._limits if each.step is None or each.step >= count]

    def _aiming(self, finished: Sequence[Band], limits: Sequence[_Limit]) -> Aiming:
        count, windows = len(finished), []
        bands = [*finished, *self.fixed.bands[count:]]
        for limit in limits:
            value, stack, widths, shifts = 0.0, 0.0, {}, {}
            for step, sign in limit.signs.items():
                value += sign * bands[step].value
                if limit.stacked and step < count:
                    stack += bands[step].width / 2
                elif limit.stacked:
                    widths[step - count] = 1.0
                if step >= count and self.aimable[step]:
                    shifts[step] = float(sign)
            below, above = value - limit.low - stack, limit.high - value - stack
            windows.append(Window(limit.name, below, above, widths, shifts, limit.step is None))
        wanted = {column: band.width for column, band in enumerate(bands[count:])}
        cuts = self._plan.study.cuts
        first = [i for i, row in enumerate(self.ranks[count:]) if cuts[row].action != "blank"][:1]
        return Aiming(self._plan.study.name, self._tolerances[count:], windows, (), wanted, first)

    def _tolerance(self, row: CutResult) -> ToleranceRange:
        """The range takes in the fixed plan's own ±. A blank is as it was supplied."""
        cut, now = row.cut, row.plus_minus or 0.0
        held = None if cut.action == "blank" else self._plan.shop.free_range(cut)
        low, high = held or (now, now)
        return ToleranceRange(
            f"row {row.row + 1}", 2 * min(low, now), 2 * max(high, now), cut.weight
        )

    def _signs(self, start: int, end: int, way: int = 1) -> dict[int, int]:
        """The steps that make up `way` times the distance from one state to another."""
        # The tree's own `path` counts the links against the size of a single solve.
        up, down = Forest.path(self._plan.tree, start, end)
        signs = {state - 1: -way * self._sides[state - 1] for state in up}
        return signs | {state - 1: way * self._sides[state - 1] for state in down}

    def _blueprint_limits(self) -> Iterator[_Limit]:
        blueprint, final = self._plan.blueprint, self._plan.tree.final
        for each in self._plan.study.blueprint:
            if each.start in final and each.end in final:
                signs = self._signs(final[each.start], final[each.end], blueprint.direction(each))
                size = blueprint.nominal(each)
                low, high = size + each.limits.lower, size + each.limits.upper
                yield _Limit(dimension_name(each), signs, low, high)

    def _cut_limits(self) -> Iterator[_Limit]:
        plan, tree = self._plan, self._plan.tree
        for state, basic in plan.basic_removals().items():
            row, outward = tree.rows[state], plan.outward(state)
            least, cap = plan.min_stocks[state], plan.study.cuts[row].max_removal
            signs = self._signs(state, tree.previous[state], outward or 1)
            # An axis keeps its radial stock, which moving it either way thins on one side.
            low, high = (least, math.inf) if outward else (least - basic, basic - least)
            name = tr("the least removal of row {row}", row=row + 1)
            yield _Limit(name, signs, low, high, state - 1)
            if cap is not None:
                low, high = (-math.inf, cap) if outward else (basic - cap, cap - basic)
                name = tr("the greatest removal of row {row}", row=row + 1)
                yield _Limit(name, signs, low, high, state - 1)
        for step, row in enumerate(self.ranks):
            if plan.study.cuts[row].action == "plate":
                name = tr("the plating of row {row}", row=row + 1)
                yield _Limit(name, {step: 1}, 0.0, math.inf, step)

    def _crossings(self, bands: Sequence[Band]) -> Iterator[Crossing]:
        plan, tree = self._plan, copy(self._plan.tree)
        if not tree.faces:
            return iter(())
        positions = [plan.blueprint.finished[tree.faces[0]]]
        tolerances = [0.0] * len(plan.study.cuts)
        for step, band in enumerate(bands):
            positions.append(positions[tree.parents[step + 1]] + self._sides[step] * band.value)
            tolerances[self.ranks[step]] = band.width / 2
        return crossings(plan.blueprint, tree, positions, tolerances)

    def _order(self, crossing: Crossing) -> _Limit:
        tree, pair = self._plan.tree, (crossing.left, crossing.right)
        left, right = (tree.faces[state] for state in pair)
        row = tree.rows[max(pair)] + 1
        name = tr("the order of {left} and {right} at row {row}", left=left, right=right, row=row)
        return _Limit(name, self._signs(*pair), 0.0, math.inf, max(pair) - 1, bool(crossing.links))


def _doubts(reasons: tuple[str, ...], verdict: str, plan: Plan) -> tuple[str, ...]:
    if verdict != "fail":
        return reasons
    blueprint = plan.study.blueprint
    whole = (
        blueprint and not plan.blueprint.faults and len(plan.tree.final) == len(plan.study.faces)
    )
    unjudged = tuple(text for _, text in doubts_from(plan.study.unused))
    if whole and not plan.blueprint.unstated:
        return unjudged
    return (tr("The chart is incomplete, or rests on assumed limits. Fix it first."), *unjudged)


def _misses(limits: Sequence[_Limit], bands: Sequence[Band]) -> Iterator[Miss]:
    for limit in limits:
        if (excess := limit.excess(bands)) > 2 * SLACK:
            yield Miss(limit.name, excess)


def _side(row: CutResult) -> int:
    assert row.state is not None and row.locating is not None
    return -1 if row.state.position - row.locating.position < -SLACK else 1


def _aimable(cut: Cut) -> bool:
    """A fixed size stays, and a tool that floats in its own hole follows it."""
    return cut.action == "cut" and cut.working is None and cut.locating_face != cut.cut_face


def _step(row: CutResult) -> RunStep:
    cut, band = row.cut, Band(round(row.working or 0.0, 12), 2 * (row.plus_minus or 0.0))
    if cut.action == "plate":
        title = tr("Plating on {face}", face=cut.cut_face)
    elif cut.action == "blank":
        title = tr("Blank, {start} to {end}", start=cut.locating_face, end=cut.cut_face)
    else:
        title = tr("{face} from {locating}", face=cut.cut_face, locating=cut.locating_face)
    return RunStep(str(row.row + 1), title, cut.operation, "length", "to do", band, band)
