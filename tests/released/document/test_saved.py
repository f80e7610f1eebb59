"""Documents that release 0.2.0 saved open whole, and give its figures."""

import shutil

import FreeCAD as App
import pytest

from tests.released.figures import (
    V1,
    differences,
    documents,
    expected,
    figures_of_document,
    fixture_name,
    type_tag,
)
from TolChartWB import api


def opened(path, folder):
    return api.open_model(shutil.copy(path, folder))


def moved(path, document):
    return list(differences(expected(path), figures_of_document(document)))


@pytest.mark.parametrize("path", documents(App.Version()), ids=fixture_name)
def test_it_opens_whole_with_the_same_figures(path, tmp_path):
    document = opened(path, tmp_path)
    assert moved(path, document) == []
    ours = list(filter(type_tag, document.Objects))
    assert ours and [obj.Name for obj in ours if obj.Proxy is None] == []


@pytest.mark.parametrize("name", ["renamed", "process_samples", "edited_mates"])
def test_the_figures_outlast_saving_again(name, tmp_path):
    path = V1 / "freecad-0.20" / f"{name}.FCStd"
    document = opened(path, tmp_path)
    api.study_objects(document)
    document.recompute()
    document.saveAs(str(tmp_path / "again.FCStd"))
    App.closeDocument(document.Name)
    assert moved(path, api.open_model(tmp_path / "again.FCStd")) == []


@pytest.mark.parametrize(
    ("name", "change", "key"),
    [
        ("chosen_route", lambda doc: api.edit(doc.Dimension001, Tolerance="±0.3"), "worst_case"),
        ("process_cpk", lambda doc: api.edit(doc.HandLink, Sensitivity=2.0), "deviation"),
        ("unread_callouts", lambda doc: api.remove(doc.Remark), "objects/Remark"),
    ],
)
def test_a_changed_document_is_noticed(name, change, key, tmp_path):
    path = V1 / "freecad-0.20" / f"{name}.FCStd"
    document = opened(path, tmp_path)
    api.study_objects(document)
    change(document)
    assert any(key in line for line in moved(path, document))
