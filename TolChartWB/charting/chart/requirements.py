"""All that a chart must meet, as limits that are linear in the rows' tolerances and stocks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.blueprint import dimension_name
from TolChartWB.charting.process_plan.order import Crossing
from TolChartWB.charting.process_plan.plan import Plan
from TolChartWB.optimize.allocation import StackLimit
from TolChartWB.optimize.sparse import weighted_sum


@dataclass(frozen=True)
class ChartLimit:
    """The links of `stack` are rows. It guards the dimension `resultant`, or else `row`.

    `stocks` holds what the stack gains for each mm added to a row's minimum stock.
    """

    stack: StackLimit
    stocks: Mapping[int, float] = field(default_factory=dict)
    resultant: int | None = None
    row: int | None = None


class ChartLimits:
    """`listed` starts with the blueprint, the removals and the plating."""

    def __init__(self, plan: Plan) -> None:
        self._plan = plan
        self._placement = plan.place()
        self._any_fixed = any(cut.working is not None for cut in plan.study.cuts)
        self._ordered: set[tuple[int, int]] = set()
        self.listed: list[ChartLimit] = []
        self._add_blueprint()
        for state in plan.recut_links:
            self._add_removal(state)
        for row, cut in enumerate(plan.study.cuts):
            if cut.action == "plate":
                name = tr("the plating of row {row}", row=row + 1)
                self._add(name, row, [row], {}, cut.thickness or 0.0)

    def keep_apart(self, crossing: Crossing) -> bool:
        """Require that two states keep their order. Return False if that is required already."""
        pair = crossing.left, crossing.right
        if pair in self._ordered:
            return False
        self._ordered.add(pair)
        tree = self._plan.tree
        row = tree.rows[max(pair)]
        left, right = (tree.faces[state] for state in pair)
        name = tr(
            "the order of {left} and {right} at row {row}", left=left, right=right, row=row + 1
        )
        gap, removals = self._placement.gap(*pair)
        self._add(name, row, crossing.links, {s: -factor for s, factor in removals.items()}, gap)
        return True

    def _add_blueprint(self) -> None:
        blueprint, tree = self._plan.blueprint, self._plan.tree
        positions = self._placement.positions
        for index, dimension in enumerate(self._plan.study.blueprint):
            if dimension.start in tree.final and dimension.end in tree.final:
                start, end = tree.final[dimension.start], tree.final[dimension.end]
                made = blueprint.direction(dimension) * (positions[end] - positions[start])
                offset = abs(made - blueprint.nominal(dimension) - dimension.limits.shift)
                limit = dimension.limits.plus_minus - round(offset, 11)
                stack = StackLimit(dimension_name(dimension), tree.links(start, end), limit)
                self.listed.append(ChartLimit(stack, resultant=index))

    def _add_removal(self, state: int) -> None:
        plan = self._plan
        row, links = plan.tree.rows[state], plan.recut_links[state]
        cap, multiplier = plan.study.cuts[row].max_removal, plan.study.stack_multiplier
        # The basic removal is `constant`, plus the stock rule's removals times their factors.
        constant, factors, eccentricity = 0.0, {state: 1.0}, 0.0
        if self._any_fixed:
            gap, removals = self._placement.gap(state, plan.tree.previous[state])
            if outward := plan.outward(state):
                constant = outward * gap
                factors = {other: outward * factor for other, factor in removals.items()}
            else:
                eccentricity = round(abs(gap), 11)
        by_rule = factors == {state: 1.0}
        if not by_rule or multiplier < 1 or eccentricity:
            name = tr("the least removal of row {row}", row=row + 1)
            negated = {other: -factor for other, factor in factors.items()}
            self._add(name, row, links, negated, constant - eccentricity, own_stock=state)
        if cap is not None:
            name = tr("the greatest removal of row {row}", row=row + 1)
            scale = 1 / (multiplier + 1) if by_rule else 1.0
            self._add(name, row, links, factors, cap - constant - eccentricity, scale=scale)

    def _add(
        self,
        name: str,
        row: int,
        links: Sequence[int],
        removals: Mapping[int, float],
        limit: float,
        own_stock: int | None = None,
        scale: float = 1.0,
    ) -> None:
        """Require links + removals × factors + the minimum stock of `own_stock` <= limit."""
        plan = self._plan
        multiplier = plan.study.stack_multiplier
        recuts = [
            (factor * multiplier, dict.fromkeys(plan.recut_links[state], 1.0))
            for state, factor in removals.items()
        ]
        terms = weighted_sum([(1.0, dict.fromkeys(links, 1.0)), *recuts])
        stocks = weighted_sum(
            [(1.0, removals), (1.0, {} if own_stock is None else {own_stock: 1.0})]
        )
        limit -= sum(factor * plan.min_stocks[state] for state, factor in stocks.items())
        stack = StackLimit(name, list(terms), scale * limit, [scale * f for f in terms.values()])
        by_row = {plan.tree.rows[state]: scale * factor for state, factor in stocks.items()}
        self.listed.append(ChartLimit(stack, by_row, row=row))
