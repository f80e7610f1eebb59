"""Assemblies with a requirement whose stack-up is known."""

from dataclasses import replace

from tests.support.assemblies import EXAMPLE, mate, plane, study
from TolChartWB.assembly.requirement import Requirement
from TolChartWB.assembly.routes.tracing import direction_of
from TolChartWB.assembly.study import FeatureRef
from TolChartWB.formats.studies.files import read_study
from TolChartWB.tolerancing.drawing.entries import Dimension
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.limits import Limits
from TolChartWB.tolerancing.vectors import X, dot, minus, scaled


def spacer(name, left, right, lower, upper, facing=(-1, 1)):
    """Two faces square to X, and the dimension between them."""
    faces = (
        plane(face, (x, 0, 0), scaled(X, sign), length=40)
        for face, x, sign in zip(("Left", "Right"), (left, right), facing, strict=True)
    )
    return Part(name, tuple(faces), (Dimension("Left", "Right", X, Limits(lower, upper)),))


def shaft_in_case():
    """MITCalc's example of a linear chain: the end play is 0.017 to 0.783."""
    parts = (
        spacer("shaft", 0, 208, -0.036, 0.036, facing=(1, -1)),
        spacer("ring", 0, 1.75, -0.06, 0),
        spacer("bearing1", 1.75, 24.75, -0.12, 0),
        spacer("sleeve1", 4.75, 24.75, -0.026, 0.026, facing=(1, -1)),
        spacer("case", 4.75, 204.75, -0.145, 0.145),
        spacer("sleeve2", 184.75, 204.75, -0.026, 0.026, facing=(1, -1)),
        spacer("bearing2", 184.75, 207.75, -0.12, 0),
    )
    mates = (
        "shaft.Left ring.Left",
        "ring.Right bearing1.Left",
        "bearing1.Right sleeve1.Right",
        "sleeve1.Left case.Left",
        "case.Right sleeve2.Right",
        "sleeve2.Left bearing2.Left",
    )
    gap = Requirement("End play", ("bearing2", "Right"), ("shaft", "Right"), (0.05, 0.8))
    return study(parts, [mate(*pair.split()) for pair in mates], requirements=(gap,))


def mould_base():
    """The mould base, with the edge that each plate's holes are dimensioned from along X."""
    base = read_study(EXAMPLE)
    instances = list(base.instances)
    for index, instance in enumerate(instances[:2]):
        part = instance.part
        edged = replace(
            part,
            features=(*part.features, plane("Edge", (0, 100, 15), (-1, 0, 0), length=200)),
            dimensions=tuple(
                replace(d, start="Edge") if d.direction == X else d for d in part.dimensions
            ),
        )
        instances[index] = replace(instance, part=edged)
    ends = ("lower_plate", "Edge"), ("top_plate", "Edge")
    aligned = Requirement("Plates align", *ends, (199.98, 200.02), X)
    return replace(base, instances=tuple(instances), requirements=(aligned,))


def modelled_value(assembly, requirement):
    """The distance between a requirement's ends, as the parts are placed."""
    first, second = (
        assembly.placed(FeatureRef(*end)) for end in (requirement.first, requirement.second)
    )
    return dot(minus(second.centre, first.centre), direction_of(assembly, requirement))
