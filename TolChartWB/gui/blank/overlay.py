"""A part in its measured blank."""

from TolChartWB.base.translation import tr
from TolChartWB.charting.blank.study import BlankResult
from TolChartWB.document.blank.objects import chart_behind
from TolChartWB.document.core.compat import DocumentObject
from TolChartWB.document.core.results import result_of
from TolChartWB.gui.chart import overlay as chart
from TolChartWB.gui.scene.labels import Key, heading
from TolChartWB.gui.scene.live import Picture
from TolChartWB.reports.graphics.palette import CRITICAL, STOCK, TONE_COLOURS
from TolChartWB.tolerancing.units import Units


def sketch(blank: DocumentObject, focus: object) -> Picture:
    return chart.sketch(chart_behind(blank))


def draw(blank: DocumentObject, focus: int | None) -> Picture:
    """`focus` is a row, whose working dimension is drawn."""
    result: BlankResult = result_of(blank)
    canvas = chart.Canvas.of(blank.Chart, heading(blank.Label, result.verdict))
    units, outward = Units(result.study.units), {f.name: f.outward for f in canvas.layout.faces}
    canvas.letters()
    for each in result.allowances:
        values = {
            "face": each.face,
            "mean": units.length(each.mean),
            "least": units.length(each.least),
        }
        text = tr("{face}: {mean}, at least {least}", **values)
        if each.short:
            text = tr("{face}: short by {short}", face=each.face, short=units.length(each.short))
        colour = TONE_COLOURS["fail"] if each.short else STOCK
        canvas.stock(each.face, outward[each.face] * each.mean, text, colour)
    canvas.picture.keys.append(Key(tr("The blank: each face's general allowance"), STOCK))
    for cut in (cut for cut in result.cuts if cut.row == focus):
        row = result.study.chart.cuts[cut.row]
        if row.locating_face:
            text = f"{units.length(cut.nominal)} {units.limits(cut.limits)}"
            canvas.arrow(row.locating_face, row.cut_face, text, CRITICAL)
    return canvas.picture
