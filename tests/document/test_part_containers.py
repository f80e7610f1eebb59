"""Picks through bodies, containers, links, arrays, other files and STEP."""

import FreeCAD as App
import Points
import pytest

from tests.support.part_models import (
    V,
    face,
    link,
    model,
    plate,
    reopen,
    reshape,
    rod,
    sketched_plate,
    solid,
)
from TolChartWB.base.errors import InputError
from TolChartWB.document.core.compat import object_points
from TolChartWB.document.core.stored import tagged
from TolChartWB.document.files import open_model
from TolChartWB.document.parts import editing
from TolChartWB.document.parts.components import components_in
from TolChartWB.document.shapes.picks import pick
from TolChartWB.document.shapes.tree import tree_of


def container(doc, name, *members, kind="App::Part"):
    obj = doc.addObject(kind, name)
    obj.addObjects(list(members))
    if kind == "App::Part":
        obj.Placement = App.Placement(V(5, 70, -9), App.Rotation(V(1, 2, 3), 40))
    return obj


def array(doc, target, shown):
    obj = link(doc, target, "Array")
    obj.ShowElement, obj.ElementCount = shown, 3
    spots = [App.Placement(V(0, 50 * n, 0), App.Rotation(V(0, 0, 1), 30 * n)) for n in range(3)]
    if shown:
        for element, spot in zip(obj.ElementList, spots, strict=True):
            element.Placement = spot
    else:
        obj.PlacementList = spots
    return obj


def folder(doc, *members):
    return container(doc, "Folder", *members, kind="App::DocumentObjectGroup")


ROUTES = {
    "body": lambda d, b: (b, "Pad."),
    "tip": lambda d, b: (d.Pad, ""),
    "part": lambda d, b: (container(d, "Inner", b), "Body.Pad."),
    "nested": lambda d, b: (container(d, "Outer", container(d, "Inner", b)), "Inner.Body.Pad."),
    "folder": lambda d, b: (folder(d, b), "Body.Pad."),
    "folder in part": lambda d, b: (container(d, "Outer", folder(d, b)), "Folder.Body.Pad."),
    "link": lambda d, b: (link(d, b, at=(0, 0, 50)), "Pad."),
    "link to link": lambda d, b: (link(d, link(d, b), "Second", (9, 0, 0)), "Pad."),
    "link to part": lambda d, b: (link(d, container(d, "Inner", b), at=(1, 2, 3)), "Body.Pad."),
    "array": lambda d, b: (array(d, b, False), "2.Pad."),
    "array elements": lambda d, b: (array(d, b, True), "2.Pad."),
    "element by name": lambda d, b: (array(d, b, True), "Array_i2.Pad."),
    "array of parts": lambda d, b: (array(d, container(d, "Inner", b), False), "1.Body.Pad."),
    "array in part": lambda d, b: (container(d, "Outer", array(d, b, True)), "Array.1.Pad."),
    "link to array": lambda d, b: (link(d, array(d, b, False), at=(7, 0, 0)), "1.Pad."),
}


@pytest.mark.parametrize("route", ROUTES)
def test_every_route_leads_to_the_one_feature_in_its_place(doc, route):
    body = sketched_plate(doc, 20)
    name = face(body, 16, 20, 5)[1]
    body.Placement = App.Placement(V(3, 4, 5), App.Rotation(V(1, 0, 0), 90))
    root, path = ROUTES[route](doc, body)
    doc.recompute()
    hole = editing.add_feature((root, path + name), tolerance="H7")
    assert hole == editing.add_feature((body, name))
    assert (hole.Size.Value, *hole.Centre) == pytest.approx((8, 20, 20, 5))
    picked = pick(root, path + name)
    (placed,) = (each for each in tree_of(doc).placed if each.path == picked.path)
    seen = (body if route == "tip" else root).getSubObject(path + name).CenterOfMass
    for pose in (picked.pose, placed.pose):
        centre = picked.surface.geometry.placed(pose).centre
        assert centre == pytest.approx(tuple(seen), abs=1e-6)


def test_instances_share_one_design(doc):
    part = solid(doc, plate(20))
    row = array(doc, part, False)
    doc.recompute()
    editing.add_feature((row, "1." + face(part, 16, 20, 5)[1]), name="bore", tolerance="H7")
    components, _ = components_in(doc, "", ())
    assert [c.name for c in components] == ["Plate", "Array [1]", "Array [2]", "Array [3]"]
    assert len({c.design for c in components}) == 1


def test_a_face_that_a_later_feature_changed_is_refused(doc):
    body = sketched_plate(doc)
    top = face(body, 50, 5, 10)[1]
    body.newObject("PartDesign::SubtractiveBox", "Notch")
    doc.recompute()
    with pytest.raises(InputError, match="Body"):
        editing.add_feature((body, f"Pad.{top}"))


def test_an_imported_step_file_can_be_toleranced(doc, tmp_path):
    import Import

    pin = solid(doc, rod(8, 30), "Pin")
    pin.Placement.Base = V(20, 20, 0)
    Import.export([solid(doc, plate(20)), pin], str(tmp_path / "pinned.step"))
    imported = open_model(tmp_path / "pinned.step")
    for component in components_in(imported, "", ())[0]:
        (surface,) = (s for s in component.design.surfaces if s.geometry.is_round)
        root, *rest = component.placed.path
        subname = ".".join([*rest, f"Face{surface.faces[0]}"])
        editing.add_feature((imported.getObject(root), subname), name="fit", tolerance="±0.01")
    imported = reopen(imported, tmp_path / "pinned.FCStd")
    found = {}
    for component in components_in(imported, "", ())[0]:
        feature = component.design.part().feature("fit")
        placed = feature.geometry.placed(component.placed.pose)
        found[placed.kind] = pytest.approx((placed.size, feature.limits.upper, *placed.centre))
    assert found == {"hole": (8, 0.01, 20, 20, 5), "shaft": (8, 0.01, 20, 20, 15)}


@pytest.fixture
def linked(doc, tmp_path):
    """An assembly, and the plate that it links from another file."""
    library = App.newDocument("Library")
    part = solid(library, plate(20, 50))
    library.saveAs(str(tmp_path / "plate.FCStd"))
    doc.saveAs(str(tmp_path / "assembly.FCStd"))
    link(doc, part)
    return doc, part


def through_link(doc, *point):
    return doc.Link, face(doc.Link.LinkedObject, *point)[1]


def bore_limit(doc):
    (component,), _ = components_in(doc, "", ())
    return component.design.part().feature("bore").limits.upper


def tolerance_in_own_file(part):
    editing.add_feature(face(part, 16, 20, 5), name="bore", tolerance="H7")
    part.Document.save()


def test_a_linked_part_without_tolerances_gets_them_in_the_assembly(linked):
    doc, part = linked
    editing.add_feature(through_link(doc, 16, 20, 5), name="bore", tolerance="H7")
    assert not tagged(part.Document)
    doc = reopen(doc)
    assert bore_limit(doc) == pytest.approx(0.015)


def test_a_part_edited_while_the_assembly_was_closed_is_followed(linked):
    doc, part = linked
    editing.add_feature(through_link(doc, 16, 20, 5), name="bore", tolerance="H7")
    doc.save()
    path = doc.FileName
    library = reopen(part.Document)
    reshape(library.Plate, plate(80, 50, 20, diameter=12))
    library.save()
    App.closeDocument(library.Name)
    assert bore_limit(App.openDocument(path)) == pytest.approx(0.018)


def test_tolerances_in_a_partly_loaded_file_are_used(linked):
    doc, part = linked
    tolerance_in_own_file(part)
    doc = reopen(doc)
    assert doc.Link.LinkedObject.Document.Partial
    assert bore_limit(doc) == pytest.approx(0.015)
    assert App.ActiveDocument == doc


@pytest.mark.parametrize("action", ["feature", "datum", "dimension", "tolerance"])
def test_the_first_pick_on_a_partly_loaded_file_adds_to_its_tolerances(linked, action):
    doc, part = linked
    tolerance_in_own_file(part)
    doc = reopen(doc)
    other, end = through_link(doc, 46, 20, 5), through_link(doc, 0, 5, 5)
    obj = {
        "feature": lambda: editing.add_feature(other),
        "datum": lambda: editing.add_datum(other),
        "dimension": lambda: editing.add_dimension(end, other),
        "tolerance": lambda: editing.add_geometric_tolerance(end, "flatness", 0.1),
    }[action]()
    assert obj.Document == doc.Link.LinkedObject.Document
    assert (obj.Problem, tagged(doc)) == ("", [])
    assert not any("Touched" in each.State for each in tagged(obj.Document))
    assert bore_limit(doc) == pytest.approx(0.015)


def test_a_refused_edit_leaves_nothing_in_the_linked_file(linked):
    doc, part = linked
    tolerance_in_own_file(part)
    before = tagged(part.Document)
    with pytest.raises(InputError):
        editing.add_feature(through_link(doc, 46, 20, 5), tolerance="nonsense")
    assert tagged(part.Document) == before


def test_undo_in_the_assembly_takes_back_a_pick_on_a_linked_part(linked):
    doc, part = linked
    editing.add_datum(through_link(doc, 16, 20, 5))
    before = model(doc, part)
    doc.undo()
    assert [obj.Name for obj in doc.Objects] == ["Link"]
    doc.redo()
    assert model(doc, part) == before


def test_tolerances_two_files_down_are_used(linked, tmp_path):
    doc, part = linked
    tolerance_in_own_file(part)
    doc.save()
    top = App.newDocument("Top")
    top.saveAs(str(tmp_path / "top.FCStd"))
    link(top, doc.Link)
    assert bore_limit(reopen(top)) == pytest.approx(0.015)


def test_tolerances_in_both_files_are_read_together(linked):
    doc, part = linked
    editing.add_feature(through_link(doc, 46, 20, 5), name="other", tolerance="H8")
    editing.edit(editing.part_group(doc, part), GeneralClass="cL")
    tolerance_in_own_file(part)
    doc = reopen(doc)
    assert bore_limit(doc) == pytest.approx(0.015)
    assert model(doc, doc.Link.LinkedObject).feature("other").limits.upper == pytest.approx(0.022)


def test_a_class_in_the_linked_file_is_not_hidden_by_a_blank_one(linked):
    doc, part = linked
    editing.add_feature(through_link(doc, 46, 20, 5))
    tolerance_in_own_file(part)
    editing.edit(editing.part_group(part.Document, part), GeneralClass="fH")
    assert model(doc, part).general_class == "fH"
    editing.edit(editing.part_group(doc, part), GeneralClass="cL")
    with pytest.raises(InputError, match=r"Plate.*cL.*assembly.*fH"):
        model(doc, part)


def test_a_missing_linked_file_is_named(linked, tmp_path):
    doc, _ = linked
    doc.save()
    (tmp_path / "plate.FCStd").unlink()
    with pytest.raises(InputError, match=r"plate\.FCStd"):
        components_in(reopen(doc), "", ())


def test_points_follow_their_containers_from_the_inside_out(doc):
    outer, inner = doc.addObject("App::Part", "Outer"), doc.addObject("App::Part", "Inner")
    cloud = doc.addObject("Points::Feature", "Cloud")
    cloud.Points = Points.Points([(1, 0, 0)])
    outer.addObject(inner)
    inner.addObject(cloud)
    cloud.Placement.Base = App.Vector(1, 0, 0)
    inner.Placement = App.Placement(App.Vector(10, 0, 0), App.Rotation(App.Vector(0, 0, 1), 90))
    outer.Placement = App.Placement(App.Vector(0, 0, 5), App.Rotation(App.Vector(1, 0, 0), 90))
    # (2, 0, 0) in Inner is (10, 2, 0) in Outer.
    assert object_points(cloud)[0] == pytest.approx([10, 0, 7])
