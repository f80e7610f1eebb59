"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.blank.objects import BlankSizeObject, MeasuredBlankObject
from TolChartWB.gui.blank import overlay
from TolChartWB.gui.blank.panel import BlankPanel, SizeForm
from TolChartWB.gui.core.views import ObjectView, Views

VIEWS: Views = {
    MeasuredBlankObject: ObjectView("blank", BlankPanel, overlay.draw, overlay.sketch),
    BlankSizeObject: ObjectView("dimension", SizeForm),
}
