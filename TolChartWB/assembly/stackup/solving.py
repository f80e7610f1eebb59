"""Solve a stack-up along one direction: its figures, its verdict and what to change."""

import math
from collections.abc import Iterable, Iterator, Sequence

from TolChartWB.assembly.doubts import disputed_notes, stand_in_doubts, unchosen_class_reason
from TolChartWB.assembly.stackup import figures
from TolChartWB.assembly.stackup.advice import fixes, wider_limits
from TolChartWB.assembly.stackup.convolution import Sum
from TolChartWB.assembly.stackup.study import Link, StackResult, StackStudy
from TolChartWB.base.capacity import check_count
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK, Verdict
from TolChartWB.tolerancing.drawing.usage import doubts_from
from TolChartWB.tolerancing.statistics.counting import check_target, process_indices
from TolChartWB.tolerancing.statistics.distributions import LARGEST, check_process
from TolChartWB.tolerancing.units import Units

MOST_LINKS = 100_000
MOST_CONVOLVED = 5_000
"""Links that are not normal. The time grows with their square."""

MOST_SIZES = 5_000_000


def solve_stack(study: StackStudy, *, advise: bool = True) -> StackResult:
    """Add up independent links. Advice solves a failing stack many times, so it can be left out.

    >>> links = Link("case", 1, 20, -0.3, 0.3), Link("shaft", -1, 19, -0.4, 0.4)
    >>> result = solve_stack(StackStudy("Gap", links, (0.5, 1.5)))
    >>> result.rss, round(result.reject_ppm), result.verdict
    ((0.5, 1.5), 2700, 'fail')
    """
    check_stack(study)
    links, total = study.links, Sum.of(study.links)
    limits = None if study.limits == figures.NO_LIMITS else study.limits
    mean, deviation = figures.mean_of(links), math.hypot(*map(figures.deviation_of, links))
    ppm = 1e6 * total.outside(*limits) if limits else None
    cp = cpk = None
    if limits:
        low, high = limits
        cp, cpk = process_indices(high - low, min(mean - low, high - mean), deviation)
    general = (k for k in links if k.assumed and not k.is_guessed and k.sensitivity)
    unchosen = [link.name for link in general if not study.class_chosen]
    verdict, reasons = _judged(study, ppm, unchosen)
    advised = advise and verdict == "fail"
    found = fixes(study) if advised else ()
    # Silverman's rule for the width of a kernel.
    blur = (figures.deviation_of(k) * len(k.process.samples) ** -0.2 for k in _measured(study))
    values, density = total.curve(math.hypot(*blur))
    return StackResult(
        study=study,
        nominal=math.fsum(link.sensitivity * link.nominal for link in links),
        mean=mean,
        deviation=deviation,
        worst_case=figures.worst_case(links),
        rss=figures.rss(links),
        reject_ppm=ppm,
        cp=cp,
        cpk=cpk,
        values=values,
        density=density,
        contributors=figures.contributors(study),
        advice=tuple(r.text for r in found) or ((wider_limits(study),) if advised else ()),
        verdict=verdict,
        reasons=reasons,
        notes=(*study.notes, *_notes(study, ppm)),
        fixes=found,
        unchosen_class=tuple(unchosen),
        unused=study.unused,
    )


def check_stack(study: StackStudy) -> None:
    """Raise an `InputError` for a study that cannot be solved."""
    units = Units(study.units)
    _check_size(study.links)
    for number, link in enumerate(study.links, 1):
        try:
            check_link(link, units)
        except InputError as error:
            place = tr('Link {number} "{name}"', number=number, name=link.name)
            raise InputError(f"{place}: {error}") from None
    low, high = study.limits or figures.NO_LIMITS
    if not (low < math.inf and high > -math.inf):
        raise InputError(tr("Each limit must be a number, or be left out."))
    if low > high:
        raise InputError(
            tr(
                "The limits are reversed: the lower, {low}, is above the upper, {high}. Swap them.",
                low=units.amount(low),
                high=units.amount(high),
            )
        )
    check_target(study.target_ppm)


def _check_size(links: Sequence[Link]) -> None:
    merge = tr("Enter like links as one.")
    convolved = sum(link.process.shape != "normal" for link in links)
    sizes = sum(len(link.process.samples) for link in links)
    check_count(tr("Links"), len(links), MOST_LINKS, merge)
    check_count(tr("Links that are not normal"), convolved, MOST_CONVOLVED, merge)
    check_count(tr("Measured sizes"), sizes, MOST_SIZES, tr("Use a sample of them."))


def check_link(link: Link, units: Units) -> None:
    if not all(abs(n) <= LARGEST for n in (link.sensitivity, link.nominal, link.lower, link.upper)):
        raise InputError(tr("The sensitivity, nominal and deviations must be finite numbers."))
    if link.lower > link.upper:
        raise InputError(
            tr(
                "The limits are reversed: the lower, {low}, is above the upper, {high}. Swap them.",
                low=units.amount(link.lower),
                high=units.amount(link.upper),
            )
        )
    check_process(link.process)


def _judged(
    study: StackStudy, ppm: float | None, unchosen: Sequence[str]
) -> tuple[Verdict, tuple[str, ...]]:
    doubts = [text for _, text in (*doubts_from(study.unused), *stand_in_doubts(study.stand_ins))]
    if ppm is not None and not figures.meets(study, study.links, ppm):
        return "fail", (*_failures(study, ppm), *_impossibilities(study), *doubts)
    if doubts := [*doubts, *(() if ppm is None else _doubts(study))]:
        return "undecided", tuple(doubts)
    return "pass", (unchosen_class_reason(unchosen),) if unchosen and ppm is not None else ()


def _failures(study: StackStudy, ppm: float) -> Iterator[str]:
    if study.target_ppm is not None:
        yield tr(
            "The expected rejects are {ppm}, and the target is {target:g} ppm.",
            ppm=figures.ppm_text(ppm),
            target=study.target_ppm,
        )
        return
    amount = Units(study.units).amount
    (low, high), (least, most) = study.limits or figures.NO_LIMITS, figures.worst_case(study.links)
    if least < low - SLACK:
        yield tr(
            "The worst case, {value}, is {excess} below the lower limit of {limit}.",
            value=amount(least),
            excess=amount(low - least),
            limit=amount(low),
        )
    if most > high + SLACK:
        yield tr(
            "The worst case, {value}, is {excess} above the upper limit of {limit}.",
            value=amount(most),
            excess=amount(most - high),
            limit=amount(high),
        )


def _impossibilities(study: StackStudy) -> Iterator[str]:
    (low, high), middle = study.limits or figures.NO_LIMITS, figures.middle_of(study.links)
    if not low - SLACK <= middle <= high + SLACK:
        yield tr(
            "These limits cannot be met by tightening: with every link at the middle of its band "
            "the stack is {middle}, outside them. Check the nominals and their signs.",
            middle=Units(study.units).amount(middle),
        )
    if high - low <= SLACK < sum(map(figures.half_band, study.links)):
        yield tr("These limits cannot be met: they are equal, and leave no room for any tolerance.")


def _doubts(study: StackStudy) -> Iterator[str]:
    if not study.links:
        yield tr("The stack has no links.")
    yield from guess_doubts(study.links)
    if not _measured(study):
        return
    if study.target_ppm is None:
        if not figures.meets(study, [figures.as_measured(link) for link in study.links]):
            yield tr("It passes as drawn, but not with the measured sizes that are out of limits.")
    elif not figures.meets(study, fitted := [figures.as_normal(link) for link in study.links]):
        yield tr(
            "It passes only if no part lies beyond those measured. Normal curves through the "
            "measured sizes give {ppm}.",
            ppm=figures.ppm_text(figures.reject_ppm(fitted, study.limits or figures.NO_LIMITS)),
        )


def guess_doubts(links: Iterable[Link]) -> list[str]:
    listed = shortlist(link.name for link in links if link.is_guessed and link.sensitivity)
    text = tr("It passes only on guessed tolerances: {links}. Enter them.")
    return [text.format(links=listed)] if listed else []


def _measured(study: StackStudy) -> list[Link]:
    return [link for link in study.links if link.process.shape == "samples" and link.sensitivity]


def _notes(study: StackStudy, ppm: float | None) -> Iterator[str]:
    if ppm is None:
        yield tr("No limits are given, so there is nothing to judge.")
    yield from disputed_notes(link.name for link in study.links if link.process.disputed)
    for link in _measured(study):
        sizes = link.process.samples
        yield tr(
            "{link} is drawn from {count} measured sizes, so its tails are only as good as that "
            "count: up to {percent:.2g}% of parts may lie beyond each extreme, at 95% confidence.",
            link=link.name,
            count=len(sizes),
            percent=100 * (1 - 0.05 ** (1 / len(sizes))),
        )
        low, high = link.nominal + link.lower - SLACK, link.nominal + link.upper + SLACK
        if beyond := sum(not low <= size <= high for size in sizes):
            yield tr(
                "Measured sizes of {link} outside its limits: {beyond} of {count}. The worst case "
                "and RSS use the limits.",
                link=link.name,
                beyond=beyond,
                count=len(sizes),
            )
