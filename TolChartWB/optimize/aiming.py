"""The widest tolerances, and the shifts of their means, that keep each stack in its window."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.optimize.allocation import Budget, StackLimit, ToleranceRange, allocation_program
from TolChartWB.optimize.errors import InfeasibleError, NoOptimumError
from TolChartWB.optimize.program import LinearProgram
from TolChartWB.optimize.solvers import solve

# What a unit of each is worth. The steps are wide, so that each only settles the ties above it.
_SHORTFALL, _WIDTH, _LEAST_WIDTH, _MARGIN, _SHIFT = 1e5, 1e3, 0.1, 1e-3, 1e-5
_FIRST = 1.001


@dataclass(frozen=True)
class Window:
    """A quantity that may fall by `below` and rise by `above`.

    It varies by half of each full width in `widths` times its factor, and moves by each shift in
    `shifts` times its factor. One that is `centred` is kept as far from both ends as it can be.
    """

    name: str
    below: float
    above: float
    widths: Mapping[int, float]
    shifts: Mapping[int, float] = field(default_factory=dict)
    centred: bool = False


@dataclass(frozen=True)
class Aiming:
    """No tolerance goes below its `wanted` width needlessly, and the `first` least of all."""

    name: str
    tolerances: Sequence[ToleranceRange]
    windows: Sequence[Window]
    equal: Sequence[tuple[int, int]] = ()
    wanted: Mapping[int, float] = field(default_factory=dict)
    first: Collection[int] = ()


@dataclass(frozen=True)
class Aims:
    """Either `widths` and `shifts`, or `conflicts`: how far each window is missed at best."""

    widths: tuple[float, ...] = ()
    shifts: Mapping[int, float] = field(default_factory=dict)
    conflicts: Mapping[int, float] = field(default_factory=dict)


def aim(aiming: Aiming) -> Aims:
    """Find the greatest weighted sum of widths, then the best centring, then the least shifts.

    >>> gap = Window("gap", below=0.0, above=1.0, widths={0: 1.0}, shifts={7: 1.0})
    >>> aim(Aiming("Gap", [ToleranceRange("a", 0.0, 2.0)], [gap]))
    Aims(widths=(1.0,), shifts={7: 0.5}, conflicts={})
    """
    wanted = frozenset(i for i, w in aiming.wanted.items() if w > aiming.tolerances[i].low)
    settled = (window for window in aiming.windows if not window.widths and not window.shifts)
    if all(min(window.below, window.above) >= -SLACK for window in settled):
        found = _widest(aiming, wanted)
        if found is not None:
            return found
    excess = _least_excess(aiming)
    if conflicts := {index: amount for index, amount in enumerate(excess) if amount > SLACK}:
        return Aims(conflicts=conflicts)
    # A stack within rounding of its window passes.
    eased = [
        replace(window, below=window.below + amount, above=window.above + amount)
        for window, amount in zip(aiming.windows, excess, strict=True)
    ]
    tiers = [wanted] if any(excess) else []
    for held in dict.fromkeys((*tiers, wanted.intersection(aiming.first), frozenset[int]())):
        found = _widest(replace(aiming, windows=eased), held)
        if found is not None:
            return found
    raise NoOptimumError(tr("a limit is too close to call. Change it by a micrometre"))


def aiming_program(aiming: Aiming, held: Collection[int] | None = None) -> LinearProgram:
    """The model, with the tolerances `held` at their wanted widths or more: all, unless given."""
    held = aiming.wanted if held is None else held
    heaviest = max((each.weight for each in aiming.tolerances), default=0.0) or 1.0
    variables = []
    for index, each in enumerate(aiming.tolerances):
        weight = max(_WIDTH * each.weight / heaviest, _LEAST_WIDTH)
        low = max(each.low, aiming.wanted[index]) if index in held else each.low
        weight *= _FIRST if index in aiming.first else 1.0
        variables.append(ToleranceRange(each.name, min(low, each.high), each.high, weight))
    columns = _add_shifts(aiming, variables, -_SHIFT)
    limits = []
    for window in aiming.windows:
        margin = {}
        if window.centred and window.shifts:
            margin[len(variables)] = 1.0
            variables.append(ToleranceRange(f"margin of {window.name}", 0.0, weight=_MARGIN))
        if window.widths or window.shifts:
            limits += _limits(window, columns, margin)
    for index, width in aiming.wanted.items():
        if index not in held and width > variables[index].low:
            name = f"shortfall of {variables[index].name}"
            limits.append(StackLimit(name, [index, len(variables)], -width, [-1.0, -1.0]))
            cost = _SHORTFALL * (2 if index in aiming.first else 1)
            variables.append(ToleranceRange(name, 0.0, weight=-cost))
    return allocation_program(Budget(aiming.name, variables, limits, aiming.equal))


def _widest(aiming: Aiming, held: Collection[int]) -> Aims | None:
    solution = solve(aiming_program(aiming, held))
    if solution is None:
        return None
    values, count = solution.values.tolist(), len(aiming.tolerances)
    shifts = {
        key: values[count + 2 * place] - values[count + 2 * place + 1]
        for place, key in enumerate(_shifted(aiming))
    }
    return Aims(tuple(values[:count]), shifts)


def _least_excess(aiming: Aiming) -> list[float]:
    """Both ends of a window give together, so that a stack that is too wide stays centred."""
    variables = [replace(each, weight=0.0) for each in aiming.tolerances]
    columns = _add_shifts(aiming, variables, 0.0)
    start, limits = len(variables), []
    for window in aiming.windows:
        limits += _limits(window, columns, {len(variables): -1.0})
        # Of two windows that could take the blame, the centred one does.
        cost = 1.0 if window.centred else _FIRST
        variables.append(ToleranceRange(f"excess of {window.name}", 0.0, weight=-cost))
    solution = solve(allocation_program(Budget(aiming.name, variables, limits, aiming.equal)))
    if solution is None:
        raise InfeasibleError
    return [float(amount) for amount in solution.values[start:]]


def _shifted(aiming: Aiming) -> list[int]:
    return sorted({key for window in aiming.windows for key in window.shifts})


def _add_shifts(aiming: Aiming, variables: list[ToleranceRange], weight: float) -> dict[int, int]:
    """Each shift is a rise less a fall. Return the column of each rise."""
    columns = {}
    for key in _shifted(aiming):
        columns[key] = len(variables)
        variables += [
            ToleranceRange(f"{way} {key}", 0.0, weight=weight) for way in ("rise", "fall")
        ]
    return columns


def _limits(
    window: Window, columns: Mapping[int, int], more: Mapping[int, float]
) -> list[StackLimit]:
    ends = [(1.0, window.above), (-1.0, window.below)]
    if not window.shifts:
        ends = [(1.0, min(window.above, window.below))]
    limits = []
    for way, room in ends:
        if math.isfinite(room):
            terms = {index: factor / 2 for index, factor in window.widths.items()}
            for key, factor in window.shifts.items():
                terms[columns[key]], terms[columns[key] + 1] = way * factor, -way * factor
            terms.update(more)
            limits.append(StackLimit(window.name, list(terms), room, list(terms.values())))
    return limits
