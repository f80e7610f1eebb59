"""The names, commands and manual of release 0.2.0 still work, as far as they need no FreeCAD."""

import numpy as np
import pytest
from TolChartWB.assembly.allotment import AllotmentAim

from tests.released import promises
from tests.released.figures import V1, study_files
from TolChartWB import api

STUDIES = V1 / "studies"
EVERY_KIND = [path for path in study_files() if path.stem.startswith("every_kind")]
UNKNOWN = "--no-such-option"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def test_api_lists_every_name():
    promised = {name[4:] for name in promises.record("signatures") if name.startswith("api.")}
    assert promised <= set(dir(api))


@pytest.mark.parametrize("name", promises.callables_needing("nothing"))
def test_the_signature_is_kept(name):
    assert promises.signature_faults(name) == []


@pytest.mark.parametrize(
    ("today", "faults"),
    [
        (lambda a, b=1, extra=0, *, c=2, more=0: 0, []),
        (lambda a=0, b=1, c=2: 0, []),
        (lambda x, b=1, *, c=2: 0, ["a", "x"]),
        (lambda a, extra=0, b=1, *, c=2: 0, ["b"]),
        (lambda a, *, b=1, c=2: 0, ["b"]),
        (lambda a, /, b=1, *, c=2: 0, ["a"]),
        (lambda a, b=3, *, c: 0, ["b", "c"]),
        (lambda a, b=1, *, c=2, extra: 0, ["extra"]),
    ],
)
def test_only_a_compatible_signature_is_let_through(today, faults):
    old = promises.parameters(lambda a, b=1, *, c=2: 0)
    assert list(promises.incompatibilities(old, promises.parameters(today))) == faults


def test_the_aim_of_an_allocation_keeps_its_fields():
    aim = AllotmentAim("cheapest", 3, ("a",), False)
    assert (aim.aim, aim.target_ppm, aim.locked, aim.together) == ("cheapest", 3, ("a",), False)


@pytest.mark.parametrize("path", EVERY_KIND, ids=lambda p: p.stem)
def test_a_result_keeps_its_attributes(path):
    result = api.analyse(api.read_study(path))
    assert promises.missing_attributes("result", result) == []
    assert not promises.has_path(result, "study.nothing")
    assert api.as_text(api.report(result))


@pytest.mark.parametrize(
    ("kind", "name"),
    [
        ("assembly", "mould_base"),
        ("stack", "shaft_end_play"),
        ("chart", "steel_plug"),
        ("run", "inclined_hole"),
        ("form", "every_kind_formcheck"),
        ("checklist", "every_kind_inspectionplan"),
    ],
)
def test_each_kind_of_result_keeps_its_own(kind, name):
    result = api.analyse(api.read_study(STUDIES / f"{name}.json"))
    assert promises.missing_attributes(kind, result) == []


def test_a_sequence_table_is_read_and_written(folder):
    table = promises.resolve("formats.sequence_table.import_sequence")(
        STUDIES / "steel_plug_sequence.csv", "ABCD", "mm"
    )
    assert promises.missing_attributes("sequence", table) == []
    assert [cut.plus_minus for cut in table.cuts] == [0.008] * 5 + [0.005] * 4
    promises.resolve("formats.sequence_table.write_sequence")(table.cuts, "a.csv", "mm")
    again = promises.resolve("formats.sequence_table.read_sequence")("a.csv", "ABCD", "mm")
    assert list(again) == list(table.cuts)


@pytest.mark.parametrize("verb", promises.record("verbs"))
def test_every_option_is_understood(verb):
    """With an unknown option last, nothing runs, and the refusal lists what was not understood."""
    entry = promises.record("verbs")[verb]

    def refusal(option):
        return promises.run([verb, *entry["needs"], *option.split(), UNKNOWN])

    status, _, message = plain = refusal("")
    assert status == 2 and UNKNOWN in message
    assert [option for option in entry["options"] if refusal(option) != plain] == []
    assert refusal("--never-an-option") != plain


@pytest.mark.parametrize("option", ["--version", "--help"])
def test_the_program_answers(option):
    status, out, _ = promises.run([option])
    assert status == 0 and "tolchart" in out


@pytest.mark.parametrize("name", promises.commands(freecad=False))
def test_a_command_gives_the_same_status_figures_and_files(name, folder):
    assert promises.command_faults(name, folder) == []


def test_the_snippet_on_studies(folder):
    promises.lay_out_inputs(folder)
    assert promises.run_snippet("python-api-1")["result"].verdict == "fail"


def test_the_snippet_on_point_files(folder):
    promises.lay_out_inputs(folder)
    found = promises.run_snippet("point-files-1")["found"]
    assert promises.missing_attributes("points", found) == []
    assert api.read_points("scan.ply").points.tolist() == [[n * n, 7 - n, 0.5] for n in range(1, 6)]


def test_the_snippet_on_fixtures():
    study = api.read_study(STUDIES / "milled_block.json")
    names = promises.run_snippet("fixture-method-1", study=study)
    shift, turn = ([names[kind + axis] for axis in "xyz"] for kind in "tr")
    contacts = api.as_json(api.analyse(study))["setups"][0]["contacts"]
    # The part rises by 0.01 at the third locator, and stays on the other five.
    lifts = [np.dot(shift + np.cross(turn, each["point"]), each["normal"]) for each in contacts]
    assert np.abs(lifts) == pytest.approx([0, 0, 0.01, 0, 0, 0], abs=1e-9)


def test_the_snippet_on_allocation(folder):
    text = (STUDIES / "example_end_play_assemblycheck.json").read_text("utf-8")
    (folder / "a.json").write_text(text.replace("Bearing2", "bearing1"), "utf-8")
    offer = promises.run_snippet("allotment-method-1", assembly=api.read_study("a.json"))["offer"]
    assert promises.missing_attributes("allotment", offer) == []
    (requirement,) = api.as_json(api.analyse(offer.study))["requirements"]
    assert offer.changes and requirement["stack"]["reject_ppm"] <= 3


def test_no_snippet_is_left_out():
    assert promises.snippets(freecad=False) == [
        *("allotment-method-1", "fixture-method-1", "point-files-1", "python-api-1")
    ]
