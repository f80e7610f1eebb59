"""The verdict of an assembly check, and what its reader must be told."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

import networkx as nx

from TolChartWB.assembly.contacts.facing_holes import misaligned_holes
from TolChartWB.assembly.doubts import stand_in_doubts, unchosen_class_reason
from TolChartWB.assembly.graphs import has_ring, joins, part_graph
from TolChartWB.assembly.loops.ratings import Rating
from TolChartWB.assembly.result import AssemblyResult, MateResult, RequirementResult
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict, worst, worst_first
from TolChartWB.tolerancing.drawing.chains.location import Locations
from TolChartWB.tolerancing.drawing.chains.zones import features_with_several_zones
from TolChartWB.tolerancing.drawing.usage import doubts_from
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Vector, direction_name


def judged(result: AssemblyResult, locators: Iterable[Locations]) -> AssemblyResult:
    """Add the verdict and the notes to a result's figures."""
    study, requirements = result.study, result.requirements
    main, loose = _pieces(study)
    reasons = [*_fit_reasons(result), *_contact_reasons(result, main, loose)]
    general = (ref.part for ref, rating in result.ratings.items() if rating.assumed)
    reasons += stand_in_doubts(name for name in general if study.instance(name).assumed)
    reasons += doubts_from(result.unused)
    said = {text for _, text in reasons}
    for each in requirements:
        own = (text for text in each.reasons if each.verdict == "fail" or text not in said)
        reasons += ((each.verdict, _about(each, text)) for text in own if each.verdict != "pass")
    verdict = worst([*(verdict for verdict, _ in reasons), *(e.verdict for e in requirements)])
    unchosen = tuple(dict.fromkeys(_on_unchosen_class(result)))
    if verdict == "pass" and unchosen:
        reasons = [(verdict, unchosen_class_reason(unchosen))]
    notes = [*result.notes, *_notes(study, result.ratings, locators)]
    if not result.loops and not _ends_are_free(result):
        notes.append(_why_no_loop(study, result.direction, result.mates))
    notes += (_about(e, note) for e in requirements if e.stack for note in e.stack.notes)
    return replace(
        result,
        verdict=verdict,
        reasons=worst_first(reasons),
        notes=tuple(notes),
        loose=loose,
        unchosen_class=unchosen,
    )


def _fit_reasons(result: AssemblyResult) -> Iterator[tuple[Verdict, str]]:
    texts: dict[Verdict, str] = {
        "fail": tr("Fits that are not as required: {mates}."),
        "undecided": tr("Fits that cannot be judged until both sizes have a tolerance: {mates}."),
    }
    for verdict, text in texts.items():
        if found := [result.study.mate_label(m.mate) for m in result.mates if m.verdict == verdict]:
            yield verdict, text.format(mates=shortlist(found, 4))


def _pieces(study: AssemblyStudy) -> tuple[str, tuple[str, ...]]:
    """Return a part of the largest group that mates join, and the parts outside that group."""
    groups = nx.connected_components(part_graph(study, study.mates))
    pieces = [sorted(group, key=study.part_order) for group in groups]
    pieces.sort(key=lambda piece: (-len(piece), study.part_order(piece[0])))
    if not pieces:
        return "", ()
    # The balls of a bearing that was modelled as one shape are held by its rings.
    held = {study.instance(name).shape for name in pieces[0]}
    others = (name for piece in pieces[1:] for name in piece)
    return pieces[0][0], tuple(
        n for n in others if len(held) < 2 or study.instance(n).shape not in held
    )


def _contact_reasons(
    result: AssemblyResult, main: str, loose: Sequence[str]
) -> Iterator[tuple[Verdict, str]]:
    """Whatever holds a loose part is a contact that is not modelled."""
    if not result.study.instances:
        yield "undecided", tr("There are no parts to check.")
    if _ends_are_free(result):
        yield "undecided", _why_no_loop(result.study, result.direction, result.mates)
    if pairs := list(misaligned_holes(study := result.study)):
        units, text = Units(study.units), tr("{first} and {second}, by {apart}")
        named = [
            text.format(first=study.label(a), second=study.label(b), apart=units.amount(apart))
            for a, b, apart in pairs
        ]
        text = tr(
            "Holes that face each other are out of line: {holes}. Line them up, or model and "
            "mate the fastener."
        )
        yield "undecided", text.format(holes=shortlist(named, 3))
    if loose:
        text = tr(
            "Not connected to {part} by any mate: {parts}. Add the mates, widen the gap, or leave "
            "those parts out."
        )
        yield "undecided", text.format(part=main, parts=shortlist(loose))


def _ends_are_free(result: AssemblyResult) -> bool:
    """Tell whether the end parts are not held together as the user said that they are."""
    study = result.study
    if result.loops or not study.end_parts:
        return False
    holding = (each.mate for each in result.mates if each.counts or study.direction is None)
    return not joins(study, holding, *study.end_parts)


def _on_unchosen_class(result: AssemblyResult) -> Iterator[str]:
    """Yield the requirements' links, the mated sizes and the critical loop's faces that are."""
    study, loop = result.study, result.critical_loop
    for each in result.requirements:
        yield from each.stack.unchosen_class if each.stack else ()
    ranked = set(loop.features if loop else result.ratings)
    for ref, rating in result.ratings.items():
        counts = ref in ranked or study.feature(ref).geometry.has_size
        if counts and rating.assumed and not study.instance(ref.part).part.class_chosen:
            yield study.label(ref)


def _about(entry: RequirementResult, text: str) -> str:
    return tr('Requirement "{name}": {text}', name=entry.requirement.name, text=text)


def _why_no_loop(
    study: AssemblyStudy, direction: Vector | None, mates: Sequence[MateResult]
) -> str:
    if study.end_parts:
        ends = {"first": study.end_parts[0], "second": study.end_parts[1]}
        if direction is None or not joins(study, study.mates, *study.end_parts):
            return tr(
                "No loop: {first} and {second} are not connected by any mates. Add the missing "
                "mate, widen the gap, or choose other end parts.",
                **ends,
            )
        if joins(study, (mate.mate for mate in mates if mate.counts), *study.end_parts):
            return tr(
                "No loop: every way from {first} to {second} crosses a feature without a "
                "tolerance band. Tolerance the features named in the notes.",
                **ends,
            )
        return tr(
            "No loop: the mates between {first} and {second} do not hold direction {direction}. "
            "Choose another direction.",
            direction=direction_name(direction),
            **ends,
        )
    if direction is None:
        return tr("No loop to rank: there are no mates.")
    if has_ring(mate.mate for mate in mates if mate.counts):
        return tr(
            "No loop: every ring of mates crosses a feature without a tolerance band. Tolerance "
            "the features named in the notes."
        )
    if study.direction or has_ring(study.mates):
        return tr(
            "No loop: the mates that hold direction {direction} close no ring. Choose two end "
            "parts, or another direction.",
            direction=direction_name(direction),
        )
    return tr(
        "No loop to rank: the mates close no ring. Choose two end parts to rank the way between."
    )


def _notes(
    study: AssemblyStudy, ratings: Mapping[FeatureRef, Rating], locators: Iterable[Locations]
) -> Iterator[str]:
    """List every tolerance that was assumed or passed over."""
    mated = sorted({ref for mate in study.mates for ref in mate.features}, key=study.order)
    if unrated := [study.label(ref) for ref in mated if ref not in ratings]:
        yield tr(
            "Left out of the loops for want of a tolerance band: {features}.",
            features=shortlist(unrated),
        )
    if unplaced := [study.label(ref) for ref in mated if not study.feature(ref).placed]:
        yield tr(
            "Without a position, so rated by size alone and not restated: {features}.",
            features=shortlist(unplaced),
        )
    rated = [ratings[ref] for ref in mated if ref in ratings]
    if count := sum(rating.assumed or rating.positions_assumed for rating in rated):
        classes = sorted({part.general_class for part in study.parts})
        yield tr(
            "{count} of {total} mated features take a size, position or flatness tolerance from "
            "ISO 2768-{classes}. Such values are marked as assumed.",
            count=count,
            total=len(mated),
            classes="/".join(classes),
        )
    for locator in locators:
        if several := features_with_several_zones(locator.part):
            yield tr(
                "Part {part}: several tolerances locate {features}. Only the one with the most "
                "datums, and then the tightest, was used.",
                part=locator.part.name,
                features=shortlist(map(locator.part.label, several)),
            )
