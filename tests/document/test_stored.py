"""Part data through undo, saving, and FreeCADs that lack the workbench or have a newer one."""

import subprocess
import sys
import zipfile
from pathlib import Path

import FreeCAD as App
import pytest

from tests.support.part_models import face, model, plate, reopen, reshape, solid
from TolChartWB.base.errors import InputError, NewerFormat
from TolChartWB.document.core.stored import SCHEMA, Stored, tagged
from TolChartWB.document.parts import editing

STEPS = [
    lambda d: editing.add_feature(face(d.Plate, 16, 20, 5), name="bore", tolerance="H7"),
    lambda d: editing.add_datum(face(d.Plate, 5, 5, 0)),
    lambda d: editing.add_dimension(face(d.Plate, 0, 5, 5), d.Feature, "±0.05"),
    lambda d: editing.add_geometric_tolerance(d.Feature, "perpendicularity", 0.02, ["A"]),
    lambda d: editing.edit(d.Feature, FeatureName="seat", Tolerance="+0.02/-0.01"),
    lambda d: editing.edit(d.Datum, Letter="C"),
    lambda d: editing.repick(d.Feature, face(d.Plate, 46, 20, 5)),
    lambda d: editing.remove(d.Feature),
]


def state(doc):
    objects = {obj.Name: (obj.Label, obj.Problem) for obj in tagged(doc)}
    return model(doc, doc.Plate), objects


@pytest.fixture
def drawn(doc):
    solid(doc, plate(20, 50))
    for step in STEPS[:4]:
        step(doc)
    return doc


def test_each_change_is_one_step_to_undo_and_redo(doc):
    solid(doc, plate(20, 50))
    states = [state(doc)]
    for step in STEPS:
        step(doc)
        assert state(doc) != states[-1]
        states.append(state(doc))
    assert doc.UndoCount == len(STEPS)
    for move, expected in [(doc.undo, states[-2::-1]), (doc.redo, states[1:])]:
        for each in expected:
            move()
            doc.recompute()
            assert state(doc) == each
            assert all(obj.Name for obj in doc.Objects)


@pytest.mark.parametrize("undo_mode", [0, 1])
@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda d: editing.edit(d.Feature, Tolerance="8.02..7.98"), "bore.*Plate"),
        (lambda d: editing.edit(d.Dimension, Tolerance="20.1..19.9"), "bore"),
        (lambda d: editing.add_feature(face(d.Plate, 46, 20, 5), tolerance="8.1..8"), r"8\.1"),
        (
            lambda d: editing.add_feature(face(d.Plate, 46, 20, 5), name="bore"),
            "bore",
        ),
        (lambda d: editing.add_feature(face(d.Plate, 5, 5, 10), tolerance="H7"), "Plate"),
        (lambda d: editing.add_datum(face(d.Plate, 5, 5, 10), "A"), '"A"'),
        (lambda d: editing.add_datum(d.Feature, "7"), '"7"'),
        (lambda d: editing.add_dimension(d.Feature, d.Feature), "bore"),
        (lambda d: editing.add_dimension(d.Feature, d.Dimension.Start), "bore"),
        (lambda d: editing.add_geometric_tolerance(d.Feature, "position", 1, ["Z"]), r"\bZ\b"),
        (lambda d: editing.add_geometric_tolerance(d.Feature, "positon", 1), "position"),
        (lambda d: editing.edit(d.GeometricTolerance, Zone="wide"), "bore.*wide"),
    ],
)
def test_a_refused_change_is_explained_and_leaves_no_trace(drawn, change, message, undo_mode):
    drawn.UndoMode = undo_mode
    before = state(drawn), drawn.UndoCount
    with pytest.raises(InputError, match=message):
        change(drawn)
    assert (state(drawn), drawn.UndoCount) == before


def test_reversed_limits_typed_in_the_property_editor_stop_the_analysis(drawn):
    drawn.Feature.Tolerance = "8.02..7.98"
    drawn.recompute()
    assert "bore" in drawn.Feature.Problem
    with pytest.raises(InputError, match=r"bore.*Plate"):
        model(drawn, drawn.Plate)


@pytest.mark.parametrize(("name", "message"), [("Feature", "bore"), ("Datum", r"\bA\b")])
def test_deleting_in_the_tree_does_not_drop_a_tolerance_unnoticed(drawn, name, message):
    drawn.removeObject(name)
    drawn.recompute()
    with pytest.raises(InputError, match=message):
        model(drawn, drawn.Plate)


def test_renaming_in_the_tree_renames_the_feature(drawn):
    drawn.Feature.Label = "Ø8 <seat>"
    drawn.recompute()
    assert model(drawn, drawn.Plate).dimensions[0].end == "Ø8 <seat>"


def test_saving_and_reopening_changes_nothing(drawn, tmp_path):
    before = state(drawn)
    doc = reopen(drawn, tmp_path / "plate.FCStd")
    assert state(doc) == before
    reshape(doc.Plate, plate(25, 50))
    assert doc.Dimension.Nominal.Value == 25


def test_a_file_edited_without_the_workbench_is_adopted_whole(drawn, tmp_path):
    path = tmp_path / "plate.FCStd"
    drawn.saveAs(str(path))
    reshape(drawn.Plate, plate(80, 50, 20, diameter=12))
    drawn.Plate.Shape.exportBrep(str(tmp_path / "new.brep"))
    before = state(drawn)
    App.closeDocument(drawn.Name)
    script = (
        "import sys; sys.path.append(sys.argv[1]); sys.modules['TolChartWB'] = None\n"
        "import FreeCAD, Part\n"
        "doc = FreeCAD.openDocument(sys.argv[2])\n"
        "doc.Plate.Shape = Part.read(sys.argv[3]); doc.recompute(); doc.save()"
    )
    arguments = [Path(App.getHomePath()) / "lib", path, tmp_path / "new.brep"]
    subprocess.run([sys.executable, "-c", script, *arguments], check=True, capture_output=True)
    with zipfile.ZipFile(path) as archive:
        assert b"TolChartWB" not in archive.read("Document.xml")
    doc = App.openDocument(str(path))
    assert all(isinstance(obj.Proxy, Stored) for obj in tagged(doc))
    doc.recompute()
    assert doc.Feature.Size.Value == 12
    assert state(doc)[1] == before[1]
    assert model(doc, doc.Plate).feature("bore").limits == before[0].feature("bore").limits


@pytest.mark.parametrize("newer", [{"TolChartSchema": SCHEMA + 1}, {"TolChartType": "Thread"}])
def test_an_object_from_a_newer_version_is_reported_and_left_alone(drawn, tmp_path, newer):
    for name, value in newer.items():
        setattr(drawn.Feature, name, value)
    doc = reopen(drawn, tmp_path / "plate.FCStd")
    kept = ("FeatureName", "Tolerance", "Fingerprint", "Size", *newer)
    before = [getattr(doc.Feature, name) for name in kept]
    reshape(doc.Plate, plate(20, 50, diameter=9))
    doc.Feature.Label = "renamed"
    for attempt in (
        lambda: model(doc, doc.Plate),
        lambda: editing.edit(doc.Feature, Tolerance="H8"),
        lambda: editing.repick(doc.Feature, face(doc.Plate, 45.5, 20, 5)),
        lambda: editing.remove(doc.Feature),
    ):
        with pytest.raises(NewerFormat):
            attempt()
    assert [getattr(doc.Feature, name) for name in kept] == before
