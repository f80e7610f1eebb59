"""The assembly check: fits, loops, the critical part, inspection datums and requirements."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from TolChartWB.assembly import findings
from TolChartWB.assembly.directions import Hold, candidate_directions, hold
from TolChartWB.assembly.loops.datum_advice import DatumAdvice, advise
from TolChartWB.assembly.loops.ranking import Loop, rank_loops
from TolChartWB.assembly.loops.ratings import Rating, cap, is_tie, rate, tightness
from TolChartWB.assembly.reading import ControlLedger
from TolChartWB.assembly.result import AssemblyResult, MateResult, PartScore, RequirementResult
from TolChartWB.assembly.routes.tracing import stack_of
from TolChartWB.assembly.stackup.solving import solve_stack
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Mate
from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK, Verdict
from TolChartWB.tolerancing.drawing.chains.location import Locations
from TolChartWB.tolerancing.drawing.chains.solving import Drawings
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.vectors import Vector, unit

_Ratings = Mapping[FeatureRef, Rating]


def check_assembly(study: AssemblyStudy) -> AssemblyResult:
    """Run the whole check, after Lai and Yuen (2012)."""
    drawings = Drawings()
    locators = {id(part): Locations(part, drawings) for part in study.parts}
    ratings = _rate_mated_features(study, locators)
    holds = {mate: hold(study, mate) for mate in study.mates}
    direction, counted, loops, more_ties = _find_loops(study, holds, ratings)
    mates = tuple(
        _check_fit(study, number, mate, mate in counted)
        for number, mate in enumerate(study.mates, 1)
    )
    advice = _advise_all(study, locators, ratings, loops, counted)
    ledger = ControlLedger(study)
    requirements = tuple(_check_requirements(study, ledger))
    _record(study, ledger, ratings, advice)
    for locator in locators.values():
        for dimension in locator.redundant_dimensions():
            ledger.pass_over(locator.part, dimension, tr("Other tolerances locate both ends."))
    result = AssemblyResult(
        study=study,
        direction=direction,
        mates=mates,
        ratings=ratings,
        loops=loops,
        more_ties=more_ties,
        parts=_score_parts(study, counted, ratings, loops),
        measuring_datums=_measuring_datums(study, loops, ratings),
        advice=advice,
        verdict="undecided",
        reasons=(),
        notes=study.notes,
        requirements=requirements,
        unused=ledger.unused(),
    )
    return findings.judged(result, locators.values())


def _check_requirements(study: AssemblyStudy, ledger: ControlLedger) -> Iterator[RequirementResult]:
    for done, requirement in enumerate(study.requirements):
        progress.step(tr("Checking requirements"), done, len(study.requirements))
        try:
            stack = solve_stack(stack_of(study, requirement, ledger))
        except InputError as error:
            yield RequirementResult(requirement, None, "undecided", (str(error),))
        else:
            yield RequirementResult(requirement, stack, stack.verdict, stack.reasons)


def _record(
    study: AssemblyStudy, ledger: ControlLedger, ratings: _Ratings, advice: Sequence[DatumAdvice]
) -> None:
    """A joint depends on its own features. The scores and the advice judge nothing."""
    for instance in {id(each.part): each for each in study.instances}.values():
        ledger.depend(instance.name)
    seen = set()
    for ref in (ref for mate in study.mates for ref in mate.features):
        part = study.instance(ref.part).part
        if (key := (id(part), ref.feature)) not in seen:
            seen.add(key)
            ledger.use(ref.part, [part.feature(ref.feature)])
            if ref in ratings and _is_located(part):
                ledger.use(ref.part, ratings[ref].entries, depends=False)
    for each in (each for each in advice if _is_located(each.part)):
        spreads = (p.spread for p in (*each.positions, *(p.drawn for p in each.positions)) if p)
        sources = {source for spread in spreads for source in spread.sources}
        ledger.use(each.instances[0], (s.origin for s in sources if s.origin), depends=False)


def _is_located(part: Part) -> bool:
    return bool(part.controls.zones or part.controls.distances)


def _rate_mated_features(study: AssemblyStudy, locators: dict[int, Locations]) -> _Ratings:
    by_design: dict[tuple[int, str], Rating | None] = {}
    ratings = {}
    for done, mate in enumerate(study.mates):
        progress.step(tr("Rating features"), done, len(study.mates))
        for ref in mate.features:
            design = id(study.instance(ref.part).part)
            if (design, ref.feature) not in by_design:
                by_design[design, ref.feature] = rate(locators[design], study.feature(ref))
            if rating := by_design[design, ref.feature]:
                ratings[ref] = rating
    return ratings


def _find_loops(
    study: AssemblyStudy, holds: dict[Mate, Hold], ratings: _Ratings
) -> tuple[Vector | None, set[Mate], tuple[Loop, ...], bool]:
    """Rank the loops in the given direction, or in the first likely one that has any."""
    directions = [unit(study.direction)] if study.direction else candidate_directions(study, holds)
    attempts = []
    for direction in directions:
        counted = {mate for mate in study.mates if holds[mate].constrains(direction)}
        rated = [mate for mate in counted if mate.first in ratings and mate.second in ratings]
        loops, more_ties = rank_loops(study, rated, ratings)
        attempts.append((direction, counted, loops, more_ties))
        if loops:
            return attempts[-1]
    return attempts[0] if attempts else (None, set(), (), False)


def _check_fit(study: AssemblyStudy, number: int, mate: Mate, counts: bool) -> MateResult:
    hole, shaft = map(study.feature, study.hole_first(mate.features))
    fit = study.fit_of(mate.features)
    assumed = hole.geometry.has_size and not (hole.limits and shaft.limits)
    least, greatest = mate.min_clearance, mate.max_clearance
    wrong_class = bool(fit and mate.declared_fit and mate.declared_fit != fit.fit_class)
    too_tight = bool(fit and least is not None and fit.min_clearance < least - SLACK)
    too_loose = bool(fit and greatest is not None and fit.max_clearance > greatest + SLACK)
    verdict: Verdict | None = None
    if mate.has_requirement:
        broken = wrong_class or too_tight or too_loose
        verdict = "undecided" if fit is None else "fail" if broken else "pass"
    kind = study.type_of(mate)
    return MateResult(
        number, mate, kind, fit, assumed, counts, wrong_class, too_tight, too_loose, verdict
    )


def _features_by_part(mates: Sequence[Mate] | set[Mate]) -> dict[str, set[FeatureRef]]:
    features = defaultdict(set)
    for mate in mates:
        for ref in mate.features:
            features[ref.part].add(ref)
    return features


def _by_part(loop: Loop) -> dict[str, list[FeatureRef]]:
    features = defaultdict(list)
    for ref in loop.features:
        features[ref.part].append(ref)
    return features


def _score_parts(
    study: AssemblyStudy, counted: set[Mate], ratings: _Ratings, loops: Sequence[Loop]
) -> tuple[PartScore, ...]:
    on_loop = set(loops[0].parts) if loops else set()
    entries = []
    for name, refs in _features_by_part(counted).items():
        rated = [ratings[ref] for ref in refs if ref in ratings]
        if rated and not study.instance(name).assumed:
            assumed = any(rating.assumed or rating.positions_assumed for rating in rated)
            entries.append((cap(rated, study.cap_formula), name, len(rated), assumed))
    scores: list[PartScore] = []
    for value, name, count, assumed in sorted(entries, key=lambda e: (e[1] not in on_loop, e[0])):
        rank: int | None = len(scores) + 1
        if name not in on_loop:
            rank = None
        elif scores and is_tie(value, scores[-1].cap):
            rank = scores[-1].rank
        scores.append(PartScore(name, value, count, assumed, rank))
    return tuple(
        sorted(
            scores,
            key=lambda s: (
                s.rank is None,
                s.rank or float(f"{s.cap:.9g}"),
                study.part_order(s.part),
            ),
        )
    )


def _tightest(study: AssemblyStudy, refs: list[FeatureRef], ratings: _Ratings) -> str:
    return min(refs, key=lambda ref: tightness(ratings.get(ref), study.feature(ref))).feature


def _measuring_datums(
    study: AssemblyStudy, loops: Sequence[Loop], ratings: _Ratings
) -> dict[str, str]:
    if not loops:
        return {}
    return {
        name: _tightest(study, refs, ratings)
        for name, refs in _by_part(loops[0]).items()
        if not study.instance(name).assumed
    }


def _advise_all(
    study: AssemblyStudy,
    locators: dict[int, Locations],
    ratings: _Ratings,
    loops: Sequence[Loop],
    counted: set[Mate],
) -> tuple[DatumAdvice, ...]:
    """Advise once a design, since its instances have one drawing; the critical loop first."""
    mated, holding = _features_by_part(study.mates), _features_by_part(counted)
    instances = defaultdict(list)
    for name in sorted(mated, key=study.part_order):
        if not study.instance(name).assumed:
            instances[id(study.instance(name).part)].append(name)
    choices: dict[int, tuple[list[str], str]] = {}
    for position, loop in enumerate(loops):
        why = tr("The measuring datum: it is on loop {number}.", number=position + 1)
        if position == 0:
            why = tr("The measuring datum: it is on the critical loop.")
        for name, refs in _by_part(loop).items():
            on_loop = [ref.feature for ref in refs]
            choices.setdefault(id(study.instance(name).part), (on_loop, why))
    for design, names in instances.items():
        refs = [r for name in names for r in holding[name]] or [r for n in names for r in mated[n]]
        why = tr("The measuring datum: the part's tightest mated feature.")
        choices.setdefault(design, ([_tightest(study, refs, ratings)], why))
    met: dict[int, dict[str, float]] = defaultdict(dict)
    for mate in study.mates:
        for ref, other in (mate.features, mate.features[::-1]):
            lengths = met[id(study.instance(ref.part).part)]
            length = study.feature(other).geometry.length
            lengths[ref.feature] = max(lengths.get(ref.feature, 0.0), length)
    advice = []
    for done, (design, (features, why)) in enumerate(choices.items()):
        progress.step(tr("Choosing datums"), done, len(choices))
        if names := instances.get(design, []):
            own = {ref.feature: ratings.get(ref) for name in names for ref in mated[name]}
            advice.append(advise(locators[design], names, own, features, why, met[design]))
    return tuple(advice)
