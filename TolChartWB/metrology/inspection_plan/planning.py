"""An inspection plan: the datums to set a part up on, and what to measure in which order."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.result import AssemblyResult
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import natural_key, shortlist
from TolChartWB.base.translation import tr
from TolChartWB.metrology.inspection_plan.items import characteristics, filled_in
from TolChartWB.metrology.inspection_plan.study import (
    ChecklistResult,
    ChecklistStudy,
    PlanDatum,
    PlanItem,
)
from TolChartWB.metrology.inspection_plan.views import call_out
from TolChartWB.metrology.result import InspectionResult
from TolChartWB.tolerancing.drawing.controls import SizeControl, ZoneControl
from TolChartWB.tolerancing.drawing.datums import DatumReference
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.drawing.usage import UnusedControl, Usage
from TolChartWB.tolerancing.units import Units

_ROLES = ("critical", "mated", "other")


def plan_inspection(
    study: ChecklistStudy, measured: InspectionResult | None = None
) -> ChecklistResult:
    """List the part's characteristics. With nothing measured there is nothing to fail.

    `measured` is the result of `study.inspection`, where the caller has it.
    """
    part, notes = study.part, list(study.notes)
    check = _checked(study, notes)
    frame = _advised_frame(study, check, notes) or _drawn_frame(part)
    items = characteristics(part, Units(study.units))
    measured = measured or _measured(study)
    if measured:
        items = list(filled_in(items, measured.samples[0].findings))
        notes += measured.notes
    items = sorted(
        _with_reasons(items, study, check, frame),
        key=lambda item: (_ROLES.index(item.role), natural_key(part.feature(item.feature).id)),
    )
    items = [replace(item, number=number) for number, item in enumerate(items, 1)]
    named = (datum for zone in part.controls.zones for datum in zone.datums)
    letters = _lettered((*part.controls.drawing_datums, *named))
    letters |= {datum.letter: datum.feature for datum in frame}
    callouts = call_out(study, items, letters)
    views = {number: callout.view for callout in callouts for number in callout.numbers}
    return ChecklistResult(
        study=study,
        frame=frame,
        items=tuple(replace(item, view=views.get(item.number, "")) for item in items),
        features=_to_probe(study, items, [*(datum.feature for datum in frame), *letters.values()]),
        callouts=callouts,
        piece=measured.samples[0].sample.name if measured else "",
        verdict=measured.verdict if measured else "undecided",
        reasons=measured.reasons if measured else (tr("No piece is measured yet."),),
        notes=(*_notes(part, items, frame), *dict.fromkeys(notes)),
        awaiting=measured is None,
        unused=measured.unused if measured else _beyond_inspection(study, items),
    )


def _beyond_inspection(
    study: ChecklistStudy, items: Sequence[PlanItem]
) -> tuple[UnusedControl, ...]:
    """List what will have no value once a piece is measured. A blank item's comment says why."""
    usage = Usage(study.part.controls)
    for item in items:
        if item.comment:
            usage.pass_over(item.control, item.comment)
        else:
            usage.use(item.control)
    return usage.unused(Units(study.units), lambda _: True)


def _lettered(datums: Iterable[DatumReference]) -> dict[str, str]:
    """Return the name of each letter's feature."""
    pairs = (pair for each in datums for pair in zip(each.letters, each.features, strict=True))
    return {letter: feature.name for letter, feature in pairs}


def _checked(study: ChecklistStudy, notes: list[str]) -> AssemblyResult | None:
    if study.assembly is None:
        return None
    try:
        return check_assembly(study.assembly)
    except InputError as error:
        notes.append(unusable_check(study.assembly.name, error))
        return None


def unusable_check(name: str, error: InputError) -> str:
    return tr("{name} gives the plan no datums or order. {error}", name=name, error=error)


def _measured(study: ChecklistStudy) -> InspectionResult | None:
    if study.inspection is None or not study.inspection.samples:
        return None
    # SciPy's fitting is slow to load, and a blank plan does not need it.
    from TolChartWB.metrology.inspection import inspect

    first = study.inspection.samples[:1]
    return inspect(replace(study.inspection, part=study.part, samples=first, units=study.units))


def _advised_frame(
    study: ChecklistStudy, check: AssemblyResult | None, notes: list[str]
) -> tuple[PlanDatum, ...]:
    for advice in check.advice if check else ():
        if set(advice.instances) & set(study.instances):
            if advice.differs and study.part.controls.drawing_datums:
                caution = tr("Each characteristic is still judged from the datums that it names.")
                notes.append(
                    tr(
                        "The datum reference frame is the assembly's. {comparison} {caution}",
                        comparison=advice.comparison,
                        caution=caution,
                    )
                )
            return tuple(PlanDatum(d.letter, d.feature, d.reason) for d in advice.frame)
    return ()


def _drawn_frame(part: Part) -> tuple[PlanDatum, ...]:
    """Take the most datums that a tolerance names, since it gives their order of precedence."""
    fullest = {tuple(d.text for d in zone.datums): zone.datums for zone in part.controls.zones}
    letters = _lettered((*fullest.get(part.fullest_frame, ()), *part.controls.drawing_datums))
    reason = tr("A datum of the drawing.")
    return tuple(PlanDatum(letter, name, reason) for letter, name in letters.items())[:3]


def _with_reasons(
    items: Sequence[PlanItem],
    study: ChecklistStudy,
    check: AssemblyResult | None,
    frame: Sequence[PlanDatum],
) -> Iterator[PlanItem]:
    loop = check.critical_loop.features if check and check.critical_loop else ()
    critical = {ref.feature for ref in loop if ref.part in study.instances}
    partners: dict[str, list[str]] = defaultdict(list)
    for mate in check.study.mates if check else ():
        for own, other in (mate.features, mate.features[::-1]):
            if check and own.part in study.instances:
                label = check.study.instance(other.part).part.label(other.feature)
                partners[own.feature].append(
                    tr("{feature} of {part}", feature=label, part=other.part)
                )
    letters = {name: each for each, name in _lettered(study.part.controls.drawing_datums).items()}
    letters |= {datum.feature: datum.letter for datum in frame}
    for item in items:
        # A distance matters as much from either end.
        name = max(item.ends, key=lambda end: (end in critical, end in partners))
        if name != item.feature and name in letters:
            # Everything is measured from a datum, which does not make everything critical.
            name = item.feature
        words = {"name": study.part.label(name), "others": shortlist(partners.get(name, []), 3)}
        if name in critical:
            reason = tr("{name} is on the critical loop, and mates with {others}.", **words)
            yield replace(item, role="critical", reason=f"{reason} {_effect(item)}")
        elif name in partners:
            reason = tr("{name} mates with {others}.", **words)
            yield replace(item, role="mated", reason=f"{reason} {_effect(item)}")
        elif name in letters and item.dimension is None:
            reason = tr("Datum {letter}: what is measured from it takes on its error.")
            yield replace(item, reason=reason.format(letter=letters[name]))
        elif item.assumed and item.tolerance is None:
            yield replace(item, reason=tr("Only the general tolerance applies."))
        else:
            yield replace(item, reason=tr("The drawing tolerances it."))


def _effect(item: PlanItem) -> str:
    if isinstance(item.control, SizeControl):
        return tr("Its size sets the fit.")
    if isinstance(item.control, ZoneControl) and item.control.characteristic.family == "form":
        return tr("Its form sets how the parts seat.")
    return tr("An error here moves or tilts the mating part.")


def _to_probe(
    study: ChecklistStudy, items: Sequence[PlanItem], datums: list[str]
) -> tuple[str, ...]:
    names = [*datums, *(name for item in items for name in item.ends)]
    faces = (side for name in names for side in study.sides.get(name, (name,)))
    return tuple(dict.fromkeys(faces))


def _notes(
    part: Part,
    items: Sequence[PlanItem],
    frame: Sequence[PlanDatum],
) -> Iterator[str]:
    if not items:
        yield tr("Nothing on the part is toleranced. Add a tolerance.")
    if not frame:
        yield tr("The part has no datums. Add some, or check its assembly for a recommendation.")
    if any(item.assumed for item in items):
        yield tr("Assumed limits are those of ISO 2768-{general}.", general=part.general_class)
    unlimited = [
        each.label
        for each in part.features
        if each.geometry.has_size and part.controls.size_of(each.name) is None
    ]
    if unlimited:
        yield tr(
            "Not listed, as the general class gives them no limits: {names}.",
            names=shortlist(unlimited, 8),
        )
