import json
import shutil
from pathlib import Path

import FreeCAD
import pytest

from tests.support.refusals import numbers_in
from TolChartWB.cli.main import main


@pytest.fixture
def tolchart(capfd):
    """Run the program; FreeCAD's own output would show here too, were it to leak."""

    def run(*arguments):
        capfd.readouterr()
        status = main([str(argument) for argument in arguments])
        return status, *capfd.readouterr()

    return run


@pytest.fixture
def as_json(tolchart):
    def run(*arguments):
        status, out, err = tolchart(*arguments, "--json")
        assert err == ""
        return status, json.loads(out)

    return run


@pytest.fixture(scope="module")
def dowelled(tmp_path_factory):
    """Two plates 0.3 apart, and two dowels with 0.05 of play on each side."""
    import Part

    vector = FreeCAD.Vector
    holes = [Part.makeCylinder(5, 40, vector(x, 20, -10)) for x in (15, 85)]
    shapes = {
        "Base": Part.makeBox(100, 40, 10).cut(holes),
        "Lid": Part.makeBox(100, 40, 8, vector(0, 0, 10.3)).cut(holes),
        "Left": Part.makeCylinder(4.95, 15, vector(15, 20, 2)),
        "Right": Part.makeCylinder(4.95, 14, vector(85, 20, 2)),
    }
    document = FreeCAD.newDocument()
    for name, shape in shapes.items():
        document.addObject("Part::Feature", name).Shape = shape
    document.recompute()
    folder = tmp_path_factory.mktemp("model")
    document.saveAs(str(folder / "plates.FCStd"))
    FreeCAD.closeDocument(document.Name)
    return (folder / "plates.FCStd").rename(folder / "Gehäuse 1.FCStd")


def pairs(listing, *types):
    assert len(set(listing["parts"])) == len(listing["parts"])
    assert {name for mate in listing["mates"] for name in mate["parts"]} <= set(listing["parts"])
    return {frozenset(m["parts"]) for m in listing["mates"] if not types or m["type"] in types}


def test_the_gaps_decide_what_mates(as_json, dowelled):
    _, wide = as_json("mates", dowelled, "--gap", "0,1", "--plane-gap", "0.02in")
    assert sorted(wide["parts"]) == ["Base", "Left", "Lid", "Right"]
    found = sorted((mate["type"], mate["gap"]) for mate in wide["mates"])
    assert found == [("cylindrical", 0.05)] * 4 + [("planar", 0.3)]
    status, narrow = as_json("mates", dowelled, "--gap", "0.01", "--plane-gap", "0")
    assert (status, narrow["mates"]) == (0, [])


def test_mates_as_text(tolchart, dowelled):
    status, out, _ = tolchart("mates", dowelled, "--gap", "0.1", "--plane-gap", "0")
    assert (status, *numbers_in(out.splitlines()[0])) == (0, [4, 4])
    assert (
        len([line for line in out.splitlines() if "cylindrical" in line and "0.050" in line]) == 4
    )


def test_check_takes_its_options_and_leaves_the_model_alone(as_json, dowelled, tmp_path):
    before = dowelled.read_bytes()
    options = ["--gap", "0.1", "--ends", "Lid", "Base", "--direction", "y"]
    status, data = as_json("check", dowelled, *options, "--svg", tmp_path / "sheet.svg")
    (study,) = data["studies"]
    assert status == (0 if study["passed"] else 1)
    assert study["direction"] == [0, 1, 0]
    assert study["critical_loop"]["parts"][::2] == ["Lid", "Base"]
    assert "Lid" in (tmp_path / "sheet.svg").read_text(encoding="utf-8")
    assert list(dowelled.parent.iterdir()) == [dowelled]
    assert dowelled.read_bytes() == before


def test_a_misspelt_end_part_gets_a_suggestion(tolchart, dowelled):
    status, out, err = tolchart("check", dowelled, "--ends", "Lids", "Base")
    assert (status, out) == (2, "")
    assert '"Lid"' in err


@pytest.mark.parametrize("name", ["bad.FCStd", "bad.step"])
@pytest.mark.parametrize("content", [b"", b"not a model"])
def test_a_broken_model_exits_2(tolchart, tmp_path, name, content):
    (tmp_path / name).write_bytes(content)
    status, out, err = tolchart("mates", tmp_path / name, "--json")
    assert (status, out, len(err.splitlines())) == (2, "", 1)
    assert name in err
    assert "TOLCHART_DEBUG" not in err


def test_a_step_assembly(as_json, public):
    model = public / "assemblies" / "as1-oc-214.stp"
    status, listing = as_json("mates", model)
    assert (status, len(listing["parts"])) == (0, 18)
    assert [len(pairs(listing, *t)) for t in ((), ("cylindrical",), ("planar",))] == [32, 22, 16]
    (study,) = as_json("check", model)[1]["studies"]
    assert study["critical_part"] in study["measuring_datums"]


def test_parts_linked_from_other_files(as_json, tolchart, public, tmp_path):
    source = public / "assemblies" / "asm4_shaft_bearings"
    assert pairs(as_json("mates", source / "asm_tuto1.FCStd")[1], "cylindrical")
    for name in ("asm_tuto1.FCStd", "axis.FCStd"):
        shutil.copyfile(source / name, tmp_path / name)
    status, _, err = tolchart("check", tmp_path / "asm_tuto1.FCStd")
    assert status == 2
    assert "bearing.FCStd" in err


@pytest.mark.skipif(int(FreeCAD.Version()[0]) < 1, reason="joints came with FreeCAD 1.0")
def test_freecads_own_jointed_assembly(as_json):
    folders = (Path(FreeCAD.getResourceDir(), "examples"), Path("/usr/share/freecad/examples"))
    model = next(path for folder in folders for path in folder.rglob("AssemblyExample.FCStd"))
    _, listing = as_json("mates", model)
    assert len(listing["parts"]) == 13
    assert set().union(*pairs(listing)) == set(listing["parts"])
    assert any(mate["assumed_pin"] for mate in listing["mates"])
    assert all(isinstance(mate["gap"], float) for mate in listing["mates"])
