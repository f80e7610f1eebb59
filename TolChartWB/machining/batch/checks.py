"""What is judged on each simulated part, and whether in batches or by `metrology` itself."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.machining.batch.block import BLOCK, PartBlock
from TolChartWB.machining.batch.measures import Measure, measure_of
from TolChartWB.machining.batch.piece import Batch, BatchPiece, UnbatchedError
from TolChartWB.machining.batch.process import Machining
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.metrology.evaluation.findings import all_findings
from TolChartWB.metrology.evaluation.scope import is_mutual
from TolChartWB.metrology.result import Finding
from TolChartWB.metrology.study import Settings
from TolChartWB.tolerancing.drawing.controls import ZoneControl
from TolChartWB.tolerancing.drawing.usage import Usage
from TolChartWB.tolerancing.vectors import Array

Flags = NDArray[np.bool_]


@dataclass(frozen=True, eq=False)
class Check:
    """`finding` is the first part's, and `place` its place among all that `metrology` gives.

    One with no `measure` is judged part by part.
    """

    finding: Finding
    place: int
    measure: Measure | None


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


def checks_of(process: Machining, usage: Usage) -> list[Check]:
    """Return a check of each control that the setups decide, and that can be given a value."""
    piece, checks = BatchPiece(process), []
    for place, finding in enumerate(next(findings_of(process, 1))):
        control = finding.control
        assert control is not None
        if not process.makes(control):
            usage.pass_over(control, tr("No setup cuts it."))
        elif finding.value is None:
            usage.pass_over(control, finding.reason)
        else:
            usage.use(control)
            try:
                checks.append(Check(finding, place, measure_of(piece, control)))
            except UnbatchedError:
                checks.append(Check(finding, place, None))
    return checks


def count_on_cut(process: Machining) -> int:
    """Return how many controls the setups decide, without judging any."""
    controls = process.study.part.controls
    return sum(map(process.makes, (*controls.zones, *controls.sizes, *controls.distances)))


def single_tolerance(process: Machining) -> Finding | None:
    """Return a tolerance that has to be judged part by part, without judging all the others."""
    study, piece = process.study, BatchPiece(process)
    clouds = PartBlock(process, 0).points(slice(1))
    points = {name: cloud[0] for name, cloud in clouds.items()}
    for zone in study.part.controls.zones:
        # What a position with no datum reads depends on the rest of its pattern.
        if not zone.is_plain or is_mutual(zone) or not process.makes(zone):
            continue
        try:
            measure_of(piece, zone)
        except InputError:
            continue  # `checks_of` reports why it cannot be judged.
        except UnbatchedError:
            alone = replace(study.part, tolerances=(zone.entry,), dimensions=())
            found = all_findings(alone, points, study.sides, judging_settings(study), study.units)
            return None if found[0].value is None else found[0]
    return None


def findings_of(process: Machining, count: int) -> Iterator[tuple[Finding, ...]]:
    """Judge the first parts one at a time."""
    study = process.study
    for index in range(count):
        progress.step(tr("Judging parts one at a time"), index, count)
        if index % BLOCK == 0:
            block = PartBlock(process, index // BLOCK)
        if index % 50 == 0:
            clouds = block.points(slice(index % BLOCK, index % BLOCK + 50))
        points = {name: cloud[index % 50] for name, cloud in clouds.items()}
        yield all_findings(study.part, points, study.sides, judging_settings(study), study.units)


def read_singly(process: Machining, checks: Sequence[Check], count: int) -> list[Readings]:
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
    if isinstance(finding.control, ZoneControl):
        excess = values - finding.control.width - (batch[measure.bonus] if measure.bonus else 0.0)
    else:
        excess = _excess(finding, values)
    failed, excess = excess - uncertainty > SLACK, excess + uncertainty
    if measure.local:
        local = _excess(finding, nominal + batch[measure.local]).max(axis=1)
        excess = np.maximum(excess, local - SLACK)
    return Readings(values, excess, failed, excess <= SLACK)


def _excess(finding: Finding, values: Array) -> Array:
    over = values - (np.inf if finding.upper is None else finding.upper)
    return over if finding.lower is None else np.asarray(np.maximum(over, finding.lower - values))
