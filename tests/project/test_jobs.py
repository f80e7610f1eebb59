"""Every job is whole in every layer, and loads only when it is asked for."""

import ast
import json
import subprocess
import sys

import pytest

from TolChartWB.base.errors import InputError
from TolChartWB.base.jobs import ENTRIES, FOLDERS, JOB_OF_KIND, JOBS, entry_module, kind_of
from TolChartWB.base.paths import ADDON
from TolChartWB.formats.studies.files import VERSION, read_study, study_from_dict, study_to_dict
from TolChartWB.reports.analyses import analysis_of

PACKAGE = ADDON / "TolChartWB"
STUDIES = sorted((ADDON / "tests/fixtures/v1").glob("*.json"))


def exists(module):
    path = PACKAGE / module.replace(".", "/")
    return path.with_suffix(".py").is_file() or (path / "__init__.py").is_file()


@pytest.mark.parametrize("job", JOBS)
def test_a_job_has_its_modules_in_every_layer(job):
    modules = [*ENTRIES.values(), "gui.{}.panel", "gui.{}.overlay"]
    assert [each.format(job) for each in modules if not exists(each.format(job))] == []


@pytest.mark.parametrize("layer", ENTRIES)
def test_no_folder_is_missing_from_the_table(layer):
    pattern = ENTRIES[layer].replace(".", "/").format("*") + ".py"
    if layer == "format":
        modules = (PACKAGE / "formats/studies").rglob("*.py")
        homes = (p for p in modules if "\nFORMAT = " in p.read_text("utf-8"))
        found = {p.relative_to(PACKAGE).with_suffix("").parts[2] for p in homes}
    else:
        found = {path.parent.name for path in PACKAGE.glob(pattern)} - {"core"}
    assert found == set(JOBS if layer in ("format", "analysis") else FOLDERS)


def test_a_study_of_each_job_keeps_its_kind_through_a_file():
    studies = {study.JOB: study for study in map(read_study, STUDIES)}
    assert set(studies) == set(JOBS)
    for job, study in studies.items():
        data = study_to_dict(study)
        assert (data["version"], data["kind"]) == (VERSION, kind_of(job)) and VERSION == 2
        assert type(study_from_dict(data)) is type(study)
    assert len({analysis_of(job).title for job in JOBS}) == len(JOB_OF_KIND) == len(JOBS)


@pytest.mark.parametrize("version", [1, 2])
def test_a_reader_is_told_the_version_of_its_file(version, monkeypatch):
    module = entry_module("format", "stack")
    told = type(module.FORMAT)((), lambda record, _: record.source.version, None)
    monkeypatch.setattr(module, "FORMAT", told)
    assert study_from_dict({"version": version, "kind": "stack", "units": "mm"}) == version


@pytest.mark.parametrize("kind", ["part", "files", "parts", "inspection_plan", "chart.report"])
def test_a_file_cannot_name_any_other_module(kind):
    with pytest.raises(InputError, match=kind):
        study_from_dict({"version": VERSION, "kind": kind, "units": "mm"})
    with pytest.raises(KeyError):
        entry_module("format", "files")


def test_only_these_import_by_a_string():
    def by_string(path):
        nodes = ast.walk(ast.parse(path.read_text("utf-8")))
        names = {getattr(node, "attr", None) or getattr(node, "id", None) for node in nodes}
        return names & {"import_module", "__import__"}

    found = {p.relative_to(PACKAGE).as_posix() for p in PACKAGE.rglob("*.py") if by_string(p)}
    # base/packages.py tries other people's packages, to say which are missing.
    others = {"api.py", "released.py", "cli/freecad/inside.py", "base/packages.py"}
    assert found == {"base/jobs.py", *others}


def loaded_by(*arguments):
    code = (
        "import atexit, json, sys\n"
        "atexit.register(lambda: print(json.dumps(list(sys.modules))))\n"
        "from TolChartWB.cli.main import main\n"
        "main(sys.argv[1:])"
    )
    run = subprocess.run(
        [sys.executable, "-c", code, *arguments], cwd=ADDON, capture_output=True, check=True
    )
    return set(json.loads(run.stdout.splitlines()[-1]))


@pytest.mark.parametrize(
    ("arguments", "jobs"),
    [(["--version"], set()), (["check", "examples/steel_plug.json"], {"chart"})],
)
def test_a_command_loads_only_the_job_that_it_runs(arguments, jobs):
    loaded = loaded_by(*arguments)
    assert {job for job in JOBS if f"TolChartWB.reports.{job}" in loaded} == jobs
    assert not loaded & {"networkx", "scipy.spatial"}
    assert jobs or "scipy" not in loaded
