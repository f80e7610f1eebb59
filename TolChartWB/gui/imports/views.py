"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.imports.objects import Remark
from TolChartWB.gui.core.views import ObjectView, Views
from TolChartWB.gui.parts.panel import TolerancePanel

VIEWS: Views = {
    Remark: ObjectView("problem", TolerancePanel),
}
