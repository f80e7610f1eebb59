"""What the results of a release check assume, and what they lack."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from typing import Any

from TolChartWB.assembly.model.study import VariationResult
from TolChartWB.assembly.result import AssemblyResult
from TolChartWB.assembly.stackup.study import StackResult
from TolChartWB.assembly.study import AssemblyStudy
from TolChartWB.base.names import natural_key
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.machining.result import SimulationResult
from TolChartWB.metrology.inspection_plan.study import ChecklistResult
from TolChartWB.metrology.result import Finding, FormResult
from TolChartWB.reports.release.board import OPEN_KINDS, Entry, OpenKind, OpenPoint
from TolChartWB.tolerancing.drawing.part import Part

Lack = tuple[OpenKind, str, str, str]
"""An open point's kind, place and what, with one of its names or none."""


def open_points(entries: Iterable[Entry], others: Iterable[Lack] = ()) -> tuple[OpenPoint, ...]:
    """Gather the lacks of each result, then the `others`, so that each is said once."""
    names: dict[tuple[OpenKind, str, str], set[str]] = defaultdict(set)
    studies: dict[tuple[OpenKind, str, str], dict[str, None]] = defaultdict(dict)
    for entry in entries:
        for kind, place, what, name in _LACKS[entry.kind](entry.result) if entry.result else ():
            names[kind, place, what].add(name)
            studies[kind, place, what][entry.name] = None
    for kind, place, what, name in others:
        names[kind, place, what].add(name)
    # Copies of one part lack the same, and share a line.
    alike = defaultdict(list)
    for key in sorted(names, key=lambda k: (OPEN_KINDS.index(k[0]), natural_key(k[1]), k[2])):
        own = tuple(sorted(filter(None, names[key]), key=natural_key))
        alike[key[0], key[2], own, tuple(studies[key])].append(key[1])
    return tuple(OpenPoint(key[0], tuple(places), *key[1:]) for key, places in alike.items())


def missing_size(part: Part, feature: str) -> Lack:
    if part.size_limits(part.feature(feature)) is None:
        what = tr("Size outside the range of {general}", general=_general(part))
        return "untoleranced", part.name, what, feature
    return "assumed", part.name, tr("Size by {general}", general=_general(part)), feature


def _general(part: Part) -> str:
    return f"ISO 2768-{part.general_class}"


def _assumed_distance(part: Part, name: str) -> Lack:
    return "assumed", part.name, tr("Location or form by {general}", general=_general(part)), name


def _mated_sizes(study: AssemblyStudy) -> Iterator[Lack]:
    for ref in dict.fromkeys(ref for mate in study.mates for ref in mate.features):
        instance, feature = study.instance(ref.part), study.feature(ref)
        if instance.assumed:
            yield "assumed", study.name, tr("Pins that are not modelled"), instance.name
        elif feature.geometry.has_size and feature.limits is None:
            yield missing_size(instance.part, feature.name)


def _assembly(result: AssemblyResult) -> Iterator[Lack]:
    study = result.study
    yield from _mated_sizes(study)
    for ref, rating in result.ratings.items():
        instance, sized = study.instance(ref.part), study.feature(ref).geometry.has_size
        if not instance.assumed and (rating.positions_assumed if sized else rating.assumed):
            yield _assumed_distance(instance.part, ref.feature)


def _stack(result: StackResult) -> Iterator[Lack]:
    study = result.study
    if study.limits is None:
        yield "untoleranced", study.name, tr("The stack-up has no limits"), ""
    for link in study.links:
        if link.assumed:
            yield "assumed", study.name, tr("Links with a general tolerance"), link.name


def _variation(result: VariationResult) -> Iterator[Lack]:
    for name in result.assumed:
        yield "assumed", result.study.name, tr("Varied within a general tolerance"), name


def _chart(study: ChartStudy) -> Iterator[Lack]:
    for each in study.blueprint:
        if each.assumed:
            what = tr("Blueprint dimensions with a general tolerance")
            yield "assumed", study.name, what, f"{each.start}–{each.end}"
    for number, cut in enumerate(study.cuts, 1):
        if cut.action != "other" and cut.plus_minus is None:
            yield "assumed", study.name, tr("± from the machine table"), tr("row {n}", n=number)


def _findings(part: Part, findings: Iterable[Finding]) -> Iterator[Lack]:
    for finding in findings:
        if finding.assumed and finding.characteristic == "size":
            yield missing_size(part, finding.feature)
        elif finding.assumed:
            yield _assumed_distance(part, finding.feature)


def _simulation(result: SimulationResult) -> Iterator[Lack]:
    study = result.study
    yield from _findings(study.part, (outcome.finding for outcome in result.outcomes))
    for name in study.flawless_setups:
        yield "assumed", study.name, tr("A machine and tools without error"), name


def _checklist(result: ChecklistResult) -> Iterator[Lack]:
    part = result.study.part
    for item in result.items:
        if item.assumed:
            located = item.dimension or item.tolerance
            yield (_assumed_distance if located else missing_size)(part, item.feature)
    yield from (unevaluated(part.name, text) for text in result.study.unevaluated)


def unevaluated(part: str, text: str) -> Lack:
    return "not_evaluated", part, tr("On the drawing, and read by no study"), text


def _form(result: FormResult) -> Iterator[Lack]:
    if result.study.limit is None:
        yield "untoleranced", result.study.name, tr("The form check has no limit"), ""


_LACKS: dict[str, Callable[[Any], Iterable[Lack]]] = {
    "assembly": _assembly,
    "stack": _stack,
    "variation": _variation,
    "chart": lambda result: _chart(result.study),
    "blank": lambda result: _chart(result.study.chart),
    "plan": lambda result: (),
    "run": lambda result: _chart(plan) if isinstance(plan := result.study.plan, ChartStudy) else (),
    "simulation": _simulation,
    "checklist": _checklist,
    "inspection": lambda result: _findings(
        result.study.part, (finding for piece in result.samples for finding in piece.findings)
    ),
    "form": _form,
}
