"""Labels in the tolerance table, its forms and the tree, and typing over them."""

import FreeCAD as App
import Part
import user

from TolChartWB.document.examples import modelling
from TolChartWB.document.parts.objects import FeatureObject, GeometricToleranceObject
from TolChartWB.gui.parts.rows import NAME
from TolChartWB.gui.qt import Qt


def drilled_plate():
    doc, shape = modelling.new_document("Labelled"), Part.makeBox(100, 50, 10)
    for x, radius in ((15, 3.3), (50, 10), (85, 3.3)):
        shape = shape.cut(Part.makeCylinder(radius, 10, App.Vector(x, 25, 0)))
    plate = Part.show(shape, "Plate")
    user.look_at_all()
    return doc, plate


def names():
    return [item.text(NAME) for item in user.widget("tolerances").every_item()[1:]]


def type_name(old, new):
    tree = user.widget("tolerances")
    item = next(each for each in tree.every_item() if each.text(NAME) == old)
    tree.setCurrentItem(item, NAME)
    tree.editItem(item, NAME)
    editor = tree.indexWidget(tree.currentIndex())
    editor.selectAll()
    editor.insert(new)
    user.key(editor, Qt.Key_Return)
    user.settle()


def test_typing_over_a_label_renames_and_leaving_it_does_not():
    doc, _ = drilled_plate()
    user.run("Tolerances")
    user.widget("every face").click()
    assert names()[:3] == ["2× Ø6.6 no. 1", "2× Ø6.6 no. 2", "Ø20 bore"]
    type_name("Ø20 bore", "Ø20 bore")
    assert not FeatureObject.find(doc)
    type_name("Ø20 bore", "Seat")
    (feature,) = FeatureObject.find(doc)
    assert "Seat" in names() and feature.FeatureName == "Seat"
    type_name("Seat", "")
    assert "Ø20 bore" in names() and feature.Label == "Ø20 bore (Plate)"


def test_forms_show_labels_and_refuse_a_datum_modifier():
    doc, plate = drilled_plate()
    bore, hole = (modelling.round_face(plate, d, (x, 25, 0)) for d, x in ((20, 50), (6.6, 85)))
    user.click(bore)
    user.run("Feature")
    assert user.widget("name").placeholderText() == "Ø20 bore"
    user.fill("tolerance", "H7")
    user.finish()
    (feature,) = FeatureObject.find(doc)
    stored = feature.FeatureName
    user.double_click(feature)
    user.finish()
    assert feature.FeatureName == stored != "Ø20 bore"
    user.click(bore)
    user.run("Datum")
    user.finish()
    user.click(hole)
    user.run("GeometricTolerance")
    assert user.widget("face 1").text() == "2× Ø6.6 no. 2 (Plate)"
    assert "A (Ø20 bore)" in user.text("hint")
    user.fill("zone", "0.1")
    user.fill("datums", "A(M)")
    user.panel().accept()
    assert "A(M)" in user.text("message") and not GeometricToleranceObject.find(doc)
    user.screenshot("frame-refused")
    user.fill("datums", "A")
    user.finish()
    assert GeometricToleranceObject.find(doc)[0].Datums == ["A"]
