"""Where each state lies, when every row is made at its mean.

Each equation gives the distance between two states. They are taken in this order, and one that
follows from those before it is left out: fixed sizes and plating; the blueprint, tightest first;
recut axes, which stay put; and stock removals, latest first.
"""

from collections.abc import Mapping, Sequence

from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.process_plan.blueprint import Blueprint
from TolChartWB.charting.process_plan.forest import solve_positions
from TolChartWB.charting.process_plan.order import keep_order
from TolChartWB.charting.process_plan.study import Cut
from TolChartWB.charting.process_plan.tree import RootedTree


class StatePlacement:
    """`removals` holds each recut's basic removal by the stock rule, under its new state."""

    def __init__(
        self,
        cuts: Sequence[Cut],
        blueprint: Blueprint,
        tree: RootedTree,
        removals: Mapping[int, float],
    ) -> None:
        self._blueprint, self._tree, self.removals = blueprint, tree, removals
        self._outward = [blueprint.faces[name].outward for name in tree.faces]
        sizes, fixed = {}, {}
        for state in range(1, len(tree.faces)):
            cut = cuts[tree.rows[state]]
            if cut.action == "plate":
                sizes[state] = self._outward[state] * (cut.thickness or 0.0)
            elif cut.working is not None:
                fixed[state] = cut.working
        self._solve(sizes)
        if fixed:
            # A size has no sign, so the chart without it shows on which side the cut lies.
            self._solve(sizes | {state: self._side(state) * size for state, size in fixed.items()})

    def gap(self, start: int, end: int) -> tuple[float, dict[int, int]]:
        """Return x(end) - x(start) as a constant, and a factor for each removal in it."""
        up, down = self._forest.path(start, end)
        constant, factors = 0.0, {}
        for nodes, way in ((up, -1), (down, 1)):
            for node in nodes:
                edge = self._forest.edges[node]
                first, second, length = self._equations[edge]
                sign = way if node == second else -way
                if edge >= self._first_removal:
                    factors[first] = sign * self._outward[first]
                else:
                    constant += sign * length
        return constant, factors

    def _side(self, state: int) -> int:
        locating = self._tree.parents[state]
        face, other = (self._blueprint.faces[self._tree.faces[s]] for s in (state, locating))
        if face is other:
            return -face.outward or 1
        gap = self.positions[state] - self.positions[locating]
        if keep_order(face, other) or abs(gap) <= SLACK:
            gap = face.position - other.position
        return (face.outward or 1) if abs(gap) <= SLACK else 1 if gap > 0 else -1

    def _solve(self, sizes: Mapping[int, float]) -> None:
        tree, finished, final = self._tree, self._blueprint.finished, self._tree.final
        made = [name for name in finished if name in final]
        joined = [(d.start, d.end) for d in self._blueprint.ranked]
        joined += [(made[0], name) for name in made[1:]]
        recuts = sorted(self.removals, reverse=True)
        equations = [(tree.parents[state], state, size) for state, size in sizes.items()]
        equations += [
            (final[start], final[end], finished[end] - finished[start])
            for start, end in joined
            if start in final and end in final
        ]
        equations += [(s, tree.previous[s], 0.0) for s in recuts if not self._outward[s]]
        self._first_removal = len(equations)
        equations += [
            (s, tree.previous[s], self._outward[s] * self.removals[s])
            for s in recuts
            if self._outward[s]
        ]
        positions, forest = solve_positions(len(tree.faces), equations)
        origin = finished[made[0]] - positions[final[made[0]]] if made else 0.0
        self.positions: list[float] = [position + origin for position in positions]
        self._equations, self._forest = equations, forest
