"""Balancing: the widest, most even or cheapest tolerances that still hold the chart."""

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from TolChartWB.base.capacity import check_count
from TolChartWB.base.translation import tr
from TolChartWB.charting.chart.requirements import ChartLimits
from TolChartWB.charting.chart.result import Balance, Change, Conflict
from TolChartWB.charting.process_plan.machines import Machine
from TolChartWB.charting.process_plan.order import crossings
from TolChartWB.charting.process_plan.plan import Plan
from TolChartWB.charting.process_plan.study import Aim, ChartStudy, Cut
from TolChartWB.charting.process_plan.validation import check_aim
from TolChartWB.optimize.allocation import (
    Budget,
    BudgetAllocation,
    ToleranceRange,
    allocate,
    allocation_program,
    round_down,
)
from TolChartWB.optimize.program import LinearProgram
from TolChartWB.optimize.selection import CostedProcess, cheapest, selection_program
from TolChartWB.optimize.solvers import Solver

MOST_CHOICES = 200_000
"""The alternative machines of all the rows, in balancing for cost."""


def balance(study: ChartStudy, aim: Aim, solver: Solver | None = None) -> Balance:
    """Return new tolerances for every row that may move, or the limits in conflict.

    The objective is the weighted sum of those tolerances, their least fraction of a range, or their
    cost.
    """
    return Balancer(Plan(study), aim, solver).balance


def balancing_program(study: ChartStudy, aim: Aim) -> LinearProgram:
    """Return the model that `balance` solves. For "even" it is the first stage."""
    return Balancer(Plan(study), aim).program()


class Balancer:
    """Balances a plan. `after` is the plan that results, which is the same after a conflict."""

    def __init__(self, plan: Plan, aim: Aim, solver: Solver | None = None) -> None:
        check_aim(aim)
        self._plan, self._aim, self._solver = plan, aim, solver
        ranges = ((row, plan.shop.free_range(cut)) for row, cut in enumerate(plan.study.cuts))
        self._ranges = {row: found for row, found in ranges if found}
        self._requirements = ChartLimits(plan)
        self.after = plan
        # Few pairs of faces ever come close, so their order is required only once it is broken.
        while True:
            found, chosen = self._allocate()
            if found.conflicts:
                self.balance = self._in_conflict(found)
                return
            after = plan.with_cuts(self._new_cuts(found.values, chosen))
            positions = after.place().positions
            crossed = crossings(after.blueprint, after.tree, positions, after.tolerances)
            if not sum(map(self._requirements.keep_apart, crossed)):
                self.after = after
                self.balance = self._balanced(chosen)
                return

    def program(self) -> LinearProgram:
        if self._aim == "cost":
            return selection_program(self._budget(), self._processes())
        return allocation_program(self._budget(), self._aim)

    def _budget(self) -> Budget:
        plan, tolerances = self._plan, []
        for row, (cut, now) in enumerate(zip(plan.study.cuts, plan.tolerances, strict=True)):
            low, high = self._ranges.get(row, (now, now))
            tolerances.append(ToleranceRange(f"row {row + 1}", low, high, cut.weight))
        limits = [requirement.stack for requirement in self._requirements.listed]
        return Budget(plan.study.name, tolerances, limits)

    def _allocate(self) -> tuple[BudgetAllocation, dict[int, CostedProcess]]:
        budget = self._budget()
        chosen: dict[int, CostedProcess] = {}
        if self._aim == "cost":
            found, chosen = cheapest(budget, self._processes(), self._solver)
            if found.conflicts:
                return found, chosen
            budget = _by_processes(budget, chosen)
            # Rows that cost nothing share what the others leave.
            found = allocate(_raised(budget, found.values), "even")
        else:
            found = allocate(budget, self._aim, self._solver)
        if self._plan.study.step and not found.conflicts:
            found = BudgetAllocation(self._rounded(budget, found.values))
        return found, chosen

    def _rounded(self, budget: Budget, values: Sequence[float]) -> tuple[float, ...]:
        """Round down. Where a range starts between two steps, try for the step above."""
        step = self._plan.study.step
        rounded = round_down(budget, values, step)
        lows = [round(math.ceil((t.low - 1e-12) / step) * step, 12) for t in budget.tolerances]
        lows = [
            low if low <= t.high else t.low for low, t in zip(lows, budget.tolerances, strict=True)
        ]
        if self._aim != "cost" and any(v < low for v, low in zip(rounded, lows, strict=True)):
            raised = _raised(budget, lows)
            found = allocate(raised, self._aim, self._solver)
            if not found.conflicts:
                return round_down(raised, found.values, step)
        return rounded

    def _processes(self) -> dict[int, list[CostedProcess]]:
        """List the machines that could make each row, its own first."""
        plan, shop = self._plan, self._plan.shop
        machines = (shop.find(plan.study.cuts[row].machine) for row in self._ranges)
        check_count(
            tr("Alternative machines of all the rows"),
            sum(len(machine.alternatives) for machine in machines if machine),
            MOST_CHOICES,
            tr("Lock some rows, or list fewer alternatives."),
        )
        stock_uses: defaultdict[int, dict[int, float]] = defaultdict(dict)
        for index, requirement in enumerate(self._requirements.listed):
            for row, factor in requirement.stocks.items():
                if plan.study.cuts[row].min_stock is None:
                    stock_uses[row][index] = factor
        processes = {}
        for row, (low, high) in self._ranges.items():
            cut = plan.study.cuts[row]
            own = shop.costed(row, cut)
            if own is None:
                continue
            processes[row] = [self._process(cut, own, low, high)]
            least, most = cut.plus_minus_range or (0.0, math.inf)
            for other in shop.alternatives(own) if cut.action == "cut" else ():
                held = shop.range(cut, other)
                if held and held[0] <= most and held[1] >= least:
                    process = self._process(cut, other, max(held[0], least), min(held[1], most))
                    more = other.min_stock - own.min_stock
                    uses = {index: factor * more for index, factor in stock_uses[row].items()}
                    processes[row].append(replace(process, uses=uses))
        return processes

    def _process(self, cut: Cut, machine: Machine, low: float, high: float) -> CostedProcess:
        tightest, loosest = self._plan.shop.range(cut, machine) or (low, high)
        tight_cost = machine.tight_cost if loosest > tightest else machine.cost
        whole = CostedProcess(machine.name, tightest, loosest, tight_cost, machine.cost)
        return CostedProcess(machine.name, low, high, whole.cost(low), whole.cost(high))

    def _new_cuts(
        self, values: Sequence[float], chosen: dict[int, CostedProcess]
    ) -> tuple[Cut, ...]:
        cuts, find = list(self._plan.study.cuts), self._plan.shop.find
        for row in self._ranges:
            machine = cuts[row].machine
            if row in chosen and find(chosen[row].name) is not find(machine):
                machine = chosen[row].name
            cuts[row] = replace(cuts[row], plus_minus=round(values[row], 14), machine=machine)
        return tuple(cuts)

    def _objective(self, values: Sequence[float], chosen: dict[int, CostedProcess]) -> float:
        if self._aim == "sum":
            return math.fsum(self._plan.study.cuts[r].weight * values[r] for r in self._ranges)
        if self._aim == "even":
            fractions = ((values[r] - a) / (b - a) for r, (a, b) in self._ranges.items() if b > a)
            return min(fractions, default=1.0)
        return math.fsum(process.cost(values[row]) for row, process in chosen.items())

    def _objective_before(self) -> float:
        processes = self._processes() if self._aim == "cost" else {}
        own = {row: options[0] for row, options in processes.items()}
        return self._objective(self._plan.tolerances, own)

    def _balanced(self, chosen: dict[int, CostedProcess]) -> Balance:
        before, after = self._plan, self.after
        ranges = self._ranges | {row: (p.low, p.high) for row, p in chosen.items()}
        changes = tuple(
            Change(
                row,
                before.tolerances[row],
                after.tolerances[row],
                before.study.cuts[row].machine,
                after.study.cuts[row].machine,
                *ranges[row],
            )
            for row in ranges
        )
        study, objective = (
            replace(after.study, balance=None),
            self._objective(after.tolerances, chosen),
        )
        return Balance(self._aim, study, changes, self._objective_before(), objective)

    def _in_conflict(self, found: BudgetAllocation) -> Balance:
        listed = self._requirements.listed
        conflicts = tuple(
            Conflict(listed[index].stack.name, excess, listed[index].resultant, listed[index].row)
            for index, excess in found.conflicts.items()
        )
        objective = self._objective_before()
        study = replace(self._plan.study, balance=None)
        return Balance(self._aim, study, (), objective, objective, conflicts)


def _by_processes(budget: Budget, chosen: dict[int, CostedProcess]) -> Budget:
    tolerances, limits = list(budget.tolerances), list(budget.limits)
    for row, process in chosen.items():
        tolerances[row] = replace(tolerances[row], low=process.low, high=process.high)
        for index, amount in process.uses.items():
            limits[index] = replace(limits[index], limit=limits[index].limit - amount)
    return replace(budget, tolerances=tolerances, limits=limits)


def _raised(budget: Budget, lows: Sequence[float]) -> Budget:
    pairs = zip(budget.tolerances, lows, strict=True)
    return replace(budget, tolerances=[replace(each, low=low) for each, low in pairs])
