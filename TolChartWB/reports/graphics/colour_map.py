"""Colours for deviations: blue for too little material, red for too much."""

import math

import numpy as np
from numpy.typing import ArrayLike

from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array

_STOPS = np.array(
    [
        (0.13, 0.22, 0.58),
        (0.25, 0.50, 0.78),
        (0.58, 0.77, 0.90),
        (0.90, 0.90, 0.84),
        (0.98, 0.72, 0.42),
        (0.90, 0.40, 0.18),
        (0.60, 0.07, 0.10),
    ]
)
"""Blue against orange, darker towards each end, which every kind of colour blindness keeps."""
_UNKNOWN = 0.5
_LEAST_SPAN = 1e-4
_PERCENT_HELD = 99.5
_MOST_SAMPLES = 200_000


def deviation_colours(values: ArrayLike, span: float) -> Array:
    """Return RGB from 0 to 1, (n, 3). Values past ±`span` take the end colours, and NaN is grey."""
    fractions = np.asarray(values, dtype=float).ravel() / max(span, 1e-300)
    places = np.linspace(-1.0, 1.0, len(_STOPS))
    colours = np.empty((len(fractions), 3))
    for channel in range(3):
        colours[:, channel] = np.interp(fractions, places, _STOPS[:, channel])
    colours[np.isnan(fractions)] = _UNKNOWN
    return colours


def deviation_span(deviations: ArrayLike, units: Units | None = None) -> float:
    """Return a round half-range that holds all but stray points, so that they do not pale the rest.

    It is in mm, and a round figure in `units`.

    >>> deviation_span([-0.013, 0.004, float("nan")])
    0.015
    """
    values = np.asarray(deviations).ravel()
    sizes = np.abs(values[:: len(values) // _MOST_SAMPLES + 1])
    sizes = sizes[np.isfinite(sizes)]
    held = float(np.percentile(sizes, _PERCENT_HELD, method="higher")) if len(sizes) else 0.0
    per_mm = units.value(1.0) if units else 1.0
    return round_up(max(held, _LEAST_SPAN) * per_mm, (1, 1.5, 2, 3, 4, 5, 6, 8)) / per_mm


def round_up(value: float, steps: tuple[float, ...] = (1, 2, 5)) -> float:
    """Return the least step times a power of ten that is not under a positive value."""
    power = math.floor(math.log10(value))
    rounds = (float(f"{step}e{power}") for step in (*steps, 10))
    return next(number for number in rounds if number >= value * (1 - 1e-6))


def hex_colours(values: ArrayLike, span: float) -> list[str]:
    """Return `deviation_colours` as a drawing takes them."""
    levels = np.rint(255 * deviation_colours(values, span)).astype(int)
    return ["#{:02x}{:02x}{:02x}".format(*colour) for colour in levels.tolist()]
