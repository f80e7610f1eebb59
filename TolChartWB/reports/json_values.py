"""Numbers as the JSON of every result holds them."""

import math
from collections.abc import Iterable

from TolChartWB.reports.envelope import Json
from TolChartWB.tolerancing.units import Units


def finite(value: float | None) -> float | None:
    """JSON has no infinity and no NaN."""
    return float(value) if value is not None and math.isfinite(value) else None


def lengths_json(values: Iterable[float], units: Units) -> list[float | None]:
    return [units.number(finite(value)) for value in values]


def limits_json(limits: tuple[float, float] | None, units: Units) -> list[float | None] | None:
    """An open side is null."""
    return lengths_json(limits, units) if limits else None


def direction_json(direction: Iterable[float]) -> list[float]:
    return [float(value) + 0.0 for value in direction]


def histogram_json(
    edges: Iterable[float] | None, counts: Iterable[float] | None, units: Units
) -> Json | None:
    if edges is None or counts is None:
        return None
    return {"edges": lengths_json(edges, units), "counts": list(map(int, counts))}
