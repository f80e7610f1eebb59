"""The add-on as FreeCAD shows it, and what every panel must survive."""

import subprocess
import sys
import time
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import pytest
import user

from TolChartWB import api
from TolChartWB.base import progress
from TolChartWB.base.errors import Cancelled
from TolChartWB.document.core import preferences
from TolChartWB.document.examples import modelling
from TolChartWB.document.examples.modelling import flat_face, round_face
from TolChartWB.gui.core import commands, watcher
from TolChartWB.gui.qt import Qt, QtCore, QtGui, QtWidgets
from TolChartWB.gui.shell import toolbar
from TolChartWB.gui.shell.preferences import PreferencePage

ROOT = Path(__file__).resolve().parents[2]


def test_every_command_has_its_own_icon_and_tooltip():
    bar = Gui.getMainWindow().findChild(QtWidgets.QToolBar, "TolChart")
    actions = [action for action in bar.actions() if not action.isSeparator()]
    tools = toolbar.tools()
    assert len(actions) == len(tools) == len({tool.icon for tool in tools})
    for action, tool in zip(actions, tools, strict=True):
        assert not action.icon().pixmap(24, 24).isNull() and tool.tip[:30] in action.toolTip()
    menus = {menu.title() for menu in Gui.getMainWindow().menuBar().findChildren(QtWidgets.QMenu)}
    assert {"TolChart", "Examples"} <= menus


def test_start_up_imports_nothing_heavy():
    program = (
        f"import sys; sys.path[:0] = {[str(ROOT), *sys.path]!r}\n"
        "import FreeCAD, FreeCADGui\n"
        "FreeCADGui.showMainWindow()\n"
        "before = set(sys.modules)\n"
        "from TolChartWB.gui.shell import workbench\n"
        "workbench.register(); workbench.toolbar.register()\n"
        "heavy = {'numpy', 'scipy', 'networkx'} & (set(sys.modules) - before)\n"
        "import os; os.write(1, f'heavy {sorted(heavy)}'.encode()); os._exit(0)"
    )
    # The other FreeCAD would ask this one for what it copied, and wait minutes for an answer.
    user.app.clipboard().clear()
    user.settle()
    python = Path(sys.base_prefix, "bin", "python3")
    run = subprocess.run([python, "-c", program], capture_output=True, text=True, check=False)
    assert "heavy []" in run.stdout, run.stderr


def test_preferences_set_the_defaults_of_new_checks(doc):
    page = PreferencePage()
    page.loadSettings()
    page.general_class.setCurrentText("fH")
    page.gap.selectAll()
    user.keys(page.gap, "0,2")
    page.saveSettings()
    try:
        user.run("AssemblyCheck")
        assert (doc.AssemblyCheck.GeneralClass, doc.AssemblyCheck.Gap.Value) == ("fH", 0.2)
    finally:
        for each in (preferences.GENERAL_CLASS, preferences.GAP):
            each.set(each.default)


def test_long_work_shows_progress_and_can_be_cancelled():
    def job():
        for done in range(10_000):
            progress.step("Counting", done, 10_000)
            time.sleep(0.002)

    seen = user.cancel_when_busy()
    with pytest.raises(Cancelled):
        progress.run(job)
    assert seen == ["Counting"] and watcher.watcher.dialog is None


def test_a_lost_face_is_named_and_picked_again(doc):
    feature = api.add_feature(round_face(doc.block, 10), name="Bore", tolerance="H7")
    user.run("AssemblyCheck")
    bore = doc.block.Tip
    for place in ((10, 8, -1), (-10, -8, -1)):
        modelling.cylinder(doc.block, 6, place, 9, cut=True)
    doc.block.removeObject(bore)
    doc.removeObject(bore.Name)
    doc.recompute()
    assert "Bore" in feature.Problem and feature.Problem in user.text("verdict")
    assert user.rows("mates") == []
    user.screenshot("lost-face")
    user.double_click(feature)
    assert feature.Problem in user.text("message")
    user.click(round_face(doc.block, 6, (10, 8, 0)))
    user.finish()
    assert (feature.Problem, feature.Size.Value, feature.Tolerance) == ("", 6, "H7")


def test_a_mate_is_suppressed_from_the_panel(doc):
    user.run("AssemblyCheck")
    user.select_row("mates", 0)
    user.press("suppressed")
    user.fill("Gap", "0,3", enter=True)
    assert doc.Mate.Suppressed
    assert doc.AssemblyCheck.Gap.Value == 0.3
    assert api.result_of(doc.AssemblyCheck).reasons[0] in user.text("verdict")


def test_inches_are_typed_and_shown_and_stay_inches(doc):
    App.Units.setSchema(3)
    user.click(round_face(doc.pin, 10))
    user.run("Feature")
    user.fill("tolerance", "±0.001")
    assert "0.39270 to 0.39470 in" in user.text("hint")
    user.finish()
    App.Units.setSchema(0)
    user.double_click(doc.Feature)
    assert "9.9746 to 10.0254 mm" in user.text("hint")


def test_bad_input_is_refused_in_the_panel_and_changes_nothing(doc):
    user.click(round_face(doc.pin, 10))
    user.run("Feature")
    user.fill("tolerance", "10.1..9.9")
    user.finish()
    assert "10.1" in user.text("message")
    user.finish("Cancel")
    user.click(
        flat_face(doc.block, (0, 0, 1), (0, 0, 0)), flat_face(doc.block, (0, 0, 1), (0, 0, 20))
    )
    user.run("Mate")
    user.finish()
    assert "block" in user.text("message")
    assert not [obj for obj in doc.Objects if hasattr(obj, "TolChartType")]


def test_a_panel_closes_with_its_document_or_object(doc):
    user.run("AssemblyCheck")
    user.press("results")
    doc.undo()
    user.settle()
    assert not commands.open_panels
    user.run("AssemblyCheck")
    App.closeDocument(doc.Name)
    user.settle()
    assert not commands.open_panels and not Gui.Control.activeDialog()


def test_the_table_types_on_copies_and_leads_back_to_the_check(doc):
    copy = doc.addObject("Part::Feature", "copy")
    copy.Shape = doc.pin.Shape.copy()
    copy.Placement.Base = App.Vector(0, 0, -25)
    doc.recompute()
    user.run("AssemblyCheck")
    user.press("tolerances")
    user.press("copies")
    user.click(round_face(doc.pin, 10))
    user.type_in_table("g6")
    assert [obj.Tolerance for obj in doc.Objects if hasattr(obj, "FeatureName")] == ["g6", "g6"]
    user.press("add Datum")
    user.finish("Cancel")
    user.finish("Close")
    assert user.panel().obj == doc.AssemblyCheck


def test_a_refresh_leaves_what_is_being_typed(doc):
    user.run("AssemblyCheck")
    entry = user.widget("Gap")
    user.fill("Gap", "0.2")
    user.panel().refresh()
    assert entry.text() == "0.2"


def test_a_mate_goes_to_the_check_whose_panel_was_open(doc):
    user.run("AssemblyCheck")
    user.finish("Close")
    first, copy = doc.AssemblyCheck, doc.copyObject(doc.AssemblyCheck)
    doc.recompute()
    user.double_click(copy)
    user.run("Mate")
    user.click(round_face(doc.block, 10))
    user.click(round_face(doc.pin, 10))
    user.finish()
    assert (len(first.Group), len(copy.Group)) == (0, 1)


def test_delete_and_the_wheel_in_a_panel_leave_the_document_alone():
    user.run("ExampleEndPlay")
    document = App.ActiveDocument
    button, direction = user.widget("results"), user.widget("Direction")
    user.press("results")
    for target in (button, user.widget("report")):
        event = QtGui.QKeyEvent(QtCore.QEvent.ShortcutOverride, Qt.Key_Delete, Qt.NoModifier)
        event.ignore()
        user.app.sendEvent(target, event)
        assert event.isAccepted()
    place, turn = QtCore.QPointF(5, 5), QtCore.QPoint(0, -120)
    wheel = QtGui.QWheelEvent(
        place, place, QtCore.QPoint(), turn, Qt.NoButton, Qt.NoModifier, Qt.NoScrollPhase, False
    )
    user.app.sendEvent(direction, wheel)
    user.settle()
    assert document.StackUp.Direction == "Automatic"


def test_a_command_without_a_document_says_where_to_start():
    user.run("ReleaseCheck")
    (box,) = user.message_boxes()
    assert "Examples" in box.text()
