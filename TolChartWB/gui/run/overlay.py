"""A run's next cut, on the model."""

from TolChartWB.charting.control.study import RunResult
from TolChartWB.charting.planar.solving import places
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.gui.chart import overlay as chart
from TolChartWB.gui.plan.overlay import PlanCanvas
from TolChartWB.gui.scene.labels import Key, heading
from TolChartWB.gui.scene.live import Picture
from TolChartWB.reports.graphics.palette import CRITICAL
from TolChartWB.reports.plan.cells import band_text
from TolChartWB.reports.run.tables import next_text
from TolChartWB.tolerancing.units import Units


def draw(run: DocumentObject, focus: int | None) -> Picture:
    """`focus` is a step; without it the next one shows."""
    result: RunResult = result_of(run)
    stage, plan, units = result.stages[-1], result.study.plan, Units(result.study.units)
    title = heading(run.Label, result.verdict)
    index = result.next_step if focus is None else focus
    step = stage.steps[index] if index is not None and index < len(stage.steps) else None
    if isinstance(plan, ChartStudy):
        canvas = chart.Canvas.of(run.Plan, title)
        canvas.letters()
        if step and step.aimed and (cut := plan.cuts[int(step.name) - 1]).locating_face:
            canvas.arrow(
                cut.locating_face, cut.cut_face, band_text(step.aimed, step.kind, units), CRITICAL
            )
        picture = canvas.picture
    else:
        sheet = PlanCanvas(run.Plan, title)
        lit = (
            e.name for e in plan.elements if step and step.name in (e.dx, e.dy, e.offset, e.angle)
        )
        if stage.plan:
            sheet.zones(stage.plan)
        sheet.elements(stage.plan.places if stage.plan else places(plan), tuple(lit))
        picture = sheet.picture
    picture.keys.insert(1, Key(next_text(result, units)))
    return picture
