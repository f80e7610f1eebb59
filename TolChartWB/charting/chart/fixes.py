"""Changes of locating face that fix a failing dimension and break nothing else."""

import heapq
from bisect import bisect_left
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.charting.chart.result import ChartResult, LocatingFix
from TolChartWB.charting.chart.solving import solve_chart
from TolChartWB.charting.process_plan.plan import Plan
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.charting.process_plan.validation import row_error

MOST_OFFERED = 3
"""For each dimension."""
_MOST_VERIFIED = 8
_MOST_SCREENED = 200
_FIRSTS_OF_PAIRS = 24
_SECONDS_OF_PAIRS = 6
_EFFORT = 3_000_000
"""Steps through the tree in one search, shared among the failing dimensions."""
_STEPS_TO_SOLVE_A_ROW = 100

Move = tuple[int, int]
"""A state, and the state to locate it from."""


def apply_fix(study: ChartStudy, fix: LocatingFix) -> ChartStudy:
    cuts = list(study.cuts)
    for row, face in fix.changes:
        if not 0 <= row < len(cuts) or cuts[row].action != "cut":
            raise row_error(row, tr("It is no longer a cut. Search for fixes again."))
        cuts[row] = replace(cuts[row], locating_face=face)
    return replace(study, cuts=tuple(cuts))


def find_fixes(result: ChartResult) -> tuple[LocatingFix, ...]:
    """Return a few fixes for each failing dimension, in the blueprint's order, best first.

    Pairs of changes are tried only where no single one will do. The best leaves the fewest
    dimensions failing, then the least excess, then the least stack. The work is bounded, so a
    fix can exist that is not found.
    """
    failing = [i for i, each in enumerate(result.resultants) if each.chain and not each.passed]
    if not failing:
        return ()
    search, fixes = _FixSearch(result), []
    for done, target in enumerate(failing):
        # What one dimension does not spend is left for the others.
        search.stop_at = search.spent + (_EFFORT - search.spent) // min(len(failing) - done, 10)
        fixes += search.verified(target, search.singles(target)) or search.verified(
            target, search.pairs(target)
        )
    return tuple(fixes)


class _FixSearch:
    """Screens moves by their stacks alone, on a tree that it changes and puts back."""

    def __init__(self, result: ChartResult) -> None:
        self._result = result
        self._plan = Plan(replace(result.study, cuts=tuple(cut.cut for cut in result.cuts)))
        tree = self._plan.tree
        self._parents = list(tree.parents)
        self._weights = [0.0] + [self._plan.tolerances[row] for row in tree.rows[1:]]
        self._states_of: dict[str, list[int]] = {}
        for state, face in enumerate(tree.faces):
            self._states_of.setdefault(face, []).append(state)
        self._options: dict[int, dict[int, float]] = {}
        self._dimensions = {
            index: (
                tree.final[each.dimension.start],
                tree.final[each.dimension.end],
                each.allowed - abs(each.made - each.mean) + SLACK,
            )
            for index, each in enumerate(result.resultants)
            if each.made is not None
        }
        self.spent, self.stop_at = 0, 0

    def singles(self, target: int) -> Iterator[tuple[Move, ...]]:
        if self.spent < self.stop_at:
            yield from ((move,) for move in self._moves(target, _MOST_SCREENED, fixing=True))

    def pairs(self, target: int) -> Iterator[tuple[Move, ...]]:
        """The second move finishes what the first began, or fixes what the first broke."""
        if self.spent >= self.stop_at:
            return
        for first in self._moves(target, _FIRSTS_OF_PAIRS, fixing=False):
            with self._moved((first,)):
                broken = self._score(target)[0]
                seconds = [] if broken is None else self._moves(broken, _SECONDS_OF_PAIRS, True)
            yield from ((min(first, s), max(first, s)) for s in seconds if s[0] != first[0])

    def verified(self, target: int, candidates: Iterator[tuple[Move, ...]]) -> list[LocatingFix]:
        scores = {}
        for moves in candidates:
            if self.spent >= self.stop_at:
                break
            with self._moved(moves):
                broken, score = self._score(target)
            if broken is None:
                scores[moves] = score
        fixes: list[LocatingFix] = []
        for moves in sorted(scores, key=scores.__getitem__)[:_MOST_VERIFIED]:
            if fix := self._verify(target, moves):
                fixes.append(fix)
            if len(fixes) == MOST_OFFERED or self.spent >= self.stop_at:
                break
        return fixes

    def _verify(self, target: int, moves: tuple[Move, ...]) -> LocatingFix | None:
        """Solve the changed study afresh, as the user will."""
        before, tree = self._result, self._plan.tree
        fix = LocatingFix(target, tuple((tree.rows[s], tree.faces[on]) for s, on in moves), 0.0)
        self.spent += _STEPS_TO_SOLVE_A_ROW * len(before.cuts) * (10 if before.balance else 1)
        after = solve_chart(apply_fix(before.study, fix))
        corrected = after.resultants[target]
        dimensions = zip(before.resultants, after.resultants, strict=True)
        rows = zip(before.cuts, after.cuts, strict=True)
        if (
            corrected.chain is None
            or not corrected.passed
            or any(old.passed and not new.passed for old, new in dimensions)
            or any(new.problem and not old.problem for old, new in rows)
            or not _conflicts(after) <= _conflicts(before)
        ):
            return None
        return replace(fix, plus_minus=corrected.chain.plus_minus)

    def _score(self, target: int) -> tuple[int | None, tuple[int, float, float]]:
        """Return a dimension that should pass and does not, or else None and the rank."""
        own = self._stack(target)
        if own > self._dimensions[target][2]:
            return target, (0, 0.0, 0.0)
        failing, total = 0, 0.0
        for index, (_, _, room) in self._dimensions.items():
            if (excess := self._stack(index) - room) > 0:
                if self._result.resultants[index].passed:
                    return index, (0, 0.0, 0.0)
                failing, total = failing + 1, total + excess
        return None, (failing, round(total, 9), round(own, 9))

    def _stack(self, dimension: int) -> float:
        first, second, _ = self._dimensions[dimension]
        parents, weights, stack, steps = self._parents, self._weights, 0.0, 1
        # A state is made after the one that locates it, so the later of two is never an ancestor.
        while first != second:
            if first < second:
                first, second = second, first
            stack += weights[first]
            first = parents[first]
            steps += 1
        self.spent += steps
        return stack

    def _moves(self, dimension: int, most: int, fixing: bool) -> list[Move]:
        """Return the moves that leave the least stack. Only a row of the chain can change it."""
        start, end, room = self._dimensions[dimension]
        found = []
        for near, far in ((start, end), (end, start)):
            distances, above_far = self._distances(far)
            state, below = near, 0.0
            while state not in above_far and not (fixing and below > room):
                options = self._locating_options(state)
                self.spent += len(options)
                for other, weight in options.items():
                    stack = below + weight + distances[other]
                    if other != self._parents[state] and (stack <= room or not fixing):
                        found.append((round(stack, 9), state, other))
                below += self._weights[state]
                state = self._parents[state]
                if self.spent >= self.stop_at:
                    break
        return [(state, other) for _, state, other in heapq.nsmallest(most, found)]

    def _distances(self, origin: int) -> tuple[list[float], dict[int, float]]:
        """Return the stack from a state to every other, and to those on its way to the root."""
        parents, weights = self._parents, self._weights
        above, stack = {}, 0.0
        while origin >= 0:
            above[origin] = stack
            stack += weights[origin]
            origin = parents[origin]
        distances: list[float] = []
        for state, parent in enumerate(parents):
            distances.append(above[state] if state in above else distances[parent] + weights[state])
        self.spent += len(parents)
        return distances, above

    def _locating_options(self, state: int) -> dict[int, float]:
        """Return each state that a cut could locate on, and the ± that the cut would then have."""
        if state not in self._options:
            plan, options = self._plan, {}
            row = plan.tree.rows[state]
            cut = plan.study.cuts[row]
            # A fixed size belongs to its locating face.
            if cut.action == "cut" and cut.working is None:
                for face, states in self._states_of.items():
                    if face != cut.cut_face and states[0] < state:
                        try:
                            weight = plan.shop.plus_minus(row, cut, locating_face=face)
                        except InputError:  # Too far for the machine table.
                            continue
                        options[states[bisect_left(states, state) - 1]] = weight
            self._options[state] = options
        return self._options[state]

    @contextmanager
    def _moved(self, moves: tuple[Move, ...]) -> Iterator[None]:
        kept = [(state, self._parents[state], self._weights[state]) for state, _ in moves]
        for state, other in moves:
            self._parents[state], self._weights[state] = other, self._options[state][other]
        yield
        for state, parent, weight in kept:
            self._parents[state], self._weights[state] = parent, weight


def _conflicts(result: ChartResult) -> set[str]:
    return {conflict.name for conflict in result.balance.conflicts} if result.balance else set()
