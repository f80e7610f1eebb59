"""A toleranced cover plate as it was imported, and the STEP file of its next revision."""

from collections.abc import Sequence
from pathlib import Path

import FreeCAD as App
import Part

from TolChartWB.base.translation import tr
from TolChartWB.document.core.compat import Document, Shape
from TolChartWB.document.core.stored import transaction
from TolChartWB.document.examples import modelling as model
from TolChartWB.document.parts import editing
from TolChartWB.tolerancing.vectors import ORIGIN, X, Z


def _plate(holes: Sequence[tuple[float, float, float]]) -> Shape:
    drills = [Part.makeCylinder(size / 2, 12, App.Vector(x, y, 0)) for x, y, size in holes]
    return Part.makeBox(100, 60, 12).cut(drills).Solids[0]


def build() -> Document:
    document = model.new_document(tr("Cover, revision A"))
    cover = document.addObject("Part::Feature", "Cover")
    cover.Shape = _plate([(40, 30, 24), (12, 12, 6), (88, 46, 8), (75, 15, 5)])
    document.recompute()
    with transaction(document, tr("Cover, revision A")):
        editing.add_datum(model.flat_face(cover, Z, ORIGIN), "A")
        bore = editing.add_feature(model.round_face(cover, 24, (40, 30, 0)), tolerance="H7")
        editing.add_dimension(model.flat_face(cover, X, ORIGIN), bore, "±0.05")
        editing.add_feature(model.round_face(cover, 6, (12, 12, 0)), tolerance="H7")
        dowel = editing.add_feature(model.round_face(cover, 8, (88, 46, 0)), tolerance="H7")
        editing.add_geometric_tolerance(dowel, "perpendicularity", 0.02, ["A"])
    return document


def write_revision(path: Path) -> None:
    """The bore is larger, a dowel hole has moved, a hole is new, and the origin is elsewhere."""
    shape = _plate([(15, 48, 10), (40, 30, 26), (12, 12, 6), (84, 42, 8), (75, 15, 5)])
    turn = App.Placement(App.Vector(-50, 0, 30), App.Rotation(App.Vector(X), 90))
    shape.transformShape(turn.toMatrix(), True)
    shape.exportStep(str(path))
