"""A machining simulation, set up and run by picking."""

import re

import FreeCAD as App
import pytest
import user

from TolChartWB import api
from TolChartWB.document.examples import milled_block
from TolChartWB.document.sheets.objects import pages_of, sheets_of, symbol_of


def picture():
    return user.panel().obj.ViewObject.Proxy.overlay.picture


def test_set_up_and_run_by_picking(tmp_path):
    block, faces = milled_block.toleranced_block()
    doc = block.Document
    doc.Chart.Visibility = False
    user.look_at_all()
    user.run("Simulation")
    user.finish()
    assert user.widget("tied to").currentText().startswith("10 milling")
    for name in ("Base", "Left", "Front", "Slope"):
        user.click(faces[name])
    assert [row[1] for row in user.rows("locators")] == ["Base"] * 3 + ["Left"] * 2 + ["Front"]
    assert len(picture().flags) == 6 and user.text("cuts") == "Cuts: Slope"
    user.screenshot("simulation-setup")
    user.fill("Noise", "0,005", enter=True)
    user.fill("AngularPrecision", "0.002°", enter=True)
    user.screenshot("simulation-errors")

    user.press("again")
    unused = api.result_of(doc.Simulation).unused
    assert unused and all(each.text in user.widget("notes").toPlainText() for each in unused)

    user.press("add setup")
    assert user.text("cuts") == "Cuts: Top"
    user.select_row("locators", 5)
    user.press("delete locators")
    assert re.search(r"Op 20.* Y\b.* 5\b", user.text("verdict"))
    user.choose("mode", "Each locator's point")
    user.click_at((50, 0, 30))
    assert user.rows("locators")[5][1] == "Front", user.text("message")
    user.widget("locators").go_to(0, 2)
    user.type_in_table("40; 40; 3", "locators")
    assert user.rows("locators")[0][2] == "40; 40; 0"
    user.press("improve")
    assert len(re.findall(r"[\d.]+ mm", user.text("improvement"))) == 2
    user.screenshot("simulation-improve")
    user.press("apply layout")
    assert user.rows("locators")[0][2] != "40; 40; 0"
    for name in ("Side", "Hole"):
        user.press("add setup")
        user.click(faces[name])

    user.fill("Parts", "1000000", enter=True)
    state = doc.UndoCount, [obj.Content for obj in doc.Objects if hasattr(obj, "TolChartType")]
    stages = user.cancel_when_busy()
    user.press("again")
    assert stages and "cancelled" in user.text("verdict")
    assert state == (
        doc.UndoCount,
        [obj.Content for obj in doc.Objects if hasattr(obj, "TolChartType")],
    )

    user.fill("Parts", "3000", enter=True)
    user.press("again")
    assert "%" in user.text("summary") and len(user.rows("outcomes")) >= 6
    assert any(key.ramp for key in picture().keys)
    user.select_row("outcomes", 0)
    user.fill("Seed", "2", enter=True)
    user.press("again")
    assert user.widget("part number").value() == api.result_of(doc.Simulation).outcomes[0].worst + 1
    user.press("sheets")
    assert "Op 40" in "".join(
        symbol_of(page).Symbol for page in pages_of(sheets_of(doc.Simulation))
    )
    user.finish("Close")

    means = [each.mean for each in api.result_of(doc.Simulation).outcomes]
    for step in (doc.undo, doc.redo):
        step()
    doc.saveAs(str(tmp_path / "block.FCStd"))
    user.close_all()
    doc = App.openDocument(str(tmp_path / "block.FCStd"))
    user.double_click(doc.getObjectsByLabel("Op 30")[0])
    assert user.text("cuts") == "Cuts: Side"
    assert [each.mean for each in api.result_of(doc.Simulation).outcomes] == pytest.approx(means)


def test_the_example_says_what_would_fix_it(tmp_path):
    user.run("ExampleMilledBlock")
    rows = user.rows("outcomes")
    user.select_row("outcomes", max(range(len(rows)), key=lambda row: rows[row][4] == "Fail"))
    assert "%" in user.text("outcome")
    user.screenshot("simulation")
    user.answer_file_dialog(tmp_path / "simulation.pdf")
    user.press("export")
    user.keep(tmp_path / "simulation.pdf")
    user.press("inspect")
    assert user.panel().obj.Label.startswith("Simulated part") and user.rows("findings")
