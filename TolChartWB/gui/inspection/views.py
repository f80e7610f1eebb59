"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.inspection.clouds import CloudObject
from TolChartWB.document.inspection.objects import Inspection, PieceObject
from TolChartWB.gui.core.views import ObjectView, Views
from TolChartWB.gui.inspection import overlay
from TolChartWB.gui.inspection.panel import InspectionPanel
from TolChartWB.gui.inspection.point_forms import CloudForm

VIEWS: Views = {
    Inspection: ObjectView("inspection", InspectionPanel, overlay.draw),
    PieceObject: ObjectView("part", InspectionPanel),
    CloudObject: ObjectView("points", CloudForm),
}
