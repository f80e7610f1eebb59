"""The datums and features of a block of parts, as `metrology` fits them, to first order.

The nominal part decides which motions are open, so each fit is set up once for all the parts.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from TolChartWB.machining.batch.block import BLOCK, PartBlock
from TolChartWB.machining.batch.fits import BatchFit
from TolChartWB.machining.batch.process import Machining
from TolChartWB.metrology.evaluation.datum_frames import goes_round
from TolChartWB.metrology.evaluation.piece import Piece
from TolChartWB.metrology.evaluation.surfaces import Placement
from TolChartWB.optimize.arrays import times
from TolChartWB.tolerancing.drawing.datums import DatumReference
from TolChartWB.tolerancing.drawing.frames import DatumStage
from TolChartWB.tolerancing.vectors import Array


class UnbatchedError(Exception):
    """This combination has no batched form, so `metrology` must judge it part by part."""


class Batch:
    """One block, and the steps already worked out for it."""

    def __init__(self, block: PartBlock) -> None:
        self.block = block
        self._known: dict[Step, Array] = {}

    def __getitem__(self, step: "Step") -> Array:
        if step not in self._known:
            self._known[step] = step(self)
        return self._known[step]


Step = Callable[[Batch], Array]


@dataclass(frozen=True, eq=False)
class Frame:
    """`open` has the twists that the datums leave free. `twist` is where each part's frame lies."""

    open: Placement
    twist: Step


@dataclass(frozen=True, eq=False)
class Shape:
    """A feature: the `slopes`, (n, 6), of its `deviations`, and its own least-squares `twist`."""

    slopes: Array
    fit: BatchFit
    deviations: Step
    twist: Step
    growth: Step

    def seen_from(self, frame: Frame, batch: Batch) -> Array:
        return batch[self.deviations] - times(batch[frame.twist], self.slopes.T)


class BatchPiece:
    """The counterpart of `Piece`. Twists are those of `Placement`, about the part's middle."""

    def __init__(self, process: Machining) -> None:
        study = process.study
        self.process, self.part = process, study.part
        points = {name: sites.points for name, sites in process.sites.items()}
        self.nominal = Piece(study.part, points, study.sides, study.settings.datum_method)
        middle = np.vstack(list(points.values())).mean(axis=0)
        self.free = Placement.free(middle)
        self._shapes: dict[str, Shape] = {}
        self._envelopes: dict[tuple[str, bool], Step] = {}
        self._frames = dict[tuple[DatumReference, ...], Frame]()
        self._frames[()] = Frame(self.free, lambda _: np.zeros((BLOCK, 6)))

    def shape(self, name: str) -> Shape:
        if name not in self._shapes:
            self._shapes[name] = self._shape(name)
        return self._shapes[name]

    def frame(self, datums: tuple[DatumReference, ...]) -> Frame:
        if datums not in self._frames:
            self._frames[datums] = self._add_datum(self.frame(datums[:-1]), datums[-1].feature.name)
        return self._frames[datums]

    def has_envelope(self, name: str) -> bool:
        surface = self.nominal.surface(name)
        return (
            goes_round(surface, self.free)
            if surface.geometry.is_round
            else bool(surface.geometry.has_size)
        )

    def envelope(self, name: str, outer: bool) -> Step:
        """Return the growth of the tightest perfect feature outside the material, or inside it."""
        shape = self.shape(name)

        def growth(batch: Batch) -> Array:
            left = shape.fit.solve(batch[shape.deviations], "outer" if outer else "inner")[1]
            return np.asarray(left.max(axis=1) if outer else left.min(axis=1))

        return self._envelopes.setdefault((name, outer), growth)

    def _shape(self, name: str) -> Shape:
        surface = self.nominal.surface(name)
        geometry = surface.geometry
        if not (geometry.is_flat or geometry.is_round) or self.nominal.is_ring(name):
            raise UnbatchedError
        slopes = self.free.slopes(surface.points, geometry.outward(surface.points))
        moving = self.free.moving(geometry)
        fit = BatchFit(slopes @ moving, geometry.has_size)
        names = [each for each in self.process.surfaces(name) if each in self.process.sites]

        def deviations(batch: Batch) -> Array:
            return np.hstack([batch.block.deviations(each) for each in names])

        def twist(batch: Batch) -> Array:
            return times(fit.solve(batch[deviations])[0], moving.T)

        def growth(batch: Batch) -> Array:
            return np.asarray((batch[deviations] - times(batch[twist], slopes.T)).mean(axis=1))

        return Shape(slopes, fit, deviations, twist, growth)

    def _add_datum(self, before: Frame, name: str) -> Frame:
        geometry = self.part.feature(name).geometry
        stage = DatumStage(before.open, geometry)
        if stage.is_idle:
            return before
        shape, method = self.shape(name), self.process.study.settings.datum_method
        moving = stage.seating
        held = moving.shape[1] < self.free.moving(geometry).shape[1]
        if method == "constrained" and (held or self.process.is_noisy(name)):
            raise UnbatchedError
        fit, outer = BatchFit(shape.slopes @ moving, geometry.has_size), self.has_envelope(name)
        turn, shift = stage.turn.inverse @ stage.turn.rows, stage.shift.inverse

        def twist(batch: Batch) -> Array:
            seen = shape.seen_from(before, batch)
            if method == "minimax":
                steps, left = fit.solve(seen, "outer" if outer else "width")
            else:
                steps, left = fit.solve(seen)
            seat = times(steps, moving.T)
            turned = times(seat, turn.T)
            gaps = times(seat - turned, stage.shift.rows.T)
            if method == "minimax" and not geometry.has_size:
                gaps += left.max(axis=1, keepdims=True)
            return np.asarray(batch[before.twist] + turned + times(gaps, shift.T))

        return Frame(before.open.with_twists(stage.left), twist)
