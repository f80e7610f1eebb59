"""Edits that leave a like face where a toleranced one was: followed by history, or else asked."""

import json

import FreeCAD as App
import Part
import pytest

from tests.support.part_models import (
    V,
    box,
    circle,
    face,
    model,
    plate,
    reopen,
    reshape,
    rod,
    sketched_plate,
    solid,
)
from TolChartWB.document.parts import editing
from TolChartWB.document.shapes import matching

HAS_HISTORY = App.Version()[0] != "0"


def hole_at(part, x, diameter=8, **values):
    return editing.add_feature(face(part, x - diameter / 2, 20, 5), **values)


def places(features):
    return [None if each.Problem else round(each.Centre.x, 6) for each in features]


def followed(*xs):
    return list(xs) if HAS_HISTORY else [None] * len(xs)


def move_circles(doc, *xs):
    geometry = doc.Sketch.Geometry
    for each, x in zip(geometry[4:], xs, strict=True):
        each.Center = V(x, 20)
    doc.Sketch.Geometry = geometry
    doc.recompute()


def two_fits(doc):
    body = sketched_plate(doc, 20)
    doc.Sketch.addGeometry(circle(60, 12))
    doc.recompute()
    return [hole_at(body, 20, tolerance="H7"), hole_at(body, 60, 12, tolerance="H11")]


def features_in(doc):
    return doc.findObjects("App::FeaturePython", "Feature.*")


def test_two_holes_that_swap_keep_their_fits_through_undo_redo_and_saving(doc, tmp_path):
    fits = two_fits(doc)
    doc.openTransaction("Swap")
    move_circles(doc, 60, 20)
    doc.commitTransaction()
    assert places(fits) == followed(60, 20)
    doc.undo()
    doc.recompute()
    assert places(fits) == [20, 60]
    doc.redo()
    doc = reopen(doc, tmp_path / "plate.FCStd")
    doc.Pad.Length = 14
    doc.recompute()
    assert places(features_in(doc)) == followed(60, 20)
    assert [(f.Size.Value, f.Tolerance) for f in features_in(doc)] == [(8, "H7"), (12, "H11")]


def test_two_holes_that_move_apart_are_followed_without_history_too(doc):
    fits = two_fits(doc)
    move_circles(doc, 75, 35)
    assert places(fits) == [75, 35]


def test_a_swap_made_without_the_workbench_is_seen(doc, tmp_path):
    for each in two_fits(doc):
        each.Proxy = None
    doc.Part.Proxy = None
    move_circles(doc, 60, 20)
    doc = reopen(doc, tmp_path / "plate.FCStd")
    editing.edit(doc.Part, GeneralClass="fH")
    for each in features_in(doc):
        each.touch()
    doc.recompute()
    assert places(features_in(doc)) == followed(60, 20)


@pytest.mark.parametrize("toleranced", [(20, 35, 50, 65), (50,)])
@pytest.mark.parametrize("step", [15, 4])
def test_a_pattern_moved_by_its_pitch_is_followed_or_asked(doc, toleranced, step):
    body = sketched_plate(doc, 20, 35, 50, 65)
    features = [hole_at(body, x) for x in toleranced]
    move_circles(doc, *(x + step for x in (20, 35, 50, 65)))
    expected = [x + step for x in toleranced]
    assert places(features) == (followed(*expected) if step == 15 else expected)


@pytest.mark.parametrize(("turn", "is_lost"), [(40, True), (0, False)])
def test_an_arc_of_holes_turned_by_its_pitch_is_asked(doc, turn, is_lost):
    def flange(start, height):
        spots = [App.Rotation(V(0, 0, 1), start + 40 * n).multVec(V(30)) for n in range(4)]
        return rod(80, height).cut([rod(8, 20, spot) for spot in spots])

    part = solid(doc, flange(-40, 10))
    hole = editing.add_feature(face(part, 26, 0, 5))
    reshape(part, flange(turn - 40, 12))
    assert places([hole]) == [None if is_lost else 30]


def test_a_hole_that_takes_the_place_of_a_deleted_one_is_asked(doc):
    body = sketched_plate(doc, 20, 60)
    features = [hole_at(body, 20), hole_at(body, 60)]
    doc.Sketch.delGeometry(4)
    move_circles(doc, 20)
    # By its geometry alone, this is the deletion of the second.
    assert places(features) == ([None, None] if HAS_HISTORY else [20, None])


def test_a_tool_with_the_name_of_a_deleted_one_is_another(doc):
    def drill(x, radius):
        cut.Tool = doc.addObject("Part::Cylinder", "Drill")
        cut.Tool.Radius, cut.Tool.Placement.Base = radius, V(x, 20, 0)
        doc.recompute()

    cut = doc.addObject("Part::Cut", "Drilled")
    cut.Base = solid(doc, plate())
    drill(20, 4)
    hole = hole_at(cut, 20)
    doc.removeObject("Drill")
    drill(60, 6)
    assert (cut.Tool.Name, places([hole])) == ("Drill", [None])


@pytest.mark.parametrize("is_separate", [False, True])
def test_bosses_that_swap_are_traced_through_a_refinement(doc, is_separate):
    blocks = [doc.addObject("Part::Box", "Block") for _ in range(2)]
    blocks[0].Length, blocks[0].Width, blocks[1].Height = 100, 40, 2
    bosses = [doc.addObject("Part::Cylinder", "Boss") for _ in range(3)]
    for n, boss in enumerate(bosses):
        boss.Radius, boss.Placement.Base = 3 + n, V(20 + 20 * n, 20, 10)
    part = fused = doc.addObject("Part::MultiFuse", "Fused")
    fused.Shapes, fused.Refine = [*blocks, *bosses], not is_separate
    if is_separate:
        part = doc.addObject("Part::Refine", "Refined")
        part.Source = fused
    doc.recompute()
    features = [editing.add_feature(face(part, x, 20, 15)) for x in (17, 36, 55)]
    bosses[0].Placement, bosses[2].Placement = bosses[2].Placement, bosses[0].Placement
    fused.Shapes = [*blocks, *bosses[::-1]]
    doc.recompute()
    assert places(features) == ([60, 40, 20] if HAS_HISTORY else [None, 40, None])


def test_a_lost_hole_does_not_pass_to_one_that_is_added_later(doc):
    part = solid(doc, plate(20))
    hole = hole_at(part, 20)
    for shape, place in ((plate(), None), (plate(70), None), (plate(20, 70), 20)):
        reshape(part, shape)
        assert places([hole]) == [place]
    assert len(doc.Part.Layouts) == 1


def test_several_edits_to_a_shape_without_history_are_followed_together(doc):
    part = solid(doc, plate(20).cut(rod(12, 10, (60, 20, 0))))
    features = [
        hole_at(part, 20),
        hole_at(part, 60, 12),
        editing.add_feature(face(part, 100, 5, 5)),
    ]
    tools = [rod(8, 14, (35, 20, 0)), rod(13, 14, (60, 20, 0)), rod(5, 14, (90, 20, 0))]
    reshape(part, box(120, 40, 14).cut(tools))
    assert places(features) == [35, 60, 120]


@pytest.mark.parametrize(("y", "expected"), [(20, [15, 85]), (30, [None, None])])
def test_like_holes_are_followed_where_their_pitch_changes_and_not_apart(doc, y, expected):
    part = solid(doc, plate(20, 80))
    features = [hole_at(part, 20), hole_at(part, 80)]
    reshape(part, plate(15).cut(rod(8, 10, (85, y, 0))))
    assert places(features) == expected


def test_a_hole_that_moves_while_another_goes_may_be_that_one_resized(doc):
    part = solid(doc, plate(20).cut(rod(12, 10, (60, 20, 0))))
    features = [hole_at(part, 20), hole_at(part, 60, 12)]
    reshape(part, plate(62))
    assert places(features) == [None, None]


def test_a_shape_that_is_moved_whole_keeps_its_faces(doc):
    part = solid(doc, plate(20, 50))
    features = [hole_at(part, 20), hole_at(part, 50)]
    moved = part.Shape.copy()
    moved.transformShape(App.Placement(V(200, 0, 0), V(0, 0, 1), 180).toMatrix(), True)
    reshape(part, moved)
    assert places(features) == [180, 150]


def test_the_numbers_of_an_assigned_shape_are_not_taken_for_history(doc):
    def stock(*diameters):
        tools = [rod(size, 10, (x, 20, 0)) for size, x in zip(diameters, (20, 60), strict=True)]
        return plate().cut(tools)

    cut = doc.addObject("Part::Cut", "Notched")
    cut.Base, cut.Tool = solid(doc, stock(8, 12)), solid(doc, box(5, 5, 10), "Tool")
    doc.recompute()
    hole = hole_at(cut, 20, tolerance="H7")
    reshape(cut.Base, stock(12, 8))
    assert places([hole]) == [None]


def test_a_face_cut_in_two_is_asked_though_one_piece_has_its_name(doc):
    body = sketched_plate(doc)
    top, bottom = (editing.add_feature(face(body, 5, 5, z)) for z in (10, 0))
    groove = body.newObject("PartDesign::SubtractiveBox", "Groove")
    groove.Width, groove.Placement.Base = 40, V(80, 0, 7)
    doc.recompute()
    assert places([top, bottom]) == [None, 50]


@pytest.mark.parametrize("layouts", [[], ["{"], ['{"version":1,"topology":"","surfaces":[]}']])
def test_without_its_layout_a_hole_with_a_twin_is_asked(doc, layouts):
    part = solid(doc, plate(20, 40).cut(rod(12, 10, (85, 20, 0))))
    features = [hole_at(part, 40), hole_at(part, 85, 12)]
    doc.Part.Layouts = layouts
    reshape(part, plate(40, 60).cut(rod(12, 10, (85, 20, 0))))
    assert places(features) == [None, 85]


VERSION_1 = (
    '[[["hole",[40.0,20.0,5.0],[0.0,0.0,1.0],8.0,10.0,251.32741228718345],8,[],'
    '"768885a8fc89ebc4","5260c5bcc5a78c9e","7e7b75d9ec7b93e3","965d3a15"]]'
)
"""Of the hole at 40 in `plate(20, 40)`, as release 0.2.0 took it."""


@pytest.mark.parametrize(
    ("xs", "place"), [((20, 40), 40), ((20, 40, 80), 40), ((20, 47), 47), ((40, 60), None)]
)
def test_a_fingerprint_of_format_1_outlasts_an_edit_that_it_never_saw(doc, xs, place):
    part = solid(doc, plate(20, 40))
    hole = hole_at(part, 40)
    hole.Fingerprint = VERSION_1
    reshape(part, plate(*xs))
    assert places([hole]) == [place]
    assert isinstance(json.loads(hole.Fingerprint), dict) == (place is not None)


def test_all_features_of_a_part_share_one_matching(doc, monkeypatch):
    part = solid(doc, plate(20, 40, 60))
    features, made, real = [hole_at(part, x) for x in (20, 40, 60)], [], matching.Likeness
    monkeypatch.setattr(matching, "Likeness", lambda *both: made.append(both) or real(*both))
    reshape(part, plate(20, 40, 60, height=12))
    assert (places(features), len(made)) == ([20, 40, 60], 1)


def test_a_face_keeps_its_name_and_id_when_other_features_are_added(doc):
    def names():
        holes = (each for each in model(doc, part).features if each.geometry.is_round)
        return {round(each.geometry.centre[0]): (each.name, each.id) for each in holes}

    part = solid(doc, plate(20, 40, 60, 80))
    hole_at(part, 60)
    reshape(part, Part.Solid(Part.Shell(part.Shape.Faces[::-1])))
    before = names()
    for x in (80, 20, 40):
        hole_at(part, x)
        assert names() == before
