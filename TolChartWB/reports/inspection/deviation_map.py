"""Points coloured by their deviation: on a part, or on one shape laid flat."""

import math

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.metrology.nominal import Nominal
from TolChartWB.metrology.result import Assignment, FormResult
from TolChartWB.reports.graphics.colour_map import deviation_span, hex_colours
from TolChartWB.reports.graphics.drawing import SMALL_TEXT, Drawing, Pen, baseline, stacked
from TolChartWB.reports.graphics.part_view import PartView
from TolChartWB.reports.graphics.plots import Axes, caption, colour_bar, padded
from TolChartWB.reports.inspection.tables import measured
from TolChartWB.tolerancing.features.fitting.points import frame_about
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import AXES, Array

_EYES = ((1.0, -1.0, 1.0), (-1.0, 1.0, -1.0))
_MOST_POINTS = 300_000
_MOST_DOTS = 4600
"""At about 60 bytes each, these keep the SVG small enough for TechDraw to redraw at once."""
_FEW_DOTS = 500
_LEAST_PITCH = 0.8
_EDGE = Pen("#303030", 0.2)
_RIM = Pen("#606060", 0.08)
_TRIAD = 13.0
_HEIGHT = 78.0


def deviation_title(units: Units) -> str:
    return tr("Deviation ({unit})", unit=units.name)


def part_map(
    nominal: Nominal, found: Assignment, units: Units, width: float, height: float
) -> list[Drawing]:
    """Draw a piece from two opposite corners, which between them show every outer face."""
    kept = np.flatnonzero(found.labels >= 0)
    deviations = found.deviations[kept]
    span = deviation_span(deviations, units)
    said = tr("From the model after the best fit; above zero is too much material.")
    key = _key(deviations, span, said, units, width)
    kept = _thinned(kept)
    points, labels, values = found.points[kept], found.labels[kept], found.deviations[kept]
    half, tall = width / 2, min(_HEIGHT, height - key.height - _TRIAD)
    views = [PartView(nominal, eye, half - 2.0, tall) for eye in _EYES]
    picture = Drawing(width, max(view.height for view in views) + _TRIAD / 2)
    for index, view in enumerate(views):
        drawing = Drawing(view.width, view.height)
        shown = view.shows(points, labels, values.astype(float))
        places = view.project(points[shown])[:, :2]
        _dots(drawing, places, values[shown].astype(float), span, _MOST_DOTS // 2, labels[shown])
        for line in view.edges():
            drawing.polyline(line, _EDGE)
        picture.place(drawing, index * half + (half - view.width) / 2, 0.0)
    picture.height += _TRIAD / 2
    for index, view in enumerate(views):
        picture.place(draw_triad(view), index * half, picture.height - _TRIAD)
    return [stacked([picture, key])]


def form_map(result: FormResult, units: Units, width: float, height: float) -> list[Drawing]:
    """Draw a plane from above, a cylinder unrolled, and a line or circle along its length."""
    span = deviation_span(result.deviations, units)
    key = _key(result.deviations, span, tr("From the middle of the zone."), units, width)
    kept = _thinned(np.arange(len(result.points)))
    values = result.deviations[kept]
    places, titles = _laid_flat(result, result.points[kept], values, units)
    across, up = (padded(float(a.min()), float(a.max()), 0.06) for a in places.T)
    size = width, min(_HEIGHT, height - key.height - 1.0)
    axes = Axes(size, (across, up), titles, equal=result.study.shape == "plane")
    _dots(axes.drawing, axes.paper(places), values, span, _MOST_DOTS)
    return [stacked([axes.drawing, key], 1.0)]


def _laid_flat(
    result: FormResult, points: Array, deviations: Array, units: Units
) -> tuple[Array, tuple[str, str]]:
    fit, scale = result.least_squares, units.value(1.0)
    # Angles start where those of the polar plot do.
    frame = frame_about((result.findings[0].zone or fit).direction)
    u, v, w = ((points - fit.point) @ frame.T * scale).T
    first, second = map(_way, frame[:2])
    along = tr("Along the axis ({unit})", unit=units.name)
    angle = tr("Angle from {first} towards {second} (°)", first=first, second=second)
    degrees = np.degrees(np.arctan2(v, u)) % 360
    x, y = (tr("{axis} from the centre ({unit})", axis=a, unit=units.name) for a in (first, second))
    across, up, titles = {
        "plane": (u, v, (x, y)),
        "line": (w, deviations * scale, (along, deviation_title(units))),
        "circle": (degrees, deviations * scale, (angle, deviation_title(units))),
        "cylinder": (degrees, w, (angle, along)),
    }[result.study.shape]
    return np.column_stack((across, up)), titles


def _way(direction: Array) -> str:
    index = int(np.abs(direction).argmax())
    name = ("-" if direction[index] < 0 else "") + "XYZ"[index]
    return name if abs(direction[index]) > 0.99 else "({:.2f}, {:.2f}, {:.2f})".format(*direction)


def _thinned(indices: np.ndarray) -> np.ndarray:
    if len(indices) <= _MOST_POINTS:
        return indices
    # Every n-th point would fall in step with a scanner's lines.
    return indices[np.random.default_rng(0).integers(len(indices), size=_MOST_POINTS)]


def _key(deviations: np.ndarray, span: float, said: str, units: Units, width: float) -> Drawing:
    if len(deviations):
        low, high = (measured(float(v), units) for v in (deviations.min(), deviations.max()))
        said += " " + tr(
            "Least {low}, greatest {high}. A dot shows the mean of the points under it.",
            low=low,
            high=high,
        )
    bar = colour_bar(units.value(span), min(width, 130.0), deviation_title(units))
    key = Drawing(width, bar.height + 1.0)
    key.place(bar, (width - bar.width) / 2, 0.5)
    return stacked([key, caption(said, width)])


def _dots(
    drawing: Drawing,
    places: Array,
    values: Array,
    span: float,
    most: int,
    faces: np.ndarray | int = 0,
) -> None:
    """Draw a dot for each square of paper that holds points. Faces are not averaged together."""
    if not len(places):
        return
    pitch = _LEAST_PITCH
    while True:
        columns, rows = (places // pitch).astype(np.int64).T
        codes = (np.asarray(faces, dtype=np.int64) << 40) + (rows << 20) + columns
        _, square, counts = np.unique(codes, return_inverse=True, return_counts=True)
        if len(counts) <= most or pitch > drawing.width:
            break
        pitch *= max(1.05, math.sqrt(len(counts) / most))
    xs, ys, means = (np.bincount(square, weights) / counts for weights in (*places.T, values))
    few = len(counts) <= _FEW_DOTS
    radius, pen = (0.7, _RIM) if few else (0.75 * pitch, None)
    for x, y, fill in zip(xs.tolist(), ys.tolist(), hex_colours(means, span), strict=True):
        drawing.circle(x, y, radius, pen, fill)


def draw_triad(view: PartView) -> Drawing:
    triad, middle = Drawing(_TRIAD, _TRIAD), _TRIAD / 2
    for name, axis in AXES.items():
        x, y = view.paper(axis)
        triad.line(middle, middle, middle + 4.2 * x, middle + 4.2 * y, _EDGE)
        level = baseline(middle + 6.4 * y, SMALL_TEXT)
        triad.text(middle + 6.8 * x, level, name, SMALL_TEXT, anchor="middle")
    return triad
