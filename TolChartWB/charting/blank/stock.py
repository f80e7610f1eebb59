"""The stock on each face of a measured blank: its errors, the shift, and the split over passes."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.blank.sizes import MeasuredBlank, by_pass
from TolChartWB.charting.blank.study import GeneralAllowance
from TolChartWB.charting.process_plan.forest import Equation, solve_positions


@dataclass(frozen=True)
class FaceStock:
    """`passes` are the states that its cuts make. Its mean allowance is `mean` + `gain` × shift."""

    name: str
    passes: tuple[int, ...]
    required: float
    error: float
    mean: float
    gain: int


class Stock:
    """`faces` are those of the blank that are cut, from the left. `passes` also has solid ones.

    `fixed` holds the blank's sizes and the plating, and `finished` the blueprint's means. A face of
    the blank that no row cuts holds the part in place, at the shift `held`.
    """

    def __init__(self, blank: MeasuredBlank) -> None:
        self.blank, self.plan = blank, blank.plan
        plan, tree = self.plan, self.plan.tree
        self.passes: dict[str, list[int]] = {}
        for state in plan.recut_links:
            if plan.outward(state):
                self.passes.setdefault(tree.faces[state], []).append(state)
        self._first = {name: tree.faces.index(name) for name in blank.positions}
        self.fixed, self.finished = self._fixed(), self._finished()
        self.axes = [(tree.previous[s], s, 0.0) for s in plan.recut_links if not plan.outward(s)]
        self._exact, _ = solve_positions(len(tree.faces), self.fixed + self.finished + self._cut())
        self.faces, self.held = self._faces()

    def stack(self, state: int, tolerances: Sequence[float]) -> float:
        """Return the ± of one pass's allowance."""
        return math.fsum(tolerances[row] for row in self.plan.recut_links[state])

    def pass_error(self, passes: Sequence[int], tolerances: Sequence[float]) -> float:
        return 2 * math.fsum(self.stack(state, tolerances) for state in passes)

    def cap(self, state: int) -> float:
        cap = self.plan.study.cuts[self.plan.tree.rows[state]].max_removal
        return math.inf if cap is None else cap

    def dimensions(self) -> list[tuple[int, int, float, float]]:
        """List the blueprint dimensions that are made, as an equation and the ± allowed."""
        blueprint, final = self.plan.blueprint, self.plan.tree.final
        return [
            (
                final[each.start],
                final[each.end],
                blueprint.direction(each) * (blueprint.nominal(each) + each.limits.shift),
                each.limits.plus_minus,
            )
            for each in blueprint.ranked
            if each.start in final and each.end in final
        ]

    def offset(self, start: int, end: int, gap: float) -> float:
        """Return how far uncut faces of the blank move a blueprint dimension off its mean."""
        return round(abs(self._exact[end] - self._exact[start] - gap), 11)

    def shifts(self, errors: Sequence[float]) -> tuple[float, float]:
        """Return the least and the greatest shift that leave each face its stock and error."""
        low, high = (-math.inf, math.inf) if self.held is None else (self.held, self.held)
        for face, error in zip(self.faces, errors, strict=True):
            lack = face.required + error / 2 - face.mean
            low, high = (max(low, lack), high) if face.gain > 0 else (low, min(high, -lack))
        return low, high

    def true_shifts(self, tolerances: Sequence[float]) -> tuple[float, float]:
        return self.shifts([self.pass_error(face.passes, tolerances) for face in self.faces])

    def middle(self, tolerances: Sequence[float]) -> float:
        """Return the shift that divides the spare stock, or its lack, between the two sides."""
        if self.held is not None:
            return self.held
        low, high = self.true_shifts(tolerances)
        return (low + high) / 2 if math.isfinite(high) else max(low, 0.0)

    def within_caps(self, shift: float, tolerances: Sequence[float]) -> float:
        """Slide on where a face has more stock than its passes may remove, if that will do."""
        low, high = self.true_shifts(tolerances)
        for face in self.faces:
            most = sum(self.cap(state) - self.stack(state, tolerances) for state in face.passes)
            room = most - face.mean
            low, high = (low, min(high, room)) if face.gain > 0 else (max(low, -room), high)
        return min(max(shift, low), high) if low <= high else shift

    def allowances(self, shift: float, tolerances: Sequence[float]) -> list[GeneralAllowance]:
        tree, found = self.plan.tree, []
        for face in self.faces:
            mean, needed = face.mean + face.gain * shift, self.pass_error(face.passes, tolerances)
            least = mean - max(face.error, needed) / 2
            if least < face.required - SLACK:
                least = mean - needed / 2
            links = tree.links(self._first[face.name], face.passes[-1])
            found.append(
                GeneralAllowance(
                    face.name,
                    face.required,
                    face.error,
                    face.mean,
                    mean,
                    least,
                    face.required - least if least < face.required - SLACK else 0.0,
                    needed,
                    2 * math.fsum(tolerances[row] for row in links),
                )
            )
        return found

    def targets(self, shift: float, tolerances: Sequence[float]) -> dict[int, float]:
        """Share each least allowance among its passes. A solid face's get what they require."""
        stocks = self.plan.min_stocks
        targets = {state: stocks[state] for passes in self.passes.values() for state in passes}
        for face, allowance in zip(self.faces, self.allowances(shift, tolerances), strict=True):
            # Stock that is not shared out falls to the first pass. The base's passes place the
            # part, and a cap may not bear it, so there all of it is shared.
            whole = face.name == self.blank.base or math.isfinite(self.cap(face.passes[0]))
            portions = split(
                allowance.worst_least if whole else allowance.least,
                [by_pass(self.blank.study.split, n) for n in range(len(face.passes))],
                [stocks[state] for state in face.passes],
                [self.cap(state) - 2 * self.stack(state, tolerances) for state in face.passes],
            )
            targets.update(zip(face.passes, portions, strict=True))
        return targets

    def positions(self, shift: float) -> dict[str, float]:
        """Place the blank's faces beside the finished part."""
        blank, plan = self.blank, self.plan
        name = self.faces[0].name if self.faces else blank.base
        stock = self.faces[0].mean + self.faces[0].gain * shift if self.faces else 0.0
        outward = plan.blueprint.faces[name].outward
        origin = plan.blueprint.finished[name] + outward * (stock - self._plating(name))
        return {
            face: origin + position - blank.positions[name]
            for face, position in blank.positions.items()
        }

    def _fixed(self) -> list[Equation]:
        tree, positions, equations = self.plan.tree, self.blank.positions, []
        for state in range(1, len(tree.faces)):
            cut, parent = self.plan.study.cuts[tree.rows[state]], tree.parents[state]
            if cut.action == "blank":
                gap = positions[cut.cut_face] - positions[cut.locating_face]
                equations.append((parent, state, gap))
            elif cut.action == "plate":
                equations.append((parent, state, self.plan.outward(state) * (cut.thickness or 0)))
        return equations

    def _finished(self) -> list[Equation]:
        finished, final = self.plan.blueprint.finished, self.plan.tree.final
        base = self.blank.base
        # Faces that the blueprint leaves loose stay where they are modelled.
        loose = [(final[base], final[name], finished[name] - finished[base]) for name in final]
        return [each[:3] for each in self.dimensions()] + loose

    def _cut(self) -> list[Equation]:
        """Join what the blueprint does not, with no stock, and the base's passes first."""
        tree = self.plan.tree
        recuts = sorted(self.plan.recut_links, key=lambda s: tree.faces[s] != self.blank.base)
        return [(tree.previous[state], state, 0.0) for state in recuts]

    def _plating(self, name: str) -> float:
        plated = (cut for cut in self.plan.study.cuts if cut.action == "plate")
        return sum(cut.thickness or 0.0 for cut in plated if cut.cut_face == name)

    def _faces(self) -> tuple[list[FaceStock], float | None]:
        plan, base, faces = self.plan, self.blank.base, self.plan.blueprint.faces
        names = sorted(
            (name for name in self._first if name in self.passes), key=lambda n: faces[n].position
        )
        required = {n: math.fsum(plan.min_stocks[s] for s in self.passes[n]) for n in names}
        means = {
            name: self._plating(name)
            + faces[name].outward
            * (self._exact[self._first[name]] - self._exact[plan.tree.final[name]])
            for name in names
        }
        base_error = self.pass_error(self.passes.get(base, ()), plan.tolerances)
        slide = required[base] + base_error / 2 - means[base] if base in means else 0.0
        way, found = faces[base].outward or 1, []
        for name in names:
            links = plan.tree.links(self._first[base], self._first[name])
            error = base_error + 2 * math.fsum(plan.tolerances[row] for row in links)
            error += self._blueprint_width(base, name)
            gain = way * faces[name].outward
            mean = means[name] + gain * slide
            found.append(
                FaceStock(name, tuple(self.passes[name]), required[name], error, mean, gain)
            )
        return found, (0.0 - slide if len(names) < len(self._first) else None)

    def _blueprint_width(self, start: str, end: str) -> float:
        blueprint = self.plan.blueprint
        forest, names = blueprint.forest, list(blueprint.faces)
        nodes = tops = [names.index(start), names.index(end)]
        while any(forest.parents[node] >= 0 for node in tops):
            tops = [node if forest.parents[node] < 0 else forest.parents[node] for node in tops]
        if tops[0] != tops[1]:
            return 0.0
        up, down = forest.path(*nodes)
        return math.fsum(blueprint.ranked[forest.edges[node]].limits.band for node in up + down)


def split(
    total: float, weights: Sequence[float], lows: Sequence[float], highs: Sequence[float]
) -> list[float]:
    """Share a total by weight, within bounds. Highs that cannot hold it all are ignored.

    >>> [round(portion, 6) for portion in split(0.69, [5, 2], [0.49, 0.2], [9, 9])]
    [0.49, 0.2]
    """
    highs = [max(pair) for pair in zip(lows, highs, strict=True)]
    if sum(highs) < total - SLACK:
        highs = [math.inf] * len(highs)

    def portions(rate: float) -> list[float]:
        bounded = zip(weights, lows, highs, strict=True)
        return [min(max(rate * weight, low), high) for weight, low, high in bounded]

    below, above = 0.0, max(total, 0.0) / min(weights)
    for _ in range(100):
        rate = (below + above) / 2
        below, above = (rate, above) if sum(portions(rate)) <= total else (below, rate)
    return portions(below)


def pass_equations(
    stock: Stock, targets: Mapping[int, float], tolerances: Sequence[float]
) -> list[Equation]:
    """Give each pass its mean. First passes come last, since they take what the blank leaves."""
    plan, tree = stock.plan, stock.plan.tree
    first = {face.passes[0]: 1 if face.name == stock.blank.base else 2 for face in stock.faces}
    return [
        (s, tree.previous[s], plan.outward(s) * (targets[s] + stock.stack(s, tolerances)))
        for s in sorted(targets, key=lambda state: (first.get(state, 0), -state))
    ]
