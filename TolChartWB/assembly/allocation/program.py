"""An allocation's conditions as the budget that `optimize` solves."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from TolChartWB.assembly.allocation.levers import STEP, Form, Lever, Setting
from TolChartWB.base.verdicts import SLACK
from TolChartWB.optimize.allocation import Budget, StackLimit, ToleranceRange, allocate, round_down
from TolChartWB.optimize.program import LinearProgram
from TolChartWB.optimize.selection import CostedProcess, selection_program
from TolChartWB.optimize.solvers import solve

_CHORD = 1.1
"""The cost curve is followed by chords between bands in this ratio, to within a quarter percent."""
_USUAL_GRADE = 7


@dataclass(frozen=True)
class Condition:
    """The figure may be at most `limit`."""

    form: Form
    limit: float


def bearing(conditions: Iterable[Condition]) -> list[Lever]:
    """Return the levers whose band makes a difference to any of the conditions."""
    found: dict[Lever, None] = {}
    for condition in conditions:
        for lever in condition.form.levers:
            if lever not in found:
                first, *others = lever.grades or lever.unit_step
                if any(abs(condition.form.change(lever, first, each)) > SLACK for each in others):
                    found[lever] = None
    return list(found)


@dataclass(frozen=True)
class Problem:
    """`conditions` must hold, and `guards` too, though a lever is not moved for their sake.

    `opened` is the clearance added by some sizes. A `capped` lever may not be loosened, nor a
    `spared` one tightened.
    """

    conditions: tuple[Condition, ...]
    guards: tuple[Condition, ...]
    opened: Mapping[Lever, float]
    capped: Collection[Lever] = ()
    spared: Collection[Lever] = ()

    def plus(self, conditions: Iterable[Condition]) -> "Problem":
        return replace(self, conditions=(*self.conditions, *conditions))

    def is_feasible(self) -> bool:
        return solve(_Model(self).program(), "scipy") is not None

    def excess(self, extra: Sequence[Condition], openers: Sequence[Lever] = ()) -> float:
        """Return the least by which the worst of some further conditions must be missed."""
        model = _Model(self.plus(extra), openers)
        program = model.program(range(len(self.conditions), len(self.conditions) + len(extra)))
        solution = solve(program, "scipy")
        return math.inf if solution is None else solution.objective

    def least_opening(self, *groups: Sequence[Lever]) -> dict[Lever, float] | None:
        """Return the least clearance to add, in whole steps, for the conditions to hold.

        The greatest of each group counts most, so that like fits are opened alike.
        """
        openers = [lever for group in groups for lever in group]
        model = _Model(self, openers)
        program = model.program()
        columns = range(len(model.levers), len(model.levers) + len(openers))
        for group in groups:
            greatest = program.add_variable("greatest", cost=float(len(openers)))
            for column in (columns[openers.index(lever)] for lever in group):
                program.costs[column] = 1.0
                program.add_row("greatest", [column, greatest], [1.0, -1.0], high=0.0)
        solution = solve(program, "scipy")
        if solution is None:
            return None
        return {
            lever: lever.step * steps
            for lever, column in zip(openers, columns, strict=True)
            if (steps := math.ceil(solution.values[column] / lever.step - 1e-6))
        }

    def best(self, cheapest: bool, rounded: bool = True) -> Setting | None:
        """Return the cheapest setting, or else the one whose tolerances rise evenly in grade."""
        model = _Model(self)
        chosen: Setting = {}
        values: Sequence[float] = ()
        if cheapest or any(lever.grades for lever in model.levers):
            solution = solve(model.priced(cheapest), "scipy")
            if solution is None:
                return None
            found = dict(zip(model.levers, solution.values.tolist(), strict=False))
            chosen = {
                lever: min(lever.grades, key=lambda each: abs(lever.value(each.band) - value))
                for lever, value in found.items()
                if lever.grades
            }
            model = _Model(self, chosen=chosen)
            values = [found[lever] for lever in model.levers]
        if not cheapest:
            allocation = allocate(_pruned(model.budget), "even")
            if allocation.conflicts:
                return None
            values = allocation.values
        if rounded and values:
            values = round_down(model.budget, values, model.levers[0].step)
        moved = {
            lever: lever.limits(value, self.opened.get(lever, 0.0))
            for lever, value in zip(model.levers, values, strict=True)
        }
        return {**model.fixed, **moved}


class _Model:
    """The budget's tolerances are the levers' values, and then the clearances to be added."""

    def __init__(
        self, problem: Problem, openers: Sequence[Lever] = (), chosen: Setting | None = None
    ) -> None:
        self._problem = problem
        self.fixed = {
            lever: lever.limits(lever.value(lever.before.band), amount)
            for lever, amount in problem.opened.items()
        } | dict(chosen or {})
        moving = dict.fromkeys([*bearing(problem.conditions), *self._restrained(openers)])
        self.levers = [lever for lever in moving if lever not in (chosen or {})]
        self._columns = {lever: index for index, lever in enumerate(self.levers)}
        self._openers = {lever: index for index, lever in enumerate(openers, len(self.levers))}
        self._zero = self.fixed | {
            lever: lever.before if lever.grades else lever.limits(0.0, problem.opened.get(lever, 0))
            for lever in self.levers
        }
        self._rows = [*problem.conditions, *problem.guards]
        tolerances = [
            ToleranceRange(lever.change.title, *self._range(lever)) for lever in self.levers
        ]
        tolerances += [ToleranceRange(lever.change.title, 0.0, lever.size) for lever in openers]
        self.budget = Budget("Allocation", tolerances, [self._limit(row) for row in self._rows])

    def program(self, elastic: Collection[int] = ()) -> LinearProgram:
        """With `elastic` rows, the cost is the most by which one of those gives."""
        budget = self.budget
        if elastic:
            column = len(budget.tolerances)
            limits = [
                replace(row, links=[*row.links, column], factors=[*(row.factors or ()), -1.0])
                if index in elastic
                else row
                for index, row in enumerate(budget.limits)
            ]
            budget = Budget(
                budget.name, [*budget.tolerances, ToleranceRange("excess", 0.0)], limits
            )
        program = selection_program(budget, self._processes(None))
        if elastic:
            program.costs[len(self.budget.tolerances)] = 1.0
        return program

    def priced(self, cheapest: bool) -> LinearProgram:
        """Both costs are convex, so the greatest of their chords needs no integer."""
        program = selection_program(self.budget, self._processes(cheapest))
        for column, lever in enumerate(self.levers):
            low, high = self._range(lever)
            if lever.grades or high - low < SLACK:
                continue
            low = max(low, min(STEP, high) / 2)
            points = np.geomspace(low, high, math.ceil(math.log(high / low, _CHORD)) + 1)
            costs = np.array([_cost(lever, point, cheapest) for point in points])
            cost = program.add_variable("cost", -math.inf, cost=1.0)
            for point, start, slope in zip(
                points, costs, np.diff(costs) / np.diff(points), strict=False
            ):
                program.add_row("chord", [cost, column], [1.0, -slope], low=start - slope * point)
        return program

    def _restrained(self, openers: Sequence[Lever]) -> list[Lever]:
        """An opened size gives up some of its band where its greatest clearance is limited."""
        problem = self._problem
        broken = [each for each in problem.guards if each.form.at(self.fixed) > each.limit + SLACK]
        return [*openers, *(lever for lever in bearing(broken) if lever in problem.opened)]

    def _range(self, lever: Lever) -> tuple[float, float]:
        low, high = lever.range
        now, problem = lever.value(lever.before.band), self._problem
        return now if lever in problem.spared else low, now if lever in problem.capped else high

    def _limit(self, condition: Condition) -> StackLimit:
        form, factors = condition.form, {}
        for lever in form.levers:
            if lever.grades:
                continue
            if lever in self._columns:
                factors[self._columns[lever]] = form.change(lever, *lever.unit_step)
            if lever in self._openers:
                moved = lever.unit_step[0], lever.limits(0.0, 1.0)
                factors[self._openers[lever]] = form.change(lever, *moved)
        room = round(condition.limit - form.at(self._zero), 12)
        factors = {column: factor for column, factor in factors.items() if abs(factor) > SLACK}
        return StackLimit("limit", list(factors), room, list(factors.values()))

    def _processes(self, cheapest: bool | None) -> dict[int, list[CostedProcess]]:
        """A class's deviations are not linear in its band, so each grade has its own `uses`."""
        processes: dict[int, list[CostedProcess]] = {}
        for column, lever in enumerate(self.levers):
            for grade in lever.grades:
                value = lever.value(grade.band)
                if lever in self._problem.capped and grade.band > lever.before.band + SLACK:
                    continue
                amounts = (row.form.change(lever, lever.before, grade) for row in self._rows)
                uses = {row: amount for row, amount in enumerate(amounts) if amount}
                cost = 0.0 if cheapest is None else _cost(lever, value, cheapest)
                process = CostedProcess(grade.code, value, value, cost, cost, uses)
                processes.setdefault(column, []).append(process)
        return processes


def _pruned(budget: Budget) -> Budget:
    """Drop the limits that nothing in range can break, so that `allocate` can be quick."""

    def greatest(limit: StackLimit) -> float:
        ranges = (budget.tolerances[link] for link in limit.links)
        pairs = zip(ranges, limit.factors or (), strict=True)
        return sum(max(factor * each.low, factor * each.high) for each, factor in pairs)

    return replace(
        budget, limits=[row for row in budget.limits if greatest(row) > row.limit + SLACK]
    )


def _cost(lever: Lever, value: float, cheapest: bool) -> float:
    """Halving a band doubles its cost. For the loosest, the product of the bands is greatest."""
    ratio = lever.grade(_USUAL_GRADE) / value
    return lever.count * ratio if cheapest else math.log(ratio)
