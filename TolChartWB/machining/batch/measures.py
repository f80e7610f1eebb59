"""Each characteristic of a block of parts, as `metrology.evaluation` defines it."""

from dataclasses import dataclass

import numpy as np

from TolChartWB.machining.batch.block import BLOCK
from TolChartWB.machining.batch.fits import AxisFit, BatchFit
from TolChartWB.machining.batch.piece import Batch, BatchPiece, Frame, Step, UnbatchedError
from TolChartWB.machining.batch.surfaces import RINGS
from TolChartWB.metrology.evaluation.datum_fitting import Goal
from TolChartWB.metrology.evaluation.datum_frames import gauges
from TolChartWB.metrology.evaluation.derived import THIN, axis_ends, median_outline
from TolChartWB.metrology.evaluation.scope import is_mutual
from TolChartWB.optimize.arrays import times
from TolChartWB.tolerancing.drawing.controls import (
    Control,
    DistanceControl,
    SizeControl,
    ZoneControl,
)
from TolChartWB.tolerancing.features.relations import is_line_of_centres
from TolChartWB.tolerancing.twists import SCALE
from TolChartWB.tolerancing.vectors import Array, is_parallel


@dataclass(frozen=True)
class Measure:
    """`error` is a zone's width, or a length less its nominal. `local` are a length's extremes."""

    error: Step
    bonus: Step | None = None
    local: Step | None = None


def measure_of(piece: BatchPiece, control: Control) -> Measure:
    """Set up a control to which `metrology` gives a value, or raise `UnbatchedError`."""
    if isinstance(control, ZoneControl):
        return Measure(_zone(piece, control), _bonus(piece, control) if control.modifier else None)
    if isinstance(control, SizeControl):
        return _size(piece, control.feature.name)
    if isinstance(control, DistanceControl):
        return _distance(piece, control)
    raise UnbatchedError


def _size(piece: BatchPiece, name: str) -> Measure:
    shape, factor = piece.shape(name), -2 if piece.part.feature(name).geometry.is_internal else 2
    ends = [piece.envelope(name, outer) for outer in (True, False) if piece.has_envelope(name)]
    return Measure(
        lambda batch: factor * batch[shape.growth],
        local=(lambda batch: factor * np.column_stack([batch[e] for e in ends])) if ends else None,
    )


def _distance(piece: BatchPiece, control: DistanceControl) -> Measure:
    direction, end = np.array(control.direction), piece.shape(control.end.name)
    if control.start is None:
        moves, origin = _frame_of(piece, control).twist, np.zeros(3)
        tilts = [(moves, np.cross(np.eye(3), direction))]
    else:
        moves, origin = piece.shape(control.start.name).twist, _middle(piece, control.start.name)
        tilts = _tilts(piece, control)

    def rows(points: Array) -> Array:
        return piece.free.slopes(points, np.tile(direction, (len(points), 1))).T

    def from_start(points: Array) -> Step:
        base = rows(origin[None])
        levers = [(twist, tilt @ (points - origin).T / SCALE) for twist, tilt in tilts]
        return lambda batch: np.asarray(
            sum(times(batch[twist][:, 3:], lever) for twist, lever in levers)
            - times(batch[moves], base)
        )

    middle, surface = (
        _middle(piece, control.end.name)[None],
        piece.nominal.surface(control.end.name),
    )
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


def _tilts(piece: BatchPiece, control: DistanceControl) -> list[tuple[Step, Array]]:
    """Return the twists that turn a distance's direction, and what each rotation adds to it."""
    names, nominal = [each.name for each in control.features], control.direction
    turn = np.cross(np.eye(3), nominal)
    first, second = (each.geometry for each in control.features)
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
    return [(_frame_of(piece, control).twist, turn)]


def _frame_of(piece: BatchPiece, control: DistanceControl) -> Frame:
    if not (datums := piece.part.controls.datums_of(control)):
        raise UnbatchedError
    return piece.frame(datums)


def _bonus(piece: BatchPiece, control: ZoneControl) -> Step:
    feature, bonus = control.feature, control.bonus
    if bonus is None or not piece.has_envelope(feature.name):
        raise UnbatchedError
    envelope = piece.envelope(feature.name, control.modifier == "MMC")
    factor = -2 if feature.geometry.is_internal else 2
    return lambda batch: bonus.at(factor * batch[envelope])


def _zone(piece: BatchPiece, control: ZoneControl) -> Step:
    name, characteristic = control.feature.name, control.characteristic
    geometry, shape, kind = control.feature.geometry, piece.shape(name), characteristic.key
    if characteristic.family == "form":
        return _form(piece, control)
    if is_mutual(control):
        raise UnbatchedError
    frame = piece.frame(control.datums)
    if kind == "total_runout":
        return lambda batch: np.ptp(shape.seen_from(frame, batch), axis=1)
    if kind == "circular_runout":
        _need_rings(piece, name)
        return lambda batch: np.ptp(
            shape.seen_from(frame, batch).reshape(BLOCK, RINGS, -1), axis=2
        ).max(axis=1)
    if characteristic.family != "orientation" and kind not in ("position", "surface_profile"):
        raise UnbatchedError
    goal: Goal = "width" if characteristic.orients else "largest"
    placement = frame.open if goal == "largest" else frame.open.sliding()
    moving = placement.moving(geometry)
    if characteristic.bounds_surface or not geometry.has_size:
        fit = BatchFit(shape.slopes @ moving)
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
    median = BatchFit(slopes @ moving)
    return lambda batch: _span(piece, median, offsets(batch), goal)


def _form(piece: BatchPiece, control: ZoneControl) -> Step:
    name, kind, process = control.feature.name, control.characteristic.key, piece.process
    geometry, shape = control.feature.geometry, piece.shape(name)
    if not process.is_noisy(name):
        # A surface that is only moved and resized keeps its perfect form.
        return lambda _: np.zeros(BLOCK)
    if kind == "cylindricity" or (kind == "flatness" and not geometry.has_size):
        return lambda batch: _span(piece, shape.fit, batch[shape.deviations], "width")
    if kind != "roundness":
        raise UnbatchedError
    _need_rings(piece, name)
    shifts = piece.free.shifts(geometry)[:, :3].T
    fits = [BatchFit(ring @ shifts, True) for ring in np.split(shape.slopes[:, :3], RINGS)]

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


def _span(piece: BatchPiece, fit: BatchFit, deviations: Array, goal: Goal) -> Array:
    left = fit.solve(deviations, goal if _is_tightest(piece) else None)[1]
    return np.asarray(np.ptp(left, axis=1) if goal == "width" else 2 * np.abs(left).max(axis=1))
