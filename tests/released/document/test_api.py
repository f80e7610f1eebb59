"""The names, properties, commands and manual of release 0.2.0 still work on documents."""

import shutil

import pytest

from tests.released import promises
from tests.released.document import models
from tests.released.document.edits import accepts
from tests.released.figures import (
    V1,
    corrected,
    differences,
    expected,
    figures_of_document,
    type_tag,
)
from TolChartWB import api

SAVED = V1 / "freecad-0.20"
EDITS = promises.record("edits")


def opened(name, folder):
    document = api.open_model(shutil.copy(SAVED / f"{name}.FCStd", folder))
    document.UndoMode = 1
    api.study_objects(document)
    return document


@pytest.mark.parametrize("name", promises.callables_needing("freecad"))
def test_the_signature_is_kept(name):
    assert promises.signature_faults(name) == []


@pytest.mark.parametrize("origin", ["made today", "saved by the release"])
def test_edit_takes_every_property_and_choice(origin, tmp_path):
    document = models.every_kind() if origin == "made today" else opened("every_kind", tmp_path)
    faults = []
    for tag, properties in EDITS.items():
        alike = [obj for obj in document.Objects if type_tag(obj) == tag]
        for name, entry in properties.items() if tag != "LinkProcess" else ():
            kept = [each for each in entry["taken"] if any(accepts(o, name, each) for o in alike)]
            # The other choices do not suit these objects, but must still be offered.
            if others := set(entry["choices"]) - set(entry["taken"]):
                kept += others & set(alike[0].getEnumerationsOfProperty(name))
            faults += [(tag, name, each) for each in {*entry["taken"], *others} - set(kept)]
    assert faults == []
    assert not accepts(document.StackUp, "Play", "no such choice")


@pytest.mark.parametrize("shape", EDITS["LinkProcess"]["Scatter"]["choices"])
def test_set_process_takes_every_choice(shape):
    stack = models.sheets().StackUp
    key = models.links_of(stack)[0].key
    api.set_process(stack, key, Scatter=shape, Cpk=2.0, Shift=0.0, Samples=[9.95, 10.05] * 20)
    figures = api.as_json(api.result_of(stack))
    deviation = {"normal": 0.1 / 6, "uniform": 0.1 / 3**0.5, "triangular": 0.1 / 6**0.5}
    assert figures["links"][0]["distribution"] == shape
    assert figures["deviation"] == pytest.approx(deviation.get(shape, 0.05), rel=0.02)
    with pytest.raises(api.InputError):
        api.set_process(stack, key, Scatter="no such choice")


@pytest.mark.parametrize("name", ["chosen_route", "renamed", "process_shift", "edited_mates"])
def test_a_script_builds_a_document_with_the_same_figures(name):
    wanted = corrected(f"built/{name}", expected(SAVED / f"{name}.FCStd"))
    del wanted["objects"]
    assert list(differences(wanted, figures_of_document(getattr(models, name)()))) == []


def test_the_keywords_that_a_signature_does_not_show(tmp_path):
    """The other keywords of `add_cut` build the document of every kind."""
    document = models.new_document("Keywords")
    bar = models.solid(document, "Bar", models.box((20, 20, 50)))
    chart = api.add_chart(models.plane(bar, models.Z, 0))
    api.add_cut(chart, "A", "B", machine="turning", working=49.98, plus_minus=0.05)
    api.add_cut(chart, "A", "B", action="plate", thickness=0.02, plus_minus=0.005)
    cuts = api.as_json(api.result_of(chart))["cuts"]
    assert (cuts[0]["working"], cuts[1]["action"]) == (49.98, "plate")

    # A saddle, whose corners stand 0.001 in above and below their mean plane.
    rows = ("9,0,0,0.001", "8,1,0,-0.001", "7,1,1,0.001", "6,0,1,-0.001")
    (tmp_path / "a.csv").write_text("\n".join(rows), "utf-8")
    reading = {"unit": "in", "columns": (1, 2, 3), "point_set": "", "probe_radius": 0}
    check = api.add_form_check(document, tmp_path / "a.csv", **reading)
    assert api.result_of(check).minimum_zone == pytest.approx(0.0508)
    api.set_form_points(check, tmp_path / "a.csv", **reading | {"unit": "cm"})
    assert api.result_of(check).minimum_zone == pytest.approx(0.02)


def test_answers_keep_their_attributes(tmp_path):
    document = opened("example_end_play", tmp_path)
    assert promises.missing_attributes("release", api.check_release(document)) == []
    offer = api.allotment_of(api.variation_in(document))
    assert promises.missing_attributes("allotment", offer) == []
    block = models.solid(models.new_document("Block"), "Block", models.box((60, 40, 20)))
    assert promises.missing_attributes("proposals", models.callouts_for(block)) == []


@pytest.mark.parametrize("name", promises.commands(freecad=True))
def test_a_command_gives_the_same_status_figures_and_files(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert promises.command_faults(name, tmp_path) == []


@pytest.mark.parametrize("name", promises.snippets(freecad=True))
def test_the_snippet_runs(name):
    assert any(line.startswith("assert ") for line in promises.record("snippets")[name])
    promises.run_snippet(name)
