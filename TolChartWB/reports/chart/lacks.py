"""What a chart assumes, and so do the studies that replan it."""

from collections.abc import Iterator

from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.blueprint import dimension_name
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.reports.lacks import Lack


def chart_lacks(study: ChartStudy) -> Iterator[Lack]:
    for each in study.blueprint:
        if each.assumed:
            what = tr("Blueprint dimensions with a general tolerance")
            yield "assumed", study.name, what, f"{each.start}–{each.end}"
        if each.characteristic:
            what = tr("Zones charted as lengths, between faces taken as parallel")
            yield "assumed", study.name, what, dimension_name(each)
    for number, cut in enumerate(study.cuts, 1):
        if cut.action != "other" and cut.plus_minus is None:
            yield "assumed", study.name, tr("± from the machine table"), tr("row {n}", n=number)
