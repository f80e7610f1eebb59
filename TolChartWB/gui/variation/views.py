"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.variation.objects import Variation
from TolChartWB.gui.core.views import ObjectView, Views
from TolChartWB.gui.variation import overlay
from TolChartWB.gui.variation.panel import VariationPanel

VIEWS: Views = {
    Variation: ObjectView("assembly-yield", VariationPanel, overlay.draw),
}
