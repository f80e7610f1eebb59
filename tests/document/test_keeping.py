"""Every kind of study through deleting, undo, a FreeCAD without the workbench, and a newer one."""

import json
import subprocess
import sys
import zipfile
from pathlib import Path

import FreeCAD as App
import pytest

from tests.support import kept_studies as kept
from tests.support.part_models import box, link, reopen, solid
from TolChartWB import api
from TolChartWB.base.errors import NewerFormat
from TolChartWB.document import observer
from TolChartWB.document.assembly.editing import accept_deletions
from TolChartWB.document.core import results, stored
from TolChartWB.document.plan import editing as plan_editing
from TolChartWB.document.sheets.objects import add_sheets, pages_of, symbol_of
from TolChartWB.document.simulation import editing as simulation_editing
from TolChartWB.metrology import inspection


def delete(document, name):
    document.openTransaction("Delete")
    document.removeObject(name)
    document.recompute()
    document.commitTransaction()


@pytest.mark.parametrize("name", kept.PARTS)
def test_a_deleted_part_is_named_until_undo_brings_the_same_result_back(name, tmp_path):
    document = kept.opened(name, tmp_path)
    for study in api.study_objects(document):
        study.Label = study.Name
    before = kept.results(document)
    for part in kept.PARTS[name]:
        label = document.getObject(part).Label
        delete(document, part)
        kept.assert_named(document, label)
        document.undo()
        assert kept.results(document) == before
    document.redo()
    kept.assert_named(reopen(document), label)


def test_a_check_passes_again_only_once_the_deletion_is_accepted(tmp_path):
    check = kept.study_of_kind("AssemblyCheck", tmp_path)
    document = check.Document
    spare = link(document, document.dowel, "spare")
    spare.Placement = document.dowel2.Placement
    delete(document, "dowel2")
    assert kept.first_word(check)[0] == "undecided"
    accept_deletions(check)
    assert kept.first_word(check) == ("pass", "")
    document.undo()
    assert "dowel2" in kept.first_word(check)[1]


def test_accepting_a_deletion_takes_the_mates_and_leaves_the_tolerances(tmp_path):
    check = kept.study_of_kind("AssemblyCheck", tmp_path)
    document, count = check.Document, len(stored.tagged(check.Document))
    api.edit(check, EndParts=[])
    delete(document, "cover")
    accept_deletions(check)
    assert not check.Group and len(stored.tagged(document)) == count - 1
    assert "cover" not in {each.name for each in api.result_of(check).study.instances}


def test_a_part_that_is_moved_cut_or_left_out_is_not_deleted(doc):
    moved, cut, hidden = (solid(doc, box(9, 9, 9, (9 * n, 0, 0)), f"P{n}") for n in range(3))
    check = api.add_assembly_check(doc)
    doc.addObject("App::Part", "Unit").addObject(moved)
    later = doc.addObject("Part::Cut", "Cut")
    later.Base, later.Tool = cut, solid(doc, box(1, 1, 1, (9, 0, 0)), "Tool")
    api.edit(check, LeftOut=[hidden.Name])
    delete(doc, hidden.Name)
    assert check.Proxy.doubts(check) == ()


@pytest.mark.parametrize("name", kept.PARTS)
def test_analysing_and_redrawing_leave_undo_and_redo_alone(name, tmp_path):
    document = kept.opened(name, tmp_path)
    study = api.study_objects(document)[-1]
    sheets, before = add_sheets(study, "A4"), kept.results(document)
    drawn = [symbol_of(page).Symbol for page in pages_of(sheets)]
    delete(document, kept.PARTS[name][0])
    api.edit(study, Label="Renamed")
    for _ in range(2):
        document.undo()
        document.recompute()
    assert kept.results(document) == before
    assert [symbol_of(page).Symbol for page in pages_of(sheets)] == drawn
    assert (document.UndoCount, document.RedoCount) == (1, 2)


def test_files_saved_without_the_workbench_give_the_same_results(tmp_path):
    expected = {}
    for name in kept.PARTS:
        document = kept.opened(name, tmp_path)
        expected[document.FileName] = kept.results(document)
        App.closeDocument(document.Name)
    script = (
        "import sys; sys.path += sys.argv[1:3]; sys.modules['TolChartWB'] = None\n"
        "import FreeCAD\n"
        "for path in sys.argv[3:]:\n"
        "    doc = FreeCAD.openDocument(path)\n"
        "    for obj in doc.Objects: obj.touch()\n"
        "    doc.recompute(); doc.save()"
    )
    paths = [Path(App.getHomePath(), "lib"), Path(App.getResourceDir(), "Mod"), *expected]
    subprocess.run([sys.executable, "-c", script, *paths], check=True, capture_output=True)
    for path, before in expected.items():
        with zipfile.ZipFile(path) as archive:
            assert b"TolChartWB" not in archive.read("Document.xml")
        document = App.openDocument(path)
        assert kept.results(document) == before
        document.recompute()
        assert not [obj.Problem for obj in stored.tagged(document) if obj.Problem]


def test_a_saved_file_holds_no_state_of_a_proxy(tmp_path):
    document = kept.opened("end_play", tmp_path)
    document.copyObject(document.StackUp)
    document.save()
    with zipfile.ZipFile(document.FileName) as archive:
        states = archive.read("Document.xml").split(b'<Python value="')[1:]
    assert states and all(state.startswith(b'bnVsbA=="') for state in states)  # null


@pytest.mark.parametrize("name", kept.PARTS)
def test_a_newer_document_is_left_untouched_with_one_message(name, tmp_path, monkeypatch):
    document = kept.opened(name, tmp_path)
    studies = [obj.Name for obj in api.study_objects(document)]
    stored.tagged(document)[-1].TolChartSchema = stored.SCHEMA + 1
    document.recompute()
    told = []
    monkeypatch.setattr(observer, "notices", [told.append])
    document = reopen(document)
    before, part = kept.contents(document), document.getObject(kept.PARTS[name][-1])
    attempts = [
        lambda: api.study_objects(document),
        lambda: api.add_assembly_check(document),
        lambda: api.add_feature((part, "Face1")),
        lambda: api.add_form_check(document, [(0, 0, 0), (1, 0, 0), (0, 1, 0), (1, 1, 0)]),
    ]
    for study in map(document.getObject, studies):
        attempts += [lambda s=study, f=f: f(s) for f in (api.result_of, add_sheets, api.remove)]
    for attempt in attempts:
        with pytest.raises(NewerFormat):
            attempt()
    App.setActiveDocument(document.Name)
    assert not [obj.Name for obj in stored.tagged(document) if "Touched" in obj.State]
    part.Label = "Renamed"
    for obj in stored.tagged(document):
        obj.touch()
    document.recompute()
    document.save()
    assert (kept.contents(document), document.UndoCount) == (before, 0)
    assert len(told) == 1 and document.Label in told[0]


@pytest.mark.parametrize("path", sorted(kept.V1.glob("*.json")), ids=lambda path: path.stem)
def test_a_newer_study_file_is_refused(path, tmp_path):
    newer = tmp_path / path.name
    newer.write_text(json.dumps(json.loads(path.read_text("utf-8")) | {"version": 99, "new": 1}))
    with pytest.raises(api.InputError, match="99"):
        api.read_study(newer)


def test_a_new_study_says_what_to_do_next(doc):
    face = solid(doc, box(9, 9, 9)), "Face1"
    simulation = api.add_simulation(face)
    simulation_editing.add_setup(simulation)
    for study in (plan_editing.add_plan(face), simulation):
        with pytest.raises(stored.Unfinished) as caught:
            api.result_of(study)
        (reason,) = results.out_of_date(study, caught.value).reasons
        assert str(caught.value) in reason


def test_an_inspection_plan_takes_the_result_that_its_inspection_has(tmp_path, monkeypatch):
    measured = kept.study_of_kind("Inspection", tmp_path)
    values = {finding.value for finding in api.result_of(measured).samples[0].findings}
    runs, inspect = [], inspection.inspect
    monkeypatch.setattr(inspection, "inspect", lambda study: runs.append(1) or inspect(study))
    plan = api.add_inspection_plan((measured.Source, "Face1"))
    assert {item.value for item in api.result_of(plan).items} & values
    assert not runs


def test_the_property_editor_shows_no_stored_key(tmp_path):
    for name in kept.PARTS:
        for obj in stored.tagged(kept.opened(name, tmp_path)):
            for entry in obj.Proxy.PROPERTIES:
                if any("_" in choice for choice in entry.choices):
                    assert "Hidden" in obj.getEditorMode(entry.name)
