import xml.etree.ElementTree as ET
from dataclasses import replace
from itertools import pairwise

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.formats.test_chart_file import CASES, EVERYTHING, PLUG, case_file
from tests.support.mentions import mentions
from tests.support.report_cases import AWKWARD, box_of, collisions, mould_base, texts
from TolChartWB.charting.chart.result import (
    BalanceDimension,
    Change,
    CutResult,
    LocatingFix,
    Resultant,
)
from TolChartWB.charting.process_plan.study import BlueprintDimension, ChartFace, ChartStudy, Cut
from TolChartWB.formats.studies.files import read_study, study_from_dict
from TolChartWB.formats.tables.cells import column_letter
from TolChartWB.reports.analyses import analyse, report
from TolChartWB.reports.chart.tables import fix_text
from TolChartWB.reports.graphics.drawing import Circle, Path, Text
from TolChartWB.reports.graphics.section import hatching, spread, stepped_outline
from TolChartWB.reports.model import Table
from TolChartWB.reports.output.sheets import sheet_drawings
from TolChartWB.reports.output.svg import write_svg
from TolChartWB.reports.output.workbook import write_workbook
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units

A4, A3, DOCK = (260, 156), (383, 243), (166, 1e6)


def shaft(count, chained=False):
    """Faces in close pairs, roughed and finished from the first or from the one before."""
    faces = tuple(
        ChartFace(column_letter(i), 10.0 * (i // 2) + 2 * (i % 2), -1 if i < count / 2 else 1)
        for i in range(count)
    )
    pairs = [(a.name, b.name) for a, b in pairwise(faces)]
    cuts = tuple(
        Cut(a if chained else "A", b, 0.001, machine, min_stock=0.1)
        for machine in ("turning", "grinding")
        for a, b in pairs
    )
    return ChartStudy(
        "Shaft", faces, tuple(BlueprintDimension(*p, Limits(-0.1, 0.1)) for p in pairs), cuts
    )


def awkward():
    plug = read_study(PLUG)
    name = dict(zip("ABCD", ("=1+1", "<b>&", "軸" * 30, "Face 4"), strict=True))
    machine = " ".join(AWKWARD)
    cuts = [
        replace(c, locating_face=name[c.locating_face], cut_face=name[c.cut_face], machine=machine)
        for c in plug.cuts
    ]
    return replace(
        plug,
        name="=SUM(A1)",
        faces=tuple(replace(face, name=name[face.name]) for face in plug.faces),
        blueprint=tuple(replace(d, start=name[d.start], end=name[d.end]) for d in plug.blueprint),
        cuts=(*cuts, Cut(action="other", operation="@30", note="Harden and temper. " * 20)),
    )


STUDIES = {
    "every action": lambda: replace(EVERYTHING, balance=None),
    "inches": lambda: replace(EVERYTHING, balance=None, units="in"),
    "awkward names": awkward,
    "no cuts": lambda: replace(read_study(PLUG), cuts=()),
    "nothing": lambda: ChartStudy("", (), (), ()),
    "40 faces": lambda: shaft(40),
    "deep tree": lambda: shaft(30, chained=True),
}


def figure(found, key):
    return next(block for block in found.blocks if block.key == key)


def assert_tidy(drawing, width, height):
    flat = replace(drawing, items=list(drawing.shapes()))
    assert collisions(flat) == []
    for shape in flat.items:
        if not isinstance(shape, Circle):
            box = shape.box if isinstance(shape, Text) else box_of(shape.points)
            assert min(box.left, box.top, width - box.right, height - box.bottom) > -1e-4, shape


@pytest.mark.parametrize("name", CASES)
@pytest.mark.parametrize("paper", ["A3", "A4"])
def test_nothing_overlaps_on_the_published_charts_sheets(name, paper, case):
    sheets = sheet_drawings(report(analyse(study_from_dict(case_file(case(name))))), paper)
    assert paper == "A4" or "Locating face to cut face" in [text.text for text in texts(sheets[0])]
    for sheet in sheets:
        assert_tidy(sheet, sheet.width, sheet.height)


@pytest.mark.parametrize("name", STUDIES)
def test_figures_keep_to_their_room(name):
    found = report(analyse(STUDIES[name]()))
    for size in (A4, DOCK):
        for key in ("chart", "tree"):
            for piece in figure(found, key).draw(*size):
                assert_tidy(piece, *size)


def drawn_cuts(piece, names):
    """Read each row's dot and arrow off the picture, by the letters over their lines."""
    letters = {
        round(text.x, 3): text.text for text in texts(piece) if text.bold and text.text in names
    }
    shapes = list(piece.shapes())
    dots = {round(s.y, 3): s.x for s in shapes if isinstance(s, Circle)}
    tips = [s.points[0] for s in shapes if isinstance(s, Path) and s.fill and len(s.points) == 3]
    return [
        (letters[round(dots[round(y, 3)], 3)], letters[round(x, 3)])
        for x, y in tips
        if round(x, 3) in letters
    ]


@pytest.mark.parametrize("study", [read_study(PLUG), shaft(200)], ids=["plug", "200 faces"])
def test_each_cut_runs_from_its_locating_face_to_its_cut_face(study):
    pieces = figure(report(analyse(study)), "chart").draw(*A4)
    names = {face.name for face in study.faces}
    assert [cut for piece in pieces for cut in drawn_cuts(piece, names)] == [
        (cut.locating_face, cut.cut_face) for cut in study.cuts
    ]


def test_forty_faces_all_have_a_line_on_each_sheet():
    study = shaft(40)
    for piece in figure(report(analyse(study)), "chart").draw(*A4):
        assert {face.name for face in study.faces} <= {text.text for text in texts(piece)}


def test_the_tree_shows_each_cut_once_however_it_is_split():
    study = shaft(30, chained=True)
    pieces = figure(report(analyse(study)), "tree").draw(120, 60)
    numbers = [int(t.text) for piece in pieces for t in texts(piece) if t.text.isdigit()]
    assert len(pieces) > 1 and sorted(numbers) == list(range(1, len(study.cuts) + 1))


def test_a_failure_is_said_in_words_with_its_chain_and_fix(case):
    result = analyse(study_from_dict(case_file(case("chart_1b"))))
    found = report(result)
    (piece,) = figure(found, "chart").draw(*A3)
    (fail,) = (text for text in texts(piece) if text.text == "FAIL")
    assert [text.text for text in texts(piece) if text.y == fail.y] == [
        *("A-D", "50.000", "0.050", "50.000", "0.100", "0.071", "+5 +1", "FAIL")
    ]
    assert figure(found, "resultants").rows[2].cells[-1].text.split() == [
        "+5",
        "(50%)",
        "+1",
        "(50%)",
    ]
    text = fix_text(result, figure(found, "fixes").rows[0].subject, Units())
    assert mentions(text, "5 D C A-D ±0.050 ±0.050")
    subjects = {"cuts": CutResult, "removals": CutResult, "resultants": Resultant}
    subjects |= {"balance_dimensions": BalanceDimension, "fixes": LocatingFix}
    assert {key: type(figure(found, key).rows[0].subject) for key in subjects} == subjects


def test_balancing_shows_before_and_after():
    row = figure(report(analyse(replace(read_study(PLUG), balance="sum"))), "balancing").rows[8]
    assert isinstance(row.subject, Change)
    assert [cell.value for cell in row.cells[3:5]] == [0.005, row.subject.plus_minus]


def test_a_stack_on_a_default_tolerance_is_starred():
    plug = read_study(PLUG)
    plug = replace(plug, cuts=(*plug.cuts[:8], replace(plug.cuts[8], plus_minus=None)))
    table = figure(report(analyse(plug)), "resultants")
    assert [row.cells[6].text.endswith("*") for row in table.rows] == [True, True, False]
    assert "assumed" in table.note


def test_hatching_covers_the_material_and_leaves_the_hole():
    square, hole = [(0, 0), (10, 0), (10, 10), (0, 10)], [(2, 2), (6, 2), (6, 6), (2, 6)]
    area = sum(0.125 * (end[0] - start[0]) for start, end in hatching([square, hole], 0.125))
    assert area == pytest.approx(100 - 16)


def test_the_sketched_outline_steps_the_way_that_each_face_looks():
    upper = stepped_outline(read_study(PLUG).faces)[:6]
    assert [x for x, _ in upper] == [0, 13, 13, 25, 25, 50]
    assert upper[1][1] < upper[2][1] and upper[3][1] > upper[4][1] > 0


@given(st.lists(st.floats(0, 100), max_size=20))
def test_spread_lines_keep_their_order_and_distance(xs):
    found = spread(sorted(xs), 5, 0, 100)
    assert len(found) == len(xs) and all(-1e-9 <= x <= 100 + 1e-9 for x in found)
    assert all(b - a >= 5 - 1e-9 for a, b in pairwise(found))


def test_the_svg_stands_alone_and_keeps_text_as_text(tmp_path):
    write_svg(report(analyse(awkward())), tmp_path / "a.svg")
    assert "<b>&" in ET.parse(tmp_path / "a.svg").getroot().itertext()


def workbook(study, tmp_path):
    found = report(analyse(study))
    write_workbook(found, tmp_path / "a.xlsx")
    return found, openpyxl.load_workbook(tmp_path / "a.xlsx")


def test_the_first_worksheet_is_the_classic_chart(tmp_path):
    sheet = workbook(read_study(PLUG), tmp_path)[1].worksheets[0]
    rows = {row[0]: row for row in sheet.values}
    assert rows["No."][5:9] == ("A", "B", "C", "D")
    assert rows[5][:9] == (5, "20", "turning", pytest.approx(25.44), 0.008, "◄", "──", "●", "│")
    assert rows[5][-3:] == pytest.approx((0.548, 0.024, 0.524))
    assert rows[7][5:9] == ("│", "●", "►", "│")
    assert (sheet["D5"].number_format, sheet.column_dimensions["F"].width < 5) == ("0.000", True)


@pytest.mark.parametrize(
    "make", [lambda: mould_base().study, *STUDIES.values()], ids=["assembly", *STUDIES]
)
def test_a_workbook_has_every_table_and_no_formula(make, tmp_path):
    found, book = workbook(make(), tmp_path)
    tables = [b.without_empty_columns() for b in found.blocks if isinstance(b, Table)]
    sheets = book.worksheets[book.sheetnames.index("Summary") + 1 :]
    for table, sheet in zip(tables, sheets, strict=True):
        for row, written in zip(table.rows, list(sheet.values)[2:], strict=False):
            for cell, value in zip(row.cells, written, strict=False):
                if cell.value is not None and cell.text.replace(".", "").isdigit():
                    assert value == pytest.approx(cell.value)
    assert not [c for sheet in book for row in sheet.iter_rows() for c in row if c.data_type == "f"]
    assert book["Summary"]["B1"].value == (found.name or None)
