"""The cheapest tolerances that keep every stack within its limit, choosing a process for each."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from TolChartWB.optimize.allocation import (
    Budget,
    BudgetAllocation,
    ToleranceRange,
    allocation_program,
    within_limits,
)
from TolChartWB.optimize.arrays import Array
from TolChartWB.optimize.program import LinearProgram
from TolChartWB.optimize.solvers import Solver, solve


@dataclass(frozen=True)
class CostedProcess:
    """A way to hold a tolerance. Its cost runs straight from `low_cost` to `high_cost`.

    One with `low` equal to `high` is a single grade. `uses` holds what choosing it adds to some of
    the budget's limits, by their index.
    """

    name: str
    low: float
    high: float
    low_cost: float
    high_cost: float
    uses: Mapping[int, float] = field(default_factory=dict)

    @property
    def slope(self) -> float:
        width = self.high - self.low
        return (self.high_cost - self.low_cost) / width if width > 0 else 0.0

    def cost(self, value: float) -> float:
        """The line goes on below `low`. Above `high` nothing more is saved."""
        return self.low_cost + self.slope * (min(value, self.high) - self.low)


Processes = Mapping[int, Sequence[CostedProcess]]
"""By the index of the tolerance. One that has none costs nothing, and keeps the budget's range."""


def cheapest(
    budget: Budget, processes: Processes, solver: Solver | None = None
) -> tuple[BudgetAllocation, dict[int, CostedProcess]]:
    """Return the tolerances of least total cost, and the process chosen for each."""
    program, switches = _model(budget, processes)

    def method(model: LinearProgram) -> Array | None:
        solution = solve(model, solver)
        return None if solution is None else solution.values

    found = within_limits(program, len(budget.limits) + len(budget.equal), method, solver)
    if found.conflicts:
        return found, {}
    values, chosen = list(found.values[: len(budget.tolerances)]), {}
    for index, options in processes.items():
        settings = [found.values[switch] for switch in switches[index]]
        process = chosen[index] = options[settings.index(max(settings))]
        values[index] = min(max(values[index], process.low), process.high)
    return BudgetAllocation(tuple(values)), chosen


def selection_program(budget: Budget, processes: Processes) -> LinearProgram:
    return _model(budget, processes)[0]


def _model(budget: Budget, processes: Processes) -> tuple[LinearProgram, dict[int, list[int]]]:
    """Each process has a switch, and the fraction of its range that it uses: 0 when off."""
    plain, program = allocation_program(budget), LinearProgram(budget.name)
    for index, tolerance in enumerate(budget.tolerances):
        ranges: Sequence[CostedProcess | ToleranceRange] = processes.get(index) or [tolerance]
        program.add_variable(
            tolerance.name, min(r.low for r in ranges), max(r.high for r in ranges)
        )
    terms = [plain.terms(row) for row in range(len(plain.rows))]
    switches: dict[int, list[int]] = {}
    for index, options in processes.items():
        switches[index] = []
        for process in options:
            name = f"{plain.variables[index]} by {process.name}"
            switch = program.add_variable(name, high=1.0, cost=process.low_cost, integer=True)
            switches[index].append(switch)
            for row, amount in process.uses.items():
                terms[row][0].append(switch)
                terms[row][1].append(amount)
    for row, name in enumerate(plain.rows):
        program.add_row(name, *terms[row], plain.row_lows[row], plain.row_highs[row])
    for index, options in processes.items():
        variables, factors = [index], [-1.0]
        for process, switch in zip(options, switches[index], strict=True):
            name, width = program.variables[switch], process.high - process.low
            fraction = program.add_variable(
                f"{name} fraction", high=1.0, cost=process.slope * width
            )
            program.add_row(f"{name} range", [fraction, switch], [1.0, -1.0], high=0.0)
            variables += [switch, fraction]
            factors += [process.low, width]
        program.add_row(f"{plain.variables[index]} value", variables, factors, 0.0, 0.0)
        program.add_row(f"{plain.variables[index]} process", switches[index], None, 1.0, 1.0)
    return program, switches
