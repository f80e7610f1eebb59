"""A plate that is edited at random, in PartDesign or Part. Its description says where each face is.

Holes, pockets and bosses have a cell each, and a row of holes runs along the front.
"""

import copy
from dataclasses import dataclass, field
from itertools import count, product

import FreeCAD as App
import Part
from Sketcher import Constraint

V = App.Vector
CELLS = list(product(range(20, 130, 25), (45, 70)))
DRILLS = (4.0, 5.0, 6.6, 8.0, 12.0)
KINDS = ("through", "through", "through", "blind", "drilled", "pocket", "boss")
_serial = count()


@dataclass
class Item:
    kind: str
    cell: tuple
    x: float
    y: float
    size: float
    depth: float
    breadth: float


@dataclass
class Plate:
    length: float = 150.0
    width: float = 90.0
    height: float = 12.0
    start: float = 30.0
    pitch: float = 12.0
    holes: int = 4
    drill: float = 5.0
    items: dict = field(default_factory=dict)

    def faces(self):
        """Return a point on each face, and what like faces have in common, by (item, side)."""
        length, width, top = self.length, self.width, self.height
        sides = [(0, 1, 1), (length, 1, 1), (1, 0, 1), (1, width, 1), (1, 1, 0), (1, 1, top)]
        found = {("plate", n): (point, n) for n, point in enumerate(sides)}
        for n in range(self.holes):
            x = self.start + n * self.pitch
            found["row", n] = (x - self.drill / 2, 15, 1), ("hole", self.drill)
        for name, each in self.items.items():
            x, y, r, b = each.x, each.y, each.size / 2, each.breadth / 2
            end = top + each.depth if each.kind == "boss" else top - each.depth
            z = (top + end) / 2
            if each.kind == "pocket":
                walls = [(x - r, y, z), (x + r, y, z), (x, y - b, z), (x, y + b, z)]
                found |= {(name, n + 2): (point, "pocket") for n, point in enumerate(walls)}
                found[name, 1] = (x, y, end), "pocket"
                continue
            form = "shaft" if each.kind == "boss" else "hole", each.size
            found[name, 0] = (x - r, y, z), form
            if each.kind != "through":
                found[name, 1] = (x, y, end), ("end", each.size)
        return found


def _place(plate, rng):
    cell = rng.choice([c for c in CELLS if all(each.cell != c for each in plate.items.values())])
    return cell, cell[0] + round(rng.uniform(-3, 3), 2), cell[1] + round(rng.uniform(-3, 3), 2)


def _size(rng):
    return rng.choice(DRILLS) if rng.random() < 0.6 else round(rng.uniform(3, 14), 2)


def _any(plate, rng):
    return rng.choice(list(plate.items.values()))


def add(plate, rng):
    if len(plate.items) < len(CELLS) - 2:
        extent = round(rng.uniform(2, 7), 1), round(rng.uniform(3, 14), 1)
        item = Item(rng.choice(KINDS), *_place(plate, rng), _size(rng), *extent)
        plate.items[f"Item{next(_serial)}"] = item


def delete(plate, rng):
    if len(plate.items) > 3:
        del plate.items[rng.choice(list(plate.items))]


def move(plate, rng):
    item = _any(plate, rng)
    item.cell, item.x, item.y = _place(plate, rng)


def nudge(plate, rng):
    item = _any(plate, rng)
    item.x = item.cell[0] + round(rng.uniform(-3, 3), 2)


def swap(plate, rng):
    a, b = rng.sample(list(plate.items.values()), 2)
    (a.cell, a.x, a.y), (b.cell, b.x, b.y) = (b.cell, b.x, b.y), (a.cell, a.x, a.y)


def resize(plate, rng):
    _any(plate, rng).size = _size(rng)


def deepen(plate, rng):
    _any(plate, rng).depth = round(rng.uniform(2, 7), 1)


def stretch(plate, rng):
    name, low = rng.choice([("length", 150), ("width", 90), ("height", 10)])
    setattr(plate, name, low + rng.randrange(12))


def shift_row(plate, rng):
    step = plate.pitch * rng.choice([1, 1, 2, rng.randrange(1, 9) / 10])
    plate.start += step if plate.start < 35 else -step


def change_row(plate, rng):
    choices = {"pitch": (7.0, 9.0, 12.0, 14.0), "holes": (2, 3, 4, 5, 6), "drill": DRILLS[:3]}
    name = rng.choice(list(choices))
    setattr(plate, name, rng.choice(choices[name]))


EDITS = (add, delete, move, nudge, swap, resize, deepen, stretch, shift_row, change_row)


def random_plate(rng):
    plate = Plate()
    for _ in range(6):
        add(plate, rng)
    return plate


def edited(plate, rng):
    """Return the plate after one edit or several, and their names."""
    after, edits = copy.deepcopy(plate), rng.choices(EDITS, k=rng.choice([1, 1, 2, 3, 4]))
    for edit in edits:
        edit(after, rng)
    return after, [edit.__name__ for edit in edits]


class Built:
    """Keeps a document's objects in step with a description, by editing them as a user would."""

    def __init__(self, doc):
        self.doc = doc
        self.shown = []

    def follow(self, plate):
        for name in [name for name in self.shown if name not in plate.items]:
            self.remove(name)
            self.shown.remove(name)
        for name, item in plate.items.items():
            if name not in self.shown:
                self.make(name, item)
                self.shown.append(name)
        self.set(plate)
        self.doc.recompute()


def _put(obj, **values):
    for name, value in values.items():
        if getattr(getattr(obj, name), "Value", getattr(obj, name)) != value:
            setattr(obj, name, value)


def _at(x, y, z):
    return App.Placement(V(x, y, z), App.Rotation())


def _draw(sketch, index, point, *, size=None, end=None):
    """Give a circle or line new numbers through its constraints, so that it stays itself."""
    values = (*point, size / 2) if end is None else (*point, *end)
    for n, value in enumerate(values):
        if abs(sketch.Constraints[index + n].Value - value) > 1e-9:
            sketch.setDatum(index + n, float(value))


def _circle(sketch):
    n = sketch.addGeometry(Part.Circle(V(5, 5), V(0, 0, 1), 1))
    places = [Constraint(way, n, 3, 5.0) for way in ("DistanceX", "DistanceY")]
    sketch.addConstraint([*places, Constraint("Radius", n, 1.0)])


def _rectangle(sketch):
    corners = [V(1, 1), V(2, 1), V(2, 2), V(1, 2)]
    for n in range(4):
        sketch.addGeometry(Part.LineSegment(corners[n], corners[(n + 1) % 4]))
    ways = product(((0, 1.0), (2, 2.0)), ("DistanceX", "DistanceY"))
    sketch.addConstraint([Constraint(way, n, 1, value) for (n, value), way in ways])
    sketch.addConstraint([Constraint("Coincident", n, 2, (n + 1) % 4, 1) for n in range(4)])
    sketch.addConstraint([Constraint(("Horizontal", "Vertical")[n % 2], n) for n in range(4)])


class Designed(Built):
    """A body. Through holes are circles in the pad's own sketch, and the row is a pattern."""

    def __init__(self, doc):
        super().__init__(doc)
        self.circles = []
        doc.addObject("PartDesign::Body", "Solid")
        self._feature("Pad", "Pad", _rectangle)
        first = self._feature("Pocket", "First", _circle)
        row = doc.addObject("PartDesign::LinearPattern", "Row")
        row.Originals, row.Direction = [first], (doc.FirstSketch, ["H_Axis"])
        doc.Solid.addObject(row)

    def _feature(self, kind, name, draw):
        sketch = self.doc.Solid.newObject("Sketcher::SketchObject", f"{name}Sketch")
        draw(sketch)
        feature = self.doc.Solid.newObject(f"PartDesign::{kind}", name)
        feature.Profile = sketch
        return feature

    def make(self, name, item):
        if item.kind == "through":
            _circle(self.doc.PadSketch)
            self.circles.append(name)
        elif item.kind == "drilled":
            self._feature("Hole", name, _circle)
        else:
            draw = _rectangle if item.kind == "pocket" else _circle
            self._feature("Pad" if item.kind == "boss" else "Pocket", name, draw)

    def remove(self, name):
        if name in self.circles:
            self.doc.PadSketch.delGeometry(4 + self.circles.index(name))
            self.circles.remove(name)
            return
        for each in (name, f"{name}Sketch"):
            self.doc.Solid.removeObject(self.doc.getObject(each))
            self.doc.removeObject(each)

    def set(self, plate):
        doc, top = self.doc, _at(0, 0, plate.height)
        _draw(doc.PadSketch, 0, (0, 0), end=(plate.length, plate.width))
        _draw(doc.FirstSketch, 0, (plate.start, 15), size=plate.drill)
        _put(doc.Pad, Length=plate.height)
        _put(doc.FirstSketch, Placement=top)
        _put(doc.First, Length=30)
        _put(doc.Row, Occurrences=plate.holes, Length=plate.pitch * (plate.holes - 1))
        for name, item in plate.items.items():
            x, y, r, b = item.x, item.y, item.size / 2, item.breadth / 2
            if item.kind == "through":
                _draw(doc.PadSketch, 12 + 3 * self.circles.index(name), (x, y), size=item.size)
                continue
            feature, sketch = doc.getObject(name), doc.getObject(f"{name}Sketch")
            _put(sketch, Placement=top)
            if item.kind == "pocket":
                _draw(sketch, 0, (x - r, y - b), end=(x + r, y + b))
            else:
                _draw(sketch, 0, (x, y), size=item.size)
            if item.kind == "drilled":
                # A hole reads its sketch and its base as soon as it is changed.
                if feature.Shape.isNull():
                    sketch.recompute()
                    feature.BaseFeature.recompute(True)
                _put(feature, Diameter=item.size, Depth=item.depth, DrillPoint="Flat")
            else:
                _put(feature, Length=item.depth)


class Combined(Built):
    """A box fused with its bosses, less a compound of tools."""

    def __init__(self, doc):
        super().__init__(doc)
        doc.addObject("Part::Box", "Block")
        doc.addObject("Part::Box", "Core").Placement = _at(2, 2, 0)
        doc.Core.Height = 1
        doc.addObject("Part::MultiFuse", "Stock").Shapes = [doc.Block, doc.Core]
        doc.Stock.Refine = True
        cut = doc.addObject("Part::Cut", "Solid")
        cut.Base, cut.Tool = doc.Stock, doc.addObject("Part::Compound", "Tools")
        self.row = []

    def make(self, name, item):
        obj = self.doc.addObject("Part::Box" if item.kind == "pocket" else "Part::Cylinder", name)
        if item.kind == "boss":
            self.doc.Stock.Shapes += [obj]
        else:
            self.doc.Tools.Links += [obj]

    def remove(self, name):
        self.doc.removeObject(name)

    def set(self, plate):
        doc, top = self.doc, plate.height
        _put(doc.Block, Length=plate.length, Width=plate.width, Height=top)
        while len(self.row) > plate.holes:
            doc.removeObject(self.row.pop())
        while len(self.row) < plate.holes:
            self.row.append(f"Drill{next(_serial)}")
            doc.Tools.Links += [doc.addObject("Part::Cylinder", self.row[-1])]
        for n, name in enumerate(self.row):
            place = _at(plate.start + n * plate.pitch, 15, -1)
            _put(doc.getObject(name), Radius=plate.drill / 2, Height=30, Placement=place)
        for name, item in plate.items.items():
            obj, r = doc.getObject(name), item.size / 2
            z = {"through": -1, "boss": top}.get(item.kind, top - item.depth)
            if item.kind == "pocket":
                place = _at(item.x - r, item.y - item.breadth / 2, z)
                _put(obj, Length=item.size, Width=item.breadth, Height=30, Placement=place)
            else:
                height = item.depth if item.kind == "boss" else 30
                _put(obj, Radius=r, Height=height, Placement=_at(item.x, item.y, z))
