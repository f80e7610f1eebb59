"""The stack study file, files of measured sizes, and the report."""

import json
import math
from dataclasses import replace

import pytest

from tests.support.report_cases import collisions, outside
from TolChartWB.assembly.stackup.study import Link, StackStudy
from TolChartWB.base.errors import InputError
from TolChartWB.base.paths import EXAMPLES
from TolChartWB.formats.studies import stack as stack_file
from TolChartWB.formats.studies.files import read_study, study_from_dict, write_study
from TolChartWB.formats.tables.files import write_table
from TolChartWB.formats.tables.samples import read_samples
from TolChartWB.reports.analyses import analyse, as_json, report
from TolChartWB.reports.model import Figure
from TolChartWB.reports.output.sheets import sheets
from TolChartWB.tolerancing.processes.process import Process

SHAFT = read_study(EXAMPLES / "shaft_end_play.json")
SIZES = (10.02, 9.98, 10.1)
FULL = StackStudy(
    "Gap",
    (
        Link("<a>", -0.5, 25.4, -0.1, 0, Process("normal", 1.33, -0.2), "size", True, "k", "Lid"),
        Link("b", 1, 0, -0.2, 0.2, Process("uniform"), "play", span=((0, 0, 0), (1, 2, 3))),
        Link("c " * 80, 2, 10, -0.1, 0.1, Process("samples", samples=SIZES)),
        Link("d", 0, 1, 0, 0, Process(samples=SIZES)),
    ),
    (7.2, math.inf),
    3.4,
    notes=("Warm.",),
)
CASES = {
    "shaft": SHAFT,
    "full": FULL,
    "inches": replace(FULL, units="in", limits=None),
    "long": replace(SHAFT, links=SHAFT.links * 12),
    "rigid": replace(SHAFT, links=(Link("a", 1, 0, 0, 0),)),
    "far": replace(SHAFT, limits=(500, 500)),
}


def document(*dimensions, units="mm", **keys):
    return {"version": 1, "kind": "stack", "units": units, "dimensions": list(dimensions), **keys}


def test_the_motor_gap_in_inches():
    """Drake, Dimensioning and Tolerancing Handbook, chapter 9, as quoted in dimstack's tests."""
    rows = [
        (-1, 0.375, 0, -0.031),
        (1, 0.032, 0.002, -0.002),
        (1, 0.06, 0.003, -0.003),
        *[(1, 0.438, 0, -0.015), (1, 0.12, 0.005, -0.005)] * 2,
        (1, 1.5, 0.01, -0.004),
        (1, 0.45, 0.007, -0.007),
        (-1, 3.019, 0.012, 0),
        (1, 0.3, 0.03, -0.03),
    ]
    keys = "name", "sensitivity", "nominal", "upper", "lower"
    dimensions = (dict(zip(keys, ("x", *row), strict=True)) for row in rows)
    found = as_json(analyse(study_from_dict(document(*dimensions, units="in"))))
    assert (found["mean"], found["worst_case"]) == (0.0615, [-0.034, 0.157])
    assert found["rss"] == pytest.approx([0.0615 - 0.03808, 0.0615 + 0.03808], abs=5e-6)
    assert (found["reject_ppm"], found["passed"]) == (None, True)


def test_every_field_comes_back(tmp_path):
    write_study(FULL, tmp_path / "a.json")
    assert read_study(tmp_path / "a.json") == FULL
    write_study(replace(FULL, units="in"), tmp_path / "a.json")
    back = analyse(read_study(tmp_path / "a.json"))
    assert back.reject_ppm == pytest.approx(analyse(FULL).reject_ppm, 1e-6)
    assert back.study.links[1].span[1] == pytest.approx((1, 2, 3))


def test_samples_may_be_in_a_workbook_beside_the_study(tmp_path):
    write_table(tmp_path / "a.xlsx", ["Serial", "Length"], [[7, 1.0], [9, 1.5]])
    dimension = {"name": "a", "nominal": 1, "plus_minus": 0.5, "samples": "a.xlsx"}
    (link,) = study_from_dict(document(dimension, units="in"), folder=tmp_path).links
    assert (link.process.shape, link.lower) == ("samples", -12.7)
    assert link.process.samples == pytest.approx((25.4, 38.1))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"uper": 1}, '"upper"'),
        ({"upper": -2}, r'dimensions\[0\] "a": .*-2'),
        ({"plus_minus": 1}, "plus_minus.*upper"),
        ({"lower": None}, '"lower"'),
        ({"distribution": "beta"}, "normal, uniform"),
        ({"cpk": -1}, "Cpk"),
        ({"samples": "none.csv"}, "none.csv"),
    ],
)
def test_a_faulty_dimension_is_named(change, words):
    with pytest.raises(InputError, match=words):
        study_from_dict(document({"name": "a", "nominal": 5, "upper": 1, "lower": -1} | change))


@pytest.mark.parametrize(
    "text",
    [
        "10.02\n9.98\n\n10.1",
        "10,02\n9,98\n10,1",
        "10.02 mm\n9.98 mm\n1.01 cm",
        "Length, mm\n10,02\n9,98\n10,1",
        "1,10.02\n2,9.98\n3,10.1",
        "  1  10,02\n  2   9,98\n  3  10,1",
        "Shafts\nNo;Bore (µm)\n4;10020\n6;9980\n9;10100",
        "Units: cm\nNominal,Actual\n1,1.002\n1,0.998\n1,1.01",
        "Piece,Measured\n,cm\nA,1.002\nB,0.998\nC,1.01\nMean,1.003\nMax,1.01",
        "By,Value,Unit\nMax,10.02,mm\nMax,9980,um\nJo,10.1,",
    ],
)
def test_sizes_as_people_keep_them(tmp_path, text):
    (tmp_path / "a.csv").write_text(text, encoding="utf-8")
    assert read_samples(tmp_path / "a.csv", "mm") == pytest.approx(SIZES)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "a.csv"),
        ("1O.02\n9.98\n10.1", "row 1"),
        ("Measured\n10\nscrap\n11", "row 3"),
        ("A,B\n10,12\n11,13", "a.csv"),
        ("No,Measured\n1,10,02\n2,9,98", "a.csv"),
        ("Feature,Actual\nBore,10.0\nLength,50.1", "Bore, Length"),
    ],
)
def test_unclear_sizes_are_refused(tmp_path, text, words):
    (tmp_path / "a.csv").write_text(text)
    with pytest.raises(InputError, match=words):
        read_samples(tmp_path / "a.csv", "mm")


def test_the_links_table():
    (table,) = report(analyse(FULL)).tables("links")
    assert [row.subject for row in table.rows] == [0, 1, 2, 3]
    texts = [cell.text for cell in table.rows[0].cells[:6]]
    assert texts == ["<a>", "-0.5", "25.400", "0/-0.100*", "normal, Cpk 1.33, shift -0.2", "5.9"]


@pytest.mark.parametrize("name", CASES)
def test_figures_fit_and_nothing_overlaps(name):
    result = analyse(CASES[name])
    made = report(result)
    assert json.loads(json.dumps(as_json(result), allow_nan=False))["kind"] == "stack"
    assert "<a>" not in "".join(sheets(made, "A4"))
    for figure in (block for block in made.blocks if isinstance(block, Figure)):
        for width in (90, 240):
            for piece in figure.draw(width, 120):
                assert piece.height <= 120
                assert not collisions(piece)
                assert not outside(piece, width, piece.height)


def test_sizes_are_counted_as_the_links_are_read(tmp_path, monkeypatch):
    monkeypatch.setattr(stack_file, "MOST_SIZES", 7)
    (tmp_path / "a.csv").write_text("1.01\n0.99\n1.02\n")
    link = {"name": "a", "nominal": 1, "plus_minus": 0.1, "samples": "a.csv"}
    data = {"version": 1, "kind": "stack", "units": "mm", "dimensions": [link] * 3 + ["unread"]}
    with pytest.raises(InputError, match=r" 9, .* 7"):
        study_from_dict(data, folder=tmp_path)
