"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.form.objects import FormCheck
from TolChartWB.gui.core.views import ObjectView, Views
from TolChartWB.gui.form import overlay
from TolChartWB.gui.form.panel import FormCheckPanel

VIEWS: Views = {
    FormCheck: ObjectView("points", FormCheckPanel, overlay.draw),
}
