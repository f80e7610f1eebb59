"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.simulation.objects import LocatorObject, SetupCut, SetupObject, Simulation
from TolChartWB.gui.core.views import ObjectView, Views
from TolChartWB.gui.simulation import overlay
from TolChartWB.gui.simulation.panel import SimulationPanel

VIEWS: Views = {
    Simulation: ObjectView("simulation", SimulationPanel, overlay.draw, overlay.sketch),
    SetupObject: ObjectView("setup", SimulationPanel),
    LocatorObject: ObjectView("locator", SimulationPanel),
    SetupCut: ObjectView("operation", SimulationPanel),
}
