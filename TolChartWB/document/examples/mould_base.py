"""A mould base: two plates, aligned by four guide pins in bushes.

Sizes and tolerances are from Lai and Yuen (2012), DOI 10.3722/cadaps.2012.289-305, with bore L1
enlarged to admit its pin. Thicknesses and lengths are ours.
"""

import FreeCAD as App

from TolChartWB.base.translation import tr
from TolChartWB.document.assembly.editing import add_assembly_check, edit_mates
from TolChartWB.document.assembly.mating import Pairing
from TolChartWB.document.assembly.model import model_of
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.examples import modelling as model
from TolChartWB.document.inspection_plan.objects import add_inspection_plan
from TolChartWB.document.parts import editing
from TolChartWB.tolerancing.vectors import ORIGIN, X, Y, Z

_GUIDES = ((25, 175), (175, 175), (175, 25), (25, 25))
_RETURN_PINS = ((60, 180), (140, 180), (140, 20), (60, 20))
_Hole = tuple[str, float, str, tuple[float, float], str, float]
"""Name, diameter, tolerance, position, its tolerance, and depth."""


def _top_holes() -> list[_Hole]:
    # The plate lies upside down, so its own x runs the other way.
    return [
        hole
        for i, (x, y) in enumerate(_GUIDES)
        for hole in (
            (f"T{2 * i + 1}", 19.99, "-0.01/-0.02", (200 - x, y), "±0.01", 30.0),
            (f"T{2 * i + 2}", 23.0, "+0.2/+0.1", (200 - x, y), "±0.1", 5.0),
        )
    ]


def _lower_holes() -> list[_Hole]:
    guides = [
        hole
        for i, at in enumerate(_GUIDES)
        for hole in (
            (f"L{2 * i + 1}", 15.98 if i else 16.98, "±0.01", at, "±0.01", 30.0),
            (f"L{2 * i + 2}", 19.2, "±0.2", at, "±0.1", 3.1),
        )
    ]
    others = [(f"L{9 + i}", 10.05, "±0.02", at, "±0.05", 30.0) for i, at in enumerate(_RETURN_PINS)]
    return [*guides, *others]


def _placement(x: float, y: float, *, flipped: bool) -> App.Placement:
    return App.Placement(App.Vector(x, y, 60 * flipped), App.Rotation(App.Vector(Y), 180 * flipped))


def build_solids() -> Document:
    """Model the mould base with no tolerances. Guides 3 and 4 are links to guide 2."""
    document = model.new_document(tr("Mould base"))
    for name, holes in (("top_plate", _top_holes()), ("lower_plate", _lower_holes())):
        plate = model.body(document, name)
        model.block(plate, (200, 200, 30))
        for _, diameter, _, (x, y), _, depth in holes:
            model.cylinder(plate, diameter, (x, y, 0), depth, cut=True)
        model.paint(plate, (0.8, 0.82, 0.85), 70)
    document.top_plate.Placement = _placement(200, 0, flipped=True)
    for number, at in enumerate(_GUIDES, 1):
        if number <= 2:
            bush, pin = (model.body(document, f"{name}{number}") for name in ("bush", "pin"))
            model.cylinder(bush, 20.01, ORIGIN, 30)
            model.cylinder(bush, 22.5, ORIGIN, 5)
            model.cylinder(bush, 18 - number, ORIGIN, 30, cut=True)
            model.cylinder(pin, 17.97 - number, ORIGIN, 58)
            model.cylinder(pin, 19, ORIGIN, 3.1)
            model.paint(bush, (0.8, 0.68, 0.45), 50)
            model.paint(pin, (0.55, 0.57, 0.6))
        else:
            bush, pin = (document.addObject("App::Link", f"{n}{number}") for n in ("bush", "pin"))
            bush.LinkedObject, pin.LinkedObject = document.bush2, document.pin2
        bush.Placement, pin.Placement = (
            _placement(*at, flipped=True),
            _placement(*at, flipped=False),
        )
    document.recompute()
    return document


def build() -> Document:
    """Model the mould base, tolerance it, and add its assembly check."""
    document = build_solids()
    with transaction(document, tr("Mould base")):
        _tolerance_plate(document.top_plate, _top_holes())
        _tolerance_plate(document.lower_plate, _lower_holes())
        for n in (1, 2):
            bush = ((20.01, "±0.01", 0.01), (22.5, "±0.2", 0.2), (18 - n, "±0.01", 0.01))
            _tolerance_turned(document.getObject(f"bush{n}"), f"B{n}", bush)
            pin = ((17.97 - n, "±0.01", 0.004), (19, "±0.1", 0.2))
            _tolerance_turned(document.getObject(f"pin{n}"), f"P{n}", pin)
        check = add_assembly_check(document, end_parts=("top_plate", "lower_plate"))
        check.Label = tr("Mould base check")
        _declare_fits(check)
    return document


def planned() -> Document:
    """Add the inspection plan of the top plate."""
    document = build()
    add_inspection_plan(model.flat_face(document.top_plate, (0.0, 0.0, -1.0), ORIGIN))
    return document


def _tolerance_plate(plate: DocumentObject, holes: list[_Hole]) -> None:
    datums = []
    for letter, name, normal in (("A", tr("Side"), X), ("B", tr("Front"), Y), ("C", tr("Back"), Z)):
        datums.append(editing.add_feature(model.flat_face(plate, normal, ORIGIN), name=name))
        editing.add_datum(datums[-1], letter)
    for name, diameter, tolerance, (x, y), located, depth in holes:
        face = model.round_face(plate, diameter, (x, y, 0))
        hole = editing.add_feature(face, name=name, tolerance=tolerance)
        for datum in datums[:2]:
            editing.add_dimension(datum, hole, located)
        if depth < 30:
            floor = model.flat_face(plate, Z, (x, y, depth))
            seat = editing.add_feature(floor, name=tr("{name} floor", name=name))
            editing.add_dimension(datums[2], seat, "±0.05")


def _tolerance_turned(
    part: DocumentObject, prefix: str, rounds: tuple[tuple[float, str, float], ...]
) -> None:
    for number, (diameter, tolerance, zone) in enumerate(rounds, 1):
        face = model.round_face(part, diameter)
        feature = editing.add_feature(face, name=f"{prefix}{number}", tolerance=tolerance)
        editing.add_geometric_tolerance(feature, "position", zone)


def _declare_fits(check: DocumentObject) -> None:
    by_class: dict[str, list[Pairing]] = {"clearance": [], "transition": [], "press": []}
    for pairing in model_of(check).pairings:
        if pairing.ends[0][1].geometry.is_round:
            hole = pairing.refs[0].feature
            if hole[0] != "B" and int(hole[1:]) % 2:
                by_class["transition"].append(pairing)
            else:
                by_class["press" if hole[0] == "L" else "clearance"].append(pairing)
    for fit, pairings in by_class.items():
        edit_mates(check, pairings, DeclaredFit=fit)
