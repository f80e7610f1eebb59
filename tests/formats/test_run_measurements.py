import math

import pytest

from tests.support.mentions import refused
from TolChartWB.charting.control.study import Measurement
from TolChartWB.formats.tables.files import write_table
from TolChartWB.formats.tables.measurements import read_measurements

STEPS = {"x_N": "length", "L_NB": "length", "alpha": "angle"}
PIECES = "S/N,Step,Value\n007,x_N,1.5\n,L_NB,2.5\nA8,x_N,3.5\n"


@pytest.fixture
def read(tmp_path):
    def from_text(text, steps=STEPS, units="mm", **options):
        (tmp_path / "cmm.csv").write_text(text, encoding="utf-8")
        return read_measurements(tmp_path / "cmm.csv", steps, units, **options)

    return from_text


@pytest.mark.parametrize(
    "text",
    [
        "Step,Value,Uncertainty\nx_N,-25.4,0.0254\nL_NB,,\n",
        "Bore report\n\nDIMENSION;ACTUAL;U\nX_n;-25,4;±0,0254\nL_NB;-;\n",
        "Step,Dimension,Value,±,Measured (in),Uncertainty (in)\n1,x_N,-25,0.1,-1,0.001\n",
        "Name,Measured,±,Unit\nx_N,-1,0.001,in\n",
        "Name,Measured,Uncertainty (µm),Unit\nx_N,-1,25.4,in\n",
    ],
)
def test_tables_as_people_keep_them(read, text):
    (found,) = read(text)
    assert found.step == "x_N"
    assert (found.value, found.plus_minus) == pytest.approx((-25.4, 0.0254))


def test_the_drawings_tolerance_is_not_an_uncertainty(read):
    assert read("Step,Nominal,±,Actual\nx_N,2,0.1,2.05\n") == (Measurement("x_N", 2.05),)


@pytest.mark.parametrize(
    "cell", ["-60.51", "-60,51°", "-60.51 DEG", "-60°30'36\"", "−60º 30.6′", "-1.05609873 rad"]
)
def test_angles_are_degrees_whatever_the_lengths_are(read, cell):
    (found,) = read(f"Step\tValue (in)\tU\nalpha\t{cell}\t±0.01\n", units="in")
    assert (found.value, found.plus_minus) == pytest.approx(list(map(math.radians, (-60.51, 0.01))))


def test_a_charts_rows_from_a_workbook(tmp_path):
    rows = [[1, "face", 2.0], ["Cut 2", "bore", 0], [3, "grind", None]]
    write_table(tmp_path / "cmm.xlsx", ["Cut", "Dimension", "Measured"], rows)
    found = read_measurements(tmp_path / "cmm.xlsx", dict.fromkeys("123", "length"), "in")
    assert found == (Measurement("1", 50.8), Measurement("2", 0.0))


def test_a_serial_picks_one_piece(read):
    assert [item.value for item in read(PIECES, serial="7")] == [1.5, 2.5]
    assert [item.value for item in read(PIECES, serial="a8")] == [3.5]
    alone = "Serial,Step,Value\nA8,x_N,3.5\n"
    assert read(alone, serial="Run") == (Measurement("x_N", 3.5),)
    with refused("A9 A8"):
        read(alone, serial="A9", insist=True)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (PIECES, "007 A8"),
        ("Serial,Step,Value\n,x_N,1\nA,L_NB,2\n", "2 A Serial"),
        ("Step,Value\nLNB,1\n", "2 A Step LNB L_NB"),
        ("Step,Value\n,1\n", "2 A Step"),
        ("Step,Value\nx_N,1\nX_N,2\n", "3 x_N 2"),
        ("Step,Value\nx_N,60°\n", "2 B 60°"),
        ("Step,Value\nalpha,60 mm\n", "2 B 60 mm"),
        ("Step,Value,Unit\nalpha,60,mm\n", "2 C Unit mm"),
        ("Step,Value,U\nalpha,60,-1\n", "2 C U"),
        ("Step,Value\nx_N,\n", "cmm.csv"),
    ],
)
def test_a_fault_is_named(read, text, words):
    with refused(words):
        read(text)
