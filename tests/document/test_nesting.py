"""Random nests of containers and links: our parts are FreeCAD's solids, in place.

TOLCHART_NESTS sets how many nests are tried.
"""

import os
import random

import FreeCAD as App
import numpy as np
import Part
import pytest

from TolChartWB.document.parts.components import components_in, hidden_parts
from TolChartWB.document.shapes.picks import pick

V = App.Vector
NESTS = int(os.environ.get("TOLCHART_NESTS", "20"))


class Nest:
    """Builds a document, and keeps the sub-name of a click on each solid that an object shows.

    The truth is FreeCAD's own shape at each of those sub-names.
    """

    def __init__(self, doc, seed):
        self.doc, self.random = doc, random.Random(seed)
        self.clicks, self.top, self.made = {}, [], 0

    def place(self):
        shift, axis = (V(*(self.random.uniform(-90, 90) for _ in "xyz")) for _ in "ab")
        return App.Placement(shift, App.Rotation(axis, self.random.uniform(0, 360)))

    def add(self, kind, clicks, taken=()):
        obj = self.doc.addObject(kind, kind.split("::")[1])
        self.top = [each for each in self.top if each not in taken] + [obj]
        self.clicks[obj] = clicks
        if "Placement" in obj.PropertiesList:
            obj.Placement = self.place()
        return obj

    def any(self, suits=lambda obj: True):
        found = [obj for obj, clicks in self.clicks.items() if len(clicks) < 9 and suits(obj)]
        return self.random.choice(found) if found else None

    def some(self, suits=lambda obj: True):
        found = [obj for obj in self.top if len(self.clicks[obj]) < 9 and suits(obj)]
        return self.random.sample(found, min(len(found), self.random.randint(1, 3)))

    def under(self, members):
        return [(f"{m.Name}.{sub}", n) for m in members for sub, n in self.clicks[m]]

    def block(self, x=0):
        self.made += 1
        return Part.makeBox(3, 4 + self.made / 7, 9, V(x, 1, 2))

    def solid(self):
        count = self.random.choice((1, 1, 2, 3))
        obj = self.add("Part::Feature", [("", n) for n in range(count)])
        shapes = [self.block(20 * n) for n in range(count)]
        obj.Shape = Part.Compound(shapes) if count > 1 else shapes[0]
        obj.Placement = self.place()

    def body(self):
        body = self.add("PartDesign::Body", [])
        self.made += 1
        box = body.newObject("PartDesign::AdditiveBox", "Box")
        box.Length, self.clicks[body] = 11 + self.made / 7, [(f"{box.Name}.", 0)]

    def part(self):
        if members := self.some():
            self.add("App::Part", self.under(members), members).addObjects(members)

    def folder(self):
        if members := self.some():
            self.add("App::DocumentObjectGroup", self.under(members), members).addObjects(members)

    def link_group(self):
        if members := self.some():
            self.add("App::LinkGroup", self.under(members), members).setLink(members)

    def link(self):
        target = self.any()
        obj = self.add("App::Link", self.clicks[target])
        obj.LinkedObject, obj.LinkTransform = target, self.random.random() < 0.5
        obj.Placement = self.place()

    def link_to_solid(self):
        if target := self.any(lambda o: o.TypeId == "Part::Feature" and len(self.clicks[o]) > 1):
            shown = self.random.sample(self.clicks[target], self.random.randint(1, 2))
            obj = self.add("App::Link", shown)
            obj.LinkedObject = target, [f"Solid{n + 1}" for _, n in shown]
            obj.Placement = self.place()

    def array(self):
        # FreeCAD makes no array of a folder.
        target = self.any(lambda o: o.getLinkedObject(True).TypeId != "App::DocumentObjectGroup")
        obj = self.add("App::Link", [(f"{i}.{s}", n) for i in "01" for s, n in self.clicks[target]])
        obj.LinkedObject, obj.ShowElement = target, self.random.random() < 0.5
        obj.ElementCount, obj.Placement = 2, self.place()
        for element in obj.ElementList:
            element.Placement = self.place()
        if not obj.ShowElement:
            obj.PlacementList = [self.place(), self.place()]

    def binder(self):
        target = self.any(lambda obj: obj.TypeId == "Part::Feature")
        self.add("PartDesign::SubShapeBinder", self.clicks[target]).Support = [(target, "")]

    def compound(self):
        """As the Part workbench makes one: its members are hidden."""
        members = self.some(lambda obj: obj.TypeId == "Part::Feature" and not obj.InList)
        if members:
            count = sum(len(self.clicks.pop(each)) for each in members)
            self.add("Part::Compound", [("", n) for n in range(count)], members).Links = members
            for each in members:
                each.Visibility = False

    def build(self):
        steps = [self.solid, self.body, self.part, self.folder, self.folder, self.link_group]
        steps += [self.link, self.link, self.link_to_solid, self.array, self.binder, self.compound]
        for step in [self.solid, self.solid, self.body, *self.random.choices(steps, k=14)]:
            if step != self.binder or self.any(lambda obj: obj.TypeId == "Part::Feature"):
                step()
            self.doc.recompute()
        if self.random.random() < 0.5:
            for_a_drawing = self.doc.addObject("Part::Compound", "ForDrawing")
            for_a_drawing.Links, for_a_drawing.Visibility = self.some(), False
            self.doc.recompute()

    def faces(self):
        """Yield a click on each face of each solid, and the face that FreeCAD has there."""
        for root in self.top:
            for sub, solid in self.clicks[root]:
                subnames = [f"{sub}Face{6 * solid + n}" for n in range(1, 7)]
                yield [(root, s, Part.getShape(root, s, needSubElement=True)) for s in subnames]


def rows(solids):
    found = np.array([[value for face in faces for value in face] for faces in solids])
    return found[np.argsort(found @ np.linspace(1, 2, found.shape[1]))]


def drawn(geometry):
    return geometry.area, *geometry.centre, *geometry.direction


def seen(face):
    return face.Area, *face.CenterOfMass, *face.normalAt(0, 0)


@pytest.mark.parametrize("seed", range(NESTS))
def test_our_parts_are_the_solids_that_freecad_has(doc, seed):
    nest = Nest(doc, seed)
    nest.build()
    truth = list(nest.faces())
    components = components_in(doc, "", hidden_parts(doc, ""))[0]
    ours = [[drawn(c.geometry(surface)) for surface in c.design.surfaces] for c in components]
    assert len(ours) == len(truth) == len({each.key for each in components})
    assert rows(ours) == pytest.approx(rows([seen(f) for *_, f in s] for s in truth), abs=1e-6)
    by_path = {(c.placed.path, c.design.index): c for c in components}
    for root, subname, face in map(nest.random.choice, truth):
        picked = pick(root, subname)
        component = by_path.pop((picked.path, picked.survey.solid_of[picked.face]))
        assert drawn(component.geometry(picked.surface)) == pytest.approx(seen(face), abs=1e-6)
        assert drawn(picked.surface.geometry.placed(picked.pose)) == pytest.approx(
            seen(face), abs=1e-6
        )
