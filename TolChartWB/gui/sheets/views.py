"""The icon, panel and overlay of each of this folder's document objects."""

from TolChartWB.document.sheets.objects import Sheets
from TolChartWB.gui.core.views import ObjectView, Views
from TolChartWB.gui.sheets.panel import SheetsPanel

VIEWS: Views = {
    Sheets: ObjectView("sheet", SheetsPanel),
}
