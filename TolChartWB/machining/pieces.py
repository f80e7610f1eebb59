"""One simulated part, as if it had been measured."""

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.machining.batch.block import BLOCK, PartBlock
from TolChartWB.machining.batch.checks import judging_settings
from TolChartWB.machining.batch.process import Machining
from TolChartWB.machining.study import SimulationStudy
from TolChartWB.metrology.study import Cloud, InspectionStudy, MeasuredPart
from TolChartWB.tolerancing.vectors import Pose


def inspection_of(study: SimulationStudy, index: int) -> InspectionStudy:
    """Return part number `index`, from 0, as one cloud a feature, lying in the last setup.

    The study has no model, whose edge margin would drop the points on the outlines.
    """
    process = Machining(study)
    if not 0 <= index < study.parts:
        raise InputError(tr("Choose one of the {count} simulated parts.", count=study.parts))
    number, row = divmod(index, BLOCK)
    points = PartBlock(process, number).points(slice(row, row + 1))
    clouds = tuple(Cloud(name, found[0], name) for name, found in points.items())
    name = tr("Simulated part {number}", number=index + 1)
    return InspectionStudy(
        f"{study.name}: {name}",
        study.part,
        (MeasuredPart(name, clouds, Pose()),),
        sides=study.sides,
        settings=judging_settings(study),
        units=study.units,
    )
