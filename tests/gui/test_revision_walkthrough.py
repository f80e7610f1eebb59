"""A new revision of an imported model: the preview, its suggestions, and picking again."""

import FreeCAD as App
import Import
import Part
import pytest
import user

from TolChartWB import api
from TolChartWB.document.core.compat import import_step
from TolChartWB.document.examples.modelling import round_face
from TolChartWB.document.parts.objects import FeatureObject
from TolChartWB.gui.core import commands


def lost(document):
    return [obj for obj in FeatureObject.find(document) if obj.Problem]


def test_a_lost_feature_is_offered_its_suggestion_when_picked_again():
    user.run("ExampleRevision")
    document = App.ActiveDocument
    user.select_row("proposals", 0)
    user.screenshot("revision-example")
    user.finish()
    (feature,) = lost(document)
    user.double_click(feature)
    user.screenshot("revision-repick")
    user.press("suggestion")
    assert lost(document) == [feature]
    user.finish()
    assert not lost(document) and tuple(feature.Centre) == pytest.approx((84, 42, 6))


def test_another_suggestion_is_accepted_in_the_preview():
    user.run("ExampleRevision")
    document = App.ActiveDocument
    user.select_row("proposals", 0)
    user.press("another")
    user.press("accept")
    user.finish()
    assert not lost(document) and document.UndoCount == 1
    assert 8 not in [obj.Size.Value for obj in FeatureObject.find(document)]


def test_a_part_of_a_real_assembly_is_revised(public, tmp_path):
    def opened(name):
        document = App.newDocument(name)
        import_step(str(public / "assemblies" / "as1-oc-214.stp"), document)
        document.recompute()
        return document, document.getObjectsByLabel("plate")[0]

    source, plate = opened("Supplier")
    drills = [(47.5, 62.00961894, 11), (90, 20, 16)]
    plate.Shape = plate.Shape.cut(
        [Part.makeCylinder(size / 2, 20, App.Vector(x, y, 0)) for x, y, size in drills]
    ).Solids[0]
    plate.Shape = plate.Shape.fuse(Part.makeBox(14, 14, 20, App.Vector(18, 68, 0))).Solids[0]
    plate.Shape = plate.Shape.cut(Part.makeCylinder(5, 20, App.Vector(20, 75, 0))).Solids[0]
    source.removeObject(source.getObjectsByLabel("nut")[0].Name)
    source.recompute()
    Import.export([source.as1], str(path := tmp_path / "as1-b.step"))
    App.closeDocument(source.Name)

    document, plate = opened("Ours")
    document.UndoMode = 1
    resized, moved, kept = (
        api.add_feature(round_face(plate, 10, (x, y, 0)), tolerance="H11")
        for x, y in (drills[0][:2], (25, 75), (155, 75))
    )
    user.look_at_all()
    count, steps = len(document.Objects), document.UndoCount
    user.answer_file_dialog(path)
    user.run("ImportRevision")
    assert App.ActiveDocument == document and list(App.listDocuments()) == [document.Name]
    user.select_row("proposals", 0)
    user.screenshot("revision-assembly")
    user.press("accept all")
    user.finish()
    user.screenshot("revision-assembly-applied")
    assert not commands.open_panels and not lost(document)
    assert [round(each.Size.Value, 3) for each in (resized, moved, kept)] == [11, 10, 10]
    assert moved.Centre.x == pytest.approx(20)
    assert (len(document.Objects), document.UndoCount) == (count - 1, steps + 1)
    user.run("Std_Undo")
    assert len(document.Objects) == count and moved.Centre.x == pytest.approx(25)
