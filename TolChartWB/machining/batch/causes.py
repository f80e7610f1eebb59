"""Which source of error a characteristic owes how much to, and what would fix it."""

import math
from collections.abc import Sequence

import numpy as np

from TolChartWB.base import progress
from TolChartWB.base.translation import tr
from TolChartWB.base.verdicts import SLACK
from TolChartWB.machining.batch.block import BLOCK, PartBlock
from TolChartWB.machining.batch.checks import read
from TolChartWB.machining.batch.measures import Measure
from TolChartWB.machining.batch.piece import Batch
from TolChartWB.machining.batch.process import Machining, Source
from TolChartWB.metrology.result import Finding
from TolChartWB.tolerancing.drawing.controls import ZoneControl
from TolChartWB.tolerancing.statistics.counting import most_bad
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array

Contributions = list[tuple[Source, float]]
_FACTORS = (0.8, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1, 0.05, 0.02, 0.01)
_TRIAL_BLOCKS = 10


def source_name(process: Machining, source: Source) -> str:
    setup = process.study.setups[source[0]].name
    return {
        "stock": tr("Raw stock"),
        "locators": tr("{setup}: locators", setup=setup),
        "clearance": tr("{setup}: pin clearance", setup=setup),
        "accuracy": tr("{setup}: machine accuracy", setup=setup),
        "precision": tr("{setup}: machine precision", setup=setup),
        "noise": tr("{setup}: surface noise", setup=setup),
        "tool": tr("{setup}: tool size", setup=setup),
    }[source[1]]


def contributions_to(process: Machining, measures: Sequence[Measure]) -> list[Contributions]:
    """Split each mean squared error by how far it drops without each source, largest first."""

    def squares(scales: dict[Source, float]) -> Array:
        batch = Batch(PartBlock(process, 0, scales))
        return np.array([np.mean(batch[measure.error] ** 2) for measure in measures])

    sources, whole = process.sources(), squares({})
    drops = np.zeros((len(measures), len(sources)))
    for done, source in enumerate(sources):
        progress.step(tr("Tracing the errors"), done, len(sources))
        drops[:, done] = whole - squares({source: 0.0})
    drops[drops <= 1e-6 * whole[:, None] + SLACK**2] = 0.0
    return [
        [(sources[i], float(row[i] / row.sum())) for i in np.argsort(-row, kind="stable") if row[i]]
        for row in drops
    ]


def reduction(process: Machining, finding: Finding, measure: Measure, ranked: Contributions) -> str:
    """Find the mildest cut in the fewest leading sources with which a new run passes."""
    for count in range(1, min(len(ranked), 3) + 1):
        sources = [source for source, _ in ranked[:count]]
        if not _holds(process, finding, measure, dict.fromkeys(sources, _FACTORS[-1]), 1):
            continue
        for done, factor in enumerate(_FACTORS):
            progress.step(tr("Trying fixes"), done, len(_FACTORS))
            if _holds(process, finding, measure, dict.fromkeys(sources, factor), _TRIAL_BLOCKS):
                return tr(
                    "It holds with {sources} reduced to {factor:.0%}, in a run of {count} parts.",
                    sources=", ".join(_reduced(process, source, factor) for source in sources),
                    factor=factor,
                    count=_TRIAL_BLOCKS * BLOCK,
                )
    return ""


def centring(process: Machining, finding: Finding) -> str:
    """Say so when a distance is modelled, and therefore cut, off the middle of its limits."""
    lower, upper, nominal = finding.lower, finding.upper, finding.nominal
    if finding.characteristic != "distance" or lower is None or upper is None or nominal is None:
        return ""
    if abs(lower + upper - 2 * nominal) < 1e-6:
        return ""
    return tr(
        "It is cut as modelled, off the middle of its limits: model it at {middle}.",
        middle=Units(process.study.units).amount((lower + upper) / 2),
    )


def widening(process: Machining, finding: Finding, excess: Array) -> str:
    """Return the tolerance with which the parts simulated would pass."""
    ordered = np.sort(excess[np.isfinite(excess)])
    more = float(ordered[-1 - most_bad(len(ordered), process.study.allowed)])
    if more <= 0:
        return ""
    amount, count = Units(process.study.units).amount, len(ordered)
    if isinstance(finding.control, ZoneControl):
        zone = amount(_rounded_up(process, finding.control.width + more))
        return tr("A tolerance of {zone} would hold on {count} parts.", zone=zone, count=count)
    return tr(
        "Limits wider by {more} each way would hold on {count} parts.",
        more=amount(_rounded_up(process, more)),
        count=count,
    )


def _holds(
    process: Machining, finding: Finding, measure: Measure, scales: dict[Source, float], blocks: int
) -> bool:
    spare = most_bad(_TRIAL_BLOCKS * BLOCK, process.study.allowed)
    for number in range(blocks):
        spare -= int(
            np.sum(~read(finding, measure, Batch(PartBlock(process, number, scales))).passed)
        )
        if spare < 0:
            return False
    return True


def _reduced(process: Machining, source: Source, factor: float) -> str:
    length, angle = (factor * size for size in process.size_of(source))
    sizes = [Units(process.study.units).amount(length)] if length else []
    sizes += [f"{math.degrees(angle):.3g}°"] if angle else []
    name = source_name(process, source)
    return tr('"{name}" (then at most {sizes})', name=name, sizes=", ".join(sizes))


def _rounded_up(process: Machining, length: float) -> float:
    """Round up to two figures in the study's units."""
    scale = Units(process.study.units).value(1.0)
    step = 10.0 ** (math.floor(math.log10(length * scale)) - 1)
    return math.ceil(length * scale / step) * step / scale
