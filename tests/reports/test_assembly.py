import json
import re
from dataclasses import replace

import pytest

from tests.support.report_cases import (
    CASES,
    awkward,
    mate,
    mould_base,
    pin,
    pin_board,
    plate,
    stages,
    texts,
)
from TolChartWB.assembly.check import check_assembly
from TolChartWB.assembly.study import AssemblyStudy, FeatureRef, Instance
from TolChartWB.reports.assembly.json import assembly_json
from TolChartWB.reports.assembly.report import assembly_report
from TolChartWB.reports.graphics.font import cell_count
from TolChartWB.reports.model import Table
from TolChartWB.reports.output.text import as_text
from TolChartWB.tolerancing.drawing.entries import (
    Dimension,
    Feature,
    GeometricTolerance,
    UnreadCallout,
)
from TolChartWB.tolerancing.drawing.labels import labelled
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.cylinder import Hole, Shaft
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import X, Z


def report_of(result, unit="mm"):
    return assembly_report(result, Units(unit))


def rows(result, key, unit="mm", index=0):
    table = report_of(result, unit).tables(key)[index]
    titles = [column.title for column in table.columns]
    return [dict(zip(titles, (c.text for c in row.cells), strict=True)) for row in table.rows]


def one_fit(feature, **asked):
    instances = Instance("Plate", plate("Plate")), Instance("Dowel", pin())
    mates = (mate(("Plate", feature), ("Dowel", "Shank"), **asked),)
    return check_assembly(AssemblyStudy("Fit", instances, mates))


def test_the_mould_base_headlines():
    facts = dict(report_of(mould_base()).facts)
    assert re.fullmatch(r"T1 – B11 – B13 – P11 – L1,.* 0.0050326", facts["Critical loop"])
    assert re.fullmatch(r"top_plate,.* 0.0098766", facts["Critical part"])
    assert "TDf" in facts["Tightness"] and "CAP" in facts["Tightness"]
    assert facts["End parts"] == "top_plate, lower_plate"


def test_ties_are_shown_as_ties():
    assert [row["Rank"] for row in rows(mould_base(), "loops")] == ["1", *["2 (tie)"] * 3]
    facts = dict(report_of(stages(10)).facts)
    assert "(9 " in facts["Critical loop"]
    assert all(name in facts["Critical part"] for name in stages(10).critical_parts[:2])
    assert " 12 " in dict(report_of(stages(16)).facts)["Critical loop"]


def test_a_closed_loop_names_each_part_with_its_features():
    assert rows(stages(2), "loops")[0]["Parts and features"] == (
        "Plate 1 (Dowel hole 1, Dowel hole 2) – Dowel 2.2 (Shank) – "
        "Plate 2 (Dowel hole 2, Dowel hole 1) – Dowel 2.1 (Shank) – Plate 1"
    )


def test_the_bush_is_flagged_as_a_press_fit():
    first = rows(mould_base(), "mates")[0]
    assert (first["Least clearance"], first["Greatest clearance"]) == ("-0.050", "-0.020")
    assert re.search(r"transition.*press", first["Finding"])
    assert rows(mould_base(), "mates", "in")[0]["Least clearance"] == "-0.00197"


@pytest.mark.parametrize(
    ("asked", "required", "excess"),
    [
        ({"min_clearance": 0.01}, "≥0.010", ["0.005"]),
        ({"max_clearance": 0.02}, "≤0.020", ["0.009"]),
        ({"declared_fit": "clearance", "min_clearance": 0.0}, "clearance, ≥0.000", []),
    ],
)
def test_required_clearances(asked, required, excess):
    (row,) = rows(one_fit("Dowel hole 1", **asked), "mates")
    assert (row["Required"], re.findall(r"\d\.\d+", row["Finding"])) == (required, excess)


def test_assumed_values_are_starred_and_explained():
    result = one_fit("Bearing seat, drive side", declared_fit="transition")
    (row,) = rows(result, "mates")
    assert (row["Least clearance"], row["Fit"]) == ("-0.195*", "transition*")
    (table,) = report_of(result).tables("mates")
    assert result.mates[0].verdict == "pass" and result.unchosen_class
    assert "*" in table.note
    assert "*" not in report_of(mould_base()).tables("mates")[0].note


def test_a_planar_mate_has_no_fit():
    row = rows(stages(2), "mates")[2]
    assert [row[key] for key in ("Type", "Gap", "Fit", "Counts")] == ["planar", "0.000", "", "no"]
    assert assembly_json(stages(2))["mates"][2]["min_clearance"] is None


def test_datums_and_restated_positions():
    bush = next(row for row in rows(mould_base(), "datums") if row["Feature"] == "B11")
    assert (bush["Degrees of freedom removed"], bush["Left free"]) == ("Tx Ty Rx Ry", "Tz Rz")
    assert bush["Reason"].endswith("B13.")
    t2 = next(row for row in rows(mould_base(), "positions") if row["Feature"] == "T2")
    assert (t2["Position"], t2["Implied tolerance"]) == ("0.000", "±0.110")
    assert (t2["Drawn position"], t2["Drawn tolerance"]) == ("175.000", "±0.100")


def test_dimension_tables_list_what_is_mated_or_toleranced():
    listed = {row["Feature"]: row for row in rows(stages(2), "dimensions")}
    assert "Unused" not in listed
    assert listed["Dowel hole 1"]["Tolerance"] == "H7 (+0.015/0)"
    assert listed["Dowel hole 1"]["Upper limit"] == "10.015"
    assert listed["Dowel hole 1"]["Datum"] == "B"
    assert listed["Dowel hole 2"]["Dimensions"] == "X\u00a080\u00a0±0.300* from Dowel hole 1"
    seat = listed["Bearing seat, drive side"]
    assert seat["GD&T"] == "Position Ø0.050 MMC to A|B"


def test_a_design_is_listed_once_with_its_instances():
    tables = [t for t in report_of(stages(2)).tables("dimensions") if t.title.endswith("Dowel")]
    assert len(tables) == 1
    assert "Dowel 1.1, Dowel 1.2, Dowel 2.1, Dowel 2.2." in tables[0].note


def numbered_joint(**entries):
    """Two dowels in a plate, whose features nobody has named."""
    holes = (Feature(f"Hole {n}", Hole((40.0 * n, 0, 0), Z, 4.0 + n, 10)) for n in (1, 2))
    shafts = (Feature(f"Shaft {n}", Shaft((40.0 * n, 0, 0), Z, 4.0 + n, 10)) for n in (1, 2))
    parts = (
        Part("Plate", labelled(tuple(holes), Units()), **entries),
        Part("Fork", labelled(tuple(shafts), Units())),
    )
    mates = tuple(mate(("Plate", f"Hole {n}"), ("Fork", f"Shaft {n}")) for n in (1, 2))
    return check_assembly(AssemblyStudy("Joint", tuple(Instance(p.name, p) for p in parts), mates))


def test_people_see_labels_and_json_keeps_names():
    result = numbered_joint(dimensions=(Dimension("Hole 1", "Hole 2", X, Limits(-0.1, 0.1)),))
    report = report_of(result)
    drawn = [text.text for piece in report.blocks[0].draw(188, 240) for text in texts(piece)]
    for shown in (as_text(report, 400), str(drawn)):
        assert "Ø5 hole" in shown and "Ø6 shaft" in shown
        assert not re.search(r"(Hole|Shaft) \d|\bM\d", shown)
    first = assembly_json(result)["mates"][0]
    assert (first["features"], first["labels"]) == (["Hole 1", "Shaft 1"], ["Ø5 hole", "Ø5 shaft"])


def test_dimension_tables_show_patterns_backward_dimensions_and_unread_callouts():
    result = numbered_joint(
        dimensions=(Dimension("Hole 2", "Hole 1", X, Limits(0, 0.1)),),
        tolerances=(GeometricTolerance("Hole 1", "position", 0.2, others=("Hole 2",)),),
        unread=(UnreadCallout("Ra 0.8"),),
    )
    first, second = rows(result, "dimensions")
    assert first["GD&T"] == second["GD&T"] == "Position Ø0.200"
    assert "40\u00a0+0.100/0" in first["Dimensions"]
    assert "Ra 0.8" in report_of(result).tables("dimensions")[0].note


def test_rows_carry_their_subjects():
    result = mould_base()
    subjects = {
        block.key: [row.subject for row in block.rows]
        for block in report_of(result).blocks
        if isinstance(block, Table)
    }
    assert subjects["loops"] == list(result.loops)
    assert subjects["parts"] == list(result.parts)
    assert subjects["mates"] == list(result.mates)
    assert set(subjects["datums"]) == {(a, d) for a in result.advice for d in a.frame}
    assert FeatureRef("top_plate", "T2") in subjects["positions"]
    assert all(map(result.study.feature, subjects["dimensions"]))


def test_no_loop():
    result = pin_board(3)
    assert dict(report_of(result).facts)["Critical loop"] == "none"
    assert report_of(result).tables("loops") == []
    assert all(said[:30] in as_text(report_of(result)) for said in (*result.reasons, *result.notes))
    values = assembly_json(result)
    assert (values["critical_loop"], values["critical_part"]) == (None, None)
    assert (values["passed"], values["verdict"]) == (result.passed, result.verdict)


def test_json_keeps_the_contract():
    values = assembly_json(mould_base())
    assert (values["kind"], values["critical_part"]) == ("assembly", "top_plate")
    assert values["critical_loop"]["features"] == ["T1", "B11", "B13", "P11", "L1"]
    assert values["critical_loop"]["score"] == pytest.approx(0.0050326, abs=1e-7)
    assert values["measuring_datums"]["bush1"] == "B11"
    first = values["mates"][0]
    assert (first["features"], first["fit"]) == (["T1", "B11"], "press")
    assert (first["min_clearance"], first["max_clearance"]) == (-0.05, -0.02)


def test_json_lengths_are_in_the_unit_of_the_study():
    values = assembly_json(check_assembly(replace(mould_base().study, units="in")))
    assert values["units"] == "in"
    assert values["mates"][0]["min_clearance"] == pytest.approx(-0.05 / 25.4)
    drawn = values["datum_frames"][0]["positions"][0]["drawn"]
    assert drawn["distance"] == pytest.approx(175 / 25.4)


@pytest.mark.parametrize("name", CASES)
def test_json_is_plain(name):
    values = assembly_json(CASES[name]())
    assert json.loads(json.dumps(values, allow_nan=False)) == values


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("width", [80, 110])
def test_text_fits_a_terminal_and_cannot_steer_it(name, width):
    result = CASES[name]()
    lines = as_text(report_of(result), width).split("\n")
    assert max(map(cell_count, lines)) <= width
    assert all(line.isprintable() for line in lines)
    starts = {line.split(" ")[0] for line in lines}
    assert {str(checked.number) for checked in result.mates} <= starts


def test_text_keeps_the_columns_that_do_not_fit_under_their_row():
    text = " ".join(as_text(report_of(mould_base()), 80).split())
    assert f"Finding: {rows(mould_base(), 'mates')[0]['Finding']}" in text


def test_text_aligns_wide_characters():
    lines = as_text(report_of(awkward())).split("\n")
    ranked = [line for line in lines if line.startswith("2 (tie)")]
    assert any("軸" in line for line in ranked)
    assert len(set(map(cell_count, ranked))) == 1
