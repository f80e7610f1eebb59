"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.run.objects import MeasurementObject, Run
from TolChartWB.gui.core.views import ObjectView, Views
from TolChartWB.gui.run import overlay
from TolChartWB.gui.run.panel import RunPanel

VIEWS: Views = {
    Run: ObjectView("run", RunPanel, overlay.draw),
    MeasurementObject: ObjectView("dimension", RunPanel),
}
