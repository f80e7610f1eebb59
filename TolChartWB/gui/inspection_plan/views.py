"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.inspection_plan.objects import InspectionPlan
from TolChartWB.gui.core.views import ObjectView, Views
from TolChartWB.gui.inspection_plan import overlay
from TolChartWB.gui.inspection_plan.panel import InspectionPlanPanel

VIEWS: Views = {
    InspectionPlan: ObjectView("inspection-plan", InspectionPlanPanel, overlay.draw),
}
