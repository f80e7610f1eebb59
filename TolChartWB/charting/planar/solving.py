"""Solving a machining plan in a plane. See docs/methods/control.md."""

import numpy as np

from TolChartWB.charting.planar.geometry import PlanGeometry
from TolChartWB.charting.planar.result import Place, PlanResult
from TolChartWB.charting.planar.study import PlanStudy
from TolChartWB.charting.planar.validation import check_elements, check_plan


def solve_plan(study: PlanStudy) -> PlanResult:
    """Aim the solved dimensions, generate the chains and allocate the widest tolerances.

    Raises `InputError`, naming the element or dimension, for a plan that cannot be built.
    """
    # SciPy takes a while to load, and drawing a plan does not need it.
    from TolChartWB.charting.planar.replanning import Known, Replan

    check_plan(study)
    return Replan(PlanGeometry(study), Known()).result


def places(study: PlanStudy) -> dict[str, Place]:
    """Return the elements at the dimensions' own values. Only the elements need be sound."""
    check_elements(study)
    values = np.array([each.value for each in study.dimensions], float)
    figures = PlanGeometry(study).figures(values[:, None])
    return {name: figure.place() for name, figure in figures.items()}
