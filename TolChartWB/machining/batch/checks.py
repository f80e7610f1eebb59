"""What is judged on each simulated part, and whether in batches or by `metrology` itself."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.machining.batch import measures
from TolChartWB.machining.batch.block import BLOCK, Block
from TolChartWB.machining.batch.measures import Measure
from TolChartWB.machining.batch.piece import Batch, BatchPiece, UnbatchedError
from TolChartWB.machining.batch.process import Process
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.metrology.evaluation.findings import all_findings, is_drawn, is_wanted
from TolChartWB.metrology.result import Finding
from TolChartWB.metrology.study import Settings
from TolChartWB.tolerancing.vectors import Array

Flags = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Check:
    """`finding` is the first part's, and `place` its place among all that `metrology` gives.

    One with a `problem` cannot be judged. Another with no `measure` is judged part by part.
    """

    finding: Finding
    place: int
    measure: Measure | None = None
    problem: str = ""

    @property
    def is_single(self) -> bool:
        return not (self.measure or self.problem)


@dataclass(frozen=True, eq=False)
class Readings:
    """One characteristic of some parts. `excess` is how far beyond its limit each lies, at worst.

    A part that has neither `failed` nor `passed` is undecided.
    """

    values: Array
    excess: Array
    failed: Flags
    passed: Flags


def judging_settings(study: SimulationStudy) -> Settings:
    """Simulated points have no outliers, and only the drawing's datums decide."""
    return replace(study.settings, outlier_sigma=0.0, inspection_frame=False)


def checks_of(process: Process) -> list[Check]:
    study = process.study
    piece = BatchPiece(process)
    first = next(findings_of(process, 1))
    dimensions = (each for each in study.part.dimensions if study.part.signed_length(each)[1])
    checks = []
    for place, finding in enumerate(first):
        build: Callable[[], Measure]
        if finding.tolerance is not None:
            build = partial(measures.tolerance, piece, finding.tolerance)
        elif finding.characteristic == "size":
            build = partial(measures.size, piece, finding.feature)
        else:
            build = partial(measures.distance, piece, next(dimensions))
        if not (process.is_cut(finding.feature) or process.is_cut(finding.start)):
            if is_drawn(finding):
                text = tr("No setup cuts {name}. Add it to one.", name=finding.feature)
                blank = replace(finding, value=None, used=None, verdict="undecided", reason=text)
                checks.append(Check(blank, place, problem=text))
        elif finding.value is not None:
            try:
                checks.append(Check(finding, place, build()))
            except UnbatchedError:
                checks.append(Check(finding, place))
        elif is_wanted(finding):
            checks.append(Check(finding, place, problem=finding.reason))
    return checks


def count_on_cut(process: Process) -> int:
    """Return how many tolerances, sizes and distances the cuts affect, without judging any."""
    part, is_cut = process.study.part, process.is_cut
    distances = (each for each in part.dimensions if part.signed_length(each)[1])
    return (
        sum(is_cut(each.feature) for each in part.tolerances)
        + sum(is_cut(each.name) for each in part.features if part.size_limits(each))
        + sum(is_cut(each.end) or is_cut(each.start or "") for each in distances)
    )


def single_tolerance(process: Process) -> Finding | None:
    """Return a tolerance that has to be judged part by part, without judging all the others."""
    study, piece = process.study, BatchPiece(process)
    clouds = Block(process, 0).points(slice(1))
    points = {name: cloud[0] for name, cloud in clouds.items()}
    for tolerance in study.part.tolerances:
        # What a position with no datum reads depends on the rest of its pattern.
        in_pattern = tolerance.characteristic == "position" and not tolerance.datums
        if in_pattern or not process.is_cut(tolerance.feature):
            continue
        try:
            measures.tolerance(piece, tolerance)
        except InputError:
            continue  # `checks_of` reports why it cannot be judged.
        except UnbatchedError:
            alone = replace(study.part, tolerances=(tolerance,), dimensions=())
            found = all_findings(alone, points, study.sides, judging_settings(study), study.units)
            return None if found[0].value is None else found[0]
    return None


def findings_of(process: Process, count: int) -> Iterator[tuple[Finding, ...]]:
    """Judge the first parts one at a time."""
    study = process.study
    for index in range(count):
        progress.step(tr("Judging parts one at a time"), index, count)
        if index % BLOCK == 0:
            block = Block(process, index // BLOCK)
        if index % 50 == 0:
            clouds = block.points(slice(index % BLOCK, index % BLOCK + 50))
        points = {name: cloud[index % 50] for name, cloud in clouds.items()}
        yield all_findings(study.part, points, study.sides, judging_settings(study), study.units)


def read_singly(process: Process, checks: Sequence[Check], count: int) -> list[Readings]:
    rows = np.full((len(checks), 4, count), np.nan)
    for index, findings in enumerate(findings_of(process, count)):
        for row, check in zip(rows, checks, strict=True):
            found = findings[check.place]
            row[2:, index] = found.verdict == "fail", found.verdict == "pass"
            if found.value is not None:
                row[:2, index] = found.value, _excess(found, np.array(found.value))
    return [Readings(row[0], row[1], row[2] > 0, row[3] > 0) for row in rows]


def read(finding: Finding, measure: Measure, batch: Batch) -> Readings:
    """Judge a block by the rules of `metrology.judging`."""
    uncertainty = batch.block.process.study.settings.uncertainty
    nominal = finding.nominal or 0.0
    values = nominal + batch[measure.error]
    if finding.tolerance is None:
        excess = _excess(finding, values)
    else:
        excess = values - finding.tolerance.zone - (batch[measure.bonus] if measure.bonus else 0.0)
    failed, excess = excess - uncertainty > SLACK, excess + uncertainty
    if measure.local:
        local = _excess(finding, nominal + batch[measure.local]).max(axis=1)
        excess = np.maximum(excess, local - SLACK)
    return Readings(values, excess, failed, excess <= SLACK)


def _excess(finding: Finding, values: Array) -> Array:
    over = values - (np.inf if finding.upper is None else finding.upper)
    return over if finding.lower is None else np.asarray(np.maximum(over, finding.lower - values))
