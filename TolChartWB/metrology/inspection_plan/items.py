"""A part's characteristics, in words and numbers, and the values measured for them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.metrology.evaluation.scope import is_bonus_assumed, unsupported
from TolChartWB.metrology.inspection_plan.study import PlanItem
from TolChartWB.metrology.result import Finding
from TolChartWB.tolerancing.drawing.controls import DistanceControl, SizeControl, ZoneControl
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.drawing.words import frame_words
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import direction_name


def characteristics(part: Part, units: Units) -> list[PlanItem]:
    """Return an item, not yet numbered, for each control that was read."""
    controls = part.controls
    items = [
        _length(each, each.feature, tr(each.feature.geometry.size_title)) for each in controls.sizes
    ]
    items += [_length(each, each.end, tr("Distance")) for each in controls.distances]
    for zone in controls.zones:
        name, title = zone.features[0].name, zone.characteristic.title
        item = PlanItem(0, name, title, "", None, None, zone.width, zone)
        items.append(
            replace(item, assumed=is_bonus_assumed(part, zone), comment=unsupported(part, zone))
        )
    return [replace(item, requirement=requirement(item, units)) for item in items]


def _length(control: SizeControl | DistanceControl, feature: Feature, title: str) -> PlanItem:
    nominal, limits = control.nominal, control.limits
    if nominal < -SLACK:
        # A gauge reads a plain length.
        nominal, limits = -nominal, limits.negated()
    lower, upper = nominal + limits.lower, nominal + limits.upper
    return PlanItem(
        0, feature.name, title, "", nominal, lower, upper, control, limits, control.assumed
    )


def requirement(item: PlanItem, units: Units) -> str:
    """Write what the drawing asks of an item."""
    control = item.control
    if isinstance(control, ZoneControl):
        count = f"{len(control.features)}× " if control.features[1:] else ""
        return count + frame_words(control.entry, control.is_round, units)
    limits = units.limits(item.limits) if item.limits else ""
    length = f"{units.nominal(item.nominal or 0.0)} {limits}"
    if not isinstance(control, DistanceControl):
        return control.feature.geometry.size_sign + length
    return tr(
        "{length} from {start} along {direction}",
        length=length,
        start=control.start.label if control.start else tr("the origin"),
        direction=direction_name(control.direction),
    )


def filled_in(items: Sequence[PlanItem], findings: Sequence[Finding]) -> Iterator[PlanItem]:
    """Give each item the finding of its control."""
    found = {each.control.id: each for each in findings if each.control and not each.informative}
    for item in items:
        if (finding := found.get(item.control.id)) is None:
            yield replace(item, comment=tr("Not measured."))
            continue
        value = finding.value
        if value is not None and (finding.nominal or 0.0) < -SLACK:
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
