"""What a user can do: run commands, click the model, and work a panel's widgets."""

import os
import shutil
import time
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui

from TolChartWB.gui.core import commands, watcher
from TolChartWB.gui.qt import Qt, QtCore, QtGui, QtWidgets
from TolChartWB.gui.scene.projection import project

app = QtWidgets.QApplication.instance()


def settle():
    for _ in range(1000):
        app.processEvents()
        app.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
        if watcher.is_settled():
            app.processEvents()
            return
        time.sleep(0.005)
    raise AssertionError("the window never came to rest")


def wait(seconds):
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        app.processEvents()
        time.sleep(0.01)


def report_view():
    return Gui.getMainWindow().findChild(QtWidgets.QTextEdit, "Report view")


def close_all():
    for each in list(commands.open_panels):
        each.back = None
        each.close()
    for box in message_boxes():
        box.close()
    for name in App.listDocuments():
        App.closeDocument(name)
    settle()


def run(name):
    Gui.runCommand(name if name.startswith("Std_") else f"TolChart_{name}")
    settle()


def click(*faces):
    """Click faces, each an object and a sub-name. After the first, Ctrl is held."""
    Gui.Selection.clearSelection()
    for obj, subname in faces:
        Gui.Selection.addSelection(obj.Document.Name, obj.Name, subname)
    settle()


def click_at(point):
    """Press and release the mouse over a place in the 3D view."""
    x, y, _ = project(Gui.ActiveDocument.ActiveView, point)[0]
    window = Gui.getMainWindow().findChild(QtWidgets.QMdiArea).activeSubWindow()
    viewport = window.findChild(QtWidgets.QGraphicsView).viewport()
    for kind in (QtCore.QEvent.MouseButtonPress, QtCore.QEvent.MouseButtonRelease):
        held = Qt.LeftButton if kind == QtCore.QEvent.MouseButtonPress else Qt.NoButton
        place = QtCore.QPointF(x, y) / viewport.devicePixelRatioF()
        on_screen = QtCore.QPointF(viewport.mapToGlobal(place.toPoint()))
        event = QtGui.QMouseEvent(kind, place, on_screen, Qt.LeftButton, held, Qt.NoModifier)
        app.sendEvent(viewport, event)
    # Any sooner, and FreeCAD would take the next click for a double one.
    wait(app.doubleClickInterval() / 1000 + 0.05)


def double_click(obj):
    obj.ViewObject.doubleClicked()
    settle()


def panel():
    return commands.open_panels[0]


def widget(name):
    found = panel().form.findChild(QtWidgets.QWidget, name) if commands.open_panels else None
    found = found or Gui.getMainWindow().findChild(QtWidgets.QWidget, name)
    assert found is not None, f"no widget {name}"
    parent = found
    while parent is not None:
        stack = parent.parentWidget()
        if isinstance(stack, QtWidgets.QStackedWidget) and stack.currentWidget() is not parent:
            tabs = stack.parentWidget()
            if isinstance(tabs, QtWidgets.QTabWidget):
                tabs.setCurrentWidget(parent)
                settle()
        parent = stack
    return found


def text(name):
    settle()
    label = widget(name)
    return "" if label.isHidden() else label.text()


def press(name):
    assert widget(name).isEnabled(), f"{name} is disabled"
    widget(name).click()
    settle()


def finish(role="Ok"):
    """Press a standard button of the task panel."""
    standard = getattr(QtWidgets.QDialogButtonBox, role)
    # FreeCAD 1.1 hides the task view for a moment while it docks it.
    for _ in range(50):
        if not commands.open_panels or panel().form.isVisible():
            break
        wait(0.02)
    boxes = Gui.getMainWindow().findChildren(QtWidgets.QDialogButtonBox)
    next(box for box in boxes if box.isVisible() and box.button(standard)).button(standard).click()
    settle()


def key(target, code, character="", modifiers=Qt.NoModifier):
    for kind in (QtCore.QEvent.KeyPress, QtCore.QEvent.KeyRelease):
        app.sendEvent(target, QtGui.QKeyEvent(kind, code, modifiers, character))


def keys(target, typed):
    for character in typed:
        key(target, Qt.Key_A, character)


def fill(name, typed, enter=False):
    entry = widget(name)
    assert entry.isEnabled(), f"{name} is disabled"
    entry.selectAll()
    key(entry, Qt.Key_Delete)
    keys(entry, typed)
    if enter:
        key(entry, Qt.Key_Return)
    settle()


def choose(name, title):
    box = widget(name)
    index = box.findText(title)
    assert index >= 0, f"{title} is not among {[box.itemText(i) for i in range(box.count())]}"
    box.setCurrentIndex(index)
    box.activated.emit(index)
    settle()


def type_in_table(typed, name="tolerances"):
    """Type on the selected row, and press Enter."""
    table = widget(name)
    keys(table, typed[0])
    (editor,) = [e for e in table.findChildren(QtWidgets.QLineEdit) if not e.isHidden()]
    keys(editor, typed[1:])
    key(editor, Qt.Key_Return)
    settle()
    settle()


def rows(name):
    return [[cell.text for cell in row.cells] for row in widget(name).table.rows]


def figure_texts(name):
    return [getattr(shape, "text", "") for shape in widget(name).canvas.drawing.shapes()]


def select_row(name, number):
    widget(name).selectRow(number)
    settle()


def select_rows(name, *numbers):
    """Click rows with Ctrl held."""
    table, flags = widget(name), QtCore.QItemSelectionModel
    table.clearSelection()
    for number in numbers:
        table.selectionModel().select(table.model().index(number, 0), flags.Select | flags.Rows)
    settle()


def message_boxes():
    boxes = Gui.getMainWindow().findChildren(QtWidgets.QMessageBox)
    return [box for box in boxes if box.isVisible()]


def cancel_when_busy(total=None):
    """Press Cancel on the next progress dialog, or on that of `total` steps. Lists what it said."""
    seen = []

    def cancel():
        dialog = watcher.watcher.dialog
        if dialog is None or total not in (None, dialog.maximum()):
            QtCore.QTimer.singleShot(20, cancel)
        else:
            seen.append(watcher.watcher.dialog.labelText())
            watcher.watcher.dialog.findChild(QtWidgets.QPushButton).click()

    QtCore.QTimer.singleShot(0, cancel)
    return seen


def answer_file_dialog(path):
    """Have the next file dialog take this path."""

    def answer():
        dialog = app.activeModalWidget()
        if not isinstance(dialog, QtWidgets.QFileDialog):
            QtCore.QTimer.singleShot(20, answer)
            return
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(path))
        dialog.accept()

    QtCore.QTimer.singleShot(0, answer)


def screenshot(name):
    """Keep a picture of the window, if TOLCHART_SCREENSHOTS names a folder."""
    if folder := os.environ.get("TOLCHART_SCREENSHOTS"):
        Gui.getMainWindow().statusBar().clearMessage()
        wait(0.6)
        Path(folder).mkdir(parents=True, exist_ok=True)
        picture = app.primaryScreen().grabWindow(Gui.getMainWindow().winId())
        picture.save(str(Path(folder, f"{name}.png")))


def keep(path):
    """Keep an exported file beside the screenshots."""
    if folder := os.environ.get("TOLCHART_SCREENSHOTS"):
        shutil.copy(path, folder)


def look_at_all():
    view = Gui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewIsometric()
    view.fitAll()
