"""Measured blanks, plans in a plane and runs, read from modelled solids."""

import FreeCAD as App
import numpy as np
import pytest

from tests.support.mentions import refused
from tests.support.part_models import V, box, solid
from TolChartWB import api
from TolChartWB.document.blank.objects import sizes_of
from TolChartWB.document.chart import sequence, stations
from TolChartWB.document.chart.members import stations_of
from TolChartWB.document.examples import replanning, turned_parts
from TolChartWB.document.examples.modelling import flat_face
from TolChartWB.document.plan import editing as plan_editing
from TolChartWB.document.plan.members import PlanElement
from TolChartWB.document.sheets.objects import pages_of, symbol_of

X, Z = (1, 0, 0), (0, 0, 1)


def test_the_measured_blank_matches_the_paper(case, tmp_path):
    blank, expected = replanning.measured_blank().MeasuredBlank, case("measured_blank")
    result, figures = api.result_of(blank), expected["recomputed"]
    names = {"A": "Z3", "B": "Z7", "C": "Z8", "E": "Z13"}
    assert {names[a.face]: a.error for a in result.allowances} == pytest.approx(
        figures["general_error"]
    )
    assert {names[a.face]: a.mean for a in result.allowances} == pytest.approx(
        figures["mean_after_shift"]
    )
    assert result.shift == pytest.approx(0.4)
    printed = [figures["table_2_nominal"][cut["name"]] for cut in expected["inputs"]["cuts"]]
    assert [cut.nominal for cut in result.cuts] == pytest.approx(printed)

    stations.set_letter(stations_of(blank.Chart)[2], "K")
    assert sizes_of(blank)[0].EndFace == "K"
    api.write_study(api.study_of(blank), tmp_path / "blank.json")
    assert [
        c.nominal for c in api.analyse(api.read_study(tmp_path / "blank.json")).cuts
    ] == pytest.approx(printed)


@pytest.fixture
def bar(doc):
    """A bar 50 long, faced at both ends, and beside it a blank of 54."""
    part, stock = solid(doc, box(50, 20, 20)), solid(doc, box(54, 24, 24, (0, 40, 0)), "Stock")
    ends = [flat_face(part, X, (x, 0, 0)) for x in (0, 50)]
    api.add_dimension(*ends, "±0.1")
    chart = api.add_chart(ends[0])
    for locating, cut in ("AB", "BA"):
        api.add_cut(chart, locating, cut, machine="milling", plus_minus=0.05)
    return api.add_measured_blank(chart), tuple(flat_face(stock, X, (x, 0, 0)) for x in (0, 54))


def test_a_blank_size_follows_its_solid(doc, bar):
    blank, faces = bar
    assert api.result_of(blank).verdict == "undecided"
    api.add_blank_size(blank, "A", "B", faces, 0.1)
    assert sum(each.mean for each in api.result_of(blank).allowances) == pytest.approx(4)
    doc.Stock.Shape = box(50.5, 24, 24, (0, 40, 0))
    doc.recompute()
    assert api.result_of(blank).verdict == "fail"
    assert any(each.short for each in api.result_of(blank).allowances)


def test_a_blank_size_is_taken_from_points(bar):
    blank, faces = bar
    inspection, piece = api.add_inspection(faces[0]), None
    grid = np.array([(0, y, z) for y in (45, 52, 59) for z in (5, 12, 19)], float)
    bump = np.outer(np.arange(9) == 4, X) * 0.08
    for face, points in zip(faces, (grid, grid + bump + np.array([53.7, 0, 0])), strict=True):
        piece = api.add_points(inspection, points, piece=piece, face=face)
    api.add_blank_size(blank, "A", "B", faces, 0.01, piece)
    (size,) = api.study_of(blank).sizes
    assert (size.size, size.plus_minus) == pytest.approx((53.74, 0.05), abs=1e-6)


def aimed(run, name):
    band = next(step.aimed for step in api.result_of(run).stages[-1].steps if step.name == name)
    return band.value, band.width


def test_the_inclined_hole_matches_the_exact_model(case, tmp_path):
    document, exact = replanning.inclined_hole(), case("sequential")["recomputed"]["exact_model"]
    document.Bracket.Placement = App.Placement(V(9, 8, 7), App.Rotation(V(1, 2, 3), 40))
    document.recompute()
    run, plan = document.Run, api.result_of(document.PlanarPlan)

    def expected(stage, name):
        values = exact[stage]["dimensions"][f"L_{name}"], exact[stage]["tolerances"][f"T_{name}"]
        return pytest.approx(values, abs=1e-6)

    assert (plan.values["L_hole"], plan.widths["L_hole"]) == expected("stage1", "NB")
    assert aimed(run, "L_hole") == expected("stage2", "NB")
    api.measure(run, "L_hole", 55.106)
    assert api.result_of(run).verdict == "fail" and "x from O to C" in api.result_of(run).reasons[0]
    api.measure(run, "L_hole", 55.15)
    assert aimed(run, "L_face") == expected("stage3", "NE")
    with refused("L_face 0.9629 inches"):
        api.measure(run, "L_face", 24.457 / 25.4)
    assert "24.457" in symbol_of(pages_of(api.add_sheets(run))[0]).Symbol

    document.saveAs(str(tmp_path / "hole.FCStd"))
    App.closeDocument(document.Name)
    assert aimed(api.open_model(tmp_path / "hole.FCStd").Run, "L_face") == expected("stage3", "NE")


def test_a_plan_refuses_what_cannot_be_built():
    part, faces = replanning.bracket()
    plan = api.add_plan(faces["N"])
    with refused("x"):
        api.add_element(plan, faces["N"])
    axis = api.add_element(plan, faces["A"])
    with refused("x"):
        api.add_element(plan, faces["W"])
    origin, base = api.add_element(plan, faces["O"]), api.add_element(plan, faces["W"])
    with refused("+Z 20"):
        api.add_element(plan, flat_face(part, Z, (0, 0, 20)))
    with refused("C A B"):
        api.add_meeting(plan, axis, base)
    with refused("O B"):
        api.add_requirement(plan, "x", origin, base, "±0.1")
    hole = api.add_element(plan, faces["hole"], name="hole")
    with refused("L_hole"):
        api.result_of(plan)
    api.add_requirement(plan, "x", origin, api.add_meeting(plan, hole, base), "±0.1")
    assert api.result_of(plan).passed
    plan_editing.remove_from_plan(hole)
    assert PlanElement.within(plan) == [axis, origin, base] and len(plan.Group) == 5


def test_the_drawing_s_dimensions_are_requirements():
    _, faces = replanning.bracket()
    api.add_dimension(faces["W"], faces["N"], "+0.2/0")
    api.add_dimension(faces["O"], faces["N"], "±0.1")
    plan = api.add_plan(faces["N"])
    at = {name: api.add_element(plan, faces[name]) for name in "AOWN"}
    foot = api.add_meeting(plan, at["N"], at["W"])
    study, result = api.study_of(plan), api.result_of(plan)
    assert [(r.target, r.width) for r in study.requirements] == [
        pytest.approx(each) for each in ((53.1, 0.2), (-25, 0.2))
    ]
    assert result.places[foot.ElementName].point == pytest.approx((-25, -25))
    assert [each.features for each in result.unused] == [("Inclined hole",), ("Inclined face",)]


def test_a_serial_number_that_is_taken_is_not_counted_up(tmp_path):
    chart = turned_parts.steel_plug().Chart
    chart.Document.addObject("App::FeaturePython").Label = "1001"
    (tmp_path / "run.csv").write_text("Serial;Cut;Measured\n1001;1;24,565\n1002;1;24,5\n")
    for run in (api.add_run(chart, "1001"), api.add_run(chart, "1001")):
        assert run.Label.startswith(f"1001 ({chart.Label})") and api.study_of(run).name == "1001"
        api.import_measurements(run, tmp_path / "run.csv")
        assert [each.value for each in api.study_of(run).measurements] == [24.565]


def test_a_run_of_a_chart_keeps_its_rows(tmp_path):
    chart = turned_parts.steel_plug().Chart
    run = api.add_run(chart, "17")
    (tmp_path / "run.csv").write_text("Serial;Cut;Measured\n17;1;24,565\n18;1;24,5\n17;3;50,55\n")
    assert api.import_measurements(run, tmp_path / "run.csv") == 2
    assert aimed(run, "5")[0] == pytest.approx(50 - 24.565)
    sequence.move_rows(chart, [2], -1)
    assert [(m.step, m.value) for m in api.study_of(run).measurements] == [
        ("1", 24.565),
        ("2", 50.55),
    ]
    api.measure(run, 2, None)
    assert len(api.study_of(run).measurements) == 1
