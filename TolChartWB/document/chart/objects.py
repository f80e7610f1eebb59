"""A tolerance chart, as a document object."""

from TolChartWB.base.translation import tr_later
from TolChartWB.charting.process_plan.study import ChartStudy
from TolChartWB.document.chart.model import chart_study, layout_of
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.stored import GROUP, Property, owner_of
from TolChartWB.document.parts.designs import Design
from TolChartWB.document.study import PartStudy


class Chart(PartStudy):
    """Holds the folder of its stations, then its operations in their order."""

    TAG = "Chart"
    EXTENSION = GROUP
    PROPERTIES = (
        Property("Axis", "Vector", tr_later("The chart's direction, in the part's coordinates")),
        Property("Machines", "LinkGlobal", tr_later("The machine table")),
        Property(
            "StackMultiplier",
            "Float",
            tr_later("A basic removal is the minimum stock plus this many times its stack"),
            2.0,
        ),
        Property("Step", "Length", tr_later("Balanced tolerances are rounded down to this"), 0.001),
    )

    def study(self, obj: DocumentObject) -> ChartStudy:
        return chart_study(obj)

    def design(self, obj: DocumentObject) -> Design:
        return layout_of(obj).design


def chart_of(obj: DocumentObject) -> DocumentObject:
    return owner_of(obj, Chart)
