"""A part's characteristics, in words and numbers, and the values measured for them."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.metrology.inspection_plan.study import PlanItem
from TolChartWB.metrology.result import Finding
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.drawing.words import frame_words, has_round_zone
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import direction_name


def characteristics(part: Part, units: Units) -> tuple[list[PlanItem], list[str]]:
    """Return the items, not yet numbered, and the names of the lengths that have no limits."""
    items, unlimited = [], []
    for feature in part.features:
        if limits := part.size_limits(feature):
            title = tr("Diameter") if feature.geometry.is_round else tr("Width")
            size = _length(feature.name, title, feature.geometry.size, limits)
            items.append(replace(size, assumed=feature.limits is None))
        elif feature.geometry.has_size:
            unlimited.append(feature.name)
    for dimension in part.dimensions:
        nominal, limits = part.signed_length(dimension)
        if limits:
            distance = _length(dimension.end, tr("Distance"), nominal, limits)
            items.append(replace(distance, dimension=dimension, assumed=dimension.limits is None))
        else:
            start = dimension.start or tr("the origin")
            unlimited.append(tr("{start} to {end}", start=start, end=dimension.end))
    for each in part.tolerances:
        # The bonus then comes from a size that has only the general class.
        assumed = bool(each.modifier) and part.feature(each.feature).limits is None
        zone = PlanItem(0, each.feature, each.title, "", None, None, each.zone)
        items.append(replace(zone, tolerance=each, assumed=assumed))
    return [replace(i, requirement=requirement(i, part, units)) for i in items], unlimited


def _length(feature: str, title: str, nominal: float, limits: Limits) -> PlanItem:
    if nominal < -SLACK:
        # A gauge reads a plain length.
        nominal, limits = -nominal, limits.negated()
    lower, upper = nominal + limits.lower, nominal + limits.upper
    return PlanItem(0, feature, title, "", nominal, lower, upper, limits)


def requirement(item: PlanItem, part: Part, units: Units) -> str:
    """Write what the drawing asks of an item."""
    geometry = part.feature(item.feature).geometry
    if item.tolerance:
        return frame_words(item.tolerance, has_round_zone(item.tolerance, geometry), units)
    limits = units.limits(item.limits) if item.limits else ""
    length = f"{units.nominal(item.nominal or 0.0)} {limits}"
    if item.dimension is None:
        return f"Ø{length}" if geometry.is_round else length
    return tr(
        "{length} from {start} along {direction}",
        length=length,
        start=item.dimension.start or tr("the origin"),
        direction=direction_name(item.dimension.direction),
    )


def filled_in(
    items: Sequence[PlanItem], findings: Sequence[Finding], part: Part
) -> Iterator[PlanItem]:
    """Give each item its finding. Both are in the part's order, which tells equal ones apart."""
    found = defaultdict(list)
    for each in findings:
        if not each.informative:
            key = each.tolerance or (each.characteristic, each.start, each.feature, each.nominal)
            found[key, each.assumed].append(each)
    for item in items:
        signed = item.nominal
        if dimension := item.dimension:
            signed = part.distance(dimension.start, dimension.end, dimension.direction)
            key = ("distance", dimension.start or "", item.feature, signed)
        else:
            key = item.tolerance or ("size", "", item.feature, signed)
        if not found[key, item.assumed]:
            yield replace(item, comment=tr("Not measured."))
            continue
        finding = found[key, item.assumed].pop(0)
        value = finding.value
        if value is not None and signed is not None and signed < -SLACK:
            value = -value
        yield replace(
            item, value=value, bonus=finding.bonus, verdict=finding.verdict, comment=finding.reason
        )


def designator(item: PlanItem) -> str:
    return {"critical": tr("Critical"), "mated": tr("Mated"), "other": ""}[item.role]


def comment(item: PlanItem, units: Units) -> str:
    """Explain an item's verdict, with the bonus that lets a value pass above its zone."""
    if not item.bonus:
        return item.comment
    bonus = tr(
        "With its bonus of {bonus} the limit is {limit}.",
        bonus=units.amount(item.bonus),
        limit=units.amount(item.upper + item.bonus),
    )
    return f"{bonus} {item.comment}".strip()
