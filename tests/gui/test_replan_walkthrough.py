"""The inclined hole's plan picked from a solid, its run, and a measured blank."""

import math

import FreeCAD as App
import FreeCADGui as Gui
import pytest
import user

from TolChartWB import api
from TolChartWB.document.examples import replanning
from TolChartWB.document.sheets.objects import pages_of, sheets_of, symbol_of


def row_of(table, name):
    return next(i for i, row in enumerate(user.rows(table)) if name in row[0].split())


def enter(name, text):
    user.widget("steps").go_to(row_of("steps", name), 3)
    user.type_in_table(text, "steps")


def aimed(run, name):
    band = next(step.aimed for step in api.result_of(run).stages[-1].steps if step.name == name)
    return band.value, band.width


def keys():
    return [key.text for key in user.panel().obj.ViewObject.Proxy.overlay.picture.keys]


def pick_elements(faces):
    for name, face in faces.items():
        if name == "hole":
            user.choose("base", "N")
        user.click(face)
        user.type_in_table(name, "elements")
    for name, line in (("C", "W"), ("F", "face")):
        user.select_rows("elements", row_of("elements", "hole"), row_of("elements", line))
        user.press("meet")
        user.type_in_table(name, "elements")
    assert user.text("message") == ""


def type_dimensions():
    for name, values in replanning.DIMENSIONS.items():
        user.select_row("dimensions", row_of("dimensions", name))
        unit = " rad" if name.startswith("a_") else ""
        for field, value in {"Replanned": 0, **values}.items():
            if field == "Aim":
                user.choose("Aim", "Aimed at the requirements")
            else:
                typed = str(value) if field in ("Operation", "Weight") else f"{value / 2}{unit}"
                user.fill(field, typed, enter=True)
        if name in ("y_N", "a_face"):
            user.choose("SameAs", {"y_N": "x_N", "a_face": "a_hole"}[name])
    assert user.text("message") == ""


def test_inclined_hole_by_picking(case, tmp_path):
    exact = case("sequential")["recomputed"]["exact_model"]

    def expected(stage, name):
        values = exact[stage]["dimensions"][f"L_{name}"], exact[stage]["tolerances"][f"T_{name}"]
        return pytest.approx(values, abs=1e-6)

    part, faces = replanning.bracket()
    doc = part.Document
    user.look_at_all()
    Gui.ActiveDocument.ActiveView.viewTop()
    user.click(faces["N"])
    user.run("PlanarPlan")
    user.finish()
    pick_elements(faces)
    user.screenshot("plan-elements")
    assert user.widget("first").value != user.widget("second").value
    for measure, first, second, tolerance in (
        ("x, between points", "O", "C", "±0.07"),
        ("y, between points", "O", "C", "+0.15/0"),
        ("Along a line, between points", "C", "F", "±0.12"),
    ):
        for name, title in (("measure", measure), ("first", first), ("second", second)):
            user.choose(name, title)
        user.choose("line", "hole")
        user.fill("required", tolerance)
        user.press("add requirement")
    type_dimensions()
    user.screenshot("plan-dimensions")
    plan = api.result_of(doc.PlanarPlan)
    assert (plan.values["L_hole"], plan.widths["L_hole"]) == expected("stage1", "NB")
    assert math.degrees(plan.values["a_hole"]) == pytest.approx(60)
    assert len(user.rows("requirements")) == 5 and "Where the blueprint allows it" in keys()
    user.screenshot("plan")
    user.press("results")
    user.widget("graph")
    user.screenshot("plan-graph")

    user.run("Run")
    user.fill("Label", "SN 17", enter=True)
    for name, text in (("L_W", "25,14"), ("x_N", "-25.02"), ("y_N", "28.02")):
        enter(name, text)
    assert aimed(doc.Run, "L_hole") == expected("stage2", "NB")
    assert "55.176" in user.text("summary")
    user.screenshot("run")
    enter("L_hole", "2.171")
    assert "inch" in user.text("message")
    enter("L_hole", "55.106")
    assert user.text("verdict").startswith("Fail") and "x from O to C" in user.text("verdict")
    user.screenshot("run-lost")
    enter("L_hole", "55.15")
    assert aimed(doc.Run, "L_face") == expected("stage3", "NE")
    user.fill("Pieces", "500", enter=True)
    user.press("Simulate")
    assert "Good, with control" in user.text("hint")
    user.screenshot("run-yield")

    user.press("sheets")
    assert "24.457" in symbol_of(pages_of(sheets_of(doc.Run))[0]).Symbol
    user.answer_file_dialog(tmp_path / "run.pdf")
    user.press("export")
    user.keep(tmp_path / "run.pdf")
    user.finish("Close")
    for step in (doc.undo, doc.redo):
        for _ in range(12):
            step()
        user.settle()
    doc.saveAs(str(tmp_path / "hole.FCStd"))
    user.close_all()
    doc = App.openDocument(str(tmp_path / "hole.FCStd"))
    user.double_click(doc.Measurement)
    assert "24.457" in user.text("summary")


def test_a_chart_is_run_step_by_step():
    user.run("ExampleSteelPlug")
    user.run("Run")
    user.widget("steps").go_to(0, 0)
    user.type_in_table("24.565 ±0.001", "steps")
    assert user.rows("steps")[0][3].startswith("24.565 ±0.001")
    assert user.rows("steps")[1][0].startswith("▶") and user.text("summary") in keys()
    assert len({user.widget("steps").rowHeight(row) for row in range(4)}) == 1
    user.screenshot("run-chart")
    user.press("next piece")
    assert user.panel().obj.Label == "Piece 2" and user.rows("steps")[0][3] == ""


def test_a_blank_is_measured_again_and_falls_short(tmp_path):
    user.run("ExampleMeasuredBlank")
    assert [row[1] for row in user.rows("allowances")] == ["5.6825", "5.0975", "1.8925", "1.9175"]
    Gui.ActiveDocument.ActiveView.viewFront()
    user.screenshot("blank")
    user.answer_file_dialog(tmp_path / "blank.pdf")
    user.press("export")
    user.keep(tmp_path / "blank.pdf")
    user.select_row("working", 0)
    user.screenshot("blank-working")
    user.fill("Split", "3:2:1", enter=True)
    assert user.panel().obj.Split == [3, 2, 1]

    user.widget("sizes").go_to(1, 2)
    user.type_in_table("0,125", "sizes")
    assert user.rows("sizes")[1][2] == "0.125"
    user.select_row("sizes", 1)
    user.press("delete size")
    assert user.text("verdict").startswith(("Out of date", "Undecided"))
    user.press("add size")
    user.choose("end", "C")
    user.fill("size", "25,5")
    user.fill("uncertainty", "0,1")
    user.screenshot("blank-size")
    user.finish()
    assert user.text("verdict").startswith("Fail")
    assert any("short by" in row[4] for row in user.rows("allowances"))
    user.screenshot("blank-short")


def test_a_solid_made_after_a_study_takes_clicks():
    user.run("ExampleMeasuredBlank")
    doc, view = App.ActiveDocument, Gui.ActiveDocument.ActiveView
    bar = doc.addObject("Part::Box", "Bar")
    bar.Length = bar.Width = bar.Height = 100
    bar.Placement.Base = App.Vector(300, 0, 0)
    doc.recompute()
    user.look_at_all()
    assert keys()
    assert view.getObjectInfo(view.getPointOnScreen(bar.Shape.CenterOfMass))["Object"] == "Bar"
