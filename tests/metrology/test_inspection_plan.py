import csv
import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.refusals import assert_refused
from TolChartWB.formats.studies.files import study_from_dict, study_to_dict
from TolChartWB.formats.tables.first_article import write_first_article
from TolChartWB.metrology.inspection_plan.study import ChecklistStudy, DrawnView
from TolChartWB.metrology.study import Cloud, InspectionStudy, MeasuredPart
from TolChartWB.reports.analyses import analyse, as_json, report
from TolChartWB.reports.graphics.drawing import Circle, Path, Text
from TolChartWB.reports.inspection_plan.balloons import ballooned
from TolChartWB.tolerancing.drawing.entries import Datum, Dimension, Feature, GeometricTolerance
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.cylinder import Hole
from TolChartWB.tolerancing.features.plane import Plane
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import X, Z

SQUARE = ((0, 0), (100, 0), (100, 100), (0, 100), (0, 0))


def ring(x, y, radius):
    angles = [math.radians(degrees) for degrees in range(0, 361, 5)]
    return tuple((x + radius * math.cos(a), y + radius * math.sin(a)) for a in angles)


def plate(centres=((30, 40),)):
    holes = [
        Feature(f"H{n}", Hole((x, y, 5), Z, 8, 10), Limits(0, 0.02) if n == 1 else None)
        for n, (x, y) in enumerate(centres, 1)
    ]
    sides = [
        Feature("Left", Plane((0, 50, 5), (-1, 0, 0), 0, 100, 1000)),
        Feature("Front", Plane((50, 0, 5), (0, -1, 0), 0, 100, 1000)),
    ]
    part = Part(
        "plate",
        (*sides, *holes),
        tuple(Dimension("Left", hole.name, X, Limits(-0.1, 0.2)) for hole in holes),
        (Datum("A", "Left"), Datum("B", "Front")),
        tuple(GeometricTolerance(hole.name, "position", 0.5, ("B", "A")) for hole in holes),
    )
    views = (
        DrawnView("-Y", (((0, 0), (100, 0), (100, 10), (0, 10), (0, 0)),)),
        DrawnView("+Z", (SQUARE, *(ring(x, y, 4) for x, y in centres))),
    )
    return ChecklistStudy("Plan", part, views=views)


def measured(study, diameter=8.01, x=30.15):
    grid = list(itertools.product((5, 50, 95), (1, 5, 9)))
    points = {
        "Left": [(0, u, z) for u, z in grid],
        "Front": [(u, 0, z) for u, z in grid],
        "H1": [(u, v, z) for u, v in ring(x, 40, diameter / 2)[:-1:6] for z in (1, 5, 9)],
    }
    clouds = tuple(Cloud(name, np.array(at, float), name) for name, at in points.items())
    inspection = InspectionStudy("Plan", study.part, (MeasuredPart("SN 1", clouds),))
    return replace(study, inspection=inspection)


def test_a_blank_plan_lists_limits_and_follows_the_drawings_precedence():
    result = analyse(plate(((30, 40), (70, 40))))
    assert [(d.letter, d.feature) for d in result.frame] == [("B", "Front"), ("A", "Left")]
    assert [(i.number, i.requirement, i.lower, i.upper, i.assumed) for i in result.items[:4]] == [
        (1, "Ø8 +0.020/0", 8, 8.02, False),
        (2, "30 +0.200/-0.100 from Left along X", 29.9, 30.2, False),
        (3, "Position Ø0.500 to B|A", None, 0.5, False),
        (4, "Ø8 ±0.200", 7.8, 8.2, True),
    ]
    assert result.features == ("Front", "Left", "H1", "H2")
    assert result.verdict == "undecided"
    assert {(item.view, item.verdict) for item in result.items} == {("+Z", None)}
    assert [row.subject for row in report(result).tables("items")[0].rows] == list(range(6))


def test_planted_errors_fill_in_their_own_items():
    result = analyse(measured(plate(((30, 40), (70, 40))), diameter=8.03))
    assert [item.value for item in result.items[:3]] == pytest.approx([8.03, 30.15, 0.3], abs=1e-5)
    verdicts = [item.verdict for item in result.items]
    assert verdicts == ["fail", "pass", "pass", None, "undecided", "undecided"]
    assert (result.verdict, result.piece) == ("fail", "SN 1")


def test_a_distance_against_its_direction_keeps_its_limits_and_its_verdict():
    study = plate()
    backwards = Dimension("H1", "Left", X, Limits(-0.1, 0.2))
    study = replace(study, part=replace(study.part, dimensions=(backwards,)))
    for x in (29.85, 30.15):
        item = next(item for item in analyse(measured(study, x=x)).items if item.dimension)
        assert item.value == pytest.approx(x)
        assert (item.lower, item.upper) == (29.9, 30.2)
        assert item.verdict == {29.85: "fail", 30.15: "pass"}[x]


def test_the_first_article_report_is_in_the_studys_unit(tmp_path):
    def rows(study):
        write_first_article(analyse(study), tmp_path / "first.csv")
        text = (tmp_path / "first.csv").read_text(encoding="utf-8-sig")
        return list(csv.DictReader(text.splitlines()))

    assert {(row["Result"], row["Verdict"]) for row in rows(plate())} == {("", "")}
    row = rows(replace(measured(plate()), units="in"))[0]
    assert (row["Reference location"], row["Verdict"]) == ("H1, View from +Z", "Pass")
    found = [float(row[key]) * 25.4 for key in ("Lower limit", "Upper limit", "Result")]
    assert found == pytest.approx([8, 8.02, 8.01], abs=1e-5)


def test_a_study_file_gives_the_same_plan():
    study = replace(measured(plate()), rims={"Left": ((0, 0, 0), (0, 100, 10))})
    again = study_from_dict(study_to_dict(study))
    assert (again.views, again.rims) == (study.views, study.rims)
    assert as_json(analyse(again)) == as_json(analyse(study))


def test_a_faulty_file_is_refused():
    cases = [
        ({"views": [{"from": "+Z", "visible": []}]}, r"views\[0\]\.visible:"),
        ({"views": [{"from": "+Z", "visible": [[[1, 1], [1, 1]]]}]}, r"visible\[0\]:"),
        ({"views": [{"from": "+Z", "visible": [[[0, 0], [1, 1]]]}] * 2}, "views:"),
        ({"rims": {"Lift": []}}, "Left"),
    ]
    assert_refused(lambda change: study_from_dict(study_to_dict(plate()) | change), cases)


def test_a_plan_awaits_its_first_piece_and_is_then_a_measured_part():
    blank, good, bad = map(analyse, (plate(), measured(plate()), measured(plate(), 8.03)))
    assert [(each.verdict, each.awaiting) for each in (blank, good, bad)] == [
        ("undecided", True),
        ("pass", False),
        ("fail", False),
    ]


def test_the_unevaluated_texts_of_format_1_hold_up_a_measured_plan():
    data = study_to_dict(measured(plate())) | {"version": 1, "unevaluated": ["R2 MAX"]}
    result = analyse(study_from_dict(data))
    assert (result.verdict, result.awaiting) == ("undecided", False)
    assert [(each.text, each.holds_up) for each in result.unused] == [("R2 MAX", True)]


def test_a_blank_plan_numbers_a_pattern_and_lists_it_as_not_inspected():
    study = plate(((30, 40), (70, 40)))
    assert analyse(study).unused == ()
    pattern = GeometricTolerance("H1", "position", 0.5, ("B-A",), id="p", others=("H2",))
    result = analyse(replace(study, part=replace(study.part, tolerances=(pattern,))))
    assert [each.id for each in result.unused] == ["p"]
    assert [item.ends for item in result.items if item.tolerance] == [("H1", "H2")]
    assert [datum.letter for datum in result.frame] == ["B", "A"]
    assert ballooned(result, Units(), 383, 100)


@settings(max_examples=10, deadline=None, derandomize=True)
@given(
    st.lists(st.tuples(st.integers(5, 95), st.integers(5, 95)), min_size=1, max_size=40),
    st.sampled_from([(242.0, 110.0), (383.0, 200.0)]),
)
def test_every_item_has_one_balloon_and_nothing_overlaps(centres, room):
    result = analyse(plate(centres))
    numbers = []
    for piece in ballooned(result, Units(), *room):
        assert piece.width <= room[0] + 1e-6
        assert piece.height <= room[1] + 1e-6
        shapes = list(piece.shapes())
        boxes = [shape.box for shape in shapes if isinstance(shape, Text)]
        for a, b in itertools.combinations(boxes, 2):
            assert a.right <= b.left or b.right <= a.left or a.bottom <= b.top or b.bottom <= a.top
        lines = [s.points for s in shapes if isinstance(s, Path) and s.pen and s.pen.width < 0.2]
        steps = [pair for line in lines for pair in itertools.pairwise(line)]
        x, y = np.concatenate([np.linspace(*pair, 60) for pair in steps]).T
        for box in boxes:
            assert not ((box.left < x) & (x < box.right) & (box.top < y) & (y < box.bottom)).any()
        numbers += [int(b.text) for a, b in itertools.pairwise(shapes) if isinstance(a, Circle)]
    assert sorted(numbers) == list(range(1, 3 * len(centres) + 1))


def test_the_view_is_drawn_to_the_scale_that_it_states():
    (piece,) = ballooned(analyse(plate()), Units(), 383, 100)
    shapes = list(piece.shapes())
    assert any("+Z" in s.text and "1:2" in s.text for s in shapes if isinstance(s, Text))
    outline = next(s for s in shapes if isinstance(s, Path))
    assert np.ptp(outline.points, axis=0) == pytest.approx([50, 50])


def test_the_face_that_distances_start_from_is_named_though_it_is_no_datum():
    study = plate()
    study = replace(study, part=replace(study.part, datums=(), tolerances=()))
    (piece,) = ballooned(analyse(study), Units(), 383, 100)
    texts = [shape.text for shape in piece.shapes() if isinstance(shape, Text)]
    assert texts.count("Left") == 1 and "Front" not in texts
