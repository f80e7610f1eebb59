"""How a process scatters a size within its limits. Everything here is a deviation from nominal."""

import math
from typing import Protocol

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.vectors import Array

LARGEST = 1e15
_LEAST_CPK = 1e-3
_HALF_BAND_IN_DEVIATIONS = {"uniform": math.sqrt(3), "triangular": math.sqrt(6)}


class Scatter(Protocol):
    """The fields of a process. `samples` are whole sizes, not deviations."""

    @property
    def shape(self) -> str: ...
    @property
    def cpk(self) -> float: ...
    @property
    def shift(self) -> float: ...
    @property
    def samples(self) -> tuple[float, ...]: ...


def check_process(process: Scatter) -> None:
    if process.shape not in ("normal", "samples", *_HALF_BAND_IN_DEVIATIONS):
        raise InputError(
            tr(
                'There is no distribution "{name}". Use normal, uniform, triangular or samples.',
                name=process.shape,
            )
        )
    if not _LEAST_CPK <= process.cpk <= LARGEST:
        raise InputError(tr("Cpk must be a positive number, such as 1.33."))
    if not abs(process.shift) < 1:
        raise InputError(tr("The mean shift is a share of the half band: keep it within ±1."))
    if process.shape == "samples" and len(process.samples) < 2:
        raise InputError(tr("Give at least two measured sizes, or choose another distribution."))
    if not all(abs(size) <= LARGEST for size in process.samples):
        raise InputError(tr("Every measured size must be a finite number."))


def reach(process: Scatter, lower: float, upper: float) -> tuple[float, float]:
    """Return the shifted mean, and how far it lies from the nearer limit."""
    half = (upper - lower) / 2
    return (lower + upper) / 2 + process.shift * half, half * (1 - abs(process.shift))


def moments(
    process: Scatter, lower: float, upper: float, nominal: float = 0.0
) -> tuple[float, float]:
    """Return the mean and the standard deviation of what `sample` draws."""
    if process.shape == "samples":
        sizes = np.array(process.samples) - nominal
        return float(sizes.mean()), float((sizes - sizes[0]).std())
    mean, half = reach(process, lower, upper)
    return mean, half / _HALF_BAND_IN_DEVIATIONS.get(process.shape, 3 * process.cpk)


def sample(
    process: Scatter,
    lower: float,
    upper: float,
    rng: np.random.Generator,
    count: int,
    nominal: float = 0.0,
) -> Array:
    """Draw deviations, (count,). Measured sizes are drawn as they are, less `nominal`."""
    mean, half = reach(process, lower, upper)
    drawn: Array
    if process.shape == "samples":
        drawn = rng.choice(np.array(process.samples, dtype=float), count) - nominal
    elif process.shape == "uniform":
        drawn = mean + half * rng.uniform(-1.0, 1.0, count)
    elif process.shape == "triangular":
        drawn = mean + half * rng.triangular(-1.0, 0.0, 1.0, count)
    else:
        drawn = rng.normal(*moments(process, lower, upper), count)
    return drawn
