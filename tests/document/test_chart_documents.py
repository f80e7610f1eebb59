"""Tolerance charts read from modelled solids."""

from dataclasses import replace

import FreeCAD as App
import Part
import pytest

from tests.support.mentions import mentions, refused
from tests.support.part_models import V, box, reshape, solid
from TolChartWB import api
from TolChartWB.charting.chart.chains import balance_dimensions
from TolChartWB.charting.process_plan.study import BlueprintDimension, ChartFace, ChartStudy, Cut
from TolChartWB.document.chart import sequence, stations
from TolChartWB.document.chart.members import operations_of, read_machines, stations_of
from TolChartWB.document.examples import turned_parts
from TolChartWB.document.examples.modelling import flat_face, round_face
from TolChartWB.document.sheets.objects import pages_of, symbol_of
from TolChartWB.tolerancing.limits import Limits

X, Y = (1, 0, 0), (0, 1, 0)


def published(data):
    faces = (ChartFace(f["name"], f["position"], int(f["outward"] + "1")) for f in data["faces"])
    blueprint = (
        BlueprintDimension(d["from"], d["to"], Limits.symmetric(d["plus_minus"]))
        for d in data["blueprint"]
    )
    cuts = (
        Cut(c["locating_face"], c["cut_face"], c["plus_minus"], min_stock=c["min_stock"])
        for c in data["cuts"]
    )
    multiplier = data["stock_rule"]["stack_multiplier"]
    study = ChartStudy(data["id"], tuple(faces), tuple(blueprint), tuple(cuts))
    return turned_parts.charted_shaft(replace(study, stack_multiplier=multiplier))


def exactly(values):
    return pytest.approx(list(values), abs=1e-9)


def failing(chart):
    resultants = api.result_of(chart).resultants
    return [r.dimension.start + r.dimension.end for r in resultants if not r.passed]


@pytest.mark.parametrize(
    ("name", "fails"),
    [("chart_1", []), ("chart_1b", ["AD"]), ("chart_2", []), ("chart_4", ["AI", "HK", "AL"])],
)
def test_published_charts_from_solids(case, name, fails):
    chart, expected = published(case(name)), case(name)["recomputed"]
    result = api.result_of(chart)
    assert [c.working for c in result.cuts] == exactly(
        w["basic"] for w in expected["working_dimensions"]
    )
    removals = [c.removal for c in result.cuts if c.removal]
    for key in ("basic", "plus_minus", "least"):
        assert [getattr(r, key) for r in removals] == exactly(
            r[key] for r in expected["stock_removals"]
        )
    assert [r.chain.plus_minus for r in result.resultants] == exactly(
        r["plus_minus"] for r in expected["resultants"]
    )
    assert {s.name: s.position for s in result.states} == pytest.approx(
        expected["state_positions"], abs=1e-9
    )
    found = {frozenset((b.start.name, b.end.name)): b.nominal for b in balance_dimensions(result)}
    for each in expected["balance_dimensions"]:
        assert found[frozenset((each["from"], each["to"]))] == pytest.approx(each["nominal"])
    assert failing(chart) == fails


def test_a_fix_is_one_undo_step(case):
    chart = published(case("chart_1b"))
    chart.Document.UndoMode = 1
    fix = next(r for r in api.find_fixes(api.result_of(chart)) if r.changes == ((4, "D"),))
    api.apply_fix(chart, fix)
    assert failing(chart) == [] and operations_of(chart)[4].LocatingFace == "D"
    chart.Document.undo()
    assert failing(chart) == ["AD"]


@pytest.fixture
def plug():
    document = turned_parts.steel_plug()
    document.UndoMode = 1
    return document.Chart


def test_placement_units_and_files_change_nothing(plug, tmp_path):
    before = [cut.working for cut in api.result_of(plug).cuts]
    plug.Document.Shaft.Placement = App.Placement(V(5, -70, 9), App.Rotation(V(1, 2, 3), 50))
    plug.Document.recompute()
    App.Units.setSchema(3)
    for name in ("cuts.csv", "cuts.xlsx"):
        api.export_sequence(plug, tmp_path / name)
        api.import_sequence(plug, tmp_path / name)
    api.write_study(api.study_of(plug), tmp_path / "plug.json")
    plug.Document.saveAs(str(tmp_path / "plug.FCStd"))
    App.closeDocument(plug.Document.Name)
    reopened = api.result_of(api.open_model(tmp_path / "plug.FCStd").Chart)
    for result in (reopened, api.analyse(api.read_study(tmp_path / "plug.json"))):
        assert [cut.working for cut in result.cuts] == exactly(before)


def test_the_section_is_the_real_one(plug):
    (outline,) = api.study_of(plug).section
    area = sum(
        a[0] * b[1] - b[0] * a[1] for a, b in zip(outline, outline[1:] + outline[:1], strict=True)
    )
    assert abs(area) / 2 == pytest.approx(13 * 20 + 12 * 40 + 25 * 22)
    assert [face.span[1] for face in api.study_of(plug).faces] == exactly([10, 20, 20, 11])


def test_sheets_follow_a_dimension(plug):
    sheets = api.add_sheets(plug)
    api.edit(plug.Document.Dimension, Tolerance="±0.02")
    assert "FAIL" in symbol_of(pages_of(sheets)[0]).Symbol
    assert failing(plug) == ["AB"]


def test_balancing_leaves_locked_rows_and_still_passes(plug):
    first, second = operations_of(plug)[:2]
    api.edit(first, Locked=True, Tolerance="0,008")
    api.apply_balance(plug, "sum")
    assert first.Tolerance == "0,008" and float(second.Tolerance) > 0.008
    assert api.result_of(plug).passed
    api.edit(plug.Document.Dimension002, Tolerance="±0.005")
    with refused("A-D"):
        api.apply_balance(plug, "sum")


def test_the_machine_table_gives_the_defaults(plug):
    api.edit(operations_of(plug)[0], Tolerance="")
    assert api.result_of(plug).cuts[0].plus_minus == pytest.approx(0.013 / 2)
    turning, *others = read_machines(plug.Machines)
    sequence.set_machines(plug.Machines, [replace(turning, grade=9), *others])
    assert api.result_of(plug).cuts[0].plus_minus == pytest.approx(0.052 / 2)
    with refused("turning"):
        sequence.set_machines(plug.Machines, [replace(turning, grade=19), *others])


@pytest.fixture
def block(doc):
    """A block with a slot across its top, which splits that in two, and a hole."""
    shape = box(60, 40, 20).cut(box(10, 40, 5, (10, 0, 15)))
    return solid(doc, shape.cut(Part.makeCylinder(4, 20, V(45, 12, 0))))


def test_a_milled_part_charts_along_each_axis(block):
    end, hole = flat_face(block, X, (0, 0, 0)), round_face(block, 8, (45, 12, 0))
    api.add_dimension(end, hole, "+0.1/0")
    api.add_feature(
        flat_face(block, X, (10, 0, 0)), flat_face(block, X, (20, 0, 0)), tolerance="H9"
    )
    along_x, along_y = api.add_chart(end), api.add_chart(end, "Y")
    faces = api.study_of(along_x).faces
    assert [(f.name, f.position, f.outward) for f in faces] == [
        ("A", 0, -1), ("B", 10, 1), ("C", 20, -1), ("D", 45, 0), ("E", 60, 1)
    ]  # fmt: skip
    assert all(face.span for face in faces)
    assert [f.position for f in api.study_of(along_y).faces] == [0, 12, 40]
    api.add_cut(along_x, end, hole, machine="boring")
    result = api.result_of(along_x)
    assert result.cuts[0].working == pytest.approx(45.05)
    assert [(r.mean, r.allowed) for r in result.resultants] == [
        pytest.approx((45.05, 0.05)),
        pytest.approx((10.018, 0.018)),
    ]
    assert result.verdict == "undecided" and mentions(" ".join(result.reasons), "E")


def test_a_proposed_sequence_holds_the_blueprint(block):
    faces = [flat_face(block, X, (x, 0, 0)) for x in (0, 10, 20, 60)]
    for other, tolerance in zip(faces[1:], ("±0.1", "±0.01", ""), strict=True):
        api.add_dimension(faces[0], other, tolerance)
    api.add_dimension(faces[3], round_face(block, 8, (45, 12, 0)), "±0.05")
    chart = api.add_chart(faces[0])
    api.propose_sequence(chart)
    result = api.result_of(chart)
    assert failing(chart) == [] and "milling" in {cut.machine for cut in result.study.cuts}
    assert result.verdict == "undecided", "the overall length is only assumed"


def test_coplanar_faces_are_one_station_or_two(block):
    chart = api.add_chart(flat_face(block, (0, 0, 1), (0, 0, 0)))
    assert [s.Letter for s in stations_of(chart)] == ["A", "B", "C", "C"]
    operation = api.add_cut(chart, "A", "C", plus_minus=0.1)
    stations.set_letter(stations_of(chart)[3], "t")
    assert [f.name for f in api.study_of(chart).faces] == ["A", "B", "C", "T"]
    stations.set_letter(stations_of(chart)[2], "T")
    assert operation.CutFace == "T"
    with refused("T"):
        stations.set_letter(stations_of(chart)[1], "T")
    with refused("1 A"):
        stations.remove_stations(chart, stations_of(chart)[:1])
    stations.letter_in_order(chart)
    assert [s.Letter for s in stations_of(chart)] == ["A", "B", "C", "C"]


def test_faces_are_picked_one_by_one_and_wrong_ones_refused(doc, block):
    chart = api.add_chart(flat_face(block, X, (60, 0, 0)), find_faces=False)
    assert api.add_station(chart, flat_face(block, X, (0, 0, 0))) == "B"
    assert [face.name for face in api.study_of(chart).faces] == ["B", "A"]
    with refused("X"):
        api.add_station(chart, flat_face(block, Y, (0, 0, 0)))
    with refused("Plate"):
        api.add_station(chart, (solid(doc, box(5, 5, 5), "Other"), "Face1"))


def test_what_the_chart_cannot_check_is_listed(block):
    end, hole = flat_face(block, X, (0, 0, 0)), round_face(block, 8, (45, 12, 0))
    chart = api.add_chart(end)
    api.add_geometric_tolerance(hole, "position", 0.1)
    (unused,) = api.result_of(chart).unused
    assert unused.features == ("Hole 1",) and "Ø8" in unused.text and not unused.holds_up


def test_a_lost_face_or_a_bad_row_is_named(block):
    chart = api.add_chart(flat_face(block, X, (0, 0, 0)))
    row = api.add_cut(chart, "A", "E", plus_minus=0.1)
    row.Tolerance = "fine"
    with refused("1 fine"):
        api.result_of(chart)
    reshape(block, box(60, 40, 20))
    with refused("10 Plate"):
        api.result_of(chart)


def test_thirty_faces_and_twelve_recuts(doc):
    faces = [ChartFace(str(i), 4.0 * i, -1 if i < 15 else 1) for i in range(30)]
    chart = api.add_chart(turned_parts.shoulder(turned_parts.stepped_shaft(doc, faces), 0))
    assert api.study_of(chart).faces[-1].name == "AD"
    sequence.insert_cuts(chart, [Cut("A", "AD", 0.01, min_stock=0.1)] * 13)
    cuts = api.result_of(chart).cuts
    assert cuts[-1].state.name == "AD12"
    assert cuts[0].working == pytest.approx(116 + 12 * (0.1 + 2 * 0.02))


@pytest.mark.parametrize("below", ["", "\n,,\n", "\nNothing planned yet,,"])
def test_a_sequence_of_no_cuts_changes_nothing(plug, tmp_path, below):
    (tmp_path / "cuts.csv").write_text(f"Op,Locating face,Cut face{below}")
    before = api.study_of(plug).cuts, plug.Document.UndoCount
    with pytest.raises(api.InputError, match=r"cuts\.csv"):
        api.import_sequence(plug, tmp_path / "cuts.csv")
    assert (api.study_of(plug).cuts, plug.Document.UndoCount) == before
