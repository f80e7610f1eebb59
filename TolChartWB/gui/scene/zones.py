"""A tolerance zone round its points, exaggerated across its width."""

import math
from typing import Any

import numpy as np

from TolChartWB.base.translation import tr
from TolChartWB.gui.qt import QtGui
from TolChartWB.gui.scene.labels import Flag, Key
from TolChartWB.gui.scene.live import Picture
from TolChartWB.gui.scene.shapes import placed_points
from TolChartWB.metrology.result import Finding
from TolChartWB.reports.graphics.colour_map import deviation_colours, deviation_span
from TolChartWB.reports.graphics.palette import CRITICAL, DATUM
from TolChartWB.tolerancing.units import Units
from TolChartWB.tolerancing.vectors import Array, Pose, vector

_MOST_POINTS = 200_000
_MOST_FLAGGED = 6


def thinned(indices: Any) -> Any:
    """Return no more than the view draws with ease. At random, since a stride shows as stripes."""
    if len(indices) <= _MOST_POINTS:
        return indices
    return indices[np.random.default_rng(0).integers(len(indices), size=_MOST_POINTS)]


def round_factor(factor: float) -> float:
    """Return 1, 2, 5, 10, 20 and so on: the greatest that is no more than `factor`."""
    factor = min(max(factor, 1.0), 1e5)
    decade = 10.0 ** math.floor(math.log10(factor))
    return max(step * decade for step in (1, 2, 5) if step * decade <= factor)


def colour_bar(span: float, units: Units, *, from_zero: bool = False) -> Key:
    rgb = deviation_colours(np.linspace(0 if from_zero else -span, span, 21), span)
    ramp = tuple(QtGui.QColor.fromRgbF(*map(float, colour)).name() for colour in rgb)
    low = "0" if from_zero else f"−{units.nominal(span)}"
    return Key(f"{low}\t+{units.nominal(span)} {units.name}", ramp=ramp)


def draw_zone(
    picture: Picture, finding: Finding, points: Array, pose: Pose, units: Units, scale: float
) -> None:
    zone, scene = finding.zone, picture.scene
    if zone is None:
        scene.cloud(placed_points(pose, points), np.full(points.shape, 0.5))
        return
    size = float(np.linalg.norm(np.ptp(points, axis=0)))
    half = zone.half_width
    room = min(size, 4 * zone.low) if zone.kind in ("cylinders", "circles") else size
    factor = round_factor(scale * 0.05 * room / max(half, 1e-6))

    def spread(places: Array) -> Array:
        heights, directions = zone.across(places)
        return placed_points(pose, places + directions * (factor - 1) * heights[:, None])

    heights = zone.across(points)[0]
    reach = half * 1.001 + 1e-9
    # Points on a bore are not in the zone of its axis, nor in that of one section.
    inside = np.abs(heights) <= reach
    if zone.kind == "circles":
        along = np.abs((points - zone.point) @ zone.direction)
        inside &= along <= np.quantile(along, 0.2) + 1e-6 if len(points) > 1000 else True
    span = deviation_span(np.array([-half, half]), units)
    if inside.any():
        scene.cloud(spread(points[inside]), deviation_colours(heights[inside], span))
        picture.keys.append(colour_bar(span, units, from_zero=zone.is_solid))
    if not inside.all():
        rest = placed_points(pose, points[~inside][:3000])
        scene.cloud(rest, np.full(rest.shape, 0.75), size=1.5)
    outlines = [placed_points(pose, line) for line in zone.outlines(points, factor * half)]
    scene.rimmed_lines(outlines, DATUM, 2)
    picture.keys.append(Key(tr("The zone, {factor:g} times as wide", factor=factor), DATUM))
    if finding.extremes is not None and len(finding.extremes):
        extremes = finding.extremes[:_MOST_FLAGGED]
        offsets = zone.across(extremes)[0]
        spots = np.where(
            (np.abs(offsets) <= reach)[:, None], spread(extremes), placed_points(pose, extremes)
        )
        scene.rimmed_dots(spots, CRITICAL, 10)
        picture.keys.append(Key(tr("The points that set the value"), CRITICAL))
        picture.flags += [
            Flag(vector(spot), ("+" if offset > 0 else "") + units.length(offset), CRITICAL)
            for spot, offset in zip(spots, offsets, strict=True)
            if abs(offset) <= reach
        ]
