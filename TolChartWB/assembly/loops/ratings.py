"""How tight a feature and a part are, after Lai and Yuen (2012). Smaller is tighter."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from TolChartWB.assembly.reading import Entry, plain_zones
from TolChartWB.assembly.study import CapFormula
from TolChartWB.base.names import natural_key
from TolChartWB.base.verdicts import SLACK
from TolChartWB.tolerancing.drawing.chains.location import Locations
from TolChartWB.tolerancing.drawing.chains.sources import WorstCase
from TolChartWB.tolerancing.drawing.entries import Feature
from TolChartWB.tolerancing.standards import iso2768
from TolChartWB.tolerancing.vectors import DISTANCE_SLACK


@dataclass(frozen=True)
class Rating:
    """A band over the length that it applies to. `positions` are the same for each coordinate.

    `entries` are those of the drawing that it was worked out from.
    """

    value: float
    assumed: bool
    positions: tuple[float, ...] = ()
    positions_assumed: bool = False
    entries: tuple[Entry, ...] = field(default=(), compare=False, repr=False)


def rate(locator: Locations, feature: Feature) -> Rating | None:
    """Rate a feature, or return None when nothing gives it a band wider than zero."""
    if not feature.geometry.has_size:
        return _rate_plane(locator, feature)
    size = locator.part.controls.size_of(feature.name)
    if size is None or size.limits.band < SLACK:
        return None
    terms = [
        (location.spread.limits.band / abs(location.distance), location.spread)
        for location in locator.locations(feature)
        if location.spread.limits and abs(location.distance) > DISTANCE_SLACK
    ]
    return Rating(
        size.limits.band / size.nominal,
        size.assumed,
        tuple(term for term, _ in terms),
        any(spread.assumed for _, spread in terms),
        (feature, *(entry for _, spread in terms for entry in entries_of(spread))),
    )


def _rate_plane(locator: Locations, feature: Feature) -> Rating | None:
    """Use the locating dimension, else flatness; what is drawn before what is assumed."""
    part, extent = locator.part, feature.geometry.length
    options: list[tuple[float, float, bool, tuple[Entry, ...]]] = []
    dimension = locator.locating_dimension(feature)
    if dimension and dimension.limits:
        distance = part.distance(dimension.start, dimension.end, dimension.direction)
        options.append((dimension.limits.band, distance, False, (dimension,)))
    else:
        options += [
            (spread.limits.band, location.distance, spread.assumed, entries_of(spread))
            for location in locator.locations(feature)
            if (spread := location.spread).limits
        ]
    options += [
        (zone.width, extent, False, (zone.entry,))
        for zone in sorted(plain_zones(part, feature.name), key=lambda zone: zone.width)
        if zone.characteristic.key == "flatness"
    ]
    if extent:
        options.append((iso2768.flatness(extent, part.general_class) or 0.0, extent, True, ()))
    for band, length, assumed, entries in sorted(options, key=lambda option: option[2]):
        if band >= SLACK and abs(length) > DISTANCE_SLACK:
            return Rating(band / abs(length), assumed, entries=entries)
    return None


def entries_of(spread: WorstCase) -> tuple[Entry, ...]:
    return tuple(source.origin for source in spread.sources if source.origin)


def cap(ratings: Sequence[Rating], formula: CapFormula) -> float:
    """Average a part's mated features: the paper's equations add, its tables multiply."""
    if formula == "sum":
        terms = (2 * rating.value + sum(rating.positions) for rating in ratings)
    else:
        terms = (
            rating.value**2 + (math.prod(rating.positions) if len(rating.positions) == 2 else 0.0)
            for rating in ratings
        )
    return math.fsum(terms) / len(ratings)


def is_tie(a: float, b: float) -> bool:
    return math.isclose(a, b, rel_tol=1e-9)


def tightness(rating: Rating | None, feature: Feature) -> tuple[object, ...]:
    """Sort key: the tightest first, ties by id, the unrated last."""
    return float(f"{rating.value:.9g}") if rating else math.inf, natural_key(feature.id)
