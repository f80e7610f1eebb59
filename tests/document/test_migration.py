"""Objects of an older format: each is migrated once, and loses nothing if that fails."""

import hashlib
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import FreeCAD as App
import pytest

from tests.support import kept_studies as kept
from tests.support.part_models import reopen
from TolChartWB import api
from TolChartWB.base.errors import InputError, OlderFormat
from TolChartWB.base.jobs import FOLDERS, JOBS, entry_module
from TolChartWB.cli.main import main
from TolChartWB.document.blank.objects import BlankSizeObject, MeasuredBlankObject
from TolChartWB.document.chart.members import Operation
from TolChartWB.document.chart.objects import Chart
from TolChartWB.document.core import saved, stored
from TolChartWB.document.core.stored import SCHEMA, Property, assign, delete, put, tagged
from TolChartWB.document.parts.objects import FeatureObject
from TolChartWB.document.study import StudyObject

EXTRA = Property("Extra", "String", "")


def classes():
    for folder in FOLDERS:
        entry_module("objects", folder)
    return list(stored._classes.values())


def versions(document):
    return {obj.TolChartSchema for obj in tagged(document)}


def then(monkeypatch, kind, step):
    """Add a step to a class's own migration."""
    own = kind.migrate

    def migrate(self, obj, version):
        own(self, obj, version)
        step(obj, version)

    monkeypatch.setattr(kind, "migrate", migrate)


def test_each_job_has_one_class_of_study():
    studies = [kind.folder() for kind in classes() if issubclass(kind, StudyObject)]
    assert sorted(studies) == sorted(JOBS)


def test_each_older_object_is_migrated_once_after_all_are_restored(monkeypatch, tmp_path):
    calls = []
    for kind in classes():
        then(monkeypatch, kind, lambda obj, old: calls.append((obj, old, obj.Document.Restoring)))
    document = kept.opened("measured_blank", tmp_path)
    migrated = [obj for obj, _, _ in calls]
    assert len(migrated) == len(set(migrated)) and set(migrated) >= set(Operation.find(document))
    assert {call[1:] for call in calls} == {(1, False)} and versions(document) == {SCHEMA}
    ranks = [FOLDERS.index(obj.Proxy.folder()) for obj in filter(stored.is_present, migrated)]
    assert ranks == sorted(ranks) and len(set(ranks)) == 3
    kept.results(document)
    kept.results(reopen(document))
    assert len(calls) == len(migrated)


def test_a_migration_is_no_edit(monkeypatch, tmp_path):
    then(monkeypatch, Operation, lambda obj, _: api.edit(obj, Note="migrated"))
    document = kept.opened("measured_blank", tmp_path)
    assert {obj.Note for obj in Operation.find(document)} == {"migrated"}
    assert (document.UndoCount, document.HasPendingTransaction) == (0, False)
    assert not [obj for obj in tagged(document) if "Touched" in obj.State]
    assert saved.is_as_saved(document)
    api.edit(Operation.find(document)[0], Note="typed")
    assert not saved.is_as_saved(document)


def test_it_is_no_part_of_a_task_that_is_open(monkeypatch, tmp_path):
    chart = kept.study_of_kind("Chart", tmp_path)
    then(monkeypatch, Chart, lambda obj, _: assign(obj, StackMultiplier=3.0))
    chart.TolChartSchema = 1
    App.setActiveTransaction("Edit a sketch")
    api.study_objects(chart.Document)
    App.closeActiveTransaction(True)
    assert (chart.TolChartSchema, chart.StackMultiplier) == (SCHEMA, 3)
    assert (chart.Document.UndoCount, chart.Document.UndoMode) == (0, 1)


def test_a_property_that_the_file_lacks_gets_its_default(monkeypatch, tmp_path):
    added = Property("Passes", "Integer", "", 3)
    monkeypatch.setattr(Chart, "PROPERTIES", (*Chart.PROPERTIES, added))
    then(monkeypatch, Chart, lambda obj, _: assign(obj, Passes=obj.Passes + 1))
    assert kept.study_of_kind("Chart", tmp_path).Passes == 4


@pytest.mark.parametrize("error", [InputError, KeyError])
def test_a_failed_migration_loses_nothing_and_is_tried_after_a_change(error, monkeypatch, tmp_path):
    before = kept.contents(document := kept.opened("measured_blank", tmp_path))
    App.closeDocument(document.Name)

    def step(obj, _):
        obj.Adjust = not obj.Adjust
        put(obj.Chart, EXTRA, "new")
        assign(obj.Chart, StackMultiplier=3.0)
        delete(BlankSizeObject.within(obj)[:1])
        BlankSizeObject.add_to(obj, "Made")
        if obj.Document.Shaft.Label != "Fixed":
            raise error("Shaft")

    then(monkeypatch, MeasuredBlankObject, step)
    document = kept.opened("measured_blank", tmp_path)
    (blank,) = MeasuredBlankObject.find(document)
    first = BlankSizeObject.within(blank)[0].Name
    assert kept.contents(document) == before | {(blank.Name, "TolChartSchema"): "1"}
    with pytest.raises(OlderFormat, match=f"{blank.Label}.*Shaft"):
        api.result_of(blank)
    assert api.result_of(blank.Chart).cuts

    document.Shaft.Label = "Fixed"
    api.study_objects(document)
    assert versions(document) == {SCHEMA} and document.UndoCount == 0
    assert (blank.Chart.Extra, blank.Chart.StackMultiplier) == ("new", 3)
    assert document.getObject(first) is None and len(document.getObjectsByLabel("Made")) == 1


def refuse(obj, version):
    raise InputError(obj.Name)


def test_no_study_reads_a_part_that_is_still_in_the_older_format(monkeypatch, tmp_path):
    then(monkeypatch, FeatureObject, refuse)
    for study in api.study_objects(kept.opened("end_play", tmp_path)):
        with pytest.raises(OlderFormat):
            api.result_of(study)


def test_pasted_objects_are_migrated(monkeypatch, tmp_path, doc):
    expected = kept.figures(chart := kept.study_of_kind("Chart", tmp_path))
    for obj in Operation.find(chart.Document):
        obj.TolChartSchema = 1
    then(monkeypatch, Operation, lambda obj, _: assign(obj, Note=obj.Document.Name))
    copy = doc.copyObject(chart, True)
    doc.recompute()
    assert versions(doc) == {SCHEMA} and {o.Note for o in Operation.find(doc)} == {doc.Name}
    kept.assert_same(copy, expected)


def test_the_tolerances_in_a_linked_file_are_migrated(tmp_path, doc):
    """The linked file is put back as 0.2.0 saved it, since linking to it opens it."""
    parts = kept.opened("dowelled_cover", tmp_path)
    path = Path(parts.FileName)
    doc.saveAs(str(main_file := tmp_path / "main.FCStd"))
    for name in ("base", "cover", "dowel"):
        doc.addObject("App::Link", f"{name}_link").LinkedObject = parts.getObject(name)
    doc.recompute()
    expected = kept.figures(api.add_assembly_check(doc))
    doc.save()
    for name in App.listDocuments():
        App.closeDocument(name)
    shutil.copy(kept.V1 / path.name, path)
    document = App.openDocument(str(main_file))
    kept.assert_same(document.AssemblyCheck, expected)
    (linked,) = (each for each in App.listDocuments().values() if each.FileName == str(path))
    assert versions(linked) == {SCHEMA}


def test_a_document_that_was_open_before_tolchart_is_migrated_on_first_use(tmp_path):
    script = (
        "import sys; sys.path.append(sys.argv[1]); sys.modules['TolChartWB'] = None\n"
        "import FreeCAD\n"
        "doc = FreeCAD.openDocument(sys.argv[2]); del sys.modules['TolChartWB']\n"
        "from TolChartWB import api\n"
        "assert doc.Chart.TolChartSchema == 1\n"
        "api.edit(doc.Chart, StackMultiplier=3.0); doc.undo()\n"
        "print(doc.Chart.TolChartSchema)"
    )
    arguments = [Path(App.getHomePath()) / "lib", kept.V1 / "measured_blank.FCStd"]
    run = subprocess.run(
        [sys.executable, "-c", script, *arguments], check=True, capture_output=True, text=True
    )
    assert run.stdout.split()[-1] == str(SCHEMA)


def test_every_object_is_saved_as_format_2_which_the_last_release_refuses(tmp_path):
    document = kept.opened("end_play", tmp_path)
    document.save()
    with zipfile.ZipFile(document.FileName) as archive:
        xml = archive.read("Document.xml").decode()
    stamps = re.findall(r'name="TolChartSchema"[^>]*>\s*<Integer value="(\d+)"', xml)
    assert stamps == ["2"] * len(tagged(document))


def test_checking_an_older_file_leaves_it_as_it_is(tmp_path, capfd):
    path = Path(shutil.copy(kept.V1 / "end_play.FCStd", tmp_path))
    digest = hashlib.sha256(path.read_bytes()).hexdigest()
    assert main(["check", str(path)]) in (0, 1)
    assert hashlib.sha256(path.read_bytes()).hexdigest() == digest
    assert list(tmp_path.iterdir()) == [path]
