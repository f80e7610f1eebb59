"""Sections of a surface: the rings or lines that a probe followed, or bands of a scan."""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from TolChartWB.base.translation import tr
from TolChartWB.metrology.evaluation.surfaces import UndecidedError
from TolChartWB.tolerancing.arrays import SAMPLE, widest_gap
from TolChartWB.tolerancing.vectors import Array

Section = NDArray[np.intp]
_BAND_POINTS = 100
_MOST_BANDS = 32


def sections(levels: Array, thin: float, least: int, angles: Array | None = None) -> list[Section]:
    """Group points by level. A group thicker than `thin` is cut into bands of equal count.

    With `angles`, each band must go about as far round as its whole group, as on a helix.
    """
    order = np.argsort(levels)
    gaps = np.diff(levels[order])
    for gap in (thin, max(thin, 0.3 * float(gaps.max(initial=0.0)))):
        cuts = np.flatnonzero(gaps > gap) + 1
        if np.diff(cuts, prepend=0, append=len(order)).min() >= least:
            groups = np.split(order, cuts)
            break
    else:
        groups = [order]
    if len(order) < least:
        raise UndecidedError(
            tr("A section needs at least {count} points. Measure more.", count=least)
        )
    found = []
    for group in groups:
        thick = levels[group[-1]] - levels[group[0]] > thin
        count = int(np.clip(len(group) // _BAND_POINTS, 1, _MOST_BANDS)) if thick else 1
        if angles is not None and count > 1:
            allowed = widest_gap(angles[group]) + math.pi / 4
            while max(widest_gap(angles[b]) for b in np.array_split(group, count)) > allowed:
                count = count * 2 // 3
        found += np.array_split(group, count)
    return found


def trend_across(
    levels: Array,
    values: Array,
    groups: list[Section],
    thin: float,
    shapes: Callable[[Section], Array],
    removed: int | None = None,
) -> Callable[[Section], Array]:
    """Return what gives a section's values as they would be at its middle level.

    Each column of `shapes` may grow as a cubic of the level: taper, barrel or bend. The growth of
    the first `removed` within the section is taken off.
    """
    count, spread = len(levels), float(np.ptp(levels))
    rows = np.arange(count)
    if count > 4 * SAMPLE:
        rows = np.random.default_rng(0).integers(count, size=4 * SAMPLE)
    columns = shapes(rows)
    banded = any(levels[group[-1]] - levels[group[0]] > thin for group in groups)
    degree = min(3, max(len(groups) - 1, int(banded)), len(rows) // (3 * columns.shape[1]) - 1)
    if degree < 1 or spread <= thin:
        return lambda group: values[group]
    middle = float(levels.min()) + spread / 2

    def powers(at: Array) -> Array:
        return np.vander((at - middle) / spread, degree + 1)

    design = (powers(levels[rows])[:, :, None] * columns[:, None, :]).reshape(len(rows), -1)
    growth = np.linalg.lstsq(design, values[rows], rcond=1e-8)[0].reshape(degree + 1, -1)

    def levelled(group: Section) -> Array:
        at = levels[group]
        change = (powers(at) - powers(at.mean(keepdims=True))) @ growth[:, :removed]
        return np.asarray(values[group] - (change * shapes(group)[:, :removed]).sum(axis=1))

    return levelled


def harmonics(angles: Array) -> Callable[[Section], Array]:
    """Return the shapes of a circle's size and of its centre."""
    return lambda rows: np.column_stack(
        [np.ones(len(rows)), np.cos(angles[rows]), np.sin(angles[rows])]
    )


def band_note(levels: Array, groups: list[Section], thin: float) -> str:
    """Say when there were too few random points to cut into sections."""
    if len(groups) > 1 or np.ptp(levels) <= 10 * thin:
        return ""
    return tr("The points form no separate sections, so all were judged as one.")
