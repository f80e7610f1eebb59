"""Small solids for the tests of part data. Faces are found by a point on them."""

import FreeCAD as App
import Part

from TolChartWB.document.parts.designs import designs_of

V = App.Vector


def solid(doc, shape, name="Plate"):
    obj = doc.addObject("Part::Feature", name)
    obj.Shape = shape
    doc.recompute()
    return obj


def reshape(obj, shape):
    obj.Shape = shape
    obj.Document.recompute()


def box(x, y, z, corner=(0, 0, 0)):
    return Part.makeBox(x, y, z, V(*corner))


def rod(diameter, length, start=(0, 0, 0), axis=(0, 0, 1)):
    return Part.makeCylinder(diameter / 2, length, V(*start), V(*axis))


def plate(*xs, diameter=8, length=100, height=10):
    """A plate 40 wide with through holes along its middle."""
    shape = box(length, 40, height)
    for x in xs:
        shape = shape.cut(rod(diameter, height, (x, 20, 0)))
    return shape


def face(obj, *point):
    """Return the selection of the one face through a point of the object's parent."""
    vertex = Part.Vertex(V(*point))
    (number,) = (n for n, f in enumerate(obj.Shape.Faces, 1) if f.distToShape(vertex)[0] < 1e-4)
    return obj, f"Face{number}"


def link(doc, target, name="Link", at=(0, 0, 0)):
    obj = doc.addObject("App::Link", name)
    obj.LinkedObject = target
    obj.Placement.Base = V(*at)
    doc.recompute()
    return obj


def sketched_plate(doc, *xs):
    """The same plate as a body with a padded sketch, whose circles follow its four lines."""
    body = doc.addObject("PartDesign::Body", "Body")
    sketch = body.newObject("Sketcher::SketchObject", "Sketch")
    corners = [V(0, 0), V(100, 0), V(100, 40), V(0, 40)]
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        sketch.addGeometry(Part.LineSegment(start, end))
    for x in xs:
        sketch.addGeometry(circle(x))
    pad = body.newObject("PartDesign::Pad", "Pad")
    pad.Profile, pad.Length = sketch, 10
    doc.recompute()
    return body


def circle(x, diameter=8):
    return Part.Circle(V(x, 20), V(0, 0, 1), diameter / 2)


def model(doc, source):
    """Return the tolerance model that the analyses read."""
    (design,) = designs_of(doc, source)
    return design.part()


def reopen(doc, path=None):
    """Save a document, close every one, and open it again."""
    doc.saveAs(str(path)) if path else doc.save()
    path = doc.FileName
    for name in App.listDocuments():
        App.closeDocument(name)
    return App.openDocument(path)
