"""What a picked face becomes, and the datums, dimensions and tolerances put on it."""

import re

import FreeCAD as App
import Part
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from tests.support.part_models import (
    V,
    box,
    face,
    model,
    plate,
    reshape,
    rod,
    sketched_plate,
    solid,
)
from TolChartWB.base.errors import InputError
from TolChartWB.document.core.stored import tagged
from TolChartWB.document.imports.objects import Remark
from TolChartWB.document.parts import editing
from TolChartWB.document.parts.components import components_in
from TolChartWB.document.shapes.survey import survey_of


def bracket():
    """A plate with a hole at x = 20, a boss at x = 50 and a slot from x = 70 to 82."""
    return plate(20).fuse(rod(12, 15, (50, 20, 10))).cut(box(12, 40, 4, (70, 0, 6)))


def figures(feature):
    return (feature.Size.Value, feature.Extent.Value, *feature.Centre, *feature.Axis)


BRACKET = [
    ("plane", [(100, 5, 5)], (0, 40, 100, 20, 5, 1, 0, 0)),
    ("plane", [(75, 5, 6)], (0, 40, 76, 20, 6, 0, 0, 1)),
    ("hole", [(16, 20, 5)], (8, 10, 20, 20, 5, 0, 0, 1)),
    ("shaft", [(44, 20, 15)], (12, 15, 50, 20, 17.5, 0, 0, 1)),
    ("slot", [(70, 5, 8), (82, 5, 8)], (12, 40, 76, 20, 8, 1, 0, 0)),
    ("tab", [(0, 5, 5), (100, 5, 5)], (100, 40, 50, 20, 5, 1, 0, 0)),
]


@pytest.mark.parametrize("splines", [False, True])
@pytest.mark.parametrize(("kind", "points", "expected"), BRACKET)
def test_a_pick_gives_kind_size_extent_position_and_axis(doc, kind, points, expected, splines):
    part = solid(doc, bracket().toNurbs() if splines else bracket())
    assert all(isinstance(f.Surface, Part.BSplineSurface) == splines for f in part.Shape.Faces)
    feature = editing.add_feature(*(face(part, *point) for point in points))
    assert (feature.Kind, feature.Problem) == (kind, "")
    assert figures(feature) == pytest.approx(expected, abs=1e-5)


def test_a_hole_in_halves_is_one_feature(doc):
    left, top, right, bottom = V(16, 20), V(20, 24), V(24, 20), V(20, 16)
    arcs = [Part.Arc(left, top, right).toShape(), Part.Arc(right, bottom, left).toShape()]
    part = solid(doc, plate().cut(Part.Face(Part.Wire(arcs)).extrude(V(0, 0, 10))))
    halves = face(part, 20, 24, 5), face(part, 20, 16, 5)
    hole = editing.add_feature(halves[0])
    assert halves[0] != halves[1]
    assert editing.add_feature(halves[1]) == hole == editing.add_feature(*halves)
    assert len(hole.Faces[1]) == 2
    assert figures(hole) == pytest.approx((8, 10, 20, 20, 5, 0, 0, 1))


def test_the_two_bores_of_a_clevis_are_two_features(doc):
    part = solid(doc, plate(20, height=30).cut(box(50, 40, 10, (0, 0, 10))))
    bores = [editing.add_feature(face(part, 16, 20, z)) for z in (5, 25)]
    assert [(bore.Centre.z, bore.Extent.Value) for bore in bores] == [(5, 10), (25, 10)]


def oval():
    return Part.Face(Part.Wire(Part.Ellipse(V(), 10.01, 10).toShape())).extrude(V(0, 0, 10))


def filleted():
    block = box(20, 20, 10)
    return block.makeFillet(3, [e for e in block.Edges if e.BoundBox.ZLength > 9])


@pytest.mark.parametrize(
    ("make", "count"),
    [
        (lambda: Part.makeCone(10, 5, 10), 1),
        (lambda: Part.makeCone(10, 9.99, 10).toNurbs(), 1),
        (lambda: Part.makeSphere(5), 1),
        (lambda: Part.makeTorus(10, 2), 1),
        (oval, 1),
        (filleted, 4),
    ],
)
def test_other_surfaces_are_refused_and_listed(doc, make, count):
    part = solid(doc, make())
    (surveyed,) = survey_of(part).solids
    assert len(surveyed.ignored) == count
    name = f"Face{surveyed.ignored[0]}"
    with pytest.raises(InputError, match=f"{name} .*Plate"):
        editing.add_feature((part, name))
    assert f"Plate ({name}" in " ".join(components_in(doc, "", ())[1])
    assert not tagged(doc)


def test_each_kind_of_bad_pick_has_its_own_message(doc):
    part, messages = solid(doc, plate()), []
    for names in (["Face99"], ["Face1", "Face3"], ["Edge1"], ["Face1", "Face2", "Face3"], [""], []):
        with pytest.raises(InputError) as caught:
            editing.add_feature(*((part, name) for name in names))
        messages.append(str(caught.value))
    assert "Face99" in messages[0] and "Face1" in messages[1] and "Face3" in messages[1]
    assert len(set(messages[:4])) == 4 and not tagged(doc)


def test_a_label_follows_the_size_and_the_unit_and_renames_nothing(doc):
    part = solid(doc, plate(20))
    hole = editing.add_feature(face(part, 16, 20, 5))
    datum = editing.add_datum(hole)
    assert hole.Label == "Ø8 hole (Plate)"
    reshape(part, plate(20, diameter=12.7))
    assert hole.Label == "Ø12.7 bore (Plate)"
    App.Units.setSchema(3)
    hole.Label = "Ø12.7 bore"
    doc.recompute()
    assert hole.Label == "Ø0.5 bore (Plate)" and hole.Label in datum.Label
    App.Units.setSchema(0)
    doc.recompute()
    assert (hole.Label, hole.FeatureName) == ("Ø12.7 bore (Plate)", "Hole 1")


def test_typing_over_a_label_renames_and_a_blank_brings_it_back(doc):
    part = solid(doc, plate(20))
    hole = editing.add_feature(face(part, 16, 20, 5))
    assert [editing.name_for(hole, text) for text in (" Ø8 hole", "", "Seat")] == [
        *("Hole 1", "Hole 1", "Seat")
    ]
    hole.Label = "Seat"
    doc.recompute()
    seat = model(doc, part).feature("Seat")
    assert (hole.Label, seat.label, seat.id) == ("Seat (Plate)", "Seat", "Hole 1")
    editing.edit(hole, FeatureName=editing.name_for(hole, ""))
    assert hole.Label == "Ø8 hole (Plate)"


def test_like_slots_are_told_apart_and_share_a_remark_with_their_sides(doc):
    part = solid(doc, plate().cut(box(12, 40, 4, (70, 0, 6))).cut(box(12, 40, 4, (30, 0, 6))))
    far, near = (
        editing.add_feature(face(part, x, 5, 8), face(part, x + 12, 5, 8)) for x in (70, 30)
    )
    assert [near.Label, far.Label] == [f"2× Slot 12 wide no. {n} (Plate)" for n in (1, 2)]
    side = editing.add_feature(face(part, 70, 5, 8))
    Remark.add_to(editing.part_group(doc, part), Feature=side, Text="Symmetry 0.1")
    assert model(doc, part).unread[0].features == (side.FeatureName, far.FeatureName)
    editing.remove(near)
    assert far.Label == "Slot 12 wide (Plate)"


@pytest.mark.parametrize("datum", ["A-B", "B(M)"])
def test_a_common_datum_or_a_datum_modifier_is_refused(doc, datum):
    part = solid(doc, plate(20, 50, 80))
    first, second, third = (face(part, x - 4, 20, 5) for x in (20, 50, 80))
    for each in (first, second):
        editing.add_datum(each)
    with pytest.raises(InputError, match=re.escape(f'"{datum}"')):
        editing.add_geometric_tolerance(third, "position", 0.1, [datum])
    assert not model(doc, part).tolerances


def test_figures_and_limits_follow_edits(doc):
    body = sketched_plate(doc, 20)
    hole = editing.add_feature(face(body, 16, 20, 5), name="bore", tolerance="H7")
    tab = editing.add_feature(face(body, 5, 5, 0), face(body, 5, 5, 10))
    dimension = editing.add_dimension(face(body, 0, 5, 5), hole, "±0.05")
    assert model(doc, body).feature("bore").limits.upper == pytest.approx(0.015)
    doc.Pad.Length = 16
    doc.recompute()
    for radius in (4, 6):
        *lines, changed = doc.Sketch.Geometry
        changed.Center, changed.Radius = V(35, 20), radius
        doc.Sketch.Geometry = [*lines, changed]
        doc.recompute()
    assert figures(hole) == pytest.approx((12, 16, 35, 20, 8, 0, 0, 1))
    assert (tab.Size.Value, dimension.Nominal.Value) == (16, 35)
    assert model(doc, body).feature("bore").limits.upper == pytest.approx(0.018)


def test_limits_typed_as_sizes_do_not_pass_for_a_resized_hole(doc):
    part = solid(doc, plate(20))
    hole = editing.add_feature(face(part, 16, 20, 5), name="bore", tolerance="8.00..8.02")
    reshape(part, plate(20, diameter=12))
    assert "bore" in hole.Problem
    with pytest.raises(InputError, match="bore"):
        model(doc, part)


def test_datums_dimensions_and_tolerances_reach_the_model(doc):
    part = solid(doc, plate(20).cut(rod(8, 10, (50, 28, 0))))
    first = editing.add_feature(face(part, 16, 20, 5), name="first")
    second = editing.add_feature(face(part, 46, 28, 5), name="second")
    base = editing.add_datum(face(part, 5, 5, 0))
    editing.add_datum(first)
    frame = editing.add_geometric_tolerance(second, "position", "0,1", ["A", "B"], "MMC")
    nominals = [
        editing.add_dimension(first, second, along=along).Nominal.Value
        for along in ("Shortest", "X", "Y")
    ]
    assert nominals == pytest.approx([(30**2 + 8**2) ** 0.5, 30, 8])
    editing.edit(base, Letter="K")
    (tolerance,) = model(doc, part).tolerances
    assert (tolerance.zone, tolerance.datums, tolerance.modifier) == (0.1, ("K", "B"), "MMC")
    with pytest.raises(InputError, match=r"second.*\bK\b"):
        editing.remove(base)
    editing.remove(frame)
    editing.remove(first)
    left = model(doc, part)
    assert ([datum.letter for datum in left.datums], left.dimensions) == (["K"], ())


def test_a_part_may_have_its_own_general_class(doc):
    part = solid(doc, plate(20))
    editing.add_feature(face(part, 16, 20, 5))
    group = editing.part_group(doc, part)
    assert model(doc, part).general_class == "mK"
    editing.edit(group, GeneralClass="fH")
    with pytest.raises(InputError):
        editing.edit(group, GeneralClass="zz")
    assert model(doc, part).general_class == "fH"


def test_one_dimension_cannot_span_two_solids(doc):
    part = solid(doc, Part.Compound([box(10, 10, 10), box(10, 10, 10, (20, 0, 0))]))
    with pytest.raises(InputError, match=r"face at 0 .*face at 30"):
        editing.add_dimension(face(part, 0, 5, 5), face(part, 30, 5, 5))
    assert not tagged(doc)


vectors = st.builds(V, *[st.floats(-500, 500)] * 3)
placements = st.builds(App.Placement, vectors, st.builds(App.Rotation, *[st.floats(-180, 180)] * 3))
few = settings(max_examples=8, suppress_health_check=[HealthCheck.function_scoped_fixture])


@few
@given(placements)
def test_moving_a_part_changes_nothing(doc, placement):
    part = solid(doc, bracket())
    picks = [[face(part, *point) for point in points] for _, points, _ in BRACKET]
    features = [editing.add_feature(*faces) for faces in picks[:3]]
    part.Placement = placement
    doc.recompute()
    features += [editing.add_feature(*faces) for faces in picks[3:]]
    for feature, (kind, _, expected) in zip(features, BRACKET, strict=True):
        assert (feature.Kind, feature.Problem) == (kind, "")
        assert figures(feature) == pytest.approx(expected, abs=1e-6)


@few
@given(placements, st.booleans())
def test_a_solid_modelled_anywhere_has_the_same_features(doc, placement, splines):
    shape = bracket().toNurbs() if splines else bracket()
    shape.transformShape(placement.toMatrix(), True)
    part = solid(doc, shape)
    for kind, points, expected in BRACKET:
        found = editing.picked_surface([face(part, *placement.multVec(V(*p))) for p in points])
        geometry = found[1].geometry
        centre = placement.inverse().multVec(V(*geometry.centre))
        assert geometry.kind == kind
        assert (geometry.size, geometry.length, *centre) == pytest.approx(expected[:5], abs=1e-4)
