"""A shaft in its measured blank, and a bracket with an inclined hole under sequential control.

The bracket's plan and measurements are from Huang and Zhong (2006), in Manufacturing the Future,
ISBN 3-86611-198-3. Its outline is ours.
"""

import math

import FreeCAD as App
import Part

from TolChartWB.base.paths import EXAMPLES
from TolChartWB.base.translation import tr
from TolChartWB.charting.blank.study import BlankStudy
from TolChartWB.document.blank import objects as blank_objects
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import assign, transaction
from TolChartWB.document.examples import modelling as model
from TolChartWB.document.examples.turned_parts import charted_shaft
from TolChartWB.document.parts import editing as part_editing
from TolChartWB.document.plan import editing as plan_editing
from TolChartWB.document.plan.members import PlanDimensionObject, dimension_name
from TolChartWB.document.run import objects as run_objects
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.formats.studies.files import read_study
from TolChartWB.tolerancing.vectors import ORIGIN, X, Y, Z, moved

_SLOPE = (0.5, math.sqrt(3) / 2, 0.0)
_C = (8.0, -25.0, 0.0)
_F = moved(_C, _SLOPE, 54.0)

DIMENSIONS: dict[str, dict[str, object]] = {
    "L_W": {"Operation": 0, "Aim": "solved", "Tightest": 0.015, "Loosest": 0.04},
    "x_N": {
        "Operation": 5,
        "Tightest": 0.01,
        "Loosest": 0.025,
        "ExtraTightest": 0.007,
        "ExtraLoosest": 0.01,
    },
    "y_N": {
        "Operation": 5,
        "Tightest": 0.01,
        "Loosest": 0.025,
        "ExtraTightest": 0.007,
        "ExtraLoosest": 0.01,
    },
    "L_hole": {
        "Operation": 20,
        "Tightest": 0.03,
        "Loosest": 0.075,
        "Replanned": 0.16,
        "Weight": 1.4,
    },
    "a_hole": {"Operation": 20, "Tightest": 0.00034, "Loosest": 0.00044, "Weight": 1.4},
    "L_face": {
        "Operation": 30,
        "Tightest": 0.03,
        "Loosest": 0.075,
        "Replanned": 0.22,
        "Weight": 1.4,
    },
    "a_face": {"Operation": 30, "Tightest": 0.00034, "Loosest": 0.00044, "Weight": 1.4},
}


def measured_blank() -> Document:
    study = read_study(EXAMPLES / "measured_blank.json")
    assert isinstance(study, BlankStudy)
    chart = charted_shaft(study.chart)
    with transaction(chart.Document, study.name):
        assign(chart, Label=tr("Shaft chart"))
        blank = blank_objects.add_measured_blank(chart)
        assign(blank, Label=study.name, Adjust=study.adjust, Step=study.step)
        for size in study.sizes:
            blank_objects.add_blank_size(blank, size.start, size.end, size.size, size.plus_minus)
    return chart.Document


def bracket() -> tuple[DocumentObject, dict[str, Selected]]:
    """Return the bracket, with its datums and orientation tolerances, and its faces by name."""
    document = model.new_document(tr("Inclined hole"))
    high = moved(_F, (-_SLOPE[1], _SLOPE[0], 0.0), _F[0] / _SLOPE[1])
    low = moved(high, (_SLOPE[1], -_SLOPE[0], 0.0), 71.9)
    corners = [(-40, -25), (low[0], -25), low[:2], (0, high[1]), (0, 50), (-40, 50), (-40, -25)]
    outline = Part.makePolygon([App.Vector(x, y, -20) for x, y in corners])
    shape = Part.Face(outline).extrude(App.Vector(0, 0, 40))
    for diameter, start, axis, length in (
        (12, (-40, 0, 0), X, 30),
        (8, (-25, 28, -20), Z, 40),
        (10, moved(_C, _SLOPE, -10), _SLOPE, 80),
    ):
        shape = shape.cut(
            Part.makeCylinder(diameter / 2, length, App.Vector(start), App.Vector(axis))
        )
    part = document.addObject("Part::Feature", "Bracket")
    part.Shape = shape.Solids[0]
    model.paint(part, (0.72, 0.75, 0.8), 40)
    document.recompute()
    faces = {
        "A": model.round_face(part, 12, ORIGIN),
        "O": model.flat_face(part, X, ORIGIN),
        "W": model.flat_face(part, Y, _C),
        "N": model.round_face(part, 8, (-25, 28, 0)),
        "hole": model.round_face(part, 10, _C),
        "face": model.flat_face(part, _SLOPE, _F),
    }
    with transaction(document, tr("Inclined hole")):
        part_editing.add_datum(part_editing.add_feature(faces["A"], name=tr("Bore")), "A")
        part_editing.add_datum(
            part_editing.add_feature(faces["hole"], name=tr("Inclined hole")), "B"
        )
        part_editing.add_feature(faces["face"], name=tr("Inclined face"))
        part_editing.add_geometric_tolerance(faces["hole"], "angularity", 0.04, "A")
        part_editing.add_geometric_tolerance(faces["face"], "perpendicularity", 0.025, "B")
    return part, faces


def inclined_hole() -> Document:
    part, faces = bracket()
    with transaction(part.Document, tr("Inclined hole")):
        plan = plan_editing.add_plan(faces["N"])
        at: dict[str, DocumentObject] = {}
        for name, face in faces.items():
            at[name] = plan_editing.add_element(plan, face, at.get("N"), name)
        for name, line in (("C", "W"), ("F", "face")):
            at[name] = plan_editing.add_meeting(plan, at["hole"], at[line], name)
        plan_editing.add_requirement(plan, "x", at["O"], at["C"], "±0.07")
        plan_editing.add_requirement(plan, "y", at["O"], at["C"], "+0.15/0")
        plan_editing.add_requirement(plan, "along", at["C"], at["F"], "±0.12", at["hole"])
        found = PlanDimensionObject.within(plan)
        dimensions = {dimension_name(obj): obj for obj in found}
        for name, values in DIMENSIONS.items():
            assign(dimensions[name], **{"Replanned": 0.0, **values})
        dimensions["y_N"].SameAs, dimensions["a_face"].SameAs = (
            dimensions["x_N"],
            dimensions["a_hole"],
        )
        run = run_objects.add_run(plan)
        for name, value in (("L_W", 25.14), ("x_N", -25.02), ("y_N", 28.02)):
            run_objects.measure(run, name, value)
    return part.Document
