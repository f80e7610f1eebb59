"""Stepped shafts that have the faces, blueprint and sequence of a chart's study file."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from TolChartWB.base.paths import EXAMPLES
from TolChartWB.base.translation import tr
from TolChartWB.charting.process_plan.study import ChartFace, ChartStudy
from TolChartWB.document.chart.sequence import insert_cuts
from TolChartWB.document.chart.stations import add_chart
from TolChartWB.document.core.compat import Document, DocumentObject
from TolChartWB.document.core.stored import assign, transaction
from TolChartWB.document.examples import modelling as model
from TolChartWB.document.parts.editing import add_dimension
from TolChartWB.document.shapes.picks import Selected
from TolChartWB.formats.studies.files import read_study
from TolChartWB.tolerancing.vectors import X


def stepped_shaft(document: Document, faces: Sequence[ChartFace]) -> DocumentObject:
    """Model a shaft along X that steps up at each face that looks left, and down at the others."""
    ups, downs = (sum(face.outward == side for face in faces[1:-1]) for side in (-1, 1))
    length = faces[-1].position - faces[0].position
    steps = (0.4 / ups if face.outward < 0 else -0.36 / downs for face in faces[1:-1])
    diameters = accumulate(steps, initial=0.4)
    shaft = model.body(document, "Shaft")
    for (left, right), diameter in zip(pairwise(faces), diameters, strict=True):
        start = (left.position, 0, 0)
        model.cylinder(shaft, round(diameter * length, 1), start, right.position - left.position, X)
    model.paint(shaft, (0.72, 0.75, 0.8))
    document.recompute()
    return shaft


def shoulder(shaft: DocumentObject, position: float) -> Selected:
    return model.flat_face(shaft, X, (position, 0, 0))


def charted_shaft(study: ChartStudy) -> DocumentObject:
    """Return a chart, in a new document. The study's faces must be lettered from the left."""
    document = model.new_document(study.name)
    shaft = stepped_shaft(document, study.faces)
    shaft.Label = tr("Shaft")
    faces = {face.name: shoulder(shaft, face.position) for face in study.faces}
    with transaction(document, study.name):
        chart = add_chart(faces["A"])
        assign(chart, Label=study.name, StackMultiplier=study.stack_multiplier)
        for each in study.blueprint:
            low, high = each.limits.lower, each.limits.upper
            tolerance = f"±{high:g}" if low == -high else f"{high:+g}/{low:+g}"
            add_dimension(faces[each.start], faces[each.end], tolerance)
        insert_cuts(chart, study.cuts)
    return chart


def from_example(name: str) -> Document:
    study = read_study(EXAMPLES / f"{name}.json")
    assert isinstance(study, ChartStudy)
    # In a file a cut without a range is locked; here the machine table gives the ranges.
    cuts = tuple(replace(cut, locked=False) for cut in study.cuts)
    return charted_shaft(replace(study, cuts=cuts)).Document


def steel_plug() -> Document:
    return from_example("steel_plug")


def twenty_three_cuts() -> Document:
    return from_example("twenty_three_cuts")
