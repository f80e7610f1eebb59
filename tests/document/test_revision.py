"""Replacing an imported part or assembly with its next revision."""

import os
import random

import FreeCAD as App
import Import
import Part
import pytest

from TolChartWB import api
from TolChartWB.base.errors import InputError
from TolChartWB.cli.main import main
from TolChartWB.document.core.compat import import_step
from TolChartWB.document.examples import revision as example
from TolChartWB.document.examples.modelling import flat_face, round_face
from TolChartWB.document.parts.objects import LostFaceError, surface_of
from TolChartWB.document.shapes.survey import survey_of
from TolChartWB.document.shapes.tree import tree_of
from TolChartWB.tolerancing.vectors import ORIGIN, X, Y, Z

V = App.Vector
HOLES = [(20, 15, 8), (70, 40, 12), (45, 20, 6)]
TURNED = App.Placement(V(31, -7, 12), App.Rotation(V(1, 2, 3), 50))


def plate(holes=HOLES, size=(100, 60, 10), halves=False):
    shape = Part.makeBox(*size)
    for x, y, diameter in holes:
        if halves:
            arcs = [Part.makeCircle(diameter / 2, V(x, y, 0), V(Z), a, a + 180) for a in (30, 210)]
            drill = Part.Face(Part.Wire(arcs)).extrude(V(0, 0, size[2]))
        else:
            drill = Part.makeCylinder(diameter / 2, size[2], V(x, y, 0))
        shape = shape.cut(drill)
    return shape.Solids[0]


def written(path, shape, placement=None):
    shape = shape.copy()
    if placement:
        shape.transformShape(placement.toMatrix(), True)
    shape.exportStep(str(path))
    return path


def imported(doc, path):
    import_step(str(path), doc)
    doc.recompute()
    return doc.findObjects("Part::Feature")[0]


def hole(part, x, y, diameter, tolerance="H7"):
    return api.add_feature(round_face(part, diameter, (x, y, 0)), tolerance=tolerance)


def place(feature):
    """Its centre and size, or None if it is lost."""
    try:
        geometry = surface_of(feature).geometry
    except LostFaceError:
        assert feature.Problem
        return None
    return tuple(round(value, 5) + 0.0 for value in (*geometry.centre, geometry.size))


def replace(doc, path, within=None, accept=False):
    changes = api.propose_revision(doc, path, within)
    api.apply_import(doc, [c.suggestions[0] if accept and c.suggestions else c for c in changes])
    return {c.feature or c.title: c for c in changes}


@pytest.fixture
def part(doc, tmp_path):
    return imported(doc, written(tmp_path / "a.step", plate()))


@pytest.mark.parametrize("placement", [None, TURNED])
def test_renumbered_and_halved_faces_carry_over(doc, part, tmp_path, placement):
    part.Placement = own = App.Placement(V(5, 6, 7), App.Rotation(V(X), 90))
    features = [hole(part, *each) for each in HOLES]
    features.append(api.add_feature(flat_face(part, X, ORIGIN), flat_face(part, X, (100, 0, 0))))
    before, steps = list(map(place, features)), doc.UndoCount
    new = plate([(85, 10, 5), *HOLES[::-1]], halves=True)
    changes = replace(doc, written(tmp_path / "b.step", new, placement))
    assert [changes[each].status for each in features] == ["same"] * 4
    assert list(map(place, features)) == before
    assert (
        len(part.Shape.Faces) == 14
        and pytest.approx(own.toMatrix().A) == part.Placement.toMatrix().A
    )
    assert doc.UndoCount == steps + 1 and list(App.listDocuments()) == [doc.Name]
    doc.undo()
    assert len(part.Shape.Faces) == 9 and list(map(place, features)) == before


def test_changed_nominals_are_carried_and_listed(doc, part, tmp_path):
    bore, other = hole(part, *HOLES[1]), hole(part, *HOLES[0])
    length = api.add_dimension(flat_face(part, X, ORIGIN), flat_face(part, X, (100, 0, 0)), "±0.1")
    width = api.add_dimension(flat_face(part, Y, ORIGIN), flat_face(part, Y, (0, 60, 0)), "±0.1")
    titles = length.Label, width.Label
    replace(doc, written(tmp_path / "b.step", plate([HOLES[0], (70, 40, 13), HOLES[2]])))
    doc.undo()
    changes = replace(doc, tmp_path / "b.step")
    assert (changes[bore].status, changes[other].status) == ("changed", "same")
    assert place(bore) == (70, 40, 5, 13) and bore.Tolerance == "H7"
    longer = plate([HOLES[0], (70, 40, 13), HOLES[2]], (104, 60, 10))
    changes = replace(doc, written(tmp_path / "c.step", longer))
    assert changes[titles[0]].status == "changed" and titles[1] not in changes
    assert abs(length.Nominal.Value) == pytest.approx(104)


def test_a_moved_hole_stays_lost_until_it_is_accepted(doc, part, tmp_path, capfd):
    moved, kept = hole(part, *HOLES[0]), hole(part, *HOLES[1])
    frame = api.add_geometric_tolerance(moved, "cylindricity", 0.01)
    check = api.add_assembly_check(doc)
    changes = replace(doc, written(tmp_path / "b.step", plate([(24, 15, 8), *HOLES[1:]])))
    assert changes[moved].status == "ambiguous" and frame.Problem
    doc.saveAs(path := str(tmp_path / "cover.FCStd"))
    names = moved.Name, kept.Name, check.Name
    App.closeDocument(doc.Name)
    capfd.readouterr()
    assert main(["check", path]) != 0
    assert "Ø8" in "".join(capfd.readouterr())
    doc = api.open_model(path)
    moved, kept, check = map(doc.getObject, names)
    moved.touch()
    doc.recompute()
    assert (place(moved), place(kept)) == (None, (70, 40, 5, 12))
    with pytest.raises(LostFaceError):
        api.result_of(check)
    release = api.check_release(doc)
    assert any(moved.Label in point.places for point in release.open_points)
    assert api.suggested_faces(kept) == []
    api.repick(moved, *api.suggested_faces(moved)[0])
    assert place(moved) == (24, 15, 5, 8) and api.result_of(check)


def test_a_lost_feature_is_not_revived_by_the_next_revision(doc, part, tmp_path):
    gone = hole(part, *HOLES[0])
    replace(doc, written(tmp_path / "b.step", plate(HOLES[1:])))
    assert place(gone) is None
    replace(doc, tmp_path / "a.step")
    assert place(gone) is None
    replace(doc, tmp_path / "a.step", accept=True)
    assert place(gone) == (20, 15, 5, 8)


@pytest.mark.parametrize(("shift", "is_carried"), [(0, True), (12, False)])
def test_a_pattern_that_moved_by_a_pitch_is_asked_about(doc, tmp_path, shift, is_carried):
    row = [(x, 20, 6) for x in (10, 22, 34, 46)]
    part = imported(doc, written(tmp_path / "a.step", plate(row)))
    features = [hole(part, *each) for each in row]
    new = plate([(70, 45, 9), *((x + shift, y, size) for x, y, size in row)], halves=True)
    replace(doc, written(tmp_path / "b.step", new))
    assert [place(each) is not None for each in features] == [is_carried] * 4


def test_two_features_cannot_take_one_face(doc, part, tmp_path):
    features = [hole(part, *each) for each in HOLES[:2]]
    path = written(tmp_path / "b.step", plate([(30, 45, 9), HOLES[2]]))
    with pytest.raises(InputError):
        replace(doc, path, accept=True)
    assert list(map(place, features)) == [(20, 15, 5, 8), (70, 40, 5, 12)]


@pytest.mark.parametrize(("placement", "is_carried"), [(None, True), (TURNED, False)])
def test_a_symmetrical_part_in_other_axes_is_asked_about(doc, tmp_path, placement, is_carried):
    holes = [(20, 30, 8), (80, 30, 8)]
    feature = hole(imported(doc, written(tmp_path / "a.step", plate(holes))), *holes[0])
    changes = replace(doc, written(tmp_path / "b.step", plate(holes), placement))
    assert (place(feature) is not None) == is_carried
    assert bool(changes[feature].suggestions) != is_carried


def test_a_shape_with_nothing_in_common_says_so(doc, part, tmp_path):
    feature = hole(part, *HOLES[0])
    changes = replace(doc, written(tmp_path / "b.step", plate([(9, 9, 8)], (31, 32, 33)), TURNED))
    assert changes[part.Label].status == "listed" and place(feature) is None


@pytest.mark.parametrize("damage", ["cut", "foreign", "missing", "shell"])
def test_a_bad_file_changes_nothing(doc, part, tmp_path, damage):
    path, whole = tmp_path / "b.step", (tmp_path / "a.step").read_bytes()
    if damage == "shell":
        written(path, Part.Shell(plate().Faces[:4]))
    elif damage != "missing":
        path.write_bytes(whole[: len(whole) // 2] if damage == "cut" else b"solid cube")
    steps = doc.UndoCount
    with pytest.raises(InputError):
        api.propose_revision(doc, path)
    assert doc.UndoCount == steps and list(App.listDocuments()) == [doc.Name]


def test_the_example_carries_all_but_the_moved_hole(tmp_path):
    doc = example.build()
    example.write_revision(tmp_path / "b.step")
    changes = api.propose_revision(doc, tmp_path / "b.step")
    assert [c.status for c in changes if c.feature] == [
        "same",
        "changed",
        "same",
        "same",
        "ambiguous",
    ]


def assembly(path, holes, pins, extra=(), names=("Plate", "Pin"), placement=None):
    """Write a plate with a Ø8 pin at each of `pins`."""
    doc = App.newDocument("Source")
    top, pin = doc.addObject("App::Part", "Jig"), Part.makeCylinder(4, 25)
    solids = [(names[0], plate(holes), V())] + [(names[1], pin, V(x, y, 0)) for x, y in pins]
    for name, shape, at in [*solids, *extra]:
        obj = top.newObject("Part::Feature", name)
        obj.Shape = shape
        obj.Placement = (placement or App.Placement()).multiply(App.Placement(at, App.Rotation()))
    doc.recompute()
    Import.export([top], str(path))
    App.closeDocument(doc.Name)
    return path


def centres(doc):
    found = (
        placed.pose.point(solid.centre)
        for placed in tree_of(doc).placed
        for solid in survey_of(placed.source).solids
    )
    return sorted(tuple(round(value, 3) + 0.0 for value in each) for each in found)


JIG = [(20, 15, 8), (70, 40, 8), (45, 45, 8), (85, 10, 5)]
PINS = [(20, 15), (70, 40), (45, 45)]


@pytest.mark.parametrize("placement", [None, TURNED])
@pytest.mark.parametrize("names", [("Plate", "Pin"), ("Base", "Dowel")])
def test_an_assembly_keeps_its_objects(doc, tmp_path, placement, names):
    key = [("Key", Part.makeBox(5, 6, 7), V(2, 2, 10))]
    base = imported(doc, assembly(tmp_path / "a.step", JIG, PINS, key))
    _, *pins, _ = doc.findObjects("Part::Feature")
    doc.findObjects("App::Part")[0].Placement.Base = V(0, 0, 100)
    shafts = [api.add_feature(round_face(pin, 8), tolerance="g6") for pin in pins]
    bores = [hole(base, *each) for each in JIG[:3]]
    check = api.add_assembly_check(doc)
    before, cap = centres(doc), [("Cap", Part.makeCylinder(10, 2), V(70, 40, 25))]
    holes, places = [JIG[0], (48, 45, 8), JIG[1], JIG[3]], [(48, 45), (70, 40), (20, 15)]
    changes = replace(doc, assembly(tmp_path / "b.step", holes, places, cap, names, placement))
    assert (changes["Cap"].status, changes["Key"].status) == ("new", "listed")
    assert [tuple(pin.Placement.Base)[:2] for pin in pins] == [
        pytest.approx(each, abs=1e-6) for each in [(20, 15), (70, 40), (48, 45)]
    ]
    assert centres(doc) == [
        (20, 15, 112.5),
        (48, 45, 112.5),
        (50, 30, 105),
        (70, 40, 112.5),
        (70, 40, 126),
    ]
    assert [place(each) is not None for each in (*shafts, *bores)] == [True] * 5 + [False]
    api.repick(bores[2], *api.suggested_faces(bores[2])[0])
    assert place(bores[2]) == (48, 45, 5, 8)
    api.accept_deletions(check)
    assert api.result_of(check)
    for _ in range(3):
        doc.undo()
    assert centres(doc) == before


def test_one_part_replaces_its_copies_and_no_other(doc, tmp_path):
    imported(doc, assembly(tmp_path / "a.step", JIG, PINS))
    _, *pins = doc.findObjects("Part::Feature")
    link = doc.addObject("App::Link", "Link")
    link.LinkedObject = pins[0]
    shaft = api.add_feature(round_face(pins[1], 8), tolerance="g6")
    replace(doc, written(tmp_path / "pin.step", Part.makeCylinder(4, 30)), pins[0])
    assert [round(z) for _, _, z in centres(doc)] == [15, 15, 15, 5, 15]
    assert place(shaft) == (0, 0, 15, 8)


@pytest.mark.parametrize("is_selected", [False, True])
def test_a_stack_up_and_a_mate_follow_the_revision(doc, tmp_path, is_selected):
    def jig(name, height):
        return assembly(
            tmp_path / name, JIG, PINS, [("Key", Part.makeBox(5, 6, height), V(2, 2, 10))]
        )

    base = imported(doc, jig("a.step", 7))
    _, pin, *_, key = doc.findObjects("Part::Feature")
    top = doc.findObjects("App::Part")[0]

    def on(obj, face):
        return top, f"{obj.Name}.{face[1]}"

    ends = flat_face(base, Z, ORIGIN), flat_face(key, Z, (0, 0, 7))
    api.add_dimension(ends[0], flat_face(base, Z, (0, 0, 10)), "±0.1")
    api.add_dimension(flat_face(key, Z, ORIGIN), ends[1], "±0.05")
    stack = api.add_stack_up(on(base, ends[0]), on(key, ends[1]), 16.8, 17.2, direction="Z")
    bore = on(base, round_face(base, 8, (*PINS[0], 0)))
    mate = api.add_mate(bore, on(pin, round_face(pin, 8)), min_clearance=-1)
    assert api.result_of(stack).worst_case == pytest.approx((16.85, 17.15))
    replace(doc, jig("b.step", 8), key if is_selected else None)
    assert api.result_of(stack).worst_case == pytest.approx((17.85, 18.15))
    assert not mate.Problem and len(centres(doc)) == 5


def test_a_surface_is_named_unless_it_was_a_part(doc, tmp_path):
    box = Part.makeBox(5, 6, 7)
    imported(doc, assembly(tmp_path / "a.step", JIG, PINS, [("Key", box, V(2, 2, 10))]))
    shell = Part.Shell(box.Faces[:4])
    extra = [("Key", box, V(2, 2, 10)), ("Skin", shell, V())]
    assert (
        replace(doc, assembly(tmp_path / "b.step", JIG, PINS, extra))["Skin"].status == "left out"
    )
    with pytest.raises(InputError):
        replace(doc, assembly(tmp_path / "c.step", JIG, PINS, [("Key", shell, V())]))


def test_an_assembly_that_was_merged_on_import(doc, tmp_path):
    merged = doc.addObject("Part::Feature", "Jig")
    merged.Shape = Part.read(str(assembly(tmp_path / "a.step", JIG, PINS)))
    doc.recompute()
    surfaces = [s for solid in survey_of(merged).solids for s in solid.surfaces if s.geometry.size]
    features = [api.add_feature((merged, f"Face{s.faces[0]}")) for s in surfaces]
    before = list(map(place, features))
    replace(doc, assembly(tmp_path / "b.step", [(9, 50, 3), *JIG], PINS[::-1], placement=TURNED))
    assert list(map(place, features)) == before and len(merged.Shape.Faces) == 20
    with pytest.raises(InputError):
        api.propose_revision(doc, assembly(tmp_path / "c.step", JIG, PINS[1:]))


def random_revision(rng):
    """Return holes by name before and after, and the plate's new size.

    No new hole comes on the axis of one that goes: nothing in a file tells that from a resizing.
    """
    spots = [(x, y) for x in (20, 50, 80) for y in (10, 22, 38, 50)]
    rng.shuffle(spots)
    old = {name: (*spots.pop(), rng.choice((4, 6, 6, 8))) for name in range(rng.randint(3, 7))}
    new, size = dict(old), [100, 60, 10]
    for _ in range(rng.randint(1, 3)):
        name, edit = rng.choice(list(new)), rng.randrange(6)
        x, y, diameter = new[name]
        if edit == 0 and len(new) > 1:
            del new[name]
        elif edit == 1:
            new[100 + len(spots)] = (*spots.pop(), rng.choice((4, 6, 8)))
        elif edit == 2:
            new[name] = x, y, diameter + 0.5
        elif edit == 3:
            new[name] = (*spots.pop(), diameter)
        elif edit == 4:
            size[rng.randrange(3)] += 3
        elif new == old and (others := [n for n in new if new[n][2] != diameter]):
            other = rng.choice(others)
            new[name], new[other] = (*new[other][:2], diameter), (x, y, new[other][2])
            break
    return old, new, tuple(size)


def test_random_revisions_never_carry_a_tolerance_to_a_wrong_face(tmp_path, record_property):
    carried = unchanged = 0
    for seed in range(int(os.environ.get("TOLCHART_REVISIONS", "8"))):
        rng, doc = random.Random(seed), App.newDocument("Random")
        old, new, size = random_revision(rng)
        part = imported(doc, written(tmp_path / "a.step", plate(old.values())))
        features = {name: hole(part, *each) for name, each in old.items()}
        for index, axis in enumerate((X, Y, Z)):
            far = tuple(value * (100, 60, 10)[index] for value in axis)
            features[index, 0] = api.add_feature(flat_face(part, axis, ORIGIN))
            features[index, 1] = api.add_feature(flat_face(part, axis, far))
        turn = App.Rotation(*(rng.gauss(0, 1) for _ in range(4)))
        shift = V(rng.uniform(-50, 50), 15, 0)
        placement = rng.choice([None, App.Placement(shift, turn), App.Placement(shift, V(Z), 90)])
        shape = plate(rng.sample(list(new.values()), len(new)), size, halves=rng.random() < 0.5)
        replace(doc, written(tmp_path / "b.step", shape, placement))
        # The same solid as it was modelled: the file keeps the order of its faces.
        truth = imported(App.newDocument("Truth"), written(tmp_path / "t.step", shape))
        for name, feature in features.items():
            stayed = name not in old or old[name] == new.get(name)
            unchanged += stayed
            if place(feature) is None:
                continue
            carried += stayed
            found = survey_of(truth).by_face[surface_of(feature).faces[0]].geometry
            if name in old:
                assert (*found.centre[:2], found.size) == pytest.approx(new.get(name)), (seed, name)
            else:
                index, side = name
                level = found.centre[index], found.direction[index]
                assert level == pytest.approx((side * size[index], 2 * side - 1), abs=1e-6), seed
        for name in App.listDocuments():
            App.closeDocument(name)
    record_property("carried", f"{carried} of {unchanged}")
    assert carried >= 0.75 * unchanged
