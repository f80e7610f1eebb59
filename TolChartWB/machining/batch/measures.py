"""Each characteristic of a block of parts, as `metrology.evaluation` defines it."""

from dataclasses import dataclass

import numpy as np

from TolChartWB.machining.batch.block import BLOCK
from TolChartWB.machining.batch.fits import AxisFit, Fit
from TolChartWB.machining.batch.piece import Batch, BatchPiece, Frame, Step, UnbatchedError
from TolChartWB.machining.batch.surfaces import RINGS
from TolChartWB.metrology.evaluation.datum_fitting import Goal
from TolChartWB.metrology.evaluation.datum_frames import gauges
from TolChartWB.metrology.evaluation.derived import THIN, axis_ends, median_outline
from TolChartWB.optimize.arrays import times
from TolChartWB.tolerancing.drawing.characteristics import CHARACTERISTICS
from TolChartWB.tolerancing.drawing.entries import Dimension, GeometricTolerance
from TolChartWB.tolerancing.drawing.frames import datums_fixing
from TolChartWB.tolerancing.features.relations import is_line_of_centres
from TolChartWB.tolerancing.twists import SCALE
from TolChartWB.tolerancing.vectors import Array, is_parallel


@dataclass(frozen=True)
class Measure:
    """`error` is a zone's width, or a length less its nominal. `local` are a length's extremes."""

    error: Step
    bonus: Step | None = None
    local: Step | None = None


def tolerance(piece: BatchPiece, drawn: GeometricTolerance) -> Measure:
    return Measure(_zone(piece, drawn), _bonus(piece, drawn) if drawn.modifier else None)


def size(piece: BatchPiece, name: str) -> Measure:
    shape, factor = piece.shape(name), -2 if piece.part.feature(name).geometry.is_internal else 2
    ends = [piece.envelope(name, outer) for outer in (True, False) if piece.has_envelope(name)]
    return Measure(
        lambda batch: factor * batch[shape.growth],
        local=(lambda batch: factor * np.column_stack([batch[e] for e in ends])) if ends else None,
    )


def distance(piece: BatchPiece, dimension: Dimension) -> Measure:
    direction, start = np.array(dimension.direction), dimension.start
    end = piece.shape(dimension.end)
    origin = np.zeros(3) if start is None else _middle(piece, start)
    moves = _drawing_frame(piece, dimension).twist if start is None else piece.shape(start).twist
    tilts = [(moves, np.cross(np.eye(3), direction))] if start is None else _tilts(piece, dimension)

    def rows(points: Array) -> Array:
        return piece.free.slopes(points, np.tile(direction, (len(points), 1))).T

    def from_start(points: Array) -> Step:
        base = rows(origin[None])
        levers = [(twist, tilt @ (points - origin).T / SCALE) for twist, tilt in tilts]
        return lambda batch: np.asarray(
            sum(times(batch[twist][:, 3:], lever) for twist, lever in levers)
            - times(batch[moves], base)
        )

    middle, surface = _middle(piece, dimension.end)[None], piece.nominal.surface(dimension.end)
    own, at_middle, at_points = rows(middle), from_start(middle), from_start(surface.points)
    sign = np.sign(direction @ surface.geometry.direction)

    def local(batch: Batch) -> Array:
        found = sign * batch[end.deviations] + at_points(batch)
        return np.column_stack([found.min(axis=1), found.max(axis=1)])

    return Measure(
        lambda batch: (times(batch[end.twist], own) + at_middle(batch))[:, 0],
        local=None if surface.geometry.has_size else local,
    )


def _middle(piece: BatchPiece, name: str) -> Array:
    surface = piece.nominal.surface(name)
    if surface.geometry.is_round:
        return np.asarray(axis_ends(piece.nominal, name, piece.free).mean(axis=0))
    return np.asarray(surface.points.mean(axis=0))


def _tilts(piece: BatchPiece, dimension: Dimension) -> list[tuple[Step, Array]]:
    """Return the twists that turn a distance's direction, and what each rotation adds to it."""
    names, nominal = (dimension.start or "", dimension.end), dimension.direction
    turn = np.cross(np.eye(3), nominal)
    first, second = (piece.part.feature(name).geometry for name in names)
    if not (first.is_round and second.is_round):
        return [(piece.shape(names[first.is_round]).twist, turn)]
    if not is_parallel(first.direction, second.direction):
        axes = np.array([first.direction, second.direction])
        return [
            (piece.shape(name).twist, np.outer(turn @ axis, dual))
            for name, axis, dual in zip(names, axes, np.linalg.pinv(axes).T, strict=True)
        ]
    if is_line_of_centres(first, second, nominal):
        return [(piece.shape(names[0]).twist, turn)]
    return [(_drawing_frame(piece, dimension).twist, turn)]


def _drawing_frame(piece: BatchPiece, dimension: Dimension) -> Frame:
    drawn = piece.part.controls.drawing_datums
    if not (datums := datums_fixing(drawn, dimension.direction, dimension.start is None)):
        raise UnbatchedError
    return piece.frame(tuple(datum.text for datum in datums))


def _bonus(piece: BatchPiece, drawn: GeometricTolerance) -> Step:
    feature, most = piece.part.feature(drawn.feature), drawn.modifier == "MMC"
    limits, internal = piece.part.size_limits(feature), feature.geometry.is_internal
    if limits is None or not piece.has_envelope(feature.name):
        raise UnbatchedError
    envelope = piece.envelope(feature.name, most)

    def bonus(batch: Batch) -> Array:
        deviation = (-2 if internal else 2) * batch[envelope]
        gained = deviation - limits.lower if internal == most else limits.upper - deviation
        return np.asarray(np.clip(gained, 0.0, limits.band))

    return bonus


def _zone(piece: BatchPiece, drawn: GeometricTolerance) -> Step:
    name, kind = drawn.feature, drawn.characteristic
    geometry, shape = piece.part.feature(name).geometry, piece.shape(name)
    if CHARACTERISTICS[kind].datums == "never":
        return _form(piece, drawn)
    if kind == "position" and not drawn.datums:
        raise UnbatchedError
    frame = piece.frame(drawn.datums)
    if kind == "total_runout":
        return lambda batch: np.ptp(shape.seen_from(frame, batch), axis=1)
    if kind == "circular_runout":
        _need_rings(piece, name)
        return lambda batch: np.ptp(
            shape.seen_from(frame, batch).reshape(BLOCK, RINGS, -1), axis=2
        ).max(axis=1)
    goal: Goal = "largest" if kind in ("position", "surface_profile") else "width"
    placement = frame.open if goal == "largest" else frame.open.sliding()
    moving = placement.moving(geometry)
    if kind == "surface_profile" or not geometry.has_size:
        fit = Fit(shape.slopes @ moving)
        return lambda batch: _span(piece, fit, shape.seen_from(frame, batch), goal)
    if geometry.is_round:
        read = gauges(axis_ends(piece.nominal, name, placement), geometry)
    else:
        read = gauges(median_outline(piece.nominal, name), geometry)
    slopes = placement.slopes(read.points, read.normals)

    def offsets(batch: Batch) -> Array:
        return times(batch[shape.twist] - batch[frame.twist], slopes.T)

    if geometry.is_round:
        axis = AxisFit(slopes @ moving)
        return lambda batch: 2 * axis.radius(offsets(batch), _is_tightest(piece))
    if moving.shape[1] and not _is_tightest(piece):
        # Least squares weighs each corner of the outline, and each part has its own corners.
        raise UnbatchedError
    median = Fit(slopes @ moving)
    return lambda batch: _span(piece, median, offsets(batch), goal)


def _form(piece: BatchPiece, drawn: GeometricTolerance) -> Step:
    name, kind, process = drawn.feature, drawn.characteristic, piece.process
    geometry, shape = piece.part.feature(name).geometry, piece.shape(name)
    if not process.is_noisy(name):
        # A surface that is only moved and resized keeps its perfect form.
        return lambda _: np.zeros(BLOCK)
    if kind == "cylindricity" or (kind == "flatness" and not geometry.has_size):
        return lambda batch: _span(piece, shape.fit, batch[shape.deviations], "width")
    if kind != "roundness":
        raise UnbatchedError
    _need_rings(piece, name)
    shifts = piece.free.shifts(geometry)[:, :3].T
    fits = [Fit(ring @ shifts, True) for ring in np.split(shape.slopes[:, :3], RINGS)]

    def worst(batch: Batch) -> Array:
        rings = zip(fits, np.split(batch[shape.deviations], RINGS, axis=1), strict=True)
        return np.asarray(np.max([_span(piece, fit, ring, "width") for fit, ring in rings], axis=0))

    return worst


def _need_rings(piece: BatchPiece, name: str) -> None:
    """Refuse what `metrology` would not cut into the same sections."""
    surface = piece.nominal.surface(name)
    spacing = np.ptp(surface.points @ surface.geometry.direction) / (RINGS - 1)
    if not surface.geometry.is_round or spacing <= 1.5 * THIN * surface.geometry.size:
        raise UnbatchedError


def _is_tightest(piece: BatchPiece) -> bool:
    return piece.process.study.settings.method == "minimum_zone"


def _span(piece: BatchPiece, fit: Fit, deviations: Array, goal: Goal) -> Array:
    left = fit.solve(deviations, goal if _is_tightest(piece) else None)[1]
    return np.asarray(np.ptp(left, axis=1) if goal == "width" else 2 * np.abs(left).max(axis=1))
