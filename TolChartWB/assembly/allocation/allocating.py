"""The loosest or cheapest tolerances that meet all of an assembly's requirements at once."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from TolChartWB.assembly.allocation import words
from TolChartWB.assembly.allocation.levers import Levers, Setting, changes_of, with_changes
from TolChartWB.assembly.allocation.loops import Closure, Loops, fit_guards
from TolChartWB.assembly.allocation.program import Condition, Problem
from TolChartWB.assembly.allocation.stacks import Demand
from TolChartWB.assembly.allocation.study import Allocation, AllocationAim, Comparison
from TolChartWB.assembly.model.simulation import vary
from TolChartWB.assembly.model.study import VariationResult, VariationStudy
from TolChartWB.assembly.study import AssemblyStudy
from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.optimize.errors import NoOptimumError
from TolChartWB.tolerancing.statistics.counting import check_target
from TolChartWB.tolerancing.units import Units

_MARGINS = (1.0, 1.3, 1.7, 2.3, 3.0, 4.5)
"""Loops leave out tilt. While samples still block, their mismatch counts this many times."""
_MOST_TANGENTS = 25
_MOST_ROUNDS = 12


@dataclass(frozen=True)
class _Offer:
    """`closes` says whether the loops' conditions are among those met."""

    setting: Setting
    problem: Problem
    kept: tuple[Demand, ...]
    conflicts: tuple[str, ...]
    closes: bool


def allocate(assembly: AssemblyStudy, aim: AllocationAim) -> Allocation:
    """Offer new tolerances. Every figure after is from solving the changed assembly again."""
    check_target(aim.target_ppm)
    levers, units = Levers(assembly, aim.locked), Units(assembly.units)
    demands, conflicts = _demands(levers, aim)
    loops = Loops(levers) if aim.together else None
    offer = _offer(levers, demands, loops, aim, _MARGINS[0])
    study = _changed(assembly, offer.setting)
    yields: list[Comparison] = []
    if loops:
        try:
            before = _sampled(assembly)
            offer, after = _confirmed(offer, levers, demands, loops, aim)
        except InputError as error:
            conflicts.append(tr("The assembly yield could not be checked: {reason}", reason=error))
        else:
            study = after.study.assembly
            yields.append(words.assembly_yield(before, after))
            if after.assembly_yield < 1 and (offer.closes or not loops.closures):
                conflicts.append(words.still_blocked(after))
    study = replace(study, requirements=assembly.requirements)
    stacks = [(demand.solved(assembly), demand.solved(study)) for demand in demands]
    comparisons = [words.compared(*pair, units) for pair in stacks]
    conflicts += [
        tr("{name} is still not met with the new tolerances: {after}.", name=c.name, after=c.after)
        for demand, c in zip(demands, comparisons, strict=True)
        if demand in offer.kept and not c.met
    ]
    changes = changes_of(assembly, offer.setting)
    notes = list(words.notes(assembly, aim, offer.setting, offer.problem.opened, units))
    notes += words.doubts(stack for _, stack in stacks)
    if loops and offer.problem.conditions:
        notes += words.relieved(assembly, loops.relieved)
    return Allocation(
        study,
        changes,
        (*comparisons, *yields),
        (*offer.conflicts, *conflicts),
        (*notes, *(loops.notes if loops else ())),
    )


def _demands(levers: Levers, aim: AllocationAim) -> tuple[list[Demand], list[str]]:
    demands, conflicts = [], []
    requirements = levers.study.requirements
    for done, requirement in enumerate(requirements):
        progress.step(tr("Stacking the requirements"), done, len(requirements))
        if any(map(math.isfinite, requirement.limits or ())):
            target = aim.target_ppm and min(aim.target_ppm, requirement.target_ppm or math.inf)
            try:
                demands.append(Demand(requirement, levers, target))
            except InputError as error:
                names = {"name": requirement.name, "reason": error}
                conflicts.append(tr("{name} is set aside. {reason}", **names))
    return demands, conflicts


def _changed(assembly: AssemblyStudy, setting: Setting) -> AssemblyStudy:
    return with_changes(assembly, changes_of(assembly, setting))


def _sampled(assembly: AssemblyStudy) -> VariationResult:
    return vary(VariationStudy(assembly.name, replace(assembly, requirements=())))


def _confirmed(
    offer: _Offer, levers: Levers, demands: Sequence[Demand], loops: Loops, aim: AllocationAim
) -> tuple[_Offer, VariationResult]:
    """Tighten an offer until every sample fits, for as long as that helps."""
    result = _sampled(_changed(levers.study, offer.setting))
    for margin in _MARGINS[1:]:
        if result.assembly_yield == 1 or not offer.closes:
            break
        tighter = _offer(levers, demands, loops, aim, margin)
        if not tighter.closes:
            break
        trial = _sampled(_changed(levers.study, tighter.setting))
        if trial.assembly_yield > result.assembly_yield:
            offer, result = tighter, trial
        elif result.assembly_yield:
            break
    return offer, result


def _offer(
    levers: Levers,
    demands: Sequence[Demand],
    loops: Loops | None,
    aim: AllocationAim,
    margin: float,
) -> _Offer:
    """Fitting comes first, and then each requirement that those before it leave room for."""
    units = Units(levers.study.units)
    problem = alone = Problem((), tuple(fit_guards(levers)), {})
    conflicts, capped, closes = [], set(), False
    if loops and loops.closures:
        conditions = [closure.condition(margin) for closure in loops.closures]
        guards = tuple(fit_guards(levers, loops.relieved))
        closed = _opened(Problem(tuple(conditions), guards, {}), loops)
        if closed:
            problem, closes = closed, True
        else:
            excess = Problem((), guards, {}).excess(conditions, loops.openers)
            problem, left = _partly_closed(loops, guards) or (alone, loops.closures)
            conflicts.append(words.cannot_close(left, excess, units))
            capped |= {lever for closure in left for lever in closure.condition().form.levers}
    kept: list[Demand] = []
    for done, demand in enumerate(demands):
        progress.step(tr("Allocating tolerances"), done, len(demands))
        demand.begin(problem.opened)
        excess = problem.plus(_conditions(kept)).excess(demand.conditions())
        if excess <= SLACK:
            kept.append(demand)
            continue
        others = [each.requirement.name for each in kept] + [tr("the assembly yield")] * bool(
            problem.conditions
        )
        own = alone.excess(demand.conditions())
        conflicts.append(words.cannot_meet(demand, own, excess, others, units))
        capped |= set(demand.levers)
    # What fails already is not made worse, unless the rest cannot do without.
    setting = _settled(replace(problem, capped=capped), kept, aim)
    if setting is None:
        setting = _settled(problem, kept, aim)
    if setting is None:
        raise NoOptimumError(tr("a limit is too close to call. Change it by a micrometre"))
    return _Offer(setting, problem, tuple(kept), tuple(conflicts), closes)


def _partly_closed(
    loops: Loops, guards: tuple[Condition, ...]
) -> tuple[Problem, list[Closure]] | None:
    """Close the loops that can be closed, and return those that are left."""
    left, conditions = [], []
    for closure in loops.closures:
        if closure.shortfall() > SLACK and set(loops.openers).isdisjoint(closure.clearance.levers):
            left.append(closure)
        else:
            conditions.append(closure.condition())
    closed = _opened(Problem(tuple(conditions), guards, {}), loops) if left else None
    return (closed, left) if closed else None


def _opened(problem: Problem, loops: Loops) -> Problem | None:
    """Add clearance only where the finest tolerances do not close the loops without."""
    if problem.is_feasible():
        return problem
    reliefs = [lever for lever in loops.openers if lever in loops.reliefs]
    others = [lever for lever in loops.openers if lever not in reliefs]
    for spared in (loops.spared, set()):
        opened = replace(problem, spared=spared).least_opening(others, reliefs)
        if opened and (eased := replace(problem, opened=opened)).is_feasible():
            return eased
    return None


def _conditions(demands: Sequence[Demand]) -> Iterator[Condition]:
    return (condition for demand in demands for condition in demand.conditions())


def _settled(problem: Problem, demands: Sequence[Demand], aim: AllocationAim) -> Setting | None:
    """Solve, and for a reject rate aim again from the true distribution, which is seldom normal."""
    cheapest, passed, setting = aim.aim == "cheapest", None, None
    if aim.target_ppm is None:
        return problem.plus(_conditions(demands)).best(cheapest)
    for done in range(_MOST_ROUNDS):
        progress.step(tr("Meeting the reject rate"), done, _MOST_ROUNDS)
        for _ in range(_MOST_TANGENTS):
            exact = problem.plus(_conditions(demands)).best(cheapest, rounded=False)
            if exact is None or not sum(demand.refine(exact) for demand in demands):
                break
        rounded = problem.plus(_conditions(demands)).best(cheapest)
        if exact is None or rounded is None:
            break
        setting = rounded
        meets = all(demand.meets(setting) for demand in demands)
        if meets:
            passed = setting
        if not sum(demand.aim_again(exact, setting) for demand in demands) and meets:
            break
    return setting if passed is None else passed
