"""Many parts machined and judged: will this fixture and machine hold the tolerances?"""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import Verdict, worst, worst_first
from TolChartWB.machining.batch import causes
from TolChartWB.machining.batch.block import BLOCK, PartBlock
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
from TolChartWB.machining.batch.process import Machining, normal_rows
from TolChartWB.machining.batch.tallies import Moments, OutcomeTally
from TolChartWB.machining.result import Contribution, FaceVariation, Outcome, SimulationResult
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.metrology.evaluation.findings import is_drawn
from TolChartWB.metrology.result import Finding
from TolChartWB.metrology.words import finding_name
from TolChartWB.tolerancing.drawing.usage import UnusedControl, Usage, doubts_from
from TolChartWB.tolerancing.statistics.counting import batches, wilson
from TolChartWB.tolerancing.units import Units

MOST_VALUES = 30_000_000
"""Parts times characteristics: every value is kept, for the percentiles."""
MOST_SITES = 10_000
MOST_SINGLY = 250_000
"""Parts that are judged one at a time, times characteristics."""

_ONE_IN = 50
LARGE_TURN = 0.002


def simulate(study: SimulationStudy) -> SimulationResult:
    """Machine `study.parts` parts, and judge each as a measured one is judged."""
    process, usage = Machining(study), Usage(study.part.controls)
    checks = _checks(process, usage) if process.cut_by else []
    run = _Run(process, checks)
    outcomes = _outcomes(process, checks, run)
    unused = usage.unused(Units(study.units), process.cuts_face_of)
    reasons: list[tuple[Verdict, str]] = [
        (o.verdict, " ".join(filter(None, (f"{finding_name(o.finding)}:", o.reason, o.fix))))
        for o in sorted(outcomes, key=lambda o: -o.out)
        if o.verdict != "pass"
    ]
    reasons += doubts_from(unused) or _nothing_to_judge(process, checks)
    good, count = int(run.good.sum()), len(run.good)
    return SimulationResult(
        study,
        outcomes,
        good / count if outcomes else 0.0,
        wilson(good, count) if outcomes else (0.0, 1.0),
        run.poses(),
        run.faces(),
        worst(verdict for verdict, _ in reasons),
        worst_first(reasons),
        (*study.notes, *_doubts(outcomes), *_notes(process, checks, run, unused)),
        unused,
    )


def _checks(process: Machining, usage: Usage) -> list[Check]:
    _check_size(process, 0)
    _check_singly(process, lambda: single_tolerance(process))
    checks = checks_of(process, usage)
    _check_size(process, len(checks))
    _check_singly(process, lambda: next((c.finding for c in checks if not c.measure), None))
    return checks


def _nothing_to_judge(process: Machining, checks: Sequence[Check]) -> list[tuple[Verdict, str]]:
    if not process.study.setups:
        return [("undecided", tr("There is no setup. Add one."))]
    if not process.cut_by:
        return [("undecided", tr("No setup cuts anything. Pick the faces that each cuts."))]
    if not any(is_drawn(check.finding) for check in checks):
        return [("undecided", tr("Nothing that is cut is toleranced. Add a tolerance or a cut."))]
    return []


def single_parts(parts: int) -> int:
    """Return on how many parts a characteristic with no batched form is judged."""
    return min(parts, max(parts // _ONE_IN, 50), 5000)


class _Run:
    """All the parts. `good` tells which pass, of those on which everything was judged."""

    def __init__(self, process: Machining, checks: Sequence[Check]) -> None:
        self._process, parts = process, process.study.parts
        self.tallies = {check: OutcomeTally(parts) for check in checks if check.measure}
        self.good: Flags = np.ones(parts, bool)
        self._poses = [Moments() for _ in process.fixtures]
        self._skins = {name: Moments() for name in process.cut_by if name in process.sites}
        self.turn = 0.0
        for start, count in batches(tr("Machining parts"), parts, BLOCK):
            self._add(PartBlock(process, start // BLOCK), start, count)
        self.singly = [check for check in checks if not check.measure]
        if self.singly:
            count = single_parts(parts)
            self.good = self.good[:count]
            found = read_singly(process, self.singly, count)
            for check, readings in zip(self.singly, found, strict=True):
                self.tallies[check] = OutcomeTally(count)
                self.tallies[check].add(readings, 0, count)
                self.good &= readings.passed

    def _add(self, block: PartBlock, start: int, count: int) -> None:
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


def _outcomes(process: Machining, checks: Sequence[Check], run: _Run) -> tuple[Outcome, ...]:
    measures = {check: check.measure for check in checks if check.measure}
    found = causes.contributions_to(process, list(measures.values())) if measures else []
    traced, outcomes = dict(zip(measures, found, strict=True)), []
    for check in checks:
        tally, ranked = run.tallies[check], traced.get(check, [])
        outcome = tally.outcome(check.finding, process.study.allowed)
        fixes = []
        if outcome.verdict == "fail":
            fixes.append(causes.centring(process, check.finding))
            if check.measure:
                fixes.append(causes.reduction(process, check.finding, check.measure, ranked))
            fixes.append(causes.widening(process, check.finding, tally.excess))
        named = tuple(Contribution(causes.source_name(process, s), part) for s, part in ranked)
        outcomes.append(replace(outcome, contributions=named, fix=" ".join(filter(None, fixes))))
    return tuple(outcomes)


def _doubts(outcomes: Sequence[Outcome]) -> list[str]:
    text = tr(
        "{name}: a further {doubtful:.2%} of the parts are neither passed nor failed, being out "
        "only by their form error or too near a limit. They do not count as good."
    )
    return [
        text.format(name=finding_name(o.finding), doubtful=o.doubtful)
        for o in outcomes
        if o.doubtful >= 1e-4
    ]


def _notes(
    process: Machining, checks: Sequence[Check], run: _Run, unused: Sequence[UnusedControl]
) -> list[str]:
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
    if any(each.holds_up for each in unused):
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
                "may be off by about {error:.1%} of the largest displacement.",
                angle=np.degrees(run.turn),
                error=run.turn,
            )
        )
    return notes


def _check_size(process: Machining, count: int) -> None:
    count = max(count, len(process.study.part.controls.zones))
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


def _check_singly(process: Machining, find_single: Callable[[], Finding | None]) -> None:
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
