"""A shaft is dimensioned in TechDraw, and its chart follows the drawing."""

from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
import Part
import user

from TolChartWB.charting.process_plan.study import ChartFace
from TolChartWB.document.examples import modelling, turned_parts
from TolChartWB.document.parts.objects import DimensionObject

SHAFT = (ChartFace("A", 0, -1), ChartFace("B", 20, -1), ChartFace("C", 50, 1))


def side_view(doc, shaft):
    import TechDrawGui  # noqa: F401  (it brings the commands)

    page = doc.addObject("TechDraw::DrawPage", "Page")
    page.Template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    templates = Path(App.getResourceDir(), "Mod/TechDraw/Templates")
    page.Template.Template = str(next(templates.rglob("A4_Landscape_blank.svg")))
    view = doc.addObject("TechDraw::DrawViewPart", "View")
    page.addView(view)
    view.Source, view.ScaleType, view.Scale = [shaft], "Custom", 2
    view.Direction, view.XDirection = App.Vector(0, -1, 0), App.Vector(1, 0, 0)
    doc.recompute()
    for _ in range(200):
        user.wait(0.05)
        if view.getVisibleEdges():
            return view
    raise AssertionError("the view was never drawn")


def dimension(view, *positions, corners=8):
    """Click the view's corners at two places along the shaft, and run TechDraw's own command."""
    doc, names = view.Document, [f"Vertex{number}" for number in range(corners)]
    along = {round(view.getVertexBySelection(name).Point.x + 25, 3): name for name in names}
    user.click(*((view, along[position]) for position in positions))
    Gui.runCommand("TechDraw_HorizontalDimension")
    user.settle()
    return doc.findObjects("TechDraw::DrawViewDimension")[-1]


def tolerate(drawn, plus_minus):
    drawn.Document.openTransaction("Edit tolerance")
    drawn.OverTolerance = plus_minus
    drawn.Document.commitTransaction()
    user.settle()


def test_the_verdict_follows_the_drawing():
    doc = modelling.new_document("Drawn")
    shaft = turned_parts.stepped_shaft(doc, SHAFT)
    faces = {face.name: turned_parts.shoulder(shaft, face.position) for face in SHAFT}
    view = side_view(doc, shaft)
    step, length = dimension(view, 0, 20), dimension(view, 0, 50)
    tolerate(step, 0.1)
    tolerate(length, 0.2)
    Gui.activateView("Gui::View3DInventor", False)
    user.click()

    user.run("ImportDrawings")
    assert [row[2:] for row in user.rows("proposals")] == [["±0.1", "new"], ["±0.2", "new"]]
    user.select_row("proposals", 0)
    user.screenshot("drawing-import")
    user.finish()

    user.click(faces["C"])
    user.run("Chart")
    user.finish()
    assert [row[2] for row in user.rows("blueprint")] == ["±0.100", "±0.200"]
    user.widget("sequence")
    user.fill("operation", "10")
    user.choose("machine", "turning")
    for cut in ("CA", "CB", "AC"):
        for letter in cut:
            user.click(faces[letter])
        user.type_in_table("0.02", "sequence")
    assert user.text("verdict").startswith("Pass")

    # A and B are both cut from C, so the step gathers 0.02 twice.
    tolerate(step, 0.03)
    assert user.text("verdict").startswith("Fail")
    assert user.rows("blueprint")[0][2:] == ["±0.030", "0.040", "fails"]
    user.screenshot("drawing-verdict")
    doc.undo()
    assert user.text("verdict").startswith("Pass")

    user.widget("blueprint").go_to(0, 2)
    user.type_in_table("±0.5", "blueprint")
    assert step.Label in user.text("message")
    assert user.rows("blueprint")[0][2] == "±0.100"


def test_an_ambiguous_dimension_is_settled_by_clicks():
    doc = modelling.new_document("Forked")
    fork = Part.makeBox(50, 30, 10).cut(Part.makeBox(30, 10, 10, App.Vector(20, 10, 0)))
    part = Part.show(fork, "Fork")
    view = side_view(doc, part)
    tolerate(dimension(view, 0, 50, corners=4), 0.1)
    Gui.activateView("Gui::View3DInventor", False)
    user.click()
    user.look_at_all()
    user.run("ImportDrawings")
    assert user.rows("proposals")[0][3] == "pick"
    user.select_row("proposals", 0)
    user.screenshot("drawing-ambiguous")
    for middle in ((0, 15, 5), (50, 25, 5)):
        faces = enumerate(part.Shape.Faces, 1)
        number = next(n for n, f in faces if f.CenterOfMass.isEqual(App.Vector(*middle), 1e-6))
        user.click((part, f"Face{number}"))
    assert user.rows("proposals")[0][2:] == ["±0.1", "new"]
    user.finish()
    assert [each.Tolerance for each in DimensionObject.find(doc)] == ["±0.1"]
