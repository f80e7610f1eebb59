"""A damaged file is refused, or gives the answer of the whole one.

TOLCHART_DAMAGE_TRIALS sets how often the seeded tests damage each file.
"""

import os
import random
import re
import zipfile

import FreeCAD as App
import Import
import Part
import pytest

from tests.support.part_models import V, box, face, link, plate, rod, sketched_plate, solid
from TolChartWB import api
from TolChartWB.base.errors import InputError
from TolChartWB.cli.main import main
from TolChartWB.formats.errors import DamagedError

TRIALS = int(os.environ.get("TOLCHART_DAMAGE_TRIALS", "40"))


def close_all():
    for name in App.listDocuments():
        App.closeDocument(name)


def saved(doc, path):
    doc.recompute()
    doc.saveAs(str(path))
    close_all()
    return path


def stacked(doc, allowed=0.01):
    """A lid on a plate. The last object is a stack-up of the plate's length, which is ±0.3."""
    base = solid(doc, box(100, 40, 10), "Base")
    solid(doc, box(60, 30, 5, (10, 5, 10)), "Lid")
    api.add_assembly_check(doc)
    api.add_stack_up(face(base, 0, 20, 5), face(base, 100, 20, 5), -100 - allowed, -100 + allowed)
    return doc


def board(document):
    release = api.check_release(document)
    return release.verdict, [(each.label, each.report.verdict) for each in release.entries]


def repacked(path, change):
    """Write the archive again, with right checksums. `change` edits its members."""
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    change(members)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)


def shape_member(members, name):
    found = re.search(
        rf'<Object name="{name}".*?name="Shape".*?file="(.*?)"',
        members["Document.xml"].decode().partition("<ObjectData")[2],
        re.DOTALL,
    )
    return found[1]


def flipped(data, at, bit):
    return data[:at] + bytes([data[at] ^ 1 << bit]) + data[at + 1 :]


def flip_late_in_the_objects(path):
    with zipfile.ZipFile(path) as archive:
        end = archive.infolist()[1].header_offset
    path.write_bytes(flipped(path.read_bytes(), end - 60, 2))


def test_a_flipped_bit_does_not_turn_a_failure_into_a_pass(doc, tmp_path, capfd):
    path = saved(stacked(doc), tmp_path / "a.FCStd")
    assert board(api.open_model(path))[0] == "fail"
    close_all()
    flip_late_in_the_objects(path)
    with pytest.raises(DamagedError, match=r"a\.FCStd.*Document\.xml"):
        api.open_model(path)
    assert not App.listDocuments()
    assert main(["check", str(path)]) == 2
    assert "Document.xml" in capfd.readouterr().err


@pytest.mark.parametrize("is_damaged", [False, True])
@pytest.mark.parametrize("saves", [None, "a.FCStd", "b.FCStd"])
def test_a_damaged_document_that_freecad_opened_is_not_released(doc, tmp_path, is_damaged, saves):
    stacked(doc, 1)
    for number in range(20):
        doc.addObject("App::FeatureTest").Label = f"Filler {number**7}"
    path = saved(doc, tmp_path / "a.FCStd")
    if is_damaged:
        flip_late_in_the_objects(path)
    document = App.openDocument(str(path))
    if saves:
        document.saveAs(str(tmp_path / saves))
    release = api.check_release(document)
    assert release.passed != is_damaged
    assert any(p.holds_up and "a.FCStd" in p.what for p in release.open_points) == is_damaged


LOSSES = {
    "emptied": lambda members, name: members.update({name: b""}),
    "removed": lambda members, name: members.pop(name),
    "cut short": lambda members, name: members.update({name: members[name][:-40]}),
    "moved to the end": lambda members, name: members.update({name: members.pop(name)}),
}


@pytest.mark.parametrize("loss", LOSSES)
@pytest.mark.parametrize("kind", ["feature", "primitive", "body"])
def test_a_part_whose_shape_is_lost_is_named(doc, tmp_path, loss, kind):
    make = {
        "feature": lambda: solid(doc, box(5, 5, 5)),
        "primitive": lambda: doc.addObject("Part::Cylinder"),
        "body": lambda: sketched_plate(doc, 20) and doc.findObjects("PartDesign::Body")[0],
    }
    part = make[kind]()
    part.Label, name = "Büchse", part.Name
    solid(doc, box(5, 5, 5, (200, 0, 0)), "Other")
    path = saved(doc, tmp_path / "a.FCStd")
    repacked(path, lambda members: None)
    assert api.open_model(path).getObject(name).Shape.Solids
    close_all()
    repacked(path, lambda members: LOSSES[loss](members, shape_member(members, name)))
    with pytest.raises(DamagedError, match="Büchse"):
        api.open_model(path)
    assert not App.listDocuments()


def test_what_never_had_a_shape_is_no_damage(doc, tmp_path):
    solid(doc, box(5, 5, 5))
    for kind in ("PartDesign::Body", "Sketcher::SketchObject", "PartDesign::SubShapeBinder"):
        doc.addObject(kind)
    doc.addObject("Part::Fillet")
    count = len(doc.Objects)
    assert len(api.open_model(saved(doc, tmp_path / "a.FCStd")).Objects) == count


def test_a_shape_that_is_recomputed_holds_nothing_up(doc, tmp_path):
    doc.addObject("Part::Box", "Block")
    path = saved(doc, tmp_path / "a.FCStd")
    repacked(path, lambda members: members.update({shape_member(members, "Block"): b""}))
    document = App.openDocument(str(path))

    def held():
        return any("a.FCStd" in each.what for each in api.check_release(document).open_points)

    assert held()
    document.Block.touch()
    document.recompute()
    assert not held()


@pytest.mark.parametrize("loss", ["flipped", "emptied"])
def test_a_linked_file_is_tested_too(doc, tmp_path, loss):
    (tmp_path / "parts").mkdir()
    other, part = App.newDocument(), tmp_path / "parts/pin.FCStd"
    pin = solid(other, rod(8, 30), "Pin")
    solid(other, rod(9, 30), "Unused")
    other.saveAs(str(part))
    doc.saveAs(str(tmp_path / "a.FCStd"))
    link(doc, pin)
    path = saved(doc, tmp_path / "a.FCStd")
    assert Part.getShape(api.open_model(path).Link).Solids
    close_all()
    if loss == "flipped":
        flip_late_in_the_objects(part)
    else:
        repacked(part, lambda members: members.update({shape_member(members, "Pin"): b""}))
    with pytest.raises(DamagedError, match=r"pin\.FCStd"):
        api.open_model(path)


def exported(doc, path):
    """An assembly of a plate, and twice a unit of a pin and a cube."""
    top, unit = doc.addObject("App::Part", "Top"), doc.addObject("App::Part", "Unit")
    unit.addObjects([solid(doc, rod(8, 30), "Pin"), solid(doc, box(4, 5, 6, (9, 0, 0)), "Cube")])
    unit.Placement = App.Placement(V(20, 20, 0), App.Rotation(V(0, 0, 1), 30))
    top.addObjects([solid(doc, plate(20, 80), "Base"), unit, link(doc, unit, at=(80, 20, 0))])
    doc.recompute()
    Import.export([top], str(path))
    close_all()
    return path


def placed_solids(document):
    roots = (obj for obj in document.Objects if not obj.InList)
    return sorted(
        tuple(round(value, 4) + 0.0 for value in (each.Volume, *each.CenterOfMass))
        for root in roots
        for each in Part.getShape(root).Solids
    )


def without(path, kind, index):
    text = path.read_text()
    start, end = list(re.finditer(rf"#\d+ = {kind}\([^;]*;", text))[index].span()
    path.write_text(text[:start] + text[end:])


@pytest.mark.parametrize(
    "kind",
    [
        *("CARTESIAN_POINT", "ADVANCED_FACE", "MANIFOLD_SOLID_BREP"),
        *("SHAPE_DEFINITION_REPRESENTATION", "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"),
    ],
)
def test_an_entity_cut_out_of_a_step_file(doc, tmp_path, kind):
    path = exported(doc, tmp_path / "a.step")
    assert len(placed_solids(api.open_model(path))) == 5
    close_all()
    without(path, kind, -1)
    with pytest.raises(DamagedError, match=r"a\.step"):
        api.open_model(path)
    assert not App.listDocuments()


def test_a_solid_that_freecad_does_not_make_is_named(doc, tmp_path, capfd):
    path = exported(doc, tmp_path / "a.step")
    three_faces = r"(CLOSED_SHELL\('',\(#\d+,#\d+),#\d+\)"
    path.write_text(re.sub(three_faces, r"\1)", path.read_text()))
    assert main(["mates", str(path)]) == 2
    message = capfd.readouterr().err
    assert "Pin" in message and "Cube" not in message


def cut(data, chance):
    at = chance.randrange(len(data))
    return data[:at] + data[at + chance.choice((1, 7, 100, 3000)) :]


def truncated(data, chance):
    return data[: chance.randrange(len(data))]


def any_bit_flipped(data, chance):
    return flipped(data, chance.randrange(len(data)), chance.randrange(8))


def mark_flipped(data, chance):
    """Text has no checksum, so a changed figure or name is another sound file. Marks are not."""
    marks = [found.start() for found in re.finditer(rb'[][(){};=#"]', data)]
    return flipped(data, chance.choice(marks), chance.randrange(8))


def lines_cut(data, chance):
    lines = data.splitlines(keepends=True)
    at = chance.randrange(len(lines))
    return b"".join(lines[:at] + lines[at + chance.choice((1, 1, 2, 5, 40)) :])


def keyword_flipped(data, chance):
    words = list(re.finditer(rb"[A-Z][A-Z_0-9]+(?=\()", data))
    return flipped(data, chance.randrange(*chance.choice(words).span()), chance.randrange(8))


def refusals(path, answer, harms):
    whole, expected, count = path.read_bytes(), answer(path), 0
    for seed in range(TRIALS):
        close_all()
        harm = harms[seed % len(harms)]
        path.write_bytes(harm(whole, random.Random(seed)))
        try:
            assert answer(path) == expected, (seed, harm.__name__)
        except InputError:
            count += 1
    return count


def test_seeded_damage_to_a_document(doc, tmp_path):
    path = saved(stacked(doc), tmp_path / "a.FCStd")

    def answer(path):
        document = api.open_model(path)
        return placed_solids(document), board(document)

    def in_a_member(harm):
        def harmed(data, chance):
            def change(members):
                name = chance.choice(sorted(members))
                members[name] = harm(members[name], chance)

            path.write_bytes(data)
            repacked(path, change)
            return path.read_bytes()

        return harmed

    harms = (any_bit_flipped, cut, any_bit_flipped, truncated, in_a_member(truncated))
    assert refusals(path, answer, harms) > TRIALS / 2


def test_seeded_damage_to_a_step_file(doc, tmp_path):
    path = exported(doc, tmp_path / "a.step")
    harms = (lines_cut, mark_flipped, keyword_flipped, lines_cut, truncated)
    assert refusals(path, lambda path: placed_solids(api.open_model(path)), harms) > TRIALS / 2


def test_seeded_damage_to_a_study_file(doc, tmp_path):
    api.write_study(
        api.study_of(stacked(doc).findObjects(Name="AssemblyCheck")[0]), tmp_path / "a.json"
    )

    def answer(path):
        return api.analyse(api.read_study(path)).verdict

    assert refusals(tmp_path / "a.json", answer, (mark_flipped, truncated)) > TRIALS / 2
