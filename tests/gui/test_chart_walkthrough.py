"""The steel plug's chart, built by picking."""

import FreeCAD as App
import FreeCADGui as Gui
import openpyxl
import pytest
import user

from tests.support.mentions import mentions
from TolChartWB import api
from TolChartWB.charting.process_plan.study import ChartFace
from TolChartWB.document.examples import modelling, turned_parts
from TolChartWB.document.sheets.objects import pages_of, sheets_of, symbol_of

PLUG = (ChartFace("A", 0, -1), ChartFace("B", 13, -1), ChartFace("C", 25, 1), ChartFace("D", 50, 1))
SEQUENCE = (
    ("10", "turning", "DC CB DA"),
    ("20", "turning", "CB CA"),
    ("30", "grinding", "CB"),
    ("40", "grinding", "BC"),
    ("100", "grinding", "BC"),
    ("110", "grinding", "CB"),
)
WORKING = ["24.560", "13.418", "50.548", "12.886", "25.440", "12.660", "12.440", "12.220", "12.000"]


def column(name, index):
    return [row[index] for row in user.rows(name)]


def flags():
    return [flag.text for flag in user.panel().obj.ViewObject.Proxy.overlay.picture.flags]


def test_plug_by_picking(tmp_path):
    doc = modelling.new_document("Plug")
    shaft = turned_parts.stepped_shaft(doc, PLUG)
    faces = {face.name: turned_parts.shoulder(shaft, face.position) for face in PLUG}
    user.look_at_all()

    user.click(faces["D"])
    user.run("Chart")
    assert user.text("hint").endswith("X: 4.")
    user.finish()
    assert column("faces", 0) == flags() == list("ABCD")
    user.screenshot("chart-faces")

    user.widget("blueprint")
    for ends, tolerance in (("AB", "±0.12"), ("BC", "±0,02"), ("AD", "+0.05/-0.05")):
        for letter in ends:
            user.click(faces[letter])
        user.type_in_table(tolerance, "blueprint")
    assert column("blueprint", 2) == ["±0.120", "±0.020", "±0.050"]

    user.widget("sequence")
    for number, machine, cuts in SEQUENCE:
        user.fill("operation", number)
        user.choose("machine", machine)
        for cut in cuts.split():
            for letter in cut:
                user.click(faces[letter])
            user.type_in_table("0.008" if machine == "turning" else "0.005", "sequence")
    assert user.text("message") == "" and user.text("verdict").startswith("Pass")
    assert column("sequence", 6) == WORKING
    assert "50.548" in user.figure_texts("chart")
    user.select_row("sequence", 3)
    assert "Row 4: 12.886 ±0.008" in flags() and "A: stock 0.548" in flags()
    user.screenshot("chart-sequence")

    user.select_row("sequence", 6)
    user.press("add row")
    user.choose("Action", "Moves no face, as hardening")
    user.fill("Number", "50")
    user.fill("Machine", "harden")
    user.screenshot("chart-operation")
    user.finish()
    assert user.rows("sequence")[7][1:4] == ["50", "harden", ""]

    shaft.Tip.Height = 35
    doc.recompute()
    user.settle()
    assert column("sequence", 6)[:3] == ["34.560", "13.418", "60.548"]

    user.press("sheets")
    chart = doc.Chart
    assert "60.548" in symbol_of(pages_of(sheets_of(chart))[0]).Symbol
    user.screenshot("chart-sheet")
    for name in ("chart.pdf", "chart.xlsx", "chart.svg"):
        user.answer_file_dialog(tmp_path / name)
        user.press("export")
        user.keep(tmp_path / name)
    values = openpyxl.load_workbook(tmp_path / "chart.xlsx").active.iter_rows(values_only=True)
    assert any(pytest.approx(60.548) in row for row in values)
    assert "60.548" in (tmp_path / "chart.svg").read_text("utf-8")
    user.finish("Close")

    for step, count in ((doc.undo, 5), (doc.redo, 10)):
        for _ in range(10):
            step()
        user.settle()
        assert len(api.result_of(doc.Chart).cuts) == count
    doc.saveAs(str(tmp_path / "plug.FCStd"))
    user.close_all()
    doc = App.openDocument(str(tmp_path / "plug.FCStd"))
    user.double_click(doc.Operation)
    assert user.widget("CutFace").text() == "C"
    user.double_click(doc.Chart)
    assert column("sequence", 6)[2] == "60.548"


def test_rows_are_moved_copied_and_pasted():
    user.run("ExampleSteelPlug")
    user.select_row("sequence", 1)
    user.press("up")
    assert [row[3:5] for row in user.rows("sequence")[:2]] == [["C", "B"], ["D", "C"]]
    user.press("down")
    assert column("sequence", 6) == WORKING
    user.select_row("sequence", 8)
    user.press("copy")
    user.press("paste")
    assert user.rows("sequence")[9][1:6] == user.rows("sequence")[8][1:6]
    user.widget("sequence").go_to(0, 3)
    user.type_in_table("q", "sequence")
    assert '"q"' in user.text("message")
    user.widget("sequence").go_to(1, 3)
    user.type_in_table("a", "sequence")
    assert user.text("verdict").startswith("Out of date") and "Row 2" in user.text("verdict")
    assert flags() == list("ABCD")
    user.screenshot("chart-bad-row")
    user.press("propose")
    assert user.text("verdict").startswith("Pass")


def test_a_failure_is_fixed_and_the_rest_balanced(tmp_path):
    user.run("ExampleSteelPlug")
    chart = user.panel().obj
    user.widget("blueprint").go_to(2, 2)
    user.type_in_table("±0.01", "blueprint")
    assert user.rows("blueprint")[2][3:] == ["0.016", "fails"]
    user.screenshot("chart-fixes")
    user.press("fix")
    assert user.text("verdict").startswith("Pass")

    user.widget("sequence").go_to(0, 5)
    user.type_in_table("0,5", "sequence")
    user.widget("balance")
    assert mentions(user.text("outcome"), "row 1")
    chart.Document.undo()
    user.choose("aim", "The most even use of capability")
    after = column("balance", 3)
    assert after != column("balance", 2)
    user.screenshot("chart-balance")
    user.press("apply")
    assert column("balance", 2) == after and api.result_of(chart).passed
    user.answer_file_dialog(tmp_path / "plug.lp")
    user.press("program")
    assert "Subject To" in (tmp_path / "plug.lp").read_text()

    user.press("machines")
    user.widget("machine table").go_to(0, 3)
    user.type_in_table("IT8", "machine table")
    assert chart.Machines.LoosestGrades[0] == 8
    user.screenshot("machines")
    user.finish("Close")
    assert user.panel().obj == chart


def test_the_long_example_opens():
    user.run("ExampleTwentyThreeCuts")
    assert len(user.rows("sequence")) == 23 and user.text("verdict").startswith("Pass")
    user.widget("blueprint")
    user.select_row("blueprint", 4)
    assert any(mentions(flag, "C–F 9.000 ±0.060 ±0.060") for flag in flags())
    Gui.ActiveDocument.ActiveView.viewFront()
    user.screenshot("chart-long")


def test_a_profile_is_a_row_and_a_flatness_is_listed():
    user.run("ExampleSteelPlug")
    chart = user.panel().obj
    left, right = (turned_parts.shoulder(chart.Document.Shaft, x) for x in (0, 50))
    api.add_datum(left, "A")
    frame = api.add_geometric_tolerance(right, "surface_profile", 0.2, "A")
    api.add_geometric_tolerance(left, "flatness", 0.01)
    user.panel().refresh()
    assert not any("Plane" in label for label in column("faces", 1))
    user.screenshot("chart-labels")
    assert user.rows("blueprint")[3][1:4] == ["50.000", "±0.100", "0.016"]
    assert user.text("verdict").startswith("Undecided") and mentions(user.text("verdict"), "0.010")
    user.screenshot("chart-zone")
    user.widget("blueprint").go_to(3, 2)
    user.type_in_table("±0.3", "blueprint")
    assert frame.Label in user.text("message") and api.result_of(chart).resultants[3].allowed == 0.1
