"""Aiming the solved dimensions of a plan at its requirements, by Gauss-Newton."""

import math
from collections.abc import Sequence

import numpy as np

from TolChartWB.base import progress
from TolChartWB.base.errors import InputError
from TolChartWB.base.names import shortlist
from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.geometry import Array, Linear, PlanGeometry
from TolChartWB.charting.process_plan.validation import LARGEST

_ROUNDS = 200
_SETTLED = 1e-10
"""A step that moves no requirement by more than this fraction of its width is the last."""
_WEAK = 1e-7
"""A smaller factor comes from a rounded right angle, and determines nothing."""


def aimed(geometry: PlanGeometry, start: Array, free: Sequence[int]) -> tuple[Array, Linear]:
    """Move the dimensions `free` to the least squares of the misses, each over its width."""
    values, columns = start.copy(), list(free)
    linear = geometry.linear(values)
    if not columns or not len(geometry.targets):
        return values, linear
    for done in range(_ROUNDS):
        misses = (linear.values - geometry.targets) / geometry.widths
        step = corrections(geometry, linear.factors[:, columns]) @ misses
        if np.abs(linear.factors[:, columns] @ step / geometry.widths).max() < _SETTLED:
            break
        # A far start can overshoot, so the best of the step's halvings is taken.
        tries = np.repeat(values[:, None], 24, axis=1)
        tries[columns] += np.outer(_within_a_radian(geometry, columns, step), 0.5 ** np.arange(24))
        found = (geometry.measure(tries) - geometry.targets[:, None]) / geometry.widths[:, None]
        squares = np.nan_to_num((found**2).sum(axis=0), nan=math.inf)
        if squares.min() >= misses @ misses:
            break
        values = tries[:, int(squares.argmin())]
        if np.abs(values).max() > LARGEST:
            raise _unsettled(geometry, columns)
        linear = geometry.linear(values)
        if done > 4:
            progress.step(tr("Aiming the dimensions"))
    else:
        raise _unsettled(geometry, columns)
    _check_determined(geometry, linear.factors[:, columns], columns)
    return values, linear


def corrections(geometry: PlanGeometry, factors: Array) -> Array:
    """The matrix that turns misses, each over its width, into the step that best undoes them."""
    weighted = np.where(np.abs(factors) < _WEAK, 0.0, factors) / geometry.widths[:, None]
    sizes = np.linalg.norm(weighted, axis=0)
    sizes[sizes == 0] = 1.0
    return np.asarray(-np.linalg.pinv(weighted / sizes, 1e-11) / sizes[:, None])


def _within_a_radian(geometry: PlanGeometry, columns: list[int], step: Array) -> Array:
    """Shorten a step, lest an angle jump to a solution far from its start."""
    angles = [geometry.study.dimensions[column].kind == "angle" for column in columns]
    return step / max(1.0, float(np.abs(step[angles]).max(initial=0.0)))


def _check_determined(geometry: PlanGeometry, factors: Array, columns: list[int]) -> None:
    factors = np.where(np.abs(factors) < _WEAK, 0.0, factors)
    sizes = np.linalg.norm(factors, axis=0)
    scaled = factors / np.where(sizes > 0, sizes, 1.0)
    _, strengths, ways = np.linalg.svd(scaled, full_matrices=len(scaled) < len(columns))
    loose = ways[int((strengths > _WEAK).sum()) :]
    if len(loose):
        moved = np.flatnonzero(np.linalg.norm(loose, axis=0) > 1e-5)
        raise InputError(
            tr(
                "The plan is under-determined: the requirements do not fix {names}. Add a "
                "requirement on what they locate, or give {count} of them a fixed value.",
                names=shortlist(geometry.study.dimensions[columns[i]].name for i in moved),
                count=len(loose),
            )
        )


def _unsettled(geometry: PlanGeometry, columns: list[int]) -> InputError:
    return InputError(
        tr(
            "No values of {names} were found that suit the requirements. Start them nearer to "
            "their sizes, and check the targets.",
            names=shortlist(geometry.study.dimensions[column].name for column in columns),
        )
    )
