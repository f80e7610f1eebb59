"""The fixtures hold everything that release 0.2.0 could save. This reads them as plain files."""

import json
import re
import zipfile

import pytest

from tests.released.figures import documents, stored, study_files
from tests.released.promises import record

EXAMPLES = 11
LOCAL = re.compile(rb"/(tmp|home|root|usr|opt|work|Users)/|\b[A-Z]:\\\\?[A-Za-z]{2}")


def saved_by(version):
    return [path for path in documents() if path.parent.name == f"freecad-{version}"]


def proxies(path, member):
    with zipfile.ZipFile(path) as archive:
        return re.findall(
            r'module="(TolChartWB[\w.]*)" class="(\w+)"', archive.read(member).decode()
        )


@pytest.mark.parametrize("version", ["0.20", "1.1"])
def test_every_type_module_and_example_is_saved_with_its_view_provider(version):
    seen = set()
    for path in saved_by(version):
        objects, views = proxies(path, "Document.xml"), proxies(path, "GuiDocument.xml")
        assert views == [("TolChartWB.gui.view_providers", "ViewProvider")] * len(objects)
        seen.update(objects)
    assert seen == {(module, tag) for tag, module in record("types").items()}
    assert len({module for module, _ in seen}) == 14
    assert sum(path.stem.startswith("example_") for path in saved_by(version)) == EXAMPLES


@pytest.mark.parametrize("version", ["0.20", "1.1"])
def test_every_kind_of_link_has_every_distribution(version):
    seen = {
        (link["kind"], link["assumed"], link["distribution"])
        for path in saved_by(version)
        if path.stem.startswith("process_")
        for study in stored(path).values()
        for link in study.get("links", ())
    }
    for kind in ("dimension", "size", "position", "play", "by hand"):
        assert {(kind, False, "normal"), (kind, False, "samples")} <= seen
        assert {(kind, False, "uniform"), (kind, False, "triangular")} & seen
    assert ("dimension", True, "samples") in seen


def test_every_kind_of_study_is_a_file_of_version_1():
    files = [json.loads(path.read_text("utf-8")) for path in study_files()]
    assert {each["version"] for each in files} == {1}
    assert {each["kind"] for each in files} == {
        *("assembly", "stack", "variation", "chart", "blank", "plan", "run"),
        *("inspection", "checklist", "form", "simulation"),
    }
    requirements = [each for file in files for each in file.get("requirements", ())]
    assert {"route", "processes", "extra"} <= {key for each in requirements for key in each}


def test_no_document_has_a_thumbnail_or_a_local_path():
    for path in documents():
        with zipfile.ZipFile(path) as archive:
            for name in archive.namelist():
                assert "thumbnail" not in name.lower(), path
                assert not LOCAL.search(archive.read(name)), (path, name)
