"""What an allocation says: before and after, what cannot be met, and what it took for granted."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence

from TolChartWB.assembly.allocation.levers import COARSEST, FINEST, Lever, Setting, changes_of
from TolChartWB.assembly.allocation.loops import Closure
from TolChartWB.assembly.allocation.stacks import Demand
from TolChartWB.assembly.allocation.study import AllocationAim, Comparison
from TolChartWB.assembly.model.study import VariationResult
from TolChartWB.assembly.stackup import figures
from TolChartWB.assembly.stackup.study import StackResult
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Mate
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.tolerancing.units import Units


def compared(before: StackResult, after: StackResult, units: Units) -> Comparison:
    def text(result: StackResult) -> str:
        if result.study.target_ppm:
            return figures.ppm_text(result.reject_ppm or 0.0)
        low, high = map(units.amount, result.worst_case)
        return tr("{lower} to {upper}", lower=low, upper=high)

    return Comparison(after.study.name, text(before), text(after), after.verdict != "fail")


def doubts(results: Iterable[StackResult]) -> Iterator[str]:
    for result in results:
        for reason in result.reasons if result.verdict != "fail" else ():
            yield tr("{name}: {reason}", name=result.study.name, reason=reason)


def assembly_yield(before: VariationResult, after: VariationResult) -> Comparison:
    return Comparison(
        tr("Assembly yield"), _count(before), _count(after), after.assembly_yield == 1
    )


def _count(result: VariationResult) -> str:
    total = result.study.samples
    return tr(
        "{count} of {total} assemblies", count=round(result.assembly_yield * total), total=total
    )


def still_blocked(result: VariationResult) -> str:
    mates = (result.study.assembly.mate_label(blocker.mate) for blocker in result.blockers)
    return tr(
        "Only {count} fit, and tighter positions do not fix that. Give more clearance at {mates}.",
        count=_count(result),
        mates=shortlist(mates, 4),
    )


def cannot_close(closures: Sequence[Closure], excess: float, units: Units) -> str:
    return tr(
        "Not every assembly can be made to fit: with the finest tolerances the "
        "loop through {parts} is still out by {amount} more than its clearance. Give its fits "
        "more, or type the maker's tolerances on a bought part: assumed ones are kept too.",
        parts=shortlist(max(closures, key=Closure.shortfall).parts, 6),
        amount=units.amount(excess),
    )


def cannot_meet(
    demand: Demand, own: float, excess: float, others: Sequence[str], units: Units
) -> str:
    """`own` is by how much it is missed alone, and `excess` beside the `others`."""
    name = demand.requirement.name
    if own <= SLACK:
        return tr(
            "{name} cannot be met along with {others}, and is set aside: it then misses a limit "
            "by {amount}. Widen its limits by that much.",
            name=name,
            others=shortlist(others, 4),
            amount=units.amount(excess),
        )
    said = tr(
        "{name} cannot be met, and is set aside: with the finest tolerances it still misses a "
        "limit by {amount}. Widen its limits, or change a nominal size, a fit or a bought part.",
        name=name,
        amount=units.amount(own),
    )
    if excess > own + SLACK:
        names = {"others": shortlist(others, 4), "amount": units.amount(excess)}
        said += " " + tr("Along with {others} it misses by {amount}.", **names)
    return said


def relieved(assembly: AssemblyStudy, mates: Sequence[Mate]) -> Iterator[str]:
    def names(found: Sequence[Mate]) -> str:
        return shortlist(map(assembly.mate_label, found))

    if mates:
        yield tr(
            "These fits become clearance fits, since they block when their sizes interfere: "
            "{mates}.",
            mates=names(mates),
        )
    if pressed := [mate for mate in mates if mate.declared_fit == "press"]:
        yield tr(
            "{mates} are declared as press fits, which they are neither before nor after. Declare "
            "them as clearance fits.",
            mates=names(pressed),
        )


def notes(
    assembly: AssemblyStudy,
    aim: AllocationAim,
    setting: Setting,
    opened: Mapping[Lever, float],
    units: Units,
) -> Iterator[str]:
    if changes_of(assembly, setting):
        yield tr(
            "Tolerances stay within what machining holds, taken as IT{finest} to IT{coarsest} for "
            "their size, or as drawn where that is beyond.",
            finest=FINEST,
            coarsest=COARSEST,
        )
        if aim.aim == "cheapest":
            yield tr("Halving a tolerance is taken to double its cost, on every part that has it.")
    elif not setting:
        yield tr("No tolerance that may be changed bears on anything that can be met.")
    if opened:
        sizes = (
            tr(
                "{amount} at {feature}",
                amount=units.amount(amount),
                feature=assembly.label(FeatureRef(lever.change.instance, lever.change.feature)),
            )
            for lever, amount in opened.items()
        )
        yield tr(
            "Tolerances alone cannot make every assembly fit, so least clearances grow: {sizes}.",
            sizes=", ".join(sizes),
        )
    if aim.locked:
        yield tr(
            "Locked, with every part of the same design: {parts}.", parts=shortlist(aim.locked)
        )
    open_ended = [
        each.name
        for each in assembly.requirements
        if not any(map(math.isfinite, each.limits or ()))
    ]
    if open_ended:
        yield tr("Without limits, so left out: {names}.", names=shortlist(open_ended))
