import csv

import FreeCAD
import Part
import pytest

from TolChartWB.base.errors import InputError
from TolChartWB.document.examples.modelling import flat_face, round_face
from TolChartWB.document.imports.proposals import apply_import
from TolChartWB.document.imports.tolerance_tables import export_tolerances, propose_table
from TolChartWB.document.parts import drawing_links, editing
from TolChartWB.document.parts.designs import designs_of
from TolChartWB.formats.tables.files import write_table

TITLES = ["Part", "Kind", "Feature", "To", "Nominal (mm)", "Tolerance (mm)", "Datums", "Modifier"]


def drilled(*places):
    shape = Part.makeBox(100, 50, 10)
    for x in places:
        shape = shape.cut(Part.makeCylinder(10, 10, FreeCAD.Vector(x, 25, 0)))
    return shape


@pytest.fixture
def plate(doc):
    obj = doc.addObject("Part::Feature", "Plate")
    obj.Shape = drilled(25, 75)
    doc.recompute()
    side = editing.add_feature(flat_face(obj, (1, 0, 0), (0, 0, 0)), name="=1+1")
    bore = editing.add_feature(round_face(obj, 20, (25, 25, 0)), name="Bore", tolerance="-0.01")
    editing.add_datum(side, "A")
    editing.add_dimension(side, bore, "+0.02/-0.01")
    editing.add_geometric_tolerance(bore, "position", "0,1", ["A"], "MMC")
    editing.add_geometric_tolerance(bore, "position", "0.05")
    return obj


def model(plate):
    return designs_of(plate.Document, plate)[0].part()


def statuses(proposals):
    return [proposal.status for proposal in proposals]


def edited(doc, path, changes):
    export_tolerances(doc, path)
    with path.open(encoding="utf-8-sig", newline="") as file:
        titles, *rows = csv.reader(file)
    for (row, column), text in changes.items():
        rows[row][column] = text
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([titles, *reversed(rows)])
    return path


@pytest.mark.parametrize("schema", [0, 3])
def test_an_unedited_table_changes_nothing(doc, plate, tmp_path, schema):
    for name in ("t.csv", "t.xlsx"):
        FreeCAD.Units.setSchema(schema)
        export_tolerances(doc, tmp_path / name)
        FreeCAD.Units.setSchema(3 - schema)
        assert statuses(propose_table(doc, tmp_path / name)) == ["same"] * 7


def test_edits_come_back_once_in_one_undo_step(doc, plate, tmp_path):
    changes = {(0, 9): "fH", (3, 6): "H7", (4, 6): "±0,05", (5, 6): "0.2", (6, 8): "lmc"}
    path, before = edited(doc, tmp_path / "t.csv", changes), model(plate)
    proposals = propose_table(doc, path)
    assert [(p.before, p.after) for p in proposals if p.apply] == [
        ("0.05", "0.05 LMC"),
        ("0,1 MMC A", "0.2 MMC A"),
        ("+0.02/-0.01", "±0,05"),
        ("", "H7"),
        ("", "fH"),
    ]
    assert model(plate) == before
    apply_import(doc, proposals)
    part = model(plate)
    assert part.general_class == "fH" and part.feature("Hole 2").limits.upper == 0.021
    assert [(t.zone, t.modifier) for t in part.tolerances] == [(0.2, "MMC"), (0.05, "LMC")]
    assert statuses(propose_table(doc, path)) == ["same"] * 7
    doc.undo()
    assert model(plate) == before


def test_bare_numbers_in_an_inch_table_are_inches(doc, plate, tmp_path):
    FreeCAD.Units.setSchema(3)
    path = edited(doc, tmp_path / "t.csv", {(2, 6): "±.001", (5, 6): ".004"})
    apply_import(doc, propose_table(doc, path))
    part = model(plate)
    assert (part.feature("Bore").limits.upper, part.tolerances[0].zone) == (0.0254, 0.1016)


def test_rows_can_be_added(doc, plate, tmp_path):
    rows = [
        ["Plate", "Distance", "Bore", "Hole 2", 50, "±0.1"],
        ["Plate", "Surface profile", "Hole 2", "", "", 0.3, "a"],
    ]
    write_table(path := tmp_path / "t.xlsx", TITLES, rows)
    proposals = propose_table(doc, path)
    assert statuses(proposals) == ["new", "new"]
    apply_import(doc, proposals)
    assert model(plate).dimensions[1].limits.upper == 0.1
    assert model(plate).tolerances[2].datums == ("A",)
    assert statuses(propose_table(doc, path)) == ["same", "same"]


def test_faulty_rows_are_left_out_by_number(doc, plate, tmp_path):
    cases = [
        (["Plait", "size", "Bore", "", 20, "H7"], '"Plate"'),
        (["Plate", "size", "Boar", "", 20, "H7"], '"Bore"'),
        (["Plate", "size", "Bore", "", 20.01, "H7"], "20.01"),
        (["Plate", "size", "Bore", "", 20, "h7"], "h7"),
        (["Plate", "size", "Bore", "", 20, "H7", "A"], '"A"'),
        (["Plate", "size", "Bore", "", 20, "=1+1"], "=1+1"),
        (["Plate", "size", "Bore", "", 20, "#DIV/0!"], "#DIV/0!"),
        (["Plate", "size", "Bore", "", 20, -0.01 / -0.02], " 0.5"),
        (["Plate", "distance", "=1+1", "Bore", 25, +0.02 / -0.01], " -2"),
        (["Plate", "position", "Bore", "", "", 0.1, "B"], '"B"'),
        (["Plate", "position", "Bore", "", "", 0.1, "A-B"], '"A-B"'),
        (["Plate", "position", "Bore", "", "", 0.1, "A(M)"], '"A(M)"'),
        (["Plate", "position", "Bore", "", "", "", "A"], ""),
        (["Plate", "flatness", "Bore", "", "", 0.1], "Bore"),
        (["Plate", "datum", "Bore", "", "", "", "B"], ""),
    ]
    reasons = set()
    for row, value in cases:
        for path in (tmp_path / "t.csv", tmp_path / "t.xlsx"):
            write_table(path, TITLES, [row])
            (proposal,) = propose_table(doc, path)
            assert proposal.status == "left out" and proposal.apply is None
            assert "row 2" in proposal.reason and value in proposal.reason
        reasons.add(proposal.reason)
    assert len(reasons) == len(cases)


def test_a_row_may_name_a_feature_by_its_label(doc, plate, tmp_path):
    rows = [
        ["Plate", "size", "2x ⌀20 No. 2", "", 20, "H7"],
        ["Plate", "flatness", "-z face at 0", "", "", 0.1],
        ["Plate", "roundness", "2× Ø20", "", "", 0.01],
    ]
    write_table(path := tmp_path / "t.csv", TITLES, rows)
    proposals = propose_table(doc, path)
    assert statuses(proposals) == ["new", "new", "left out"]
    assert "2× Ø20 no. 2" in proposals[0].title
    apply_import(doc, proposals)
    part = model(plate)
    assert part.feature("Hole 2").limits.code == "H7"
    assert part.feature(part.tolerances[-1].feature).geometry.direction == (0, 0, -1)
    export_tolerances(doc, path)
    assert "Hole 2" in path.read_text("utf-8-sig") and "Ø" not in path.read_text("utf-8-sig")


def test_a_text_that_became_the_same_number_is_the_same(doc, plate, tmp_path):
    write_table(tmp_path / "t.xlsx", TITLES, [["Plate", "size", "Bore", "", 20, -0.01]])
    assert statuses(propose_table(doc, tmp_path / "t.xlsx")) == ["same"]


def test_repeated_rows_make_no_duplicates(doc, plate, tmp_path):
    sizes = [["Plate", "size", "Bore", "", 20, code] for code in ("H7", "H8")]
    frames = [["Plate", "roundness", "Bore", "", "", 0.01]] * 2
    write_table(tmp_path / "t.csv", TITLES, sizes + frames)
    expected = ["left out", "left out", "new", "left out"]
    assert statuses(propose_table(doc, tmp_path / "t.csv")) == expected


def test_an_automatic_name_that_moved_is_left_out(doc, plate, tmp_path):
    path = edited(doc, tmp_path / "t.csv", {(3, 6): "H7"})
    plate.Shape = drilled(25, 60)
    doc.recompute()
    proposal = propose_table(doc, path)[3]
    assert proposal.status == "left out" and "X75" in proposal.reason


def test_a_table_without_a_unit_is_refused(doc, plate, tmp_path):
    (tmp_path / "t.csv").write_text("Part,Kind,Feature,Tolerance\nPlate,size,Bore,H7\n")
    with pytest.raises(InputError, match=r"t\.csv.*Tolerance \(mm\)"):
        propose_table(doc, tmp_path / "t.csv")


def test_a_tolerance_that_follows_a_drawing_is_changed_only_there(doc, plate, tmp_path):
    drawn = doc.addObject("TechDraw::DrawViewDimension", "Drawn")
    drawn.Type, drawn.EqualTolerance, drawn.OverTolerance = "Diameter", True, 0.1
    drawing_links.link(doc.getObjectsByLabel("Bore (Plate)")[0], drawn)
    assert statuses(propose_table(doc, edited(doc, tmp_path / "t.csv", {}))) == ["same"] * 7
    proposal = propose_table(doc, edited(doc, tmp_path / "t.csv", {(2, 6): "H7"}))[4]
    assert proposal.status == "left out" and "Drawn" in proposal.reason
