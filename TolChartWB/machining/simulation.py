"""Many parts machined and judged: will this fixture and machine hold the tolerances?"""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import worst, worst_first
from TolChartWB.machining.batch import causes
from TolChartWB.machining.batch.block import BLOCK, Block
from TolChartWB.machining.batch.checks import (
    Check,
    Flags,
    checks_of,
    count_on_cut,
    read,
    read_singly,
    single_tolerance,
)
from TolChartWB.machining.batch.piece import Batch
from TolChartWB.machining.batch.process import Process, normal_rows
from TolChartWB.machining.batch.tallies import Moments, Tally
from TolChartWB.machining.result import Contribution, FaceVariation, Outcome, SimulationResult
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.metrology.evaluation.findings import is_drawn
from TolChartWB.metrology.result import Finding
from TolChartWB.metrology.words import finding_name
from TolChartWB.tolerancing.statistics.counting import batches, wilson

MOST_VALUES = 30_000_000
"""Parts times characteristics: every value is kept, for the percentiles."""
MOST_SITES = 10_000
MOST_SINGLY = 250_000
"""Parts that are judged one at a time, times characteristics."""

_ONE_IN = 50
LARGE_TURN = 0.002


def simulate(study: SimulationStudy) -> SimulationResult:
    """Machine `study.parts` parts, and judge each as a measured one is judged."""
    process = Process(study)
    if not process.cut_by:
        reason = tr("No setup cuts anything. Pick the faces and holes that each cuts.")
        if not study.setups:
            reason = tr("There is no setup. Add one.")
        poses = _Run(process, []).poses()
        return SimulationResult(
            study, (), 0.0, (0.0, 1.0), poses, (), "undecided", (reason,), study.notes
        )
    _check_size(process, 0)
    _check_singly(process, lambda: single_tolerance(process))
    checks = checks_of(process)
    _check_size(process, len(checks))
    _check_singly(process, lambda: next((c.finding for c in checks if c.is_single), None))
    run = _Run(process, checks)
    outcomes = _outcomes(process, checks, run)
    reasons = [
        (o.verdict, " ".join(filter(None, (f"{finding_name(o.finding)}:", o.reason, o.remedy))))
        for o in sorted(outcomes, key=lambda o: (-o.out, o.mean is not None))
        if o.verdict != "pass"
    ]
    if not any(is_drawn(check.finding) for check in checks):
        reasons.append(("undecided", tr("Nothing on the part is toleranced. Add a tolerance.")))
    good, count = int(run.good.sum()), len(run.good)
    return SimulationResult(
        study,
        outcomes,
        good / count if run.tallies else 0.0,
        wilson(good, count) if run.tallies else (0.0, 1.0),
        run.poses(),
        run.faces(),
        worst(verdict for verdict, _ in reasons),
        worst_first(reasons),
        (*study.notes, *_doubts(outcomes), *_notes(process, checks, run)),
    )


def single_parts(parts: int) -> int:
    """Return on how many parts a characteristic with no batched form is judged."""
    return min(parts, max(parts // _ONE_IN, 50), 5000)


class _Run:
    """All the parts. `good` tells which pass, of those on which everything was judged."""

    def __init__(self, process: Process, checks: Sequence[Check]) -> None:
        self._process, parts = process, process.study.parts
        self.tallies = {check: Tally(parts) for check in checks if check.measure}
        self.good: Flags = np.ones(parts, bool)
        self._poses = [Moments() for _ in process.fixtures]
        self._skins = {name: Moments() for name in process.cut_by if name in process.sites}
        self.turn = 0.0
        for start, count in batches(tr("Machining parts"), parts, BLOCK):
            self._add(Block(process, start // BLOCK), start, count)
        self.singly = [check for check in checks if check.is_single]
        if self.singly:
            count = single_parts(parts)
            self.good = self.good[:count]
            found = read_singly(process, self.singly, count)
            for check, readings in zip(self.singly, found, strict=True):
                self.tallies[check] = Tally(count)
                self.tallies[check].add(readings, 0, count)
                self.good &= readings.passed

    def _add(self, block: Block, start: int, count: int) -> None:
        batch = Batch(block)
        for check, tally in self.tallies.items():
            if check.measure:
                readings = read(check.finding, check.measure, batch)
                tally.add(readings, start, count)
                self.good[start : start + count] &= readings.passed[:count]
        for moments, pose in zip(self._poses, block.poses, strict=True):
            moments.add(pose[:count])
        for name, moments in self._skins.items():
            skin = block.skin(name)
            moments.add(np.column_stack([skin.twist, skin.growth])[:count])
            self.turn = max(self.turn, float(np.abs(skin.twist[:count, 3:]).max()))

    def poses(self) -> tuple[tuple[float, ...], ...]:
        spreads = (np.sqrt(np.abs(np.diag(moments.covariance()))) for moments in self._poses)
        return tuple(tuple(map(float, spread)) for spread in spreads)

    def faces(self) -> tuple[FaceVariation, ...]:
        process, faces = self._process, []
        for patch in process.study.nominal.patches:
            if patch.name in self._skins:
                rows = normal_rows(process, patch.name, patch.vertices)
                rigid = np.einsum("ni,ij,nj->n", rows, self._skins[patch.name].covariance(), rows)
                noise = process.study.setups[process.cut_by[patch.name]].machine.noise
                faces.append(FaceVariation(patch.name, np.sqrt(9 * np.abs(rigid) + noise**2)))
        return tuple(faces)


def _outcomes(process: Process, checks: Sequence[Check], run: _Run) -> tuple[Outcome, ...]:
    measures = {check: check.measure for check in checks if check.measure}
    traced = dict(zip(measures, causes.shares_of(process, list(measures.values())), strict=True))
    outcomes = []
    for check in checks:
        if check.problem:
            outcomes.append(Outcome(check.finding, "undecided", check.problem))
            continue
        tally, shares = run.tallies[check], traced.get(check, [])
        outcome = tally.outcome(check.finding, process.study.allowed)
        remedies = []
        if outcome.verdict == "fail":
            remedies.append(causes.centring(process, check.finding))
            if check.measure:
                remedies.append(causes.reduction(process, check.finding, check.measure, shares))
            remedies.append(causes.widening(process, check.finding, tally.excess))
        named = tuple(Contribution(causes.source_name(process, s), share) for s, share in shares)
        remedy = " ".join(filter(None, remedies))
        outcomes.append(replace(outcome, contributions=named, remedy=remedy))
    return tuple(outcomes)


def _doubts(outcomes: Sequence[Outcome]) -> list[str]:
    text = tr(
        "{name}: a further {share:.2%} of the parts are neither passed nor failed, being out only "
        "by their form error or too near a limit. They do not count as good."
    )
    return [
        text.format(name=finding_name(o.finding), share=o.doubtful)
        for o in outcomes
        if o.doubtful >= 1e-4
    ]


def _notes(process: Process, checks: Sequence[Check], run: _Run) -> list[str]:
    study, notes = process.study, []
    if run.singly:
        notes.append(
            tr(
                "Judged one part at a time, on the first {count:,} parts and with no "
                "contributions: {names}. The yield is that of those parts.",
                count=len(run.good),
                names=", ".join(finding_name(check.finding) for check in run.singly),
            )
        )
    if any(check.problem for check in checks):
        notes.append(tr("The yield leaves out what cannot be judged."))
    if any(check.finding.assumed for check in checks):
        notes.append(
            tr(
                "Sizes and distances with no tolerance are judged by ISO 2768-{general}.",
                general=study.part.general_class,
            )
        )
    if study.stock:
        notes.append(tr("Raw surfaces are displaced and tilted, but have no error of form."))
    if run.turn > LARGE_TURN:
        notes.append(
            tr(
                "Parts tilt by up to {angle:.2g}°. The simulation is of first order, so a value "
                "may be off by about {share:.1%} of the largest displacement.",
                angle=np.degrees(run.turn),
                share=run.turn,
            )
        )
    return notes


def _check_size(process: Process, count: int) -> None:
    part = process.study.part
    count = max(count, len(part.tolerances))
    if count * process.study.parts > MOST_VALUES:
        raise InputError(
            tr(
                "With {count} characteristics, simulate at most {most:,} parts.",
                count=count,
                most=MOST_VALUES // count,
            )
        )
    if sum(len(process.sites[n].points) for n in process.cut_by if n in process.sites) > MOST_SITES:
        raise InputError(
            tr(
                "The cut faces have over {most:,} points. Judge fewer points a face, or cut fewer.",
                most=MOST_SITES,
            )
        )


def _check_singly(process: Process, find_single: Callable[[], Finding | None]) -> None:
    count = count_on_cut(process)
    if single_parts(process.study.parts) * count > MOST_SINGLY and (single := find_single()):
        raise InputError(
            tr(
                "{name} is judged one part at a time. With {count} characteristics, the limit is "
                "then {most:,} parts. Simulate fewer.",
                name=finding_name(single),
                count=count,
                most=(MOST_SINGLY // count + 1) * _ONE_IN - 1,
            )
        )
