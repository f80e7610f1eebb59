"""Sizes, the bonus that they give, and distances between features."""

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.metrology.evaluation.derived import held_points
from TolChartWB.metrology.evaluation.piece import Piece
from TolChartWB.metrology.evaluation.surfaces import Placement, UndecidedError
from TolChartWB.tolerancing.arrays import best_rotation
from TolChartWB.tolerancing.drawing.controls import (
    DistanceControl,
    ZoneControl,
)
from TolChartWB.tolerancing.features.fitting import least_squares
from TolChartWB.tolerancing.features.relations import is_line_of_centres
from TolChartWB.tolerancing.vectors import Array, is_parallel, scaled


def size(piece: Piece, name: str) -> float:
    return piece.surface(name).size(piece.fit(name).offset)


def bonus(piece: Piece, control: ZoneControl) -> float | None:
    """Return how far the envelope has left the modifier's limit of size; None if not known."""
    if not control.modifier:
        return 0.0
    feature = control.feature
    actual = piece.envelope_size(feature.name, "outer" if control.modifier == "MMC" else "inner")
    if control.bonus is None or actual is None:
        return None
    return control.bonus.at(actual - feature.geometry.size)


def distance(piece: Piece, control: DistanceControl) -> tuple[float, Array]:
    """Return a distance between least-squares features, and the distances of the end's points.

    It is taken from the middle of one feature, normal to the other: to a flat one if there is one.
    """
    start, end = control.start, control.end.name
    if start is None:
        frame = _drawing_frame(piece, control)
        if frame is None:
            raise UndecidedError(
                tr("The datums do not fix the part's origin. Dimension it from a feature.")
            )
        origin, direction = frame.translation, frame.rotation @ control.direction
    else:
        origin, direction = _middle(piece, start.name), _direction(piece, control, start.name)
    value = float((_middle(piece, end) - origin) @ direction)
    surface = piece.surface(end)
    if not surface.geometry.is_plane:
        return value, np.array([value])
    return value, least_squares.heights(surface.points, origin, direction)


def _middle(piece: Piece, name: str) -> Array:
    surface = piece.surface(name)
    if not surface.geometry.has_sides:
        free = Placement.free(surface.geometry.centre)
        return np.asarray(held_points(piece, name, free).mean(axis=0))
    fitted, mean = piece.fitted(name), surface.points.mean(axis=0)
    return np.asarray(mean - (mean - fitted.centre) @ fitted.direction * np.array(fitted.direction))


def _direction(piece: Piece, control: DistanceControl, start: str) -> Array:
    names, nominal = (start, control.end.name), control.direction
    for name in names:
        if (geometry := piece.surface(name).geometry).is_flat:
            sign = np.sign(np.dot(geometry.direction, nominal))
            return np.array(scaled(piece.fitted(name).direction, sign))
    first, second = (piece.surface(name).geometry for name in names)
    axes = [piece.fitted(name).direction for name in names if piece.surface(name).geometry.tilts]
    if len(axes) == 2 and not is_parallel(first.direction, second.direction):
        found = np.cross(axes[0], axes[1])
    elif is_line_of_centres(first, second, nominal):
        found = _middle(piece, names[1]) - _middle(piece, start)
        if axes:
            found = np.cross(axes[0], np.cross(found, axes[0]))
    elif frame := _drawing_frame(piece, control):
        found = frame.rotation @ nominal
    else:
        directions = piece.directions()
        values = np.linalg.svd(directions, compute_uv=False)
        if values[1] <= 1e-6 * values[0]:
            raise UndecidedError(
                tr("Nothing measured fixes the direction of this distance. Measure a side face.")
            )
        found = best_rotation(directions) @ nominal
    return np.asarray(found * np.sign(found @ nominal) / np.linalg.norm(found))


def _drawing_frame(piece: Piece, control: DistanceControl) -> Placement | None:
    """Return the measured frame of the drawing's datums that fix what a distance is taken from."""
    datums = piece.part.controls.datums_of(control)
    try:
        return piece.frame(datums) if datums else None
    except UndecidedError:
        if control.start is None:
            raise
        return None
