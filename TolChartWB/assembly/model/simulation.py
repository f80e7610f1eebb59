"""Assembly yield, by a seeded Monte Carlo run on a small-displacement model of an assembly."""

from collections.abc import Iterator, Sequence

import numpy as np

from TolChartWB.assembly.doubts import disputed_notes, unchosen_class_reason
from TolChartWB.assembly.model.blocks import Block, Model
from TolChartWB.assembly.model.joints import Joint, LengthRow, Linkage
from TolChartWB.assembly.model.motions import free_motions
from TolChartWB.assembly.model.sources import ErrorSource
from TolChartWB.assembly.model.spreads import Tally, requirement_row
from TolChartWB.assembly.model.study import Blocker, Spread, VariationResult, VariationStudy
from TolChartWB.assembly.model.verdicts import on_unchosen_class, yield_verdict
from TolChartWB.base.capacity import check_count
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import worst, worst_first
from TolChartWB.tolerancing.drawing.usage import doubts_from
from TolChartWB.tolerancing.statistics.counting import batches, check_allowed, check_seed, wilson

MAX_SAMPLES = 1_000_000
MAX_PARTS = 150
MAX_MATES = 500
MAX_SPREADS = 500
MAX_VALUES = 100_000_000
"""Samples times requirements: every value is kept, for the histograms."""

MAX_WORK = 10**12
"""Samples times what `_work` gives. It is about half an hour."""

_CHUNK_NUMBERS = 500_000
"""A chunk's largest array holds about this many numbers."""


def vary(study: VariationStudy, chunk: int | None = None) -> VariationResult:
    """Draw assemblies, and try to put each together. `chunk` samples are solved at a time."""
    _check(study)
    assembly, linkage = study.assembly, Linkage(study.assembly)
    rows: dict[int, LengthRow] = {}
    spreads: dict[int, Spread] = {}
    for i, requirement in enumerate(assembly.requirements):
        try:
            rows[i] = requirement_row(linkage, requirement)
        except InputError as error:
            spreads[i] = Spread(requirement, "undecided", str(error))
    model = Model(linkage)
    motions, tallies = free_motions(model), {}
    for i, row in rows.items():
        requirement = assembly.requirements[i]
        try:
            tallies[i] = Tally(model, requirement, row, motions, study.seed)
        except InputError as error:
            spreads[i] = Spread(requirement, "undecided", str(error))

    fitted, blocked = 0, np.zeros(len(linkage.joints), int)
    blocks = [*model.fitting, *(end[0] for tally in tallies.values() for end in tally.ends)]
    _check_work(study, _work(model, blocks))
    largest = max([model.count, 100, *(len(block.unknowns) ** 2 for block in blocks)])
    chunk = chunk or max(8, _CHUNK_NUMBERS // largest)
    for start, count in batches(tr("Putting assemblies together"), study.samples, chunk):
        quantities = linkage.deviations.draw(study.seed, start, count)
        marks = model.blocking(quantities)
        fitting = quantities[~marks.any(axis=1)]
        fitted += len(fitting)
        blocked += marks.sum(axis=0)
        for tally in tallies.values() if len(fitting) else ():
            tally.add(fitting)

    unused = linkage.deviations.ledger.unused()
    doubts = [text for _, text in doubts_from(unused)]
    if model.forced:
        doubts.append(tr("Press fits strain the parts, which is not modelled."))
    spreads |= {i: tally.spread(study.allowed, doubts) for i, tally in tallies.items()}
    ordered, felt = tuple(spreads[i] for i in sorted(spreads)), _felt(model)
    reasons = [yield_verdict(study.samples - fitted, study.samples, study.allowed, felt, doubts)]
    reasons += [
        (each.verdict, f"{each.requirement.name}: {each.reason}")
        for each in ordered
        if each.verdict != "pass"
    ]
    verdict = worst(verdict for verdict, _ in reasons)
    unchosen = (*on_unchosen_class(felt), *(n for each in ordered for n in each.unchosen_class))
    if verdict == "pass" and unchosen:
        reasons.insert(0, (verdict, unchosen_class_reason(unchosen)))
    ranked = (i for i in np.argsort(-blocked, kind="stable") if blocked[i])
    return VariationResult(
        study,
        fitted / study.samples,
        wilson(fitted, study.samples),
        tuple(Blocker(assembly.mates[i], int(blocked[i]) / study.samples) for i in ranked),
        ordered,
        tuple(motion.text for motion in motions),
        verdict,
        worst_first(reasons),
        tuple(dict.fromkeys((*study.notes, *assembly.notes, *_notes(model)))),
        tuple(each.name for each in model.linkage.deviations.tolerances if each.assumed),
        tuple(dict.fromkeys(unchosen)),
        unused,
    )


def _check(study: VariationStudy) -> None:
    assembly = study.assembly
    if not 1 <= study.samples <= MAX_SAMPLES:
        raise InputError(tr("Ask for 1 to {most} samples.", most=MAX_SAMPLES))
    check_seed(study.seed)
    check_allowed(study.allowed)
    if not assembly.mates:
        raise InputError(tr("The assembly has no mates, so nothing is put together. Add some."))
    if len(assembly.instances) > MAX_PARTS or len(assembly.mates) > MAX_MATES:
        raise InputError(
            tr(
                "Variation is simulated for up to {parts} parts and {mates} mates. Study a "
                "sub-assembly.",
                parts=MAX_PARTS,
                mates=MAX_MATES,
            )
        )
    count, fewer = len(assembly.requirements), tr("Divide them among several checks.")
    check_count(tr("Requirements of a variation"), count, MAX_SPREADS, fewer)
    fix = tr("Draw fewer samples.")
    check_count(tr("Samples times requirements"), study.samples * count, MAX_VALUES, fix)


def _work(model: Model, blocks: Sequence[Block]) -> int:
    """Estimate what one sample takes to draw and to solve, in steps of about two nanoseconds."""
    drawn = model.count + sum(len(each.extra) for each in model.linkage.assembly.requirements)
    return 30 * drawn + model.count**2 // 20 + sum((len(b.unknowns) + 15) ** 3 for b in blocks)


def _check_work(study: VariationStudy, work: int) -> None:
    if study.samples * work > MAX_WORK:
        raise InputError(
            tr(
                "For an assembly this large the limit is {most:,} samples. Draw fewer, or study "
                "a sub-assembly.",
                most=MAX_WORK // work,
            )
        )


def _felt(model: Model) -> list[ErrorSource]:
    """Return the tolerances on which it depends whether the parts fit."""
    felt = np.zeros(model.count, bool)
    for block in model.fitting:
        felt |= np.vstack([block.du, block.dv, block.clearance]).any(axis=0)
    return model.linkage.deviations.among(felt)


def _notes(model: Model) -> Iterator[str]:
    assembly, joints = model.linkage.assembly, model.linkage.joints

    def names(found: list[Joint]) -> str:
        return ", ".join(assembly.mate_label(joint.mate) for joint in found)

    if model.forced:
        yield tr(
            "These press fits close a loop of press fits: {mates}. Rigid parts could not take "
            "them, so the metal is taken to yield. Machine them together, or give one clearance.",
            mates=names(model.forced),
        )
    if found := [joint for joint in joints if joint.nature == "transition"]:
        yield tr(
            "These transition fits have no clearance where their sizes interfere: {mates}.",
            mates=names(found),
        )
    if found := [joint for joint in model.loose if joint.nature == "seated"]:
        yield tr(
            "These planes cannot all seat fully, so they may stand open: {mates}.",
            mates=names(found),
        )
    if found := [joint for joint in joints if joint.nature == "gap"]:
        yield tr("The gaps in the model are kept at {mates}.", mates=names(found))
    if found := [joint for joint in joints if joint.parallel]:
        yield tr(
            "These fits have no length, and are taken not to tilt: {mates}.", mates=names(found)
        )
    if assumed := [t.name for t in model.linkage.deviations.tolerances if t.assumed]:
        yield tr("These tolerances are assumed: {names}.", names=", ".join(assumed))
    tolerances = model.linkage.deviations.tolerances
    yield from disputed_notes(each.name for each in tolerances if each.process.disputed)
    for requirement in assembly.requirements:
        if requirement.processes:
            yield tr(
                "What {name} says of a float or a gap applies to its stack-up only.",
                name=requirement.name,
            )
