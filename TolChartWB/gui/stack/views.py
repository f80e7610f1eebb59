"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.stack.objects import HandLink, LinkProcess, StackUp
from TolChartWB.gui.core.views import ObjectView, Views
from TolChartWB.gui.stack import overlay
from TolChartWB.gui.stack.panel import StackPanel

VIEWS: Views = {
    StackUp: ObjectView("stack-up", StackPanel, overlay.draw),
    HandLink: ObjectView("dimension", StackPanel),
    LinkProcess: ObjectView("tolerances", StackPanel),
}
