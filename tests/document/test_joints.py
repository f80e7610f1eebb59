"""Mates from the joints of FreeCAD's Assembly workbench."""

import re
from collections import Counter
from pathlib import Path

import FreeCAD as App
import Part
import pytest

from TolChartWB.base.errors import InputError
from TolChartWB.document import files
from TolChartWB.document.assembly.editing import (
    add_assembly_check,
    add_mate,
    adopt_datums,
    suppress_mate,
)
from TolChartWB.document.core.results import report_of, result_of, study_of
from TolChartWB.document.examples.modelling import flat_face, round_face
from TolChartWB.document.parts.editing import edit

pytestmark = [
    pytest.mark.skipif(int(App.Version()[0]) < 1, reason="joints came with FreeCAD 1.0"),
    # FreeCAD's JointObject loads PySide and pivy, whose types Python 3.13 warns about.
    pytest.mark.filterwarnings("ignore:.*(PyType_Spec|has no __module__):DeprecationWarning"),
]
V, Z = App.Vector, (0, 0, 1)
FROM_COMPONENT = App.Version()[:2] != ["1", "0"]


def add_part(assembly, name, shape):
    part = assembly.newObject("Part::Feature", name)
    part.Shape = shape
    assembly.Document.recompute()
    return part


def new_assembly(doc, name):
    import JointObject  # noqa: F401  (it registers the Assembly types)

    assembly = doc.addObject("Assembly::AssemblyObject", name)
    assembly.Type = "Assembly"
    assembly.newObject("Assembly::JointGroup", "Joints")
    return assembly


def insert(assembly, original, name, at=(0, 0, 0), rigid=True):
    inserted = assembly.newObject("Assembly::AssemblyLink", name)
    inserted.LinkedObject, inserted.Placement.Base = original, V(at)
    inserted.recompute()
    if not rigid:
        inserted.Rigid = False
    assembly.Document.recompute()
    return inserted


@pytest.fixture
def assembly(doc):
    """Two plates with holes of 10 at x = 15 and 85. The lid's first is counterbored."""
    assembly = new_assembly(doc, "Assembly")
    holes = [Part.makeCylinder(5, 40, V(x, 20, -10)) for x in (15, 85)]
    add_part(assembly, "Base", Part.makeBox(100, 40, 10).cut(holes))
    holes.append(Part.makeCylinder(8, 3, V(15, 20, 15)))
    add_part(assembly, "Lid", Part.makeBox(100, 40, 8, V(0, 0, 10)).cut(holes))
    return assembly


def join(assembly, kind, first, second):
    """Add a joint where the parts stand. Each side is a part, an element and perhaps an anchor."""
    import JointObject

    joint = assembly.Group[0].newObject("App::FeaturePython", kind)
    JointObject.Joint(joint, JointObject.JointTypes.index(kind))
    joint.Detach1 = joint.Detach2 = True
    joint.Reference1, joint.Reference2 = (
        (part, [names[0], names[-1]])
        if FROM_COMPONENT
        else (assembly, [f"{part.Name}.{name}" for name in (names[0], names[-1])])
        for part, *names in (first, second)
    )
    return joint


def hole(part, x=15):
    return round_face(part, 10, (x, 20, 0))


def rim(shape, x, z):
    """Name the edge of a hole among those of a solid, or of one face."""
    middles = (edge.CenterOfMass for edge in shape.Edges)
    return next(f"Edge{n}" for n, at in enumerate(middles, 1) if at.isEqual(V(x, 20, z), 1e-6))


def fits(check):
    study = study_of(check)
    return {
        (mate.first.part, round(mate.contact.point[0]), mate.second.part): mate.sources
        for mate in study.mates
        if study.type_of(mate) == "cylindrical"
    }


def test_three_sources_make_one_mate_and_one_suppression_hides_it(assembly, doc):
    pin = add_part(assembly, "Pin", Part.makeCylinder(5, 8, V(15, 20, 1)))
    shank = round_face(pin, 10, (15, 20, 0))
    join(assembly, "Revolute", shank, hole(doc.Base))
    join(assembly, "Cylindrical", hole(doc.Base), shank)
    check = add_assembly_check(doc)
    add_mate(*((assembly, f"{part.Name}.{face}") for part, face in (shank, hole(doc.Base))))
    assert fits(check) == {("Base", 15, "Pin"): ("geometry", "joint", "picked")}
    assert len(study_of(check).mates) == 2
    suppress_mate(check, "Base.Hole 1", "Pin.Shaft 1")
    assert fits(check) == {}


@pytest.mark.parametrize("picked", ["bores", "edges", "faces", "counterbore"])
def test_two_joined_holes_get_an_assumed_pin(assembly, doc, picked):
    def side(part):
        if picked == "edges":
            return part, rim(part.Shape, 15, 10)
        if picked == "faces":
            face = flat_face(part, Z, (50, 20, 10))[1]
            return part, face, rim(part.Shape.getElement(face), 15, 10)
        wide = picked == "counterbore" and part == doc.Lid
        return round_face(part, 16 if wide else 10, (15, 20, 0))

    join(assembly, "Revolute", side(doc.Base), side(doc.Lid))
    check = add_assembly_check(doc)
    assert fits(check) == {(part, 15, "Assumed pin"): ("joint",) for part in ("Base", "Lid")}
    study = study_of(check)
    pin = study.instance("Assumed pin")
    shank = pin.part.features[0].geometry
    assert pin.assumed
    assert (shank.size, shank.length) == pytest.approx((10, 15))
    assert any(each.assumed for each in study.instances)


def counts(notes):
    return [tuple(map(int, re.findall(r"\d+", note))) for note in notes]


def test_a_modelled_pin_is_not_assumed_again(assembly, doc):
    add_part(assembly, "Pin", Part.makeCylinder(5, 14, V(15, 20, 1)))
    join(assembly, "Revolute", hole(doc.Base), hole(doc.Lid))
    check = add_assembly_check(doc)
    assert fits(check) == {(part, 15, "Pin"): ("geometry", "joint") for part in ("Base", "Lid")}
    edit(check, UseGeometry=False)
    assert fits(check) == {(part, 15, "Pin"): ("joint",) for part in ("Base", "Lid")}


def test_assumed_pins_close_a_loop_but_are_never_critical(assembly, doc):
    joints = [join(assembly, "Revolute", hole(doc.Base, x), hole(doc.Lid, x)) for x in (15, 85)]
    check = add_assembly_check(doc)
    result = result_of(check)
    # Four holes and two pins, each 10 ±0.2 in ISO 2768-m.
    assert result.critical_loop.score == pytest.approx(6 * 0.4 / 10)
    assert {score.part for score in result.parts} == set(result.measuring_datums) == {"Base", "Lid"}
    assert result.verdict == "undecided"
    suppress_mate(check, "Base.Hole 1", "Assumed pin.Shank")
    assert len(fits(check)) == 3
    with pytest.raises(InputError):
        edit(check.Group[0], DeclaredFit="press")
    setattr(joints[1], *(("Suppressed", True) if FROM_COMPONENT else ("Activated", False)))
    assert list(fits(check)) == [("Lid", 15, "Assumed pin")]
    edit(check, UseJoints=False)
    assert fits(check) == {}


def test_joints_that_give_no_mate_are_named(assembly, doc):
    join(assembly, "Parallel", hole(doc.Base), hole(doc.Lid))
    join(assembly, "Revolute", hole(doc.Base), hole(doc.Lid, 85))
    join(assembly, "Fixed", hole(doc.Base), hole(doc.Lid)).Reference2 = None
    notes = study_of(add_assembly_check(doc)).notes
    assert (0, 3) in counts(notes)
    assert any(note.endswith("Parallel, Revolute, Fixed.") for note in notes)


def jointed(check):
    """Return x and y of each hole that a joint mates."""
    mates = (mate for mate in study_of(check).mates if "joint" in mate.sources)
    return sorted(tuple(round(c) for c in mate.contact.point[:2]) for mate in mates)


@pytest.mark.parametrize("start", ["container", "assembly", "component"])
def test_a_reference_may_start_anywhere_above_its_face(assembly, doc, start):
    outer = doc.addObject("App::Part", "Outer")
    outer.addObject(assembly)
    outer.Placement = App.Placement(V(500, 0, 0), App.Rotation(V(Z), 90))
    joint = join(assembly, "Revolute", hole(doc.Base), hole(doc.Lid))
    part, face = hole(doc.Base)
    joint.Reference1 = {
        "container": (outer, [f"Assembly.Base.{face}"] * 2),
        "assembly": (assembly, [f"Base.{face}"] * 2),
        "component": (part, [face] * 2),
    }[start]
    assert jointed(add_assembly_check(doc)) == [(480, 15)] * 2


def test_a_joint_on_a_datum_gives_no_mate(assembly, doc):
    body = assembly.newObject("PartDesign::Body", "Body")
    body.newObject("PartDesign::AdditiveCylinder", "Rod")
    doc.recompute()
    names = [f"{body.Origin.Name}.{body.Origin.OriginFeatures[2].Name}."]
    for kind, element in (("Line", "Line"), ("Plane", "Plane"), ("CoordinateSystem", "Z")):
        datum = body.newObject(f"PartDesign::{kind}", f"Datum{kind}")
        names += [f"{datum.Name}.", f"{datum.Name}.{element}"]
    doc.recompute()
    for name in names:
        join(assembly, "Revolute", (body, name), hole(doc.Lid))
    assert (0, 7) in counts(study_of(add_assembly_check(doc)).notes)


@pytest.mark.parametrize("rigid", [True, False])
def test_each_copy_of_a_sub_assembly_brings_its_joints(assembly, doc, rigid):
    join(assembly, "Revolute", hole(doc.Base, 85), hole(doc.Lid, 85))
    join(assembly, "Parallel", hole(doc.Base), hole(doc.Lid))
    main = new_assembly(doc, "Main")
    insert(main, assembly, "Front", (0, 100, 0), rigid)
    insert(main, assembly, "Back", (0, 200, 0), rigid)
    check = add_assembly_check(doc)
    assert check.Scope == "Main"
    assert jointed(check) == [(85, 120)] * 2 + [(85, 220)] * 2
    assert any(note.endswith("Front/Parallel, Back/Parallel.") for note in study_of(check).notes)


def test_joints_reach_through_nested_sub_assemblies_in_other_files(assembly, doc, tmp_path):
    join(assembly, "Revolute", hole(doc.Base, 85), hole(doc.Lid, 85))
    doc.saveAs(str(tmp_path / "unit.FCStd"))

    def holding(name, original, at):
        document = App.newDocument(name)
        document.saveAs(str(tmp_path / f"{name}.FCStd"))
        outer = new_assembly(document, name)
        return outer, insert(outer, original, "Inserted", at)

    middle, unit = holding("Middle", assembly, (0, 100, 0))
    pin = add_part(middle, "Pin", Part.makeCylinder(5, 8, V(15, 120, 1)))
    bore = unit, f"{unit.Group[0].Name}.{hole(doc.Base)[1]}"
    join(middle, "Revolute", bore, round_face(pin, 10, (15, 120, 0)))
    middle.Document.save()
    holding("Top", middle, (1000, 0, 0))[0].Document.save()
    for name in App.listDocuments():
        App.closeDocument(name)
    check = add_assembly_check(files.open_model(tmp_path / "Top.FCStd"))
    assert jointed(check) == [(1015, 120), (1085, 120), (1085, 120)]


@pytest.fixture
def excavator():
    import JointObject  # noqa: F401  (FreeCAD restores only the proxies of loaded modules)

    folders = (Path(App.getResourceDir(), "examples"), Path("/usr/share/freecad/examples"))
    path = next(path for folder in folders for path in folder.rglob("AssemblyExample.FCStd"))
    return files.open_model(path)


def test_every_joint_of_freecads_example_joins_its_parts_on_its_own_axis(excavator):
    import UtilsAssembly

    study = files.assembly_study(excavator)
    assert Counter(instance.assumed for instance in study.instances) == {False: 13, True: 10}
    assert (16, 16) in counts(study.notes)
    jointed = [m for m in study.mates if "joint" in m.sources and study.type_of(m) != "planar"]
    joints, explained = [obj for obj in excavator.Objects if hasattr(obj, "JointType")], set()
    assert len(joints) == 16
    for joint in joints:
        frame = UtilsAssembly.getJcsGlobalPlc(joint.Placement1, joint.Reference1)
        axis = tuple(frame.Base), tuple(frame.Rotation.multVec(V(Z)))
        on_axis = [m for m in jointed if study.placed(m.first).is_on_axis(*axis, 0.01)]
        within = () if FROM_COMPONENT else (excavator.Assembly,)
        parts = {
            UtilsAssembly.getMovingPart(*within, reference).Label
            for reference in (joint.Reference1, joint.Reference2)
        }
        (shaft,) = {mate.second for mate in on_axis}
        assert parts <= {shaft.part, *(mate.first.part for mate in on_axis)}, joint.Label
        explained.update(on_axis)
    assert explained == set(jointed)


def test_freecads_example_gives_a_loop_and_datums(excavator):
    check = add_assembly_check(excavator, end_parts=("Base001", "Bucket001"))
    result = result_of(check)
    real = [name for name in result.critical_loop.parts if not result.study.instance(name).assumed]
    assert real == ["Base001", "Boom001", "Stick001", "Bucket001"]
    assert result.critical_part in real
    assert list(result.measuring_datums) == real
    assert len(result.advice) == 13
    adopt_datums(check, result.advice[:2])
    assert result_of(check).loops == result.loops
    assert report_of(check).verdict == "undecided"
