"""Mates from the geometry and from picks, and what the check says of a faulty assembly."""

import re

import FreeCAD as App
import Part
import pytest

from TolChartWB.base.errors import InputError
from TolChartWB.document import files
from TolChartWB.document.assembly import mating
from TolChartWB.document.assembly.editing import (
    add_assembly_check,
    add_mate,
    adopt_datums,
    suppress_mate,
)
from TolChartWB.document.core.results import result_of
from TolChartWB.document.examples.modelling import flat_face, round_face
from TolChartWB.document.parts.editing import add_feature, edit
from TolChartWB.document.release.objects import check_release

V, X, Z = App.Vector, (1, 0, 0), (0, 0, 1)


def solid(document, name, shape):
    obj = document.addObject("Part::Feature", name)
    obj.Shape = shape
    document.recompute()
    return obj


def link(document, name, source, *at):
    obj = document.addObject("App::Link", name)
    obj.LinkedObject, obj.Placement = source, App.Placement(V(*at), App.Rotation())
    document.recompute()
    return obj


@pytest.fixture
def plates(doc):
    """Two plates with holes of 10, and two dowels of 9.8."""
    holes = [Part.makeCylinder(5, 40, V(x, 20, -10)) for x in (15, 85)]
    solid(doc, "Base", Part.makeBox(100, 40, 10).cut(holes))
    solid(doc, "Lid", Part.makeBox(100, 40, 8, V(0, 0, 10)).cut(holes))
    solid(doc, "Left", Part.makeCylinder(4.9, 14)).Placement.Base = V(15, 20, 2)
    link(doc, "Right", doc.Left, 85, 20, 2)
    return doc


def hole(plate, x=15):
    return round_face(plate, 10, (x, 20, 0))


def mates(check):
    found = result_of(check).study.mates
    by_parts = {"-".join(sorted(ref.part for ref in mate.features)): mate for mate in found}
    assert len(by_parts) == len(found)
    return by_parts


def notes(check):
    return "\n".join(result_of(check).notes)


def test_a_picked_mate_merges_with_the_one_found(plates):
    check = add_assembly_check(plates)
    shaft = round_face(plates.Left, 9.8)
    first = add_mate(hole(plates.Base), shaft, fit="clearance")
    assert add_mate(shaft, hole(plates.Base), min_clearance="0,1") == first
    found = mates(check)
    assert len(found) == 5
    assert found["Base-Left"].sources == ("geometry", "picked")
    assert (found["Base-Left"].declared_fit, found["Base-Left"].min_clearance) == ("clearance", 0.1)
    assert found["Base-Right"].sources == ("geometry",)
    edit(check, UseGeometry=False)
    assert list(mates(check)) == ["Base-Left"]


def test_the_gaps_are_reported_and_so_is_what_they_just_miss(plates):
    check = add_assembly_check(plates)
    assert re.search("0.500 mm .* 0.050 mm", notes(check))
    assert mates(check)["Base-Left"].contact.gap == pytest.approx(0.1)
    edit(check, Gap=0.09, PlaneGap=0.0)
    assert list(mates(check)) == ["Base-Lid"]
    assert re.search("0.090 mm .* 0.000 mm", notes(check))
    assert re.search(r"Ø10 no. 1 \(Base\) .*Ø9.8 .*\(Left\) \(0.100\)", notes(check))
    with pytest.raises(InputError, match="100 mm"):
        edit(check, Gap=101.0)
    assert check.Gap.Value == 0.09


def test_a_picked_mate_that_does_not_meet_is_named(plates):
    check = add_assembly_check(plates)
    apart = re.compile(r"Ø10 no. 2 \(Base\) \w+ Ø9.8 \w+ \(Left\)")
    assert not apart.search(notes(check))
    add_mate(hole(plates.Base, 85), round_face(plates.Left, 9.8))
    assert apart.search(notes(check))


def test_suppressing_a_mate_of_one_link_leaves_the_other(plates):
    check = add_assembly_check(plates)
    suppress_mate(check, "Lid.Hole 2", "Right.Shaft 1")
    plates.Right.Label = "Dowel"
    edit(check, Gap=0.3)
    assert set(mates(check)) == {"Base-Left", "Base-Dowel", "Left-Lid", "Base-Lid"}
    with pytest.raises(InputError, match=r"Lid.Hole 1 .*Dowel.Shaft 1"):
        suppress_mate(check, "Lid.Hole 1", "Dowel.Shaft 1")


def test_a_requirement_outlives_its_part_only_as_a_note(plates):
    check = add_assembly_check(plates)
    add_mate(hole(plates.Base, 85), (plates.Right, round_face(plates.Left, 9.8)[1]), fit="press")
    plates.removeObject("Right")
    plates.recompute()
    assert set(mates(check)) == {"Base-Left", "Left-Lid", "Base-Lid"}
    assert check.Group[0].Label in notes(check)


def test_a_resized_shaft_is_searched_again_and_judged_anew(plates):
    shaft = plates.addObject("Part::Cylinder", "Shaft")
    shaft.Radius, shaft.Height, shaft.Placement.Base = 5, 8, V(85, 20, 1)
    plates.removeObject("Right")
    plates.recompute()
    check = add_assembly_check(plates)
    add_feature(hole(plates.Base, 85), tolerance="H7")
    add_feature(round_face(shaft, 10), tolerance="g6")
    add_mate(hole(plates.Base, 85), round_face(shaft, 10), fit="clearance")

    def judged():
        (mate,) = (m for m in result_of(check).mates if m.verdict)
        return mate.verdict, round(mate.fit.min_clearance, 9), round(mate.fit.max_clearance, 9)

    assert judged() == ("pass", 0.005, 0.029)
    searches, shaft.Radius = mating.searches, 5.1
    plates.recompute()
    assert judged() == ("fail", -0.194, -0.168)
    assert mating.searches == searches + 1


def test_a_slot_and_its_tab_make_one_mate(doc):
    guide = solid(
        doc, "Guide", Part.makeBox(40, 30, 20).cut(Part.makeBox(10, 30, 10, V(15, 0, 10)))
    )
    key = solid(doc, "Key", Part.makeBox(10, 30, 15, V(15, 0, 12)))
    check = add_assembly_check(doc)
    assert [m.type for m in result_of(check).mates] == ["planar", "planar"]
    for part, tolerance in ((guide, "H9"), (key, "h9")):
        add_feature(*(flat_face(part, X, (x, 15, 15)) for x in (15, 25)), tolerance=tolerance)
    add_mate(flat_face(guide, X, (15, 15, 15)), flat_face(key, X, (15, 15, 15)))
    (mate,) = result_of(check).mates
    assert (mate.type, mate.mate.sources) == ("width", ("geometry", "picked"))
    assert (mate.fit.min_clearance, mate.fit.max_clearance) == pytest.approx((0, 0.072))
    suppress_mate(check, "Guide.Slot 1", "Key.Tab 1")
    assert result_of(check).mates == ()


def test_datums_are_adopted_on_a_bare_model_without_changing_its_ratings(plates):
    check = add_assembly_check(plates)
    before = result_of(check)
    adopt_datums(check, before.advice)
    after = result_of(check)
    assert (after.loops, after.parts) == (before.loops, before.parts)
    assert [a.frame for a in after.advice] == [a.frame for a in before.advice]
    assert all(instance.part.inspection_frame for instance in after.study.instances)


def test_unconnected_parts_are_named(plates):
    solid(plates, "Spare", Part.makeBox(5, 5, 5, V(500, 0, 0)))
    check = add_assembly_check(plates, end_parts=("Base", "Spare"))
    assert result_of(check).loose == ("Spare",)
    assert result_of(check).verdict == "undecided"
    assert re.search("Base .*Spare", result_of(check).reasons[0])
    plates.removeObject("Spare")
    with pytest.raises(InputError, match="Spare"):
        result_of(check)


def test_an_assembly_with_no_loop_is_released(plates):
    for name in ("Lid", "Right"):
        plates.removeObject(name)
    result = result_of(add_assembly_check(plates))
    assert (result.verdict, result.critical_part) == ("pass", None)
    assert check_release(plates).passed
    plates.Left.Placement.Base = V(500, 0, 0)
    plates.recompute()
    assert check_release(plates).verdict == "undecided"


@pytest.mark.parametrize(
    ("part", "face", "options", "message"),
    [
        ("Base", "hole", {}, "no. 1 .*no. 2 .* Base"),
        ("Lid", "hole", {}, r"no. 1 \(Hole\) .*no. 2 \(Hole\)"),
        ("Left", "shaft", {"min_clearance": 0.2, "max_clearance": 0.1}, "Base.*Left"),
        ("Left", "shaft", {"fit": "presss"}, '"press"'),
    ],
)
def test_a_mate_that_cannot_be_is_refused_and_leaves_nothing(plates, part, face, options, message):
    obj, count = plates.getObject(part), len(plates.Objects)
    second = hole(obj, 85) if face == "hole" else round_face(obj, 9.8)
    with pytest.raises(InputError, match=message):
        add_mate(hole(plates.Base), second, **options)
    assert len(plates.Objects) == count


def test_planes_take_no_fit(plates):
    faces = (flat_face(part, Z, (50, 20, 10)) for part in (plates.Base, plates.Lid))
    with pytest.raises(InputError):
        add_mate(*faces, fit="press")


def test_a_document_with_nothing_to_check_is_refused(doc):
    with pytest.raises(InputError):
        add_assembly_check(doc)
    solid(doc, "Block", Part.makeBox(1, 1, 1)).Visibility = False
    with pytest.raises(InputError):
        add_assembly_check(doc)
    assert len(doc.Objects) == 1


def test_a_part_that_fails_to_recompute_is_named(plates):
    block = plates.addObject("Part::Box", "Block")
    block.Placement.Base = V(40, 10, 18)
    plates.recompute()
    check = add_assembly_check(plates)
    sound = result_of(check)
    block.Height = 0
    assert result_of(check).passed
    plates.recompute()
    assert (sound.verdict, result_of(check).verdict) == ("pass", "undecided")
    assert "Block" in result_of(check).reasons[0]


def test_a_missing_linked_file_is_named(plates, tmp_path):
    other = App.newDocument("Washers")
    washer = solid(other, "Washer", Part.makeCylinder(8, 1))
    other.saveAs(str(tmp_path / "washer.FCStd"))
    plates.saveAs(str(tmp_path / "plates.FCStd"))
    link(plates, "Shim", washer, 50, 20, 18)
    assert "Lid-Shim" in mates(add_assembly_check(plates))
    plates.save()
    for document in (plates, other):
        App.closeDocument(document.Name)
    (tmp_path / "washer.FCStd").unlink()
    with pytest.raises(InputError, match=r"Shim .* washer\.FCStd"):
        files.studies(files.open_model(tmp_path / "plates.FCStd"))
