"""The sampler: a process and its limits become draws, as deviations from nominal.

A draw depends only on its stream and its sample's number. Limits may be arrays, with a value for
each sample, as under a bonus.
"""

import math

import numpy as np
from scipy.special import ndtr, ndtri

from TolChartWB.tolerancing.processes.process import Process
from TolChartWB.tolerancing.statistics.distributions import half_band_in_deviations
from TolChartWB.tolerancing.statistics.streams import Stream
from TolChartWB.tolerancing.vectors import Array

_USUAL = Process()
_LEAST_CHANCE = 2.0**-54
"""A chance of exactly 0 would be an infinite normal draw."""


def draw_band(
    process: Process,
    middle: Array | float,
    plus_minus: Array | float,
    chances: Array,
    *,
    nominal: float = 0.0,
    cut_off: float = math.inf,
) -> Array:
    """Turn a stream's chances, of any shape, into deviations in the band `middle` ± `plus_minus`.

    Measured sizes are drawn as they are, less `nominal`. A normal distribution is cut off at
    `cut_off` standard deviations or at the limit, whichever is further.

    >>> draw_band(Process("uniform"), 1.0, 0.5, np.array([0.0, 0.5, 0.75])).tolist()
    [0.5, 1.0, 1.25]
    """
    if process.shape == "samples":
        return _measured(process, chances) - nominal
    if process.shape == "uniform":
        unit = 2 * chances
        unit -= 1
    elif process.shape == "triangular":
        unit = np.copysign(1 - np.sqrt(1 - np.abs(2 * chances - 1)), chances - 0.5)
    else:
        unit = _normal(process, chances, cut_off)
    if process.shift:
        unit = process.shift + (1 - abs(process.shift)) * unit
    unit *= plus_minus
    unit += middle
    return unit


def draw_zone(
    process: Process,
    radius: Array | float,
    stream: Stream,
    start: int,
    count: int,
    *,
    cut_off: float = math.inf,
) -> tuple[Array, Array]:
    """Draw both coordinates of `count` points of a round zone, from sample number `start` on.

    Along any direction they have the distribution of a band of ± `radius`, as a stack-up takes it.
    A zone has no direction, so a shift points a new way in each sample, and measured values are
    distances from the centre. `cut_off` is as for a band, and bounds the distance from the mean.
    """
    plain = process.shape != "triangular" and not process.shift
    chances = stream.chances(start, count, 2 if plain else 4)
    if process.shape == "samples":
        return _polar(np.abs(_measured(process, chances[:, 0])), chances[:, 1])
    if process.shape == "normal":
        reach = half_band_in_deviations(process)
        furthest = max(cut_off, reach * (1 + abs(process.shift)) / (1 - abs(process.shift)))
        unit = np.sqrt(-2 * np.log1p(chances[:, 0] * math.expm1(-(furthest**2) / 2))) / reach
    else:
        # A sphere's surface is uniform along any direction, and a triangle is a mix of uniforms.
        unit = np.sqrt(1 - chances[:, 0] ** 2)
        if process.shape == "triangular":
            unit *= np.sqrt(chances[:, 2])
    x, y = _polar((1 - abs(process.shift)) * radius * unit, chances[:, 1])
    if process.shift:
        mean = _polar(process.shift * radius, chances[:, 3])
        return x + mean[0], y + mean[1]
    return x, y


def draw_errors(plus_minus: Array | float, stream: Stream, count: int, width: int) -> Array:
    """Draw a whole block, (count, width), of errors about zero from the default process."""
    errors = stream.normals(count, width)
    errors *= plus_minus / half_band_in_deviations(_USUAL)
    return errors


def _normal(process: Process, chances: Array, cut_off: float) -> Array:
    """Return normal draws, in units of the distance from the mean to the nearer limit."""
    reach = half_band_in_deviations(process)
    half = reach / (1 - abs(process.shift))
    below, above = (ndtr(-max(cut_off, half * (1 + way * process.shift))) for way in (1, -1))
    below = max(below, _LEAST_CHANCE)
    return np.asarray(ndtri(below + chances * (1 - below - max(above, 2 * _LEAST_CHANCE))) / reach)


def _measured(process: Process, chances: Array) -> Array:
    sizes = np.array(process.samples, dtype=float)
    return sizes[(chances * len(sizes)).astype(np.intp)]


def _polar(distance: Array | float, turns: Array) -> tuple[Array, Array]:
    angle = 2 * np.pi * turns
    return distance * np.cos(angle), distance * np.sin(angle)
