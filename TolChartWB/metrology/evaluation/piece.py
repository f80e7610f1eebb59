"""One measured piece: its features' points, and the fits and datums that its findings use."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from TolChartWB.base.errors import InputError
from TolChartWB.base.translation import tr
from TolChartWB.metrology.evaluation import datum_fitting, datum_frames
from TolChartWB.metrology.evaluation.datum_frames import Seat, too_few
from TolChartWB.metrology.evaluation.scope import check_datum
from TolChartWB.metrology.evaluation.surfaces import MeasuredFeature, Placement, UndecidedError
from TolChartWB.metrology.fitting import zones
from TolChartWB.metrology.result import Trace
from TolChartWB.metrology.study import DatumMethod
from TolChartWB.metrology.zone import Zone
from TolChartWB.tolerancing.arrays import best_rotation, thinned
from TolChartWB.tolerancing.drawing.datums import DatumReference
from TolChartWB.tolerancing.drawing.frames import DatumStage
from TolChartWB.tolerancing.drawing.part import Part
from TolChartWB.tolerancing.features.base import Geometry
from TolChartWB.tolerancing.vectors import Array, dot


@dataclass(frozen=True, eq=False)
class Reading:
    """A value before it is judged. The `note` says what it leaves out.

    One that is `at_most` holds other errors too, so it can pass but cannot fail.
    """

    value: float
    extremes: Array | None = None
    zone: Zone | None = None
    trace: Trace | None = None
    note: str = ""
    at_most: bool = False


class Piece:
    """Every method raises `UndecidedError` or another `InputError` where the points fall short."""

    def __init__(
        self,
        part: Part,
        points: Mapping[str, Array],
        sides: Mapping[str, tuple[str, str]],
        datum_method: DatumMethod,
    ) -> None:
        self.part = part
        self._points = points
        self._sides = sides
        self._datum_method = datum_method
        self._surfaces: dict[str, MeasuredFeature] = {}
        self._fits: dict[str, Seat] = {}
        self._rings: dict[str, bool] = {}
        self._envelopes: dict[tuple[str, str], float | None] = {}
        self._frames: dict[tuple[str, ...], Placement] = {}

    def count(self, name: str) -> int:
        return sum(len(self._points.get(n, ())) for n in (name, *self._sides.get(name, ())))

    def surface(self, name: str) -> MeasuredFeature:
        if name not in self._surfaces:
            self._surfaces[name] = self._gather(name)
        return self._surfaces[name]

    def is_ring(self, name: str) -> bool:
        if name not in self._rings:
            feature = self.part.feature(name)
            self._rings[name] = feature.geometry.is_ring(self.surface(name).points, feature.placed)
        return self._rings[name]

    def need_direction(self, name: str) -> None:
        if self.is_ring(name):
            raise UndecidedError(
                tr(
                    "The points of {name} do not show its direction. Measure at least six, "
                    "near both of its ends.",
                    name=self.part.label(name),
                )
            )

    def fit(self, name: str) -> Seat:
        """Return a feature's own least-squares fit. A ring takes the other features' direction."""
        if name not in self._fits:
            surface = self.surface(name)
            start = self._start(surface)
            self._fits[name] = datum_frames.associate(surface, start, "least_squares")
        return self._fits[name]

    def fitted(self, name: str) -> Geometry:
        return self.fit(name).placement.place(self.surface(name).geometry)

    def envelope_size(self, name: str, goal: datum_fitting.Goal) -> float | None:
        """Return the mating size for "outer", the least-material size for "inner", if it exists."""
        if (name, goal) not in self._envelopes:
            self._envelopes[name, goal] = self._envelope_size(name, goal)
        return self._envelopes[name, goal]

    def _envelope_size(self, name: str, goal: datum_fitting.Goal) -> float | None:
        surface, placement = self.surface(name), self.fit(name).placement
        if not surface.geometry.is_round:
            seat = datum_frames.envelope(surface, placement, goal)
            return surface.size(seat.offset) if seat else None
        if not datum_frames.goes_round(surface, placement):
            return None
        inscribed = surface.geometry.is_internal == (goal == "outer")
        axis, fixed = self.fitted(name).direction, self.is_ring(name)
        try:
            return zones.envelope_cylinder(surface.points, axis, inscribed, fixed).width
        except InputError:
            return None

    def frame(self, datums: Sequence[DatumReference]) -> Placement:
        """Return the datum reference frame as measured."""
        key = tuple(datum.text for datum in datums)
        if key not in self._frames:
            *earlier, last = datums
            check_datum(last)
            feature = last.feature
            before = self.frame(earlier) if earlier else Placement.free(feature.geometry.centre)
            try:
                self._frames[key] = self._add_datum(before, feature.name)
            except UndecidedError as error:
                text = tr("Datum {letter}: {reason}", letter=last.text, reason=error)
                raise UndecidedError(text) from None
        return self._frames[key]

    def directions(self) -> Array:
        """Sum outer(measured, nominal) of the features' directions, weighted by their spread."""
        covariance = np.zeros((3, 3))
        for feature in self.part.features:
            if feature.placed and self.count(feature.name) and self._shows_direction(feature.name):
                measured = self.fitted(feature.name).direction
                weight = self.surface(feature.name).points.var(axis=0).sum()
                covariance += weight * np.outer(measured, feature.geometry.direction)
        return covariance

    def _shows_direction(self, name: str) -> bool:
        if not self.part.feature(name).geometry.tilts:
            return False
        try:
            self.need_direction(name)
            self.fit(name)
        except UndecidedError:
            return False
        return True

    def _add_datum(self, frame: Placement, name: str) -> Placement:
        geometry = self.part.feature(name).geometry
        stage = DatumStage(frame, geometry)
        if stage.is_idle:
            return frame
        surface = self.surface(name)
        if stage.turn.twists.shape[1]:
            self.need_direction(name)
        near = surface.points[0]
        if geometry.has_size or (len(surface) > 2 and self._shows_direction(name)):
            fitted = self.fitted(name)
            near = np.array(fitted.centre)
            frame = datum_frames.turned(frame, geometry, np.array(fitted.direction))
        return datum_frames.add_datum(frame, stage, surface, self._datum_method, near)

    def _start(self, surface: MeasuredFeature) -> Placement:
        if len(surface) < 3:
            raise too_few(surface)
        geometry, fit = surface.geometry, self._first_fit(surface)
        ring, start = self.is_ring(surface.name), Placement.free(geometry.centre)
        point, direction = np.array(fit.centre), np.array(fit.direction)
        if ring and self.part.feature(surface.name).placed and (others := self.directions()).any():
            own = 1e-6 * np.outer(direction, geometry.direction)
            direction = best_rotation(others / np.linalg.norm(others) + own) @ geometry.direction
        start = datum_frames.turned(start, geometry, direction)
        start = datum_frames.centred(start.unturning() if ring else start, geometry, point)
        return start.with_twists(start.moving(geometry))

    def _first_fit(self, surface: MeasuredFeature) -> Geometry:
        """Return the type's own fit, pointing the way of the nominal."""
        geometry, aligned = surface.geometry, self.part.feature(surface.name).placed
        try:
            fit = geometry.first_fit(thinned(surface.points), aligned)
        except InputError:
            raise too_few(surface) from None
        return fit.at(
            fit.centre,
            np.copysign(1.0, dot(fit.direction, geometry.direction)) * np.array(fit.direction),
        )

    def _gather(self, name: str) -> MeasuredFeature:
        feature = self.part.feature(name)
        if not self.count(name):
            raise UndecidedError(tr("{name} has no points. Measure it.", name=feature.label))
        names = (name, *self._sides.get(name, ()))
        clouds = [np.asarray(self._points[n], float) for n in names if len(self._points.get(n, ()))]
        points = clouds[0] if len(clouds) == 1 else np.concatenate(clouds)
        if not np.isfinite(points).all():
            raise UndecidedError(
                tr("A point of {name} is not a number. Remove it.", name=feature.label)
            )
        surface = MeasuredFeature(name, feature.label, feature.geometry, points)
        if not feature.geometry.has_sides:
            return surface
        heights = points @ self._first_fit(surface).direction
        if len(clouds) == 2 and not len(self._points.get(name, ())):
            above = np.arange(len(points)) < len(clouds[0])
            above ^= heights[above].mean() < heights[~above].mean()
        else:
            above = heights > (heights.min() + heights.max()) / 2
        lone = len(clouds) == 1 and not len(self._points.get(name, ()))
        if lone or np.ptp(heights) < feature.geometry.size / 2:
            raise UndecidedError(
                tr("{name} has points on one side only. Measure the other too.", name=feature.label)
            )
        return replace(surface, sides=np.where(above, 1.0, -1.0))
