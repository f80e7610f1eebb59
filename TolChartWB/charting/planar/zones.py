"""Where each point of a plan can fall, and where its requirements allow it to."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from TolChartWB.charting.planar.geometry import PARALLEL, Array, Linear, slopes
from TolChartWB.charting.planar.result import Place, PointZone
from TolChartWB.charting.planar.study import PlanarRequirement, PlanStudy
from TolChartWB.charting.process_plan.study import Point

Strip = tuple[Point, float, float]
"""A unit normal, and the least and the most that a point may move along it."""


def point_zones(
    study: PlanStudy, linear: Linear, places: Mapping[str, Place], widths: Array
) -> Iterator[PointZone]:
    """Yield a zone for each point but the origin."""
    naming: dict[str, list[int]] = {}
    for row, requirement in enumerate(study.requirements):
        for name in (requirement.first, requirement.second):
            naming.setdefault(name, []).append(row)
    for element in study.elements:
        name, figure = element.name, linear.figures[element.name]
        if figure.direction is not None or element.type == "origin":
            continue
        stepped = np.empty((2, len(widths) + 1), complex)
        stepped[0], stepped[1] = figure.x, figure.y
        moves = slopes(stepped) * widths
        strips = []
        for row in naming.get(name, ()):
            requirement = study.requirements[row]
            normal = _normal(requirement, name, places)
            # Measured from something that moves too, it says nothing of this point alone.
            if np.abs(np.array(normal) @ moves - linear.factors[row] * widths).sum() < 1e-8:
                centre = requirement.target - float(linear.values[row])
                half = requirement.width / 2
                strips.append((normal, centre - half, centre + half))
        point = places[name].point
        outline, allowed = _about(point, _outline(moves)), _about(point, _common(strips))
        yield PointZone(name, point, outline, allowed)


def _about(point: Point, corners: list[Point]) -> tuple[Point, ...]:
    return tuple((point[0] + x, point[1] + y) for x, y in corners)


def _outline(moves: Array) -> list[Point]:
    """Sum the segments that are the columns: walk them in order of direction, out and back."""
    edges: list[Point] = []
    upward = [
        (x, y) if y > 1e-12 * abs(x) or (x > 0 and y >= -1e-12 * x) else (-x, -y)
        for x, y in moves.T[moves.any(axis=0)].tolist()
    ]
    for x, y in sorted(upward, key=lambda edge: math.atan2(edge[1], edge[0])):
        last = edges[-1] if edges else (0.0, 0.0)
        if abs(last[0] * y - last[1] * x) < 1e-9 * (last[0] * x + last[1] * y):
            edges[-1] = last[0] + x, last[1] + y
        else:
            edges.append((x, y))
    corners = [(-sum(x for x, _ in edges) / 2, -sum(y for _, y in edges) / 2)]
    for x, y in (edges + [(-x, -y) for x, y in edges])[:-1]:
        corners.append((corners[-1][0] + x, corners[-1][1] + y))
    return corners


def _normal(requirement: PlanarRequirement, name: str, places: Mapping[str, Place]) -> Point:
    """The way that the point `name` moves to increase a requirement."""
    first, second = places[requirement.first], places[requirement.second]
    if requirement.measure == "along":
        angle = places[requirement.line].direction or 0.0
    elif requirement.measure != "distance":
        angle = 0.0 if requirement.measure == "x" else math.pi / 2
    elif first.direction is not None:
        angle = first.direction + math.pi / 2
    else:
        angle = math.atan2(second.point[1] - first.point[1], second.point[0] - first.point[0])
    way = 1 if name == requirement.second else -1
    return way * math.cos(angle), way * math.sin(angle)


def _common(strips: list[Strip]) -> list[Point]:
    """The polygon common to strips, anticlockwise, or nothing if they leave it open."""
    if not strips:
        return []
    (ax, ay), a_low, a_high = strips[0]
    (bx, by), b_low, b_high = max(
        strips, key=lambda strip: abs(ax * strip[0][1] - ay * strip[0][0])
    )
    sine = ax * by - ay * bx
    if abs(sine) < PARALLEL:
        return []
    ends = [(a_low, b_low), (a_high, b_low), (a_high, b_high), (a_low, b_high)]
    corners = [((a * by - b * ay) / sine, (b * ax - a * bx) / sine) for a, b in ends]
    if sine < 0:
        corners.reverse()
    for (x, y), low, high in strips:
        corners = _clipped(_clipped(corners, (x, y), high), (-x, -y), -low)
    return corners


def _clipped(corners: list[Point], normal: Point, most: float) -> list[Point]:
    kept = []
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        here, there = (normal[0] * x + normal[1] * y - most for x, y in (start, end))
        if here <= 1e-12:
            kept.append(start)
        if min(here, there) < -1e-12 and max(here, there) > 1e-12:
            fraction = here / (here - there)
            kept.append(
                (
                    start[0] + fraction * (end[0] - start[0]),
                    start[1] + fraction * (end[1] - start[1]),
                )
            )
    return kept
