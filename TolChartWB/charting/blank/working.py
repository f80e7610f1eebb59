"""Working dimensions for a measured blank: solved one at a time, rounded, and checked."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from TolChartWB.base import progress
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.blank.stock import Stock, pass_equations
from TolChartWB.charting.process_plan.forest import Equation, solve_positions
from TolChartWB.charting.process_plan.order import crossings
from TolChartWB.tolerancing.units import Units

_FINEST = 1e-4
_SLIDES = (0, 1, 2, 4, 8)
"""How many steps the part is slid, in turn, to make room for the rounding."""


@dataclass(frozen=True)
class WorkingLayout:
    """`positions` are the states' means. `redistributed` says that the first split would not do."""

    shift: float
    step: float
    targets: Mapping[int, float]
    positions: Sequence[float]
    redistributed: bool = False


class Working:
    """Lays out the states for given tolerances, so that rounding breaks nothing."""

    def __init__(self, stock: Stock, tolerances: Sequence[float]) -> None:
        self._stock, self._tolerances = stock, tolerances
        self._plan, self._tree = stock.plan, stock.plan.tree
        self._rooms = {
            (start, end, gap): allowed - sum(tolerances[r] for r in self._tree.links(start, end))
            for start, end, gap, allowed in stock.dimensions()
        }
        self._steps = list(steps(stock.blank.study.step, Units(self._plan.study.units)))
        self._chains: dict[tuple[int, int], dict[int, int]] = {}

    def lay_out(self, shift: float) -> WorkingLayout:
        """Round to the coarsest step that will do, redistributing the stock before a finer one."""
        stock, tolerances = self._stock, self._tolerances
        targets = stock.targets(shift, tolerances)
        exact = WorkingLayout(shift, 0.0, targets, self._positions(targets, 0.0))
        unavoidable, _ = self._faults(exact.positions)
        towards = stock.middle(tolerances) - shift
        for done, step in enumerate(self._steps):
            progress.step(tr("Rounding the working dimensions"), done, len(self._steps))
            slides = (math.copysign(min(n * step, abs(towards)), towards) for n in _SLIDES)
            for slide in dict.fromkeys(slides):
                targets = stock.targets(shift + slide, tolerances)
                for turn in range(len(_SLIDES)):
                    positions = self._positions(targets, step)
                    faults, lacks = self._faults(positions)
                    if faults <= unavoidable:
                        return WorkingLayout(
                            shift + slide, step, targets, positions, bool(slide or turn)
                        )
                    if not self._give_back(targets, lacks, step):
                        break
        return exact

    def least(self, positions: Sequence[float], state: int) -> float:
        gap = positions[self._tree.previous[state]] - positions[state]
        return self._plan.outward(state) * gap - self._stock.stack(state, self._tolerances)

    def _give_back(
        self, targets: dict[int, float], lacks: Mapping[int, float], step: float
    ) -> bool:
        """Move stock to each first pass that is short, from its later ones. Say if any moved."""
        moved = False
        for face in self._stock.faces:
            first, *later = face.passes
            wanted = max(lacks[first], step) if first in lacks else 0.0
            for state in later:
                taken = min(wanted, targets[state] - self._plan.min_stocks[state])
                if taken > SLACK:
                    targets[state] -= taken
                    targets[first] += taken
                    wanted, moved = wanted - taken, True
        return moved

    def _faults(self, positions: Sequence[float]) -> tuple[set[object], dict[int, float]]:
        """Return all that fails, and what each pass lacks of its minimum."""
        plan, faults, lacks = self._plan, set[object](), {}
        for (start, end, gap), room in self._rooms.items():
            if abs(positions[end] - positions[start] - gap) > room + SLACK / 2:
                faults.add(("dimension", start, end, gap))
        for state in plan.recut_links:
            if not plan.outward(state):
                if abs(positions[state] - positions[self._tree.previous[state]]) > SLACK / 2:
                    faults.add(("axis", state))
                continue
            least = self.least(positions, state)
            if least < plan.min_stocks[state] - SLACK / 2:
                lacks[state] = plan.min_stocks[state] - least
                faults.add(("least", state))
            greatest = least + 2 * self._stock.stack(state, self._tolerances)
            if greatest > self._stock.cap(state) + SLACK / 2:
                faults.add(("cap", state))
        base = self._stock.blank.base
        origin = plan.blueprint.finished[base] - positions[self._tree.final[base]]
        placed = [position + origin for position in positions]
        for found in crossings(plan.blueprint, self._tree, placed, self._tolerances):
            faults.add(("order", found.left, found.right))
        return faults, lacks

    def _positions(self, targets: Mapping[int, float], step: float) -> list[float]:
        stock, tree = self._stock, self._tree
        passes = pass_equations(stock, targets, self._tolerances)
        equations = stock.fixed + stock.finished + stock.axes + passes
        exact, forest = solve_positions(len(tree.faces), equations)
        if not step:
            return exact
        left_out = set(forest.left_out)
        used = [each for index, each in enumerate(equations) if index not in left_out]
        gaps = self._gaps(used, exact, step)
        positions = [0.0] * len(exact)
        for state in range(1, len(exact)):
            positions[state] = positions[tree.parents[state]] + gaps[state]
        return positions

    def _chain(self, start: int, end: int) -> dict[int, int]:
        if (start, end) not in self._chains:
            up, down = self._tree.path(start, end)
            self._chains[start, end] = dict.fromkeys(up, -1) | dict.fromkeys(down, 1)
        return self._chains[start, end]

    def _gaps(
        self, equations: Sequence[Equation], exact: Sequence[float], step: float
    ) -> dict[int, float]:
        """Solve the first chain that has one unknown, and so on. Rounded values feed the rest."""
        chains = [self._chain(start, end) for start, end, _ in equations]
        unknown = [set(chain) for chain in chains]
        users = defaultdict(list)
        for index, chain in enumerate(chains):
            for state in chain:
                users[state].append(index)
        ready = [index for index, states in enumerate(unknown) if len(states) == 1]
        gaps: dict[int, float] = {}
        while len(gaps) < len(exact) - 1:
            if not ready:
                # The chains interlock, so one size is rounded from the unrounded layout.
                state = min((len(states), max(states)) for states in unknown if states)[1]
                gap = exact[state] - exact[self._tree.parents[state]]
                gaps[state] = self._on_step(state, gap, step)
            elif unknown[index := heapq.heappop(ready)]:
                (state,), chain = unknown[index], chains[index]
                known = math.fsum(sign * gaps[s] for s, sign in chain.items() if s != state)
                gap = chain[state] * (equations[index][2] - known)
                gaps[state] = self._rounded(equations[index], state, gap, step)
            else:
                continue
            for index in users[state]:
                unknown[index].discard(state)
                if len(unknown[index]) == 1:
                    heapq.heappush(ready, index)
        return gaps

    def _rounded(self, equation: Equation, state: int, gap: float, step: float) -> float:
        start, end, _ = equation
        if self._plan.study.cuts[self._tree.rows[state]].action != "cut":
            return gap
        if self._tree.faces[start] == self._tree.faces[end]:
            way = self._plan.outward(start) * self._chain(start, end)[state]
            return self._on_step(state, gap, step, way) if way else gap
        room = self._rooms.get(equation, math.inf)
        for finer in (each for each in self._steps if each <= step):
            rounded = self._on_step(state, gap, finer)
            if abs(rounded - gap) < max(room - SLACK, SLACK / 10):
                return rounded
        return gap

    def _on_step(self, state: int, gap: float, step: float, way: int = 0) -> float:
        """Move a mean so that its maximum-material limit is on a step: the nearest, or one way."""
        to_limit = self._plan.outward(state) * self._tolerances[self._tree.rows[state]]
        count = (gap + to_limit) / step
        whole = way * math.ceil(way * count - SLACK / 10 / step) if way else round(count)
        return whole * step - to_limit


def steps(step: float, units: Units) -> Iterator[float]:
    """Yield the step, and then the powers of ten of the unit that are finer.

    >>> list(steps(0.05, Units("mm")))
    [0.05, 0.01, 0.001, 0.0001]
    """
    if step:
        yield step
        power = math.ceil(math.log10(units.value(step)) - 1e-9) - 1
        while (finer := 10.0**power / units.value(1.0)) >= _FINEST - SLACK:
            yield finer
            power -= 1
