"""A plan in a plane, as a document object."""

from TolChartWB.base.translation import tr_later
from TolChartWB.charting.planar.study import PlanStudy
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import GROUP, READ_ONLY, Property
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.plan.model import plan_study
from TolChartWB.document.plan.view import view_of_plan
from TolChartWB.document.study import PartStudy


class PlanarPlan(PartStudy):
    """Holds its elements in the order that they are built, their dimensions, and requirements."""

    TAG = "PlanarPlan"
    EXTENSION = GROUP
    PROPERTIES = (
        Property("Normal", "Vector", tr_later("The plane's normal, in the part"), flags=READ_ONLY),
    )

    def study(self, obj: DocumentObject) -> PlanStudy:
        return plan_study(obj)

    def design(self, obj: DocumentObject) -> Design:
        return view_of_plan(obj).design
