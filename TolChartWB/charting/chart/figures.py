"""Working out a plan's figures: working dimensions, removals and resultants."""

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.chart.result import Chain, CutResult, Removal, Resultant, RowFault, State
from TolChartWB.charting.process_plan.order import Crossing, crossings
from TolChartWB.charting.process_plan.plan import Plan
from TolChartWB.charting.process_plan.study import BlueprintDimension
from TolChartWB.tolerancing.units import Units


class Figures:
    """The states, cuts and resultants of a plan."""

    def __init__(self, plan: Plan) -> None:
        self.plan, self._units = plan, Units(plan.study.units)
        self._tolerances = plan.tolerances
        placement = plan.place()
        self._basics, self._positions = placement.removals, placement.positions
        self.states = self._named_states()
        self._sides = [self._side(state) for state in range(len(self.states))]
        self._crossings = {
            max(found.left, found.right): found
            for found in crossings(plan.blueprint, plan.tree, self._positions, self._tolerances)
        }
        made_by = {row: state for state, row in enumerate(plan.tree.rows)}
        self.cuts = tuple(
            self._cut(made_by[row])
            if row in made_by
            else CutResult(row, cut, None, None, None, None)
            for row, cut in enumerate(plan.study.cuts)
        )
        self.resultants = tuple(self._resultant(dimension) for dimension in plan.study.blueprint)

    def _named_states(self) -> tuple[State, ...]:
        tree = self.plan.tree
        states: list[State] = []
        for index, face in enumerate(tree.faces):
            previous = tree.previous[index]
            number = states[previous].number + 1 if previous >= 0 else 0
            row, parent = (tree.rows[index], tree.parents[index]) if index else (None, None)
            states.append(State(face, number, self._positions[index], row, parent))
        return tuple(states)

    def _side(self, state: int) -> int:
        """+1 if a state lies to the right of the one that it is located from."""
        gap = self._positions[state] - self._positions[self.plan.tree.parents[state]]
        return -1 if gap < -SLACK else 1

    def _chain(self, path: tuple[list[int], list[int]], way: int) -> Chain:
        up, down = path
        sides, made_by = self._sides, self.plan.tree.rows
        rows = tuple([made_by[state] for state in up + down])
        signs = [-way * sides[state] for state in up] + [way * sides[state] for state in down]
        return Chain(rows, tuple(signs), tuple(map(self._tolerances.__getitem__, rows)))

    def _cut(self, index: int) -> CutResult:
        tree = self.plan.tree
        row = tree.rows[index]
        cut, tolerance = self.plan.study.cuts[row], self._tolerances[row]
        state, locating = self.states[index], self.states[tree.parents[index]]
        working = abs(state.position - locating.position)
        removal = None
        problems: dict[RowFault, str] = {}
        if index in self._basics:
            removal, eccentricity = self._removal(index)
            problems = _removal_problems(removal, cut.max_removal, eccentricity, self._units)
        elif cut.action == "plate" and tolerance > working + SLACK:
            problems["thin_plating"] = tr(
                "The plating's ± is more than its thickness. Reduce the ±."
            )
        if index in self._crossings:
            problems["out_of_order"] = self._order_problem(self._crossings[index])
        assumed, words = cut.plus_minus is None, " ".join(problems.values())
        return CutResult(
            row, cut, locating, state, working, tolerance, assumed, removal, words, tuple(problems)
        )

    def _removal(self, index: int) -> tuple[Removal, float]:
        """Also return how far a fixed size moves an axis, which thins one side of its stock."""
        previous, outward = self.states[self.plan.tree.previous[index]], self.plan.outward(index)
        moved = previous.position - self._positions[index]
        eccentricity = 0.0 if outward else abs(moved)
        basic = outward * moved if outward else self._basics[index] - eccentricity
        chain = self._chain(self.plan.recut_paths[index], -outward or 1)
        return Removal(previous, basic, chain, self.plan.min_stocks[index]), eccentricity

    def _order_problem(self, crossing: Crossing) -> str:
        left, right = self.states[crossing.left], self.states[crossing.right]
        return tr(
            "Faces out of order: {left} can pass {right} by {overlap}. Leave less stock "
            "on them, or change the order of their cuts.",
            left=left.name,
            right=right.name,
            overlap=self._units.amount(crossing.overlap),
        )

    def _resultant(self, dimension: BlueprintDimension) -> Resultant:
        blueprint, tree = self.plan.blueprint, self.plan.tree
        nominal = blueprint.nominal(dimension)
        mean, allowed = nominal + dimension.limits.shift, dimension.limits.plus_minus
        if dimension.start not in tree.final or dimension.end not in tree.final:
            return Resultant(dimension, nominal, mean, allowed, None, None, False, False)
        start, end = tree.final[dimension.start], tree.final[dimension.end]
        way = blueprint.direction(dimension)
        made = way * (self._positions[end] - self._positions[start])
        chain = self._chain(tree.path(start, end), way)
        room = allowed - abs(made - mean) + SLACK
        return Resultant(
            dimension,
            nominal,
            mean,
            allowed,
            made,
            chain,
            chain.plus_minus <= room,
            chain.rss <= room,
        )


def _removal_problems(
    removal: Removal, cap: float | None, eccentricity: float, units: Units
) -> dict[RowFault, str]:
    problems: dict[RowFault, str] = {}
    least, greatest = removal.least, removal.greatest + 2 * eccentricity
    if removal.basic < -SLACK and eccentricity <= SLACK:
        problems["adds_metal"] = tr(
            "The cut adds {amount} of metal. Change the fixed sizes to leave it stock.",
            amount=units.amount(-removal.basic),
        )
    elif least < -SLACK:
        problems["no_clean_up"] = tr(
            "The cut may not clean up: its least removal is {least}. Leave more stock, "
            "or tighten its chain.",
            least=units.amount(least),
        )
    elif least < removal.min_stock - SLACK:
        problems["below_min_stock"] = tr(
            "The least removal, {least}, is below the minimum stock of {stock}. "
            "Leave more stock, or tighten its chain.",
            least=units.amount(least),
            stock=units.amount(removal.min_stock),
        )
    if cap is not None and greatest > cap + SLACK:
        problems["above_cap"] = tr(
            "The greatest removal, {greatest}, is above the cap of {cap}. "
            "Tighten its chain, or add a pass.",
            greatest=units.amount(greatest),
            cap=units.amount(cap),
        )
    return problems
