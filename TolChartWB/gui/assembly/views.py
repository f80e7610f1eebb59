"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.assembly.mates import MateObject
from TolChartWB.document.assembly.objects import AssemblyCheck
from TolChartWB.gui.assembly import overlay
from TolChartWB.gui.assembly.mate_form import MateForm
from TolChartWB.gui.assembly.panel import AssemblyPanel
from TolChartWB.gui.core.views import ObjectView, Views

VIEWS: Views = {
    MateObject: ObjectView("mate", MateForm),
    AssemblyCheck: ObjectView("assembly-check", AssemblyPanel, overlay.draw),
}
