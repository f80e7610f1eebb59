"""Plans in a plane for the tests."""

import math
from dataclasses import replace

from TolChartWB.charting.control.study import Measurement
from TolChartWB.charting.planar.study import (
    Element,
    PlanarRequirement,
    PlanDimension,
    PlanStudy,
    PlanTolerance,
)


def inclined_hole():
    """From M. F. Huang and Y. R. Zhong (2006), Sequential Design of Optimum Sized and Geometric
    Tolerances, in Manufacturing the Future, InTech."""
    sixty = math.pi / 3
    return PlanStudy(
        "Inclined hole",
        (
            PlanDimension("y_C", "length", 0, -25.075, ("T_Cy",)),
            PlanDimension("x_N", "length", 5, -25.0, ("T_Nx", "T_pin_x")),
            PlanDimension("y_N", "length", 5, 28.0, ("T_Ny", "T_pin_y")),
            PlanDimension("L_NB", "length", 20, 50.0, ("T_NB",), solved=True),
            PlanDimension("alpha1", "angle", 20, sixty, ("T_a1",)),
            PlanDimension("L_NE", "length", 30, 20.0, ("T_NE",), solved=True),
            PlanDimension("alpha2", "angle", 30, sixty, ("T_a2",)),
        ),
        (
            PlanTolerance("T_Nx", 0.01, 0.025),
            PlanTolerance("T_Ny", 0.01, 0.025),
            PlanTolerance("T_pin_x", 0.007, 0.01),
            PlanTolerance("T_pin_y", 0.007, 0.01),
            PlanTolerance("T_NB", 0.03, 0.075, 1.4, 0.16),
            PlanTolerance("T_NE", 0.03, 0.075, 1.4, 0.22),
            PlanTolerance("T_a1", 0.00034, 0.00044, 1.4),
            PlanTolerance("T_a2", 0.00034, 0.00044, 1.4),
            PlanTolerance("T_Cy", 0.015, 0.04),
        ),
        (
            Element("O", "origin"),
            Element("A", "x_axis"),
            Element("W", "line_along", "O", "A", offset="y_C"),
            Element("N", "point_xy", "O", dx="x_N", dy="y_N"),
            Element("hole", "line_along", "N", "A", angle="alpha1", offset="L_NB", side=-1),
            Element("face", "line_across", "N", "A", angle="alpha2", offset="L_NE"),
            Element("B", "foot", "N", "hole"),
            Element("E", "foot", "N", "face"),
            Element("C", "intersection", line="hole", other="W"),
            Element("F", "intersection", line="hole", other="face"),
        ),
        (
            PlanarRequirement("x_C", "x", "O", "C", 8.0, 0.14),
            PlanarRequirement("y_C", "y", "O", "C", -25.075, 0.15),
            PlanarRequirement("L_CF", "along", "C", "F", 54.0, 0.24, "hole"),
            PlanarRequirement("hole_angularity", "angle", "A", "hole", sixty, 0.0025),
            PlanarRequirement(
                "face_perpendicularity", "angle", "hole", "face", math.pi / 2, 0.0007
            ),
        ),
        (("T_Nx", "T_Ny"), ("T_pin_x", "T_pin_y"), ("T_a1", "T_a2")),
    )


def closed_form(y_C, x_N, y_N, L_NB, alpha1, L_NE, alpha2):  # noqa: N803
    """The inclined hole's requirements, in their order, by trigonometry alone."""
    sin, cos, skew = math.sin(alpha1), math.cos(alpha1), alpha1 - alpha2
    x_c = x_N + (L_NB + (y_C - y_N) * cos) / sin
    depth = (L_NE - L_NB * math.sin(skew)) / math.cos(skew) - (y_C - y_N + L_NB * cos) / sin
    return x_c, y_C, depth, alpha1, math.pi / 2 - skew


def measurements(**values):
    return tuple(Measurement(name, value) for name, value in values.items())


def changed(study, called, **changes):
    """Edit the first dimension, tolerance, element or requirement of that name."""
    for key in ("dimensions", "tolerances", "elements", "requirements"):
        items = getattr(study, key)
        if any(each.name == called for each in items):
            items = (replace(each, **changes) if each.name == called else each for each in items)
            return replace(study, **{key: tuple(items)})
    raise KeyError(called)


def two_masters():
    """One dimension under two requirements whose targets differ."""
    return PlanStudy(
        "Two masters",
        (PlanDimension("x", "length", 1, 9.0, ("T",), solved=True),),
        (PlanTolerance("T", 0.02, 0.2),),
        (Element("O", "origin"), Element("P", "point_xy", "O", dx="x")),
        (
            PlanarRequirement("near", "x", "O", "P", 10.0, 0.2),
            PlanarRequirement("far", "x", "O", "P", 10.25, 0.4),
        ),
    )
