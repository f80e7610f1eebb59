"""Tolerances in from STEP PMI and from a table, and the inspection plan out."""

import csv

import FreeCAD as App
import pytest
import user

from TolChartWB import api
from TolChartWB.document.examples import mould_base
from TolChartWB.document.imports.objects import Remark
from TolChartWB.document.parts.objects import Tolerances
from TolChartWB.document.sheets.objects import pages_of, sheets_of, symbol_of


def read(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.reader(file))


def write(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)


def statuses():
    return [row[3] for row in user.rows("proposals")]


def test_pmi_is_previewed_applied_once_and_shown(public):
    path = public / "pmi" / "nist_ctc_01_asme1_ap242.stp"
    user.answer_file_dialog(path)
    user.run("ImportPmi")
    doc = App.ActiveDocument
    user.look_at_all()
    user.select_row("proposals", 4)
    user.screenshot("pmi-preview")
    count, steps = len(doc.Objects), doc.UndoCount
    assert "new" in statuses()
    user.finish()
    flags = Tolerances.find(doc)[0].ViewObject.Proxy.overlay.picture.flags
    assert {flag.letter for flag in flags} >= set("ABC")
    assert any("Position" in flag.text for flag in flags)
    user.screenshot("pmi")
    user.run("Tolerances")
    tree = user.widget("tolerances")
    unread = [item for item in tree.every_item() if item.line.tone == "undecided"]
    assert len(unread) == len(Remark.find(doc)) > 0
    tree.go_to(unread[0].line.key, adding=False)
    user.screenshot("pmi-table")
    user.finish("Close")
    user.answer_file_dialog(path)
    user.run("ImportPmi")
    assert not {"new", "changed"} & set(statuses())
    user.finish("Cancel")
    assert doc.UndoCount == steps + 1
    doc.undo()
    user.settle()
    assert len(doc.Objects) == count


def test_an_inch_file_is_previewed_and_listed_in_inches(public):
    doc = App.newDocument()
    if hasattr(doc, "UnitSystem"):
        doc.UnitSystem = 3
    App.Units.setSchema(3)
    user.answer_file_dialog(public / "pmi" / "nist_ctc_03_asme1_ap242.stp")
    user.run("ImportPmi")
    rows = user.rows("proposals")
    assert any(
        r[0].startswith("Diameter 0.438 [0.433..0.443]") and r[2] == "±0.005 in" for r in rows
    )
    assert "0.05 in MMC" in [row[2] for row in rows]
    user.finish()
    user.run("Tolerances")
    assert "±0.005 in" in [item.text(2) for item in user.widget("tolerances").every_item()]
    App.Units.setSchema(0)
    again = api.propose_pmi(doc, public / "pmi" / "nist_ctc_03_asme1_ap242.stp")
    assert {each.status for each in again if each.apply or each.faces} == {"same"}


def test_a_table_comes_back_edited(tmp_path):
    doc, path = mould_base.build(), tmp_path / "table.csv"
    user.settle()
    api.export_tolerances(doc, path)
    rows = read(path)
    column = rows[0].index("Tolerance (mm)")
    next(row for row in rows[1:] if row[column])[column] = "±0.033"
    write(path, rows)
    user.answer_file_dialog(path)
    user.run("ImportTable")
    assert statuses().count("changed") == 1
    user.screenshot("table-import")
    user.finish()
    api.export_tolerances(doc, path)
    assert sum("0.033" in row[column] for row in read(path)) == 1


def test_the_example_opens_its_plan():
    user.run("ExamplePlannedPlate")
    assert len(user.rows("items")) == 28
    assert user.text("verdict").startswith("Undecided")
    user.screenshot("inspection-plan-example")


def test_the_top_plate_is_planned_probed_and_reported(tmp_path):
    doc = mould_base.build()
    user.look_at_all()
    user.click((doc.top_plate, "Face1"))
    user.run("InspectionPlan")
    user.finish()
    plan, items = user.panel().obj, user.rows("items")
    assert len(items) == 28 and "T1" in items[0][1]
    user.select_row("items", 0)
    assert "bush1" in user.text("why")
    user.screenshot("inspection-plan")
    user.press("sheets")
    assert "<circle" in "".join(symbol_of(page).Symbol for page in pages_of(sheets_of(plan)))
    user.answer_file_dialog(tmp_path / "plan.pdf")
    user.press("export")
    user.keep(tmp_path / "plan.pdf")
    user.finish("Close")
    user.double_click(plan)

    user.answer_file_dialog(tmp_path / "points.csv")
    user.press("probe points")
    header, *points = read(tmp_path / "points.csv")
    write(tmp_path / "points.csv", [header, *([*row[:8], *row[2:5]] for row in points)])
    user.answer_file_dialog(tmp_path / "points.csv")
    user.press("load measured")
    assert user.panel().obj.TolChartType == "Inspection"
    user.finish("Close")
    assert user.panel().obj == plan
    assert user.rows("items")[0][2] == "19.990"
    user.screenshot("inspection-plan-measured")
    user.answer_file_dialog(tmp_path / "report.csv")
    user.press("first article")
    report = read(tmp_path / "report.csv")
    assert len(report) == 29
    assert float(report[1][8]) == pytest.approx(19.99, abs=1e-4)
