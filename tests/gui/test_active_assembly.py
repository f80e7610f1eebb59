"""An assembly of FreeCAD's own workbench is "in edit" for as long as the user works on it."""

import FreeCAD as App
import FreeCADGui as Gui
import Part
import pytest
import user

from TolChartWB.document.examples import modelling
from TolChartWB.document.parts.editing import add_feature

pytestmark = pytest.mark.skipif(int(App.Version()[0]) < 1, reason="it came with FreeCAD 1.0")


def test_the_check_follows_an_edit_while_its_assembly_is_active():
    Gui.activateWorkbench("AssemblyWorkbench")
    doc = modelling.new_document("Active")
    Gui.runCommand("Assembly_CreateAssembly")
    ring, shaft = (doc.Assembly.newObject("Part::Feature", name) for name in ("Ring", "Shaft"))
    ring.Shape = Part.makeCylinder(20, 10).cut(Part.makeCylinder(10, 10))
    shaft.Shape = Part.makeCylinder(10, 30)
    doc.recompute()
    Gui.activateWorkbench("TolChartWorkbench")
    user.click()
    user.run("AssemblyCheck")
    assert Gui.ActiveDocument.getInEdit() is not None
    assert "assumed" in user.rows("mates")[0][2]
    add_feature(modelling.round_face(ring, 20), tolerance="H7")
    add_feature(modelling.round_face(shaft, 20), tolerance="g6")
    user.settle()
    assert user.rows("mates")[0][2].endswith("0.007 … 0.041")
