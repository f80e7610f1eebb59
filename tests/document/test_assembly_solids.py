"""Models as people keep them: with compounds, binders, copies, meshes and faulty solids."""

import FreeCAD as App
import Mesh
import Part
import pytest

from tests.support.part_models import V, box, face, link, plate, reopen, rod, solid
from TolChartWB import api
from TolChartWB.base.errors import InputError
from TolChartWB.cli.mates import list_mates
from TolChartWB.document import files
from TolChartWB.document.parts.components import components_in, hidden_parts
from TolChartWB.document.shapes.picks import pick
from TolChartWB.document.shapes.tree import solids_under, tree_of

OBLIQUE = App.Placement(V(31, -7, 12), App.Rotation(V(1, 2, 3), 37))


class Joint:
    """A plate with three holes, and screws for them, all in one placement."""

    def __init__(self, doc, size, place, backwards):
        self.doc, self.size, self.place, self.backwards = doc, size, place, backwards
        self.plate = plate(20, 50, 80, diameter=size + 0.6)

    def screw(self, x):
        shank, head = rod(self.size, 15, (x, 20, -5)), rod(1.6 * self.size, 4, (x, 20, 10))
        return shank.fuse(head).removeSplitter().Solids[0]

    def add(self, **shapes):
        for name in sorted(shapes, reverse=self.backwards):
            solid(self.doc, shapes[name], name).Placement = self.place
        self.doc.recompute()
        return [self.doc.getObject(name) for name in shapes]

    def loose(self, count=3):
        return self.add(
            Plate=self.plate, **{f"S{n}": self.screw(20 + 30 * n) for n in range(count)}
        )

    def linked(self):
        seat, screw = self.add(Plate=self.plate, Screw=self.screw(0))
        assembly = self.doc.addObject("App::Part", "Joint")
        assembly.Type = "Assembly"
        for source, x in ((seat, 0), (screw, 20), (screw, 50), (screw, 80)):
            each = link(self.doc, source)
            each.Placement = self.place * App.Placement(V(x, 0, 0), App.Rotation())
            assembly.addObject(each)
        self.doc.recompute()
        return assembly

    def made(self, kind, name, shown=True, **values):
        obj = self.doc.addObject(kind, name)
        for key, value in values.items():
            setattr(obj, key, value)
        self.doc.recompute()
        obj.Visibility = shown
        return obj

    def face(self, obj, *point):
        return face(obj, *self.place.multVec(V(*point)))


@pytest.fixture(params=[(6, App.Placement(), False), (11, OBLIQUE, True)], ids=["plain", "oblique"])
def joint(doc, request):
    return Joint(doc, *request.param)


def outcome(check):
    result = api.result_of(check)
    return result.verdict, sum(mate.type == "cylindrical" for mate in result.mates)


def keys(check):
    return {each.id for each in api.study_of(check).instances}


def noted(check, name):
    return any(name in note for note in api.result_of(check).notes)


@pytest.mark.parametrize("checked_first", [False, True])
@pytest.mark.parametrize("kind", ["Compound", "MultiFuse"])
@pytest.mark.parametrize("taken", ["assembly", "links", "loose", "two loose"])
def test_what_is_made_for_a_drawing_changes_nothing(joint, taken, kind, checked_first):
    if "loose" in taken:
        members = inputs = joint.loose()
        inputs = inputs[1:3] if taken == "two loose" else inputs
    else:
        members = (assembly := joint.linked()).Group
        inputs = [assembly] if taken == "assembly" else members[1:3]
    check = api.add_assembly_check(joint.doc) if checked_first else None
    values = {"Links": inputs} if kind == "Compound" else {"Shapes": inputs}
    joint.made(f"Part::{kind}", "ForDrawing", False, **values)
    check = check or api.add_assembly_check(joint.doc)
    assert outcome(check) == ("pass", 3)
    # A fusion with all its inputs hidden is a part like any other.
    for each in members if kind == "Compound" else members[:2]:
        each.Visibility = False
    joint.doc.ForDrawing.Visibility = kind == "Compound"
    joint.doc.ForDrawing.Label = "View"
    assert outcome(check) == ("pass", 3) and len(keys(check)) == 4
    assert noted(check, "View") == ("loose" in taken)


def test_a_compound_that_was_checked_stays_the_part(joint, tmp_path):
    members = joint.loose()
    compound = joint.made("Part::Compound", "Kit", Links=members)
    check = api.add_assembly_check(joint.doc)
    assert keys(check) == {f"Kit#{n}" for n in (1, 2, 3, 4)}
    compound.Visibility = False
    check = reopen(joint.doc, tmp_path / "kit.FCStd").AssemblyCheck
    assert keys(check) == {f"Kit#{n}" for n in (1, 2, 3, 4)} and outcome(check) == ("pass", 3)


def test_hiding_a_compound_is_seen_without_a_recompute(joint):
    compound = joint.made("Part::Compound", "Kit", Links=joint.loose())
    assert files.assembly_study(joint.doc).instances[0].id == "Kit#1"
    compound.Visibility = False
    assert keys(api.add_assembly_check(joint.doc)) == {"Plate", "S0", "S1", "S2"}


def test_a_drawing_of_a_compound_leads_to_the_parts_and_a_click_on_it_is_refused(joint):
    assembly = joint.linked()
    compound = joint.made("Part::Compound", "ForDrawing", Links=[assembly], Placement=OBLIQUE)
    found = []
    for source, place in solids_under(compound):
        found.append(
            place.multVec(source.Placement.inverse().multVec(source.Shape.Solids[0].CenterOfMass))
        )
    for ours, theirs in zip(found, compound.Shape.Solids, strict=True):
        assert (ours - theirs.CenterOfMass).Length < 1e-6
    with pytest.raises(InputError, match="ForDrawing"):
        api.add_feature((compound, "Face1"))


def test_tolerances_are_not_lost_inside_a_compound(joint):
    seat, screw = joint.loose(1)
    api.add_feature(joint.face(seat, 20 + joint.size / 2 + 0.3, 20, 5), tolerance="H7")
    holder = joint.doc.addObject("App::Part", "Holder")
    holder.addObjects([seat, screw])
    compound = joint.made("Part::Compound", "Kit", Links=[holder])
    with pytest.raises(InputError, match=r"Plate.*Kit"):
        api.add_assembly_check(joint.doc)
    compound.Visibility = False
    assert outcome(api.add_assembly_check(joint.doc)) == ("pass", 1)


def test_a_projection_and_a_clone_leave_their_solid_a_part(joint):
    _, screw = joint.loose(1)
    joint.made("Part::Section", "Outline", Base=screw, Tool=joint.doc.Plate)
    body, clone = joint.made("PartDesign::Body", "Copy"), joint.made("PartDesign::FeatureBase", "C")
    clone.BaseFeature, clone.Placement = screw, App.Placement()
    body.Group, body.Tip = [clone], clone
    body.Placement = joint.place * App.Placement(V(30, 0, 0), App.Rotation())
    joint.doc.recompute()
    assert keys(api.add_assembly_check(joint.doc)) == {"Plate", "S0", "Copy"}


@pytest.mark.parametrize(
    ("shift", "shown", "fits"), [(30, True, 2), (0, True, 1), (30, False, 1)], ids=str
)
def test_a_binder_is_a_part_unless_it_is_a_reference(joint, shift, shown, fits):
    _, screw = joint.loose(1)
    move = joint.place * App.Placement(V(shift, 0, 0), App.Rotation()) * joint.place.inverse()
    binder = joint.made("PartDesign::SubShapeBinder", "Second", shown, Support=[(screw, "")])
    binder.Placement = move
    joint.doc.recompute()
    check = api.add_assembly_check(joint.doc)
    assert outcome(check) == ("pass", fits) and noted(check, "Second") == (fits == 1)
    binder.Visibility = False
    assert outcome(check) == ("pass", fits)


@pytest.mark.parametrize("kind", ["binder", "cut"])
def test_an_assembly_s_own_part_counts_though_it_was_hidden_before_the_check(joint, kind):
    assembly = joint.linked()
    (bar,) = joint.add(Bar=box(9, 9, 5, (88, 0, 10)))
    if kind == "binder":
        part = joint.made("PartDesign::SubShapeBinder", "Stop", False, Support=[(bar, "")])
    else:
        (tool,) = joint.add(Tool=box(2, 2, 2, (88, 0, 13)))
        part = joint.made("Part::Cut", "Stop", False, Base=bar, Tool=tool)
    assembly.addObject(part)
    joint.doc.recompute()
    check = api.add_assembly_check(joint.doc)
    assert "Joint.Stop" in keys(check) and len(keys(check)) == 5 and outcome(check) == ("pass", 3)


def test_a_link_group_has_its_own_switches_and_answers_to_indices(joint):
    seat, screw = joint.loose(1)
    binder = joint.made("PartDesign::SubShapeBinder", "Second", Support=[(screw, "")])
    folder = joint.made("App::DocumentObjectGroup", "Folder", Group=[seat])
    group = joint.made("App::LinkGroup", "Kit", ElementList=[binder, folder])
    binder.Visibility = False
    assert hidden_parts(joint.doc, "") == []
    assert pick(group, "0.Face1").path == ("Kit", "Second")
    assert pick(group, "1.Plate.Face1").path == ("Kit", "Plate")
    assert {each.key for each in tree_of(joint.doc).placed} == {"S0", "Kit.Second", "Kit.Plate"}
    group.setElementVisible("Folder", False)
    assert hidden_parts(joint.doc, "") == ["Kit.Plate"]


def test_a_link_to_a_solid_that_is_gone_is_refused(joint):
    (screws,) = joint.add(Screws=Part.Compound([joint.screw(20), joint.screw(50)]))
    link(joint.doc, (screws, ["Solid2"]), "Second")
    assert [c.key for c in components_in(joint.doc, "", ["Screws"])[0]] == ["Second#2"]
    screws.Shape = joint.screw(20)
    joint.doc.recompute()
    with pytest.raises(InputError, match="Second"):
        components_in(joint.doc, "", ())


def test_a_link_beside_the_assembly_is_named_but_not_the_sources(joint):
    joint.linked()
    link(joint.doc, joint.doc.Screw, "Forgotten")
    check = api.add_assembly_check(joint.doc)
    assert noted(check, "Forgotten") and not noted(check, "Screw") and not noted(check, "Plate")


FAULTS = {
    "sound": lambda shape: shape,
    "inside out": lambda shape: shape.reversed(),
    "open": lambda shape: Part.Solid(Part.Shell(shape.Faces[1:])),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_a_faulty_solid_holds_up_what_rests_on_it(joint, fault, tmp_path):
    _, screw = joint.add(Plate=FAULTS[fault](joint.plate), Screw=joint.screw(20))
    joint.doc.saveAs(str(path := tmp_path / "bare.FCStd"))
    ends = joint.face(screw, 20, 20, -5), joint.face(screw, 20, 20, 14)
    api.add_dimension(*ends, "±0.1")
    length = api.add_stack_up(*ends, -19.2, -18.8)
    result = api.result_of(length.Check)
    assert result.passed == (fault == "sound") and api.result_of(length).passed
    assert result.passed or ("Plate" in result.reasons[0] and "Screw" not in result.reasons[0])
    bare = files.check_model(path, lambda study: study, {}, strict=True, pictures=False)
    assert bare.passed == (fault == "sound")
    assert (result.reasons[0] in list_mates(path).data["notes"]) == (fault != "sound")


@pytest.mark.parametrize("copy", ["none", "link", "baked", "turned"])
def test_solids_that_lie_on_one_another_are_named(joint, copy):
    _, screw = joint.loose(1)
    if copy == "link":
        link(joint.doc, screw, "Twin").Placement = joint.place
    elif copy != "none":
        shape = joint.screw(20).rotated(V(20, 20, 0), V(0, 0, 1), 30 * (copy == "turned"))
        solid(joint.doc, shape.transformed(joint.place.toMatrix(), True), "Twin")
    check = api.add_assembly_check(joint.doc)
    result = api.result_of(check)
    assert result.passed == (copy == "none")
    assert result.passed or ("Twin" in result.reasons[0] and "S0" in result.reasons[0])
    api.edit(check, LeftOut=["Twin"])
    assert outcome(check) == ("pass", 1)


def test_a_file_with_each_solid_twice_is_undecided(joint, tmp_path):
    import Import

    shapes = {"Plate": joint.plate, "Screw": joint.screw(20)}
    shapes |= {"Pocket": joint.plate.copy(), "Revolution": joint.screw(20)}
    Import.export(joint.add(**shapes), str(tmp_path / "twice.step"))
    result = api.result_of(api.add_assembly_check(api.open_model(tmp_path / "twice.step")))
    named = [{name for name in shapes if name in reason} for reason in result.reasons[:2]]
    assert result.verdict == "undecided"
    assert {"Plate", "Pocket"} in named and {"Screw", "Revolution"} in named


def test_a_bush_about_a_pin_is_not_its_copy(joint):
    joint.add(Pin=rod(joint.size, 10), Bush=rod(20, 10).cut(rod(joint.size + 0.1, 10)))
    assert outcome(api.add_assembly_check(joint.doc)) == ("pass", 1)


@pytest.mark.parametrize("kind", ["mesh", "shell"])
@pytest.mark.parametrize(("x", "verdict"), [(50, "undecided"), (20, "pass"), (500, "pass")])
def test_a_mesh_or_shell_that_stands_for_a_part_is_undecided(joint, kind, x, verdict):
    """At 20 it is a picture of the screw that is there, and at 500 it is clear of all."""
    joint.loose(1)
    if kind == "shell":
        joint.add(Bought=joint.screw(x).Shells[0])
    else:
        points, facets = joint.screw(x).tessellate(0.02)
        mesh = Mesh.Mesh([[points[n] for n in facet] for facet in facets])
        joint.made("Mesh::Feature", "Bought", Mesh=mesh, Placement=joint.place)
    check = api.add_assembly_check(joint.doc)
    assert outcome(check) == (verdict, 1) and noted(check, "Bought")
    joint.doc.Bought.Visibility = False
    assert outcome(check) == (verdict, 1)
    assert outcome(api.add_assembly_check(joint.doc)) == ("pass", 1)


def test_a_shell_within_a_solid_s_shape_is_undecided(joint):
    joint.add(Plate=joint.plate, Screws=Part.Compound([joint.screw(20), joint.screw(50).Shells[0]]))
    check = api.add_assembly_check(joint.doc)
    assert outcome(check) == ("undecided", 1) and "Screws" in api.result_of(check).reasons[0]


@pytest.mark.parametrize(("radius", "verdict"), [(1, "pass"), (500, "undecided")])
def test_an_operation_that_never_had_a_shape_is_not_passed_over(joint, radius, verdict):
    joint.loose(1)
    (blank,) = joint.add(Blank=box(10, 10, 5, (88, 0, 10)))
    joint.made("Part::Fillet", "Stop", Base=blank, Edges=[(1, radius, radius)])
    assert outcome(api.add_assembly_check(joint.doc)) == (verdict, 1)


@pytest.mark.parametrize("at_once", [True, False])
def test_a_mirror_image_in_a_container_is_one_part(joint, at_once):
    seat, screw = joint.loose(1)
    middle, normal = joint.place.multVec(V(50, 0, 0)), joint.place.Rotation.multVec(V(1, 0, 0))
    image = joint.made("Part::Mirroring", "Image", Source=screw, Base=middle, Normal=normal)
    holder, members = joint.doc.addObject("App::Part", "Holder"), [seat, screw, image]
    for batch in [members] if at_once else [[each] for each in members]:
        holder.addObjects(batch)
    joint.doc.recompute()
    assert outcome(api.add_assembly_check(joint.doc)) == ("pass", 2)
