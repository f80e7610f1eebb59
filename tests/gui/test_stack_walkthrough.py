"""A stack-up from two picked faces, and an allocation that raises the yield."""

import FreeCAD as App
import FreeCADGui as Gui
import pytest
import user

from TolChartWB import api
from TolChartWB.document.examples import stack_ups
from TolChartWB.document.sheets.objects import pages_of, sheets_of, symbol_of
from TolChartWB.reports.graphics.palette import STOCK


def picture():
    return user.panel().obj.ViewObject.Proxy.overlay.picture


def test_end_play_from_two_faces(tmp_path):
    faces = stack_ups.shaft_in_case()
    doc = App.ActiveDocument
    user.look_at_all()
    Gui.ActiveDocument.ActiveView.viewFront()
    user.click(*faces)
    user.run("StackUp")
    user.fill("least", "0,05")
    user.fill("greatest", "0.8")
    user.finish()
    assert len(user.rows("links")) == len(picture().flags) == 7
    assert "0.017 to 0.783" in user.text("summary") and api.result_of(doc.StackUp).verdict == "fail"
    user.screenshot("stack-up")
    user.choose("show", "Parts at the least")
    assert any(key.colour == STOCK for key in picture().keys)
    assert api.result_of(doc.StackUp).advice[0] in user.text("advice")
    user.screenshot("stack-worst")
    user.fill("TargetPpm", "100", enter=True)
    assert api.result_of(doc.StackUp).passed

    user.press("add link")
    for column, text in ((1, "Growth"), (2, "0.05"), (3, "±0.01")):
        user.widget("links").go_to(7, column)
        user.type_in_table(text, "links")
    user.choose("link distribution", "Uniform")
    assert user.rows("links")[7][:4] == ["+", "Growth", "0.05", "±0.010"]
    assert "0.057 to 0.843" in user.text("summary")
    (tmp_path / "sizes.csv").write_text("Size\n" + "\n".join(f"0.0{n}" for n in range(41, 60)))
    user.answer_file_dialog(tmp_path / "sizes.csv")
    user.choose("link distribution", "Measured samples…")
    assert len(doc.LinkProcess.Samples) == 19
    user.press("results")
    user.widget("distribution")
    user.screenshot("stack-links")

    user.press("sheets")
    assert "0.843" in symbol_of(pages_of(sheets_of(doc.StackUp))[0]).Symbol
    user.answer_file_dialog(tmp_path / "stack.pdf")
    user.press("export")
    user.keep(tmp_path / "stack.pdf")
    user.finish("Close")
    for step in (doc.undo, doc.redo):
        for _ in range(doc.UndoCount or doc.RedoCount):
            step()
        user.settle()
    doc.saveAs(str(tmp_path / "shaft.FCStd"))
    user.close_all()
    doc = App.openDocument(str(tmp_path / "shaft.FCStd"))
    user.double_click(doc.HandLink)
    assert "0.057 to 0.843" in user.text("summary")
    user.run("AssemblyCheck")
    user.press("results")
    assert len(user.rows("requirements report")) == 1


def test_limits_typed_on_a_link_go_to_its_part():
    faces = stack_ups.shaft_in_case()
    doc = App.ActiveDocument
    case = next(each for each in doc.Objects if getattr(each, "Tolerance", "") == "±0.145")
    doc.removeObject(case.Name)
    user.click((doc.Bearing2, "Face1"))
    user.run("StackUp")
    assert user.widget("face 1").text().endswith("(Bearing2)")
    user.press("face 1")
    user.click(*faces)
    user.finish()
    row = next(n for n, cells in enumerate(user.rows("links")) if cells[3] == "±0.500*")
    # The case counts against the gap, whose other links give 0.162 to 0.638.
    for typed, worst in (("+0,1/0", "0.062 to 0.638"), ("0/-0,02", "0.162 to 0.658")):
        user.widget("links").go_to(row, 3)
        user.type_in_table(typed, "links")
        assert worst in user.text("summary").split("\n")[0], user.rows("links")
    doc.undo()
    doc.undo()
    user.settle()
    assert user.rows("links")[row][3] == "±0.500*"


def test_a_pass_on_the_general_class_asks_once_for_it_to_be_confirmed():
    faces = stack_ups.shaft_in_case()
    doc = App.ActiveDocument
    doc.removeObject(next(o for o in doc.Objects if getattr(o, "Tolerance", "") == "±0.145").Name)
    user.double_click(stack := api.add_stack_up(*faces, "-1", "2"))
    (reason,) = api.result_of(stack).reasons
    assert api.result_of(stack).passed and reason in user.text("verdict")
    user.press("confirm class")
    assert doc.AssemblyCheck.ClassChosen and not user.panel().confirm.isVisible()
    assert api.result_of(stack).passed and not api.result_of(stack).reasons
    doc.undo()
    user.settle()
    assert user.panel().confirm.isVisible()


def test_a_link_s_distribution_goes_to_its_tolerance():
    faces = stack_ups.shaft_in_case()
    case = next(o for o in App.ActiveDocument.Objects if getattr(o, "Tolerance", "") == "±0.145")
    first, second = (api.add_stack_up(*faces) for _ in range(2))
    before = api.result_of(second).deviation
    user.double_click(first)
    user.select_row("links", [cells[3] for cells in user.rows("links")].index("±0.145"))
    assert "Case" in user.text("distribution home")
    user.fill("Cpk", "2", enter=True)
    assert case.Cpk == 2
    less = (0.145 / 3) ** 2 - (0.145 / 6) ** 2
    assert api.result_of(second).deviation ** 2 == pytest.approx(before**2 - less)
    user.press("delete link")
    assert api.result_of(second).deviation == pytest.approx(before)


def test_four_guides_are_given_tolerances_that_raise_the_yield(tmp_path):
    user.run("ExampleFourGuides")
    before = user.text("summary")
    assert ": 100%" not in before and user.rows("blockers") and picture().flags
    user.screenshot("assembly-yield")
    user.answer_file_dialog(tmp_path / "yield.pdf")
    user.press("export")
    user.keep(tmp_path / "yield.pdf")
    user.press("find")
    assert user.rows("changes"), user.text("message")
    user.screenshot("allocation")
    user.press("apply")
    assert ": 100%" in user.text("summary") and not user.rows("changes")
    App.ActiveDocument.undo()
    assert user.text("summary") == before
