"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.plan.members import PlanDimensionObject, PlanElement, PlanRequirement
from TolChartWB.document.plan.objects import PlanarPlan
from TolChartWB.gui.core.views import ObjectView, Views
from TolChartWB.gui.plan import overlay
from TolChartWB.gui.plan.panel import PlanPanel

VIEWS: Views = {
    PlanarPlan: ObjectView("plan", PlanPanel, overlay.draw, overlay.sketch, from_top=True),
    PlanElement: ObjectView("feature", PlanPanel),
    PlanDimensionObject: ObjectView("operation", PlanPanel),
    PlanRequirement: ObjectView("dimension", PlanPanel),
}
