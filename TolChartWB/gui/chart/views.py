"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.chart.members import Machines, Operation, Station, Stations
from TolChartWB.document.chart.objects import Chart
from TolChartWB.gui.chart import overlay
from TolChartWB.gui.chart.forms import OperationForm
from TolChartWB.gui.chart.machines import MachinesPanel
from TolChartWB.gui.chart.panel import ChartPanel
from TolChartWB.gui.core.views import ObjectView, Views

VIEWS: Views = {
    Chart: ObjectView("tolerance-chart", ChartPanel, overlay.draw, overlay.sketch),
    Stations: ObjectView("feature", ChartPanel),
    Station: ObjectView("feature", ChartPanel),
    Operation: ObjectView("operation", OperationForm),
    Machines: ObjectView("machines", MachinesPanel),
}
