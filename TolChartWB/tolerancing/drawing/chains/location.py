"""Where the drawing puts each feature, and how far from there it may be."""

from dataclasses import dataclass

from TolChartWB.optimize.sparse import weighted_sum
from TolChartWB.tolerancing.drawing.chains.bearings import direction_order
from TolChartWB.tolerancing.drawing.chains.solving import Drawings
from TolChartWB.tolerancing.drawing.chains.sources import Gains, WorstCase, worst_case
from TolChartWB.tolerancing.drawing.chains.zones import is_chained
from TolChartWB.tolerancing.drawing.entries import Dimension, Feature
from TolChartWB.tolerancing.drawing.frames import DatumFrame
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.vectors import Vector


@dataclass(frozen=True)
class Location:
    """A feature's signed distance from a reference feature, or from the origin (None)."""

    direction: Vector
    reference: str | None
    distance: float
    spread: WorstCase


class Locations:
    """Follows a part's dimensions and position tolerances, and assumes what they leave out."""

    def __init__(self, part: Part, drawings: Drawings | None = None) -> None:
        self.part = part
        self._chains = (drawings or Drawings())[part]
        self._locations: dict[str, tuple[Location, ...]] = {}

    def locations(self, feature: Feature) -> tuple[Location, ...]:
        """Return a feature's position from the datums in each direction that it has one."""
        if not is_chained(feature):
            return ()
        if feature.name not in self._locations:
            found = (self._location(feature, direction) for direction in self.directions(feature))
            self._locations[feature.name] = tuple(filter(None, found))
        return self._locations[feature.name]

    def spread_in_frame(
        self, feature: Feature, datums: tuple[str, ...], direction: Vector
    ) -> WorstCase:
        """Return a coordinate's worst case from these datum features. Shared tolerances cancel."""
        base = self._chains.carried(datums, feature.geometry.centre, direction)
        return self._spread(feature, direction, base)

    def locating_dimension(self, feature: Feature) -> Dimension | None:
        """Return the dimension that puts a flat feature where it is."""
        rows = self._chains.coordinates.get(feature.name)
        return rows[0].dimension if rows else None

    def redundant_dimensions(self) -> list[Dimension]:
        """Return the dimensions that close a chain, and so were not followed."""
        used = {id(row.dimension) for rows in self._chains.coordinates.values() for row in rows}
        return [dimension for dimension in self.part.dimensions if id(dimension) not in used]

    def directions(self, feature: Feature) -> tuple[Vector, ...]:
        """Return the directions in which a feature's position is stated: two for an axis."""
        if is_chained(feature) and feature.name not in self._chains.zones:
            found = tuple(row.direction for row in self._chains.coordinates[feature.name])
        else:
            found = self._chains.bearings.natural(feature.geometry)
        return tuple(sorted(found, key=direction_order))

    def frame(self, datums: tuple[str, ...]) -> DatumFrame:
        return self._chains.frame(datums)

    def _location(self, feature: Feature, direction: Vector) -> Location | None:
        zone, centre = self._chains.zones.get(feature.name), feature.geometry.centre
        reference = self._chains.reference(direction, feature.name)
        if zone and zone.datums and self.frame(zone.datums).fixes(centre, direction):
            facing = (n for n in zone.datums if self.part.feature(n).geometry.locates(direction))
            reference = next(facing, reference)
            base = self._chains.carried(zone.datums, centre, direction)
        else:
            base = self._chains.along(reference, direction)
        if reference == feature.name:
            return None
        distance = self.part.distance(reference, feature.name, direction)
        return Location(direction, reference, distance, self._spread(feature, direction, base))

    def _spread(self, feature: Feature, direction: Vector, base: Gains) -> WorstCase:
        own = self._chains.along(feature.name, direction)
        return worst_case(weighted_sum([(1.0, own), (-1.0, base)]))
