import hashlib
import json
import shutil
import xml.etree.ElementTree as ET
from pathlib import Path

import FreeCAD as App
import Part
import pytest

from TolChartWB import api
from TolChartWB.base.jobs import JOB_OF_KIND
from TolChartWB.cli.main import main
from TolChartWB.document.parts import pictures
from TolChartWB.document.sheets import objects as sheets
from TolChartWB.reports.release.report import inputs_checksum

V1 = Path(__file__).parent.parent / "fixtures" / "v1"


@pytest.fixture
def bushed(doc):
    """A pin in a ring on a base. Only the bore and the base's thickness are toleranced."""
    shape = Part.makeCylinder(15, 10).cut(Part.makeCylinder(10, 10))
    ring, base = Part.show(shape, "Ring"), doc.addObject("Part::Feature", "Base")
    base.Shape = Part.makeBox(40, 40, 5, App.Vector(-20, -20, -5))
    Part.show(Part.makeCylinder(10, 30), "Pin")
    api.add_feature((ring, "Face4"), name="Bore", tolerance="H7")
    api.add_dimension((base, "Face5"), (base, "Face6"), "±0.1")
    api.add_stack_up((base, "Face5"), (base, "Face6"), 4.8, 5.2, direction="Z").Label = "Thickness"
    return doc


def points(release, kind, place):
    """Return the names of each open point of one kind at a place, with the studies that use it."""
    found = (p for p in release.open_points if p.kind == kind and place in p.places)
    return {p.names: p.studies for p in found}


def test_it_lists_what_is_assumed_untoleranced_and_not_checked(bushed):
    spare = Part.show(Part.makeBox(1, 1, 1, App.Vector(99, 0, 0)), "Spare")
    api.edit(bushed.AssemblyCheck, LeftOut=[spare.Name])
    release = api.check_release(bushed)
    assert points(release, "assumed", "Pin")["Ø20 shaft",] == (bushed.AssemblyCheck.Label,)
    assert points(release, "untoleranced", "Ring") == {("Ø30 shaft",): ()}
    assert points(release, "untoleranced", "Pin") == {(): ()}
    assert points(release, "not_checked", bushed.Label) == {("Spare",): ()}
    assert not points(release, "untoleranced", "Base")

    api.edit(variation := api.variation_in(bushed), Samples=10)
    (names,) = points(api.check_release(bushed), "assumed", variation.Label)
    assert any("Pin" in name for name in names)
    api.remove(variation)

    api.add_feature((bushed.Pin, "Face1"), tolerance="g6")
    after = api.check_release(bushed)
    assert not points(after, "untoleranced", "Pin")
    assert len(after.open_points) < len(release.open_points)


def test_the_checksum_is_given_only_for_the_file_that_was_checked(bushed, tmp_path):
    def source():
        return api.check_release(App.ActiveDocument).sources[0]

    assert source().remark and not source().sha256
    bushed.saveAs(str(path := tmp_path / "bushed.FCStd"))
    assert source().sha256 == hashlib.sha256(path.read_bytes()).hexdigest()
    inputs = inputs_checksum(api.check_release(bushed))
    api.edit(bushed.StackUp, Least="4.95")
    assert source().sha256 == "" and inputs_checksum(api.check_release(bushed)) != inputs
    App.closeDocument(bushed.Name)

    document = api.open_model(path)
    App.setActiveDocument(document.Name)
    App.Units.setSchema(3)
    assert source().sha256 == hashlib.sha256(path.read_bytes()).hexdigest()
    assert inputs_checksum(api.check_release(document)) == inputs
    shutil.copy(V1 / "planned_block.FCStd", path)
    assert source().sha256 == ""


def test_its_sheets_hold_every_study_and_follow_the_model(bushed, tmp_path):
    obj = api.add_sheets(api.release_check_in(bushed))

    def words():
        symbols = (sheets.symbol_of(page).Symbol for page in sheets.pages_of(obj))
        return [text for svg in symbols for text in ET.fromstring(svg).itertext()]

    assert {"Assembly Mating Map", "Stack-up: Thickness", "Methods"} <= set(words())
    assert inputs_checksum(api.check_release(bushed)) in words()
    assert "FAIL" not in words()
    api.edit(bushed.StackUp, Least="4.95")
    assert "FAIL" in words()
    bushed.saveAs(str(tmp_path / "bushed.FCStd"))
    before = obj.Digest
    bushed.recompute()
    assert obj.Digest == before


def test_every_kind_of_study_has_its_place_and_its_picture(tmp_path):
    kinds = set()
    for path in V1.glob("*.FCStd"):
        document = api.open_model(shutil.copy(path, tmp_path))
        release = api.check_release(document)
        assert release.picture is not None and release.sources[0].sha256
        for entry in release.entries:
            assert api.as_json(entry.result)["kind"] == entry.kind
            kinds.add(entry.kind)
    assert kinds == set(JOB_OF_KIND)


def test_a_model_with_too_many_triangles_goes_without_pictures(bushed, monkeypatch):
    monkeypatch.setattr(pictures, "MAX_TRIANGLES", 20)
    release = api.check_release(bushed)
    assert release.picture is None and len(release.entries) == 2


def test_the_command_reports_past_a_study_in_error_and_changes_nothing(bushed, tmp_path, capfd):
    for name in ("good", "lost", "out"):
        (tmp_path / name).mkdir()
    bushed.saveAs(good := str(tmp_path / "good" / "model.FCStd"))
    Part.export([bushed.Ring, bushed.Pin], step := str(tmp_path / "good" / "pair.step"))
    bushed.Base.Shape = Part.makeSphere(3, App.Vector(0, 0, -9))
    bushed.recompute()
    bushed.saveAs(lost := str(tmp_path / "lost" / "model.FCStd"))
    files = {p: p.read_bytes() for p in tmp_path.glob("*/*")}
    page, junit = tmp_path / "out" / "r.html", tmp_path / "out" / "r.xml"
    capfd.readouterr()
    options = ["--report", str(page), "--junit", str(junit), "--json"]
    assert main(["check", good, lost, step, *options]) == 1
    studies = json.loads(capfd.readouterr().out)["studies"]
    states = {(each["file"], each["name"]): each["state"] for each in studies}
    assert (states[good, "Thickness"], states[lost, "Thickness"]) == ("pass", "out_of_date")
    assert (step, "pair") in states
    assert {p: p.read_bytes() for p in tmp_path.glob("*/*") if p.parent.name != "out"} == files
    text = page.read_text(encoding="utf-8")
    assert all(hashlib.sha256(data).hexdigest() in text for data in files.values())
    assert text.count('<img alt="The model of') >= 3 and "Out of date" in text
    assert ET.parse(junit).getroot().get("errors") == "2"
