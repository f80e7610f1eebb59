"""From a file of points in an arbitrary pose to the exported sheet."""

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import pytest
import user

from TolChartWB import api
from TolChartWB.document.examples import inspected_block, modelling
from TolChartWB.document.inspection.objects import pieces_of
from TolChartWB.document.parts.designs import designs_of
from TolChartWB.document.parts.nominal import nominal_of
from TolChartWB.document.sheets.objects import pages_of, sheets_of, symbol_of
from TolChartWB.gui.widgets import typed
from TolChartWB.metrology.alignment.sampling import sample_surface

Z = (0, 0, 1)


def verdicts():
    return {row[0]: row[4] for row in user.rows("findings")}


def picture():
    return user.panel().obj.ViewObject.Proxy.overlay.picture


def load(path):
    user.answer_file_dialog(path)
    user.press("file")


def test_scan_to_sheet(tmp_path):
    block = inspected_block.toleranced_block()
    doc, scan = block.Document, tmp_path / "Piece 1.csv"
    points = inspected_block.simulated_scan(block, 20_000, seed=7) / 25.4
    lines = (f"{i};{z:.7f};{x:.7f};{y:.7f}".replace(".", ",") for i, (x, y, z) in enumerate(points))
    scan.write_text("\n".join(["Simulated scan", "Nr;Z;X;Y", *lines]), encoding="utf-16")
    user.look_at_all()

    user.run("Inspection")
    load(scan)
    assert [user.widget(f"column {axis}").currentText() for axis in "xyz"] == ["3 X", "4 Y", "2 Z"]
    user.screenshot("inspection-load")
    user.finish()
    assert "25.4" in user.text("verdict")
    user.widget("measured")
    user.press("edit points")
    user.choose("unit", "in")
    user.finish()
    assert typed.count_text(2500) in user.text("piece detail")
    user.screenshot("inspection-pieces")

    failed = [name for name, verdict in verdicts().items() if verdict == "Fail"]
    assert failed == ["Top: Parallelism A", "Bore: Roundness"]
    assert sorted(flag.text[0] for flag in picture().flags) == list("✓✓✓✗✗")
    user.click(modelling.flat_face(block, Z, (0, 0, 30)))
    assert picture().keys[1].text.startswith("Top: ") and picture().flags
    assert any(each.isdigit() for each in user.text("finding"))
    user.fill("Uncertainty", "0,03", enter=True)
    user.screenshot("inspection-set-up")
    assert verdicts()["Top: Parallelism A"] == "Undecided"
    doc.undo()
    user.settle()

    user.press("sheets")
    assert "FAIL" in symbol_of(pages_of(sheets_of(doc.Inspection))[0]).Symbol
    user.screenshot("inspection-sheet")
    user.answer_file_dialog(tmp_path / "inspection.pdf")
    user.press("export")
    assert (tmp_path / "inspection.pdf").read_bytes().startswith(b"%PDF")
    user.keep(tmp_path / "inspection.pdf")

    values = [finding.value for finding in api.result_of(doc.Inspection).samples[0].findings]
    doc.saveAs(str(tmp_path / "block.FCStd"))
    user.close_all()
    scan.unlink()
    doc = App.openDocument(str(tmp_path / "block.FCStd"))
    user.double_click(doc.Inspection)
    assert [f.value for f in api.result_of(doc.Inspection).samples[0].findings] == pytest.approx(
        values
    )


def test_the_example_shows_its_map_and_zones():
    user.run("ExampleInspectedBlock")
    assert any(key.ramp for key in picture().keys)
    user.screenshot("inspection")
    names = list(verdicts())
    for name, shot in (
        ("Top: Parallelism A", "zone"),
        ("Bore: Roundness", "roundness"),
        ("Bore: Position A|B|C MMC", "position"),
    ):
        user.select_row("findings", names.index(name))
        assert picture().keys[1].text.startswith(name) and picture().flags
        user.screenshot(f"inspection-{shot}")
    user.press("show all")
    before = picture().keys[-1].text
    user.widget("exaggeration").setValue(6)
    assert picture().keys[-1].text != before
    user.press("results")
    user.widget("polar")
    user.screenshot("inspection-results")


def test_a_symmetric_part_is_aligned_by_three_pairs():
    doc = modelling.new_document("Brick")
    brick = modelling.body(doc, "Brick")
    modelling.block(brick, (60, 40, 20))
    doc.recompute()
    top = modelling.flat_face(brick, Z, (0, 0, 20))
    api.add_geometric_tolerance(top, "flatness", 0.05)
    points = sample_surface(
        nominal_of(designs_of(doc, brick)[0]),
        20_000,
        np.random.default_rng(0),
    )[0]
    # Measured upside down, and only the real top is hollow.
    on_top = points[:, 2] > 19.999
    points[on_top, 2] -= 0.1 * (1 - ((points[on_top, 0] - 30) / 30) ** 2)
    flip, offset = np.array([1, -1, -1]), np.array([200, 40, 20])
    inspection = api.add_inspection(top)
    api.add_points(inspection, points * flip + offset)
    user.look_at_all()
    user.double_click(inspection)
    assert api.result_of(inspection).samples[0].ambiguous

    user.press("pairs")
    for corner in np.array([(59, 1, 19), (59, 39, 19), (1, 1, 1)]):
        user.click_at(corner * flip + offset + user.panel().shift)
        user.click_at(corner)
    user.screenshot("inspection-pairs")
    assert len(user.panel().clicks) == 6, user.text("message")
    user.finish()
    assert pieces_of(inspection)[0].Aligned and verdicts()["+Z face at 20: Flatness"] == "Fail"


def test_a_cloud_with_no_model_and_doubtful_columns(tmp_path):
    angles = np.linspace(0, 2 * np.pi, 72, endpoint=False)
    radii = 10 + 0.004 * np.cos(3 * angles)
    table = np.column_stack(
        [
            np.sin(5 * angles),
            radii * np.cos(angles),
            radii * np.sin(angles),
            np.cos(angles * 7),
            0 * angles + 3,
        ]
    )
    np.savetxt(tmp_path / "ring.txt", table)
    App.newDocument().addObject("Part::Box").Length = 5000
    App.ActiveDocument.recompute()
    user.run("FormCheck")
    user.choose("shape", "A circle: roundness")
    load(tmp_path / "ring.txt")
    user.finish()
    assert user.text("message") and len(App.ActiveDocument.Objects) == 1
    for axis, title in zip("xyz", "235", strict=True):
        user.choose(f"column {axis}", title)
    user.finish()
    user.fill("Limit", "0.005", enter=True)
    assert user.rows("findings") == [["ring: Roundness", "0.008", "0.005", "160%", "Fail"]]
    assert Gui.ActiveDocument.ActiveView.getCameraNode().height.getValue() < 500
    Gui.ActiveDocument.ActiveView.viewTop()
    user.screenshot("form-check")
