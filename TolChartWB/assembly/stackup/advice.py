"""What to change in a stack that fails. Each fix is solved again, as rounded for its text."""

import math
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace

from TolChartWB.assembly.stackup import figures
from TolChartWB.assembly.stackup.study import Link, StackFix, StackStudy
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.tolerancing.units import Units

Links = tuple[Link, ...]

_RESOLUTION = {"mm": 1e-4, "in": 25.4e-6}
"""The last digit that a sentence shows, in mm."""
_FEW = (1, 2, 3, 5)
_MODERATE = 0.5
"""More links are tightened before any is cut to less than this fraction."""
_MINOR = 0.1
"""A link under this fraction of the largest is left alone, if the others will do."""
_LEAST_FACTOR = 0.001
_HALVINGS = 7
_SIZES = ("dimension", "size", "by hand")
"""The kinds of link whose nominal can be changed."""


def fixes(study: StackStudy) -> tuple[StackFix, ...]:
    """Return changes that each make a failing stack meet its requirement."""
    found: list[StackFix] = []
    moved = _recentred(study)
    if moved and _passes(study, moved.links):
        found.append(moved)
    elif moved and (both := _tightened(study, moved.links)):
        text = tr("{move} Then tighten {changes}.", move=moved.text, changes=both.text)
        found.append(replace(both, text=text))
    if tightened := _tightened(study, study.links):
        found.append(replace(tightened, text=tr("Tighten {changes}.", changes=tightened.text)))
    return tuple(replace(r, text=f"{r.text} {_outcome(study, r.links)}") for r in found)


def wider_limits(study: StackStudy) -> str:
    """Say what the links would meet as they are."""
    units, limits = Units(study.units), study.limits or figures.NO_LIMITS
    if study.target_ppm is not None:
        return tr("Widen the limits, allow more rejects, or improve the measured processes.")
    low, high = figures.worst_case(study.links)
    return tr(
        "Widen the limits to take in {low} to {high}.",
        low=units.amount(low if math.isinf(limits[0]) else min(low, limits[0])),
        high=units.amount(high if math.isinf(limits[1]) else max(high, limits[1])),
    )


def _passes(study: StackStudy, links: Links) -> bool:
    """A fix must not lean on measured sizes having no tails."""
    fitted = links if study.target_ppm is None else tuple(map(figures.as_normal, links))
    return figures.meets(study, links) and (fitted == links or figures.meets(study, fitted))


def _outcome(study: StackStudy, links: Links) -> str:
    if study.target_ppm is not None and study.limits:
        ppm = figures.reject_ppm(links, study.limits)
        return tr("The rejects are then {ppm}.", ppm=figures.ppm_text(ppm))
    low, high = map(Units(study.units).amount, figures.worst_case(links))
    text = tr("The worst case is then {low} to {high}.", low=low, high=high)
    if figures.meets(study, [figures.as_measured(link) for link in links]):
        return text
    return text + " " + tr("That needs a better process than the measured sizes show.")


def _recentred(study: StackStudy) -> StackFix | None:
    """Move one nominal: to midway between two limits, or just clear of a single one."""
    ranked = [item.index for item in figures.contributors(study)]
    movable = [i for i in ranked if study.links[i].sensitivity and study.links[i].kind in _SIZES]
    # A drawn dimension is likelier to be the designer's own than a link added by hand.
    movable.sort(key=lambda i: (study.links[i].kind != "dimension", not study.links[i].nominal))
    twins = _twins(study.links)
    movable.sort(key=lambda i: i in twins)
    units, grain = Units(study.units), _RESOLUTION[study.units]
    needed = _needed_move(study) if movable else 0.0
    one_sided = any(map(math.isinf, study.limits or ()))
    for index in movable:
        link = study.links[index]
        steps = needed / link.sensitivity / grain
        if one_sided:
            steps = math.copysign(math.ceil(abs(steps) - 1e-6), steps)
        change = round(steps) * grain
        if not change or link.nominal > 0 >= link.nominal + change:
            continue
        move = ("+" if needed > 0 else "") + units.amount(change * link.sensitivity)
        text = tr(
            "Recentre the stack by {move}, for example by changing {link} from {old} to {new}.",
            move=move,
            link=link.name,
            old=units.amount(link.nominal),
            new=units.amount(link.nominal + change),
        )
        if index in twins:
            text = tr("Recentre the stack by {move}. A part used twice counts twice.", move=move)
        return StackFix(text, _moved(study.links, index, change))
    return None


def _twins(links: Links) -> set[int]:
    """Return the links that may be one length of one design, and so cannot change alone."""
    # A key starts with its instance.
    marks = {
        index: (link.key.partition(".")[2], link.nominal, link.lower, link.upper)
        for index, link in enumerate(links)
        if link.instance
    }
    counts = Counter(marks.values())
    return {index for index, mark in marks.items() if counts[mark] > 1}


def _moved(links: Links, index: int, change: float) -> Links:
    link = links[index]
    process = replace(link.process, samples=tuple(size + change for size in link.process.samples))
    changed = replace(link, nominal=link.nominal + change, process=process)
    return (*links[:index], changed, *links[index + 1 :])


def _needed_move(study: StackStudy) -> float:
    (low, high), links = study.limits or figures.NO_LIMITS, study.links
    centre = figures.middle_of(links) if study.target_ppm is None else figures.mean_of(links)
    if math.isfinite(high - low):
        return (low + high) / 2 - centre
    sign, onto = (1.0, low - centre) if math.isfinite(low) else (-1.0, high - centre)
    if study.target_ppm is None:
        return onto + sign * sum(map(figures.half_band, links))

    def suffices(margin: float) -> bool:
        return _passes(study, (*links, Link("", 1.0, onto + sign * margin, 0.0, 0.0)))

    ample = 8 * math.hypot(*map(figures.deviation_of, links))
    for _ in range(_HALVINGS):
        if suffices(ample):
            break
        ample *= 2
    return onto + sign * _boundary(suffices, ample, -ample / 2, _HALVINGS + 3)


def _tightened(study: StackStudy, links: Links) -> StackFix | None:
    """Scale down the fewest top contributors that will do, each about the middle of its band."""
    ranked = [
        item.index
        for item in figures.contributors(study)
        if figures.half_band(links[item.index]) > SLACK
        # Measured sizes vary as they do, whatever the drawing says.
        and (study.target_ppm is None or links[item.index].process.shape != "samples")
    ]

    def suffices(chosen: Sequence[int], factor: float) -> bool:
        return _passes(study, _scaled(links, chosen, factor))

    few = (ranked[:count] for count in _FEW if count < len(ranked))
    chosen = next((some for some in few if suffices(some, _MODERATE)), ranked)
    size = figures.half_band if study.target_ppm is None else figures.deviation_of
    major = [i for i in chosen if size(links[i]) >= _MINOR * size(links[chosen[0]])]
    if major != chosen and suffices(major, _MINOR):
        chosen = major
    if not chosen or not suffices(chosen, _LEAST_FACTOR):
        return None
    halvings = 40 if study.target_ppm is None else _HALVINGS + 2
    power = _boundary(lambda p: suffices(chosen, _LEAST_FACTOR**p), 1.0, 0.0, halvings)
    units = Units(study.units)
    factor = _rounded_down(_LEAST_FACTOR**power) if len(chosen) > _FEW[-1] else _LEAST_FACTOR**power
    changed = _scaled(links, chosen, factor, units if len(chosen) <= _FEW[-1] else None)
    if not _passes(study, changed):
        return None
    if len(chosen) <= _FEW[-1]:
        return StackFix("; ".join(_step_text(links[i], changed[i], units) for i in chosen), changed)
    text = tr(
        "{links} to {percent:g}% of their tolerances, each about the middle of its band",
        links=shortlist([links[i].name for i in chosen]),
        percent=100 * factor,
    )
    return StackFix(text, changed)


def _step_text(old: Link, new: Link, units: Units) -> str:
    text = tr(
        "{link} from ±{old} to ±{new}",
        link=old.name,
        old=units.amount((old.upper - old.lower) / 2),
        new=units.amount((new.upper - new.lower) / 2),
    )
    offset = (old.upper + old.lower) / 2
    if abs(offset) <= SLACK:
        return text
    return tr("{change} about {middle}", change=text, middle=units.amount(old.nominal + offset))


def _scaled(
    links: Links, chosen: Sequence[int], factor: float, units: Units | None = None
) -> Links:
    """With `units`, each new tolerance is rounded down to two figures."""
    changed = list(links)
    for index in chosen:
        link = links[index]
        middle, half = (link.upper + link.lower) / 2, factor * (link.upper - link.lower) / 2
        if units:
            half = _rounded_down(units.value(half)) / units.value(1.0)
        changed[index] = replace(link, lower=middle - half, upper=middle + half)
    return tuple(changed)


def _rounded_down(value: float) -> float:
    decimals = 1 - math.floor(math.log10(value))
    return round(math.floor(value * 10.0**decimals + 1e-8) / 10.0**decimals, decimals)


def _boundary(holds: Callable[[float], bool], good: float, bad: float, halvings: int) -> float:
    for _ in range(halvings):
        middle = (good + bad) / 2
        good, bad = (middle, bad) if holds(middle) else (good, middle)
    return good
