"""The verdict of an assembly check, and what its reader must be told."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

import networkx as nx

from TolChartWB.assembly.graphs import has_ring, joins, part_graph
from TolChartWB.assembly.loops.ranking import Loop
from TolChartWB.assembly.loops.ratings import Rating
from TolChartWB.assembly.result import MateResult, RequirementResult
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef
from TolChartWB.base.names import natural_key, shortlist
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict, worst, worst_first
from TolChartWB.tolerancing.drawing.chains.location import Locator
from TolChartWB.tolerancing.drawing.chains.zones import features_with_several_zones
from TolChartWB.tolerancing.vectors import Vector, direction_name


def judge(
    study: AssemblyStudy,
    direction: Vector | None,
    mates: Sequence[MateResult],
    ratings: Mapping[FeatureRef, Rating],
    loops: Sequence[Loop],
    requirements: Sequence[RequirementResult],
) -> tuple[Verdict, tuple[str, ...]]:
    """Fail on a broken fit or requirement. Pass only on a loop that rests on drawn tolerances."""
    failed, unsure = (
        [f"M{mate.number}" for mate in mates if mate.verdict == verdict]
        for verdict in ("fail", "undecided")
    )
    reasons: list[tuple[Verdict, str]] = []
    if failed:
        text = tr("Fits that are not as required: {mates}.", mates=shortlist(failed))
        reasons.append(("fail", text))
    if unsure:
        text = tr(
            "Fits that cannot be judged until both sizes have a tolerance: {mates}.",
            mates=shortlist(unsure),
        )
        reasons.append(("undecided", text))
    if not loops:
        reasons.append(("undecided", _why_no_loop(study, direction, mates)))
    elif assumed := [_named(ref) for ref in loops[0].features if ratings[ref].assumed]:
        text = tr(
            "The critical loop rests on assumed tolerances. Tolerance {features}.",
            features=shortlist(assumed, 6),
        )
        reasons.append(("undecided", text))
    reasons += (
        (each.verdict, _about(each, reason)) for each in requirements for reason in each.reasons
    )
    verdicts = [*(verdict for verdict, _ in reasons), *(each.verdict for each in requirements)]
    return worst(verdicts), worst_first(reasons)


def requirement_notes(requirements: Iterable[RequirementResult]) -> Iterator[str]:
    for entry in requirements:
        yield from (_about(entry, note) for note in (entry.stack.notes if entry.stack else ()))


def _about(entry: RequirementResult, text: str) -> str:
    return tr('Requirement "{name}": {text}', name=entry.requirement.name, text=text)


def _named(ref: FeatureRef) -> str:
    return f"{ref.feature} ({ref.part})"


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
        return tr("No loop: the parts are not connected by any mates. Add one, or widen the gap.")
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
    return tr("No loop: the mates close no ring. Choose two end parts to rank the way between.")


def notes(
    study: AssemblyStudy, ratings: Mapping[FeatureRef, Rating], locators: Iterable[Locator]
) -> Iterator[str]:
    """List loose parts, and every tolerance that was assumed or passed over."""
    pieces = sorted(
        (
            sorted(piece, key=natural_key)
            for piece in nx.connected_components(part_graph(study, study.mates))
        ),
        key=lambda piece: (-len(piece), natural_key(piece[0])),
    )
    if len(pieces) > 1:
        loose = [name for piece in pieces[1:] for name in piece]
        yield tr(
            "Not connected to {part} by any mate: {parts}. Add a mate or widen the gap if they "
            "should be.",
            part=pieces[0][0],
            parts=shortlist(loose),
        )
    mated = sorted({ref for mate in study.mates for ref in mate.features}, key=lambda r: r.order)
    if unrated := [_named(ref) for ref in mated if ref not in ratings]:
        yield tr(
            "Left out of the loops for want of a tolerance band: {features}.",
            features=shortlist(unrated),
        )
    if unplaced := [_named(ref) for ref in mated if not study.feature(ref).placed]:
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
                features=shortlist(several),
            )
        for dimension in locator.redundant_dimensions():
            yield tr(
                "Part {part}: the dimension from {start} to {end} was not used, because other "
                "tolerances locate both already.",
                part=locator.part.name,
                start=dimension.start or tr("the origin"),
                end=dimension.end,
            )
