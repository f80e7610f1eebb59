import hashlib
import re

import FreeCAD as App
import ImportGui
import Part
import user

from TolChartWB import api
from TolChartWB.document.examples import stack_ups
from TolChartWB.document.sheets import objects as sheets
from TolChartWB.gui.core import watcher
from TolChartWB.gui.output import pdf as pdf_export


def plates():
    document = App.newDocument()
    lower = Part.show(Part.makeBox(40, 40, 10), "Lower")
    upper = Part.show(Part.makeBox(40, 40, 5, App.Vector(0, 0, 10)), "Upper")
    for plate in (lower, upper):
        api.add_dimension((plate, "Face5"), (plate, "Face6"), "±0.1")
    return document, lower, upper


def states():
    return [(state, text.split("\n")[0]) for state, text in user.rows("board")]


def shown(document):
    return [obj.Label for obj in api.study_objects(document) if obj.ViewObject.Visibility]


def test_the_board_leads_to_each_study_and_to_one_report(tmp_path, monkeypatch):
    user.run("ExampleRelease")
    document = App.ActiveDocument
    overlay = document.ReleaseCheck.ViewObject.Proxy.overlay
    assert [name in user.text("verdict") for _, name in states()] == [True] * 3 + [False] * 2
    assert [state for state, _ in states()] == ["Fail"] * 3 + ["Undecided", "Pass"]
    assert shown(document) == []
    assert [flag.text for flag in overlay.picture.flags] == [f"{n}: {s}" for s, n in states()]
    assert not user.widget("open").isEnabled()
    user.screenshot("release")

    user.select_row("board", 1)
    assert shown(document) == ["Plate alignment"] and not overlay.is_on()
    user.screenshot("release-study")
    user.press("open")
    assert user.panel().obj.Label == "Plate alignment"
    api.edit(user.panel().obj, Least="-0.1", Greatest="0.1")
    user.finish("Close")
    user.wait(0.1)
    assert ("Pass", "Plate alignment") in states()
    user.run("Std_Undo")
    assert ("Fail", "Plate alignment") in states()

    points = api.check_release(document).open_points
    assert len(user.rows("points")) == len(points)
    assert {point.kind for point in points} == {"assumed", "not_evaluated"}
    user.screenshot("release-open")
    user.fill("revision", "<b>&B", enter=True)
    assert user.text("unsaved").startswith("Save first")
    document.saveAs(str(path := tmp_path / "mould.FCStd"))
    assert user.text("unsaved").startswith("Saved.")
    checksum = hashlib.sha256(path.read_bytes()).hexdigest()
    printed, paint = [], pdf_export.paint

    def read_and_paint(painter, drawing, *heights):
        printed.extend(getattr(shape, "text", "") for shape in drawing.shapes())
        paint(painter, drawing, *heights)

    monkeypatch.setattr(pdf_export, "paint", read_and_paint)
    for name in ("release.html", "release.pdf"):
        user.answer_file_dialog(tmp_path / name)
        user.press("export")
        user.keep(tmp_path / name)
    page = (tmp_path / "release.html").read_text(encoding="utf-8")
    pdf = (tmp_path / "release.pdf").read_bytes()
    assert checksum in page and "&lt;b&gt;&amp;B" in page
    assert b"/Subtype /Image" in pdf
    assert {checksum, "<b>&B", "Assembly Mating Map", "Methods"} <= set(printed)

    user.fill("revision", "B", enter=True)
    user.press("sheets")
    pages = sheets.pages_of(sheets.sheets_of(document.ReleaseCheck))
    assert len(pages) == len(re.findall(rb"/Type /Page\b", pdf))
    assert "Plate alignment" in sheets.symbol_of(pages[0]).Symbol
    user.screenshot("release-sheets")


def test_an_empty_board_says_where_to_start_and_a_deleted_part_puts_it_out_of_date():
    document, lower, upper = plates()
    user.look_at_all()
    user.run("ReleaseCheck")
    assert states() == [] and not user.widget("export").isEnabled()
    user.screenshot("release-empty")
    user.press("first")
    user.finish("Close")
    user.wait(0.1)
    api.add_stack_up((lower, "Face5"), (upper, "Face6"), 14, 16, direction="Z").Label = "=1+1"
    user.settle()
    assert ("Pass", "=1+1") in states()

    document.openTransaction("Delete")
    document.removeObject("Upper")
    document.recompute()
    document.commitTransaction()
    user.settle()
    assert states()[0][0] == "Out of date" and ("Out of date", "=1+1") in states()
    legend = document.ReleaseCheck.ViewObject.Proxy.overlay.picture.keys
    assert [key.text for key in legend] == ["Release check: Undecided", "Out of date: 2"]
    user.screenshot("release-out-of-date")
    user.run("Std_Undo")
    assert ("Pass", "=1+1") in states()

    user.finish("Close")
    user.double_click(document.ReleaseCheck)
    assert len(states()) == 2


def test_a_step_assembly_goes_from_import_to_a_release_report(public, tmp_path):
    document = App.newDocument("as1")
    ImportGui.insert(str(public / "assemblies" / "as1-oc-214.stp"), document.Name)
    user.look_at_all()
    user.run("AssemblyCheck")
    result = api.result_of(document.AssemblyCheck)
    assert (len(result.study.instances), len(result.mates)) == (18, 38)
    user.screenshot("as1-check")
    user.finish("Close")
    user.run("Tolerances")
    user.screenshot("as1-tolerances")
    user.finish("Close")
    user.run("ReleaseCheck")
    assert states() == [("Pass", "Assembly check")] and result.unchosen_class
    assert result.reasons[0] in user.text("verdict")
    user.screenshot("as1-release")
    document.saveAs(str(tmp_path / "as1.FCStd"))
    for name in ("as1.pdf", "as1.html"):
        user.answer_file_dialog(tmp_path / name)
        user.press("export")
        user.keep(tmp_path / name)
    page = (tmp_path / "as1.html").read_text(encoding="utf-8")
    assert "Ø10 shaft" in page and not re.search(r"\b(Hole|Plane|Shaft) [0-9]|\bM[0-9]+<", page)
    assert (tmp_path / "as1.pdf").read_bytes().startswith(b"%PDF")


def test_cancel_stops_the_whole_check_and_run_again_starts_it_again(monkeypatch):
    document = stack_ups.four_guides()
    variation = api.variation_in(document)
    api.edit(variation, Samples=100)
    api.add_inspection_plan((document.top_plate, "Face1"))
    user.run("ReleaseCheck")
    monkeypatch.setattr(watcher, "PATIENCE", 0.1)
    user.cancel_when_busy(total=200_000)
    api.edit(variation, Samples=200_000)
    user.settle()
    assert [state for state, _ in states()].count("Out of date") == 2, user.rows("board")
    assert not user.widget("again").isHidden()
    seen = user.cancel_when_busy(total=200_000)
    user.press("again")
    assert seen and not user.widget("again").isHidden()
    api.edit(variation, Samples=100)
    user.settle()
    assert "Out of date" not in [state for state, _ in states()]
    assert user.widget("again").isHidden()
