"""Charts and plans of modelled parts judge what they can of the drawing, and list the rest."""

import FreeCAD as App
import pytest

from tests.support.part_models import V, box, face, rod, solid
from TolChartWB import api
from TolChartWB.document.chart.members import stations_of
from TolChartWB.document.chart.model import blueprint_objects
from TolChartWB.document.plan.members import PlanDimensionObject
from TolChartWB.tolerancing.drawing.usage import waits_only_on_unused

OBLIQUE = App.Placement(V(40, -7, 300), App.Rotation(V(1, 2, 3), 50))


@pytest.fixture(params=[(80, 20, "Unread7", False), (7.5, 125, "Stirnfläche (2)", True)])
def pin(doc, request):
    """A pin that is faced to half its ±0.1: its chart, ends and side, and a name to give."""
    length, diameter, name, is_oblique = request.param
    placement = OBLIQUE if is_oblique else App.Placement()
    part = solid(doc, rod(diameter, length, OBLIQUE.Base, placement.Rotation.multVec(V(0, 0, 1))))
    side, *ends = ((part, f"Face{number}") for number in (1, 3, 2))
    part.Placement = placement
    doc.recompute()
    api.add_dimension(*ends, "±0.1")
    chart = api.add_chart(ends[0])
    api.add_cut(chart, *ends, machine="turning", plus_minus=0.05)
    return chart, ends, side, name


def test_a_diameter_is_named_and_holds_nothing_up(pin):
    chart, _, side, name = pin
    assert api.result_of(chart).unused == ()
    feature = api.add_feature(side, tolerance="h6")
    assert "Ø" in api.result_of(chart).unused[0].text
    api.edit(feature, FeatureName=name)
    result = api.result_of(chart)
    assert result.passed and [each.features for each in result.unused] == [(name,)]
    assert name in " ".join(api.as_json(result)["notes"])


@pytest.mark.parametrize(("end", "verdict"), [(1, "undecided"), (0, "pass")])
def test_a_runout_holds_up_the_chart_that_faces_its_end(pin, end, verdict):
    chart, ends, side, name = pin
    api.add_datum(side, "A")
    api.add_feature(ends[end], name=name)
    frame = api.add_geometric_tolerance(ends[end], "circular_runout", 0.005, "A")
    result = api.result_of(chart)
    assert (result.verdict, waits_only_on_unused(result)) == (verdict, verdict == "undecided")
    assert [(each.part, each.id) for each in result.unused] == [("Plate", frame.Name)]
    assert name in " ".join(api.as_json(result)["notes"])
    assert result.passed or not api.check_release(chart.Document).passed


@pytest.mark.parametrize(("width", "verdict"), [(0.005, "fail"), (0.099, "fail"), (0.1, "pass")])
def test_a_profile_to_the_other_end_is_judged(pin, width, verdict):
    chart, ends, _, name = pin
    api.add_datum(ends[0], "A")
    api.add_feature(ends[1], name=name)
    frame = api.add_geometric_tolerance(ends[1], "surface_profile", width, "A")
    assert (api.result_of(chart).verdict, api.result_of(chart).unused) == (verdict, ())
    assert blueprint_objects(chart) == (chart.Document.Dimension, frame)
    assert api.check_release(chart.Document).verdict == verdict


def test_renaming_faces_changes_no_letter_row_or_id(pin):
    chart, ends, _, _ = pin
    api.add_geometric_tolerance(ends[1], "flatness", 0.01)
    before = api.study_of(chart)
    assert not any("Plane" in station.Label for station in stations_of(chart))
    for station, name in zip(stations_of(chart), "BA", strict=True):
        api.edit(station.Feature, FeatureName=name)
    after = api.study_of(chart)
    assert (after.faces, after.blueprint, after.cuts) == (
        before.faces,
        before.blueprint,
        before.cuts,
    )
    assert [(u.id, u.holds_up) for u in after.unused] == [(before.unused[0].id, True)]


@pytest.fixture
def plate(doc):
    """A plan that mills a plate's far edge and drills its hole, from the two near edges."""
    part = solid(doc, box(60, 40, 10).cut(rod(8, 10, (45, 12, 0))))
    points = {"front": (5, 0, 5), "left": (0, 5, 5), "back": (5, 40, 5), "hole": (49, 12, 5)}
    faces = {name: face(part, *point) for name, point in (points | {"top": (5, 5, 10)}).items()}
    plan = api.add_plan(faces["top"])
    for name in points:
        api.add_element(plan, faces[name], name=name)
    api.add_datum(faces["front"], "A")
    api.add_dimension(faces["left"], faces["hole"], "±0.1")
    api.add_dimension(faces["front"], faces["hole"], "±0.1")
    return plan, faces


def test_a_hole_dimensioned_from_the_plan_s_own_edges_is_judged(plate):
    plan, _ = plate
    result = api.result_of(plan)
    assert (result.verdict, result.unused) == ("pass", ())
    assert [abs(chain.value) for chain in result.chains] == pytest.approx([45, 12])
    api.edit(plan.Document.Dimension, Tolerance="±0.001")
    assert [chain.passed for chain in api.result_of(plan).chains] == [False, True]


@pytest.mark.parametrize(("name", "verdict"), [("back", "undecided"), ("front", "pass")])
def test_a_plan_and_its_run_wait_on_the_faces_that_it_cuts(plate, name, verdict, tmp_path):
    plan, faces = plate
    frame = api.add_geometric_tolerance(faces[name], "flatness", 0.1)
    run = api.add_run(plan)
    api.measure(run, "L_back", 40)
    api.write_study(api.study_of(run), tmp_path / "run.json")
    for result in (api.result_of(plan), api.analyse(api.read_study(tmp_path / "run.json"))):
        assert (result.verdict, [each.id for each in result.unused]) == (verdict, [frame.Name])
        assert waits_only_on_unused(result) == (verdict == "undecided")


@pytest.mark.parametrize(
    ("width", "angle", "verdict"),
    [(0.1, "exact", "pass"), (0.01, "exact", "fail"), (0.1, "model", "undecided")],
)
def test_a_profile_is_a_distance_unless_its_line_can_tilt(plate, width, angle, verdict):
    plan, faces = plate
    api.add_geometric_tolerance(faces["back"], "surface_profile", width, "A")
    api.edit(next(d for d in PlanDimensionObject.within(plan) if d.Role == "angle"), Aim=angle)
    assert api.result_of(plan).verdict == verdict


def test_each_control_that_a_plan_uses_changes_a_requirement(plate):
    plan, faces = plate
    api.add_datum(faces["left"], "B")
    api.add_dimension(faces["top"], face(faces["top"][0], 5, 5, 0), "±0.1")
    for name, characteristic, datums in (
        ("back", "parallelism", "A"),
        ("back", "perpendicularity", "B"),
        ("back", "position", "A"),
        ("back", "position", "AB"),
        ("left", "perpendicularity", "A"),
        ("hole", "position", "AB"),
    ):
        api.add_geometric_tolerance(faces[name], characteristic, 0.2, list(datums))
    stated = [o for o in plan.Document.Objects if o.Name.startswith(("Dimension", "Geometric"))]
    moving = set()
    for obj in stated:
        before = api.study_of(plan).requirements
        api.edit(obj, **{"Zone" if hasattr(obj, "Zone") else "Tolerance": "0.15"})
        moving |= {obj.Name} if api.study_of(plan).requirements != before else set()
    unused = api.result_of(plan).unused
    assert moving == {obj.Name for obj in stated} - {each.id for each in unused}
    assert (len(moving), [each.holds_up for each in unused]) == (6, [False, True, False])
