"""FreeCAD's own Delete, Copy, Paste, Duplicate and Undo. tests/app has every kind of study."""

import threading

import FreeCAD as App
import FreeCADGui as Gui
import pytest
import user

from tests.support import kept_studies as kept
from TolChartWB import api
from TolChartWB.document.chart.members import Operation
from TolChartWB.document.core import stored
from TolChartWB.gui.core import commands, watcher
from TolChartWB.gui.qt import Qt, QtCore, QtGui, QtWidgets
from TolChartWB.gui.scene.showing import is_drawn_shown, show_drawn
from TolChartWB.gui.shell import toolbar
from TolChartWB.reports import analyses


def command(name, *objects, dependencies=True):
    """Run a command of FreeCAD's on a selection, and agree to what it asks."""

    def answer():
        dialog = user.app.activeModalWidget()
        if isinstance(dialog, QtWidgets.QMessageBox):
            dialog.button(QtWidgets.QMessageBox.Yes).click()
        elif dialog is not None and not isinstance(dialog, QtWidgets.QProgressDialog):
            buttons = dialog.findChildren(QtWidgets.QPushButton)
            alone = [each for each in buttons if "Original" in each.text()]
            (dialog.accept if dependencies else alone[0].click)()

    Gui.Selection.clearSelection()
    for obj in objects:
        Gui.Selection.addSelection(obj)
    timer = QtCore.QTimer(interval=5)
    timer.timeout.connect(answer)
    timer.start()
    try:
        user.run(name)
    finally:
        timer.stop()


def activate(document):
    # The tree would go back to the document of what is selected.
    Gui.Selection.clearSelection()
    user.settle()
    Gui.setActiveDocument(document.Name)
    Gui.activateView("Gui::View3DInventor", False)
    user.settle()
    assert App.ActiveDocument == document


def double_click_in_tree(obj):
    """FreeCAD has an undo step ready for whatever a double click changes."""
    trees = Gui.getMainWindow().findChildren(QtWidgets.QTreeWidget)
    tree = next(each for each in trees if each.inherits("Gui::TreeWidget") and each.isVisible())
    user.wait(0.3)
    (item,) = tree.findItems(obj.Label, Qt.MatchRecursive | Qt.MatchFixedString)
    tree.scrollToItem(item)
    place = QtCore.QPointF(tree.visualItemRect(item).center())
    kind, left = QtCore.QEvent.MouseButtonDblClick, Qt.LeftButton
    user.app.sendEvent(tree.viewport(), QtGui.QMouseEvent(kind, place, left, left, Qt.NoModifier))
    user.settle()


def overlay(obj):
    return obj.ViewObject.Proxy.overlay


@pytest.mark.parametrize("name", ["measured_blank", "block"])
def test_a_deleted_part_is_named_in_the_panel_and_undo_brings_it_back(name, tmp_path):
    document = kept.opened(name, tmp_path)
    study, part = api.study_objects(document)[0], document.getObject(kept.PARTS[name][0])
    before, label = kept.results(document), part.Label
    user.double_click(study)
    command("Std_Delete", part)
    kept.assert_named(document, label)
    assert label in user.text("verdict")
    user.run("Std_Undo")
    assert kept.results(document) == before and document.UndoCount == 0


def test_the_panel_goes_on_without_a_deleted_part(tmp_path):
    check = kept.study_of_kind("AssemblyCheck", tmp_path)
    user.double_click(check)
    assert user.widget("go on").isHidden()
    command("Std_Delete", check.Document.dowel2)
    user.screenshot("deleted-part")
    user.press("go on")
    assert "dowel2" not in user.text("verdict") and user.widget("go on").isHidden()


@pytest.mark.parametrize("kind", ["StackUp", "Chart", "Inspection"])
def test_a_study_is_copied_deleted_and_brought_back(kind, tmp_path):
    study = kept.study_of_kind(kind, tmp_path)
    document = study.Document

    def paste(target):
        activate(document)
        command("Std_Copy", study)
        activate(target)
        command("Std_Paste")

    def duplicate(_):
        activate(document)
        command("Std_DuplicateSelection", study, dependencies=False)

    kept.check_copy(study, paste, whole=True, elsewhere=True)
    copy = kept.check_copy(study, duplicate, whole=False, elsewhere=False)
    user.double_click(copy)
    assert user.panel().obj == copy and overlay(copy).picture.keys
    expected, count = kept.figures(copy), len(document.Objects)
    command("Std_Delete", study)
    kept.assert_tidy(document)
    kept.assert_same(copy, expected)
    user.run("Std_Undo")
    assert len(document.Objects) == count
    kept.assert_same(study, expected)


def test_looking_at_studies_leaves_undo_and_redo_alone(tmp_path):
    document = kept.opened("end_play", tmp_path)
    api.edit(document.StackUp, Least="0.01")
    user.run("Std_Undo")
    for name in ("AssemblyCheck", "Variation", "Tolerances", "Std_Refresh"):
        user.run(name)
        assert (document.UndoCount, document.RedoCount) == (0, 1), name
    show_drawn(document)
    user.finish("Close")
    double_click_in_tree(document.StackUp)
    assert user.panel().obj == document.StackUp and not is_drawn_shown(document)
    assert (document.UndoCount, document.RedoCount) == (0, 1)


@pytest.mark.parametrize("kind", ["AssemblyCheck", "Run", "Simulation"])
def test_a_document_is_closed_while_its_study_runs(kind, tmp_path, monkeypatch):
    study = kept.study_of_kind(kind, tmp_path)
    name, closed, analyse = study.Document.Name, threading.Event(), analyses.analyse
    user.double_click(study)

    def close():
        if watcher.watcher.dialog is not None and running and not closed.is_set():
            App.closeDocument(name)
            # As the main loop would. The weekly build crashes if its timers meet a closed view.
            user.app.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)
            closed.set()

    def slowly(each):
        running.append(each)
        closed.wait(20)
        return analyse(each)

    running, timer = [], QtCore.QTimer(interval=5)
    timer.timeout.connect(close)
    timer.start()
    monkeypatch.setattr(watcher, "PATIENCE", 0)
    monkeypatch.setattr(analyses, "analyse", slowly)
    study.Label = "Renamed"
    user.settle()
    if kind == "Simulation":
        user.press("again")
    user.settle()
    timer.stop()
    assert closed.is_set() and watcher.watcher.dialog is None
    assert not commands.open_panels and not Gui.Control.activeDialog()


def test_a_newer_document_is_announced_once_and_no_command_changes_it(tmp_path):
    document = kept.opened("dowelled_cover", tmp_path)
    document.Mate.TolChartType = "Thread"
    document.recompute()
    document.save()
    path = document.FileName
    user.close_all()
    document = App.openDocument(path)
    user.settle()
    (box,) = user.message_boxes()
    assert document.Mate.Label in box.text()
    box.close()
    before = kept.contents(document)
    activate(App.newDocument("Other"))
    activate(document)
    assert not user.message_boxes()
    asks_for_a_file = {"ImportPmi", "ImportTable"}
    names = [tool.name for tool in toolbar.tools() if tool.name not in asks_for_a_file]
    for attempt in (*names, *stored.tagged(document)):
        (user.run if isinstance(attempt, str) else user.double_click)(attempt)
        assert not commands.open_panels, attempt
        for box in user.message_boxes():
            box.close()
    assert (kept.contents(document), document.UndoCount) == (before, 0)
    assert not [obj.Name for obj in stored.tagged(document) if "Touched" in obj.State]


def test_tolerances_stay_on_the_model_when_it_is_opened_again(tmp_path):
    document = kept.opened("dowelled_cover", tmp_path)
    assert not is_drawn_shown(document)
    show_drawn(document)
    document.save()
    path = document.FileName
    user.close_all()
    document = App.openDocument(path)
    user.settle()
    assert is_drawn_shown(document) and overlay(document.Tolerances).picture.flags


def test_the_legends_of_several_studies_stand_one_below_another(tmp_path):
    studies = api.study_objects(kept.opened("end_play", tmp_path))
    for study in studies:
        study.ViewObject.Visibility = True
    user.look_at_all()
    user.settle()
    user.screenshot("several-legends")
    for study in studies:
        overlay(study).place_flags()
    boxes = [overlay(study).legend_box for study in studies]
    assert all(box.height() for box in boxes)
    assert not any(a.intersects(b) for a in boxes for b in boxes if a is not b)


def test_an_older_document_is_migrated_as_it_opens_with_nothing_to_undo(tmp_path, monkeypatch):
    def migrate(self, obj, version):
        stored.assign(obj, Note=f"from {version}")

    monkeypatch.setattr(Operation, "migrate", migrate)
    document = kept.opened("measured_blank", tmp_path)
    user.settle()
    assert {obj.Note for obj in Operation.find(document)} == {"from 1"}
    assert {obj.TolChartSchema for obj in stored.tagged(document)} == {stored.SCHEMA}
    assert (document.UndoCount, document.HasPendingTransaction) == (0, False)
