"""How a process distributes a size within its limits. All here are deviations from nominal."""

import math

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.tolerancing.processes.process import Process

LARGEST = 1e15
_LEAST_CPK = 1e-3
_HALF_BAND_IN_DEVIATIONS = {"uniform": math.sqrt(3), "triangular": math.sqrt(6)}


def check_process(process: Process) -> None:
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
        raise InputError(tr("The mean shift is a fraction of the half band: keep it within ±1."))
    if process.shape == "samples" and len(process.samples) < 2:
        raise InputError(tr("Give at least two measured sizes, or choose another distribution."))
    if not all(abs(size) <= LARGEST for size in process.samples):
        raise InputError(tr("Every measured size must be a finite number."))


def half_band_in_deviations(process: Process) -> float:
    """Return how many standard deviations lie between the mean and the nearer limit."""
    return _HALF_BAND_IN_DEVIATIONS.get(process.shape, 3 * process.cpk)


def reach(process: Process, lower: float, upper: float) -> tuple[float, float]:
    """Return the shifted mean, and how far it lies from the nearer limit."""
    half = (upper - lower) / 2
    return (lower + upper) / 2 + process.shift * half, half * (1 - abs(process.shift))


def moments(
    process: Process, lower: float, upper: float, nominal: float = 0.0
) -> tuple[float, float]:
    """Return the mean and the standard deviation of what the sampler draws."""
    if process.shape == "samples":
        sizes = np.array(process.samples) - nominal
        return float(sizes.mean()), float((sizes - sizes[0]).std())
    mean, half = reach(process, lower, upper)
    return mean, half / half_band_in_deviations(process)
