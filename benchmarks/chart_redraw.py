"""The time from editing one cut of a 30-cut chart to the redrawn window.

scripts/gui-run benchmarks/chart_redraw.py
"""

import statistics
import time

import FreeCAD as App
import FreeCADGui as Gui

from TolChartWB import api
from TolChartWB.charting.chart.solving import solve_chart
from TolChartWB.document.chart.members import operations_of
from TolChartWB.document.chart.sequence import insert_cuts
from TolChartWB.document.examples import turned_parts
from TolChartWB.gui.core import commands, watcher
from TolChartWB.gui.qt import QtCore, QtWidgets


def median_ms(action, repeats=30):
    times = []
    for number in range(repeats):
        start = time.perf_counter()
        action(number)
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


def settle():
    while not watcher.is_settled():
        QtWidgets.QApplication.processEvents()
    QtWidgets.QApplication.processEvents()


def measure(rows):
    chart = turned_parts.twenty_three_cuts().Chart
    last = api.study_of(chart).cuts[-1]
    insert_cuts(chart, [last] * (rows - 23))
    Gui.ActiveDocument.ActiveView.fitAll()
    other = chart.Document.addObject("App::FeaturePython")
    chart.Visibility = False
    alone = median_ms(lambda _: (other.touch(), chart.Document.recompute(), settle()))
    commands.edit(chart)
    settle()
    row, study = operations_of(chart)[6], api.study_of(chart)
    figure = Gui.getMainWindow().findChild(QtWidgets.QWidget, "chart")

    def edit(number):
        before = figure.canvas.drawing
        api.edit(row, Tolerance=f"0.00{2 + number % 2}")
        settle()
        assert figure.canvas.drawing is not before

    whole, bare = median_ms(edit), median_ms(lambda _: solve_chart(study))
    commands.open_panels[0].focus_on(("row", 6))
    shown = median_ms(edit)
    print(
        f"{rows} cuts: solving {bare:.1f} ms; edit to redraw {whole:.0f} ms; with that cut on the "
        f"model {shown:.0f} ms; FreeCAD's own recompute and repaint {alone:.0f} ms"
    )
    commands.open_panels[0].close()
    App.closeDocument(chart.Document.Name)
    settle()
    QtWidgets.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)


if __name__ == "__main__":
    measure(30)
    measure(300)
