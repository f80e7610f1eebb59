"""After an edit a feature is on its own face, or in error. It is never on another face."""

import Part
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.support.part_models import (
    V,
    box,
    circle,
    face,
    model,
    plate,
    reshape,
    rod,
    sketched_plate,
    solid,
)
from TolChartWB.base.errors import InputError
from TolChartWB.document.assembly.editing import add_assembly_check
from TolChartWB.document.core.results import result_of
from TolChartWB.document.parts import editing, objects
from TolChartWB.document.parts.objects import LostFaceError, surface_of


def holes(part, *xs):
    return [editing.add_feature(face(part, x - 4, 20, 5), name=f"at {x}") for x in xs]


def is_lost(feature):
    try:
        objects.surface_of(feature)
    except InputError:
        return objects.feature_label(feature) in feature.Problem
    return False


def is_on(feature, part, *point):
    return not feature.Problem and list(feature.Faces[1]) == [face(part, *point)[1]]


def test_an_upstream_edit_renumbers_the_faces(doc):
    body = sketched_plate(doc, 60)
    points = [(5, 5, 10), (5, 5, 0), (56, 20, 5), (100, 5, 5)]
    before = [face(body, *point) for point in points]
    features = [editing.add_feature(each) for each in before]
    doc.Sketch.addGeometry(circle(20))
    doc.recompute()
    assert face(body, *points[0]) != before[0]
    assert all(is_on(f, body, *point) for f, point in zip(features, points, strict=True))


def test_a_pick_on_a_body_survives_a_new_tip(doc):
    body = sketched_plate(doc, 60)
    hole = editing.add_feature((doc.Pad, face(body, 56, 20, 5)[1]))
    cut = body.newObject("PartDesign::SubtractiveBox", "Notch")
    cut.Length = cut.Width = cut.Height = 5
    doc.recompute()
    assert is_on(hole, body, 56, 20, 5)


@pytest.mark.parametrize("xs", [(20, 50), (80, 50, 20)])
def test_a_resized_hole_is_followed(doc, xs):
    part = solid(doc, plate(20, 50))
    features = holes(part, 20, 50)
    reshape(part, plate(*xs, diameter=11))
    assert [(f.Problem, f.Size.Value, f.Centre.x) for f in features] == [("", 11, 20), ("", 11, 50)]


def test_a_deleted_hole_is_lost_and_comes_back_with_undo(doc):
    body = sketched_plate(doc, 20, 50)
    gone, kept = holes(body, 20, 50)
    doc.openTransaction("Delete")
    doc.Sketch.delGeometry(4)
    doc.recompute()
    doc.commitTransaction()
    assert is_lost(gone)
    assert is_on(kept, body, 46, 20, 5)
    doc.undo()
    doc.recompute()
    assert is_on(gone, body, 16, 20, 5)


@pytest.mark.parametrize("height", [10, 14])
def test_a_deleted_hole_does_not_pass_to_its_neighbour_when_another_is_added(doc, height):
    part = solid(doc, plate(20, 50))
    gone, kept = holes(part, 20, 50)
    reshape(part, plate(50, 90, height=height))
    assert is_lost(gone)
    assert is_lost(kept) or kept.Centre.x == 50


def test_a_deleted_counterbore_does_not_pass_to_its_hole(doc):
    part = solid(doc, plate(20).cut(rod(14, 4, (20, 20, 6))))
    bore, counterbore = (editing.add_feature(face(part, *p)) for p in [(16, 20, 3), (13, 20, 8)])
    reshape(part, plate(20))
    assert is_lost(counterbore)
    assert (bore.Problem, bore.Size.Value, bore.Extent.Value) == ("", 8, 10)


def test_a_plane_that_becomes_round_or_is_cut_in_two_is_lost(doc):
    part = solid(doc, plate())
    end, top = (editing.add_feature(face(part, *p)) for p in [(100, 5, 5), (5, 5, 10)])
    reshape(part, plate().fuse(rod(40, 10, (100, 20, 0))).removeSplitter())
    assert is_lost(end)
    assert is_on(top, part, 5, 5, 10)
    reshape(part, plate().cut(box(10, 40, 4, (45, 0, 6))))
    assert is_lost(top)


@pytest.mark.parametrize("make", [lambda: rod(30, 50, (0, 0, 3)), lambda: Part.makeSphere(9)])
def test_a_replaced_shape_loses_its_features(doc, make):
    part = solid(doc, plate(20))
    features = [editing.add_feature((part, f"Face{n}")) for n in range(1, 8)]
    reshape(part, make())
    assert all(map(is_lost, features))


def test_the_same_solid_with_its_faces_in_another_order_keeps_them(doc):
    part = solid(doc, plate(20, 50))
    points = [(16, 20, 5), (46, 20, 5), (0, 5, 5), (100, 5, 5), (5, 5, 0), (5, 5, 10)]
    features = [editing.add_feature(face(part, *point)) for point in points]
    reshape(part, Part.Solid(Part.Shell(plate(20, 50).Faces[::-1])))
    assert all(is_on(f, part, *point) for f, point in zip(features, points, strict=True))


def test_a_pattern_shifted_a_little_is_followed(doc):
    part = solid(doc, plate(20, 40, 60))
    features = holes(part, 20, 40, 60)
    reshape(part, plate(33, 53, 73))
    assert [(f.Problem, f.Centre.x) for f in features] == [("", 33), ("", 53), ("", 73)]


@pytest.mark.parametrize("height", [10, 14])
def test_a_pattern_shifted_by_its_pitch_is_in_doubt(doc, height):
    # It looks the same as deleting the first hole and adding one at the end.
    part = solid(doc, plate(20, 40, 60))
    features = holes(part, 20, 40, 60)
    reshape(part, plate(40, 60, 80, height=height))
    assert all(map(is_lost, features))


def stairs(length):
    """Three steps, whose risers stand 0, 10 and 20 short of the end."""
    steps = [box(10 * n, 40, 5, (length - 10 * n, 0, 5 * n)) for n in (1, 2)]
    return box(length, 40, 15).cut(steps[0]).cut(steps[1])


@pytest.mark.parametrize("more", [3, 10, 20, 200, -10])
def test_parallel_faces_follow_a_lengthened_part(doc, more):
    part = solid(doc, stairs(100))
    points = [(100, 5, 2), (90, 5, 7), (80, 5, 12), (95, 5, 5), (85, 5, 10), (75, 5, 15)]
    features = [editing.add_feature(face(part, *point)) for point in points]
    overall = editing.add_dimension(face(part, 0, 5, 5), features[0], "±0.1")
    reshape(part, stairs(100 + more))
    for feature, (x, y, z) in zip(features, points, strict=True):
        assert is_on(feature, part, x + more, y, z)
    assert overall.Nominal.Value == 100 + more


def spindle(length):
    """Two like journals, and a collar near the far one."""
    shape = rod(20, length, (0, 0, 15)).fuse(rod(30, 5, (0, 0, length + 5)))
    return shape.fuse(rod(12, length + 30)).removeSplitter()


@pytest.mark.parametrize("more", [5, 15, 60])
def test_journals_and_shoulders_follow_a_lengthened_shaft(doc, more):
    part = solid(doc, spindle(50))
    points = [(-6, 0, 70), (-15, 0, 57), (0, 0, 80), (-8, 0, 65), (-12, 0, 60), (-12, 0, 55)]
    features = [editing.add_feature(face(part, *point)) for point in points]
    near = editing.add_feature(face(part, -6, 0, 5))
    reshape(part, spindle(50 + more))
    assert is_on(near, part, -6, 0, 5)
    for feature, (x, y, z) in zip(features, points, strict=True):
        assert is_on(feature, part, x, y, z + more)


places = st.lists(st.sampled_from(range(10, 100, 10)), min_size=1, max_size=4, unique=True)


@settings(max_examples=15, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(places, places)
def test_no_hole_takes_the_place_of_another(doc, before, after):
    part = solid(doc, plate(*before))
    features = holes(part, *before)
    reshape(part, plate(*after))
    for x, feature in zip(before, features, strict=True):
        if set(before) <= set(after) or set(after) <= set(before):
            assert is_lost(feature) == (x not in after)
        elif len(before) != len(after) and x not in after:
            assert is_lost(feature)
        if not is_lost(feature):
            now = round(feature.Centre.x)
            assert now == x or (now not in before and x not in after)


@pytest.fixture
def pinned(doc):
    part = solid(doc, plate(20))
    solid(doc, rod(8, 30, (20, 20, 0)), "Pin")
    hole = editing.add_feature(face(part, 16, 20, 5), name="bore", tolerance="H7")
    editing.add_feature(face(doc.Pin, 16, 20, 5), tolerance="g6")
    return part, hole, add_assembly_check(doc)


def least_clearance(check):
    (mate,) = result_of(check).mates
    return round(mate.fit.min_clearance, 6)


def test_what_rests_on_a_lost_face_is_out_of_date_until_it_is_picked_again(doc, pinned):
    part, hole, check = pinned
    users = [
        editing.add_datum(hole),
        editing.add_dimension(face(part, 0, 5, 5), hole, "±0.1"),
        editing.add_geometric_tolerance(hole, "cylindricity", 0.01),
    ]
    assert least_clearance(check) == 0.005
    doc.Pin.Placement.Base = V(50, 0, 0)
    reshape(part, plate(70, 90))
    assert "bore" in hole.Problem and {user.Problem for user in users} == {hole.Problem}
    with pytest.raises(LostFaceError, match=r"bore.*Plate"):
        result_of(check)
    editing.repick(hole, face(part, 66, 20, 5))
    assert [user.Problem for user in users] == ["", "", ""]
    assert (users[1].Nominal.Value, least_clearance(check)) == (70, 0.005)
    doc.undo()
    with pytest.raises(LostFaceError):
        result_of(check)


def test_a_result_does_not_wait_for_the_feature_to_be_recomputed(pinned):
    part, _, check = pinned
    assert least_clearance(check) == 0.005
    part.Shape = plate(20, diameter=8.02)
    assert least_clearance(check) == 0.025


def test_a_source_consumed_by_a_boolean_stops_the_check_until_it_is_picked_again(doc, pinned):
    part, hole, check = pinned
    editing.add_datum(hole)
    editing.edit(editing.part_group(doc, part), GeneralClass="fH")
    cut = doc.addObject("Part::Cut", "Notched")
    cut.Base, cut.Tool = part, solid(doc, box(5, 5, 10), "Tool")
    doc.recompute()
    with pytest.raises(InputError, match=r"Plate.*Notched.*bore"):
        result_of(check)
    editing.repick(hole, face(cut, 16, 20, 5))
    assert least_clearance(check) == 0.005
    moved = model(doc, cut)
    assert (moved.datums[0].feature, moved.general_class) == ("bore", "fH")


def test_a_deleted_part_leaves_features_that_can_be_picked_again(doc, pinned):
    part, hole, check = pinned
    doc.removeObject(part.Name)
    other = solid(doc, plate(20), "Other")
    with pytest.raises(LostFaceError, match=r"bore.*Plate"):
        surface_of(hole)
    assert "bore" in hole.Problem
    assert "bore" in " ".join(result_of(check).notes)
    editing.repick(hole, face(other, 16, 20, 5))
    assert (hole.Problem, least_clearance(check)) == ("", 0.005)


def test_a_face_that_is_taken_cannot_be_picked_again(doc):
    part = solid(doc, plate(20, 50))
    first, _ = holes(part, 20, 50)
    with pytest.raises(InputError, match="at 50"):
        editing.repick(first, face(part, 46, 20, 5))
    assert is_on(first, part, 16, 20, 5)


@pytest.mark.parametrize("text", ["", "{", "[[1,2,3]]", "[]", "null", '[[["hole"],1,[]]]'])
def test_a_damaged_fingerprint_asks_for_a_new_pick(doc, text):
    part = solid(doc, plate(20))
    (hole,) = holes(part, 20)
    hole.Fingerprint = text
    hole.touch()
    doc.recompute()
    assert is_lost(hole)
