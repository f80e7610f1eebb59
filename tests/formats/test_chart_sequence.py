from dataclasses import asdict

import pytest

from tests.formats.test_chart_file import EVERYTHING, PLUG, leaves
from tests.support.mentions import mentions, refused
from TolChartWB.base.paths import EXAMPLES
from TolChartWB.charting.process_plan.study import Cut
from TolChartWB.formats.studies.files import read_study
from TolChartWB.formats.tables.sequence import (
    import_sequence,
    read_sequence,
    sequence_from_text,
    sequence_to_text,
    write_sequence,
)

FACES = list("ABCDH")
CUTS = (
    *EVERYTHING.cuts,
    Cut("A", "B", 0.0, "=lathe", "20", note='-5°; "dry"'),
    Cut("A", "B", operation="20"),
    Cut(),
)
PLANNER = """\
Process plan;Plug 4711
;
OP NO.;Machine;Datum;To;Working dimension;Tol +/-;Stock removal;Remarks
10;Lathe;d;c;24,56;±0,05;solid;
;;C;B;13,418;0,05;;
20;Furnace;-;-;;;;Harden
Stress relieve
30;Grinder
;;B;C;12,44;+0,005/-0,005;0,22;
;Lap;C;B;12;2 µm;0,22;
;;;;12;;;
=====
"""


@pytest.mark.parametrize("units", ["mm", "in"])
@pytest.mark.parametrize("name", ["a.csv", "a.xlsx", "clipboard"])
def test_every_field_reads_back_whatever_the_readers_unit(name, units, tmp_path):
    other = "in" if units == "mm" else "mm"
    if name == "clipboard":
        found = sequence_from_text(sequence_to_text(CUTS, units), FACES, other)
    else:
        write_sequence(CUTS, tmp_path / name, units)
        found = read_sequence(tmp_path / name, FACES, other)
    assert leaves(tuple(map(asdict, found))) == pytest.approx(leaves(tuple(map(asdict, CUTS))))
    assert units == "in" or found == CUTS


def test_a_planners_table_keeps_its_worked_figures_out(tmp_path):
    (tmp_path / "plan.csv").write_bytes(PLANNER.encode("cp1252"))
    found = import_sequence(tmp_path / "plan.csv", FACES, "mm")
    assert found.cuts == (
        Cut("D", "C", 0.05, "Lathe", "10"),
        Cut("C", "B", 0.05, "Lathe", "10"),
        Cut(machine="Furnace", operation="20", action="other", note="Harden"),
        Cut(action="other", note="Stress relieve"),
        Cut("B", "C", 0.005, "Grinder", "30"),
        Cut("C", "B", 0.002, "Lap", "30"),
    )
    columns, rows = found.notes
    assert mentions(columns, "Working dimension Stock removal") and mentions(rows, "11 12")


def test_the_example_is_the_plugs_sequence():
    assert read_sequence(EXAMPLES / "steel_plug_sequence.csv", FACES, "in") == read_study(PLUG).cuts


def test_bare_numbers_are_in_the_readers_unit_and_a_thickness_means_plating():
    cuts = sequence_from_text(
        "Cut\tFrom\tTo\tTol\tThickness\n1\tA\tB\t.5\n2\t\tB\t\t1", FACES, "in"
    )
    assert cuts == (Cut("A", "B", 12.7), Cut("", "B", action="plate", thickness=25.4))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("From;To\nA;Z", "2 B To Z"),
        ("From;To\nA;B\n;C", "3 A From"),
        ("From;To;Tol\n;;0,1", "2 B To"),
        ("From;To;Tol\nA;B;+0,1/0", "2 C +0,1/0"),
        ("From;To;Tol\nA;B;+0,1/-0,15", "2 C +0,1/-0,15"),
        ("From;To;Tol\nA;B;+0,1", "2 C +0,1"),
        ("From;To;Tol\nA;B;IT7", "2 C IT7"),
        ("From;To;Total tolerance\nA;B;0,1", "Total tolerance"),
        ("From;To;Tol (ft)\nA;B;0,1", "Tol (ft)"),
        ("From;To;±;Removal;±\nA;B;0,1;1;0,2", "1 C E"),
        ("From;To;Min stock\nA;B;-1", "2 C Min stock"),
        ("From;To;Min tol\nA;B;1", "2"),
        ("From;To;Min tol;Max tol\nA;B;2;1", "2 C Min tol"),
        ("From;To;Locked\nA;B;maybe", "2 C Locked maybe"),
        ("From;To;Action\nA;B;weld", "2 C cut blank plate other weld"),
        ("A\tB\t0.1", "100"),
    ],
)
def test_bad_rows_are_named(text, words):
    with refused(words):
        sequence_from_text(text, FACES, "mm")
