"""From plain solids to an exported sheet, through commands, selections and widgets alone."""

import json
import re

import FreeCAD as App
import FreeCADGui as Gui
import TechDrawGui
import user

from TolChartWB import api
from TolChartWB.document.examples import mould_base
from TolChartWB.document.examples.modelling import flat_face, round_face
from TolChartWB.document.sheets.objects import pages_of, sheets_of, symbol_of
from TolChartWB.gui.qt import Qt
from TolChartWB.reports.graphics.palette import FIT_COLOURS


def hole(plate, diameter, x, y):
    return round_face(plate, diameter, (x, y, 0))


def sheet_text(check):
    return "".join(symbol_of(page).Symbol for page in pages_of(sheets_of(check)))


def test_plain_solids_to_signed_sheet(tmp_path):
    doc = mould_base.build_solids()
    user.look_at_all()
    top, lower = doc.top_plate, doc.lower_plate

    user.run("AssemblyCheck")
    assert len(user.rows("mates")) == 33
    first = api.result_of(user.panel().obj)
    assert first.passed and first.unchosen_class[0] in user.text("verdict")
    assert user.panel().confirm.isVisible()
    assert not re.search(r"(Hole|Shaft|Plane) \d|\bM\d", str(user.rows("mates")))
    user.screenshot("first-answer")
    user.choose("end 1", "top_plate")
    user.choose("end 2", "lower_plate")

    user.press("tolerances")
    for face, tolerance in (
        (hole(top, 19.99, 175, 175), "19.97..19.98"),
        (round_face(doc.bush1, 20.01), "±0.01"),
        (round_face(doc.bush1, 17), "0,01"),
        (round_face(doc.pin1, 16.97), "+0.01/-0.01"),
    ):
        user.click(face)
        user.type_in_table(tolerance)
        assert user.text("message") == ""
    assert "16.960 to 16.980" in user.text("detail")
    user.screenshot("tolerance-table")
    user.finish("Close")
    assert user.panel().obj.TolChartType == "AssemblyCheck"

    user.click(hole(lower, 16.98, 25, 175))
    user.run("Feature")
    user.fill("name", "L1")
    user.fill("tolerance", "±0.01")
    assert "16.970 to 16.990" in user.text("hint")
    user.screenshot("feature")
    user.finish()

    side = flat_face(lower, (1, 0, 0), (0, 0, 0))
    user.click(side)
    user.run("Datum")
    user.finish()
    user.click()
    user.run("Dimension")
    user.click(side)
    user.click(hole(lower, 16.98, 25, 175))
    user.fill("tolerance", "±0.01")
    assert " 25." in user.text("hint")
    user.screenshot("dimension")
    user.finish()
    user.click(side)
    user.run("GeometricTolerance")
    user.choose("characteristic", "Flatness")
    user.fill("zone", "0,05")
    user.screenshot("geometric-tolerance")
    user.finish()

    user.click(hole(top, 19.99, 175, 175), round_face(doc.bush1, 20.01))
    user.run("Mate")
    user.choose("fit", "transition")
    user.screenshot("mate")
    user.finish()

    user.run("AssemblyCheck")
    check = user.panel().obj
    assert len(user.rows("mates")) == 33
    assert "0.0050326" in user.text("summary")
    assert api.result_of(check).verdict == "fail" and not user.panel().confirm.isVisible()
    user.click(hole(top, 19.99, 175, 175))
    assert "press" in user.text("finding")

    user.choose("design", "top_plate")
    user.press("adopt")
    assert not user.widget("adopt").isEnabled()
    user.screenshot("datums")
    adopted = [obj.Letter for obj in doc.Objects if getattr(obj, "ForInspection", False)]
    assert adopted == ["A", "B", "C"]

    user.press("sheets")
    assert Gui.activeWorkbench().name() == "TolChartWorkbench"
    assert "0.0050326" in sheet_text(check)
    user.screenshot("sheet")
    user.answer_file_dialog(tmp_path / "check.pdf")
    user.press("export")
    pdf = (tmp_path / "check.pdf").read_bytes()
    assert pdf.count(b"/Type /Page\n") == len(pages_of(sheets_of(check))) > 1
    TechDrawGui.exportPageAsPdf(pages_of(sheets_of(check))[0], str(tmp_path / "techdraw.pdf"))
    assert (tmp_path / "techdraw.pdf").stat().st_size > 20_000
    user.finish("Close")
    user.answer_file_dialog(tmp_path / "check.json")
    user.run("Export")
    exported = api.as_json(api.analyse(api.read_study(tmp_path / "check.json")))
    assert round(exported["critical_loop"]["score"], 7) == 0.0050326
    assert json.loads((tmp_path / "check.json").read_text())["kind"] == "assembly"

    steps, drawn = doc.UndoCount, sheet_text(check)
    assert steps == 14
    for _ in range(steps):
        doc.undo()
        user.settle()
    assert not [obj for obj in doc.Objects if hasattr(obj, "TolChartType")]
    for _ in range(steps):
        doc.redo()
        user.settle()
    doc.recompute()
    assert sheet_text(doc.AssemblyCheck) == drawn

    doc.saveAs(str(tmp_path / "mould.FCStd"))
    user.close_all()
    doc = App.openDocument(str(tmp_path / "mould.FCStd"))
    user.settle()
    assert "mould.FCStd" in sheet_text(doc.AssemblyCheck)
    assert doc.AssemblyCheck.ViewObject.Proxy.overlay.picture.flags
    user.double_click(doc.AssemblyCheck)
    assert "0.0050326" in user.text("summary")
    user.double_click(doc.getObjectsByLabel("L1 (lower_plate)")[0])
    user.fill("tolerance", "±0.02")
    user.finish()
    assert "0.0062105" in sheet_text(doc.AssemblyCheck)


def test_the_tolerance_table_keeps_its_place():
    doc = mould_base.build_solids()
    user.run("AssemblyCheck")
    user.press("tolerances")
    before = [top.text(0) for top in user.widget("tolerances").parts()]
    last = doc.getObjectsByLabel(before[-1])[0]
    tree = user.widget("tolerances")
    top = tree.parts()[-1]
    keys = [top.child(i).line.key for i in range(top.childCount()) if top.child(i).text(2)]
    for key in keys:
        tree.go_to(key, adding=False)
        user.type_in_table("±0.001")
    assert [top.text(0) for top in tree.parts()] == before
    assert any("●" in tree.parts()[-1].child(i).text(0) for i in range(len(keys)))

    count = len(doc.Objects)
    user.key(tree, Qt.Key_Delete)
    user.settle()
    assert tree.currentItem().text(2).endswith("assumed") and len(doc.Objects) == count

    user.press("every face")
    tree.parts()[0].setExpanded(False)
    user.click((last, "Face1"))
    user.press("add Datum")
    user.finish()
    tree = user.widget("tolerances")
    assert [top.text(0) for top in tree.parts()] == before
    assert user.widget("every face").isChecked() and not tree.parts()[0].isExpanded()
    (added,) = tree.selectedItems()
    assert added.text(1) == "Datum" and tree.viewport().rect().intersects(
        tree.visualItemRect(added)
    )


def test_example_opens_with_its_results():
    user.run("ExampleMouldBase")
    assert re.search(
        r"T1 – B11 – B13 – P11 – L1.*0.0050326\n.*top_plate.*0.0098766", user.text("summary")
    )
    user.screenshot("example")
    overlay = user.panel().obj.ViewObject.Proxy.overlay
    overlay.place_flags()
    boxes = overlay.boxes
    assert len(boxes) >= 8
    assert not any(a.intersects(b) for i, a in enumerate(boxes) for b in boxes[:i])
    legend = [key.text for key in overlay.picture.keys]
    assert any(text.endswith(": top_plate") for text in legend)
    (press,) = (key for key in overlay.picture.keys if key.colour == FIT_COLOURS["press"])
    assert press.text.endswith(" 4")

    assert [row[2] for row in user.rows("loops")] == ["0.0050326", *["0.0052537"] * 3]
    user.select_row("loops", 1)
    assert any(re.search(r" 2,.*0.0052537", key.text) for key in overlay.picture.keys)
    assert len(Gui.Selection.getSelectionEx("", 0)) == 4
    user.press("results")
    user.screenshot("results")
    assert "T2" in user.figure_texts("map")
    user.select_row("positions report", 0)
    assert Gui.Selection.getSelectionEx("", 0)[0].ObjectName == "top_plate"
    user.widget("scope")
    user.screenshot("set-up")
