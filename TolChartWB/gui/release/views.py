"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.release.objects import ReleaseCheck
from TolChartWB.gui.core.views import ObjectView, Views
from TolChartWB.gui.release import overlay
from TolChartWB.gui.release.panel import ReleasePanel

VIEWS: Views = {
    ReleaseCheck: ObjectView("release", ReleasePanel, overlay.draw),
}
