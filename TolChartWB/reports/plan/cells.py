"""Lengths and angles as the reports of plans and runs write them. Angles are in degrees."""

import math

from TolChartWB.base.translation import tr
from TolChartWB.charting.planar.study import PlanarRequirement
from TolChartWB.charting.process_plan.study import Band
from TolChartWB.reports.graphics.palette import Tone
from TolChartWB.reports.model import Cell
from TolChartWB.tolerancing.units import Units

_NOISE = 1e-6
"""Of the last digit shown."""


def kind_of(requirement: PlanarRequirement) -> str:
    return "angle" if requirement.measure == "angle" else "length"


def shown(value: float, kind: str, units: Units) -> float:
    """Convert mm or radians to the reader's unit."""
    return math.degrees(value) if kind == "angle" else units.value(value)


def number(value: float, kind: str, units: Units) -> float:
    """Convert for a program to read, without the noise of binary sums."""
    return round(shown(value, kind, units), 12) + 0.0


def value_text(value: float, kind: str, units: Units) -> str:
    """Write mm in the reader's unit, or radians in degrees.

    >>> value_text(55.17616, "length", Units()), value_text(math.pi / 3, "angle", Units())
    ('55.176', '60.0000°')
    """
    if kind == "angle":
        return f"{round(math.degrees(value), 4) + 0.0:.4f}°"
    return units.length(value)


def half_text(width: float, kind: str, units: Units) -> str:
    """Write half a width, to a tenth of a micrometre."""
    if kind == "length" and units.name == "mm":
        return units.length(round(width / 2, 4))
    return value_text(width / 2, kind, units)


def band_text(band: Band, kind: str, units: Units) -> str:
    """Write a value ± half its width.

    >>> band_text(Band(55.17616, 0.1112), "length", Units())
    '55.176 ±0.0556'
    """
    return f"{value_text(band.value, kind, units)} ±{half_text(band.width, kind, units)}"


def limits_text(band: Band, kind: str, units: Units) -> str:
    """Write a band's limits, rounded inwards so that a cut to either one is inside.

    >>> limits_text(Band(55.17616, 0.1112), "length", Units())
    '55.121 to 55.231'
    """
    ends = [shown(band.value + side * band.width / 2, kind, units) for side in (-1, 1)]
    usual, mark = (4, "°") if kind == "angle" else (3 if units.name == "mm" else 5, "")
    for decimals in range(usual, usual + 3):
        low = math.ceil(ends[0] * 10**decimals - _NOISE)
        high = math.floor(ends[1] * 10**decimals + _NOISE)
        if low <= high:
            break
    first, last = (f"{count / 10**decimals:.{decimals}f}{mark}" for count in sorted((low, high)))
    return tr("{low} to {high}", low=first, high=last)


def value_cell(value: float, kind: str, units: Units, tone: Tone = "") -> Cell:
    """An angle stays text, so that it keeps its degree sign in a column of lengths."""
    amount = None if kind == "angle" else units.value(value)
    return Cell(value_text(value, kind, units), tone, amount)


def half_cell(width: float, kind: str, units: Units, tone: Tone = "") -> Cell:
    amount = None if kind == "angle" else units.value(width / 2)
    return Cell(half_text(width, kind, units), tone, amount)
