"""Sizes, the bonus that they give, and distances between features."""

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.metrology.arrays import best_rotation
from TolChartWB.metrology.evaluation.derived import axis_ends
from TolChartWB.metrology.evaluation.piece import Piece
from TolChartWB.metrology.evaluation.surfaces import Placement, UndecidedError
from TolChartWB.metrology.fitting import least_squares
from TolChartWB.tolerancing.drawing.entries import Dimension, GeometricTolerance
from TolChartWB.tolerancing.features.relations import is_line_of_centres
from TolChartWB.tolerancing.vectors import Array, is_parallel, scaled


def size(piece: Piece, name: str) -> float:
    return piece.surface(name).size(piece.fit(name).offset)


def bonus(piece: Piece, tolerance: GeometricTolerance) -> float | None:
    """Return how far the envelope has left the modifier's limit of size; None if not known."""
    if not tolerance.modifier:
        return 0.0
    feature, most = piece.part.feature(tolerance.feature), tolerance.modifier == "MMC"
    limits = piece.part.size_limits(feature)
    actual = piece.envelope_size(feature.name, "outer" if most else "inner")
    if limits is None or actual is None:
        return None
    deviation = actual - feature.geometry.size
    grows = feature.geometry.is_internal == most
    gained = deviation - limits.lower if grows else limits.upper - deviation
    return min(max(gained, 0.0), limits.band)


def distance(piece: Piece, dimension: Dimension) -> tuple[float, Array]:
    """Return a distance between least-squares features, and the distances of the end's points.

    It is taken from the middle of one feature, square to the other: to a flat one if there is one.
    """
    start, end = dimension.start, dimension.end
    if start is None:
        frame = _drawing_frame(piece, dimension)
        if frame is None:
            raise UndecidedError(
                tr("The datums do not fix the part's origin. Dimension it from a feature.")
            )
        origin, direction = frame.translation, frame.rotation @ dimension.direction
    else:
        origin, direction = _middle(piece, start), _direction(piece, dimension, start)
    value = float((_middle(piece, end) - origin) @ direction)
    surface = piece.surface(end)
    if surface.geometry.has_size:
        return value, np.array([value])
    return value, least_squares.heights(surface.points, origin, direction)


def _middle(piece: Piece, name: str) -> Array:
    surface = piece.surface(name)
    if not surface.geometry.has_size:
        return np.asarray(surface.points.mean(axis=0))
    if surface.geometry.is_round:
        return np.asarray(axis_ends(piece, name, Placement.free(surface.geometry)).mean(axis=0))
    fitted, mean = piece.fitted(name), surface.points.mean(axis=0)
    return np.asarray(mean - (mean - fitted.centre) @ fitted.direction * np.array(fitted.direction))


def _direction(piece: Piece, dimension: Dimension, start: str) -> Array:
    names, nominal = (start, dimension.end), dimension.direction
    for name in names:
        if not (geometry := piece.surface(name).geometry).is_round:
            sign = np.sign(np.dot(geometry.direction, nominal))
            return np.array(scaled(piece.fitted(name).direction, sign))
    first, second = (piece.surface(name).geometry for name in names)
    axis = np.array(piece.fitted(start).direction)
    if not is_parallel(first.direction, second.direction):
        found = np.cross(axis, piece.fitted(dimension.end).direction)
    elif is_line_of_centres(first, second, nominal):
        found = np.cross(axis, np.cross(_middle(piece, names[1]) - _middle(piece, start), axis))
    elif frame := _drawing_frame(piece, dimension):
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


def _drawing_frame(piece: Piece, dimension: Dimension) -> Placement | None:
    """Return the frame of the first drawing datums that fix what a dimension is taken from."""
    letters = tuple(datum.letter for datum in piece.part.drawing_datums[:3])
    for count in range(1, len(letters) + 1):
        if not piece.part.datum_feature(letters[count - 1]).placed:
            break
        try:
            frame = piece.frame(letters[:count])
        except UndecidedError:
            if dimension.start is None:
                raise
            break
        if fixes(frame, dimension):
            return frame
    return None


def fixes(frame: Placement, dimension: Dimension) -> bool:
    """Tell whether a frame holds a dimension's direction, and the origin if it starts there."""
    direction = np.array([dimension.direction])
    rows = np.hstack([np.zeros((3, 3)), np.cross(np.eye(3), direction)])
    if dimension.start is None:
        rows = np.vstack([rows, frame.slopes(np.zeros((1, 3)), direction)])
    return frame.holds(rows)
